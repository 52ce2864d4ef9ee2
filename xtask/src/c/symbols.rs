//! What the libraries export.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

/// Both export the header's functions and nothing else, and the shared one has its version.
pub fn check(sh: &Shell, prefix: &Path) -> Result<()> {
    let (shared, archive) = (&prefix.join("lib/libsquares.so"), &prefix.join("lib/libsquares.a"));
    let dynamic_section = cmd!(sh, "readelf --dynamic {shared}").read()?;
    ensure!(dynamic_section.contains("[libsquares.so.1]"), "no soname");
    let header = sh.read_file(prefix.join("include/squares.h"))?;
    let declared: BTreeSet<&str> = declarations(&header).map(|(name, _)| name).collect();
    for (library, table) in [(shared, "--dynamic"), (archive, "--extern-only")] {
        let symbols = cmd!(sh, "nm {table} --defined-only --just-symbols {library}").read()?;
        let exported: BTreeSet<&str> = symbols.lines().collect();
        let odd: Vec<_> = exported.symmetric_difference(&declared).take(10).collect();
        ensure!(odd.is_empty(), "{} and squares.h do not both have {odd:?}", library.display());
    }
    Ok(())
}

/// The name and the whole declaration of each function that a header leaves to the library.
pub fn declarations(header: &str) -> impl Iterator<Item = (&str, &str)> {
    header.match_indices('\n').filter_map(|(index, _)| {
        let rest = &header[index + 1..];
        let (start, _) = rest.lines().next()?.split_once('(')?;
        let declaration = &rest[..=rest.find([';', '{'])?];
        let is_one = start.starts_with(char::is_lowercase) && declaration.ends_with(';');
        is_one.then_some((start.rsplit([' ', '*']).next()?, declaration))
    })
}
