//! The project's automation: `cargo xtask --help`.

mod project;
mod stats;

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about)]
enum Task {
    /// Run statistical suites on streams from derived keys
    Stats(stats::Args),
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Stats(args) => stats::run(&args),
    }
}
