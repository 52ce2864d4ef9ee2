//! What could be a key, however damaged.

/// A word without the marks that only separate digits.
fn bare(word: &str) -> impl Iterator<Item = char> + Clone {
    word.chars().filter(|c| !['_', '\'', '-', '+'].contains(c))
}

fn has_prefix(word: &str) -> bool {
    word.trim_start_matches(['-', '+'])
        .get(..2)
        .is_some_and(|start| start.eq_ignore_ascii_case("0x"))
}

/// Most of a key's length, and mostly its digits. That includes a spreadsheet's 1.49E+19.
pub fn is_key_sized(word: &str) -> bool {
    let (len, digits) = (bare(word).count(), bare(word).filter(char::is_ascii_hexdigit).count());
    let is_rounded =
        word.to_ascii_uppercase().split_once("E+").is_some_and(|(number, exponent)| {
            ["18", "19"].contains(&exponent) && number.replace(',', ".").parse::<f64>().is_ok()
        });
    let is_date_or_fraction = word.contains([':', '/', '.']) || word.matches('-').count() > 1;
    is_rounded
        || (has_prefix(word) && len >= 10)
        || ((15..=24).contains(&len) && 4 * digits >= 3 * len && !is_date_or_fraction)
}

/// The same, or the start of a key in hex.
pub fn may_be_key(word: &str) -> bool {
    has_prefix(word) || is_key_sized(word)
}

/// Any number, or the start of one with a slip in it.
pub fn is_numeric(word: &str) -> bool {
    let (len, digits) = (bare(word).count(), bare(word).filter(char::is_ascii_hexdigit).count());
    let is_date = word.contains([':', '/', '.', '-']) && !word.starts_with('-');
    may_be_key(word) || (!is_date && len > 0 && (digits == len || (len >= 8 && digits + 1 == len)))
}
