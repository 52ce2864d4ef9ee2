//! The suite that every backend and every emulated target runs.
//!
//! `SQUARES_REQUIRE` lists backends that must be covered, and with `!` those that must be absent.

mod checks;
mod choosing;
#[cfg(debug_assertions)]
mod dispatch;
mod each;
mod families;
mod fills;
#[path = "../../../squares-core/tests/definition/frozen.rs"]
mod frozen;
#[path = "../../../squares-core/tests/definition/known_answers.rs"]
mod known_answers;
mod properties;
mod rare_paths;
mod rows;
mod run_time;
#[path = "../../../squares-core/tests/definition/seeded.rs"]
mod seeded;

use std::io::Write;

use squares_simd::Backend;

#[test]
fn the_required_backends_are_covered() {
    let covered: Vec<_> = Backend::available().map(Backend::name).collect();
    // Not `eprintln!`, which the test harness would hide.
    let report = format!("\nbackends covered by this run: {}\n", covered.join(", "));
    std::io::stderr().write_all(report.as_bytes()).unwrap();

    let required = std::env::var("SQUARES_REQUIRE").unwrap_or_default();
    for name in required.split(',').map(str::trim).filter(|name| !name.is_empty()) {
        match name.strip_prefix('!') {
            Some(absent) => assert!(!covered.contains(&absent), "{absent} should be absent"),
            None => assert!(covered.contains(&name), "{name} is required, but cannot run here"),
        }
    }
}
