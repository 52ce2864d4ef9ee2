//! Naming a backend.

use squares_simd::Backend;

fn available() -> String {
    Backend::available().map(|backend| format!("{backend}, ")).collect::<String>() + "auto"
}

#[test]
fn the_default_is_the_first_and_scalar_is_the_last() {
    assert_eq!(Backend::available().next(), Some(Backend::detect()));
    assert_eq!(Backend::available().last().unwrap().name(), "scalar");
    assert_eq!("AUTO".parse(), Ok(Backend::detect()));
}

#[test]
fn a_name_gives_its_backend_or_an_error_and_never_a_fallback() {
    for name in ["scalar", "avx2", "avx512", "neon"] {
        match Backend::available().find(|backend| backend.name() == name) {
            Some(backend) => assert_eq!(name.to_uppercase().parse(), Ok(backend)),
            None => assert_eq!(
                name.parse::<Backend>().unwrap_err().to_string(),
                format!(
                    "backend `{name}` is not supported on this CPU; available: {}",
                    available()
                )
            ),
        }
    }
}

#[test]
fn an_unknown_name_is_an_error_that_lists_the_choices() {
    let long = format!("x{}", "é".repeat(40));
    let cut = format!("x{}...", "é".repeat(11));
    for (name, shown) in [("avx3", "avx3"), ("", ""), ("a\nb", "a\\nb"), (&long, &cut)] {
        assert_eq!(
            name.parse::<Backend>().unwrap_err().to_string(),
            format!("unknown backend `{shown}`; available: {}", available())
        );
    }
}
