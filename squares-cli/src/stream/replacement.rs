//! A new file that takes an old one's place only when it is complete.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use super::interrupt;

/// Dropping it removes the new file.
pub struct Replacement {
    new: TempPath,
    target: PathBuf,
    /// A rename would lose the old file's other names or its owner, so it is written over instead.
    must_copy: bool,
}

impl Replacement {
    /// The new file, or `None` where `path` can only be written directly: a device, a pipe, an open
    /// descriptor, or a file in a directory that takes no new ones.
    pub fn begin(path: &Path) -> io::Result<Option<(File, Self)>> {
        let Some(target) = behind_links(path) else { return Ok(None) };
        let old = match fs::metadata(&target) {
            Ok(old) if old.is_file() => Some(old),
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            _ => return Ok(None),
        };
        if old.is_some() {
            // A file that may not be written may not be replaced.
            OpenOptions::new().write(true).open(&target)?;
        }

        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        if old.is_none() {
            builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
        }
        let directory = target.parent().unwrap_or(Path::new("."));
        interrupt::hold_off();
        let (file, new) = match builder.prefix(".squares-").tempfile_in(directory) {
            Ok(temporary) => temporary.into_parts(),
            Err(error) if error.kind() == ErrorKind::PermissionDenied => return Ok(None),
            Err(error) => return Err(error.kind().into()),
        };
        let must_copy = old.is_some_and(|old| !make_like(&file, &old));
        Ok(Some((file, Self { new, target, must_copy })))
    }

    pub fn finish(self) -> io::Result<()> {
        interrupt::check()?;
        let new = match self.must_copy {
            true => self.new,
            // A file that is mounted by itself, as in a container, cannot be renamed over.
            false => match self.new.persist(&self.target) {
                Ok(()) => return Ok(()),
                Err(failure) if failure.error.kind() == ErrorKind::ResourceBusy => failure.path,
                Err(failure) => return Err(failure.error),
            },
        };
        let mut target = File::create(&self.target)?;
        io::copy(&mut File::open(&new)?, &mut target)?;
        target.sync_data()
    }
}

/// Follows symbolic links, to a file that may not exist yet.
fn behind_links(path: &Path) -> Option<PathBuf> {
    const MOST_LINKS: usize = 40;
    let mut path = std::path::absolute(path).ok()?;
    for _ in 0..MOST_LINKS {
        let directory = path.parent()?.canonicalize().ok()?;
        if directory.starts_with("/proc") || directory.starts_with("/dev/fd") {
            return None;
        }
        match fs::read_link(&path) {
            Ok(next) => path = directory.join(next),
            Err(_) => return Some(path),
        }
    }
    None
}

/// Returns whether the new file can stand for the old one in every way.
fn make_like(new: &File, old: &Metadata) -> bool {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        if old.nlink() > 1 || fchown(new, Some(old.uid()), Some(old.gid())).is_err() {
            return false;
        }
    }
    new.set_permissions(old.permissions()).is_ok()
}
