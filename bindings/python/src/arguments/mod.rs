//! Reading arguments, in all the forms that NumPy takes.

pub mod array;
pub mod ids;
pub mod parameter;
pub mod shape;
