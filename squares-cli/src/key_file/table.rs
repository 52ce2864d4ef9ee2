//! Lists and tables: a key on each line, perhaps under a title and a header, among other columns.

use super::cells::{cells, filled, is_open, separator, words};
use super::looks::{is_among, is_key_sized, is_numeric, may_be_key, names_keys};
use super::{code::starts_in, lines::Line, tokens::without_comments};
use crate::refusal::{Result, refuse, refuse_line};

#[derive(Default)]
pub struct Table {
    /// The column that the user chose, by its name in lower case or its number from 1.
    pub chosen: Option<String>,
    pub found: Vec<Line>,
    /// The last line above the rows that names the keys, and the last since that does not.
    header: String,
    above: Line,
    /// The header's separator and number of columns, unless it is more of a title.
    headed: Option<(char, usize)>,
    /// From the first row on, the separator and the number of columns.
    pub shape: Option<(char, usize)>,
    /// The column of keys, and any other that is as much so. In a list, every word is a key.
    keys: Option<usize>,
    rival: Option<usize>,
}

impl Table {
    /// Whether the line begins a record, whose cells hold neither comments nor code.
    pub fn has_cells(&self, line: &str) -> bool {
        if let Some((mark, _)) = self.shape {
            return self.keys.is_some() && mark != ' ';
        }
        let (bare, mark) = (without_comments(line), separator(line));
        let has_number = mark != ' ' && cells(line, mark).iter().any(|cell| is_numeric(cell));
        let is_record = (has_number || is_open(line)) && !starts_in(&bare) && !is_all_keys(&bare);
        is_record || self.under_header(line).is_some_and(|mark| mark != ' ')
    }

    pub fn read(&mut self, number: u64, text: &str) -> Result<()> {
        let Some((mark, width)) = self.shape else { return self.read_top(number, text) };
        let is_blank = text.chars().all(|c| c.is_whitespace() || ",;\"".contains(c));
        let Some(keys) = self.keys.filter(|_| !is_blank) else {
            self.found.extend(words(text).into_iter().map(|key| (number, key)));
            return Ok(());
        };
        let row = cells(text.trim_end_matches([',', ' ']), mark);
        let key = row.get(keys).map_or("", String::as_str);
        let is_prose = row.len() == 1 || (!is_numeric(key) && row[0].contains(' '));
        let other = (0..row.len()).find(|&at| at != keys && is_key_sized(&row[at])).or(self.rival);
        if (keys == 0 || is_prose) && without_comments(text).trim().is_empty() {
        } else if let (Some(other), None, 2..) = (other, &self.chosen, width) {
            let both = format!(": columns {} and {}", other.min(keys) + 1, other.max(keys) + 1);
            return refuse_line(number, both + " could both be the keys; choose one with --column");
        } else if filled(&row) > width {
            return refuse_line(number, " has more columns than the lines above");
        } else if key.is_empty() {
            return refuse_line(number, format!(" has no key in column {}", keys + 1));
        } else {
            let breaks = text[..text.find(key).unwrap_or(0)].matches('\n').count();
            self.found.push((number + breaks as u64, key.into()));
        }
        Ok(())
    }

    /// Reads a title, a header or the first row.
    fn read_top(&mut self, number: u64, text: &str) -> Result<()> {
        let (mark, headed) = (separator(text), self.under_header(text));
        let row = cells(text, mark);
        let is_data = headed.is_some() && !row.iter().any(|cell| is_among(cell, "key"));
        let is_field = row.len() == 2 && is_among(&row[0], "key key:") && is_numeric(&row[1]);
        if words(text).is_empty() {
        } else if is_data || is_field || is_row(text) {
            return self.begin(number, text, headed.unwrap_or(mark), headed.is_some());
        } else if let Some(&last) = self.named(&row).first() {
            let is_title = text.to_lowercase().contains("keys") && text.contains(' ');
            let is_title = is_title || (text.contains(", ") && row[last].contains(' '));
            let has_columns = if mark == ' ' { last + 1 == row.len() } else { filled(&row) > 1 };
            self.headed = (has_columns && !is_title).then_some((mark, filled(&row)));
            (self.header, self.above) = (text.into(), Line::default());
        } else {
            self.above = (number, text.into());
        }
        Ok(())
    }

    fn begin(&mut self, number: u64, text: &str, mark: char, is_headed: bool) -> Result<()> {
        let (line, above) = std::mem::take(&mut self.above);
        let header = cells(if self.header.is_empty() { &above } else { &self.header }, mark);
        let (row, mut named) = (cells(text, mark), self.named(&header));
        // Above a plain list, a title's words are not columns.
        let width = filled(&row).max(if mark == ' ' { 0 } else { filled(&header) });
        let find = |is: fn(&str) -> bool| row.iter().position(|cell| is(cell));
        let keys = match &self.chosen {
            Some(name) => name.parse::<usize>().map_or(named.pop(), |n| n.checked_sub(1)),
            None if is_headed => named.pop(),
            None => find(is_key_sized).or(find(may_be_key)).or(Some(filled(&row).max(1) - 1)),
        };
        let (is_chosen, name) = (self.chosen.is_some(), self.chosen.as_deref().unwrap_or(""));
        let keys = keys.ok_or_else(|| refuse(format!("--column: no column is named {name:?}")))?;
        let is_spaced = mark == ' ' || text.contains(", ") || text.trim_end().ends_with(',');
        let is_keys = !is_chosen && !is_headed && is_all_keys(text);
        let is_list = width == 1 || (is_keys && is_spaced && header.len() != row.len());
        (self.shape, self.keys) = (Some((mark, width)), (!is_list || is_chosen).then_some(keys));
        self.rival = named.pop().filter(|_| is_headed);

        // The line above may be a row whose key is too small to look like one.
        let last = cells(&above, mark);
        let is_alike = last.get(keys).is_some_and(|cell| is_numeric(cell)) && !last[0].is_empty();
        if mark != ' ' && (is_headed || (is_alike && filled(&last) == width && !is_seed(&above))) {
            self.read(line, &above)?;
        }
        // One row of nothing but keys is a list too, until a second makes columns of it.
        let keys = self.keys.take_if(|_| is_keys && filled(&row) > 1);
        self.read(number, text)?;
        (self.keys, self.rival) = (self.keys.or(keys), self.rival.or(keys.map(|at| at + 1)));
        Ok(())
    }

    /// The columns that are named as keys, from the last.
    fn named(&self, cells: &[String]) -> Vec<usize> {
        let name = self.chosen.as_ref().filter(|name| name.parse::<usize>().is_err());
        let is_it = |cell: &str| name.map_or(names_keys(cell), |name| cell.to_lowercase() == *name);
        (0..cells.len()).rev().filter(|&at| is_it(&cells[at])).collect()
    }

    /// The header's separator, if the text has its shape.
    fn under_header(&self, text: &str) -> Option<char> {
        let (mark, width) = self.headed?;
        let (row, fewest) = (cells(text, mark), if mark == ' ' { width } else { 2 });
        let is_other = mark == ' ' && separator(text) != ' ';
        (row.len() >= fewest && filled(&row) <= width && !is_other).then_some(mark)
    }
}

fn is_all_keys(text: &str) -> bool {
    words(text).iter().all(|word| may_be_key(word))
}

fn is_seed(text: &str) -> bool {
    words(text).first().is_some_and(|word| is_among(word, "seed seed:"))
}

/// Whether a line is data, and not a title or a header. A title may hold numbers, such as a seed.
fn is_row(text: &str) -> bool {
    let (row, is_spaced) = (cells(text, separator(text)), separator(text) == ' ');
    let is_hex = |word: &String| is_key_sized(word) && !word.bytes().all(|c| c.is_ascii_digit());
    let is_counted = is_numeric(&row[0]) && (!is_spaced || row.iter().all(|cell| is_numeric(cell)));
    let is_key = |at: usize| may_be_key(&row[at]) && (at == 0 || !is_spaced || row.len() == 2);
    !is_seed(text) && (is_counted || (0..row.len()).any(is_key) || words(text).iter().any(is_hex))
}
