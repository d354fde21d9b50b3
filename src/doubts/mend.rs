//! The one change that asks for the other reading, made as a user would make it.

use super::Reason;
use crate::engine::{Calendar, Church, Date, DayName, LocalCalendar};
use crate::parse::{self, Basis, Reading, Word};
use crate::text::escape;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Mend {
    /// This mark, which names this calendar, at the end of the text.
    AddMark(&'static str, LocalCalendar),
    /// This mark, in place of the one that is there.
    ChangeMark(&'static str),
    /// Its name, before the feast.
    Church(Church),
    /// This text, in place of the date.
    Rewrite(String),
    /// `-c`, where no mark would reach the other answer.
    Calendar(Calendar),
}

impl Reason {
    /// The ways to ask for the other reading, the best first.
    pub(super) fn mends(self, text: &str, reading: &Reading) -> Vec<Mend> {
        let mark = |calendar: LocalCalendar| match reading.basis {
            Basis::Assumed => Mend::AddMark(mark_of(calendar, reading.written), calendar),
            Basis::Stated => Mend::ChangeMark(mark_of(calendar, reading.written)),
        };
        let rewrite =
            |date: Option<String>| Vec::from_iter(date.map(|date| with_asides(&date, text, reading)));
        // O.S. would bring a doubt about the year, which the text's own mark has settled.
        let julian = |name: DayName| format!("{} Julian", name.in_words());
        match self {
            Self::BeforeBritainChanged
            | Self::BeforeRussiaChanged
            | Self::BesideOldStyle
            | Self::OldStyleSpan => {
                vec![mark(LocalCalendar::Julian)]
            }
            Self::IsoDate | Self::NewStyleSource | Self::BorrowedPlace(_) => {
                vec![mark(LocalCalendar::Gregorian)]
            }
            Self::DividedCountry(calendar, _) => vec![mark(calendar.into())],
            Self::JulianRule(_, calendar) => vec![mark(calendar)],
            Self::YearFromLadyDay => rewrite(years_on(reading.written, 1).map(DayName::with_dual_year)),
            Self::YearFromEaster => rewrite(years_on(reading.written, 1).map(julian)),
            Self::YearFromJanuary => rewrite(Some(julian(reading.written))),
            Self::SharedYear(years) => rewrite(both_names(reading, years)),
            Self::OrthodoxEaster(_) => vec![Mend::Church(Church::Orthodox)],
            Self::WesternEaster(_) => vec![Mend::Church(Church::Western)],
            // O.S. serves where "Orthodox" cannot: in a reform's year, which had no Orthodox Christmas, and for
            // cd, which uses only the year.
            Self::JulianChristmas => vec![Mend::Church(Church::Orthodox), mark(LocalCalendar::Julian)],
        }
    }
}

impl Mend {
    /// The text, once the change is made.
    pub(crate) fn text(&self, text: &str) -> Option<String> {
        let text = parse::only_cell(&parse::normalise(text));
        Some(match self {
            Self::AddMark(mark, _) => format!("{text} {mark}"),
            Self::ChangeMark(mark) => {
                let is_mark = |word: Word| matches!(word, Word::Calendar(_) | Word::Swedish);
                let [before, _, after] = parse::around_word(&text, is_mark)?;
                format!("{before}{mark}{after}")
            }
            Self::Church(church) => {
                let [before, feast, after] = parse::around_word(&text, Word::is_feast)?;
                format!("{before}{} {feast}{after}", church.name())
            }
            Self::Rewrite(date) => date.clone(),
            Self::Calendar(_) => text,
        })
    }

    /// The option that makes the same change in every line of a list.
    pub(crate) const fn option(&self) -> Option<&'static str> {
        match self {
            Self::AddMark(_, LocalCalendar::Julian) => Some("-c julian"),
            Self::AddMark(_, LocalCalendar::Gregorian) => Some("-c gregorian"),
            _ => None,
        }
    }
}

fn mark_of(calendar: LocalCalendar, name: DayName) -> &'static str {
    match calendar {
        LocalCalendar::Gregorian => Calendar::Gregorian.mark_after(name),
        LocalCalendar::Julian => Calendar::Julian.mark_after(name),
        LocalCalendar::Swedish => calendar.name(),
    }
}

/// A date that is written anew keeps the feast and the weekday that check it, its distance and its place.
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
    let place = parse::address_in(&text).map(|place| format!(" {}", escape(&place))).unwrap_or_default();
    Mend::Rewrite(format!("{feast}{weekday}{date}{distance}{place}"))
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
