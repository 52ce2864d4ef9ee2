//! What every distribution is.

use core::any::{Any, TypeId};
use core::marker::PhantomData;

use crate::key::Key;
use crate::rounds::squares64;

/// Not exported. It is generic so that other crates cannot add a `Distribution<TheirType>` to our
/// types either.
#[diagnostic::on_unimplemented(
    message = "`Distribution` is sealed, so `{Self}` cannot implement it",
    note = "wrap a sampler of your own in `Custom::new`"
)]
pub trait Sealed<T> {}

/// A pure map from a key and a counter to one value of type `T`.
///
/// References and boxes are distributions too, so one can be chosen at run time. Long fills are as
/// fast through `dyn Distribution<T>` as without it.
///
/// The trait is sealed, because every backend has to reproduce each map bit for bit. Wrap any
/// other sampler in [`Custom`](crate::Custom).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a Squares distribution of `{T}`",
    note = "`Standard` gives u32, u64, f32, f64, [u32; 2], [f32; 2] and [u8; 8]; for other integers use `Uniform`, and for bool `Bernoulli`",
    note = "counts such as `Poisson`, and `Permutation`, give u64, `WeightedIndex` gives usize, `UnitSphere` gives [f32; 3] or [f64; 3], and the others give the type of their parameters",
    note = "wrap a sampler from another crate in `Custom::new`"
)]
pub trait Distribution<T>: Sealed<T> + Sync {
    /// The value at one counter of a stream.
    ///
    /// ```
    #[doc = import!("{Distribution, Key, Uniform}")]
    ///
    /// let die = Uniform::new_inclusive(1, 6)?;
    /// let millionth_roll = die.at(Key::from_seed(7), 999_999);
    /// assert!((1..=6).contains(&millionth_roll));
    /// # Ok::<(), squares_core::ParameterError>(())
    /// ```
    #[inline]
    #[must_use]
    fn at(&self, key: Key, counter: u64) -> T {
        self.__map_word(squares64(counter, key.get()), key, counter)
    }

    /// The value at `key` and `counter`, whose word is known already.
    #[doc(hidden)]
    fn __map_word(&self, word: u64, key: Key, counter: u64) -> T;

    /// What this is, behind any references and `dyn`, if that can be told.
    #[doc(hidden)]
    fn __identity(&self) -> Option<Identity<'_, T>>;

    /// Hands its method to a driver, if it has one, and returns whether the driver took it.
    #[doc(hidden)]
    #[inline(always)]
    fn __drive(&self, _: Driver<'_>) -> bool {
        false
    }
}

/// Takes a method that gives the distribution's own type, and that method's `Loops`. It returns
/// whether it could run them.
pub type Driver<'a> = &'a mut dyn FnMut(&dyn Any, &dyn Any) -> bool;

/// A distribution of `T`, in a form whose types can be asked for.
pub struct Identity<'a, T> {
    distribution: &'a dyn Any,
    value: TypeId,
    invariant: PhantomData<fn(T) -> T>,
}

impl<'a, T> Identity<'a, T> {
    #[inline(always)]
    pub(crate) fn of(distribution: &'a dyn Any) -> Option<Self>
    where
        T: 'static,
    {
        Some(Self { distribution, value: TypeId::of::<T>(), invariant: PhantomData })
    }

    /// Whether `T` is `Value`.
    #[inline(always)]
    pub fn gives<Value: Any>(&self) -> bool {
        self.value == TypeId::of::<Value>()
    }

    /// The distribution, if it is a `D` and `T` is `Value`.
    #[inline(always)]
    pub fn downcast<D: Any, Value: Any>(&self) -> Option<&'a D> {
        if self.gives::<Value>() { self.distribution.downcast_ref() } else { None }
    }
}

/// Implements [`Distribution`] `by` a `Sampler`, which is all that its fills need. The other form
/// takes the body of `__map_word`, and needs a kernel in `squares-simd`.
macro_rules! distribution {
    ($([$($generics:tt)*])? $type:ident $(<$argument:ident>)? => $value:ty, by |$self:ident| $sampler:expr) => {
        $crate::sampling::interface::distribution!(
            $([$($generics)*])? $type $(<$argument>)? => $value,
            |$self, word, key, counter| {
                $crate::sampling::sampler::Sampler::sample(&$sampler, word, key, counter)
            },
            #[inline]
            fn __drive(&$self, driver: $crate::sampling::interface::Driver<'_>) -> bool {
                $crate::sampling::sampler::Sampler::drive(&$sampler, driver)
            }
        );
    };
    ($([$($generics:tt)*])? $type:ident $(<$argument:ident>)? => $value:ty,
     |$self:ident, $word:pat_param, $key:pat_param, $counter:pat_param| $map:expr $(, $($drive:tt)*)?) => {
        impl $(<$($generics)*>)? $crate::sampling::interface::Sealed<$value> for $type $(<$argument>)? {}

        impl $(<$($generics)*>)? $crate::sampling::interface::Distribution<$value> for $type $(<$argument>)? {
            #[inline]
            fn __map_word(&$self, $word: u64, $key: $crate::key::Key, $counter: u64) -> $value {
                $map
            }

            #[inline(always)]
            fn __identity(&self) -> Option<$crate::sampling::interface::Identity<'_, $value>> {
                $crate::sampling::interface::Identity::of(self)
            }

            $($($drive)*)?
        }
    };
}
pub(crate) use distribution;

/// Gives a distribution's parameters back, and makes them all that `Debug` and `==` see.
macro_rules! parameters {
    ($type:ident $(<$float:ident>)? { $($name:ident: $field:ty, $doc:literal);* }) => {
        impl $(<$float: $crate::sampling::float::Float>)? $type $(<$float>)? {
            $(
                #[doc = $doc]
                #[must_use]
                pub const fn $name(&self) -> $field {
                    self.$name
                }
            )*
        }

        impl $(<$float: PartialEq>)? PartialEq for $type $(<$float>)? {
            fn eq(&self, other: &Self) -> bool {
                $(self.$name == other.$name)&&*
            }
        }

        impl $(<$float: core::fmt::Debug>)? core::fmt::Debug for $type $(<$float>)? {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_struct(stringify!($type))$(.field(stringify!($name), &self.$name))*.finish()
            }
        }
    };
}
pub(crate) use parameters;

macro_rules! behind {
    ($pointer:ty) => {
        impl<T, D: Distribution<T> + ?Sized> Sealed<T> for $pointer {}

        #[diagnostic::do_not_recommend]
        impl<T, D: Distribution<T> + ?Sized> Distribution<T> for $pointer {
            #[inline]
            fn __map_word(&self, word: u64, key: Key, counter: u64) -> T {
                D::__map_word(self, word, key, counter)
            }

            #[inline(always)]
            fn __identity(&self) -> Option<Identity<'_, T>> {
                D::__identity(self)
            }

            #[inline(always)]
            fn __drive(&self, driver: Driver<'_>) -> bool {
                D::__drive(self, driver)
            }
        }
    };
}

behind!(&D);
#[cfg(feature = "alloc")]
behind!(alloc::boxed::Box<D>);
