//! Both libraries still have all of the released API.

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::project::RELEASE;
use crate::tool;

pub fn check(sh: &Shell) -> Result<()> {
    let tool = tool::installed(sh, "cargo-semver-checks", "0.51.0")?;
    // Whatever the version numbers say, nothing may break.
    let options = ["--baseline-rev", RELEASE, "--all-features", "--release-type", "minor"];
    Ok(cmd!(sh, "{tool} semver-checks {options...} -p squares-core -p squares-simd").run()?)
}
