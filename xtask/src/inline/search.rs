//! Where to compare a function with the library: at random, and on both sides of its jumps.
//!
//! A wrong last bit seldom shows in a count, or in a test that accepts or refuses. It does where the
//! value jumps between one parameter and the next float, and bisection finds those places.

use super::functions::Function;
use super::numbers::Arguments;
use super::parameters::Random;

/// For each function that has parameters.
const RANDOM_CALLS: usize = 8000;
const BISECTIONS: usize = 600;

/// Ranges that chance seldom crosses: from these parameters, to another number at one index.
const CORNERS: [(&str, &[f64], usize, f64); 6] = [
    // The values could overflow, or the interval is too far away.
    ("truncated_normal_f32", &[0.0, 1e36, 1e37, f64::INFINITY], 2, 3.4e38),
    ("truncated_normal_f64", &[0.0, 1e306, 1e307, f64::INFINITY], 2, 1.79e308),
    ("truncated_normal_f64", &[0.0, 1.0, f64::NEG_INFINITY, -1e149], 3, -1e151),
    // Only a subnormal quotient can be a tie.
    ("divide", &[5e-324, 2.0], 0, 1e-323),
    ("divide", &[1e-323, 2.0], 0, 1.5e-323),
    ("divide", &[5e-323, 4.0], 0, 5.4e-323),
];

/// A key and a counter, and the arguments.
type Input = ((u64, u64), Arguments);

pub fn inputs(function: &Function, random: &mut Random) -> Vec<Input> {
    let parameters = function.parameters.len();
    let calls = if parameters == 0 { RANDOM_CALLS / 8 } else { RANDOM_CALLS };
    let mut inputs: Vec<_> = (0..calls).map(|_| random_input(function, random)).collect();
    for _ in 0..if parameters == 0 { 0 } else { BISECTIONS } {
        let (start, index) = (random_input(function, random), random.below(parameters));
        let other = random_input(function, random).1[index];
        inputs.extend(across_a_jump(start, index, other, |input| value(function, input)));
    }
    for &(_, numbers, index, other) in CORNERS.iter().filter(|of| of.0 == function.name) {
        let start = (random.key_and_counter(), function.arguments(numbers));
        let other = function.parameters[index].r#type.bits(other);
        inputs.extend(across_a_jump(start, index, other, |input| value(function, input)));
    }
    if function.name == "gamma_f64" {
        // A rejection moves the value less than its shape does, so follow the normal behind it.
        let accepted_normal = |input: Input| {
            let d = f64::from_bits(input.1[0]) - 1.0 / 3.0;
            let x = ((f64::from_bits(value(function, input)) / d).cbrt() - 1.0) * 3.0 * d.sqrt();
            ((x + 13.0) * 1e4) as u64
        };
        for _ in 0..RANDOM_CALLS {
            let start = (random.key_and_counter(), function.arguments(&[1.0, 1.0]));
            inputs.extend(across_a_jump(start, 0, 1e9f64.to_bits(), accepted_normal));
        }
    }
    inputs
}

fn random_input(function: &Function, random: &mut Random) -> Input {
    let (mut arguments, mut numbers) = ([0; 4], Vec::new());
    for (argument, parameter) in arguments.iter_mut().zip(&function.parameters) {
        *argument = random.parameter(parameter.r#type, parameter.range, &numbers);
        numbers.push(parameter.r#type.number(*argument));
    }
    (random.key_and_counter(), arguments)
}

fn value(function: &Function, ((key, counter), arguments): Input) -> u64 {
    (function.library)(key, counter, arguments)
}

/// Two inputs whose arguments at `index` are neighbours, somewhere between `start`'s and `other`.
/// Each halving keeps the half over which `measure` changes more. With no change, there are none.
fn across_a_jump(
    start: Input,
    index: usize,
    other: u64,
    measure: impl Fn(Input) -> u64,
) -> Vec<Input> {
    let with = |argument: u64| {
        let (place, mut arguments) = start;
        arguments[index] = argument;
        (place, arguments)
    };
    let at = |argument: u64| (argument, measure(with(argument)));
    let (mut a, mut b) = (at(start.1[index]), at(other));
    if a.1 == b.1 {
        return Vec::new();
    }
    while a.0.abs_diff(b.0) > 1 {
        let middle = at(a.0.midpoint(b.0));
        let is_in_first_half = a.1.abs_diff(middle.1) > b.1.abs_diff(middle.1);
        *(if is_in_first_half { &mut b } else { &mut a }) = middle;
    }
    vec![with(a.0), with(b.0)]
}
