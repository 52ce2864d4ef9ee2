//! Shorthands for implementing an instruction set.

/// Implements methods of `Isa` that touch no memory but through references.
macro_rules! operations {
    ($(fn $name:ident($self:ident $(, $argument:ident: $type:ty)*) -> $result:ty $body:block)*) => {$(
        #[inline(always)]
        #[allow(unused_unsafe, reason = "some operations only rename their arguments")]
        fn $name($self $(, $argument: $type)*) -> $result {
            // SAFETY: these bodies only need the CPU's support, and `self` is proof of that.
            unsafe { $body }
        }
    )*};
}

/// Implements `Isa::detect` and `Isa::run` from one list, so that no feature is used without having
/// been detected.
macro_rules! requires {
    ($detected:ident: $($feature:tt),*) => {
        #[inline]
        fn detect() -> Option<Self> {
            #[cfg(feature = "std")]
            let present = $(std::arch::$detected!($feature))&&*;
            #[cfg(not(feature = "std"))]
            let present = cfg!(all($(target_feature = $feature),*));
            present.then_some(Self(()))
        }

        #[inline(always)]
        fn run<K: Kernel>(self, kernel: K, out: &mut [MaybeUninit<K::Value>]) -> K::Report {
            $(#[target_feature(enable = $feature)])*
            #[inline(never)]
            fn compiled<I: Isa, K: Kernel>(
                isa: I,
                kernel: K,
                out: &mut [MaybeUninit<K::Value>],
            ) -> K::Report {
                kernel.run(isa, out)
            }
            // SAFETY: `self` comes only from `detect`, which found these features.
            unsafe { compiled(self, kernel, out) }
        }
    };
}

/// Applies a function to the first registers of some `V64`s, and then to the second.
macro_rules! both {
    ($function:expr, $a:expr) => {{
        let a = $a;
        [$function(a[0]), $function(a[1])]
    }};
    ($function:expr, $a:expr, $b:expr) => {{
        let (a, b) = ($a, $b);
        [$function(a[0], b[0]), $function(a[1], b[1])]
    }};
}
