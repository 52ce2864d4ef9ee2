//! Statuses and their messages, and the guard around every call that can fail.

use std::cell::Cell;
use std::ffi::{c_char, c_int};
use std::fmt::Display;
use std::io::Write;
use std::panic::{AssertUnwindSafe, catch_unwind};

use squares_simd::ParameterError;

/// `SQUARES_OK`, which is 0, or why a call was refused. A refused call writes nothing.
pub type Status = c_int;

/// The statuses.
pub const SQUARES_OK: Status = 0;
pub const SQUARES_NULL_POINTER: Status = 1;
pub const SQUARES_MISALIGNED: Status = 2;
pub const SQUARES_BAD_LENGTH: Status = 3;
pub const SQUARES_OVERLAP: Status = 4;
pub const SQUARES_BAD_PARAMETER: Status = 5;
pub const SQUARES_BAD_KEY: Status = 6;
pub const SQUARES_BAD_BACKEND: Status = 7;
pub const SQUARES_INTERNAL_ERROR: Status = 8;

/// What a status means. The text is static, and never null.
#[unsafe(no_mangle)]
pub extern "C" fn squares_status_message(status: Status) -> *const c_char {
    match status {
        SQUARES_OK => c"success",
        SQUARES_NULL_POINTER => c"a pointer is null",
        SQUARES_MISALIGNED => c"a pointer is misaligned for its type",
        SQUARES_BAD_LENGTH => c"a length overflows, or does not match the output's",
        SQUARES_OVERLAP => c"the output overlaps an input",
        SQUARES_BAD_PARAMETER => c"a parameter is out of its range",
        SQUARES_BAD_KEY => c"the key is weak, or is not a number",
        SQUARES_BAD_BACKEND => c"the backend is unknown, or this CPU cannot run it",
        SQUARES_INTERNAL_ERROR => c"a bug in the library",
        _ => c"unknown status",
    }
    .as_ptr()
}

thread_local! {
    static LAST_ERROR: Cell<[u8; 256]> = const { Cell::new([0; 256]) };
}

/// Why this thread's last refused call was refused, with the argument's name and the element's
/// index. The text is empty until then, and lasts until the thread's next refusal or its end.
#[unsafe(no_mangle)]
pub extern "C" fn squares_last_error() -> *const c_char {
    LAST_ERROR.with(|text| text.as_ptr().cast())
}

/// A status whose reason is in [`LAST_ERROR`].
pub(crate) struct Refusal(Status);

pub(crate) type Outcome<T = ()> = Result<T, Refusal>;

#[cold]
pub(crate) fn refuse(status: Status, reason: impl Display) -> Refusal {
    let mut text = [0; 256];
    // A longer reason is cut, and the last zero stays.
    _ = write!(&mut text[..255], "{reason}");
    LAST_ERROR.set(text);
    Refusal(status)
}

impl From<ParameterError> for Refusal {
    fn from(error: ParameterError) -> Self {
        refuse(SQUARES_BAD_PARAMETER, error)
    }
}

#[inline(always)]
pub(crate) fn guarded(call: impl FnOnce() -> Outcome) -> Status {
    squares_float_guard::with_default(|| {
        let outcome = catch_unwind(AssertUnwindSafe(call))
            .unwrap_or_else(|_| Err(refuse(SQUARES_INTERNAL_ERROR, "the library panicked")));
        outcome.map_or_else(|Refusal(status)| status, |()| SQUARES_OK)
    })
}
