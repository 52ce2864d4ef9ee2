//! The list of the distributions that give a row for each counter.

use std::sync::LazyLock;

use squares_core::{Dirichlet, Key, Multinomial, ParameterError};

use crate::value::{Value, digest};
use crate::vectors::{DIGESTED, SHOWN};

/// What a case's rows should look like.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RowLaw {
    /// The trials, and numbers in proportion to the chances.
    Multinomial(u64, &'static [f64]),
    /// The shapes.
    Dirichlet(&'static [f64]),
}

/// What is known of one distribution of rows, with one set of parameters.
#[derive(Clone, Copy, Debug)]
pub struct RowCase {
    /// Unique in both lists.
    pub name: &'static str,
    /// What its rows should look like.
    pub law: RowLaw,
    /// What makes them.
    pub rows: Rows,
    /// Whether the benchmark times it.
    pub is_timed: bool,
}

/// Any distribution of rows.
#[derive(Clone, Copy, Debug)]
#[expect(missing_docs)]
pub enum Rows {
    Multinomial(Multinomial<'static>),
    Dirichlet(Dirichlet<'static, f64>),
    DirichletF32(Dirichlet<'static, f32>),
}

/// Evaluates an expression with the distribution in some [`Rows`], whatever its type.
#[macro_export]
macro_rules! with_rows {
    ($rows:expr, |$distribution:ident| $body:expr) => {
        match $rows {
            $crate::Rows::Multinomial($distribution) => $body,
            $crate::Rows::Dirichlet($distribution) => $body,
            $crate::Rows::DirichletF32($distribution) => $body,
        }
    };
}

impl Rows {
    /// The definition's row: the bits of each component.
    #[must_use]
    pub fn bits(self, key: Key, counter: u64) -> Vec<u64> {
        with_rows!(self, |rows| {
            row(rows.width(), |out| rows.at(key, counter, out))
                .into_iter()
                .map(Value::bits)
                .collect()
        })
    }

    /// That row, as the test vectors show it.
    #[must_use]
    pub fn text(self, key: Key, counter: u64) -> String {
        with_rows!(self, |rows| {
            let row = row(rows.width(), |out| rows.at(key, counter, out));
            format!("{:?}", &row[..row.len().min(SHOWN)])
        })
    }

    /// That of the first [`DIGESTED`] components.
    #[must_use]
    pub fn digest(self, key: Key) -> u64 {
        digest((0..).flat_map(|counter| self.bits(key, counter)).take(DIGESTED as usize))
    }
}

fn row<T: Value>(width: usize, write: impl Fn(&mut [T])) -> Vec<T> {
    let mut row = vec![T::GUARD; width];
    write(&mut row);
    row
}

/// Every case of rows.
#[must_use]
pub fn row_cases() -> Vec<RowCase> {
    list().expect("every case has good parameters")
}

/// The odd millionths, in no order. They sum to 1.
static MANY_CHANCES: LazyLock<[f64; 1000]> =
    LazyLock::new(|| std::array::from_fn(|index| (2 * (index * 37 % 1000) + 1) as f64 / 1e6));
/// The tenths up to 5, in no order.
static MANY_SHAPES: LazyLock<[f64; 1000]> =
    LazyLock::new(|| std::array::from_fn(|index| (index * 37 % 50 + 1) as f64 / 10.0));

fn list() -> Result<Vec<RowCase>, ParameterError> {
    macro_rules! cases {
        ($($($timed:ident)? $name:literal = $family:ident($($argument:expr),*) $(as $rows:ident)?;)*) => {
            vec![$(RowCase {
                name: $name,
                law: RowLaw::$family($($argument),*),
                rows: cases!(@ $($rows)? $family)($family::new($($argument),*)?),
                is_timed: stringify!($($timed)?) == "timed",
            }),*]
        };
        (@ $rows:ident $($family:ident)?) => {
            Rows::$rows
        };
    }
    Ok(cases! {
        timed "multinomial of 4" = Multinomial(100, &[0.1, 0.2, 0.3, 0.4]);
        timed "multinomial of 1000" = Multinomial(100_000, &*MANY_CHANCES);
        timed "multinomial of 1000, 100 trials" = Multinomial(100, &*MANY_CHANCES);
        timed "multinomial of 4, one trial" = Multinomial(1, &[0.1, 0.2, 0.3, 0.4]);
        "multinomial, one trial, with zeros" = Multinomial(1, &[0.0, 0.7, 0.0, 0.2995, 0.0]);
        "multinomial, two trials" = Multinomial(2, &[0.5, 0.3, 0.2]);
        "multinomial ending in zeros" = Multinomial(50, &[0.3, 0.0, 0.6, 0.1, 0.0, 0.0, 0.0]);
        "multinomial, sum over 1" = Multinomial(1000, &[0.6, 0.4, 0.0009]);
        "multinomial, sum under 1" = Multinomial(1000, &[0.6, 0.399, 0.0001]);
        "multinomial, 2^63 - 1 trials" = Multinomial((1 << 63) - 1, &[0.1, 1e-18, 0.6, 0.3, 1e-15]);

        timed "dirichlet of 4" = Dirichlet(&[1.5, 2.0, 3.0, 4.0]);
        timed "dirichlet of 1000" = Dirichlet(&*MANY_SHAPES);
        "dirichlet, all 1" = Dirichlet(&[1.0; 3]);
        "dirichlet, around 1" = Dirichlet(&[0.999, 1.0, 0.2, 30.0, 1.001]);
        "dirichlet, all 0.002" = Dirichlet(&[0.002; 4]);
        "dirichlet, near 10^-5" = Dirichlet(&[1e-5, 1e-5, 2e-5]);
        "dirichlet with shapes of 0" = Dirichlet(&[0.0, 2.0, 0.5, 0.0]);
        "dirichlet f32" = Dirichlet(&[0.5, 1.5, 2.5, 4.0]) as DirichletF32;
    })
}
