//! A table's records, and their cells.

use std::cell::RefCell;
use std::io::{Cursor, SeekFrom};

use super::lines::{LONGEST_LINE, Line};
use super::looks::is_key_sized;
use crate::refusal::{Result, refuse_line};

/// Semicolons go before commas, which may be decimal marks.
const SEPARATORS: [char; 3] = ['\t', ';', ','];

// Building one takes far longer than a record. No line holds a NUL, so it stands for any separator.
thread_local!(static READER: RefCell<csv::Reader<Cursor<String>>> = RefCell::new(
    csv::ReaderBuilder::new().delimiter(0).flexible(true).from_reader(Cursor::default())
));

/// At the separator, or for a space at any white space.
pub fn cells(text: &str, separator: char) -> Vec<String> {
    let mut record = csv::StringRecord::new();
    if separator == ' ' {
        record.extend(text.split_whitespace());
    } else {
        // Space before a quote would make it part of the cell.
        let pieces: Vec<_> = text.split(separator).map(|piece| piece.trim_matches(' ')).collect();
        READER.with_borrow_mut(|reader| {
            *reader.get_mut() = Cursor::new(pieces.join("\0"));
            let rewound = reader.seek_raw(SeekFrom::Start(0), csv::Position::new());
            rewound.and_then(|()| reader.read_record(&mut record)).expect("it is text, in memory");
        });
    }
    // Spreadsheets keep a long number as text by `="…"` or a leading apostrophe.
    let bare = record.iter().map(|cell| cell.trim().trim_start_matches(['"', '\'', '=']));
    bare.map(|cell| cell.trim_end_matches(['"', '\'']).trim().replace('\0', ",")).collect()
}

/// One that sets a key apart, or else any, or else a space. A tab that only indents is none.
pub fn separator(text: &str) -> char {
    let present = SEPARATORS.into_iter().filter(|&mark| cells(text.trim(), mark).len() > 1);
    let is_alone = |cell: &String| is_key_sized(cell) && !cell.contains(',');
    let isolating = present.clone().find(|&mark| cells(text, mark).iter().any(is_alone));
    isolating.or(present.clone().next()).unwrap_or(' ')
}

/// Whether the line ends inside a quoted cell, which then takes in what follows.
pub fn is_open(line: &str) -> bool {
    let followed = || cells(&(line.replace(SEPARATORS, ",") + "\n\x01"), ',').concat();
    line.contains('"') && followed().ends_with('\x01')
}

/// A line, with those that its quoted cells run over. `csv` would let a stray quote hide rows.
pub fn record(first: Line, mut lines: impl Iterator<Item = Result<Line>>) -> Result<String> {
    let (mut is_unfinished, (number, mut text)) = (is_open(&first.1), first);
    while is_unfinished {
        let after = |line: &str| line.split('"').nth(1)?.trim_start_matches(' ').chars().next();
        let fits = |line: String| after(&line).is_none_or(|next| SEPARATORS.contains(&next));
        let line = lines.next().transpose()?.filter(|(_, line)| fits(line.replace("\"\"", "")));
        let Some((_, line)) = line.filter(|_| text.len() < LONGEST_LINE) else {
            return refuse_line(number, ": this quote never ends where a cell does");
        };
        is_unfinished = is_open(&format!("\"{line}"));
        text.extend(["\n", &line]);
    }
    Ok(text)
}

pub fn filled(cells: &[String]) -> usize {
    cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

pub fn words(text: &str) -> Vec<String> {
    cells(&text.replace(SEPARATORS, " "), ' ').into_iter().filter(|word| !word.is_empty()).collect()
}
