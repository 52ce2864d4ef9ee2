//! One CPU's record: the output of `squares-bench compare`.

use anyhow::Result;
use serde::{Deserialize, Serialize};

pub const SQUARES: &str = "Squares";
pub const PLAIN_LOOP: &str = "the paper's loop";

#[derive(Deserialize, Serialize)]
pub struct Results {
    pub cpu: String,
    /// The name that the docs give it. Virtual machines report one `cpu` for several generations.
    pub title: String,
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
    /// The name of its files.
    pub fn slug(&self) -> String {
        let name = format!("{} {}", self.title, self.default_backend).to_lowercase();
        let words = name.split(|c: char| !c.is_ascii_alphanumeric());
        words.filter(|word| !word.is_empty()).collect::<Vec<&str>>().join("-")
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
