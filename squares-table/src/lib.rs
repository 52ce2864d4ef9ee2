//! One row for each distribution. The rows drive the C functions, Python's native dispatch and
//! `squares stream --dist`, and the declarations in every other language are written from them.
//!
//! [`rows!`] hands them to a macro, and [`ROWS`] has them as data. This crate is published only
//! because the command needs it. Its users pin its exact version, and it promises no stable API.

#![no_std]
#![forbid(unsafe_code)]

mod data;
mod python_rows;
mod rows;

pub use data::{Constructors, Method, MethodParameter, PYTHON_ROWS, Parameter, ROWS, Row};
