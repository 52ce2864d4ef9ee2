//! Arguments and values, which pass between this task and C as their bits.

use anyhow::Result;

/// The parameters of one call. Those that its function lacks are zero.
pub type Arguments = [u64; 4];

#[derive(Clone, Copy, PartialEq)]
pub enum Type {
    Integer,
    F32,
    F64,
}

impl Type {
    /// The nearest number of this type.
    pub fn bits(self, number: f64) -> u64 {
        match self {
            Self::Integer => number as u64,
            Self::F32 => (number as f32).to_bits().into(),
            Self::F64 => number.to_bits(),
        }
    }

    pub fn number(self, bits: u64) -> f64 {
        match self {
            Self::Integer => bits as f64,
            Self::F32 => f32::from_bits(bits as u32).into(),
            Self::F64 => f64::from_bits(bits),
        }
    }

    pub fn parse(self, text: &str) -> Result<u64> {
        Ok(match self {
            Self::Integer => text.parse::<i128>()? as u64,
            Self::F32 => text.parse::<f32>()?.to_bits().into(),
            Self::F64 => text.parse::<f64>()?.to_bits(),
        })
    }

    /// What a bad parameter gives.
    pub fn refusal(self) -> u64 {
        if self == Self::Integer { u64::MAX } else { self.bits(f64::NAN) }
    }

    /// Any NaN equals any other.
    pub fn are_equal(self, a: u64, b: u64) -> bool {
        a == b || (self.number(a).is_nan() && self.number(b).is_nan())
    }

    /// Whether the header promises its values for this parameter where subnormals are flushed.
    pub fn is_moderate(self, bits: u64) -> bool {
        let size = self.number(bits).abs();
        let sizes = if self == Self::F32 { 1e-20..=1e20 } else { 1e-100..=1e100 };
        size == 0.0 || !size.is_finite() || sizes.contains(&size)
    }

    /// Whether the header allows this value to become zero where subnormals are flushed.
    pub fn may_vanish(self, bits: u64) -> bool {
        let least = if self == Self::F32 { f32::MIN_POSITIVE.into() } else { 1e-200 };
        self != Self::Integer && self.number(bits).abs() < least
    }

    pub fn literal_in_c(self, bits: u64) -> String {
        match self {
            Self::Integer => format!("{bits}u"),
            Self::F32 => format!("{:e}f", f32::from_bits(bits as u32)),
            Self::F64 => format!("{:e}", f64::from_bits(bits)),
        }
    }

    pub fn number_in_c(self, bits: &str) -> String {
        match self {
            Self::Integer => bits.to_owned(),
            Self::F32 => format!("sqi_from_bits_f32((sqi_u32){bits})"),
            Self::F64 => format!("sqi_from_bits({bits})"),
        }
    }

    pub fn bits_in_c(self, number: &str) -> String {
        match self {
            Self::Integer => format!("(sqi_u64){number}"),
            Self::F32 => format!("sqi_bits_f32({number})"),
            Self::F64 => format!("sqi_bits({number})"),
        }
    }
}
