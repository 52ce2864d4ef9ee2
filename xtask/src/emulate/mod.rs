//! `cargo xtask emulate`: the tests on CPUs and systems that this one is not.

pub mod bochs;
mod linux;
mod side_by_side;
mod wasm;
mod wine;

use anyhow::{Context, Result};
use clap::ValueEnum;
use xshell::Shell;

use crate::project;
use crate::system::System;
use crate::toolchain::{self, Library};
use linux::{AARCH64, I686, S390X};

const MACOS: &str = "aarch64-apple-darwin";
const THUMB: &str = "thumbv7em-none-eabihf";

/// The longest come first, so that none is left to run alone.
#[derive(Clone, Copy, Debug, ValueEnum)]
enum Target {
    /// x86-64 with AVX-512, natively or under Bochs
    Avx512,
    /// NEON, natively or under qemu
    Aarch64,
    /// The command's tests too, under Wine
    Windows,
    /// Big-endian, under qemu
    S390x,
    /// 32-bit, natively or under qemu
    I686,
    /// The frozen values under Node, and a build without std
    Wasm32,
    /// A type check of the libraries and the command
    Macos,
    /// x86-64 without AVX2, under qemu
    NoAvx2,
    /// Build only, without std
    Thumbv7em,
}

#[derive(clap::Args)]
pub struct Args {
    /// [default: all]
    targets: Vec<Target>,
}

pub fn run(args: &Args, system: &System) -> Result<()> {
    let sh = &project::shell()?;
    let targets = if args.targets.is_empty() { Target::value_variants() } else { &args.targets };
    // At once, because the name is lost if another build replaces this program.
    let xtask = std::env::current_exe()?;
    // One at a time, because apt allows no more.
    for &target in targets {
        prepare(sh, system, target).with_context(|| target.name())?;
    }
    let &[target] = targets else {
        let names: Vec<_> = targets.iter().map(|target| target.name()).collect();
        return side_by_side::run(&xtask, &names);
    };
    println!("{}: {}", target.name(), check(sh, system, target).with_context(|| target.name())?);
    Ok(())
}

impl Target {
    fn name(self) -> String {
        self.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
    }
}

/// Makes sure of all that a target needs from the system.
fn prepare(sh: &Shell, system: &System, target: Target) -> Result<()> {
    match target {
        Target::Avx512 => linux::prepare_avx512(sh, system),
        Target::NoAvx2 => linux::prepare_no_avx2(sh, system),
        Target::Aarch64 => AARCH64.prepare(sh, system),
        Target::I686 => I686.prepare(sh, system),
        Target::S390x => S390X.prepare(sh, system),
        Target::Windows => wine::prepare(sh, system),
        Target::Wasm32 => wasm::prepare(sh, system),
        Target::Macos => toolchain::stand_in(sh, system, MACOS).map(drop),
        Target::Thumbv7em => toolchain::stand_in(sh, system, THUMB).map(drop),
    }
}

/// Returns what it has shown.
fn check(sh: &Shell, system: &System, target: Target) -> Result<&'static str> {
    match target {
        Target::Avx512 => linux::test_avx512(sh),
        Target::NoAvx2 => linux::test_no_avx2(sh),
        Target::Aarch64 => AARCH64.test(sh, system),
        Target::I686 => I686.test(sh, system),
        Target::S390x => S390X.test(sh, system),
        Target::Windows => wine::test(sh, system).map(|()| "passed under Wine"),
        Target::Wasm32 => {
            build_without_std(sh, system, wasm::TARGET, Library::Std)?;
            wasm::test(sh, system).map(|()| "built without std, and passed under Node")
        }
        Target::Macos => check_types(sh, system, MACOS).map(|()| "type-checked"),
        Target::Thumbv7em => {
            build_without_std(sh, system, THUMB, Library::Core).map(|()| "built without std")
        }
    }
}

fn build_without_std(sh: &Shell, system: &System, target: &str, library: Library) -> Result<()> {
    let command = toolchain::cargo(sh, system, "build", target, library)?
        .args(["--locked", "--package", "squares-simd", "--no-default-features"])
        .args(["--features", "rand,rand_core_06,rand_core_09,serde"]);
    Ok(command.run()?)
}

fn check_types(sh: &Shell, system: &System, target: &str) -> Result<()> {
    let packages = ["squares-core", "squares-simd", "squares-c", "squares-cli"];
    let command = toolchain::cargo(sh, system, "check", target, Library::Std)?
        .args(packages.into_iter().flat_map(|package| ["--package", package]))
        .args(["--locked", "--all-features", "--lib", "--bins", "--test", "commands"]);
    Ok(command.run()?)
}
