//! The types that distributions give.

use std::fmt::Debug;

/// What the tools need of a value.
pub trait Value: 'static + Copy + Debug + Default + Send {
    /// What the tests put around a slice. A kernel that strays would not write this again and again.
    const GUARD: Self;

    /// All of it, to compare and to digest. It is the same on every target. A direction
    /// has too many bits, and gives the [`digest`] of its coordinates.
    fn bits(self) -> u64;
    /// As a number. The parts of a pair make one, and a direction gives its height.
    fn number(self) -> f64;
}

macro_rules! values {
    ($($type:ty: $guard:expr, |$value:ident| $bits:expr, $number:expr;)*) => {$(
        impl Value for $type {
            const GUARD: Self = $guard;

            #[inline]
            fn bits(self) -> u64 {
                let $value = self;
                $bits
            }

            #[inline]
            fn number(self) -> f64 {
                let $value = self;
                $number
            }
        }
    )*};
    ($($int:ty),*) => {
        values!($($int: 0x5555_5555u32 as $int, |value| value as u64, value as f64;)*);
    };
}

values!(u8, u16, u32, u64, usize, i8, i16, i32, i64);
values! {
    f32: -1e30, |value| value.to_bits().into(), value.into();
    f64: -1e30, |value| value.to_bits(), value;
    bool: true, |value| value.into(), value.into();
    [u8; 8]: [0x55; 8], |bytes| u64::from_le_bytes(bytes), bytes.bits() as f64;
    [u32; 2]: [0x5555_5555; 2], |pair| pair[0].bits() | pair[1].bits() << 32, pair.bits() as f64;
    [f32; 2]: [-1e30; 2], |pair| pair.map(f32::to_bits).bits(),
        pair[0].number() + pair[1].number() / f64::from(1 << 24);
    [f32; 3]: [-1e30; 3], |point| digest(point.into_iter().map(f32::bits)), point[2].into();
    [f64; 3]: [-1e30; 3], |point| digest(point.into_iter().map(f64::bits)), point[2];
}

/// One number that changes if any of these does.
pub fn digest(words: impl Iterator<Item = u64>) -> u64 {
    words
        .fold(0, |digest, word| (digest ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29))
}
