//! The Fortran module's generic names, their procedures, and the C functions that those call.
//!
//! A generic has a procedure for each type of value, each kind of counter, and each kind of its
//! whole parameters, so that a plain `0` or `10` is taken as well as `0_int64`.

use super::table::{Generic, Typed, fortran_type};
use super::text::{comment, listed, wrapped};

/// A procedure of a generic.
#[derive(Clone, Copy)]
struct Specific {
    typed: Typed,
    /// The row's type, or `logical`.
    value: &'static str,
    counter: &'static str,
    /// The type in which a `u64` parameter comes.
    whole: &'static str,
}

impl Specific {
    fn all(generic: &Generic) -> Vec<Self> {
        let mut all = Vec::new();
        for typed in generic.types().filter(|&typed| generic.is_in_fortran(typed)) {
            let has_whole = typed.parameters().any(|(_, rust)| rust == "u64");
            for whole in ["i64", "i32"].into_iter().take(1 + usize::from(has_whole)) {
                let value = typed.value;
                all.extend(["i64", "i32"].map(|counter| Self { typed, value, counter, whole }));
            }
        }
        all
    }

    fn fills(generic: &Generic) -> Vec<Self> {
        let all = Self::all(generic);
        let logicals = all.iter().filter(|it| it.value == "bool");
        all.iter().copied().chain(logicals.map(|&it| Self { value: "logical", ..it })).collect()
    }

    fn of_one_value(generic: &Generic) -> Vec<Self> {
        Self::all(generic).into_iter().filter(|it| it.typed.one_value().is_some()).collect()
    }

    fn name(self, job: &str) -> String {
        let value = if self.value == "logical" { "_logical" } else { "" };
        let whole = if self.whole == "i32" { "_of_i32" } else { "" };
        format!("{job}_{}{value}{whole}_at_{}", self.typed.stem(), self.counter)
    }

    /// The arguments that follow the key, with their Rust types.
    fn arguments(self) -> Vec<(&'static str, &'static str)> {
        let given = |(name, rust)| (name, if rust == "u64" { self.whole } else { rust });
        [("counter", self.counter)].into_iter().chain(self.typed.parameters().map(given)).collect()
    }
}

pub fn generics() -> String {
    let mut text = String::new();
    for generic in Generic::all() {
        let arguments = listed(generic.row().parameters, |parameter| parameter.name.to_owned());
        let fill = format!("squares_{}", generic.fill_name());
        let mut names = vec![(fill.clone(), "fill", Specific::fills(&generic))];
        text += &comment("  !", &generic.doc());
        text += &format!("  !   call {fill}(key, counter{arguments}, out)\n");
        let ones = Specific::of_one_value(&generic);
        for same in ones.chunk_by(|a, b| a.typed.fortran_name() == b.typed.fortran_name()) {
            let name = same[0].typed.fortran_name();
            let note = if same[0].value == "bool" { ", which is 1 or 0" } else { "" };
            text += &format!("  !   {name}(key, counter{arguments}){note}\n");
            names.push((name, "one", same.to_vec()));
        }
        let public: Vec<_> = names.iter().map(|(name, ..)| name.as_str()).collect();
        let mut code = format!("  public :: {}\n", public.join(", "));
        for (name, job, specifics) in &names {
            let specifics: Vec<_> = specifics.iter().map(|specific| specific.name(job)).collect();
            let specifics = specifics.join(", ");
            code +=
                &format!("  interface {name}\n    module procedure {specifics}\n  end interface\n");
        }
        text += &(wrapped(&code, " &") + "\n");
    }
    text
}

pub fn interfaces() -> String {
    let mut text = String::new();
    for generic in Generic::all() {
        for typed in generic.types().filter(|&typed| generic.is_in_fortran(typed)) {
            text += &c_draw(typed);
            text += &c_one_value(typed).unwrap_or_default();
        }
    }
    wrapped(&text, " &")
}

pub fn procedures() -> String {
    let mut all = Vec::new();
    for generic in Generic::all() {
        all.extend(Specific::fills(&generic).into_iter().map(fill));
        all.extend(Specific::of_one_value(&generic).into_iter().filter_map(one_value));
    }
    wrapped(&all.join("\n"), " &")
}

/// A line for each run of arguments of one type.
fn declared(arguments: &[(&str, &str)], attributes: &str, shape: &str) -> String {
    let line = |same: &[(&str, &str)]| {
        let names: Vec<_> = same.iter().map(|(name, _)| format!("{name}{shape}")).collect();
        format!("  {}, {attributes} :: {}\n", fortran_type(same[0].1), names.join(", "))
    };
    arguments.chunk_by(|a, b| fortran_type(a.1) == fortran_type(b.1)).map(line).collect()
}

fn c_draw(typed: Typed) -> String {
    let (stem, parameters) = (typed.stem(), typed.parameters().collect::<Vec<_>>());
    let (names, declared) = if typed.has_each() {
        let list = |end| listed(&parameters, |(name, _)| format!("{name}{end}"))[2..].to_owned();
        (
            listed(&parameters, |(name, _)| format!("{name}, {name}_len")),
            format!(
                "  type(c_ptr), value :: {}\n  integer(c_size_t), value :: {}\n",
                list(""),
                list("_len")
            ),
        )
    } else {
        (listed(&parameters, |(name, _)| (*name).to_owned()), declared(&parameters, "value", ""))
    };
    format!(
        "integer(c_int) function c_draw_{stem}(key, counters{names}, out, len) &\n    \
             bind(c, name=\"squares_draw_{stem}\")\n  \
           include \"draw_arguments.inc\"\n\
         {declared}end function\n"
    )
}

fn c_one_value(typed: Typed) -> Option<String> {
    let (stem, result) = (typed.stem(), fortran_type(typed.one_value()?));
    let names = listed(typed.parameters(), |(name, _)| name.to_owned());
    let all: Vec<_> =
        [("key", "u64"), ("counter", "u64")].into_iter().chain(typed.parameters()).collect();
    Some(format!(
        "pure {result} function c_one_{stem}(key, counter{names}) &\n    \
             bind(c, name=\"squares_{stem}\")\n  \
           import\n\
         {}end function\n",
        declared(&all, "value", "")
    ))
}

/// An argument as C takes it by value.
fn widened(&(name, rust): &(&str, &str)) -> String {
    if rust == "i32" { format!("int({name}, c_int64_t)") } else { name.to_owned() }
}

fn fill(specific: Specific) -> String {
    let (typed, arguments) = (specific.typed, specific.arguments());
    let (counter, parameters) = arguments.split_at(1);
    let (mut variables, mut staging, mut given) = (String::new(), String::new(), String::new());
    let inputs = if typed.has_each() {
        variables = format!("  type(staged), target :: given({})\n", parameters.len());
        for (number, (name, rust)) in (1..).zip(typed.parameters()) {
            let it = format!("given({number})");
            staging += &match rust {
                "u64" => format!("  call widen({name}, {it})\n"),
                _ => format!("  call reserve({name}, {it})\n  call copy({name}, {it}, inward)\n"),
            };
            given += &format!(", {it}%address, {it}%len");
        }
        declared(&arguments, "intent(in), target", "(..)")
    } else {
        given = listed(parameters, widened);
        declared(counter, "intent(in), target", "(..)") + &declared(parameters, "intent(in)", "")
    };
    format!(
        "subroutine {name}(key{names}, out, stride, stat, errmsg)\n\
         {inputs}{out}  include \"fill_arguments.inc\"\n\
         {variables}\n  \
           call find_counters(counter, stride, list, counters)\n\
         {staging}  call reserve(out, room{converts})\n  \
           status = c_draw_{stem}(key, counters{given}, room%address, room%len)\n  \
           if (status == 0) call copy(out, room, outward)\n  \
           call finish(status, stat, errmsg)\n\
         end subroutine\n",
        name = specific.name("fill"),
        names = listed(&arguments, |(name, _)| (*name).to_owned()),
        out = declared(&[("out", specific.value)], "intent(inout), target", "(..)"),
        converts = if specific.value == "logical" { ", converts=.true." } else { "" },
        stem = typed.stem(),
    )
}

fn one_value(specific: Specific) -> Option<String> {
    let arguments = specific.arguments();
    let all: Vec<_> = [("key", "u64")].into_iter().chain(arguments.iter().copied()).collect();
    Some(format!(
        "elemental function {name}(key{names}) result(drawn)\n\
         {declared}  {result} :: drawn\n\n  \
           drawn = c_one_{stem}(key{given})\n\
         end function\n",
        name = specific.name("one"),
        names = listed(&arguments, |(name, _)| (*name).to_owned()),
        declared = declared(&all, "intent(in)", ""),
        result = fortran_type(specific.typed.one_value()?),
        stem = specific.typed.stem(),
        given = listed(&arguments, widened),
    ))
}
