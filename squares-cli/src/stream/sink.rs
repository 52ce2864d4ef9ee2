//! Where a stream goes, and in which encoding.

use std::fmt::Debug;
use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use bytemuck::NoUninit;
use indicatif::{ProgressBar, ProgressStyle};

/// A write that ends sooner shows no progress.
const LONG_WRITE: Duration = Duration::from_millis(300);

/// `Debug` prints the shortest text that reads back as the same float.
pub trait Value: Debug + Default + NoUninit {}

impl<T: Debug + Default + NoUninit> Value for T {}

pub struct Sink {
    pub as_text: bool,
    file: File,
    name: String,
    is_regular_file: bool,
    encoded: Vec<u8>,
    values_written: u64,
    opened: Instant,
    progress: ProgressBar,
}

impl Sink {
    /// A file, or else standard output, for `count` values.
    pub fn open(path: Option<&Path>, count: Option<u64>) -> Result<Self> {
        let name = path.map_or("standard output".to_owned(), |path| path.display().to_string());
        let file = (path.map_or_else(unbuffered_stdout, File::create))
            .with_context(|| format!("cannot open {name}"))?;
        let (progress, template) = match count {
            Some(count) => (ProgressBar::new(count), "{wide_bar} {percent:>3}%, {eta} left"),
            None => (ProgressBar::no_length(), "{human_pos} values"),
        };
        Ok(Self {
            as_text: false,
            is_regular_file: file.metadata().is_ok_and(|metadata| metadata.is_file()),
            file,
            name,
            encoded: Vec::new(),
            values_written: 0,
            opened: Instant::now(),
            progress: progress.with_style(ProgressStyle::with_template(template)?),
        })
    }

    pub fn is_terminal(&self) -> bool {
        self.file.is_terminal()
    }

    pub fn write<T: Value>(&mut self, values: &[T]) -> Result<()> {
        self.encode_and_write(values).with_context(|| self.failure())?;
        self.values_written += values.len() as u64;
        if self.is_regular_file && self.opened.elapsed() > LONG_WRITE {
            self.progress.set_position(self.values_written);
        }
        Ok(())
    }

    /// Some file systems report a full disk only when the data reaches it.
    pub fn finish(self) -> Result<()> {
        if self.is_regular_file {
            self.file.sync_data().with_context(|| self.failure())?;
        }
        Ok(())
    }

    fn encode_and_write<T: Value>(&mut self, values: &[T]) -> io::Result<()> {
        let bytes: &[u8] = bytemuck::cast_slice(values);
        self.encoded.clear();
        if self.as_text {
            values.iter().try_for_each(|value| writeln!(self.encoded, "{value:?}"))?;
        } else if cfg!(target_endian = "big") {
            self.encoded.extend(bytes.chunks(size_of::<T>()).flat_map(|value| value.iter().rev()));
        } else {
            return self.file.write_all(bytes);
        }
        self.file.write_all(&self.encoded)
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
