//! The comments of C, C++, Rust and Python.

/// What opens and closes a comment that may span lines. Python's docstrings count.
const BLOCKS: [(&str, &str); 3] = [("/*", "*/"), ("\"\"\"", "\"\"\""), ("'''", "'''")];

#[derive(Default)]
pub struct Comments {
    /// What will close the open comment, and the line that it began on.
    open: Option<(&'static str, u64)>,
}

impl Comments {
    pub fn open_since(&self) -> Option<u64> {
        self.open.map(|(_, line)| line)
    }

    /// The line without its comments.
    pub fn strip(&mut self, number: u64, mut rest: &str, is_code: bool) -> String {
        let (mut kept, mut is_quoted, mut is_blank) = (String::new(), false, true);
        while let Some(next) = rest.chars().next() {
            if let Some((end, _)) = self.open {
                let Some((_, after)) = rest.split_once(end) else { break };
                (self.open, rest) = (None, after);
                kept.push(' ');
            } else if let Some(&(start, end)) =
                BLOCKS.iter().find(|(start, _)| rest.starts_with(start))
                && !is_quoted
                && (is_blank || start == "/*")
            {
                (self.open, rest) = (Some((end, number)), &rest[start.len()..]);
            } else if !is_quoted && ends_the_line(&kept, rest, is_blank, is_code) {
                break;
            } else {
                is_quoted ^= next == '"';
                is_blank &= next.is_whitespace();
                kept.push(next);
                rest = &rest[next.len_utf8()..];
            }
        }
        kept
    }
}

/// Whether `rest` is a comment. In a table, `http://…`, `worker #1` and a spreadsheet's
/// `#N/A` are not.
fn ends_the_line(before: &str, rest: &str, is_blank: bool, is_code: bool) -> bool {
    let Some(after) = rest.strip_prefix('#') else {
        return rest.starts_with("//") && !before.ends_with(':');
    };
    let is_label = after.starts_with(|c: char| c.is_ascii_digit()) && !after.starts_with("0x");
    let cell = after.split([',', ';', '\t']).next().unwrap_or(after);
    let is_error =
        cell.ends_with(['!', '?', 'A']) && !cell.contains(|c: char| c.is_lowercase() || c == ' ');
    let is_cell = is_error || (cell.is_empty() && !after.is_empty());
    if is_blank && after.starts_with("define ") {
        return false;
    }
    is_code || (!is_label && !is_cell && (is_blank || before.ends_with([' ', '\t', ','])))
}
