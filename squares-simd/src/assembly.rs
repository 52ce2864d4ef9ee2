//! The crate's only inline assembly.

/// Passes a value through assembly that touches nothing but its register. Miri runs no assembly,
/// so there the value passes unchanged.
#[allow(unused_macros, reason = "not every target has a use for it")]
macro_rules! in_register {
    ($template:literal, $class:ident, $value:expr) => {{
        #[cfg_attr(miri, allow(unused_mut))]
        let mut value = $value;
        #[cfg(not(miri))]
        // SAFETY: each template is a comment, or one instruction that its function's target
        // features guarantee.
        unsafe {
            core::arch::asm!(
                $template,
                inout($class) value,
                options(pure, nomem, nostack, preserves_flags)
            );
        }
        value
    }};
}
