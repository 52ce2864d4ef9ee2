//! Every row of the table that has parameters for each value, in each of its types, on rows made of
//! ordinary and extreme numbers.

use std::fmt::Debug;

use squares_simd::{Key, ParameterError, Squares};

use crate::each::{LEN, check};

pub trait Candidates: Copy + Debug + PartialOrd {
    fn all() -> Vec<Self>;
}

macro_rules! floats {
    ($($float:ident),*) => {$(
        impl Candidates for $float {
            fn all() -> Vec<Self> {
                let ordinary = [0.05, 0.3, 0.5, 0.75, 0.999, 1.0, 2.0, 2.5, 4.0, 9.999, 10.0, 17.5, 300.0];
                let large = [1e-15, 1e-3, 29.0, 230.0, 1e15, 1e18, 9.3e18, 1e30, 1e36, 1e-30, 1e-38];
                let ends = [0.0, $float::from_bits(1), $float::MAX / 20.0, $float::MAX, $float::INFINITY];
                let positive = ordinary.repeat(3).into_iter().chain(large).chain(ends);
                let negative = [0.0, 0.3, 3.0, 1e30, $float::MAX, $float::INFINITY, $float::NAN];
                positive.chain(negative.map(|x| -x)).chain([$float::NAN, $float::next_up(1.0)]).collect()
            }
        }
    )*};
}
floats!(f32, f64);

macro_rules! integers {
    ($($int:ident),*) => {$(
        impl Candidates for $int {
            fn all() -> Vec<Self> {
                let ends = [$int::MIN, $int::MIN / 2, $int::MAX / 3, $int::MAX / 2, $int::MAX / 2 + 1];
                ends.into_iter().chain([0, 1, 2, 6, 19, 20, 100, $int::MAX]).collect()
            }
        }
    )*};
}
integers!(i8, i16, i32, i64, u8, u16, u32, u64);

pub fn pick<T: Candidates>(rng: &mut Squares) -> T {
    let all = T::all();
    all[rng.next_u32() as usize % all.len()]
}

/// Accepted rows: sorted, so that chunks have one method; then in no order; then mostly the first, and
/// mostly the last, so that either method is the rarer.
fn arranged<Row: Copy + PartialOrd>(mut rows: Vec<Row>, rng: &mut Squares) -> Vec<Row> {
    rows[..1200].sort_by(|a, b| a.partial_cmp(b).unwrap());
    for index in 1700..LEN {
        if rng.next_f32() < 0.8 {
            rows[index] = rows[if index < 2100 { 100 } else { 1100 }];
        }
    }
    rows
}

/// `each` must refuse just what `new` does, wherever in a slice the row is.
fn check_refusal<Row: Copy + Debug>(
    (ordinary, row): (Row, Row),
    expected: Option<ParameterError>,
    rng: &mut Squares,
    each: &dyn Fn(&[Row]) -> Option<ParameterError>,
) {
    let mut rows = vec![ordinary; 1 + rng.next_u32() as usize % 70];
    let index = rng.next_u32() as usize % rows.len();
    rows[index] = row;
    let found = each(&rows).map(|error| (error.parameter(), error.index()));
    assert_eq!(found, expected.map(|error| (error.parameter(), Some(index))), "{row:?}");
}

macro_rules! column {
    ($rows:ident, ($($name:ident),*), $wanted:ident) => {{
        #[allow(unused_variables)]
        let column: Vec<_> = $rows.iter().map(|&($($name,)*)| $wanted).collect();
        column
    }};
}

macro_rules! family {
    ($value:ident, $family:ident($new:ident, $each:ident),
     ($($name:ident: $type:ident $(= $default:literal)?),*)) => {
        family!($value, $family($new, $each), ($($name),*), $($name: $type),*)
    };
    ($value:ident, $family:ident($new:ident, $each:ident), $names:tt, $($name:ident: $type:ident),*) => {{
        #[allow(dead_code)]
        type T = $value;
        let rng = &mut Squares::new(Key::from_seed(9));
        let new = |($($name,)*): ($($type,)*)| squares_simd::$family::$new($($name),*);
        let mut rows = Vec::new();
        while rows.len() < LEN {
            let row = ($(pick::<$type>(rng),)*);
            if let Some(&ordinary) = rows.last().filter(|_| rows.len() < 500) {
                check_refusal((ordinary, row), new(row).err(), rng, &|rows| {
                    $(let $name: Vec<$type> = column!(rows, $names, $name);)*
                    squares_simd::$family::$each($(&$name),*).err()
                });
            }
            rows.extend(new(row).is_ok().then_some(row));
        }
        let rows = arranged(rows, rng);
        $(let $name: Vec<$type> = column!(rows, $names, $name);)*
        let each = squares_simd::$family::$each($(&$name),*).unwrap();
        check::<$value, _>(each, |index| new(rows[index]).unwrap());
    }};
    // It has no parameters for each value.
    ($value:ident, $family:ident($($new:ident)?), $parameters:tt) => {};
}

macro_rules! families {
    ($($(#[$doc:meta])* $name:ident $parameters:tt -> [$($value:ident),*]
        = $family:ident $constructors:tt, numpy $methods:tt;)*) => {
        $($(family!($value, $family $constructors, $parameters);)*)*
    };
}

#[test]
fn every_family_of_the_table_refuses_and_gives_what_its_members_do() {
    squares_table::rows!(families);
}

#[test]
fn so_do_the_constructors_that_the_table_lacks() {
    family!(f32, Exponential(with_mean, each_with_mean), (mean: T));
    family!(f64, Exponential(with_mean, each_with_mean), (mean: T));
    family!(f32, Pareto(from_zero, each_from_zero), (shape: T, scale: T));
    family!(f64, Pareto(from_zero, each_from_zero), (shape: T, scale: T));
    family!(f32, Uniform(new_inclusive, each_inclusive), (low: T, high: T));
    family!(f64, Uniform(new_inclusive, each_inclusive), (low: T, high: T));
    family!(i64, Uniform(new, each), (low: T, high: T));
    family!(u32, Uniform(new, each), (low: T, high: T));
}
