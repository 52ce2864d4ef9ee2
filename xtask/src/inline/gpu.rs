//! The header as CUDA and HIP: compiled here, and run where there is a GPU.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use super::host::WARNINGS;
use super::suite::{ON_DEVICES, Subnormals, Suite, source};
use super::{packages, ptx};
use crate::system::System;

/// Exact, so that a new warning cannot fail an old commit. The parts must match.
const CUDA: [&str; 5] = [
    "nvidia-cuda-nvcc==13.5.37",
    "nvidia-cuda-crt==13.5.37",
    "nvidia-cuda-nvrtc==13.5.37",
    "nvidia-cuda-runtime==13.5.37",
    "nvidia-nvvm==13.5.37",
];

/// What HIP's own headers would declare for `kernel.h`.
const HIP_WITHOUT_ITS_SDK: &str = "#define __global__ __attribute__((global))
struct dimension { unsigned x; };
extern __attribute__((device)) dimension blockIdx, blockDim, threadIdx;
#include \"kernel.h\"
";

pub fn compile_cuda(suite: &Suite, system: &System) -> Result<()> {
    let (sh, includes) = (suite.sh, &suite.includes());
    system.require(sh, &[("g++", "g++")])?;
    let toolkit = toolkit(sh)?;
    let (nvcc, libraries) = (&toolkit.join("bin/nvcc"), &toolkit.join("lib"));
    let nvcc = || {
        cmd!(sh, "{nvcc} -arch=sm_80 --Werror all-warnings -Xcompiler -Wall,-Werror -L{libraries} {includes...}").quiet()
    };
    let (runner, example) = (&source("tests/inline/gpu.cu"), source("examples/particles/cuda.cu"));
    nvcc().args(["--use_fast_math", "--keep", "-o", "gpu"]).arg(runner).run()?;
    ptx::check(&sh.read_file("gpu.ptx")?).context("nvcc --use_fast_math")?;
    nvcc().args(["--ptx", "-o", "plain.ptx"]).arg(runner).run()?;
    ptx::check(&sh.read_file("plain.ptx")?).context("nvcc")?;
    nvcc().args(["-o", "particles"]).arg(example).run()?;

    let (program, headers) = (source("tests/inline/nvrtc.c"), toolkit.join("include"));
    cmd!(sh, "gcc {WARNINGS...} -isystem {headers} {program} {libraries}/libnvrtc.so.13 -o nvrtc")
        .quiet()
        .run()?;
    let from_nvrtc =
        cmd!(sh, "./nvrtc --use_fast_math {includes...}").env("LD_LIBRARY_PATH", libraries);
    ptx::check(&from_nvrtc.read()?).context("NVRTC")?;
    println!(
        "CUDA: nvcc and NVRTC compile it, to PTX that cannot be fused, flushed or approximated"
    );
    Ok(())
}

pub fn compile_hip(suite: &Suite, system: &System) -> Result<()> {
    let (sh, includes) = (suite.sh, suite.includes());
    system.require(sh, &[("clang", "clang")])?;
    sh.write_file("kernel.hip", HIP_WITHOUT_ITS_SDK)?;
    let device = ["--cuda-device-only", "--offload-arch=gfx90a", "-nogpuinc", "-nogpulib"];
    cmd!(sh, "clang -x hip {device...} -O2 -ffast-math {WARNINGS...} {includes...} -S kernel.hip -o kernel.s").quiet().run()?;
    let assembly = sh.read_file("kernel.s")?;
    ensure!(assembly.contains("v_mul_f64"), "HIP's kernel has lost its arithmetic");
    println!("HIP: clang compiles it");
    Ok(())
}

pub fn run_cuda(suite: &Suite) -> Result<()> {
    // The user's own toolkit suits the driver.
    let nvcc =
        which::which("nvcc").or_else(|_| toolkit(suite.sh).map(|root| root.join("bin/nvcc")))?;
    let libraries = format!("-L{}", nvcc.with_file_name("../lib").display());
    run(suite, nvcc, &["-arch=native", &libraries], "--use_fast_math")
}

pub fn run_hip(suite: &Suite) -> Result<()> {
    let hipcc = which::which("hipcc").ok().context("hipcc, from ROCm, is not on the PATH")?;
    run(suite, hipcc, &["-x", "hip"], "-ffast-math")
}

fn run(suite: &Suite, compiler: PathBuf, options: &[&str], fast_math: &str) -> Result<()> {
    let (sh, includes, runner) = (suite.sh, &suite.includes(), &source("tests/inline/gpu.cu"));
    for flag in ["-O2", fast_math] {
        cmd!(sh, "{compiler} {options...} {flag} {includes...} {runner} -o gpu").quiet().run()?;
        let name = format!("{} {flag}", compiler.display());
        suite.check(&name, cmd!(sh, "./gpu"), ON_DEVICES, Subnormals::Unknown)?;
    }
    Ok(())
}

fn toolkit(sh: &Shell) -> Result<PathBuf> {
    let python = packages::python_with(sh, "cuda", &CUDA)?;
    let script = "import sysconfig; print(sysconfig.get_path('purelib'))";
    Ok(PathBuf::from(cmd!(sh, "{python} -c {script}").read()?).join("nvidia/cu13"))
}
