//! A call of a method that gives a row for each counter, from its arguments to its result.
//!
//! As in NumPy, `size` is the result's shape without its last axis. A bad parameter loses nothing,
//! in the same way as for an elementwise method.

use bytemuck::cast_slice;
use numpy::PyUntypedArrayMethods;
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;

use super::draw::{Call, Origin};
use super::method::{RowLaw, Values};
use crate::arguments::array::Output;
use crate::arguments::parameter::read;
use crate::arguments::shape::{broadcast, shape_of};
use crate::engine::chosen_backend;
use crate::engine::element::Element;
use crate::engine::fill::Role;
use crate::engine::operand::{Array, Operand, Shape};
use crate::engine::parts::in_parts_of_rows;
use crate::engine::refusal::Stop;
use crate::engine::rows::{Law, RowFill, Table};
use crate::engine::walk::Layout;

/// Directions are in space.
const SPHERE_WIDTH: usize = 3;

/// A call's parameters. What a law does not have is 0 or empty.
struct Arguments {
    /// `n`, or `nsample`.
    count: Operand,
    /// `pvals`, `alpha`, `mean` or `colors`, whose last axis is the row's.
    vector: Option<Box<Array>>,
    factor: Option<Box<Array>>,
}

impl<'py> Call<'_, 'py> {
    pub fn draw_rows(&self, origin: &dyn Origin) -> PyResult<Bound<'py, PyAny>> {
        let (py, method) = (self.dtype.py(), self.method);
        let Values::Rows(law) = method.values else {
            return Err(PyTypeError::new_err("this method gives no rows"));
        };
        let (dtype, element) = method.element(self.dtype)?;
        let mut size = self.size.map(shape_of).transpose()?;
        let out = self.out.map(|out| Output::given(out, &dtype)).transpose()?;
        let mut arguments = self.arguments(law, out.as_ref())?;
        let (&width, own) = match &arguments.vector {
            Some(vector) => vector.shape().split_last().expect("it has an axis"),
            None => (&SPHERE_WIDTH, &[][..]),
        };
        if let Some(out) = &out {
            let rows = out.array.shape().strip_suffix(&[width]);
            let rows = rows.filter(|rows| size.as_ref().is_none_or(|size| size[..] == **rows));
            let Some(rows) = rows.filter(|_| out.array.is_c_contiguous()) else {
                let message = format!("out must be in C's order, and of shape (*size, {width})");
                return Err(PyValueError::new_err(message));
            };
            size = Some(Shape::from_slice(rows));
        }
        let size = origin.shape(size)?;
        let shapes = [own, arguments.count.array().map_or(&[], Array::shape)];
        let together = broadcast(shapes.into_iter(), size.as_deref())?;
        let is_shared = own.iter().all(|&len| len == 1);

        let shape = size.as_deref().unwrap_or(&together);
        let with_row = |shape: &[usize]| shape.iter().copied().chain([width]).collect::<Shape>();
        let is_given = out.is_some();
        let mut output = match out {
            Some(out) => out,
            None => Output::new(&with_row(shape), dtype.clone(), element)?,
        };
        // Even for no rows, the parameters are checked.
        let is_empty = shape.contains(&0);
        let layout = Layout { shape: if is_empty { &together } else { shape }, is_fortran: false };
        let len = layout.shape.iter().fold(1usize, |count, &len| count.saturating_mul(len));
        arguments.count.follow(layout);
        if let Some(vector) = &mut arguments.vector {
            let shape = if is_shared { vector.shape().into() } else { with_row(layout.shape) };
            vector.follow(Layout { shape: &shape, is_fortran: false });
        }

        let has_one_set = is_shared && arguments.count.array().is_none();
        let raised = |stop| match stop {
            Stop::Refused(refusal) => {
                let index = refusal.index.filter(|_| !has_one_set).map(|index| index as u64);
                method.error(refusal.cause, index, &dtype)
            }
            Stop::Interrupted(error) => *error,
        };
        let (law, backend) = (arguments.law(law, width, is_shared)?, chosen_backend()?);
        // A product with the factor is as much work as many more values.
        let weight = width * if matches!(law, Law::Normal { .. }) { 1 + width / 64 } else { 1 };
        let (fill, workers) = (RowFill { law, width, element, backend }, origin.workers());
        if width > 0 && (is_empty || (is_given && !has_one_set)) {
            let check = |range, out: &mut [u8]| fill.run(range, None, out);
            in_parts_of_rows(py, workers, [len, width], &mut [], &check).map_err(raised)?;
        }
        if !is_empty {
            let mut spare = Vec::new();
            let counters = origin.take(layout, len, is_given.then_some(&output), &mut spare);
            let work = |range, out: &mut [u8]| fill.run(range, Some(&counters), out);
            if width > 0
                && let Err(stop) =
                    in_parts_of_rows(py, workers, [len, weight], output.bytes(), &work)
            {
                if matches!(stop, Stop::Refused(_)) {
                    origin.give_back(counters.first, len);
                }
                return Err(raised(stop));
            }
        }
        Ok(output.array.into_any())
    }

    fn arguments(&self, law: RowLaw, out: Option<&Output<'_>>) -> PyResult<Arguments> {
        let operand = |place, role| read(&*self.parameters.get_borrowed_item(place)?, role, out);
        let array = |place, role, name: &str, least: usize| match operand(place, role)? {
            Operand::Array(array) if array.shape().last().is_some_and(|&len| len >= least) => {
                Ok(Some(array))
            }
            _ => {
                let not_empty = if least > 0 { ", and the last must not be empty" } else { "" };
                Err(PyValueError::new_err(format!("{name} must have at least one axis{not_empty}")))
            }
        };
        let none = Operand::Whole(0);
        let (count, vector, factor) = match law {
            RowLaw::Multinomial => {
                (operand(0, Role::Count)?, array(1, Role::Double, "pvals", 1)?, None)
            }
            RowLaw::Dirichlet => (none, array(0, Role::Double, "alpha", 0)?, None),
            RowLaw::UnitSphere => (none, None, None),
            RowLaw::Normal => {
                (none, array(0, Role::Double, "mean", 0)?, array(1, Role::Double, "cov", 0)?)
            }
            RowLaw::Hypergeometric => {
                (operand(1, Role::Count)?, array(0, Role::Count, "colors", 0)?, None)
            }
        };
        let mut arguments = Arguments { count, vector, factor };
        if let Some(factor) = &mut arguments.factor {
            let shape = Shape::from_slice(factor.shape());
            factor.follow(Layout { shape: &shape, is_fortran: false });
        }
        Ok(arguments)
    }
}

impl Arguments {
    fn law(&self, law: RowLaw, width: usize, is_shared: bool) -> PyResult<Law<'_>> {
        let Some(array) = self.vector.as_deref() else { return Ok(Law::UnitSphere) };
        let table = Table { array, is_shared };
        Ok(match law {
            RowLaw::Multinomial => Law::Multinomial { n: &self.count, p: table },
            RowLaw::Normal => {
                let factor = self.factor.as_deref().filter(|factor| factor.shape() == [width; 2]);
                Law::Normal { mean: table, factor: whole_of(factor, Element::F64)? }
            }
            RowLaw::Hypergeometric => {
                let colors: &[u64] = whole_of(Some(array).filter(|_| is_shared), Element::I64)?;
                let total: u128 = colors.iter().map(|&color| u128::from(color)).sum();
                let draws = self.count.first::<i128>();
                let message = if colors.iter().any(|color| color >> 63 != 0) {
                    "colors must be zero or positive, and below 2**63"
                } else if total >> 63 != 0 {
                    "sum(colors) must be below 2**63"
                } else if !(0..=total as i128).contains(&draws) {
                    "nsample must be from 0 to sum(colors)"
                } else {
                    return Ok(Law::Hypergeometric { colors, draws: draws as u64 });
                };
                return Err(PyValueError::new_err(message));
            }
            RowLaw::Dirichlet | RowLaw::UnitSphere => Law::Dirichlet { alpha: table },
        })
    }
}

/// All of an array that the package has made contiguous, and of this type.
fn whole_of<T: bytemuck::Pod>(array: Option<&Array>, element: Element) -> PyResult<&[T]> {
    let array = array.filter(|array| array.element() == element);
    let bytes = array.and_then(|array| match array.shape().iter().product() {
        0 => Some(&[][..]),
        len => array.slice(0, len).map(cast_slice),
    });
    bytes
        .ok_or_else(|| PyValueError::new_err("a parameter is not a plain array of the right shape"))
}
