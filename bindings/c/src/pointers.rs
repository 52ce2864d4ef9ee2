//! From a caller's pointers to slices. For each, a pointer that passes the checks must be valid
//! for its length until the call returns.

use std::ffi::{CStr, c_char};
use std::mem::MaybeUninit;
use std::ops::Range;
use std::slice;

use squares_simd::{Parameter, UniformValue};

use crate::status::{
    Outcome, SQUARES_BAD_LENGTH, SQUARES_BAD_PARAMETER, SQUARES_MISALIGNED, SQUARES_NULL_POINTER,
    SQUARES_OVERLAP, refuse,
};

/// The addresses that `len` values take.
#[inline]
fn extent<T>(name: &str, values: *const T, len: usize) -> Outcome<Range<usize>> {
    let bytes = len.checked_mul(size_of::<T>()).filter(|&bytes| isize::try_from(bytes).is_ok());
    match bytes.and_then(|bytes| values.addr().checked_add(bytes)) {
        _ if len == 0 => Ok(0..0),
        _ if values.is_null() => {
            Err(refuse(SQUARES_NULL_POINTER, format_args!("`{name}` is null")))
        }
        _ if !values.is_aligned() => {
            let reason = format_args!("`{name}` is not aligned to {} bytes", align_of::<T>());
            Err(refuse(SQUARES_MISALIGNED, reason))
        }
        Some(end) => Ok(values.addr()..end),
        None => Err(refuse(SQUARES_BAD_LENGTH, format_args!("`{name}` cannot hold {len} values"))),
    }
}

pub(crate) unsafe fn input<'a, T>(name: &str, values: *const T, len: usize) -> Outcome<&'a [T]> {
    extent(name, values, len)?;
    // SAFETY: it has passed the checks.
    Ok(if len == 0 { &[] } else { unsafe { slice::from_raw_parts(values, len) } })
}

pub(crate) unsafe fn text<'a>(name: &str, text: *const c_char) -> Outcome<&'a str> {
    extent(name, text, 1)?;
    // SAFETY: it is not null, and the caller ends it with a zero.
    let text = unsafe { CStr::from_ptr(text) }.to_str();
    text.map_err(|_| refuse(SQUARES_BAD_PARAMETER, format_args!("`{name}` is not UTF-8")))
}

/// Writes one result.
pub(crate) unsafe fn give<T>(name: &str, out: *mut T, value: T) -> Outcome {
    extent(name, out, 1)?;
    // SAFETY: it has passed the checks.
    unsafe { out.write(value) };
    Ok(())
}

/// A checked output. It becomes a slice last, once no input is found to overlap it.
pub(crate) struct Output<T> {
    values: *mut T,
    len: usize,
    /// How many values a counter gives.
    width: usize,
    extent: Range<usize>,
}

impl<T> Output<T> {
    #[inline]
    pub(crate) unsafe fn new(values: *mut T, len: usize) -> Outcome<Self> {
        Ok(Self { values, len, width: 1, extent: extent("out", values, len)? })
    }

    pub(crate) fn in_rows(self, width: usize) -> Outcome<Self> {
        if width == 0 {
            return Err(refuse(SQUARES_BAD_LENGTH, "`width` must be at least 1"));
        }
        if !self.len.is_multiple_of(width) {
            let reason =
                format_args!("`out` has length {}, which is not whole rows of {width}", self.len);
            return Err(refuse(SQUARES_BAD_LENGTH, reason));
        }
        Ok(Self { width, ..self })
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// An input with one element for each of the output's counters.
    pub(crate) unsafe fn beside<'a, U>(
        &self,
        name: &str,
        values: *const U,
        len: usize,
    ) -> Outcome<&'a [U]> {
        let extent = extent(name, values, len)?;
        if len.checked_mul(self.width) != Some(self.len) {
            let (count, unit) = (self.len / self.width, if self.width == 1 { "" } else { " rows" });
            let reason = format_args!("`{name}` has length {len}, but `out` has {count}{unit}");
            return Err(refuse(SQUARES_BAD_LENGTH, reason));
        }
        self.apart_from(name, extent)?;
        // SAFETY: the caller vouches for it, and nothing here writes to it.
        unsafe { input(name, values, len) }
    }

    /// An input with a number for each component: one row for all, or one for each.
    pub(crate) unsafe fn components<'a, U>(
        &self,
        name: &str,
        values: *const U,
        len: usize,
    ) -> Outcome<&'a [U]> {
        let extent = extent(name, values, len)?;
        if len != self.width && len != self.len {
            let Self { width, len: whole, .. } = self;
            let reason = format_args!(
                "`{name}` has length {len}, but a row has {width} and `out` has {whole}"
            );
            return Err(refuse(SQUARES_BAD_LENGTH, reason));
        }
        self.apart_from(name, extent)?;
        // SAFETY: the caller vouches for it, and nothing here writes to it.
        unsafe { input(name, values, len) }
    }

    fn apart_from(&self, name: &str, extent: Range<usize>) -> Outcome {
        if extent.start < self.extent.end && self.extent.start < extent.end {
            return Err(refuse(SQUARES_OVERLAP, format_args!("`out` overlaps `{name}`")));
        }
        Ok(())
    }

    /// One number for all values, which is also given alone, or one for each.
    pub(crate) unsafe fn parameter<'a, U: UniformValue>(
        &self,
        name: &str,
        values: *const U,
        len: usize,
    ) -> Outcome<(Parameter<'a, U>, Option<U>)> {
        if len == 1 {
            // SAFETY: the caller vouches for it, and it is copied before anything is written.
            let shared = unsafe { input(name, values, 1) }?[0];
            return Ok((shared.into(), Some(shared)));
        }
        // SAFETY: the caller vouches for it.
        Ok((unsafe { self.beside(name, values, len) }?.into(), None))
    }

    #[inline]
    pub(crate) fn into_slots<'a>(self) -> &'a mut [MaybeUninit<T>] {
        if self.len == 0 {
            return &mut [];
        }
        // SAFETY: it has passed the checks, and every input that is still borrowed is elsewhere.
        unsafe { slice::from_raw_parts_mut(self.values.cast(), self.len) }
    }
}
