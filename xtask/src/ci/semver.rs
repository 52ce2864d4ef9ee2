//! Both libraries still have all of the released API.

use std::env::consts::EXE_SUFFIX;

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::project;

/// The latest release.
const RELEASE: &str = "2fec55d";
const VERSION: &str = "0.51.0";

pub fn check(sh: &Shell) -> Result<()> {
    let root = project::tool_cache()?.join(format!("cargo-semver-checks-{VERSION}"));
    let tool = root.join(format!("bin/cargo-semver-checks{EXE_SUFFIX}"));
    if !tool.exists() {
        // Unoptimised, it builds in a third of the time and is quick enough.
        cmd!(
            sh,
            "cargo install --quiet --locked --debug cargo-semver-checks@{VERSION} --root {root}"
        )
        .env_remove("CARGO_TARGET_DIR")
        .env("CARGO_PROFILE_DEV_DEBUG", "false")
        .run()?;
    }
    // Whatever the version numbers say, nothing may break.
    let options = ["--baseline-rev", RELEASE, "--all-features", "--release-type", "minor"];
    Ok(cmd!(sh, "{tool} semver-checks {options...} -p squares-core -p squares-simd").run()?)
}
