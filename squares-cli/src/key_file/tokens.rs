//! The words, strings and comments of C, C++, Rust, Python and JSON.

/// What opens and closes a comment that may span lines. Python's docstrings count.
const BLOCKS: [(&str, &str); 3] = [("/*", "*/"), ("\"\"\"", "\"\"\""), ("'''", "'''")];

/// The length of a string, a name, a number with its sign and separators, or else one mark.
pub fn token_len(text: &str) -> usize {
    let (mut chars, first) = (text.char_indices().skip(1), text.chars().next().unwrap_or(' '));
    while let ('"' | '\'', Some((place, next))) = (first, chars.next()) {
        match next {
            '\\' => _ = chars.next(),
            _ if next == first => return place + 1,
            _ => {}
        }
    }
    let is_number = text.strip_prefix('-').unwrap_or(text).starts_with(char::is_numeric);
    let in_word = |c: char| c.is_alphanumeric() || c == '_' || (is_number && "'.+-".contains(c));
    // An escaped quote opens no string, and nor does a lifetime.
    let shortest = ["\\\"", "\\'", "\\\\", "&'"].iter().any(|pair| text.starts_with(pair));
    text.find(|c| !in_word(c)).unwrap_or(text.len()).max(first.len_utf8() + usize::from(shortest))
}

#[derive(Default)]
pub struct Comments {
    /// What will close the open comment, and the line that it began on.
    pub open: Option<(&'static str, u64)>,
}

impl Comments {
    /// The line without its comments. Outside code, `out/*.bin` opens none.
    pub fn strip(&mut self, number: u64, mut rest: &str, is_code: bool) -> String {
        let (mut kept, mut is_blank) = (String::new(), true);
        let is_in_path = |c: char| c.is_alphanumeric() || "._-*".contains(c);
        while !rest.is_empty() {
            let is_path = !is_code && kept.ends_with(is_in_path) && !rest.starts_with("/* ");
            let opens = |start: &str| rest.starts_with(start) && (is_blank || start == "/*");
            if let Some((end, _)) = self.open {
                let Some((_, after)) = rest.split_once(end) else { break };
                (self.open, rest, kept) = (None, after, kept + " ");
            } else if let Some(&(start, end)) = BLOCKS.iter().find(|b| !is_path && opens(b.0)) {
                (self.open, rest) = (Some((end, number)), &rest[start.len()..]);
            } else if is_comment(&kept, rest, is_code) {
                break;
            } else {
                let (token, after) = rest.split_at(token_len(rest));
                (is_blank, rest, kept) = (is_blank && token.trim().is_empty(), after, kept + token);
            }
        }
        kept
    }
}

/// Whether all of `rest` is. Outside code, `http://…`, `#1` and a spreadsheet's `#N/A` are not.
fn is_comment(before: &str, rest: &str, is_code: bool) -> bool {
    let Some(after) = rest.strip_prefix('#') else {
        return rest.starts_with("//") && !before.ends_with(':');
    };
    let cell: String = after.chars().take(20).take_while(|c| !",;\t".contains(*c)).collect();
    let is_error =
        cell.ends_with(['!', '?', 'A']) && !cell.contains(|c: char| c.is_lowercase() || c == ' ');
    let is_label = after.starts_with(|c: char| c.is_ascii_digit()) && !after.starts_with("0x");
    let is_cell = is_error || is_label || (cell.is_empty() && !after.is_empty());
    let is_apart = before.is_empty() || before.ends_with([' ', '\t', ',']);
    definition(rest).is_none() && (is_code || (is_apart && !is_cell))
}

/// What follows `#define`. With a space in that, it is one only before a capital.
pub fn definition(line: &str) -> Option<&str> {
    let rest = line.strip_prefix('#')?.trim_start().strip_prefix("define")?.trim_start();
    (line.starts_with("#define") || rest.starts_with(char::is_uppercase)).then_some(rest)
}

pub fn without_comments(line: &str) -> String {
    Comments::default().strip(0, line, false)
}
