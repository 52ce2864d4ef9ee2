//! What the figures were measured on.

use std::fmt;

use serde::Serialize;
use squares_simd::Backend;
use sysinfo::{CpuRefreshKind, RefreshKind, System};

#[derive(Serialize)]
pub struct Machine {
    cpu: String,
    compiler: &'static str,
    default_backend: &'static str,
}

impl Machine {
    pub fn this() -> Self {
        let system =
            System::new_with_specifics(RefreshKind::nothing().with_cpu(CpuRefreshKind::nothing()));
        let brand = system.cpus().first().map_or("unknown CPU", |cpu| cpu.brand().trim());
        Self {
            cpu: format!("{brand} ({})", std::env::consts::ARCH),
            compiler: env!("COMPILER"),
            default_backend: Backend::detect().name(),
        }
    }
}

impl fmt::Display for Machine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}; default backend {}\n{}", self.cpu, self.default_backend, self.compiler)
    }
}
