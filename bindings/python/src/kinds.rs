//! From a distribution's name, parameters and type to the Rust distribution.

use numpy::{Element, PyArray1, PyArrayMethods, PyReadonlyArray1};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyTuple;
use squares_simd::{
    Beta, Binomial, Distribution, Each, Exponential, Float, Gamma, LogNormal, Normal, Parameter,
    ParameterError, Parametric, Permutation, Poisson, Standard, TruncatedNormal, Uniform,
    UniformValue, WeightedIndex,
};

/// A type of an array's elements and of parameters.
pub trait Value:
    UniformValue + Element + for<'py> FromPyObjectOwned<'py> + for<'py> IntoPyObject<'py>
{
}

impl<T> Value for T where
    T: UniformValue + Element + for<'py> FromPyObjectOwned<'py> + for<'py> IntoPyObject<'py>
{
}

/// What is done with a distribution, once its type is known.
pub trait Task: Sized {
    type Output;

    fn fixed<T: Value>(self, distribution: &dyn Distribution<T>) -> PyResult<Self::Output>;

    fn each<T: Value>(self, _: &Each<'_, impl Parametric<T>>) -> PyResult<Self::Output> {
        Err(PyTypeError::new_err("the parameters must be scalars"))
    }
}

enum Argument<'py, T: Element> {
    Scalar(T),
    Array(PyReadonlyArray1<'py, T>),
}

impl<'py, T: Value> Argument<'py, T> {
    fn read(parameters: &Bound<'py, PyTuple>, place: usize) -> PyResult<Self> {
        let parameter = parameters.get_borrowed_item(place)?;
        match parameter.cast::<PyArray1<T>>() {
            Ok(array) => Ok(Self::Array(array.try_readonly()?)),
            Err(_) => parameter.extract().map(Self::Scalar).map_err(Into::into),
        }
    }

    fn parameter(&self) -> PyResult<Parameter<'_, T>> {
        Ok(match self {
            Self::Scalar(value) => (*value).into(),
            Self::Array(array) => array.as_slice()?.into(),
        })
    }
}

fn checked<D>(distribution: Result<D, ParameterError>) -> PyResult<D> {
    distribution.map_err(|error| PyValueError::new_err(error.to_string()))
}

/// Runs the task on `$new` of scalars, or else on `$each`.
macro_rules! run {
    ($task:ident, $parameters:ident, $new:expr, $each:expr, $($name:ident $place:literal),*) => {{
        $(let $name = Argument::read($parameters, $place)?;)*
        if let ($(&Argument::Scalar($name),)*) = ($(&$name,)*) {
            $task.fixed(&checked($new($($name),*))?)
        } else {
            $(let $name = $name.parameter()?;)*
            $task.each(&checked($parameters.py().detach(|| $each($($name),*)))?)
        }
    }};
}

/// `element` is NumPy's letter for the values' kind, and their size.
pub fn run<T: Task>(
    kind: &str,
    parameters: &Bound<'_, PyTuple>,
    element: (u8, usize),
    task: T,
) -> PyResult<T::Output> {
    match (kind, element) {
        (_, (b'f', 4)) => floats::<f32, T>(kind, parameters, task),
        (_, (b'f', 8)) => floats::<f64, T>(kind, parameters, task),
        ("integers", (b'u', 1)) => integers::<u8, T>(parameters, task),
        ("integers", (b'u', 2)) => integers::<u16, T>(parameters, task),
        ("integers", (b'u', 4)) => integers::<u32, T>(parameters, task),
        ("integers", (b'u', 8)) => integers::<u64, T>(parameters, task),
        ("integers", (b'i', 1)) => integers::<i8, T>(parameters, task),
        ("integers", (b'i', 2)) => integers::<i16, T>(parameters, task),
        ("integers", (b'i', 4)) => integers::<i32, T>(parameters, task),
        ("integers", (b'i', 8)) => integers::<i64, T>(parameters, task),
        ("poisson", _) => run!(task, parameters, Poisson::new, Poisson::each, mean 0),
        ("binomial", _) => run!(task, parameters, Binomial::new, Binomial::each, n 0, p 1),
        ("permutation", _) => {
            task.fixed(&checked(Permutation::new(parameters.get_item(0)?.extract()?))?)
        }
        ("weighted", _) => {
            let weights: PyReadonlyArray1<'_, f64> = parameters.get_item(0)?.extract()?;
            let weights = weights.as_slice()?;
            task.fixed(&checked(parameters.py().detach(|| WeightedIndex::new(weights)))?)
        }
        _ => Err(unknown(kind)),
    }
}

fn floats<F: Float + Value, T: Task>(
    kind: &str,
    parameters: &Bound<'_, PyTuple>,
    task: T,
) -> PyResult<T::Output>
where
    Standard: Distribution<F>,
{
    macro_rules! plain {
        ($type:ident, $($name:ident $place:literal),*) => {
            run!(task, parameters, $type::<F>::new, $type::<F>::each, $($name $place),*)
        };
    }
    match kind {
        "random" => task.fixed::<F>(&Standard),
        "uniform" => plain!(Uniform, low 0, high 1),
        "normal" => plain!(Normal, mean 0, std_dev 1),
        "exponential" => {
            run!(task, parameters, Exponential::<F>::with_mean, Exponential::each_with_mean, mean 0)
        }
        "lognormal" => plain!(LogNormal, mu 0, sigma 1),
        "truncated_normal" => plain!(TruncatedNormal, mean 0, std_dev 1, low 2, high 3),
        "gamma" => plain!(Gamma, shape 0, scale 1),
        "beta" => plain!(Beta, alpha 0, beta 1),
        _ => Err(unknown(kind)),
    }
}

/// The third parameter says whether the range is inclusive.
fn integers<I: Value, T: Task>(parameters: &Bound<'_, PyTuple>, task: T) -> PyResult<T::Output> {
    if parameters.get_borrowed_item(2)?.is_truthy()? {
        run!(task, parameters, Uniform::<I>::new_inclusive, Uniform::each_inclusive, low 0, high 1)
    } else {
        task.fixed(&checked(Uniform::<I>::new(scalar(parameters, 0)?, scalar(parameters, 1)?))?)
    }
}

fn scalar<I: Value>(parameters: &Bound<'_, PyTuple>, place: usize) -> PyResult<I> {
    parameters.get_borrowed_item(place)?.extract().map_err(Into::into)
}

fn unknown(kind: &str) -> PyErr {
    PyTypeError::new_err(format!("there is no {kind} of this type"))
}
