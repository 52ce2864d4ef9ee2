//! `squares stream --output` on a full disk, in a read-only directory, and with ACLs.
//!
//! Where the system does not allow a test, it says so and passes.

use std::fs::{self, Permissions};
use std::io::Write;
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::Path;
use std::process::Command;

use tempfile::tempdir;

use crate::{bytes, command};

const SHORT: &str = "stream --seed 1 --count 5";
const ACL: &str = "system.posix_acl_access";

/// Root without its privileges is bound by permissions, as anyone else is.
const UNPRIVILEGED: &str = "setpriv --bounding-set=-all --inh-caps=-all";

fn not_tested(what: &str) {
    // Not `eprintln!`, which the test harness would hide.
    let notice = format!("\nNOT TESTED, because this system does not allow it: {what}\n");
    std::io::stderr().write_all(notice.as_bytes()).unwrap();
}

fn is_root() -> bool {
    tempdir().unwrap().path().metadata().unwrap().uid() == 0
}

/// What a script prints, in a new directory, with the command as `$0`. It is started by `launcher`,
/// and there is nothing if that or `setup` fails.
fn printed(launcher: &str, setup: &str, script: &str) -> Option<String> {
    let directory = tempdir().unwrap();
    let output = Command::new("env")
        .args(launcher.split(' '))
        .args(["sh", "-c", &format!("exec 2>&1; {setup} && echo ready || exit; {script}")])
        .arg(env!("CARGO_BIN_EXE_squares"))
        .current_dir(&directory)
        .env("LC_ALL", "C")
        .output()
        .unwrap();
    Some(String::from_utf8(output.stdout).unwrap().strip_prefix("ready\n")?.to_owned())
}

/// The same on a disk of 1 MiB, which no other process sees.
fn printed_on_small_disk(setup: &str, script: &str) -> Option<String> {
    let launcher = if is_root() { "unshare --mount" } else { "unshare --mount --map-root-user" };
    let mount = "mkdir disk && mount -t tmpfs -o size=1m tmpfs disk && cd disk";
    printed(launcher, &format!("{mount} && {setup}"), script)
}

#[test]
fn a_full_disk_leaves_the_old_contents_and_no_other_file() {
    let linked = "echo precious > old && ln old other";
    // 640 kB fits once, and not twice. 2.4 MB does not fit at all.
    for (what, setup, count, launcher, names) in [
        ("a plain file", "echo precious > old", "3e5", "", "old\n"),
        ("a hard link", linked, "8e4", "", "old\nother\n"),
        ("a sparse file", &format!("{linked} && truncate -s 700k old"), "8e4", "", "old\nother\n"),
        (
            "another's file",
            &format!("echo precious > old && chmod 666 old && chown 1 old && {UNPRIVILEGED} true"),
            "8e4",
            UNPRIVILEGED,
            "old\n",
        ),
    ] {
        let script = format!(
            "cp old ../before; {launcher} \"$0\" stream --seed 1 --count {count} --output old; \
             echo $?; cmp old ../before; ls -A"
        );
        let failure = "error: cannot write to old: No space left on device (os error 28)";
        match printed_on_small_disk(setup, &script) {
            Some(printed) => assert_eq!(printed, format!("{failure}\n1\n{names}"), "{what}"),
            None => not_tested(&format!("a full disk under {what}")),
        }
    }
}

/// Writes to `path`, and prints nothing but its directory's names if all is well.
fn writing(path: &str) -> String {
    format!(
        "\"$0\" {SHORT} --output {path}; \"$0\" {SHORT} | cmp - {path}; ls -A $(dirname {path})"
    )
}

#[test]
fn a_file_that_is_mounted_by_itself_is_written() {
    let mounted = "mkdir d && touch d/old file && mount --bind file d/old";
    let read_only = "mkdir d && touch d/old file && mount --bind d d && mount -o remount,bind,ro d \
                     && mount --bind file d/old && ! touch d/new 2> /dev/null";
    for (what, setup) in [("a mounted file", mounted), ("a read-only mount", read_only)] {
        match printed_on_small_disk(setup, &writing("d/old")) {
            Some(printed) => assert_eq!(printed, "old\n", "{what}"),
            None => not_tested(what),
        }
    }
}

#[test]
fn a_writable_file_in_a_read_only_directory_is_written() {
    let setup = "mkdir d && touch d/old && chmod 555 d && ! touch d/new 2> /dev/null";
    let launcher = if is_root() { UNPRIVILEGED } else { "env" };
    match printed(launcher, setup, &format!("{}; chmod 755 d", writing("d/old"))) {
        Some(printed) => assert_eq!(printed, "old\n"),
        None => not_tested("a read-only directory"),
    }
}

/// As the kernel takes it: the owner and one user may read and write, and the group may not.
fn acl_for(user: u32) -> Vec<u8> {
    let none = u32::MAX;
    let entries = [(1u16, 6u16, none), (2, 6, user), (4, 0, none), (16, 6, none), (32, 0, none)];
    let entries = entries.iter().flat_map(|(tag, rights, id)| {
        [&tag.to_le_bytes()[..], &rights.to_le_bytes(), &id.to_le_bytes()].concat()
    });
    2u32.to_le_bytes().into_iter().chain(entries).collect()
}

/// Its mode, its owner and its attributes are as they were.
#[track_caller]
fn assert_only_contents_change(path: &Path) {
    let describe = || {
        let mut names: Vec<_> = xattr::list(path).unwrap().collect();
        names.sort();
        let values: Vec<_> = names.iter().map(|name| xattr::get(path, name).unwrap()).collect();
        let metadata = path.metadata().unwrap();
        (metadata.mode(), metadata.uid(), metadata.gid(), names, values)
    };
    let before = describe();
    assert!(command(SHORT).arg("--output").arg(path).status().unwrap().success());
    assert_eq!((describe(), fs::read(path).unwrap()), (before, bytes(SHORT)));
}

#[test]
fn an_acl_is_kept_and_none_is_gained_from_the_directory() {
    let directory = tempdir().unwrap();
    let [listed, plain] = ["listed", "plain"].map(|name| directory.path().join(name));
    [&listed, &plain].iter().for_each(|path| fs::write(path, "precious").unwrap());
    if xattr::set(&listed, ACL, &acl_for(1234)).is_err() {
        return not_tested("ACLs");
    }
    assert_only_contents_change(&listed);
    xattr::set(&directory, "system.posix_acl_default", &acl_for(4321)).unwrap();
    assert_only_contents_change(&listed);
    assert_only_contents_change(&plain);
}

#[test]
fn the_owner_and_extended_attributes_are_kept() {
    let directory = tempdir().unwrap();
    let path = directory.path().join("old");
    fs::write(&path, "precious").unwrap();
    fs::set_permissions(&path, Permissions::from_mode(0o640)).unwrap();
    if xattr::set(&path, "user.origin", b"run 7").is_err() {
        not_tested("extended attributes");
    }
    if std::os::unix::fs::chown(&path, Some(1), Some(1)).is_err() {
        not_tested("another owner");
    }
    assert_only_contents_change(&path);
}
