//! The C library. `include/squares.h` is its manual, and gives the contract of every function:
//! a pointer is null, misaligned, or valid for its length.

// The comments are written for the header, which states that contract once.
#![allow(clippy::missing_safety_doc, missing_docs)]

mod backend;
mod distributions;
mod fill;
mod keys;
mod one_value;
mod permutation;
mod pointers;
mod rows;
mod sphere;
mod status;
mod weighted;
mod words;
