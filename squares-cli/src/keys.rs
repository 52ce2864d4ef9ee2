//! `squares keys`.

use std::io::{self, BufWriter, Write};

use anyhow::{Context, Result};
use clap::ValueEnum;
use squares_simd::Key;

use crate::key_path::{KeyPath, Step};
use crate::number;
use crate::refusal::{note, refuse};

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

/// Make strict keys from a seed: Key::derive(SEED, START), or a key below Key::from_seed(SEED), and
/// those after it
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  squares keys   # one key, from a fresh seed
  squares keys --seed 42 --count 1e6 > keys.txt
  squares keys --seed 42 --start 8 --count 8 --format rust
  squares keys --seed 42 --named kicks --child 0 --count 100   # 100 steps")]
pub struct Args {
    /// Any 64-bit number [default: one from the operating system, reported on standard error]
    #[arg(long, value_parser = number::whole, allow_hyphen_values = true)]
    seed: Option<u64>,
    /// How many keys
    #[arg(long, value_parser = number::whole, allow_hyphen_values = true, default_value = "1")]
    count: u64,
    /// The index of the first key
    #[arg(long, value_parser = number::whole, allow_hyphen_values = true, default_value = "0")]
    #[arg(conflicts_with_all = ["named", "child"])]
    start: u64,
    #[command(flatten)]
    path: KeyPath,
    /// How to write the keys
    #[arg(long, ignore_case = true, default_value = "hex")]
    format: Format,
}

pub fn run(args: &Args) -> Result<()> {
    let &Args { seed, count, format, .. } = args;
    let start = match args.path.0.last() {
        None => args.start,
        Some(&Step::Child(index)) => index,
        Some(Step::Named(_)) if count <= 1 => 0,
        Some(Step::Named(_)) => {
            return Err(refuse("a name gives one key; for --count of its children, add --child 0"));
        }
    };
    if start.checked_add(count.saturating_sub(1)).is_none() {
        return Err(refuse("--start and --count pass the last index, 18446744073709551615"));
    }
    if count == 0 && format == Format::C {
        return Err(refuse("--count must be at least 1: C has no empty arrays"));
    }
    let seed = seed.map_or_else(fresh_seed, Ok)?;
    let (out, root) = (&mut BufWriter::new(io::stdout().lock()), Key::from_seed(seed));
    let indexes = (0..count).map(|offset| start + offset);
    let origin = format!("Squares keys from Key::from_seed({seed}){}.", args.path);
    match args.path.0.split_last() {
        None => {
            let origin = format!("Squares keys of seed {seed}, from index {start}.");
            write(out, &origin, indexes.map(|index| Key::derive(seed, index)), count, format)
        }
        Some((Step::Child(_), above)) => {
            let parent = KeyPath(above.to_vec()).below(root);
            write(out, &origin, indexes.map(|index| parent.child(index)), count, format)
        }
        Some(_) => write(out, &origin, indexes.map(|_| args.path.below(root)), count, format),
    }
    .context("cannot write to standard output")
}

fn fresh_seed() -> Result<u64> {
    let seed = getrandom::u64().context("the operating system gave no seed; pass --seed")?;
    note(format_args!("seed: {seed}"));
    Ok(seed)
}

fn write(
    out: &mut impl Write,
    origin: &str,
    keys: impl Iterator<Item = Key>,
    count: u64,
    format: Format,
) -> io::Result<()> {
    match format {
        Format::Hex | Format::Dec => {}
        Format::C => writeln!(
            out,
            "#include <stdint.h>\n\n/* {origin} */\nstatic const uint64_t squares_keys[{count}] = {{"
        )?,
        Format::Rust => writeln!(out, "/// {origin}\npub static SQUARES_KEYS: [u64; {count}] = [")?,
        Format::Json => writeln!(out, "[")?,
    }
    for (offset, key) in (0..count).zip(keys) {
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
