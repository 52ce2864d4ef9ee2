//! Soon.
#[derive(clap::Args)]
pub struct Args {}
pub fn run(_: &Args, _: &crate::system::System) -> anyhow::Result<()> {
    Ok(())
}
