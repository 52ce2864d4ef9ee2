//! `cargo xtask c`: installs the C library, and uses it from C, C++ and Fortran in each way.

pub mod declarations;
mod examples;
mod guard;
mod install;
mod place;
mod programs;
mod released;
mod symbols;
mod vectors;

use anyhow::Result;

use crate::project;
use crate::system::System;
use install::Installed;
use place::{Job, Place};

#[derive(clap::Args)]
pub struct Args {
    /// Only rewrite the declarations for C, C++, Fortran and Python
    #[arg(long)]
    header: bool,
    /// Only time calls from C against their peers
    #[arg(long, conflicts_with = "header")]
    bench: bool,
}

pub fn run(args: &Args, system: &System) -> Result<()> {
    let sh = &project::shell()?;
    if args.header {
        return declarations::write(sh);
    }
    let tools = ["cmake", "make", "pkg-config", "gcc", "g++", "clang", "gfortran"];
    system.require(sh, &tools.map(|tool| (tool, tool)))?;
    if which::which("dpkg").is_ok() {
        system.require(
            sh,
            &[("clang's sanitizers", "libclang-rt-dev"), ("Eigen", "libeigen3-dev")],
        )?;
    }
    declarations::check(sh)?;

    let outside = sh.create_temp_dir()?;
    let Installed { prefix, without_fortran } = &install::from_a_copy(outside.path())?;
    if args.bench {
        return programs::bench(&Place::new(outside.path(), prefix)?);
    }
    // The longest come first, so that no core is left with one at the end.
    let jobs: &[Job] = &[
        &|place| programs::in_cpp(place, "gcc", "g++ -std=c++17"),
        &|place| programs::in_cpp(place, "clang", "clang++ -std=c++20"),
        &|place| install::fetch(&place.sh),
        &|place| programs::cpp_ranges(place, "g++ -std=c++17"),
        &|place| programs::cpp_ranges(place, "clang++ -std=c++20"),
        &|place| install::find(&place.sh, prefix, true),
        &|place| install::find(&place.sh, without_fortran, false),
        &|place| programs::in_c(place, "gcc"),
        &|place| programs::in_c(place, "clang"),
        &programs::in_fortran,
        &programs::beside_rust,
        &released::in_cpp,
        &released::in_c,
        &released::in_fortran,
        &released::functions,
        &|place| programs::vectors_on_each_backend(place, "gcc -O2 -ffast-math"),
        &|place| programs::vectors_on_each_backend(place, "gcc -O2 -static"),
        &|place| guard::check(&place.sh, &prefix.join("lib/libsquares.so")),
        &|place| symbols::check(&place.sh, prefix),
        &examples::opening,
        &examples::in_the_manual,
        &programs::in_openmp,
        &programs::old_cpp,
        &programs::without_linking,
    ];
    place::run_all(outside.path(), prefix, jobs)
}
