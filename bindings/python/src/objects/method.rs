//! A method of the table, looked up once, as the package is imported.

use numpy::{PyArray1, PyArrayDescrMethods};
use pyo3::exceptions::{PyOverflowError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use squares_simd::WeightedIndex;
use squares_table::{PYTHON_ROWS, ROWS};

use crate::arguments::array::{Dtype, dtype_of, element_of};
use crate::engine::conventions::{Convention, gives_reciprocals};
use crate::engine::edges::{Edges, Reals};
use crate::engine::element::Element;
use crate::engine::fill::Role;
use crate::engine::refusal::{Cause, Refusal};
use crate::engine::samplers::{self, MOST_PARAMETERS, Piece, SAMPLERS, Samplers};

const _: () = {
    let mut row = 0;
    while row < ROWS.len() {
        assert!(ROWS[row].parameters.len() <= MOST_PARAMETERS);
        row += 1;
    }
};

pub enum Values {
    Table(Samplers),
    Weighted(WeightedIndex),
    Rows(RowLaw),
}

#[derive(Clone, Copy)]
pub enum RowLaw {
    Multinomial,
    Dirichlet,
    UnitSphere,
    Normal,
    Hypergeometric,
}

impl RowLaw {
    const ALL: [(&str, Self); 5] = [
        ("multinomial", Self::Multinomial),
        ("dirichlet", Self::Dirichlet),
        ("unit_sphere", Self::UnitSphere),
        ("multivariate_normal", Self::Normal),
        ("multivariate_hypergeometric", Self::Hypergeometric),
    ];

    fn gives_counts(self) -> bool {
        matches!(self, Self::Multinomial | Self::Hypergeometric)
    }
}

#[pyclass(frozen, module = "squares_simd._native")]
pub struct Method {
    #[pyo3(get)]
    name: &'static str,
    pub values: Values,
    pub convention: Option<Convention>,
    gives_reciprocals: bool,
    pub edges: Option<Edges>,
    /// Parameters that Rust accepts: those of the example.
    pub ordinary: Reals,
    /// Of all the row's parameters.
    pub roles: Vec<Role>,
    /// Of those that the method leaves off the end.
    pub defaults: Vec<f64>,
    /// Rust's name and NumPy's, for each that it takes.
    names: Vec<(&'static str, &'static str)>,
    /// The default of `dtype`, which is known by its address.
    usual: (Py<PyAny>, Py<numpy::PyArrayDescr>, Element),
}

#[pymethods]
impl Method {
    #[new]
    pub fn named(py: Python<'_>, name: &str) -> PyResult<Self> {
        if name == "permutation" {
            let values = Values::Table(Samplers::Counts(samplers::permutation));
            let method = Self::new(py, "permutation", values);
            return Ok(Self { roles: vec![Role::Count], names: vec![("n", "x")], ..method });
        }
        if let Some(&(name, law)) = RowLaw::ALL.iter().find(|(known, _)| *known == name) {
            return Ok(Self::new(py, name, Values::Rows(law)));
        }
        let rows = ROWS.iter().chain(PYTHON_ROWS).zip(SAMPLERS.into_iter().flatten());
        let mut methods = rows.flat_map(|(row, samplers)| {
            row.numpy.iter().zip(*samplers).map(move |(method, samplers)| (row, method, *samplers))
        });
        let (row, method, samplers) = (methods.find(|(_, method, _)| method.name == name))
            .ok_or_else(|| PyValueError::new_err(format!("there is no method {name}")))?;

        let role = |parameter: &squares_table::Parameter| match (parameter.r#type, samplers) {
            ("T", Samplers::Integers) => Role::Bound,
            ("T", Samplers::Floats { .. }) => Role::Float,
            ("f64", _) => Role::Double,
            _ => Role::Count,
        };
        let number = |text: &str| text.replace(' ', "").parse().expect("the table has numbers");
        let left_out = row.parameters[method.parameters.len()..].iter();
        let defaults: Vec<f64> = left_out.filter_map(|last| last.default.map(number)).collect();
        let mut example = method.example.iter().map(|text| number(text)).chain(defaults.clone());
        let names = row.parameters.iter().zip(method.parameters);
        Ok(Self {
            convention: Convention::of(name),
            roles: row.parameters.iter().map(role).collect(),
            gives_reciprocals: gives_reciprocals(name),
            edges: Edges::of(name),
            ordinary: std::array::from_fn(|_| example.next().unwrap_or_default()),
            defaults,
            names: names.map(|(rust, numpy)| (rust.name, numpy.name)).collect(),
            ..Self::new(py, method.name, Values::Table(samplers))
        })
    }

    /// A copy of a weighted choice's weights.
    fn weights<'py>(&self, py: Python<'py>) -> Bound<'py, PyArray1<f64>> {
        PyArray1::from_slice(py, self.table_weights())
    }

    #[getter]
    fn weight_count(&self) -> usize {
        self.table_weights().len()
    }

    /// Each parameter's name, and the type of array that loses nothing of a list for it.
    #[getter]
    fn parameters(&self) -> Vec<(&'static str, &'static str)> {
        let dtype = |role: &Role| match role {
            Role::Float | Role::Double => "float64",
            Role::Count => "int64",
            Role::Bound => "object",
        };
        self.names.iter().zip(&self.roles).map(|(&(_, name), role)| (name, dtype(role))).collect()
    }
}

impl Method {
    /// One without parameters.
    pub fn new(py: Python<'_>, name: &'static str, values: Values) -> Self {
        let dtype = match values {
            Values::Table(Samplers::Floats { .. }) => numpy::dtype::<f64>(py),
            Values::Rows(law) if !law.gives_counts() => numpy::dtype::<f64>(py),
            Values::Table(_) | Values::Rows(_) => numpy::dtype::<i64>(py),
            Values::Weighted(_) => numpy::dtype::<isize>(py),
        };
        let element = element_of(&dtype).expect("these are types of the engine");
        let usual = (dtype.typeobj().into_any().unbind(), dtype.unbind(), element);
        let (convention, gives_reciprocals, edges, ordinary, roles, defaults, names) =
            Default::default();
        Self {
            name,
            values,
            convention,
            gives_reciprocals,
            edges,
            ordinary,
            roles,
            defaults,
            names,
            usual,
        }
    }

    #[inline]
    pub fn sample(&self, piece: &mut Piece<'_>, element: Element) -> Result<(), Box<Refusal>> {
        match &self.values {
            Values::Table(Samplers::Floats { single, double }) => {
                let double = |piece: &mut Piece<'_>| {
                    double(piece)?;
                    if self.gives_reciprocals {
                        for bytes in piece.out.as_chunks_mut().0 {
                            *bytes = f64::from_ne_bytes(*bytes).recip().to_ne_bytes();
                        }
                    }
                    Ok(())
                };
                match (element, single) {
                    (Element::F32, Some(single)) => single(piece),
                    (Element::F32, None) => piece.fill_rounded(&double),
                    _ => double(piece),
                }
            }
            Values::Table(Samplers::Counts(sampler)) => sampler(piece),
            Values::Table(Samplers::Integers) => samplers::integers(element)(piece),
            Values::Weighted(table) => {
                piece.fill(table);
                Ok(())
            }
            Values::Rows(_) => Err(Cause::Value("this method gives rows").at(0)),
        }
    }

    pub fn table_weights(&self) -> &[f64] {
        if let Values::Weighted(table) = &self.values { table.weights() } else { &[] }
    }

    pub fn is_integers(&self) -> bool {
        matches!(self.values, Values::Table(Samplers::Integers))
    }

    /// Reads `dtype`.
    #[inline]
    pub fn element<'py>(&self, dtype: &Bound<'py, PyAny>) -> PyResult<(Dtype<'py>, Element)> {
        let (usual, usual_dtype, usual_element) = &self.usual;
        if dtype.is(usual) {
            return Ok((usual_dtype.bind(dtype.py()).clone(), *usual_element));
        }
        let dtype = dtype_of(dtype)?;
        let is_supported = |element: &Element| match self.values {
            Values::Table(Samplers::Floats { .. }) => element.is_float(),
            Values::Rows(law) if !law.gives_counts() => element.is_float(),
            Values::Table(Samplers::Counts(_)) | Values::Rows(_) => {
                matches!(element, Element::I64 | Element::U64)
            }
            Values::Table(Samplers::Integers) => !element.is_float(),
            Values::Weighted(_) => element == usual_element,
        };
        match element_of(&dtype).filter(is_supported) {
            Some(element) => Ok((dtype, element)),
            None if self.is_integers() && matches!(dtype.kind(), b'i' | b'u') => {
                Err(PyValueError::new_err("dtype must be in the machine's byte order"))
            }
            None => {
                let (dtype, name) = (dtype.repr()?, self.name);
                Err(PyTypeError::new_err(format!("Unsupported dtype {dtype} for {name}")))
            }
        }
    }

    /// The exception for a bad parameter, which it names as the caller knows it.
    #[cold]
    pub fn error(&self, cause: Cause, index: Option<u64>, dtype: &Dtype<'_>) -> PyErr {
        let unit = if matches!(self.values, Values::Rows(_)) { "row" } else { "index" };
        let place = index.map(|index| format!(", at {unit} {index}")).unwrap_or_default();
        let message = match cause {
            Cause::Overflow(message) => {
                return PyOverflowError::new_err(format!("{message}{place}"));
            }
            Cause::Value(message) => message.to_owned(),
            Cause::Outside(place, wanted) => format!("`{}` must be {wanted}", self.names[place].1),
            Cause::OutOfBounds(end) => format!("{end} is out of bounds for {dtype}"),
            Cause::Parameter(error) => {
                let numpys = |word| match self.names[..] {
                    // A constructor of the method's own has its own name for it.
                    [(_, only)] if word == error.parameter() => only,
                    _ => self
                        .names
                        .iter()
                        .find(|names| names.0 == word)
                        .map_or(word, |names| names.1),
                };
                let text = error.to_string();
                let text = text.split(", at index").next().unwrap_or_default();
                let words: Vec<&str> = text.split('`').map(numpys).collect();
                // A negative count reaches Rust as a large one.
                let text = words.join("`").replace("be at most `", "be from 0 to `");
                text.replace("be below 2^63", "be zero or positive, and below 2^63")
            }
        };
        PyValueError::new_err(message + &place)
    }
}
