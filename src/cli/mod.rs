//! The command line: arguments in, results on standard output, notes on standard error.

mod answer;
mod args;
mod commands;
mod console;
mod context;
mod failure;
mod habits;
mod invocation;
mod list;
mod minus_signs;
mod notes;
mod records;
mod values;

use std::process::ExitCode;

use console::Console;
use context::Context;
use failure::{Failure, Outcome};
use values::Format;

/// Runs the program on the process's arguments.
pub fn run() -> ExitCode {
    let cli = match invocation::read() {
        Ok(cli) => cli,
        Err(status) => return status,
    };
    let mut context = Context::new(&cli.options);
    context.take_place_from(&commands::dates_in(&cli, &context), &cli.options);
    let mut console = Console::new(context.charset);
    let outcome = commands::run(cli, &context, &mut console).and_then(|()| Ok(console.flush()?));
    outcome.map_or_else(|failure| failure.report(&mut console), |()| ExitCode::SUCCESS)
}
