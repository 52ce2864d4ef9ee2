//! A call of an elementwise method, from its arguments to its result.
//!
//! Parameters are checked a piece at a time, as the values are made. So that a bad one loses
//! nothing, a stream gets its counters back, and a caller's `out` is not written until a first pass
//! has checked them all.

use std::ops::Range;

use numpy::PyUntypedArrayMethods;
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyInt, PyTuple};

use super::method::Method;
use crate::arguments::array::{Dtype, Output, scalar};
use crate::arguments::parameter::read;
use crate::arguments::shape::{broadcast, shape_of};
use crate::engine::chosen_backend;
use crate::engine::counters::Counters;
use crate::engine::element::Element;
use crate::engine::fill::{Fill, STAGED};
use crate::engine::mend::Mend;
use crate::engine::operand::{Array, Operand, Shape};
use crate::engine::parts::{Workers, in_parts};
use crate::engine::refusal::Stop;
use crate::engine::samplers::{MOST_PARAMETERS, Piece};
use crate::engine::walk::Layout;

pub struct Call<'a, 'py> {
    pub method: &'a Method,
    /// After those of `integers` comes its `endpoint`.
    pub parameters: &'a Bound<'py, PyTuple>,
    pub size: Option<&'a Bound<'py, PyAny>>,
    pub dtype: &'a Bound<'py, PyAny>,
    pub out: Option<&'a Bound<'py, PyAny>>,
}

/// Where a call's counters come from.
pub trait Origin {
    fn workers(&self) -> Workers;

    /// Whether it refuses all that Rust does, as the first edition's eager calls do.
    fn is_strict(&self) -> bool;

    /// The result's shape, unless the parameters are to decide it.
    fn shape(&self, size: Option<Shape>) -> PyResult<Option<Shape>>;

    /// The counters of a result of `len` elements. Ids that lie in `out` are copied to `spare`.
    fn take<'a>(
        &'a self,
        layout: Layout<'_>,
        len: usize,
        out: Option<&Output<'_>>,
        spare: &'a mut Vec<u64>,
    ) -> Counters<'a>;

    /// Undoes `take`.
    fn give_back(&self, first: u64, len: usize);
}

impl<'py> Call<'_, 'py> {
    pub fn draw(&self, origin: &impl Origin) -> PyResult<Bound<'py, PyAny>> {
        let (py, method) = (self.dtype.py(), self.method);
        let (dtype, element) = method.element(self.dtype)?;
        let mut size = self.size.map(shape_of).transpose()?;
        let out = self.out.map(|out| Output::given(out, &dtype)).transpose()?;
        if let Some(out) = &out {
            let shape = size.get_or_insert_with(|| Shape::from_slice(out.array.shape()));
            if shape[..] != *out.array.shape() {
                return Err(PyValueError::new_err("size must match out.shape when used together"));
            }
        }
        let is_sized = size.is_some();
        let size = origin.shape(size)?;

        let mut operands = [const { Operand::Whole(0) }; MOST_PARAMETERS];
        let operands = &mut operands[..method.roles.len()];
        let mut endpoint = true;
        // NumPy does not look at the bounds of no values.
        if !(method.is_integers() && size.as_ref().is_some_and(|size| size.contains(&0))) {
            let (taken, left_out) =
                operands.split_at_mut(method.roles.len() - method.defaults.len());
            for (place, (operand, &role)) in taken.iter_mut().zip(&method.roles).enumerate() {
                *operand = read(&*self.parameters.get_borrowed_item(place)?, role, out.as_ref())?;
            }
            for (operand, &default) in left_out.iter_mut().zip(&method.defaults) {
                *operand = Operand::Real(default);
            }
            endpoint = method.is_integers() && self.parameters.get_borrowed_item(2)?.is_truthy()?;
        }
        let has_arrays = operands.iter().any(|operand| operand.array().is_some());
        let mut together = Shape::new();
        if has_arrays {
            let shapes = operands.iter().filter_map(Operand::array).map(Array::shape);
            together = broadcast(shapes, size.as_deref())?;
        }
        let shape = size.as_deref().unwrap_or(&together);

        let is_given = out.is_some();
        let is_fortran = out.as_ref().is_some_and(|out| !out.array.is_c_contiguous());
        let mut output = match out {
            None if is_sized || !shape.is_empty() => {
                Some(Output::new(shape, dtype.clone(), element)?)
            }
            out => out,
        };
        // Even for no values, the parameters are checked.
        let is_empty = shape.contains(&0);
        let layout = Layout { shape: if is_empty { &together } else { shape }, is_fortran };
        let len = layout.shape.iter().fold(1usize, |count, &len| count.saturating_mul(len));
        if has_arrays {
            operands.iter_mut().for_each(|operand| operand.follow(layout));
        }
        let is_shared = !has_arrays || operands.iter().all(|operand| operand.array().is_none());

        let sampler = |piece: &mut Piece<'_>| method.sample(piece, element);
        let (convention, roles, backend) =
            (method.convention, &method.roles[..], chosen_backend()?);
        let fill = Fill {
            sampler: &sampler,
            convention,
            roles,
            operands,
            is_shared,
            endpoint,
            element,
            backend,
        };
        let edges = method.edges.as_ref().filter(|_| !origin.is_strict());
        let run = |range: Range<usize>, counters: Option<&Counters<'_>>, out: &mut [u8]| {
            match (fill.run(range.clone(), counters, out), edges) {
                (Err(refusal), Some(&edges)) => {
                    // The pieces before the one that was refused are done.
                    let done = refusal.index.map_or(0, |index| index - range.start);
                    let done = done.saturating_sub(STAGED);
                    let out = out.get_mut(done * element.size()..).unwrap_or_default();
                    let mend = Mend { fill: &fill, edges, ordinary: method.ordinary };
                    mend.run(range.start + done..range.end, counters, out)
                }
                (result, _) => result,
            }
        };
        let raised = |stop| match stop {
            Stop::Refused(refusal) => {
                let index = refusal.index.map(|index| layout.indexes().offset(index));
                method.error(refusal.cause, index, &dtype)
            }
            Stop::Interrupted(error) => *error,
        };

        let workers = origin.workers();
        if is_empty || (is_given && !is_shared) {
            in_parts(py, workers, len, &mut [], &|range, out| run(range, None, out))
                .map_err(raised)?;
        }
        let mut one = 0u64;
        if !is_empty {
            let mut spare = Vec::new();
            let counters =
                origin.take(layout, len, output.as_ref().filter(|_| is_given), &mut spare);
            let bytes = match &mut output {
                Some(output) => output.bytes(),
                None => &mut bytemuck::bytes_of_mut(&mut one)[..element.size()],
            };
            let work = |range, out: &mut [u8]| run(range, Some(&counters), out);
            if let Err(stop) = in_parts(py, workers, len, bytes, &work) {
                if matches!(stop, Stop::Refused(_)) {
                    origin.give_back(counters.first, len);
                }
                return Err(raised(stop));
            }
        }
        match output {
            Some(output) => Ok(output.array.into_any()),
            None => self.number(one, &dtype, element),
        }
    }

    /// One value, of the type that NumPy gives.
    #[inline]
    fn number(
        &self,
        bytes: u64,
        dtype: &Dtype<'py>,
        element: Element,
    ) -> PyResult<Bound<'py, PyAny>> {
        let py = dtype.py();
        if self.method.is_integers() {
            let value = scalar(dtype, bytes)?;
            let is_pythons =
                self.dtype.is(py.get_type::<PyInt>()) || self.dtype.is(py.get_type::<PyBool>());
            return if is_pythons { self.dtype.call1((value,)) } else { Ok(value) };
        }
        let [first_half, _]: [u32; 2] = bytemuck::cast(bytes);
        match element {
            Element::F64 => f64::from_bits(bytes).into_bound_py_any(py),
            Element::F32 => f32::from_bits(first_half).into_bound_py_any(py),
            Element::I32 => first_half.into_bound_py_any(py),
            _ => bytes.into_bound_py_any(py),
        }
    }
}
