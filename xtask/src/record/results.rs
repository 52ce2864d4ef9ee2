//! The output of `squares-bench compare`, and the model's estimates.

use anyhow::Result;
use serde::{Deserialize, Serialize};

use crate::asm::Estimate;

pub const SQUARES: &str = "Squares";
pub const PLAIN_LOOP: &str = "the paper's loop";

#[derive(Deserialize, Serialize)]
pub struct Results {
    pub cpu: String,
    pub compiler: String,
    pub default_backend: String,
    pub results: Vec<Timing>,
    #[serde(default)]
    pub estimates: Vec<Estimate>,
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
    /// `None` for a peer that did not take part.
    pub fn timing(&self, group: &str, name: &str) -> Option<&Timing> {
        self.results.iter().find(|timing| timing.group == group && timing.name == name)
    }

    pub fn median(&self, group: &str, name: &str) -> Option<f64> {
        self.timing(group, name).map(|timing| timing.median)
    }

    /// One record a line.
    pub fn to_json(&self) -> Result<String> {
        Ok(serde_json::to_string(self)?.replace("{\"", "\n{\"").trim_start().to_owned() + "\n")
    }
}
