//! A fill, a draw and a function of one value, for each row of the table and each of its types.

use squares_simd::{Distribution, Key};

use crate::fill::{Counters, draw, draw_each, fill};
use crate::one_value::{Returned, one_value};
use crate::pointers::Output;
use crate::status::{Status, guarded};

/// Gives each type of each row its [`functions!`], with the last part of their names.
macro_rules! rows {
    ($($(#[$doc:meta])* $name:ident $parameters:tt -> $types:tt
        = $family:ident $constructors:tt, numpy $methods:tt;)*) => {
        $(rows!(@ $name $types ($family $constructors $parameters));)*
    };
    (@ standard [$($value:ident),*] $row:tt) => {
        $(functions!(stringify!($value), $value, $row);)*
    };
    (@ $name:ident [$value:ident] $row:tt) => {
        functions!(stringify!($name), $value, $row);
    };
    (@ $name:ident [$($value:ident),*] $row:tt) => {
        $(functions!(concat!(stringify!($name), "_", stringify!($value)), $value, $row);)*
    };
}

macro_rules! functions {
    ($name:expr, $value:ident,
     ($family:ident $constructors:tt ($($parameter:ident: $type:ty $(= $default:literal)?),*))) => {
        const _: () = {
            type T = $value;

            #[unsafe(export_name = concat!("squares_fill_", $name))]
            unsafe extern "C" fn exported_fill(
                key: u64, counter: u64, $($parameter: $type,)* out: *mut T, len: usize,
            ) -> Status {
                guarded(|| {
                    let distribution = new!($family $constructors $($parameter)*)?;
                    // SAFETY: the header's contract.
                    fill(&distribution, key, counter, unsafe { Output::new(out, len) }?)
                })
            }

            draw!($name, $family $constructors $($parameter: $type),*);
            one!($name, $value, $family $constructors $($parameter: $type),*);
        };
    };
}

macro_rules! new {
    ($family:ident()) => {
        Ok::<_, squares_simd::ParameterError>(squares_simd::$family)
    };
    ($family:ident($new:ident $(, $each:ident)?) $($parameter:ident)*) => {
        squares_simd::$family::$new($($parameter),*)
    };
}

macro_rules! draw {
    ($name:expr, $family:ident($new:ident, $each:ident) $($parameter:ident: $type:ty),*) => {
        draw!(@ $name, $family $new $each [] $($parameter: $type,)*);
    };
    // Each step makes one more `length`, which hygiene keeps apart from the others.
    (@ $name:expr, $family:ident $new:ident $each:ident [$($done:tt)*]
        $parameter:ident: $type:ty, $($rest:tt)*) => {
        draw!(@ $name, $family $new $each [$($done)* $parameter length: $type,] $($rest)*);
    };
    (@ $name:expr, $family:ident $new:ident $each:ident
        [$($parameter:ident $length:ident: $type:ty,)*]) => {
        #[unsafe(export_name = concat!("squares_draw_", $name))]
        unsafe extern "C" fn exported_draw(
            key: u64, counters: Counters, $($parameter: *const $type, $length: usize,)*
            out: *mut T, len: usize,
        ) -> Status {
            use squares_simd::$family;
            // SAFETY: the header's contract.
            guarded(|| unsafe {
                let out = Output::new(out, len)?;
                $(let $parameter = out.parameter(stringify!($parameter), $parameter, $length)?;)*
                match ($($parameter.1,)*) {
                    ($(Some($parameter),)*) => {
                        draw(&$family::$new($($parameter),*)?, key, counters, out)
                    }
                    _ => draw_each(&$family::$each($($parameter.0),*)?, key, counters, out),
                }
            })
        }
    };
    ($name:expr, $family:ident $constructors:tt $($parameter:ident: $type:ty),*) => {
        #[unsafe(export_name = concat!("squares_draw_", $name))]
        unsafe extern "C" fn exported_draw(
            key: u64, counters: Counters, $($parameter: $type,)* out: *mut T, len: usize,
        ) -> Status {
            guarded(|| {
                let distribution = new!($family $constructors $($parameter)*)?;
                // SAFETY: the header's contract.
                unsafe { draw(&distribution, key, counters, Output::new(out, len)?) }
            })
        }
    };
}

macro_rules! one {
    // Any pattern of bits may be a value, so these have `squares_uniform_below` instead.
    ($name:expr, $value:ident, Uniform(new_inclusive, each_inclusive) $($parameters:tt)*) => {};
    // A word takes no floating-point arithmetic, so it needs no guard.
    ($name:expr, $(u32)? $(u64)?, Standard()) => {
        #[unsafe(export_name = concat!("squares_", $name))]
        extern "C" fn exported_one(key: u64, counter: u64) -> T {
            squares_simd::Standard.at(Key::from_raw(key), counter)
        }
    };
    ($name:expr, $value:ident, $family:ident $constructors:tt $($parameter:ident: $type:ty),*) => {
        #[unsafe(export_name = concat!("squares_", $name))]
        extern "C" fn exported_one(
            key: u64, counter: u64, $($parameter: $type),*
        ) -> <T as Returned>::As {
            one_value::<T, _, _>(key, counter, ($($parameter,)*), |($($parameter,)*)| {
                new!($family $constructors $($parameter)*).ok()
            })
        }
    };
}

squares_table::rows!(rows);
