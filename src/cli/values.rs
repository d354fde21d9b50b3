//! The values that options take.

use std::num::NonZeroUsize;

use clap::ValueEnum;
use clap::builder::PossibleValue;

use crate::clock;
use crate::engine::{Calendar, Formula, Place, Reform, Weekday, Year};
use crate::parse::{self, Order, Reader};
use crate::tui::{Theme, View};

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum Format {
    Text,
    Json,
    Csv,
    Markdown,
    Latex,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum Target {
    Gregorian,
    Julian,
    Jdn,
    Local,
}

// Wrappers keep clap out of the library's public traits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum CalendarName {
    #[value(alias = "g")]
    Gregorian,
    #[value(alias = "j")]
    Julian,
}

impl From<CalendarName> for Calendar {
    fn from(name: CalendarName) -> Self {
        Self::BOTH[name as usize]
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
        Some(PossibleValue::new(["month", "year", "lesson", "cycle", "quiz"][*self as usize]))
    }
}

impl ValueEnum for Theme {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self::Neutral, Self::Dark, Self::Light]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(["neutral", "dark", "light"][*self as usize]))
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
        return place(text).map(Place::reform);
    }
    let day = plain_reader().date(text).map_err(|error| error.to_string())?.day;
    Reform::starting(day.date())
        .ok_or_else(|| "the first Gregorian day must be from 1582-10-15 to 2099-12-31".into())
}

fn place(text: &str) -> Result<&'static Place, String> {
    let plain = |name: &str| name.to_lowercase().replace('ü', "u").replace(['.', ' ', '-', '_'], "");
    let named =
        |name: &str| Place::all().iter().find(|place| place.names().any(|own| plain(own) == plain(name)));
    named(text).ok_or_else(|| {
        let names = || Place::all().iter().flat_map(Place::names).filter(|name| name.len() > 3);
        let begun = names().find(|name| text.len() > 3 && plain(name).starts_with(&plain(text)));
        let meant = begun.or_else(|| parse::closest(text, names())).and_then(named);
        let hint = meant.map(|place| format!(" ({} is {})", place.name, place.code));
        format!(
            "no such reform{}: `feria reforms` lists the places and their codes",
            hint.unwrap_or_default()
        )
    })
}

#[derive(Clone, Debug)]
pub(super) enum Column {
    Name(String),
    Number(NonZeroUsize),
}

pub(super) fn column(text: &str) -> Result<Column, &'static str> {
    match text.trim().trim_start_matches('−') {
        name if name.contains(|c: char| !c.is_ascii_digit()) => Ok(Column::Name(text.into())),
        _ => text
            .trim()
            .parse()
            .map(Column::Number)
            .map_err(|_| "give a column's name, or its number counting from 1"),
    }
}

pub(super) fn weekday(text: &str) -> Result<Weekday, &'static str> {
    parse::weekday(text.trim()).ok_or("name a weekday, like monday or sun")
}

pub(super) fn year(text: &str) -> Result<Year, String> {
    plain_reader().year(text).map(|reading| reading.day.name().year).map_err(|error| error.to_string())
}

/// The reader that no option has touched.
pub(super) fn plain_reader() -> Reader {
    Reader { chosen: None, order: None, today: clock::today(), origin: None }
}
