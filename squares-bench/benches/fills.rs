//! Criterion groups named `type/backend/length`, such as `u64/avx2/4096`.

use std::error::Error;
use std::hint::black_box;
use std::time::Duration;

use criterion::{BenchmarkId, Criterion, Throughput};
use squares_simd::{
    Backend, Bernoulli, Distribution, Exponential, Key, Normal, SimdSquares, Squares, Standard,
    Uniform,
};

/// From a few blocks, through the first-level cache, to 32 MiB of `u64`s.
const LENGTHS: &[usize] = &[64, 4096, 1 << 22];
const IN_CACHE: &[usize] = &[4096];

fn group<T: Copy + Default>(
    criterion: &mut Criterion,
    name: &str,
    distribution: &impl Distribution<T>,
    lengths: &[usize],
) {
    let key = black_box(Key::from_seed(1));
    let mut group = criterion.benchmark_group(name);
    for &len in lengths {
        let mut out = vec![T::default(); len];
        group.throughput(Throughput::Elements(len as u64));
        let mut reference = Squares::new(key);
        group.bench_function(BenchmarkId::new("reference", len), |bencher| {
            bencher.iter(|| reference.fill_with(distribution, black_box(&mut out)));
        });
        for backend in Backend::available() {
            let mut rng = SimdSquares::with_backend(key, backend);
            group.bench_function(BenchmarkId::new(backend.name(), len), |bencher| {
                bencher.iter(|| rng.fill_with(distribution, black_box(&mut out)));
            });
        }
    }
    group.finish();
}

fn main() -> Result<(), Box<dyn Error>> {
    let criterion = &mut Criterion::default()
        .sample_size(30)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_secs(1))
        .configure_from_args();

    group::<u32>(criterion, "u32", &Standard, LENGTHS);
    group::<u64>(criterion, "u64", &Standard, LENGTHS);
    group::<f32>(criterion, "f32", &Standard, LENGTHS);
    group::<f64>(criterion, "f64", &Standard, LENGTHS);
    group::<[f32; 2]>(criterion, "f32-pair", &Standard, LENGTHS);
    group(criterion, "uniform-u32", &Uniform::new(0u32, 1000)?, IN_CACHE);
    group(criterion, "uniform-u64", &Uniform::new(0u64, 1 << 50)?, IN_CACHE);
    group(criterion, "uniform-f32", &Uniform::new(-1.0f32, 1.0)?, IN_CACHE);
    group(criterion, "uniform-f64", &Uniform::new(-1.0f64, 1.0)?, IN_CACHE);
    group(criterion, "bernoulli", &Bernoulli::new(0.3)?, IN_CACHE);
    group(criterion, "normal-f32", &Normal::new(0.0f32, 1.0)?, IN_CACHE);
    group(criterion, "normal-f64", &Normal::new(0.0f64, 1.0)?, IN_CACHE);
    group(criterion, "exponential-f32", &Exponential::new(1.0f32)?, IN_CACHE);
    group(criterion, "exponential-f64", &Exponential::new(1.0f64)?, IN_CACHE);

    criterion.final_summary();
    Ok(())
}
