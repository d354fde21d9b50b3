//! `feria between`: the time from one date to another.

use super::split_at_word;
use crate::cli::records::{self, Value, calendar_id};
use crate::cli::{Console, Context, Failure, Format, Outcome, notes};
use crate::doubts::{Asked, Doubt, Doubter, Mend, Told};
use crate::engine::{Age, Calendar, Reckoning};
use crate::notation::words;
use crate::parse::{Basis, Naming, Reading};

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
    let read = |which: &str, text: &str| {
        context
            .reader
            .date(text)
            .map_err(|error| Failure::NoAnswer(format!("the {which} date: {}", error.with_options())))
    };
    let (from, to) = (read("first", &first)?, read("second", &second)?);
    let (days, age) = (to.day.jdn() - from.day.jdn(), Age::between(from.day, to.day));
    if wants_age && let Err(error) = age {
        return Err(Failure::NoAnswer(format!("the earlier date: {error}; leave out --ymd to count days")));
    }
    let mut record = vec![
        ("from", Value::Date(from.day.name())),
        ("from_calendar", Value::Word(calendar_id(from.day.calendar()))),
        ("to", Value::Date(to.day.name())),
        ("to_calendar", Value::Word(calendar_id(to.day.calendar()))),
        ("days", Value::Number(days)),
    ];
    // CSV is read by position, so it gains fields only when they are asked for.
    if wants_age || format == Format::Json {
        let part = |of: fn(Age) -> i64| age.map_or(Value::Missing, |age| Value::Number(of(age)));
        record.push(("years", part(|age| age.years)));
        record.push(("months", part(|age| age.months)));
        record.push(("remaining_days", part(|age| age.days)));
    }
    match (format, age) {
        (Format::Text, Ok(age)) if wants_age => console.line(&words::age(age))?,
        (Format::Text, _) => console.line(&days.to_string())?,
        _ => records::write_line(&record, format, console)?,
    }
    notes::read_as(&[from, to], context, console);
    let dates = [(first, from), (second, to)];
    notes::tell_remarks(&dates, context, console);
    tell_doubts(&dates, context, console);
    Ok(())
}

/// If one mark would mend both dates for one reason, one note says so.
fn tell_doubts([first, second]: &[(String, Reading); 2], context: &Context, console: &mut Console) {
    let doubts = |(text, reading): &(String, Reading), (_, other): &(String, Reading)| {
        // A dual year does not count: a birth in 1731/32 is usually paired with a Gregorian date of death.
        let is_beside_old_style = other.basis == Basis::Stated
            && other.reckoning == Reckoning::Pure(Calendar::Julian)
            && other.naming != Naming::DualYear;
        Doubter { is_beside_old_style, ..context.doubter(Asked::Days) }.doubts(
            text,
            reading,
            &mut Told::new(),
        )
    };
    let mut about_second = doubts(second, first);
    for doubt in doubts(first, second) {
        let is_same = |other: &mut Doubt| other.reason == doubt.reason && other.mend == doubt.mend;
        let is_shared =
            matches!(doubt.mend, Mend::AddMark(_)) && about_second.extract_if(.., is_same).next().is_some();
        let more = if is_shared { ", and to the second date too" } else { "" };
        console.note(&format!("the first date: {doubt}{more}"));
    }
    for doubt in about_second {
        console.note(&format!("the second date: {doubt}"));
    }
}

/// The words either side of `and`, or else the two arguments.
pub(super) fn two_dates(arguments: &[String]) -> Option<[String; 2]> {
    let halves = split_at_word(arguments, "and");
    let dates = if halves.len() == 1 { arguments.to_vec() } else { halves };
    dates.try_into().ok().filter(|dates: &[String; 2]| dates.iter().all(|date| !date.is_empty()))
}
