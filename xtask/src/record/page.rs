//! One CPU's page.

use super::results::{PLAIN_LOOP, Results, SQUARES, Timing};

/// A group and a name in the results.
type Entry<'a> = (&'a str, &'a str);

/// A section that the record has nothing for is left out.
pub fn render(results: &Results) -> String {
    let Results { cpu, compiler, default_backend, rounds, .. } = results;
    let slug = results.slug();
    let sections = [
        ("Plain fills", format!("![Values a second]({slug}-peers.svg)\n\n{}", peers(results))),
        ("Distributions", distributions(results)),
        ("A new array of 256 MiB", new_array(results)),
        ("Buffer size", format!("![GB/s by the buffer's size]({slug}-sizes.svg)\n")),
        ("Short fills", short(results)),
        ("Draws, counters, keys and threads", access(results)),
        ("The paper's timings", paper(results)),
    ];
    let head = format!(
        "# {}\n\n{cpu}, on the `{default_backend}` backend; {compiler}; medians of {rounds} rounds.\n\
         `cargo xtask record` writes this page from [its record]({slug}.json), by the\n\
         [method](../performance.md#method).\n",
        results.title
    );
    let kept = sections.into_iter().filter(|(_, text)| !text.is_empty());
    kept.fold(head, |page, (title, text)| format!("{page}\n## {title}\n\n{text}"))
}

/// Nothing, if there are no rows.
pub fn table(header: &[&str], rows: impl Iterator<Item = Vec<String>>) -> String {
    let rows: String = rows.map(|row| format!("| {} |\n", row.join(" | "))).collect();
    let rule = "--:|".repeat(header.len() - 1);
    if rows.is_empty() { rows } else { format!("| {} |\n|---|{rule}\n{rows}", header.join(" | ")) }
}

fn nanoseconds(timing: Option<&Timing>) -> String {
    timing.map_or(String::new(), |timing| format!("{:.2}", timing.median))
}

/// Rounded down, so that it never flatters.
fn ratio(ours: f64, theirs: f64) -> String {
    format!("{:.2}x", (100.0 * theirs / ours).floor() / 100.0)
}

fn spread<'a>(timings: impl Iterator<Item = &'a Timing>) -> String {
    format!("{:.0}%", timings.map(Timing::spread).fold(0.0, f64::max))
}

fn in_group<'a>(results: &'a Results, group: &'a str) -> impl Iterator<Item = &'a Timing> {
    results.results.iter().filter(move |timing| timing.group == group)
}

fn peers(results: &Results) -> String {
    let rows = in_group(results, "f32").map(|Timing { name, .. }| {
        let timings = ["u32", "u64", "f32", "f64"].map(|group| results.timing(group, name));
        let spread = spread(timings.into_iter().flatten());
        [std::slice::from_ref(name), &timings.map(nanoseconds), &[spread]].concat()
    });
    table(&["ns per value", "u32", "u64", "f32", "f64", "spread"], rows)
}

fn distributions(results: &Results) -> String {
    let rows = results.results.chunk_by(|a, b| a.group == b.group).filter_map(|timings| {
        let (ours, group) = (&timings[0], &timings[0].group);
        let peers = ["rand", "MKL"].map(|name| results.timing(group, name));
        let best = peers.into_iter().flatten().map(|peer| peer.median).reduce(f64::min)?;
        let last = [ratio(ours.median, best), spread(timings.iter())];
        Some(
            [&[group.clone(), nanoseconds(Some(ours))][..], &peers.map(nanoseconds), &last]
                .concat(),
        )
    });
    table(&["ns per value", "Squares", "`rand`", "MKL", "against the faster", "spread"], rows)
}

fn new_array(results: &Results) -> String {
    let rows = in_group(results, "new array, 256 MiB").map(|timing| {
        vec![timing.name.clone(), nanoseconds(Some(timing)), spread([timing].into_iter())]
    });
    table(&["f64", "ns per value", "spread"], rows)
}

fn short(results: &Results) -> String {
    let rows = [4, 8, 15, 16, 17, 31, 32, 63, 64].into_iter().filter_map(|len| {
        let whole_fill = |output: &str, name: &str| {
            let median = results.median(&format!("short {output} {len}"), name)?;
            Some(format!("{:.0}", median * f64::from(len)))
        };
        let (plain, small) = (whole_fill("u64", PLAIN_LOOP)?, whole_fill("u64", "SmallRng"));
        let [u32, u64, f64] = ["u32", "u64", "f64"].map(|output| whole_fill(output, SQUARES));
        Some(vec![format!("{len} values"), u32?, u64?, f64?, plain, small.unwrap_or_default()])
    });
    table(&["ns per fill", "u32", "u64", "f64", "u64, the paper's loop", "u64, `SmallRng`"], rows)
}

fn access(results: &Results) -> String {
    let (cached, large) = ("par_fill_with, 8 MiB", "par_fill_with, 256 MiB");
    let list: [(&str, Entry<'_>, &str); 12] = [
        ("`SimdSquares::next_u64` against `Squares`", ("next_u64", "SimdSquares"), SQUARES),
        ("the same against `ChaCha8Rng`", ("next_u64", "SimdSquares"), "ChaCha8Rng"),
        ("a seek and one draw, against `Squares`", ("seek and draw", "SimdSquares"), SQUARES),
        ("normals through `Box<dyn>`, against without", ("dyn", "Box<dyn>"), "Normal"),
        ("two threads against one, 256 MiB", (large, "2 threads"), "1 thread"),
        ("the same, 8 MiB", (cached, "2 threads"), "1 thread"),
        ("`fill_strided` against a plain fill", ("fill_strided", SQUARES), "a plain fill"),
        ("`fill_at` against a scalar loop", ("fill_at", SQUARES), PLAIN_LOOP),
        ("`fill_keys` against a scalar loop", ("fill_keys", SQUARES), PLAIN_LOOP),
        (
            "`fill_at` of a `Permutation` across ten epochs, against one",
            ("fill_at, permutation 10^7", "across ten epochs"),
            "within one",
        ),
        ("`Key::derive` against 25 `squares64` calls", ("Key::derive", "Key::derive"), "25 calls"),
        ("`Key::child` against `Key::derive`", ("Key::derive", "Key::child"), "Key::derive"),
    ];
    let rows = list.into_iter().filter_map(|(label, (group, ours), theirs)| {
        let (ours, theirs) = (results.timing(group, ours)?, results.timing(group, theirs)?);
        Some(vec![
            label.to_owned(),
            nanoseconds(Some(ours)),
            nanoseconds(Some(theirs)),
            ratio(ours.median, theirs.median),
            spread([ours, theirs].into_iter()),
        ])
    });
    table(&["ns per value", "first", "second", "speed of the first", "spread"], rows)
}

fn paper(results: &Results) -> String {
    const PHILOX: &str = "Philox4x32-10, plain";
    const PHILOX_SECONDS: f64 = 2.29;
    let generators = [
        ("Philox4x32-10", PHILOX_SECONDS, "u32", PHILOX, "Philox4x32-10, SIMD"),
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
        let philox = results.median("u32", PHILOX)?;
        let [plain, vector] = [results.median(group, plain)?, results.median(group, vector)?];
        let ratios = [seconds / PHILOX_SECONDS, plain / philox, vector / philox];
        Some([&[label.to_owned()], &ratios.map(|ratio| format!("{ratio:.2}"))[..]].concat())
    });
    table(&["time over a plain Philox's", "the paper, on an i7-9700", "plain", "vectorised"], rows)
}
