//! The float operations of an instruction set, for code that serves both `f32` and `f64`.

use squares_core::__private::Bits;

use super::interface::Isa;

/// The bits of a float: `u32` or `u64`. Each operation is [`Isa`]'s of that width.
pub(in crate::vector) trait Width: Bits {
    type Lanes<I: Isa>: Copy;

    fn splat<I: Isa>(self, isa: I) -> Self::Lanes<I>;
    fn pairs<'a, I: Isa>(isa: I, pair: impl Fn(usize) -> &'a [Self; 2]) -> [Self::Lanes<I>; 2];
    fn and<I: Isa>(isa: I, a: Self::Lanes<I>, b: Self::Lanes<I>) -> Self::Lanes<I>;
    fn or<I: Isa>(isa: I, a: Self::Lanes<I>, b: Self::Lanes<I>) -> Self::Lanes<I>;
    fn add<I: Isa>(isa: I, a: Self::Lanes<I>, b: Self::Lanes<I>) -> Self::Lanes<I>;
    fn mul<I: Isa>(isa: I, a: Self::Lanes<I>, b: Self::Lanes<I>) -> Self::Lanes<I>;
    fn at_least<I: Isa>(isa: I, a: Self::Lanes<I>, b: Self::Lanes<I>) -> u32;
    fn below_or<I: Isa>(
        isa: I,
        a: Self::Lanes<I>,
        limit: Self::Lanes<I>,
        otherwise: Self::Lanes<I>,
    ) -> Self::Lanes<I>;
}

macro_rules! width {
    ($bits:ty: $lanes:ident, splat = $splat:ident, pairs = $pairs:ident, at_least = $at_least:ident,
     $($name:ident($($argument:ident),*) = $operation:ident),*) => {
        impl Width for $bits {
            type Lanes<I: Isa> = I::$lanes;

            #[inline(always)]
            fn splat<I: Isa>(self, isa: I) -> I::$lanes {
                isa.$splat(self)
            }

            #[inline(always)]
            fn pairs<'a, I: Isa>(isa: I, pair: impl Fn(usize) -> &'a [Self; 2]) -> [I::$lanes; 2] {
                isa.$pairs(pair)
            }

            #[inline(always)]
            fn at_least<I: Isa>(isa: I, a: I::$lanes, b: I::$lanes) -> u32 {
                isa.$at_least(a, b)
            }

            $(
                #[inline(always)]
                fn $name<I: Isa>(isa: I, $($argument: I::$lanes),*) -> I::$lanes {
                    isa.$operation($($argument),*)
                }
            )*
        }
    };
}

width! {
    u32: V32, splat = splat32, pairs = pairs32, at_least = at_least_f32, and(a, b) = and32,
    or(a, b) = or32, add(a, b) = add_f32, mul(a, b) = mul_f32, below_or(a, b, c) = below_or_f32
}
width! {
    u64: V64, splat = splat64, pairs = pairs64, at_least = at_least_f64, and(a, b) = and64,
    or(a, b) = or64, add(a, b) = add_f64, mul(a, b) = mul_f64, below_or(a, b, c) = below_or_f64
}
