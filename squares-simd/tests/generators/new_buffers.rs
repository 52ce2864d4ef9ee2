//! `generate` and `fill_uninit`.

use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use squares_simd::{Backend, Custom, Key, Normal, SimdSquares, Squares, Standard};

const KEY: Key = Key::from_seed(6);

#[test]
fn new_buffers_hold_the_values_of_a_fill_and_move_the_counter() {
    let (normal, mut reference) = (Normal::new(0.0f32, 1.0).unwrap(), Squares::new(KEY));
    let mut expected = vec![0.0; 1_500_000];
    reference.fill_with(&normal, &mut expected);
    for backend in Backend::available() {
        let mut rng = SimdSquares::with_backend(KEY, backend);
        let mut values = rng.generate(&normal, 0);
        values.extend(rng.generate(&normal, 37));
        values.extend(&*rng.fill_uninit(&normal, &mut [MaybeUninit::uninit(); 63]));
        values.extend(rng.generate(&normal, expected.len() - 100));
        assert!(values == expected && rng.counter() == reference.counter(), "{backend}");
    }
}

#[test]
fn an_impossible_length_panics_and_leaves_the_counter() {
    let mut rng = SimdSquares::new(KEY);
    rng.set_counter(5);
    let serial = catch_unwind(AssertUnwindSafe(|| rng.generate::<u64>(&Standard, usize::MAX)));
    let shared = catch_unwind(AssertUnwindSafe(|| rng.par_generate::<u64>(&Standard, usize::MAX)));
    assert!(serial.is_err() && shared.is_err());
    assert_eq!(rng.counter(), 5);
}

#[test]
fn values_that_own_something_are_dropped_once() {
    let owner = Arc::new(());
    let clones = Custom::new(|_| Arc::clone(&owner));
    let mut values = Backend::detect().generate(&clones, KEY, 0, 100);
    Backend::detect().fill_with(&clones, KEY, 0, &mut values);
    assert_eq!(Arc::strong_count(&owner), 101);
    drop(values);
    assert_eq!(Arc::strong_count(&owner), 1);
}

#[cfg(target_os = "linux")]
#[test]
fn huge_pages_are_asked_for_inside_a_large_buffer_only() {
    let advised_around = |values: &[u64]| {
        let (start, end) = (values.as_ptr_range().start.addr(), values.as_ptr_range().end.addr());
        let (mut range, mut advised) = (0..0, Vec::new());
        for line in std::fs::read_to_string("/proc/self/smaps").unwrap().lines() {
            let address = |text| usize::from_str_radix(text, 16).ok();
            if let Some((from, to)) = line.split(' ').next().unwrap().split_once('-') {
                range = address(from).unwrap()..address(to).unwrap();
            } else if line.starts_with("VmFlags") && line.contains(" hg") {
                advised.extend((range.start < end && start < range.end).then(|| range.clone()));
            }
        }
        assert!(advised.iter().all(|range| start <= range.start && range.end <= end));
        advised.iter().map(|range| range.len()).sum::<usize>()
    };
    // Too large for the allocator to reuse memory that another test has advised.
    let values = Backend::detect().generate(&Standard, KEY, 0, 5 << 20);
    let is_supported = std::path::Path::new("/sys/kernel/mm/transparent_hugepage").exists();
    assert_eq!(advised_around(&values) >= 36 << 20, is_supported);
}
