//! `feria easter`.

use crate::cli::answer::Converted;
use crate::cli::args::EasterArgs;
use crate::cli::context::{Context, Destination};
use crate::cli::notes::{self, Asked};
use crate::cli::records::{self, Field, Value};
use crate::cli::{Console, Failure, Format, Outcome};
use crate::engine::{Calendar, Church, Date, Easter, LocalCalendar, Reckoning, TooEarly, Year};
use crate::notation::Table;
use crate::parse::{Basis, Caution, OtherEaster, Reading};

pub(super) fn run(request: &EasterArgs, context: &Context, console: &mut Console) -> Outcome {
    let (text, to) = (&request.year.join(" "), context.target(request.to)?);
    let format = context.format(&[Format::Text, Format::Json])?;
    let reading = if text.is_empty() { context.reader.when("today")? } else { context.reader.year(text)? };
    let year = reading.day.name().year;
    let reform = reading.reform_or(context.reform);
    if request.both {
        print_both(year, format, console)?;
    } else {
        print_one(&reading, to, format, context, console)?;
    }
    notes::tell(&[(text, reading)], Asked::Year, context, console);
    if let Some(caution) = reform.and_then(|reform| Caution::about_easter(year, None, reform)) {
        console.note(&caution.to_string());
    }
    Ok(())
}

fn print_one(
    reading: &Reading,
    to: Option<Destination>,
    format: Format,
    context: &Context,
    console: &mut Console,
) -> Outcome {
    let (year, reform) = (reading.day.name().year, reading.reform_or(context.reform));
    // Here `-c` names the church, which no place does.
    let calendar = context.calendar.filter(|_| reading.basis == Basis::Assumed);
    let is_chosen = reading.basis == Basis::Stated || reform.is_some();
    let chosen = calendar.map(Reckoning::Pure).or(is_chosen.then_some(reading.reckoning));
    let reckoning = chosen.unwrap_or(Reckoning::default_for_feasts(year));
    let Easter { church, date: easter } = Easter::new(year, calendar.map(Church::using), reckoning)
        .map_err(|too_early| refusal(too_early, year))?;
    let converted = Converted::new(easter.jdn(), to.unwrap_or(Destination::Name(reckoning)))?;
    if format == Format::Json {
        let answer = [("date", converted.value()), ("calendar", Value::Word(converted.kind()))];
        records::write_line(&[&record(church, easter)[..], &answer].concat(), format, console)?;
    } else {
        console.line(&converted.value().to_string())?;
    }
    let other = reform.and_then(|reform| OtherEaster::new(year, 0, reckoning, reform));
    let notes = [calendar_note(church, easter, converted), other.map(|other| other.in_words("year"))];
    for note in notes.into_iter().flatten() {
        console.note(&note);
    }
    Ok(())
}

/// Names the calendar of the answer, since a bare ISO date would be taken for a Gregorian one.
fn calendar_note(church: Church, easter: Date, converted: Converted) -> Option<String> {
    let Converted::Date(day, _) = converted else { return None };
    if day.calendar() == LocalCalendar::Gregorian {
        return converted
            .is_local()
            .then(|| format!("Easter by the {} rule is {}", church.calendar(), converted.in_words()));
    }
    let civil = easter
        .convert(Calendar::Gregorian)
        .map(|date| format!("; in today's civil calendar, the Gregorian, it is {date}"));
    Some(format!("{} is a {} date{}", day.name(), day.calendar(), civil.unwrap_or_default()))
}

fn refusal(too_early: TooEarly, year: Year) -> Failure {
    let has_orthodox = Church::Orthodox.easter(year).is_ok();
    let mend = if has_orthodox {
        "for the Julian rule that held before, add -c julian"
    } else {
        "give a later year"
    };
    Failure::NoAnswer(format!("{too_early}: {mend}"))
}

fn print_both(year: Year, format: Format, console: &mut Console) -> Outcome {
    let western = Church::Western.easter(year);
    let mut easters: Vec<(Church, Date)> = western.iter().map(|&easter| (Church::Western, easter)).collect();
    easters.push((
        Church::Orthodox,
        Church::Orthodox.easter(year).map_err(|too_early| refusal(too_early, year))?,
    ));
    if format == Format::Json {
        records::write_table(
            easters.into_iter().map(|(church, easter)| record(church, easter)),
            format,
            console,
        )?;
    } else {
        let rows = easters.into_iter().map(|(church, easter)| row(church, easter)).collect();
        let table = Table { header: vec!["Easter", "Gregorian", "Julian"], rows };
        console.line(&table.text(console.charset))?;
    }
    if let Err(too_early) = western {
        console.note(&too_early.to_string());
    }
    Ok(())
}

fn row(church: Church, easter: Date) -> Vec<String> {
    let date_in =
        |calendar: Calendar| easter.convert(calendar).map_or("out of range".into(), |date| date.to_string());
    vec![church.name().into(), date_in(Calendar::Gregorian), date_in(Calendar::Julian)]
}

fn record(church: Church, easter: Date) -> [Field<'static>; 4] {
    let date_in =
        |calendar: Calendar| easter.convert(calendar).map_or(Value::Missing, |date| Value::Date(date.name()));
    [
        ("year", Value::Number(easter.year().get())),
        ("church", Value::Word(church.name())),
        ("gregorian", date_in(Calendar::Gregorian)),
        ("julian", date_in(Calendar::Julian)),
    ]
}
