//! Reading keys from a table, of which a plain list is the simplest, or else from source code.

mod cells;
mod code;
mod lines;
mod looks;
mod table;
mod tokens;

use std::io::Read;

use crate::refusal::{Result, refuse_line};
use lines::Line;

/// Calls `found` with the line number and the text of everything that stands where a key should.
pub fn read(file: impl Read, column: Option<&str>, mut found: impl FnMut(Line)) -> Result<()> {
    let (mut lines, mut comments) = (lines::numbered(file)?, tokens::Comments::default());
    let (mut table, mut code) = (table::Table::default(), code::Code::default());
    table.chosen = column.map(|name| name.trim().to_lowercase());
    let mut is_code = false;
    while let Some((number, mut line)) = lines.next().transpose()? {
        if !is_code && comments.open.is_none() && table.has_cells(&line) {
            line = cells::record((number, line), &mut lines)?;
        } else {
            line = comments.strip(number, &line, is_code);
            is_code = is_code || (table.shape.is_none() && code::starts_in(&line));
        }
        if is_code { code.read(number, &line) } else { table.read(number, &line) }?;
        code.found.drain(..).chain(table.found.drain(..)).for_each(&mut found);
    }
    comments.open.map_or(code.finish(), |(_, line)| refuse_line(line, ": this comment never ends"))
}
