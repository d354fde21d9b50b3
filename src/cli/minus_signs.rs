//! Arguments such as `-0043-03-15`, which clap would take for options.

use std::ffi::OsString;

use super::args;

/// Joins such an argument to its option with `=`, or else puts a space before it, which the date
/// reader ignores.
pub(super) fn protect(arguments: Vec<OsString>) -> Vec<OsString> {
    let is_cal = arguments.iter().any(|argument| argument == "cal");
    let mut protected: Vec<OsString> = Vec::new();
    for argument in arguments {
        let has_options_ended = protected.iter().any(|earlier| earlier == "--");
        let Some(text) = argument.to_str().filter(|text| is_negative(text) && !has_options_ended) else {
            protected.push(argument);
            continue;
        };
        match protected.last_mut() {
            Some(option) if option.to_str().is_some_and(args::awaits_value) => {
                option.push(format!("={text}"))
            }
            _ if is_cal && is_three_months(text) => protected.push(argument),
            _ => protected.push(format!(" {text}").into()),
        }
    }
    protected
}

/// An argument without the space that [`protect`] may have added.
pub(super) fn as_typed(argument: &str) -> &str {
    argument.strip_prefix(' ').filter(|rest| is_negative(rest)).unwrap_or(argument)
}

fn is_negative(text: &str) -> bool {
    text.strip_prefix('-').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
}

/// cal's option `-3`, alone or bundled as in `-3w`.
fn is_three_months(text: &str) -> bool {
    text.strip_prefix("-3").is_some_and(|rest| rest.chars().next().is_none_or(char::is_alphabetic))
}
