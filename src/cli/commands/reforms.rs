//! `feria reforms`: the places that `--reform` knows.

use crate::cli::records::{self, Field, TABLE_FORMATS, Value};
use crate::cli::{Console, Context, Format, Outcome};
use crate::engine::Place;
use crate::notation::Table;

pub(super) fn run(context: &Context, console: &mut Console) -> Outcome {
    let format = context.format(&TABLE_FORMATS)?;
    let places = || Place::all().iter();
    if format != Format::Text {
        return Ok(records::write_table(places().map(record), format, console)?);
    }
    let dates = Table {
        header: vec!["Code", "Place", "Last Julian", "Gregorian", "Source"],
        rows: places().map(without_note).collect(),
    };
    let notes = Table {
        header: vec!["Code", "Note"],
        rows: places()
            .filter(|place| !place.note.is_empty())
            .map(|place| vec![place.code.into(), place.note.into()])
            .collect(),
    };
    Ok(console.line(&[dates, notes].map(|table| table.text(context.charset)).join("\n\n"))?)
}

fn without_note(place: &'static Place) -> Vec<String> {
    let [fields @ .., _note] = record(place);
    fields.iter().map(|(_, value)| value.to_string()).collect()
}

fn record(place: &'static Place) -> [Field<'static>; 6] {
    [
        ("code", Value::Text(place.code)),
        ("place", Value::Text(place.name)),
        ("last_julian", Value::Date(place.reform().last_julian().name())),
        ("first_gregorian", Value::Date(place.reform().first_gregorian().name())),
        ("source", Value::Text(place.source)),
        ("note", Value::Text(place.note)),
    ]
}
