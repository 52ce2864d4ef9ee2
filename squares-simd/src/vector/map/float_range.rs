//! `Uniform` for floats.

use squares_core::__private::FloatRange;

use super::float::FloatLanes;
use super::{Block, Isa, Map, compile};

impl<F: FloatLanes> Map for FloatRange<F> {
    type Value = F::Bytes;
    const HAS_RARE_LANES: bool = false;

    #[inline(always)]
    fn write<I: Isa>(self, isa: I, block: Block<I>, out: &mut [F::Bytes]) -> u32 {
        let scaled = F::mul(isa, F::unit(isa, block), self.scale.splat(isa));
        let values = F::add(isa, scaled, self.low.splat(isa));
        F::store(isa, F::below_or(isa, values, self.high, self.at_high), out);
        0
    }
}

compile!(FloatRange<f32>, FloatRange<f64>);
