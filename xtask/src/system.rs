//! Tools from the operating system's packages. Tasks take turns at apt, which serves only one.

use std::cell::Cell;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use crate::lock;

const APT: &str = "apt";

pub struct System {
    may_install: bool,
    lists_are_fresh: Cell<bool>,
}

impl System {
    pub fn new(may_install: bool) -> Self {
        Self { may_install, lists_are_fresh: Cell::new(false) }
    }

    /// Makes sure of some programs, files or libraries, each given with the Debian package that has it.
    pub fn require(&self, sh: &Shell, needs: &[(&str, &str)]) -> Result<()> {
        // Before looking, because what another task is installing may be only half there.
        let _turn = self.may_install.then(|| lock::hold(APT)).transpose()?;
        let (things, packages): (Vec<&str>, Vec<&str>) = (needs.iter().copied())
            .filter(|(thing, _)| which::which(thing).is_err() && !Path::new(thing).exists())
            .filter(|(_, package)| !is_installed(sh, package))
            .unzip();
        if things.is_empty() {
            return Ok(());
        }
        ensure!(
            self.may_install,
            "missing {}; on Debian, pass --install or run: apt-get install {}",
            things.join(", "),
            packages.join(" ")
        );
        self.refresh_lists(sh)?;
        apt_get(sh, &[&["install", "--yes", "--no-install-recommends"], &packages[..]].concat())
    }

    /// Unpacks Debian packages into a directory, without installing them. The directory appears
    /// only when it is complete.
    pub fn unpack(&self, sh: &Shell, packages: &[&str], into: &Path) -> Result<()> {
        let _turn = lock::hold(APT)?;
        // Another task may have had the turn before.
        if into.exists() {
            return Ok(());
        }
        let parent = sh.create_dir(into.parent().context("no parent directory")?)?;
        let downloads = sh.create_dir(parent.join(format!("partial-{}", std::process::id())))?;
        let _in_downloads = sh.push_dir(&downloads);
        cmd!(sh, "apt-get download -qq {packages...}").run()?;
        for archive in sh.read_dir(".")? {
            cmd!(sh, "dpkg-deb --extract {archive} files").quiet().run()?;
        }
        std::fs::rename(downloads.join("files"), into)?;
        Ok(sh.remove_path(downloads)?)
    }

    /// The versioned package, starting with `prefix`, that `package` depends on.
    pub fn dependency(&self, sh: &Shell, package: &str, prefix: &str) -> Result<String> {
        which::which("apt-cache").ok().with_context(|| format!("{package} needs Debian's apt"))?;
        let _turn = lock::hold(APT)?;
        self.refresh_lists(sh)?;
        (cmd!(sh, "apt-cache depends {package}").env("LC_ALL", "C").ignore_status().read()?.lines())
            .filter_map(|line| line.trim().strip_prefix("Depends: "))
            .find(|name| name.starts_with(prefix))
            .map(str::to_owned)
            .with_context(|| format!("apt does not know {package}; try apt-get update"))
    }

    fn refresh_lists(&self, sh: &Shell) -> Result<()> {
        if self.may_install && !self.lists_are_fresh.replace(true) {
            apt_get(sh, &["update"])?;
        }
        Ok(())
    }
}

fn is_installed(sh: &Shell, package: &str) -> bool {
    let status = cmd!(sh, "dpkg-query --status {package}").ignore_stderr().read();
    status.is_ok_and(|status| status.contains("install ok installed"))
}

fn apt_get(sh: &Shell, arguments: &[&str]) -> Result<()> {
    let launcher = if is_root(sh)? { "env" } else { "sudo" };
    let command = cmd!(sh, "{launcher} DEBIAN_FRONTEND=noninteractive apt-get -qq");
    // The system's own updates may be using it.
    Ok(command.args(["-o", "DPkg::Lock::Timeout=600"]).args(arguments).ignore_stdout().run()?)
}

pub fn is_root(sh: &Shell) -> Result<bool> {
    Ok(cmd!(sh, "id -u").read()? == "0")
}
