//! Which way this thread's fills went, in builds with debug assertions.
//!
//! Every way gives the same values, so nothing else can show a test that a fill has lost its kernel.

cfg_if::cfg_if! {
    if #[cfg(all(debug_assertions, feature = "std"))] {
        use core::cell::Cell;

        /// What has run since it was last taken.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub struct Tally {
            /// The instruction set of the last kernel.
            pub kernel: Option<&'static str>,
            /// The values of fills that took no kernel.
            pub scalar_values: usize,
        }

        std::thread_local! {
            static TALLY: Cell<Tally> = const { Cell::new(Tally { kernel: None, scalar_values: 0 }) };
        }

        /// The tally so far. It starts again.
        #[must_use]
        pub fn take_tally() -> Tally {
            TALLY.take()
        }

        pub(crate) fn kernel(name: &'static str) {
            TALLY.set(Tally { kernel: Some(name), ..TALLY.get() });
        }

        pub(crate) fn scalar_values(count: usize) {
            let tally = TALLY.get();
            TALLY.set(Tally { scalar_values: tally.scalar_values.wrapping_add(count), ..tally });
        }
    } else {
        #[inline(always)]
        #[allow(dead_code, reason = "a target may have no instruction set")]
        pub(crate) fn kernel(_: &'static str) {}

        #[inline(always)]
        pub(crate) fn scalar_values(_: usize) {}
    }
}
