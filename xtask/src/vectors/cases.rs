//! The catalogue's cases, in the table's names.

use std::any::type_name;
use std::fmt::Debug;
use std::rc::Rc;

use anyhow::{Context, Result};
use squares_catalogue::vectors::{DIGESTED, Parameter};
use squares_catalogue::{
    Case, Law, RowCase, RowLaw, Rows, Value, Visitor, digest, row_cases, visit_all,
};
use squares_core::{Distribution, Key};
use squares_table::{ROWS, Row};

/// Names for what no row makes: the constructor, the distribution and its parameters.
const BEYOND_THE_TABLE: [(&str, &str, &[&str]); 6] = [
    ("Uniform::new_inclusive", "uniform_inclusive", &["low", "high"]),
    ("Exponential::with_mean", "exponential_with_mean", &["mean"]),
    ("WeightedIndex::new", "weighted_index", &["weights"]),
    ("Pareto::from_zero", "pareto_from_zero", &["shape", "scale"]),
    ("UnitSphere", "unit_sphere", &[]),
    ("custom", "custom", &[]),
];

pub struct Described {
    pub name: &'static str,
    /// A case of rows has none.
    pub law: Option<Law>,
    pub distribution: &'static str,
    pub r#type: &'static str,
    /// In the constructor's order.
    pub parameters: Vec<(&'static str, Parameter)>,
    /// The value at a key and counter.
    pub bits: Box<dyn Fn(Key, u64) -> u64>,
    pub text: Box<dyn Fn(Key, u64) -> String>,
    /// Of the first values under a key.
    pub digest: Box<dyn Fn(Key) -> u64>,
}

pub fn all() -> Result<Vec<Described>> {
    let mut describer = Describer::default();
    visit_all(&mut describer);
    describer.cases.into_iter().chain(row_cases().into_iter().map(of_rows).map(Ok)).collect()
}

#[derive(Default)]
struct Describer {
    arguments: Vec<Parameter>,
    cases: Vec<Result<Described>>,
}

impl Visitor for Describer {
    fn argument(&mut self, argument: &dyn Debug) {
        self.arguments.push(parameter(argument));
    }

    fn visit<T: Value>(&mut self, case: Case, distribution: impl Distribution<T> + 'static) {
        let arguments = std::mem::take(&mut self.arguments);
        let shared: Rc<dyn Distribution<T>> = Rc::new(distribution);
        let [for_bits, for_text, for_digest] = [(); 3].map(|()| Rc::clone(&shared));
        let names = names(case.constructor, type_name::<T>());
        self.cases.push(names.map(|(distribution, parameters)| Described {
            name: case.name,
            law: Some(case.law),
            distribution,
            r#type: type_name::<T>(),
            parameters: parameters.into_iter().zip(arguments).collect(),
            bits: Box::new(move |key, counter| for_bits.at(key, counter).bits()),
            text: Box::new(move |key, counter| format!("{:?}", for_text.at(key, counter))),
            digest: Box::new(move |key| {
                digest((0..DIGESTED).map(|counter| for_digest.at(key, counter).bits()))
            }),
        }));
    }
}

fn of_rows(RowCase { name, law, rows, .. }: RowCase) -> Described {
    let (distribution, parameters) = match law {
        RowLaw::Multinomial(n, p) => {
            ("multinomial", vec![("n", parameter(&n)), ("p", parameter(&p))])
        }
        RowLaw::Dirichlet(alpha) => ("dirichlet", vec![("alpha", parameter(&alpha))]),
    };
    Described {
        name,
        law: None,
        distribution,
        r#type: match rows {
            Rows::Multinomial(_) => "u64",
            Rows::Dirichlet(_) => "f64",
            Rows::DirichletF32(_) => "f32",
        },
        parameters,
        bits: Box::new(move |key, counter| digest(rows.bits(key, counter).into_iter())),
        text: Box::new(move |key, counter| rows.text(key, counter)),
        digest: Box::new(move |key| rows.digest(key)),
    }
}

fn parameter(argument: &dyn Debug) -> Parameter {
    let text = format!("{argument:?}");
    match text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
        Some(list) => Parameter::List(list.split(", ").map(str::to_owned).collect()),
        None => Parameter::Number(text),
    }
}

/// Those of a distribution and of its parameters.
fn names(constructor: &str, r#type: &str) -> Result<(&'static str, Vec<&'static str>)> {
    let (family, new) = constructor.split_once("::").unzip();
    // A row also names the types that only Rust has, such as `usize` and the pairs.
    let is_float = |name: &str| matches!(name, "f32" | "f64");
    let makes_it = |row: &&Row| {
        (row.family, row.constructors.new) == (family.unwrap_or(constructor), new)
            && row.types.iter().any(|name| is_float(name) == is_float(r#type))
    };
    if let Some(row) = ROWS.iter().find(makes_it) {
        return Ok((row.name, row.parameters.iter().map(|parameter| parameter.name).collect()));
    }
    let (_, name, parameters) = (BEYOND_THE_TABLE.iter().find(|(of, ..)| *of == constructor))
        .with_context(|| format!("no row of squares-table makes {type} by `{constructor}`"))?;
    Ok((name, parameters.to_vec()))
}

#[cfg(test)]
mod tests {
    use squares_catalogue::vectors;

    use super::*;

    /// With the frozen test, this shows that the file's parameters are what gives its values.
    #[test]
    fn the_file_describes_each_case_as_the_catalogue_makes_it() {
        for Described { name, distribution, r#type, parameters, .. } in all().unwrap() {
            let vector = vectors().case(name).expect("run `cargo xtask vectors`");
            assert_eq!((&*vector.distribution, &*vector.r#type), (distribution, r#type), "{name}");
            let parameters = parameters.into_iter().map(|(name, value)| (name.to_owned(), value));
            assert_eq!(vector.parameters, parameters.collect(), "{name}");
        }
    }

    #[test]
    fn each_type_of_each_row_has_a_case() {
        for Row { name, types, .. } in ROWS {
            for r#type in *types {
                let mut cases = vectors().cases.iter();
                let has_one =
                    cases.any(|case| case.distribution == *name && case.r#type == *r#type);
                assert!(has_one, "squares-catalogue has no frozen case of {name} in {type}");
            }
        }
    }
}
