//! Intel MKL's generators, loaded at run time.

use std::ffi::{c_int, c_uint, c_void};
use std::path::Path;
use std::ptr;

use anyhow::{Context, Result, ensure};
use libloading::Library;

use super::philox;

pub const SFMT: c_int = 13 << 20;
pub const ARS5: c_int = 15 << 20;
pub const PHILOX: c_int = 16 << 20;
const SEQUENTIAL: c_int = 1;

type Handle = *mut c_void;

/// It is never unloaded.
#[derive(Clone, Copy)]
pub struct Mkl(&'static Library);

/// Fills a buffer by one of MKL's functions, from a stream of its own.
pub type Fill<T> = Box<dyn FnMut(&mut [T])>;

/// Declares MKL's functions by their parameters after the method, stream, count and output.
macro_rules! functions {
    ($($name:ident = $symbol:literal, $value:ty $(, $parameter:ident: $type:ty)*;)*) => {$(
        pub fn $name(self, generator: c_int, method: c_int $(, $parameter: $type)*) -> Result<Fill<$value>> {
            type Function = unsafe extern "C" fn(c_int, Handle, c_int, *mut $value $(, $type)*) -> c_int;
            // SAFETY: this is the signature in MKL's C interface.
            let function: Function = *unsafe { self.0.get($symbol) }?;
            let stream = self.stream(generator)?;
            Ok(Box::new(move |out| {
                // SAFETY: the stream is live, and MKL writes that many values.
                succeeded(unsafe { function(method, stream, count(out), out.as_mut_ptr() $(, $parameter)*) });
            }))
        }
    )*};
}

impl Mkl {
    pub fn load(path: &Path) -> Result<Self> {
        let context = || format!("cannot load MKL's libmkl_rt from {}", path.display());
        // SAFETY: the user names this file as MKL, and this is the signature in its C interface.
        let mkl = unsafe {
            let library: &Library = Box::leak(Box::new(Library::new(path).with_context(context)?));
            let set =
                library.get::<unsafe extern "C" fn(c_int) -> c_int>("MKL_Set_Threading_Layer");
            set.with_context(context)?(SEQUENTIAL);
            Self(library)
        };
        let mut first = [0; 4];
        mkl.bits32(PHILOX, 0)?(&mut first);
        ensure!(first == philox::AT_ZERO, "MKL's Philox misses its known answer");
        Ok(mkl)
    }

    /// It lives until the program ends.
    fn stream(self, generator: c_int) -> Result<Handle> {
        type New = unsafe extern "C" fn(*mut Handle, c_int, c_uint) -> c_int;
        let mut handle = ptr::null_mut();
        // SAFETY: this is the signature in MKL's C interface, and it writes one handle.
        let status = unsafe { self.0.get::<New>("vslNewStream")?(&mut handle, generator, 0) };
        ensure!(status == 0, "MKL's vslNewStream gave status {status}");
        Ok(handle)
    }

    functions! {
        bits32 = "viRngUniformBits32", u32;
        bits64 = "viRngUniformBits64", u64;
        uniform32 = "vsRngUniform", f32, low: f32, high: f32;
        uniform64 = "vdRngUniform", f64, low: f64, high: f64;
        integers = "viRngUniform", i32, low: i32, high: i32;
        bernoulli = "viRngBernoulli", i32, p: f64;
        normal32 = "vsRngGaussian", f32, mean: f32, std_dev: f32;
        normal64 = "vdRngGaussian", f64, mean: f64, std_dev: f64;
        exponential32 = "vsRngExponential", f32, shift: f32, mean: f32;
        exponential64 = "vdRngExponential", f64, shift: f64, mean: f64;
        log_normal32 = "vsRngLognormal", f32, mu: f32, sigma: f32, shift: f32, scale: f32;
        log_normal64 = "vdRngLognormal", f64, mu: f64, sigma: f64, shift: f64, scale: f64;
        gamma = "vdRngGamma", f64, shape: f64, shift: f64, scale: f64;
        beta = "vdRngBeta", f64, alpha: f64, beta: f64, shift: f64, scale: f64;
        cauchy = "vdRngCauchy", f64, location: f64, scale: f64;
        laplace = "vdRngLaplace", f64, location: f64, scale: f64;
        gumbel = "vdRngGumbel", f64, location: f64, scale: f64;
        weibull = "vdRngWeibull", f64, shape: f64, shift: f64, scale: f64;
        geometric = "viRngGeometric", i32, p: f64;
        negative_binomial = "viRngNegbinomial", i32, n: f64, p: f64;
        hypergeometric = "viRngHypergeometric", i32, items: i32, draws: i32, good: i32;
        poisson = "viRngPoisson", i32, mean: f64;
        binomial = "viRngBinomial", i32, n: i32, p: f64;
    }

    pub fn poissons(self, generator: c_int, means: &'static [f64]) -> Result<Fill<i32>> {
        type Function = unsafe extern "C" fn(c_int, Handle, c_int, *mut i32, *const f64) -> c_int;
        // SAFETY: this is the signature in MKL's C interface.
        let function: Function = *unsafe { self.0.get("viRngPoissonV") }?;
        let stream = self.stream(generator)?;
        Ok(Box::new(move |out| {
            let means = &means[..out.len()];
            // SAFETY: the stream is live, and MKL reads and writes that many values.
            succeeded(unsafe { function(0, stream, count(out), out.as_mut_ptr(), means.as_ptr()) });
        }))
    }

    pub fn multinomial(self, generator: c_int, n: i32, p: &'static [f64]) -> Result<Fill<i32>> {
        type Function =
            unsafe extern "C" fn(c_int, Handle, c_int, *mut i32, c_int, c_int, *const f64) -> c_int;
        // SAFETY: this is the signature in MKL's C interface.
        let function: Function = *unsafe { self.0.get("viRngMultinomial") }?;
        let stream = self.stream(generator)?;
        Ok(Box::new(move |out| {
            let (rows, width) = (count(out) / count(p), count(p));
            // SAFETY: the stream is live, and MKL reads `p` and writes that many rows.
            succeeded(unsafe { function(0, stream, rows, out.as_mut_ptr(), n, width, p.as_ptr()) });
        }))
    }
}

fn count<T>(out: &[T]) -> c_int {
    out.len().try_into().expect("the buffers given to MKL are small")
}

fn succeeded(status: c_int) {
    assert_eq!(status, 0, "MKL failed");
}
