//! The saved form. Every later release must read these texts.

use serde_json::{from_str, to_string};
use squares_simd::{Key, SimdSquares, Squares};

const SAVED: &str = r#"{"key":"0x548c9decbce65297","counter":"18446744073709551557"}"#;

#[test]
fn both_generators_share_one_pinned_form() {
    let mut simd = SimdSquares::new(Key::new(0x548c_9dec_bce6_5297).unwrap());
    simd.set_counter(18_446_744_073_709_551_557 - 100);
    for _ in 0..100 {
        simd.next_u64();
    }
    let mut plain = Squares::from(simd.clone());
    assert_eq!(to_string(&simd).unwrap(), SAVED);
    assert_eq!(to_string(&plain).unwrap(), SAVED);
    assert_eq!(from_str::<Squares>(SAVED).unwrap(), plain);
    assert_eq!(from_str::<SimdSquares>(SAVED).unwrap().next_u64(), plain.next_u64());
}

#[test]
fn there_is_no_number_for_javascript_to_round() {
    let mut rng = Squares::new(Key::from_seed(1));
    rng.set_counter((1 << 53) + 1);
    let value = serde_json::to_value(&rng).unwrap();
    assert!(value.as_object().unwrap().values().all(|field| field.is_string()));
    assert_eq!(serde_json::from_value::<Squares>(value).unwrap(), rng);
}

#[test]
fn formats_without_field_names_hold_the_key_and_then_the_counter() {
    let listed = r#"["0x548c9decbce65297","18446744073709551557"]"#;
    assert_eq!(from_str::<Squares>(listed).unwrap(), from_str(SAVED).unwrap());
}

#[test]
fn a_raw_key_loads_again() {
    let text = r#"{"key":"raw:0x000000000000002a","counter":"0"}"#;
    let rng = SimdSquares::new(Key::from_raw(42));
    assert_eq!(to_string(&rng).unwrap(), text);
    assert_eq!(from_str::<SimdSquares>(text).unwrap(), rng);
    assert_eq!(from_str::<Key>(r#""raw:0x000000000000002a""#).unwrap(), Key::from_raw(42));
}

#[test]
fn damage_is_an_error_that_names_the_cause() {
    for (from, to, cause) in [
        ("0x548c", "0x548", "16 hex digits"),
        ("0x548c", "0x548g", "16 hex digits"),
        ("5297", "5296", "weak key"),
        (r#""0x548c9decbce65297""#, "6092418026209956503", "as a string"),
        ("551557", "551616", "below 2^64"),
        ("\"1844", "\"-", "below 2^64"),
        (r#""18446744073709551557""#, "1.8446744073709552e19", "as a string"),
        (r#","counter":"18446744073709551557""#, "", "missing field `counter`"),
        ("counter", "count", "unknown field"),
        ("}", "", "EOF"),
    ] {
        let damaged = SAVED.replace(from, to);
        let error = from_str::<SimdSquares>(&damaged).unwrap_err().to_string();
        assert!(error.contains(cause), "{damaged}: {error}");
    }
}
