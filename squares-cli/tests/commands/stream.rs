//! `squares stream`.

use std::fmt::Debug;
use std::fs;
use std::io::Read;
use std::process::Stdio;
use std::str::FromStr;

use squares_simd::{
    Backend, Bernoulli, Beta, Binomial, Distribution, Exponential, Gamma, Hypergeometric, Key,
    LogNormal, Normal, Open01, Permutation, Poisson, Standard, StudentT, TruncatedNormal, Uniform,
    squares32, squares64,
};

use crate::{assert_fails, bytes, command, text};

const KEY: Key = Key::from_seed(42);

#[test]
fn raw_is_the_default_and_is_little_endian_on_every_backend() {
    let counters = (0..40_000u64).map(|index| (u64::MAX - 9).wrapping_add(3 * index));
    let expected: Vec<u8> =
        counters.flat_map(|counter| squares32(counter, KEY.get()).to_le_bytes()).collect();
    for backend in Backend::available() {
        let place = "--counter 0xffff_ffff_ffff_fff6 --stride 3 --count 4e4";
        assert!(
            bytes(&format!("stream --key {KEY} {place} --type u32 --backend {backend}"))
                == expected
        );
    }
}

#[track_caller]
fn assert_text<T: FromStr<Err: Debug> + PartialEq>(
    options: &str,
    distribution: impl Distribution<T>,
) {
    let lines = text(&format!("stream --seed 42 --count 1_000 --format text {options}"));
    let values = lines.lines().map(|line| line.parse::<T>().unwrap());
    assert!(values.eq((0..1000).map(|counter| distribution.at(KEY, counter))));
}

#[test]
fn text_reads_back_as_the_librarys_values() {
    assert_text::<u64>("--dist standard", Standard);
    assert_text::<f32>("--type f32", Standard);
    assert_text::<f64>("--type F64", Standard);
    assert_text("--dist normal", Normal::new(0.0f64, 1.0).unwrap());
    assert_text("--dist normal:-1e-30,1e-33 --type f32", Normal::new(-1e-30f32, 1e-33).unwrap());
    assert_text("--dist exponential:0.5", Exponential::new(0.5f64).unwrap());
    assert_text("--dist bernoulli:0.3", Bernoulli::new(0.3).unwrap());
    assert_text(
        "--dist uniform-inclusive:1,6 --type u64",
        Uniform::new_inclusive(1u64, 6).unwrap(),
    );
    assert_text("--dist uniform:-5,1e9 --type i64", Uniform::new(-5i64, 1_000_000_000).unwrap());
    assert_text("--dist uniform:-5,5 --type i32", Uniform::new(-5i32, 5).unwrap());
    assert_text("--dist uniform:0,1", Uniform::new(0.0f64, 1.0).unwrap());
    assert_text("--dist uniform:-5,5 --type i8", Uniform::new(-5i8, 5).unwrap());
    assert_text::<f32>("--dist open01 --type f32", Open01);
    assert_text("--dist lognormal:1,2", LogNormal::new(1.0f64, 2.0).unwrap());
    let tail = TruncatedNormal::new(1.0f32, 2.0, -f32::INFINITY, 0.0).unwrap();
    assert_text("--dist truncated-normal:1,2,-inf,0 --type f32", tail);
    assert_text("--dist gamma:0.5", Gamma::new(0.5f64, 1.0).unwrap());
    assert_text("--dist gamma:2,3", Gamma::new(2.0f64, 3.0).unwrap());
    assert_text("--dist beta:2,5", Beta::new(2.0f64, 5.0).unwrap());
    assert_text("--dist poisson:1e15", Poisson::new(1e15).unwrap());
    assert_text("--dist binomial:1e3,0.3", Binomial::new(1000, 0.3).unwrap());
    assert_text("--dist permutation:700", Permutation::new(700).unwrap());
    assert_text("--dist student-t:3 --type f32", StudentT::new(3f32).unwrap());
    assert_text("--dist student_t:0.001", StudentT::new(0.001f64).unwrap());
    assert_text(
        "--dist hypergeometric:1e9,2e9,50",
        Hypergeometric::new(1_000_000_000, 2_000_000_000, 50).unwrap(),
    );
}

#[test]
fn the_key_may_be_unchecked_or_a_child() {
    let first = |origin: &str| bytes(&format!("stream {origin} --counter 9 --count 1"));
    assert_eq!(first("--raw-key 42"), squares64(9, 42).to_le_bytes());
    let child = KEY.named("kicks").child(7).get();
    assert_eq!(first("--seed 42 --named kicks --child 7"), squares64(9, child).to_le_bytes());
}

#[test]
fn npy_is_numpys_header_and_then_the_raw_values() {
    for (options, kind) in [("--type f32", "<f4"), ("--dist bernoulli:0.5", "|b1")] {
        let stream = format!("stream --seed 1 --count 3 {options}");
        let fields = format!("{{'descr': '{kind}', 'fortran_order': False, 'shape': (3,), }}");
        let header = [b"\x93NUMPY\x01\x00v\x00", format!("{fields:117}\n").as_bytes()].concat();
        assert_eq!(bytes(&format!("{stream} --format npy")), [header, bytes(&stream)].concat());
    }
}

#[test]
fn a_closed_pipe_ends_an_endless_stream_quietly() {
    for arguments in
        ["stream --seed 1", "stream --seed 1 --format text", "keys --seed 1 --count 1e18"]
    {
        let mut child =
            command(arguments).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        child.stdout.take().unwrap().read_exact(&mut vec![0; 1 << 20]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]), "{arguments}");
    }
}

#[test]
fn a_refused_argument_gets_one_line_and_leaves_the_file_alone() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("values");
    fs::write(&path, "precious").unwrap();
    let to_file = |arguments: &str| {
        let mut command = command(&format!("stream {arguments} --output"));
        command.arg(&path);
        command
    };
    for (arguments, cause) in [
        ("--key 42", "weak key"),
        ("--key 1234567898765431", "ambiguous"),
        ("--key -0x548c9decbce65297", "negative"),
        ("--seed 1 --count -5", "negative"),
        ("--seed 1 --counter 1e20", "too large"),
        ("--seed 1 --stride 1.5", "whole number"),
        ("--seed 1 --backend mmx", "available: "),
        ("--seed 1 --dist gama", "write standard"),
        ("--seed 1 --dist gamma", "write gamma:SHAPE[,SCALE]"),
        ("--seed 1 --dist hypergeometric:5,5,11", "`draws`"),
        ("--seed 1 --dist normal:0,-1", "`std_dev`"),
        ("--seed 1 --dist normal --type u32", "f32 or f64"),
        ("--seed 1 --dist uniform:0,5e9 --type u32", "`high`"),
        ("--seed 1 --dist uniform:3,3", "empty"),
        ("--seed 1 --dist bernoulli:nan", "`p`"),
        ("--seed 1 --type bool", "without --dist"),
        ("--seed 1 --format npy", "needs --count"),
        ("--seed 1 --dist normal:1", "write normal[:MEAN,STD_DEV]"),
        ("--seed 1 --dist poisson:-1", "`mean`"),
        ("--seed 1 --dist binomial:1.5,0.5", "`n`"),
        ("--seed 1 --dist poisson:1 --type f64", "u64 for poisson"),
    ] {
        assert_fails(&mut to_file(arguments), 2, cause);
    }
    assert_fails(to_file("--seed 1").env("SQUARES_BACKEND", "mmx"), 2, "SQUARES_BACKEND");
    assert_eq!(fs::read(&path).unwrap(), b"precious");

    assert!(to_file("--seed 1 --count 1 --type u32").status().unwrap().success());
    assert_eq!(fs::read(&path).unwrap(), bytes("stream --seed 1 --count 1 --type u32"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    assert_fails(&mut command("stream --seed 1 --count 1 --output /dev/full"), 1, "No space left");
    for arguments in ["stream --seed 1", "keys --seed 1", "check 0x548c9decbce65297"] {
        let full = fs::File::create("/dev/full").unwrap();
        assert_fails(command(arguments).stdout(full), 1, "No space left");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_terminal_gets_text_and_never_raw_bytes() {
    let on_terminal = |options: &str| {
        let line =
            format!("'{}' stream --seed 42 --count 1 {options}", env!("CARGO_BIN_EXE_squares"));
        let mut script = std::process::Command::new("script");
        let output =
            script.args(["--quiet", "--return", "--command", &line, "/dev/null"]).output().unwrap();
        (output.status.code(), String::from_utf8(output.stdout).unwrap())
    };
    assert_eq!(on_terminal("--type u32"), (Some(0), format!("{}\r\n", squares32(0, KEY.get()))));
    for options in ["--format raw", "--format raw --output /dev/tty"] {
        let (code, message) = on_terminal(options);
        assert!(code == Some(2) && message.contains("garble"), "{message}");
    }
}
