//! The frozen values as WebAssembly, under Node.

use std::path::PathBuf;

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use crate::project;
use crate::system::System;
use crate::toolchain::{self, Library};

pub const TARGET: &str = "wasm32-unknown-unknown";

pub fn prepare(sh: &Shell, system: &System) -> Result<()> {
    system.require(sh, &[("node", "nodejs")])?;
    linker(sh)?;
    toolchain::stand_in(sh, system, TARGET).map(drop)
}

pub fn test(sh: &Shell, system: &System) -> Result<()> {
    // As a list, because the path may hold spaces.
    let runner = serde_json::to_string(&("node", project::root().join("xtask/portable/run.mjs")))?;
    let command = toolchain::cargo(sh, system, "test", TARGET, Library::Std)?
        .args(["--locked", "--package", "squares-portable", "--test", "wasm"])
        .args(["--config", &format!("target.{TARGET}.runner={runner}")])
        .env(toolchain::variable(TARGET, "LINKER"), linker(sh)?);
    Ok(command.run()?)
}

/// The usual compiler's, because Debian's comes without one.
fn linker(sh: &Shell) -> Result<PathBuf> {
    let libraries = PathBuf::from(cmd!(sh, "rustc --print target-libdir").read()?);
    let linker = libraries.with_file_name("bin").join("rust-lld");
    let linker = linker.with_extension(std::env::consts::EXE_EXTENSION);
    ensure!(linker.exists(), "missing {}, which comes with rustup's Rust", linker.display());
    Ok(linker)
}
