//! Reading the suites' reports. Both exit with status 0 whatever they find.

use anyhow::{Result, bail, ensure};

/// What a suite made of a stream, with the report's lines that say so.
#[derive(Debug, PartialEq)]
pub enum Verdict {
    Pass,
    /// P-values that a good generator also gives now and then.
    Anomalies(Vec<String>),
    Fail(Vec<String>),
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

pub fn testu01(report: &str) -> Result<Verdict> {
    let Some((_, summary)) = report.rsplit_once("Summary results of") else {
        bail!("TestU01 stopped before its summary");
    };
    if summary.contains("All tests were passed") {
        return Ok(Verdict::Pass);
    }
    let findings: Vec<String> = (summary.lines())
        .skip_while(|line| !line.contains("-----"))
        .skip(1)
        .take_while(|line| !line.contains("-----"))
        .map(squeeze)
        .collect();
    ensure!(!findings.is_empty(), "TestU01's summary has no verdict");
    // A line ends in p, in `1 - p`, or in `eps` or `eps1` for a p too small to print.
    let failed = findings.iter().any(|line| {
        let p = line.rsplit(' ').next().and_then(|p| p.parse::<f64>().ok());
        p.is_none_or(|p| p.abs() < CLEAR_FAILURE)
    });
    Ok(Verdict::of(findings, failed))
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

    fn summary(rows: &str) -> String {
        format!("= Summary results of Crush =\n Test p-value\n ------\n{rows}\n ------\n")
    }

    #[test]
    fn testu01_tells_anomalies_from_failures() {
        let pass = "Summary results of Crush\n All tests were passed";
        assert_eq!(testu01(pass).unwrap(), Verdict::Pass);
        for p in ["3.1e-4", "0.9995", "1 -  2.2e-5"] {
            let verdict = testu01(&summary(&format!(" 3  Gap   {p}"))).unwrap();
            assert!(matches!(verdict, Verdict::Anomalies(_)), "{p}");
        }
        for p in ["eps", "1 - eps1", "4.0e-13", "1 - 4.0e-13"] {
            let verdict = testu01(&summary(&format!(" 3  Gap   {p}"))).unwrap();
            assert!(matches!(verdict, Verdict::Fail(_)), "{p}");
        }
        assert!(testu01("HOST = here").is_err());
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
