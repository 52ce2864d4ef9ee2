//! NumPy's arrays and scalars, through its C interface.

use std::ffi::c_int;
use std::ptr::null_mut;

use numpy::npyffi::{self, NpyTypes, PY_ARRAY_API, npy_intp};
use numpy::{PyArrayDescr, PyArrayDescrMethods, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use smallvec::SmallVec;
use squares_float_guard::with_default;

use crate::engine::element::Element;
use crate::engine::operand::{Array, Memory};

pub type NumpyArray<'py> = Bound<'py, PyUntypedArray>;
pub type Dtype<'py> = Bound<'py, PyArrayDescr>;

/// `numpy.dtype(dtype)`.
pub fn dtype_of<'py>(dtype: &Bound<'py, PyAny>) -> PyResult<Dtype<'py>> {
    if dtype.is_none() {
        Ok(numpy::dtype::<f64>(dtype.py()))
    } else {
        PyArrayDescr::new(dtype.py(), dtype)
    }
}

pub fn element_of(dtype: &Dtype<'_>) -> Option<Element> {
    Element::of(dtype.kind(), dtype.itemsize())
        .filter(|_| dtype.is_native_byteorder() != Some(false))
}

/// Whether it is one of NumPy's scalars, of a type such as `numpy.integer`.
pub fn is_scalar_of(object: &Bound<'_, PyAny>, kind: NpyTypes) -> bool {
    // SAFETY: both are live objects.
    unsafe {
        pyo3::ffi::PyObject_TypeCheck(object.as_ptr(), npyffi::get_type_object(object.py(), kind))
            != 0
    }
}

/// `numpy.asarray(object, dtype)`.
pub fn as_array<'py>(
    object: &Bound<'py, PyAny>,
    dtype: Option<Dtype<'py>>,
) -> PyResult<NumpyArray<'py>> {
    let (py, dtype) = (object.py(), dtype.map_or(null_mut(), Dtype::into_dtype_ptr));
    let flags = npyffi::NPY_ARRAY_FORCECAST | npyffi::NPY_ARRAY_ENSUREARRAY;
    // SAFETY: it takes over the reference to the type, and gives a new one to an array.
    unsafe {
        let array =
            PY_ARRAY_API.PyArray_FromAny(py, object.as_ptr(), dtype, 0, 0, flags, null_mut());
        Ok(Bound::from_owned_ptr_or_err(py, array)?.cast_into_unchecked())
    }
}

/// `numpy.asarray`, in the default floating-point environment.
#[pyfunction]
pub fn asarray<'py>(
    object: &Bound<'py, PyAny>,
    dtype: Option<&Bound<'py, PyAny>>,
) -> PyResult<NumpyArray<'py>> {
    with_default(|| as_array(object, dtype.map(dtype_of).transpose()?))
}

/// One of NumPy's integers or booleans, from its bytes.
pub fn scalar<'py>(dtype: &Dtype<'py>, mut bytes: u64) -> PyResult<Bound<'py, PyAny>> {
    assert!(matches!(dtype.kind(), b'b' | b'i' | b'u'));
    let (py, data) = (dtype.py(), (&raw mut bytes).cast());
    // SAFETY: it copies a number of at most eight bytes, and gives a new reference.
    unsafe {
        let scalar = PY_ARRAY_API.PyArray_Scalar(py, data, dtype.as_dtype_ptr(), null_mut());
        Bound::from_owned_ptr_or_err(py, scalar)
    }
}

pub fn data(array: &NumpyArray<'_>) -> *mut u8 {
    // SAFETY: it reads a field of a live array.
    unsafe { (*npyffi::_PyArray_GET_ITEM_DATA(array.as_array_ptr())).data.cast() }
}

pub fn is_writable(array: &NumpyArray<'_>) -> bool {
    // SAFETY: it reads a field of a live array.
    let flags = unsafe { (*npyffi::_PyArray_GET_ITEM_DATA(array.as_array_ptr())).flags };
    flags & npyffi::NPY_ARRAY_WRITEABLE != 0
}

/// Whether NumPy allocated its memory, for it or for the array that it is a view of.
pub fn is_numpys_own(array: &NumpyArray<'_>) -> bool {
    // SAFETY: it reads a field of a live array, which keeps its base alive.
    let base = unsafe {
        Borrowed::from_ptr_or_opt(
            array.py(),
            (*npyffi::_PyArray_GET_ITEM_DATA(array.as_array_ptr())).base,
        )
    };
    base.is_none_or(|base| base.cast::<PyUntypedArray>().is_ok_and(|base| is_numpys_own(&base)))
}

/// A view of an array, if its type is one that the engine reads.
pub fn view(array: &NumpyArray<'_>) -> Option<Array> {
    let element = element_of(&array.dtype())?;
    let memory = Memory::Python { _array: array.clone().into_any().unbind() };
    // SAFETY: all is the array's own.
    Some(unsafe { Array::new(data(array), element, array.shape(), array.strides(), memory) })
}

/// A contiguous, aligned and writable array of numbers.
pub struct Output<'py> {
    pub array: NumpyArray<'py>,
    data: *mut u8,
    bytes: usize,
}

impl<'py> Output<'py> {
    /// `numpy.empty(shape, dtype)`.
    #[inline]
    pub fn new(shape: &[usize], dtype: Dtype<'py>, element: Element) -> PyResult<Self> {
        let mut lengths = SmallVec::<[npy_intp; 4]>::new();
        for &length in shape {
            let too_long = |_| PyValueError::new_err("Maximum allowed dimension exceeded");
            lengths.push(length.try_into().map_err(too_long)?);
        }
        let (py, ndim) = (dtype.py(), c_int::try_from(shape.len()).unwrap_or(c_int::MAX));
        debug_assert!(element_of(&dtype) == Some(element));
        // SAFETY: it takes over the reference to the type, and gives a new one to an array.
        let array: NumpyArray<'py> = unsafe {
            let array = PY_ARRAY_API.PyArray_NewFromDescr(
                py,
                npyffi::get_type_object(py, NpyTypes::PyArray_Type),
                dtype.into_dtype_ptr(),
                ndim,
                lengths.as_mut_ptr(),
                null_mut(),
                null_mut(),
                0,
                null_mut(),
            );
            Bound::from_owned_ptr_or_err(py, array)?.cast_into_unchecked()
        };
        Ok(Self { data: data(&array), bytes: array.len() * element.size(), array })
    }

    /// The caller's `out`.
    pub fn given(out: &Bound<'py, PyAny>, dtype: &Dtype<'py>) -> PyResult<Self> {
        let Ok(array) = out.cast::<PyUntypedArray>() else {
            let name = out.get_type().name()?;
            return Err(PyTypeError::new_err(format!("out must be an array, not {name}")));
        };
        let found = array.dtype();
        let is_native = found.is_native_byteorder() != Some(false);
        if !(array.is_contiguous() && array.is_aligned() && is_writable(array) && is_native) {
            let message =
                "out must be contiguous, writable, aligned and in the machine's byte order";
            return Err(PyValueError::new_err(message));
        }
        if !found.is_equiv_to(dtype) {
            let message = format!("out has the type {found}, but dtype is {dtype}");
            return Err(PyTypeError::new_err(message));
        }
        Ok(Self { data: data(array), bytes: array.len() * found.itemsize(), array: array.clone() })
    }

    pub fn overlaps(&self, other: &Array) -> bool {
        let extent = other.extent();
        extent.start < self.data.addr() + self.bytes && self.data.addr() < extent.end
    }

    /// As in NumPy, nothing stops another thread of the caller's from using its `out` meanwhile.
    pub fn bytes(&mut self) -> &mut [u8] {
        if self.bytes == 0 {
            return &mut [];
        }
        // SAFETY: this is the array's memory, which lives as long as `self`.
        unsafe { std::slice::from_raw_parts_mut(self.data, self.bytes) }
    }
}
