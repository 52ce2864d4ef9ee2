//! What `compare` times. Squares comes first in each group.

mod access;
mod distributions;
mod sizes;
mod standard;

use std::hint::black_box;
use std::path::Path;

use anyhow::Result;
use bytemuck::Pod;
use squares_simd::{Backend, Distribution, Key};

use crate::peers::mkl::Mkl;

/// Values in an in-cache fill: 24 KiB of `u64`s.
const IN_CACHE: usize = 3072;
const KEY: Key = Key::from_seed(1);
const SQUARES: &str = "Squares";
const PLAIN_LOOP: &str = "the paper's loop";

/// Does a case's work a number of times, in memory that starts on a page.
type Work = Box<dyn FnMut(&mut [u8], u32)>;

pub struct Case {
    pub group: String,
    pub name: String,
    /// How many values one repetition makes.
    pub values: usize,
    pub bytes: usize,
    pub run: Work,
}

pub fn all(mkl: Option<&Path>) -> Result<Vec<Case>> {
    crate::peers::check()?;
    let mkl = mkl.map(Mkl::load).transpose()?;
    let mut cases = Vec::new();
    standard::add(&mut cases, mkl)?;
    distributions::add(&mut cases, mkl)?;
    access::add(&mut cases)?;
    sizes::add(&mut cases);
    Ok(cases)
}

/// Contenders that make the same number of values.
struct Group<'a> {
    cases: &'a mut Vec<Case>,
    name: String,
    values: usize,
}

impl<'a> Group<'a> {
    fn new(cases: &'a mut Vec<Case>, name: impl Into<String>, values: usize) -> Self {
        Self { cases, name: name.into(), values }
    }

    /// Enters a fill of `len` elements that starts `offset` elements after a page boundary.
    fn add_placed<T: Pod>(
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
            run: Box::new(move |memory, repeats| {
                let out = &mut bytemuck::cast_slice_mut(memory)[offset..];
                (0..repeats).for_each(|_| fill(black_box(&mut *out)));
            }),
        });
    }

    fn add<T: Pod>(&mut self, name: &str, fill: impl FnMut(&mut [T]) + 'static) {
        self.add_placed(name, 0, self.values, fill);
    }

    /// Enters a generator that gives one value a call.
    fn add_draws<G: 'static, T: Pod>(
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
fn draw_each<G, T>(generator: &mut G, draw: impl Fn(&mut G) -> T, out: &mut [T]) {
    for slot in out {
        *slot = draw(generator);
    }
}

/// Fills that move along the stream, so that the CPU cannot learn where the rare values are.
fn along_stream<T>(mut fill: impl FnMut(Key, u64, &mut [T])) -> impl FnMut(&mut [T]) {
    let (key, mut counter) = (black_box(KEY), 0);
    move |out| {
        fill(key, counter, out);
        counter += out.len() as u64;
    }
}

fn squares<T>(backend: Backend, distribution: impl Distribution<T>) -> impl FnMut(&mut [T]) {
    along_stream(move |key, counter, out| backend.fill_with(&distribution, key, counter, out))
}

/// The definition in a loop, kept scalar as a C compiler keeps the paper's.
fn scalar_loop<T>(out: &mut [T], mut value: impl FnMut(usize) -> T) {
    for (index, slot) in out.iter_mut().enumerate() {
        // SAFETY: a reference is valid for writes. This one is volatile only to stop LLVM from
        // vectorising the loop with SSE2, which is slower.
        unsafe { std::ptr::write_volatile(slot, value(index)) };
    }
}

fn plain_loop<T>(distribution: impl Distribution<T>) -> impl FnMut(&mut [T]) {
    along_stream(move |key, counter, out| {
        scalar_loop(out, |index| distribution.at(key, counter + index as u64));
    })
}
