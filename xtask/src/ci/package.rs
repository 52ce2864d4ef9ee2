//! Using the crates from outside the checkout: as packages, from git, and installed.

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use crate::project;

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
        "squares-simd = '{VERSION}'\n[patch.crates-io]\n\
         squares-core.path = '../squares-core-{VERSION}'\nsquares-simd.path = '../squares-simd-{VERSION}'"
    );
    consume(sh, "from-packages", &packages)?;

    // Git gives the last commit, not the working tree.
    let url = project::git_url();
    consume(sh, "from-git", &format!("squares-simd.git = '{url}'"))?;

    let install = ["install", "--quiet", "--debug", "--locked", "--force", "--root", "."];
    let cli = project::root().join("squares-cli");
    cmd!(sh, "cargo {install...} --path {cli}").run()?;
    cmd!(sh, "cargo {install...} --git {url} squares-cli").run()?;
    let installed = outside.path().join("bin/squares");
    Ok(cmd!(sh, "{installed} backends").run()?)
}

fn consume(sh: &Shell, name: &str, dependencies: &str) -> Result<()> {
    let _inside = sh.push_dir(sh.create_dir(name)?);
    let manifest =
        format!("[package]\nname = 'consumer'\nedition = '2024'\n[dependencies]\n{dependencies}\n");
    sh.write_file("Cargo.toml", manifest)?;
    sh.write_file("src/main.rs", CONSUMER)?;
    cmd!(sh, "cargo run --quiet").run()?;

    let tree = cmd!(sh, "cargo tree --prefix none").read()?;
    let mut crates = tree.lines().filter_map(|line| line.split(' ').next());
    ensure!(crates.all(|name| DEFAULT_TREE.contains(&name)), "a default build has grown:\n{tree}");
    Ok(())
}
