//! Another static library with Rust's runtime in it, for `beside_rust.c`.

#[unsafe(no_mangle)]
extern "C" fn other_digits(number: u64) -> usize {
    std::panic::catch_unwind(|| number.to_string().len()).unwrap_or(0)
}
