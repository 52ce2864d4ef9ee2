//! `squares check`.

use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Read, StdoutLock, Write};
use std::path::PathBuf;

use anyhow::{Context, Result};
use squares_simd::Key;

use crate::key_file;
use crate::refusal::{explain, note, refuse};

/// The most characters in a key from a file. Any way of writing one is shorter.
const LONGEST_KEY: usize = 100;
/// The most line numbers in a message.
const LINES_NAMED: usize = 10;

/// Say whether each key is strict, accepted or refused, and why
#[derive(clap::Args)]
#[command(after_help = "\
Strict keys keep every rule, and are what `squares keys` makes. Accepted keys keep the rules that
the generator's author kept. The exit status is 2 if any key is refused.

A file may be a list, a spreadsheet's export, JSON, or an array in C, C++, Rust or Python. Its lines
may be up to 1 MiB long, and its keys up to 100 characters.

Examples:
  squares check 0x548c9decbce65297 0xa681e2c5c82b41df
  squares keys --seed 42 --count 8 --format c | squares check
  squares check --file workers.csv --column key")]
pub struct Args {
    /// In hex or decimal, as pasted from C, Rust or JSON [default: those on standard input]
    #[arg(allow_hyphen_values = true, value_name = "KEY", conflicts_with_all = ["file", "column"])]
    keys: Vec<String>,
    /// Check the keys in this file
    #[arg(long, value_hint = clap::ValueHint::FilePath)]
    file: Option<PathBuf>,
    /// The column of a table that has the keys: its name, or its number from 1
    #[arg(long)]
    column: Option<String>,
}

struct Verdicts {
    out: BufWriter<StdoutLock<'static>>,
    written: io::Result<()>,
    count: u64,
    refused: u64,
}

impl Verdicts {
    /// Returns whether the key is good.
    fn give(&mut self, text: &str) -> bool {
        let parsed = text.parse::<Key>();
        self.count += 1;
        self.refused += u64::from(parsed.is_err());
        let verdict = match parsed.map(|key| (key, key.strict_flaw())) {
            Ok((key, None)) => format!("{key}: strict: it keeps every rule"),
            Ok((key, Some(flaw))) => format!("{key}: accepted, but not strict: {flaw}"),
            Err(error) => format!("{}: refused: {}", text.trim().escape_debug(), explain(error)),
        };
        // A closed pipe must not hide a refusal further on.
        if self.written.is_ok() {
            self.written = writeln!(self.out, "{verdict}");
        }
        parsed.is_ok()
    }
}

pub fn run(args: &Args) -> Result<()> {
    let out = BufWriter::new(io::stdout().lock());
    let mut verdicts = Verdicts { out, written: Ok(()), count: 0, refused: 0 };
    args.keys.iter().for_each(|text| _ = verdicts.give(text));
    let place = if args.keys.is_empty() { check_file(args, &mut verdicts)? } else { String::new() };

    let Verdicts { mut out, written, count, refused } = verdicts;
    let written = written.and_then(|()| out.flush());
    if refused > 0 {
        return Err(refuse(format!("{refused} of {count} keys refused{place}")));
    }
    written.context("cannot write to standard output")
}

/// Returns where the refused keys are, as the end of a sentence.
fn check_file(args: &Args, verdicts: &mut Verdicts) -> Result<String> {
    let (name, source): (String, Box<dyn Read>) = match &args.file {
        Some(path) if path.as_os_str() != "-" => {
            let file =
                File::open(path).with_context(|| format!("cannot open {}", path.display()))?;
            (path.display().to_string(), Box::new(file))
        }
        _ => {
            if io::stdin().is_terminal() {
                note("reading keys from the terminal, until the end of its input");
            }
            ("standard input".to_owned(), Box::new(io::stdin().lock()))
        }
    };
    let mut lines: Vec<String> = Vec::new();
    let found = |(line, text): (u64, String)| {
        // C++ separates digits with apostrophes.
        let mut key: String = text.chars().take(LONGEST_KEY).filter(|&c| c != '\'').collect();
        if text.chars().nth(LONGEST_KEY).is_some() {
            key += &format!("... (over {LONGEST_KEY} characters)");
        }
        let place = format!("line {line}");
        if !verdicts.give(&key) && lines.last() != Some(&place) && lines.len() <= LINES_NAMED {
            lines.push(if lines.len() < LINES_NAMED { place } else { "and later".to_owned() });
        }
    };
    key_file::read(source, args.column.as_deref(), found).context(name.clone())?;
    if verdicts.count == 0 {
        return Err(refuse(format!("{name} has no keys")));
    }
    Ok(format!(" in {name}: {}", lines.join(", ")))
}
