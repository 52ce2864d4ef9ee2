//! Intel MKL's counter-based generators, loaded at run time.

use std::ffi::{c_int, c_uint, c_void};
use std::path::Path;
use std::ptr;

use anyhow::{Context, Result, ensure};
use libloading::Library;

const ARS5: c_int = 15 << 20;
const PHILOX: c_int = 16 << 20;
const SEQUENTIAL: c_int = 1;
const DEFAULT_METHOD: c_int = 0;
const INVERSE_CDF: c_int = 2;

type Handle = *mut c_void;
/// Method, stream, count and output.
type Bits<T> = unsafe extern "C" fn(c_int, Handle, c_int, *mut T) -> c_int;
/// The same, and the distribution's two parameters.
type Floats<T> = unsafe extern "C" fn(c_int, Handle, c_int, *mut T, T, T) -> c_int;

pub struct Mkl {
    new_stream: unsafe extern "C" fn(*mut Handle, c_int, c_uint) -> c_int,
    bits32: Bits<u32>,
    bits64: Bits<u64>,
    uniform32: Floats<f32>,
    uniform64: Floats<f64>,
    normal64: Floats<f64>,
}

/// Like the library, it lives until the program ends.
pub struct Stream {
    mkl: &'static Mkl,
    handle: Handle,
}

impl Mkl {
    pub fn load(path: &Path) -> Result<&'static Self> {
        let mkl = Self::symbols(path)
            .with_context(|| format!("cannot load MKL's libmkl_rt from {}", path.display()))?;
        let mkl: &Self = Box::leak(Box::new(mkl));
        let mut first = [0u32; 4];
        mkl.stream(PHILOX)?.fill(&mut first);
        ensure!(first == super::PHILOX_AT_ZERO, "MKL's Philox misses its known answer");
        Ok(mkl)
    }

    fn symbols(path: &Path) -> Result<Self> {
        // SAFETY: the user names this file as MKL, and these are the signatures of its C interface.
        // The library is never unloaded.
        unsafe {
            let library: &Library = Box::leak(Box::new(Library::new(path)?));
            library.get::<unsafe extern "C" fn(c_int) -> c_int>("MKL_Set_Threading_Layer")?(
                SEQUENTIAL,
            );
            Ok(Self {
                new_stream: *library.get("vslNewStream")?,
                bits32: *library.get("viRngUniformBits32")?,
                bits64: *library.get("viRngUniformBits64")?,
                uniform32: *library.get("vsRngUniform")?,
                uniform64: *library.get("vdRngUniform")?,
                normal64: *library.get("vdRngGaussian")?,
            })
        }
    }

    pub fn streams(&'static self) -> Result<[(&'static str, Stream); 2]> {
        Ok([("MKL ARS-5", self.stream(ARS5)?), ("MKL Philox4x32-10", self.stream(PHILOX)?)])
    }

    fn stream(&'static self, generator: c_int) -> Result<Stream> {
        let mut handle = ptr::null_mut();
        // SAFETY: MKL writes one handle.
        let status = unsafe { (self.new_stream)(&mut handle, generator, 0) };
        ensure!(status == 0, "MKL's vslNewStream gave status {status}");
        Ok(Stream { mkl: self, handle })
    }
}

impl Stream {
    pub fn fill<T: MklOutput>(&mut self, out: &mut [T]) {
        T::fill(self, out);
    }

    pub fn fill_normal(&mut self, out: &mut [f64]) {
        self.floats(self.mkl.normal64, INVERSE_CDF, out);
    }

    fn bits<T>(&mut self, function: Bits<T>, out: &mut [T]) {
        // SAFETY: the stream is live, and MKL writes `count` values.
        let status = unsafe { function(DEFAULT_METHOD, self.handle, count(out), out.as_mut_ptr()) };
        assert_eq!(status, 0, "MKL failed");
    }

    /// With parameters 0 and 1.
    fn floats<T: From<u8>>(&mut self, function: Floats<T>, method: c_int, out: &mut [T]) {
        // SAFETY: the stream is live, and MKL writes `count` values.
        let status = unsafe {
            function(method, self.handle, count(out), out.as_mut_ptr(), 0.into(), 1.into())
        };
        assert_eq!(status, 0, "MKL failed");
    }
}

fn count<T>(out: &[T]) -> c_int {
    out.len().try_into().expect("the buffers given to MKL are small")
}

pub trait MklOutput: Sized {
    fn fill(stream: &mut Stream, out: &mut [Self]);
}

macro_rules! outputs {
    ($($type:ty: $kind:ident($function:ident $(, $method:expr)?);)*) => {$(
        impl MklOutput for $type {
            fn fill(stream: &mut Stream, out: &mut [Self]) {
                stream.$kind(stream.mkl.$function, $($method,)? out);
            }
        }
    )*};
}

outputs! {
    u32: bits(bits32);
    u64: bits(bits64);
    f32: floats(uniform32, DEFAULT_METHOD);
    f64: floats(uniform64, DEFAULT_METHOD);
}
