//! Values that no release and no target may change. A failure here is never mended here.

use squares_catalogue::{Case, Value, Visitor, digest, visit_all};
use squares_core::{Bernoulli, Distribution, Exponential, Key, Normal, Uniform};

#[test]
fn derived_keys() {
    for (seed, index, key) in [
        (0, 0, 0x147e69b5462d7b3f),
        (1, 0, 0xd75af9c42e784fc9),
        (42, 0, 0xa681e2c5c82b41df),
        (42, 1, 0x71cdfa69654bf179),
        (42, 1_937_295_360, 0xfdc564b743256cb7),
        (u64::MAX, u64::MAX, 0xd5cb739ae1fd6243),
    ] {
        assert_eq!(Key::derive(seed, index).get(), key, "seed {seed}, index {index}");
    }
    let spread = (0..10_000u64).map(|n| Key::derive(n, n.pow(4)).get());
    assert_eq!(digest(spread), 0x1fd3de8730447e77);
}

#[test]
fn children_and_named_keys() {
    let root = Key::from_seed(42);
    let keys = [
        root.child(0),
        root.child(u64::MAX),
        root.named(""),
        root.named("kicks"),
        root.named("kicks").child(7).named("größer than eight bytes"),
        Key::from_raw(0).child(0),
    ];
    let frozen = [
        0xd5a97ce674bca253,
        0xebc936da7cf8d61b,
        0xb485279a5398cb2d,
        0x19c6ae8dfb543c97,
        0x1348629fcad4f253,
        0xcfe58369c5f813eb,
    ];
    assert_eq!(keys.map(Key::get), frozen);
    let spread = (0..10_000u64).map(|n| root.child(n.pow(4)).named(&"ab".repeat(n as usize % 20)));
    assert_eq!(digest(spread.map(Key::get)), 0xd91695b3474dd0d3);
}

/// Enough values to go through every slow path, the tails included, several times.
fn values<T>(distribution: impl Distribution<T>, bits: impl Fn(T) -> u64) -> u64 {
    let key = Key::from_raw(0x548c_9dec_bce6_5297);
    digest((0..150_000).map(|counter| bits(distribution.at(key, counter))))
}

#[test]
fn distributions() {
    let narrow = |value: f32| value.to_bits().into();
    let digests = [
        values(Uniform::new_inclusive(1u32, 6).unwrap(), u64::from),
        values(Uniform::new(-7i32, 2_000_000_000).unwrap(), |value| value as u64),
        values(Uniform::new(1u64, 3 << 62).unwrap(), u64::from),
        values(Uniform::new_inclusive(i64::MIN, i64::MAX).unwrap(), |value| value as u64),
        values(Uniform::new(10usize, 4_000_000_000).unwrap(), |value| value as u64),
        values(Uniform::new(1000.0, 1000.1).unwrap(), narrow),
        values(Uniform::new_inclusive(-0.3, 0.7).unwrap(), narrow),
        values(Uniform::new(-0.3, 1e9).unwrap(), f64::to_bits),
        values(Uniform::new_inclusive(-0.3, 0.7).unwrap(), f64::to_bits),
        values(Bernoulli::new(0.3).unwrap(), u64::from),
        values(Normal::new(0.1, 2.3).unwrap(), narrow),
        values(Normal::new(0.1, 2.3).unwrap(), f64::to_bits),
        values(Exponential::new(0.7).unwrap(), narrow),
        values(Exponential::new(0.7).unwrap(), f64::to_bits),
    ];
    let frozen = [
        0x9005dfa46c0a7588,
        0xcd1bf1e2e44561f7,
        0x31bf728ee13c5c8f,
        0x17950df61726e7ba,
        0xd2485b54d997f4c6,
        0xf3c438484a6d8fd5,
        0xa2c0b55c51d221d5,
        0xab6be1b99983472f,
        0x6965249629b657c7,
        0x57afea966b42e28a,
        0x5b3b14bd10def81d,
        0x53658c73695f29bc,
        0xa3d4418761d37bf6,
        0x15554687a15ddace,
    ];
    assert_eq!(digests, frozen);
}

#[test]
fn every_case_of_the_catalogue() {
    struct Changed(Vec<String>);

    impl Visitor for Changed {
        fn visit<T: Value>(&mut self, case: Case, distribution: impl Distribution<T>) {
            let found = values(distribution, T::bits);
            self.0.extend((found != case.frozen).then(|| format!("{}: {found:#018x}", case.name)));
        }
    }

    let mut changed = Changed(Vec::new());
    visit_all(&mut changed);
    assert!(changed.0.is_empty(), "these give other values:\n{}", changed.0.join("\n"));
}
