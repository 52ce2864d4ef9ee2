//! `cargo xtask emulate`: the backend suite on CPUs that this one is not.

pub mod bochs;

use std::env::consts::{ARCH, OS};

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use xshell::{Cmd, Shell, cmd};

use crate::project;
use crate::system::System;
use crate::toolchain::{self, Library};

const SUITE: [&str; 5] = ["--locked", "--package", "squares-simd", "--test", "backends"];
const X86_64: &str = "x86_64-unknown-linux-gnu";

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Target {
    /// x86-64 with AVX-512, natively or under Bochs
    Avx512,
    /// x86-64 without AVX2, under qemu
    NoAvx2,
    /// NEON, natively or under qemu
    Aarch64,
    /// 32-bit, natively or under qemu
    I686,
    /// Big-endian, under qemu
    S390x,
    /// Build only, without std
    Thumbv7em,
    /// Build only, without std
    Wasm32,
}

#[derive(clap::Args)]
pub struct Args {
    /// [default: all]
    targets: Vec<Target>,
}

pub fn run(args: &Args, system: &System) -> Result<()> {
    let sh = &project::shell()?;
    let targets = if args.targets.is_empty() { Target::value_variants() } else { &args.targets };
    for &target in targets {
        let (outcome, command) =
            prepare(sh, system, target).with_context(|| format!("{target:?}"))?;
        command.run().with_context(|| format!("{target:?}"))?;
        println!("{target:?}: {outcome}");
    }
    Ok(())
}

/// What a target's command will have shown if it succeeds, and the command.
fn prepare<'a>(sh: &'a Shell, system: &System, target: Target) -> Result<(&'static str, Cmd<'a>)> {
    let native = || ("passed on this CPU", cmd!(sh, "cargo test"));
    let (required, (outcome, command)) = match target {
        Target::Thumbv7em => return without_std(sh, system, "thumbv7em-none-eabihf"),
        Target::Wasm32 => return without_std(sh, system, "wasm32-unknown-unknown"),
        Target::Avx512 if host_has_avx512() => ("avx512,avx2", native()),
        Target::Avx512 => {
            require_x86_64_linux()?;
            bochs::prepare(sh, system)?;
            // As a list, because the path may hold spaces.
            let runner = serde_json::to_string(&(std::env::current_exe()?, "bochs"))?;
            let command = cmd!(sh, "cargo test --config target.{X86_64}.runner={runner}");
            ("avx512,avx2", ("passed under Bochs", command))
        }
        Target::NoAvx2 => {
            require_x86_64_linux()?;
            system.require(sh, &[("qemu-x86_64", "qemu-user")])?;
            let command = cmd!(sh, "cargo test")
                .env(toolchain::variable(X86_64, "RUNNER"), "qemu-x86_64 -cpu Nehalem");
            ("scalar,!avx2,!avx512", ("passed under qemu", command))
        }
        Target::Aarch64 if ARCH == "aarch64" => ("neon", native()),
        Target::Aarch64 => ("neon", cross_compiled(sh, system, "aarch64", "arm64", "aarch64")?),
        Target::I686 => ("scalar", cross_compiled(sh, system, "i686", "i386", "i386")?),
        Target::S390x => ("scalar", cross_compiled(sh, system, "s390x", "s390x", "s390x")?),
    };
    // The compiler vectorises the passes only when it optimises fully.
    let profile = matches!(target, Target::Avx512 | Target::Aarch64).then_some("--release");
    Ok((outcome, command.args(profile).args(SUITE).env("SQUARES_REQUIRE", required)))
}

/// Takes the architecture as GNU, Debian and qemu name it.
fn cross_compiled<'a>(
    sh: &'a Shell,
    system: &System,
    gnu: &str,
    debian: &str,
    qemu: &str,
) -> Result<(&'static str, Cmd<'a>)> {
    let (target, prefix) = (format!("{gnu}-unknown-linux-gnu"), format!("{gnu}-linux-gnu"));
    let (linker, qemu) = (format!("{prefix}-gcc"), format!("qemu-{qemu}"));
    let needs = [
        (&*qemu, "qemu-user"),
        (&linker, &format!("gcc-{prefix}")),
        (&format!("/usr/{prefix}/lib/crt1.o"), &format!("libc6-dev-{debian}-cross")),
    ];
    system.require(sh, &needs)?;
    // Most x86-64 hosts can run 32-bit programs themselves.
    let loader = format!("/usr/{prefix}/lib/ld-linux.so.2");
    let (outcome, runner) = if cmd!(sh, "{loader} --version").ignore_stderr().read().is_ok() {
        ("passed on this CPU", format!("{loader} --library-path /usr/{prefix}/lib"))
    } else {
        ("passed under qemu", format!("{qemu} -L /usr/{prefix}"))
    };
    let command = toolchain::cargo(sh, system, "test", &target, Library::Std)?
        .env(toolchain::variable(&target, "LINKER"), linker)
        .env(toolchain::variable(&target, "RUNNER"), runner);
    Ok((outcome, command))
}

fn without_std<'a>(
    sh: &'a Shell,
    system: &System,
    target: &str,
) -> Result<(&'static str, Cmd<'a>)> {
    let command = toolchain::cargo(sh, system, "build", target, Library::Core)?
        .args(["--locked", "--package", "squares-simd", "--no-default-features"])
        .args(["--features", "rand,rand_core_06,rand_core_09,serde"]);
    Ok(("built without std", command))
}

fn require_x86_64_linux() -> Result<()> {
    ensure!((ARCH, OS) == ("x86_64", "linux"), "this target is emulated only on x86-64 Linux");
    Ok(())
}

fn host_has_avx512() -> bool {
    #[cfg(target_arch = "x86_64")]
    return is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512dq");
    #[cfg(not(target_arch = "x86_64"))]
    false
}
