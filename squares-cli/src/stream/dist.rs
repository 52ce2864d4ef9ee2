//! `--dist` and `--type`: from their text to a distribution.

use std::any::type_name;
use std::str::FromStr;

use anyhow::Result;
use clap::ValueEnum;
use squares_simd::{Distribution, ParameterError, Uniform, UniformValue};
use squares_table::{ROWS, Row};

use super::encoding::Value;
use crate::number;
use crate::refusal::refuse;

/// The table has floats without `high` and integers with it. Here either kind can have either end.
const RANGES: [&str; 2] = ["uniform", "uniform-inclusive"];

/// Each name that `--dist` takes, and its row.
fn names() -> impl Iterator<Item = (String, &'static Row)> {
    ROWS.iter().map(|row| match row.constructors.new {
        Some("new_inclusive") => (RANGES[1].to_owned(), row),
        _ => (row.name.replace('_', "-"), row),
    })
}

pub fn forms() -> String {
    names().map(|(name, row)| form(&name, row)).collect::<Vec<_>>().join(", ")
}

fn form(name: &str, row: &Row) -> String {
    let [needed, optional] = [false, true].map(|is_optional| {
        let parameters = row.parameters.iter().filter(|it| it.default.is_some() == is_optional);
        parameters.map(|it| it.name.to_uppercase()).collect::<Vec<_>>().join(",")
    });
    match (needed.is_empty(), optional.is_empty()) {
        (true, true) => name.to_owned(),
        (true, false) => format!("{name}[:{optional}]"),
        (false, true) => format!("{name}:{needed}"),
        (false, false) => format!("{name}:{needed}[,{optional}]"),
    }
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum Type {
    U8,
    U16,
    U32,
    U64,
    F32,
    F64,
    I8,
    I16,
    I32,
    I64,
    Bool,
}

/// What is done with the distribution, once its type is known.
pub trait Writer {
    fn write<T: Value>(&self, distribution: &dyn Distribution<T>) -> Result<()>;
}

/// The parameters stay text until the type is known, so that none is rounded twice.
#[derive(Clone)]
pub struct Dist {
    name: String,
    row: &'static Row,
    parameters: Vec<String>,
}

impl FromStr for Dist {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = text.to_ascii_lowercase();
        let mut parts = text.split([':', ',']).map(|part| part.trim().to_owned());
        let (asked, mut parameters) = (parts.next().unwrap_or_default(), parts.collect::<Vec<_>>());
        let found = names().find(|(name, _)| *name == asked.replace('_', "-"));
        let (name, row) = found.ok_or_else(|| format!("write {}", forms()))?;
        let defaults = row.parameters.iter().filter_map(|parameter| parameter.default);
        if parameters.len() + defaults.clone().count() == row.parameters.len() {
            parameters.extend(defaults.map(str::to_owned));
        }
        if parameters.len() != row.parameters.len() {
            return Err(format!("write {}", form(&name, row)));
        }
        Ok(Self { name, row, parameters })
    }
}

/// Defines `write_row`, which is `None` if the row has no such type.
macro_rules! dispatch {
    ($($(#[$doc:meta])* $name:ident $parameters:tt -> [$($value:ident),*]
        = $family:ident $constructors:tt, numpy $methods:tt;)*) => {
        fn write_row(dist: &Dist, value: &str, to: &impl Writer) -> Result<Option<()>> {
            match (dist.row.name, value) {
                $($((stringify!($name), stringify!($value)) => {
                    type T = $value;
                    to.write::<T>(&new!(dist, $family $constructors $parameters)).map(Some)
                })*)*
                _ => Ok(None),
            }
        }
    };
}

macro_rules! new {
    ($dist:ident, $family:ident() ()) => {
        squares_simd::$family
    };
    ($dist:ident, $family:ident($new:ident $(, $each:ident)?)
        ($($name:ident: $type:ty $(= $default:literal)?),*)) => {
        checked(squares_simd::$family::$new($($dist.read::<$type>(stringify!($name))?),*))?
    };
}

squares_table::rows!(dispatch);

impl Dist {
    pub fn write(&self, r#type: Option<Type>, to: &impl Writer) -> Result<()> {
        if RANGES.contains(&self.name.as_str()) {
            return match r#type {
                Some(Type::F32) => self.write_range::<f32>(to),
                Some(Type::F64) | None => self.write_range::<f64>(to),
                Some(Type::U8) => self.write_range::<u8>(to),
                Some(Type::U16) => self.write_range::<u16>(to),
                Some(Type::U32) => self.write_range::<u32>(to),
                Some(Type::U64) => self.write_range::<u64>(to),
                Some(Type::I8) => self.write_range::<i8>(to),
                Some(Type::I16) => self.write_range::<i16>(to),
                Some(Type::I32) => self.write_range::<i32>(to),
                Some(Type::I64) => self.write_range::<i64>(to),
                Some(Type::Bool) => Err(refuse("--type bool needs --dist bernoulli:P")),
            };
        }
        let types = self.row.types;
        let default = ["u64", "f64"].into_iter().find(|name| types.contains(name));
        let asked = r#type.map(|r#type| format!("{type:?}").to_ascii_lowercase());
        let value = asked.as_deref().or(default).unwrap_or(types[0]);
        write_row(self, value, to)?.ok_or_else(|| self.wrong_type())
    }

    fn write_range<T: UniformValue + Parameter>(&self, to: &impl Writer) -> Result<()> {
        let new = if self.name == RANGES[0] { Uniform::<T>::new } else { Uniform::new_inclusive };
        to.write(&checked(new(self.read("low")?, self.read("high")?))?)
    }

    fn wrong_type(&self) -> anyhow::Error {
        let types = match self.row.types {
            [others @ .., last] if !others.is_empty() => format!("{} or {last}", others.join(", ")),
            one => one.concat(),
        };
        match self.name.as_str() {
            "standard" => refuse(format!("--type must be {types} without --dist")),
            name => refuse(format!("--type must be {types} for {name}")),
        }
    }

    fn read<T: Parameter>(&self, name: &str) -> Result<T> {
        let mut named = self.row.parameters.iter().zip(&self.parameters);
        let text = named.find(|(parameter, _)| parameter.name == name).map_or("", |(_, text)| text);
        let fits = type_name::<T>();
        T::parse(text).ok_or_else(|| {
            refuse(format!("--dist: `{name}` must be a number that fits {fits}, not {text:?}"))
        })
    }
}

fn checked<D>(distribution: Result<D, ParameterError>) -> Result<D> {
    distribution.map_err(|error| refuse(format!("--dist: {error}")))
}

fn signed(text: &str) -> Option<i128> {
    let (sign, magnitude) = text.strip_prefix('-').map_or((1, text), |magnitude| (-1, magnitude));
    Some(sign * i128::from(number::whole(magnitude).ok()?))
}

trait Parameter: Value {
    fn parse(text: &str) -> Option<Self>;
}

macro_rules! parameters {
    ($($type:ty),* => |$text:ident| $parse:expr) => {$(
        impl Parameter for $type {
            fn parse($text: &str) -> Option<Self> {
                $parse
            }
        }
    )*};
}

parameters!(u8, u16, u32, u64, i8, i16, i32, i64 => |text| signed(text)?.try_into().ok());
parameters!(f32, f64 => |text| text.replace('_', "").parse().ok());
