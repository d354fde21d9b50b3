//! Reading the process's arguments and `FERIA_*` variables.

use std::env;
use std::ffi::OsString;
use std::process::ExitCode;

use clap::builder::{BoolishValueParser, TypedValueParser};
use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::parser::ValueSource;
use clap::{Arg, ArgMatches, FromArgMatches, ValueEnum};

use super::args::{self, Cli, Command};
use super::values::Target;
use super::{Console, Failure, context, habits, minus_signs};
use crate::text::escape;

/// The command line, or else the exit status after help or a usage error has been printed.
pub(super) fn read() -> Result<Cli, ExitCode> {
    let arguments = minus_signs::protect(env::args_os().collect());
    parse(&arguments).map_err(|refusal| report(refusal, &arguments))
}

struct Refusal {
    error: clap::Error,
    /// The variable that the wrong value came from, if it was not typed.
    variable: Option<String>,
}

/// clap would check a variable even when an option overrides it, and blame the option. So the arguments
/// are read first with no variables, and then again with those that still apply.
fn parse(arguments: &[OsString]) -> Result<Cli, Refusal> {
    let mistyped = |error: clap::Error| Refusal { error, variable: None };
    let mut matches =
        match args::program().mut_args(|option| option.env(None)).try_get_matches_from(arguments) {
            Ok(matches) => matches,
            // Help names the variables, so it comes from the program that has them.
            Err(help) if help.kind() == ErrorKind::DisplayHelp => {
                return Err(mistyped(args::program().try_get_matches_from(arguments).err().unwrap_or(help)));
            }
            Err(error) => return Err(mistyped(error)),
        };
    if env::vars_os().any(|(name, _)| name.as_encoded_bytes().starts_with(b"FERIA_")) {
        matches = args::program()
            .mut_args(|option| if variable_applies(&option, &matches) { option } else { option.env(None) })
            .try_get_matches_from(arguments)
            .map_err(|error| Refusal { variable: variable_behind(&error), error })?;
    }
    let when = matches.remove_many(args::WHEN).into_iter().flatten().collect();
    let mut cli = Cli { when, ..Cli::from_arg_matches(&matches).map_err(mistyped)? };
    cli.options.is_calendar_typed = is_typed("calendar", &matches);
    cli.options.is_reform_typed = is_typed("reform", &matches);
    if let Some(Command::Convert { dates, to: to @ None }) = &mut cli.command {
        *to = take_target(&mut dates.date);
    }
    Ok(cli)
}

/// Takes a closing `to gregorian` off the date, as if it were `--to`.
fn take_target(date: &mut Vec<String>) -> Option<Target> {
    let words: Vec<&str> = date.iter().flat_map(|argument| argument.split_whitespace()).collect();
    let [rest @ .., link, name] = &words[..] else { return None };
    let target = Target::from_str(name, true).ok().filter(|_| link.eq_ignore_ascii_case("to"))?;
    *date = rest.iter().map(|&word| word.into()).collect();
    Some(target)
}

fn is_typed(id: &str, matches: &ArgMatches) -> bool {
    matches.value_source(id) == Some(ValueSource::CommandLine)
}

/// Whether the option's variable has a value, and nothing typed overrides it.
fn variable_applies(option: &Arg, typed: &ArgMatches) -> bool {
    let is_set = option.get_env().and_then(env::var_os).is_some_and(|value| !value.is_empty());
    is_set && !is_typed(option.get_id().as_str(), typed)
}

/// The variable of the option that clap found fault with, which it names as `--theme <THEME>`.
fn variable_behind(error: &clap::Error) -> Option<String> {
    let blamed = error.get(ContextKind::InvalidArg)?.to_string();
    let long = blamed.strip_prefix("--")?.split([' ', '[', '=']).next();
    let program = args::program();
    let option = program.get_arguments().find(|option| option.get_long() == long)?;
    Some(option.get_env()?.to_string_lossy().into())
}

fn report(Refusal { mut error, variable }: Refusal, arguments: &[OsString]) -> ExitCode {
    let mut console = Console::new(context::charset(wants_ascii(arguments)));
    if !error.use_stderr() {
        let written = console.line(error.render().to_string().trim_end()).and_then(|()| console.flush());
        return written
            .map_or_else(|error| Failure::from(error).report(&mut console), |()| ExitCode::SUCCESS);
    }
    let words: Vec<String> = arguments.iter().skip(1).map(|word| word.to_string_lossy().into()).collect();
    if variable.is_none()
        && let Some(failure) = habits::misspelt_command(&words)
    {
        return failure.report(&mut console);
    }
    escape_echoes(&mut error);
    // clap's own tip is to pass an unknown option as a value, and no date looks like one.
    error.remove(ContextKind::Suggested);
    if error.kind() == ErrorKind::UnknownArgument
        && words.iter().any(|word| word == "cal")
        && let Some(ContextValue::String(option)) = error.get(ContextKind::InvalidArg)
        && let Some(tip) = habits::cal_option(option)
    {
        error.remove(ContextKind::SuggestedArg);
        error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip.into()]));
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

/// What `--ascii` or its variable asks for. clap gives no values once it has stopped for help or an error.
fn wants_ascii(arguments: &[OsString]) -> Option<bool> {
    let options = arguments.iter().filter_map(|argument| argument.to_str()).take_while(|&word| word != "--");
    let typed = options
        .filter_map(|word| if word == "--ascii" { Some("true") } else { word.strip_prefix("--ascii=") });
    let value = typed.last().map(OsString::from).or_else(|| env::var_os(args::ASCII_VARIABLE))?;
    BoolishValueParser::new().parse_ref(&args::program(), None, &value).ok()
}

/// clap repeats what it could not understand just as it was given.
fn escape_echoes(error: &mut clap::Error) {
    let kinds: Vec<ContextKind> = error.context().map(|(kind, _)| kind).collect();
    for kind in kinds {
        if let Some(ContextValue::String(text)) = error.get(kind) {
            error.insert(kind, ContextValue::String(escape(minus_signs::as_typed(text))));
        }
    }
}
