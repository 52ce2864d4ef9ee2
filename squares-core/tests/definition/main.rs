//! The definition, through its public API.

mod distributions;
mod frozen;
mod keys;
mod known_answers;
mod parsing;
mod released;
mod seeded;

use squares_core::{Key, Squares, squares32, squares64};

#[test]
fn the_rounds_give_the_known_answers() {
    for answer in known_answers::all() {
        assert_eq!(squares32(answer.counter, answer.key), answer.squares32, "{answer:x?}");
        assert_eq!(squares64(answer.counter, answer.key), answer.squares64, "{answer:x?}");
    }
}

#[test]
fn each_standard_type_is_its_view_of_the_known_word() {
    use squares_core::{Distribution, Standard};

    let unit = |bits: u32| (bits >> 8) as f32 / 16_777_216.0;
    for answer in known_answers::all() {
        let (key, counter, word) = (Key::from_raw(answer.key), answer.counter, answer.squares64);
        let rng = || {
            let mut rng = Squares::new(key);
            rng.set_counter(counter);
            rng
        };
        assert_eq!(rng().next_u32(), answer.squares32);
        assert_eq!(rng().next_u64(), word);
        assert_eq!(rng().next_f32(), unit(answer.squares32));
        assert_eq!(rng().next_f64(), (word >> 11) as f64 / 9_007_199_254_740_992.0);
        let halves: [u32; 2] = Standard.at(key, counter);
        assert_eq!(halves, [word as u32, answer.squares32]);
        let floats: [f32; 2] = Standard.at(key, counter);
        assert_eq!(floats, halves.map(unit));
    }
}

#[test]
fn bytes_are_little_endian_words_and_round_the_counter_up() {
    let key = Key::from_seed(1);
    let stream = [u64::MAX, 0, 1].map(|counter| squares64(counter, key.get()).to_le_bytes());
    for len in 0..=24 {
        let mut rng = Squares::new(key);
        rng.set_counter(u64::MAX);
        let mut bytes = vec![0; len];
        rng.fill_bytes(&mut bytes);
        assert_eq!(bytes, stream.as_flattened()[..len]);
        assert_eq!(rng.counter(), u64::MAX.wrapping_add(len.div_ceil(8) as u64));
    }
}

#[test]
fn the_generator_is_sixteen_bytes() {
    assert_eq!(size_of::<Squares>(), 16);
}
