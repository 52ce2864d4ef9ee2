//! Telling the user what went wrong.

use std::fmt;
use std::io::{self, Write};

use squares_simd::KeyError;

/// An argument that cannot be used, as opposed to a failure while working.
#[derive(Debug)]
pub struct Refusal(String);

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Refusal {}

pub fn refuse(reason: impl ToString) -> anyhow::Error {
    Refusal(reason.to_string()).into()
}

/// The library's advice names a function, where a command is wanted.
pub fn explain(error: KeyError) -> String {
    match error {
        KeyError::Weak(flaw) => {
            format!("weak key: {flaw}; a seed is not a key, so make one with `squares keys --seed`")
        }
        other => other.to_string(),
    }
}

/// Writes to standard error, and unlike `eprintln!` does not panic if that is closed.
pub fn note(message: impl fmt::Display) {
    writeln!(io::stderr(), "{message}").ok();
}
