//! The backend suite and the command's tests as Windows programs, under Wine.

use anyhow::Result;
use xshell::{Shell, cmd};

use super::linux::require_x86_64_linux;
use crate::project;
use crate::system::System;
use crate::toolchain::{self, Library};

/// The usual target's programs call `ProcessPrng`, which Wine 8 lacks.
const TARGET: &str = "x86_64-win7-windows-gnu";
const LINKER: &str = "x86_64-w64-mingw32-gcc";
const WINE: &str = "/usr/lib/wine/wine64";
const SERVER: &str = "/usr/lib/wine/wineserver64";

pub fn prepare(sh: &Shell, system: &System) -> Result<()> {
    require_x86_64_linux()?;
    system.require(sh, &[(WINE, "wine64"), (LINKER, "gcc-mingw-w64-x86-64-win32")])?;
    toolchain::stand_in(sh, system, TARGET).map(drop)
}

pub fn test(sh: &Shell, system: &System) -> Result<()> {
    let _own_windows = sh.push_env("WINEPREFIX", project::tool_cache()?.join("wine"));
    let outcome = toolchain::cargo(sh, system, "test", TARGET, Library::Std)?
        .args(["--locked", "--package", "squares-portable", "--package", "squares-cli"])
        .args(["--bins", "--test", "backends", "--test", "commands"])
        // Those tests start a compiler, and there is none for Windows here.
        .args(["--", "--skip", "_compiles"])
        .env(toolchain::variable(TARGET, "LINKER"), LINKER)
        .env(toolchain::variable(TARGET, "RUNNER"), WINE)
        .env("SQUARES_REQUIRE", host_backends())
        // Without these, Wine would download Mono and Gecko, and add to the desktop's menus.
        .env("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=")
        .env("WINEDEBUG", "-all")
        .env_remove("DISPLAY")
        .run();
    // It ends by itself, a little after its last program.
    cmd!(sh, "{SERVER} --wait").quiet().ignore_status().run()?;
    Ok(outcome?)
}

/// Wine runs programs on this CPU, so they must find what it has.
fn host_backends() -> String {
    let mut backends = vec!["scalar"];
    #[cfg(target_arch = "x86_64")]
    backends.extend(is_x86_feature_detected!("avx2").then_some("avx2"));
    backends.extend(super::linux::host_has_avx512().then_some("avx512"));
    backends.join(",")
}
