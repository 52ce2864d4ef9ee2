//! From bytes to lines of text, in constant memory.

use std::io::{BufRead, BufReader, Cursor, Read};

use anyhow::Result;
use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::refusal::refuse;

const LONGEST_LINE: usize = 1 << 20;

pub struct Lines<'a> {
    source: BufReader<Box<dyn Read + 'a>>,
    number: u64,
    follows_return: bool,
}

impl<'a> Lines<'a> {
    pub fn new(mut source: impl Read + 'a) -> Result<Self> {
        let mut start = Vec::new();
        source.by_ref().take(2).read_to_end(&mut start)?;
        // The decoder reads a byte-order mark. UTF-16 without one shows in its first letter.
        let unmarked = match start[..] {
            [1..=255, 0] => Some(UTF_16LE),
            [0, 1..=255] => Some(UTF_16BE),
            _ => None,
        };
        let mut decoder = DecodeReaderBytesBuilder::new();
        let decoder = decoder.encoding(unmarked).utf8_passthru(true).strip_bom(true);
        let source: Box<dyn Read> = Box::new(decoder.build(Cursor::new(start).chain(source)));
        Ok(Self { source: BufReader::new(source), number: 0, follows_return: false })
    }

    /// The next line and its number. It ends in LF, CR LF or CR.
    pub fn next(&mut self) -> Result<Option<(u64, String)>> {
        self.number += 1;
        let (number, mut line) = (self.number, Vec::new());
        loop {
            let Some(&byte) = self.source.fill_buf()?.first() else {
                return Ok((!line.is_empty()).then(|| (number, text(line))));
            };
            self.source.consume(1);
            let follows_return = std::mem::replace(&mut self.follows_return, byte == b'\r');
            match byte {
                b'\n' if follows_return => {}
                b'\n' | b'\r' => return Ok(Some((number, text(line)))),
                // DOS ends a file with the second.
                b'\x0c' | b'\x1a' => line.push(b' '),
                ..b' ' if byte != b'\t' => {
                    return Err(refuse(format!("line {number}: this is binary data, not text")));
                }
                _ if line.len() == LONGEST_LINE => {
                    return Err(refuse(format!("line {number} is longer than the limit, 1 MiB")));
                }
                _ => line.push(byte),
            }
        }
    }
}

/// UTF-8, or else Latin-1. A key is the same in both.
fn text(line: Vec<u8>) -> String {
    let text = String::from_utf8(line)
        .unwrap_or_else(|error| error.into_bytes().into_iter().map(char::from).collect());
    // Joined files have a mark at the start of each part.
    text.replace('\u{feff}', "")
}
