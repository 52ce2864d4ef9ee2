//! `squares keys`.

use std::io::{self, BufWriter, Write};

use anyhow::{Context, Result};
use clap::ValueEnum;
use squares_simd::Key;

use crate::{note, number, refuse};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    /// One key a line, as 0x and 16 digits
    Hex,
    /// One key a line
    Dec,
    /// An array of uint64_t
    C,
    /// An array of u64
    Rust,
    /// An array of hex strings, which JavaScript cannot round
    Json,
}

/// Make strict keys from a seed: Key::derive(SEED, START), and those after it
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  squares keys                                one key, from a fresh seed
  squares keys --seed 42 --count 1e6 > keys.txt
  squares keys --seed 42 --start 8 --count 8 --format rust")]
pub struct Args {
    /// Any 64-bit number [default: one from the operating system, reported on standard error]
    #[arg(long, value_parser = number::whole, allow_hyphen_values = true)]
    seed: Option<u64>,
    /// How many keys
    #[arg(long, value_parser = number::whole, allow_hyphen_values = true, default_value = "1")]
    count: u64,
    /// The index of the first key
    #[arg(long, value_parser = number::whole, allow_hyphen_values = true, default_value = "0")]
    start: u64,
    /// How to write the keys
    #[arg(long, ignore_case = true, default_value = "hex")]
    format: Format,
}

pub fn run(args: &Args) -> Result<()> {
    let &Args { seed, count, start, format } = args;
    if start.checked_add(count.saturating_sub(1)).is_none() {
        return Err(refuse("--start and --count pass the last index, 18446744073709551615"));
    }
    if count == 0 && format == Format::C {
        return Err(refuse("--count must be at least 1: C has no empty arrays"));
    }
    let seed = seed.map_or_else(fresh_seed, Ok)?;
    write(&mut BufWriter::new(io::stdout().lock()), seed, start, count, format)
        .context("cannot write to standard output")
}

fn fresh_seed() -> Result<u64> {
    let seed = getrandom::u64().context("the operating system gave no seed; pass --seed")?;
    note(format_args!("seed: {seed}"));
    Ok(seed)
}

fn write(
    out: &mut impl Write,
    seed: u64,
    start: u64,
    count: u64,
    format: Format,
) -> io::Result<()> {
    let origin = format!("Squares keys of seed {seed}, from index {start}.");
    match format {
        Format::Hex | Format::Dec => {}
        Format::C => writeln!(
            out,
            "#include <stdint.h>\n\n/* {origin} */\nstatic const uint64_t squares_keys[{count}] = {{"
        )?,
        Format::Rust => writeln!(out, "/// {origin}\npub static SQUARES_KEYS: [u64; {count}] = [")?,
        Format::Json => writeln!(out, "[")?,
    }
    for offset in 0..count {
        let key = Key::derive(seed, start + offset);
        match format {
            Format::Hex => writeln!(out, "{key}")?,
            Format::Dec => writeln!(out, "{}", key.get())?,
            Format::C => writeln!(out, "    {key}ULL,")?,
            Format::Rust => writeln!(out, "    {key},")?,
            Format::Json => {
                writeln!(out, "  \"{key}\"{}", if offset + 1 < count { "," } else { "" })?
            }
        }
    }
    match format {
        Format::Hex | Format::Dec => {}
        Format::C => writeln!(out, "}};")?,
        Format::Rust => writeln!(out, "];")?,
        Format::Json => writeln!(out, "]")?,
    }
    out.flush()
}
