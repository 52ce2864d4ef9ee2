//! A quick check of a stream's words, which needs no outside suite.

use anyhow::Result;
use squares_stats::{BLOCK, fill_block};

use super::law;
use super::verdict::{BATCH, Verdict};

/// A number that is uniform on 32 bits, and independent of the others, if its four are.
type Feature = fn([u32; 4]) -> u32;

const FEATURES: [(&str, Feature); 3] = [
    ("high bits", |[first, ..]| first),
    ("low bits", |[first, ..]| first.reverse_bits()),
    // Too few rounds leave a polynomial in the counter, which differences take away.
    ("third differences", |[a, b, c, d]| {
        d.wrapping_sub(a).wrapping_add(b.wrapping_sub(c).wrapping_mul(3))
    }),
];

/// Prints a line for each feature of each half of the words. Returns whether all fit.
fn check(name: &str, mode: usize, seed: u64, samples: u64) -> Result<bool> {
    let mut words: Vec<[u32; 2]> = Vec::new();
    let (law, mut fits) = (&law::integers(0.0, 2f64.powi(32)), true);
    for (half, place) in [("upper", 1), ("lower", 0)] {
        for (feature, of) in FEATURES {
            let numbers = |first: u64, out: &mut [f64]| {
                while words.len() < 4 * (first as usize + out.len()) {
                    let mut block = [[0; 2]; BLOCK];
                    fill_block(mode, seed, (words.len() / BLOCK) as u64, &mut block);
                    words.extend(block);
                }
                for (slot, four) in out.iter_mut().zip(&words.as_chunks().0[first as usize..]) {
                    *slot = of(four.map(|halves| halves[place])).into();
                }
            };
            let found = Verdict::on(law, false, samples, numbers)?;
            fits &= found.report(name, &format!("the {half} halves' {feature}"));
        }
    }
    Ok(fits)
}

#[test]
fn every_stream_passes_and_every_control_fails() {
    for (mode, name) in squares_stats::names().enumerate() {
        let fits = check(name, mode, 1, 25 * BATCH as u64).unwrap();
        assert_eq!(fits, !name.starts_with("control-"), "{name}");
    }
}
