//! `cargo xtask asm`: what the compiler made of the kernels, and how fast a model runs it.

mod listing;
mod probe;

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};
use xshell::{Shell, cmd};

use crate::project;
use crate::system::System;
use listing::{Function, Instruction};

const MCA: &str = "llvm-mca-22";
const OBJDUMP: &str = "llvm-objdump-22";
const ITERATIONS: u32 = 1000;

struct Architecture {
    target: &'static str,
    /// Each CPU model, with the backends that it can run.
    models: &'static [(&'static str, &'static [&'static Kernel])],
}

struct Kernel {
    backend: &'static str,
    /// The module that its functions are in.
    path: &'static str,
    lanes: usize,
    multiplies_per_round: usize,
}

const SCALAR: Kernel =
    Kernel { backend: "scalar", path: "scalar::fill_run", lanes: 1, multiplies_per_round: 1 };
const AVX2: Kernel =
    Kernel { backend: "avx2", path: "isa::avx2::", lanes: 8, multiplies_per_round: 3 };
const AVX512: Kernel =
    Kernel { backend: "avx512", path: "isa::avx512::", lanes: 16, multiplies_per_round: 2 };
const NEON: Kernel =
    Kernel { backend: "neon", path: "isa::neon::", lanes: 4, multiplies_per_round: 3 };

const ARCHITECTURES: [Architecture; 2] = [
    Architecture {
        target: "x86_64-unknown-linux-gnu",
        models: &[
            ("znver3", &[&SCALAR, &AVX2]),
            ("znver4", &[&SCALAR, &AVX2, &AVX512]),
            ("icelake-server", &[&SCALAR, &AVX2, &AVX512]),
        ],
    },
    Architecture {
        target: "aarch64-unknown-linux-gnu",
        models: &[("neoverse-v2", &[&SCALAR, &NEON])],
    },
];

/// The type, its map, and how many rounds multiply.
const OUTPUTS: [(&str, &str, usize); 4] =
    [("u32", "U32", 3), ("u64", "U64", 4), ("f64", "F64", 4), ("[f32; 2]", "F32Pair", 4)];

/// On a model, one backend must be this many times as fast as another, for `u32` and `u64`.
const GOALS: [(&str, &str, &str, f64); 3] = [
    ("icelake-server", "avx512", "avx2", 1.3),
    ("znver4", "avx512", "avx2", 1.0),
    ("neoverse-v2", "neon", "scalar", 1.0),
];

#[derive(clap::Args)]
pub struct Args {
    /// Print the estimates without the loops
    #[arg(long)]
    brief: bool,
}

/// One hot loop on one model, per output.
#[derive(Deserialize, Serialize)]
pub struct Estimate {
    pub model: String,
    pub backend: String,
    pub output: String,
    pub cycles: f64,
}

pub fn run(args: &Args, system: &System) -> Result<()> {
    let estimates = estimate(system, !args.brief)?;
    println!("\nllvm-mca's estimates, in cycles per output:");
    for row in estimates.chunk_by(|a, b| a.backend == b.backend) {
        let cells: String =
            row.iter().map(|cell| format!("  {} {:.2}", cell.output, cell.cycles)).collect();
        println!("{:15} {:7}{cells}", row[0].model, row[0].backend);
    }
    for (model, faster, slower, goal) in GOALS {
        for output in ["u32", "u64"] {
            let cycles = |backend: &str| {
                (estimates.iter())
                    .find(|cell| {
                        (&*cell.model, &*cell.backend, &*cell.output) == (model, backend, output)
                    })
                    .map_or(f64::NAN, |cell| cell.cycles)
            };
            let ratio = cycles(slower) / cycles(faster);
            println!("{model}, {output}: {faster} is {ratio:.2}x {slower}");
            ensure!(ratio >= goal, "{faster} should be at least {goal}x {slower} on {model}");
        }
    }
    Ok(())
}

/// Checks every vector kernel, and models the plain fills.
pub fn estimate(system: &System, show_loops: bool) -> Result<Vec<Estimate>> {
    let sh = &project::shell()?;
    system.require(sh, &[(MCA, "llvm-22")])?;
    let mut estimates = Vec::new();
    for Architecture { target, models } in ARCHITECTURES {
        let libraries = probe::build(sh, system, target)?;
        let listing =
            cmd!(sh, "{OBJDUMP} --disassemble --demangle --no-show-raw-insn {libraries...}");
        let functions = listing::parse(&listing.ignore_stderr().read()?);

        let mut seen = Vec::new();
        for &(model, kernels) in models {
            for kernel in kernels {
                let is_new = !seen.contains(&kernel.backend);
                seen.push(kernel.backend);
                if is_new && kernel.lanes > 1 {
                    check_all(kernel, &functions)?;
                }
                for (output, map, rounds) in OUTPUTS {
                    let body = plain_fill(kernel, &functions, output, map)?;
                    if is_new && show_loops {
                        println!(
                            "\n{target}, {}, {output}:\n{}",
                            kernel.backend,
                            listing::text(body)
                        );
                    }
                    // The compiler may have unrolled the loop.
                    let blocks = multiplies(kernel, body) / (rounds * kernel.multiplies_per_round);
                    let outputs = (blocks * kernel.lanes) as f64;
                    estimates.push(Estimate {
                        model: model.to_owned(),
                        backend: kernel.backend.to_owned(),
                        output: output.to_owned(),
                        cycles: cycles(sh, target, model, body)? / outputs,
                    });
                }
            }
        }
    }
    Ok(estimates)
}

fn multiplies(kernel: &Kernel, body: &[Instruction]) -> usize {
    let counts = if kernel.lanes == 1 {
        Instruction::is_scalar_multiply
    } else {
        Instruction::is_vector_multiply
    };
    body.iter().filter(|line| counts(line)).count()
}

/// A vector kernel also has a loop for short fills, without the pipeline's bookkeeping.
fn hot_loop(function: &Function) -> Result<&[Instruction]> {
    function
        .loops()
        .max_by_key(|body| body.len())
        .with_context(|| format!("{} has no loop", function.name))
}

fn plain_fill<'a>(
    kernel: &Kernel,
    functions: &'a [Function],
    output: &str,
    map: &str,
) -> Result<&'a [Instruction]> {
    let arguments = match kernel.lanes {
        1 => format!("::<{output}, true, squares_core::distribution::standard::"),
        _ => format!("::Run, squares_simd::vector::fused::standard::{map}>"),
    };
    let function = (functions.iter())
        .find(|function| function.name.contains(kernel.path) && function.name.contains(&arguments))
        .with_context(|| format!("found no {} kernel for {output}", kernel.backend))?;
    hot_loop(function)
}

fn check_all(kernel: &Kernel, functions: &[Function]) -> Result<()> {
    let method_loops = format!("::loops::{}::", kernel.backend);
    let compiled: Vec<&Function> = (functions.iter())
        .filter(|function| {
            let is_listed =
                function.name.contains(kernel.path) && function.name.contains("::compiled::");
            is_listed || function.name.contains(&method_loops)
        })
        .collect();
    for kind in ["::Fused<", "::Step<", &method_loops] {
        let is_found = compiled.iter().any(|function| function.name.contains(kind));
        ensure!(is_found, "found no {} kernels named {kind}", kernel.backend);
    }
    let mut failures = Vec::new();
    for function in &compiled {
        let is_fused = function.name.contains("::Fused<");
        let verdict = if is_fused { check(kernel, function) } else { check_pass(kernel, function) };
        failures.extend(verdict.err().map(|error| format!("{}: {error}", function.name)));
    }
    ensure!(failures.is_empty(), "{}", failures.join("\n"));
    println!("{}: {} kernels compute in vectors and make no calls", kernel.backend, compiled.len());
    Ok(())
}

fn check(kernel: &Kernel, function: &Function) -> Result<()> {
    ensure!(!function.loops().flatten().any(Instruction::is_call), "a loop calls a function");
    let body = hot_loop(function)?;
    ensure!(
        multiplies(kernel, body) >= 3 * kernel.multiplies_per_round
            && !body.iter().any(Instruction::is_scalar_multiply),
        "the loop has lost its vector multiplies:\n{}",
        listing::text(body)
    );
    Ok(())
}

/// A pass is vectorised by the compiler, which one branch or conversion in a method can stop.
fn check_pass(kernel: &Kernel, function: &Function) -> Result<()> {
    for call in function.loops().flatten().filter(|line| line.is_call()) {
        // A short loop over the set bits of some flags may hand those lanes to the definition.
        let visits_flags = |body: &[Instruction]| {
            body.len() < 40
                && body.iter().any(|line| std::ptr::eq(line, call))
                && body.iter().any(Instruction::finds_a_set_bit)
        };
        ensure!(function.loops().any(visits_flags), "a loop calls a function");
    }
    ensure!(!function.loops().flatten().any(Instruction::is_gather), "a loop gathers");
    // NEON has no 64-bit multiply, so there the compiler may rightly keep a hash scalar.
    let may_be_scalar =
        kernel.backend == "neon" && function.loops().flatten().any(Instruction::is_scalar_multiply);
    let is_vector = |body: &[Instruction]| {
        2 * body.iter().filter(|line| line.is_vector_operation()).count() > body.len() / 2
    };
    ensure!(
        may_be_scalar || function.loops().any(is_vector),
        "no loop is vectorised:\n{}",
        listing::text(hot_loop(function)?)
    );
    Ok(())
}

fn cycles(sh: &Shell, target: &str, model: &str, body: &[Instruction]) -> Result<f64> {
    let iterations = ITERATIONS.to_string();
    let report = cmd!(sh, "{MCA} -mtriple={target} -mcpu={model} -iterations={iterations}")
        .stdin(listing::text(body))
        .read()?;
    let total = report.lines().find_map(|line| line.strip_prefix("Total Cycles:"));
    Ok(total.context("llvm-mca gave no total")?.trim().parse::<f64>()? / f64::from(ITERATIONS))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn verdict(multiplies: usize, extra: &str) -> String {
        let body = "  4: \tvpmuludq\t%ymm0, %ymm0, %ymm0\n".repeat(multiplies);
        let listing =
            format!("0000 <kernel>:\n{body}  8: \t{extra}\n  c: \tjne\t0x4 <kernel+0x4>\n");
        check(&AVX2, &listing::parse(&listing)[0])
            .map_or_else(|error| error.to_string(), |()| "ok".into())
    }

    #[test]
    fn a_scalar_pass_or_a_gather_fails_the_check() {
        let passes = |line: &str| {
            let listing = format!("0000 <pass>:\n  4: \t{line}\n  c: \tjne\t0x4 <pass+0x4>\n");
            check_pass(&AVX2, &listing::parse(&listing)[0]).is_ok()
        };
        assert!(passes("vmulpd\t%ymm0, %ymm0, %ymm0"));
        assert!(!passes("vmulsd\t%xmm0, %xmm0, %xmm0"));
        let with_call = "vmulpd\t%ymm0, %ymm0, %ymm0\n  5: \tvaddpd\t%ymm0, %ymm0, %ymm0\n  6: \tcallq\t*(%rip)";
        assert!(!passes(with_call) && passes(&format!("{with_call}\n  8: \ttzcntl\t%eax, %eax")));
        assert!(!passes("vgatherqpd\t%ymm0, (%rax,%ymm1), %ymm2"));
    }

    #[test]
    fn a_call_or_a_lost_multiply_fails_the_check() {
        assert_eq!(verdict(9, "nop"), "ok");
        assert!(verdict(9, "callq\t*(%rip)").contains("calls a function"));
        assert!(verdict(8, "nop").contains("lost its vector multiplies"));
        assert!(verdict(9, "imulq\t%rax, %rax").contains("lost its vector multiplies"));
        assert!(verdict(9, "retq").contains("no loop"));
    }
}
