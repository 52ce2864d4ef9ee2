//! Cargo for another target.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use xshell::{Cmd, Shell, cmd};

use crate::project;
use crate::system::System;

/// Which standard library a build needs.
#[derive(Clone, Copy)]
pub enum Library {
    Core,
    Alloc,
    Std,
}

/// `cargo SUBCOMMAND --target TARGET`. If the usual compiler lacks the target, this uses Debian's
/// `rustc-web`, unpacked in the tool cache, because that comes with the library's source.
pub fn cargo<'a>(
    sh: &'a Shell,
    system: &System,
    subcommand: &str,
    target: &str,
    library: Library,
) -> Result<Cmd<'a>> {
    let command = cmd!(sh, "cargo {subcommand} --target {target}");
    if Path::new(&cmd!(sh, "rustc --print target-libdir --target {target}").read()?).exists() {
        return Ok(command);
    }
    let root = debian_rust(sh, system).with_context(|| {
        format!("{target} needs `rustup target add {target}`, or else Debian's compiler")
    })?;
    let libraries = std::env::join_paths([root.join("lib/x86_64-linux-gnu"), root.join("lib")])?;
    Ok(command
        .arg(match library {
            Library::Core => "-Zbuild-std=core",
            Library::Alloc => "-Zbuild-std=core,alloc",
            Library::Std => "-Zbuild-std=std",
        })
        .env("RUSTC", root.join("bin/rustc"))
        .env("LD_LIBRARY_PATH", libraries)
        .env("RUSTC_BOOTSTRAP", "1")
        // Apart, or the two compilers would keep rebuilding each other's work.
        .env("CARGO_TARGET_DIR", project::target_dir().join("debian")))
}

fn debian_rust(sh: &Shell, system: &System) -> Result<PathBuf> {
    system.require(sh, &[("libLLVM 22", "libllvm22")])?;
    let root = project::tool_cache()?.join("rustc-web");
    if !root.exists() {
        let shared = system.dependency(sh, "libstd-rust-web-dev", "libstd-rust-web-")?;
        system.unpack(sh, &["rustc-web", "rust-web-src", "libstd-rust-web-dev", &shared], &root)?;
    }
    Ok(root.join("usr"))
}

/// The name of Cargo's variable for one of a target's settings, such as `RUNNER`.
pub fn variable(target: &str, setting: &str) -> String {
    format!("CARGO_TARGET_{}_{setting}", target.to_uppercase().replace('-', "_"))
}
