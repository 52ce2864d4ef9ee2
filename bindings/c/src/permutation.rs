//! The way back through a shuffle.

use squares_simd::{Key, Permutation};

use crate::pointers::give;
use crate::status::{SQUARES_BAD_PARAMETER, Status, guarded, refuse};

/// Where `value` stands in shuffle number `epoch`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_permutation_inverse(
    key: u64,
    epoch: u64,
    n: u64,
    value: u64,
    out: *mut u64,
) -> Status {
    guarded(|| {
        let index = Permutation::new(n)?.inverse(Key::from_raw(key), epoch, value);
        let index =
            index.ok_or_else(|| refuse(SQUARES_BAD_PARAMETER, "`value` must be below `n`"))?;
        // SAFETY: the header's contract.
        unsafe { give("out", out, index) }
    })
}
