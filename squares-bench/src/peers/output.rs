//! From a peer's random bits to values, by the rules of `Standard`.

use bytemuck::Pod;

/// A type that random bits of its own size are turned into.
pub trait Output: Pod {
    const IS_FLOAT: bool = false;

    fn convert_in_place(_: &mut [Self]) {}
}

impl Output for u32 {}
impl Output for u64 {}

impl Output for f32 {
    const IS_FLOAT: bool = true;

    fn convert_in_place(values: &mut [Self]) {
        values.iter_mut().for_each(|value| *value = (value.to_bits() >> 8) as f32 / 16_777_216.0);
    }
}

impl Output for f64 {
    const IS_FLOAT: bool = true;

    fn convert_in_place(values: &mut [Self]) {
        let scale = 1.0 / (1u64 << 53) as f64;
        values.iter_mut().for_each(|value| *value = (value.to_bits() >> 11) as f64 * scale);
    }
}
