//! For every row of the table, any parameters are either refused, or give values in range that are
//! equal on every backend.

use squares_simd::*;

use crate::checks::{Check, Erased, Keys, Run, Value};
use crate::families::{Candidates, pick};

const ACCEPTED: usize = 60;

/// The least and the greatest value. A distribution that is not here does not compile below.
trait Range {
    fn range(&self) -> [f64; 2];
}

const FINITE: f64 = f64::MAX;
const INFINITY: f64 = f64::INFINITY;
const COUNTS: f64 = i64::MAX as f64;

macro_rules! ranges {
    ($([$($generics:tt)*] $($family:ty),*: |$law:pat_param| $range:expr;)*) => {$(
        ranges!(@each [$($generics)*] $($family),*: |$law| $range);
    )*};
    (@each $generics:tt $($family:ty),*: |$law:pat_param| $range:expr) => {$(
        ranges!(@one $generics $family: |$law| $range);
    )*};
    (@one [$($generics:tt)*] $family:ty: |$law:pat_param| $range:expr) => {
        impl<$($generics)*> Range for $family {
            fn range(&self) -> [f64; 2] {
                let $law = self;
                $range
            }
        }
    };
}

ranges! {
    [F: Float] Normal<F>: |_| [-FINITE, FINITE];
    [F: Float] Exponential<F>, LogNormal<F>, Gamma<F>: |_| [0.0, FINITE];
    [F: Float] StudentT<F>, Cauchy<F>, Laplace<F>, Logistic<F>, Gumbel<F>: |_| [-INFINITY, INFINITY];
    [F: Float] Weibull<F>, InverseGaussian<F>, FisherF<F>: |_| [0.0, INFINITY];
    [F: Float] Beta<F>: |_| [0.0, 1.0];
    [F: Float] Pareto<F>: |law| [law.scale().into(), INFINITY];
    [F: Float] TruncatedNormal<F>, Triangular<F>: |law| [law.low().into(), law.high().into()];
    [T: UniformValue + Value] Uniform<T>: |law| [law.low().number(), law.high().number()];
    [] VonMises<f64>: |_| [-1.0, 1.0].map(|sign| sign * std::f64::consts::PI);
    [] VonMises<f32>: |_| [-1.0, 1.0].map(|sign| (sign * std::f32::consts::PI).into());
    [] Bernoulli: |_| [0.0, 1.0];
    [] Poisson, NegativeBinomial: |_| [0.0, 1.01 * COUNTS];
    [] Geometric, Zeta: |_| [1.0, COUNTS];
    [] Binomial: |law| [0.0, law.n() as f64];
    [] Permutation: |law| [0.0, (law.n() - 1) as f64];
    [] Hypergeometric: |law| {
        [law.draws().saturating_sub(law.bad()), law.draws().min(law.good())].map(|end| end as f64)
    };
}

trait Any: Candidates {
    /// Of any size that the type has.
    fn any(rng: &mut Squares) -> Self;
}

macro_rules! any {
    ($($type:ty),*: |$rng:ident| $any:expr) => {$(
        impl Any for $type {
            fn any($rng: &mut Squares) -> Self {
                ($any) as Self
            }
        }
    )*};
}
any!(i8, i16, i32, i64, u8, u16, u32, u64: |rng| rng.next_u64() >> (rng.next_u32() % 64));
any!(f32, f64: |rng| match rng.next_u32() % 3 {
    0 => f64::from_bits(rng.next_u64()),
    1 => f64::from(f32::from_bits(rng.next_u32())),
    _ => rng.next_f64() / rng.next_f64(),
});

fn argument<T: Any>(rng: &mut Squares) -> T {
    if rng.next_f32() < 0.3 { pick(rng) } else { T::any(rng) }
}

fn check<T: Value>(law: &dyn Erased<T>, [low, high]: [f64; 2], key: Key) {
    let keys = [Key::from_raw(0), Key::from_raw(u64::MAX)].repeat(8);
    let addresses = (0..70).map(|counter| (key, counter));
    for (key, counter) in addresses.chain(keys[..2].iter().map(|&key| (key, 0))) {
        let value = law.at(key, counter);
        assert!((low..=high).contains(&value.number()), "{law:?} gives {value:?}");
    }
    Run::plain(key, 0, 70).check(&law);
    Keys(&keys, 0, 0).check(&law);
}

macro_rules! property {
    ($value:ident, $family:ident($new:ident $(, $each:ident)?),
     ($($name:ident: $type:ident $(= $default:literal)?),*)) => {{
        #[allow(dead_code)]
        type T = $value;
        let rng = &mut Squares::new(Key::from_seed(12));
        let tries = (0..100 * ACCEPTED).map(|_| $family::$new($(argument::<$type>(rng)),*));
        let laws: Vec<_> = tries.flatten().take(ACCEPTED).collect();
        assert_eq!(laws.len(), ACCEPTED, stringify!($family));
        laws.iter().zip(0..).for_each(|(law, seed)| check::<$value>(law, law.range(), Key::from_seed(seed)));
    }};
    // It has no parameters.
    ($value:ident, $family:ident(), ()) => {};
}

macro_rules! properties {
    ($($(#[$doc:meta])* $name:ident $parameters:tt -> [$($value:ident),*]
        = $family:ident $constructors:tt, numpy $methods:tt;)*) => {
        $($(property!($value, $family $constructors, $parameters);)*)*
    };
}

#[test]
fn any_parameters_are_refused_or_give_values_in_range_on_every_backend() {
    squares_table::rows!(properties);
}
