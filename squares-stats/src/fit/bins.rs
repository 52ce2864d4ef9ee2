//! A histogram's bins. The outer two take everything beyond.

pub const BINS: usize = 4096;

/// How the bins are spaced.
#[derive(Clone, Copy)]
pub enum Scale {
    /// Evenly, between two ends.
    Linear(f64, f64),
    /// Evenly in the floats' bits.
    Logarithmic(f64, f64),
    /// So from this distance above 0 up to a half, and from there to this distance below 1.
    BothEnds(f64, f64),
    /// Evenly near a centre, and then in the bits of the distance from it, up to this distance.
    BothTails(f64, f64),
}

impl Scale {
    /// For whole numbers, with every edge halfway between two.
    pub fn whole(first: f64, count: f64) -> Self {
        Self::Linear(first - 0.5, first - 0.5 + (count / BINS as f64).ceil() * BINS as f64)
    }

    /// Adds up to a batch of bins for these numbers.
    pub fn sort(self, numbers: &[f64], bins: &mut Vec<u16>) {
        let (low, high) = self.ends();
        let per_bin = BINS as f64 / (high - low);
        let bin = |place: f64| (((place - low) * per_bin) as u16).min(BINS as u16 - 1);
        bins.clear();
        bins.extend(numbers.iter().map(|&x| bin(self.place(x))));
    }

    /// Where a bin starts.
    pub fn edge(self, bin: usize) -> f64 {
        let (low, high) = self.ends();
        let place = low + bin as f64 / BINS as f64 * (high - low);
        let from_bits = |bits: f64| f64::from_bits(bits as u64);
        match self {
            Self::Linear(..) => place,
            Self::Logarithmic(..) => from_bits(place),
            Self::BothEnds(..) if place <= bits(0.5) => from_bits(place),
            Self::BothEnds(..) => 1.0 - from_bits(2.0 * bits(0.5) - place),
            Self::BothTails(centre, _) => {
                centre + (from_bits(place.abs() + bits(1.0)) - 1.0).copysign(place)
            }
        }
    }

    #[inline]
    fn place(self, x: f64) -> f64 {
        match self {
            Self::Linear(..) => x,
            Self::Logarithmic(..) => bits(x),
            Self::BothEnds(..) if x <= 0.5 => bits(x),
            Self::BothEnds(..) => 2.0 * bits(0.5) - bits(1.0 - x),
            Self::BothTails(centre, _) => {
                (bits((x - centre).abs() + 1.0) - bits(1.0)).copysign(x - centre)
            }
        }
    }

    fn ends(self) -> (f64, f64) {
        // Below this, floats grow coarse.
        let least = |x: f64| x.max(f64::MIN_POSITIVE);
        match self {
            Self::Linear(low, high) => (low, high),
            Self::Logarithmic(low, high) => (bits(least(low)), bits(high.min(f64::MAX))),
            Self::BothEnds(low, gap) => (bits(least(low)), self.place(1.0 - gap)),
            Self::BothTails(centre, reach) => {
                let last = self.place(centre + reach.min(f64::MAX));
                (-last, last)
            }
        }
    }
}

#[inline]
fn bits(x: f64) -> f64 {
    x.to_bits() as i64 as f64
}
