//! The two functions of the paper.

/// One round before its swap: `x² + addend`.
#[inline]
const fn square_add(x: u64, addend: u64) -> u64 {
    x.wrapping_mul(x).wrapping_add(addend)
}

/// Exchanges the two 32-bit halves.
#[inline]
const fn swap(x: u64) -> u64 {
    x.rotate_right(32)
}

/// The paper's four-round generator. It is the high half of [`squares64`] at the same counter.
///
/// The key is not checked, and a poor one gives poor output: take it from a [`Key`](crate::Key).
#[inline]
#[must_use]
pub const fn squares32(counter: u64, key: u64) -> u32 {
    let y = counter.wrapping_mul(key);
    let z = y.wrapping_add(key);
    let a = square_add(y, y);
    let b = square_add(swap(a), z);
    let c = square_add(swap(b), y);
    let d = square_add(swap(c), z);
    (d >> 32) as u32
}

/// The paper's five-round generator.
///
/// The key is not checked, and a poor one gives poor output: take it from a [`Key`](crate::Key).
///
/// ```
#[doc = import!("squares64")]
///
/// assert_eq!(squares64(0, 0xc8e4fd154ce32f6d), 0x800c823ecc9b9607);
/// ```
#[inline]
#[must_use]
pub const fn squares64(counter: u64, key: u64) -> u64 {
    let y = counter.wrapping_mul(key);
    let z = y.wrapping_add(key);
    let a = square_add(y, y);
    let b = square_add(swap(a), z);
    let c = square_add(swap(b), y);
    let d = square_add(swap(c), z);
    let e = square_add(swap(d), y);
    d ^ (e >> 32)
}
