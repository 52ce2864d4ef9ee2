//! The sine and the tangent of πx, for x within ±½. Like the functions of [`math`](super::math), they
//! have no branch, and their bits never change.

use super::math::polynomial;

/// sin(πx) / x, within 3 ulp.
#[inline(always)]
pub(crate) fn sin_pi_over_x(x: f64) -> f64 {
    // A Chebyshev fit, in x².
    const FIT: [f64; 9] = [
        core::f64::consts::PI,
        -5.167712780049969,
        2.5501640398773007,
        -0.5992645293189447,
        0.0821458865731029,
        -0.007370430505916944,
        0.0004662998161898394,
        -2.1903497074626018e-5,
        7.697826768224191e-7,
    ];
    polynomial(x * x, FIT)
}

/// sin(πx), within 4 ulp.
#[inline(always)]
pub(crate) fn sin_pi(x: f64) -> f64 {
    x * sin_pi_over_x(x)
}

/// tan(πx), within 6 ulp, next to the poles too.
#[inline(always)]
pub(crate) fn tan_pi(x: f64) -> f64 {
    // A Chebyshev fit of tan(πx) (¼ − x²) / x, in x².
    const FIT: [f64; 11] = [
        core::f64::consts::FRAC_PI_4,
        -0.5577362635647924,
        -0.1347694005930726,
        -0.05263664406745337,
        -0.022512943742170548,
        -0.00987976759900461,
        -0.004372966893044325,
        -0.0019323816266016273,
        -0.0008975882098452089,
        -0.0002819493349273014,
        -0.0003221892979383231,
    ];
    x * polynomial(x * x, FIT) / ((0.5 - x) * (0.5 + x))
}

#[cfg(test)]
mod tests {
    use core::f64::consts::PI;

    use super::*;
    use crate::sampling::testing::check;

    const ENDS: [f64; 8] = [-0.5, -0.4999999, -0.25, -1e-9, 1e-300, 1e-9, 0.25, 0.4999999];

    /// πx in two parts, because its rounding alone would be an ulp.
    fn angle(x: f64) -> (f64, f64) {
        (PI * x, PI.mul_add(x, -(PI * x)) + x * 1.2246467991473532e-16)
    }

    fn sine(x: f64) -> f64 {
        let (high, low) = angle(x);
        high.sin() + low * high.cos()
    }

    #[test]
    fn they_agree_with_the_platform() {
        check(sin_pi_over_x, |x| sine(x) / x, 3, &ENDS);
        check(sin_pi, sine, 4, &ENDS);
        check(tan_pi, |x| sine(x) / sine(0.5 - x.abs()), 6, &ENDS);
    }
}
