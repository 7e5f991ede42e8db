//! The `adriza` command. Exit status: 0 computed, 1 a criterion failed or is unknown, 2 input refused.

mod boat_file;
mod booklet;
mod card;
mod check;
mod damage;
mod fleet;
mod gz;
mod hull;
mod hydrostatics;
mod incline;
mod limits;
mod model_test;
mod output;
mod roll;
mod sample;
mod schema;
mod values;

use adriza::language::Lang;
use clap::{Parser, Subcommand};
use output::Outcome;
use std::process::ExitCode;

/// Stability of small fishing vessels. Metres, tonnes and degrees; x forward, y to port, z up;
/// heel is positive to starboard and trim by the bow.
#[derive(Parser)]
#[command(version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Print one JSON object instead of tables
    #[arg(long, global = true)]
    json: bool,
    /// The language of the output [default: from LC_ALL, LC_MESSAGES or LANG]
    #[arg(long, global = true, value_parser = ["en", "es"])]
    lang: Option<String>,
}

#[derive(Subcommand)]
enum Command {
    /// Upright properties of a hull at each draft
    Hydrostatics(hydrostatics::Args),
    /// The GZ curve of a hull with one weight
    Gz(gz::Args),
    /// Judge a boat's conditions, or a GZ table, by the rules
    Check(check::Args),
    /// The highest KG at each displacement, and the boat's other limits
    Limits(limits::Args),
    /// Print a sample's boat file
    Sample(sample::Args),
    /// Print the JSON Schema of the boat file
    Schema,
    /// Write the loading card
    Card(card::Args),
    /// Write the stability booklet
    Booklet(booklet::Args),
    /// One line for each of many boats
    Fleet(fleet::Args),
    /// GM and KG from an inclining test
    Incline(incline::Args),
    /// The period, and a range for GM, from a record of rolling
    Roll(roll::Args),
    /// Plan and judge a ro-ro model test (Directive 2005/12/EC)
    ModelTest(model_test::Args),
}

impl Command {
    fn run(&self, lang: Lang) -> Outcome {
        match self {
            Self::Hydrostatics(args) => args.run(lang),
            Self::Gz(args) => args.run(lang),
            Self::Check(args) => args.run(lang),
            Self::Limits(args) => args.run(lang),
            Self::Sample(args) => args.run(lang),
            Self::Schema => schema::run(),
            Self::Card(args) => args.run(lang),
            Self::Booklet(args) => args.run(lang),
            Self::Fleet(args) => args.run(lang),
            Self::Incline(args) => args.run(lang),
            Self::Roll(args) => args.run(lang),
            Self::ModelTest(args) => args.run(lang),
        }
    }
}

fn main() -> ExitCode {
    let cli = Cli::parse();
    let locale = || {
        ["LC_ALL", "LC_MESSAGES", "LANG"]
            .iter()
            .find_map(|name| std::env::var(name).ok().filter(|tag| !tag.is_empty()))
    };
    let lang = Lang::from_tag(&cli.lang.or_else(locale).unwrap_or_default());
    output::deliver(cli.command.run(lang), cli.json, lang)
}
