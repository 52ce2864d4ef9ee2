//! Distributions that are a standard value, times a scale, plus a location.

use core::marker::PhantomData;

use super::float::Float;
use super::method::{Draw, Draws, Method, SlowPath};
use super::variate::Variate;

/// A law at location 0 and scale 1.
pub trait StandardLaw: 'static + Copy {
    /// What it reads besides the word.
    type Variate: Variate;
    /// 0 or 1.
    const VARIATES: usize;

    /// A finite value.
    fn value(draw: Draw<Self::Variate>) -> f64;
}

/// The method of every such distribution.
#[derive(Clone, Copy)]
pub struct Shifted<Law, F> {
    types: PhantomData<(Law, F)>,
    location: f64,
    scale: f64,
}

impl<Law, F: Float> Shifted<Law, F> {
    #[inline(always)]
    pub(crate) fn new(location: F, scale: F) -> Self {
        Self { types: PhantomData, location: location.into(), scale: scale.into() }
    }
}

impl<Law: StandardLaw, F: Float> Method for Shifted<Law, F> {
    type Variate = Law::Variate;
    type Value = F;
    const VARIATES: usize = Law::VARIATES;
    const SLOW_PATH: SlowPath = SlowPath::None;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (F, bool) {
        (F::__from_f64(Law::value(draw) * self.scale + self.location), true)
    }
}

/// Declares a distribution from its [`StandardLaw`].
macro_rules! location_scale {
    ($(#[$documentation:meta])* $type:ident by $law:ty, $location:literal) => {
        $(#[$documentation])*
        #[derive(Clone, Copy)]
        pub struct $type<F> {
            location: F,
            scale: F,
            method: $crate::sampling::location_scale::Shifted<$law, F>,
        }

        impl<F: $crate::sampling::float::Float> $type<F> {
            /// With a `scale` of zero, every value is `location`.
            ///
            /// # Errors
            ///
            /// If a parameter is not finite, or `scale` is negative.
            #[inline]
            pub fn new(location: F, scale: F) -> Result<Self, $crate::sampling::error::ParameterError> {
                $crate::sampling::error::require(location.__is_finite(), "location", "finite")?;
                $crate::sampling::error::require_not_negative(scale, "scale")?;
                let method = $crate::sampling::location_scale::Shifted::new(location, scale);
                Ok(Self { location, scale, method })
            }
        }

        $crate::sampling::family::family! {
            $type<F> => F { location: F, $location; scale: F, "The scale." }
            first: $crate::sampling::location_scale::Shifted<$law, F> =
                $crate::sampling::location_scale::Shifted::new(location, scale);
            ordinary if location.is_within_magnitude($crate::sampling::screen::LARGE)
                && scale.is_within(0.0, $crate::sampling::screen::LARGE);
        }
    };
}
pub(crate) use location_scale;
