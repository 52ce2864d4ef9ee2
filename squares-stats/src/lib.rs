//! The streams that the statistical suites read.

mod backend;
mod modes;

use squares_simd::Key;

pub use backend::BACKEND;
use modes::MODES;
pub use modes::{BLOCK, Block};

/// The name of each mode, in the order of their numbers.
pub fn names() -> impl Iterator<Item = &'static str> {
    MODES.into_iter().map(|(name, _)| name)
}

/// The number of the mode with this name.
pub fn find(name: &str) -> Option<usize> {
    names().position(|known| known == name)
}

/// Sets `out` to block `number` of a mode's stream. The TestU01 driver calls this, because a pipe
/// would cost more than making the words does.
#[unsafe(export_name = "squares_stats_fill_block")]
pub extern "C" fn fill_block(mode: usize, seed: u64, number: u64, out: &mut Block) {
    let (_, fill) = MODES[mode];
    fill(seed, Key::from_seed(seed).get(), number * BLOCK as u64, out);
}

// The driver declares its own buffer, which a larger block would overrun.
const _: () = assert!(2 * BLOCK == 1 << 14, "change WORDS in testu01_driver.c too");
