//! No exported function does floating-point arithmetic outside the guard.
//!
//! The guard is formally undefined, so this reads what the compiler made of it, for x86-64:
//! - no function that an export reaches, short of the guard's `apart`, has such an instruction;
//! - every path to a call of `apart` reads the control register, and so does every path from it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use xshell::{Shell, cmd};

const GUARDED: &str = "squares_float_guard::apart";

struct Instruction {
    address: u64,
    mnemonic: String,
    /// The address that it jumps to, calls or mentions, through the table of offsets if need be.
    target: Option<u64>,
}

struct Function {
    name: String,
    code: Vec<Instruction>,
}

/// By their addresses.
type Functions = BTreeMap<u64, Function>;

pub fn check(sh: &Shell, library: &Path) -> Result<()> {
    if !cfg!(target_arch = "x86_64") {
        println!("the floating-point guard's machine code is checked only on x86-64");
        return Ok(());
    }
    let listing =
        cmd!(sh, "objdump --disassemble --demangle --no-show-raw-insn {library}").read()?;
    let functions = parse(&listing, &cmd!(sh, "objdump --dynamic-reloc {library}").read()?);
    let exports = cmd!(sh, "nm --dynamic --defined-only {library}").read()?;
    let exports = exports.lines().filter_map(|line| hex(line.split(' ').next()?)).collect();
    println!("{} calls of the guard keep their arithmetic inside it", judge(&functions, exports)?);
    Ok(())
}

fn hex(text: &str) -> Option<u64> {
    u64::from_str_radix(text.trim(), 16).ok()
}

fn parse(listing: &str, relocations: &str) -> Functions {
    let slots: BTreeMap<u64, u64> = (relocations.lines())
        .filter_map(|line| {
            Some((hex(line.split(' ').next()?)?, hex(line.split_once("*ABS*+0x")?.1)?))
        })
        .collect();
    let instruction = |line: &str| {
        let (address, text) = line.split_once(":\t")?;
        let target = text.split_once(" <").and_then(|(start, _)| hex(start.rsplit(' ').next()?));
        Some(Instruction {
            address: hex(address)?,
            mnemonic: text.split(' ').next()?.to_owned(),
            target: target.map(|target| *slots.get(&target).unwrap_or(&target)),
        })
    };
    let function = |block: &str| {
        let (address, name) = block.lines().next()?.strip_suffix(">:")?.split_once(" <")?;
        let code = block.lines().filter_map(instruction).collect();
        Some((hex(address)?, Function { name: name.to_owned(), code }))
    };
    listing.split("\n\n").filter_map(function).collect()
}

/// Returns how many calls of the guard there are.
fn judge(functions: &Functions, mut waiting: Vec<u64>) -> Result<usize> {
    let is_guarded = |instruction: &Instruction| {
        let callee = instruction.target.and_then(|target| functions.get(&target));
        callee.is_some_and(|callee| callee.name.starts_with(GUARDED))
    };
    let (mut seen, mut calls) = (BTreeSet::new(), 0);
    while let Some(address) = waiting.pop() {
        if !seen.insert(address) {
            continue;
        }
        let Function { name, code } = functions.get(&address).context("an export has no code")?;
        let early = before_a_read(code, 0).any(is_guarded);
        ensure!(!early, "{name} calls the guarded code before it reads the caller's environment");
        for (index, instruction) in code.iter().enumerate() {
            let Instruction { mnemonic, target, .. } = instruction;
            if is_arithmetic(mnemonic) {
                bail!("{name} has `{mnemonic}` outside the floating-point guard");
            } else if is_guarded(instruction) {
                let late =
                    mnemonic != "call" || before_a_read(code, index).any(|it| it.mnemonic == "ret");
                ensure!(!late, "{name} returns without putting back the caller's environment");
                calls += 1;
            } else {
                waiting.extend(target.filter(|target| functions.contains_key(target)));
            }
        }
    }
    ensure!(calls > 0, "nothing calls {GUARDED}: has it been renamed, or stripped?");
    Ok(calls)
}

/// The instructions that can run from `start` on, with no read of the control register between.
fn before_a_read(code: &[Instruction], start: usize) -> impl Iterator<Item = &Instruction> {
    let (mut reached, mut waiting) = (BTreeSet::new(), vec![start]);
    while let Some(index) = waiting.pop() {
        let Some(Instruction { mnemonic, target, .. }) = code.get(index) else { continue };
        if mnemonic.ends_with("stmxcsr") || !reached.insert(index) {
            continue;
        }
        if mnemonic.starts_with('j') {
            waiting.extend(code.iter().position(|other| Some(other.address) == *target));
        }
        if !["jmp", "ret", "ud2"].contains(&mnemonic.as_str()) {
            waiting.push(index + 1);
        }
    }
    reached.into_iter().map(|index| &code[index])
}

/// Whether it can round, trap or raise a flag. An unknown one on floats is taken to.
fn is_arithmetic(mnemonic: &str) -> bool {
    const MOVES: [&str; 11] = [
        "mov",
        "and",
        "or",
        "xor",
        "shuf",
        "unpck",
        "blend",
        "broadcast",
        "insert",
        "extract",
        "p",
    ];
    let name = mnemonic.strip_prefix('v').unwrap_or(mnemonic);
    let is_on_floats = ["ss", "sd", "ps", "pd"].iter().any(|end| name.ends_with(end));
    let moves = MOVES.iter().any(|start| name.starts_with(start));
    name.starts_with("cvt") || (name.starts_with('f') && name != "fs") || (is_on_floats && !moves)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn judged(export: &[&str]) -> Result<usize> {
        let code: String =
            (10..).zip(export).map(|(at, text)| format!("\n {at}:\t{text}")).collect();
        let listing = format!(
            "10 <export>:{code}\n\n50 <{GUARDED}>:\n 50:\tmulsd %xmm0,%xmm1\n\n\
             60 <helper>:\n 60:\tvcvtsi2sd %rax,%xmm0,%xmm0"
        );
        judge(&parse(&listing, "90 R_X86_64_RELATIVE  *ABS*+0x60"), vec![0x10])
    }

    #[test]
    fn only_arithmetic_between_the_reads_passes() {
        let (read, call) = ("stmxcsr (%rax)", "call 50 <apart>");
        assert_eq!(judged(&["movsd %xmm0,(%rsp)", read, call, read, "ret"]).unwrap(), 1);
        for (fault, export) in [
            ("`ucomisd`", &["ucomisd %xmm0,%xmm1", read, call, read, "ret"][..]),
            ("helper has", &[read, call, read, "call *0x7(%rip) # 90 <slot>", "ret"]),
            ("before it reads", &["je 12 <export>", read, call, read, "ret"]),
            ("putting back", &[read, call, "jne 14 <export>", read, "ret"]),
            ("putting back", &[read, "jmp 50 <apart>"]),
            ("nothing calls", &["ret"]),
        ] {
            assert!(judged(export).unwrap_err().to_string().contains(fault), "{fault}");
        }
    }
}
