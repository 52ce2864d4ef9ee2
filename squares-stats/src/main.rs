//! The streams and goodness-of-fit tests behind `cargo xtask stats`.

mod fit;
mod modes;

use std::io::{self, ErrorKind};

use anyhow::{Context, Result, ensure};
use clap::Parser;

use modes::MODES;

#[derive(Parser)]
#[command(about)]
enum Command {
    /// List the streams
    Modes,
    /// Write one stream to standard output, without end
    Stream {
        mode: String,
        seed: u64,
        /// The position of the first 64-bit word
        #[arg(long, default_value_t = 0, value_parser = clap::value_parser!(u64).range(..1 << 48))]
        start: u64,
    },
    /// Test each distribution against its exact CDF
    Fit {
        seed: u64,
        /// Only the cases whose name contains one of these
        names: Vec<String>,
        /// How many values of each
        #[arg(long, default_value_t = 1_000_000_000)]
        samples: u64,
    },
}

fn main() -> Result<()> {
    match Command::parse() {
        Command::Modes => {
            MODES.iter().for_each(|(name, _)| println!("{name}"));
            Ok(())
        }
        Command::Fit { seed, names, samples } => {
            ensure!(fit::all(seed, samples, &names)?, "a distribution does not fit");
            Ok(())
        }
        Command::Stream { mode, seed, start } => {
            let (_, word) = (MODES.iter().find(|(name, _)| *name == mode))
                .with_context(|| format!("no mode is named {mode}"))?;
            match modes::stream(*word, seed, start, &mut io::stdout().lock()) {
                error if error.kind() == ErrorKind::BrokenPipe => Ok(()),
                error => Err(error.into()),
            }
        }
    }
}
