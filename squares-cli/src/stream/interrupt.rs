//! Holding off Ctrl-C and its like until a temporary file is gone.

use std::ffi::c_int;
use std::io;
use std::sync::atomic::{AtomicI32, Ordering};

#[cfg(unix)]
const SIGNALS: [c_int; 5] =
    [libc::SIGINT, libc::SIGTERM, libc::SIGHUP, libc::SIGQUIT, libc::SIGXFSZ];
#[cfg(not(unix))]
const SIGNALS: [c_int; 2] = [libc::SIGINT, libc::SIGTERM];

static RECEIVED: AtomicI32 = AtomicI32::new(0);

extern "C" fn receive(signal: c_int) {
    RECEIVED.store(signal, Ordering::Relaxed);
}

/// From here on, the signals that would end the program are only noted. One that is ignored, as
/// under `nohup`, stays so, which the crates for this do not see to.
pub fn hold_off() {
    for signal in SIGNALS {
        // SAFETY: the handler only stores to an atomic.
        unsafe {
            if libc::signal(signal, receive as *const () as libc::sighandler_t) == libc::SIG_IGN {
                libc::signal(signal, libc::SIG_IGN);
            }
        }
    }
}

/// An error, once a signal has come.
pub fn check() -> io::Result<()> {
    match RECEIVED.load(Ordering::Relaxed) {
        0 => Ok(()),
        _ => Err(io::ErrorKind::Interrupted.into()),
    }
}

/// Ends the program by the signal that came, if one did.
pub fn obey() {
    let signal = RECEIVED.load(Ordering::Relaxed);
    if signal != 0 {
        // SAFETY: neither call touches memory.
        unsafe {
            libc::signal(signal, libc::SIG_DFL);
            libc::raise(signal);
        }
    }
}
