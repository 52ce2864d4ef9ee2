//! The functions in `squares.hpp`.

use super::table::{Generic, Typed, c_type, is_float};
use super::text::{comment, listed, wrapped};

pub fn functions() -> String {
    let both = |generic: Generic| {
        let code = wrapped(&(fill(&generic) + &one_value(&generic)), "");
        format!("{}{code}\n", comment("//", &(generic.doc() + &types(&generic))))
    };
    Generic::all().map(both).collect()
}

fn cpp_type(rust: &str) -> String {
    let name = c_type(rust);
    if name.ends_with("_t") { format!("std::{name}") } else { name }
}

/// What the signature of a fill does not say.
fn types(generic: &Generic) -> String {
    match generic.row().types {
        ["bool"] => " The fill also writes 1 and 0 to a range of numbers.".to_owned(),
        [only] => format!(" The values are {}.", cpp_type(only)),
        _ => String::new(),
    }
}

fn fill(generic: &Generic) -> String {
    let row = generic.row();
    let has_each = row.constructors.each.is_some();
    let declared = listed(row.parameters, |parameter| match (parameter.r#type, parameter.name) {
        ("T", name) if has_each => format!("detail::like<Range> {name}"),
        (rust, name) if has_each => format!("const parameter<{}> &{name}", cpp_type(rust)),
        ("T", name) => format!("detail::number<detail::element<Range>> {name}"),
        (rust, name) => format!("detail::number<{}> {name}", cpp_type(rust)),
    });
    let method = if has_each { "arguments" } else { "checked" };
    let given = row.parameters.iter().map(|it| format!("{0}.{method}(\"{0}\")", it.name));
    format!(
        "template <class Range>\n\
         void {name}(key stream, counters at{declared}, Range &&out) {{\n  \
           const auto parameters = std::{join}({given});\n  \
           detail::{draw}(stream, at, parameters, out{functions});\n\
         }}\n",
        name = generic.fill_name(),
        join = if has_each { "tuple_cat" } else { "make_tuple" },
        given = given.collect::<Vec<_>>().join(", "),
        draw = if row.types == ["bool"] { "draw_as<bool>" } else { "draw" },
        functions = listed(generic.types(), |typed| format!("squares_draw_{}", typed.stem())),
    )
}

fn one_value(generic: &Generic) -> String {
    let row = generic.row();
    let types: Vec<Typed> = generic.types().filter(|typed| typed.one_value().is_some()).collect();
    let functions: Vec<_> = types.iter().map(|typed| format!("squares_{}", typed.stem())).collect();
    let functions = functions.join(", ");
    let (start, result, choice, function) = match types[..] {
        [only] => {
            let result = cpp_type(only.one_value().unwrap_or_default());
            ("inline ", result, String::new(), functions.as_str())
        }
        _ => {
            let choice =
                format!("  constexpr auto function = detail::returning<T>({functions});\n");
            ("template <class T = double>\n", "T".to_owned(), choice, "function")
        }
    };
    let (mut declared, mut checks, mut given) = (String::new(), String::new(), String::new());
    for parameter in row.parameters {
        let (name, rust) = (parameter.name, parameter.r#type);
        if rust == "T" || is_float(rust) {
            declared += &format!(", {} {name}", cpp_type(rust));
            given += &format!(", {name}");
        } else {
            declared += &format!(", detail::number<{}> {name}", cpp_type(rust));
            checks += &format!("  if (!{name}.fits) return detail::refused<{result}>;\n");
            given += &format!(", {name}.value");
        }
    }
    format!(
        "{start}{result} {}(key stream, std::uint64_t counter{declared}) noexcept {{\n\
         {checks}{choice}  return {function}(stream.get(), counter{given});\n\
         }}\n",
        row.name
    )
}
