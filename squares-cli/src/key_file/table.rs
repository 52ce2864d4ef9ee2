//! Lists and tables: a key on each line, perhaps under a title and a header, among other columns.

use std::str::FromStr;

use anyhow::Result;

use super::looks::{is_key_sized, is_numeric, may_be_key};
use crate::refusal::refuse;

/// The column that the user chose.
#[derive(Clone)]
pub enum Column {
    /// From 0.
    Place(usize),
    Name(String),
}

impl FromStr for Column {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text.parse::<usize>() {
            Ok(number) => number.checked_sub(1).map(Self::Place).ok_or("columns count from 1"),
            Err(_) => Ok(Self::Name(text.trim().to_lowercase())),
        }
    }
}

/// What the first row says of all.
#[derive(Clone, Copy)]
enum Layout {
    /// Every cell is a key.
    List,
    Columns {
        separator: Option<char>,
        keys: usize,
        width: usize,
    },
}

pub struct Table<'a> {
    chosen: Option<&'a Column>,
    /// The last line above the rows that names the keys.
    header: Option<String>,
    /// The last line above the rows, if it is not that header.
    last_line: Option<(u64, String)>,
    layout: Option<Layout>,
}

impl<'a> Table<'a> {
    pub fn new(chosen: Option<&'a Column>) -> Self {
        Self { chosen, header: None, last_line: None, layout: None }
    }

    pub fn has_rows(&self) -> bool {
        self.layout.is_some()
    }

    pub fn read(
        &mut self,
        number: u64,
        line: &str,
        found: &mut dyn FnMut(u64, &str),
    ) -> Result<()> {
        if line.chars().all(|c| c.is_whitespace() || [',', ';', '"'].contains(&c)) {
            return Ok(());
        }
        let layout = match self.layout {
            Some(layout) => layout,
            None if is_row(line) => self.begin(line, found)?,
            None if self.named_column(&cells(line, separator(line))).is_some() => {
                (self.header, self.last_line) = (Some(line.to_owned()), None);
                return Ok(());
            }
            None => {
                self.last_line = Some((number, line.to_owned()));
                return Ok(());
            }
        };
        let Layout::Columns { separator, keys, width } = layout else {
            words(line).for_each(|word| found(number, word));
            return Ok(());
        };
        let cells =
            cells(line, separator.or_else(|| line.trim_end().ends_with(',').then_some(',')));
        for (place, cell) in cells.iter().enumerate() {
            if place != keys && self.chosen.is_none() && width > 1 && is_key_sized(cell) {
                let [a, b] = [place.min(keys) + 1, place.max(keys) + 1];
                return Err(refuse(format!(
                    "line {number}: columns {a} and {b} could both be the keys; choose one with --column"
                )));
            }
            if place >= width && !cell.is_empty() {
                return Err(refuse(format!("line {number} has more columns than the lines above")));
            }
        }
        match cells.get(keys).filter(|cell| !cell.is_empty()) {
            Some(cell) => found(number, cell),
            None => return Err(refuse(format!("line {number} has no key in column {}", keys + 1))),
        }
        Ok(())
    }

    /// Takes the layout from the first row and the header.
    fn begin(&mut self, line: &str, found: &mut dyn FnMut(u64, &str)) -> Result<Layout> {
        let separator = separator(line);
        let row = cells(line, separator);
        let header =
            self.header.as_deref().or(self.last_line.as_ref().map(|(_, line)| line.as_str()));
        let header = header.map_or(Vec::new(), |header| cells(header, separator));
        let filled = |cells: &[&str]| {
            cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
        };
        // Above a plain list, a title's words are not columns.
        let width = filled(&row).max(if separator.is_some() { filled(&header) } else { 0 });
        let named = self.named_column(&header).filter(|&place| place < row.len());

        let keys = match self.chosen {
            Some(&Column::Place(place)) => place,
            Some(Column::Name(name)) => {
                named.ok_or_else(|| refuse(format!("--column: no column is named {name:?}")))?
            }
            None => (row.iter().position(|cell| is_key_sized(cell)))
                .or(row.iter().position(|cell| may_be_key(cell)))
                .or(named)
                .unwrap_or(filled(&row).saturating_sub(1)),
        };
        // Between the header and here, a line of the rows' shape is a row whose key is past knowing.
        if let (Some(_), Some((number, line))) = (&self.header, &self.last_line) {
            let cells = cells(line, separator);
            if named == Some(keys) && cells.len() == row.len() && filled(&header) == filled(&row) {
                found(*number, cells[keys]);
            }
        }

        let is_spaced =
            separator.is_none() || line.contains(", ") || line.trim_end().ends_with(',');
        let is_list = is_spaced && header.len() != row.len() && words(line).all(may_be_key);
        let is_list =
            self.chosen.is_none() && (is_list || (width == 1 && words(line).count() == 1));
        let layout =
            if is_list { Layout::List } else { Layout::Columns { separator, keys, width } };
        self.layout = Some(layout);
        Ok(layout)
    }

    fn named_column(&self, cells: &[&str]) -> Option<usize> {
        cells.iter().map(|cell| cell.to_lowercase()).position(|cell| match self.chosen {
            Some(Column::Name(name)) => cell == *name,
            _ => {
                cell.split(|c: char| !c.is_alphabetic()).any(|word| ["key", "keys"].contains(&word))
            }
        })
    }
}

/// Whether a line is data, and not a title or a header. A title may hold numbers, such as a seed.
fn is_row(line: &str) -> bool {
    let separator = separator(line);
    let cells = cells(line, separator);
    let is_hex_key = |word: &str| is_key_sized(word) && !word.bytes().all(|c| c.is_ascii_digit());
    match separator {
        Some(_) if cells[0].to_lowercase().starts_with("seed") => false,
        Some(_) => {
            is_numeric(cells[0])
                || cells.iter().any(|cell| may_be_key(cell))
                || words(line).any(is_hex_key)
        }
        None if cells.len() <= 2 && !cells[0].eq_ignore_ascii_case("seed") => {
            cells.iter().all(|cell| is_numeric(cell)) || cells.iter().any(|cell| may_be_key(cell))
        }
        None => {
            may_be_key(cells[0])
                || cells.iter().all(|cell| is_numeric(cell))
                || cells.iter().any(|cell| is_hex_key(cell))
        }
    }
}

/// One that sets a key apart, or else any. Semicolons go before commas, which may be decimal marks.
fn separator(line: &str) -> Option<char> {
    // A tab that only indents separates nothing.
    let present =
        ['\t', ';', ','].into_iter().filter(|&mark| split(line.trim(), Some(mark)).len() > 1);
    let isolates_key = |&mark: &char| {
        cells(line, Some(mark)).into_iter().any(|cell| is_key_sized(cell) && !cell.contains(','))
    };
    present.clone().find(isolates_key).or(present.clone().next())
}

fn cells(line: &str, separator: Option<char>) -> Vec<&str> {
    split(line, separator).into_iter().map(unquoted).collect()
}

/// At each separator outside quotes, or without one at white space.
fn split(line: &str, separator: Option<char>) -> Vec<&str> {
    let Some(separator) = separator else { return line.split_whitespace().collect() };
    let mut is_quoted = false;
    let ends_cell = |c: char| {
        is_quoted ^= c == '"';
        c == separator && !is_quoted
    };
    line.split(ends_cell).collect()
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    let words = line.split(|c: char| c.is_whitespace() || [',', ';'].contains(&c));
    words.map(unquoted).filter(|word| !word.is_empty())
}

/// Spreadsheets keep a long number as text by `="…"` or a leading apostrophe.
fn unquoted(cell: &str) -> &str {
    cell.trim().trim_start_matches(['"', '\'', '=']).trim_end_matches(['"', '\'']).trim()
}
