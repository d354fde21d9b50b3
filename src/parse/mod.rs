//! The one date reader, for the prompt, the commands and lists.
//!
//! | Step | Folder | Gives |
//! |---|---|---|
//! | 1 | `words` | what a word means, in any of the languages |
//! | 2 | `tokens` | the text as numbers, words and times, with the separators between them |
//! | 3 | `asides` | what is taken off: linking words, weekday, time, era, calendar and distance |
//! | 4 | `shapes` | the form that the rest fits, and so its year, month and day as written |
//! | 5 | `days` | the day that those mean, in some calendar or place |
//!
//! A folder imports only from those above it. `phrase.rs` runs the steps up to the fourth. `opening.rs` cuts
//! words such as `Tuesday after` off the start of a text, and `placed.rs` a place off its end. Start at
//! `shapes/mod.rs`, which lists every form that is read. Each step refuses what it would have to guess.

mod advice;
mod asides;
mod days;
mod error;
mod opening;
mod phrase;
mod place;
mod placed;
mod shapes;
#[cfg(test)]
mod tests;
mod tokens;
mod words;

pub(crate) use days::{DELIMITERS, Reader, is_delimiter, is_pattern, only_cell};
pub(crate) use error::ReadError;
pub(crate) use phrase::remark_in;
pub(crate) use place::{place, place_by_prefix};
pub(crate) use placed::{address_in, place_in, towns_in};
pub(crate) use words::{Mark, Word, around_word, nearest, normalise, weekday};

use crate::engine::{
    Calendar, DayName, Feast, Formula, LocalDate, Month, Place, Reckoning, Reform, Weekday, WeekdayFrom,
    Working, Year,
};

/// How to read a date of three numbers that ends with the year.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Order {
    DayFirst,
    MonthFirst,
}

/// What a text is expected to name, which decides what a short or an eight-digit number is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Expected {
    Day,
    /// A day, a month or a year.
    Any,
    /// The same, but `82` can only mean AD 82.
    Year,
    Pattern,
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
    /// The text named none, so that of its place was used, or else the reader's own.
    Assumed,
    /// The text named a calendar, or said something like "today".
    Stated,
}

/// How a text picked out its day, as far as that leaves room for doubt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Naming {
    /// By its day, its month and one year, which may have begun on 25 March.
    SingleYear,
    /// By a Julian date with both its years, as in `1731/32`.
    DualYear,
    /// By two names in different years, and one year. If that is the first name's, the day is so many years later.
    SharedYear {
        years: i8,
    },
    /// As a feast that moves with Easter.
    FromEaster {
        rule: Calendar,
    },
    /// By a day number, which belongs to no calendar.
    DayNumber,
    Other,
}

/// What the way that a date is written says of its source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Spelling {
    /// `1066-10-14`, which historians write for a Julian date and programs for a Gregorian one.
    Iso,
    /// `9 января 1905`.
    RussianMonth,
    /// `July 4 -1776`, where the minus sign may be meant as a dash.
    MonthAndMinus,
    #[default]
    Other,
}

impl Spelling {
    /// Whether a date that is Gregorian only by default may well be Julian: until Britain changed, or with a
    /// Russian month until Russia did.
    pub(crate) fn may_be_julian(self, name: DayName) -> bool {
        let last = match self {
            Self::RussianMonth => DayName::new(Year::nearest(1918), Month::January, 31),
            _ => DayName::new(Year::nearest(1752), Month::September, 2),
        };
        !name.is_before_any_reform() && name <= last
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Reading {
    pub extent: Extent,
    /// The first day of the extent.
    pub day: LocalDate,
    pub reckoning: Reckoning,
    /// The place that the text ended with. It is also the reckoning, unless the text settled its own calendar.
    pub place: Option<&'static Place>,
    /// What the text was expected to name, so that it can be read again in the same way.
    pub expected: Expected,
    pub basis: Basis,
    pub mark: Option<Mark>,
    /// The weekday that the text gave as a check.
    pub weekday: Option<Weekday>,
    pub naming: Naming,
    pub spelling: Spelling,
    /// The feast that the text named in place of a date.
    pub feast: Option<Feast>,
    /// Whether a feast stood beside the date, as a check on it.
    pub has_feast_beside: bool,
    /// Whether a bracket that may not be a time zone was passed over.
    pub has_remark: bool,
    /// Whether the text gave the year. If not, the reader supplied one.
    pub has_year: bool,
    /// The date that the text names, before any distance is added.
    pub written: DayName,
    /// The days that the text added to that date, as in `9 Jan 1891 +40 days`.
    pub distance: i64,
    /// The weekday that the text counted from that date, as in `Sunday before 25 December 2022`.
    pub weekday_from: Option<WeekdayFrom>,
}

impl Reading {
    /// The reform of the text's own place, or else the one that is `followed`.
    pub(crate) fn reform_or(&self, followed: Option<Reform>) -> Option<Reform> {
        self.place.map(Place::reform).or(followed)
    }

    /// Whether the text gave a day of the month, a month and one year.
    pub(crate) fn is_written_day(&self) -> bool {
        self.naming == Naming::SingleYear && self.feast.is_none()
    }

    /// Whether the day was counted from the one that is written.
    pub(crate) const fn is_shifted(&self) -> bool {
        self.distance != 0 || self.weekday_from.is_some()
    }

    /// Works a formula for the day, or for its year. The formula's own feast is worked in the calendar that it was
    /// kept by, which for `Orthodox Christmas 2027` is the Julian 25 December 2026.
    pub(crate) fn working(&self, formula: Formula) -> Working {
        let own = self.day.date();
        let dates = [Ok(own), own.convert(own.calendar().other())].into_iter().flatten();
        let is_the_feast = |name: DayName| self.feast.and_then(Feast::date) == Some((name.month, name.day));
        let mut kept =
            dates.filter(|date| is_the_feast(date.name()) && formula.subject(date.name()) == date.name());
        match kept.next() {
            Some(date) if formula != Formula::Dw => formula.work(date),
            _ => self.reckoning.work(formula, self.day),
        }
    }

    /// The last date that the text names, before any distance is added.
    pub(crate) fn last_written(&self) -> DayName {
        if self.extent == Extent::Day { self.written } else { self.last_day().name() }
    }

    pub(crate) fn last_day(self) -> LocalDate {
        let name = self.day.name();
        match self.extent {
            Extent::Day => self.day,
            Extent::Month => self.reckoning.last_day(name.year_month()),
            Extent::Year => self.reckoning.nearest(DayName::new(name.year, Month::December, 31)),
        }
    }
}
