//! The options and the environment, settled into what the commands need.

use std::env;
use std::io::{self, IsTerminal};

use clap::ColorChoice;

use super::args::Options;
use super::failure::Failure;
use super::values::{Format, Target};
use crate::clock;
use crate::doubts::{Asked, Doubter};
use crate::engine::{Calendar, Place, Reckoning, Reform, Weekday};
use crate::notation::{Charset, Markup};
use crate::parse::{self, Reader};

/// What a day can be converted to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Destination {
    Name(Reckoning),
    DayNumber,
}

pub(super) struct Context {
    pub reader: Reader,
    /// The calendar named with `-c`, if one was.
    pub calendar: Option<Calendar>,
    pub reform: Option<Reform>,
    /// What the options chose, before any place was taken from a date.
    option: Option<Reckoning>,
    pub week_start: Weekday,
    pub charset: Charset,
    pub has_colour: bool,
    /// Whether standard error is a terminal.
    pub is_watched: bool,
    /// Whether what goes to standard error may be styled.
    pub has_colour_in_notes: bool,
    format: Format,
}

impl Context {
    pub(super) fn new(options: &Options) -> Self {
        let calendar = options.calendar.map(Calendar::from);
        let reform = options.reform;
        let today = clock::today();
        Self {
            reader: Reader {
                chosen: chosen(calendar, reform),
                order: options.order,
                century_from: options.century_from,
                today,
                origin: Some(today.into()),
                reads_places: true,
            },
            calendar,
            reform,
            option: chosen(calendar, reform),
            week_start: options.week_start,
            charset: charset(options.ascii),
            has_colour: has_colour(&io::stdout(), options.color),
            is_watched: io::stderr().is_terminal(),
            has_colour_in_notes: has_colour(&io::stderr(), options.color),
            format: options.format,
        }
    }

    /// If a command's `dates` name just one place and no `--reform` was typed, that place is its `--reform`.
    pub(super) fn take_place_from(&mut self, dates: &[String], options: &Options) {
        let places: Vec<&Place> = dates.iter().filter_map(|text| parse::place_in(text)).collect();
        if let Some(place) = places.first()
            && places.iter().all(|other| other.code == place.code)
            && !options.is_reform_typed
        {
            self.reform = Some(place.reform());
            self.calendar = self.calendar.filter(|_| options.is_calendar_typed);
            self.reader.chosen = chosen(self.calendar, self.reform);
        }
    }

    pub(super) const fn doubter(&self, asked: Asked) -> Doubter {
        Doubter { option: self.option, ..Doubter::new(self.reader, self.reform, asked) }
    }

    /// The format asked for, if it is among those that the command has.
    pub(super) fn format(&self, offered: &[Format]) -> Result<Format, Failure> {
        if offered.contains(&self.format) {
            return Ok(self.format);
        }
        let names: Vec<String> = offered.iter().map(|format| format.name()).collect();
        let (asked, names) = (self.format.name(), names.join(", "));
        Err(Failure::Usage(format!("this command has no {asked} format: give --format one of {names}")))
    }

    pub(super) fn markup(&self) -> Markup {
        match self.format {
            Format::Markdown => Markup::Markdown,
            Format::Latex => Markup::Latex,
            Format::Text | Format::Json | Format::Csv => Markup::Text,
        }
    }

    pub(super) fn target(&self, to: Option<Target>) -> Result<Option<Destination>, Failure> {
        let no_place = || {
            Failure::Usage("--to local needs a place: add --reform with a code from `feria reforms`".into())
        };
        let destination = |target: Target| match target {
            Target::Gregorian => Ok(Destination::Name(Reckoning::Pure(Calendar::Gregorian))),
            Target::Julian => Ok(Destination::Name(Reckoning::Pure(Calendar::Julian))),
            Target::Jdn => Ok(Destination::DayNumber),
            Target::Local => self.reform.map(Reckoning::Local).map(Destination::Name).ok_or_else(no_place),
        };
        to.map(destination).transpose()
    }
}

/// `-c` beats `--reform`.
fn chosen(calendar: Option<Calendar>, reform: Option<Reform>) -> Option<Reckoning> {
    calendar.map(Reckoning::Pure).or(reform.map(Reckoning::Local))
}

/// Whether standard output is a terminal that can be drawn on.
pub(super) fn has_screen() -> bool {
    is_screen(&io::stdout())
}

fn is_screen(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && variable("TERM").as_deref() != Some("dumb")
}

fn has_colour(stream: &impl IsTerminal, choice: ColorChoice) -> bool {
    match choice {
        ColorChoice::Auto => is_screen(stream) && variable("NO_COLOR").is_none(),
        choice => choice == ColorChoice::Always,
    }
}

pub(super) fn charset(wants_ascii: Option<bool>) -> Charset {
    let is_utf8 = match ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(variable) {
        Some(locale) => locale.to_lowercase().replace('-', "").contains("utf8"),
        // Windows consoles take Unicode and set no locale variables.
        None => cfg!(windows),
    };
    // The Linux console takes UTF-8, but its fonts lack the floor brackets and most blocks.
    let has_symbols = is_utf8 && variable("TERM").as_deref() != Some("linux");
    if wants_ascii.unwrap_or(!has_symbols) { Charset::Ascii } else { Charset::Unicode }
}

fn variable(name: &str) -> Option<String> {
    env::var_os(name).filter(|value| !value.is_empty()).map(|value| value.to_string_lossy().into())
}
