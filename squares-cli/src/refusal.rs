//! Telling the user what went wrong.

use std::fmt;
use std::io::{self, Write};

pub use anyhow::Result;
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

/// Refuses a file for what one of its lines holds.
pub fn refuse_line<T>(number: u64, reason: impl fmt::Display) -> Result<T> {
    Err(refuse(format!("line {number}{reason}")))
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
