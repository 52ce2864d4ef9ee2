//! A stochastic epidemic on a grid, with counts drawn for each cell. It has one result for any tiling
//! and any number of threads, because a cell's counter is its place in the grid.
//!
//! `cargo run --release --example epidemic --features rayon`

use std::error::Error;

use rayon::prelude::*;
use squares_simd::{Backend, Binomial, Key, ParameterError, Poisson};

const SIDE: usize = 96;
const DAYS: u64 = 60;
const INFECTIONS_PER_CASE: f64 = 0.6;
const RECOVERY: f64 = 0.2;

/// The susceptible and the infected people of one cell.
type Cell = [u64; 2];

/// The chance that a susceptible person is infected today, by the cell or its four neighbours.
fn risk(grid: &[Cell], people: &[u64], cell: usize) -> f64 {
    let (row, column) = (cell / SIDE, cell % SIDE);
    let near = [(0, 0), (0, 1), (1, 0), (0, SIDE - 1), (SIDE - 1, 0)]
        .map(|(down, right)| (row + down) % SIDE * SIDE + (column + right) % SIDE);
    let infected: u64 = near.iter().map(|&cell| grid[cell][1]).sum();
    INFECTIONS_PER_CASE * infected as f64
        / near.iter().map(|&cell| people[cell]).sum::<u64>() as f64
}

/// One day of the cells of one tile.
fn advance(
    grid: &[Cell],
    people: &[u64],
    tile: &[u64],
    [infections, recoveries]: [Key; 2],
) -> Result<Vec<Cell>, ParameterError> {
    let cells = || tile.iter().map(|&cell| cell as usize);
    let (susceptible, infected): (Vec<u64>, Vec<u64>) =
        cells().map(|c| (grid[c][0], grid[c][1])).unzip();
    let risks: Vec<f64> = cells().map(|cell| risk(grid, people, cell)).collect();

    let (backend, mut ill, mut well) =
        (Backend::detect(), vec![0; tile.len()], vec![0; tile.len()]);
    backend.fill_each_at(&Binomial::each(&susceptible, &risks)?, infections, tile, &mut ill);
    backend.fill_each_at(&Binomial::each(&infected, RECOVERY)?, recoveries, tile, &mut well);
    Ok((0..tile.len()).map(|i| [susceptible[i] - ill[i], infected[i] + ill[i] - well[i]]).collect())
}

fn run(root: Key, (height, width): (usize, usize)) -> Result<Vec<Cell>, ParameterError> {
    let people =
        Backend::detect().generate(&Poisson::new(500.0)?, root.named("people"), 0, SIDE * SIDE);
    let mut grid: Vec<Cell> = people.iter().map(|&count| [count, 0]).collect();
    let centre = SIDE * SIDE / 2 + SIDE / 2;
    grid[centre] = [people[centre] - 20, 20];

    let mut tiles = vec![Vec::new(); SIDE.div_ceil(height) * SIDE.div_ceil(width)];
    for cell in 0..SIDE * SIDE {
        tiles[cell / SIDE / height * SIDE.div_ceil(width) + cell % SIDE / width].push(cell as u64);
    }
    for day in 0..DAYS {
        let keys = ["infections", "recoveries"].map(|purpose| root.named(purpose).child(day));
        let next: Result<Vec<Vec<Cell>>, ParameterError> =
            tiles.par_iter().map(|tile| advance(&grid, &people, tile, keys)).collect();
        for (&cell, counts) in tiles.iter().flatten().zip(next?.into_iter().flatten()) {
            grid[cell as usize] = counts;
        }
    }
    Ok(grid)
}

fn main() -> Result<(), Box<dyn Error>> {
    let root = Key::from_seed(1927);
    let whole = run(root, (SIDE, SIDE))?;
    let infected: u64 = whole.iter().map(|[_, infected]| infected).sum();
    println!("{infected} people are infected on day {DAYS}");
    assert!(infected > 10_000, "the epidemic has not spread");

    for (threads, tile) in [(1, (1, SIDE)), (2, (32, 32)), (3, (7, 13)), (8, (SIDE, 1))] {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build()?;
        assert!(pool.install(|| run(root, tile))? == whole, "{threads} threads, tiles of {tile:?}");
    }
    println!("every cell is the same for five tilings, on 1 to 8 threads");
    Ok(())
}
