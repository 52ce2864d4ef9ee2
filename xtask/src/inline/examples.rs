//! The manual's examples, against the header as a user without Rust gets it.

use std::path::Path;

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use super::host::WARNINGS;
use super::suite::source;
use super::{opencl, packages};
use crate::manual;
use crate::system::System;

const PAGE: &str = "docs/inline.md";

pub fn test(sh: &Shell, system: &System) -> Result<()> {
    system.require(sh, &["cmake", "make", "pkg-config"].map(|tool| (tool, tool)))?;
    opencl::require_pocl(sh, system)?;
    let (project, prefix) = (source(""), &sh.current_dir().join("prefix"));
    // As if its search for Cargo had failed.
    let options = ["-DSQUARES_CARGO=", "-DCMAKE_INSTALL_LIBDIR=lib"];
    let warning =
        cmd!(sh, "cmake -S {project} -B build {options...}").ignore_stdout().read_stderr()?;
    ensure!(warning.contains("found no Cargo"), "without Cargo, CMake must say what it leaves out");
    cmd!(sh, "cmake --build build").read()?;
    cmd!(sh, "cmake --install build --prefix {prefix}").read()?;

    sh.write_file("example.c", manual::blocks(sh, PAGE, "c")?.concat())?;
    // Git gives the last commit, not the working tree.
    sh.write_file("fetch.cmake", manual::blocks(sh, PAGE, "cmake")?.concat())?;
    let mut outputs = vec![
        consumer(sh, "finds", "CMAKE_PREFIX_PATH", prefix)?,
        consumer(sh, "fetches", "FETCH_SCRIPT", &sh.current_dir().join("fetch.cmake"))?,
    ];

    let _installed = sh.push_env("PKG_CONFIG_PATH", prefix.join("lib/pkgconfig"));
    let directory = cmd!(sh, "pkg-config --variable=includedir squares-inline").read()?;
    let python = packages::python_with(sh, "pyopencl", &["pyopencl==2026.1.5"])?;
    let script = manual::blocks(sh, PAGE, "python")?.concat();
    outputs
        .push(cmd!(sh, "{python} -c {script} {directory}").env("PYOPENCL_NO_CACHE", "1").read()?);

    let page = sh.read_file(source("../..").join(PAGE))?;
    for output in outputs {
        ensure!(
            page.contains(&format!("`{output}`")),
            "{PAGE} does not give the output `{output}`"
        );
    }
    opening_example(sh)?;
    println!("the header installs without Rust, and the manual's examples run");
    Ok(())
}

/// Builds `example.c` in a user's CMake project, and returns what it prints.
fn consumer(sh: &Shell, build: &str, variable: &str, path: &Path) -> Result<String> {
    let (project, example) = (source("tests/inline"), sh.current_dir().join("example.c"));
    cmd!(sh, "cmake -S {project} -B {build} -DEXAMPLE={example} -D{variable}={path}").read()?;
    let log = cmd!(sh, "cmake --build {build}").read()?;
    ensure!(!log.contains("squares_cargo"), "the header's target built the library");
    Ok(cmd!(sh, "./{build}/example").read()?)
}

/// The header opens with a few indented statements in a comment.
fn opening_example(sh: &Shell) -> Result<()> {
    let header = sh.read_file(source("include/squares_inline.h"))?;
    let body: String = header.lines().filter_map(|line| line.strip_prefix("//     ")).collect();
    let includes = "#include <squares_inline.h>\n#include <stdio.h>";
    sh.write_file("opening.c", format!("{includes}\nint main(void) {{ {body} }}\n"))?;
    let flags = cmd!(sh, "pkg-config --cflags squares-inline").read()?;
    let flags = flags.split_whitespace();
    cmd!(sh, "cc -std=c99 {WARNINGS...} {flags...} opening.c -o opening").quiet().run()?;
    let kick = cmd!(sh, "./opening").read()?;
    ensure!(kick.parse().is_ok_and(f64::is_finite), "the header's example prints `{kick}`");
    Ok(())
}
