//! Between values and the uninitialised slots that fills write to.

use core::mem::MaybeUninit;

/// The values in some slots.
///
/// # Safety
///
/// Every slot must hold a valid value.
#[inline(always)]
pub(crate) unsafe fn written<T>(slots: &mut [MaybeUninit<T>]) -> &mut [T] {
    // SAFETY: the layouts are the same, and the caller vouches for the values.
    unsafe { &mut *(slots as *mut [MaybeUninit<T>] as *mut [T]) }
}

/// Values as slots to write over. The old ones are not dropped.
///
/// # Safety
///
/// Only valid values may be written.
#[inline(always)]
pub(crate) unsafe fn overwritten<T>(values: &mut [T]) -> &mut [MaybeUninit<T>] {
    // SAFETY: the layouts are the same, and the caller keeps the values valid.
    unsafe { &mut *(values as *mut [T] as *mut [MaybeUninit<T>]) }
}

/// Slots of one type as slots of another, of the same size.
///
/// # Safety
///
/// Every valid `B` must be a valid `A`.
#[inline(always)]
pub(crate) unsafe fn retyped<A, B>(slots: &mut [MaybeUninit<A>]) -> &mut [MaybeUninit<B>] {
    assert!(size_of::<A>() == size_of::<B>() && align_of::<A>() >= align_of::<B>());
    // SAFETY: the layouts have just been compared.
    unsafe { &mut *(slots as *mut [MaybeUninit<A>] as *mut [MaybeUninit<B>]) }
}

/// A slice of a generic type, as the type that it has been found to be.
///
/// # Safety
///
/// `A` must be `B`.
#[inline(always)]
pub(crate) unsafe fn same_slice<A, B>(values: &[A]) -> &[B] {
    // SAFETY: the caller vouches for the type.
    unsafe { &*(values as *const [A] as *const [B]) }
}
