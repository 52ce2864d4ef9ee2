//! The test vectors, for the program in `bindings/c/tests/vectors`.
//!
//! That program calls a language through adapters of one shape. Both the adapters and the cases are
//! written here from the table, so a new row is tested as soon as it has a vector.

mod adapters;
mod cases;

use std::path::Path;

use anyhow::Result;
use xshell::Shell;

use super::declarations::table::{Generic, Typed};

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    C,
    Cpp,
    Fortran,
}

impl Language {
    pub fn extension(self) -> &'static str {
        match self {
            Self::C => "c",
            Self::Cpp => "cpp",
            Self::Fortran => "f90",
        }
    }

    /// The rows and types that it has functions for.
    fn types(self) -> impl Iterator<Item = Typed> {
        Generic::all().flat_map(move |generic| {
            let types = generic.types();
            types.filter(move |&typed| self != Self::Fortran || generic.is_in_fortran(typed))
        })
    }
}

/// Writes the two files that the program includes.
pub fn write(sh: &Shell, language: Language, directory: &Path) -> Result<()> {
    let rows: String = language.types().map(|typed| adapters::of(typed, language)).collect();
    sh.write_file(directory.join(format!("rows.{}.inc", language.extension())), rows)?;
    Ok(sh.write_file(directory.join("vectors.inc"), cases::in_c(language)?)?)
}

/// Writes the file that `rows.c` includes.
pub fn write_rows(sh: &Shell) -> Result<()> {
    Ok(sh.write_file("row_vectors.inc", cases::rows_in_c()?)?)
}
