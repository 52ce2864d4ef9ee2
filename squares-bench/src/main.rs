//! Checks every backend against the definition, then times it.

mod backends;
mod cases;
mod check;
mod compare;
mod machine;
mod peers;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use clap::{Parser, Subcommand};
use serde::Serialize;
use squares_simd::Backend;

use machine::Machine;

/// Checks every backend against the definition, then times 10^9 outputs of each type.
#[derive(Parser)]
struct Args {
    #[command(subcommand)]
    command: Option<Command>,
    /// Print the results as JSON
    #[arg(long, global = true)]
    json: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Time Squares beside other generators, in interleaved runs
    Compare {
        /// Only the groups whose name contains one of these, such as u64 or normal
        groups: Vec<String>,
        /// Intel MKL's libmkl_rt, to add its ARS-5 and Philox
        #[arg(long, value_name = "LIBRARY")]
        mkl: Option<PathBuf>,
        /// How many times each contender is timed
        #[arg(long, default_value_t = 51, value_parser = clap::value_parser!(u32).range(1..))]
        rounds: u32,
    },
}

#[derive(Serialize)]
struct Report<T> {
    #[serde(flatten)]
    machine: Machine,
    results: Vec<T>,
}

fn run(args: &Args) -> Result<()> {
    if cfg!(debug_assertions) {
        eprintln!("warning: this is a debug build, so its times mean nothing; add --release");
    }
    for backend in Backend::available() {
        check::backend(backend)?;
        eprintln!("{backend} agrees with squares-core");
    }
    match &args.command {
        None => print(args, backends::time(), backends::print),
        Some(Command::Compare { groups, mkl, rounds }) => {
            let cases = cases::all(mkl.as_deref())?;
            print(args, compare::time(cases, groups, *rounds)?, compare::print)
        }
    }
}

fn print<T: Serialize>(args: &Args, results: Vec<T>, as_text: fn(&[T])) -> Result<()> {
    let report = Report { machine: Machine::this(), results };
    if args.json {
        println!("{}", serde_json::to_string_pretty(&report)?);
    } else {
        println!("\n{}", report.machine);
        as_text(&report.results);
    }
    Ok(())
}

fn main() -> ExitCode {
    run(&Args::parse()).map_or_else(
        |error| {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
