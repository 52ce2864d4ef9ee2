//! Values that no release and no target may change. A failure here is never mended in
//! `test-vectors.json`.

use squares_catalogue::vectors::{DIGESTED, IndexedKey, NamedKey, vectors};
use squares_catalogue::{Case, Value, Visitor, digest, visit_all};
use squares_core::{Distribution, Key};

#[test]
fn derived_keys() {
    assert!(!vectors().derived_keys.is_empty());
    for &IndexedKey { from: seed, index, key } in &vectors().derived_keys {
        assert_eq!(Key::derive(seed, index).get(), key, "seed {seed}, index {index}");
    }
    let spread = (0..10_000u64).map(|n| Key::derive(n, n.pow(4)).get());
    assert_eq!(digest(spread), vectors().key_digests.derived);
}

#[test]
fn children_and_named_keys() {
    assert!(!vectors().child_keys.is_empty() && !vectors().named_keys.is_empty());
    for &IndexedKey { from: parent, index, key } in &vectors().child_keys {
        assert_eq!(Key::from_raw(parent).child(index).get(), key, "{parent:#x}, child {index}");
    }
    for NamedKey { parent, name, key } in &vectors().named_keys {
        assert_eq!(Key::from_raw(*parent).named(name).get(), *key, "{parent:#x}, named {name}");
    }
    let root = Key::from_seed(42);
    let spread = (0..10_000u64).map(|n| root.child(n.pow(4)).named(&"ab".repeat(n as usize % 20)));
    assert_eq!(digest(spread.map(Key::get)), vectors().key_digests.tree);
}

#[test]
fn every_case_of_the_catalogue() {
    #[derive(Default)]
    struct Frozen {
        cases: usize,
        faults: Vec<String>,
    }

    impl Visitor for Frozen {
        fn visit<T: Value>(&mut self, Case { name, .. }: Case, distribution: impl Distribution<T>) {
            let Some(vector) = vectors().case(name) else {
                return self.faults.push(format!("{name} is new: run `cargo xtask vectors`"));
            };
            self.cases += 1;
            let at = |counter| distribution.at(Key::from_raw(vector.key), counter);
            for sample in &vector.values {
                let found = at(sample.counter);
                if found.bits() != sample.bits || format!("{found:?}") != sample.value {
                    self.faults.push(format!("{name} gives {found:?} for {sample:?}"));
                }
            }
            if digest((0..DIGESTED).map(|counter| at(counter).bits())) != vector.digest {
                self.faults.push(format!("{name} has another digest"));
            }
        }
    }

    let mut frozen = Frozen::default();
    visit_all(&mut frozen);
    assert!(frozen.faults.is_empty(), "{}", frozen.faults.join("\n"));
    assert_eq!(frozen.cases, vectors().cases.len(), "a frozen case has left the catalogue");
}
