//! One CPU's charts.

use super::results::{PLAIN_LOOP, Results, SQUARES};
use crate::svg::{OURS, Svg, TEXT};

const COUNTER_BASED: &str = "#3d8fd9";
const OTHER: &str = "#9a9fa6";
const MEMORY: &str = "#3fa672";

fn chart(height: f64, title: &str, results: &Results) -> Svg {
    let machine = format!("One core of {}, {} backend", results.title, results.default_backend);
    Svg::new(height, title, &machine)
}

pub fn peers(results: &Results) -> String {
    const ROW: f64 = 21.0;
    const TOP: f64 = 78.0;
    const LEFT: f64 = 175.0;
    const PANEL: f64 = 215.0;
    let mut contenders = vec![
        (SQUARES, OURS),
        ("Squares, pairs", OURS),
        ("Philox4x32-10, SIMD", COUNTER_BASED),
        ("AES-128, counter mode", COUNTER_BASED),
        ("MKL ARS-5", COUNTER_BASED),
        ("MKL Philox4x32-10", COUNTER_BASED),
        ("ChaCha8Rng", COUNTER_BASED),
        (PLAIN_LOOP, COUNTER_BASED),
        ("StdRng", COUNTER_BASED),
        ("rand_philox", COUNTER_BASED),
        ("xoshiro256++, SIMD", OTHER),
        ("SmallRng", OTHER),
        ("Pcg64Mcg", OTHER),
    ];
    contenders.retain(|(name, _)| results.median("f32", name).is_some());
    let row_top = |row: usize| TOP + ROW * row as f64;
    let legend = row_top(contenders.len()) + 12.0;

    let mut svg =
        chart(legend + 24.0, "Billions of values a second, filling 3,072 values in cache", results);
    for (row, (name, _)) in contenders.iter().enumerate() {
        svg.text((LEFT - 8.0, row_top(row) + 12.0), TEXT, "text-anchor='end'", name);
    }
    for (panel, group) in (0..).map(f64::from).zip(["u64", "f64", "u32"]) {
        let left = LEFT + PANEL * panel;
        svg.text((left, TOP - 9.0), TEXT, "font-weight='bold'", group);
        let rate = |name: &str| results.median(group, name).map(f64::recip);
        let fastest = contenders.iter().filter_map(|(name, _)| rate(name)).fold(0.0, f64::max);
        for (row, &(name, colour)) in contenders.iter().enumerate() {
            let Some(rate) = rate(name) else { continue };
            let width = (PANEL - 50.0) * rate / fastest;
            svg.bar((left, row_top(row)), width, colour);
            svg.text((left + width + 5.0, row_top(row) + 12.0), TEXT, "", &format!("{rate:.2}"));
        }
    }
    let kinds = [("this library", OURS), ("counter-based", COUNTER_BASED), ("sequential", OTHER)];
    for (panel, (kind, colour)) in (0..).map(f64::from).zip(kinds) {
        svg.bar((LEFT + 140.0 * panel, legend), 14.0, colour);
        svg.text((LEFT + 140.0 * panel + 20.0, legend + 12.0), TEXT, "", kind);
    }
    svg.finish()
}

pub fn sizes(results: &Results) -> String {
    let x = |log2_bytes: u32| 55.0 + f64::from(log2_bytes - 6) * 26.0;
    let y = |gigabytes: f64| 300.0 - gigabytes.log2() * 34.0;
    let mut svg = chart(335.0, "GB/s of u64s, by the size of the buffer", results);
    for gigabytes in (0..=7).map(|power| f64::from(1 << power)) {
        svg.line(&[(x(6), y(gigabytes)), (x(30), y(gigabytes))], TEXT, "stroke-opacity='0.25'");
        svg.text(
            (x(6) - 8.0, y(gigabytes) + 4.0),
            TEXT,
            "text-anchor='end'",
            &gigabytes.to_string(),
        );
    }
    for log2_bytes in (6..=30).step_by(4) {
        let label = format!(
            "{} {}",
            1 << (log2_bytes % 10),
            ["B", "KiB", "MiB", "GiB"][log2_bytes as usize / 10]
        );
        svg.text((x(log2_bytes), 322.0), TEXT, "text-anchor='middle'", &label);
    }
    for (name, colour) in
        [("memset", MEMORY), ("SmallRng", OTHER), (PLAIN_LOOP, COUNTER_BASED), (SQUARES, OURS)]
    {
        let points: Vec<(f64, f64)> = (6..=30)
            .filter_map(|log2| {
                Some((x(log2), y(8.0 / results.median(&format!("size {}", 1u64 << log2), name)?)))
            })
            .collect();
        svg.line(&points, colour, "stroke-width='2.5'");
        if let Some(&(x, y)) = points.last() {
            svg.text((x + 8.0, y + 4.0), colour, "font-weight='bold'", name);
        }
    }
    svg.finish()
}
