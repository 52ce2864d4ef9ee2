//! A histogram of our own values, for the first case of each distribution that has a shape.

use anyhow::{Context, Result};
use squares_catalogue::vectors::Parameter;
use squares_core::Key;
use squares_table::{ROWS, Row};

use crate::svg::{OURS, Svg, TEXT, WIDTH};
use crate::vectors::cases::{self, Described};

const SAMPLES: u64 = 100_000;
const BINS: f64 = 40.0;
const COLUMNS: usize = 5;
/// A panel's width and height, and those of the histogram in it.
const PANEL: (f64, f64) = (WIDTH / COLUMNS as f64, 112.0);
const PLOT: (f64, f64) = (PANEL.0 - 24.0, 54.0);

pub fn picture() -> Result<String> {
    let cases = cases::all()?;
    let has_a_shape = |row: &&Row| {
        row.constructors.each.is_some() && (row.types.contains(&"f64") || row.types == ["u64"])
    };
    let rows: Vec<&Row> = ROWS.iter().filter(has_a_shape).collect();
    let height = 55.0 + PANEL.1 * rows.len().div_ceil(COLUMNS) as f64;
    let subtitle = "Histograms of 100,000 values each, with long tails cut off";
    let mut svg = Svg::new(height, "The distributions' shapes", subtitle);
    for (index, row) in rows.into_iter().enumerate() {
        let r#type = row.types[row.types.len() - 1];
        let case =
            (cases.iter().find(|case| case.distribution == row.name && case.r#type == r#type))
                .with_context(|| format!("{} has no case", row.name))?;
        let (column, line) = ((index % COLUMNS) as f64, (index / COLUMNS) as f64);
        panel(&mut svg, (10.0 + PANEL.0 * column, 66.0 + PANEL.1 * line), row.family, case);
    }
    Ok(svg.finish())
}

fn panel(svg: &mut Svg, (left, top): (f64, f64), title: &str, case: &Described) {
    let is_count = case.r#type == "u64";
    let number = |bits: u64| if is_count { bits as f64 } else { f64::from_bits(bits) };
    let mut values: Vec<f64> =
        (0..SAMPLES).map(|counter| number((case.bits)(Key::from_seed(1), counter))).collect();
    values.sort_by(f64::total_cmp);
    let quantile = |share: f64| values[(share * SAMPLES as f64) as usize];
    let reach = 5.0 * (quantile(0.75) - quantile(0.25)).max(if is_count { 2.0 } else { 0.0 });
    let low = quantile(0.0005).max(quantile(0.5) - reach);
    let high = quantile(0.9995).min(quantile(0.5) + reach);
    let (bins, width) =
        if is_count { (high - low + 1.0, 1.0) } else { (BINS, (high - low) / BINS) };

    let below = |bin: f64| values.partition_point(|&value| value < low + bin * width) as f64;
    let counts: Vec<f64> =
        (0..bins as u32).map(f64::from).map(|bin| below(bin + 1.0) - below(bin)).collect();
    let (most, floor) = (counts.iter().copied().fold(0.0, f64::max), top + 20.0 + PLOT.1);
    let mut outline = vec![(left, floor)];
    for (bin, count) in (0..).map(f64::from).zip(counts) {
        let y = floor - PLOT.1 * count / most;
        outline.extend([bin, bin + 1.0].map(|edge| (left + PLOT.0 * edge / bins, y)));
    }
    outline.extend([(left + PLOT.0, floor), (left, floor)]);
    svg.line(&outline, OURS, "stroke-width='1.5'");

    let arguments = case.parameters.iter().filter_map(|(_, parameter)| match parameter {
        Parameter::Number(number) => Some(number.trim_end_matches(".0")),
        Parameter::List(_) => None,
    });
    svg.text((left, top), TEXT, "font-weight='bold'", title);
    svg.text((left, top + 14.0), TEXT, "font-size='11'", &arguments.collect::<Vec<_>>().join(", "));
    let digits = usize::from(!is_count);
    for (x, anchor, end) in [(left, "start", low), (left + PLOT.0, "end", high)] {
        let style = format!("font-size='11' text-anchor='{anchor}'");
        svg.text((x, floor + 13.0), TEXT, &style, &format!("{end:.digits$}"));
    }
}
