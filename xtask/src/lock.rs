//! Turns at what all tasks share, because `.ci/run` runs several at once.

use std::fs::{self, File};

use anyhow::{Context, Result};

use crate::project;

/// Waits until no other task holds the lock of this name, and holds it until the file is dropped.
pub fn hold(name: &str) -> Result<File> {
    let cache = project::tool_cache()?;
    let path = cache.join(format!("{name}.lock"));
    let file = fs::create_dir_all(cache).and_then(|()| File::create(&path));
    file.and_then(|file| file.lock().map(|()| file))
        .with_context(|| format!("cannot lock {}", path.display()))
}
