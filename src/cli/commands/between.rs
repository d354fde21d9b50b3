//! `feria between`: the days from one date to another.

use crate::cli::records::{self, Value, calendar_id};
use crate::cli::{Console, Context, Failure, Format, Outcome, notes};

pub(super) fn run(words: &[String], context: &Context, console: &mut Console) -> Outcome {
    let format = context.format(&[Format::Text, Format::Json, Format::Csv])?;
    let [first, second] = two_dates(words).ok_or_else(|| {
        Failure::Usage(
            "give two dates with \"and\" between them, like `feria between 4 July 1776 and today`".into(),
        )
    })?;
    let read = |which: &str, text: &str| {
        context.reader.date(text).map_err(|error| Failure::NoAnswer(format!("the {which} date: {error}")))
    };
    let (from, to) = (read("first", &first)?, read("second", &second)?);
    let days = ("days", Value::Number(to.day.jdn() - from.day.jdn()));
    let record = [
        ("from", Value::Date(from.day.name())),
        ("from_calendar", Value::Word(calendar_id(from.day.calendar()))),
        ("to", Value::Date(to.day.name())),
        ("to_calendar", Value::Word(calendar_id(to.day.calendar()))),
        days,
    ];
    records::write_line(if format == Format::Text { &record[4..] } else { &record }, format, console)?;
    for reading in [from, to] {
        notes::assumptions(reading, reading.written(), context, console);
    }
    Ok(())
}

/// The words either side of `and`, or else the two arguments.
fn two_dates(arguments: &[String]) -> Option<[String; 2]> {
    let words: Vec<&str> = arguments.iter().flat_map(|argument| argument.split_whitespace()).collect();
    let halves: Vec<String> =
        words.split(|word| word.eq_ignore_ascii_case("and")).map(|half| half.join(" ")).collect();
    let dates = if halves.len() == 1 { arguments.to_vec() } else { halves };
    dates.try_into().ok().filter(|dates: &[String; 2]| dates.iter().all(|date| !date.is_empty()))
}
