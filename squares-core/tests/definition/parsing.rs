//! Keys as people paste them.

use proptest::prelude::*;
use squares_core::{Key, KeyError, KeyFlaw};

const KEY: u64 = 0x548c_9dec_bce6_5297;

#[test]
fn the_usual_spellings_are_one_key() {
    let decimal = KEY.to_string();
    for text in [
        "0x548c9decbce65297",
        "0X548C9DECBCE65297",
        "548c9decbce65297",
        "0x548c_9dec_bce6_5297_u64",
        "0x548c9decbce65297ULL,",
        "0x548c9decbce65297uL ;",
        " \t0x548c9decbce65297 ,\r\n",
        "\u{feff}\"0x548c9decbce65297\",",
        &decimal,
        &format!("{decimal}u64"),
    ] {
        assert_eq!(text.parse().map(Key::get), Ok(KEY), "{text:?}");
    }
}

#[test]
fn other_text_is_refused_with_the_cause() {
    for (text, error) in [
        ("", KeyError::NotANumber),
        ("0x", KeyError::NotANumber),
        ("0x548c9dec bce65297", KeyError::NotANumber),
        ("0x548c9decbce6529ü", KeyError::NotANumber),
        ("1.5e18", KeyError::NotANumber),
        ("-0x548c9decbce65297", KeyError::Negative),
        ("-7", KeyError::Negative),
        ("0x1548c9decbce65297", KeyError::TooLarge),
        ("18446744073709551616", KeyError::TooLarge),
        ("1234567898765431", KeyError::Ambiguous),
        ("42", KeyError::Weak(KeyFlaw::Even)),
    ] {
        assert_eq!(text.parse::<Key>(), Err(error), "{text:?}");
    }
}

proptest! {
    #![proptest_config(crate::seeded::config(1000))]

    #[test]
    fn a_printed_key_reads_back(seed: u64) {
        let key = Key::from_seed(seed);
        prop_assert_eq!(key.to_string().parse(), Ok(key));
        prop_assert_eq!(key.get().to_string().parse(), Ok(key));
    }

    #[test]
    fn no_text_gives_a_weak_key_or_a_panic(text in "[ -]?(0x)?[0-9a-f_ulü,\"]{0,22}") {
        prop_assert!(text.parse::<Key>().ok().is_none_or(|key| Key::new(key.get()).is_ok()));
    }
}
