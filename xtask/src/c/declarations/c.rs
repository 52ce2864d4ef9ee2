//! The declarations in `squares.h`.

use anyhow::Result;
use squares_table::ROWS;
use xshell::Shell;

use super::source;
use super::table::{Typed, c_type};
use super::text::{comment, listed, wrapped};

/// The library's modules, in the header's order. The table's functions come between the two lists.
const BEFORE: [&str; 4] = ["status", "keys", "backend", "fill"];
const AFTER: [&str; 6] = ["permutation", "one_value", "words", "weighted", "sphere", "rows"];

pub fn declarations(sh: &Shell) -> Result<String> {
    let modules = |names: &[&str]| -> Result<String> {
        names.iter().map(|module| source::declarations(sh, module)).collect()
    };
    let rows: String = (ROWS.iter())
        .map(|row| {
            let declared: String = Typed::of(row).map(functions).collect();
            format!("\n{}{declared}", comment("//", row.doc))
        })
        .collect();
    Ok(wrapped(&[version(), modules(&BEFORE)?, rows, modules(&AFTER)?].concat(), ""))
}

fn version() -> String {
    format!(
        "// The version of this header. SQUARES_VERSION is 10203 for version 1.2.3.\n\
         #define SQUARES_VERSION_MAJOR {}\n\
         #define SQUARES_VERSION_MINOR {}\n\
         #define SQUARES_VERSION_PATCH {}\n\
         #define SQUARES_VERSION \\\n  \
         (SQUARES_VERSION_MAJOR * 10000 + SQUARES_VERSION_MINOR * 100 + SQUARES_VERSION_PATCH)\n",
        env!("CARGO_PKG_VERSION_MAJOR"),
        env!("CARGO_PKG_VERSION_MINOR"),
        env!("CARGO_PKG_VERSION_PATCH"),
    )
}

fn functions(typed: Typed) -> String {
    let (stem, out) = (typed.stem(), format!("{} *out, size_t len", c_type(typed.value)));
    let numbers = listed(typed.parameters(), |(name, rust)| format!("{} {name}", c_type(rust)));
    let lists = listed(typed.parameters(), |(name, rust)| {
        format!("const {} *{name}, size_t {name}_len", c_type(rust))
    });
    let drawn = if typed.has_each() { &lists } else { &numbers };
    let one = typed.one_value().map(|result| {
        format!("{} squares_{stem}(uint64_t key, uint64_t counter{numbers});\n", c_type(result))
    });
    format!(
        "{}squares_status squares_fill_{stem}(uint64_t key, uint64_t counter{numbers}, {out});\n\
         squares_status squares_draw_{stem}(uint64_t key, squares_counters counters{drawn}, {out});\n",
        one.unwrap_or_default()
    )
}
