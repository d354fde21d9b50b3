//! `feria [WHEN]`: the explorer, or a printed calendar where there is no screen.

use super::cal;
use crate::cli::args::{CalOptions, Cli};
use crate::cli::context::{self, Context};
use crate::cli::values::FormulaName;
use crate::cli::{Console, Failure, Format, Outcome, habits, notes};
use crate::doubts::Asked;
use crate::engine::Formula;
use crate::tui::{self, Look, Start, View};

pub(super) fn run(cli: &Cli, context: &Context, console: &mut Console) -> Outcome {
    let (when, text) = (&cli.when, cli.when.join(" "));
    let reading = context
        .reader
        .when(if when.is_empty() { "today" } else { &text })
        .map_err(|error| habits::misspelt_command(when).unwrap_or(error.into()))?;
    if !context::has_screen() || context.format(&[Format::Text]).is_err() {
        notes::tell(&text, &reading, Asked::Days, context, console);
        return cal::print(reading, CalOptions::default(), context, console);
    }
    let start = Start {
        view: cli.view.unwrap_or(View::Month),
        formula: cli.formula.map_or(Formula::Dw, |FormulaName(formula)| formula),
        text,
        reading,
        reader: context.reader,
        week_start: context.week_start,
        has_mouse: cli.options.mouse,
        look: Look { charset: context.charset, has_colour: context.has_colour, theme: cli.options.theme },
    };
    tui::run(start).map_err(|error| {
        Failure::NoAnswer(format!("cannot use the terminal: {error}; `feria cal` prints text"))
    })
}
