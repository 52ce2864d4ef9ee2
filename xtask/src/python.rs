//! `cargo xtask python`: builds the Python package, checks it, and installs it in each way.
//!
//! Two jobs run side by side, because one crate takes most of a build and a test run uses one core.
//! One makes the optimised wheel and tests it with NumPy alone. The other lints, makes the
//! unoptimised builds, and then tests that wheel beside its neighbours.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;

use anyhow::{Context, Result, anyhow};
use xshell::{Shell, cmd};

use crate::{manual, project};

/// Exact, so that a new lint cannot fail an old commit.
const CHECKERS: [&str; 2] = ["ruff==0.17.8", "mypy==2.5.0"];
/// What the package is tested beside, with the newest NumPy that they allow.
const NEIGHBOURS: [&str; 7] =
    ["maturin", "pytest", "dask[array,distributed]", "numba", "randomgen", "scikit-learn", "scipy"];
const OLDEST_NUMPY: &str = "numpy==2.0.0";
/// Python compiles the few modules that are imported, which is far quicker than all of them.
const QUICKLY: [&str; 3] = ["--quiet", "--no-compile", "--disable-pip-version-check"];
const AFRESH: [&str; 3] = ["--no-cache-dir", "--force-reinstall", "--no-deps"];
const SMOKE_TEST: &str = "import squares_simd as sq; assert sq.default_rng(42, counter=1000).random() == 0.536300700298292";
/// With their arguments.
const EXAMPLES: [(&str, &[&str]); 4] = [
    ("agents.py", &[]),
    ("data_loader.py", &[]),
    ("numba_walk.py", &[]),
    ("larger_than_memory.py", &["0.5"]),
];

#[derive(clap::Args)]
pub struct Args {
    /// The interpreter to make environments from. NumPy 2.0 has wheels up to Python 3.12
    #[arg(long, default_value = "python3")]
    python: PathBuf,
}

pub fn run(args: &Args) -> Result<()> {
    let (sender, receiver) = mpsc::channel();
    thread::scope(|scope| {
        let neighbours = scope.spawn(move || with_neighbours(args, &receiver));
        let alone = alone(args, sender);
        alone.and(neighbours.join().map_err(|_| anyhow!("a job panicked"))?)
    })
}

fn alone(args: &Args, wheels: Sender<PathBuf>) -> Result<()> {
    let job = Job::new(args, "alone", &["maturin", "pytest", OLDEST_NUMPY])?;
    let (Job { sh, python, .. }, dist) = (&job, &job.work.join("dist"));
    sh.change_dir(package());
    sh.remove_path(dist)?;
    cmd!(sh, "{python} -m maturin build --release --locked --interpreter {python} --out {dist}")
        .run()?;
    let wheel = only_file(sh, dist)?;
    // If the other job has failed, it says so itself.
    drop(wheels.send(wheel.clone()));

    job.install(&wheel)?;
    job.test()?;
    cmd!(sh, "{python} -m pip install {QUICKLY...} --upgrade numpy").run()?;
    job.test()?;
    // Cargo has this build already.
    job.install_as_documented(|source| !source.starts_with("git+"))
}

fn with_neighbours(args: &Args, wheels: &Receiver<PathBuf>) -> Result<()> {
    let job = Job::new(args, "neighbours", &[&CHECKERS[..], &NEIGHBOURS].concat())?;
    let (Job { sh, python, work, .. }, dist) = (&job, &job.work.join("dist"));
    // Apart from the other job's, which Cargo locks. These builds only have to work, and they share
    // their macros and build scripts.
    sh.set_var("CARGO_TARGET_DIR", work.join("target"));
    sh.set_var("CARGO_PROFILE_DEV_DEBUG", "false");
    sh.set_var("MATURIN_PEP517_ARGS", "--profile dev");

    sh.change_dir(package());
    cmd!(sh, "{python} -m ruff format --check").run()?;
    cmd!(sh, "{python} -m ruff check").run()?;
    cmd!(sh, "{python} -m mypy").run()?;
    cmd!(sh, "cargo clippy --locked --package squares-python -- --deny warnings").run()?;
    cmd!(sh, "cargo doc --locked --no-deps --package squares-python")
        .env("RUSTDOCFLAGS", "--deny warnings")
        .run()?;

    sh.remove_path(dist)?;
    cmd!(sh, "{python} -m maturin sdist --out {dist}").run()?;
    job.install(&only_file(sh, dist)?)?;
    cmd!(sh, "{python} -c {SMOKE_TEST}").run()?;
    // Git gives the last commit, not the working tree.
    job.install_as_documented(|source| source.starts_with("git+"))?;

    job.install(&wheels.recv().context("the wheel was not built")?)?;
    job.test()?;
    cmd!(sh, "{python} -m mypy.stubtest squares_simd._native").run()?;
    for (name, arguments) in EXAMPLES {
        let example = package().join("examples").join(name);
        cmd!(sh, "{python} {example} {arguments...}").run()?;
    }
    Ok(())
}

/// A virtual environment, and a shell for it.
struct Job {
    sh: Shell,
    python: PathBuf,
    work: PathBuf,
    /// Where nothing of the checkout can be imported by mistake.
    outside: xshell::TempDir,
}

impl Job {
    fn new(args: &Args, name: &str, packages: &[&str]) -> Result<Self> {
        let (sh, work) = (project::shell()?, project::target_dir().join("python").join(name));
        let (base, at) = (&args.python, work.join("environment"));
        let python = at.join(if cfg!(windows) { "Scripts/python" } else { "bin/python" });
        sh.set_var("PYO3_PYTHON", &python);
        sh.set_var("PYTHONPYCACHEPREFIX", project::target_dir().join("python/bytecode"));
        cmd!(sh, "{base} -m venv {at}").run()?;
        cmd!(sh, "{python} -m pip install {QUICKLY...} --upgrade {packages...}").run()?;
        Ok(Self { outside: sh.create_temp_dir()?, sh, python, work })
    }

    fn install(&self, source: &Path) -> Result<()> {
        let Self { sh, python, .. } = self;
        Ok(cmd!(sh, "{python} -m pip install {source} {QUICKLY...} {AFRESH...}").run()?)
    }

    /// Runs those of the manual's commands whose last word is wanted.
    fn install_as_documented(&self, is_wanted: impl Fn(&str) -> bool) -> Result<()> {
        let Self { sh, python, .. } = self;
        sh.change_dir(project::root());
        for pip_install in manual::commands(sh, "docs/python.md")? {
            if pip_install.last().is_some_and(|source| is_wanted(source)) {
                cmd!(sh, "{python} -m {pip_install...} {QUICKLY...} {AFRESH...}").run()?;
                cmd!(sh, "{python} -c {SMOKE_TEST}").run()?;
            }
        }
        Ok(())
    }

    fn test(&self) -> Result<()> {
        let (Self { sh, python, .. }, package) = (self, package());
        sh.change_dir(self.outside.path());
        Ok(cmd!(sh, "{python} -m pytest -q -p no:cacheprovider {package}").run()?)
    }
}

fn package() -> PathBuf {
    project::root().join("bindings/python")
}

fn only_file(sh: &Shell, directory: &Path) -> Result<PathBuf> {
    sh.read_dir(directory)?.pop().context("nothing was built")
}
