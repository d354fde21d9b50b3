//! The notes that offer no other day: what was passed over or assumed, and which calendar an answer is in.

use std::fmt;

use super::Doubter;
use crate::engine::{Calendar, Date, Easter, LocalDate, Place, Reckoning, Reform, Year};
use crate::parse::{self, Naming, Reading, Spelling};
use crate::text::quote;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Remark {
    /// `14 July 1789 Paris, France`. Holds the parts that were passed over, and the place that the rest gave.
    Towns(Vec<String>, &'static Place),
    /// `2024-02-29 12:00 (foo bar)`. Holds the bracket, quoted.
    Bracket(String),
    /// `Easter 1724 Denmark`. Holds that place, another that it may have followed, and that one's Easter.
    DisputedEaster(Reform, Reform, Date),
    /// `25 dec`. Holds the year that was taken.
    NoYear(Year),
    /// A short row of a TSV that ends with `"`.
    DittoMark,
    /// `July 4 -1776`. Holds the year that it was read as.
    MinusSign(Year),
    /// The answer to `easter 1750 England`, which would be taken for a Gregorian date.
    NotGregorian(LocalDate),
    /// The first of several answers to be in its calendar, as 1753's is in `easter 1751 1754 England`.
    NewCalendar(LocalDate),
}

impl Doubter {
    /// What the reading of `text` passed over, or could not know.
    #[inline(always)]
    pub(crate) fn remarks(&self, text: &str, reading: &Reading) -> Vec<Remark> {
        let mut remarks = Vec::new();
        if let Some(place) = reading.place {
            let towns = parse::towns_in(text, reading.expected);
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
        if reading.naming == (Naming::FromEaster { rule: Calendar::Gregorian })
            && reading.feast.is_some_and(|feast| feast.named_church().is_none())
            && let Some(reform) = reading.reform_or(self.reader.chosen.reform)
            && let Some(other) = Easter::perhaps_as_in(reform, reading.written.year)
            && let Ok(easter) = Easter::kept(Reckoning::Local(other), reading.written.year)
        {
            remarks.push(Remark::DisputedEaster(reform, other, easter.date));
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
            Self::DisputedEaster(reform, other, easter) => write!(
                f,
                "{} may have kept Easter on {}, but sources differ or are silent; for that Easter, give the place as {}",
                reform.place_name(),
                easter.name().in_words(),
                other.place_name()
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
