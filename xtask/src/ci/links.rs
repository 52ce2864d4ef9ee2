//! Every link between the project's own pages leads somewhere.

use std::path::Path;

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

pub fn check(sh: &Shell) -> Result<()> {
    for page in cmd!(sh, "git ls-files *.md").read()?.lines().map(Path::new) {
        let text = sh.read_file(page)?;
        // The even parts are outside code blocks.
        let links = text.split("```").step_by(2).flat_map(|prose| prose.split("](").skip(1));
        for link in links.filter_map(|rest| rest.split(')').next()).filter(|to| !to.contains("://"))
        {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.to_owned() } else { page.with_file_name(file) };
            let is_there = sh.path_exists(&target)
                && (anchor.is_empty() || has_heading(&sh.read_file(&target)?, anchor));
            ensure!(is_there, "{} links to {link}, which is not there", page.display());
        }
    }
    Ok(())
}

fn has_heading(page: &str, anchor: &str) -> bool {
    page.lines().filter(|line| line.starts_with('#')).any(|line| {
        let title = line.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        title.chars().filter(|&c| c.is_alphanumeric() || c == '-' || c == '_').eq(anchor.chars())
    })
}
