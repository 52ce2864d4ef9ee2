//! The laws that only Python has. They have no loop, and use the portable functions alone.

use std::f64::consts::E;

use squares_core::__private::math::{exp, exp_m1, ln, ln_1p};
use squares_simd::{Distribution, Gamma, Key, Open01, Standard};

use super::batch::Batch;
use super::side_draws::{self as side, standard_exponential, standard_normal, word};

pub trait OwnLaw: Copy {
    type Value: bytemuck::Pod;

    /// The definition.
    fn at(&self, key: Key, counter: u64) -> Self::Value;

    /// The same values, sooner, with a law for each. It gives `None` for parameters that it leaves
    /// to the definition.
    fn fill(laws: &[Self], batch: &Batch<'_>, out: &mut [Self::Value]) -> Option<()>;
}

fn require(holds: bool, message: &'static str) -> Result<(), &'static str> {
    if holds { Ok(()) } else { Err(message) }
}

fn is_positive(number: f64) -> bool {
    number > 0.0 && number < f64::INFINITY
}

/// A gamma value with scale 1, for any shape that is not negative.
#[inline]
pub fn standard_gamma(shape: f64, key: Key, counter: u64) -> f64 {
    // The rest are 0, not finite, or so large that a deviation is lost in rounding.
    Gamma::new(shape, 1.0).map_or(shape, |gamma| gamma.at(key, counter))
}

/// For any number, where the portable function wants a moderate one.
pub fn any_exp(x: f64) -> f64 {
    if x <= 709.78 {
        exp(x)
    } else if x < 710.0 {
        exp(x - 1.0) * E
    } else {
        x * f64::INFINITY
    }
}

/// A chi-square with `df` + 2N degrees, where N counts the arrivals of a Poisson process up to
/// `nonc` / 2. If the first arrival is later than that, N is 0. Otherwise it adds two degrees and
/// leaves less of `nonc`, which the square of one shifted normal then takes up.
#[derive(Clone, Copy)]
pub struct NoncentralChiSquare {
    df: f64,
    nonc: f64,
}

impl NoncentralChiSquare {
    #[inline]
    pub fn new(df: f64, nonc: f64) -> Result<Self, &'static str> {
        require(is_positive(df), "`df` must be positive")?;
        require(nonc == 0.0 || is_positive(nonc), "`nonc` must be zero or positive")?;
        Ok(Self { df, nonc })
    }

    /// Half the value is a gamma of this shape, plus this, which is 0 if N is.
    #[inline(always)]
    fn terms_of(&self, exponential: f64, normal: f64) -> (f64, f64) {
        let left = self.nonc - 2.0 * exponential;
        let shifted = normal + left.abs().sqrt();
        let has_arrived = f64::from(left > 0.0);
        (0.5 * self.df + 0.5 * has_arrived, has_arrived * 0.5 * shifted * shifted)
    }

    #[inline]
    fn terms(&self, word: u64) -> (f64, f64) {
        let exponential = standard_exponential().at(side::ARRIVAL, word);
        self.terms_of(exponential, standard_normal().at(side::SHIFT, word))
    }

    /// Half of each value.
    fn halves(
        laws: impl Iterator<Item = Self>,
        batch: &Batch<'_>,
        words: &[u64],
    ) -> Option<Vec<f64>> {
        let side = |key| Batch { key, counters: words, ..*batch };
        let mut shapes = side(side::ARRIVAL).draw(&standard_exponential());
        let mut squares = side(side::SHIFT).draw(&standard_normal());
        for ((law, shape), square) in laws.zip(&mut shapes).zip(&mut squares) {
            (*shape, *square) = law.terms_of(*shape, *square);
        }
        let mut halves = batch.gammas(&shapes)?;
        halves.iter_mut().zip(squares).for_each(|(half, square)| *half += square);
        Some(halves)
    }
}

impl OwnLaw for NoncentralChiSquare {
    type Value = f64;

    #[inline]
    fn at(&self, key: Key, counter: u64) -> f64 {
        let (shape, square) = self.terms(word(key, counter));
        2.0 * (standard_gamma(shape, key, counter) + square)
    }

    fn fill(laws: &[Self], batch: &Batch<'_>, out: &mut [f64]) -> Option<()> {
        let halves = Self::halves(laws.iter().copied(), batch, &batch.draw(&Standard))?;
        out.iter_mut().zip(halves).for_each(|(slot, half)| *slot = 2.0 * half);
        Some(())
    }
}

/// A noncentral chi-square over a central one, each divided by its degrees.
#[derive(Clone, Copy)]
pub struct NoncentralF {
    dividend: NoncentralChiSquare,
    dfden: f64,
}

impl NoncentralF {
    /// With fewer degrees a chi-square could underflow, so the ratio is taken in logarithms.
    const FEW: f64 = 0.25;

    #[inline]
    pub fn new(dfnum: f64, dfden: f64, nonc: f64) -> Result<Self, &'static str> {
        require(is_positive(dfnum), "`dfnum` must be positive")?;
        require(is_positive(dfden), "`dfden` must be positive")?;
        Ok(Self { dividend: NoncentralChiSquare::new(dfnum, nonc)?, dfden })
    }

    fn has_few(&self) -> bool {
        (self.dividend.df < Self::FEW) | (self.dfden < Self::FEW)
    }

    #[inline(always)]
    fn ratio(&self, dividend: f64, divisor: f64) -> f64 {
        (dividend / self.dividend.df) / (divisor / self.dfden)
    }
}

impl OwnLaw for NoncentralF {
    type Value = f64;

    #[inline]
    fn at(&self, key: Key, counter: u64) -> f64 {
        let (word, dfnum, dfden) = (word(key, counter), self.dividend.df, self.dfden);
        let (shape, square) = self.dividend.terms(word);
        let dividend = |shape| standard_gamma(shape, key, counter) + square;
        let divisor = |shape| standard_gamma(shape, side::DIVISOR, word);
        if !self.has_few() {
            return self.ratio(dividend(shape), divisor(0.5 * dfden));
        }

        // A gamma of shape a is one of shape a + 1, times exp(-E / a).
        let [dfnum, dfden] = [dfnum, dfden].map(|df| df.max(f64::MIN_POSITIVE));
        let least = dfnum.min(dfden);
        let power = |key, df: f64| 2.0 * standard_exponential().at(key, word) * (least / df);
        let (dividend, power_above) = match square > 0.0 {
            true => (dividend(shape), 0.0),
            false => (dividend(shape + 1.0), power(side::DIVIDEND_POWER, dfnum)),
        };
        let powers = (power(side::DIVISOR_POWER, dfden) - power_above) / least;
        any_exp((ln(dividend) - ln(dfnum)) - (ln(divisor(0.5 * dfden + 1.0)) - ln(dfden)) + powers)
    }

    fn fill(laws: &[Self], batch: &Batch<'_>, out: &mut [f64]) -> Option<()> {
        let words = batch.draw(&Standard);
        let dividends =
            NoncentralChiSquare::halves(laws.iter().map(|law| law.dividend), batch, &words)?;
        let shapes: Vec<f64> = laws.iter().map(|law| 0.5 * law.dfden).collect();
        let divisors = Batch { key: side::DIVISOR, counters: &words, ..*batch }.gammas(&shapes)?;
        for (index, (slot, law)) in out.iter_mut().zip(laws).enumerate() {
            *slot = match law.has_few() {
                true => law.at(batch.key, batch.counters[index]),
                false => law.ratio(dividends[index], divisors[index]),
            };
        }
        Some(())
    }
}

/// By Kemp's "Efficient generation of logarithmically distributed pseudo-random variables" (Applied
/// Statistics, 1981): a geometric count whose chance of going on is q = 1 - (1 - `p`)^U.
#[derive(Clone, Copy)]
pub struct LogSeries {
    p: f64,
    ln_of_rest: f64,
}

impl LogSeries {
    #[inline]
    pub fn new(p: f64) -> Result<Self, &'static str> {
        require((0.0..1.0).contains(&p), "`p` must be at least 0 and below 1")?;
        Ok(Self { p, ln_of_rest: ln_1p(-p) })
    }

    /// The count passes k if `v` is below q^k, and q is at most `p`.
    #[inline(always)]
    fn count(&self, v: f64, u: impl FnOnce() -> f64) -> u64 {
        if v >= self.p {
            return 1;
        }
        let exponent = u() * self.ln_of_rest;
        let q = -exp_m1(exponent);
        if v >= q * q {
            return 1 + u64::from(v < q);
        }
        // Near 1, q has lost the digits that its logarithm needs.
        let ln_q = if q < 0.875 { ln(q) } else { ln_1p(-exp(exponent)) };
        1 + (ln(v) / ln_q) as u64
    }
}

impl OwnLaw for LogSeries {
    type Value = u64;

    #[inline]
    fn at(&self, key: Key, counter: u64) -> u64 {
        self.count(Open01.at(key, counter), || Open01.at(side::MIXTURE, word(key, counter)))
    }

    fn fill(laws: &[Self], batch: &Batch<'_>, out: &mut [u64]) -> Option<()> {
        let side = Batch { key: side::MIXTURE, counters: &batch.draw(&Standard), ..*batch };
        let uniforms = batch.draw(&Open01).into_iter().zip(side.draw(&Open01));
        for ((slot, law), (v, u)) in out.iter_mut().zip(laws).zip(uniforms) {
            *slot = law.count(v, || u);
        }
        Some(())
    }
}
