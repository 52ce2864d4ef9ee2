//! Gives the calls to a program, and judges its results.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use xshell::{Cmd, Shell};

use super::calls::{Call, Calls, Kind};
use crate::project;

pub const ON_DEVICES: &[Kind] = &[Kind::Vector, Kind::Digest, Kind::Random];

/// What the program is known to do with subnormal numbers.
#[derive(Clone, Copy, PartialEq)]
pub enum Subnormals {
    Kept,
    Flushed,
    /// As on a device that is new to us. The results say which.
    Unknown,
}

pub struct Suite<'a> {
    /// It is in the directory that has the cases, the calls and the programs.
    pub sh: &'a Shell,
    calls: Calls,
}

/// A path under `bindings/c`.
pub fn source(path: &str) -> PathBuf {
    project::root().join("bindings/c").join(path)
}

impl<'a> Suite<'a> {
    pub fn new(sh: &'a Shell) -> Result<Self> {
        let calls = Calls::new()?;
        for (file, has_literals) in [("cases.h", false), ("literal_cases.h", true)] {
            let cases: String = (calls.expressions.iter().enumerate())
                .filter(|(_, expression)| expression.has_literals == has_literals)
                .map(|(number, expression)| format!("case {number}: return {};\n", expression.text))
                .collect();
            sh.write_file(file, cases)?;
        }
        Ok(Self { sh, calls })
    }

    /// The options with which any compiler finds the header, the tests and their cases.
    pub fn includes(&self) -> [String; 3] {
        [source("include"), source("tests/inline"), self.sh.current_dir()]
            .map(|directory| format!("-I{}", directory.display()))
    }

    /// Fails unless `program` gives every call of these kinds its result.
    pub fn check(
        &self,
        name: &str,
        program: Cmd,
        kinds: &[Kind],
        subnormals: Subnormals,
    ) -> Result<()> {
        let results = self.results(program, kinds).with_context(|| name.to_owned())?;
        let flushes = results.iter().any(|&(call, result)| {
            call.value.may_vanish(call.expected) && call.expected != result && result == 0
        });
        ensure!(flushes || subnormals != Subnormals::Flushed, "{name}: no subnormal was flushed");
        let allows_flushing = flushes && subnormals != Subnormals::Kept;
        let judged: Vec<_> =
            results.iter().filter(|(call, _)| call.is_moderate || !allows_flushing).collect();
        let wrong: Vec<_> = (judged.iter())
            .filter(|&&&(call, result)| {
                let vanished =
                    call.value.may_vanish(call.expected) && call.value.number(result) == 0.0;
                !(call.value.are_equal(result, call.expected) || (allows_flushing && vanished))
            })
            .collect();
        for (call, result) in wrong.iter().take(10) {
            let Call { kind, key, counter, arguments, expected, .. } = call;
            eprintln!("{kind:?}: {}", self.calls.expressions[call.expression].text);
            eprintln!("  with key {key:#x}, counter {counter} and arguments {arguments:x?}");
            eprintln!("  gave {result:#x}, not {expected:#x}");
        }
        ensure!(wrong.is_empty(), "{name}: {} of {} results are wrong", wrong.len(), judged.len());
        let how =
            if allows_flushing { "as promised where subnormals are flushed" } else { "exact" };
        println!("{name}: {} results are {how}", judged.len());
        Ok(())
    }

    /// How many of the test vectors' values `program` gets wrong.
    pub fn count_wrong(&self, program: Cmd) -> Result<usize> {
        let results = self.results(program, &[Kind::Vector])?;
        Ok(results.iter().filter(|&&(call, result)| result != call.expected).count())
    }

    fn results(&self, program: Cmd, kinds: &[Kind]) -> Result<Vec<(&Call, u64)>> {
        let calls: Vec<_> =
            self.calls.calls.iter().filter(|call| kinds.contains(&call.kind)).collect();
        let mut bytes = Vec::new();
        for word in calls.iter().flat_map(|call| call.words()) {
            bytes.extend_from_slice(&word.to_ne_bytes());
        }
        self.sh.write_file("calls", bytes)?;
        self.sh.remove_path("results")?;
        program.quiet().run()?;
        let bytes = self.sh.read_binary_file("results")?;
        let (results, _) = bytes.as_chunks();
        ensure!(!calls.is_empty() && results.len() == calls.len(), "some calls have no result");
        Ok(calls.into_iter().zip(results.iter().copied().map(u64::from_ne_bytes)).collect())
    }
}
