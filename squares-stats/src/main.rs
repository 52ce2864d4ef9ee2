//! The streams and goodness-of-fit tests behind `cargo xtask stats`.

mod fit;

use std::io::{self, ErrorKind, Write};

use anyhow::{Context, Result, ensure};
use clap::Parser;

use squares_stats::{BLOCK, fill_block};

#[derive(Parser)]
#[command(about)]
enum Command {
    /// List the streams
    Modes,
    /// Write one stream to standard output, without end
    Stream { mode: String, seed: u64 },
    /// Test each distribution against its exact CDF
    Fit {
        seed: u64,
        /// Only these cases; part of a name chooses all that have it
        names: Vec<String>,
        /// How many values of each
        #[arg(long, default_value_t = 1_000_000_000)]
        samples: u64,
    },
}

fn main() -> Result<()> {
    // So that a bad name is an error here, and not a panic later.
    squares_simd::Backend::from_env()?;
    match Command::parse() {
        Command::Modes => {
            squares_stats::names().for_each(|name| println!("{name}"));
            Ok(())
        }
        Command::Fit { seed, names, samples } => {
            ensure!(fit::all(seed, samples, &names)?, "a distribution does not fit");
            Ok(())
        }
        Command::Stream { mode, seed } => {
            let mode =
                squares_stats::find(&mode).with_context(|| format!("no mode is named {mode}"))?;
            match stream(mode, seed, &mut io::stdout().lock()) {
                Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
                outcome => Ok(outcome?),
            }
        }
    }
}

/// Writes a mode's words, little-endian, until `out` fails.
fn stream(mode: usize, seed: u64, out: &mut impl Write) -> io::Result<()> {
    let mut block = [[0; 2]; BLOCK];
    (0..).try_for_each(|number| {
        fill_block(mode, seed, number, &mut block);
        let bytes = block.map(|halves| halves.map(u32::to_le_bytes));
        out.write_all(bytes.as_flattened().as_flattened())
    })
}
