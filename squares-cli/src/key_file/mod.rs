//! Reading keys from files as people keep them.
//!
//! A file is a table, of which a plain list is the simplest, or else source code. Nothing that could
//! be a key is skipped: it is handed on to be judged, or the file is refused.

mod code;
mod comments;
mod lines;
mod looks;
mod table;

use std::io::Read;

use anyhow::Result;

use crate::refusal::refuse;
use code::Code;
use comments::Comments;
use lines::Lines;
pub use table::Column;
use table::Table;

/// Calls `found` with the line number and the text of everything that stands where a key should.
pub fn read(
    source: impl Read,
    column: Option<&Column>,
    found: &mut dyn FnMut(u64, &str),
) -> Result<()> {
    let (mut lines, mut comments) = (Lines::new(source)?, Comments::default());
    let (mut table, mut code) = (Table::new(column), None);
    while let Some((number, line)) = lines.next()? {
        let line = comments.strip(number, &line, code.is_some());
        if code.is_none() && !table.has_rows() && code::starts_in(&line) {
            code = Some(Code::default());
        }
        match &mut code {
            Some(code) => code.read(number, &line, found)?,
            None => table.read(number, &line, found)?,
        }
    }
    if let Some(number) = comments.open_since() {
        return Err(refuse(format!("line {number}: this comment never ends")));
    }
    code.map_or(Ok(()), Code::finish)
}
