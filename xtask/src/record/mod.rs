//! `cargo xtask record`: measures, and renders the figures in the docs.

mod charts;
mod results;
mod tables;

use std::path::PathBuf;

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::system::System;
use crate::{asm, project};
use results::Results;

const DATA: &str = "docs/performance/results.json";

#[derive(clap::Args)]
pub struct Args {
    /// Intel MKL's libmkl_rt, to include its generators
    #[arg(long, value_name = "LIBRARY")]
    mkl: Option<PathBuf>,
    /// Render the stored results again, without measuring
    #[arg(long, conflicts_with = "mkl")]
    render_only: bool,
}

pub fn run(args: &Args, system: &System) -> Result<()> {
    let sh = &project::shell()?;
    if !args.render_only {
        let estimates = asm::estimate(system, false)?;
        let mkl = args.mkl.as_deref().map(std::path::absolute).transpose()?;
        let mkl = mkl.iter().flat_map(|path| ["--mkl".as_ref(), path.as_os_str()]);
        let json =
            cmd!(sh, "cargo run --release --package squares-bench -- compare --json {mkl...}")
                .read()?;
        let results = Results { estimates, ..serde_json::from_str(&json)? };
        sh.write_file(DATA, results.to_json()?)?;
    }
    for (path, text) in render(sh)? {
        sh.write_file(path, text)?;
        println!("wrote {path}");
    }
    Ok(())
}

/// Each file that depends on the stored results, as it should be.
fn render(sh: &Shell) -> Result<Vec<(&'static str, String)>> {
    let results: &Results = &serde_json::from_str(&sh.read_file(DATA)?)?;
    let mut files = vec![
        ("docs/performance/peers.svg", charts::peers(results)),
        ("docs/performance/sizes.svg", charts::sizes(results)),
    ];
    for (path, blocks) in tables::by_page(results) {
        let mut page = sh.read_file(path)?;
        for (name, block) in blocks {
            let mark = format!("<!-- recorded: {name} -->\n");
            let missing = || format!("{path} has no marked place for `{name}`");
            let start = page.find(&mark).with_context(missing)? + mark.len();
            let len = page[start..].find("<!-- end -->").with_context(missing)?;
            page.replace_range(start..start + len, &block);
        }
        files.push((path, page));
    }
    Ok(files)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_docs_show_the_stored_results() {
        let sh = project::shell().unwrap();
        for (path, text) in render(&sh).unwrap() {
            assert!(
                sh.read_file(path).unwrap() == text,
                "{path}: run `cargo xtask record --render-only`"
            );
        }
    }
}
