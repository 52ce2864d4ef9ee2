//! The gamma distribution, by Marsaglia and Tsang's "A simple method for generating gamma
//! variables" (ACM TOMS, 2000).

use core::marker::PhantomData;

use crate::mix::lattice;
use crate::sampling::bits::open_unit_f64;
use crate::sampling::block::stages;
use crate::sampling::each::{Columns, Each, Family, Parametric};
use crate::sampling::error::{ParameterError, require, require_positive};
use crate::sampling::float::Float;
use crate::sampling::interface::{distribution, parameters};
use crate::sampling::math::{exp, inverse_sqrt, ln, polynomial};
use crate::sampling::method::{Draw, Method, SlowPath, spare_word};
use crate::sampling::parameter::Parameter;
use crate::sampling::sampler::Choice;
use crate::sampling::screen::LARGE;
use crate::sampling::standard_normal::StandardNormal;
use crate::sampling::ziggurat::Ziggurat;

/// The gamma distribution, for `f32` and `f64`. Its mean is `shape * scale`.
///
/// Its density is in proportion to x^(`shape` − 1) exp(−x / `scale`).
///
/// A value is always finite, and is zero only where it underflows, as it mostly does for tiny
/// shapes. An `f32` is the `f64` at the same counter, rounded.
///
/// ```
#[doc = import!("{Distribution, Gamma, Key}")]
///
/// let rainfall: f64 = Gamma::new(2.0, 50.0)?.at(Key::from_seed(1), 0);
/// assert!(rainfall > 0.0);
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Gamma<F> {
    shape: F,
    scale: F,
    method: Choice<ScaledGamma<F, false>, ScaledGamma<F, true>>,
}

impl<F: Float> Gamma<F> {
    /// A gamma distribution. Chi-squared with k degrees of freedom is `Gamma::new(k / 2.0, 2.0)`.
    ///
    /// # Errors
    ///
    /// If a parameter is not finite or not positive, or (2 `shape` + 202) `scale`, which bounds the
    /// values, would overflow.
    #[inline]
    pub fn new(shape: F, scale: F) -> Result<Self, ParameterError> {
        Self::from_row((shape, scale))
    }

    /// [`new`](Self::new) with parameters for each value.
    ///
    /// # Errors
    ///
    /// As for `new`, with the index, or if the slices differ in length.
    pub fn each<'a>(
        shape: impl Into<Parameter<'a, F>>,
        scale: impl Into<Parameter<'a, F>>,
    ) -> Result<Each<'a, Self>, ParameterError> {
        Each::new((shape.into(), scale.into()))
    }
}

parameters!(Gamma<F> { shape: F, "The shape."; scale: F, "The scale." });

distribution!([F: Float] Gamma<F> => F, by |self| self.method);

/// For a shape of at least 1, the variate is d (1 + cx)³ with x normal, if a test accepts x.
#[derive(Clone, Copy)]
pub(super) struct MarsagliaTsang {
    /// The shape, less a third.
    pub d: f64,
    /// 1 / √(9d).
    c: f64,
}

impl MarsagliaTsang {
    /// A smaller shape is raised by 1.
    #[inline(always)]
    pub fn new(shape: f64) -> Self {
        let d = shape + if shape < 1.0 { 2.0 / 3.0 } else { -1.0 / 3.0 };
        Self { d, c: inverse_sqrt(d) * (1.0 / 3.0) }
    }

    /// (1 + cx)³, and whether it is accepted: by the whole test, or else surely.
    ///
    /// With t = cx, the paper's test is ln u < 3d (ln(1 + t) − t + t²/2 − t³/3). The right side is at
    /// least −x⁴ / (108d min(1, 1 + t)), and ln u is at most u − 1, which gives the squeeze.
    #[inline(always)]
    pub fn propose<const WHOLE_TEST: bool>(
        &self,
        draw: Draw<Ziggurat<StandardNormal, f64>>,
    ) -> (f64, bool) {
        let (x, u) = (draw.variate, open_unit_f64(lattice(draw.word)));
        let t = self.c * x;
        let root = 1.0 + t;
        let is_accepted = if WHOLE_TEST {
            // For a small t the terms cancel, so their series takes over.
            let series = const { series_from_fourth_power() };
            let small = (t * t) * (t * t) * polynomial(t, series);
            let large = ln(root) - t * polynomial(t, [1.0, -0.5, 1.0 / 3.0]);
            let remainder = if t.abs() < 1.0 / 32.0 { small } else { large };
            (root > 0.0) & (ln(u) < 3.0 * (self.d * remainder))
        } else {
            (1.0 - u) * (108.0 * self.d) * if t < 0.0 { root } else { 1.0 } > (x * x) * (x * x)
        };
        (root * root * root, is_accepted)
    }
}

/// The coefficients of ln(1 + t), from t⁴ on.
const fn series_from_fourth_power() -> [f64; 10] {
    let (mut series, mut index) = ([0.0; 10], 0);
    while index < series.len() {
        series[index] = if index % 2 == 0 { -1.0 } else { 1.0 } / (index + 4) as f64;
        index += 1;
    }
    series
}

/// The logarithm of a uniform that is independent of the draw's variate and test.
#[inline(always)]
fn spare_logarithm(word: u64) -> f64 {
    ln(open_unit_f64(spare_word(word)))
}

/// Two variates, which are accepted or rejected together.
#[derive(Clone, Copy)]
pub(super) struct GammaPair {
    pub cubes: [MarsagliaTsang; 2],
    /// The smaller shape, and that over each shape below 1. Unlike 1 / shape, none can overflow.
    least: f64,
    weights: [f64; 2],
}

type Normals = [Draw<Ziggurat<StandardNormal, f64>>; 2];

impl GammaPair {
    #[inline(always)]
    pub fn new(alpha: f64, beta: f64) -> Self {
        let least = if alpha < beta { alpha } else { beta };
        let weight = |shape: f64| if shape < 1.0 { least / shape } else { 0.0 };
        Self {
            cubes: [MarsagliaTsang::new(alpha), MarsagliaTsang::new(beta)],
            least,
            weights: [weight(alpha), weight(beta)],
        }
    }

    /// The two cubes, and whether both are accepted.
    #[inline(always)]
    pub fn propose<const WHOLE_TEST: bool>(&self, draws: Normals) -> ([f64; 2], bool) {
        let (x, x_is_accepted) = self.cubes[0].propose::<WHOLE_TEST>(draws[0]);
        let (y, y_is_accepted) = self.cubes[1].propose::<WHOLE_TEST>(draws[1]);
        ([x, y], x_is_accepted & y_is_accepted)
    }

    /// A shape below 1 has a power of a uniform for a factor, and both of those could underflow. This
    /// is the logarithm of the first's over the second's.
    #[inline(always)]
    pub fn lead(&self, draws: Normals) -> f64 {
        (spare_logarithm(draws[0].word) * self.weights[0]
            - spare_logarithm(draws[1].word) * self.weights[1])
            / self.least
    }
}

/// A `SMALL` shape, below 1, takes the variate for one more, times u^(1 / shape).
#[derive(Clone, Copy)]
pub struct ScaledGamma<F, const SMALL: bool> {
    float: PhantomData<F>,
    cube: MarsagliaTsang,
    factor: f64,
    half_exponent: f64,
}

impl<F: Float, const SMALL: bool> ScaledGamma<F, SMALL> {
    #[inline(always)]
    pub(super) fn new((shape, scale): (F, F)) -> Self {
        let cube = MarsagliaTsang::new(shape.into());
        Self {
            float: PhantomData,
            cube,
            factor: cube.d * scale.into(),
            half_exponent: if shape.into() < 1.0 { 0.5 / shape.into() } else { 0.0 },
        }
    }
}

impl<F: Float, const SMALL: bool> Method for ScaledGamma<F, SMALL> {
    type Variate = Ziggurat<StandardNormal, f64>;
    type Value = F;
    const VARIATES: usize = 1;
    const SLOW_PATH: SlowPath = SlowPath::RetestAndRetry;

    stages! {
        |law, [draw, _]|
        let exponent = if SMALL { spare_logarithm(draw.word) * law.half_exponent } else { 0.0 };
        // The power in two halves, so that it does not underflow before a large scale applies.
        let half = if SMALL { exp(exponent) } else { 1.0 };
        let c = law.cube.c;
        => {
            let (cube, is_accepted) = MarsagliaTsang { c, ..law.cube }.propose::<WHOLE_TEST>(draw);
            let half = if SMALL { half } else { 1.0 };
            (F::__from_f64(law.factor * cube * half * half), is_accepted)
        }
    }
}

impl<F: Float> Parametric<F> for Gamma<F> {}

impl<F: Float> Family for Gamma<F> {
    type Value = F;
    type Row = (F, F);
    const NAMES: &[&str] = &["shape", "scale"];
    type First = ScaledGamma<F, false>;
    type Second = ScaledGamma<F, true>;
    const CHOSEN_BY: &[usize] = &[0];
    const SECOND_SERVES_ALL: bool = true;

    #[inline(always)]
    fn from_row(row @ (shape, scale): (F, F)) -> Result<Self, ParameterError> {
        require_positive(shape, "shape")?;
        require_positive(scale, "scale")?;
        let bound = (shape + F::__from_f64(101.0)) * scale * F::__from_f64(2.0);
        let requirement = "small enough that (2 `shape` + 202) `scale` does not overflow";
        require(bound.__is_finite(), "scale", requirement)?;
        Ok(Self { shape, scale, method: Self::choose(row) })
    }

    #[inline(always)]
    fn first(row: (F, F)) -> ScaledGamma<F, false> {
        ScaledGamma::new(row)
    }

    #[inline(always)]
    fn second(row: (F, F)) -> ScaledGamma<F, true> {
        ScaledGamma::new(row)
    }

    #[inline(always)]
    fn takes_second((shape, _): (F, F)) -> bool {
        shape < F::__from_f64(1.0)
    }

    #[inline]
    fn are_ordinary((shape, scale): &Columns<'_, Self>) -> bool {
        shape.is_within(1.0 / LARGE, 1e18) && scale.is_within(1.0 / LARGE, 1e18)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{NOT_FINITE, assert_refuses, samples};
    use crate::{Key, Squares};

    #[test]
    fn parameters_that_cannot_be_served_are_refused() {
        for bad in NOT_FINITE.into_iter().chain([0.0, -1.0]) {
            assert_refuses(Gamma::new(bad, 1.0), "shape");
            assert_refuses(Gamma::new(1.0, bad), "scale");
        }
        assert_refuses(Gamma::new(1e30f32, 1e9), "scale");
    }

    #[test]
    fn extreme_shapes_give_finite_values_in_their_place() {
        assert!(samples(&Gamma::new(5e-324, 1.0).unwrap()).all(|x| x == 0.0));
        assert!(samples(&Gamma::new(1e-15, 1.0).unwrap()).skip(2).all(|x| x == 0.0));
        let largest = Gamma::new(f64::MAX, 0.25).unwrap();
        assert!(samples(&largest).all(|x| (x / f64::MAX - 0.25).abs() < 1e-15));
    }

    #[test]
    fn a_large_scale_lifts_values_that_would_have_underflowed() {
        let zeros = samples(&Gamma::new(1e-3, 1e300).unwrap()).filter(|&x| x == 0.0).count();
        let expected = 20_000.0 * (-1e-3 * (745.13 + 300.0 * 10f64.ln())).exp();
        assert!((zeros as f64 - expected).abs() < 250.0, "{zeros}");
    }

    #[test]
    fn the_test_is_the_papers_and_the_squeeze_lies_inside_it() {
        let mut rng = Squares::new(Key::from_seed(1));
        for cube in [1.0, 2.5, 40.0, 900.0, 5e4].map(MarsagliaTsang::new) {
            for _ in 0..50_000 {
                let draw = Draw { word: rng.next_u64(), variate: 26.0 * rng.next_f64() - 13.0 };
                let (x, u) = (draw.variate, open_unit_f64(lattice(draw.word)));
                let (v, is_accepted) = cube.propose::<true>(draw);
                assert_eq!(is_accepted, u.ln() < 0.5 * x * x + cube.d * (1.0 - v + v.ln()));
                assert!(is_accepted || !cube.propose::<false>(draw).1);
            }
        }
    }
}
