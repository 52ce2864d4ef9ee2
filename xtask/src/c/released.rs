//! Programs that were written against the release still build, and give the same values.

use anyhow::{Context, Result, ensure};
use squares_catalogue::vectors;
use xshell::cmd;

use super::place::{FORTRAN, Place};
use super::symbols;
use crate::project;
use crate::project::RELEASE;

fn take(place: &Place, file: &str) -> Result<String> {
    let (root, name) = (project::root(), file.rsplit('/').next().unwrap_or(file));
    let text = cmd!(place.sh, "git -C {root} show {RELEASE}:bindings/c/{file}").read()?;
    place.sh.write_file(name, format!("{text}\n"))?;
    Ok(text)
}

/// Each function links, with the type that it had. C refuses a second declaration that differs.
pub fn functions(place: &Place) -> Result<()> {
    let header = take(place, "include/squares.h")?;
    let (names, declarations): (Vec<_>, String) = symbols::declarations(&header).unzip();
    ensure!(names.contains(&"squares_draw_weighted"), "the release's header was misread");
    let uses: String = names.iter().map(|name| format!("(void (*)(void)){name},\n")).collect();
    let program = format!(
        "#include <squares.h>\n{declarations}\nvoid (*all[])(void) = {{{uses}}};\n\
         int main(void) {{ return 0; }}\n"
    );
    place.sh.write_file("functions.c", program)?;
    place.run("gcc", "functions.c").map(drop)
}

/// With the release's own header, it is a program that was compiled then.
pub fn in_c(place: &Place) -> Result<()> {
    take(place, "include/squares.h")?;
    take(place, "tests/refusals.c")?;
    values(place, "gcc -std=c99 -I.", "values.c")?;
    place.run("gcc -std=c99 -I.", "refusals.c")?;
    place.build("gcc -std=c99", &["values.c"])
}

pub fn in_cpp(place: &Place) -> Result<()> {
    values(place, "g++ -std=c++17", "values.cpp")
}

pub fn in_fortran(place: &Place) -> Result<()> {
    values(place, FORTRAN, "values.f90")
}

/// Each line that it prints is the name of a case, a colon, and the digest of its values in hex.
fn values(place: &Place, compiler: &str, source: &str) -> Result<()> {
    take(place, "tests/check.h")?;
    take(place, &format!("tests/{source}"))?;
    let output = place.run(compiler, source)?;
    ensure!(!output.is_empty(), "the program gave no digests");
    for line in output.lines() {
        let (name, digest) =
            line.rsplit_once(": ").with_context(|| format!("no digest: {line}"))?;
        let frozen = vectors().case(name).map(|case| case.digest);
        ensure!(frozen == Some(u64::from_str_radix(digest, 16)?), "{name} has other values");
    }
    Ok(())
}
