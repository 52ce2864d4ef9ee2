//! `Normal` and `Exponential`. A lane is rare if its point is not under the next layer up.

use squares_core::__private::Edges;

use super::float::FloatLanes;
use super::{Block, Isa, Map, compile};

#[derive(Clone, Copy)]
pub(super) struct Normal<F: FloatLanes> {
    pub edges: &'static Edges<F>,
    pub mean: F,
    pub std_dev: F,
}

impl<F: FloatLanes> Map for Normal<F> {
    type Value = F::Bytes;
    const HAS_RARE_LANES: bool = true;

    #[inline(always)]
    fn write<I: Isa>(self, isa: I, block: Block<I>, out: &mut [F::Bytes]) -> u32 {
        let [edge, next_edge] = F::edges(isa, self.edges, block);
        let x = F::mul(isa, F::place(isa, block, true), edge);
        let scaled = F::mul(isa, x, self.std_dev.splat(isa));
        F::store(isa, F::add(isa, scaled, self.mean.splat(isa)), out);
        F::at_least(isa, F::abs(isa, x), next_edge)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Exponential<F: FloatLanes> {
    pub edges: &'static Edges<F>,
    pub mean: F,
}

impl<F: FloatLanes> Map for Exponential<F> {
    type Value = F::Bytes;
    const HAS_RARE_LANES: bool = true;

    #[inline(always)]
    fn write<I: Isa>(self, isa: I, block: Block<I>, out: &mut [F::Bytes]) -> u32 {
        let [edge, next_edge] = F::edges(isa, self.edges, block);
        let x = F::mul(isa, F::place(isa, block, false), edge);
        F::store(isa, F::mul(isa, x, self.mean.splat(isa)), out);
        F::at_least(isa, x, next_edge)
    }
}

compile!(Normal<f32>, Normal<f64>, Exponential<f32>, Exponential<f64>);
