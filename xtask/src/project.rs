//! Where things are.

use std::env;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use xshell::Shell;

/// The commit of the latest release.
pub const RELEASE: &str = "ba611f2";

/// The root of the checkout.
pub fn root() -> PathBuf {
    let manifest_dir = Path::new(env!("CARGO_MANIFEST_DIR"));
    manifest_dir.parent().unwrap_or(manifest_dir).to_owned()
}

/// The checkout, as git and its clients name it.
pub fn git_url() -> String {
    format!("file:///{}", root().to_string_lossy().replace('\\', "/").trim_start_matches('/'))
}

/// Cargo's output directory.
pub fn target_dir() -> PathBuf {
    root().join(env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into()))
}

/// Where outside tools are kept from one checkout to the next.
pub fn tool_cache() -> Result<PathBuf> {
    let base = env::var_os("XDG_CACHE_HOME")
        .map(PathBuf::from)
        .or_else(|| Some(env::home_dir()?.join(".cache")))
        .context("set XDG_CACHE_HOME: there is no home directory to keep tools in")?;
    Ok(base.join("squares-xtask"))
}

/// A shell at the root of the checkout.
pub fn shell() -> Result<Shell> {
    let sh = Shell::new()?;
    sh.change_dir(root());
    Ok(sh)
}
