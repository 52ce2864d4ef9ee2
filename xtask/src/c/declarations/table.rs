//! The table, as the library's functions see it.

use squares_table::{Parameter, ROWS, Row};

/// A row in one of its types.
#[derive(Clone, Copy)]
pub struct Typed {
    pub row: &'static Row,
    /// Rust's name for the type of the values.
    pub value: &'static str,
}

impl Typed {
    pub fn of(row: &'static Row) -> impl Iterator<Item = Self> {
        row.types.iter().map(move |value| Self { row, value })
    }

    /// What follows `squares_`, `squares_fill_` and `squares_draw_`.
    pub fn stem(self) -> String {
        match (self.row.name, self.row.types) {
            ("standard", _) => self.value.to_owned(),
            (name, [_]) => name.to_owned(),
            (name, _) => format!("{name}_{}", self.value),
        }
    }

    /// That of its generic fill in C++, and after `squares_` in Fortran.
    pub fn fill_name(self) -> String {
        match self.row.name {
            "standard" => "fill".to_owned(),
            name => format!("fill_{name}"),
        }
    }

    /// That of its function of one value. Without a parameter to choose by, each type has its own.
    pub fn fortran_name(self) -> String {
        let is_generic = self.row.parameters.iter().any(|parameter| parameter.r#type == "T");
        format!("squares_{}", if is_generic { self.row.name.to_owned() } else { self.stem() })
    }

    /// Each parameter's name and Rust type.
    pub fn parameters(self) -> impl Iterator<Item = (&'static str, &'static str)> + Clone {
        let typed = move |parameter: &Parameter| (parameter.name, parameter.type_for(self.value));
        self.row.parameters.iter().map(typed)
    }

    /// Whether its draw takes parameters for each value.
    pub fn has_each(self) -> bool {
        self.row.constructors.each.is_some()
    }

    /// The Rust type that its function of one value returns. An integer range has none.
    pub fn one_value(self) -> Option<&'static str> {
        let is_range = self.row.constructors.new == Some("new_inclusive");
        (!is_range).then_some(if self.value == "bool" { "c_int" } else { self.value })
    }
}

/// The rows of one name, which C++ and Fortran give one generic function.
pub struct Generic {
    pub rows: &'static [Row],
}

impl Generic {
    pub fn all() -> impl Iterator<Item = Self> {
        ROWS.chunk_by(|a, b| a.name == b.name).map(|rows| Self { rows })
    }

    pub fn row(&self) -> &'static Row {
        &self.rows[0]
    }

    pub fn types(&self) -> impl Iterator<Item = Typed> + use<> {
        self.rows.iter().flat_map(Typed::of)
    }

    pub fn doc(&self) -> String {
        self.rows.iter().map(|row| row.doc).collect()
    }

    /// An unsigned type is left out if there is the signed one, which is the same in Fortran.
    pub fn is_in_fortran(&self, typed: Typed) -> bool {
        let signed = typed.value.replace('u', "i");
        signed == typed.value || self.types().all(|other| other.value != signed)
    }

    pub fn fill_name(&self) -> String {
        Typed { row: self.row(), value: self.row().types[0] }.fill_name()
    }
}

pub fn is_float(rust: &str) -> bool {
    rust.starts_with('f')
}

/// C's name for one of Rust's simple types.
pub fn c_type(rust: &str) -> String {
    match rust {
        "f32" => "float".to_owned(),
        "f64" => "double".to_owned(),
        "usize" => "size_t".to_owned(),
        "c_char" | "c_int" => rust[2..].to_owned(),
        "u8" | "u16" | "u32" | "u64" => format!("uint{}_t", &rust[1..]),
        "i8" | "i16" | "i32" | "i64" => format!("int{}_t", &rust[1..]),
        "Counters" | "Status" | "Weighted" => format!("squares_{}", rust.to_lowercase()),
        same => same.to_owned(),
    }
}

/// Fortran's type for one of Rust's. It has no unsigned integers.
pub fn fortran_type(rust: &str) -> String {
    match rust {
        "bool" => "logical(c_bool)".to_owned(),
        "logical" => rust.to_owned(),
        _ if is_float(rust) => format!("real(c_{})", c_type(rust)),
        _ => format!("integer(c_{})", c_type(rust).trim_start_matches('u')),
    }
}
