//! Directions in space. By Archimedes' theorem on the cylinder, a uniform height and a uniform azimuth
//! cover the sphere evenly.

use core::marker::PhantomData;

use crate::mix::lattice;
use crate::sampling::bits::centred_unit;
use crate::sampling::block::stages;
use crate::sampling::float::Float;
use crate::sampling::interface::distribution;
use crate::sampling::math::square_root;
use crate::sampling::method::{Method, SlowPath};
use crate::sampling::trigonometry::sin_pi;
use crate::sampling::variate::NoVariate;

/// A uniformly random direction: a point `[x, y, z]` of the unit sphere, in `f32` or `f64`.
///
/// Its length is 1 to within a few ulp.
///
/// ```
#[doc = import!("{Distribution, Key, UnitSphere}")]
///
/// let [x, y, z]: [f64; 3] = UnitSphere.at(Key::from_seed(1), 0);
/// assert!((x * x + y * y + z * z - 1.0).abs() < 1e-14);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct UnitSphere;

distribution!([F: Float] UnitSphere => [F; 3], by |self| HeightAndAzimuth::<F>(PhantomData));

#[derive(Clone, Copy)]
pub struct HeightAndAzimuth<F>(PhantomData<F>);

impl<F: Float> Method for HeightAndAzimuth<F> {
    type Variate = NoVariate<u64>;
    type Value = [F; 3];
    const VARIATES: usize = 0;
    const SLOW_PATH: SlowPath = SlowPath::None;

    stages! {
        |_, [draw, _]|
        let z = 2.0 * centred_unit(draw.word);
        let radius = square_root((1.0 - z) * (1.0 + z));
        => {
            // The top bit picks a half of the circle, and the rest an angle in it.
            let azimuth = lattice(draw.word);
            let half_turns = centred_unit(azimuth << 1);
            let x = (radius * sin_pi(0.5 - half_turns.abs())).copysign(f64::from_bits(azimuth));
            let y = radius * sin_pi(half_turns);
            ([F::__from_f64(x), F::__from_f64(y), F::__from_f64(z)], true)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{assert_share, samples};

    #[test]
    fn each_point_is_on_the_sphere_and_every_cap_has_its_share() {
        let dot = |a: [f64; 3], b: [f64; 3]| a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
        assert!(samples(&UnitSphere).all(|point| (dot(point, point) - 1.0).abs() < 2e-15));
        for pole in [[1.0, 0.0, 0.0], [0.0, -1.0, 0.0], [0.0, 0.0, 1.0], [-0.48, 0.6, -0.64]] {
            assert_share(&UnitSphere, |point| dot(point, pole) > 0.6, 0.2);
        }
    }
}
