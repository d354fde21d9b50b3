//! A file for each command.

mod between;
mod cal;
mod completions;
mod dates;
mod easter;
mod explain;
mod explore;
mod find;
mod man;
mod reforms;
mod verify;
mod worksheet;
mod years;

use std::io::Write;

use super::answer::Question;
use super::args::{Cli, Command};
use crate::cli::{Console, Context, Failure, Outcome};
use crate::engine::Claim;

/// The text of each date, month or year that the command was given.
pub(super) fn dates_in(cli: &Cli, context: &Context) -> Vec<String> {
    // The place of the explorer's opening date does not govern the dates that are typed later.
    let Some(command) = &cli.command else { return Vec::new() };
    match command {
        Command::Weekday { dates } | Command::Convert { dates, .. } => vec![dates.date.join(" ")],
        Command::Explain { date: words, .. } | Command::Cal { when: words, .. } => vec![words.join(" ")],
        Command::Easter(request) => {
            let (_churches, years) = easter::split(&request.years, context);
            years
        }
        Command::Years { span } => {
            years::span(span, context).into_iter().flatten().map(|(text, _)| text).collect()
        }
        Command::Find(search) => {
            let (_pattern, year) = find::split(&search.pattern, context.reader);
            search.from.iter().chain(&search.to).cloned().chain(year).collect()
        }
        Command::Between { dates, .. } => between::two_dates(dates).into_iter().flatten().collect(),
        Command::Reforms
        | Command::Verify
        | Command::Worksheet(_)
        | Command::Completions { .. }
        | Command::Man => Vec::new(),
    }
}

pub(super) fn run(cli: Cli, context: &Context, console: &mut Console) -> Outcome {
    let Some(command) = cli.command else { return explore::run(&cli, context, console) };
    if cli.view.is_some() || cli.formula.is_some() {
        return Err(Failure::Usage(
            "--view and --formula before a command are for the explorer: leave out the command, or put its \
             own options after it"
                .into(),
        ));
    }
    if !cli.when.is_empty() {
        return Err(Failure::Usage("the command comes before the date".into()));
    }
    match command {
        Command::Weekday { dates } => dates::run(Question::Weekday, &dates, context, console),
        Command::Convert { dates, to } => {
            dates::run(Question::Convert(to.map(|to| context.destination(to))), &dates, context, console)
        }
        Command::Explain { date, formula } => explain::run(&date.join(" "), formula.0, context, console),
        Command::Cal { when, options } => cal::run(&when.join(" "), options, context, console),
        Command::Years { span } => years::run(&span, context, console),
        Command::Easter(request) => easter::run(&request, context, console),
        Command::Find(search) => find::run(&search, context, console),
        Command::Between { dates, ymd } => between::run(&dates, ymd, context, console),
        Command::Reforms => reforms::run(context, console),
        Command::Verify => verify::run(&Claim::in_use(), context, console),
        Command::Worksheet(sheet) => worksheet::run(&sheet, context, console),
        Command::Completions { shell } => Ok(console.out.write_all(completions::script(shell).as_bytes())?),
        Command::Man => Ok(console.out.write_all(&man::page()?)?),
    }
}

/// The texts that a linking word divides the arguments into, however they were quoted.
fn split_at_word(arguments: &[String], link: &str) -> Vec<String> {
    let words: Vec<&str> = arguments.iter().flat_map(|argument| argument.split_whitespace()).collect();
    words.split(|word| word.eq_ignore_ascii_case(link)).map(|text| text.join(" ")).collect()
}
