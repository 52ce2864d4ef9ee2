//! AES-128 in counter mode, on the widest AES instructions that the CPU has.

use std::arch::x86_64::*;

use anyhow::{Result, ensure};
use bytemuck::cast;

use super::output::Output;
use super::register::{has_avx512, store};

/// Independent registers, to cover the latency of a round.
const REGISTERS: usize = 8;

#[derive(Clone, Copy, Debug)]
enum Width {
    /// AES-NI, for a CPU without VAES.
    One,
    Two,
    Four,
}

#[derive(Clone)]
pub struct AesCounter {
    round_keys: [__m128i; 11],
    /// The next block. Its first eight bytes count, little-endian, which saves a shuffle.
    block: [u64; 2],
    width: Width,
}

impl AesCounter {
    /// Every form that this CPU can run.
    pub fn forms(key: [u8; 16]) -> impl Iterator<Item = Self> {
        let aes = is_x86_feature_detected!("aes") && is_x86_feature_detected!("avx2");
        let vaes = aes && is_x86_feature_detected!("vaes");
        let widths = [(Width::One, aes), (Width::Two, vaes), (Width::Four, vaes && has_avx512())];
        widths.into_iter().filter(|&(_, is_present)| is_present).map(move |(width, _)| {
            // SAFETY: the CPU has the AES instructions.
            Self { round_keys: unsafe { expand(cast(key)) }, block: [0; 2], width }
        })
    }

    /// `out` must be a multiple of 512 bytes.
    pub fn fill<T: Output>(&mut self, out: &mut [T]) {
        assert!(size_of_val(out).is_multiple_of(64 * REGISTERS));
        // SAFETY: `forms` found the features of this width.
        unsafe {
            match self.width {
                Width::One => self.fill_128(out),
                Width::Two => self.fill_256(out),
                Width::Four => self.fill_512(out),
            }
        }
        self.block[0] = self.block[0].wrapping_add(size_of_val(out) as u64 / 16);
    }
}

macro_rules! at_width {
    ($name:ident, $blocks:literal, $register:ty, $stored:ty, $features:literal,
     $add:ident $xor:ident $round:ident $last_round:ident) => {
        impl AesCounter {
            #[target_feature(enable = $features)]
            fn $name<T: Output>(&self, out: &mut [T]) {
                let keys: [$register; 11] = self.round_keys.map(|key| cast([key; $blocks]));
                let places: [[u64; 2]; $blocks] = std::array::from_fn(|block| [block as u64, 0]);
                let mut blocks = $add(cast([self.block; $blocks]), cast(places));
                for values in out.chunks_exact_mut(16 * $blocks * REGISTERS / size_of::<T>()) {
                    let mut states = [blocks; REGISTERS];
                    for state in &mut states {
                        *state = $xor(blocks, keys[0]);
                        blocks = $add(blocks, cast([[$blocks as u64, 0]; $blocks]));
                    }
                    for &key in &keys[1..10] {
                        for state in &mut states {
                            *state = $round(*state, key);
                        }
                    }
                    for state in &mut states {
                        *state = $last_round(*state, keys[10]);
                    }
                    // SAFETY: this function has the features of the stored width.
                    unsafe { store(&cast::<_, $stored>(states), values) };
                }
            }
        }
    };
}

at_width!(
    fill_128, 1, __m128i, [__m256i; REGISTERS / 2], "aes,avx2",
    _mm_add_epi64 _mm_xor_si128 _mm_aesenc_si128 _mm_aesenclast_si128
);
at_width!(
    fill_256, 2, __m256i, [__m256i; REGISTERS], "vaes,avx2",
    _mm256_add_epi64 _mm256_xor_si256 _mm256_aesenc_epi128 _mm256_aesenclast_epi128
);
at_width!(
    fill_512, 4, __m512i, [__m512i; REGISTERS], "vaes,avx512f,avx512dq",
    _mm512_add_epi64 _mm512_xor_si512 _mm512_aesenc_epi128 _mm512_aesenclast_epi128
);

/// The key schedule of FIPS 197.
#[target_feature(enable = "aes")]
fn expand(key: __m128i) -> [__m128i; 11] {
    let mut keys = [key; 11];
    for (round, constant) in (1..).zip([1, 2, 4, 8, 0x10, 0x20, 0x40, 0x80, 0x1b, 0x36]) {
        let substituted: [u32; 4] = cast(_mm_aeskeygenassist_si128::<0>(keys[round - 1]));
        let (mut words, mut last): ([u32; 4], u32) =
            (cast(keys[round - 1]), substituted[3] ^ constant);
        for word in &mut words {
            *word ^= last;
            last = *word;
        }
        keys[round] = cast(words);
    }
    keys
}

/// Puts the example of FIPS 197, appendix C.1, in each block of each register of each form.
pub fn check() -> Result<()> {
    let key = 0x0001_0203_0405_0607_0809_0a0b_0c0d_0e0f_u128.to_be_bytes();
    let plain: [u64; 2] = cast(0x0011_2233_4455_6677_8899_aabb_ccdd_eeff_u128.to_be_bytes());
    let cipher: [u64; 2] = cast(0x69c4_e0d8_6a7b_0430_d8cd_b780_70b4_c55a_u128.to_be_bytes());
    for mut aes in AesCounter::forms(key) {
        for place in 0..64 {
            let mut words = [0u64; 128];
            aes.block = [plain[0] - place as u64, plain[1]];
            aes.fill(&mut words);
            ensure!(words[2 * place..][..2] == cipher, "AES at width {:?} is wrong", aes.width);
        }
    }
    Ok(())
}
