//! `feria years`: a row for each year, in both calendars.

use super::split_at_word;
use crate::cli::records::{self, Field, TABLE_FORMATS, Value};
use crate::cli::{Console, Context, Failure, Format, Outcome, notes};
use crate::engine::{Calendar, Formula, Reform, Year};
use crate::parse::Reading;

/// Two years never take so many words, even with an address after each.
const MOST_WORDS: usize = 80;

pub(super) fn run(words: &[String], context: &Context, console: &mut Console) -> Outcome {
    let format = context.format(&TABLE_FORMATS)?;
    let ends = span(words, context)?;
    let [first, last] = in_order(ends.each_ref().map(|(_, reading)| reading))?;
    notes::tell_remarks(&ends, context, console);
    if format != Format::Text {
        return Ok(records::write_table(first.through(last).map(record), format, console)?);
    }
    let width = first.to_string().len().max(last.to_string().len()).max("AD 999".len());
    let row = |year: &str, [gregorian, julian]: [String; 2], remark: &str| {
        format!("{year:>width$}   {gregorian:26}   {julian:26}   {remark}").trim_end().to_owned()
    };
    let columns =
        |leap: &str, new_year: &str, christmas: &str| format!("{leap:4}  {new_year:9}  {christmas}");
    console.line(&row("", Calendar::BOTH.map(|calendar| calendar.to_string()), ""))?;
    console.line(&row("Year", Calendar::BOTH.map(|_| columns("Leap", "New Year", "Christmas")), ""))?;
    let reforms: Vec<Reform> =
        ends.iter().filter_map(|(_, reading)| reading.reform_or(context.reader.chosen.reform)).collect();
    for year in first.through(last) {
        let facts = Calendar::BOTH.map(|calendar| {
            let [new_year, christmas] =
                [Formula::Ny, Formula::Cd].map(|formula| formula.weekday_in(calendar, year));
            columns(if calendar.is_leap(year) { "yes" } else { "no" }, new_year.name(), christmas.name())
        });
        let remark = if reforms.iter().any(|reform| reform.touches(year)) { "reform" } else { "" };
        console.line(&row(&year.to_string(), facts, remark))?;
    }
    Ok(())
}

/// The text and the reading of each year. Either may be several words. Later splits are tried first, so in
/// `44 BC 10` BC stays with 44.
pub(super) fn span(words: &[String], context: &Context) -> Result<[(String, Reading); 2], Failure> {
    let year = |text: String| context.reader.year(&text).map(|reading| (text, reading));
    let mut failure =
        Failure::Usage("give two years, the first and the last, like `feria years 1895 1905`".into());
    // Each split reads all the words again, so a long text would take seconds.
    let splits = if words.len() <= MOST_WORDS { 1..words.len() } else { 0..0 };
    for split in splits.rev() {
        match (year(words[..split].join(" ")), year(words[split..].join(" "))) {
            (Ok(first), Ok(last)) => return Ok([first, last]),
            (Err(error), _) | (_, Err(error)) if words.len() == 2 => failure = error.into(),
            _ => {}
        }
    }
    let [first, last] = either_side_of_to(words).ok_or(failure)?;
    Ok([year(first)?, year(last)?])
}

/// The two texts of `1895 to 1905` or `from 1895 to 1905`. Each has a digit, as a year must.
pub(super) fn either_side_of_to(arguments: &[String]) -> Option<[String; 2]> {
    let mut halves: [String; 2] = split_at_word(arguments, "to").try_into().ok()?;
    if let Some((word, first)) = halves[0].split_once(' ')
        && word.eq_ignore_ascii_case("from")
    {
        halves[0] = first.into();
    }
    halves.iter().all(|half| half.contains(char::is_numeric)).then_some(halves)
}

pub(super) fn in_order(ends: [&Reading; 2]) -> Result<[Year; 2], Failure> {
    let [first, last] = ends.map(|reading| reading.day.name().year);
    if first > last {
        return Err(Failure::Usage(format!("{first} is after {last}: give the earlier year first")));
    }
    Ok([first, last])
}

fn record(year: Year) -> [Field<'static>; 7] {
    let weekday =
        |formula: Formula, calendar: Calendar| Value::Word(formula.weekday_in(calendar, year).name());
    [
        ("year", Value::Number(year.get())),
        ("gregorian_leap", Value::Flag(Calendar::Gregorian.is_leap(year))),
        ("gregorian_new_year", weekday(Formula::Ny, Calendar::Gregorian)),
        ("gregorian_christmas", weekday(Formula::Cd, Calendar::Gregorian)),
        ("julian_leap", Value::Flag(Calendar::Julian.is_leap(year))),
        ("julian_new_year", weekday(Formula::Ny, Calendar::Julian)),
        ("julian_christmas", weekday(Formula::Cd, Calendar::Julian)),
    ]
}
