//! Reading the process's arguments and `FERIA_*` variables.

use std::env;
use std::ffi::OsString;
use std::io::Write;
use std::process::ExitCode;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::parser::ValueSource;
use clap::{ArgMatches, FromArgMatches};

use super::args::{self, Cli};
use super::{Console, Failure, context, habits};
use crate::parse::escape;

/// The command line, or else the exit status after help or a usage error has been printed.
pub(super) fn read() -> Result<Cli, ExitCode> {
    let arguments = protect_minus_signs(env::args_os().collect());
    parse(&arguments).map_err(|refusal| report(refusal, &arguments))
}

struct Refusal {
    error: clap::Error,
    /// The variable that the wrong value came from, if it was not typed.
    variable: Option<String>,
}

/// clap would check a variable even when an option overrides it, and blame the option. So it is not
/// shown the variables, and each one that still matters is put in as if it had been typed.
fn parse(arguments: &[OsString]) -> Result<Cli, Refusal> {
    let typed = |error: clap::Error| Refusal { error, variable: None };
    let read = |arguments: &[OsString]| {
        args::program().mut_args(|option| option.env(None)).try_get_matches_from(arguments)
    };
    let mut matches = read(arguments).map_err(|error| match error.kind() {
        // Help names the variables, so it comes from the program that has them.
        ErrorKind::DisplayHelp => {
            typed(args::program().try_get_matches_from(arguments).err().unwrap_or(error))
        }
        _ => typed(error),
    })?;
    let preferences = preferences(&matches);
    for (variable, option) in &preferences {
        read(&["feria".into(), option.clone()])
            .map_err(|error| Refusal { error, variable: Some(variable.clone()) })?;
    }
    if !preferences.is_empty() {
        let mut all = arguments.to_vec();
        all.splice(1..1, preferences.into_iter().map(|(_, option)| option));
        matches = read(&all).map_err(typed)?;
    }
    let when = matches.remove_many(args::WHEN).into_iter().flatten().collect();
    Ok(Cli { when, ..Cli::from_arg_matches(&matches).map_err(typed)? })
}

/// Each variable that is set and not overridden, with the option that it stands for.
fn preferences(typed: &ArgMatches) -> Vec<(String, OsString)> {
    if !env::vars_os().any(|(name, _)| name.as_encoded_bytes().starts_with(b"FERIA_")) {
        return Vec::new();
    }
    let is_typed = |id: &str| typed.value_source(id) == Some(ValueSource::CommandLine);
    let preference = |option: &clap::Arg| {
        let (id, variable) = (option.get_id().as_str(), option.get_env()?);
        // A calendar overrides a reform, but a lasting preference must not override what was typed.
        let is_overridden = is_typed(id) || id == "calendar" && is_typed("reform");
        let mut as_typed = OsString::from(format!("--{}=", option.get_long()?));
        as_typed.push(env::var_os(variable).filter(|value| !value.is_empty() && !is_overridden)?);
        Some((variable.to_string_lossy().into(), as_typed))
    };
    args::program().get_arguments().filter_map(preference).collect()
}

/// Gives `-0043-03-15` a true minus sign, which the date reader takes and clap leaves alone.
fn protect_minus_signs(mut arguments: Vec<OsString>) -> Vec<OsString> {
    let is_cal = arguments.iter().any(|argument| argument == "cal");
    for place in 1..arguments.len() {
        let Some(digits) = arguments[place].to_str().and_then(|text| text.strip_prefix('-')) else {
            continue;
        };
        let is_three =
            digits.strip_prefix('3').is_some_and(|rest| rest.chars().next().is_none_or(char::is_alphabetic));
        let is_for_clap = (is_cal && is_three && !arguments[..place].contains(&"--".into()))
            || ["--file", "--count", "--seed", "-n", "-A", "-B"]
                .iter()
                .any(|option| arguments[place - 1] == *option);
        if digits.starts_with(|c: char| c.is_ascii_digit()) && !is_for_clap {
            arguments[place] = format!("−{digits}").into();
        }
    }
    arguments
}

fn report(Refusal { mut error, variable }: Refusal, arguments: &[OsString]) -> ExitCode {
    let wants_ascii = arguments.iter().any(|argument| argument == "--ascii")
        || parse(&["feria".into()]).is_ok_and(|preferences| preferences.options.ascii == Some(true));
    let mut console = Console::new(context::charset(wants_ascii.then_some(true)));
    if !error.use_stderr() {
        let written = console.line(error.render().to_string().trim_end()).and_then(|()| console.flush());
        return written
            .map_or_else(|error| Failure::from(error).report(&mut console), |()| ExitCode::SUCCESS);
    }
    let words: Vec<String> = arguments.iter().skip(1).map(|word| word.to_string_lossy().into()).collect();
    if let Some(failure) = habits::misspelt_command(&words).filter(|_| variable.is_none()) {
        return failure.report(&mut console);
    }
    // clap echoes what it could not understand, as it was typed.
    let echoes: Vec<(ContextKind, String)> =
        (error.context())
            .filter_map(|(kind, value)| {
                if let ContextValue::String(text) = value { Some((kind, escape(text))) } else { None }
            })
            .collect();
    // Its own tip is to pass an unknown option as a value, and no date looks like one.
    error.remove(ContextKind::Suggested);
    for (kind, text) in echoes {
        if let Some(tip) = habits::cal_option(&text).filter(|_| {
            kind == ContextKind::InvalidArg
                && error.kind() == ErrorKind::UnknownArgument
                && words.contains(&"cal".into())
        }) {
            error.remove(ContextKind::SuggestedArg);
            error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip.into()]));
        }
        error.insert(kind, ContextValue::String(text));
    }
    let text = error.render().to_string();
    match variable {
        Some(variable) => {
            let cause = text.trim_start_matches("error: ").split("\n\nFor more").next().unwrap_or_default();
            console.error(&format!("the variable {variable} is wrong, so correct it or unset it: {cause}"));
        }
        None => console.tell(text.trim_end()),
    }
    ExitCode::from(2)
}
