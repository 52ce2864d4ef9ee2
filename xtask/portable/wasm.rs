//! The frozen values, for `run.mjs`. WebAssembly has no standard output, so that lends it `print`.

#[cfg(target_family = "wasm")]
#[path = "../../squares-core/tests/definition/frozen.rs"]
mod frozen;
#[path = "../../squares-core/tests/definition/known_answers.rs"]
mod known_answers;

use squares_simd::{Backend, Key};

#[link(wasm_import_module = "node")]
unsafe extern "C" {
    fn print(text: *const u8, len: usize);
}

fn say(text: &str) {
    // The file builds for the host too, so that it is linted.
    if cfg!(target_family = "wasm") {
        // SAFETY: it only reads these bytes.
        unsafe { print(text.as_ptr(), text.len()) }
    }
}

#[unsafe(no_mangle)]
extern "C" fn print_panics() {
    std::panic::set_hook(Box::new(|panic| say(&panic.to_string())));
}

/// `run.mjs` requires this one's line, which shows that the harness ran its tests.
#[test]
fn fills_give_the_known_answers() {
    for answer in known_answers::all() {
        let (key, mut narrow, mut wide) = (Key::from_raw(answer.key), [0; 40], [0; 40]);
        Backend::detect().fill_u32(key, answer.counter, &mut narrow);
        Backend::detect().fill_u64(key, answer.counter, &mut wide);
        assert_eq!((narrow[0], wide[0]), (answer.squares32, answer.squares64), "{answer:x?}");
    }
    say(&format!("backends covered by this run: {}", Backend::detect()));
}
