//! `feria between`: the time from one date to another.

use super::split_at_word;
use crate::cli::records::{self, Value, calendar_id};
use crate::cli::{Console, Context, Failure, Format, Outcome, notes};
use crate::doubts::{Asked, Beside, Doubt, Doubter, Mend};
use crate::engine::{Age, Calendar, Direction, Reckoning};
use crate::notation::words;
use crate::parse::{Basis, Naming, ReadError, Reader, Reading};

const WHICH: [&str; 2] = ["the first date", "the second date"];

/// One of the two dates, and the reader that it was read by.
struct End<'a> {
    text: &'a str,
    reader: Reader,
    reading: Reading,
}

pub(super) fn run(
    arguments: &[String],
    wants_age: bool,
    context: &Context,
    console: &mut Console,
) -> Outcome {
    let format = context.format(&[Format::Text, Format::Json, Format::Csv])?;
    let [first, second] = two_dates(arguments).ok_or_else(|| {
        Failure::Usage(
            "give two dates with \"and\" between them, like `feria between 4 July 1776 and today`".into(),
        )
    })?;
    let ends = read([&first, &second], context.reader)?;
    let [from, to] = ends.each_ref().map(|end| end.reading);
    let (days, age) = (to.day.jdn() - from.day.jdn(), Age::between(from.day, to.day));
    if wants_age && let Err(error) = age {
        return Err(Failure::NoAnswer(format!("the earlier date: {error}; leave out --ymd to count days")));
    }
    let part = |of: fn(Age) -> i64| age.map_or(Value::Missing, |age| Value::Number(of(age)));
    let record = [
        ("from", Value::Date(from.day.name())),
        ("from_calendar", Value::Word(calendar_id(from.day.calendar()))),
        ("to", Value::Date(to.day.name())),
        ("to_calendar", Value::Word(calendar_id(to.day.calendar()))),
        ("days", Value::Number(days)),
        ("years", part(|age| age.years)),
        ("months", part(|age| age.months)),
        ("remaining_days", part(|age| age.days)),
    ];
    match (format, age) {
        (Format::Text, Ok(age)) if wants_age => console.line(&words::age(age))?,
        (Format::Text, _) => console.line(&days.to_string())?,
        _ => records::write_line(&record, format, console)?,
    }
    notes::read_as(&[from, to], context, console);
    // A year that came from the other date needs no remark.
    let with_year = |end: &End<'_>| Reading {
        has_year: end.reading.has_year || end.reader.nearest_to.is_some(),
        ..end.reading
    };
    notes::tell_remarks(&ends.each_ref().map(|end| (end.text, with_year(end))), context, console);
    tell_doubts(&ends, wants_age, context, console);
    Ok(())
}

/// A second date with no year is the next such day, and a first one the last before the second. If neither has a
/// year, the first is in this one.
fn read<'a>(texts: [&'a str; 2], reader: Reader) -> Result<[End<'a>; 2], Failure> {
    let end = |index: usize, nearest_to: Option<(i64, Direction)>| {
        let (text, reader) = (texts[index], Reader { nearest_to, ..reader });
        let refusal =
            |error: ReadError| Failure::NoAnswer(format!("{}: {}", WHICH[index], error.with_options()));
        reader.date(text).map(|reading| End { text, reader, reading }).map_err(refusal)
    };
    let lacks_year = |text: &str| Reader { origin: None, ..reader }.date(text) == Err(ReadError::NoYear);
    if lacks_year(texts[0]) && !lacks_year(texts[1]) {
        let second = end(1, None)?;
        Ok([end(0, Some((second.reading.day.jdn(), Direction::Earlier)))?, second])
    } else {
        let first = end(0, None)?;
        let second = end(1, Some((first.reading.day.jdn(), Direction::Later)))?;
        Ok([first, second])
    }
}

/// Each note gives what the whole command would, once the mend is made. If one mark would mend both dates for one
/// reason, both are mended.
fn tell_doubts(ends: &[End<'_>; 2], wants_age: bool, context: &Context, console: &mut Console) {
    let answer = |ends: &[End<'_>; 2]| {
        let [from, to] = ends.each_ref().map(|end| end.reading.day);
        Some(if wants_age {
            format!("the age is {}", words::age(Age::between(from, to).ok()?))
        } else {
            format!("the count is {}", to.jdn() - from.jdn())
        })
    };
    let mut tell = |doubt: &Doubt, mended: &[usize]| {
        let mut texts = ends.each_ref().map(|end| end.text.to_owned());
        for &index in mended {
            texts[index] = doubt.mend.text(&texts[index]);
        }
        let other = answer(&read([&texts[0], &texts[1]], context.reader).ok()?)?;
        let (which, subject, purpose) = if let &[index] = mended {
            (WHICH[index], "that", "")
        } else {
            ("both dates", "each", " to each")
        };
        let note = format!("{which}: {} {other}; {}", doubt.reason.condition(subject), doubt.advice(purpose));
        (Some(other) != answer(ends)).then(|| console.note(&note))
    };
    let mut about_second = doubts(ends, 1, context);
    for doubt in doubts(ends, 0, context) {
        let is_same = |other: &mut Doubt| other.reason == doubt.reason && other.mend == doubt.mend;
        let is_shared =
            matches!(doubt.mend, Mend::AddMark(..)) && about_second.extract_if(.., is_same).next().is_some();
        tell(&doubt, if is_shared { &[0, 1] } else { &[0] });
    }
    for doubt in about_second {
        tell(&doubt, &[1]);
    }
}

fn doubts(ends: &[End<'_>; 2], index: usize, context: &Context) -> Vec<Doubt> {
    let (End { text, reader, reading }, other) = (&ends[index], ends[1 - index].reading);
    // A dual year does not count: a birth in 1731/32 is usually paired with a Gregorian date of death.
    let is_old_style = other.basis == Basis::Stated
        && other.reckoning == Reckoning::Pure(Calendar::Julian)
        && other.naming != Naming::DualYear;
    // A place at the very end is meant for both dates, and so is one beside a year that they share.
    let is_borrowed = index == 1 && context.has_borrowed_place && reading.place.is_none() && reading.has_year;
    let beside = if is_borrowed { Some(Beside::Place) } else { is_old_style.then_some(Beside::OldStyle) };
    Doubter { beside, ..Doubter::new(*reader, Asked::Days) }.doubts(text, reading)
}

/// The words either side of `and`, or else the two arguments.
pub(super) fn two_dates(arguments: &[String]) -> Option<[String; 2]> {
    let halves = split_at_word(arguments, "and");
    let dates = if halves.len() == 1 { arguments.to_vec() } else { halves };
    dates.try_into().ok().filter(|dates: &[String; 2]| dates.iter().all(|date| !date.is_empty()))
}
