//! The project's automation: `cargo xtask --help`.

mod asm;
mod c;
mod ci;
mod docs;
mod emulate;
mod inline;
mod lock;
mod manual;
mod mpi;
mod project;
mod python;
mod record;
mod stats;
mod svg;
mod system;
mod tool;
mod toolchain;
mod vectors;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use system::System;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about)]
struct Args {
    #[command(subcommand)]
    task: Task,
    /// Install missing system packages with apt-get, instead of naming them
    #[arg(long, global = true)]
    install: bool,
}

#[derive(Subcommand)]
enum Task {
    /// Format, lints, docs, tests, feature combinations, packaging and the released API
    Ci(ci::Args),
    /// Run the backend suite on other CPUs, and build for targets without std
    Emulate(emulate::Args),
    /// Check the kernels' machine code, and estimate its speed with llvm-mca
    Asm(asm::Args),
    /// Run the MPI example on 1, 2 and 5 ranks
    Mpi,
    /// Build, lint, test and install the Python package
    Python(python::Args),
    /// Install the C library, and test it from C, C++ and Fortran
    C(c::Args),
    /// Test the inline header on each compiler and kind of processor
    Inline(inline::Args),
    /// Add the catalogue's new cases to test-vectors.json
    Vectors,
    /// Write the manual's table of names and its picture of shapes
    Docs,
    /// Run statistical suites on streams from derived keys
    Stats(stats::Args),
    /// Measure this CPU, and write its record and page in docs/performance
    Record(record::Args),
    /// Cargo's runner for the emulated AVX-512 CPU
    #[command(hide = true)]
    Bochs { program: PathBuf },
}

fn main() -> ExitCode {
    let args = Args::parse();
    let system = &System::new(args.install);
    let result = match &args.task {
        Task::Ci(args) => ci::run(args),
        Task::Emulate(args) => emulate::run(args, system),
        Task::Asm(args) => asm::run(args, system),
        Task::Mpi => mpi::run(system),
        Task::Python(args) => python::run(args),
        Task::C(args) => c::run(args, system),
        Task::Inline(args) => inline::run(args, system),
        Task::Vectors => vectors::run(),
        Task::Docs => docs::run(),
        Task::Stats(args) => stats::run(args),
        Task::Record(args) => record::run(args, system),
        Task::Bochs { program } => emulate::bochs::run(program),
    };
    if let Err(error) = &result {
        eprintln!("error: {error:#}");
    }
    ExitCode::from(u8::from(result.is_err()))
}
