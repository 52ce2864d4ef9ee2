//! The `squares` command.

mod check;
mod keys;
mod number;
mod stream;

use std::fmt;
use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;
use clap::error::{ContextKind, ErrorKind};
use squares_simd::{Backend, KeyError};

/// Keys and streams of the Squares counter-based random number generator. It is not cryptographic.
#[derive(Parser)]
#[command(
    name = "squares",
    version,
    after_help = "\
Examples:
  squares keys --seed 42 --count 8 --format c
  squares check 0x548c9decbce65297
  squares stream --seed 42 --type f64 --count 5

Exit status: 0 on success, 1 if writing failed, 2 if an argument or a key was refused."
)]
enum Command {
    Keys(keys::Args),
    Check(check::Args),
    Stream(stream::Args),
    /// List the backends that this CPU can run
    Backends,
}

/// An argument that cannot be used, as opposed to a failure while working.
#[derive(Debug)]
struct Refusal(String);

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Refusal {}

fn refuse(reason: impl ToString) -> anyhow::Error {
    Refusal(reason.to_string()).into()
}

/// The library's advice names a function, where a command is wanted.
fn explain(error: KeyError) -> String {
    match error {
        KeyError::Weak(flaw) => {
            format!("weak key: {flaw}; a seed is not a key, so make one with `squares keys --seed`")
        }
        other => other.to_string(),
    }
}

/// Writes to standard error, and unlike `eprintln!` does not panic if that is closed.
fn note(message: impl fmt::Display) {
    writeln!(io::stderr(), "{message}").ok();
}

fn backends() -> Result<()> {
    let default = Backend::from_env().map_err(refuse)?;
    for backend in Backend::available() {
        writeln!(io::stdout(), "{backend}{}", if backend == default { " (default)" } else { "" })?;
    }
    Ok(())
}

fn run() -> Result<()> {
    let command = match Command::try_parse() {
        Ok(command) => command,
        Err(error) if error.kind() == ErrorKind::ValueValidation => {
            return Err(in_one_line(&error));
        }
        Err(error) => error.exit(),
    };
    match command {
        Command::Keys(args) => keys::run(&args),
        Command::Check(args) => check::run(&args),
        Command::Stream(args) => stream::run(&args),
        Command::Backends => backends(),
    }
}

fn in_one_line(error: &clap::Error) -> anyhow::Error {
    let context = |kind: ContextKind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let (argument, value) = (context(ContextKind::InvalidArg), context(ContextKind::InvalidValue));
    let cause = std::error::Error::source(error).map(ToString::to_string).unwrap_or_default();
    refuse(format!("{} {value:?}: {cause}", argument.split(' ').next().unwrap_or_default()))
}

fn main() -> ExitCode {
    let Err(error) = run() else { return ExitCode::SUCCESS };
    // The reader has all that it wants.
    if error
        .downcast_ref::<io::Error>()
        .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
    {
        return ExitCode::SUCCESS;
    }
    note(format_args!("error: {error:#}"));
    ExitCode::from(if error.is::<Refusal>() { 2 } else { 1 })
}
