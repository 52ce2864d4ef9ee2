//! `squares stream --output` keeps the old file until the new one is complete.

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::Command;

use tempfile::{TempDir, tempdir};

use crate::{bytes, command};

const SHORT: &str = "stream --seed 1 --count 5";

fn with_old_file() -> TempDir {
    let directory = tempdir().unwrap();
    fs::write(directory.path().join("old"), "precious").unwrap();
    directory
}

/// Each file's name and length.
fn listing(directory: &Path) -> Vec<(String, u64)> {
    let entries = fs::read_dir(directory).unwrap().map(Result::unwrap);
    let describe = |entry: fs::DirEntry| {
        Some((entry.file_name().into_string().unwrap(), entry.metadata().ok()?.len()))
    };
    entries.filter_map(describe).collect()
}

/// Runs a stream in a shell, after `before`.
fn in_shell(directory: &Path, before: &str, stream: &str) -> Command {
    let script = format!("{before}; exec \"$0\" {stream}");
    let mut shell = Command::new("sh");
    shell.args(["-c", &script, env!("CARGO_BIN_EXE_squares")]).current_dir(directory);
    shell
}

/// Sends signals once something has been written, and returns the one that ended the command.
fn interrupt(directory: &Path, before: &str, stream: &str, signals: &[&str]) -> Option<i32> {
    let mut child = in_shell(directory, before, stream).spawn().unwrap();
    let mut written = 100;
    for signal in signals {
        while !listing(directory).iter().any(|&(_, len)| len > written) {
            assert_eq!(child.try_wait().unwrap(), None);
        }
        let kill = format!("kill -{signal} {}", child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        written = listing(directory).iter().map(|&(_, len)| len).max().unwrap() + (1 << 20);
    }
    child.wait().unwrap().signal()
}

#[test]
fn an_interrupted_run_leaves_the_old_file_and_no_other() {
    let stream = "stream --seed 1 --count 1e9 --format text --output old";
    let named = [
        ("TERM", libc::SIGTERM),
        ("USR1", libc::SIGUSR1),
        ("USR2", libc::SIGUSR2),
        ("ALRM", libc::SIGALRM),
        ("VTALRM", libc::SIGVTALRM),
        ("XCPU", libc::SIGXCPU),
        ("ABRT", libc::SIGABRT),
        #[cfg(target_os = "linux")]
        ("RTMAX", libc::SIGRTMAX()),
    ];
    for (name, number) in named {
        let directory = with_old_file();
        assert_eq!(interrupt(directory.path(), "ulimit -c 0", stream, &[name]), Some(number));
        assert_eq!(listing(directory.path()), [("old".to_owned(), 8)], "{name}");
    }
    // A signal that is ignored, as under `nohup`, stays so.
    let directory = with_old_file();
    assert_eq!(interrupt(directory.path(), "trap '' HUP", stream, &["HUP", "TERM"]), Some(15));
    assert_eq!(listing(directory.path()), [("old".to_owned(), 8)]);
}

#[test]
fn an_endless_stream_keeps_what_it_wrote() {
    let (directory, stream) = (with_old_file(), "stream --seed 1 --format text --output old");
    assert_eq!(interrupt(directory.path(), ":", stream, &["TERM"]), Some(15));
    assert!(matches!(listing(directory.path())[..], [(_, 100..)]));
}

#[test]
fn a_failed_run_leaves_the_old_file_and_no_other() {
    for before in ["ulimit -f 8; trap '' XFSZ", "ulimit -f 8; ulimit -c 0"] {
        let (directory, stream) = (with_old_file(), "stream --seed 1 --count 1e6 --output old");
        assert!(!in_shell(directory.path(), before, stream).output().unwrap().status.success());
        assert_eq!(listing(directory.path()), [("old".to_owned(), 8)]);
    }
}

#[test]
fn links_and_permissions_are_kept() {
    let directory = with_old_file();
    let path = |name: &str| directory.path().join(name);
    let mode = |name: &str| fs::metadata(path(name)).unwrap().permissions().mode() & 0o777;
    let write = |name: &str| {
        let stream = format!("{SHORT} --output {name}");
        assert!(in_shell(directory.path(), "umask 027", &stream).status().unwrap().success());
    };
    fs::set_permissions(path("old"), Permissions::from_mode(0o604)).unwrap();
    for (link, target) in [("link", "old"), ("dangling", "new")] {
        symlink(target, path(link)).unwrap();
        write(link);
        assert!(path(link).is_symlink() && fs::read(path(target)).unwrap() == bytes(SHORT));
    }
    assert_eq!((mode("old"), mode("new")), (0o604, 0o640));
    assert_eq!(listing(directory.path()).len(), 4);
}

#[test]
fn pipes_and_open_descriptors_are_written_directly() {
    assert_eq!(bytes(&format!("{SHORT} --output /dev/stdout")), bytes(SHORT));
    let directory = with_old_file();
    let mut open =
        fs::File::options().read(true).write(true).open(directory.path().join("old")).unwrap();
    let mut stream = command(&format!("{SHORT} --output /dev/stdout"));
    assert!(stream.stdout(open.try_clone().unwrap()).status().unwrap().success());
    let mut written = Vec::new();
    std::io::Seek::rewind(&mut open).unwrap();
    std::io::Read::read_to_end(&mut open, &mut written).unwrap();
    assert_eq!(written, bytes(SHORT));
}
