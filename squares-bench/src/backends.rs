//! 10⁹ outputs of each type on each backend.

use std::any::type_name;
use std::hint::black_box;
use std::time::Instant;

use indicatif::{ProgressBar, ProgressStyle};
use serde::Serialize;
use squares_simd::{Backend, Distribution, Key, Squares, Standard};

const OUTPUTS: u64 = 1_000_000_000;
/// Small enough to stay in the first-level cache, and a divisor of `OUTPUTS`.
const BUFFER_LEN: usize = 3200;
const FILLS_PER_TICK: u64 = 2500;

#[derive(Serialize)]
pub struct Timing {
    r#type: &'static str,
    /// `reference` is `squares-core`.
    backend: &'static str,
    seconds_per_billion: f64,
    gigabytes_per_second: f64,
    speed_up: f64,
}

pub fn time() -> Vec<Timing> {
    [of::<u32>, of::<u64>, of::<f32>, of::<f64>, of::<[f32; 2]>]
        .into_iter()
        .flat_map(|time_type| time_type())
        .collect()
}

fn of<T: Copy + Default>() -> Vec<Timing>
where
    Standard: Distribution<T>,
{
    let key = black_box(Key::from_seed(1));
    let mut reference = Squares::new(key);
    let baseline = seconds("reference", |_, out: &mut [T]| reference.fill_with(&Standard, out));
    let timing = |backend: &'static str, seconds: f64| Timing {
        r#type: type_name::<T>(),
        backend,
        seconds_per_billion: seconds,
        gigabytes_per_second: size_of::<T>() as f64 / seconds,
        speed_up: baseline / seconds,
    };
    let mut timings = vec![timing("reference", baseline)];
    for backend in Backend::available() {
        let fill = |counter: u64, out: &mut [T]| backend.fill_with(&Standard, key, counter, out);
        timings.insert(1, timing(backend.name(), seconds(backend.name(), fill)));
    }
    timings
}

fn seconds<T: Copy + Default>(backend: &str, mut fill: impl FnMut(u64, &mut [T])) -> f64 {
    let style = ProgressStyle::with_template("{msg:20} {bar:40} {percent:>3}%");
    let progress = ProgressBar::new(OUTPUTS)
        .with_style(style.expect("the template is valid"))
        .with_message(format!("{} {backend}", type_name::<T>()));
    let mut buffer = vec![T::default(); BUFFER_LEN];
    let start = Instant::now();
    for fills in 0..OUTPUTS / BUFFER_LEN as u64 {
        let counter = fills * BUFFER_LEN as u64;
        fill(counter, black_box(&mut buffer));
        if fills % FILLS_PER_TICK == 0 {
            progress.set_position(counter);
        }
    }
    let seconds = start.elapsed().as_secs_f64();
    progress.finish_and_clear();
    seconds
}

pub fn print(timings: &[Timing]) {
    println!(
        "\n{:10} {:10} {:>10} {:>7} {:>9}",
        "type", "backend", "s per 10^9", "GB/s", "speed-up"
    );
    for row in timings {
        println!(
            "{:10} {:10} {:10.3} {:7.2} {:8.2}x",
            row.r#type,
            row.backend,
            row.seconds_per_billion,
            row.gigabytes_per_second,
            row.speed_up
        );
    }
}
