//! The exact distributions.

use anyhow::Result;
use statrs::distribution::{self as exact, ContinuousCDF};

/// What a sample should look like.
pub struct Law {
    /// P(X < x).
    pub below: Box<dyn Fn(f64) -> f64>,
    /// E(Xᵏ).
    pub moment: Box<dyn Fn(i32) -> f64>,
    /// The histogram's ends. Its outer bins take everything beyond.
    pub range: (f64, f64),
    /// Edges of bins, beyond which the values are counted as a tail.
    pub tails: &'static [f64],
}

pub fn normal() -> Law {
    Law {
        below: Box::new(|x| exact::Normal::standard().cdf(x)),
        moment: Box::new(
            |k| if k % 2 == 1 { 0.0 } else { (1..k).step_by(2).product::<i32>().into() },
        ),
        range: (-8.0, 8.0),
        tails: &[-5.0, -4.25, -3.0, 3.0, 4.25, 5.0],
    }
}

pub fn exponential() -> Result<Law> {
    let exact = exact::Exp::new(1.0)?;
    Ok(Law {
        below: Box::new(move |x| exact.cdf(x)),
        moment: Box::new(|k| (1..=k).product::<i32>().into()),
        range: (0.0, 32.0),
        tails: &[7.0, 9.5, 13.0, 16.0],
    })
}

pub fn unit() -> Law {
    Law {
        below: Box::new(|x| exact::Uniform::standard().cdf(x)),
        moment: Box::new(|k| 1.0 / f64::from(k + 1)),
        range: (0.0, 1.0),
        tails: &[1.0 - 1.0 / 4096.0],
    }
}

/// The whole numbers from zero, with these chances.
pub fn discrete(chances: &'static [f64]) -> Law {
    let values = move || (0..).map(f64::from).zip(chances);
    Law {
        below: Box::new(move |x| {
            values().filter(|&(value, _)| value < x).map(|(_, chance)| chance).sum()
        }),
        moment: Box::new(move |k| values().map(|(value, chance)| value.powi(k) * chance).sum()),
        range: (-0.5, chances.len() as f64),
        tails: &[],
    }
}
