//! Marsaglia and Tsang's ziggurat method, for any decreasing density.
//!
//! The area under the density is covered by layers of equal area. A word picks a layer and a
//! position across it. Nearly always the position is under the next layer up, and so under the curve:
//! that one multiply and compare is the common case.

use core::hint::select_unpredictable;
use core::marker::PhantomData;

use super::bits::Bits;
use super::float::{Float, LAYER_BITS};
use super::math::{ln_by_series as ln, select};
use super::method::{Draws, Method, SlowPath};
use super::side_stream::SideStream;
use super::variate::{LAYERS, Layers, Variate};
use crate::key::Key;

/// The layers of one density, which is scaled to 1 at zero.
pub struct Table {
    /// The bits of each layer's width from the bottom up, then zero. Layer 0 is made wider than the
    /// curve by as much as gives it the area of the tail.
    pub edges: [u64; LAYERS + 1],
    /// The same, rounded.
    pub edges_f32: [u32; LAYERS + 1],
    /// The height of each layer's floor, then 1.
    pub floors: [f64; LAYERS + 1],
}

/// Stacks the layers at compile time. It is a macro because a `const fn` cannot take a function.
///
/// `tail_start` is the one value for which the top layer ends at height 1, `height` is the density
/// there, and `area` is `tail_start · height` plus the area of the tail.
macro_rules! table {
    (tail_start: $start:expr, height: $height:expr, area: $area:expr, inverse: |$y:ident| $x:expr,) => {{
        use $crate::sampling::variate::LAYERS;
        use $crate::sampling::ziggurat::Table;

        let mut edges = [0.0; LAYERS + 1];
        let mut floors = [0.0; LAYERS + 1];
        (edges[0], edges[1]) = ($area / $height, $start);
        (floors[1], floors[LAYERS]) = ($height, 1.0);
        let mut layer = 2;
        while layer < LAYERS {
            let $y = floors[layer - 1] + $area / edges[layer - 1];
            (edges[layer], floors[layer]) = ($x, $y);
            layer += 1;
        }
        Table::new(edges, floors)
    }};
}
pub(crate) use table;

impl Table {
    pub(crate) const fn new(widths: [f64; LAYERS + 1], floors: [f64; LAYERS + 1]) -> Self {
        let (mut edges, mut edges_f32) = ([0; LAYERS + 1], [0; LAYERS + 1]);
        let mut layer = 0;
        while layer < LAYERS {
            edges[layer] = widths[layer].to_bits();
            edges_f32[layer] = (widths[layer] as f32).to_bits();
            layer += 1;
        }
        Self { edges, edges_f32, floors }
    }
}

/// A density that the method can sample.
pub trait Density: 'static + Copy {
    /// No sample is further from zero.
    const BOUND: f64;
    /// Whether it is symmetric about zero, and not zero below it.
    const IS_TWO_SIDED: bool;

    /// Its layers.
    fn table() -> &'static Table;
    /// The logarithm of the density.
    fn log_density(x: f64) -> f64;
    /// A sample beyond the start of the tail, from a source of uniforms in (0, 1].
    fn tail(uniform: impl FnMut() -> f64) -> f64;
}

/// Gives `x * scale + shift`, with `x` from the density `D`.
#[derive(Clone, Copy)]
pub struct Ziggurat<D, F> {
    scale: F,
    shift: F,
    density: PhantomData<D>,
}

impl<D: Density, F: Float> Ziggurat<D, F> {
    #[inline(always)]
    pub(crate) fn new(scale: F, shift: F) -> Self {
        Self { scale, shift, density: PhantomData }
    }

    /// Adding −0 changes nothing, not even a zero's sign.
    #[inline(always)]
    pub(crate) fn scaled(scale: F) -> Self {
        Self::new(scale, F::__from_f64(-0.0))
    }

    #[inline(always)]
    fn apply(&self, x: F) -> F {
        x * self.scale + self.shift
    }
}

impl<D: Density, F: Float> Variate for Ziggurat<D, F> {
    type Word = F::__Bits;
    type Value = F;

    #[inline(always)]
    fn standard() -> Self {
        Self::scaled(F::__from_f64(1.0))
    }

    #[inline(always)]
    fn value(&self, word: F::__Bits, key: Key, counter: u64) -> F {
        self.apply(match candidate::<D, F>(word) {
            (x, true) => x,
            (x, false) => F::__from_f64(slow_path::<D>(layer(word), x.into(), key, counter)),
        })
    }

    #[inline]
    fn slow_path(&self, word: F::__Bits, key: Key, counter: u64) -> F {
        let (x, _) = candidate::<D, F>(word);
        self.apply(F::__from_f64(slow_path::<D>(layer(word), x.into(), key, counter)))
    }

    #[inline(always)]
    fn layers(&self) -> Layers<F::__Bits> {
        let (scale, shift) = (self.scale.__to_bits(), self.shift.__to_bits());
        Layers { edges: edges::<D, F>(), is_two_sided: D::IS_TWO_SIDED, scale, shift }
    }

    #[inline(always)]
    fn to_bits(value: F) -> F::__Bits {
        value.__to_bits()
    }

    #[inline(always)]
    fn from_bits(bits: F::__Bits) -> F {
        F::__from_bits(bits)
    }
}

/// For parameters that differ from value to value.
impl<D: Density, F: Float> Method for Ziggurat<D, F> {
    type Variate = Self;
    type Value = F;
    const VARIATES: usize = 1;
    const SLOW_PATH: SlowPath = SlowPath::None;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (F, bool) {
        (self.apply(draw.variate), true)
    }
}

#[inline(always)]
fn layer(word: impl Bits) -> usize {
    (word.word() >> (64 - LAYER_BITS)) as usize
}

#[inline(always)]
fn edges<D: Density, F: Float>() -> &'static [F::__Bits; LAYERS + 1] {
    F::__table_of_width(&D::table().edges_f32, &D::table().edges)
}

/// The common case: the word's point, and whether it is surely under the curve.
#[inline(always)]
fn candidate<D: Density, F: Float>(word: F::__Bits) -> (F, bool) {
    let (edges, layer) = (edges::<D, F>(), layer(word));
    let position = if D::IS_TWO_SIDED { F::__two_sided(word) } else { F::__one_sided(word) };
    let x = position * F::__from_bits(edges[layer]);
    (x, x.__abs() < F::__from_bits(edges[layer + 1]))
}

/// The slow path, in `f64` for both types.
#[cold]
fn slow_path<D: Density>(mut layer: usize, mut x: f64, key: Key, counter: u64) -> f64 {
    let mut side = SideStream::new(key, counter);
    loop {
        if layer == 0 {
            return D::tail(|| side.positive_unit()).copysign(x);
        }
        // Half of the points are kept. Making the next one either way saves a mispredicted branch.
        let is_kept = is_under_curve::<D>(layer, x, side.positive_unit());
        let word = side.word();
        let (next, is_sure) = candidate::<D, f64>(word);
        x = select(is_kept, x, next);
        if select_unpredictable(is_kept, true, is_sure) {
            return x;
        }
        layer = self::layer(word);
    }
}

/// Whether the point at `x`, `fraction` of the way up the layer, is under the curve.
#[inline]
fn is_under_curve<D: Density>(layer: usize, x: f64, fraction: f64) -> bool {
    let Table { edges, floors, .. } = D::table();
    let floor = floors[layer];
    let rise = fraction * (floors[layer + 1] - floor);
    let y = floor + rise;
    // The question is whether ln(y / floor) < headroom. That logarithm lies between rise / y and
    // rise / floor, which nearly always decide it.
    let headroom = D::log_density(x) - D::log_density(f64::from_bits(edges[layer]));
    let (surely, perhaps) = (rise < headroom * floor, rise < headroom * y);
    if surely == perhaps { surely } else { surely || ln(y / floor) < headroom }
}

#[cfg(test)]
pub(crate) mod tests {
    use super::*;
    use crate::Squares;

    /// Checks a table and the slow path's test against the platform's `exp`.
    pub fn check_layers<D: Density>(tail_area: f64) {
        let Table { edges, edges_f32, floors } = D::table();
        let (edges, edges_f32) = (edges.map(f64::from_bits), edges_f32.map(f32::from_bits));
        let close = |a: f64, b: f64, tolerance: f64| (a / b - 1.0).abs() < tolerance;
        let area = edges[1] * floors[1] + tail_area;
        let mut rng = Squares::new(Key::from_seed(1));
        for layer in 0..LAYERS {
            assert!(edges[layer] > edges[layer + 1]);
            assert_eq!(edges_f32[layer], edges[layer] as f32);
            let height = floors[layer + 1] - floors[layer];
            assert!(close(edges[layer] * height, area, 1e-10), "area of layer {layer}");
            let curve = D::log_density(edges[layer + 1]).exp();
            assert!(close(floors[layer + 1], curve, 1e-14), "height of layer {layer}");

            for _ in 0..if layer == 0 { 0 } else { 100 } {
                let x = edges[layer + 1] + rng.next_f64() * (edges[layer] - edges[layer + 1]);
                let fraction = rng.next_f64();
                let expected = floors[layer] + fraction * height < D::log_density(x).exp();
                assert_eq!(is_under_curve::<D>(layer, x, fraction), expected);
            }
        }
    }
}
