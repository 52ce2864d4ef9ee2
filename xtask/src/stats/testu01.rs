//! TestU01's batteries, test by test, so that a run uses every core and resumes after a stop.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;
use std::{fs, thread};

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use super::source::Source;
use super::verdict::{self, Verdict};
use crate::project;

/// The 64-bit words set aside for each test.
const STRETCH: u64 = 1 << 36;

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
    let options = ["-std=c99", "-O2", "-Wall", "-Wextra", "-Werror", "-isystem"];
    cmd!(sh, "cc {options...} {prefix}/include xtask/src/stats/testu01_driver.c -o {driver} -L{prefix}/lib -Wl,-rpath,{prefix}/lib -ltestu01 -lprobdist -lmylib -lm").run()?;
    Ok(driver)
}

/// Runs those of `wanted`, or of all tests if it is empty, that have no report yet. The verdict is
/// from every report that has been kept.
pub fn run(driver: &Path, battery: Battery, source: Source<'_>, wanted: &[u64]) -> Result<Verdict> {
    let (Battery { name, tests }, all) = (battery, 1..=battery.tests);
    ensure!(wanted.iter().all(|test| all.contains(test)), "{name} has the tests 1 to {tests}");
    let reports = &source.report_path(name);
    fs::create_dir_all(reports)?;
    let report = |test: u64| reports.join(format!("{test}.txt"));

    let is_due =
        |test: &u64| (wanted.is_empty() || wanted.contains(test)) && !report(*test).exists();
    let due = Mutex::new(all.clone().filter(is_due));
    let work = || {
        while let Some(test) = due.lock().ok().and_then(|mut due| due.next()) {
            let mut command = Command::new(driver);
            command.args([name, &test.to_string()]);
            let text = source.feed(command, test * STRETCH)?;
            verdict::p_values(&text)
                .with_context(|| format!("{name}'s test {test} said:\n{text}"))?;
            // A report is whole or absent, wherever the run is stopped.
            let partial = report(test).with_extension("partial");
            fs::write(&partial, text)?;
            fs::rename(partial, report(test))?;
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
