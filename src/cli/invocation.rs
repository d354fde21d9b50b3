//! Reading the process's arguments and `FERIA_*` variables.

use std::env;
use std::ffi::OsString;
use std::io::Write;
use std::process::ExitCode;

use clap::error::{ContextKind, ContextValue};
use clap::parser::ValueSource;
use clap::{Arg, CommandFactory, FromArgMatches};

use super::args::Cli;
use super::console::Console;
use super::context;
use crate::parse::escape;

/// The command line, or else the exit status after help or a usage error has been printed.
pub(super) fn read() -> Result<Cli, ExitCode> {
    let arguments = protect_minus_signs(env::args_os().collect());
    parse(&arguments).map_err(|error| report(error, &arguments))
}

fn parse(arguments: &[OsString]) -> Result<Cli, clap::Error> {
    let matches = Cli::command().mut_args(tidy_variable).try_get_matches_from(arguments)?;
    let mut cli = Cli::from_arg_matches(&matches)?;
    // A calendar overrides a reform, but a lasting preference must not override what was typed.
    if matches.value_source("calendar") == Some(ValueSource::EnvVariable)
        && matches.value_source("reform") == Some(ValueSource::CommandLine)
    {
        cli.options.calendar = None;
    }
    Ok(cli)
}

/// An empty variable counts as unset, and help does not echo what a variable holds.
fn tidy_variable(option: Arg) -> Arg {
    let is_empty = option.get_env().and_then(env::var_os).is_some_and(|value| value.is_empty());
    if is_empty { option.env(None) } else { option.hide_env_values(true) }
}

/// Gives `-0043-03-15` a true minus sign, which the date reader takes and clap leaves alone.
fn protect_minus_signs(mut arguments: Vec<OsString>) -> Vec<OsString> {
    let is_cal = arguments.iter().any(|argument| argument == "cal");
    for place in 1..arguments.len() {
        let Some(digits) = arguments[place].to_str().and_then(|text| text.strip_prefix('-')) else {
            continue;
        };
        let is_for_clap = (is_cal && digits == "3" && !arguments[..place].contains(&"--".into()))
            || ["--file", "--count", "--seed"].iter().any(|option| arguments[place - 1] == *option);
        if digits.starts_with(|c: char| c.is_ascii_digit()) && !is_for_clap {
            arguments[place] = format!("−{digits}").into();
        }
    }
    arguments
}

fn report(mut error: clap::Error, arguments: &[OsString]) -> ExitCode {
    // clap echoes what it could not understand, as it was typed.
    let echoes: Vec<(ContextKind, ContextValue)> = error
        .context()
        .filter_map(|(kind, value)| match value {
            ContextValue::String(text) => Some((kind, ContextValue::String(escape(text)))),
            ContextValue::StyledStrs(tips) => Some((
                kind,
                ContextValue::StyledStrs(tips.iter().map(|tip| escape(&tip.to_string()).into()).collect()),
            )),
            _ => None,
        })
        .collect();
    for (kind, value) in echoes {
        error.insert(kind, value);
    }
    let wants_ascii = arguments.iter().any(|argument| argument == "--ascii")
        || parse(&["feria".into()]).is_ok_and(|preferences| preferences.options.ascii == Some(true));
    let mut console = Console::new(context::charset(wants_ascii.then_some(true)));
    let text = error.render().to_string();
    if error.use_stderr() {
        console.tell(text.trim_end());
        return ExitCode::from(2);
    }
    // Help that nobody reads to the end is no failure.
    let _ = console.line(text.trim_end()).and_then(|()| console.flush());
    ExitCode::SUCCESS
}
