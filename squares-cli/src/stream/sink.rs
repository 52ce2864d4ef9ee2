//! Where a stream goes.

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use indicatif::{ProgressBar, ProgressStyle};

use super::interrupt;
use super::replacement::Replacement;

/// A write that ends sooner shows no progress.
const LONG_WRITE: Duration = Duration::from_millis(300);

pub struct Sink {
    file: File,
    replacement: Option<Replacement>,
    name: String,
    is_regular_file: bool,
    values_written: u64,
    opened: Instant,
    progress: ProgressBar,
}

impl Sink {
    /// A file, or else standard output, for `count` values.
    pub fn open(path: Option<&Path>, count: Option<u64>) -> Result<Self> {
        let name = path.map_or("standard output".to_owned(), |path| path.display().to_string());
        // An endless stream is only ever interrupted, so what it has written is its result.
        let open = || match path.filter(|_| count.is_some()).map_or(Ok(None), Replacement::begin)? {
            Some((file, replacement)) => Ok((file, Some(replacement))),
            None => path.map_or_else(unbuffered_stdout, File::create).map(|file| (file, None)),
        };
        let (file, replacement) = open().with_context(|| format!("cannot open {name}"))?;
        let (progress, template) = match count {
            Some(count) => (ProgressBar::new(count), "{wide_bar} {percent:>3}%, {eta} left"),
            None => (ProgressBar::no_length(), "{human_pos} values"),
        };
        Ok(Self {
            is_regular_file: file.metadata().is_ok_and(|metadata| metadata.is_file()),
            file,
            replacement,
            name,
            values_written: 0,
            opened: Instant::now(),
            progress: progress.with_style(ProgressStyle::with_template(template)?),
        })
    }

    pub fn is_terminal(&self) -> bool {
        self.file.is_terminal()
    }

    /// Writes the bytes of some number of values.
    pub fn write(&mut self, bytes: &[u8], values: u64) -> Result<()> {
        let written = interrupt::check().and_then(|()| self.file.write_all(bytes));
        written.with_context(|| self.failure())?;
        self.values_written += values;
        if self.is_regular_file && self.opened.elapsed() > LONG_WRITE {
            self.progress.set_position(self.values_written);
        }
        Ok(())
    }

    /// Some file systems report a full disk only when the data reaches it.
    pub fn finish(self) -> Result<()> {
        let failure = self.failure();
        if self.is_regular_file {
            self.file.sync_data().context(failure.clone())?;
        }
        drop(self.file);
        self.replacement.map_or(Ok(()), Replacement::finish).context(failure)
    }

    fn failure(&self) -> String {
        format!("cannot write to {}", self.name)
    }
}

/// `io::stdout()` would search every chunk for line ends.
fn unbuffered_stdout() -> io::Result<File> {
    #[cfg(unix)]
    let handle = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned()?;
    #[cfg(windows)]
    let handle = std::os::windows::io::AsHandle::as_handle(&io::stdout()).try_clone_to_owned()?;
    Ok(handle.into())
}
