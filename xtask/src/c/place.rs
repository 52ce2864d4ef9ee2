//! A directory in which programs are built against an installation, with `pkg-config`.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::thread;

use anyhow::{Context, Result, anyhow};
use xshell::{Shell, cmd};

use crate::project;

pub const WARNINGS: [&str; 4] = ["-Wall", "-Wextra", "-pedantic", "-Werror"];
pub const FORTRAN: &str = "gfortran -std=f2018 -Wno-compare-reals";

/// A test, with a place of its own.
pub type Job<'a> = &'a (dyn Fn(&Place) -> Result<()> + Sync);

pub struct Place {
    pub sh: Shell,
    pub prefix: PathBuf,
}

/// A file of the C binding.
pub fn source(file: &str) -> PathBuf {
    project::root().join("bindings/c").join(file)
}

impl Place {
    pub fn new(directory: &Path, prefix: &Path) -> Result<Self> {
        let sh = Shell::new()?;
        sh.change_dir(sh.create_dir(directory)?);
        sh.set_var("PKG_CONFIG_PATH", prefix.join("lib/pkgconfig"));
        sh.set_var("LD_LIBRARY_PATH", prefix.join("lib"));
        Ok(Self { sh, prefix: prefix.to_owned() })
    }

    /// Builds `./program`. The compiler comes with its options.
    pub fn build(&self, compiler: &str, sources: &[impl AsRef<OsStr>]) -> Result<()> {
        let package = if compiler.starts_with(FORTRAN) { "squares-fortran" } else { "squares" };
        let linking = compiler.contains("-static").then_some("--static");
        let flags = cmd!(self.sh, "pkg-config --cflags --libs {linking...} {package}").read()?;
        let (mut options, flags) = (compiler.split_whitespace(), flags.split_whitespace());
        let compiler = options.next().context("no compiler")?;
        let command = cmd!(self.sh, "{compiler} {WARNINGS...} {options...} {sources...}");
        Ok(command.args(flags).args(["-lm", "-o", "program"]).run()?)
    }

    /// Builds a program, and returns what it prints.
    pub fn run(&self, compiler: &str, source: impl AsRef<OsStr>) -> Result<String> {
        self.build(compiler, &[&source])?;
        let name = source.as_ref().display();
        cmd!(self.sh, "./program").read().with_context(|| format!("{name}, by {compiler}"))
    }
}

/// Runs the jobs on all cores, in their order, and reports each that fails.
pub fn run_all(outside: &Path, prefix: &Path, jobs: &[Job]) -> Result<()> {
    let (waiting, failures) = (Mutex::new(jobs.iter().enumerate()), Mutex::new(Vec::new()));
    let next = || waiting.lock().ok()?.next();
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                while let Some((number, job)) = next() {
                    let place = Place::new(&outside.join(format!("job-{number}")), prefix);
                    if let Err(error) = place.and_then(|place| job(&place)) {
                        failures.lock().expect("nothing panics with it").push(format!("{error:#}"));
                    }
                }
            });
        }
    });
    let failures = failures.into_inner()?;
    if failures.is_empty() { Ok(()) } else { Err(anyhow!(failures.join("\n"))) }
}
