//! Reads `test-vectors.json`, which `docs/streams.md` describes. It is compiled in, because the
//! tests also run where there are no files.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::de::Error;
use serde::{Deserialize, Deserializer};

/// A case's digest is of its values at this many counters, from 0 on, or of this many components.
pub const DIGESTED: u64 = 150_000;
/// No more of a row's components are written out.
pub const SHOWN: usize = 8;

/// The test vectors.
pub fn vectors() -> &'static Vectors {
    static VECTORS: LazyLock<Vectors> = LazyLock::new(|| {
        serde_json::from_str(include_str!("../../test-vectors.json"))
            .unwrap_or_else(|error| panic!("test-vectors.json: {error}"))
    });
    &VECTORS
}

/// All of the file.
#[derive(Debug, Deserialize)]
pub struct Vectors {
    /// Outputs of the paper's listing, which agree with `randomgen`.
    pub words: Vec<Word>,
    /// Each is `Key::derive(from, index)`.
    pub derived_keys: Vec<IndexedKey>,
    /// Each is `Key::from_raw(from).child(index)`.
    pub child_keys: Vec<IndexedKey>,
    /// Each is `Key::from_raw(parent).named(name)`.
    pub named_keys: Vec<NamedKey>,
    /// Of many more keys.
    pub key_digests: KeyDigests,
    /// One for each case of the catalogue.
    pub cases: Vec<Vector>,
    /// One for each of its cases of rows.
    pub row_cases: Vec<Vector>,
}

impl Vectors {
    /// Those of single values, and then those of rows.
    pub fn all_cases(&self) -> impl Iterator<Item = &Vector> {
        self.cases.iter().chain(&self.row_cases)
    }

    /// That of the case with this name.
    #[must_use]
    pub fn case(&self, name: &str) -> Option<&Vector> {
        self.all_cases().find(|case| case.name == name)
    }
}

/// Both of the paper's functions, at one key and counter.
#[derive(Debug, Deserialize)]
#[expect(missing_docs)]
pub struct Word {
    #[serde(deserialize_with = "whole")]
    pub key: u64,
    #[serde(deserialize_with = "whole")]
    pub counter: u64,
    #[serde(deserialize_with = "whole")]
    pub squares32: u32,
    #[serde(deserialize_with = "whole")]
    pub squares64: u64,
}

/// The key at an index below a seed or a parent.
#[derive(Debug, Deserialize)]
#[expect(missing_docs)]
pub struct IndexedKey {
    #[serde(alias = "seed", alias = "parent", deserialize_with = "whole")]
    pub from: u64,
    #[serde(deserialize_with = "whole")]
    pub index: u64,
    #[serde(deserialize_with = "whole")]
    pub key: u64,
}

/// The key with a name below a parent.
#[derive(Debug, Deserialize)]
#[expect(missing_docs)]
pub struct NamedKey {
    #[serde(deserialize_with = "whole")]
    pub parent: u64,
    pub name: String,
    #[serde(deserialize_with = "whole")]
    pub key: u64,
}

/// Each is of 10,000 keys.
#[derive(Debug, Deserialize)]
pub struct KeyDigests {
    /// From seeds and indexes.
    #[serde(deserialize_with = "whole")]
    pub derived: u64,
    /// From indexes and names.
    #[serde(deserialize_with = "whole")]
    pub tree: u64,
}

/// The frozen values of one case.
#[derive(Debug, Deserialize)]
pub struct Vector {
    /// As in the catalogue.
    pub name: String,
    /// Its name in `squares-table`, if a row there makes it.
    pub distribution: String,
    /// Rust's name for the type of the values, or of a row's components.
    pub r#type: String,
    /// By their names.
    pub parameters: BTreeMap<String, Parameter>,
    /// A raw key.
    #[serde(deserialize_with = "whole")]
    pub key: u64,
    /// The [`digest`](crate::digest) of the bits of the first [`DIGESTED`] values or components.
    #[serde(deserialize_with = "whole")]
    pub digest: u64,
    /// Some of the values.
    pub values: Vec<Sample>,
}

/// An argument of a constructor, in decimal. A float may be `inf` or `-inf`.
#[derive(Debug, Deserialize, PartialEq)]
#[serde(untagged)]
pub enum Parameter {
    /// One number.
    Number(String),
    /// Weights, or a number for each component.
    List(Vec<String>),
}

/// One value of a case.
#[derive(Debug, Deserialize)]
pub struct Sample {
    /// Where it is.
    #[serde(deserialize_with = "whole")]
    pub counter: u64,
    /// As `Debug` writes it, which reads back exactly. A row has its first [`SHOWN`] components.
    pub value: String,
    /// As [`Value::bits`](crate::Value::bits) gives them. A row has the digest of its components'.
    #[serde(deserialize_with = "whole")]
    pub bits: u64,
    /// The slow path or the edge that it was chosen to reach.
    pub path: Option<String>,
}

fn whole<'de, D: Deserializer<'de>, T: TryFrom<u64>>(deserializer: D) -> Result<T, D::Error> {
    let text = <&str>::deserialize(deserializer)?;
    let (digits, radix) = text.strip_prefix("0x").map_or((text, 10), |digits| (digits, 16));
    (u64::from_str_radix(digits, radix).ok().and_then(|number| number.try_into().ok()))
        .ok_or_else(|| D::Error::custom(format!("{text} is not a whole number that fits")))
}
