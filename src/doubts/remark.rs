//! The notes that offer no other day: what was passed over or assumed, and which calendar an answer is in.

use std::fmt;

use super::Doubter;
use crate::engine::{Calendar, Church, LocalDate, Place, Reckoning, Reform, Year};
use crate::parse::{self, Naming, Reading, Spelling};
use crate::text::quote;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Remark {
    /// With the parts of an address that were passed over, and the place that the rest gave.
    Towns(Vec<String>, &'static Place),
    /// With the bracket that was passed over, quoted.
    Bracket(String),
    /// With the years in which the place may have had such an Easter.
    AstronomicalEaster(Reform, [Year; 2]),
    /// With the year that was taken.
    NoYear(Year),
    DittoMark,
    /// `July 4 -1776`. Holds the year that it was read as.
    MinusSign(Year),
    /// With an answer that would be taken for a Gregorian date.
    NotGregorian(LocalDate),
    /// With the first of some answers to be in its calendar.
    NewCalendar(LocalDate),
}

impl Doubter {
    /// What the reading of `text` passed over, or could not know.
    pub(crate) fn remarks(&self, text: &str, reading: &Reading) -> Vec<Remark> {
        let mut remarks = Vec::new();
        if let Some(place) = reading.place {
            let towns = parse::towns_in(text);
            remarks.extend((!towns.is_empty()).then_some(Remark::Towns(towns, place)));
        }
        if reading.has_remark {
            remarks.extend(parse::remark_in(text).map(Remark::Bracket));
        }
        // Whoever asks for the Julian calendar by name is likely to mean a year BC.
        if reading.spelling == Spelling::MonthAndMinus
            && reading.reckoning != Reckoning::Pure(Calendar::Julian)
        {
            remarks.push(Remark::MinusSign(reading.written.year));
        }
        // Whoever names the Orthodox Easter is not asking what a Protestant place did.
        if let Naming::FromEaster { named_church: None | Some(Church::Western) } = reading.naming
            && let Some(reform) = reading.reform_or(self.reader.chosen.reform)
            && let Some(years) = reform.astronomical_easter(reading.written.year)
        {
            remarks.push(Remark::AstronomicalEaster(reform, years));
        }
        remarks
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Towns(ref towns, place) => {
                let towns: Vec<String> = towns.iter().map(|town| quote(town)).collect();
                write!(f, "the place was read as {}, passing over {}", place.name, towns.join(" and "))
            }
            Self::Bracket(ref bracket) => {
                write!(f, "{bracket} was ignored; if it names a calendar or an era, write O.S., N.S. or BC")
            }
            Self::AstronomicalEaster(reform, [first, last]) => write!(
                f,
                "{} may have kept another day: from {first} to {last}, Protestants at times went by an \
                 astronomical Easter",
                reform.place_name()
            ),
            Self::NoYear(year) => write!(f, "no year was given, so this year was taken: {year}"),
            Self::DittoMark => f.write_str(
                "the quote that ends this short row was taken as a ditto mark; if it opens a cell that begins \
                 with a line break, take the break out",
            ),
            Self::MinusSign(year) => {
                write!(f, "the year {} was read as {year}; if the minus sign is only a dash, take it out", year.get())
            }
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
