//! The list.

use std::fmt::Debug;

use squares_core::{
    Bernoulli, Beta, Binomial, Custom, Distribution, Exponential, Gamma, LogNormal, Normal, Open01,
    ParameterError, Permutation, Poisson, Squares, Standard, TruncatedNormal, Uniform,
    WeightedIndex,
};

use crate::law::Law;
use crate::value::Value;

/// What is known of one distribution with one set of parameters.
#[derive(Clone, Copy, Debug)]
pub struct Case {
    /// Unique in the list.
    pub name: &'static str,
    /// What its values should look like.
    pub law: Law,
    /// The digest of its first values, as `frozen.rs` takes it. It never changes.
    pub frozen: u64,
    /// Whether the benchmark times it. The others are for their edges and extremes.
    pub is_timed: bool,
}

/// Something to do with each case.
pub trait Visitor {
    /// Does it with one.
    fn visit<T: Value>(
        &mut self,
        case: Case,
        distribution: impl Distribution<T> + Debug + Clone + 'static,
    );
}

/// Visits every case.
pub fn visit_all(visitor: &mut impl Visitor) {
    list(visitor).expect("every case has good parameters");
}

const INFINITY: f64 = f64::INFINITY;

fn largest_of_three(rng: &mut Squares) -> f64 {
    rng.next_f64().max(rng.next_f64()).max(rng.next_f64())
}

fn list(visitor: &mut impl Visitor) -> Result<(), ParameterError> {
    macro_rules! cases {
        ($($($timed:ident)? $name:literal: $value:ty = $distribution:expr,
           $law:ident $parameters:tt, $frozen:literal;)*) => {$(
            let (law, is_timed) = (Law::$law $parameters, stringify!($($timed)?) == "timed");
            visitor.visit::<$value>(Case { name: $name, law, frozen: $frozen, is_timed }, $distribution);
        )*};
    }
    cases! {
        timed "standard u32": u32 = Standard,
            Integers(0, u32::MAX.into()), 0xe422e41af9108683;
        timed "standard u64": u64 = Standard,
            Integers(0, u64::MAX.into()), 0x17950df61726e7ba;
        timed "standard f32": f32 = Standard,
            Uniform(0.0, 1.0), 0x471a4bc5feca127f;
        timed "standard f64": f64 = Standard,
            Uniform(0.0, 1.0), 0x1b2f93232611a906;
        timed "standard [u32; 2]": [u32; 2] = Standard,
            Integers(0, u64::MAX.into()), 0x17950df61726e7ba;
        timed "standard [f32; 2]": [f32; 2] = Standard,
            Uniform(0.0, 1.0), 0xb555df60a61acb66;
        "standard [u8; 8]": [u8; 8] = Standard,
            Integers(0, u64::MAX.into()), 0x17950df61726e7ba;
        "open01 f32": f32 = Open01,
            Uniform(0.0, 1.0), 0x646101a3fdd6fc2d;
        timed "open01 f64": f64 = Open01,
            Uniform(0.0, 1.0), 0x550cf220a37731ab;

        timed "uniform u8 below 200": u8 = Uniform::new_inclusive(0, 199)?,
            Integers(0, 199), 0x5e4cfa0de0bd1dcb;
        "uniform i8, all": i8 = Uniform::new_inclusive(-128, 127)?,
            Integers(-128, 127), 0x5940e846a09e3c88;
        "uniform u16, all": u16 = Uniform::new_inclusive(0, 65535)?,
            Integers(0, 65535), 0xd70ceba9e1ca53e6;
        "uniform i16": i16 = Uniform::new_inclusive(-1000, 999)?,
            Integers(-1000, 999), 0xb628b7bb1456729c;
        "uniform i32, a die": i32 = Uniform::new_inclusive(1, 6)?,
            Integers(1, 6), 0x9005dfa46c0a7588;
        timed "uniform u32 below 1000": u32 = Uniform::new_inclusive(0, 999)?,
            Integers(0, 999), 0x06a37dd7fdad4a09;
        timed "uniform u32 below 10^9": u32 = Uniform::new_inclusive(0, 999_999_999)?,
            Integers(0, 999_999_999), 0x951f0c44d4ec4eec;
        "uniform u32 below 3*2^30": u32 = Uniform::new_inclusive(0, (3 << 30) - 1)?,
            Integers(0, (3 << 30) - 1), 0xeb668c3a19ef90c3;
        "uniform usize": usize = Uniform::new_inclusive(7, 3_000_000_000)?,
            Integers(7, 3_000_000_000), 0x24fb504e0353ea35;
        timed "uniform u64 below 1000": u64 = Uniform::new_inclusive(0, 999)?,
            Integers(0, 999), 0x06a37dd7fdad4a09;
        timed "uniform u64 below 10^9": u64 = Uniform::new_inclusive(0, 999_999_999)?,
            Integers(0, 999_999_999), 0x951f0c44d4ec4eec;
        timed "uniform u64 below 10^15": u64 = Uniform::new_inclusive(0, 999_999_999_999_999)?,
            Integers(0, 999_999_999_999_999), 0x48e21069d9694c2f;
        "uniform u64 below 3*2^62": u64 = Uniform::new_inclusive(0, (3 << 62) - 1)?,
            Integers(0, (3 << 62) - 1), 0x71845fa92fb50546;
        "uniform i64": i64 = Uniform::new_inclusive(-(1 << 62), 1 << 61)?,
            Integers(-(1 << 62), 1 << 61), 0x72f9034008e07c93;
        timed "uniform f32": f32 = Uniform::new(-1.0, 1.0)?,
            Uniform(-1.0, 1.0), 0xacb2816557fbeed8;
        timed "uniform f64": f64 = Uniform::new(-3.0, 7.0)?,
            Uniform(-3.0, 7.0), 0xe2a1503236d877df;
        timed "bernoulli": bool = Bernoulli::new(0.3)?,
            Bernoulli(0.3), 0x57afea966b42e28a;

        timed "normal f32": f32 = Normal::new(0.0, 1.0)?,
            Normal(0.0, 1.0), 0x497fa02d26d69a4b;
        timed "normal f64": f64 = Normal::new(0.0, 1.0)?,
            Normal(0.0, 1.0), 0x5e2ee0c31181b237;
        "normal f64, scaled": f64 = Normal::new(10.0, 3.0)?,
            Normal(10.0, 3.0), 0x56f3d5ef89355ccc;

        timed "exponential f32": f32 = Exponential::new(1.0)?,
            Exponential(1.0), 0x6fcf4ecada39986e;
        timed "exponential f64": f64 = Exponential::new(1.0)?,
            Exponential(1.0), 0x8a5656e56a307034;
        "exponential f64, by its mean": f64 = Exponential::with_mean(0.3)?,
            Exponential(1.0 / 0.3), 0xea2ccfc9a3853bc0;

        timed "lognormal f32": f32 = LogNormal::new(0.0, 1.0)?,
            LogNormal(0.0, 1.0), 0xe07b5b05df160369;
        timed "lognormal f64": f64 = LogNormal::new(0.0, 1.0)?,
            LogNormal(0.0, 1.0), 0xcba21b90d0ba2122;
        "lognormal f64, underflowing": f64 = LogNormal::new(-600.0, 100.0)?,
            LogNormal(-600.0, 100.0), 0x3391b7d31add4279;

        timed "truncated normal f64 within 2": f64 = TruncatedNormal::new(0.0, 1.0, -2.0, 2.0)?,
            TruncatedNormal(0.0, 1.0, -2.0, 2.0), 0xbe11e290a57e3c19;
        "truncated normal f32 within 2": f32 = TruncatedNormal::new(0.0, 0.25, -0.5, 0.5)?,
            TruncatedNormal(0.0, 0.25, -0.5, 0.5), 0xe22356759518e5f7;
        // Either side of each switch of proposal.
        "truncated normal -0.1 to 1.41": f64 = TruncatedNormal::new(0.0, 1.0, -0.1, 1.41)?,
            TruncatedNormal(0.0, 1.0, -0.1, 1.41), 0xbd71e488a90ba42c;
        "truncated normal -0.1 to 1.39": f64 = TruncatedNormal::new(0.0, 1.0, -0.1, 1.39)?,
            TruncatedNormal(0.0, 1.0, -0.1, 1.39), 0xd4cd59696660ff79;
        "truncated normal from 0.39": f64 = TruncatedNormal::new(0.0, 1.0, 0.39, INFINITY)?,
            TruncatedNormal(0.0, 1.0, 0.39, INFINITY), 0xa54332ef6f33dd77;
        "truncated normal up to -0.41": f64 = TruncatedNormal::new(5.0, 2.0, -INFINITY, 4.18)?,
            TruncatedNormal(5.0, 2.0, -INFINITY, 4.18), 0x804e3de541efc65b;
        "truncated normal 3 to 3.45": f64 = TruncatedNormal::new(0.0, 1.0, 3.0, 3.45)?,
            TruncatedNormal(0.0, 1.0, 3.0, 3.45), 0x3d276f6c92d42b52;
        "truncated normal -3.46 to -3": f64 = TruncatedNormal::new(0.0, 1.0, -3.46, -3.0)?,
            TruncatedNormal(0.0, 1.0, -3.46, -3.0), 0xc6b2fdef5dfb4b26;
        timed "truncated normal 10 to 11": f64 = TruncatedNormal::new(0.0, 1.0, 10.0, 11.0)?,
            TruncatedNormal(0.0, 1.0, 10.0, 11.0), 0x289f85fcc980dce2;
        "truncated normal from 40": f64 = TruncatedNormal::new(0.0, 1.0, 40.0, INFINITY)?,
            TruncatedNormal(0.0, 1.0, 40.0, INFINITY), 0xebbf59aebb5a3ffd;
        "truncated normal f32 from 40": f32 = TruncatedNormal::new(0.0, 1.0, 40.0, INFINITY as _)?,
            TruncatedNormal(0.0, 1.0, 40.0, INFINITY), 0xf036cc2488ccdcf3;
        "truncated normal a sliver": f64 = TruncatedNormal::new(0.0, 1.0, 1.0, 1.000001)?,
            TruncatedNormal(0.0, 1.0, 1.0, 1.000001), 0x8c7679ebb8bb62e2;

        timed "gamma 2.5": f64 = Gamma::new(2.5, 1.0)?,
            Gamma(2.5, 1.0), 0x390625e9bbf77113;
        timed "gamma 0.5": f64 = Gamma::new(0.5, 1.0)?,
            Gamma(0.5, 1.0), 0x592a297644356a5d;
        "gamma 2.5 f32": f32 = Gamma::new(2.5, 3.0)?,
            Gamma(2.5, 3.0), 0xe80ebe9878d69866;
        "gamma 1": f64 = Gamma::new(1.0, 0.1)?,
            Gamma(1.0, 0.1), 0xfcca9a767e131c92;
        "gamma 0.999": f64 = Gamma::new(0.999, 7.0)?,
            Gamma(0.999, 7.0), 0x8ca3687411f7dea0;
        "gamma 0.001": f64 = Gamma::new(0.001, 1.0)?,
            Gamma(0.001, 1.0), 0xf99295657bf9068a;
        "gamma 150": f64 = Gamma::new(150.0, 1.0)?,
            Gamma(150.0, 1.0), 0x831d12751ee33b8f;
        "gamma 10^15": f64 = Gamma::new(1e15, 1.0)?,
            Gamma(1e15, 1.0), 0x3098d4845f6a1422;

        timed "beta 2, 5": f64 = Beta::new(2.0, 5.0)?,
            Beta(2.0, 5.0), 0x65fd755064ef81c8;
        "beta 0.5, 0.5 f32": f32 = Beta::new(0.5, 0.5)?,
            Beta(0.5, 0.5), 0x8da8c165a4aca837;
        "beta 1, 1": f64 = Beta::new(1.0, 1.0)?,
            Beta(1.0, 1.0), 0x8b39a9be9dea590c;
        "beta 0.999, 30": f64 = Beta::new(0.999, 30.0)?,
            Beta(0.999, 30.0), 0x2516d8e7a3dfa59f;
        "beta 4, 0.2": f64 = Beta::new(4.0, 0.2)?,
            Beta(4.0, 0.2), 0x3257e2e7882f93cd;
        "beta 0.001, 0.001": f64 = Beta::new(0.001, 0.001)?,
            Beta(0.001, 0.001), 0x89db05a28805a74c;

        timed "poisson 4": u64 = Poisson::new(4.0)?,
            Poisson(4.0), 0x08caf6576b313f0d;
        timed "poisson 100": u64 = Poisson::new(100.0)?,
            Poisson(100.0), 0xd98c15180c8b8777;
        "poisson 0.001": u64 = Poisson::new(0.001)?,
            Poisson(0.001), 0x06752cc826aebc2f;
        "poisson 9.999": u64 = Poisson::new(9.999)?,
            Poisson(9.999), 0x39eb082154eb1674;
        "poisson 10": u64 = Poisson::new(10.0)?,
            Poisson(10.0), 0x328756c45b6c4de4;
        // Either side of where the polynomial always stands.
        "poisson 2^20 - 1": u64 = Poisson::new(1048575.0)?,
            Poisson(1048575.0), 0x736b801e03c08271;
        "poisson 2^20 + 0.3": u64 = Poisson::new(1048576.3)?,
            Poisson(1048576.3), 0xa1316bf79ab19282;
        "poisson 10^16": u64 = Poisson::new(1e16)?,
            Poisson(1e16), 0xfa9ca8c43f9b0221;
        "poisson 2^63": u64 = Poisson::new((1u64 << 63) as f64)?,
            Poisson((1u64 << 63) as f64), 0x979899bd6a9f1c69;

        timed "binomial 100, 0.3": u64 = Binomial::new(100, 0.3)?,
            Binomial(100, 0.3), 0x5b5a2150d7c11f77;
        "binomial 1, 0.5": u64 = Binomial::new(1, 0.5)?,
            Binomial(1, 0.5), 0x027741b655fd7db4;
        "binomial 19, 0.5": u64 = Binomial::new(19, 0.5)?,
            Binomial(19, 0.5), 0x622b2e47c3de1476;
        "binomial 20, 0.5": u64 = Binomial::new(20, 0.5)?,
            Binomial(20, 0.5), 0x9b96b107ced7ed3d;
        "binomial 99, 0.9": u64 = Binomial::new(99, 0.9)?,
            Binomial(99, 0.9), 0xb23c0643cb0e154a;
        "binomial 101, 0.9": u64 = Binomial::new(101, 0.9)?,
            Binomial(101, 0.9), 0x33da072a6aef89cd;
        "binomial 5*10^6, 0.3": u64 = Binomial::new(5_000_000, 0.3)?,
            Binomial(5_000_000, 0.3), 0x048c20d1b86912ea;
        "binomial 2^62, 10^-18": u64 = Binomial::new(1 << 62, 1e-18)?,
            Binomial(1 << 62, 1e-18), 0xf55318b662fed1a3;
        "binomial 2^62, 10^-17": u64 = Binomial::new(1 << 62, 1e-17)?,
            Binomial(1 << 62, 1e-17), 0xd8ba19bb38f9dc0f;
        "binomial 2^63 - 1, 0.75": u64 = Binomial::new((1 << 63) - 1, 0.75)?,
            Binomial((1 << 63) - 1, 0.75), 0x76f6777b18304536;

        timed "weighted 256": usize = WeightedIndex::new(&Law::weights(256))?,
            Weighted(256), 0x3ecdc24c32c11615;
        "weighted 3": usize = WeightedIndex::new(&Law::weights(3))?,
            Weighted(3), 0xcf41ca97b2f6890c;
        "weighted 3001": usize = WeightedIndex::new(&Law::weights(3001))?,
            Weighted(3001), 0xb2328994b795bf6b;
        timed "permutation 10^7": u64 = Permutation::new(10_000_000)?,
            Permutation(10_000_000), 0x3842e617d6b37a7c;
        "permutation 2": u64 = Permutation::new(2)?,
            Permutation(2), 0x0d271dcd8786c9b0;
        "permutation 5": u64 = Permutation::new(5)?,
            Permutation(5), 0x79612514824c1e26;
        "permutation 17": u64 = Permutation::new(17)?,
            Permutation(17), 0x4798872153845c2b;
        "permutation 300": u64 = Permutation::new(300)?,
            Permutation(300), 0x506015ff953f163d;
        "permutation 2^40 + 1": u64 = Permutation::new((1 << 40) + 1)?,
            Permutation((1 << 40) + 1), 0xc8fa33903c2d58c5;
        "permutation 2^63": u64 = Permutation::new(1 << 63)?,
            Permutation(1 << 63), 0xc6a3117f67e52e6e;
        timed "custom, the largest of three": f64 = Custom::new(largest_of_three),
            Beta(3.0, 1.0), 0x56876c5b52dd0f03;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::any::type_name_of_val;
    use std::collections::HashSet;

    use super::*;

    #[derive(Default)]
    struct Seen {
        names: HashSet<&'static str>,
        timed_types: Vec<&'static str>,
    }

    impl Visitor for Seen {
        fn visit<T: Value>(&mut self, case: Case, distribution: impl Distribution<T>) {
            assert!(self.names.insert(case.name), "two cases are named {}", case.name);
            self.timed_types.extend(case.is_timed.then(|| type_name_of_val(&distribution)));
        }
    }

    #[test]
    fn each_file_of_a_distribution_has_a_timed_case() {
        let mut seen = Seen::default();
        visit_all(&mut seen);
        let files = concat!(env!("CARGO_MANIFEST_DIR"), "/../squares-core/src/distribution");
        for file in std::fs::read_dir(files).unwrap() {
            let path = file.unwrap().path();
            let module = format!("::{}::", path.file_stem().unwrap().display());
            let is_listed = seen.timed_types.iter().any(|name| name.contains(&module));
            assert!(is_listed || module == "::mod::", "{} is not in the list", path.display());
        }
    }
}
