//! `SimdSquares` beside `Squares`, and both with the crates that they work with.

mod allocation;
mod new_buffers;
mod saved;
#[path = "../../../squares-core/tests/definition/seeded.rs"]
mod seeded;
mod sequences;
mod threads;
mod with_rand;
