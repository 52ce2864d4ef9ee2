//! Counts, counters and seeds as people write them.

const NOT_WHOLE: &str = "not a whole number; write one such as 1000, 1_000_000, 1e9 or 0xff";
const TOO_LARGE: &str = "too large: the limit is 18446744073709551615";

/// Reads decimal, scientific or `0x` notation, with any underscores. It is exact: no float is used.
pub fn whole(text: &str) -> Result<u64, &'static str> {
    let text = text.trim().replace('_', "").to_ascii_lowercase();
    match text.strip_prefix('-') {
        Some(magnitude) => unsigned(magnitude).and(Err("cannot be negative")),
        None => unsigned(&text),
    }
}

fn unsigned(text: &str) -> Result<u64, &'static str> {
    if let Some(hex) = text.strip_prefix("0x") {
        return digits(hex, 16);
    }
    // Without an exponent, 1.000 could be one or a thousand.
    let Some((mantissa, exponent)) = text.split_once('e') else { return digits(text, 10) };
    let (integer, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let fraction = fraction.trim_end_matches('0');
    let exponent = digits(exponent.strip_prefix('+').unwrap_or(exponent), 10)?;
    let zeros = exponent.checked_sub(fraction.len() as u64).ok_or(NOT_WHOLE)?;
    let significant = digits(&[integer, fraction].concat(), 10)?;
    (u32::try_from(zeros).ok())
        .and_then(|zeros| 10u64.checked_pow(zeros)?.checked_mul(significant))
        .ok_or(TOO_LARGE)
}

fn digits(text: &str, radix: u32) -> Result<u64, &'static str> {
    if text.is_empty() || !text.chars().all(|c| c.is_digit(radix)) {
        return Err(NOT_WHOLE);
    }
    u64::from_str_radix(text, radix).map_err(|_| TOO_LARGE)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_notation_is_exact() {
        for (text, number) in [
            (" 1_000_000 ", 1_000_000),
            ("1e9", 1_000_000_000),
            ("2.50E+3", 2500),
            ("1.8446744073709551615e19", u64::MAX),
            ("0X1e9", 0x1e9),
            ("0", 0),
        ] {
            assert_eq!(whole(text), Ok(number), "{text}");
        }
    }

    #[test]
    fn the_rest_is_refused_with_its_cause() {
        for text in ["", "e9", "1e", "1.5", "1.000", "1,000", "1.25e1", "1e-3", "0x", "ten", "--1"]
        {
            assert_eq!(whole(text), Err(NOT_WHOLE), "{text}");
        }
        for text in ["18446744073709551616", "2e19", "1e99999999999", "0x10000000000000000"] {
            assert_eq!(whole(text), Err(TOO_LARGE), "{text}");
        }
        assert_eq!(whole("-1e3"), Err("cannot be negative"));
    }
}
