//! Arrays and constants in C, C++, Rust, Python and JSON.
//!
//! Whatever could be a key is one, and so is all else in a list that has one. So is whatever a
//! key's name is given, but for an earlier key's name and a call that derives a key.

use super::looks::{DESCRIBING, is_among, is_numeric, may_be_key, names_keys};
use super::{lines::Line, tokens::definition, tokens::token_len};
use crate::refusal::{Result, refuse, refuse_line};
use Role::{Key, Other, Seed, Type};

const TOO_DEEP: &str = ": over 100 brackets are open";

/// What an element's name says of its value. `Type` is between `name:` and `=`.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Key,
    Seed,
    Type,
    Other,
}

/// A pair of brackets, or the whole file.
#[derive(Default)]
struct Group {
    opened: u64,
    is_call: bool,
    has_keys: bool,
    is_key_list: bool,
    is_key_map: bool,
    /// Its first element that is not a key, in case that turns out to matter.
    stray: Option<Line>,
    name: String,
    role: Option<Role>,
}

#[derive(Default)]
pub struct Code {
    pub found: Vec<Line>,
    group: Group,
    outer: Vec<Group>,
    /// Whether the first key was in brackets or had a name.
    is_declared: Option<bool>,
    is_in_macro: bool,
    key_names: std::collections::HashSet<String>,
}

/// Whether a line above any keys opens an array or declares a key.
pub fn starts_in(line: &str) -> bool {
    let mut trial = Code::default();
    trial.read(1, &line.replace("\t=\"", ",\"")).ok();
    trial.is_declared.unwrap_or(trial.group.opened > 0 || trial.group.role == Some(Key))
}

impl Code {
    pub fn read(&mut self, number: u64, line: &str) -> Result<()> {
        let defined = definition(line.trim()).and_then(|rest| rest.split_once([' ', '\t']));
        let defined = defined.filter(|(name, _)| !name.contains('('));
        let defined = defined.map(|(name, value)| format!("{name}={value}"));
        let (mut rest, mut tokens) = (defined.as_deref().unwrap_or(line).trim(), vec![""]);
        while !rest.is_empty() {
            let (token, after) = rest.split_at(token_len(rest));
            tokens.push(token);
            rest = after.trim_start();
        }
        // A macro ends with its line, and so outside brackets does a statement of Python's.
        let (end, is_macro) = (tokens[tokens.len() - 1], self.is_in_macro || defined.is_some());
        self.is_in_macro = is_macro && end == "\\";
        tokens.extend(if is_macro && !self.is_in_macro { &[";", ""][..] } else { &[""] });
        tokens.windows(3).try_for_each(|near| self.take(number, near[0], near[1], near[2]))?;
        self.group.role.take_if(|_| !matches!(end, "" | "=" | "\\") && self.outer.is_empty());
        Ok(())
    }

    pub fn finish(self) -> Result<()> {
        match self.group.opened {
            0 if self.group.role != Some(Key) => Ok(()),
            0 => Err(refuse("its last key has no value; is the file cut off?")),
            line => refuse_line(line, ": this list never ends; is the file cut off?"),
        }
    }

    fn take(&mut self, number: u64, last: &str, token: &str, next: &str) -> Result<()> {
        let is_quoted = |token: &str| token.len() > 1 && token.starts_with(['"', '\'']);
        let is_name = |token: &str| token.starts_with(|c: char| c.is_alphabetic() || c == '_');
        let is_value = |token: &str| is_quoted(token) || token.starts_with(char::is_numeric);
        let word = if is_quoted(token) { token[1..token.len() - 1].trim() } else { token };
        let (is_top, role, group) = (self.outer.is_empty(), self.group.role, &mut self.group);
        let (is_key, is_listed) = (role == Some(Key), role.is_none() && group.is_key_list);
        let is_word = is_name(token) || is_value(token);
        let is_alone = is_top && role.is_none() && [last, next] == ["", ""] && is_numeric(token);
        let is_derived = next == "(" && is_among(token, "from_seed derive child named");
        match token {
            _ if role == Some(Seed) && may_be_key(word) => _ = self.is_declared.insert(true),
            _ if may_be_key(word) || is_alone => self.judge(Some((number, word.into()))),
            "[" | "{" | "(" if self.outer.len() == 100 => return refuse_line(number, TOO_DEEP),
            "[" | "{" | "(" => {
                let is_built = token == "{" && names_keys(last) && (next == "{" || is_value(next));
                let is_key_list = is_built || (is_key && token != "(" && !is_name(last));
                let is_key_map = (token == "{" || last == "dict") && is_key && !group.is_key_map;
                let (opened, is_call) = (number, token == "(" && is_name(last));
                let inner = Group { opened, is_call, is_key_list, is_key_map, ..Group::default() };
                self.outer.push(std::mem::replace(group, inner));
            }
            "]" | "}" | ")" => self.close(number, token, next)?,
            "," if is_top && (is_key || role == Some(Type)) => {}
            "," | ";" => group.role = None,
            "=" if !(is_name(last) || is_among(last, "] ) >")) || is_among(next, "= >") => {}
            ":" if next == ":" || role.is_some() || is_among(last, ": public private else") => {}
            ":" if is_top || !(is_quoted(last) || is_value(next)) => group.role = Some(Type),
            "=" | ":" => {
                let is_entry = group.is_key_map && !is_among(&group.name, DESCRIBING);
                let is_option = group.is_call && is_name(next);
                let is_key = !is_option && (is_entry || names_keys(&group.name));
                let other = if group.name.to_lowercase().ends_with("seed") { Seed } else { Other };
                group.role = Some(if is_key { Key } else { other });
                let is_remembered = is_key && self.key_names.len() < 1000;
                self.key_names.extend(is_remembered.then(|| group.name.clone()));
            }
            "." | "!" | "&" | "&'" | "\\" | "<" | ">" if next != token => {}
            // A key that is derived, or judged under its own name. What is done to it is not read.
            _ if (is_key || is_listed) && (is_derived || self.key_names.contains(token)) => {
                self.judge(None);
                self.group.role = is_among(next, "( [ .").then_some(Other).or(role);
            }
            // The name of a function, a macro, a type or a field, or part of a cast.
            _ if is_word && matches!(next, "(" | "{" | "!" | ":" | "=" | "." | "<" | ">") => {}
            _ if last == "as" || is_among(token, "as match new") => {}
            _ => self.note_stray((number, word.into())),
        }
        if is_word && role != Some(Type) && word.len() < 200 {
            self.group.name = if is_among(last, "type using") { "" } else { word }.into();
        }
        Ok(())
    }

    /// Notes that this element is a key, or holds some.
    fn judge(&mut self, key: Option<Line>) {
        let group = &mut self.group;
        self.is_declared.get_or_insert(group.opened > 0 || group.role.is_some_and(|r| r != Type));
        group.has_keys = true;
        group.is_key_list |= group.opened > 0 && group.role.is_none() && !group.is_call;
        self.found.extend(group.stray.take_if(|_| group.is_key_list).into_iter().chain(key));
    }

    fn note_stray(&mut self, stray: Line) {
        match (self.group.role, self.group.is_key_list) {
            (Some(Key), _) | (None, true) => self.judge(Some(stray)),
            (None, false) => _ = self.group.stray.get_or_insert(stray),
            _ => {}
        }
    }

    fn close(&mut self, number: u64, bracket: &str, next: &str) -> Result<()> {
        let Some(outer) = self.outer.pop() else {
            return refuse_line(number, ": this closes a list that never began");
        };
        let inner = std::mem::replace(&mut self.group, outer);
        let is_key = self.group.role == Some(Key);
        if inner.has_keys {
            // In a block of statements, the array's own declaration has been passed over.
            self.group.role = self.group.role.or((next == ";").then_some(Other));
            self.judge(None);
            self.group.role = is_among(next, ". {").then_some(Other).or(self.group.role);
        // What a word follows is a cast, and what `=` or a bracket follows is part of a type.
        } else if matches!(next, "" | "," | "]" | "}" | ")" | ".") || (is_key && next == ";") {
            let is_owed = is_key && (inner.is_call || !self.group.name.ends_with(['s', 'S']));
            let stray = inner.stray.or(is_owed.then(|| (number, format!("...{bracket}"))));
            stray.into_iter().for_each(|stray| self.note_stray(stray));
        }
        Ok(())
    }
}
