//! The header's copy of the ziggurats' layers, which is written from `squares-core`.

use anyhow::{Result, ensure};
use squares_core::__private::ziggurat_tables;
use xshell::Shell;

const FILE: &str = "bindings/c/include/squares_inline/tables.h";

const OPENING: &str = r#"// The ziggurats' layers, as the bits of floats. `cargo xtask inline --tables` writes this file.

#ifndef SQI_TABLES_H
#define SQI_TABLES_H

#include "platform.h"

typedef struct {
  // The width of each layer from the bottom up, then zero. The tail starts at that of layer 1.
  sqi_u64 edges[1025];
  // The height of each layer's floor, then 1.
  sqi_u64 floors[1025];
  sqi_u32 edges_f32[1025];
} sqi_layers;
"#;

pub fn write(sh: &Shell) -> Result<()> {
    Ok(sh.write_file(FILE, fresh())?)
}

pub fn check(sh: &Shell) -> Result<()> {
    ensure!(sh.read_file(FILE)? == fresh(), "{FILE} is stale: run cargo xtask inline --tables");
    Ok(())
}

fn fresh() -> String {
    let mut text = OPENING.to_owned();
    for (name, table) in ["normal", "exponential"].into_iter().zip(ziggurat_tables()) {
        let arrays = [
            array(&table.edges, 16),
            array(&table.floors.map(f64::to_bits), 16),
            array(&table.edges_f32.map(u64::from), 8),
        ];
        let (arguments, arrays) = (format!("sqi_layers, sqi_{name}_layers"), arrays.join("}, {\n"));
        text +=
            &format!("\nSQI_TABLE({arguments}) {{{{\n{arrays}}}}} SQI_TABLE_END({arguments})\n");
    }
    text + "\n#endif\n"
}

fn array(numbers: &[u64], digits: usize) -> String {
    let line = |numbers: &[u64]| {
        numbers.iter().map(|number| format!("0x{number:0digits$x},")).collect::<Vec<_>>().join(" ")
    };
    numbers.chunks(100 / (digits + 4)).map(|numbers| line(numbers) + "\n").collect()
}
