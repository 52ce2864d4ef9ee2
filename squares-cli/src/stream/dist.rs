//! `--dist` and `--type`: from their text to a distribution.

use std::any::type_name;
use std::str::FromStr;

use anyhow::Result;
use clap::ValueEnum;
use squares_simd::{
    Bernoulli, Exponential, Float, Normal, ParameterError, Standard, Uniform, UniformValue,
};

use super::Args;
use super::sink::Value;
use crate::{number, refuse};

pub const FORMS: &str = "standard, uniform:LOW,HIGH, uniform-inclusive:LOW,HIGH, bernoulli:P, \
                         normal[:MEAN,STD_DEV] or exponential[:RATE]";

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum Type {
    U32,
    U64,
    F32,
    F64,
    I32,
    I64,
    Bool,
}

/// The parameters stay text until the type is known, so that none is rounded twice.
#[derive(Clone)]
pub enum Dist {
    Standard,
    Uniform { low: String, high: String, inclusive: bool },
    Bernoulli { p: String },
    Normal { mean: String, std_dev: String },
    Exponential { rate: String },
}

impl FromStr for Dist {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = text.to_ascii_lowercase();
        let parts: Vec<&str> = text.split([':', ',']).map(str::trim).collect();
        Ok(match parts[..] {
            ["standard"] => Self::Standard,
            [name @ ("uniform" | "uniform-inclusive"), low, high] => {
                Self::Uniform { low: low.into(), high: high.into(), inclusive: name != "uniform" }
            }
            ["bernoulli", p] => Self::Bernoulli { p: p.into() },
            ["normal"] => "normal:0,1".parse()?,
            ["normal", mean, std_dev] => {
                Self::Normal { mean: mean.into(), std_dev: std_dev.into() }
            }
            ["exponential"] => "exponential:1".parse()?,
            ["exponential", rate] => Self::Exponential { rate: rate.into() },
            _ => return Err(format!("write {FORMS}")),
        })
    }
}

impl Dist {
    pub(super) fn write(&self, args: &Args) -> Result<()> {
        let r#type = args.r#type.unwrap_or_else(|| self.usual_type());
        match (self, r#type) {
            (Self::Standard, Type::U32) => args.write::<u32>(&Standard),
            (Self::Standard, Type::U64) => args.write::<u64>(&Standard),
            (Self::Standard, Type::F32) => args.write::<f32>(&Standard),
            (Self::Standard, Type::F64) => args.write::<f64>(&Standard),
            (Self::Standard, _) => {
                Err(refuse("--type must be u32, u64, f32 or f64 without --dist"))
            }
            (Self::Bernoulli { p }, Type::Bool) => {
                args.write(&checked(Bernoulli::new(read("p", p)?))?)
            }
            (Self::Bernoulli { .. }, _) => Err(refuse("--type must be bool for bernoulli")),
            (_, Type::F32) => self.write_floats::<f32>(args),
            (_, Type::F64) => self.write_floats::<f64>(args),
            (_, Type::U32) => self.write_range::<u32>(args),
            (_, Type::U64) => self.write_range::<u64>(args),
            (_, Type::I32) => self.write_range::<i32>(args),
            (_, Type::I64) => self.write_range::<i64>(args),
            (_, Type::Bool) => Err(refuse("--type bool needs --dist bernoulli:P")),
        }
    }

    fn usual_type(&self) -> Type {
        match self {
            Self::Standard => Type::U64,
            Self::Bernoulli { .. } => Type::Bool,
            _ => Type::F64,
        }
    }

    fn write_floats<F: Float + UniformValue + Parameter>(&self, args: &Args) -> Result<()> {
        match self {
            Self::Normal { mean, std_dev } => args
                .write(&checked(Normal::<F>::new(read("mean", mean)?, read("std_dev", std_dev)?))?),
            Self::Exponential { rate } => {
                args.write(&checked(Exponential::<F>::new(read("rate", rate)?))?)
            }
            _ => self.write_range::<F>(args),
        }
    }

    fn write_range<T: UniformValue + Parameter>(&self, args: &Args) -> Result<()> {
        let Self::Uniform { low, high, inclusive } = self else {
            return Err(refuse("--type must be f32 or f64 for normal and exponential"));
        };
        let new = if *inclusive { Uniform::<T>::new_inclusive } else { Uniform::<T>::new };
        args.write(&checked(new(read("low", low)?, read("high", high)?))?)
    }
}

fn checked<D>(distribution: Result<D, ParameterError>) -> Result<D> {
    distribution.map_err(|error| refuse(format!("--dist: {error}")))
}

fn read<T: Parameter>(name: &str, text: &str) -> Result<T> {
    T::parse(text).ok_or_else(|| {
        refuse(format!(
            "--dist: `{name}` must be a number that fits {}, not {text:?}",
            type_name::<T>()
        ))
    })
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

parameters!(u32, u64, i32, i64 => |text| signed(text)?.try_into().ok());
parameters!(f32, f64 => |text| text.replace('_', "").parse().ok());
