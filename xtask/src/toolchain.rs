//! Cargo for another target.
//!
//! If the usual compiler lacks the target, Debian's `rustc-web` stands in, because that comes with
//! the standard library's source. It is unpacked in the tool cache, and each target's library is
//! built once and put where that compiler looks for it.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde_json::Value;
use xshell::{Cmd, Shell, cmd};

use crate::system::System;
use crate::{lock, project};

/// Which standard library a build needs.
#[derive(Clone, Copy)]
pub enum Library {
    Core,
    /// Built as all of `std` is, so that one build serves both.
    Alloc,
    Std,
}

/// `cargo SUBCOMMAND --target TARGET`.
pub fn cargo<'a>(
    sh: &'a Shell,
    system: &System,
    subcommand: &str,
    target: &str,
    library: Library,
) -> Result<Cmd<'a>> {
    let command =
        cmd!(sh, "cargo {subcommand} --target {target}").env("CARGO_PROFILE_DEV_DEBUG", "false");
    let Some(root) = stand_in(sh, system, target)? else { return Ok(command) };
    let _turn = lock::hold(target)?;
    if !root.join("lib/rustlib").join(target).join("lib").exists() {
        build_library(&root, target, library)
            .with_context(|| format!("cannot build the standard library for {target}"))?;
    }
    // Apart, or the two compilers would keep rebuilding each other's work.
    Ok(command.envs(compiler(&root)?).env("CARGO_TARGET_DIR", project::target_dir().join("debian")))
}

/// The root of Debian's compiler, fetched if need be, unless the usual one has the target.
pub fn stand_in(sh: &Shell, system: &System, target: &str) -> Result<Option<PathBuf>> {
    if Path::new(&cmd!(sh, "rustc --print target-libdir --target {target}").read()?).exists() {
        return Ok(None);
    }
    debian_rust(sh, system).map(Some).with_context(|| {
        format!("{target} needs `rustup target add {target}`, or else Debian's compiler")
    })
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

/// The variables that make Cargo use the compiler under `root`.
fn compiler(root: &Path) -> Result<[(&'static str, OsString); 2]> {
    let libraries = std::env::join_paths([root.join("lib/x86_64-linux-gnu"), root.join("lib")])?;
    Ok([("RUSTC", root.join("bin/rustc").into()), ("LD_LIBRARY_PATH", libraries)])
}

/// Has Cargo build it for an empty crate, and keeps what that made. It appears only when complete.
fn build_library(root: &Path, target: &str, library: Library) -> Result<()> {
    let sh = &Shell::new()?;
    let home = sh.create_dir(root.join("lib/rustlib").join(target))?;
    let work = sh.create_dir(home.join("partial"))?;
    sh.change_dir(&work);
    compiler(root)?.into_iter().for_each(|(name, value)| sh.set_var(name, value));
    sh.set_var("RUSTC_BOOTSTRAP", "1");
    sh.write_file("Cargo.toml", "[package]\nname = 'empty'\nedition = '2024'\n[workspace]\n")?;
    sh.write_file("src/lib.rs", "#![no_std]\n")?;

    let crates = match library {
        Library::Core => "core",
        Library::Alloc | Library::Std => "std,test",
    };
    // Nothing links for macOS without Apple's SDK, so its types are enough.
    let (subcommand, kept) = match target.contains("-apple-") {
        true => ("check", &["rmeta"][..]),
        false => ("build", &["rlib", "rmeta"][..]),
    };
    // Only NEON's machine code is read, and it must be what users get.
    let level = if target.starts_with("aarch64") { "3" } else { "0" };
    let messages = cmd!(sh, "cargo {subcommand} --release --target {target} -Zbuild-std={crates}")
        // The default adds backtraces, which need debug information.
        .arg("-Zbuild-std-features=panic-unwind")
        .args(["--quiet", "--target-dir=target", "--message-format=json-render-diagnostics"])
        .env("CARGO_PROFILE_RELEASE_OPT_LEVEL", level)
        .env("CARGO_ENCODED_RUSTFLAGS", "")
        .read()?;

    let built = sh.create_dir("lib")?;
    for line in messages.lines() {
        let message: Value = serde_json::from_str(line)?;
        let files = message["filenames"].as_array().into_iter().flatten();
        for file in files.filter_map(Value::as_str).map(Path::new) {
            let is_kept = file.extension().is_some_and(|end| kept.iter().any(|kept| end == *kept));
            if is_kept && file.starts_with(work.join("target").join(target)) {
                sh.copy_file(file, &built)?;
            }
        }
    }
    if target.ends_with("-windows-gnu") {
        // Every program links these two, which Cargo does not build.
        let sources = root.join("lib/rustlib/src/rust/library/rtstartup");
        for name in ["rsbegin", "rsend"] {
            cmd!(sh, "{root}/bin/rustc --target {target} --emit=obj={built}/{name}.o")
                .arg(sources.join(name).with_extension("rs"))
                .run()?;
        }
    }
    fs::rename(built, home.join("lib"))?;
    Ok(sh.remove_path(work)?)
}

/// The name of Cargo's variable for one of a target's settings, such as `RUNNER`.
pub fn variable(target: &str, setting: &str) -> String {
    format!("CARGO_TARGET_{}_{setting}", target.to_uppercase().replace('-', "_"))
}
