//! `--named` and `--child`: the way from a key to one below it.

use std::fmt;

use clap::{Arg, ArgAction, ArgMatches, Command};
use squares_simd::Key;

use crate::number;

#[derive(Clone)]
pub enum Step {
    Named(String),
    Child(u64),
}

/// The steps, in the order of the command line, which a derived parser would lose.
#[derive(Clone)]
pub struct KeyPath(pub Vec<Step>);

impl KeyPath {
    pub fn below(&self, root: Key) -> Key {
        self.0.iter().fold(root, |key, step| match step {
            Step::Named(name) => key.named(name),
            Step::Child(index) => key.child(*index),
        })
    }
}

/// As the calls in Rust, in a form that cannot end a comment.
impl fmt::Display for KeyPath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|step| match step {
            Step::Named(name) => write!(f, ".named({})", format!("{name:?}").replace('*', "\\x2a")),
            Step::Child(index) => write!(f, ".child({index})"),
        })
    }
}

impl clap::Args for KeyPath {
    fn augment_args(command: Command) -> Command {
        let step = |name: &'static str| Arg::new(name).long(name).action(ArgAction::Append);
        let named = step("named")
            .value_name("NAME")
            .value_parser(|name: &str| Ok::<Step, String>(Step::Named(name.to_owned())))
            .help("Go on to the key with this name; repeat and mix with --child, in order");
        let child = step("child")
            .value_name("INDEX")
            .allow_hyphen_values(true)
            .value_parser(|index: &str| number::whole(index).map(Step::Child))
            .help("Go on to the child key with this index");
        command.arg(named).arg(child)
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for KeyPath {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let placed = |name: &str| {
            let places = matches.indices_of(name).into_iter().flatten();
            places.zip(matches.get_many::<Step>(name).into_iter().flatten())
        };
        let mut steps: Vec<(usize, &Step)> = placed("named").chain(placed("child")).collect();
        steps.sort_by_key(|&(place, _)| place);
        Ok(Self(steps.into_iter().map(|(_, step)| step.clone()).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|path| *self = path)
    }
}
