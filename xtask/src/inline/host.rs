//! The header on CPUs, under each compiler and the flags that could change its bits.

use std::env::consts::ARCH;

use anyhow::{Context, Result, ensure};
use xshell::{Cmd, cmd};

use super::calls::Kind;
use super::suite::{Subnormals, Suite, source};
use crate::project;
use crate::system::System;

pub const WARNINGS: [&str; 7] =
    ["-Wall", "-Wextra", "-pedantic", "-Wconversion", "-Wshadow", "-Wdouble-promotion", "-Werror"];

const ALL: &[Kind] = &[Kind::Vector, Kind::Digest, Kind::Random, Kind::Literal];
const QUICK: &[Kind] = &[Kind::Vector, Kind::Random];

pub fn test(suite: &Suite, system: &System) -> Result<()> {
    let sh = suite.sh;
    system.require(sh, &["gcc", "g++", "clang"].map(|tool| (tool, tool)))?;
    let intel_syntax = if ARCH == "x86_64" { " -masm=intel" } else { "" };
    for (compiler, kinds) in [
        ("gcc -std=c99 -O2", ALL),
        ("gcc -O3 -march=native -ffast-math", ALL),
        ("clang -std=c99 -O2", QUICK),
        ("clang -O3 -march=native -ffast-math", ALL),
        (&format!("g++ -x c++ -std=c++11 -O2 -march=native{intel_syntax}"), QUICK),
        ("clang++ -x c++ -std=c++20 -O2 -march=native -ffast-math -DSQI_PORTABLE", QUICK),
    ] {
        run(suite, compiler, "env", kinds)?;
    }
    every_line_runs(suite)?;
    a_missing_guard_shows(suite)?;
    hopeless_flags_are_refused(suite)
}

pub fn test_aarch64(suite: &Suite, system: &System) -> Result<()> {
    if ARCH == "aarch64" {
        println!("this CPU is AArch64, so nothing is emulated");
        return Ok(());
    }
    let needs = [
        ("clang", "clang"),
        ("qemu-aarch64", "qemu-user"),
        ("aarch64-linux-gnu-gcc", "gcc-aarch64-linux-gnu"),
        ("/usr/aarch64-linux-gnu/lib/crt1.o", "libc6-dev-arm64-cross"),
    ];
    system.require(suite.sh, &needs)?;
    for compiler in [
        "aarch64-linux-gnu-gcc -static -O2",
        "aarch64-linux-gnu-gcc -static -O3 -ffast-math -mlow-precision-div",
        "clang --target=aarch64-linux-gnu -static -O3 -ffast-math",
    ] {
        run(suite, compiler, "qemu-aarch64", QUICK)?;
    }
    Ok(())
}

/// The library's functions of one value take the same calls, beside the header in one program.
pub fn test_library(suite: &Suite) -> Result<()> {
    let (sh, manifest) = (suite.sh, project::root().join("Cargo.toml"));
    let target = project::target_dir();
    cmd!(sh, "cargo build --quiet --locked --package squares-c --manifest-path {manifest} --target-dir {target}").run()?;
    let library = target.join("debug/libsquares_c.a");
    compile(suite, "gcc -std=c99 -DFROM_LIBRARY")
        .arg(library)
        .args(["-lpthread", "-ldl", "-lm"])
        .run()?;
    suite.check("the library", cmd!(sh, "./host"), QUICK, Subnormals::Kept)
}

fn compile<'a>(suite: &Suite<'a>, compiler: &str) -> Cmd<'a> {
    let (compiler, options) = compiler.split_once(' ').unwrap_or((compiler, ""));
    let (options, includes) = (options.split_whitespace(), suite.includes());
    let program = source("tests/inline/host.c");
    cmd!(suite.sh, "{compiler} {options...} {WARNINGS...} {includes...} {program} -lm -o host")
        .quiet()
}

fn run(suite: &Suite, compiler: &str, launcher: &str, kinds: &[Kind]) -> Result<()> {
    let literals = kinds.contains(&Kind::Literal).then_some("-DWITH_LITERALS");
    compile(suite, compiler).args(literals).run()?;
    suite.check(
        compiler,
        cmd!(suite.sh, "{launcher} ./host keep-subnormals"),
        kinds,
        Subnormals::Kept,
    )?;
    if compiler.contains("-ffast-math") {
        suite.check(compiler, cmd!(suite.sh, "{launcher} ./host"), QUICK, Subnormals::Flushed)?;
    }
    Ok(())
}

/// So the calls reach every slow path, and none has undefined behaviour.
fn every_line_runs(suite: &Suite) -> Result<()> {
    let sanitizers = "-fsanitize=undefined,float-cast-overflow -fno-sanitize-recover=all";
    run(
        suite,
        &format!("gcc -DSQI_PORTABLE --coverage -fkeep-inline-functions {sanitizers}"),
        "env",
        QUICK,
    )?;
    let sh = suite.sh;
    let is_counts = |file: &std::path::PathBuf| file.extension().is_some_and(|end| end == "gcda");
    let counts = sh.read_dir(".")?.into_iter().find(is_counts).context("gcc wrote no counts")?;
    let listing = cmd!(sh, "gcov --stdout {counts}").read()?;
    let (mut file, mut reached) = ("", 0);
    for line in listing.lines() {
        file = line.split_once("0:Source:").map_or(file, |(_, name)| name);
        let count = line.split(':').next().unwrap_or_default().trim();
        if file.contains("include/squares_inline") {
            ensure!(count != "#####", "no call reaches this line of {file}:\n{line}");
            reached += usize::from(count != "-");
        }
    }
    ensure!(reached > 0, "gcov lists no line of the header");
    println!("the calls reach all {reached} lines");
    Ok(())
}

/// A copy of the header that lets one multiply fuse must fail, or these tests would show nothing.
fn a_missing_guard_shows(suite: &Suite) -> Result<()> {
    let (sh, header) = (suite.sh, source("include"));
    if !cmd!(sh, "gcc -march=native -dM -E -x c /dev/null").read()?.contains("__FP_FAST_FMA") {
        println!("this CPU cannot fuse, so no guard is broken on purpose");
        return Ok(());
    }
    cmd!(sh, "cp -R {header} broken").quiet().run()?;
    let part = "broken/squares_inline/arithmetic.h";
    let (guarded, bare) = ("sqi_add(sqi_mul(x, scale), shift)", "x * scale + shift");
    sh.write_file(part, sh.read_file(part)?.replace(guarded, bare))?;
    compile(suite, "gcc -Ibroken -O2 -march=native").run()?;
    let wrong = suite.count_wrong(cmd!(sh, "./host"))?;
    ensure!(wrong > 0, "without one of its guards, the header still passes");
    println!("without one of its guards, the header gets {wrong} of the test vectors wrong");
    Ok(())
}

fn hopeless_flags_are_refused(suite: &Suite) -> Result<()> {
    let x87 = (ARCH == "x86_64").then_some(("-mfpmath=387", "on the x87"));
    let header = source("include/squares_inline.h");
    for (flag, reason) in
        x87.into_iter().chain([("-fsingle-precision-constant", "double_precision_constants")])
    {
        let output =
            cmd!(suite.sh, "gcc {flag} -fsyntax-only {header}").ignore_status().output()?;
        let says_why = String::from_utf8_lossy(&output.stderr).contains(reason);
        ensure!(says_why && !output.status.success(), "{flag} is not refused with its reason");
    }
    Ok(())
}
