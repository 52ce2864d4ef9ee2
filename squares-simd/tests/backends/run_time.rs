//! Distributions that are chosen at run time, and fills on a small stack.

use std::fmt::Debug;

use squares_catalogue::{Case, Value, Visitor, visit_all};
use squares_simd::{Backend, Beta, Dirichlet, Distribution, Key, Multinomial, TruncatedNormal};

use crate::checks::assert_fills;

const KEY: Key = Key::from_seed(4);

struct Erased;

impl Visitor for Erased {
    fn visit<T: Value>(&mut self, _: Case, distribution: impl Distribution<T> + Debug + Clone) {
        let boxed: Box<dyn Distribution<T>> = Box::new(distribution.clone());
        let erased: &dyn Distribution<T> = &distribution;
        let counters: Vec<u64> = (0..100).collect();
        let places: Vec<_> = counters.iter().map(|&counter| (KEY, counter)).collect();
        assert_fills(&distribution, &places, 0, &|on, out| on.fill_with(&boxed, KEY, 0, out));
        assert_fills(&distribution, &places, 0, &|on, out| on.fill_at(erased, KEY, &counters, out));
        assert_fills(&distribution, &places, 0, &|on, out| {
            out.copy_from_slice(&on.generate(&erased, KEY, 0, 100));
        });
    }
}

#[test]
fn references_and_boxes_give_the_same_values() {
    visit_all(&mut Erased);
}

#[test]
fn every_fill_fits_on_a_stack_of_128_kib() {
    let fills = || {
        visit_all(&mut Erased);
        let (mixed, mut out) = ([0.5, 3.0].repeat(500), vec![0.0; 1000]);
        for backend in Backend::available() {
            backend.fill_each(&Beta::each(&mixed, 2.0).unwrap(), KEY, 0, &mut out);
            assert!(out.iter().all(|x| (0.0..1.0).contains(x)));
            let truncated = TruncatedNormal::each(&mixed, 1.0, 2.0, 9.0).unwrap();
            backend.fill_each(&truncated, KEY, 0, &mut out);
            assert!(out.iter().all(|x| (2.0..9.0).contains(x)));

            let (long, mut counts) = ([0.5, 0.25].repeat(600), vec![0; 1000]);
            for alpha in [&mixed, &long] {
                let mut shares = alpha.clone();
                backend.fill_rows(&Dirichlet::new(alpha).unwrap(), KEY, 0, &mut shares);
                assert!(shares.iter().all(|x| (0.0..0.1).contains(x)));
            }
            backend.fill_rows(&Multinomial::new(35, &[0.25; 4]).unwrap(), KEY, 0, &mut counts);
            assert_eq!(counts.iter().sum::<u64>(), 35 * 250);
        }
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(fills).unwrap().join().unwrap();
}
