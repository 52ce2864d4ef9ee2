//! One CPU's record: the output of `squares-bench compare`.

use anyhow::Result;
use serde::{Deserialize, Serialize};

pub const SQUARES: &str = "Squares";
pub const PLAIN_LOOP: &str = "the paper's loop";

#[derive(Deserialize, Serialize)]
pub struct Results {
    pub cpu: String,
    /// What the CPU's own name does not say, such as its generation.
    #[serde(default)]
    pub note: String,
    pub compiler: String,
    pub default_backend: String,
    pub rounds: u32,
    pub results: Vec<Timing>,
}

/// Nanoseconds per value.
#[derive(Deserialize, Serialize)]
pub struct Timing {
    pub group: String,
    pub name: String,
    pub lower_quartile: f64,
    pub median: f64,
    pub upper_quartile: f64,
}

impl Timing {
    /// The width of the middle half of the samples, in percent of the median.
    pub fn spread(&self) -> f64 {
        100.0 * (self.upper_quartile - self.lower_quartile) / self.median
    }
}

impl Results {
    /// The name of its files. Virtual machines give CPUs of different generations one name, so the
    /// backend is part of it.
    pub fn slug(&self) -> String {
        let name = self.cpu.to_lowercase().replace("(r)", "").replace("(tm)", "");
        let words = name.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
        let kept = words.filter(|word| !["", "cpu", "processor", "x86_64"].contains(word));
        kept.chain([self.default_backend.as_str()]).collect::<Vec<&str>>().join("-")
    }

    pub fn title(&self) -> String {
        if self.note.is_empty() { self.cpu.clone() } else { self.note.clone() }
    }

    /// `None` for a peer that did not take part.
    pub fn timing(&self, group: &str, name: &str) -> Option<&Timing> {
        self.results.iter().find(|timing| timing.group == group && timing.name == name)
    }

    pub fn median(&self, group: &str, name: &str) -> Option<f64> {
        self.timing(group, name).map(|timing| timing.median)
    }

    /// One timing a line.
    pub fn to_json(&self) -> Result<String> {
        Ok(serde_json::to_string(self)?.replace("{\"", "\n{\"").trim_start().to_owned() + "\n")
    }
}
