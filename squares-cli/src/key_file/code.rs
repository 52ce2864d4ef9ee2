//! Arrays and constants in C, C++, Rust, Python and JSON.
//!
//! Whatever could be a key is one. So is everything else in a list that has one, which leaves only
//! the declarations to be passed over.

use anyhow::Result;

use super::looks::may_be_key;
use crate::refusal::refuse;

const DEEPEST: usize = 100;

#[derive(Clone, Copy, PartialEq)]
enum Token<'a> {
    Word(&'a str),
    Mark(char),
}

/// A pair of brackets, or the whole file.
#[derive(Default)]
struct Group {
    opened: u64,
    /// Its other arguments need not be keys.
    is_call: bool,
    has_keys: bool,
    /// Whether a key is one of its elements, so that all must be.
    is_key_list: bool,
    /// Its first element that is not a key, in case that turns out to matter.
    stray: Option<(u64, String)>,
    /// Whether this element gives a value a name, as in `n = 3` and `"seed": 9`.
    is_named: bool,
    names_a_seed: bool,
}

#[derive(Default)]
pub struct Code {
    /// The innermost. The whole file has no line that it was opened on.
    group: Group,
    outer: Vec<Group>,
}

/// Whether a line above any keys opens an array or declares a key.
pub fn starts_in(line: &str) -> bool {
    let (mut depth, mut is_assigned, mut last) =
        (0, line.trim_start().starts_with("#define"), None);
    for token in tokens(line) {
        match token {
            Token::Word(word) if may_be_key(word) => return depth > 0 || is_assigned,
            Token::Mark('[' | '{' | '(') => depth += 1,
            Token::Mark(']' | '}' | ')') => depth -= 1,
            Token::Mark('=') => {
                is_assigned |= matches!(last, Some(Token::Word(_))) && !line.contains("=\"")
            }
            _ => {}
        }
        last = Some(token);
    }
    depth > 0
}

impl Code {
    pub fn read(
        &mut self,
        number: u64,
        line: &str,
        found: &mut dyn FnMut(u64, &str),
    ) -> Result<()> {
        let (mut tokens, mut last) = (tokens(line).peekable(), None);
        while let Some(token) = tokens.next() {
            let next = tokens.peek().copied();
            match token {
                Token::Word(word) if may_be_key(word) && !self.group.names_a_seed => {
                    self.note_keys(found);
                    found(number, word);
                }
                // The name of a function, a macro, a type or a field, or part of a cast.
                Token::Word(word)
                    if matches!(next, Some(Token::Mark('(' | '{' | '!' | ':' | '=' | '.')))
                        || [Some(token), last].contains(&Some(Token::Word("as"))) =>
                {
                    self.group.names_a_seed |= word.to_lowercase().ends_with("seed");
                }
                Token::Word(word) => self.note_stray(number, word, found),
                Token::Mark(mark @ ('[' | '{' | '(')) => {
                    if self.outer.len() == DEEPEST {
                        return Err(refuse(format!(
                            "line {number}: over {DEEPEST} brackets are open"
                        )));
                    }
                    let is_call = mark == '(' && matches!(last, Some(Token::Word(_)));
                    let inner = Group { opened: number, is_call, ..Group::default() };
                    self.outer.push(std::mem::replace(&mut self.group, inner));
                }
                Token::Mark(']' | '}' | ')') => self.close(number, next, found)?,
                Token::Mark(',' | ';') => {
                    (self.group.is_named, self.group.names_a_seed) = (false, false)
                }
                Token::Mark(':') if [last, next].contains(&Some(token)) => {}
                Token::Mark('=' | ':') => self.group.is_named = true,
                Token::Mark('.' | '!' | '&' | '\\' | '<' | '>') if next != Some(token) => {}
                Token::Mark(mark) => self.note_stray(number, mark.encode_utf8(&mut [0; 4]), found),
            }
            last = Some(token);
        }
        // Outside brackets, Python's statements end with their lines.
        self.group.names_a_seed &= !self.outer.is_empty();
        Ok(())
    }

    pub fn finish(self) -> Result<()> {
        match self.group.opened {
            0 => Ok(()),
            line => Err(refuse(format!("line {line}: this list never ends; is the file cut off?"))),
        }
    }

    fn note_keys(&mut self, found: &mut dyn FnMut(u64, &str)) {
        let group = &mut self.group;
        group.has_keys = true;
        if group.opened > 0 && !group.is_named && !group.is_call {
            group.is_key_list = true;
            group.stray.take().inspect(|(line, text)| found(*line, text));
        }
    }

    fn note_stray(&mut self, number: u64, text: &str, found: &mut dyn FnMut(u64, &str)) {
        if self.group.is_named {
        } else if self.group.is_key_list {
            found(number, text);
        } else {
            self.group.stray.get_or_insert_with(|| (number, text.to_owned()));
        }
    }

    fn close(
        &mut self,
        number: u64,
        next: Option<Token<'_>>,
        found: &mut dyn FnMut(u64, &str),
    ) -> Result<()> {
        let Some(outer) = self.outer.pop() else {
            return Err(refuse(format!("line {number}: this closes a list that never began")));
        };
        let inner = std::mem::replace(&mut self.group, outer);
        // What a word follows is a cast, and what `=` or a bracket follows is part of a type.
        let is_element = matches!(next, None | Some(Token::Mark(',' | ']' | '}' | ')')));
        if inner.has_keys {
            // In a block of statements, the array's own declaration has been passed over.
            self.group.is_named |= next == Some(Token::Mark(';'));
            self.note_keys(found);
        } else if let (Some((line, text)), true) = (inner.stray, is_element) {
            self.note_stray(line, &text, found);
        }
        Ok(())
    }
}

/// A string is one word. So is a number, with its sign, its separators and any fraction.
fn tokens(line: &str) -> impl Iterator<Item = Token<'_>> {
    let mut rest = line;
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        let first = rest.chars().next()?;
        let after = &rest[first.len_utf8()..];
        if let ('"' | '\'', Some((string, tail))) = (first, after.split_once(first)) {
            rest = tail;
            return Some(Token::Word(string.trim()));
        }
        let is_number = rest.trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit());
        let in_word =
            |c: char| c.is_alphanumeric() || c == '_' || (is_number && "'.+-".contains(c));
        let (word, tail) = rest.split_at(rest.find(|c: char| !in_word(c)).unwrap_or(rest.len()));
        rest = if word.is_empty() { after } else { tail };
        Some(if word.is_empty() { Token::Mark(first) } else { Token::Word(word) })
    })
}
