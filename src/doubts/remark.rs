//! The notes that offer no other day: what was passed over or assumed, and which calendar an answer is in.

use std::fmt;

use super::Doubter;
use super::wording::unmistakable;
use crate::engine::{
    Calendar, Church, Date, DayName, LocalCalendar, LocalDate, Place, Reform, Year, is_shared_date,
};
use crate::parse::{self, Basis, Naming, Reading};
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
    /// With the day's two names, and the option that gives the Julian one.
    EarlyAnswer {
        gregorian: DayName,
        julian: DayName,
        option: &'static str,
    },
    /// With an answer that would be taken for a Gregorian date.
    NotGregorian(LocalDate),
    /// With the first of some answers to be in its calendar.
    NewCalendar(LocalDate),
    /// With the calendars of this line's answer and of the list's first.
    BothWays {
        calendar: LocalCalendar,
        first: LocalCalendar,
        first_line: i64,
    },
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
        // Whoever names the Orthodox Easter is not asking what a Protestant place did.
        if let Naming::FromEaster { named_church: None | Some(Church::Western) } = reading.naming
            && let Some(reform) = reading.reform_or(self.reform)
            && let Some(years) = reform.astronomical_easter(reading.written.year)
        {
            remarks.push(Remark::AstronomicalEaster(reform, years));
        }
        remarks
    }

    /// For a date that is converted to the other calendar, which neither the options nor the output name.
    pub(crate) fn remark_on_bare_answer(&self, reading: &Reading) -> Option<Remark> {
        let date = reading.day.date();
        if reading.is_feast && date.calendar() == Calendar::Gregorian {
            // It would be taken for the feast's day in a diary.
            return Some(Remark::NotGregorian(date.convert(Calendar::Julian).ok()?.into()));
        }
        // These two are given as Gregorian dates by default, even before the reform.
        let option = match reading.naming {
            _ if reading.basis == Basis::Stated || reading.place.is_some() || self.option.is_some() => {
                return None;
            }
            Naming::DayNumber => "-c julian",
            _ if date.calendar() == Calendar::Julian => "--to julian",
            _ => return None,
        };
        let name_in = |calendar: Calendar| date.convert(calendar).ok().map(Date::name);
        let gregorian = name_in(Calendar::Gregorian)
            .filter(|&name| name.is_before_any_reform() && !is_shared_date(name))?;
        Some(Remark::EarlyAnswer { gregorian, julian: name_in(Calendar::Julian)?, option })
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
            Self::EarlyAnswer { gregorian, julian, option } => write!(
                f,
                "{} is a Gregorian date; as a Julian date ({option}) that day is {}",
                unmistakable(gregorian),
                unmistakable(julian)
            ),
            Self::NotGregorian(day) => {
                write!(f, "{} is a {} date", day.name(), day.calendar())?;
                match day.date().convert(Calendar::Gregorian) {
                    Ok(date) => write!(f, "; in today's civil calendar, the Gregorian, it is {date}"),
                    Err(_) => Ok(()),
                }
            }
            Self::NewCalendar(day) => write!(f, "from {} the dates are {}", day.name(), day.calendar()),
            Self::BothWays { calendar, first, first_line } => write!(
                f,
                "this answer is {calendar}, but line {first_line}'s is {first}; for one calendar throughout, give \
                 --to gregorian or --to julian"
            ),
        }
    }
}
