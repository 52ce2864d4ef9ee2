//! Marsaglia and Tsang's ziggurat method, for any decreasing density.
//!
//! The area under the density is covered by layers of equal area. A word picks a layer and a
//! place across it. Nearly always the place is under the next layer up, and so under the curve:
//! that one multiply and compare is all that the vector kernels do.

use super::Float;
use super::math::ln;
use super::side_stream::SideStream;
use crate::Key;

/// The top bits of a word that pick its layer. Ten keep the slow path under 0.7% of values and the
/// edges within 8 KiB.
pub const LAYER_BITS: u32 = 10;
/// The number of layers.
pub const LAYERS: usize = 1 << LAYER_BITS;

/// The width of each layer from the bottom up, then zero.
pub type Edges<F> = [F; LAYERS + 1];

/// The layers of one density, which is scaled to 1 at zero.
pub struct Table {
    /// Layer 0 is made wider than the curve by as much as gives it the area of the tail.
    pub(super) edges: Edges<f64>,
    pub(super) edges_f32: Edges<f32>,
    /// The height of each layer's floor, then 1.
    pub(super) floors: [f64; LAYERS + 1],
}

/// Stacks the layers at compile time. It is a macro because a `const fn` cannot take a function.
///
/// `tail_start` is the one value for which the top layer ends at height 1, `height` is the density
/// there, and `area` is `tail_start · height` plus the area of the tail.
macro_rules! table {
    (tail_start: $start:expr, height: $height:expr, area: $area:expr, inverse: |$y:ident| $x:expr,) => {{
        use $crate::distribution::ziggurat::{LAYERS, Table};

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
pub(super) use table;

impl Table {
    pub(super) const fn new(edges: Edges<f64>, floors: [f64; LAYERS + 1]) -> Self {
        let mut edges_f32 = [0.0; LAYERS + 1];
        let mut layer = 0;
        while layer < LAYERS {
            edges_f32[layer] = edges[layer] as f32;
            layer += 1;
        }
        Self { edges, edges_f32, floors }
    }
}

/// A density that the method can sample.
pub(super) trait Density {
    /// No sample is further from zero.
    const BOUND: f64;

    fn table() -> &'static Table;
    fn place<F: Float>(word: u64) -> F;
    fn log_density(x: f64) -> f64;
    /// A sample beyond the start of the tail, from a source of uniforms in (0, 1].
    fn tail(uniform: impl FnMut() -> f64) -> f64;
}

#[inline]
pub(super) fn sample<D: Density, F: Float>(word: u64, key: Key, counter: u64) -> F {
    match candidate::<D, F>(word) {
        Ok(x) => x,
        Err((layer, x)) => F::__round(settle::<D>(layer, x.into(), key, counter)),
    }
}

/// The word's point: `Ok` if it is surely under the curve, otherwise with its layer.
#[inline]
fn candidate<D: Density, F: Float>(word: u64) -> Result<F, (usize, F)> {
    let edges = F::__edges(D::table());
    let layer = (word >> (64 - LAYER_BITS)) as usize;
    let x = D::place::<F>(word) * edges[layer];
    if x.__abs() < edges[layer + 1] { Ok(x) } else { Err((layer, x)) }
}

/// The slow path, in `f64` for both types.
#[cold]
fn settle<D: Density>(mut layer: usize, mut x: f64, key: Key, counter: u64) -> f64 {
    let mut side = SideStream::new(key, counter);
    loop {
        if layer == 0 {
            return D::tail(|| side.positive_unit()).copysign(x);
        }
        if is_under_curve::<D>(layer, x, side.positive_unit()) {
            return x;
        }
        match candidate::<D, f64>(side.word()) {
            Ok(x) => return x,
            Err(unsure) => (layer, x) = unsure,
        }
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
    let headroom = D::log_density(x) - D::log_density(edges[layer]);
    rise < headroom * floor || (rise < headroom * y && ln(y / floor) < headroom)
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;
    use crate::Squares;

    /// Checks a table and the slow path's test against the platform's `exp`.
    pub fn check_layers<D: Density>(tail_area: f64) {
        let Table { edges, edges_f32, floors } = D::table();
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
