//! The hashes behind key derivation and further words.

/// 2⁶⁴ divided by the golden ratio: its multiples are spread evenly over the 64-bit words.
const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;
const MULTIPLIERS: [u64; 2] = [0xbf58_476d_1ce4_e5b9, 0x94d0_49bb_1331_11eb];

/// Word `position` of the SplitMix64 sequence that starts at `salt`. It is a permutation of either
/// argument, and each input bit affects each output bit.
#[inline(always)]
pub(crate) const fn hash(salt: u64, position: u64) -> u64 {
    let x = salt.wrapping_add(position.wrapping_mul(GOLDEN));
    let x = (x ^ (x >> 30)).wrapping_mul(MULTIPLIERS[0]);
    let x = (x ^ (x >> 27)).wrapping_mul(MULTIPLIERS[1]);
    x ^ (x >> 31)
}

/// What a key is hashed for. Two purposes with one number would give related values, and the
/// compiler refuses that. The numbers define values, and never change.
#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    SideStream = 1,
    Custom = 2,
    Shuffle = 3,
    Component = 4,
}

/// A salt for [`hash`] that belongs to one key and one purpose.
#[inline(always)]
pub(crate) const fn salt(key: u64, purpose: Purpose) -> u64 {
    hash(key, purpose as u64)
}

/// A hash of half the latency, for a `salt` that is random already. Only its high bits are good.
#[inline]
pub(crate) const fn quick_hash(salt: u64, position: u64) -> u64 {
    let x = (salt ^ position).wrapping_mul(MULTIPLIERS[0]);
    (x ^ (x >> 32)).wrapping_mul(MULTIPLIERS[1])
}

/// Bits for a second uniform beside a word's ziggurat point. Over the words of one layer the two
/// form a Fibonacci lattice, which covers their square more evenly than random points would.
#[inline(always)]
pub(crate) const fn lattice(word: u64) -> u64 {
    word.wrapping_mul(GOLDEN)
}
