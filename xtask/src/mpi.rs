//! `cargo xtask mpi`: the MPI example gives one result on any number of ranks.

use anyhow::{Result, ensure};
use xshell::cmd;

use crate::project;
use crate::system::{self, System};

pub fn run(system: &System) -> Result<()> {
    let sh = &project::shell()?;
    // `clang` brings all of libclang that the bindings need, and the task `c` installs it too.
    let needs = [("mpirun", "openmpi-bin"), ("mpi.h", "libopenmpi-dev"), ("libclang", "clang")];
    // Elsewhere these have other names, and the build says what it misses.
    let is_debian = which::which("dpkg").is_ok();
    system.require(sh, if is_debian { &needs } else { &needs[..1] })?;

    let target_dir = project::target_dir().join("mpi");
    sh.change_dir("examples/mpi");
    sh.set_var("CARGO_TARGET_DIR", &target_dir);
    cmd!(sh, "cargo fmt --check").run()?;
    cmd!(sh, "cargo clippy --quiet --locked -- --deny warnings").run()?;
    cmd!(sh, "cargo build --quiet --locked").run()?;

    let program = target_dir.join("debug/squares-mpi-example");
    let as_root = system::is_root(sh)?.then_some("--allow-run-as-root");
    let this_host_only = ["--mca", "btl", "self,vader", "--mca", "oob_tcp_if_include", "lo"];
    let mut results = Vec::new();
    for ranks in ["1", "2", "5"] {
        let result = cmd!(
            sh,
            "mpirun {as_root...} --oversubscribe {this_host_only...} -n {ranks} {program}"
        )
        .read()?;
        println!("{result}");
        // A launcher from another MPI would start each process as a world of its own.
        let result = result.strip_prefix(&format!("ranks: {ranks}, ")).map(str::to_owned);
        ensure!(result.is_some(), "the example did not run on {ranks} ranks");
        results.push(result);
    }
    ensure!(results.iter().all(|result| *result == results[0]), "the result depends on the ranks");
    Ok(())
}
