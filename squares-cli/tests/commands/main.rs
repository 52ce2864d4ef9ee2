//! The command, as users run it.

#[cfg(unix)]
mod examples;
#[cfg(target_os = "linux")]
mod file_systems;
mod key_files;
mod keys;
#[cfg(unix)]
mod output;
mod replacing;
mod stream;

use std::process::{Command, Output};

use squares_simd::Backend;

fn command(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_squares"));
    command.args(arguments.split(' ')).env_remove("SQUARES_BACKEND");
    command
}

/// The output of a run that must succeed and say nothing else.
#[track_caller]
fn bytes(arguments: &str) -> Vec<u8> {
    let Output { status, stdout, stderr } = command(arguments).output().unwrap();
    assert_eq!((status.code(), String::from_utf8(stderr).unwrap().as_str()), (Some(0), ""));
    stdout
}

#[track_caller]
fn text(arguments: &str) -> String {
    String::from_utf8(bytes(arguments)).unwrap()
}

#[track_caller]
fn assert_fails(command: &mut Command, code: i32, cause: &str) {
    let Output { status, stdout, stderr } = command.output().unwrap();
    let message = String::from_utf8(stderr).unwrap();
    assert_eq!((status.code(), message.lines().count()), (Some(code), 1), "{command:?}: {message}");
    assert!(message.contains(cause) && stdout.is_empty(), "{command:?}: {message}");
}

#[test]
fn backends_are_listed_with_the_default_marked() {
    let listed = text("backends");
    assert!(listed.starts_with(&format!("{} (default)\n", Backend::detect())));
    assert_eq!(listed.lines().count(), Backend::available().count());

    let chosen = command("backends").env("SQUARES_BACKEND", "Scalar").output().unwrap();
    assert!(chosen.stdout.ends_with(b"scalar (default)\n"));
    let empty = command("backends").env("SQUARES_BACKEND", "").output().unwrap();
    assert_eq!(empty.stdout, listed.as_bytes());
    assert_fails(
        command("backends").env("SQUARES_BACKEND", "sse"),
        2,
        "SQUARES_BACKEND: unknown backend `sse`",
    );
}

#[test]
fn each_shell_gets_completions() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = text(&format!("completions {shell}"));
        assert!(script.contains("raw-key") && script.contains("column"), "{shell}");
    }
}
