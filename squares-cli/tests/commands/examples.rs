//! The examples in the manual and in `--help`, as a shell runs them.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::command;

/// Runs each in a new home, which has the files and the one outside program that they name.
fn assert_all_run<'a>(examples: impl Iterator<Item = &'a str>, at_least: usize) {
    let home = tempfile::tempdir().unwrap();
    for directory in [".zfunc", ".config/fish/completions"] {
        fs::create_dir_all(home.path().join(directory)).unwrap();
    }
    for file in ["keys.csv", "workers.csv"] {
        fs::write(home.path().join(file), "worker,key\n1,0x548c9decbce65297\n").unwrap();
    }
    let installed = Path::new(env!("CARGO_BIN_EXE_squares")).parent().unwrap().display();
    let prelude = format!("PATH='{installed}':$PATH; RNG_test() {{ head -c 4096; }}");

    let examples: Vec<_> = examples.collect();
    assert!(examples.len() >= at_least, "{examples:?}");
    for example in examples {
        assert!(example.contains("squares "), "{example} is no command of its own");
        let output = Command::new("bash")
            .args(["-o", "pipefail", "-c", &format!("{prelude}; {example}")])
            .current_dir(&home)
            .env("HOME", home.path())
            .env_remove("SQUARES_BACKEND")
            .output()
            .unwrap();
        assert!(output.status.success(), "{example}: {}", String::from_utf8_lossy(&output.stderr));
    }
}

#[test]
fn the_manuals_examples_run() {
    let page = include_str!("../../../docs/command.md");
    let first_cells = page.lines().filter_map(|line| line.strip_prefix("| `")?.split('`').next());
    assert_all_run(first_cells.filter(|cell| cell.starts_with("squares ")), 7);
}

#[test]
fn the_examples_in_the_help_run() {
    for subcommand in ["", " keys", " check", " stream", " completions"] {
        // The help is wrapped, and a wrapped command could not be pasted.
        let help = command(&format!("help{subcommand}")).env("COLUMNS", "80").output().unwrap();
        let (_, examples) =
            str::from_utf8(&help.stdout).unwrap().split_once("Examples:\n").unwrap();
        assert_all_run(examples.lines().take_while(|line| !line.is_empty()), 3);
    }
}
