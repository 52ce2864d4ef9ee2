//! Lines of up to 100 columns.

const WIDTH: usize = 100;

/// A paragraph, with `mark` at the start of each line.
pub fn comment(mark: &str, text: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < WIDTH => *line += &format!(" {word}"),
            _ => lines.push(format!("{mark} {word}")),
        }
    }
    lines.iter().map(|line| format!("{line}\n")).collect()
}

/// Code whose long lines are broken after commas. `mark` ends each line that goes on.
pub fn wrapped(code: &str, mark: &str) -> String {
    let mut text = String::new();
    for line in code.lines() {
        let indent = " ".repeat(line.len() - line.trim_start().len() + 4);
        let mut rest = line.to_owned();
        while let Some(comma) = (rest.get(..WIDTH + 1 - mark.len()))
            .filter(|_| rest.len() > WIDTH && !line.trim_start().starts_with("//"))
            .and_then(|start| start.rfind(", "))
        {
            text += &format!("{}{mark}\n", &rest[..=comma]);
            rest = format!("{indent}{}", &rest[comma + 2..]);
        }
        text += &format!("{rest}\n");
    }
    text
}

/// Each item after a comma, to follow other arguments.
pub fn listed<T>(items: impl IntoIterator<Item = T>, write: impl Fn(T) -> String) -> String {
    items.into_iter().map(|item| format!(", {}", write(item))).collect()
}
