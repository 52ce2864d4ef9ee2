//! `squares stream`.

mod dist;
mod encoding;
mod interrupt;
mod overwrite;
mod replacement;
mod sink;

use std::path::PathBuf;

use anyhow::Result;
use squares_simd::{Backend, Distribution, Key};

use crate::key_path::KeyPath;
use crate::number;
use crate::refusal::{explain, refuse};
use dist::{Dist, Type, Writer};
use encoding::{Format, Value, encode, npy_header};
use sink::Sink;

/// Values in one fill: enough that a write's own cost is small, and little enough for the cache.
const CHUNK_LEN: usize = 1 << 14;

/// Write a stream of random values
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  squares stream --seed 42 --count 5
  squares stream --seed 42 --type f32 --count 1e6 --output floats.bin
  squares stream --key 0x548c9decbce65297 --counter 1e6 --stride 4 --count 3
  squares stream --seed 42 --dist normal:100,15 --count 9 --format text > iq.txt
  squares stream --seed 42 --dist uniform-inclusive:1,6 --type u32 --count 5
  squares stream --seed 42 --named counts --child 7 --dist poisson:4 --count 5
  squares stream --seed 42 --dist gamma:2 --count 1e6 --format npy > rates.npy
  squares stream --seed 42 | RNG_test stdin64")]
pub struct Args {
    #[command(flatten)]
    origin: Origin,
    #[command(flatten)]
    path: KeyPath,
    /// The first counter
    #[arg(long, value_parser = number::whole, allow_hyphen_values = true, default_value = "0")]
    counter: u64,
    /// The step from one counter to the next
    #[arg(long, value_parser = number::whole, allow_hyphen_values = true, default_value = "1")]
    stride: u64,
    /// How many values [default: no end]
    #[arg(long, value_parser = number::whole, allow_hyphen_values = true)]
    count: Option<u64>,
    #[arg(long, default_value = "standard", help = format!("The distribution: {}", dist::forms()))]
    dist: Dist,
    /// The type of the values [default: u64 for standard and counts, bool for bernoulli, and otherwise f64]
    #[arg(long, ignore_case = true)]
    r#type: Option<Type>,
    /// How to write the values [default: text on a terminal, and otherwise raw]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,
    /// One of `squares backends`; all give the same values [default: $SQUARES_BACKEND, or auto]
    #[arg(long)]
    backend: Option<Backend>,
    /// Write to this file instead of standard output; with --count, only once all is done
    #[arg(long, value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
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
    /// Any 64-bit number as the key, unchecked, to reproduce another program's stream
    #[arg(long, value_parser = number::whole, allow_hyphen_values = true, value_name = "NUMBER")]
    raw_key: Option<u64>,
}

pub fn run(args: &Args) -> Result<()> {
    let result = args.dist.write(args.r#type, args);
    interrupt::obey();
    result
}

impl Writer for Args {
    fn write<T: Value>(&self, distribution: &dyn Distribution<T>) -> Result<()> {
        let Origin { seed, key, raw_key } = self.origin;
        let root = key.or(raw_key.map(Key::from_raw));
        let key = self.path.below(root.unwrap_or(Key::from_seed(seed.unwrap_or_default())));
        let backend = self.backend.map_or_else(Backend::from_env, Ok).map_err(refuse)?;
        let header = match (self.format, self.count) {
            (Some(Format::Npy), Some(count)) => npy_header::<T>(count),
            (Some(Format::Npy), None) => return Err(refuse("--format npy needs --count")),
            _ => Vec::new(),
        };
        // Last, because opening a file may empty it.
        let (mut sink, format) = self.open()?;
        sink.write(&header, 0)?;

        let (mut chunk, mut room) = ([T::default(); CHUNK_LEN], Vec::new());
        let (mut counter, mut remaining) = (self.counter, self.count);
        while remaining != Some(0) {
            let len = remaining.unwrap_or(u64::MAX).min(CHUNK_LEN as u64);
            let values = &mut chunk[..len as usize];
            backend.fill_strided(distribution, key, counter, self.stride, values);
            sink.write(encode(values, format, &mut room)?, len)?;
            counter = counter.wrapping_add(self.stride.wrapping_mul(len));
            remaining = remaining.map(|remaining| remaining - len);
        }
        sink.finish()
    }
}

impl Args {
    fn open(&self) -> Result<(Sink, Format)> {
        let path = self.output.as_deref().filter(|path| path.as_os_str() != "-");
        let sink = Sink::open(path, self.count)?;
        match (self.format, sink.is_terminal()) {
            (Some(Format::Raw | Format::Npy), true) => Err(refuse(
                "raw bytes would garble the terminal; redirect them, or use --format text",
            )),
            (_, true) => Ok((sink, Format::Text)),
            (format, false) => Ok((sink, format.unwrap_or(Format::Raw))),
        }
    }
}
