//! Langevin dynamics in a harmonic well, with one result after a restart, on any number of threads
//! and with the particles in any order.
//!
//! The recipe: a root key from the seed, a name for each purpose, a child for each step, and the
//! particle's id as the counter.
//!
//! `cargo run --release --example langevin --features rayon,serde`

use std::error::Error;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use squares_simd::{Backend, Distribution, Key, Normal, ParameterError, Permutation};

const PARTICLES: u64 = 50_000;
const STEPS: u64 = 200;
const TEMPERATURE: f64 = 1.5;
const TIME_STEP: f64 = 0.1;
/// The share of a velocity that friction leaves after one step.
const DAMPING: f64 = 0.9;

#[derive(Clone, Deserialize, PartialEq, Serialize)]
struct Particle {
    id: u64,
    position: f64,
    velocity: f64,
}

/// There is no generator to save: the root and the step say which values come next.
#[derive(Clone, Deserialize, Serialize)]
struct Simulation {
    root: Key,
    step: u64,
    particles: Vec<Particle>,
}

impl Simulation {
    fn new(seed: u64) -> Result<Self, ParameterError> {
        let root = Key::from_seed(seed);
        let (spread, key) = (Normal::new(0.0, 3.0)?, root.named("positions"));
        let particle = |id: u64| Particle { id, position: spread.at(key, id), velocity: 0.0 };
        Ok(Self { root, step: 0, particles: (0..PARTICLES).map(particle).collect() })
    }

    /// Leimkuhler and Matthews' BAOAB steps, for unit masses and springs.
    fn run_to(&mut self, last_step: u64) -> Result<(), ParameterError> {
        let kick = Normal::new(0.0, (TEMPERATURE * (1.0 - DAMPING * DAMPING)).sqrt())?;
        while self.step < last_step {
            let key = self.root.named("kicks").child(self.step);
            let share = self.particles.len().div_ceil(rayon::current_num_threads());
            self.particles.par_chunks_mut(share).for_each(|particles| {
                let ids: Vec<u64> = particles.iter().map(|particle| particle.id).collect();
                let mut kicks = vec![0.0; ids.len()];
                Backend::detect().fill_at(&kick, key, &ids, &mut kicks);
                for (Particle { position, velocity, .. }, kick) in particles.iter_mut().zip(kicks) {
                    *velocity -= 0.5 * TIME_STEP * *position;
                    *position += 0.5 * TIME_STEP * *velocity;
                    *velocity = DAMPING * *velocity + kick;
                    *position += 0.5 * TIME_STEP * *velocity;
                    *velocity -= 0.5 * TIME_STEP * *position;
                }
            });
            self.step += 1;
        }
        Ok(())
    }

    fn finish(mut self, threads: usize) -> Result<Vec<Particle>, Box<dyn Error>> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build()?;
        pool.install(|| self.run_to(STEPS))?;
        self.particles.sort_by_key(|particle| particle.id);
        Ok(self.particles)
    }
}

fn mean(particles: &[Particle], of: impl Fn(&Particle) -> f64) -> f64 {
    particles.iter().map(of).sum::<f64>() / particles.len() as f64
}

fn main() -> Result<(), Box<dyn Error>> {
    let start = Simulation::new(2026)?;
    let end = start.clone().finish(1)?;
    let temperatures = [mean(&end, |p| p.velocity.powi(2)), mean(&end, |p| p.position.powi(2))];
    println!("the temperature, from the velocities and from the positions: {temperatures:.3?}");
    assert!(temperatures.iter().all(|found| (found / TEMPERATURE - 1.0).abs() < 0.025));

    // The first kicks owe nothing to the positions, or this covariance would be 1.6.
    let mut kicked = start.clone();
    kicked.run_to(1)?;
    let pull = 0.5 * TIME_STEP * (1.0 + DAMPING);
    let was_at = |p: &Particle| start.particles[p.id as usize].position;
    assert!(mean(&kicked.particles, |p| was_at(p) * (p.velocity + pull * was_at(p))).abs() < 0.03);

    assert!(start.clone().finish(5)? == end, "the result depends on the threads");

    let mut stopped = start.clone();
    stopped.run_to(77)?;
    let resumed: Simulation = serde_json::from_str(&serde_json::to_string(&stopped)?)?;
    assert!(resumed.finish(2)? == end, "the resumed run differs");

    let (mut shuffled, order) = (start.clone(), Permutation::new(PARTICLES)?);
    shuffled.particles.sort_by_cached_key(|p| order.at(start.root.named("order"), p.id));
    assert!(shuffled.finish(3)? == end, "the result depends on the particles' order");
    println!("the same on other threads, after a restart and in another order");
    Ok(())
}
