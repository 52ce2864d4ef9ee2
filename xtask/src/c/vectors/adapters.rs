//! The adapters of one row and type. They call a language as its users do.

use super::Language;
use crate::c::declarations::table::{Typed, c_type, fortran_type};
use crate::c::declarations::text::listed;

const DRAW: &str =
    "uint64_t key, const squares_counters *at, const argument *given, void *out, size_t len";
const ONE: &str = "uint64_t key, uint64_t counter, const argument *given, void *out";

pub fn of(typed: Typed, language: Language) -> String {
    match language {
        Language::C => c(typed),
        Language::Cpp => cpp(typed),
        Language::Fortran => fortran_draw(typed) + &fortran_one(typed).unwrap_or_default(),
    }
}

/// An argument for each parameter, from its index and C type.
fn each(typed: Typed, write: impl Fn(usize, String) -> String) -> String {
    listed(typed.parameters().enumerate(), |(index, (_, rust))| write(index, c_type(rust)))
}

fn one_in_c(typed: Typed, call: &str) -> String {
    typed.one_value().map_or_else(String::new, |result| {
        let (stem, result) = (typed.stem(), c_type(result));
        format!("void one_{stem}({ONE}) {{\n  (void)given;\n  *({result} *)out = {call};\n}}\n")
    })
}

fn c(typed: Typed) -> String {
    let stem = typed.stem();
    let numbers = each(typed, |index, of| format!("NUMBER({of}, {index})"));
    let lists = each(typed, |index, _| format!("LIST({index})"));
    let drawn = if typed.has_each() { &lists } else { &numbers };
    format!(
        "int fill_{stem}({DRAW}) {{
           return (void)given, squares_fill_{stem}(key, at->first{numbers}, out, len);
         }}
         int draw_{stem}({DRAW}) {{
           return (void)given, squares_draw_{stem}(key, *at{drawn}, out, len);
         }}\n"
    ) + &one_in_c(typed, &format!("squares_{stem}(key, counter{numbers})"))
}

fn cpp(typed: Typed) -> String {
    let (stem, name, value) = (typed.stem(), typed.row.name, c_type(typed.value));
    let numbers = each(typed, |index, of| format!("number<{of}>(given[{index}])"));
    let either = each(typed, |index, of| format!("either<{of}>(given[{index}])"));
    let (fill, drawn) = (typed.fill_name(), if typed.has_each() { &either } else { &numbers });
    let choice = if typed.row.types.len() > 1 { format!("<{value}>") } else { String::new() };
    let one = format!("squares::{name}{choice}(squares::key::from_raw(key), counter{numbers})");
    format!(
        "int draw_{stem}({DRAW}) {{
           (void)given;
           return draw<{value}>(key, at, out, len, [&](auto stream, auto counters, auto range) {{
             squares::{fill}(stream, counters{drawn}, range);
           }});
         }}\n"
    ) + &one_in_c(typed, &one)
}

/// The declarations of a pointer for each parameter, and the statements that set them.
fn fortran_parameters(typed: Typed, as_arrays: bool) -> (String, String) {
    let lines = typed.parameters().zip(1..).map(|((name, rust), number)| {
        let [rank, shape] = match as_arrays {
            true => ["(:)".to_owned(), format!(", [given({number})%len]")],
            false => Default::default(),
        };
        (
            format!("{}, pointer :: {name}{rank}\n", fortran_type(rust)),
            format!("call c_f_pointer(given({number})%values, {name}{shape})\n"),
        )
    });
    lines.unzip()
}

fn fortran_draw(typed: Typed) -> String {
    let (stem, fill, value) = (typed.stem(), typed.fill_name(), fortran_type(typed.value));
    let (declared, set) = fortran_parameters(typed, typed.has_each());
    let rest = listed(typed.parameters(), |(name, _)| name.to_owned()) + ", &\n out, stat=stat";
    format!(
        "integer(c_int) function draw_{stem}(key, at, given, address, len) result(stat) bind(c)
           include \"draw.inc\"
           {value}, pointer :: out(:)
           {declared}{set}
           call c_f_pointer(address, out, [len])
           if (at%stride == 0) then
             call c_f_pointer(at%list, list, [len])
             call squares_{fill}(key, list{rest})
           else if (is_small_and_odd(at%first)) then
             call squares_{fill}(key, int(at%first){rest}, stride=int(at%stride))
           else
             call squares_{fill}(key, at%first{rest}, stride=at%stride)
           end if
         end function\n"
    )
}

fn fortran_one(typed: Typed) -> Option<String> {
    let (stem, one, result) =
        (typed.stem(), typed.fortran_name(), fortran_type(typed.one_value()?));
    let (declared, set) = fortran_parameters(typed, false);
    let rest = listed(typed.parameters(), |(name, _)| name.to_owned());
    Some(format!(
        "subroutine one_{stem}(key, counter, given, out) bind(c)
           integer(c_int64_t), value :: key, counter
           type(argument), intent(in) :: given(*)
           {result}, intent(out) :: out
           {declared}{set}
           if (is_small_and_odd(counter)) then
             out = {one}(key, int(counter){rest})
           else
             out = {one}(key, counter{rest})
           end if
         end subroutine\n"
    ))
}
