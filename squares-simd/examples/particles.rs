//! Diffusing particles that end in the same places when the run is stopped, saved and resumed.
//!
//! `cargo run --release --example particles --features serde`

use std::error::Error;

use serde::{Deserialize, Serialize};
use squares_simd::{Bernoulli, Key, Normal, ParameterError, SimdSquares};

const PARTICLES: usize = 10_000;
const STEPS: u32 = 100;

#[derive(Deserialize, PartialEq, Serialize)]
struct Simulation {
    rng: SimdSquares,
    positions: Vec<f32>,
}

impl Simulation {
    fn new() -> Self {
        Self { rng: SimdSquares::new(Key::from_seed(1827)), positions: vec![0.0; PARTICLES] }
    }

    fn run(&mut self, steps: u32) -> Result<(), ParameterError> {
        let (kick, decays) = (Normal::new(0.0, 0.1)?, Bernoulli::new(0.001)?);
        for _ in 0..steps {
            self.positions.retain(|_| !self.rng.draw(&decays));
            let kicks = self.rng.generate(&kick, self.positions.len());
            self.positions.iter_mut().zip(kicks).for_each(|(position, kick)| *position += kick);
        }
        Ok(())
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut unbroken = Simulation::new();
    unbroken.run(STEPS)?;

    let mut stopped = Simulation::new();
    stopped.run(37)?;
    let checkpoint = serde_json::to_string(&stopped)?;
    println!("saved at {}", serde_json::to_string(&stopped.rng)?);

    let mut resumed: Simulation = serde_json::from_str(&checkpoint)?;
    resumed.run(STEPS - 37)?;
    assert!(resumed == unbroken, "the resumed run differs");
    println!("{} particles are left, in the same places either way", resumed.positions.len());
    Ok(())
}
