//! One vocabulary for blocks of `f32` and of `f64`, so that each float map is written once.

use squares_core::__private::{Edges, LAYER_BITS};

use super::{Block, Isa};

pub(in crate::vector) trait FloatLanes: Copy + 'static {
    type Bytes;
    type Lanes<I: Isa>: Copy;

    fn splat<I: Isa>(self, isa: I) -> Self::Lanes<I>;
    fn add<I: Isa>(isa: I, a: Self::Lanes<I>, b: Self::Lanes<I>) -> Self::Lanes<I>;
    fn mul<I: Isa>(isa: I, a: Self::Lanes<I>, b: Self::Lanes<I>) -> Self::Lanes<I>;
    fn abs<I: Isa>(isa: I, a: Self::Lanes<I>) -> Self::Lanes<I>;
    fn at_least<I: Isa>(isa: I, a: Self::Lanes<I>, b: Self::Lanes<I>) -> u32;
    fn below_or<I: Isa>(isa: I, a: Self::Lanes<I>, limit: Self, otherwise: Self) -> Self::Lanes<I>;
    fn store<I: Isa>(isa: I, values: Self::Lanes<I>, out: &mut [Self::Bytes]);
    fn edges<I: Isa>(isa: I, edges: &Edges<Self>, block: Block<I>) -> [Self::Lanes<I>; 2];

    /// `Standard`'s values.
    fn unit<I: Isa>(isa: I, block: Block<I>) -> Self::Lanes<I>;
    /// The places across the ziggurat layers: in [-1, 1) if `two_sided`, and otherwise in (0, 1).
    fn place<I: Isa>(isa: I, block: Block<I>, two_sided: bool) -> Self::Lanes<I>;
}

macro_rules! by_width {
    ($lanes:ident: $splat:ident $add:ident $mul:ident $and:ident $at_least:ident $below_or:ident
     $store:ident $edges:ident) => {
        type Bytes = [u8; size_of::<Self>()];
        type Lanes<I: Isa> = I::$lanes;

        #[inline(always)]
        fn splat<I: Isa>(self, isa: I) -> I::$lanes {
            isa.$splat(self.to_bits())
        }

        #[inline(always)]
        fn add<I: Isa>(isa: I, a: I::$lanes, b: I::$lanes) -> I::$lanes {
            isa.$add(a, b)
        }

        #[inline(always)]
        fn mul<I: Isa>(isa: I, a: I::$lanes, b: I::$lanes) -> I::$lanes {
            isa.$mul(a, b)
        }

        #[inline(always)]
        fn abs<I: Isa>(isa: I, a: I::$lanes) -> I::$lanes {
            isa.$and(a, isa.$splat(!Self::to_bits(-0.0)))
        }

        #[inline(always)]
        fn at_least<I: Isa>(isa: I, a: I::$lanes, b: I::$lanes) -> u32 {
            isa.$at_least(a, b)
        }

        #[inline(always)]
        fn below_or<I: Isa>(isa: I, a: I::$lanes, limit: Self, otherwise: Self) -> I::$lanes {
            isa.$below_or(a, limit.splat(isa), otherwise.splat(isa))
        }

        #[inline(always)]
        fn store<I: Isa>(isa: I, values: I::$lanes, out: &mut [Self::Bytes]) {
            isa.$store(values, out);
        }

        #[inline(always)]
        fn edges<I: Isa>(isa: I, edges: &Edges<Self>, block: Block<I>) -> [I::$lanes; 2] {
            isa.$edges(edges, block.squares32(isa))
        }
    };
}

impl FloatLanes for f32 {
    by_width!(V32: splat32 add_f32 mul_f32 and32 at_least_f32 below_or_f32 store32 edges_f32);

    #[inline(always)]
    fn unit<I: Isa>(isa: I, block: Block<I>) -> I::V32 {
        isa.unit_f32(block.squares32(isa))
    }

    #[inline(always)]
    fn place<I: Isa>(isa: I, block: Block<I>, two_sided: bool) -> I::V32 {
        let (base, offset): (Self, Self) = if two_sided { (2.0, -3.0) } else { (1.0, -1.0) };
        let fraction = isa.and32(block.squares32(isa), isa.splat32(u32::MAX >> LAYER_BITS));
        let bits = isa.or32(isa.add32(fraction, fraction), isa.splat32(base.to_bits() | 1));
        isa.add_f32(bits, offset.splat(isa))
    }
}

impl FloatLanes for f64 {
    by_width!(V64: splat64 add_f64 mul_f64 and64 at_least_f64 below_or_f64 store64 edges_f64);

    #[inline(always)]
    fn unit<I: Isa>(isa: I, block: Block<I>) -> I::V64 {
        isa.unit_f64(block.squares64(isa))
    }

    #[inline(always)]
    fn place<I: Isa>(isa: I, block: Block<I>, two_sided: bool) -> I::V64 {
        let (base, offset): (Self, Self) =
            if two_sided { (2.0, -3.0) } else { (1.0, -Self::next_down(1.0)) };
        let fraction = isa.and64(isa.whole(block.squares64(isa)), isa.splat64((1 << 52) - 1));
        isa.add_f64(isa.or64(fraction, base.splat(isa)), offset.splat(isa))
    }
}
