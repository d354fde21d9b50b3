//! The one change that asks for the other reading, made as a user would make it.

use super::Reason;
use crate::engine::{Calendar, Date, DayName};
use crate::parse::{self, Reading, Word};
use crate::text::escape;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Mend {
    /// Ends the text with a mark such as `O.S.`, which names this calendar.
    AddMark(&'static str, Calendar),
    /// This text, in place of the date.
    Rewrite(String),
    /// `-c`, where no mark would reach the other answer.
    Calendar(Calendar),
}

impl Reason {
    pub(super) fn mend(self, text: &str, reading: &Reading) -> Option<Mend> {
        let name = reading.written;
        let mark = |calendar: Calendar| Mend::AddMark(calendar.mark_after(name), calendar);
        let rewrite = |date: String| Mend::Rewrite(with_asides(&date, text, reading));
        // "Julian" and not "O.S.", which would raise the doubt about a year that began on 25 March.
        let julian = |name: DayName| format!("{} Julian", name.in_words());
        Some(match self {
            Self::BeforeBritainChanged
            | Self::BeforeRussiaChanged
            | Self::BesideOldStyle
            | Self::OldStyleSpan => mark(Calendar::Julian),
            Self::IsoDate | Self::NewStyleSource | Self::BorrowedPlace(_) => mark(Calendar::Gregorian),
            Self::DividedCountry(calendar, _) => mark(calendar),
            Self::YearFromLadyDay => rewrite(years_on(name, 1)?.with_dual_year()),
            Self::YearFromEaster => rewrite(julian(years_on(name, 1)?)),
            Self::YearFromJanuary => rewrite(julian(name)),
            Self::SharedYear(years) => rewrite(both_names(reading, years)?),
        })
    }
}

impl Mend {
    /// The text, once the change is made.
    pub(crate) fn text(&self, text: &str) -> String {
        match self {
            Self::AddMark(mark, _) => format!("{} {mark}", parse::only_cell(&parse::normalise(text))),
            Self::Rewrite(date) => date.clone(),
            Self::Calendar(_) => text.into(),
        }
    }
}

/// A date that is written anew keeps all that stood around it: a counted weekday, the feast and the weekday that
/// check it, its distance and its place.
fn with_asides(date: &str, text: &str, reading: &Reading) -> String {
    let text = parse::normalise(text);
    let counted = reading.weekday_from.map(|weekday| format!("{weekday} ")).unwrap_or_default();
    let feast = parse::around_word(&text, Word::is_feast).filter(|_| reading.has_feast_beside);
    let feast = feast.map(|[_, feast, _]| format!("{feast}, ")).unwrap_or_default();
    let weekday = reading.weekday.map(|weekday| format!("{weekday} ")).unwrap_or_default();
    let distance = match reading.distance {
        0 => String::new(),
        days @ (-1 | 1) => format!(" {days:+} day"),
        days => format!(" {days:+} days"),
    };
    let place = parse::address_in(&text, reading.expected).map(|place| format!(" {}", escape(&place)));
    format!("{counted}{feast}{weekday}{date}{distance}{}", place.unwrap_or_default())
}

fn years_on(name: DayName, years: i8) -> Option<DayName> {
    Some(DayName { year: name.year.plus(years.into())?, ..name })
}

/// `25 December 1917 / 7 January 1918`: both names of the written day, so many years on.
fn both_names(reading: &Reading, years: i8) -> Option<String> {
    let jdn = reading.reckoning.find(reading.written).ok()?.jdn();
    let name_in =
        |calendar: Calendar| Some(years_on(Date::from_jdn(calendar, jdn).ok()?.name(), years)?.in_words());
    Some(format!("{} / {}", name_in(Calendar::Julian)?, name_in(Calendar::Gregorian)?))
}
