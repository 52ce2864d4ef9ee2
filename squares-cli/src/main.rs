//! The `squares` command.

mod check;
mod key_file;
mod key_path;
mod keys;
mod number;
mod refusal;
mod stream;

use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::Result;
use clap::error::{ContextKind, ErrorKind};
use clap::{CommandFactory, Parser};
use squares_simd::Backend;

use refusal::{Refusal, note, refuse};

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

Exit status: 0 on success, 1 if reading or writing failed, 2 if an argument or a key was refused."
)]
enum Command {
    Keys(keys::Args),
    Check(check::Args),
    Stream(stream::Args),
    /// List the backends that this CPU can run
    Backends,
    /// Print a script that completes this command in a shell
    #[command(after_help = "\
Examples:
  source <(squares completions bash)
  squares completions zsh > ~/.zfunc/_squares
  squares completions fish > ~/.config/fish/completions/squares.fish")]
    Completions {
        #[arg(ignore_case = true)]
        shell: clap_complete::Shell,
    },
}

fn backends() -> Result<()> {
    let default = Backend::from_env().map_err(refuse)?;
    for backend in Backend::available() {
        writeln!(io::stdout(), "{backend}{}", if backend == default { " (default)" } else { "" })?;
    }
    Ok(())
}

fn completions(shell: clap_complete::Shell) -> Result<()> {
    // It panics if it cannot write, so it gets a buffer.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "squares", &mut script);
    Ok(io::stdout().write_all(&script)?)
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
        Command::Completions { shell } => completions(shell),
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
