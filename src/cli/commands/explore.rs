//! `feria [WHEN]`: the explorer, or a printed calendar where there is no screen.

use clap::CommandFactory;

use super::cal;
use crate::cli::args::{Cli, Layout};
use crate::cli::context::{self, Context};
use crate::cli::values::FormulaName;
use crate::cli::{Console, Failure, Format, Outcome, notes};
use crate::engine::Formula;
use crate::parse::{self, ReadError};
use crate::tui::{self, Look, Start, View};

pub(super) fn run(cli: &Cli, context: &Context, console: &mut Console) -> Outcome {
    let when = &cli.when;
    let text = if when.is_empty() { "today".into() } else { when.join(" ") };
    let reading = context.reader.when(&text).map_err(|error| blame_command(error, when))?;
    if !context::has_screen() || context.format(&[Format::Text]).is_err() {
        return cal::print(reading, Layout::default(), context, console);
    }
    notes::page_assumptions(reading, context, console);
    let start = Start {
        view: cli.view.unwrap_or(View::Month),
        formula: cli.formula.map_or(Formula::Dw, |FormulaName(formula)| formula),
        reading,
        reform: context.reform,
        order: context.reader.order,
        week_start: context.week_start,
        look: Look { charset: context.charset, has_colour: context.has_colour },
    };
    tui::run(start).map_err(|error| {
        Failure::NoAnswer(format!("cannot use the terminal: {error}; `feria cal` prints text"))
    })
}

/// A mistyped command arrives here, looking like the start of a date.
fn blame_command(error: ReadError, when: &[String]) -> Failure {
    let (program, Some(first)) = (Cli::command(), when.first()) else { return error.into() };
    match (&error, parse::closest(first, program.get_subcommands().map(clap::Command::get_name))) {
        (ReadError::UnknownWord { word, .. }, Some(command))
            if word.eq_ignore_ascii_case(&parse::quote(first)) =>
        {
            Failure::Usage(format!(
                "there is no command {}: did you mean `feria {command}`?",
                parse::quote(first)
            ))
        }
        _ => error.into(),
    }
}
