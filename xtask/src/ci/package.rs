//! Using the crates from outside the checkout: as packages, from git, and installed.

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use crate::{manual, project};

const VERSION: &str = env!("CARGO_PKG_VERSION");
const CONSUMER: &str = r"
use squares_simd::{Backend, Key, Squares};

fn main() {
    let (key, mut fast, mut plain) = (Key::from_seed(1), [0.0; 999], [1.0; 999]);
    Backend::detect().fill_f64(key, 0, &mut fast);
    Squares::new(key).fill_f64(&mut plain);
    assert_eq!(fast, plain);
}
";
/// All that a default build may pull in.
const DEFAULT_TREE: [&str; 6] =
    ["cfg-if", "consumer", "libc", "rand_core", "squares-core", "squares-simd"];

pub fn check(sh: &Shell) -> Result<()> {
    cmd!(
        sh,
        "cargo package --allow-dirty --no-verify --package squares-core --package squares-simd"
    )
    .run()?;

    let outside = sh.create_temp_dir()?;
    let _outside = sh.push_dir(outside.path());
    let _own_target = sh.push_env("CARGO_TARGET_DIR", outside.path().join("target"));
    for library in ["squares-core", "squares-simd"] {
        let archive = project::target_dir().join(format!("package/{library}-{VERSION}.crate"));
        cmd!(sh, "tar -xzf -").stdin(sh.read_binary_file(archive)?).run()?;
    }
    let packages = format!(
        "[dependencies]\nsquares-simd = '{VERSION}'\n[patch.crates-io]\n\
         squares-core.path = '../squares-core-{VERSION}'\nsquares-simd.path = '../squares-simd-{VERSION}'"
    );
    consume(sh, "from-packages", &packages)?;

    // Git gives the last commit, not the working tree.
    consume(sh, "from-git", &manual::blocks(sh, "docs/rust.md", "toml")?.concat())?;

    let (_checkout, prefix) = (sh.push_dir(project::root()), outside.path().join("prefix"));
    for install in manual::commands(sh, "docs/command.md")? {
        manual::command(sh, &install)?.args(["--quiet", "--debug", "--root"]).arg(&prefix).run()?;
        cmd!(sh, "{prefix}/bin/squares backends").run()?;
        sh.remove_path(&prefix)?;
    }
    Ok(())
}

fn consume(sh: &Shell, name: &str, tables: &str) -> Result<()> {
    let _inside = sh.push_dir(sh.create_dir(name)?);
    let manifest = format!("[package]\nname = 'consumer'\nedition = '2024'\n{tables}\n");
    sh.write_file("Cargo.toml", manifest)?;
    sh.write_file("src/main.rs", CONSUMER)?;
    cmd!(sh, "cargo run --quiet").run()?;

    let tree = cmd!(sh, "cargo tree --prefix none").read()?;
    let mut crates = tree.lines().filter_map(|line| line.split(' ').next());
    ensure!(crates.all(|name| DEFAULT_TREE.contains(&name)), "a default build has grown:\n{tree}");
    Ok(())
}
