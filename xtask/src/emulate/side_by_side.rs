//! Several targets at once, each in a process of its own, whose output is printed when it ends.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;
use std::process::Command;
use std::sync::Mutex;
use std::thread;

use anyhow::{Result, ensure};

use crate::project;

pub fn run(xtask: &Path, targets: &[String]) -> Result<()> {
    let (waiting, failed) = (Mutex::new(targets.iter()), Mutex::new(Vec::new()));
    let next = || waiting.lock().unwrap().next();
    // More than the cores, because Cargo makes builds in one directory take turns.
    let at_once = thread::available_parallelism()?.get() + 2;
    thread::scope(|scope| {
        for _ in 0..at_once {
            scope.spawn(|| {
                while let Some(target) = next() {
                    if let Err(error) = run_one(xtask, target) {
                        failed.lock().unwrap().push(format!("{target}: {error:#}"));
                    }
                }
            });
        }
    });
    let failed = failed.into_inner()?;
    ensure!(failed.is_empty(), "{}", failed.join("; "));
    Ok(())
}

fn run_one(xtask: &Path, target: &str) -> Result<()> {
    let directory = project::target_dir().join("emulate");
    fs::create_dir_all(&directory)?;
    let path = directory.join(target).with_extension("log");
    println!("{target}: started, writing to {}", path.display());
    let log = File::create(&path)?;
    let status = Command::new(xtask)
        .args(["emulate", target])
        .stdout(log.try_clone()?)
        .stderr(log)
        .status()?;
    io::stdout().write_all(&fs::read(&path)?)?;
    ensure!(status.success(), "failed, see {}", path.display());
    Ok(())
}
