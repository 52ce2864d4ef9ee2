//! `cargo xtask inline`: `squares_inline.h` gives the library's bits, wherever it is compiled.
//!
//! The task lists calls, each with its result from the test vectors or from `squares-core`. A small
//! program for each kind of processor, under `bindings/c/tests/inline`, makes the calls.

mod calls;
mod examples;
mod functions;
mod gpu;
mod host;
mod numbers;
mod opencl;
mod packages;
mod parameters;
mod ptx;
mod search;
mod suite;
mod tables;

use anyhow::Result;
use clap::ValueEnum;

use self::suite::Suite;
use crate::project;
use crate::system::System;

#[derive(Clone, Copy, ValueEnum)]
enum Step {
    /// Run it under gcc and clang, as C and C++
    Host,
    /// Give the same calls to libsquares
    Library,
    /// Run it under qemu
    Aarch64,
    /// Run it, and the example, on PoCL
    Opencl,
    /// Compile it with nvcc and NVRTC, and check the PTX
    Cuda,
    /// Compile it with clang
    Hip,
    /// Install it without Rust, and run the manual's examples
    Manual,
}

#[derive(Clone, Copy, ValueEnum)]
enum Gpu {
    Cuda,
    Hip,
    Opencl,
}

#[derive(clap::Args)]
pub struct Args {
    /// [default: all]
    steps: Vec<Step>,
    /// Only rewrite the header's tables
    #[arg(long, conflicts_with = "steps")]
    tables: bool,
    /// Only run the test vectors and the random calls on this machine's GPU
    #[arg(long, conflicts_with_all = ["steps", "tables"])]
    gpu: Option<Gpu>,
}

pub fn run(args: &Args, system: &System) -> Result<()> {
    let sh = &project::shell()?;
    if args.tables {
        return tables::write(sh);
    }
    tables::check(sh)?;
    let work = project::target_dir().join("inline");
    sh.remove_path(&work)?;
    sh.change_dir(sh.create_dir(work)?);
    let suite = &Suite::new(sh)?;
    match args.gpu {
        Some(Gpu::Cuda) => gpu::run_cuda(suite),
        Some(Gpu::Hip) => gpu::run_hip(suite),
        Some(Gpu::Opencl) => opencl::test_gpu(suite, system),
        None => {
            let steps = if args.steps.is_empty() { Step::value_variants() } else { &args.steps };
            steps.iter().try_for_each(|&step| perform(suite, system, step))
        }
    }
}

fn perform(suite: &Suite, system: &System, step: Step) -> Result<()> {
    match step {
        Step::Host => host::test(suite, system),
        Step::Library => host::test_library(suite),
        Step::Aarch64 => host::test_aarch64(suite, system),
        Step::Opencl => opencl::test(suite, system),
        Step::Cuda => gpu::compile_cuda(suite, system),
        Step::Hip => gpu::compile_hip(suite, system),
        Step::Manual => examples::test(suite.sh, system),
    }
}
