//! Every example runs: the crate's here, and each block of the manual here or in another task.

use std::collections::BTreeSet;

use anyhow::{Result, ensure};
use clap::Parser;
use xshell::{Shell, cmd};

use crate::{Args, manual};

const PROGRAMS: [&str; 5] = ["epidemic", "langevin", "monte_carlo", "ndarray", "particles"];

/// The pages whose blocks in these languages something else runs.
const ELSEWHERE: [(&[&str], &[&str]); 5] = [
    // Doctests
    (&["rust"], &["README.md", "docs/distributions.md", "docs/rust.md", "docs/streams.md"]),
    // The Python package's tests
    (&["python"], &["README.md", "bindings/python/README.md", "docs/python.md", "docs/streams.md"]),
    // `cargo xtask c`
    (&["bash", "c", "cmake", "cpp", "fortran"], &["docs/c.md"]),
    // `cargo xtask inline`
    (&["c", "cmake", "python"], &["docs/inline.md"]),
    // `cargo xtask ci package`
    (&["toml"], &["docs/rust.md"]),
];

/// The pages whose commands install something. The tasks `c`, `ci package` and `python` run them.
const INSTALLING: [&str; 3] = ["docs/c.md", "docs/command.md", "docs/python.md"];

pub fn run(sh: &Shell) -> Result<()> {
    for program in PROGRAMS {
        cmd!(
            sh,
            "cargo run --locked --release --package squares-simd --all-features --example {program}"
        )
        .run()?;
    }
    // A set, because some are on two pages.
    let mut commands = BTreeSet::new();
    for page in cmd!(sh, "git ls-files *.md").read()?.lines() {
        let text = sh.read_file(page)?;
        let (shell, others): (Vec<_>, Vec<_>) =
            manual::all_blocks(&text).partition(|&(language, _)| language == "sh");
        for (language, _) in others {
            let is_run =
                ELSEWHERE.iter().any(|(of, pages)| of.contains(&language) && pages.contains(&page));
            ensure!(is_run, "nothing runs the example in `{language}` on {page}");
        }
        if !shell.is_empty() && !INSTALLING.contains(&page) {
            commands.extend(manual::commands(sh, page)?);
        }
    }
    commands.iter().try_for_each(|words| check(sh, words))
}

fn check(sh: &Shell, words: &[String]) -> Result<()> {
    match &words.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        // The step `tests` runs it.
        ["cargo", "test", "--workspace"] => {}
        // These need outside suites, or rewrite the manual, so they are only parsed.
        ["cargo", task @ ..] if matches!(task, ["xtask", "stats" | "record", ..]) => {
            Args::try_parse_from(task)?;
        }
        // Its times are not read, so it shares the tests' build, in place of a third optimised one.
        ["cargo", "bench", rest @ ..] => {
            let discarded = sh.create_temp_dir()?;
            cmd!(sh, "cargo bench --workspace --profile test {rest...}")
                .env("CRITERION_HOME", discarded.path())
                .run()?;
        }
        _ => manual::command(sh, words)?.run()?,
    }
    Ok(())
}
