//! Builds the library as a user's release build does, with a caller for all that only callers compile: the
//! scalar loops, the methods of every row of the table, and the sphere.

use std::path::PathBuf;

use anyhow::Result;
use serde_json::Value;
use squares_table::{ROWS, Row};
use xshell::Shell;

use super::OUTPUTS;
use crate::project;
use crate::system::System;
use crate::toolchain::{self, Library};

/// Returns the compiled libraries.
pub fn build(sh: &Shell, system: &System, target: &str) -> Result<Vec<PathBuf>> {
    let directory = project::target_dir().join("probe");
    let library = serde_json::to_string(&project::root().join("squares-simd"))?;
    let manifest = format!(
        "[package]\nname = 'probe'\nedition = '2024'\n[workspace]\n[dependencies]\n\
         squares-simd = {{ path = {library}, default-features = false, features = ['alloc'] }}\n"
    );
    let mut source = "#![no_std]\nuse squares_simd::*;\n".to_owned();
    for (index, (output, ..)) in OUTPUTS.iter().enumerate() {
        source += &format!(
            "#[inline(never)] pub fn fill_{index}(on: Backend, key: Key, at: u64, out: &mut [{output}]) \
             {{ on.fill_with(&Standard, key, at, out) }}\n"
        );
    }
    for float in ["f32", "f64"] {
        source += &format!(
            "#[inline(never)] pub fn sphere_{float}(on: Backend, key: Key, out: &mut [[{float}; 3]]) \
             {{ on.fill_with(&UnitSphere, key, 0, out) }}\n"
        );
    }
    source.extend(ROWS.iter().flat_map(callers));
    sh.write_file(directory.join("Cargo.toml"), manifest)?;
    sh.write_file(directory.join("src/lib.rs"), source)?;

    let _in_probe = sh.push_dir(directory);
    let messages = toolchain::cargo(sh, system, "build", target, Library::Alloc)?
        .args(["--quiet", "--release", "--message-format=json-render-diagnostics"])
        // This mangling keeps the generic arguments, which tell the kernels apart.
        .env("RUSTFLAGS", "-Csymbol-mangling-version=v0")
        .read()?;
    let mut libraries = Vec::new();
    for line in messages.lines() {
        let message: Value = serde_json::from_str(line)?;
        if matches!(message["target"]["name"].as_str(), Some("probe" | "squares_simd")) {
            libraries.extend(message["filenames"][0].as_str().map(PathBuf::from));
        }
    }
    Ok(libraries)
}

/// A fill of each of a row's types, and one with parameters for each value if it has those.
fn callers(row: &Row) -> impl Iterator<Item = String> {
    // The integer types differ only in how many bytes they store.
    row.types.iter().filter(|value| !["i8", "i16", "i32", "i64"].contains(value)).map(|value| {
        let (name, family) = (row.name, row.family);
        let is_generic = row.parameters.iter().any(|parameter| parameter.r#type == "T");
        let family = if is_generic { format!("{family}<{value}>") } else { family.to_owned() };
        let caller = |fill: &str, of: &str| {
            format!(
                "#[inline(never)] pub fn {fill}_{name}_{value}(on: Backend, of: &{of}, key: Key, \
                 out: &mut [{value}]) {{ on.{fill}(of, key, 0, out) }}\n"
            )
        };
        let each = row.constructors.each.map(|_| caller("fill_each", &format!("Each<{family}>")));
        caller("fill_with", &family) + &each.unwrap_or_default()
    })
}
