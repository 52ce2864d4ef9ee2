//! The calls that the header is tested on, each with the result that it must have.

use anyhow::{Context, Result, bail, ensure};
use squares_catalogue::vectors::{DIGESTED, Parameter, Vector, vectors};
use squares_core::Key;

use super::functions::{self, Function};
use super::numbers::{Arguments, Type};
use super::parameters::Random;
use super::search;

/// The test vectors reach these only through others.
const WITHOUT_VECTORS: [&str; 3] = ["divide", "key_from_seed", "uniform_below"];

/// Where a call comes from. Runs that are slow leave some kinds out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// A value of the test vectors.
    Vector,
    /// A digest of the test vectors, which is of many values.
    Digest,
    Random,
    /// Its parameters are literals in the source.
    Literal,
}

pub struct Call {
    pub kind: Kind,
    /// An index into [`Calls::expressions`].
    pub expression: usize,
    pub key: u64,
    pub counter: u64,
    pub arguments: Arguments,
    pub value: Type,
    pub expected: u64,
    /// Whether it must have its value where subnormals are flushed.
    pub is_moderate: bool,
}

/// C that gives a value's bits from `key`, `counter` and `arguments`.
pub struct Expression {
    pub text: String,
    pub has_literals: bool,
}

#[derive(Default)]
pub struct Calls {
    pub expressions: Vec<Expression>,
    pub calls: Vec<Call>,
}

impl Calls {
    pub fn new() -> Result<Self> {
        let (mut all, functions) = (Self::default(), functions::all());
        let random = &mut Random::new(1);
        for function in &functions {
            all.add_random(function, random);
            all.add_literals(function, random);
        }
        all.add_words_and_keys();
        for case in &vectors().cases {
            all.add_case(case, &functions).with_context(|| case.name.clone())?;
        }
        // Cases that the header lacks are passed over, which must not hide one that it has.
        for function in
            functions.iter().filter(|function| !WITHOUT_VECTORS.contains(&function.name))
        {
            let expression = all.expression(with_arguments(function), false);
            let is_its_vector =
                |call: &Call| call.kind == Kind::Vector && call.expression == expression;
            ensure!(
                all.calls.iter().any(is_its_vector),
                "no test vector is read for {}",
                function.name
            );
        }
        Ok(all)
    }

    fn expression(&mut self, text: String, has_literals: bool) -> usize {
        let known = self.expressions.iter().position(|known| known.text == text);
        known.unwrap_or_else(|| {
            self.expressions.push(Expression { text, has_literals });
            self.expressions.len() - 1
        })
    }

    fn add_random(&mut self, function: &Function, random: &mut Random) {
        let expression = self.expression(with_arguments(function), false);
        for (place, arguments) in search::inputs(function, random) {
            self.calls.push(library_call(Kind::Random, expression, function, place, arguments));
        }
    }

    /// Numbers that invite the optimiser to simplify, and a bad one.
    fn add_literals(&mut self, function: &Function, random: &mut Random) {
        let lists = [[0.0, 1.0, 0.0, 2.0], [3.0, 0.3, 4.0, 1e30], [1.0, -1.0, 1.0, 1.0]];
        for numbers in lists.iter().filter(|_| !function.parameters.is_empty()) {
            let arguments = function.arguments(numbers);
            let text = function.expression(|index, of| of.literal_in_c(arguments[index]));
            let expression = self.expression(text, true);
            for place in (0..300).map(|_| random.key_and_counter()) {
                self.calls.push(library_call(
                    Kind::Literal,
                    expression,
                    function,
                    place,
                    arguments,
                ));
            }
        }
    }

    fn add_words_and_keys(&mut self) {
        let mut add = |kind, text: &str, key, counter, expected| {
            let expression = self.expression(Type::Integer.bits_in_c(text), false);
            self.calls.push(Call { kind, ..Call::vector(expression, key, counter, expected) });
        };
        let all = vectors();
        for word in &all.words {
            add(
                Kind::Vector,
                "F(u32)(key, counter)",
                word.key,
                word.counter,
                word.squares32.into(),
            );
            add(Kind::Vector, "F(u64)(key, counter)", word.key, word.counter, word.squares64);
        }
        for (name, keys) in [("derive", &all.derived_keys), ("child", &all.child_keys)] {
            for key in keys {
                add(
                    Kind::Vector,
                    &format!("F(key_{name})(key, counter)"),
                    key.from,
                    key.index,
                    key.key,
                );
            }
        }
        let named = |name: &str| {
            let escaped: String = name.bytes().map(|byte| format!("\\{byte:03o}")).collect();
            format!("key_named(key, \"{escaped}\")")
        };
        for key in &all.named_keys {
            add(Kind::Vector, &named(&key.name), key.parent, 0, key.key);
        }
        // On each side of a whole word.
        for name in ["7 bytes", "8 bytes.", "nine: \u{20ac}"] {
            add(Kind::Random, &named(name), 1, 0, Key::from_raw(1).named(name).get());
        }
    }

    fn add_case(&mut self, case: &Vector, functions: &[Function]) -> Result<()> {
        let number = |name: &str, of: Type| match case.parameters.get(name) {
            Some(Parameter::Number(text)) => of.parse(text),
            _ => bail!("it has no number `{name}`"),
        };
        let (distribution, value) = (case.distribution.as_str(), case.r#type.as_str());
        let find = |name: &str| functions.iter().find(|function| function.name == name);
        let function = match distribution {
            "standard" => find(value),
            _ => find(distribution).or(find(&format!("{distribution}_{value}"))),
        };
        let mut arguments = [0; 4];
        let (text, value) = if let Some(function) = function {
            for (argument, parameter) in arguments.iter_mut().zip(&function.parameters) {
                *argument = number(parameter.name, parameter.r#type)?;
            }
            (with_arguments(function), function.value)
        } else if distribution == "uniform" {
            // The header's recipe for a range of integers.
            let (low, high) = (number("low", Type::Integer)?, number("high", Type::Integer)?);
            arguments[..2].copy_from_slice(&[low, high.wrapping_sub(low).wrapping_add(1)]);
            let in_range = "arguments[0] + F(uniform_below)(key, counter, arguments[1])";
            (format!("arguments[1] == 0 ? F(u64)(key, counter) : {in_range}"), Type::Integer)
        } else {
            return Ok(());
        };

        let (expression, key) = (self.expression(text, false), case.key);
        let call =
            |counter, bits| Call { arguments, ..Call::vector(expression, key, counter, bits) };
        let samples = case.values.iter().map(|sample| call(sample.counter, sample.bits));
        self.calls.extend(samples.map(|sample| Call { value, ..sample }));
        // One value that vanishes would change a digest.
        self.calls.push(Call { kind: Kind::Digest, is_moderate: false, ..call(0, case.digest) });
        Ok(())
    }
}

impl Call {
    /// An integer from the test vectors, which has no parameters.
    fn vector(expression: usize, key: u64, counter: u64, expected: u64) -> Self {
        let (kind, arguments, value) = (Kind::Vector, [0; 4], Type::Integer);
        Self { kind, expression, key, counter, arguments, value, expected, is_moderate: true }
    }

    /// As the struct in `evaluate.h`.
    pub fn words(&self) -> impl Iterator<Item = u64> {
        let run = if self.kind == Kind::Digest { DIGESTED } else { 0 };
        [self.expression as u64, self.key, self.counter, run].into_iter().chain(self.arguments)
    }
}

fn with_arguments(function: &Function) -> String {
    function.expression(|index, of| of.number_in_c(&format!("arguments[{index}]")))
}

fn library_call(
    kind: Kind,
    expression: usize,
    function: &Function,
    (key, counter): (u64, u64),
    arguments: Arguments,
) -> Call {
    let expected = (function.library)(key, counter, arguments);
    let is_moderate = (function.parameters.iter().zip(arguments))
        .all(|(parameter, bits)| parameter.r#type.is_moderate(bits));
    Call { kind, expression, key, counter, arguments, value: function.value, expected, is_moderate }
}
