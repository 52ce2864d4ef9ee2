//! The rows as data, for the programs that write declarations.

/// A distribution. [`rows!`](crate::rows) describes the columns.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    /// Its name in C, C++, Fortran and the command.
    pub name: &'static str,
    /// Its documentation, with a space before each line of the source and no line breaks.
    pub doc: &'static str,
    /// In the constructors' order.
    pub parameters: &'static [Parameter],
    /// Rust's names for the types that its values can have.
    pub types: &'static [&'static str],
    /// Its type in `squares_simd`.
    pub family: &'static str,
    /// How Rust makes it.
    pub constructors: Constructors,
    /// The methods of Python's `Generator` that draw it.
    pub numpy: &'static [Method],
}

/// A parameter of a [`Row`].
#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    /// As Rust's errors name it.
    pub name: &'static str,
    /// Rust's name for its type, or `T` for that of the values.
    pub r#type: &'static str,
    /// A number.
    pub default: Option<&'static str>,
}

/// The names of associated functions. A unit struct has neither.
#[derive(Clone, Copy, Debug)]
pub struct Constructors {
    /// It takes a number for each parameter.
    pub new: Option<&'static str>,
    /// It takes parameters for each value.
    pub each: Option<&'static str>,
}

/// A method of Python's `Generator`.
#[derive(Clone, Copy, Debug)]
pub struct Method {
    /// NumPy's name for it.
    pub name: &'static str,
    /// Empty if the row's serves, once the parameters are renamed.
    pub doc: &'static str,
    /// The first of the row's parameters, as NumPy has them.
    pub parameters: &'static [MethodParameter],
    /// An argument for each of those.
    pub example: &'static [&'static str],
    /// Its own, if its parameters do not mean what the row's do.
    pub constructors: Option<Constructors>,
}

/// A parameter of a [`Method`].
#[derive(Clone, Copy, Debug)]
pub struct MethodParameter {
    /// NumPy's name for it.
    pub name: &'static str,
    /// A sentence or two.
    pub doc: &'static str,
    /// NumPy's default.
    pub default: Option<&'static str>,
}

impl Parameter {
    /// Its type, when the values have the type `value`.
    #[must_use]
    pub fn type_for<'a>(&self, value: &'a str) -> &'a str {
        if self.r#type == "T" { value } else { self.r#type }
    }
}

macro_rules! optional {
    () => {
        None
    };
    ($value:expr) => {
        Some($value)
    };
}

macro_rules! constructors {
    (($($new:ident $(, $each:ident)?)?)) => {
        Constructors {
            new: optional!($(stringify!($new))?),
            each: optional!($($(stringify!($each))?)?),
        }
    };
}

macro_rules! methods {
    ([$($(#[doc = $doc:literal])* $name:ident($($parameter:ident: $about:literal $(= $default:literal)?),*)
        like ($($argument:literal),*) $(= $constructors:tt)?),*]) => {
        &[$(Method {
            name: stringify!($name),
            doc: concat!($($doc),*),
            parameters: &[$(MethodParameter {
                name: stringify!($parameter),
                doc: $about,
                default: optional!($(stringify!($default))?),
            }),*],
            example: &[$(stringify!($argument)),*],
            constructors: optional!($(constructors!($constructors))?),
        }),*]
    };
}

macro_rules! data {
    ($($(#[doc = $doc:literal])* $name:ident($($parameter:ident: $type:ident $(= $default:literal)?),*)
        -> [$($value:ident),*] = $family:ident $constructors:tt, numpy $methods:tt;)*) => {
        &[$(Row {
            name: stringify!($name),
            doc: concat!($($doc),*),
            parameters: &[$(Parameter {
                name: stringify!($parameter),
                r#type: stringify!($type),
                default: optional!($(stringify!($default))?),
            }),*],
            types: &[$(stringify!($value)),*],
            family: stringify!($family),
            constructors: constructors!($constructors),
            numpy: methods!($methods),
        }),*]
    };
}

/// Every row, in the order that declarations take.
pub const ROWS: &[Row] = crate::rows!(data);

/// The rows of [`python_rows!`](crate::python_rows).
pub const PYTHON_ROWS: &[Row] = crate::python_rows!(data);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_and_a_type_choose_one_row() {
        for (index, row) in ROWS.iter().enumerate() {
            for other in ROWS[..index].iter().filter(|other| other.name == row.name) {
                assert!(other.types.iter().all(|name| !row.types.contains(name)), "{}", row.name);
                let names = |row: &Row| row.parameters.iter().map(|parameter| parameter.name);
                assert!(names(row).eq(names(other)), "{}", row.name);
            }
        }
    }

    #[test]
    fn only_the_last_parameters_have_defaults() {
        for row in ROWS {
            assert!(row.parameters.is_sorted_by_key(|last| last.default.is_some()), "{}", row.name);
        }
    }

    #[test]
    fn what_a_method_leaves_out_has_a_default() {
        for row in ROWS {
            for method in row.numpy {
                let left_out = &row.parameters[method.parameters.len()..];
                assert!(left_out.iter().all(|last| last.default.is_some()), "{}", method.name);
            }
        }
    }
}
