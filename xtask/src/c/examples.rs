//! The examples in the headers, the module and the manual.

use anyhow::{Context, Result, ensure};
use xshell::cmd;

use super::place::{FORTRAN, Place, source};
use crate::{manual, project};

/// Each header, and the module, opens with a few indented statements in a comment.
pub fn opening(place: &Place) -> Result<()> {
    let c = ["#include <squares.h>\n#include <stdio.h>\nint main(void) {", "}"];
    let cpp = ["#include <squares.hpp>\n#include <vector>\nint main() {", "}"];
    let fortran = ["use iso_fortran_env\nuse squares\nimplicit none", "end"];
    for (file, indent, [start, end], compiler, example) in [
        ("include/squares.h", "//     ", c, "gcc -std=c99", "example.c"),
        ("include/squares.hpp", "//     ", cpp, "g++ -std=c++17", "example.cpp"),
        ("fortran/squares.f90", "!     ", fortran, FORTRAN, "example.f90"),
    ] {
        let text = place.sh.read_file(source(file))?;
        let lines: Vec<_> = text.lines().filter_map(|line| line.strip_prefix(indent)).collect();
        ensure!(!lines.is_empty(), "{file} has no example");
        place.sh.write_file(example, format!("{start}\n{}\n{end}\n", lines.join("\n")))?;
        let refusal = place.run(compiler, example)?;
        ensure!(refusal.is_empty(), "the example in {file} says: {refusal}");
    }
    Ok(())
}

/// Each is a whole program, and the manual gives its output.
pub fn in_the_manual(place: &Place) -> Result<()> {
    let page = place.sh.read_file(project::root().join("docs/c.md"))?;
    let commands = (manual::blocks(&place.sh, "docs/c.md", "bash")?.concat())
        .replace("~/.local", &place.prefix.to_string_lossy());
    for (language, file, compiler) in [
        ("c", "example.c", "gcc -std=c99 -fopenmp"),
        ("cpp", "example.cpp", "g++ -std=c++17"),
        ("fortran", "example.f90", FORTRAN),
    ] {
        for example in manual::blocks(&place.sh, "docs/c.md", language)? {
            place.sh.write_file(file, example)?;
            let output = format!("`{}`", place.run(compiler, file)?);
            ensure!(page.contains(&output), "the manual does not give the output {output}");
        }
        // The last of them again, by the manual's own command and with nothing else set.
        let line = (commands.lines().find(|line| line.contains(&format!(" {file} "))))
            .with_context(|| format!("the manual does not compile {file}"))?;
        let script = format!("{}\n{line}", commands.lines().next().unwrap_or_default());
        let bash = cmd!(place.sh, "bash -e -c {script}").env_remove("PKG_CONFIG_PATH");
        let output = format!("`{}`", bash.env_remove("LD_LIBRARY_PATH").read()?);
        ensure!(page.contains(&output), "`{line}` gives {output}");
    }
    Ok(())
}
