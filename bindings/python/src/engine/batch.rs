//! Consecutive values of a law that only Python has, whose draws are made with other laws' kernels.

use bytemuck::Pod;
use squares_simd::{Backend, Distribution, Gamma, Key};

pub struct Batch<'a> {
    pub backend: Backend,
    pub key: Key,
    pub counters: &'a [u64],
}

impl Batch<'_> {
    pub fn draw<T: Pod>(&self, distribution: &dyn Distribution<T>) -> Vec<T> {
        let mut values = vec![T::zeroed(); self.counters.len()];
        self.backend.fill_at(distribution, self.key, self.counters, &mut values);
        values
    }

    /// With scale 1, or `None` if Rust refuses a shape.
    pub fn gammas(&self, shapes: &[f64]) -> Option<Vec<f64>> {
        let mut values = vec![0.0; shapes.len()];
        self.backend.fill_each_at(
            &Gamma::each(shapes, 1.0).ok()?,
            self.key,
            self.counters,
            &mut values,
        );
        Some(values)
    }
}
