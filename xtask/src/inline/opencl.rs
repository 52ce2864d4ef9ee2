//! The header as an OpenCL kernel: on a GPU if there is one, and otherwise on PoCL.

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use super::calls::Kind;
use super::host::WARNINGS;
use super::ptx;
use super::suite::{ON_DEVICES, Subnormals, Suite, source};
use crate::system::System;

const LOADER: (&str, &str) = ("/usr/include/CL/cl.h", "ocl-icd-opencl-dev");

pub fn require_pocl(sh: &Shell, system: &System) -> Result<()> {
    system.require(sh, &[LOADER, ("/etc/OpenCL/vendors/pocl.icd", "pocl-opencl-icd")])?;
    // Only PoCL, whose treatment of subnormals is known. Its cache is kept apart from the user's.
    sh.set_var("OCL_ICD_VENDORS", "/etc/OpenCL/vendors/pocl.icd");
    sh.set_var("POCL_CACHE_DIR", sh.current_dir().join("pocl"));
    Ok(())
}

pub fn test(suite: &Suite, system: &System) -> Result<()> {
    let sh = suite.sh;
    require_pocl(sh, system)?;
    build(suite, "tests/inline/opencl.c")?;
    run(suite, "-cl-std=CL1.2 -Werror", &[Kind::Vector, Kind::Random], Subnormals::Kept)?;
    run(suite, "-cl-fast-relaxed-math", ON_DEVICES, Subnormals::Kept)?;

    compile_for_gpus(suite, system)?;

    build(suite, "examples/particles/opencl.c")?;
    let directories = ["include", "examples/particles"].map(source);
    Ok(cmd!(sh, "./opencl {directories...}").quiet().run()?)
}

pub fn test_gpu(suite: &Suite, system: &System) -> Result<()> {
    system.require(suite.sh, &[LOADER])?;
    build(suite, "tests/inline/opencl.c")?;
    ["", "-cl-fast-relaxed-math"]
        .iter()
        .try_for_each(|options| run(suite, options, ON_DEVICES, Subnormals::Unknown))
}

/// On these the header has other operations than on PoCL.
fn compile_for_gpus(suite: &Suite, system: &System) -> Result<()> {
    let (sh, includes, kernel) = (suite.sh, &suite.includes(), &source("tests/inline/kernel.h"));
    system.require(sh, &[("clang", "clang")])?;
    let clang =
        || cmd!(sh, "clang -x cl -cl-fast-relaxed-math -Werror {includes...} {kernel} -o -");
    let for_nvidia = clang().args(["--target=nvptx64-nvidia-nvcl", "-S"]).read()?;
    ptx::check(&for_nvidia).context("OpenCL for NVIDIA")?;
    clang().args(["--target=amdgcn-amd-amdhsa", "-mcpu=gfx1030", "-nogpulib", "-S"]).read()?;
    println!("OpenCL: clang compiles it for NVIDIA and AMD");
    Ok(())
}

fn build(suite: &Suite, program: &str) -> Result<()> {
    let (includes, program) = (suite.includes(), source(program));
    Ok(cmd!(suite.sh, "cc -std=c99 -O2 {WARNINGS...} {includes...} {program} -lOpenCL -o opencl")
        .quiet()
        .run()?)
}

fn run(suite: &Suite, options: &str, kinds: &[Kind], subnormals: Subnormals) -> Result<()> {
    let all_options = format!("{options} {}", suite.includes().join(" "));
    let name = format!("OpenCL {options}");
    suite.check(name.trim(), cmd!(suite.sh, "./opencl {all_options}"), kinds, subnormals)
}
