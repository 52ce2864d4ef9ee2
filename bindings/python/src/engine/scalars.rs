//! Functions of one value in C's calling convention, which Numba's compiled code calls.
//!
//! Each takes a key, a counter and all of its row's parameters. For a bad parameter a float is NaN,
//! and an integer is −1.

use pyo3::prelude::*;
use squares_float_guard::with_default_on;
use squares_simd::{Distribution, Key, Uniform};

use super::conventions::{Convention, gives_reciprocals};
use super::edges::{Address, Edges};
use super::element::Element;
use super::own_laws::OwnLaw;
use super::samplers::MOST_PARAMETERS;

mod families {
    pub use squares_simd::*;

    pub use super::super::own_laws::*;
}

/// A parameter or a value.
trait Number: Copy {
    const BAD: Self;

    /// A convention is only for floats.
    fn as_real(&mut self) -> &mut [f64];

    fn from_bits(bits: u64) -> Self;
}

impl Number for f64 {
    const BAD: Self = Self::NAN;

    fn as_real(&mut self) -> &mut [f64] {
        std::slice::from_mut(self)
    }

    fn from_bits(bits: u64) -> Self {
        Self::from_bits(bits)
    }
}

impl Number for u64 {
    const BAD: Self = Self::MAX;

    fn as_real(&mut self) -> &mut [f64] {
        &mut []
    }

    fn from_bits(bits: u64) -> Self {
        bits
    }
}

#[inline(always)]
fn obeys<const N: usize>(convention: Option<Convention>, parameters: [&mut [f64]; N]) -> bool {
    const { assert!(N <= MOST_PARAMETERS) };
    let mut parameters = parameters.into_iter();
    let pair = [(); 2].map(|()| parameters.next().unwrap_or_default());
    convention.is_none_or(|convention| (convention.apply)(pair, Element::F64).is_ok())
}

/// The value at parameters that Rust has refused.
#[cold]
fn at_edge<T: Number>(edges: Edges, key: u64, counter: u64, given: &[f64]) -> T {
    let parameters = std::array::from_fn(|place| given.get(place).copied().unwrap_or_default());
    let bits = edges.value(parameters, &Address::new(Key::from_raw(key), counter));
    bits.ok().flatten().map_or(T::BAD, T::from_bits)
}

macro_rules! scalar {
    ($method:ident $value:ty, () $family:ident ()) => {{
        // It rounds nothing, so it needs no guard.
        extern "C" fn one(key: u64, counter: u64) -> $value {
            squares_simd::$family.at(Key::from_raw(key), counter)
        }
        one as *const ()
    }};
    ($method:ident $value:ty, ($($name:ident: $type:ident $(= $default:literal)?),*)
        $family:ident ($new:ident $(, $each:ident)?)) => {{
        #[allow(dead_code, reason = "not every row has a parameter of the values' type")]
        type T = $value;
        extern "C" fn one(key: u64, counter: u64, $($name: $type),*) -> $value {
            with_default_on((key, counter), ($($name,)*), |(key, counter), ($(mut $name,)*)| {
                const METHOD: &str = stringify!($method);
                #[allow(clippy::unnecessary_cast, reason = "some are counts")]
                let given = [$($name as f64),*];
                if obeys(const { Convention::of(METHOD) }, [$($name.as_real()),*])
                    && let Ok(distribution) = families::$family::$new($($name),*)
                {
                    let mut value: $value = distribution.at(Key::from_raw(key), counter);
                    if const { gives_reciprocals(METHOD) } {
                        value.as_real()[0] = value.as_real()[0].recip();
                    }
                    return value;
                }
                match const { Edges::of(METHOD) } {
                    Some(edges) => at_edge(edges, key, counter, &{ given }),
                    None => Number::BAD,
                }
            })
        }
        one as *const ()
    }};
}

/// A method's own constructors, if it has any, come first.
macro_rules! of_types {
    ($method:ident [i8, $($rest:tt)*] $($ignored:tt)*) => {
        integers as *const ()
    };
    ($method:ident [u64] $parameters:tt $family:ident $constructors:tt $($rows:tt)?) => {
        scalar!($method u64, $parameters $family $constructors)
    };
    ($method:ident $floats:tt $parameters:tt $family:ident $constructors:tt $($rows:tt)?) => {
        scalar!($method f64, $parameters $family $constructors)
    };
}

macro_rules! methods {
    ($types:tt $parameters:tt $family:ident $constructors:tt
        [$($(#[$doc:meta])* $name:ident $numpys:tt like $example:tt $(= $own:tt)?),*]) => {
        &[$((stringify!($name), of_types!($name $types $parameters $family $($own)? $constructors))),*]
    };
}

macro_rules! rows {
    ($($(#[$doc:meta])* $name:ident $parameters:tt -> $types:tt
        = $family:ident $constructors:tt, numpy $methods:tt;)*) => {
        &[$(methods!($types $parameters $family $constructors $methods)),*]
    };
}

/// A range that is empty has no value, so −1 lies outside it too.
extern "C" fn integers(key: u64, counter: u64, low: i64, high: i64, endpoint: u64) -> i64 {
    let range =
        if endpoint == 0 { Uniform::new(low, high) } else { Uniform::new_inclusive(low, high) };
    range.map_or(-1, |range| range.at(Key::from_raw(key), counter))
}

extern "C" fn child(key: u64, index: u64) -> u64 {
    Key::from_raw(key).child(index).get()
}

/// The name and the address of each function.
#[pyfunction]
pub fn scalar_addresses() -> Vec<(&'static str, usize)> {
    let tables: [&[&[(&str, *const ())]]; 2] =
        [squares_table::rows!(rows), squares_table::python_rows!(rows)];
    let all = tables.concat().concat().into_iter().chain([("child", child as *const ())]);
    all.map(|(name, function)| (name, function.expose_provenance())).collect()
}
