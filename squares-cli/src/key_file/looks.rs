//! What could be a key, however damaged, and what names one.

/// Before "key", and after it, these make a name one of something else: `N_KEYS`, `keyFile`.
const COUNTING: &str = "n num number count total max has is use";
pub const DESCRIBING: &str = "count num number len length size bits bytes width mask index idx id \
    offset start per name names label type kind format file path dir version seed source owner \
    note comment description status strict algorithm generator included";

pub fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed.eq_ignore_ascii_case(word))
}

/// As `key`, `KEY_B`, `rngKeys` and `Key 2` do, and a header's guard does not.
pub fn names_keys(name: &str) -> bool {
    let spaced = name.replace("KEYS_H", "").replace("Keys", " keys ").replace("Key", " key ");
    let mut words = spaced.split(|c: char| !c.is_alphabetic());
    let first = words.find(|word| is_among(word, "key keys") || is_among(word, COUNTING));
    first.is_some_and(|word| is_among(word, "key keys")) && !words.any(|w| is_among(w, DESCRIBING))
}

/// A word's length and its hex digits, without the marks that only separate digits.
fn measure(word: &str) -> (usize, usize) {
    let bare = word.chars().filter(|c| !['_', '\'', '-', '+'].contains(c));
    (bare.clone().count(), bare.filter(char::is_ascii_hexdigit).count())
}

fn has_prefix(word: &str) -> bool {
    matches!(word.trim_start_matches(['-', '+']).get(..2), Some("0x" | "0X"))
}

/// Most of a key's length, and mostly its digits. That includes a spreadsheet's 1.49E+19.
pub fn is_key_sized(word: &str) -> bool {
    let (len, digits) = measure(word);
    let is_large = ["E+18", "E+19", "e+18", "e+19"].iter().any(|end| word.ends_with(end));
    let is_date_or_fraction = word.contains([':', '/', '.']) || word.matches('-').count() > 1;
    (is_large && word.replace(',', ".").parse::<f64>().is_ok())
        || (has_prefix(word) && len >= 10)
        || ((15..=24).contains(&len) && 4 * digits >= 3 * len && !is_date_or_fraction)
}

/// The same, or the start of a key in hex.
pub fn may_be_key(word: &str) -> bool {
    has_prefix(word) || is_key_sized(word)
}

/// Any number, or the start of one with a slip in it. A word of the letters a to f is none.
pub fn is_numeric(word: &str) -> bool {
    let (len, digits) = measure(word);
    let is_date = word.contains([':', '/', '.', '-']) && !word.starts_with('-');
    let is_whole = digits == len || (len >= 8 && digits + 1 == len);
    may_be_key(word) || (!is_date && is_whole && word.contains(|c: char| c.is_ascii_digit()))
}
