//! `cargo xtask vectors`: adds the catalogue's new cases to `test-vectors.json`.
//!
//! It only ever adds text, so it cannot rewrite a frozen case.

pub mod cases;
mod slow_paths;

use anyhow::{Context, Result, ensure};
use squares_catalogue::vectors::{Parameter, vectors};
use squares_core::Key;
use xshell::cmd;

use crate::project;
use cases::Described;

const FILE: &str = "test-vectors.json";
const KEY: Key = Key::from_raw(0x548c_9dec_bce6_5297);
/// Every case has its values at these, besides those of its slow paths.
const COUNTERS: [u64; 5] = [0, 1, 2, 1 << 32, u64::MAX];

pub fn run() -> Result<()> {
    let sh = &project::shell()?;
    let committed = cmd!(sh, "git show HEAD:{FILE}").ignore_status().ignore_stderr().read()?;
    let mut text = sh.read_file(FILE)?;
    for case in cases::all()?.iter().filter(|case| vectors().case(case.name).is_none()) {
        ensure!(
            !committed.contains(&heading(case)),
            "{} is frozen, but {FILE} has lost it: restore it from git",
            case.name
        );
        text = appended(&text, case)?;
        println!("adding {}", case.name);
    }
    Ok(sh.write_file(FILE, text)?)
}

/// The file, with a case at the end of its list.
fn appended(text: &str, case: &Described) -> Result<String> {
    let list = if case.law.is_some() { "cases" } else { "row_cases" };
    let start = text.find(&format!("\n  \"{list}\": ["));
    let end = start.and_then(|start| Some(start + text[start..].find("\n  ]")?));
    let (before, after) = text.split_at(end.with_context(|| format!("{FILE} has no `{list}`"))?);
    let comma = if before.ends_with('[') { "" } else { "," };
    Ok(format!("{before}{comma}\n{}{after}", entry(case)?))
}

fn heading(case: &Described) -> String {
    format!("    {{\n      \"name\": {:?},", case.name)
}

fn entry(case: &Described) -> Result<String> {
    let line = |counter: u64, path: &str| {
        let (value, bits) = ((case.text)(KEY, counter), (case.bits)(KEY, counter));
        format!(
            r#"        {{"counter": "{counter}", "value": "{value}", "bits": "{bits:#018x}"{path}}}"#
        )
    };
    let mut lines = Vec::from(COUNTERS.map(|counter| line(counter, "")));
    for (path, counter) in slow_paths::find(case, KEY)? {
        lines.push(line(counter, &format!(r#", "path": "{path}""#)));
    }
    let parameters: Vec<String> = (case.parameters.iter())
        .map(|(name, parameter)| format!("{name:?}: {}", json(parameter)))
        .collect();
    Ok(format!(
        r#"{}
      "distribution": {:?},
      "type": {:?},
      "parameters": {{{}}},
      "key": "{:#018x}",
      "digest": "{:#018x}",
      "values": [
{}
      ]
    }}"#,
        heading(case),
        case.distribution,
        case.r#type,
        parameters.join(", "),
        KEY.get(),
        (case.digest)(KEY),
        lines.join(",\n")
    ))
}

/// A list stays on one line, so that a long one does not bury the rest.
fn json(parameter: &Parameter) -> String {
    match parameter {
        Parameter::Number(number) => format!("{number:?}"),
        Parameter::List(numbers) => format!("{numbers:?}"),
    }
}

#[cfg(test)]
mod tests {
    use squares_catalogue::vectors::Vectors;

    use super::*;

    #[test]
    fn a_new_case_is_read_back_and_leaves_the_others_as_they_were() {
        let before = project::shell().unwrap().read_file(FILE).unwrap();
        for (name, added) in [("normal f64", [1, 0]), ("dirichlet of 4", [0, 1])] {
            let case = cases::all().unwrap().into_iter().find(|case| case.name == name).unwrap();
            let entry = entry(&case).unwrap();
            assert!(before.contains(&entry), "{entry}");

            let after = appended(&before, &case).unwrap();
            let (start, end) = after.rsplit_once(&format!(",\n{entry}")).unwrap();
            assert!(format!("{start}{end}") == before);
            let (read, old): (Vectors, _) = (serde_json::from_str(&after).unwrap(), vectors());
            assert_eq!(read.cases.len(), old.cases.len() + added[0]);
            assert_eq!(read.row_cases.len(), old.row_cases.len() + added[1]);
        }
    }
}
