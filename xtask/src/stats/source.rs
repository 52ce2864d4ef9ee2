//! The stream that a suite reads.

use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use anyhow::{Context, Result, ensure};

use crate::project;

/// One mode of `squares-stats`, under one seed.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub generator: &'a Path,
    pub mode: &'a str,
    /// The mode's place in the generator's list.
    pub number: u64,
    pub seed: u64,
}

impl Source<'_> {
    /// Pipes the stream into `tester`, and returns all that it printed.
    pub fn feed(self, mut tester: Command) -> Result<String> {
        let mut stream = Command::new(self.generator)
            .args(["stream", self.mode, &self.seed.to_string()])
            .stdout(Stdio::piped())
            .spawn()?;
        let output = tester.stdin(stream.stdout.take().context("no pipe")?).output();
        // The command holds the pipe's reading end, and the stream runs until that closes.
        drop(tester);
        ensure!(stream.wait()?.success(), "the stream {} broke off", self.mode);
        printed(output?)
    }

    /// Where a suite's reports on it are kept.
    pub fn report_path(self, suite: &str) -> PathBuf {
        project::target_dir().join(format!("stats/{suite}-{}-{}", self.mode, self.seed))
    }
}

/// All that a suite printed, if it ran to its end.
pub fn printed(output: Output) -> Result<String> {
    let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    ensure!(output.status.success(), "the suite stopped with {}:\n{text}", output.status);
    Ok(text)
}
