//! One way to check any fill, and every distribution to check it with.

use std::fmt::Debug;

pub use squares_catalogue::Value;
use squares_catalogue::{Case, Visitor, visit_all};
use squares_simd::{Backend, Bernoulli, Distribution, Exponential, Key, Normal, Uniform};

/// Most checks go through `dyn`, which runs the same kernels and compiles far less.
pub trait Erased<T>: Distribution<T> + Debug {}

impl<T, D: Distribution<T> + Debug> Erased<T> for D {}

pub trait Check {
    fn check<T: Value>(&self, distribution: &(impl Distribution<T> + Debug));
}

struct Visiting<'a, C>(&'a C);

impl<C: Check> Visitor for Visiting<'_, C> {
    fn visit<T: Value>(&mut self, _: Case, distribution: impl Distribution<T> + Debug) {
        self.0.check(&distribution);
    }
}

/// The catalogue, and then parameters that matter only to a kernel.
pub fn check_every_distribution(check: &impl Check) {
    visit_all(&mut Visiting(check));

    // Either side of each span at which the kernels change.
    for last in [0, 5, (1 << 24) - 2, (1 << 24) - 1, 1 << 24, u32::MAX - 1, u32::MAX] {
        check.check(&Uniform::new_inclusive(0, last).unwrap());
        check.check(&Uniform::new_inclusive(-9, i64::from(last) - 9).unwrap());
    }
    for last in [1 << 32, 1_000_000_000_000_000, (3 << 62) - 1, 1 << 63, u64::MAX - 1, u64::MAX] {
        check.check(&Uniform::new_inclusive(0, last).unwrap());
    }
    check.check(&Uniform::new_inclusive(i32::MIN, i32::MAX).unwrap());
    check.check(&Uniform::new(-1000, 1000i32).unwrap());
    check.check(&Uniform::new(i64::MIN, i64::MAX / 2).unwrap());
    check.check(&Uniform::new(7, 3_000_000_000usize).unwrap());

    for p in [0.0, 0.3, 1.0] {
        check.check(&Bernoulli::new(p).unwrap());
    }
    macro_rules! floats {
        ($($float:ty),*) => {$(
            let far: $float = 1e16;
            for (low, high) in [(-0.3, 0.7), (far, far.next_up().next_up()), (0.0, <$float>::MIN_POSITIVE)] {
                check.check(&Uniform::new(low, high).unwrap());
                check.check(&Uniform::new_inclusive(low, high).unwrap());
            }
            check.check(&Normal::<$float>::new(0.1, 2.3).unwrap());
            check.check(&Normal::<$float>::new(-0.0, 0.0).unwrap());
            check.check(&Exponential::<$float>::new(0.7).unwrap());
        )*};
    }
    floats!(f32, f64);
}

/// Checks that `fill` writes the definition's value for each key and counter on every backend,
/// into a slice that starts `offset` values into its buffer, and that it writes nothing else.
pub fn assert_fills<T: Value>(
    distribution: &dyn Erased<T>,
    places: &[(Key, u64)],
    offset: usize,
    fill: &dyn Fn(Backend, &mut [T]),
) {
    const MARGIN: usize = 16;
    let slice = MARGIN + offset..MARGIN + offset + places.len();
    let mut expected = vec![T::GUARD; slice.end + MARGIN];
    for (slot, &(key, counter)) in expected[slice.clone()].iter_mut().zip(places) {
        *slot = distribution.at(key, counter);
    }
    for backend in Backend::available() {
        let mut buffer = vec![T::GUARD; expected.len()];
        fill(backend, &mut buffer[slice.clone()]);
        if let Some(index) = (0..buffer.len()).find(|&i| buffer[i].bits() != expected[i].bits()) {
            panic!(
                "{backend}, {distribution:?}: element {} of {}, at {:?}, is {:?} and not {:?}",
                index as isize - slice.start as isize,
                places.len(),
                places.get(index.wrapping_sub(slice.start)),
                buffer[index],
                expected[index],
            );
        }
    }
}

/// Evenly spaced counters, through `fill_strided`, or `fill_with` where that can do them.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    pub key: Key,
    pub counter: u64,
    pub stride: u64,
    pub len: usize,
    pub offset: usize,
    /// Where the fill is cut into two calls.
    pub cut: usize,
}

impl Run {
    pub fn plain(key: Key, counter: u64, len: usize) -> Self {
        Self { key, counter, stride: 1, len, offset: 0, cut: 0 }
    }
}

impl Check for Run {
    fn check<T: Value>(&self, distribution: &(impl Distribution<T> + Debug)) {
        let Self { key, counter, stride, len, offset, cut } = *self;
        let erased: &dyn Erased<T> = distribution;
        let counter_of = |index: usize| counter.wrapping_add(stride.wrapping_mul(index as u64));
        let places: Vec<_> = (0..len).map(|index| (key, counter_of(index))).collect();
        assert_fills(distribution, &places, offset, &|backend, out| {
            let (before, after) = out.split_at_mut(cut);
            for (first, part) in [(counter, before), (counter_of(cut), after)] {
                match stride {
                    1 => backend.fill_with(distribution, key, first, part),
                    _ => backend.fill_strided(erased, key, first, stride, part),
                }
            }
        });
    }
}

/// A key, a list of counters and an offset, through `fill_at`.
pub struct At<'a>(pub Key, pub &'a [u64], pub usize);

impl Check for At<'_> {
    fn check<T: Value>(&self, distribution: &(impl Distribution<T> + Debug)) {
        let distribution: &dyn Erased<T> = distribution;
        let Self(key, counters, offset) = *self;
        let places: Vec<_> = counters.iter().map(|&counter| (key, counter)).collect();
        assert_fills(distribution, &places, offset, &|backend, out| {
            backend.fill_at(distribution, key, counters, out);
        });
    }
}

/// A list of keys, a counter and an offset, through `fill_keys`.
pub struct Keys<'a>(pub &'a [Key], pub u64, pub usize);

impl Check for Keys<'_> {
    fn check<T: Value>(&self, distribution: &(impl Distribution<T> + Debug)) {
        let distribution: &dyn Erased<T> = distribution;
        let Self(keys, counter, offset) = *self;
        let places: Vec<_> = keys.iter().map(|&key| (key, counter)).collect();
        assert_fills(distribution, &places, offset, &|backend, out| {
            backend.fill_keys(distribution, keys, counter, out);
        });
    }
}
