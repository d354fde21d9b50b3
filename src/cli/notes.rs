//! What standard error says about how a date was read.

use super::{Console, Context};
use crate::engine::{Calendar, Date, DayName};
use crate::notation::words;
use crate::parse::{Basis, Caution, Extent, Naming, Reading};

/// Says what was understood, to a person who is watching.
pub(super) fn read_as(readings: &[Reading], context: &Context, console: &mut Console) {
    let in_words = |reading: &Reading| words::date_and_place(reading.day, reading.reckoning);
    let dates: Vec<String> = readings.iter().map(in_words).collect();
    to_watcher(&format!("read as {}", dates.join(" and ")), context, console);
}

/// Says nothing unless standard error is a terminal.
pub(super) fn to_watcher(text: &str, context: &Context, console: &mut Console) {
    if context.is_watched {
        console.tell_quietly(text, context.has_colour_in_notes);
    }
}

pub(super) fn cautions(text: &str, reading: &Reading, context: &Context, console: &mut Console) {
    for caution in Caution::all(text, reading, context.reform) {
        console.note(&caution.to_string());
    }
}

/// Warns about an assumed year or calendar. `name` is the day that the answer is about.
pub(super) fn assumptions(reading: Reading, name: DayName, context: &Context, console: &mut Console) {
    if !reading.has_year {
        console.note(&format!("no year was given, so this year was taken: {}", reading.written().year));
    }
    if let Some(note) = early_date(&reading, name, context) {
        console.note(&note);
    }
}

/// As [`assumptions`], but a whole month or year gets no note about its weekday in the Julian calendar.
pub(super) fn page_assumptions(reading: Reading, context: &Context, console: &mut Console) {
    let basis = if reading.extent == Extent::Day { reading.basis } else { Basis::Stated };
    assumptions(Reading { basis, ..reading }, reading.written(), context, console);
}

/// Whether neither the text nor an option named a calendar or a place.
fn is_by_default(reading: &Reading, context: &Context) -> bool {
    reading.basis == Basis::Assumed && context.reader.chosen.is_none()
}

/// Whether the text means this day only because a date is Gregorian unless something says otherwise.
pub(super) fn is_gregorian_by_default(reading: &Reading, context: &Context) -> bool {
    is_by_default(reading, context)
        && reading.naming != Naming::DayNumber
        && reading.day.date().calendar() == Calendar::Gregorian
}

/// Before the reform, a date with no calendar named was quite likely meant as Julian.
pub(super) fn early_date(reading: &Reading, name: DayName, context: &Context) -> Option<String> {
    let is_in_doubt = name.is_before_any_reform() && is_gregorian_by_default(reading, context);
    if is_in_doubt { julian_reading(name) } else { None }
}

/// A day number, or a feast by the Julian rule, is converted to a Gregorian date by default, even before the reform.
#[inline]
pub(super) fn early_answer(reading: &Reading, context: &Context) -> Option<String> {
    let is_in_doubt = is_by_default(reading, context)
        && !is_gregorian_by_default(reading, context)
        && reading.day.name().is_before_any_reform();
    if is_in_doubt { julian_answer(reading) } else { None }
}

#[cold]
fn julian_answer(reading: &Reading) -> Option<String> {
    let name_in = |calendar: Calendar| reading.day.date().convert(calendar).ok().map(Date::name);
    let gregorian = name_in(Calendar::Gregorian).filter(|name| name.is_before_any_reform())?;
    let option = if reading.naming == Naming::DayNumber { "-c julian" } else { "--to julian" };
    Some(format!(
        "{} is a Gregorian date; as a Julian date ({option}) that day is {}",
        unmistakable(gregorian),
        unmistakable(name_in(Calendar::Julian)?)
    ))
}

#[cold]
fn julian_reading(name: DayName) -> Option<String> {
    let julian = Date::named(Calendar::Julian, name).ok()?;
    let gregorian = julian
        .convert(Calendar::Gregorian)
        .map(|date| format!(" (Gregorian {})", unmistakable(date.name())))
        .unwrap_or_default();
    Some(format!(
        "{} was read as Gregorian; as a Julian date (-c julian) it is a {}{gregorian}",
        unmistakable(name),
        julian.weekday()
    ))
}

/// ISO 8601, except before AD 1, where its year is not the number that people use.
fn unmistakable(name: DayName) -> String {
    if name.year.get() < 1 { name.in_words() } else { name.to_string() }
}
