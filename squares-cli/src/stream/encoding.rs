//! From values to bytes.

use std::fmt::Debug;
use std::io::{self, Write};

use bytemuck::NoUninit;
use clap::ValueEnum;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    /// Little-endian bytes
    Raw,
    /// One value a line; floats read back exactly
    Text,
    /// An array for numpy.load; it needs --count
    Npy,
}

/// `Debug` prints the shortest text that reads back as the same float.
pub trait Value: Debug + Default + NoUninit {
    /// NumPy's letter for its kind.
    const KIND: char;
}

macro_rules! values {
    ($($kind:literal: $($type:ty),*;)*) => {$($(
        impl Value for $type {
            const KIND: char = $kind;
        }
    )*)*};
}

values! {
    'u': u8, u16, u32, u64;
    'i': i8, i16, i32, i64;
    'f': f32, f64;
    'b': bool;
}

/// The header of version 1.0 of the format, which ends on a multiple of 64 bytes.
pub fn npy_header<T: Value>(count: u64) -> Vec<u8> {
    const LEN: usize = 128 - 10;
    let (order, kind, size) =
        (if size_of::<T>() == 1 { '|' } else { '<' }, T::KIND, size_of::<T>());
    let fields = format!(
        "{{'descr': '{order}{kind}{size}', 'fortran_order': False, 'shape': ({count},), }}"
    );
    let padded = format!("{fields:0$}\n", LEN - 1);
    [b"\x93NUMPY\x01\x00", &(LEN as u16).to_le_bytes()[..], padded.as_bytes()].concat()
}

/// The values' bytes, which are made in `room` unless they are the values' own.
pub fn encode<'a, T: Value>(
    values: &'a [T],
    format: Format,
    room: &'a mut Vec<u8>,
) -> io::Result<&'a [u8]> {
    let bytes: &[u8] = bytemuck::cast_slice(values);
    room.clear();
    if format == Format::Text {
        values.iter().try_for_each(|value| writeln!(room, "{value:?}"))?;
    } else if cfg!(target_endian = "big") {
        room.extend(bytes.chunks(size_of::<T>()).flat_map(|value| value.iter().rev()));
    } else {
        return Ok(bytes);
    }
    Ok(room)
}
