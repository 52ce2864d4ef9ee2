//! `cargo xtask ci`: every check that needs nothing but Rust.

mod examples;
mod imports;
mod links;
mod miri;
mod package;
mod semver;

use std::time::Instant;

use anyhow::Result;
use clap::ValueEnum;
use xshell::{Shell, cmd};

use crate::project;

const LIBRARIES: [(&str, &[&str]); 2] = [
    ("squares-core", &["alloc", "rand", "rand_core", "rand_core_06", "rand_core_09", "serde"]),
    (
        "squares-simd",
        &["alloc", "rand", "rand_core", "rand_core_06", "rand_core_09", "rayon", "serde", "std"],
    ),
];
/// `cargo xtask python` checks the one crate that needs an interpreter.
const WORKSPACE: [&str; 3] = ["--workspace", "--exclude", "squares-python"];

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
enum Step {
    Format,
    Clippy,
    Docs,
    Tests,
    Optimised,
    Examples,
    Features,
    Imports,
    Links,
    Miri,
    Package,
    Semver,
}

#[derive(clap::Args)]
pub struct Args {
    /// [default: all]
    steps: Vec<Step>,
    /// Leave these out
    #[arg(long, value_delimiter = ',', value_name = "STEPS")]
    skip: Vec<Step>,
}

pub fn run(args: &Args) -> Result<()> {
    let sh = &project::shell()?;
    let steps = if args.steps.is_empty() { Step::value_variants() } else { &args.steps };
    for &step in steps.iter().filter(|step| !args.skip.contains(step)) {
        let start = Instant::now();
        perform(sh, step)?;
        println!("{step:?}: passed in {} s", start.elapsed().as_secs());
    }
    Ok(())
}

fn perform(sh: &Shell, step: Step) -> Result<()> {
    match step {
        Step::Format => cmd!(sh, "cargo fmt --all --check").run()?,
        Step::Clippy => {
            cmd!(sh, "cargo check --locked {WORKSPACE...}").run()?;
            cmd!(
                sh,
                "cargo clippy --locked {WORKSPACE...} --all-targets --all-features -- --deny warnings"
            )
            .run()?;
        }
        Step::Docs => {
            let _strict = sh.push_env("RUSTDOCFLAGS", "--deny warnings");
            cmd!(sh, "cargo doc --locked --no-deps --package squares-simd").run()?;
            cmd!(sh, "cargo doc --locked --no-deps {WORKSPACE...} --all-features").run()?;
        }
        Step::Tests => cmd!(sh, "cargo test --locked --workspace").run()?,
        Step::Optimised => {
            // What users run is optimised, and optimisers are where wrong bits would come from.
            cmd!(sh, "cargo test --locked --release --package squares-simd --test backends")
                .run()?;
        }
        Step::Examples => examples::run(sh)?,
        Step::Features => {
            for (library, features) in LIBRARIES {
                for feature in features.iter().chain(&[""]) {
                    let only = ["--no-default-features", "--features", feature];
                    cmd!(sh, "cargo clippy --quiet --locked --package {library} {only...} -- --deny warnings").run()?;
                }
            }
        }
        Step::Imports => imports::check(sh)?,
        Step::Links => links::check(sh)?,
        Step::Miri => miri::check(sh)?,
        Step::Package => package::check(sh)?,
        Step::Semver => semver::check(sh)?,
    }
    Ok(())
}
