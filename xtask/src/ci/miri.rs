//! Miri runs no inline assembly, so a build for it must have none.

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use crate::project;

pub fn check(sh: &Shell) -> Result<()> {
    // MIR shows generic and inlined functions too, which machine code would not.
    let has_assembly = |cfg: &[&str]| -> Result<bool> {
        let directory = sh.create_temp_dir()?;
        let mir = directory.path().join("squares_simd.mir");
        cmd!(sh, "cargo rustc --quiet --locked -p squares-simd -- {cfg...} --emit=mir={mir}")
            .env("CARGO_TARGET_DIR", project::target_dir().join("miri-check"))
            .run()?;
        Ok(sh.read_file(mir)?.contains("asm!("))
    };
    ensure!(!has_assembly(&["--cfg", "miri"])?, "there is inline assembly under cfg(miri)");
    let is_vector_target = cfg!(any(target_arch = "x86_64", target_arch = "aarch64"));
    ensure!(!is_vector_target || has_assembly(&[])?, "this check no longer sees inline assembly");
    Ok(())
}
