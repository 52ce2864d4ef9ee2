//! Long work: without the interpreter lock, on threads, and in slabs so that Ctrl-C is heard.

use std::num::NonZero;
use std::ops::Range;
use std::sync::{Mutex, PoisonError};
use std::thread;

use pyo3::prelude::*;
use squares_float_guard::with_default;

use super::refusal::{Refusal, Stop};

/// Below this, giving up the lock could cost more than the work.
pub const SHORT: usize = 1 << 13;
/// Elements that a thread takes at a time.
const PART: usize = 1 << 16;
/// Elements for each thread between two looks for a signal: some tens of milliseconds.
const SLAB: usize = 1 << 22;

/// How many threads may share the work. `None` is one for each core that this process may use.
pub type Workers = Option<NonZero<usize>>;

/// From Python's `workers`, where -1 is all cores.
#[inline]
pub fn workers_of(workers: isize) -> Workers {
    NonZero::new(workers.max(0) as usize)
}

type Work<'a> = dyn Fn(Range<usize>, &mut [u8]) -> Result<(), Box<Refusal>> + Sync + 'a;

/// Calls `work` on parts of `0..len`, each with its share of `out`, until one is refused.
#[inline(always)]
pub fn in_parts(
    py: Python<'_>,
    workers: Workers,
    len: usize,
    out: &mut [u8],
    work: &(impl Fn(Range<usize>, &mut [u8]) -> Result<(), Box<Refusal>> + Sync),
) -> Result<(), Stop> {
    in_parts_of_rows(py, workers, [len, 1], out, work)
}

/// [`in_parts`] for `len` rows, each of which is as much work as `width` elements.
#[inline(always)]
pub fn in_parts_of_rows(
    py: Python<'_>,
    workers: Workers,
    [len, width]: [usize; 2],
    out: &mut [u8],
    work: &(impl Fn(Range<usize>, &mut [u8]) -> Result<(), Box<Refusal>> + Sync),
) -> Result<(), Stop> {
    if len.saturating_mul(width) <= SHORT {
        return work(0..len, out).map_err(Stop::Refused);
    }
    in_slabs(py, workers, [len, PART.div_ceil(width)], out, work)
}

/// The threads are made for each slab, because a pool would not survive `fork`.
fn in_slabs(
    py: Python<'_>,
    workers: Workers,
    [len, part_len]: [usize; 2],
    mut out: &mut [u8],
    work: &Work<'_>,
) -> Result<(), Stop> {
    let workers = match len / part_len {
        0 | 1 => 1,
        parts => workers
            .or_else(|| thread::available_parallelism().ok())
            .map_or(1, usize::from)
            .min(parts),
    };
    let size = out.len() / len;
    let mut parts = (0..len).step_by(part_len).map(|start| {
        let range = start..len.min(start + part_len);
        let part = out.split_off_mut(..range.len() * size).unwrap_or_default();
        (range, part)
    });
    while parts.len() > 0 {
        let slab = Mutex::new((parts.by_ref().take(SLAB / PART * workers.min(64)), None));
        let locked = || slab.lock().unwrap_or_else(PoisonError::into_inner);
        let next = || match &mut *locked() {
            (parts, None) => parts.next(),
            (_, Some(_)) => None,
        };
        let take_parts = || {
            while let Some((range, part)) = next() {
                let start = range.start;
                if let Err(refusal) = work(range, part) {
                    // The parts begin in order, so the first bad element is among those found.
                    let first: &mut Option<(usize, Box<Refusal>)> = &mut locked().1;
                    if first.as_ref().is_none_or(|&(other, _)| start < other) {
                        *first = Some((start, refusal));
                    }
                }
            }
        };
        py.detach(|| {
            thread::scope(|scope| {
                // A thread that cannot be had leaves its share to the others.
                for _ in 1..workers {
                    drop(thread::Builder::new().spawn_scoped(scope, || with_default(take_parts)));
                }
                take_parts();
            });
        });
        if let Some((_, refusal)) = locked().1.take() {
            return Err(Stop::Refused(refusal));
        }
        py.check_signals().map_err(|error| Stop::Interrupted(error.into()))?;
    }
    Ok(())
}
