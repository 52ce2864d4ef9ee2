//! `--dist` and `--type`: from their text to a distribution.

use std::any::type_name;
use std::str::FromStr;

use anyhow::Result;
use clap::ValueEnum;
use squares_simd::{
    Bernoulli, Beta, Binomial, Distribution, Exponential, Float, Gamma, LogNormal, Normal, Open01,
    ParameterError, Permutation, Poisson, Standard, TruncatedNormal, Uniform, UniformValue,
};

use super::encoding::Value;
use crate::number;
use crate::refusal::refuse;

/// Each name, its parameters, and the defaults of the last ones.
const FORMS: [(&str, &[&str], &[&str]); 14] = [
    ("standard", &[], &[]),
    ("open01", &[], &[]),
    ("uniform", &["low", "high"], &[]),
    ("uniform-inclusive", &["low", "high"], &[]),
    ("bernoulli", &["p"], &[]),
    ("normal", &["mean", "std_dev"], &["0", "1"]),
    ("exponential", &["rate"], &["1"]),
    ("lognormal", &["mu", "sigma"], &["0", "1"]),
    ("truncated-normal", &["mean", "std_dev", "low", "high"], &[]),
    ("gamma", &["shape", "scale"], &["1"]),
    ("beta", &["alpha", "beta"], &[]),
    ("poisson", &["mean"], &[]),
    ("binomial", &["n", "p"], &[]),
    ("permutation", &["n"], &[]),
];

pub fn forms() -> String {
    let form = |(name, parameters, defaults): (&str, &[&str], &[&str])| {
        let (needed, optional) = parameters.split_at(parameters.len() - defaults.len());
        let [needed, optional] = [needed, optional].map(|list| list.join(",").to_uppercase());
        match (needed.is_empty(), optional.is_empty()) {
            (true, true) => name.to_owned(),
            (true, false) => format!("{name}[:{optional}]"),
            (false, true) => format!("{name}:{needed}"),
            (false, false) => format!("{name}:{needed}[,{optional}]"),
        }
    };
    FORMS.map(form).join(", ")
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
    name: &'static str,
    parameters: Vec<(&'static str, String)>,
}

impl FromStr for Dist {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = text.to_ascii_lowercase();
        let mut parts: Vec<&str> = text.split([':', ',']).map(str::trim).collect();
        let unknown = || format!("write {}", forms());
        let (name, names, defaults) =
            FORMS.into_iter().find(|(name, ..)| *name == parts[0]).ok_or_else(unknown)?;
        if parts.len() - 1 + defaults.len() == names.len() {
            parts.extend(defaults);
        }
        let parameters =
            names.iter().zip(&parts[1..]).map(|(&name, &text)| (name, text.to_owned()));
        let dist = Self { name, parameters: parameters.collect() };
        (parts.len() - 1 == names.len()).then_some(dist).ok_or_else(unknown)
    }
}

/// Calls a constructor with the parameters at these places, and writes its distribution.
macro_rules! write_new {
    ($dist:ident, $to:ident, $new:expr $(, $place:literal)*) => {
        $to.write(&checked($new($($dist.read($place)?),*))?)
    };
}

impl Dist {
    pub fn write(&self, r#type: Option<Type>, to: &impl Writer) -> Result<()> {
        match (self.name, r#type) {
            ("standard", Some(Type::U32)) => to.write::<u32>(&Standard),
            ("standard", Some(Type::U64) | None) => to.write::<u64>(&Standard),
            ("standard", Some(Type::F32)) => to.write::<f32>(&Standard),
            ("standard", Some(Type::F64)) => to.write::<f64>(&Standard),
            ("standard", _) => Err(refuse("--type must be u32, u64, f32 or f64 without --dist")),
            ("bernoulli", Some(Type::Bool) | None) => write_new!(self, to, Bernoulli::new, 0),
            ("bernoulli", _) => Err(self.needs("bool")),
            ("poisson", Some(Type::U64) | None) => write_new!(self, to, Poisson::new, 0),
            ("binomial", Some(Type::U64) | None) => write_new!(self, to, Binomial::new, 0, 1),
            ("permutation", Some(Type::U64) | None) => write_new!(self, to, Permutation::new, 0),
            ("poisson" | "binomial" | "permutation", _) => Err(self.needs("u64")),
            (_, Some(Type::F32)) => self.write_floats::<f32>(to),
            (_, Some(Type::F64) | None) => self.write_floats::<f64>(to),
            (_, Some(Type::U8)) => self.write_range::<u8>(to),
            (_, Some(Type::U16)) => self.write_range::<u16>(to),
            (_, Some(Type::U32)) => self.write_range::<u32>(to),
            (_, Some(Type::U64)) => self.write_range::<u64>(to),
            (_, Some(Type::I8)) => self.write_range::<i8>(to),
            (_, Some(Type::I16)) => self.write_range::<i16>(to),
            (_, Some(Type::I32)) => self.write_range::<i32>(to),
            (_, Some(Type::I64)) => self.write_range::<i64>(to),
            (_, Some(Type::Bool)) => Err(refuse("--type bool needs --dist bernoulli:P")),
        }
    }

    fn write_floats<F: Float + Parameter>(&self, to: &impl Writer) -> Result<()> {
        match self.name {
            "open01" => to.write::<F>(&Open01),
            "normal" => write_new!(self, to, Normal::<F>::new, 0, 1),
            "exponential" => write_new!(self, to, Exponential::<F>::new, 0),
            "lognormal" => write_new!(self, to, LogNormal::<F>::new, 0, 1),
            "truncated-normal" => write_new!(self, to, TruncatedNormal::<F>::new, 0, 1, 2, 3),
            "gamma" => write_new!(self, to, Gamma::<F>::new, 0, 1),
            "beta" => write_new!(self, to, Beta::<F>::new, 0, 1),
            _ => self.write_range::<F>(to),
        }
    }

    fn write_range<T: UniformValue + Parameter>(&self, to: &impl Writer) -> Result<()> {
        match self.name {
            "uniform" => write_new!(self, to, Uniform::<T>::new, 0, 1),
            "uniform-inclusive" => write_new!(self, to, Uniform::<T>::new_inclusive, 0, 1),
            _ => Err(self.needs("f32 or f64")),
        }
    }

    fn needs(&self, types: &str) -> anyhow::Error {
        refuse(format!("--type must be {types} for {}", self.name))
    }

    fn read<T: Parameter>(&self, place: usize) -> Result<T> {
        let ((name, text), fits) = (&self.parameters[place], type_name::<T>());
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
