//! Tools that Cargo builds.

use std::path::PathBuf;

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::project;

/// The program of this name and version, built once and kept.
pub fn installed(sh: &Shell, name: &str, version: &str) -> Result<PathBuf> {
    let root = project::tool_cache()?.join(format!("{name}-{version}"));
    let tool = root.join("bin").join(name).with_extension(std::env::consts::EXE_EXTENSION);
    if !tool.exists() {
        // Unoptimised, it builds in a third of the time and is quick enough.
        cmd!(sh, "cargo install --quiet --locked --debug {name}@{version} --root {root}")
            .env_remove("CARGO_TARGET_DIR")
            .env("CARGO_PROFILE_DEV_DEBUG", "false")
            .run()?;
    }
    Ok(tool)
}
