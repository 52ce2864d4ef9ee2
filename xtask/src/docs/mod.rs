//! `cargo xtask docs`: the parts of the manual that come from the table of distributions.

mod names;
mod shapes;

use anyhow::Result;
use xshell::Shell;

use crate::{manual, project};

pub fn run() -> Result<()> {
    let sh = &project::shell()?;
    fresh(sh)?.iter().try_for_each(|(path, text)| Ok(sh.write_file(path, text)?))
}

/// Each file's path, and what it should hold.
fn fresh(sh: &Shell) -> Result<[(String, String); 2]> {
    Ok([
        manual::with_block(sh, "docs/distributions.md", "names", &names::table())?,
        ("docs/shapes.svg".to_owned(), shapes::picture()?),
    ])
}

#[test]
fn the_manual_shows_every_row() {
    let sh = &project::shell().unwrap();
    for (path, text) in fresh(sh).unwrap() {
        assert!(sh.read_file(&path).unwrap() == text, "{path} is stale: run cargo xtask docs");
    }
}
