//! What the distributions are built from.

pub(crate) mod bits;
pub(crate) mod block;
pub(crate) mod counts;
pub(crate) mod each;
pub(crate) mod error;
pub(crate) mod family;
pub(crate) mod few_trials;
pub(crate) mod float;
pub(crate) mod float_range;
pub(crate) mod int_range;
pub(crate) mod interface;
pub(crate) mod inversion;
pub(crate) mod large_count;
pub(crate) mod location_scale;
pub(crate) mod loops;
pub mod math;
pub(crate) mod method;
pub(crate) mod parameter;
pub(crate) mod quantile;
pub(crate) mod row;
pub(crate) mod sampler;
pub(crate) mod screen;
pub(crate) mod side_stream;
pub(crate) mod small_count;
pub(crate) mod standard_exponential;
pub(crate) mod standard_normal;
pub mod step;
#[cfg(test)]
pub(crate) mod testing;
pub(crate) mod trigonometry;
pub(crate) mod urn;
pub(crate) mod variate;
pub(crate) mod ziggurat;
