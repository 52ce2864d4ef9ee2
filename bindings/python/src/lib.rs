//! The private native module of `squares_simd`. Every call of a distribution, of a
//! generator, of `at` or of a lazy array, takes one path:
//!
//! | folder | does |
//! |---|---|
//! | `objects/` | what Python holds: a method, and a source of counters to draw it at |
//! | `arguments/` | reads parameters, `size`, `dtype` and `out` in all of NumPy's forms |
//! | `engine/` | fills memory, a piece at a time, with the samplers that the table names |
//!
//! Each depends only on those below it. All that touches a float runs inside the float guard, and
//! that includes the casts that NumPy makes for us.

mod arguments;
mod engine;
mod objects;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    #[pymodule_export]
    use crate::arguments::{array::asarray, shape::result_shape};
    #[pymodule_export]
    use crate::engine::{backend, scalars::scalar_addresses};
    #[pymodule_export]
    use crate::objects::keys::{key_from_seed, key_from_text, key_jumped};
    #[pymodule_export]
    use crate::objects::weights::{probabilities, weighted};
    #[pymodule_export]
    use crate::objects::{method::Method, selection::Selection, source::Source, stream::Stream};
}
