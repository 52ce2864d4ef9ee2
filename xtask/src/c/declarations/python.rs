//! Python's methods, the overloads that type their results, and the functions of one value. All come
//! out as ruff formats them.

use std::collections::BTreeSet;

use squares_table::{Method, MethodParameter, PYTHON_ROWS, ROWS, Row};

use super::text::{comment, listed};

const WIDTH: usize = 100;
const NOTICE: &str = "``cargo xtask c --header`` writes this file from the table of distributions.";

/// The methods of a generator of the first edition. They are fixed, because it inherits the rest.
const FIRST_EDITION: &str = "random uniform integers normal standard_normal exponential \
    standard_exponential lognormal truncated_normal gamma standard_gamma chisquare beta poisson \
    binomial";

/// What a method's values are, which decides its `dtype`.
#[derive(Clone, Copy, PartialEq)]
enum Values {
    Floats,
    Counts,
    Integers,
}

/// The parameters that follow a distribution's own.
#[derive(Clone, Copy, PartialEq)]
enum Further {
    Size,
    /// Those after it can be given only by name.
    Star,
    Dtype,
    Out,
    /// Its declaration, and its entry in the docstring.
    Other(&'static str, [&'static str; 2]),
}

const ENDPOINT: Further = Further::Other(
    "endpoint: bool = False",
    ["endpoint : bool, optional", "Whether the upper end belongs to the range."],
);
const METHOD: Further = Further::Other(
    "method: str = \"zig\"",
    ["method : str, optional", "Both of NumPy's methods give the ziggurat's values."],
);

/// The annotations of one signature.
struct Types<'a> {
    /// Of a real parameter, and of a whole one.
    numbers: [&'a str; 2],
    size: &'a str,
    dtype: &'a str,
    out: &'a str,
    result: &'a str,
}

struct Declared {
    row: &'static Row,
    method: &'static Method,
    values: Values,
}

fn all() -> impl Iterator<Item = Declared> {
    ROWS.iter().chain(PYTHON_ROWS).flat_map(|row| {
        let values = match row.types {
            [.., "f64"] => Values::Floats,
            [_] => Values::Counts,
            _ => Values::Integers,
        };
        row.numpy.iter().map(move |method| Declared { row, method, values })
    })
}

/// What is written for the first edition's methods, and for the others.
fn by_edition(write: impl Fn(Declared) -> String) -> [String; 2] {
    [true, false].map(|first| all().filter(|each| each.is_first() == first).map(&write).collect())
}

/// Each file's path, and what it should hold.
pub fn files() -> [(String, String); 3] {
    [("_methods.py", methods()), ("_overloads.pyi", overloads()), ("scalar.py", scalars())]
        .map(|(name, text)| (format!("bindings/python/python/squares_simd/{name}"), text))
}

fn methods() -> String {
    let constants: String = all()
        .map(|each| format!("{} = Method(\"{}\")\n", each.constant(), each.method.name))
        .collect();
    let [first, later] = by_edition(|each| format!("\n{}", each.definition()));
    format!(
        r#""""The elementwise methods, which a generator, its ``at`` and its ``lazy`` share.

{NOTICE}
"""

from __future__ import annotations

from typing import Generic, TypeVar

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from ._native import Method
from ._types import Out, Size, Source

Result = TypeVar("Result")

{constants}

class FirstMethods(Generic[Result]):
    """Those that the first edition has too."""

    __slots__ = ()
    _source: Source[Result]
{first}

class Methods(FirstMethods[Result]):
    """NumPy's signatures, with ``dtype`` and ``out`` throughout. Each value takes one counter."""

    __slots__ = ()
{later}"#
    )
}

fn overloads() -> String {
    let [first, later] = by_edition(|each| each.overloads());
    format!(
        r#"# The types of a generator's results, which follow its arguments as NumPy's do.
#
# {NOTICE}

# As in NumPy's stubs, a call that could give one value is taken to.
# mypy: disable-error-code="overload-overlap, override"

from typing import Any, TypeVar, overload

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ._methods import FirstMethods
from ._types import Float32, Float64, Int64, Out, Real, Size, UInt64, Whole

_Int = TypeVar("_Int", bound=np.integer[Any] | np.bool_)

class FirstOverloads(FirstMethods[Any]):
{first}
class Overloads(FirstOverloads):
{later}"#
    )
}

fn scalars() -> String {
    let names: String =
        (all().map(|each| each.method.name).chain(["child"]).collect::<BTreeSet<_>>())
            .iter()
            .map(|name| format!("    \"{name}\",\n"))
            .collect();
    let natives: String = all().map(|each| each.native_scalar()).collect();
    let definitions: String = all().map(|each| format!("\n\n{}", each.scalar())).collect();
    format!(
        r#""""The value at one key and counter, in plain Python and under Numba.

Each is that of the second edition's method, in float64 or int64. The key is
``rng.bit_generator.key``, or a `child` of it. For a bad parameter a float is NaN, and an integer -1.

{NOTICE}
"""

from ._one_value import child, one_value
from ._types import Real, Whole

__all__ = [
{names}]

{natives}{definitions}"#
    )
}

impl Declared {
    fn is_first(&self) -> bool {
        FIRST_EDITION.split(' ').any(|name| name == self.method.name)
    }

    fn native_scalar(&self) -> String {
        let left_out = self.row.parameters[self.method.parameters.len()..].iter();
        let defaults =
            listed(left_out.filter_map(|each| each.default), |text| text.replace(' ', ""));
        let result = if self.values == Values::Floats { "float" } else { "int" };
        format!("_{0} = one_value(\"{0}\", {result}{defaults})\n", self.method.name)
    }

    fn scalar(&self) -> String {
        let (name, is_integers) = (self.method.name, self.values == Values::Integers);
        let mut items = vec!["key: Whole".to_owned(), "counter: Whole".to_owned()];
        items.extend(self.own_parameters(["Real", "Whole"]));
        items.extend(is_integers.then(|| "endpoint: bool = False".to_owned()));
        let result = if self.values == Values::Floats { "float" } else { "int" };
        let signature = bracketed(0, &format!("def {name}"), &items, &format!(" -> {result}:"));
        let body = match is_integers {
            true => {
                "if high is None:\n        return _integers(key, counter, 0, low, endpoint)\n    \
                     return _integers(key, counter, low, high, endpoint)"
                    .to_owned()
            }
            false => {
                let names = listed(self.method.parameters, |each| each.name.to_owned());
                format!("return _{name}(key, counter{names})")
            }
        };
        format!("{signature}    \"\"\"{}\"\"\"\n    {body}\n", self.summary().0)
    }

    /// The first sentence, and the rest.
    fn summary(&self) -> (String, Option<String>) {
        let doc =
            self.as_python(if self.method.doc.is_empty() { self.row.doc } else { self.method.doc });
        match doc.trim().split_once(". ") {
            Some((first, more)) => (format!("{first}."), Some(more.to_owned())),
            None => (doc.trim().to_owned(), None),
        }
    }

    fn constant(&self) -> String {
        format!("_{}", self.method.name.to_uppercase())
    }

    /// In NumPy's order, where it has them.
    fn further(&self) -> &'static [Further] {
        use Further::{Dtype, Out, Size, Star};
        match self.method.name {
            "integers" => &[Size, Dtype, ENDPOINT, Star, Out],
            "standard_exponential" => &[Size, Dtype, METHOD, Out],
            "random" | "standard_normal" | "standard_gamma" => &[Size, Dtype, Out],
            _ => &[Size, Star, Dtype, Out],
        }
    }

    fn is_whole(&self, place: usize) -> bool {
        let of_values = self.row.parameters[place].r#type == "T";
        if of_values {
            self.values != Values::Floats
        } else {
            self.row.parameters[place].r#type != "f64"
        }
    }

    /// One bound alone is the upper one.
    fn may_be_none(&self, place: usize) -> bool {
        self.values == Values::Integers && place == 1
    }

    fn own_parameters(&self, numbers: [&str; 2]) -> Vec<String> {
        let declared = |(place, parameter): (usize, &MethodParameter)| {
            let (name, number) = (parameter.name, numbers[usize::from(self.is_whole(place))]);
            match parameter.default {
                _ if self.may_be_none(place) => format!("{name}: {number} | None = None"),
                Some(default) => format!("{name}: {number} = {}", default.replace(' ', "")),
                None => format!("{name}: {number}"),
            }
        };
        self.method.parameters.iter().enumerate().map(declared).collect()
    }

    fn signature(&self, types: &Types<'_>, end: &str) -> String {
        let own = self.own_parameters(types.numbers);
        let further = self.further().iter().map(|further| match further {
            Further::Size => format!("size: {} = None", types.size),
            Further::Star => "*".to_owned(),
            Further::Dtype => format!("dtype: {}", types.dtype),
            Further::Out => format!("out: {} = None", types.out),
            Further::Other(declaration, _) => (*declaration).to_owned(),
        });
        let items: Vec<String> =
            ["self".to_owned()].into_iter().chain(own).chain(further).collect();
        bracketed(
            4,
            &format!("def {}", self.method.name),
            &items,
            &format!(" -> {}:{end}", types.result),
        )
    }

    fn definition(&self) -> String {
        let usual = if self.values == Values::Floats { "float64" } else { "int64" };
        let dtype = &format!("DTypeLike = np.{usual}");
        let types =
            Types { numbers: ["ArrayLike"; 2], size: "Size", dtype, out: "Out", result: "Result" };

        let names: Vec<&str> = self.method.parameters.iter().map(|each| each.name).collect();
        let (preamble, parameters) = match (self.values, &names[..]) {
            (Values::Integers, _) => (
                "        bounds = (0, low, endpoint) if high is None else (low, high, endpoint)\n",
                "bounds".to_owned(),
            ),
            (_, [only]) => ("", format!("({only},)")),
            _ => ("", format!("({})", names.join(", "))),
        };
        let arguments = [&self.constant(), &parameters, "size", "dtype", "out"].map(str::to_owned);
        let call = bracketed(8, "return self._source.draw", &arguments, "");
        format!("{}{}{preamble}{call}", self.signature(&types, ""), self.docstring())
    }

    fn docstring(&self) -> String {
        let indented = |depth: usize, text: &str| comment(&" ".repeat(depth - 1), text);
        let entry = |[head, text]: [&str; 2]| indented(8, head) + &indented(12, text);
        let own = self.method.parameters.iter().enumerate().map(|(place, parameter)| {
            let number = if self.is_whole(place) { "int" } else { "float" };
            let is_optional = parameter.default.is_some() || self.may_be_none(place);
            let optional = if is_optional { ", optional" } else { "" };
            let head =
                format!("{} : {number} or array_like of {number}s{optional}", parameter.name);
            entry([&head, &self.as_python(parameter.doc)])
        });
        let has_own = !self.method.parameters.is_empty();
        let size = match has_own {
            true => {
                "The result's shape. By default it is the one that the parameters broadcast to."
            }
            false => "The result's shape. By default there is one value.",
        };
        let dtype = match self.values {
            Values::Floats if has_own => "float64, or float32, which rounds the parameters too.",
            Values::Floats => "float64 or float32.",
            Values::Counts => "int64 or uint64.",
            Values::Integers => "Any integer type, or bool. The default is int64.",
        };
        let further = self.further().iter().map(|further| match further {
            Further::Size => entry(["size : int or tuple of ints, optional", size]),
            Further::Star => String::new(),
            Further::Dtype => entry(["dtype : dtype, optional", dtype]),
            Further::Out => {
                entry(["out : ndarray, optional", "A contiguous array of that type, to fill."])
            }
            Further::Other(_, words) => entry(*words),
        });
        let parameters: String = own.chain(further).collect();

        let (summary, more) = self.summary();
        let more = more.map(|more| format!("\n{}", indented(8, &more))).unwrap_or_default();
        let summary = indented(8, &format!("\"\"\"{summary}"));
        let (name, arguments) =
            (self.method.name, self.method.example.join(", ").replace("- ", "-"));
        let leading = if has_own { format!("{arguments}, ") } else { String::new() };
        let edition = if self.is_first() { "" } else { ", edition=2" };
        format!(
            r#"{summary}{more}
        Parameters
        ----------
{parameters}
        Examples
        --------
        >>> rng = sq.default_rng(42{edition})
        >>> values = rng.{name}({leading}size=1000)
        >>> print(values[999] == rng.at(999).{name}({arguments}))
        True
        """
"#
        )
    }

    /// With NumPy's names for the parameters, and reStructuredText's marks for code.
    fn as_python(&self, doc: &str) -> String {
        let names = || self.row.parameters.iter().zip(self.method.parameters);
        let is_of_row = doc == self.row.doc;
        let renamed = |word| match names().find(|(rust, _)| is_of_row && rust.name == word) {
            Some((_, numpy)) => numpy.name,
            None => word,
        };
        doc.split('`').map(renamed).collect::<Vec<_>>().join("``")
    }

    fn overloads(&self) -> String {
        const OF_ANY_INT: &str = "type[_Int] | np.dtype[_Int]";
        // For each `dtype`, the type of the result.
        let (of_one, of_many): (&[_], &[_]) = match self.values {
            Values::Floats => (
                &[("DTypeLike", "float")],
                &[("Float64", "NDArray[np.float64]"), ("Float32", "NDArray[np.float32]")],
            ),
            Values::Counts => (
                &[("DTypeLike", "int")],
                &[("Int64", "NDArray[np.int64]"), ("UInt64", "NDArray[np.uint64]")],
            ),
            Values::Integers => (
                &[
                    ("Int64", "np.int64"),
                    ("type[bool]", "bool"),
                    ("type[int]", "int"),
                    (OF_ANY_INT, "_Int"),
                    ("DTypeLike", "Any"),
                ],
                &[
                    ("Int64", "NDArray[np.int64]"),
                    ("type[bool]", "NDArray[np.bool_]"),
                    ("type[int]", "NDArray[np.int_]"),
                    (OF_ANY_INT, "NDArray[_Int]"),
                ],
            ),
        };
        let one = of_one.iter().map(|each| (["Real", "Whole"], "None", "None", each));
        let many = of_many.iter().chain(&[("DTypeLike", "NDArray[Any]")]);
        one.chain(many.map(|each| (["ArrayLike"; 2], "Size", "Out", each)))
            .map(|(numbers, size, out, &(dtype, result))| {
                let types = Types { numbers, size, dtype: &format!("{dtype} = ..."), out, result };
                format!("    @overload\n{}", self.signature(&types, " ..."))
            })
            .collect()
    }
}

/// A call or a signature: on one line, or with its items on one, or with a line for each.
fn bracketed(depth: usize, head: &str, items: &[String], tail: &str) -> String {
    let (outer, inner, joined) = (" ".repeat(depth), " ".repeat(depth + 4), items.join(", "));
    let line = format!("{outer}{head}({joined}){tail}");
    if line.len() <= WIDTH {
        return line + "\n";
    }
    let body: String = match inner.len() + joined.len() <= WIDTH {
        true => format!("{inner}{joined}\n"),
        false => items.iter().map(|item| format!("{inner}{item},\n")).collect(),
    };
    format!("{outer}{head}(\n{body}{outer}){tail}\n")
}
