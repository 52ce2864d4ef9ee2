//! `squares keys` and `squares check`.

use std::fs;
use std::process::Command;

use squares_simd::Key;

use crate::{assert_fails, command, text};

fn expected() -> Vec<Key> {
    (5..8).map(|index| Key::derive(42, index)).collect()
}

fn keys_as(format: &str) -> String {
    text(&format!("keys --seed 42 --start 5 --count 3 --format {format}"))
}

#[test]
fn plain_formats_read_back_as_the_derived_keys() {
    for format in ["hex", "dec"] {
        let keys: Vec<Key> = keys_as(format).lines().map(|line| line.parse().unwrap()).collect();
        assert_eq!(keys, expected());
    }
    let strings: Vec<String> = serde_json::from_str(&keys_as("json")).unwrap();
    assert_eq!(strings, expected().iter().map(Key::to_string).collect::<Vec<_>>());
    assert_eq!(text("keys --seed 1 --count 0 --format json"), "[\n]\n");
}

/// Compiles a program that prints the last key, and runs it.
fn last_key(compiler: &[&str], file: &str, source: String) -> String {
    let directory = tempfile::tempdir().unwrap();
    let (file, program) = (directory.path().join(file), directory.path().join("program.exe"));
    fs::write(&file, source).unwrap();
    let status =
        Command::new(compiler[0]).args(&compiler[1..]).arg(file).arg("-o").arg(&program).status();
    assert!(status.unwrap().success());
    String::from_utf8(Command::new(program).output().unwrap().stdout).unwrap()
}

#[test]
fn rust_output_compiles() {
    let source = keys_as("rust") + r#"fn main() { print!("{}", SQUARES_KEYS[2]) }"#;
    assert_eq!(
        last_key(&["rustc", "-Dwarnings"], "keys.rs", source),
        expected()[2].get().to_string()
    );
}

#[cfg(unix)]
#[test]
fn c_output_compiles() {
    let main = r#"int main(void) { printf("%llu", (unsigned long long)squares_keys[2]); }"#;
    let source = format!("{}#include <stdio.h>\n{main}\n", keys_as("c"));
    let compiler = ["cc", "-std=c99", "-pedantic", "-Wall", "-Werror"];
    assert_eq!(last_key(&compiler, "keys.c", source), expected()[2].get().to_string());
}

#[test]
fn a_fresh_seed_is_reported_and_repeats_the_keys() {
    let [first, second] = [(); 2].map(|()| command("keys --count 2").output().unwrap());
    assert_ne!(first.stdout, second.stdout);
    let report = String::from_utf8(first.stderr).unwrap();
    let seed = report.trim().strip_prefix("seed: ").unwrap();
    assert_eq!(text(&format!("keys --count 2 --seed {seed}")).as_bytes(), first.stdout);
}

#[test]
fn indexes_end_at_the_last_one() {
    let last = "keys --seed 1 --start 0xffffffffffffffff";
    assert_eq!(text(last).trim(), Key::derive(1, u64::MAX).to_string());
    assert_fails(&mut command(&format!("{last} --count 2")), 2, "last index");
    assert_fails(&mut command("keys --seed -1"), 2, "negative");
    assert_fails(&mut command("keys --count 0 --format c"), 2, "empty");
}

#[test]
fn check_gives_a_verdict_and_a_reason_for_each_key() {
    let good = format!("check {}ULL, 548C9DECBCE65297", Key::from_seed(1));
    let verdicts = text(&good);
    assert!(verdicts.contains(": strict"), "{verdicts}");
    assert!(
        verdicts.contains("0x548c9decbce65297: accepted, but not strict: hex digits"),
        "{verdicts}"
    );

    let output = command(&format!("{good} 42 -7 1234567898765431 1e99z")).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    let verdicts = String::from_utf8(output.stdout).unwrap();
    let refusals: Vec<_> = verdicts.lines().skip(2).collect();
    assert_eq!(refusals.len(), 4);
    for (line, cause) in refusals.iter().zip(["even", "negative", "ambiguous", "not a number"]) {
        assert!(line.contains(": refused: ") && line.contains(cause), "{line}");
    }
}

#[test]
fn a_path_names_a_key_below_the_seeds_in_the_order_given() {
    let root = Key::from_seed(42);
    let keys = |path: &str| -> Vec<Key> {
        text(&format!("keys --seed 42 {path}")).lines().map(|key| key.parse().unwrap()).collect()
    };
    assert_eq!(keys("--child 3 --named a --named 7"), [root.child(3).named("a").named("7")]);
    assert_eq!(keys("--named a --child 3 --count 2"), [3, 4].map(|i| root.named("a").child(i)));
    assert_fails(&mut command("keys --seed 1 --named a --count 2"), 2, "--child 0");
}

#[test]
fn rust_output_with_any_name_in_its_comment_compiles() {
    let root = Key::from_seed(42);
    let source = text("keys --seed 42 --named */\n --format rust");
    let source = source + r#"fn main() { print!("{}", SQUARES_KEYS[0]) }"#;
    assert_eq!(last_key(&["rustc"], "keys.rs", source), root.named("*/\n").get().to_string());
}
