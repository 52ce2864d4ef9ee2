//! What the Python package holds and calls.

mod draw;
mod draw_rows;
pub mod keys;
pub mod method;
pub mod selection;
mod shuffles;
pub mod source;
pub mod stream;
pub mod weights;
