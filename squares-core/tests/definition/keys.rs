//! Making and checking keys.

use std::collections::HashSet;

use proptest::prelude::*;
use squares_core::{Key, KeyError, KeyFlaw};
use statrs::distribution::{ChiSquared, ContinuousCDF};

const LAP: u64 = 1_937_295_360;
const DIGITS_1_TO_9: u64 = (1 << 36) - 1;

fn digits(key: u64) -> [usize; 16] {
    std::array::from_fn(|place| (key >> (4 * place)) as usize % 16)
}

fn all_differ(digits: &[usize]) -> bool {
    digits.iter().collect::<HashSet<_>>().len() == digits.len()
}

fn is_strict(key: u64) -> bool {
    let d = digits(key);
    key % 2 == 1 && !d.contains(&0) && all_differ(&d[..8]) && all_differ(&d[8..]) && d[7] != d[8]
}

fn is_accepted(key: u64) -> bool {
    let d = digits(key);
    key % 2 == 1 && all_differ(&d[..8]) && !d[8..].contains(&0)
}

proptest! {
    #![proptest_config(crate::seeded::config(2000))]

    #[test]
    fn every_derived_key_is_strict(seed: u64, index: u64, shift in 0..64u32) {
        prop_assert!(is_strict(Key::derive(seed, index >> shift).get()));
        prop_assert_eq!(Key::from_seed(seed), Key::derive(seed, 0));
    }

    #[test]
    fn the_checks_follow_the_rules(seed: u64, place in 0..16u32, digit in 0..16u64) {
        let key = Key::from_seed(seed).get() & !(0xf << (4 * place)) | digit << (4 * place);
        prop_assert_eq!(Key::new(key).is_ok(), is_accepted(key));
        prop_assert_eq!(Key::from_raw(key).strict_flaw().is_none(), is_strict(key));
    }
}

#[test]
fn derivation_is_const_and_total() {
    const EDGES: [Key; 4] = [
        Key::derive(0, 0),
        Key::derive(u64::MAX, LAP - 1),
        Key::derive(0, 1 << 54),
        Key::derive(u64::MAX, u64::MAX),
    ];
    assert!(EDGES.iter().all(|key| is_strict(key.get())));
}

#[test]
fn indexes_of_the_first_lap_differ_in_digits_1_to_9() {
    // Random choices would give some 90 collisions.
    let indexes =
        (0..200_000).chain((200_000..LAP - 200_000).step_by(9_679)).chain(LAP - 200_000..LAP);
    let mut seen = HashSet::new();
    for index in indexes {
        assert!(seen.insert(Key::derive(7, index).get() & DIGITS_1_TO_9), "index {index}");
    }
}

#[test]
fn keys_of_different_laps_differ_even_where_digits_1_to_9_meet() {
    let keys: Vec<_> =
        (0..(1 << 54) / LAP).step_by(23).map(|lap| Key::derive(7, lap * LAP).get()).collect();
    let lower: HashSet<_> = keys.iter().map(|key| key & DIGITS_1_TO_9).collect();
    assert!(lower.len() < keys.len(), "no two keys share digits 1-9, so this shows nothing");
    assert_eq!(keys.iter().collect::<HashSet<_>>().len(), keys.len());
}

/// Tests each digit's frequencies, alone and beside the same digit of the next key.
fn assert_digits_are_spread(key: impl Fn(u64) -> Key) {
    const PAIRS: u64 = 100_000;
    // Digit 1 is odd, and the digits that must differ from it make up for that.
    let chance = |place: usize, digit: usize| {
        let odd = match place {
            0 => 1.0 / 8.0,
            1..8 => 1.0 / 16.0,
            8 => (1.0 - 1.0 / 16.0) / 14.0,
            _ => (1.0 - (1.0 - 1.0 / 16.0) / 14.0) / 14.0,
        };
        if digit % 2 == 1 { odd } else { (1.0 - 8.0 * odd) / 7.0 }
    };
    let mut counts = [[[0.0; 16]; 16]; 16];
    for pair in 0..PAIRS {
        let (first, second) = (digits(key(2 * pair).get()), digits(key(2 * pair + 1).get()));
        (0..16).for_each(|place| counts[place][first[place]][second[place]] += 1.0);
    }
    for (place, counts) in counts.iter().enumerate() {
        let terms: Vec<f64> = (1..16)
            .flat_map(|a| (1..16).map(move |b| (a, b)))
            .map(|(a, b)| (counts[a][b], chance(place, a) * chance(place, b) * PAIRS as f64))
            .filter(|&(_, expected)| expected > 0.0)
            .map(|(seen, expected): (f64, f64)| (seen - expected).powi(2) / expected)
            .collect();
        let p = ChiSquared::new(terms.len() as f64 - 1.0).unwrap().sf(terms.iter().sum());
        assert!((1e-4..1.0 - 1e-4).contains(&p), "digit {}: p = {p}", place + 1);
    }
}

#[test]
fn digits_are_spread_over_consecutive_seeds() {
    assert_digits_are_spread(Key::from_seed);
}

#[test]
fn digits_are_spread_over_consecutive_indexes() {
    assert_digits_are_spread(|index| Key::derive(0, index));
}

#[test]
fn weak_keys_are_refused_with_the_reason() {
    for (key, flaw, reason) in [
        (0, KeyFlaw::Even, "even"),
        (42, KeyFlaw::Even, "even"),
        (0x548c_9dec_bce6_5296, KeyFlaw::Even, "even"),
        (1, KeyFlaw::RepeatedDigit(2, 3), "digits 2 and 3"),
        (0x048c_9dec_bce6_5297, KeyFlaw::ZeroDigit(16), "digit 16"),
    ] {
        let error = Key::new(key).unwrap_err();
        assert_eq!(error, KeyError::Weak(flaw));
        let message = error.to_string();
        assert!(message.contains(reason) && message.contains("Key::from_seed"), "{message}");
    }
}

#[test]
fn published_keys_are_accepted_though_not_strict() {
    for key in [0x548c_9dec_bce6_5297, 0x3942_9d62_0513_ab2f] {
        assert!(Key::new(key).unwrap().strict_flaw().is_some());
    }
}

#[test]
fn the_keys_of_a_tree_are_strict_and_all_differ() {
    const CONST: Key = Key::from_seed(0).named("kicks").child(3);
    assert!(is_strict(CONST.get()));

    let long = "x".repeat(40);
    let names =
        ["", "\0", "\0\0", "0", "1", "a", "a\0", "A", "b", "ab", "ba", "a/b", "é", "e\u{301}"];
    let names = names.into_iter().chain((7..=17).chain([39, 40]).map(|len| &long[..len]));
    let indexes = [0, 1, 2, 48, 97, LAP, 1 << 53, u64::MAX];
    let below = |parent: Key| {
        let named = names.clone().map(move |name| parent.named(name));
        named.chain(indexes.map(|index| parent.child(index)))
    };
    let seeds = [0, 1, 42].into_iter();
    let roots = seeds.clone().map(Key::from_seed).chain([0, 1, 42, u64::MAX].map(Key::from_raw));
    let derived = seeds.flat_map(|seed| (0..100).map(move |index| Key::derive(seed, index)));

    let mut seen: HashSet<Key> = roots.clone().chain(derived).collect();
    let mut level: Vec<Key> = roots.collect();
    for _ in 0..3 {
        level = level.into_iter().flat_map(below).collect();
        assert!(level.iter().all(|key| key.strict_flaw().is_none() && seen.insert(*key)));
    }
}

#[test]
fn siblings_differ_in_digits_1_to_9() {
    let (parent, mut seen) = (Key::from_seed(7), HashSet::new());
    assert!((0..400_000).all(|index| seen.insert(parent.child(index).get() & DIGITS_1_TO_9)));
}

#[test]
fn digits_are_spread_over_siblings_names_and_a_parent_beside_its_child() {
    let root = Key::from_seed(0);
    assert_digits_are_spread(|index| root.child(index));
    assert_digits_are_spread(|index| root.named(&format!("purpose {index}")));
    assert_digits_are_spread(|index| {
        let parent = Key::from_seed(index / 2);
        if index % 2 == 0 { parent } else { parent.child(0) }
    });
}

#[test]
fn unrelated_keys_can_share_digits_1_to_9() {
    let [a, b] = [3069, 74015].map(|seed| Key::from_seed(seed).get());
    assert!(a != b && a & DIGITS_1_TO_9 == b & DIGITS_1_TO_9);
}
