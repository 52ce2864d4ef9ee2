//! Tools that Cargo builds.

use std::path::PathBuf;

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::{lock, project};

/// A tool runs for seconds and builds for minutes, so none of it is optimised. `--debug` alone is
/// not enough: a tool's own manifest may optimise all its dependencies in that profile too.
const QUICKEST_BUILD: [&str; 5] = [
    "--debug",
    "--config=profile.dev.debug=false",
    r#"--config=profile.dev.package."*".opt-level=0"#,
    r#"--config=profile.dev.package."*".debug-assertions=false"#,
    r#"--config=profile.dev.package."*".overflow-checks=false"#,
];

/// The program of this name and version, built once and kept.
pub fn installed(sh: &Shell, name: &str, version: &str) -> Result<PathBuf> {
    let root = project::tool_cache()?.join(format!("{name}-{version}"));
    let tool = root.join("bin").join(name).with_extension(std::env::consts::EXE_EXTENSION);
    let _turn = lock::hold(name)?;
    if !tool.exists() {
        cmd!(
            sh,
            "cargo install --quiet --locked {QUICKEST_BUILD...} {name}@{version} --root {root}"
        )
        .env_remove("CARGO_TARGET_DIR")
        .run()?;
    }
    Ok(tool)
}
