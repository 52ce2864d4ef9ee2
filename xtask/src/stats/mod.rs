//! `cargo xtask stats`: TestU01, PractRand and goodness of fit.

mod source;
mod testu01;
mod verdict;

use std::env::consts::EXE_SUFFIX;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use xshell::{Shell, cmd};

use crate::project;
use source::Source;
use testu01::Battery;
use verdict::Verdict;

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
#[value(rename_all = "lower")]
pub enum Suite {
    SmallCrush,
    Crush,
    BigCrush,
    PractRand,
    /// The distributions against their exact CDFs
    Fit,
}

impl Suite {
    fn battery(self) -> Option<Battery> {
        match self {
            Self::SmallCrush => Some(Battery { name: "SmallCrush", tests: 10 }),
            Self::Crush => Some(Battery { name: "Crush", tests: 96 }),
            Self::BigCrush => Some(Battery { name: "BigCrush", tests: 106 }),
            Self::PractRand | Self::Fit => None,
        }
    }
}

#[derive(clap::Args)]
pub struct Args {
    /// The suites to run
    #[arg(
        long = "suite",
        value_delimiter = ',',
        ignore_case = true,
        default_value = "smallcrush,practrand,fit"
    )]
    pub suites: Vec<Suite>,
    /// The streams to test [default: all, and the controls]
    pub modes: Vec<String>,
    /// The seed that keys are derived from
    #[arg(long, default_value_t = 1)]
    pub seed: u64,
    /// How much PractRand reads: a power of two
    #[arg(long, default_value_t = 4)]
    pub gigabytes: u64,
    /// Where TestU01 is installed
    #[arg(long, value_name = "PREFIX", default_value = "/usr/local")]
    pub testu01: PathBuf,
    /// Run only these tests of a TestU01 battery, by their numbers [default: all]
    #[arg(long, value_delimiter = ',')]
    pub tests: Vec<u64>,
}

pub fn run(args: &Args) -> Result<()> {
    ensure!(args.gigabytes.is_power_of_two(), "--gigabytes must be a power of two");
    let sh = project::shell()?;
    // Find every tool first: a missing one should not cost an hour of the others.
    let testers = (args.suites.iter().filter(|&&suite| suite != Suite::Fit))
        .map(|&suite| Ok((suite, tester(&sh, args, suite)?)))
        .collect::<Result<Vec<_>>>()?;

    cmd!(sh, "cargo build --release --package squares-stats").run()?;
    let generator = project::target_dir().join(format!("release/squares-stats{EXE_SUFFIX}"));
    let known = cmd!(sh, "{generator} modes").read()?;
    let known: Vec<String> = known.lines().map(str::to_owned).collect();
    let sources = (if args.modes.is_empty() { &known } else { &args.modes }.iter())
        .map(|mode| {
            let number = known.iter().position(|name| name == mode).with_context(|| {
                format!("no mode is named {mode}; choose from {}", known.join(", "))
            })?;
            Ok(Source { generator: &generator, mode, number: number as u64, seed: args.seed })
        })
        .collect::<Result<Vec<_>>>()?;

    let mut wrong = Vec::new();
    for (suite, tester) in &testers {
        for &source @ Source { mode, .. } in &sources {
            let verdict = match suite.battery() {
                Some(battery) => testu01::run(tester, battery, source, &args.tests)?,
                None => practrand(&sh, tester, source, args.gigabytes)?,
            };
            if !report(*suite, mode, args.seed, &verdict) {
                wrong.push(format!("{suite:?} on {mode}"));
            }
        }
    }
    if args.suites.contains(&Suite::Fit) {
        let seed = args.seed.to_string();
        if cmd!(sh, "{generator} fit {seed}").run().is_err() {
            wrong.push("goodness of fit".to_owned());
        }
    }
    ensure!(wrong.is_empty(), "not passed: {}", wrong.join(", "));
    Ok(())
}

/// The program that runs a suite.
fn tester(sh: &Shell, args: &Args, suite: Suite) -> Result<PathBuf> {
    if suite.battery().is_some() {
        return testu01::driver(sh, &args.testu01);
    }
    let missing =
        "PractRand's RNG_test is not on PATH: add it, or leave PractRand out with --suite";
    which::which("RNG_test").ok().context(missing)
}

fn practrand(sh: &Shell, tester: &Path, source: Source<'_>, gigabytes: u64) -> Result<Verdict> {
    let log2_bytes = 30 + gigabytes.ilog2();
    let width = if source.mode.starts_with("u32") { "stdin32" } else { "stdin64" };
    let mut tester = Command::new(tester);
    // Without a first length, those that it reports on would depend on the machine's speed.
    tester.args([width, "-tlmin", "20", "-tlmax", &log2_bytes.to_string()]);
    let (text, log) = (source.feed(tester)?, source.report_path("PractRand").with_extension("txt"));
    sh.write_file(&log, &text)?;
    verdict::practrand(&text, log2_bytes).with_context(|| format!("see {}", log.display()))
}

/// Prints a verdict, and returns whether it is the right one: only a control may fail, and must.
fn report(suite: Suite, mode: &str, seed: u64, verdict: &Verdict) -> bool {
    let is_control = mode.starts_with("control-");
    let (outcome, findings): (String, &[String]) = match verdict {
        Verdict::Incomplete(missing, lines) => {
            (format!("INCOMPLETE, so no verdict: {missing} tests have not run"), lines)
        }
        Verdict::Fail(lines) if is_control => {
            (format!("FAIL, as a control must ({} findings)", lines.len()), &[])
        }
        _ if is_control => ("NOT CAUGHT: this control must fail".into(), &[]),
        Verdict::Pass => ("pass".into(), &[]),
        Verdict::Anomalies(lines) => ("pass with anomalies: try another --seed".into(), lines),
        Verdict::Fail(lines) => ("FAIL".into(), lines),
    };
    println!("{suite:?} {mode} (seed {seed}): {outcome}");
    findings.iter().for_each(|line| println!("    {line}"));
    !matches!(verdict, Verdict::Incomplete(..)) && is_control == matches!(verdict, Verdict::Fail(_))
}
