//! The paths of a case's first variate.

use anyhow::Result;
use squares_core::{Distribution, Exponential, Key, Normal};

use super::search::{Search, unit};

#[derive(Clone, Copy, PartialEq)]
pub enum Curve {
    Normal,
    Exponential,
}

impl Curve {
    /// The width of each of the 1,024 layers from the bottom up, then zero.
    fn widths(self) -> Vec<f64> {
        let (tail_start, area): (f64, f64) = match self {
            Self::Normal => (4.038849846109504, 1.2263246463530897e-3),
            Self::Exponential => (9.256164544265543, 9.796789906620217e-4),
        };
        let is_normal = self == Self::Normal;
        let height = |x: f64| (if is_normal { -0.5 * x * x } else { -x }).exp();
        let width = |y: f64| if is_normal { (-2.0 * y.ln()).sqrt() } else { -y.ln() };
        let above = std::iter::successors(Some(tail_start), |&x| Some(width(height(x) + area / x)));
        [area / height(tail_start)].into_iter().chain(above.take(1023)).chain([0.0]).collect()
    }

    pub fn variate(self, is_f32: bool, key: Key) -> Result<Box<dyn Fn(u64) -> f64>> {
        fn boxed<F: Into<f64>>(
            of: impl Distribution<F> + 'static,
            key: Key,
        ) -> Box<dyn Fn(u64) -> f64> {
            Box::new(move |counter| of.at(key, counter).into())
        }
        Ok(match (self, is_f32) {
            (Self::Normal, true) => boxed(Normal::new(0f32, 1.0)?, key),
            (Self::Normal, false) => boxed(Normal::new(0f64, 1.0)?, key),
            (Self::Exponential, true) => boxed(Exponential::new(1f32)?, key),
            (Self::Exponential, false) => boxed(Exponential::new(1f64)?, key),
        })
    }
}

impl Search<'_> {
    pub fn ziggurat(&mut self, curve: Curve, is_f32: bool) -> Result<()> {
        let (widths, variate) = (curve.widths(), curve.variate(is_f32, self.key)?);
        // The layer and the point, if that is clearly not under the next layer up.
        let outside = |word: u64| {
            let (layer, across) =
                ((word >> 54) as usize, unit(word << if is_f32 { 10 } else { 12 }));
            let x =
                widths[layer] * if curve == Curve::Normal { 2.0 * across - 1.0 } else { across };
            (x.abs() > widths[layer + 1] + 1e-4).then_some((layer, x))
        };
        for (path, is_kept) in [("wedge, kept", true), ("wedge, rejected", false)] {
            self.first(path, |at, counter| {
                outside(at.word(counter)).is_some_and(|(layer, x)| {
                    layer > 0 && ((variate(counter) - x).abs() < 1e-5) == is_kept
                })
            });
        }
        self.first("tail", |at, counter| matches!(outside(at.word(counter)), Some((0, 0.0..))));
        if curve == Curve::Normal {
            self.first("negative tail", |at, counter| {
                matches!(outside(at.word(counter)), Some((0, ..0.0)))
            });
        }
        Ok(())
    }
}
