//! The C declarations of the items that the library's source writes out, with their comments.
//!
//! It reads what rustfmt leaves: an item starts its line with `pub`. One that it misses is exported
//! but not declared, which `symbols.rs` finds.

use anyhow::{Context, Result};
use xshell::Shell;

use super::table::c_type;

pub fn declarations(sh: &Shell, module: &str) -> Result<String> {
    let source = sh.read_file(format!("bindings/c/src/{module}.rs"))?;
    let (mut text, mut comment, mut rest) = (String::new(), String::new(), source.as_str());
    while let Some((line, after)) = rest.split_once('\n') {
        if let Some(doc) = line.strip_prefix("///") {
            comment += &format!("{}//{doc}\n", if comment.is_empty() { "\n" } else { "" });
        } else if line.starts_with("pub ") {
            text += &std::mem::take(&mut comment);
            text += &item(line, rest).with_context(|| format!("cannot declare `{line}` in C"))?;
        } else if !line.starts_with("#[") {
            comment.clear();
        }
        rest = after;
    }
    Ok(text)
}

/// `whole` starts with `line`, and goes on to the end of the file.
fn item(line: &str, whole: &str) -> Option<String> {
    let words: Vec<_> = line.split([' ', ':', ';', '(']).filter(|word| !word.is_empty()).collect();
    Some(match words[1..] {
        ["const", name, _, "=", value] => format!("#define {name} {value}\n"),
        ["type", name, "=", of] => format!("typedef {} {};\n", c_type(of), c_type(name)),
        ["struct", name, "{"] => {
            let lines = whole.lines().skip(1).take_while(|&line| line != "}");
            let fields: Option<String> = lines.map(field).collect();
            format!("typedef struct {0} {{\n{1}}} {0};\n", c_type(name), fields?)
        }
        ["struct", name, ..] => format!("typedef struct {0} {0};\n", c_type(name)),
        _ => function(whole.split_once("extern \"C\" fn ")?.1.split_once('{')?.0)?,
    })
}

fn field(line: &str) -> Option<String> {
    if let Some(doc) = line.trim().strip_prefix("///") {
        return Some(format!("  //{doc}\n"));
    }
    let (name, rust) = line.trim().strip_prefix("pub ")?.strip_suffix(',')?.split_once(": ")?;
    Some(format!("  {};\n", declarator(rust, name)))
}

fn function(signature: &str) -> Option<String> {
    let (name, rest) = signature.split_once('(')?;
    let (arguments, result) = rest.split_once(')')?;
    let arguments = arguments.split(',').filter_map(|argument| argument.trim().split_once(": "));
    let arguments: Vec<_> = arguments.map(|(name, rust)| declarator(rust, name)).collect();
    let arguments = if arguments.is_empty() { "void".to_owned() } else { arguments.join(", ") };
    let result = result.trim().strip_prefix("-> ").unwrap_or("void");
    Some(format!("{};\n", declarator(result, &format!("{name}({arguments})"))))
}

/// Declares `name` in C, with a Rust type.
fn declarator(rust: &str, name: &str) -> String {
    if let Some(target) = rust.strip_prefix("*mut ") {
        declarator(target, &format!("*{name}"))
    } else if let Some(target) = rust.strip_prefix("*const ") {
        format!("const {}", declarator(target, &format!("*{name}")))
    } else if let Some((element, len)) = rust.trim_matches(['[', ']']).split_once("; ") {
        declarator(element, &format!("({name})[{len}]"))
    } else {
        format!("{} {name}", c_type(rust))
    }
}
