//! Reading the suites' reports. Both exit with status 0 whatever they find.

use anyhow::{Context, Result, ensure};

/// What a suite made of a stream, with the report's lines that say so.
#[derive(Debug, PartialEq)]
pub enum Verdict {
    Pass,
    /// P-values that a good generator also gives now and then.
    Anomalies(Vec<String>),
    Fail(Vec<String>),
    /// How many tests have not run, and what the others flagged.
    Incomplete(usize, Vec<String>),
}

impl Verdict {
    fn of(findings: Vec<String>, failed: bool) -> Self {
        match (failed, findings.is_empty()) {
            (true, _) => Self::Fail(findings),
            (false, false) => Self::Anomalies(findings),
            (false, true) => Self::Pass,
        }
    }
}

/// A p-value this close to 0 or 1 is a failure, as in the TestU01 paper.
const CLEAR_FAILURE: f64 = 1e-10;

/// TestU01 flags one this close.
const FLAGGED: f64 = 1e-3;

/// Reads the report of each test of a battery, in order, where there is one.
pub fn testu01(reports: &[Option<String>]) -> Result<Verdict> {
    let (mut findings, mut failed) = (Vec::new(), false);
    for (test, report) in
        (1..).zip(reports).filter_map(|(test, report)| Some((test, report.as_ref()?)))
    {
        for (name, p) in p_values(report).with_context(|| format!("test {test}"))? {
            if !(FLAGGED..=1.0 - FLAGGED).contains(&p) {
                failed |= !(CLEAR_FAILURE..=1.0 - CLEAR_FAILURE).contains(&p);
                let p = if p < 0.5 { format!("{p:.1e}") } else { format!("1 - {:.1e}", 1.0 - p) };
                findings.push(format!("test {test}, {name}: p = {p}"));
            }
        }
    }
    Ok(match reports.iter().filter(|report| report.is_none()).count() {
        0 => Verdict::of(findings, failed),
        missing => Verdict::Incomplete(missing, findings),
    })
}

/// The lines that our driver ends a report with.
pub fn p_values(report: &str) -> Result<Vec<(&str, f64)>> {
    let lines = report.lines().filter_map(|line| line.strip_prefix("p-value\t")?.split_once('\t'));
    let found = lines.map(|(name, p)| Ok((name, p.parse()?))).collect::<Result<Vec<_>>>()?;
    ensure!(!found.is_empty(), "the report has no p-value");
    Ok(found)
}

/// Reads the report of a run that was asked to test 2^`log2_bytes` bytes.
pub fn practrand(report: &str, log2_bytes: u32) -> Result<Verdict> {
    let mut length = "";
    let mut findings = Vec::new();
    for line in report.lines() {
        if let Some(rest) = line.strip_prefix("length= ") {
            length = rest.split(" (").next().unwrap_or(rest);
        } else if ["R=", "R>", "R<"].iter().any(|raw| line.contains(raw)) {
            findings.push(format!("at {length}: {}", squeeze(line)));
        }
    }
    let failed = findings.iter().any(|line| line.contains("FAIL"));
    let finished = report.contains(&format!("(2^{log2_bytes} bytes)"));
    ensure!(failed || finished, "PractRand stopped before 2^{log2_bytes} bytes");
    Ok(Verdict::of(findings, failed))
}

fn squeeze(line: &str) -> String {
    line.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn testu01_tells_anomalies_from_failures_and_needs_every_test() {
        let report = |p: &str| Some(format!("Gap test\np-value\tGap\t{p}\n"));
        let with = |p: &str| testu01(&[report("0.5"), report(p)]).unwrap();
        assert_eq!(with("0.002"), Verdict::Pass);
        assert_eq!(with("0.9995"), Verdict::Anomalies(vec!["test 2, Gap: p = 1 - 5.0e-4".into()]));
        assert!(matches!(with("3.1e-4"), Verdict::Anomalies(_)));
        for p in ["0", "1", "4.0e-13", "0.9999999999996", "nan"] {
            assert!(matches!(with(p), Verdict::Fail(_)), "{p}");
        }
        assert_eq!(testu01(&[None, report("0.5")]).unwrap(), Verdict::Incomplete(1, vec![]));
        assert!(testu01(&[Some("HOST = here".into())]).is_err());
    }

    #[test]
    fn practrand_needs_the_full_length_or_a_failure() {
        let head = "length= 1 gigabyte (2^30 bytes), time= 9 seconds\n";
        assert_eq!(practrand(head, 30).unwrap(), Verdict::Pass);
        assert!(practrand(head, 32).is_err());
        let unusual = format!("{head}  Gap-16:A   R=  +5.1  p = 6e-4  unusual\n");
        let expected = vec!["at 1 gigabyte: Gap-16:A R= +5.1 p = 6e-4 unusual".to_owned()];
        assert_eq!(practrand(&unusual, 30).unwrap(), Verdict::Anomalies(expected));
        for raw in ["R=+900", "R>+99999", "R<-99999"] {
            let failure = format!("{head}  BCFN   {raw}  p = 0  FAIL !!!\n");
            assert!(matches!(practrand(&failure, 32).unwrap(), Verdict::Fail(_)), "{raw}");
        }
    }
}
