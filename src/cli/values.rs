//! The values that options take.

use std::fmt;
use std::num::NonZeroUsize;

use clap::ValueEnum;
use clap::builder::PossibleValue;

use crate::clock;
use crate::engine::{Calendar, Choice, Formula, Place, Reform, Weekday, Year};
use crate::parse::{self, Order, ReadError, Reader};
use crate::text::quote;
use crate::tui::{Theme, View};

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum Format {
    Text,
    Json,
    Csv,
    Markdown,
    Latex,
}

impl Format {
    /// As `--format` takes it.
    pub(super) fn name(self) -> String {
        self.to_possible_value().map(|value| value.get_name().into()).unwrap_or_default()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum Target {
    Gregorian,
    Julian,
    Jdn,
    Local,
}

// `Calendar` and `Formula` are public, and must not implement clap's traits, so these stand in for them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum CalendarName {
    #[value(alias = "g")]
    Gregorian,
    #[value(alias = "j")]
    Julian,
}

impl From<CalendarName> for Calendar {
    fn from(name: CalendarName) -> Self {
        match name {
            CalendarName::Gregorian => Self::Gregorian,
            CalendarName::Julian => Self::Julian,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct FormulaName(pub Formula);

impl ValueEnum for FormulaName {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self(Formula::Dw), Self(Formula::Ny), Self(Formula::Cd)]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.0.name()))
    }
}

impl ValueEnum for View {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(match self {
            Self::Month => "month",
            Self::Year => "year",
            Self::Lesson => "lesson",
            Self::Cycle => "cycle",
            Self::Quiz => "quiz",
        }))
    }
}

impl ValueEnum for Theme {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self::Neutral, Self::Dark, Self::Light]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(match self {
            Self::Neutral => "neutral",
            Self::Dark => "dark",
            Self::Light => "light",
        }))
    }
}

impl ValueEnum for Order {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self::DayFirst, Self::MonthFirst]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(if *self == Self::DayFirst { "dmy" } else { "mdy" }))
    }
}

pub(super) fn reform(text: &str) -> Result<Reform, String> {
    let text = text.trim();
    if !text.contains(|c: char| c.is_ascii_digit()) {
        return parse::place(text).map(Place::reform).map_err(|error| error.to_string());
    }
    let day = plain_reader().date(text).map_err(|error| error.to_string())?.day;
    Ok(Reform::starting(day.date()).ok_or("the first Gregorian day must be from 1582-10-15 to 2099-12-31")?)
}

#[derive(Clone, Debug)]
pub(super) enum Column {
    Name(String),
    Number(NonZeroUsize),
}

impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Name(name) => f.write_str(&quote(name)),
            Self::Number(number) => number.fmt(f),
        }
    }
}

pub(super) fn column(text: &str) -> Result<Column, &'static str> {
    let is_number = text.trim().trim_start_matches('-').bytes().all(|byte| byte.is_ascii_digit());
    if !is_number {
        return Ok(Column::Name(text.into()));
    }
    text.trim().parse().map(Column::Number).map_err(|_| "give a column's name, or its number counting from 1")
}

pub(super) fn delimiter(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        _ if text == r"\t" || text.eq_ignore_ascii_case("tab") => Ok(b'\t'),
        &[byte] if !b"\"\r\n".contains(&byte) => Ok(byte),
        _ => Err("give one ASCII character other than a quotation mark, like ';' or '|', or the word tab"),
    }
}

pub(super) fn weekday(text: &str) -> Result<Weekday, &'static str> {
    parse::weekday(text.trim()).ok_or("name a weekday, like monday or sun")
}

pub(super) fn year(text: &str) -> Result<Year, String> {
    plain_reader().year(text).map(|reading| reading.day.name().year).map_err(|error| error.to_string())
}

/// `--century-from 30` is more likely meant as 1930 than as AD 30, so a short year needs its era.
pub(super) fn century_from(text: &str) -> Result<Year, String> {
    match plain_reader().when(text) {
        Err(ReadError::AmbiguousYear(_) | ReadError::ShortYear(_)) => {
            Err("write the year in full, like 1930".into())
        }
        _ => year(text),
    }
}

/// For the values of options themselves, where a date such as `--reform`'s is Gregorian.
pub(super) fn plain_reader() -> Reader {
    let chosen = Choice { calendar: Some(Calendar::Gregorian), reform: None };
    Reader { chosen, reads_places: false, ..Reader::new(clock::today()) }
}
