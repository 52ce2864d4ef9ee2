//! Seeded random parameters, over the whole of each range and beyond it.

use squares_core::{Key, Squares, squares64};

use super::numbers::Type;

/// Where most of a parameter's good values lie. It is given any other number now and then.
#[derive(Clone, Copy)]
pub enum Range {
    Signed,
    Positive,
    Count,
    /// After a count of trials, it often gives a mean near the change of method.
    Probability,
    /// A few of the second parameter away from the first.
    LowerEnd,
    /// Above the parameter before it.
    UpperEnd,
}

/// The limits of the types and the ranges, and the changes of method.
const EDGES: [f64; 21] = [
    0.0,
    5e-324,
    f64::MIN_POSITIVE,
    1e-100,
    1e-45,
    f32::MIN_POSITIVE as f64,
    1e-20,
    0.5,
    1.0,
    10.0,
    88.72,
    104.0,
    709.78,
    746.0,
    (1 << 20) as f64,
    (1u64 << 63) as f64,
    1e20,
    f32::MAX as f64,
    f64::MAX,
    f64::INFINITY,
    f64::NAN,
];

/// Whether the word picks a ziggurat's base or one of its narrow top layers, or gives the gamma's
/// test a uniform so near 1 that even a large shape's squeeze fails.
fn is_rare(word: u64) -> bool {
    matches!(word >> 54, 0 | 1022 | 1023) || word.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 54 == 1023
}

pub struct Random {
    rng: Squares,
    /// Keys and counters whose words lead to slow paths.
    rare: Vec<(u64, u64)>,
}

impl Random {
    pub fn new(seed: u64) -> Self {
        let root = Key::from_seed(seed);
        let rare = (0..20)
            .map(|index| root.child(index).get())
            .flat_map(|key| (0..100_000).map(move |counter| (key, counter)))
            .filter(|&(key, counter)| is_rare(squares64(counter, key)))
            .collect();
        Self { rng: Squares::new(root), rare }
    }

    pub fn below(&mut self, len: usize) -> usize {
        (self.rng.next_f64() * len as f64) as usize
    }

    pub fn key_and_counter(&mut self) -> (u64, u64) {
        match self.below(50) {
            // The words of all ones and of all zeros.
            0 => (u64::MAX, 0),
            1 => (0, 0),
            2..20 => {
                let index = self.below(self.rare.len());
                self.rare[index]
            }
            _ => (self.rng.next_u64() | 1, self.count()),
        }
    }

    /// `earlier` has the function's parameters before this one.
    pub fn parameter(&mut self, of: Type, range: Range, earlier: &[f64]) -> u64 {
        if of == Type::Integer {
            return self.count();
        }
        let any_sign = self.sign(2);
        let number = match (range, earlier, self.below(20)) {
            (_, _, 0) => return self.rng.next_u64() >> if of == Type::F32 { 32 } else { 0 },
            (_, _, 1 | 2) => return self.near_an_edge(of),
            (Range::Probability, &[trials], 3..12) => self.size(of, 0) / trials,
            (Range::Probability, _, 12..15) => 1.0 - self.size(of, 1).recip().min(1.0),
            (Range::Probability, _, 15..) => self.rng.next_f64(),
            (Range::Probability, _, kind) => self.size(of, kind % 4).recip().min(1.0),
            (Range::LowerEnd, &[mean, std_dev], 3..17) => {
                mean + any_sign * std_dev * self.size(of, 0) / 8.0
            }
            (Range::UpperEnd, &[.., low], 3..5) => return of.bits(low) + self.below(9) as u64,
            (Range::UpperEnd, &[_, std_dev, low], 5..16) => low + std_dev * self.size(of, 0) / 4.0,
            (Range::UpperEnd, &[.., low], kind) => low + self.size(of, kind % 4),
            (Range::LowerEnd, _, 17) => f64::NEG_INFINITY,
            (Range::Positive, _, 3..10) => self.size(of, 0),
            (Range::Positive, _, kind) => self.size(of, kind % 4),
            (_, _, kind) => any_sign * self.size(of, kind % 4),
        };
        of.bits(number)
    }

    /// Uniform in its logarithm. Spread 0 is from 1/30 to 30, and spread 3 is all of the type.
    fn size(&mut self, of: Type, spread: usize) -> f64 {
        let octaves = if of == Type::F32 { [5, 20, 66, 149] } else { [5, 64, 332, 1074] }[spread];
        let exponent = self.below(2 * octaves) as i32 - octaves as i32;
        // In two halves, because 2^-1074 is not the reciprocal of a float.
        (1.0 + self.rng.next_f64()) * 2f64.powi(exponent / 2) * 2f64.powi(exponent - exponent / 2)
    }

    fn count(&mut self) -> u64 {
        match self.below(10) {
            0 => {
                [0u64, 1 << 32, 1 << 53, 1 << 63][self.below(4)].wrapping_sub(self.below(2) as u64)
            }
            1 => self.rng.next_u64(),
            2..5 => self.below(120) as u64,
            _ => self.rng.next_u64() >> self.below(64),
        }
    }

    fn near_an_edge(&mut self, of: Type) -> u64 {
        let edge = of.bits(self.sign(4) * EDGES[self.below(EDGES.len())]);
        [edge, edge, edge + 1, edge.saturating_sub(1)][self.below(4)]
    }

    /// It is negative one time in `odds`.
    fn sign(&mut self, odds: usize) -> f64 {
        if self.below(odds) == 0 { -1.0 } else { 1.0 }
    }
}
