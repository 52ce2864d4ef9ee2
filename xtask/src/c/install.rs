//! Building and installing with CMake.
//!
//! Cargo's build is the slow part, so it is done once. It goes in the checkout's target directory,
//! and each copy of a file keeps the time of the original, by which Cargo judges it.

use std::fs::File;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use xshell::{Shell, cmd};

use super::place::{WARNINGS, source};
use crate::{manual, project};

/// Two installations from a copy of the checkout.
pub struct Installed {
    pub prefix: PathBuf,
    pub without_fortran: PathBuf,
}

fn cargo_option() -> String {
    format!("-DSQUARES_CARGO_TARGET_DIR={}", project::target_dir().display())
}

fn copy_checkout(sh: &Shell, to: &Path) -> Result<()> {
    let _checkout = sh.push_dir(project::root());
    for file in cmd!(sh, "git ls-files --cached --others --exclude-standard").read()?.lines() {
        if sh.path_exists(file) {
            sh.write_file(to.join(file), sh.read_binary_file(file)?)?;
            let modified = project::root().join(file).metadata()?.modified()?;
            File::options().write(true).open(to.join(file))?.set_modified(modified)?;
        }
    }
    Ok(())
}

/// Follows the manual, and then deletes the copy and its builds.
pub fn from_a_copy(outside: &Path) -> Result<Installed> {
    let (sh, copy) = (&Shell::new()?, &outside.join("source"));
    copy_checkout(sh, copy)?;
    sh.change_dir(copy);
    let [configure, build, install] = &manual::commands(sh, "docs/c.md")?[..] else {
        bail!("the manual no longer installs in three commands");
    };
    sh.set_var("CMAKE_EXPORT_COMPILE_COMMANDS", "ON");
    let follow = |fortran: &str, prefix: &Path| {
        sh.remove_path("build")?;
        let options = ["-DCMAKE_INSTALL_LIBDIR=lib", fortran];
        manual::command(sh, configure)?.args(options).arg(cargo_option()).run()?;
        manual::command(sh, build)?.run()?;
        // All but the manual's own prefix, which is the last word.
        manual::command(sh, &install[..install.len() - 1])?.arg(prefix).ignore_stdout().run()?;
        anyhow::Ok(())
    };
    let (prefix, without_fortran) = (outside.join("prefix"), outside.join("without-fortran"));
    follow("-DCMAKE_Fortran_COMPILER=NOTFOUND", &without_fortran)?;
    ensure!(!without_fortran.join("lib/libsquares_fortran.a").exists(), "Fortran is not optional");
    follow(&format!("-DCMAKE_Fortran_FLAGS=-std=f2018 {}", WARNINGS.join(" ")), &prefix)?;
    let commands = sh.read_file("build/compile_commands.json")?;
    ensure!(commands.contains(" -O2 "), "the manual's commands do not optimise the Fortran module");
    sh.remove_path(copy)?;
    Ok(Installed { prefix, without_fortran })
}

/// A user's CMake project finds an installation.
pub fn find(sh: &Shell, prefix: &Path, with_fortran: bool) -> Result<()> {
    let prefix = prefix.display();
    configure(
        sh,
        &[format!("-DCMAKE_PREFIX_PATH={prefix}"), format!("-DWITH_FORTRAN={with_fortran}")],
    )?;
    build_and_test(sh)
}

/// A user's CMake project fetches the source, as the manual says.
pub fn fetch(sh: &Shell) -> Result<()> {
    let script = sh.current_dir().join("fetch.cmake");
    sh.write_file(&script, manual::blocks(sh, "docs/c.md", "cmake")?.concat())?;
    let debug = "-DCMAKE_BUILD_TYPE=Debug".to_owned();
    configure(sh, &[format!("-DFETCH_SCRIPT={}", script.display()), cargo_option(), debug])?;
    // Git gave the last commit. This brings it up to the working tree, whose build is done.
    copy_checkout(sh, &sh.current_dir().join("build/_deps/squares-src"))?;
    build_and_test(sh)
}

fn configure(sh: &Shell, options: &[String]) -> Result<()> {
    let consumer = source("tests/consumer");
    Ok(cmd!(sh, "cmake -S {consumer} -B build {options...}").ignore_stdout().run()?)
}

/// The programs must find the library by themselves.
fn build_and_test(sh: &Shell) -> Result<()> {
    cmd!(sh, "cmake --build build").ignore_stdout().run()?;
    let test = cmd!(sh, "ctest --test-dir build --output-on-failure --no-tests=error");
    Ok(test.env_remove("LD_LIBRARY_PATH").run()?)
}
