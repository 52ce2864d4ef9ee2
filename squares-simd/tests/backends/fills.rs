//! Every kind of fill against the definition.

use std::panic::{AssertUnwindSafe, catch_unwind};

use proptest::collection::vec;
use proptest::prelude::*;
use squares_simd::{Backend, Key, Squares, Standard};

use crate::checks::{At, Check, Keys, Run, check_every_distribution};
use crate::{known_answers, seeded};

/// Enough for the widest backend to fill its pipeline and go on.
const SEVERAL_BLOCKS: usize = 6 * 16 + 3;

fn keys() -> impl Strategy<Value = Key> {
    prop_oneof![
        4 => any::<u64>().prop_map(Key::from_seed),
        4 => any::<u64>().prop_map(Key::from_raw),
        1 => (-2..3i64).prop_map(|raw| Key::from_raw(raw as u64)),
    ]
}

/// Anywhere, or shortly before a carry into another half or the wrap.
fn counters() -> impl Strategy<Value = u64> {
    let edges = proptest::sample::select(&[1u64 << 31, 1 << 32, 1 << 63, 0][..]);
    let before_edge =
        (edges, 0..SEVERAL_BLOCKS as u64).prop_map(|(edge, gap)| edge.wrapping_sub(gap));
    prop_oneof![1 => any::<u64>(), 2 => before_edge]
}

fn strides() -> impl Strategy<Value = u64> {
    prop_oneof![3 => Just(1), 1 => 0..5u64, 1 => Just(u64::MAX), 1 => Just(1 << 32), 1 => any::<u64>()]
}

proptest! {
    #![proptest_config(seeded::config(64))]

    #[test]
    fn a_run_cut_anywhere_equals_the_definition(
        key in keys(),
        counter in counters(),
        stride in strides(),
        (len, cut) in (0..2 * SEVERAL_BLOCKS).prop_flat_map(|len| (Just(len), 0..=len)),
        offset in 0..16usize,
    ) {
        check_every_distribution(&Run { key, counter, stride, len, offset, cut });
    }

    #[test]
    fn listed_counters_equal_the_definition(
        key in keys(),
        counters in vec(counters(), 0..SEVERAL_BLOCKS),
        offset in 0..16usize,
    ) {
        check_every_distribution(&At(key, &counters, offset));
    }

    #[test]
    fn listed_keys_equal_the_definition(
        keys in vec(keys(), 0..SEVERAL_BLOCKS),
        counter in counters(),
        offset in 0..16usize,
    ) {
        check_every_distribution(&Keys(&keys, counter, offset));
    }
}

#[test]
fn every_length_of_every_kind_of_fill() {
    let keys: Vec<_> = (0..SEVERAL_BLOCKS as u64).map(Key::from_seed).collect();
    let counters: Vec<_> = keys.iter().map(|key| key.get()).collect();
    for len in 0..SEVERAL_BLOCKS {
        check_every_distribution(&Run::plain(keys[len], u64::MAX - 40, len));
        At(keys[0], &counters[..len], 0).check::<u32>(&Standard);
        Keys(&keys[..len], 3, 0).check::<f64>(&Standard);
    }
}

#[test]
fn every_alignment_and_every_cut() {
    let run = Run::plain(Key::from_seed(1), (1 << 32) - 40, SEVERAL_BLOCKS);
    for cut in 0..=SEVERAL_BLOCKS {
        let run = Run { cut, offset: cut % 16, ..run };
        run.check::<u32>(&Standard);
        run.check::<u64>(&Standard);
        run.check::<f64>(&Standard);
    }
}

#[test]
fn bytes_of_every_length_at_every_alignment() {
    let key = Key::from_seed(2);
    for len in 0..8 * 40 {
        let slice = len % 64..len % 64 + len;
        let mut expected = vec![0x55; slice.end + 64];
        let mut reference = Squares::new(key);
        reference.set_counter(u64::MAX - 20);
        reference.fill_bytes(&mut expected[slice.clone()]);
        for backend in Backend::available() {
            let mut bytes = vec![0x55; expected.len()];
            backend.fill_bytes(key, u64::MAX - 20, &mut bytes[slice.clone()]);
            assert_eq!(bytes, expected, "{backend}");
        }
    }
}

#[test]
fn known_answers_in_every_lane() {
    for backend in Backend::available() {
        for answer in known_answers::all() {
            for lane in 0..16 {
                let (key, first) = (Key::from_raw(answer.key), answer.counter.wrapping_sub(lane));
                let (mut narrow, mut wide) = ([0; 16], [0; 16]);
                backend.fill_u32(key, first, &mut narrow);
                backend.fill_u64(key, first, &mut wide);
                assert_eq!(narrow[lane as usize], answer.squares32, "{backend}, {answer:x?}");
                assert_eq!(wide[lane as usize], answer.squares64, "{backend}, {answer:x?}");
            }
        }
    }
}

#[test]
fn the_extreme_words_give_zero_and_the_last_float_below_one() {
    // At counter 0, key 0 gives the all-zero word and the all-one key the all-one word.
    for (raw, narrow, wide) in [(0, 0.0, 0.0), (u64::MAX, 1f32.next_down(), 1f64.next_down())] {
        for backend in Backend::available() {
            let key = Key::from_raw(raw);
            let (mut words, mut f32s, mut f64s) = ([1u64; 32], [0.5f32; 32], [0.5f64; 32]);
            let mut pairs = [[0.5f32; 2]; 32];
            backend.fill_strided(&Standard, key, 0, 0, &mut words);
            backend.fill_strided(&Standard, key, 0, 0, &mut f32s);
            backend.fill_strided(&Standard, key, 0, 0, &mut f64s);
            backend.fill_strided(&Standard, key, 0, 0, &mut pairs);
            assert_eq!(words, [raw; 32], "{backend}");
            assert_eq!(f32s.map(f32::to_bits), [f32::to_bits(narrow); 32], "{backend}");
            assert_eq!(f64s.map(f64::to_bits), [f64::to_bits(wide); 32], "{backend}");
            assert_eq!(pairs, [[narrow; 2]; 32], "{backend}");
        }
    }
}

#[test]
fn unequal_slices_panic_with_both_lengths_and_write_nothing() {
    let key = Key::from_seed(1);
    for backend in Backend::available() {
        let mut out = [7u64; 40];
        let panics = [
            catch_unwind(AssertUnwindSafe(|| backend.fill_at(&Standard, key, &[0; 39], &mut out))),
            catch_unwind(AssertUnwindSafe(|| {
                backend.fill_keys(&Standard, &[key; 41], 0, &mut out)
            })),
        ];
        assert_eq!(
            panics.map(|panic| *panic.unwrap_err().downcast::<String>().unwrap()),
            [
                "`counters` has length 39, but `out` has length 40",
                "`keys` has length 41, but `out` has length 40"
            ]
        );
        assert_eq!(out, [7; 40]);
    }
}
