//! The declarations in `squares.h`, which cbindgen writes from the source.

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use crate::{project, tool};

const HEADER: &str = "bindings/c/include/squares.h";
const START: &str = "// From here, cbindgen writes the declarations.\n";
const END: &str = "// Up to here, cbindgen writes the declarations.\n";

pub fn write(sh: &Shell) -> Result<()> {
    Ok(sh.write_file(HEADER, fresh(sh)?)?)
}

pub fn check(sh: &Shell) -> Result<()> {
    ensure!(sh.read_file(HEADER)? == fresh(sh)?, "{HEADER} is stale: run cargo xtask c --header");
    Ok(())
}

fn fresh(sh: &Shell) -> Result<String> {
    let cbindgen = tool::installed(sh, "cbindgen", "0.29.4")?;
    // cbindgen does not see into macros. Only this listing needs an unstable option, not the library.
    let source = cmd!(
        sh,
        "cargo rustc --quiet --locked -p squares-c --lib --profile check -- -Zunpretty=expanded"
    )
    .env("RUSTC_BOOTSTRAP", "squares_c")
    .read()?;
    let expanded = project::target_dir().join("c/expanded.rs");
    sh.write_file(&expanded, source)?;
    let declarations =
        cmd!(sh, "{cbindgen} --quiet --config bindings/c/cbindgen.toml {expanded}").read()?;

    let header = sh.read_file(HEADER)?;
    let (before, rest) = header.split_once(START).context("the header has lost its first mark")?;
    let (_, after) = rest.split_once(END).context("the header has lost its second mark")?;
    Ok(format!("{before}{START}\n{}\n\n{END}{after}", compact(declarations.trim())))
}

/// A blank line only before a comment, and lines of up to 100 columns. cbindgen would give each
/// argument a line.
fn compact(declarations: &str) -> String {
    let mut text = String::new();
    for line in declarations.replace("struct squares_counters c", "squares_counters c").lines() {
        if !line.starts_with("//") && text.ends_with("\n\n") {
            text.pop();
        }
        let mut rest = line;
        while let Some(comma) =
            rest.get(..97).filter(|_| rest.len() > 100).and_then(|start| start.rfind(", "))
        {
            text += &rest[..=comma];
            text += "\n    ";
            rest = &rest[comma + 2..];
        }
        text += rest;
        text += "\n";
    }
    text.trim_end().to_owned()
}
