//! Building and installing with CMake.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use xshell::{Shell, cmd};

use crate::{manual, project};

pub const WARNINGS: [&str; 4] = ["-Wall", "-Wextra", "-pedantic", "-Werror"];

/// Builds in a copy of the checkout, and then deletes both trees. Returns the prefix, and leaves the
/// shell outside the checkout.
pub fn from_a_copy(sh: &Shell, outside: &Path) -> Result<PathBuf> {
    let trees = &outside.join("trees");
    let source = &trees.join("source");
    for file in cmd!(sh, "git ls-files --cached --others --exclude-standard").read()?.lines() {
        if sh.path_exists(file) {
            sh.write_file(source.join(file), sh.read_binary_file(file)?)?;
        }
    }
    sh.change_dir(source);
    // These builds share Cargo's, which is the slow part.
    let cargo_dir = &format!("-DSQUARES_CARGO_TARGET_DIR={}", trees.join("cargo").display());
    let strict = &format!("-DCMAKE_Fortran_FLAGS=-std=f2018 -O2 {}", WARNINGS.join(" "));

    let (prefix, without_fortran) = (outside.join("prefix"), trees.join("without-fortran"));
    let [configure, build, install] = &manual::commands(sh, "docs/c.md")?[..] else {
        bail!("the manual no longer installs in three commands");
    };
    for (fortran, prefix) in
        [(strict.as_str(), &prefix), ("-DCMAKE_Fortran_COMPILER=NOTFOUND", &without_fortran)]
    {
        let options = ["-DCMAKE_INSTALL_LIBDIR=lib", cargo_dir, fortran];
        manual::command(sh, configure)?.args(options).run()?;
        manual::command(sh, build)?.run()?;
        // All but the manual's own prefix, which is the last word.
        manual::command(sh, &install[..install.len() - 1])?.arg(prefix).run()?;
        sh.remove_path("build")?;
    }
    ensure!(!without_fortran.join("lib/libsquares_fortran.a").exists(), "Fortran is not optional");
    let found_in = |prefix: &Path| format!("-DCMAKE_PREFIX_PATH={}", prefix.display());
    consumer(sh, "finds-c-only", &[&found_in(&without_fortran), "-DWITH_FORTRAN=OFF"])?;
    // Git gives the last commit, not the working tree.
    let fetch = source.join("fetch.cmake");
    sh.write_file(&fetch, manual::blocks(sh, "docs/c.md", "cmake")?.concat())?;
    consumer(sh, "fetches", &[&format!("-DFETCH_SCRIPT={}", fetch.display()), cargo_dir])?;

    sh.change_dir(outside);
    sh.remove_path(trees)?;
    consumer(sh, "finds", &[&found_in(&prefix)])?;
    check_shared_library(sh, &prefix)?;
    Ok(prefix)
}

/// Builds and runs a user's CMake project.
fn consumer(sh: &Shell, build: &str, options: &[&str]) -> Result<()> {
    let source = project::root().join("bindings/c/tests/consumer");
    cmd!(sh, "cmake -S {source} -B {build} {options...}").run()?;
    cmd!(sh, "cmake --build {build}").run()?;
    Ok(cmd!(sh, "ctest --test-dir {build} --output-on-failure --no-tests=error").run()?)
}

/// It has its version, and exports the header's functions and no others.
fn check_shared_library(sh: &Shell, prefix: &Path) -> Result<()> {
    let library = &prefix.join("lib/libsquares.so");
    ensure!(
        cmd!(sh, "readelf --dynamic {library}").read()?.contains("[libsquares.so.1]"),
        "no soname"
    );
    let header = sh.read_file(prefix.join("include/squares.h"))?;
    for symbol in cmd!(sh, "nm --dynamic --defined-only --just-symbols {library}").read()?.lines() {
        let is_declared = symbol.starts_with("squares_") && header.contains(&format!("{symbol}("));
        ensure!(is_declared, "the library exports {symbol}");
    }
    Ok(())
}
