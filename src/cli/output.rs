//! What a command gives back, and how it is printed.

use adriza::language::Lang;
use adriza::message::Message;
use adriza::report::{self, Block};
use adriza::say;
use serde_json::Value;
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

/// An error is input refused.
pub type Outcome = Result<Output, Message>;

#[derive(Default)]
pub struct Output {
    /// An object. The warnings are added to it.
    pub json: Value,
    pub blocks: Vec<Block>,
    /// Printed as it is, in place of the blocks: a file on standard output.
    pub raw: Option<String>,
    pub warnings: Vec<Message>,
    /// Something failed or is unknown.
    pub falls_short: bool,
}

pub fn deliver(outcome: Outcome, as_json: bool, lang: Lang) -> ExitCode {
    let complain = |text: String| drop(writeln!(std::io::stderr(), "{}", printable(&text)));
    let refuse = |cause: String| {
        complain(format!("adriza: {cause}"));
        ExitCode::from(2)
    };
    let mut output = match outcome {
        Ok(output) => output,
        Err(cause) => return refuse(lang.say(&cause)),
    };
    let mut warnings: Vec<String> = Vec::new();
    for warning in output.warnings.iter().map(|warning| lang.say(warning)) {
        if !warnings.contains(&warning) {
            warnings.push(warning);
        }
    }
    let text = if as_json {
        output.json["warnings"] = warnings.into();
        format!("{:#}\n", output.json)
    } else {
        warnings.iter().for_each(|warning| complain(say!(lang, "cli-warning", warning = warning)));
        output.raw.unwrap_or_else(|| report::text(&output.blocks, lang))
    };
    match std::io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => refuse(error.to_string()),
        _ => ExitCode::from(u8::from(output.falls_short)),
    }
}

/// A name from a file must not drive the terminal.
fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}
