//! Any mix of operations gives the values of `Squares`.

use std::hash::{BuildHasher, RandomState};

use proptest::collection::vec;
use proptest::prelude::*;
use squares_simd::{Backend, Key, Normal, SimdSquares, Squares, Uniform};

#[derive(Clone, Debug)]
enum Operation {
    /// Which method, and how many values.
    Draw(u8, usize),
    Fill(u8, usize),
    Seek(u64),
    Advance(i64),
    Clone,
}

fn operations() -> impl Strategy<Value = Operation> {
    let count = || prop_oneof![0..4usize, 0..40usize, 0..700usize];
    prop_oneof![
        4 => (0..6u8, count()).prop_map(|(method, count)| Operation::Draw(method, count)),
        2 => (0..6u8, count()).prop_map(|(method, count)| Operation::Fill(method, count)),
        1 => prop_oneof![any::<i64>(), -300..300i64].prop_map(|to| Operation::Seek(to as u64)),
        2 => prop_oneof![-3..3i64, -300..300i64].prop_map(Operation::Advance),
        1 => Just(Operation::Clone),
    ]
}

/// Applies an operation to either generator, and gives the bits of the values.
macro_rules! apply {
    ($rng:ident, $operation:expr) => {{
        let normal = Normal::new(1.0f64, 2.0).unwrap();
        let mut bits: Vec<u64> = Vec::new();
        macro_rules! filled {
            ($count:expr, $fill:expr, $bits:expr) => {{
                let mut out = vec![Default::default(); $count];
                $fill(&mut out[..]);
                bits.extend(out.into_iter().map($bits));
            }};
        }
        match *$operation {
            Operation::Draw(method, count) => bits.extend((0..count).map(|_| match method {
                0 => $rng.next_u32().into(),
                1 => $rng.next_u64(),
                2 => $rng.next_f32().to_bits().into(),
                3 => $rng.next_f64().to_bits(),
                4 => $rng.draw(&normal).to_bits(),
                _ => $rng.draw(&Uniform::new(0, 3u64 << 62).unwrap()),
            })),
            Operation::Fill(0, n) => filled!(n, |out| $rng.fill_u32(out), u64::from),
            Operation::Fill(1, n) => filled!(n, |out| $rng.fill_u64(out), u64::from),
            Operation::Fill(2, n) => {
                filled!(n, |out| $rng.fill_f32(out), |x| f64::from(x).to_bits())
            }
            Operation::Fill(3, n) => filled!(n, |out| $rng.fill_f64(out), f64::to_bits),
            Operation::Fill(4, n) => filled!(n, |out| $rng.fill_with(&normal, out), f64::to_bits),
            Operation::Fill(_, n) => filled!(n, |out| $rng.fill_bytes(out), u64::from),
            Operation::Seek(counter) => $rng.set_counter(counter),
            Operation::Advance(count) => $rng.advance(count as u64),
            Operation::Clone => $rng = $rng.clone(),
        }
        bits
    }};
}

proptest! {
    #![proptest_config(crate::seeded::config(200))]

    #[test]
    fn values_and_visible_state_match_squares(raw: u64, operations in vec(operations(), 0..40)) {
        let (key, hasher) = (Key::from_raw(raw), RandomState::new());
        for backend in Backend::available() {
            let (mut plain, mut simd) = (Squares::new(key), SimdSquares::with_backend(key, backend));
            for operation in &operations {
                prop_assert_eq!(apply!(simd, operation), apply!(plain, operation));
                prop_assert_eq!((simd.key(), simd.counter()), (key, plain.counter()));

                let unbuffered = SimdSquares::from(plain.clone());
                prop_assert_eq!(&simd, &unbuffered);
                prop_assert_eq!(hasher.hash_one(&simd), hasher.hash_one(&unbuffered));
                prop_assert_eq!(format!("{simd:?}"), format!("Simd{plain:?}"));
            }
            prop_assert_eq!(simd.backend(), backend);
            prop_assert_eq!(Squares::from(simd), plain);
        }
    }
}

#[test]
fn another_key_or_counter_is_another_generator() {
    let rng = SimdSquares::new(Key::from_seed(1));
    let mut moved = rng.clone();
    moved.advance(1);
    assert_ne!(rng, moved);
    assert_ne!(rng, SimdSquares::new(Key::from_seed(2)));
}
