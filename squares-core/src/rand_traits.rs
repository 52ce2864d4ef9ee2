//! The traits of `rand` and of each supported `rand_core`.

/// Implements the generator traits by the inherent methods of the same names. The features
/// tested are those of the crate that calls this.
#[doc(hidden)]
#[macro_export]
macro_rules! __rand_traits {
    ($generator:ty) => {
        #[cfg(feature = "rand_core")]
        impl $crate::rand_core::TryRng for $generator {
            type Error = ::core::convert::Infallible;

            #[inline]
            fn try_next_u32(&mut self) -> Result<u32, Self::Error> {
                Ok(Self::next_u32(self))
            }

            #[inline]
            fn try_next_u64(&mut self) -> Result<u64, Self::Error> {
                Ok(Self::next_u64(self))
            }

            #[inline]
            fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), Self::Error> {
                Self::fill_bytes(self, out);
                Ok(())
            }
        }

        #[cfg(feature = "rand_core_09")]
        impl $crate::rand_core_09::RngCore for $generator {
            $crate::__rand_traits!(@rng_core);
        }

        #[cfg(feature = "rand_core_06")]
        impl $crate::rand_core_06::RngCore for $generator {
            $crate::__rand_traits!(@rng_core);

            #[inline]
            fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), $crate::rand_core_06::Error> {
                Self::fill_bytes(self, out);
                Ok(())
            }
        }

        #[cfg(feature = "rand_core")]
        $crate::__rand_traits!(@seedable rand_core, $generator);
        #[cfg(feature = "rand_core_09")]
        $crate::__rand_traits!(@seedable rand_core_09, $generator);
        #[cfg(feature = "rand_core_06")]
        $crate::__rand_traits!(@seedable rand_core_06, $generator);
    };
    (@rng_core) => {
        #[inline]
        fn next_u32(&mut self) -> u32 {
            Self::next_u32(self)
        }

        #[inline]
        fn next_u64(&mut self) -> u64 {
            Self::next_u64(self)
        }

        #[inline]
        fn fill_bytes(&mut self, out: &mut [u8]) {
            Self::fill_bytes(self, out);
        }
    };
    (@seedable $version:ident, $generator:ty) => {
        /// The seed is a little-endian `u64` for `Key::from_seed`. It is never used as the key.
        impl $crate::$version::SeedableRng for $generator {
            type Seed = [u8; 8];

            fn from_seed(seed: [u8; 8]) -> Self {
                Self::new($crate::Key::from_seed(u64::from_le_bytes(seed)))
            }

            fn seed_from_u64(seed: u64) -> Self {
                Self::new($crate::Key::from_seed(seed))
            }
        }
    };
}

crate::__rand_traits!(crate::Squares);

/// Only distributions that never retry: `rand` hands over words, and a retry needs the key and
/// the counter.
#[cfg(feature = "rand")]
mod distributions {
    use crate::{Bernoulli, Distribution, Key, Open01, Standard, Uniform};

    macro_rules! from_one_word {
        ($($distribution:ty => $value:ty),*) => {$(
            /// Uses one `next_u64`, so a Squares generator gives the values of its `draw`.
            impl rand::distr::Distribution<$value> for $distribution {
                #[inline]
                fn sample<R: rand::Rng + ?Sized>(&self, rng: &mut R) -> $value {
                    self.__map_word(rng.next_u64(), Key::from_raw(0), 0)
                }
            }
        )*};
    }

    from_one_word!(
        Standard => u32, Standard => u64, Standard => f32, Standard => f64,
        Standard => [u32; 2], Standard => [f32; 2], Standard => [u8; 8],
        Open01 => f32, Open01 => f64,
        Uniform<f32> => f32, Uniform<f64> => f64, Bernoulli => bool
    );
}
