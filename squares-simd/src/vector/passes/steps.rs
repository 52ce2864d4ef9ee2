//! A method, as the driver sees it.

use squares_core::__private::step::{Inputs, Shape, Unfinished};
use squares_core::__private::{BLOCK, Bits, Slots};

/// The arithmetic of the values of one chunk, which reads words `W` and gives values `T`.
///
/// The first two methods write every slot, and a `u32` for each block, with a flag for each value
/// that is not final. Their inputs start where their slots do.
pub(super) trait Steps<W: Bits, T> {
    fn shape(&self) -> &Shape<W>;

    /// The common case of the chunk's blocks from `first` on.
    fn common(&self, first: usize, inputs: &Inputs<'_, W>, out: &mut [Slots<T>], flags: &mut [u32]);

    /// The whole test of one attempt at the values with these indexes: up to [`GROUP`] blocks.
    fn attempt(
        &self,
        indexes: &[[u16; BLOCK]],
        inputs: &Inputs<'_, W>,
        out: &mut [Slots<T>],
        flags: &mut [u32],
    );

    /// One value, by the definition.
    fn finish(&self, value: &Unfinished<'_, W>) -> T;
}

/// The most blocks that are gathered at a time.
pub(super) const GROUP: usize = 4;
