//! The header's functions, each with what the library gives and where to look for its parameters.

use squares_core::{
    Bernoulli, Beta, Binomial, Distribution, Exponential, Gamma, Key, LogNormal, Normal, Open01,
    ParameterError, Poisson, Standard, TruncatedNormal, Uniform,
};

use super::numbers::{Arguments, Type};
use super::parameters::Range::{self, *};

pub struct Function {
    /// Without `squares_inline_`.
    pub name: &'static str,
    pub parameters: Vec<Parameter>,
    pub value: Type,
    /// The bits of the library's value, for a key and a counter.
    pub library: fn(u64, u64, Arguments) -> u64,
}

pub struct Parameter {
    pub name: &'static str,
    pub r#type: Type,
    pub range: Range,
}

impl Function {
    /// The first of these numbers, each in its parameter's type.
    pub fn arguments(&self, numbers: &[f64]) -> Arguments {
        std::array::from_fn(|index| {
            self.parameters.get(index).map_or(0, |parameter| parameter.r#type.bits(numbers[index]))
        })
    }

    /// A call in C, which gives the value's bits.
    pub fn expression(&self, argument: impl Fn(usize, Type) -> String) -> String {
        let arguments: Vec<String> = (self.parameters.iter().enumerate())
            .map(|(index, parameter)| argument(index, parameter.r#type))
            .collect();
        let (name, arguments) = (self.name, arguments.join(", "));
        self.value.bits_in_c(&match name {
            "divide" => format!("sqi_div({arguments})"),
            "key_from_seed" => format!("F({name})(key)"),
            _ if arguments.is_empty() => format!("F({name})(key, counter)"),
            _ => format!("F({name})(key, counter, {arguments})"),
        })
    }
}

/// Numbers that cross to C as 64 bits.
trait Number: squares_catalogue::Value {
    const TYPE: Type;
    fn from_argument(bits: u64) -> Self;
}

macro_rules! numbers {
    ($($rust:ty: $type:ident, $from:expr;)*) => {$(
        impl Number for $rust {
            const TYPE: Type = Type::$type;

            fn from_argument(bits: u64) -> Self {
                $from(bits)
            }
        }
    )*};
}

numbers! {
    bool: Integer, |bits| bits != 0;
    u32: Integer, |bits| bits as u32;
    u64: Integer, u64::from;
    f32: F32, |bits| f32::from_bits(bits as u32);
    f64: F64, f64::from_bits;
}

fn value<T: Number>(
    distribution: Result<impl Distribution<T>, ParameterError>,
    key: u64,
    counter: u64,
) -> u64 {
    distribution.map_or(T::TYPE.refusal(), |good| good.at(Key::from_raw(key), counter).bits())
}

macro_rules! function {
    ($name:expr, ($($parameter:ident: $type:ty = $range:ident),*) -> $value:ty, $distribution:expr) => {
        Function {
            name: $name,
            parameters: vec![$(
                Parameter { name: stringify!($parameter), r#type: <$type>::TYPE, range: $range }
            ),*],
            value: <$value>::TYPE,
            library: |key, counter, [$($parameter,)* ..]| {
                $(let $parameter = <$type>::from_argument($parameter);)*
                value::<$value>($distribution, key, counter)
            },
        }
    };
}

macro_rules! floats {
    ($($name:ident($($parameter:ident = $range:ident),*) = $distribution:expr;)*) => {
        [$(
            function!(concat!(stringify!($name), "_f32"),
                ($($parameter: f32 = $range),*) -> f32, $distribution),
            function!(concat!(stringify!($name), "_f64"),
                ($($parameter: f64 = $range),*) -> f64, $distribution),
        )*]
    };
}

/// All but `key_named`, whose argument is a text.
pub fn all() -> Vec<Function> {
    let key = |name, library| Function { name, parameters: vec![], value: Type::Integer, library };
    let operand = |name| Parameter { name, r#type: Type::F64, range: Signed };
    let mut functions = vec![
        key("key_from_seed", |seed, _, _| Key::from_seed(seed).get()),
        key("key_derive", |seed, index, _| Key::derive(seed, index).get()),
        key("key_child", |parent, index, _| Key::from_raw(parent).child(index).get()),
        function!("u32", () -> u32, Ok(Standard)),
        function!("u64", () -> u64, Ok(Standard)),
        function!("f32", () -> f32, Ok(Standard)),
        function!("f64", () -> f64, Ok(Standard)),
        function!("uniform_below", (n: u64 = Count) -> u64, Uniform::new(0, n)),
        function!("bernoulli", (p: f64 = Probability) -> bool, Bernoulli::new(p)),
        function!("poisson", (mean: f64 = Positive) -> u64, Poisson::new(mean)),
        function!("binomial", (n: u64 = Count, p: f64 = Probability) -> u64, Binomial::new(n, p)),
        // It is no part of the API, but a device's division is the header's own code.
        Function {
            name: "divide",
            parameters: vec![operand("a"), operand("b")],
            value: Type::F64,
            library: |_, _, [a, b, ..]| (f64::from_bits(a) / f64::from_bits(b)).to_bits(),
        },
    ];
    functions.extend(floats! {
        open01() = Ok(Open01);
        uniform(low = Signed, high = UpperEnd) = Uniform::new(low, high);
        normal(mean = Signed, std_dev = Positive) = Normal::new(mean, std_dev);
        exponential(rate = Positive) = Exponential::new(rate);
        lognormal(mu = Signed, sigma = Positive) = LogNormal::new(mu, sigma);
        truncated_normal(mean = Signed, std_dev = Positive, low = LowerEnd, high = UpperEnd)
            = TruncatedNormal::new(mean, std_dev, low, high);
        gamma(shape = Positive, scale = Positive) = Gamma::new(shape, scale);
        beta(alpha = Positive, beta = Positive) = Beta::new(alpha, beta);
    });
    functions
}
