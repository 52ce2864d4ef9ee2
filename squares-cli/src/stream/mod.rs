//! `squares stream`.

mod dist;
mod sink;

use std::path::PathBuf;

use anyhow::Result;
use clap::ValueEnum;
use squares_simd::{Backend, Distribution, Key};

use crate::{explain, number, refuse};
use dist::{Dist, Type};
use sink::{Sink, Value};

/// Values in one fill: enough that a write's own cost is small, and little enough for the cache.
const CHUNK_LEN: usize = 1 << 14;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    /// Little-endian bytes
    Raw,
    /// One value a line; floats read back exactly
    Text,
}

/// Write a stream of random values
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  squares stream --seed 42 --count 5
  squares stream --seed 42 --type f32 --count 1e9 --output floats.bin
  squares stream --key 0x548c9decbce65297 --counter 1_000_000 --stride 4 --count 3
  squares stream --seed 42 --dist normal:100,15 --count 1e6 --format text > scores.txt
  squares stream --seed 42 --dist uniform-inclusive:1,6 --type u32 --count 5
  squares stream --seed 42 | RNG_test stdin64")]
pub struct Args {
    #[command(flatten)]
    origin: Origin,
    /// The first counter
    #[arg(long, value_parser = number::whole, allow_hyphen_values = true, default_value = "0")]
    counter: u64,
    /// The step from one counter to the next
    #[arg(long, value_parser = number::whole, allow_hyphen_values = true, default_value = "1")]
    stride: u64,
    /// How many values [default: no end]
    #[arg(long, value_parser = number::whole, allow_hyphen_values = true)]
    count: Option<u64>,
    #[arg(long, default_value = "standard", help = format!("The distribution: {}", dist::FORMS))]
    dist: Dist,
    /// The type of the values [default: u64 for standard, bool for bernoulli, and otherwise f64]
    #[arg(long, ignore_case = true)]
    r#type: Option<Type>,
    /// How to write the values [default: text on a terminal, and otherwise raw]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,
    /// One of `squares backends`; all give the same values [default: $SQUARES_BACKEND, or auto]
    #[arg(long)]
    backend: Option<Backend>,
    /// Write to this file instead of standard output
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(clap::Args)]
#[group(required = true, multiple = false)]
struct Origin {
    /// Any 64-bit number, to make the key from
    #[arg(long, value_parser = number::whole, allow_hyphen_values = true)]
    seed: Option<u64>,
    /// A key that `squares check` does not refuse
    #[arg(long, value_parser = |text: &str| text.parse::<Key>().map_err(explain), allow_hyphen_values = true)]
    key: Option<Key>,
}

pub fn run(args: &Args) -> Result<()> {
    args.dist.write(args)
}

impl Args {
    fn write<T: Value>(&self, distribution: &impl Distribution<T>) -> Result<()> {
        let key = self.origin.key.unwrap_or(Key::from_seed(self.origin.seed.unwrap_or_default()));
        let backend = self.backend.map_or_else(Backend::from_env, Ok).map_err(refuse)?;
        // Last, because opening a file empties it.
        let mut sink = self.open()?;

        let mut chunk = [T::default(); CHUNK_LEN];
        let (mut counter, mut remaining) = (self.counter, self.count);
        while remaining != Some(0) {
            let len = remaining.unwrap_or(u64::MAX).min(CHUNK_LEN as u64);
            let values = &mut chunk[..len as usize];
            backend.fill_strided(distribution, key, counter, self.stride, values);
            sink.write(values)?;
            counter = counter.wrapping_add(self.stride.wrapping_mul(len));
            remaining = remaining.map(|remaining| remaining - len);
        }
        sink.finish()
    }

    fn open(&self) -> Result<Sink> {
        let path = self.output.as_deref().filter(|path| path.as_os_str() != "-");
        let mut sink = Sink::open(path, self.count)?;
        sink.as_text = match (self.format, sink.is_terminal()) {
            (Some(Format::Raw), true) => {
                return Err(refuse(
                    "raw bytes would garble the terminal; redirect them, or use --format text",
                ));
            }
            (format, is_terminal) => is_terminal || format == Some(Format::Text),
        };
        Ok(sink)
    }
}
