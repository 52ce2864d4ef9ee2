//! `cargo xtask record`: measures this CPU, and renders the figures in the docs.

mod charts;
mod page;
mod results;

use std::path::PathBuf;

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::asm::{self, Estimate};
use crate::manual::with_block;
use crate::project;
use crate::system::System;
use results::Results;

const RECORDS: &str = "docs/performance";
const ESTIMATES: &str = "docs/performance/estimates.json";

#[derive(clap::Args)]
pub struct Args {
    /// Intel MKL's libmkl_rt, to include its generators
    #[arg(long, value_name = "LIBRARY")]
    mkl: Option<PathBuf>,
    /// What to call this CPU, such as "AMD Zen 5"; its page replaces one of that name [default: the CPU's own]
    #[arg(long)]
    name: Option<String>,
    /// How many times each contender is timed
    #[arg(long, default_value_t = 51)]
    rounds: u32,
    /// Render the stored results again, without measuring
    #[arg(long, conflicts_with_all = ["mkl", "name", "rounds"])]
    render_only: bool,
}

pub fn run(args: &Args, system: &System) -> Result<()> {
    let sh = &project::shell()?;
    if !args.render_only {
        sh.write_file(ESTIMATES, serde_json::to_string_pretty(&asm::estimate(system, false)?)?)?;
        let mkl = args.mkl.as_deref().map(std::path::absolute).transpose()?;
        let mkl = mkl.iter().flat_map(|path| ["--mkl".as_ref(), path.as_os_str()]);
        let options = ["compare", "--json", "--rounds", &args.rounds.to_string()];
        let bench =
            cmd!(sh, "cargo run --release --package squares-bench -- {options...} {mkl...}");
        let mut json: serde_json::Value = serde_json::from_str(&bench.read()?)?;
        json["rounds"] = args.rounds.into();
        json["title"] = args.name.as_deref().map_or_else(|| json["cpu"].clone(), Into::into);
        let results: Results = serde_json::from_value(json)?;
        sh.write_file(format!("{RECORDS}/{}.json", results.slug()), results.to_json()?)?;
    }
    for (path, text) in render(sh)? {
        sh.write_file(&path, text)?;
        println!("wrote {path}");
    }
    Ok(())
}

fn records(sh: &Shell) -> Result<Vec<Results>> {
    (sh.read_dir(RECORDS)?.into_iter())
        .filter(|path| {
            path.extension().is_some_and(|end| end == "json") && !path.ends_with(ESTIMATES)
        })
        .map(|path| Ok(serde_json::from_str(&sh.read_file(path)?)?))
        .collect()
}

/// Each file that depends on the stored results, as it should be.
fn render(sh: &Shell) -> Result<Vec<(String, String)>> {
    let (records, mut files, mut list) = (records(sh)?, Vec::new(), String::new());
    for results in &records {
        let slug = results.slug();
        files.push((format!("{RECORDS}/{slug}.md"), page::render(results)));
        files.push((format!("{RECORDS}/{slug}-peers.svg"), charts::peers(results)));
        files.push((format!("{RECORDS}/{slug}-sizes.svg"), charts::sizes(results)));
        let (title, backend) = (&results.title, &results.default_backend);
        list += &format!("- [{title}](performance/{slug}.md), on `{backend}`\n");
    }
    files.push(with_block(sh, "docs/performance.md", "machines", &list)?);

    // A model's figures, for the CPUs whose vector backend has no record.
    let estimates: Vec<Estimate> = serde_json::from_str(&sh.read_file(ESTIMATES)?)?;
    let is_measured = |cell: &Estimate| records.iter().any(|r| r.default_backend == cell.backend);
    let models = estimates.chunk_by(|a, b| a.model == b.model);
    let unmeasured = models.filter(|model| !model.iter().any(is_measured));
    let rows =
        unmeasured.flat_map(|model| model.chunk_by(|a, b| a.backend == b.backend)).map(|row| {
            let cells = row.iter().map(|cell| format!("{:.2}", cell.cycles));
            [format!("{}, `{}`", row[0].model, row[0].backend)].into_iter().chain(cells).collect()
        });
    let table =
        page::table(&["estimated cycles per counter", "u32", "u64", "f64", "`[f32; 2]`"], rows);
    files.push(with_block(sh, "docs/backends.md", "estimates", &table)?);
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
                sh.read_file(&path).unwrap() == text,
                "{path}: run `cargo xtask record --render-only`"
            );
        }
    }
}
