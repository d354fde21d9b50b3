//! The options and the environment, settled into what the commands need.

use std::env;
use std::io::{self, IsTerminal};

use clap::ColorChoice;

use super::args::Options;
use super::failure::Failure;
use super::values::{Format, Target};
use crate::clock;
use crate::doubts::{Asked, Doubter};
use crate::engine::{Calendar, Choice, Place, Reckoning, Reform, Weekday};
use crate::notation::{Charset, Markup};
use crate::parse::{self, Reader};

/// What a day can be converted to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Destination {
    Name(Reckoning),
    DayNumber,
    /// The date itself.
    AsRead,
}

pub(super) struct Context {
    pub reader: Reader,
    /// Whether a place in one of the command's dates has changed how its other date is read.
    pub has_borrowed_place: bool,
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
        let today = clock::today();
        Self {
            reader: Reader {
                chosen: choice(options, None),
                order: options.order,
                century_from: options.century_from,
                origin: Some(today.into()),
                ..Reader::new(today)
            },
            has_borrowed_place: false,
            week_start: options.week_start,
            charset: charset(options.ascii),
            has_colour: has_colour(&io::stdout(), options.color),
            is_watched: io::stderr().is_terminal(),
            has_colour_in_notes: has_colour(&io::stderr(), options.color),
            format: options.format,
        }
    }

    /// If a command's `dates` name just one place, that place is its `--reform`, unless one was typed.
    pub(super) fn take_place_from(&mut self, dates: &[String], options: &Options) {
        let places: Vec<&Place> = dates.iter().filter_map(|text| parse::place_in(text)).collect();
        if let Some(place) = places.first()
            && places.iter().all(|other| other.code == place.code)
        {
            let chosen = choice(options, Some(place.reform()));
            self.has_borrowed_place = chosen.reckoning() != self.reader.chosen.reckoning();
            self.reader.chosen = chosen;
        }
    }

    pub(super) const fn doubter(&self, asked: Asked) -> Doubter {
        Doubter::new(self.reader, asked)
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

    pub(super) fn destination(&self, target: Target) -> Destination {
        match (target, self.reader.chosen.reform) {
            (Target::Gregorian, _) => Destination::Name(Reckoning::Pure(Calendar::Gregorian)),
            (Target::Julian, _) => Destination::Name(Reckoning::Pure(Calendar::Julian)),
            (Target::Jdn, _) => Destination::DayNumber,
            (Target::Local, Some(reform)) => Destination::Name(Reckoning::Local(reform)),
            (Target::Local, None) => Destination::AsRead,
        }
    }
}

/// Whatever was typed beats a variable: a `--reform` or a `place` in a date beats `FERIA_CALENDAR` too.
fn choice(options: &Options, place: Option<Reform>) -> Choice {
    let typed = options.reform.filter(|_| options.is_reform_typed).or(place);
    let calendar = options.calendar.filter(|_| options.is_calendar_typed || typed.is_none());
    Choice { calendar: calendar.map(Calendar::from), reform: typed.or(options.reform) }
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
