//! Criterion groups named `type/backend/length`, such as `u64/avx2/4096`.

use std::hint::black_box;
use std::time::Duration;

use criterion::{BenchmarkId, Criterion, Throughput};
use squares_catalogue::{Case, Value, Visitor, visit_all};
use squares_simd::{Backend, Distribution, Key, SimdSquares, Squares};

/// From a few blocks, through the first-level cache, to 32 MiB of `u64`s.
const LENGTHS: &[usize] = &[64, 4096, 1 << 22];
const IN_CACHE: &[usize] = &[4096];

struct Groups(Criterion);

impl Visitor for Groups {
    fn visit<T: Value>(&mut self, case: Case, distribution: impl Distribution<T>) {
        let (name, lengths) = match case.name.strip_prefix("standard ") {
            Some(name) => (name.replace('[', "").replace("; 2]", "-pair"), LENGTHS),
            None => (case.name.replace(',', "").replace(' ', "-"), IN_CACHE),
        };
        if case.is_timed {
            group(&mut self.0, &name, &distribution, lengths);
        }
    }
}

fn group<T: Value>(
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

fn main() {
    let criterion = Criterion::default()
        .sample_size(30)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_secs(1))
        .configure_from_args();

    let mut groups = Groups(criterion);
    visit_all(&mut groups);
    groups.0.final_summary();
}
