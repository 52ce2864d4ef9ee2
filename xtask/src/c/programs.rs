//! The programs in `bindings/c`, and how each is built and run.

use anyhow::{Result, ensure};
use xshell::cmd;

use super::place::{FORTRAN, Place, WARNINGS, source};
use super::vectors::{self, Language};
use crate::project;

const SANITIZED: &str = "-g -fsanitize=address,undefined -fno-sanitize-recover=all";
const CHECKED_FORTRAN: &str = "-fcheck=bounds,pointer -ffpe-trap=invalid,zero,overflow";

/// Builds the program of the test vectors, with one compiler for it and one for the adapters.
fn build_vectors(place: &Place, language: Language, c: &str, own: &str) -> Result<()> {
    let Place { sh, prefix } = place;
    vectors::write(sh, language, &sh.current_dir())?;
    let (program, mut options) = (source("tests/vectors/vectors.c"), c.split_whitespace());
    let compiler = options.next().unwrap_or(c);
    cmd!(sh, "{compiler} {options...} -std=c99 {WARNINGS...} -I. -I{prefix}/include -c {program}")
        .run()?;
    let adapters = source("tests/vectors/adapters").with_extension(language.extension());
    place.build(&format!("{own} -I."), &[adapters, "vectors.o".into()])
}

fn run_vectors(place: &Place, language: Language, c: &str, own: &str) -> Result<()> {
    build_vectors(place, language, c, own)?;
    Ok(cmd!(place.sh, "./program").run()?)
}

pub fn in_c(place: &Place, compiler: &str) -> Result<()> {
    let strict = &format!("{compiler} -std=c99 -Wconversion -Wshadow {SANITIZED}");
    place.run(strict, source("tests/values.c"))?;
    vectors::write_rows(&place.sh)?;
    place.run(&format!("{strict} -O1 -I."), source("tests/vectors/rows.c"))?;
    place.run(strict, source("tests/refusals.c"))?;
    cmd!(place.sh, "./program with-a-bad-backend").env("SQUARES_BACKEND", "avx3").run()?;
    vectors_on_each_backend(place, &format!("{strict} -O1"))
}

pub fn vectors_on_each_backend(place: &Place, compiler: &str) -> Result<()> {
    // The program's own check of the rounding needs exact arithmetic. Linking with the option is
    // what makes the whole process flush subnormals.
    build_vectors(place, Language::C, &compiler.replace("-ffast-math", ""), compiler)?;
    Ok(cmd!(place.sh, "./program on-each-backend").run()?)
}

pub fn in_cpp(place: &Place, c: &str, cpp: &str) -> Result<()> {
    let strict = &format!("{cpp} -Wshadow -Wconversion {SANITIZED}");
    place.run(strict, source("tests/values.cpp"))?;
    run_vectors(place, Language::Cpp, &format!("{c} -O1 {SANITIZED}"), strict)
}

pub fn cpp_ranges(place: &Place, compiler: &str) -> Result<()> {
    let eigen = cmd!(place.sh, "pkg-config --cflags eigen3").read()?.replace("-I", "-isystem");
    let strict = format!("{compiler} -Wshadow -Wconversion -fsanitize=address {eigen}");
    place.run(&strict, source("tests/ranges.cpp")).map(drop)
}

pub fn old_cpp(place: &Place) -> Result<()> {
    let header = place.prefix.join("include/squares.hpp");
    let output =
        cmd!(place.sh, "g++ -std=c++14 -fsyntax-only {header}").ignore_status().output()?;
    let said = String::from_utf8_lossy(&output.stderr);
    let is_clear = said.contains("needs C++17") && said.matches("error:").count() == 1;
    ensure!(is_clear, "under C++14 the header must say what it needs, and no more:\n{said}");
    Ok(())
}

pub fn in_fortran(place: &Place) -> Result<()> {
    for options in ["-O2", CHECKED_FORTRAN] {
        place.run(&format!("{FORTRAN} {options}"), source("tests/sections.f90"))?;
        place.run(&format!("{FORTRAN} {options} -fopenmp"), source("tests/values.f90"))?;
    }
    let stopped = cmd!(place.sh, "./program without-stat").ignore_status().output()?;
    let says_why = String::from_utf8_lossy(&stopped.stderr).contains("`std_dev` must be");
    ensure!(
        says_why && !stopped.status.success(),
        "without `stat`, a refusal must stop and say why"
    );
    let lenient = format!("{FORTRAN} {CHECKED_FORTRAN} -Wno-unused-dummy-argument");
    run_vectors(place, Language::Fortran, "gcc -O1", &lenient)
}

pub fn beside_rust(place: &Place) -> Result<()> {
    let Place { sh, prefix } = place;
    let (other, program) = (source("tests/beside_rust.rs"), source("tests/beside_rust.c"));
    cmd!(sh, "rustc --edition 2024 --crate-type staticlib -O -Clto {other} -o other.a").run()?;
    // Any Rust library has a `cbrt` of its own, so libm has to come before that one.
    let libraries = ["-lm", "other.a", "-lpthread", "-ldl"];
    cmd!(sh, "gcc {WARNINGS...} -I{prefix}/include {program} {prefix}/lib/libsquares.a {libraries...} -o program").run()?;
    cmd!(sh, "./program").run()?;
    let from_elsewhere = cmd!(sh, "nm --undefined-only --just-symbols program").read()?;
    for function in ["cbrt", "fmod", "sqrt"] {
        let is_from_libm = from_elsewhere.contains(&format!("\n{function}@"));
        ensure!(is_from_libm, "the static library replaces libm's {function}");
    }
    Ok(())
}

pub fn in_openmp(place: &Place) -> Result<()> {
    println!("{}", place.run("gcc -std=c99 -O2 -fopenmp", source("examples/openmp.c"))?);
    Ok(())
}

pub fn without_linking(place: &Place) -> Result<()> {
    let (Place { sh, prefix }, program) = (place, source("tests/inline_only.c"));
    cmd!(sh, "gcc {WARNINGS...} -I{prefix}/include {program} -o program").run()?;
    Ok(cmd!(sh, "./program").run()?)
}

pub fn bench(place: &Place) -> Result<()> {
    let Place { sh, prefix } = place;
    let (manifest, target_dir) = (source("Cargo.toml"), project::target_dir());
    cmd!(sh, "cargo build --release --example rust_loops --manifest-path {manifest} --target-dir {target_dir}").run()?;
    sh.copy_file(target_dir.join("release/examples/librust_loops.so"), prefix.join("lib"))?;
    let compiler = "g++ -std=c++17 -O3 -march=native -Wl,--no-as-needed -lrust_loops";
    place.build(compiler, &[source("benchmarks/compare.cpp")])?;
    Ok(cmd!(sh, "./program").run()?)
}
