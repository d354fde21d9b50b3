//! The one change that asks for the other reading, made as a user would make it.

use super::Reason;
use crate::engine::{Calendar, Church, Date, DayName, LocalCalendar, Reckoning};
use crate::parse::{self, Basis, Order, Reader, Reading, Word};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Mend {
    /// This calendar's mark, at the end of the text.
    AddMark(LocalCalendar),
    /// The same, in place of the mark that is there.
    ChangeMark(LocalCalendar),
    /// Its name, before the feast.
    Church(Church),
    /// This text, in place of the date.
    Rewrite(String),
    DayFirst,
    /// `-c`, where no mark would reach the other answer.
    Calendar(Calendar),
}

impl Reason {
    /// The ways to ask for the other reading, the best first.
    pub(super) fn mends(self, text: &str, reading: &Reading) -> Vec<Mend> {
        let mark = |calendar: LocalCalendar| match reading.basis {
            Basis::Assumed => Mend::AddMark(calendar),
            Basis::Stated => Mend::ChangeMark(calendar),
        };
        let rewrite =
            |date: Option<String>| Vec::from_iter(date.map(|date| with_asides(&date, text, reading)));
        // O.S. would bring a doubt about the year, which the text's own mark has settled.
        let julian = |name: DayName| format!("{} Julian", name.in_words());
        match self {
            Self::EarlyDate { .. } | Self::BesideOldStyle | Self::OldStyleSpan => {
                vec![mark(LocalCalendar::Julian)]
            }
            Self::NewStyleSource => vec![mark(LocalCalendar::Gregorian)],
            Self::DividedCountry(calendar, _) => vec![mark(calendar.into())],
            Self::BorrowedPlace(_, calendar) | Self::JulianRule(_, calendar) => vec![mark(calendar)],
            Self::YearFromLadyDay => rewrite(years_on(reading.written, 1).map(DayName::with_dual_year)),
            Self::YearFromEaster => rewrite(years_on(reading.written, 1).map(julian)),
            Self::YearFromJanuary => rewrite(Some(julian(reading.written))),
            Self::SharedYear(years) => rewrite(both_names(reading, years)),
            Self::DayFirst => vec![Mend::DayFirst],
            Self::OrthodoxEaster(_) => vec![Mend::Church(Church::Orthodox)],
            Self::WesternEaster(_) => vec![Mend::Church(Church::Western)],
            // O.S. serves where "Orthodox" cannot: in a reform's year, which had no Orthodox Christmas, and for
            // cd, which uses only the year.
            Self::JulianChristmas => vec![Mend::Church(Church::Orthodox), mark(LocalCalendar::Julian)],
        }
    }
}

impl Mend {
    /// The reader, once the change is made.
    pub(super) const fn reader(&self, reader: Reader) -> Reader {
        match *self {
            Self::DayFirst => Reader { order: Some(Order::DayFirst), ..reader },
            Self::Calendar(calendar) => Reader { chosen: Some(Reckoning::Pure(calendar)), ..reader },
            Self::AddMark(_) | Self::ChangeMark(_) | Self::Church(_) | Self::Rewrite(_) => reader,
        }
    }

    /// The text, once the change is made.
    pub(super) fn text(&self, text: &str) -> Option<String> {
        let text = parse::only_cell(&parse::normalise(text));
        Some(match self {
            Self::AddMark(calendar) => format!("{text} {}", mark_of(*calendar)),
            Self::ChangeMark(calendar) => {
                let is_mark = |word: Word| matches!(word, Word::Calendar(_) | Word::Swedish);
                let [before, _, after] = parse::around_word(&text, is_mark)?;
                format!("{before}{}{after}", mark_of(*calendar))
            }
            Self::Church(church) => {
                let [before, feast, after] = parse::around_word(&text, Word::is_feast)?;
                format!("{before}{} {feast}{after}", church.name())
            }
            Self::Rewrite(date) => date.clone(),
            Self::DayFirst | Self::Calendar(_) => text,
        })
    }

    /// The option that makes the same change in every line of a list.
    pub(crate) const fn option(&self) -> Option<&'static str> {
        match self {
            Self::AddMark(LocalCalendar::Julian) => Some("-c julian"),
            Self::AddMark(LocalCalendar::Gregorian) => Some("-c gregorian"),
            Self::DayFirst => Some("--order dmy"),
            _ => None,
        }
    }
}

pub(super) const fn mark_of(calendar: LocalCalendar) -> &'static str {
    match calendar {
        LocalCalendar::Gregorian => Calendar::Gregorian.style_mark(),
        LocalCalendar::Julian => Calendar::Julian.style_mark(),
        LocalCalendar::Swedish => calendar.name(),
    }
}

/// A date that is written anew keeps the feast and the weekday that check it, and its distance.
fn with_asides(date: &str, text: &str, reading: &Reading) -> Mend {
    let text = parse::normalise(text);
    let feast = parse::around_word(&text, Word::is_feast).filter(|_| reading.has_feast_beside);
    let feast = feast.map(|[_, feast, _]| format!("{feast}, ")).unwrap_or_default();
    let weekday = reading.weekday.map(|weekday| format!("{weekday} ")).unwrap_or_default();
    let distance = match reading.distance {
        0 => String::new(),
        days @ (-1 | 1) => format!(" {days:+} day"),
        days => format!(" {days:+} days"),
    };
    Mend::Rewrite(format!("{feast}{weekday}{date}{distance}"))
}

fn years_on(name: DayName, years: i8) -> Option<DayName> {
    Some(DayName { year: name.year.plus(years.into())?, ..name })
}

/// `25 December 1917 / 7 January 1918`: both names of the written day, so many years on.
fn both_names(reading: &Reading, years: i8) -> Option<String> {
    let name_in = |calendar: Calendar| {
        let name = Date::from_jdn(calendar, reading.day.jdn() - reading.distance).ok()?.name();
        years_on(name, years).map(DayName::in_words)
    };
    Some(format!("{} / {}", name_in(Calendar::Julian)?, name_in(Calendar::Gregorian)?))
}
