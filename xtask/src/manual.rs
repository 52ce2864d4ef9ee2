//! The manual's examples, which tasks run as they are written, and the blocks that tasks write.

use anyhow::{Context, Result, ensure};
use xshell::{Cmd, Shell};

use crate::project;

/// The language and the text of each code block.
pub fn all_blocks(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'))
}

/// A page's blocks in one language, with this checkout in place of the repository.
pub fn blocks(sh: &Shell, page: &str, language: &str) -> Result<Vec<String>> {
    let text = (sh.read_file(project::root().join(page))?)
        .replace("<the URL of this repository>", &project::git_url())
        .replace("<a commit>", "HEAD");
    let found: Vec<String> = (all_blocks(&text).filter(|&(of, _)| of == language))
        .map(|(_, block)| block.to_owned())
        .collect();
    ensure!(!found.is_empty(), "{page} has no example in {language}");
    Ok(found)
}

/// The words of each command in a page's `sh` blocks. No word may hold a space.
pub fn commands(sh: &Shell, page: &str) -> Result<Vec<Vec<String>>> {
    let words = |line: &str| {
        (line.split_whitespace().take_while(|&word| word != "#"))
            .map(|word| word.trim_matches('"').to_owned())
            .collect()
    };
    Ok(blocks(sh, page, "sh")?.iter().flat_map(|block| block.lines()).map(words).collect())
}

/// One of [`commands`], to run.
pub fn command<'a>(sh: &'a Shell, words: &[String]) -> Result<Cmd<'a>> {
    let (program, arguments) = words.split_first().context("an empty command")?;
    let mut command = sh.cmd(program).args(arguments);
    command.set_quiet(false);
    Ok(command)
}

/// A page, with `block` in its place marked `name`.
pub fn with_block(sh: &Shell, path: &str, name: &str, block: &str) -> Result<(String, String)> {
    let mut page = sh.read_file(path)?;
    let mark = format!("<!-- recorded: {name} -->\n");
    let missing = || format!("{path} has no marked place for `{name}`");
    let start = page.find(&mark).with_context(missing)? + mark.len();
    let len = page[start..].find("<!-- end -->").with_context(missing)?;
    page.replace_range(start..start + len, block);
    Ok((path.to_owned(), page))
}
