//! The saved form of keys and generators. Every later release must read it.
//!
//! Numbers are strings, in every format, because JavaScript rounds integers above 2⁵³.

use core::fmt;

use serde::de::{self, Deserializer, Unexpected, Visitor};
use serde::{Deserialize, Serialize, Serializer};

use crate::{Key, Squares};

/// Marks a weak key as meant, so that one from damage or a hand-written file is still refused.
const RAW_MARK: &str = "raw:";

/// The string `0x` and 16 hex digits, after `raw:` if [`Key::new`] would refuse the key.
impl Serialize for Key {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mark = if Key::new(self.get()).is_ok() { "" } else { RAW_MARK };
        serializer.collect_str(&format_args!("{mark}{self}"))
    }
}

impl<'de> Deserialize<'de> for Key {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(KeyVisitor)
    }
}

struct KeyVisitor;

impl Visitor<'_> for KeyVisitor {
    type Value = Key;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key as a string of 0x and 16 hex digits")
    }

    // Stricter than `FromStr`: a saved key that has lost a character must not read as another.
    fn visit_str<E: de::Error>(self, text: &str) -> Result<Key, E> {
        let raw = text.strip_prefix(RAW_MARK);
        let number = (raw.unwrap_or(text).strip_prefix("0x"))
            .filter(|digits| digits.len() == 16)
            .and_then(|digits| unsigned(digits, 16))
            .ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))?;
        match raw {
            Some(_) => Ok(Key::from_raw(number)),
            None => Key::new(number).map_err(E::custom),
        }
    }
}

struct Counter(u64);

impl Serialize for Counter {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

impl<'de> Deserialize<'de> for Counter {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(CounterVisitor)
    }
}

struct CounterVisitor;

impl Visitor<'_> for CounterVisitor {
    type Value = Counter;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a counter below 2^64 as a string of decimal digits")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Counter, E> {
        unsigned(text, 10)
            .map(Counter)
            .ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))
    }
}

fn unsigned(digits: &str, radix: u32) -> Option<u64> {
    u64::from_str_radix(digits, radix).ok().filter(|_| !digits.starts_with('+'))
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Squares", expecting = "a generator's key and counter", deny_unknown_fields)]
struct State {
    key: Key,
    counter: Counter,
}

/// A struct of two strings, such as `{"key":"0x548c9decbce65297","counter":"1000"}`.
impl Serialize for Squares {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        State { key: self.key(), counter: Counter(self.counter()) }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Squares {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let state = State::deserialize(deserializer)?;
        let mut rng = Self::new(state.key);
        rng.set_counter(state.counter.0);
        Ok(rng)
    }
}
