//! Each distribution's name in each language.

use squares_table::{PYTHON_ROWS, Row};

use crate::c::declarations::table::Generic;

/// What has no row in the table: its names in Rust, Python, C, C++ and Fortran.
const OTHERS: [[&str; 5]; 5] = [
    ["WeightedIndex", "choice", "squares_fill_weighted", "fill_weighted", "squares_fill_weighted"],
    ["UnitSphere", "unit_sphere", "squares_fill_unit_sphere_T", "fill_unit_sphere", ""],
    ["Multinomial", "multinomial", "squares_fill_multinomial", "fill_multinomial", ""],
    ["Dirichlet", "dirichlet", "squares_fill_dirichlet_T", "fill_dirichlet", ""],
    ["Custom", "", "", "", ""],
];

pub fn table() -> String {
    let shared = Generic::all().map(|generic| {
        let (row, fill) = (generic.row(), generic.fill_name());
        let parameters: Vec<&str> = row.parameters.iter().map(|parameter| parameter.name).collect();
        let rust = match row.constructors.new {
            Some(_) => format!("{}({})", row.family, parameters.join(", ")),
            None => row.family.to_owned(),
        };
        let suffix = if generic.types().count() > 1 { "_T" } else { "" };
        let mut python = methods(generic.rows);
        // Python shuffles by methods of its own, which the table does not write.
        python.extend((row.name == "permutation").then_some(row.name));
        let c = [format!("squares_{fill}{suffix}"), fill.clone(), format!("squares_{fill}")];
        line([&[&rust], &python, &[&c[0]], &[&c[1]], &[&c[2]], &[row.name]])
    });
    let others = OTHERS.map(|[rust, python, c, cpp, fortran]| {
        line([&[rust], &[python], &[c], &[cpp], &[fortran], &[]])
    });
    let of_rows = ["multivariate_normal", "multivariate_hypergeometric"];
    let only_python =
        line([&[], &[&methods(PYTHON_ROWS)[..], &of_rows].concat(), &[], &[], &[], &[]]);
    let head = "| Rust | Python | C | C++ | Fortran | `--dist` |\n|---|---|---|---|---|---|\n";
    [head.to_owned()].into_iter().chain(shared).chain(others).chain([only_python]).collect()
}

fn methods(rows: &[Row]) -> Vec<&'static str> {
    rows.iter().flat_map(|row| row.numpy).map(|method| method.name).collect()
}

fn line(cells: [&[&str]; 6]) -> String {
    let cell = |names: &[&str]| {
        let names = names.iter().filter(|name| !name.is_empty());
        names.map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ")
    };
    format!("| {} |\n", cells.map(cell).join(" | "))
}
