//! Tells the crate whether it is optimised, which no `cfg` of Rust's does.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(unoptimised)");
    let is_miri = std::env::var_os("CARGO_CFG_MIRI").is_some();
    if std::env::var("OPT_LEVEL").is_ok_and(|level| level == "0") && !is_miri {
        println!("cargo::rustc-cfg=unoptimised");
    }
}
