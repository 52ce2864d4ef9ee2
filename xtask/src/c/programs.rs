//! Programs that are built against an installation, with `pkg-config`.

use std::collections::HashMap;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use squares_catalogue::{Case, Value, Visitor, visit_all};
use xshell::{Shell, cmd};

use super::install::WARNINGS;
use crate::{manual, project};

const SANITIZED: &str = "-g -fsanitize=address,undefined -fno-sanitize-recover=all";
const FORTRAN: &str = "gfortran -std=f2018 -Wno-compare-reals";

pub fn test(sh: &Shell, prefix: &Path) -> Result<()> {
    let home = &use_installation(sh, prefix);
    let run = |compiler: &str, source: &str| {
        build(sh, compiler, &home.join(source))?;
        anyhow::Ok(cmd!(sh, "./program").read()?)
    };
    for compiler in ["gcc", "clang"] {
        let strict = &format!("{compiler} -std=c99 -Wconversion -Wshadow {SANITIZED}");
        check_digests(&run(strict, "tests/values.c")?)?;
        run(strict, "tests/refusals.c")?;
        cmd!(sh, "./program with-a-bad-backend").env("SQUARES_BACKEND", "avx3").run()?;
    }
    // Linking with this option makes the whole process flush subnormals.
    check_digests(&run("gcc -O2 -ffast-math", "tests/values.c")?)?;
    check_digests(&run("gcc -static", "tests/values.c")?)?;
    for compiler in ["g++ -std=c++17", "clang++ -std=c++20"] {
        check_digests(&run(&format!("{compiler} -Wshadow {SANITIZED}"), "tests/values.cpp")?)?;
    }
    for options in ["-O2", "-fcheck=bounds,pointer -ffpe-trap=invalid,zero,overflow"] {
        check_digests(&run(&format!("{FORTRAN} {options}"), "tests/values.f90")?)?;
    }
    let stopped = cmd!(sh, "./program without-stat").ignore_status().output()?;
    let says_why = String::from_utf8_lossy(&stopped.stderr).contains("`std_dev` must be");
    ensure!(
        says_why && !stopped.status.success(),
        "without `stat`, a refusal must stop and say why"
    );
    println!("{}", run("gcc -std=c99 -O2 -fopenmp", "examples/openmp.c")?);

    let inline_only = home.join("tests/inline_only.c");
    cmd!(sh, "gcc {WARNINGS...} -I{prefix}/include {inline_only} -o program").run()?;
    cmd!(sh, "./program").run()?;
    opening_examples(sh, home)?;
    examples(sh)
}

pub fn bench(sh: &Shell, prefix: &Path) -> Result<()> {
    let home = use_installation(sh, prefix);
    let (manifest, target_dir) = (home.join("Cargo.toml"), project::target_dir());
    cmd!(sh, "cargo build --release --example rust_loops --manifest-path {manifest} --target-dir {target_dir}").run()?;
    sh.copy_file(target_dir.join("release/examples/librust_loops.so"), prefix.join("lib"))?;
    build(sh, "gcc -O2 -Wl,--no-as-needed -lrust_loops", &home.join("benchmarks/compare.c"))?;
    Ok(cmd!(sh, "./program").run()?)
}

/// Returns where the programs' sources are.
fn use_installation(sh: &Shell, prefix: &Path) -> std::path::PathBuf {
    sh.set_var("PKG_CONFIG_PATH", prefix.join("lib/pkgconfig"));
    sh.set_var("LD_LIBRARY_PATH", prefix.join("lib"));
    project::root().join("bindings/c")
}

/// Builds `./program`.
fn build(sh: &Shell, compiler: &str, source: &Path) -> Result<()> {
    let package = if compiler.starts_with(FORTRAN) { "squares-fortran" } else { "squares" };
    let linking = compiler.contains("-static").then_some("--static");
    let flags = cmd!(sh, "pkg-config --cflags --libs {linking...} {package}").read()?;
    let (mut options, flags) = (compiler.split(' '), flags.split_whitespace());
    let compiler = options.next().context("no compiler")?;
    Ok(cmd!(sh, "{compiler} {options...} {WARNINGS...} {source} {flags...} -lm -o program")
        .run()?)
}

/// Each header, and the module, opens with a few indented statements in a comment.
fn opening_examples(sh: &Shell, home: &Path) -> Result<()> {
    let c = ["#include <squares.h>\n#include <stdio.h>\nint main(void) {", "}"];
    let cpp = ["#include <squares.hpp>\n#include <vector>\nint main() {", "}"];
    let fortran = ["use iso_fortran_env\nuse squares\nimplicit none", "end"];
    for (file, indent, [start, end], compiler, source) in [
        ("include/squares.h", "//     ", c, "gcc -std=c99", "example.c"),
        ("include/squares.hpp", "//     ", cpp, "g++ -std=c++17", "example.cpp"),
        ("fortran/squares.f90", "!     ", fortran, FORTRAN, "example.f90"),
    ] {
        let text = sh.read_file(home.join(file))?;
        let lines: Vec<_> = text.lines().filter_map(|line| line.strip_prefix(indent)).collect();
        ensure!(!lines.is_empty(), "{file} has no example");
        sh.write_file(source, format!("{start}\n{}\n{end}\n", lines.join("\n")))?;
        build(sh, compiler, Path::new(source))?;
        let refusal = cmd!(sh, "./program").read()?;
        ensure!(refusal.is_empty(), "the example in {file} says: {refusal}");
    }
    Ok(())
}

/// Each example in the manual is a whole program.
fn examples(sh: &Shell) -> Result<()> {
    let page = sh.read_file(project::root().join("docs/c.md"))?;
    let languages =
        [("c", "c", "gcc -std=c99"), ("cpp", "cpp", "g++ -std=c++17"), ("fortran", "f90", FORTRAN)];
    let mut outputs = Vec::new();
    for (language, extension, compiler) in languages {
        for example in manual::blocks(sh, "docs/c.md", language)? {
            let source = Path::new("example").with_extension(extension);
            sh.write_file(&source, example)?;
            build(sh, compiler, &source)?;
            outputs.push(cmd!(sh, "./program").read()?);
        }
    }
    for output in outputs {
        ensure!(
            page.contains(&format!("`{output}`")),
            "the manual does not give the output `{output}`"
        );
    }
    Ok(())
}

/// Each line is the name of a case in the catalogue, a colon, and the digest of its values in hex.
fn check_digests(output: &str) -> Result<()> {
    #[derive(Default)]
    struct Frozen(HashMap<&'static str, u64>);

    impl Visitor for Frozen {
        fn visit<T: Value>(&mut self, case: Case, _: impl Sized) {
            self.0.insert(case.name, case.frozen);
        }
    }

    let mut frozen = Frozen::default();
    visit_all(&mut frozen);
    ensure!(!output.is_empty(), "the program gave no digests");
    for line in output.lines() {
        let (name, digest) =
            line.rsplit_once(": ").with_context(|| format!("not a digest: {line}"))?;
        let digest = u64::from_str_radix(digest, 16)?;
        ensure!(frozen.0.get(name) == Some(&digest), "{name} does not have its frozen values");
    }
    println!("{} digests are the frozen ones", output.lines().count());
    Ok(())
}
