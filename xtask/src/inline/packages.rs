//! Tools that come as Python packages.

use std::path::PathBuf;

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::project;

/// The interpreter of an environment that has these packages, which is made once and kept.
pub fn python_with(sh: &Shell, name: &str, packages: &[&str]) -> Result<PathBuf> {
    let environment = project::tool_cache()?.join(name);
    let (python, installed) = (environment.join("bin/python"), environment.join("installed"));
    if sh.read_file(&installed).ok() != Some(packages.join("\n")) {
        cmd!(sh, "python3 -m venv --clear {environment}").run()?;
        cmd!(sh, "{python} -m pip install --quiet {packages...}").run()?;
        sh.write_file(installed, packages.join("\n"))?;
    }
    Ok(python)
}
