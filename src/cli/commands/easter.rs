//! `feria easter`.

use serde_json::{Value, json};

use crate::cli::answer::Converted;
use crate::cli::args::EasterArgs;
use crate::cli::context::{Context, Destination};
use crate::cli::records::{self, calendar_id};
use crate::cli::{Console, Failure, Format, Outcome};
use crate::engine::{Calendar, Church, Date, LocalCalendar, Reckoning, Year};
use crate::notation::Table;

pub(super) fn run(request: &EasterArgs, context: &Context, console: &mut Console) -> Outcome {
    let (text, to) = (&request.year.join(" "), context.target(request.to)?);
    let format = context.format(&[Format::Text, Format::Json])?;
    let reading = if text.is_empty() { context.reader.when("today")? } else { context.reader.year(text)? };
    let year = reading.day.name().year;
    if request.both {
        return print_both(year, format, console);
    }
    let church = match reading.reckoning {
        Reckoning::Pure(calendar) => Church::using(calendar),
        Reckoning::Local(_) => Church::Western,
    };
    let easter = find(church, year)?;
    let converted = Converted::new(easter.jdn(), to.unwrap_or(Destination::Name(reading.reckoning)))?;
    if format == Format::Json {
        let mut record = record(church, easter);
        record["date"] = converted.value();
        record["calendar"] = converted.kind().into();
        console.json(&record)?;
    } else {
        console.line(&records::plain(&converted.value()))?;
    }
    for note in
        [calendar_note(church, easter, converted), rule_note(church, year, context)].into_iter().flatten()
    {
        console.note(&note);
    }
    Ok(())
}

/// A bare ISO date would be taken for a Gregorian one.
fn calendar_note(church: Church, easter: Date, converted: Converted) -> Option<String> {
    let Converted::Date(day, _) = converted else { return None };
    if day.calendar() == LocalCalendar::Gregorian {
        return converted.is_local().then(|| format!("{} Easter is {}", church.name(), converted.in_words()));
    }
    let civil = easter
        .convert(Calendar::Gregorian)
        .map(|date| format!("; in today's civil calendar, the Gregorian, it is {date}"));
    Some(format!("{} is a {} date{}", day.name(), day.calendar(), civil.unwrap_or_default()))
}

/// Says so when the chosen place did not go by the rule that was used.
fn rule_note(used: Church, year: Year, context: &Context) -> Option<String> {
    let reform = context.reform?;
    let (place, local) = (reform.place_name(), Reckoning::Local(reform));
    let (kept, why) = match Church::customary(local, year) {
        Church::Orthodox => (Church::Orthodox, format!("{place} had not yet changed calendars")),
        Church::Western if reform.is_orthodox() => {
            (Church::Orthodox, format!("the church in {place} did not change its rule"))
        }
        Church::Western => (Church::Western, format!("{place} had changed calendars by then")),
    };
    let day = local.day(kept.easter(year).ok().filter(|_| kept != used)?.jdn()).ok()?;
    Some(format!(
        "this is by the {} rule, but {why}: the {} rule gives {} {}",
        used.calendar(),
        kept.calendar(),
        day.name(),
        day.calendar()
    ))
}

fn find(church: Church, year: Year) -> Result<Date, Failure> {
    church.easter(year).map_err(|too_early| {
        let has_orthodox = Church::Orthodox.easter(year).is_ok();
        let mend = if has_orthodox {
            "for the Julian rule that held before, add -c julian"
        } else {
            "give a later year"
        };
        Failure::NoAnswer(format!("{too_early}: {mend}"))
    })
}

fn print_both(year: Year, format: Format, console: &mut Console) -> Outcome {
    let western = Church::Western.easter(year);
    let orthodox = record(Church::Orthodox, find(Church::Orthodox, year)?);
    let easters = western.map(|easter| record(Church::Western, easter)).into_iter().chain([orthodox]);
    if format == Format::Json {
        records::write(easters, format, console)?;
    } else {
        let cell = |value: &Value| value.as_str().unwrap_or("out of range").to_owned();
        let rows = easters
            .map(|easter| ["church", "gregorian", "julian"].map(|field| cell(&easter[field])).to_vec());
        let table = Table { header: vec!["Easter", "Gregorian", "Julian"], rows: rows.collect() };
        console.line(&table.text(console.charset))?;
    }
    if let Err(too_early) = western {
        console.note(&too_early.to_string());
    }
    Ok(())
}

fn record(church: Church, easter: Date) -> Value {
    let mut record = json!({ "year": easter.year().get(), "church": church.name() });
    for calendar in Calendar::BOTH {
        record[calendar_id(calendar)] = easter.convert(calendar).ok().map(|date| date.to_string()).into();
    }
    record
}
