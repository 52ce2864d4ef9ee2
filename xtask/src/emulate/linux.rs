//! The backend suite on Linux, for other CPUs.

use std::env::consts::{ARCH, OS};

use anyhow::{Result, ensure};
use xshell::{Cmd, Shell, cmd};

use super::bochs;
use crate::system::System;
use crate::toolchain::{self, Library};

const X86_64: &str = "x86_64-unknown-linux-gnu";
const NATIVELY: &str = "passed on this CPU";
const UNDER_QEMU: &str = "passed under qemu";

/// An architecture as GNU, Debian and qemu name it, and its best backend.
pub struct Architecture {
    gnu: &'static str,
    debian: &'static str,
    qemu: &'static str,
    backend: &'static str,
}

pub const AARCH64: Architecture =
    Architecture { gnu: "aarch64", debian: "arm64", qemu: "aarch64", backend: "neon" };
pub const I686: Architecture =
    Architecture { gnu: "i686", debian: "i386", qemu: "i386", backend: "scalar" };
pub const S390X: Architecture =
    Architecture { gnu: "s390x", debian: "s390x", qemu: "s390x", backend: "scalar" };

impl Architecture {
    pub fn prepare(&self, sh: &Shell, system: &System) -> Result<()> {
        let Self { gnu, debian, qemu, .. } = *self;
        if gnu == ARCH {
            return Ok(());
        }
        let needs = [
            (&*format!("qemu-{qemu}"), "qemu-user"),
            (&format!("{gnu}-linux-gnu-gcc"), &format!("gcc-{gnu}-linux-gnu")),
            (&format!("/usr/{gnu}-linux-gnu/lib/crt1.o"), &format!("libc6-dev-{debian}-cross")),
        ];
        system.require(sh, &needs)?;
        toolchain::stand_in(sh, system, &format!("{gnu}-unknown-linux-gnu")).map(drop)
    }

    pub fn test(&self, sh: &Shell, system: &System) -> Result<&'static str> {
        let Self { gnu, qemu, backend, .. } = *self;
        if gnu == ARCH {
            host_suite(sh, backend).run()?;
            return Ok(NATIVELY);
        }
        let (target, root) = (format!("{gnu}-unknown-linux-gnu"), format!("/usr/{gnu}-linux-gnu"));
        // Most x86-64 hosts can run 32-bit programs themselves.
        let loader = format!("{root}/lib/ld-linux.so.2");
        let (outcome, runner) = if cmd!(sh, "{loader} --version").ignore_stderr().read().is_ok() {
            (NATIVELY, format!("{loader} --library-path {root}/lib"))
        } else {
            (UNDER_QEMU, format!("qemu-{qemu} -L {root}"))
        };
        toolchain::cargo(sh, system, "test", &target, Library::Std)?
            .args(["--locked", "--package", "squares-portable", "--test", "backends"])
            // The compiler vectorises the passes only when it optimises fully.
            .args((backend != "scalar").then_some("--release"))
            .env(toolchain::variable(&target, "LINKER"), format!("{gnu}-linux-gnu-gcc"))
            .env(toolchain::variable(&target, "RUNNER"), runner)
            .env("SQUARES_REQUIRE", backend)
            .run()?;
        Ok(outcome)
    }
}

pub fn prepare_avx512(sh: &Shell, system: &System) -> Result<()> {
    if host_has_avx512() {
        return Ok(());
    }
    require_x86_64_linux()?;
    bochs::prepare(sh, system)
}

pub fn test_avx512(sh: &Shell) -> Result<&'static str> {
    let suite = host_suite(sh, "avx512,avx2");
    if host_has_avx512() {
        suite.run()?;
        return Ok(NATIVELY);
    }
    // As a list, because the path may hold spaces.
    let runner = serde_json::to_string(&(std::env::current_exe()?, "bochs"))?;
    suite.args(["--config", &format!("target.{X86_64}.runner={runner}")]).run()?;
    Ok("passed under Bochs")
}

pub fn prepare_no_avx2(sh: &Shell, system: &System) -> Result<()> {
    require_x86_64_linux()?;
    system.require(sh, &[("qemu-x86_64", "qemu-user")])
}

pub fn test_no_avx2(sh: &Shell) -> Result<&'static str> {
    host_suite(sh, "scalar,!avx2,!avx512")
        .env(toolchain::variable(X86_64, "RUNNER"), "qemu-x86_64 -cpu Nehalem")
        .run()?;
    Ok(UNDER_QEMU)
}

/// Exactly as `cargo xtask ci optimised` builds it, so that it is not built again.
fn host_suite<'a>(sh: &'a Shell, required: &str) -> Cmd<'a> {
    cmd!(sh, "cargo test --locked --release --package squares-simd --test backends")
        .env("SQUARES_REQUIRE", required)
}

pub fn require_x86_64_linux() -> Result<()> {
    ensure!((ARCH, OS) == ("x86_64", "linux"), "this target is emulated only on x86-64 Linux");
    Ok(())
}

pub fn host_has_avx512() -> bool {
    #[cfg(target_arch = "x86_64")]
    return is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512dq");
    #[cfg(not(target_arch = "x86_64"))]
    false
}
