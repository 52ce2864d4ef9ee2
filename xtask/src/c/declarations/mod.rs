//! The declarations for C, C++, Fortran and Python, which are written from the table and the source.

mod c;
mod cpp;
mod fortran;
mod python;
mod source;
pub mod table;
pub mod text;

use anyhow::{Context, Result, ensure};
use xshell::Shell;

const START: &str = "From here, `cargo xtask c --header` writes the declarations.\n";
const END: &str = "Up to here, `cargo xtask c --header` writes the declarations.\n";

pub fn write(sh: &Shell) -> Result<()> {
    fresh(sh)?.iter().try_for_each(|(path, text)| Ok(sh.write_file(path, text)?))
}

pub fn check(sh: &Shell) -> Result<()> {
    for (path, text) in fresh(sh)? {
        ensure!(sh.read_file(&path)? == text, "{path} is stale: run cargo xtask c --header");
    }
    Ok(())
}

/// Each file's path, and what it should hold.
fn fresh(sh: &Shell) -> Result<Vec<(String, String)>> {
    let whole = |file: &str, text: String| {
        (
            format!("bindings/c/{file}"),
            format!("! `cargo xtask c --header` writes this file.\n\n{text}"),
        )
    };
    Ok([
        between_marks(sh, "include/squares.h", &c::declarations(sh)?)?,
        between_marks(sh, "include/squares.hpp", &cpp::functions())?,
        between_marks(sh, "fortran/squares.f90", &fortran::generics())?,
        whole("fortran/interfaces.inc", fortran::interfaces()),
        whole("fortran/procedures.inc", fortran::procedures()),
    ]
    .into_iter()
    .chain(python::files())
    .collect())
}

fn between_marks(sh: &Shell, file: &str, text: &str) -> Result<(String, String)> {
    let path = format!("bindings/c/{file}");
    let (old, lost) = (sh.read_file(&path)?, || format!("{path} has lost a mark"));
    let start = old.find(START).with_context(lost)? + START.len();
    let end = old[..old.find(END).with_context(lost)?].rfind('\n').with_context(lost)?;
    let new = format!("{}\n{}\n{}", &old[..start], text.trim_end(), &old[end..]);
    Ok((path, new))
}
