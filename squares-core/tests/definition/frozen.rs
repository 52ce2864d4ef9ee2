//! Values that no release and no target may change. A failure here is never mended in
//! `test-vectors.json`.

use squares_catalogue::vectors::{DIGESTED, IndexedKey, NamedKey, Vector, vectors};
use squares_catalogue::{Case, RowCase, Value, Visitor, digest, row_cases, visit_all};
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

#[derive(Default)]
struct Frozen {
    cases: usize,
    faults: Vec<String>,
}

impl Frozen {
    fn vector(&mut self, name: &str) -> Option<&'static Vector> {
        let vector = vectors().case(name);
        match vector {
            Some(_) => self.cases += 1,
            None => self.faults.push(format!("{name} is new: run `cargo xtask vectors`")),
        }
        vector
    }

    /// `at` gives the text and the bits at a counter.
    fn compare(&mut self, vector: &Vector, digest: u64, at: &dyn Fn(u64) -> (String, u64)) {
        for sample in &vector.values {
            let (text, bits) = at(sample.counter);
            if bits != sample.bits || text != sample.value {
                self.faults.push(format!("{} gives {text} for {sample:?}", vector.name));
            }
        }
        if digest != vector.digest {
            self.faults.push(format!("{} has another digest", vector.name));
        }
    }

    fn assert_is_all_of(&self, frozen: &[Vector]) {
        assert!(self.faults.is_empty(), "{}", self.faults.join("\n"));
        assert_eq!(self.cases, frozen.len(), "a frozen case has left the catalogue");
    }
}

impl Visitor for Frozen {
    fn visit<T: Value>(&mut self, case: Case, distribution: impl Distribution<T>) {
        let Some(vector) = self.vector(case.name) else { return };
        let at = |counter| distribution.at(Key::from_raw(vector.key), counter);
        let all = digest((0..DIGESTED).map(|counter| at(counter).bits()));
        self.compare(vector, all, &|counter| (format!("{:?}", at(counter)), at(counter).bits()));
    }
}

#[test]
fn every_case_of_the_catalogue() {
    let mut frozen = Frozen::default();
    visit_all(&mut frozen);
    frozen.assert_is_all_of(&vectors().cases);
}

#[test]
fn every_case_of_rows() {
    let mut frozen = Frozen::default();
    for RowCase { name, rows, .. } in row_cases() {
        let Some(vector) = frozen.vector(name) else { continue };
        let key = Key::from_raw(vector.key);
        let at = |counter| (rows.text(key, counter), digest(rows.bits(key, counter).into_iter()));
        frozen.compare(vector, rows.digest(key), &at);
    }
    frozen.assert_is_all_of(&vectors().row_cases);
}
