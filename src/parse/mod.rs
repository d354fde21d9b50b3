//! The one date reader, for the prompt, the commands and lists.
//!
//! `grammar` reads text into a `Phrase`, giving every mark and word a meaning in its place. `arrange`
//! makes a year, month and day of that, and `reader` finds the day. Each refuses what it would have to guess.

mod arrange;
mod day_number;
mod doubles;
mod error;
mod grammar;
mod line;
mod pattern;
mod phrase;
mod place;
mod punctuation;
mod reader;
mod scanner;
#[cfg(test)]
mod tests;
mod time_of_day;
mod vocabulary;

pub(crate) use error::ReadError;
pub(crate) use place::place;
pub(crate) use reader::Reader;
pub(crate) use vocabulary::weekday;

use crate::engine::{DayName, LocalDate, Month, Reckoning};
use crate::text::quote;

/// How to read a date of three numbers that ends with the year.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Order {
    DayFirst,
    MonthFirst,
}

/// How much of the calendar some text names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extent {
    Day,
    Month,
    Year,
}

/// What settled the calendar of a reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Basis {
    /// The text named none, so the reader's own was used.
    Assumed,
    /// The text named one, or said something like "today".
    Stated,
    /// The text was a day number, which belongs to no calendar.
    DayNumber,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Reading {
    pub extent: Extent,
    /// The first day of the extent.
    pub day: LocalDate,
    pub reckoning: Reckoning,
    pub basis: Basis,
    /// Whether the text gave the year. If not, it is that of the reader's origin.
    pub has_year: bool,
}

impl Reading {
    pub(crate) fn last_day(self) -> LocalDate {
        let name = self.day.name();
        match self.extent {
            Extent::Day => self.day,
            Extent::Month => self.reckoning.nearest(DayName { day: 31, ..name }),
            Extent::Year => self.reckoning.nearest(DayName::new(name.year, Month::December, 31)),
        }
    }
}
