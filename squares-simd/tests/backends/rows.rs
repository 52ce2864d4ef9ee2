//! Fills of rows, against each row by the definition.

use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};

use squares_simd::{Backend, Dirichlet, Key, Multinomial, RowDistribution, SimdSquares, Squares};

use crate::checks::Value;

const KEY: Key = Key::from_seed(11);
/// Widths and numbers of rows, on either side of each size at which the work is divided.
const SIZES: [(usize, usize); 11] = [
    (1, 40),
    (2, 3),
    (3, 700),
    (4, 513),
    (16, 9),
    (17, 70),
    (33, 1),
    (100, 170),
    (1024, 2),
    (1025, 2),
    (2500, 1),
];

/// It writes the row of an index, by the definition.
type At<'a, T> = &'a dyn Fn(usize, Key, u64, &mut [T]);
type Fill<'a, T> = &'a dyn Fn(Backend, &mut [T]);

fn check<T: Value>(
    law: &impl RowDistribution<T>,
    (width, rows): (usize, usize),
    what: &dyn Debug,
    at: At<'_, T>,
) {
    let first = u64::MAX - 20;
    let counters: Vec<u64> = (0..rows as u64).map(|row| first.wrapping_add(3 * row)).collect();
    let keys: Vec<Key> = (0..rows as u64)
        .map(|row| if row == 1 { Key::from_raw(0) } else { KEY.child(row) })
        .collect();
    let compare = |address: &dyn Fn(usize) -> (Key, u64), fills: &[Fill<'_, T>]| {
        let mut expected = vec![T::GUARD; rows * width + 8];
        for (row, out) in expected[..rows * width].chunks_mut(width).enumerate() {
            at(row, address(row).0, address(row).1, out);
        }
        for (on, fill) in
            Backend::available().flat_map(|on| fills.iter().map(move |fill| (on, fill)))
        {
            let mut found = vec![T::GUARD; expected.len()];
            fill(on, &mut found[..rows * width]);
            let wrong = found.iter().zip(&expected).position(|(a, b)| a.bits() != b.bits());
            assert_eq!(wrong, None, "{on}, {rows} rows of {width}, {what:?}");
        }
    };
    compare(
        &|row| (KEY, counters[row]),
        &[&|on, out| on.fill_rows_strided(law, KEY, first, 3, out), &|on, out| {
            on.fill_rows_at(law, KEY, &counters, out)
        }],
    );
    if rows < 100 {
        compare(&|row| (keys[row], 5), &[&|on, out| on.fill_rows_keys(law, &keys, 5, out)]);
    }
}

fn picks<T: Copy>(rng: &mut Squares, choices: &[T], len: usize) -> Vec<T> {
    (0..len).map(|_| choices[rng.next_u32() as usize % choices.len()]).collect()
}

#[test]
fn multinomials() {
    let rng = &mut Squares::new(KEY);
    for size @ (width, rows) in SIZES {
        let mut p = picks(rng, &[0.0, 1e-300, 1e-9, 0.3, 1.0, 1.0, 7.0], width * rows);
        for row in p.chunks_mut(width) {
            row[rng.next_u32() as usize % width] = 2.0;
            let sum: f64 = row.iter().sum();
            row.iter_mut().for_each(|p| *p /= sum);
        }
        let n = picks(rng, &[0, 1, 1, 2, 30, 5000, (1 << 63) - 1], rows);
        let laws = [
            Multinomial::new(1, &p[..width]),
            Multinomial::new(300, &p[..width]),
            Multinomial::each(&n, &p[..width], width),
            Multinomial::each(&n, &p, width),
        ];
        for (index, law) in laws.map(Result::unwrap).into_iter().enumerate() {
            check(&law, size, &index, &|row, key, counter, out| {
                law.slice(row..row + 1).at(key, counter, out);
                assert_eq!(out.iter().sum::<u64>(), [1, 300, n[row], n[row]][index]);
            });
        }
    }
}

#[test]
fn dirichlets() {
    let rng = &mut Squares::new(KEY);
    let mixes: [&[f64]; 6] =
        [&[1.0], &[0.3], &[2.5], &[1.0, 1e9], &[1e-30, 0.002, 0.999, 0.0], &[0.0, 0.1, 1.0, 3.0]];
    for (index, size @ (width, rows)) in SIZES.into_iter().enumerate() {
        for mix in mixes.into_iter().filter(|_| width * rows < 10_000) {
            let mut alpha = picks(rng, mix, width * rows);
            alpha.iter_mut().step_by(width).for_each(|first| *first = mix[mix.len() / 2]);
            let len = if index % 3 == 2 { width } else { alpha.len() };
            let law = Dirichlet::each(&alpha[..len], width).unwrap();
            check(&law, size, &mix, &|row, key, counter, out| {
                law.slice(row..row + 1).at(key, counter, out);
                assert!((out.iter().sum::<f64>() - 1.0).abs() < 1e-13);
            });
            if mix.len() > 2 {
                let alpha: Vec<f32> = alpha.iter().map(|&shape| shape as f32).collect();
                let law = Dirichlet::each(&alpha, width).unwrap();
                check(&law, size, &mix, &|row, key, at, out| {
                    law.slice(row..row + 1).at(key, at, out)
                });
            }
        }
    }
}

#[test]
#[cfg(debug_assertions)]
fn long_fills_reach_the_kernels() {
    use crate::dispatch::assert_reaches_kernel;

    let (counts, shares) =
        (Multinomial::new(90, &[0.25; 4]).unwrap(), Dirichlet::new(&[0.5, 2.0]).unwrap());
    for on in Backend::available() {
        assert_reaches_kernel(on, 200, &counts, &mut || {
            on.fill_rows(&counts, KEY, 0, &mut [0; 200])
        });
        assert_reaches_kernel(on, 200, &shares, &mut || {
            on.fill_rows(&shares, KEY, 0, &mut [0.0; 200])
        });
    }
}

#[test]
fn a_row_takes_one_counter_and_a_wrong_length_writes_nothing() {
    let (law, mut rng) = (Multinomial::each(&[5, 6], &[0.5; 2], 2).unwrap(), SimdSquares::new(KEY));
    for (len, expected) in [
        (3, "a row has length 2, but `out` has length 3"),
        (6, "`distribution` is for 2 rows, but `out` has 3"),
    ] {
        let mut out = vec![7; len];
        let panic = catch_unwind(AssertUnwindSafe(|| rng.fill_rows(&law, &mut out))).unwrap_err();
        assert_eq!(
            (panic.downcast_ref::<String>().unwrap().as_str(), out),
            (expected, vec![7; len])
        );
    }
    let (mut out, mut second) = ([0; 4], [0; 2]);
    rng.fill_rows(&law, &mut out);
    Multinomial::new(6, &[0.5; 2]).unwrap().at(KEY, 1, &mut second);
    assert_eq!((rng.counter(), &out[2..]), (2, &second[..]));
}
