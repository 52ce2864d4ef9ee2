//! A new file that takes an old one's place only when it is complete.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use anyhow::Result;
use tempfile::NamedTempFile;

use super::interrupt;
use super::overwrite::overwrite;

/// Dropping it removes the new file.
pub struct Replacement {
    new: NamedTempFile,
    target: PathBuf,
    /// A rename would lose the old file's other names, owner or attributes, so it is written over.
    must_copy: bool,
}

impl Replacement {
    /// The new file, or `None` where `path` can only be written directly: a device, a pipe, an open
    /// descriptor, or a file in a directory that takes no new ones.
    pub fn begin(path: &Path) -> io::Result<Option<(File, Self)>> {
        let Some(target) = behind_links(path) else { return Ok(None) };
        let old = match fs::metadata(&target) {
            // A file that may not be written may not be replaced.
            Ok(old) if old.is_file() => Some(File::options().write(true).open(&target)?),
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            _ => return Ok(None),
        };

        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        if old.is_none() {
            builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
        }
        let directory = target.parent().unwrap_or(Path::new("."));
        interrupt::hold_off();
        let new = match builder.prefix(".squares-").tempfile_in(directory).map_err(|e| e.kind()) {
            Ok(new) => new,
            Err(ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem) => return Ok(None),
            Err(kind) => return Err(kind.into()),
        };
        let must_copy = old.is_some_and(|old| make_like(new.as_file(), &old).is_err());
        Ok(Some((new.as_file().try_clone()?, Self { new, target, must_copy })))
    }

    pub fn finish(self) -> Result<()> {
        interrupt::check()?;
        if self.must_copy {
            return overwrite(self.new, &self.target);
        }
        match self.new.persist(&self.target) {
            Ok(_) => Ok(()),
            // A file that is mounted by itself, as in a container, cannot be renamed over.
            Err(failure) if self.target.is_file() => overwrite(failure.file, &self.target),
            Err(failure) => Err(failure.error.into()),
        }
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

/// Fails unless the new file can then stand for the old one in every way.
#[cfg(target_os = "linux")]
fn make_like(new: &File, old: &File) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};
    use xattr::FileExt;

    let metadata = old.metadata()?;
    if metadata.nlink() > 1 {
        return Err(ErrorKind::TooManyLinks.into());
    }
    fchown(new, Some(metadata.uid()), Some(metadata.gid()))?;
    let names = |file: &File| match file.list_xattr() {
        Err(error) if error.kind() == ErrorKind::Unsupported => Ok(Vec::new()),
        names => names.map(Vec::from_iter),
    };
    // The ACL is one of these. The new file may have one from its directory that the old has not.
    for name in [names(new)?, names(old)?].concat() {
        match old.get_xattr(&name)? {
            value if value == new.get_xattr(&name)? => {}
            Some(value) => new.set_xattr(&name, &value)?,
            None => new.remove_xattr(&name)?,
        }
    }
    new.set_permissions(metadata.permissions())
}

/// Other systems keep an ACL where it cannot be copied as an attribute.
#[cfg(not(target_os = "linux"))]
fn make_like(_: &File, _: &File) -> io::Result<()> {
    Err(ErrorKind::Unsupported.into())
}
