//! What is in doubt about one reading.

use super::Note;
use crate::cli::Context;
use crate::engine::{Calendar, Date, DayName, Formula, is_shared_date};
use crate::parse::{Basis, Caution, Extent, Naming, Reading};
use crate::text::quote;

/// What a command takes from a reading, which decides what can be in doubt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Asked {
    /// Its day, or the days of its month or year.
    Days,
    /// Those, and every day between it and the other end of a span.
    Span,
    /// Its day in another calendar, which neither the options nor the output name.
    BareDate,
    /// The day that this formula is about.
    Working(Formula),
    /// Only the number of its year, or those of a span of years.
    Year,
}

/// Calls `note` with each note on a reading of `text`.
pub(crate) fn doubts(
    text: &str,
    reading: &Reading,
    asked: Asked,
    context: &Context,
    mut note: impl FnMut(Note),
) {
    Caution::each(text, reading, context.reform, |caution| note(Note::Caution(caution)));
    if let (Some(reader), Some(reform)) = (&context.reader_without_place, context.reform)
        && asked != Asked::Year
        && reader.when(text).is_ok_and(|alone| alone.span() != reading.span())
    {
        let other = reading.day.date().calendar().other();
        note(Note::MovedByPlace { text: quote(text), reform, other });
    }
    if !reading.has_year {
        note(Note::NoYear(reading.written.year));
    }
    if let Some(name) = early_date(reading, asked, context) {
        note(Note::EarlyDate(name));
    } else if asked == Asked::BareDate
        && let Some(early) = early_answer(reading, context)
    {
        note(early);
    }
    if let Some(julian) = julian_feast(reading, asked) {
        note(Note::NotGregorian(julian.into()));
    }
}

/// The answer, if a feast is turned to Julian unasked. It would be taken for the feast's day in a diary.
pub(crate) fn julian_feast(reading: &Reading, asked: Asked) -> Option<Date> {
    let date = reading.day.date();
    let is_turned = reading.is_feast && asked == Asked::BareDate && date.calendar() == Calendar::Gregorian;
    is_turned.then(|| date.convert(Calendar::Julian).ok())?
}

/// Whether neither the text nor an option named a calendar or a place.
fn is_by_default(reading: &Reading, context: &Context) -> bool {
    reading.basis == Basis::Assumed && reading.place.is_none() && context.reader.chosen.is_none()
}

/// Whether the text means this day only because a date is Gregorian unless something says otherwise.
pub(super) fn is_gregorian_by_default(reading: &Reading, context: &Context) -> bool {
    is_by_default(reading, context)
        && reading.naming != Naming::DayNumber
        && reading.day.date().calendar() == Calendar::Gregorian
}

/// Before the reform, a date with no calendar named was quite likely meant as Julian.
pub(crate) fn early_date(reading: &Reading, asked: Asked, context: &Context) -> Option<DayName> {
    let name = match asked {
        Asked::Working(formula) => formula.subject(reading.written),
        _ if reading.extent == Extent::Day => reading.written,
        _ => return None,
    };
    let is_early = name.is_before_any_reform() && is_gregorian_by_default(reading, context);
    (is_early && !is_shared_date(name)).then_some(name)
}

/// A day number, or a feast by the Julian rule, is converted to a Gregorian date by default, even before the reform.
fn early_answer(reading: &Reading, context: &Context) -> Option<Note> {
    if !is_by_default(reading, context) || is_gregorian_by_default(reading, context) {
        return None;
    }
    let name_in = |calendar: Calendar| reading.day.date().convert(calendar).ok().map(Date::name);
    Some(Note::EarlyAnswer {
        gregorian: name_in(Calendar::Gregorian)
            .filter(|&name| name.is_before_any_reform() && !is_shared_date(name))?,
        julian: name_in(Calendar::Julian)?,
        option: if reading.naming == Naming::DayNumber { "-c julian" } else { "--to julian" },
    })
}
