//! `feria easter --both`: the two rules, whatever the place.

use super::{Question, record};
use crate::cli::answer::Converted;
use crate::cli::{Console, Format, Outcome, records};
use crate::engine::{Calendar, Church, Easter, Year};
use crate::notation::Table;
use crate::parse::ReadError;

pub(super) fn print(question: &Question, format: Format, console: &mut Console) -> Outcome {
    Easter::by_rule(Calendar::Julian, question.first).map_err(ReadError::from)?;
    if let Err(too_early) = Easter::by_rule(Calendar::Gregorian, question.first) {
        console.note(&too_early.to_string());
    }
    if format == Format::Json {
        // Each has the date that the church's own command would give, unless that is out of range.
        let reckoning = question.reader.chosen.reckoning();
        let fields = |easter: Easter| {
            let day = reckoning.day(easter.date.jdn()).unwrap_or(easter.date.into());
            record(easter.date.year(), easter, Converted::Date(day, reckoning))
        };
        Ok(records::write_table(question.years().flat_map(easters).flatten().map(fields), format, console)?)
    } else if question.is_span() {
        print_span(question, console)
    } else {
        print_year(question.first, console)
    }
}

/// A row for each rule, with its day in both calendars.
fn print_year(year: Year, console: &mut Console) -> Outcome {
    let row = |easter: Easter| {
        vec![
            Church::using(easter.rule).name().into(),
            cell(easter, Calendar::Gregorian),
            cell(easter, Calendar::Julian),
        ]
    };
    let rows = easters(year).into_iter().flatten().map(row).collect();
    let table = Table { header: vec!["Easter", "Gregorian", "Julian"], rows };
    Ok(console.line(&table.text(console.charset))?)
}

/// A row for each year. They are written as they come, so the last year, which is the longest, sets the widths.
fn print_span(question: &Question, console: &mut Console) -> Outcome {
    let dates = |year: Year| {
        easters(year).map(|easter| easter.map_or("-".into(), |it| cell(it, Calendar::Gregorian)))
    };
    let date_width = dates(question.last).iter().map(String::len).max().unwrap_or(0);
    let year_width = question.last.get().to_string().len().max("Year".len());
    let row = |year: &str, [western, orthodox]: [String; 2], weeks: &str| {
        format!("{year:>year_width$}  {western:date_width$}  {orthodox:date_width$}  {weeks}")
    };
    console.line(&row(
        "Year",
        Church::BOTH.map(|church| church.name().into()),
        "Weeks apart  (Gregorian dates)",
    ))?;
    for year in question.years() {
        let weeks = match easters(year) {
            [Some(western), Some(orthodox)] => ((orthodox.date.jdn() - western.date.jdn()) / 7).to_string(),
            _ => "-".into(),
        };
        console.line(&row(&year.get().to_string(), dates(year), &weeks))?;
    }
    Ok(())
}

/// Western and Orthodox, where the year is not too early for them.
fn easters(year: Year) -> [Option<Easter>; 2] {
    Calendar::BOTH.map(|rule| Easter::by_rule(rule, year).ok())
}

fn cell(easter: Easter, calendar: Calendar) -> String {
    easter.date.convert(calendar).map_or("out of range".into(), |date| date.to_string())
}
