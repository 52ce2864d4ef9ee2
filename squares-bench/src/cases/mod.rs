//! What `compare` times. Squares comes first in each group.

mod access;
mod distributions;
mod each;
mod group;
mod new_arrays;
mod rows;
mod sizes;
mod standard;

use std::path::Path;

use anyhow::Result;

use crate::peers::mkl::Mkl;
pub use group::Case;

pub fn all(mkl: Option<&Path>) -> Result<Vec<Case>> {
    crate::peers::check()?;
    let mkl = mkl.map(Mkl::load).transpose()?;
    let mut cases = Vec::new();
    standard::add(&mut cases, mkl)?;
    distributions::add(&mut cases, mkl)?;
    each::add(&mut cases, mkl)?;
    rows::add(&mut cases, mkl)?;
    new_arrays::add(&mut cases);
    access::add(&mut cases)?;
    sizes::add(&mut cases);
    Ok(cases)
}
