//! Entering contenders.

use std::hint::black_box;
use std::mem::MaybeUninit;
use std::time::Duration;

use bytemuck::Pod;
use squares_simd::{Backend, Distribution, Key, Squares};

/// Values in an in-cache fill: 24 KiB of `u64`s.
pub const IN_CACHE: usize = 3072;
pub const KEY: Key = Key::from_seed(1);
pub const SQUARES: &str = "Squares";
pub const PLAIN_LOOP: &str = "the paper's loop";

/// Does a case's work a number of times, in memory that starts on a page.
type Work = Box<dyn FnMut(&mut [u8], u32)>;

pub struct Case {
    pub group: String,
    pub name: String,
    /// How many values one repetition makes.
    pub values: usize,
    pub bytes: usize,
    pub warm_up: Duration,
    pub run: Work,
}

/// Contenders that make the same number of values.
pub struct Group<'a> {
    cases: &'a mut Vec<Case>,
    name: String,
    values: usize,
    pub warm_up: Duration,
}

impl<'a> Group<'a> {
    pub fn new(cases: &'a mut Vec<Case>, name: impl Into<String>, values: usize) -> Self {
        Self { cases, name: name.into(), values, warm_up: Duration::ZERO }
    }

    /// Enters a fill of `len` elements that starts `offset` elements after a page boundary.
    pub fn add_placed<T: Pod>(
        &mut self,
        name: &str,
        offset: usize,
        len: usize,
        mut fill: impl FnMut(&mut [T]) + 'static,
    ) {
        self.cases.push(Case {
            group: self.name.clone(),
            name: name.to_owned(),
            values: self.values,
            bytes: (offset + len) * size_of::<T>(),
            warm_up: self.warm_up,
            run: Box::new(move |memory, repeats| {
                let out = &mut bytemuck::cast_slice_mut(memory)[offset..];
                (0..repeats).for_each(|_| fill(black_box(&mut *out)));
            }),
        });
    }

    pub fn add<T: Pod>(&mut self, name: &str, fill: impl FnMut(&mut [T]) + 'static) {
        self.add_placed(name, 0, self.values, fill);
    }

    /// Enters a fill of any type, even one for which not all bytes are valid.
    pub fn add_uninit<T: 'static>(
        &mut self,
        name: &str,
        mut fill: impl FnMut(&mut [MaybeUninit<T>]) + 'static,
    ) {
        self.add_placed(name, 0, self.values * size_of::<T>(), move |bytes: &mut [u8]| {
            // SAFETY: a slot may hold any bytes, and the values written here have no padding.
            fill(unsafe { bytes.align_to_mut() }.1);
        });
    }

    /// Enters a generator that gives one value a call.
    pub fn add_draws<G: 'static, T: Pod>(
        &mut self,
        name: &str,
        mut generator: G,
        draw: impl Fn(&mut G) -> T + Copy + 'static,
    ) {
        self.add(name, move |out| draw_each(&mut generator, draw, out));
    }
}

/// A function of its own, so that the compiler may keep the generator in registers.
#[inline(never)]
pub fn draw_each<G, T>(generator: &mut G, draw: impl Fn(&mut G) -> T, out: &mut [T]) {
    for slot in out {
        *slot = draw(generator);
    }
}

/// Fills that move along the stream, so that the CPU cannot learn where the rare values are.
pub fn along_stream<T>(mut fill: impl FnMut(Key, u64, &mut [T])) -> impl FnMut(&mut [T]) {
    let (key, mut counter) = (black_box(KEY), 0);
    move |out| {
        fill(key, counter, out);
        counter += out.len() as u64;
    }
}

pub fn squares<T>(backend: Backend, distribution: impl Distribution<T>) -> impl FnMut(&mut [T]) {
    along_stream(move |key, counter, out| backend.fill_with(&distribution, key, counter, out))
}

/// The paper's listing in a loop, as a C compiler builds it: scalar, with y as a running sum.
pub fn plain_loop<T>(distribution: impl Distribution<T>) -> impl FnMut(&mut [T]) {
    let round = |x: u64, addend: u64| x.wrapping_mul(x).wrapping_add(addend).rotate_right(32);
    along_stream(move |key, counter, out: &mut [T]| {
        let mut y = counter.wrapping_mul(key.get());
        for slot in out {
            y = kept_scalar(y);
            let z = y.wrapping_add(key.get());
            let x = round(round(round(round(y, y), z), y), z);
            let word = x.rotate_left(32) ^ (x.wrapping_mul(x).wrapping_add(y) >> 32);
            *slot = distribution.__map_word(word, key, counter);
            y = z;
        }
    })
}

/// Stops LLVM from vectorising a loop with SSE2, which is mostly slower.
#[inline(always)]
pub fn kept_scalar(mut value: u64) -> u64 {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    // SAFETY: the assembly is empty.
    unsafe {
        std::arch::asm!("/* {0} */", inout(reg) value, options(nomem, nostack, preserves_flags));
    }
    value
}

/// The same loop, left to LLVM.
pub fn reference<T>(distribution: impl Distribution<T>) -> impl FnMut(&mut [T]) {
    let mut rng = Squares::new(black_box(KEY));
    move |out| rng.fill_with(&distribution, out)
}

#[cfg(test)]
mod tests {
    use super::*;
    use squares_simd::Standard;

    #[test]
    fn the_plain_loop_is_squares() {
        let (mut plain, mut expected) = ([0u64; 100], [1u64; 100]);
        plain_loop(Standard)(&mut plain);
        reference(Standard)(&mut expected);
        assert_eq!(plain, expected);
    }
}
