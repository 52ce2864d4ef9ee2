//! The vectors as C's data.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail, ensure};
use squares_catalogue::vectors;
use squares_catalogue::vectors::{DIGESTED, IndexedKey, Parameter, Vector};

use super::Language;
use crate::c::declarations::table::{Typed, is_float};

/// The distributions that only Rust has. Any other must be in the library.
const ONLY_IN_RUST: [&str; 4] =
    ["custom", "exponential_with_mean", "pareto_from_zero", "uniform_inclusive"];

/// What the program's `function` holds.
struct Function {
    stem: String,
    value: &'static str,
    parameters: Vec<(&'static str, &'static str)>,
    /// Which of `draw`, `fill` and `one` have adapters.
    adapters: [bool; 3],
    has_each: bool,
    is_range: bool,
}

pub fn in_c(language: Language) -> Result<String> {
    let (mut functions, mut cases) = (BTreeMap::new(), String::new());
    for vector in &vectors().cases {
        let Some(function) = function(vector, language)? else { continue };
        cases += &case(vector, &function).with_context(|| vector.name.clone())?;
        functions.insert(function.stem.clone(), function.in_c());
    }
    for stem in language.types().map(Typed::stem) {
        ensure!(functions.contains_key(&stem), "no test vector is of {stem}");
    }
    let functions: String = functions.into_values().collect();
    Ok(format!(
        "#define DIGESTED {DIGESTED}\n{functions}static const vector vectors[] = {{\n{cases}}};\n{}",
        keys_and_words()
    ))
}

/// `None` if the language cannot express the case.
fn function(vector: &Vector, language: Language) -> Result<Option<Function>> {
    let in_c = language == Language::C;
    let by_hand = |stem: &str, parameters: &[_], adapters| {
        let (stem, parameters) = (stem.to_owned(), parameters.to_vec());
        Function { stem, value: "u64", parameters, adapters, has_each: false, is_range: false }
    };
    let (name, value) = (vector.distribution.as_str(), vector.r#type.replace("usize", "u64"));
    Ok(match (name, value.as_str()) {
        _ if ONLY_IN_RUST.contains(&name) => None,
        ("standard", "[u32; 2]") => in_c.then(|| by_hand("u32_pairs", &[], [true, true, false])),
        ("standard", "[f32; 2]") => in_c.then(|| by_hand("f32_pairs", &[], [true, true, false])),
        ("standard", "[u8; 8]") => in_c.then(|| by_hand("bytes", &[], [false, true, false])),
        // `rows_in_c` has it.
        ("unit_sphere", _) => None,
        ("weighted_index", _) => {
            Some(by_hand("weighted", &[("weights", "f64")], [true, in_c, true]))
        }
        _ => {
            let is_it = |typed: &Typed| typed.row.name == name && typed.value == value;
            let is_a_row = Language::C.types().any(|typed| is_it(&typed));
            ensure!(is_a_row, "the table has no row for the test vector {}", vector.name);
            language.types().find(is_it).map(|typed| Function {
                stem: typed.stem(),
                value: typed.value,
                parameters: typed.parameters().collect(),
                adapters: [true, in_c, typed.one_value().is_some()],
                has_each: typed.has_each(),
                is_range: typed.one_value().is_none(),
            })
        }
    })
}

impl Function {
    fn in_c(&self) -> String {
        let Self { stem, has_each, is_range, .. } = self;
        let (mut text, mut adapters) = (String::new(), String::new());
        let kinds = [("draw", "draw"), ("fill", "draw"), ("one", "one")];
        for ((job, shape), _) in kinds.into_iter().zip(self.adapters).filter(|&(_, has)| has) {
            text += &format!("{shape}_adapter {job}_{stem};\n");
            adapters += &format!(".{job} = {job}_{stem}, ");
        }
        let of = |rust: &str| {
            format!("{{'{}', {}}}", &rust[..1], rust[1..].parse().map_or(1, |bits: u8| bits / 8))
        };
        let parameters: String = (self.parameters.iter().enumerate())
            .map(|(index, (_, rust))| format!(".parameters[{index}] = {}, ", of(rust)))
            .collect();
        format!(
            "{text}static const function of_{stem} = {{{adapters}{parameters}.has_each = {has_each}, \
             .is_range = {is_range}, .value = {}, .parameter_count = {}}};\n",
            of(self.value),
            self.parameters.len(),
        )
    }
}

fn case(vector: &Vector, function: &Function) -> Result<String> {
    ensure!(
        vector.parameters.len() == function.parameters.len(),
        "its parameters are not the row's"
    );
    let mut given = String::new();
    for (index, &(name, rust)) in function.parameters.iter().enumerate() {
        given += &format!(".given[{index}] = {}, ", argument(vector, name, rust)?);
    }
    Ok(format!("{{.of = &of_{}, {given}{}}},\n", function.stem, fields(vector)))
}

/// The cases that give several values for a counter, for `rows.c`.
pub fn rows_in_c() -> Result<String> {
    let mut cases = String::new();
    let directions = vectors().cases.iter().filter(|case| case.distribution == "unit_sphere");
    for vector in directions.chain(&vectors().row_cases) {
        let value = vector.r#type.trim_start_matches('[').trim_end_matches("; 3]");
        let given = match vector.distribution.as_str() {
            "multinomial" => format!(
                ".n = {}, .shares = {}, ",
                argument(vector, "n", "u64")?,
                argument(vector, "p", "f64")?
            ),
            "dirichlet" => format!(".shares = {}, ", argument(vector, "alpha", value)?),
            _ => String::new(),
        };
        let family = format!("{}_{value}", vector.distribution);
        cases += &format!("{{.of = &{family}, {given}{}}},\n", fields(vector));
    }
    Ok(format!("#define DIGESTED {DIGESTED}\nstatic const vector vectors[] = {{\n{cases}}};\n"))
}

/// The bits of a parameter's numbers, and how many there are.
fn argument(vector: &Vector, name: &str, rust: &str) -> Result<String> {
    let texts = match vector.parameters.get(name) {
        Some(Parameter::Number(text)) => std::slice::from_ref(text),
        Some(Parameter::List(texts)) => texts,
        None => bail!("{} has no `{name}`", vector.name),
    };
    let bits = texts.iter().map(|text| match rust {
        "f32" => Ok(text.parse::<f32>()?.to_bits().into()),
        _ if is_float(rust) => Ok(text.parse::<f64>()?.to_bits()),
        _ => Ok(text.parse::<i128>()? as u64),
    });
    let bits = array(bits.collect::<Result<Vec<_>>>()?);
    Ok(format!("{{(const uint64_t[]){bits}, {}}}", texts.len()))
}

/// Those that every kind of case has.
fn fields(Vector { name, key, digest, values, .. }: &Vector) -> String {
    format!(
        ".name = {name:?}, .key = {key}u, .digest = {digest}u, .len = {}, \
         .counters = (const uint64_t[]){}, .bits = (const uint64_t[]){}",
        values.len(),
        array(values.iter().map(|sample| sample.counter)),
        array(values.iter().map(|sample| sample.bits)),
    )
}

fn keys_and_words() -> String {
    let all = vectors();
    let words: String = (all.words.iter())
        .map(|word| array([word.key, word.counter, word.squares32.into(), word.squares64]) + ",\n")
        .collect();
    let [derived, children] = [&all.derived_keys, &all.child_keys].map(|keys| {
        let line = |key: &IndexedKey| array([key.from, key.index, key.key]) + ",\n";
        keys.iter().map(line).collect::<String>()
    });
    let named: String = (all.named_keys.iter())
        .map(|named| format!("{{{}u, {}u, {:?}}},\n", named.parent, named.key, named.name))
        .collect();
    let digests = array([all.key_digests.derived, all.key_digests.tree]);
    format!(
        "static const uint64_t words[][4] = {{{words}}}, key_digests[] = {digests};\n\
         static const uint64_t derived[][3] = {{{derived}}}, children[][3] = {{{children}}};\n\
         static const struct {{ uint64_t parent, key; const char *name; }} named[] = {{{named}}};\n"
    )
}

fn array(numbers: impl IntoIterator<Item = u64>) -> String {
    format!("{{{}}}", numbers.into_iter().map(|number| format!("{number}u, ")).collect::<String>())
}
