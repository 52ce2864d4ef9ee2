//! Holding off Ctrl-C and its like until a temporary file is gone.

use std::ffi::c_int;
use std::io;
use std::sync::atomic::{AtomicI32, Ordering};

/// Those that end a program and can be caught, but for the ones that report its own faults.
fn signals() -> Vec<c_int> {
    let mut signals = Vec::from([libc::SIGINT, libc::SIGTERM, libc::SIGABRT]);
    #[cfg(unix)]
    signals.extend([libc::SIGHUP, libc::SIGQUIT, libc::SIGUSR1, libc::SIGUSR2, libc::SIGALRM]);
    #[cfg(unix)]
    signals.extend([libc::SIGXCPU, libc::SIGXFSZ, libc::SIGVTALRM, libc::SIGPROF]);
    #[cfg(target_os = "linux")]
    signals.extend((libc::SIGRTMIN()..=libc::SIGRTMAX()).chain([libc::SIGIO, libc::SIGPWR]));
    // Ctrl-Break.
    #[cfg(windows)]
    signals.push(21);
    signals
}

static RECEIVED: AtomicI32 = AtomicI32::new(0);

extern "C" fn receive(signal: c_int) {
    RECEIVED.store(signal, Ordering::Relaxed);
}

/// From here on, the signals that would end the program are only noted. One that is ignored, as
/// under `nohup`, stays so, which the crates for this do not see to.
pub fn hold_off() {
    for signal in signals() {
        // SAFETY: the handler only stores to an atomic, and any other was there before.
        unsafe {
            let before = libc::signal(signal, receive as *const () as libc::sighandler_t);
            if before != libc::SIG_DFL {
                libc::signal(signal, before);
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
