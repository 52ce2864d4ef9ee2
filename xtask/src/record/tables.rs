//! The tables in the docs.

use super::results::{PLAIN_LOOP, Results, SQUARES};

const TYPES: [&str; 4] = ["u32", "u64", "f32", "f64"];
const ARS: &str = "MKL ARS-5";
const SMALL: &str = "SmallRng";
const GIB: &str = "size 1073741824";
/// What Zen 3 can start in a cycle.
const VECTOR_OPERATIONS_PER_CYCLE: f64 = 4.0;

/// A group and a name in the results.
type Entry<'a> = (&'a str, &'a str);
/// A label, our entry, the one that it is set against, and how many times as fast ours should be.
type Comparison<'a> = (&'a str, Entry<'a>, Entry<'a>, Option<f64>);
type Block = (&'static str, String);

pub fn by_page(results: &Results) -> [(&'static str, Vec<Block>); 2] {
    let performance = vec![
        (
            "machine",
            format!(
                "{}, on the `{}` backend; {}.\n",
                results.cpu, results.default_backend, results.compiler
            ),
        ),
        ("peers", peers(results)),
        ("fills", fills(results)),
        ("bound", bound(results)),
        ("short", short(results)),
        ("distributions", distributions(results)),
        ("access", access(results)),
        ("paper", paper(results)),
    ];
    [
        ("docs/performance.md", performance),
        ("docs/backends.md", vec![("estimates", estimates(results))]),
    ]
}

fn table(header: &[&str], rows: impl Iterator<Item = Vec<String>>) -> String {
    let head = format!("| {} |\n|---|{}\n", header.join(" | "), "--:|".repeat(header.len() - 1));
    rows.fold(head, |table, row| format!("{table}| {} |\n", row.join(" | ")))
}

fn peers(results: &Results) -> String {
    let names =
        results.results.iter().filter(|timing| timing.group == "u32").map(|timing| &timing.name);
    let rows = names.map(|name| {
        let timings = TYPES.map(|group| results.timing(group, name));
        let spread = timings.iter().flatten().map(|timing| timing.spread()).fold(0.0, f64::max);
        let cells = timings
            .map(|timing| timing.map_or(String::new(), |timing| format!("{:.2}", timing.median)));
        [std::slice::from_ref(name), &cells[..], &[format!("{spread:.0}%")]].concat()
    });
    table(&["ns per value", "u32", "u64", "f32", "f64", "spread"], rows)
}

fn comparisons(results: &Results, list: &[Comparison<'_>]) -> String {
    let rows = list.iter().filter_map(|&(label, ours, theirs, goal)| {
        let (ours, theirs) = (results.timing(ours.0, ours.1)?, results.timing(theirs.0, theirs.1)?);
        let ratio = theirs.median / ours.median;
        Some(vec![
            label.to_owned(),
            format!("{:.2}", ours.median),
            format!("{:.2}", theirs.median),
            format!("{:.0}%", ours.spread().max(theirs.spread())),
            // Rounded down, so that a near miss does not read as its goal.
            format!("{:.2}x", (100.0 * ratio).floor() / 100.0),
            goal.map_or(String::new(), |goal| verdict(format!("{goal:.2}x"), ratio >= goal)),
        ])
    });
    table(&["", "ours, ns", "other, ns", "spread", "our speed", "goal"], rows)
}

fn verdict(goal: String, is_met: bool) -> String {
    if is_met { goal } else { format!("{goal}, **missed**") }
}

fn against<'a>(label: &'a str, group: &'a str, peer: &'a str, goal: Option<f64>) -> Comparison<'a> {
    (label, (group, SQUARES), (group, peer), goal)
}

fn fills(results: &Results) -> String {
    let philox = "Philox4x32-10, AVX2";
    let within_15_percent = Some(0.85);
    let list = [
        against("u32 against AVX2 Philox", "u32", philox, Some(1.3)),
        ("`[u32; 2]` against AVX2 Philox", ("u32", "Squares, pairs"), ("u32", philox), None),
        against("u32 against MKL ARS-5", "u32", ARS, Some(1.2)),
        against("u32 against `rand_philox`", "u32", "rand_philox", Some(3.0)),
        against("u64 against `SmallRng`", "u64", SMALL, Some(1.7)),
        against("u64 against MKL ARS-5", "u64", ARS, Some(1.3)),
        against("f64 against `SmallRng`", "f64", SMALL, Some(1.5)),
        against("f64 against MKL ARS-5", "f64", ARS, Some(1.0)),
        (
            "`[f32; 2]` against f32, per float",
            ("f32", "Squares, pairs"),
            ("f32", SQUARES),
            Some(1.3),
        ),
        (
            "u32 misaligned against aligned",
            ("u32", "Squares, misaligned"),
            ("u32", SQUARES),
            within_15_percent,
        ),
        (
            "u64 misaligned against aligned",
            ("u64", "Squares, misaligned"),
            ("u64", SQUARES),
            within_15_percent,
        ),
        ("u64, 1 GiB against in cache", (GIB, SQUARES), ("u64", SQUARES), within_15_percent),
    ];
    comparisons(results, &list)
}

fn bound(results: &Results) -> String {
    let fills = [
        ("u32", "u32", SQUARES, 1.0),
        ("u64", "u64", SQUARES, 1.0),
        ("f64", "f64", SQUARES, 1.0),
        ("[f32; 2]", "f32", "Squares, pairs", 2.0),
    ];
    let rows = fills.into_iter().filter_map(|(output, group, name, values)| {
        let mut estimates = results.estimates.iter();
        let operations = estimates
            .find(|cell| cell.backend == "avx2" && cell.output == output)?
            .vector_operations;
        let cycles =
            results.median(group, name)? * values / results.median("clock", "one cycle")?;
        let share = operations / VECTOR_OPERATIONS_PER_CYCLE / cycles;
        (results.default_backend == "avx2").then(|| {
            vec![
                format!("`{output}`"),
                format!("{:.0}", 8.0 * operations),
                format!("{:.1}", 8.0 * cycles),
                format!("{}%", (100.0 * share).floor()),
                verdict("90%".to_owned(), share >= 0.9),
            ]
        })
    });
    table(&["eight counters", "vector operations", "cycles", "of the bound", "goal"], rows)
}

fn short(results: &Results) -> String {
    let rows = [(1..=15, 0.8), (16..=64, 1.0)].into_iter().map(|(lengths, goal)| {
        let worst = ["u32", "u64", "f64"].map(|output| {
            let groups = lengths.clone().map(|len| format!("short {output} {len}"));
            let ratios = groups.filter_map(|group| {
                Some(results.median(&group, PLAIN_LOOP)? / results.median(&group, SQUARES)?)
            });
            ratios.fold(f64::INFINITY, f64::min)
        });
        let label = format!("{} to {} values", lengths.start(), lengths.end());
        let goal = verdict(format!("{goal:.2}x"), worst.iter().all(|&ratio| ratio >= goal));
        [&[label], &worst.map(|ratio| format!("{ratio:.2}x"))[..], &[goal]].concat()
    });
    table(&["our speed at the worst length", "u32", "u64", "f64", "goal"], rows)
}

fn distributions(results: &Results) -> String {
    let ziggurats = [
        ("normal f64", Some(1.6)),
        ("normal f32", Some(2.0)),
        ("exponential f64", Some(1.6)),
        ("exponential f32", None),
    ];
    let others = (results.results.iter())
        .filter(|timing| {
            timing.name == SQUARES
                && (timing.group.starts_with("uniform") || timing.group == "bernoulli")
        })
        .map(|timing| (timing.group.as_str(), Some(1.3)));
    let mut list: Vec<Comparison<'_>> = ziggurats
        .into_iter()
        .chain(others)
        .map(|(group, goal)| against(group, group, SMALL, goal))
        .collect();
    list.push(against("normal f64, against MKL ARS-5", "normal f64", ARS, None));
    comparisons(results, &list)
}

fn access(results: &Results) -> String {
    let (draws, seeks) = ("next_u64", "seek and draw");
    let (cached, threads) = ("par_fill_with, 8 MiB", "par_fill_with, 256 MiB");
    let list = [
        (
            "`SimdSquares::next_u64` against `Squares`",
            (draws, "SimdSquares"),
            (draws, SQUARES),
            Some(1.5),
        ),
        ("the same against `ChaCha8Rng`", (draws, "SimdSquares"), (draws, "ChaCha8Rng"), Some(1.0)),
        ("a seek and one draw, against `Squares`", (seeks, "SimdSquares"), (seeks, SQUARES), None),
        (
            "two threads against one, 256 MiB",
            (threads, "2 threads"),
            (threads, "1 thread"),
            Some(1.8),
        ),
        ("the same, 8 MiB", (cached, "2 threads"), (cached, "1 thread"), None),
        against("`fill_strided` against a plain fill", "fill_strided", "a plain fill", Some(0.9)),
        against("`fill_at` against a scalar loop", "fill_at", PLAIN_LOOP, Some(1.8)),
        against("`fill_keys` against a scalar loop", "fill_keys", PLAIN_LOOP, Some(1.8)),
        (
            "`Key::derive` against 25 `squares64` calls",
            ("Key::derive", "Key::derive"),
            ("Key::derive", "25 calls"),
            Some(1.0),
        ),
    ];
    comparisons(results, &list)
}

fn paper(results: &Results) -> String {
    const PHILOX_SECONDS: f64 = 2.29;
    let generators = [
        ("Philox4x32-10", PHILOX_SECONDS, "u32", "rand_philox", "Philox4x32-10, AVX2"),
        ("squares32", 1.35, "u32", PLAIN_LOOP, SQUARES),
        ("53-bit floats from squares64", 1.93, "f64", PLAIN_LOOP, SQUARES),
        (
            "32-bit floats from both halves",
            1.23,
            "f32",
            "the paper's loop, pairs",
            "Squares, pairs",
        ),
    ];
    let rows = generators.into_iter().filter_map(|(label, seconds, group, plain, vector)| {
        let philox = results.median("u32", "rand_philox")?;
        let ratios = [
            seconds / PHILOX_SECONDS,
            results.median(group, plain)? / philox,
            results.median(group, vector)? / philox,
        ];
        Some(
            [
                &[label.to_owned(), format!("{seconds:.2}")],
                &ratios.map(|ratio| format!("{ratio:.2}"))[..],
            ]
            .concat(),
        )
    });
    table(
        &["", "the paper, s per 10⁹", "the paper, ratio", "here, plain", "here, vectorised"],
        rows,
    )
}

fn estimates(results: &Results) -> String {
    let rows = results.estimates.chunk_by(|a, b| a.backend == b.backend).map(|row| {
        let cells = row.iter().map(|cell| format!("{:.2}", cell.cycles));
        [format!("{}, `{}`", row[0].model, row[0].backend)].into_iter().chain(cells).collect()
    });
    table(&["estimated cycles per counter", "u32", "u64", "f64", "`[f32; 2]`"], rows)
}
