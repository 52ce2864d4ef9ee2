//! `cargo xtask c`: installs the C library, and uses it from C, C++ and Fortran in each way.

mod header;
mod install;
mod programs;

use anyhow::Result;

use crate::project;
use crate::system::System;

#[derive(clap::Args)]
pub struct Args {
    /// Only rewrite the declarations in squares.h
    #[arg(long)]
    header: bool,
    /// Only time fills from C against the same from Rust
    #[arg(long, conflicts_with = "header")]
    bench: bool,
}

pub fn run(args: &Args, system: &System) -> Result<()> {
    let sh = &project::shell()?;
    if args.header {
        return header::write(sh);
    }
    let tools = ["cmake", "make", "pkg-config", "gcc", "g++", "clang", "gfortran"];
    system.require(sh, &tools.map(|tool| (tool, tool)))?;
    if which::which("dpkg").is_ok() {
        system.require(sh, &[("clang's sanitizers", "libclang-rt-dev")])?;
    }
    header::check(sh)?;

    let outside = sh.create_temp_dir()?;
    let prefix = &install::from_a_copy(sh, outside.path())?;
    if args.bench { programs::bench(sh, prefix) } else { programs::test(sh, prefix) }
}
