//! Fills allocate nothing.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use squares_simd::{Backend, Dirichlet, Gamma, Key, Normal, SimdSquares, Standard};

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: the system's allocator does all the work.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promises are passed on.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's promises are passed on.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn fills_and_draws_allocate_nothing() {
    let key = Key::from_seed(1);
    let (mut out, counters) = (vec![0.0f64; 20_000], vec![1; 20_000]);
    let shapes = [0.5, 2.0].repeat(10_000);
    let before = ALLOCATIONS.get();
    assert!(before > 0);
    for backend in Backend::available() {
        backend.fill_with(&Normal::new(0.0, 1.0).unwrap(), key, 0, &mut out);
        backend.fill_at(&Standard, key, &counters, &mut out);
        backend.fill_each(&Gamma::each(&shapes, 1.0).unwrap(), key, 0, &mut out);
        backend.fill_rows(&Dirichlet::each(&shapes, 4).unwrap(), key, 0, &mut out);
        let mut rng = SimdSquares::with_backend(key, backend);
        out.fill_with(|| rng.next_f64());
    }
    assert_eq!(ALLOCATIONS.get(), before);
}
