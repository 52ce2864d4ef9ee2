//! `squares check`.

use std::io::{self, Write};

use anyhow::{Context, Result};
use squares_simd::Key;

use crate::{explain, refuse};

/// Say whether each key is strict, accepted or refused, and why
#[derive(clap::Args)]
#[command(after_help = "\
Strict keys keep every rule, and are what `squares keys` makes. Accepted keys keep the rules that
the generator's author kept. The exit status is 2 if any key is refused.

Examples:
  squares check 0x548c9decbce65297 42
  xargs squares check < keys.txt")]
pub struct Args {
    /// In hex or decimal, as pasted from C, Rust or JSON
    #[arg(required = true, allow_hyphen_values = true, value_name = "KEY")]
    keys: Vec<String>,
}

pub fn run(args: &Args) -> Result<()> {
    let mut written = Ok(());
    let mut refused = 0;
    for text in &args.keys {
        let parsed = text.parse::<Key>();
        refused += usize::from(parsed.is_err());
        let verdict = match parsed.map(|key| (key, key.strict_flaw())) {
            Ok((key, None)) => format!("{key}: strict: it keeps every rule"),
            Ok((key, Some(flaw))) => format!("{key}: accepted, but not strict: {flaw}"),
            Err(error) => format!("{}: refused: {}", text.trim().escape_debug(), explain(error)),
        };
        // A closed pipe must not hide a refusal further on.
        written = written.and_then(|()| writeln!(io::stdout(), "{verdict}"));
    }
    if refused > 0 {
        return Err(refuse(format!("{refused} of {} keys refused", args.keys.len())));
    }
    written.context("cannot write to standard output")
}
