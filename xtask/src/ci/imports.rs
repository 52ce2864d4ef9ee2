//! Dependencies point one way between the libraries' files too.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Result, bail};
use xshell::Shell;

/// A module's path, from the crate's root.
type Module = Vec<String>;

pub fn check(sh: &Shell) -> Result<()> {
    for library in ["squares-core", "squares-simd"] {
        let mut sources = BTreeMap::new();
        read(sh, &Path::new(library).join("src"), &[], &mut sources)?;
        if let Some((a, b)) = mutual_import(&sources) {
            bail!("in {library}, {} and {} import each other", a.join("::"), b.join("::"));
        }
    }
    Ok(())
}

fn read(
    sh: &Shell,
    at: &Path,
    module: &[String],
    into: &mut BTreeMap<Module, String>,
) -> Result<()> {
    for path in sh.read_dir(at)? {
        let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let inner = [module, std::slice::from_ref(&name)].concat();
        match name.as_str() {
            _ if path.is_dir() => read(sh, &path, &inner, into)?,
            // It only lists and re-exports.
            "lib" => {}
            "mod" => _ = into.insert(module.to_vec(), sh.read_file(path)?),
            _ => _ = into.insert(inner, sh.read_file(path)?),
        }
    }
    Ok(())
}

fn mutual_import(sources: &BTreeMap<Module, String>) -> Option<(&Module, &Module)> {
    let imports = |from: &Module, to: &Module| {
        let lines = sources[from].lines().map(|line| line.trim_start_matches("pub "));
        lines.filter_map(|line| line.strip_prefix("use ")).any(|path| {
            let target = |name: &str| {
                let mut target = from.clone();
                for part in format!("{}{name}", path.split('{').next().unwrap_or(path)).split("::")
                {
                    match part.trim_matches([' ', '}', ';']) {
                        "crate" => target.clear(),
                        "super" => _ = target.pop(),
                        part => target.push(part.to_owned()),
                    }
                }
                while !target.is_empty() && !sources.contains_key(&target) {
                    target.pop();
                }
                target
            };
            path.split_once('{')
                .map_or("", |(_, names)| names)
                .split(',')
                .any(|name| target(name) == *to)
        })
    };
    let pairs = sources.keys().flat_map(|a| sources.keys().map(move |b| (a, b)));
    pairs.into_iter().find(|(a, b)| a < b && imports(a, b) && imports(b, a))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_files_that_import_each_other_are_found() {
        let module = |path: &str| path.split("::").map(str::to_owned).collect();
        let with = |last: &str| {
            let files = [("a::x", "use super::{y, z};"), ("a::y", last), ("a::z", "")];
            mutual_import(&files.map(|(path, text)| (module(path), text.to_owned())).into())
                .is_some()
        };
        assert!(with("use crate::a::x::Thing;"));
        assert!(!with("use super::z::Thing;"));
    }
}
