//! Hints for what people type from habit, or by a slip of the finger.

use super::{Failure, args, values};
use crate::parse::ReadError;
use crate::text::{closest, quote};

/// Suggests a command if the first word is close to one and is no date. Otherwise a mistyped command
/// would be reported as a bad date, or its options as unknown.
pub(super) fn misspelt_command(words: &[String]) -> Option<Failure> {
    let program = args::program();
    let commands = || program.get_subcommands().map(clap::Command::get_name);
    if words.iter().any(|word| commands().any(|command| command == word)) {
        return None;
    }
    let mut rest = words.iter();
    let first = loop {
        let word = rest.next()?;
        if args::awaits_value(word) {
            rest.next();
        } else if !word.starts_with('-') {
            break word;
        }
    };
    let is_unknown = matches!(
        values::plain_reader().when(first),
        Err(ReadError::UnknownWord(_) | ReadError::Misplaced(_) | ReadError::BadDistance)
    );
    if !is_unknown {
        return None;
    }
    let command = closest(first, commands())?;
    Some(Failure::Usage(format!("there is no command {}: did you mean `feria {command}`?", quote(first))))
}

/// What to do in place of an option of util-linux's cal or of ncal.
pub(super) fn cal_option(option: &str) -> Option<&'static str> {
    Some(match option {
        "-J" => "for the Julian calendar, use -c julian",
        "-j" | "--julian" => "feria cal has no day-of-year numbers; for the Julian calendar, use -c julian",
        "-M" | "--monday" => "weeks start on Monday already, and --week-start changes that",
        "-m" => "weeks start on Monday already; for a month, give it alone, as in `feria cal feb`",
        "-S" | "--sunday" => "use --week-start sunday",
        "-s" => "to start on Sunday, use --week-start sunday; for a country, use --reform",
        "-e" => "use `feria easter`",
        "-o" => "use `feria easter orthodox`",
        "-p" => "use `feria reforms`",
        "-d" | "-H" => "give the month or the day alone, as in `feria cal 2026-12-25`",
        "-Y" | "--twelve" => "use -n 12",
        "--span" => "use -B and -A for the months before and after",
        "--one" => "one month is what feria cal prints already",
        "--iso" => "use -c gregorian",
        "-W" => "feria has no equivalent: its week numbers are always ISO 8601's",
        "-b" | "-C" | "-N" | "-v" | "--vertical" | "--columns" => {
            "feria has no equivalent: it has one layout"
        }
        _ => return None,
    })
}
