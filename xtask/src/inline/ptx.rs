//! Whether CUDA's assembly does the arithmetic that the header asks for, and no other.

use anyhow::{Result, ensure};

/// The PTX manual promises that these are correctly rounded, keep subnormals, and are never fused.
const ROUNDED: [&str; 7] = [
    "add.rn.f32",
    "add.rn.f64",
    "sub.rn.f32",
    "sub.rn.f64",
    "mul.rn.f32",
    "mul.rn.f64",
    "div.rn.f64",
];
/// These move, compare or convert, and are exact unless they flush.
const EXACT: [&str; 9] = ["ld", "st", "mov", "selp", "setp", "cvt", "abs", "neg", "copysign"];

pub fn check(ptx: &str) -> Result<()> {
    let on_floats: Vec<&str> = (ptx.lines())
        .flat_map(|line| line.split("//").next().unwrap_or_default().split([';', '{', '}']))
        // The first word, after any predicate. One that starts with a dot is a declaration.
        .filter_map(|statement| statement.split_whitespace().find(|word| !word.starts_with('@')))
        .filter(|word| !word.starts_with('.') && (word.contains(".f32") || word.contains(".f64")))
        .collect();
    for instruction in &on_floats {
        let is_exact = EXACT.iter().any(|&exact| instruction.split('.').next() == Some(exact));
        let is_safe = ROUNDED.contains(instruction) || (is_exact && !instruction.contains(".ftz"));
        ensure!(
            is_safe,
            "the PTX has {instruction}, which could be fused, flushed or approximated"
        );
    }
    for instruction in ROUNDED {
        ensure!(
            on_floats.contains(&instruction),
            "the PTX lacks {instruction}, so it is not the header's"
        );
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_way_to_lose_a_bit_is_found() {
        let good = ROUNDED.map(|instruction| format!("\t{instruction} %a, %b, %c;\n")).concat();
        assert!(
            check(&format!(".reg .f64 %fd<9>;\n{good}@%p1 mov.f64 %a, %b; // fma.rn.f64")).is_ok()
        );
        assert!(check("").is_err());
        for bad in [
            "mul.f64",
            "fma.rn.f64",
            "mul.rn.ftz.f32",
            "div.approx.f32",
            "@!%p2 rcp.rn.f64",
            "{ cvt.ftz.f64.f32",
            "mov.u32 %r, 1; setp.lt.ftz.f32",
        ] {
            assert!(check(&format!("{good}{bad} %a, %b;")).is_err(), "{bad}");
        }
    }
}
