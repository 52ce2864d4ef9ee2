//! Functions and loops in `llvm-objdump`'s output.

pub struct Instruction {
    address: u64,
    pub mnemonic: String,
    pub operands: String,
}

pub struct Function {
    pub name: String,
    instructions: Vec<Instruction>,
}

pub fn parse(listing: &str) -> Vec<Function> {
    let mut functions: Vec<Function> = Vec::new();
    for line in listing.lines() {
        if let Some((_, name)) = line.strip_suffix(">:").and_then(|line| line.split_once(" <")) {
            functions.push(Function { name: name.to_owned(), instructions: Vec::new() });
        } else if let (Some(function), Some(instruction)) =
            (functions.last_mut(), instruction(line))
        {
            function.instructions.push(instruction);
        }
    }
    functions
}

fn instruction(line: &str) -> Option<Instruction> {
    let (address, text) = line.split_once(':')?;
    let text =
        [" <", " # ", "//"].iter().fold(text, |text, note| text.split(note).next().unwrap_or(text));
    let (mnemonic, operands) = text.trim().split_once('\t').unwrap_or((text.trim(), ""));
    Some(Instruction {
        address: u64::from_str_radix(address.trim(), 16).ok()?,
        mnemonic: mnemonic.to_owned(),
        operands: operands.to_owned(),
    })
}

impl Function {
    /// Each stretch that a branch repeats.
    pub fn loops(&self) -> impl Iterator<Item = &[Instruction]> {
        self.instructions.iter().enumerate().filter_map(|(end, branch)| {
            let target = branch.branch_target()?;
            let start = self.instructions[..end].iter().position(|at| at.address == target)?;
            let body = &self.instructions[start..=end];
            // Otherwise it is a jump back to shared code.
            let returns = body.iter().any(|at| at.mnemonic.starts_with("ret"));
            (!returns && self.leads(start, end)).then_some(body)
        })
    }

    /// Whether some path runs from one instruction to another.
    fn leads(&self, from: usize, to: usize) -> bool {
        let (mut seen, mut pending) = (vec![false; self.instructions.len()], vec![from]);
        while let Some(index) = pending.pop() {
            if seen.get_mut(index).is_none_or(|seen| std::mem::replace(seen, true)) {
                continue;
            }
            let at = &self.instructions[index];
            if !matches!(at.mnemonic.as_str(), "jmp" | "b" | "ret" | "retq") {
                pending.push(index + 1);
            }
            let find = |target| self.instructions.iter().position(|at| at.address == target);
            pending.extend(at.branch_target().and_then(find));
        }
        seen[to]
    }
}

impl Instruction {
    fn branch_target(&self) -> Option<u64> {
        let name = self.mnemonic.as_str();
        let is_branch = name == "b"
            || ["j", "b.", "cb", "tbz", "tbnz"].iter().any(|start| name.starts_with(start));
        u64::from_str_radix(self.operands.rsplit_once("0x").filter(|_| is_branch)?.1, 16).ok()
    }

    pub fn is_call(&self) -> bool {
        matches!(self.mnemonic.as_str(), "call" | "callq" | "bl" | "blr")
    }

    pub fn finds_a_set_bit(&self) -> bool {
        ["tzcnt", "bsf", "rbit"]
            .iter()
            .any(|name| self.mnemonic.starts_with(name) || self.operands.trim().starts_with(name))
    }

    pub fn is_vector_multiply(&self) -> bool {
        let name = self.mnemonic.trim_end_matches('2');
        name.starts_with("vpmul")
            || (matches!(name, "umlal" | "umull" | "mla" | "mul") && self.operands.starts_with('v'))
    }

    pub fn is_scalar_multiply(&self) -> bool {
        matches!(self.mnemonic.as_str(), "imulq" | "mulq" | "mulxq")
            || (matches!(self.mnemonic.as_str(), "mul" | "madd" | "umull")
                && self.operands.starts_with('x'))
    }

    /// One that works on a whole register of more than one lane.
    pub fn is_vector_operation(&self) -> bool {
        let kinds = ["ymm", "zmm", ".2d", ".4s", ".8h", ".16b"];
        // Narrowing works on half registers.
        let narrows = matches!(self.mnemonic.as_str(), "vcvtpd2psy" | "vpshufb" | "vshufps");
        narrows
            || self.operands.starts_with('q')
            || kinds.iter().any(|kind| self.operands.contains(kind))
    }

    pub fn is_gather(&self) -> bool {
        self.mnemonic.contains("gather")
    }
}

pub fn text(body: &[Instruction]) -> String {
    body.iter().map(|line| format!("    {:12} {}\n", line.mnemonic, line.operands)).collect()
}
