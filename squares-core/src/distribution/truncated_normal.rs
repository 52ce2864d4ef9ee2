//! The truncated normal distribution, by the proposals of Robert's "Simulation of truncated normal
//! variables" (Statistics and Computing, 1995).

use core::marker::PhantomData;

use super::normal::Normal;
use crate::sampling::bits::open_unit_f64;
use crate::sampling::each::{Each, Family, Parametric};
use crate::sampling::error::{ParameterError, require};
use crate::sampling::float::Float;
use crate::sampling::interface::{distribution, parameters};
use crate::sampling::math::{inverse_sqrt, ln};
use crate::sampling::method::{Draws, Method, SlowPath, spare_word};
use crate::sampling::parameter::Parameter;
use crate::sampling::sampler::Choice;
use crate::sampling::standard_exponential::StandardExponential;
use crate::sampling::standard_normal::StandardNormal;
use crate::sampling::ziggurat::Ziggurat;

/// A normal distribution that is kept between two ends, for `f32` and `f64`.
///
/// From `low` to `high`, its density is in proportion to that of [`Normal`] with `mean` and `std_dev`.
///
/// It rejects and never clamps, so it is right in far tails and narrow intervals too. A value is
/// finite, and is an end only by rounding. An `f32` is the `f64` at the same counter, rounded.
///
/// ```
#[doc = import!("{Distribution, Key, TruncatedNormal}")]
///
/// let far_tail = TruncatedNormal::new(0.0, 1.0, 40.0, f64::INFINITY)?;
/// assert!((40.0..41.0).contains(&far_tail.at(Key::from_seed(1), 0)));
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy)]
pub struct TruncatedNormal<F> {
    mean: F,
    std_dev: F,
    low: F,
    high: F,
    method: Choice<NormalRejection<F>, RobertRejection<F>>,
}

impl<F: Float> TruncatedNormal<F> {
    /// The normal with this `mean` and `std_dev`, given that it lies from `low` to `high`. The ends
    /// are in the values' own units, not in deviations, and either may be infinite.
    ///
    /// # Errors
    ///
    /// If [`Normal::new`] would refuse `mean` or `std_dev`, if `std_dev` is zero, if `low` is not
    /// below `high`, or if the interval is over 10¹⁵⁰ deviations away or a value could overflow.
    #[inline]
    pub fn new(mean: F, std_dev: F, low: F, high: F) -> Result<Self, ParameterError> {
        Self::from_row((mean, std_dev, low, high))
    }

    /// [`new`](Self::new) with parameters for each value.
    ///
    /// # Errors
    ///
    /// As for `new`, with the index, or if the slices differ in length.
    pub fn each<'a>(
        mean: impl Into<Parameter<'a, F>>,
        std_dev: impl Into<Parameter<'a, F>>,
        low: impl Into<Parameter<'a, F>>,
        high: impl Into<Parameter<'a, F>>,
    ) -> Result<Each<'a, Self>, ParameterError> {
        Each::new((mean.into(), std_dev.into(), low.into(), high.into()))
    }
}

parameters!(TruncatedNormal<F> {
    mean: F, "The mean before truncation.";
    std_dev: F, "The standard deviation before truncation.";
    low: F, "The lower end.";
    high: F, "The upper end."
});

distribution!([F: Float] TruncatedNormal<F> => F, by |self| self.method);

/// The interval, seen from its end that is nearer the mean or further inside.
#[derive(Clone, Copy)]
struct Interval {
    low: f64,
    high: f64,
    /// That end.
    edge: f64,
    /// One deviation, in the direction of the other end.
    step: f64,
    /// How many such steps lead from the mean to the edge. It is negative if the mean is inside.
    start: f64,
    /// How many lead from the edge to the other end.
    width: f64,
}

impl Interval {
    #[inline(always)]
    fn new<F: Float>((mean, std_dev, low, high): (F, F, F, F)) -> Self {
        let (mean, std_dev): (f64, f64) = (mean.into(), std_dev.into());
        let (low, high): (f64, f64) = (low.into(), high.into());
        let (edge, step) =
            if low - mean >= mean - high { (low, std_dev) } else { (high, -std_dev) };
        Self { low, high, edge, step, start: (edge - mean) / step, width: (high - low) / std_dev }
    }

    #[inline(always)]
    fn holds(&self, value: f64) -> bool {
        (self.low <= value) & (value <= self.high)
    }
}

/// A wide interval near the mean: normals are drawn until one is inside. At least 43% are.
#[derive(Clone, Copy)]
pub struct NormalRejection<F> {
    float: PhantomData<F>,
    interval: Interval,
    mean: f64,
}

impl<F: Float> Method for NormalRejection<F> {
    type Variate = Ziggurat<StandardNormal, f64>;
    type Value = F;
    const VARIATES: usize = 1;
    const SLOW_PATH: SlowPath = SlowPath::Retry;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (F, bool) {
        let Interval { step, start, .. } = self.interval;
        // An interval on one side of the mean takes the other side's variates too.
        let z = if start >= 0.0 { draw.variate.abs() } else { draw.variate };
        let value = z * step + self.mean;
        (F::__from_f64(value), self.interval.holds(value))
    }
}

/// A tail or a narrow interval: the distance t from the edge is proposed as an exponential or a
/// uniform, and accepted if an exponential variate exceeds (t + `slope`) t / 2 + `floor`.
#[derive(Clone, Copy)]
pub struct RobertRejection<F> {
    float: PhantomData<F>,
    interval: Interval,
    is_uniform: bool,
    /// From the proposal's own units to deviations, and to the values' units.
    to_steps: f64,
    to_value: f64,
    slope: f64,
    floor: f64,
}

impl<F> RobertRejection<F> {
    #[inline(always)]
    fn new(interval @ Interval { low, high, step, start, width, .. }: Interval) -> Self {
        // Robert's best rate is start + gap. In this form it does not cancel.
        let square = start * start + 4.0;
        let gap = 2.0 / (start + square * inverse_sqrt(square));
        let rate = start + gap;
        let is_uniform = (start < NEAR) | (width * rate < WIDE);
        let (to_steps, to_value, slope, peak) = if is_uniform {
            (width, (high - low).copysign(step), 2.0 * start, if start < 0.0 { start } else { 0.0 })
        } else {
            (1.0 / rate, step / rate, -2.0 * gap, gap)
        };
        Self {
            float: PhantomData,
            interval,
            is_uniform,
            to_steps,
            to_value,
            slope,
            floor: 0.5 * peak * peak,
        }
    }
}

impl<F: Float> Method for RobertRejection<F> {
    type Variate = Ziggurat<StandardExponential, f64>;
    type Value = F;
    const VARIATES: usize = 1;
    const SLOW_PATH: SlowPath = SlowPath::Retry;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (F, bool) {
        let u = open_unit_f64(spare_word(draw.word));
        let exponential = -ln(u);
        let proposal = if self.is_uniform { u } else { exponential };
        let (t, value) = (proposal * self.to_steps, proposal * self.to_value + self.interval.edge);
        let is_under = draw.variate > 0.5 * (t + self.slope) * t + self.floor;
        (F::__from_f64(value), is_under & (t <= self.interval.width) & self.interval.holds(value))
    }
}

/// An interval is near if it starts within this many deviations beyond the mean,
const NEAR: f64 = 0.4;
/// and wide if it spans this many of them, or of the exponential proposal's means.
const WIDE: f64 = 1.5;

impl<F: Float> Parametric<F> for TruncatedNormal<F> {}

impl<F: Float> Family for TruncatedNormal<F> {
    type Value = F;
    type Row = (F, F, F, F);
    const NAMES: &[&str] = &["mean", "std_dev", "low", "high"];
    type First = NormalRejection<F>;
    type Second = RobertRejection<F>;
    const CHOSEN_BY: &[usize] = &[0, 1, 2, 3];

    #[inline(always)]
    fn from_row(row @ (mean, std_dev, low, high): Self::Row) -> Result<Self, ParameterError> {
        Normal::new(mean, std_dev)?;
        require(std_dev.__is_positive(), "std_dev", "positive")?;
        require(low < F::__from_f64(f64::INFINITY), "low", "a number below infinity")?;
        require(low < high, "high", "greater than `low`, or the interval is empty")?;

        // No proposal is more than 37 deviations beyond the edge.
        let interval @ Interval { edge, step, start, .. } = Interval::new(row);
        let furthest = edge + 37.0 * step;
        let overflows = !F::__from_f64(furthest).__is_finite() & interval.holds(furthest);
        let requirement = "within 10^150 deviations of `mean`, and 37 short of overflow";
        let is_served = (start < NEAR) | ((start < 1e150) & !overflows);
        require(is_served | (step < 0.0), "low", requirement)?;
        require(is_served, "high", requirement)?;
        Ok(Self { mean, std_dev, low, high, method: Self::choose(row) })
    }

    #[inline(always)]
    fn first(row: Self::Row) -> NormalRejection<F> {
        NormalRejection { float: PhantomData, interval: Interval::new(row), mean: row.0.into() }
    }

    #[inline(always)]
    fn second(row: Self::Row) -> RobertRejection<F> {
        RobertRejection::new(Interval::new(row))
    }

    #[inline(always)]
    fn takes_second(row: Self::Row) -> bool {
        let Interval { start, width, .. } = Interval::new(row);
        (start >= NEAR) | (width < WIDE)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{assert_refuses, samples};

    const INFINITY: f64 = f64::INFINITY;

    #[test]
    fn parameters_that_cannot_be_served_are_refused() {
        for (mean, std_dev, low, high, name) in [
            (f64::NAN, 1.0, 0.0, 1.0, "mean"),
            (0.0, 0.0, -1.0, 1.0, "std_dev"),
            (0.0, INFINITY, 0.0, 1.0, "std_dev"),
            (0.0, 1.0, f64::NAN, 1.0, "low"),
            (0.0, 1.0, INFINITY, INFINITY, "low"),
            (0.0, 1.0, 0.0, f64::NAN, "high"),
            (0.0, 1.0, 1.0, 1.0, "high"),
            (0.0, 1e-200, 1.0, 2.0, "low"),
            (0.0, 1e307, -INFINITY, -1.7e308, "high"),
        ] {
            assert_refuses(TruncatedNormal::new(mean, std_dev, low, high), name);
        }
        assert_refuses(TruncatedNormal::new(0.0, 1e37, 3e38, f32::INFINITY), "low");
    }

    #[test]
    fn every_interval_holds_its_values_and_accepts_two_attempts_in_five() {
        let ends = [0.0, 1e-300, 1e-9, 0.39, 0.4, 0.7, 1.0, 1.49, 1.51, 1.9, 3.0, 40.0, 1e9, 1e149];
        let ends = ends.into_iter().chain([1f64.next_up(), INFINITY]).flat_map(|end| [end, -end]);
        let draws = Ziggurat::<StandardNormal, f64>::scaled(1.0);
        for (low, high) in ends.clone().flat_map(|low| ends.clone().map(move |high| (low, high))) {
            let Ok(truncated) = TruncatedNormal::new(0.0, 1.0, low, high) else {
                assert!(low >= high);
                continue;
            };
            let mut values = samples(&truncated).take(300);
            assert!(values.all(|x| x.is_finite() && (low..=high).contains(&x)), "{low}, {high}");
            let accepted = match truncated.method {
                Choice::First(method) => acceptances(method, draws),
                Choice::Second(method) => acceptances(method, Ziggurat::scaled(1.0)),
            };
            assert!(accepted > 400, "{low}, {high}: {accepted}");
        }
    }

    fn acceptances<M: Method>(method: M, variate: M::Variate) -> usize {
        use crate::sampling::{bits::Bits, method::Draw, variate::Variate};

        let key = crate::Key::from_seed(1);
        let accepts = |&counter: &u64| {
            let word = Bits::of(crate::squares64(counter, key.get()));
            method.common([Draw { word, variate: variate.value(word, key, counter) }; 2]).1
        };
        (0..1000).filter(accepts).count()
    }
}
