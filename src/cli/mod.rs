//! The command line: arguments in, results on standard output, notes on standard error.

mod answer;
mod args;
mod cal;
mod console;
mod context;
mod easter;
mod explain;
mod explore;
mod failure;
mod invocation;
mod lines;
mod list;
mod manual;
mod records;
mod reforms;
mod values;
mod verify;
mod worksheet;
mod years;

use std::io::Write;
use std::process::ExitCode;

use clap::CommandFactory;

use crate::engine::Claim;
use answer::Question;
use args::{Cli, Command};
use console::Console;
use context::Context;
use failure::{Failure, Outcome};

/// Runs the program on the process's arguments.
pub fn run() -> ExitCode {
    let cli = match invocation::read() {
        Ok(cli) => cli,
        Err(status) => return status,
    };
    let context = Context::new(&cli.options);
    let mut console = Console::new(context.charset);
    let outcome = dispatch(cli, &context, &mut console).and_then(|()| Ok(console.flush()?));
    outcome.map_or_else(|failure| failure.report(&mut console), |()| ExitCode::SUCCESS)
}

fn dispatch(cli: Cli, context: &Context, console: &mut Console) -> Outcome {
    let Some(command) = cli.command else { return explore::run(&cli.when, context, console) };
    if !cli.when.is_empty() {
        return Err(Failure::Usage("the command comes before the date".into()));
    }
    match command {
        Command::Weekday { dates } => answer::run(Question::Weekday, &dates, context, console),
        Command::Convert { dates, to } => {
            answer::run(Question::Convert(context.target(to)?), &dates, context, console)
        }
        Command::Explain { date, formula } => explain::run(&date.join(" "), formula.0, context, console),
        Command::Cal { when, layout } => cal::run(&when.join(" "), layout, context, console),
        Command::Years { span } => years::run(&span, context, console),
        Command::Easter { year, to, both } => {
            easter::run(&year.join(" "), context.target(to)?, both, context, console)
        }
        Command::Reforms => reforms::run(context, console),
        Command::Verify => verify::run(&Claim::in_use(), context, console),
        Command::Worksheet(sheet) => worksheet::run(&sheet, context, console),
        Command::Completions { shell } => {
            // Generated in memory, because clap_complete panics when a write fails.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "feria", &mut script);
            Ok(console.write_all(&script)?)
        }
        Command::Man => Ok(console.write_all(&manual::page()?)?),
    }
}
