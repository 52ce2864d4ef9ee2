//! `cargo xtask python`: builds the Python package, checks it, and installs it in each way.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::{manual, project};

/// Exact, so that a new lint cannot fail an old commit.
const CHECKERS: [&str; 2] = ["ruff==0.17.8", "mypy==2.5.0"];
/// What the package is tested beside, with the newest NumPy that they allow.
const NEIGHBOURS: [&str; 7] =
    ["maturin", "pytest", "dask[array,distributed]", "numba", "randomgen", "scikit-learn", "scipy"];
const OLDEST_NUMPY: &str = "numpy==2.0.0";
const AFRESH: [&str; 4] = ["--quiet", "--no-cache-dir", "--force-reinstall", "--no-deps"];
const SMOKE_TEST: &str = "import squares_simd as sq; assert sq.default_rng(42, counter=1000).random() == 0.536300700298292";

#[derive(clap::Args)]
pub struct Args {
    /// The interpreter to make environments from. NumPy 2.0 has wheels up to Python 3.12
    #[arg(long, default_value = "python3")]
    python: PathBuf,
}

pub fn run(args: &Args) -> Result<()> {
    let sh = &project::shell()?;
    let (package, work) =
        (project::root().join("bindings/python"), project::target_dir().join("python"));
    let python =
        &environment(sh, args, &work.join("neighbours"), &[&CHECKERS[..], &NEIGHBOURS].concat())?;
    sh.change_dir(&package);
    sh.set_var("PYO3_PYTHON", python);
    sh.set_var("PYTHONDONTWRITEBYTECODE", "1");

    cmd!(sh, "{python} -m ruff format --check").run()?;
    cmd!(sh, "{python} -m ruff check").run()?;
    cmd!(sh, "cargo clippy --locked --package squares-python -- --deny warnings").run()?;
    cmd!(sh, "cargo doc --locked --no-deps --package squares-python")
        .env("RUSTDOCFLAGS", "--deny warnings")
        .run()?;

    let dist = &work.join("dist");
    sh.remove_path(dist)?;
    cmd!(sh, "{python} -m maturin build --release --locked --out {dist}").run()?;
    cmd!(sh, "{python} -m maturin sdist --out {dist}").run()?;
    let built = |ending: &str| {
        let mut files = sh.read_dir(dist)?.into_iter();
        files.find(|file| file.extension().is_some_and(|end| end == ending)).context("not built")
    };
    let (wheel, archive) = (built("whl")?, built("gz")?);
    install(sh, python, &wheel)?;
    cmd!(sh, "{python} -m mypy").run()?;

    let outside = sh.create_temp_dir()?;
    sh.change_dir(outside.path());
    cmd!(sh, "{python} -m mypy.stubtest squares_simd._native").run()?;
    cmd!(sh, "{python} -m pytest -q -p no:cacheprovider {package}").run()?;
    cmd!(sh, "{python} {package}/examples/larger_than_memory.py 0.5").run()?;

    let alone = &environment(sh, args, &work.join("alone"), &["pytest"])?;
    install(sh, alone, &wheel)?;
    for numpy in [OLDEST_NUMPY, "numpy"] {
        cmd!(sh, "{alone} -m pip install --quiet --upgrade {numpy}").run()?;
        cmd!(sh, "{alone} -m pytest -q -p no:cacheprovider {package}").run()?;
    }

    // These builds only have to work. Git gives the last commit, not the working tree.
    sh.set_var("CARGO_TARGET_DIR", work.join("from-source"));
    sh.set_var("MATURIN_PEP517_ARGS", "--profile dev");
    install(sh, alone, &archive)?;
    cmd!(sh, "{alone} -c {SMOKE_TEST}").run()?;
    sh.change_dir(project::root());
    for pip_install in manual::commands(sh, "docs/python.md")? {
        cmd!(sh, "{alone} -m {pip_install...} {AFRESH...}").run()?;
        cmd!(sh, "{alone} -c {SMOKE_TEST}").run()?;
    }
    Ok(())
}

/// Returns its interpreter.
fn environment(sh: &Shell, args: &Args, at: &Path, packages: &[&str]) -> Result<PathBuf> {
    let (base, python) =
        (&args.python, at.join(if cfg!(windows) { "Scripts/python" } else { "bin/python" }));
    cmd!(sh, "{base} -m venv {at}").run()?;
    cmd!(sh, "{python} -m pip install --quiet --upgrade {packages...}").run()?;
    Ok(python)
}

fn install(sh: &Shell, python: &Path, source: &Path) -> Result<()> {
    Ok(cmd!(sh, "{python} -m pip install {source} {AFRESH...}").run()?)
}
