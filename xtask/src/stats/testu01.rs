//! TestU01's batteries, test by test, so that a run uses every core and resumes after a stop.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;
use std::{env, fs, thread};

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use super::source::{Source, printed};
use super::verdict::{self, Verdict};
use crate::project;

#[derive(Clone, Copy)]
pub struct Battery {
    pub name: &'static str,
    pub tests: u64,
}

/// Builds our driver against the TestU01 that is installed under `prefix`.
pub fn driver(sh: &Shell, prefix: &Path) -> Result<PathBuf> {
    let prefix = &std::path::absolute(prefix)?;
    ensure!(
        prefix.join("include/bbattery.h").exists(),
        "TestU01 is not installed under {}: give its prefix with --testu01, or leave it out with --suite",
        prefix.display()
    );
    let driver = sh.create_dir(project::target_dir().join("stats"))?.join("testu01-driver");
    cmd!(sh, "cargo rustc --release --package squares-stats --lib --crate-type cdylib").run()?;
    let streams = project::target_dir().join("release");
    let compiler = env::var_os("CC").unwrap_or("cc".into());
    let options = ["-std=c99", "-O2", "-Wall", "-Wextra", "-Werror", "-isystem"];
    cmd!(sh, "{compiler} {options...} {prefix}/include xtask/src/stats/testu01_driver.c -o {driver} -L{streams} -Wl,-rpath,{streams} -lsquares_stats -L{prefix}/lib -Wl,-rpath,{prefix}/lib -ltestu01 -lprobdist -lmylib -lm").run()?;
    Ok(driver)
}

/// Prints the p-values of the `wanted` tests, or of all if it is empty, and runs those that have no
/// report yet. The verdict is from every report that has been kept.
pub fn run(driver: &Path, battery: Battery, source: Source<'_>, wanted: &[u64]) -> Result<Verdict> {
    let (Battery { name, tests }, all) = (battery, 1..=battery.tests);
    ensure!(wanted.iter().all(|test| all.contains(test)), "{name} has the tests 1 to {tests}");
    let reports = &source.report_path(name);
    fs::create_dir_all(reports)?;
    let report = |test: u64| reports.join(format!("{test}.txt"));

    let due = Mutex::new(all.clone().filter(|test| wanted.is_empty() || wanted.contains(test)));
    let work = || {
        while let Some(test) = due.lock().ok().and_then(|mut due| due.next()) {
            let kept = fs::read_to_string(report(test));
            let text = kept.or_else(|_| run_test(driver, name, test, source, &report(test)))?;
            let found = verdict::p_values(&text)?;
            let found: Vec<_> = found.iter().map(|(of, p)| format!("{of}: {p:.4}")).collect();
            eprintln!("  {name} {}, test {test}: {}", source.mode, found.join("; "));
        }
        anyhow::Ok(())
    };
    let cores = thread::available_parallelism().map_or(1, usize::from);
    thread::scope(|scope| {
        let workers: Vec<_> = (0..cores).map(|_| scope.spawn(work)).collect();
        workers.into_iter().try_for_each(|worker| worker.join().expect("a worker panicked"))
    })?;
    verdict::testu01(&all.map(|test| fs::read_to_string(report(test)).ok()).collect::<Vec<_>>())
}

/// Returns the test's report, and keeps it at `report`.
fn run_test(
    driver: &Path,
    battery: &str,
    test: u64,
    source: Source<'_>,
    report: &Path,
) -> Result<String> {
    let numbers = [test, source.number, source.seed].map(|number| number.to_string());
    let text = printed(Command::new(driver).arg(battery).args(numbers).output()?)?;
    verdict::p_values(&text).with_context(|| format!("{battery}'s test {test} said:\n{text}"))?;
    // A report is whole or absent, wherever the run is stopped.
    let partial = report.with_extension("partial");
    fs::write(&partial, &text)?;
    fs::rename(partial, report)?;
    Ok(text)
}
