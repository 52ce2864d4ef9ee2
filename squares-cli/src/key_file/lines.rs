//! From bytes to lines of text, in constant memory.

use std::io::{BufReader, Cursor, Read};

use crate::refusal::{Result, refuse_line};

pub const LONGEST_LINE: usize = 1 << 20;
const TOO_LONG: &str = " is longer than the limit, 1 MiB";
pub type Line = (u64, String);

/// A line ends in LF, CR LF or CR.
pub fn numbered(mut source: impl Read) -> Result<impl Iterator<Item = Result<Line>>> {
    let (mut start, mut last) = (Vec::new(), 0);
    source.by_ref().take(2).read_to_end(&mut start)?;
    // The decoder reads a byte-order mark. UTF-16 without one shows in its first letter.
    let unmarked = match start[..] {
        [1..=255, 0] => Some(encoding_rs::UTF_16LE),
        [0, 1..=255] => Some(encoding_rs::UTF_16BE),
        _ => None,
    };
    let mut decoder = encoding_rs_io::DecodeReaderBytesBuilder::new();
    let decoder = decoder.encoding(unmarked).utf8_passthru(true).strip_bom(true);
    let mut bytes = BufReader::new(decoder.build(Cursor::new(start).chain(source))).bytes();
    let next_line = move |number: u64| {
        let mut line = Vec::new();
        while let Some(byte) = bytes.next().transpose()? {
            match (std::mem::replace(&mut last, byte), byte) {
                (b'\r', b'\n') => {}
                (_, b'\n' | b'\r') => return Ok(Some((number, text(line)))),
                _ if line.len() == LONGEST_LINE => return refuse_line(number, TOO_LONG),
                // DOS ends a file with the second.
                (_, b'\x0c' | b'\x1a') => line.push(b' '),
                (_, b'\t' | b' '..) => line.push(byte),
                _ => return refuse_line(number, ": this is binary data, not text"),
            }
        }
        Ok((!line.is_empty()).then(|| (number, text(line))))
    };
    Ok((1..).map(next_line).map_while(Result::transpose))
}

/// UTF-8, or else Latin-1: a key is the same in both. Joined files have a mark before each part.
fn text(line: Vec<u8>) -> String {
    let latin_1 = |bytes: Vec<u8>| bytes.into_iter().map(char::from).collect();
    String::from_utf8(line).unwrap_or_else(|e| latin_1(e.into_bytes())).replace('\u{feff}', "")
}
