//! Copying a finished file over an old one, where a rename would lose something.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;

use anyhow::{Context, Result};
use tempfile::NamedTempFile;

/// Whatever fails, the old contents or the new are left whole.
pub fn overwrite(new: NamedTempFile, target: &Path) -> Result<()> {
    let old = File::options().write(true).open(target)?;
    let (old_len, new_len) = (old.metadata()?.len(), new.as_file().metadata()?.len());
    let shared = old_len.min(new_len);
    // All the space is taken before any old byte changes: that of holes, and that past the end.
    let reserved =
        fill_holes(&old, shared).and_then(|()| copy(new.as_file(), &old, shared, new_len));
    if let Err(error) = reserved {
        old.set_len(old_len).context("its old contents have new ones after them")?;
        return Err(error.into());
    }
    complete(new, &old, shared, new_len)
}

/// This can still fail: some file systems write no block in place.
fn complete(mut new: NamedTempFile, old: &File, shared: u64, len: u64) -> Result<()> {
    let copied = old.set_len(len).and_then(|()| copy(new.as_file(), old, 0, shared));
    new.disable_cleanup(copied.is_err());
    copied.with_context(|| {
        format!("it is damaged, but all the values are in {}", new.path().display())
    })
}

fn copy(mut from: &File, mut to: &File, start: u64, end: u64) -> io::Result<()> {
    from.seek(SeekFrom::Start(start))?;
    to.seek(SeekFrom::Start(start))?;
    io::copy(&mut from.take(end - start), &mut to)?;
    to.sync_data()
}

#[cfg(target_os = "linux")]
fn fill_holes(file: &File, len: u64) -> io::Result<()> {
    use rustix::{fs::FallocateFlags, io::Errno};
    match rustix::fs::fallocate(file, FallocateFlags::empty(), 0, len) {
        // The last is for a length of zero.
        Ok(()) | Err(Errno::OPNOTSUPP | Errno::NOSYS | Errno::INVAL) => Ok(()),
        Err(error) => Err(error.into()),
    }
}

#[cfg(not(target_os = "linux"))]
fn fill_holes(_: &File, _: u64) -> io::Result<()> {
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    #[test]
    fn the_finished_file_is_kept_and_named_if_the_copy_fails() {
        let directory = tempfile::tempdir().unwrap();
        let (new, old) = (NamedTempFile::new_in(&directory).unwrap(), directory.path().join("old"));
        let kept = new.path().to_owned();
        fs::write(&kept, "finished").unwrap();
        fs::write(&old, "precious").unwrap();

        let unwritable = File::open(&old).unwrap();
        let message = complete(new, &unwritable, 8, 8).unwrap_err().to_string();
        assert!(message.ends_with(kept.to_str().unwrap()), "{message}");
        assert_eq!(fs::read(kept).unwrap(), b"finished");
    }
}
