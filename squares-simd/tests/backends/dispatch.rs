//! Fills reach their kernels. The values cannot show that, so this reads the library's tally, which
//! only a build with debug assertions keeps.

use std::fmt::Debug;

use squares_catalogue::{Case, Value, Visitor, visit_all};
use squares_simd::__private::{Tally, take_tally};
use squares_simd::{Backend, Distribution, Key, Permutation, SimdSquares};

const KEY: Key = Key::from_seed(6);
const LEN: usize = 200;

/// Checks that `fill` makes all of `len` values on the backend's own kernels.
pub fn assert_reaches_kernel(
    backend: Backend,
    len: usize,
    what: &dyn Debug,
    fill: &mut dyn FnMut(),
) {
    _ = take_tally();
    fill();
    let expected = match backend.name() {
        "scalar" => Tally { kernel: None, scalar_values: len },
        name => Tally { kernel: Some(name), scalar_values: 0 },
    };
    assert_eq!(take_tally(), expected, "{what:?}");
}

struct EveryKindOfFill;

impl Visitor for EveryKindOfFill {
    fn visit<T: Value>(&mut self, case: Case, distribution: impl Distribution<T> + Debug) {
        if format!("{distribution:?}").starts_with("Custom") {
            return;
        }
        let keys: Vec<Key> = (0..LEN as u64).map(Key::from_seed).collect();
        let counters: Vec<u64> = keys.iter().map(|key| key.get()).collect();
        let (erased, out): (&dyn Distribution<T>, _) = (&distribution, &mut [T::GUARD; LEN]);
        for on in Backend::available() {
            let check = |kind: &str, fill: &mut dyn FnMut()| {
                assert_reaches_kernel(on, LEN, &(case.name, kind), fill);
            };
            check("fill_with", &mut || on.fill_with(&distribution, KEY, 0, out));
            check("fill_strided", &mut || on.fill_strided(&distribution, KEY, 0, 3, out));
            check("fill_at", &mut || on.fill_at(&distribution, KEY, &counters, out));
            check("fill_keys", &mut || on.fill_keys(&distribution, &keys, 0, out));
            check("dyn", &mut || on.fill_with(erased, KEY, 0, out));
            check("a reference", &mut || on.fill_with(&erased, KEY, 0, out));
            check("generate", &mut || _ = on.generate(erased, KEY, 0, LEN));
            check("par_fill_with", &mut || on.par_fill_with(erased, KEY, 0, out));
            check("SimdSquares", &mut || SimdSquares::with_backend(KEY, on).fill_with(erased, out));
        }
    }
}

#[test]
fn every_case_reaches_its_kernel_in_every_kind_of_fill() {
    visit_all(&mut EveryKindOfFill);
}

#[test]
fn so_does_a_shuffle_of_a_few() {
    let order = Permutation::new(5).unwrap();
    for on in Backend::available() {
        assert_reaches_kernel(on, 5, &order, &mut || on.fill_with(&order, KEY, 0, &mut [0; 5]));
    }
}
