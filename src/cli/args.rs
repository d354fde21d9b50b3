//! The commands and their options, as `--help` shows them.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::builder::BoolishValueParser;
use clap::{Arg, ArgAction, Args, ColorChoice, CommandFactory, Parser, Subcommand};
use clap_complete::Shell;

use super::values::{self, CalendarName, Column, Format, FormulaName, Target};
use crate::engine::{Reform, Weekday, Year};
use crate::parse::Order;
use crate::tui::{Theme, View};

pub(super) const WHEN: &str = "when";
pub(super) const ASCII_VARIABLE: &str = "FERIA_ASCII";

/// [`Cli`] with the explorer's date. That is added here because completion scripts are made without it.
pub(super) fn program() -> clap::Command {
    let when =
        Arg::new(WHEN).value_name("WHEN").action(ArgAction::Append).num_args(1..).help_heading(None::<&str>);
    Cli::command()
        .mut_args(|option| option.hide_env_values(true))
        .arg(when.help("The date, month or year to open at [default: today]"))
}

/// Whether `word` is an option whose value is the next argument.
pub(super) fn awaits_value(word: &str) -> bool {
    let Some(name) = word.strip_prefix('-') else { return false };
    let mut program = Cli::command();
    program.build();
    let options = program.get_subcommands().chain([&program]).flat_map(clap::Command::get_arguments);
    let mut with_values =
        options.filter(|option| option.get_action().takes_values() && !option.is_require_equals_set());
    match name.strip_prefix('-') {
        Some(long) => with_values.any(|option| option.get_long() == Some(long)),
        // In a bundle such as `-yA`, the first option that takes a value has the rest of the word for it.
        None => {
            let shorts: Vec<char> = with_values.filter_map(Arg::get_short).collect();
            name.split_once(&shorts[..]).is_some_and(|(_, value)| value.is_empty())
        }
    }
}

/// The weekday of any Gregorian or Julian date, and why, by Dave Ryan T. Cariño's formulas.
///
/// With no command, feria opens the explorer; press ? there for its keys. When the output is not a
/// terminal it prints the calendar instead.
#[derive(Debug, Parser)]
#[command(
    name = "feria",
    version,
    max_term_width = 100,
    after_help = "Examples:
  feria                              explore, starting from today
  feria 1582-10-15                   explore the first Gregorian day
  feria --view lesson 4 July 1776    start a lesson, with its answer hidden
  feria weekday 15 March 44 BC
  feria explain 28 Feb 1900
  feria convert 25 October 1917 O.S.
  feria cal 9 1752 --reform GB

Exit status: 0 on success, 1 for a date or file that cannot be read,
2 for wrong usage."
)]
pub(super) struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// Filled in from the argument that [`program`] adds.
    #[arg(skip)]
    pub when: Vec<String>,
    /// The view to open at [default: month]
    #[arg(long, ignore_case = true)]
    pub view: Option<View>,
    /// The formula to open with: dw for any date, ny for New Year's Day, cd for Christmas Day [default: dw]
    #[arg(long, ignore_case = true)]
    pub formula: Option<FormulaName>,
    #[command(flatten)]
    pub options: Options,
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Options for every command")]
pub(super) struct Options {
    /// The calendar that dates are read in [default: julian before 15 October 1582, then gregorian]
    #[arg(short, long, global = true, env = "FERIA_CALENDAR", ignore_case = true)]
    pub calendar: Option<CalendarName>,
    /// Follow a place, by its name or code in `feria reforms`, or change calendars on a first Gregorian day
    #[arg(long, global = true, env = "FERIA_REFORM", value_name = "PLACE|DATE")]
    #[arg(value_parser = values::reform)]
    pub reform: Option<Reform>,
    /// Whether the day or the month comes first in a date like 03/04/1900
    #[arg(long, global = true, env = "FERIA_ORDER", ignore_case = true)]
    pub order: Option<Order>,
    /// Read a two-digit year as one of the hundred years from YEAR
    #[arg(long, global = true, env = "FERIA_CENTURY_FROM", value_name = "YEAR")]
    #[arg(value_parser = values::century_from)]
    pub century_from: Option<Year>,
    /// The first day of the week
    #[arg(long, global = true, env = "FERIA_WEEK_START", value_name = "DAY")]
    #[arg(default_value = "monday", value_parser = values::weekday)]
    pub week_start: Weekday,
    /// Print only ASCII [default: true if the locale is not UTF-8, or TERM is linux]
    #[arg(long, global = true, env = ASCII_VARIABLE, value_name = "BOOL", hide_possible_values = true)]
    #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    #[arg(value_parser = BoolishValueParser::new())]
    pub ascii: Option<bool>,
    /// When to use colour; auto heeds NO_COLOR
    #[arg(long, global = true, env = "FERIA_COLOR", value_name = "WHEN")]
    #[arg(default_value = "auto", ignore_case = true)]
    pub color: ColorChoice,
    /// The explorer's colours: neutral suits any background, and the others are stronger on their own
    #[arg(long, global = true, env = "FERIA_THEME", default_value = "neutral", ignore_case = true)]
    pub theme: Theme,
    /// Let the explorer take the mouse; without it, the terminal selects text as usual
    #[arg(long, global = true, env = "FERIA_MOUSE", value_name = "BOOL", hide_possible_values = true)]
    #[arg(num_args = 0..=1, require_equals = true, default_value = "true", default_missing_value = "true")]
    #[arg(action = ArgAction::Set, value_parser = BoolishValueParser::new())]
    pub mouse: bool,
    /// The form of the output; each command's help lists those that it has
    #[arg(long, global = true, default_value = "text", ignore_case = true)]
    pub format: Format,
    /// Whether `-c` was typed, and not taken from its variable.
    #[arg(skip)]
    pub is_calendar_typed: bool,
    /// The same for `--reform`.
    #[arg(skip)]
    pub is_reform_typed: bool,
}

// Deferred, so that only the command that is run has its options built.
#[derive(Debug, Subcommand)]
#[command(defer = true)]
pub(super) enum Command {
    /// Name the weekday of a date, or of each date in a list
    #[command(after_help = "Formats: text, json, csv

Examples:
  feria weekday 15 October 1582
  feria weekday 1066-10-14 -c gregorian
  feria weekday --file dates.txt --format csv")]
    Weekday {
        #[command(flatten)]
        dates: Dates,
    },
    /// Show the working, line by line
    #[command(after_help = "Formats: text, json, markdown, latex

Examples:
  feria explain 1582-10-15
  feria explain 1900 --formula cd --format latex")]
    Explain {
        /// A date; ny and cd also take a year alone
        #[arg(required = true)]
        date: Vec<String>,
        /// dw for any date, ny for New Year's Day, cd for Christmas Day
        #[arg(long, default_value = "dw", ignore_case = true)]
        formula: FormulaName,
    },
    /// Give the same day in another calendar
    #[command(after_help = "Formats: text, json, csv

Examples:
  feria convert 1582-10-15
  feria convert 2000-01-01 --to jdn
  feria convert 11 March 1712 N.S. --to local --reform SE")]
    Convert {
        #[command(flatten)]
        dates: Dates,
        /// What to convert to; local is the place's calendar, or with no place the date's own [default: the other calendar]
        #[arg(long, ignore_case = true)]
        to: Option<Target>,
    },
    /// Print a month or a year
    #[command(after_help = "Formats: text, json

Examples:
  feria cal 10 1582 --both
  feria cal February 1712 --reform SE
  feria cal -yw
  feria cal feb -A 2")]
    Cal {
        /// A month, a year, both, or a day to highlight [default: this month]
        #[arg(value_name = "WHEN")]
        when: Vec<String>,
        #[command(flatten)]
        options: CalOptions,
    },
    /// List the dates that fit a pattern, like Friday the 13th
    #[command(after_help = "Formats: text, json, csv

Examples:
  feria find friday 13
  feria find christmas sunday --from 1900 --to 2000
  feria find last monday of may 2027
  feria find easter 25 march --count 3
  feria find 29 feb monday -c julian --count 3")]
    Find(FindArgs),
    /// Count the days from one date to another
    #[command(
        override_usage = "feria between [OPTIONS] <DATE> and <DATE>",
        after_help = "Formats: text, json, csv

Examples:
  feria between 4 July 1776 and today
  feria between '25 Oct 1917 O.S.' '7 Nov 1917'
  feria between 11 Feb 1731/32 and 14 Dec 1799 --ymd
  feria between 23 April 1616 Spain and 23 April 1616 England
  feria between 1752-01-01 and 1753-01-01 in England"
    )]
    Between {
        /// Two dates with "and" between them, or each in quotes
        #[arg(required = true, value_name = "DATE")]
        dates: Vec<String>,
        /// Give years, months and days, as for an age
        #[arg(long)]
        ymd: bool,
    },
    /// List leap status, New Year and Christmas for a span of years, in both calendars
    #[command(
        override_usage = "feria years [OPTIONS] <FROM> <TO>",
        after_help = "Formats: text, json, csv, markdown

Examples:
  feria years 1895 to 1905
  feria years 5 BC AD 5 --format csv"
    )]
    Years {
        /// The first year and the last
        #[arg(required = true, value_name = "FROM TO")]
        span: Vec<String>,
    },
    /// Give the date of Easter in a year, or in each of several
    #[command(
        override_usage = "feria easter [OPTIONS] [Western|Orthodox] [YEAR [LAST]] [PLACE]",
        after_help = "With a place, Easter is the one that its main church kept. With none it goes by the Julian
rule before 1583, and then the Gregorian. Western or Orthodox names the church.

Formats: text, json

Examples:
  feria easter 2027
  feria easter orthodox 2027
  feria easter 1750 England
  feria easter 2027 to 2036 --both"
    )]
    Easter(EasterArgs),
    /// List the places that --reform knows
    #[command(after_help = "Formats: text, json, csv, markdown

Examples:
  feria reforms --format csv")]
    Reforms,
    /// Check each formula against counting days, over its whole cycle
    #[command(after_help = "Formats: text, json

Examples:
  feria verify")]
    Verify,
    /// Write exercises, or their worked key
    #[command(after_help = "Formats: text, markdown, latex

Examples:
  feria worksheet --seed 7 --count 12
  feria worksheet --seed 7 --count 12 --answers
  feria worksheet --formula cd -c julian --from 800 --to 1500")]
    Worksheet(WorksheetArgs),
    /// Write a shell's completion script
    #[command(after_help = "Examples:
  feria completions bash")]
    Completions {
        /// The shell to write it for
        #[arg(ignore_case = true)]
        shell: Shell,
    },
    /// Write the man page
    #[command(after_help = "Examples:
  feria man")]
    Man,
}

#[derive(Debug, Args)]
pub(super) struct Dates {
    /// A date, quoted or not [default: one a line from standard input]
    pub date: Vec<String>,
    /// Read one date a line from a file; - is standard input
    #[arg(long, value_name = "PATH", conflicts_with = "date")]
    pub file: Option<PathBuf>,
    /// Read this column of a CSV or TSV; the first is 1
    #[arg(long, value_name = "NAME|NUMBER", conflicts_with = "date", value_parser = values::column)]
    pub column: Option<Column>,
    /// What divides the columns: one character, or tab [default: a tab, semicolon, comma or |, as fits]
    #[arg(long, value_name = "CHAR", requires = "column", value_parser = values::delimiter)]
    pub delimiter: Option<u8>,
}

#[derive(Clone, Copy, Debug, Default, Args)]
pub(super) struct CalOptions {
    /// Put the other calendar's month beside each month
    #[arg(long)]
    pub both: bool,
    /// Number the ISO weeks of Gregorian months
    #[arg(short, long, alias = "week")]
    pub weeks: bool,
    /// Print the whole year
    #[arg(short, long, conflicts_with = "three")]
    pub year: bool,
    /// Print N months, starting with this one
    #[arg(short = 'n', long, value_name = "N", conflicts_with_all = ["three", "year"])]
    #[arg(value_parser = clap::value_parser!(u16).range(1..))]
    pub months: Option<u16>,
    /// Add N months after
    #[arg(short = 'A', long, value_name = "N")]
    pub after: Option<u16>,
    /// Add N months before
    #[arg(short = 'B', long, value_name = "N")]
    pub before: Option<u16>,
    /// Add the month before and the month after
    #[arg(short = '3', long)]
    pub three: bool,
}

#[derive(Debug, Args)]
pub(super) struct WorksheetArgs {
    /// How many exercises, up to 1000
    #[arg(long, value_name = "N", default_value_t = 10)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=1000))]
    pub count: u16,
    /// The same seed and options give the same sheet [default: a new seed]
    #[arg(long, value_name = "S")]
    pub seed: Option<u64>,
    /// dw for any date, ny for New Year's Day, cd for Christmas Day
    #[arg(long, default_value = "dw", ignore_case = true)]
    pub formula: FormulaName,
    /// The first year of the span
    #[arg(long, value_name = "YEAR", default_value = "1583", value_parser = values::year)]
    pub from: Year,
    /// The last year of the span
    #[arg(long, value_name = "YEAR", default_value = "2400", value_parser = values::year)]
    pub to: Year,
    /// Write the worked key to the sheet with this --seed
    #[arg(long)]
    pub answers: bool,
}

#[derive(Debug, Args)]
pub(super) struct EasterArgs {
    /// A year, or the first and the last: from AD 326, and for Western from 1583 [default: this year]
    #[arg(value_name = "YEAR")]
    pub years: Vec<String>,
    /// What to give the date in [default: the calendar that the year is read in]
    #[arg(long, ignore_case = true)]
    pub to: Option<Target>,
    /// Give both Easters: for one year in both calendars, and for several as Gregorian dates
    #[arg(long, conflicts_with = "to")]
    pub both: bool,
}

#[derive(Debug, Args)]
pub(super) struct FindArgs {
    /// A day of the month, a day of the year or a feast, with any weekday; a count of a weekday, like 2nd tuesday;
    /// or both easters. A year to look in may follow
    #[arg(required = true)]
    pub pattern: Vec<String>,
    /// The first day, month or year to look in [default: today]
    #[arg(long, value_name = "WHEN")]
    pub from: Option<String>,
    /// The last day, month or year to look in
    #[arg(long, value_name = "WHEN")]
    pub to: Option<String>,
    /// How many to list at most [default: 10, or with --to all]
    #[arg(long, value_name = "N")]
    pub count: Option<NonZeroUsize>,
}
