//! The notes, and their words. A long list finds one on many lines, so it is worded only when it is told.

use std::fmt;
use std::mem::discriminant;

use crate::engine::{Calendar, Date, DayName, LocalCalendar, LocalDate, Reform, Year};
use crate::parse::Caution;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Note {
    Caution(Caution),
    /// With the text, quoted, and the calendar that it may have been meant in.
    MovedByPlace {
        text: String,
        reform: Reform,
        other: Calendar,
    },
    /// With the year that was taken.
    NoYear(Year),
    EarlyDate(DayName),
    /// With the day's two names, and the option that gives the Julian one.
    EarlyAnswer {
        gregorian: DayName,
        julian: DayName,
        option: &'static str,
    },
    /// With the plain date, and in a list the line of the dual year.
    BesideDualYear(DayName, Option<i64>),
    /// With the plain date.
    BesideOldStyle(DayName),
    /// With the calendars of this line's answer and of the list's first.
    BothWays {
        calendar: LocalCalendar,
        first: LocalCalendar,
        first_line: i64,
    },
    DittoMark,
    /// With an answer that would be taken for a Gregorian date.
    NotGregorian(LocalDate),
    /// With the first of some answers to be in its calendar.
    NewCalendar(LocalDate),
}

impl Note {
    /// Whether the two say the same. Two on one divided country do, whatever their dates.
    pub(crate) fn repeats(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Caution(Caution::Divided(one)), Self::Caution(Caution::Divided(other))) => {
                one.place == other.place
            }
            _ => self == other,
        }
    }

    /// Whether the two are of one kind, whatever dates they are about.
    pub(crate) fn is_like(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Caution(one), Self::Caution(other)) => discriminant(one) == discriminant(other),
            _ => discriminant(self) == discriminant(other),
        }
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Caution(ref caution) => f.write_str(&caution.with_options()),
            Self::MovedByPlace { ref text, reform, other } => write!(
                f,
                "a place holds for both dates, so {text} was read as in {}; if it is {other}, write {} after it",
                reform.place_name(),
                other.style_mark()
            ),
            Self::NoYear(year) => write!(f, "no year was given, so this year was taken: {year}"),
            Self::EarlyDate(name) => {
                // The Julian calendar has every name that the Gregorian has.
                let julian = Date::nearest(Calendar::Julian, name);
                let (name, weekday) = (unmistakable(name), julian.weekday());
                write!(f, "{name} was read as Gregorian; as a Julian date (-c julian) it is a {weekday}")?;
                match julian.convert(Calendar::Gregorian) {
                    Ok(gregorian) => write!(f, " (Gregorian {})", unmistakable(gregorian.name())),
                    Err(_) => Ok(()),
                }
            }
            Self::EarlyAnswer { gregorian, julian, option } => write!(
                f,
                "{} is a Gregorian date; as a Julian date ({option}) that day is {}",
                unmistakable(gregorian),
                unmistakable(julian)
            ),
            Self::BesideDualYear(plain, line) => write!(
                f,
                "{} was read as Gregorian, but {} is Old Style; if both are, give -c julian or --reform GB",
                plain.in_words(),
                line.map_or("the other date's dual year".into(), |line| format!("the dual year on line {line}"))
            ),
            Self::BesideOldStyle(plain) => write!(
                f,
                "{} was read as Gregorian, but the other date is Old Style; if both are, write O.S. after each or \
                 give -c julian",
                plain.in_words()
            ),
            Self::BothWays { calendar, first, first_line } => write!(
                f,
                "this answer is {calendar}, but line {first_line}'s is {first}; for one calendar throughout, give \
                 --to gregorian or --to julian"
            ),
            Self::DittoMark => f.write_str(
                "the quote that ends this short row was taken as a ditto mark; if it opens a cell that begins \
                 with a line break, take the break out",
            ),
            Self::NotGregorian(day) => {
                write!(f, "{} is a {} date", day.name(), day.calendar())?;
                match day.date().convert(Calendar::Gregorian) {
                    Ok(date) => write!(f, "; in today's civil calendar, the Gregorian, it is {date}"),
                    Err(_) => Ok(()),
                }
            }
            Self::NewCalendar(day) => write!(f, "from {} the dates are {}", day.name(), day.calendar()),
        }
    }
}

/// ISO 8601, except before AD 1, where its year is not the number that people use.
fn unmistakable(name: DayName) -> String {
    if name.year.get() < 1 { name.in_words() } else { name.to_string() }
}
