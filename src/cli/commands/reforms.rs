//! `feria reforms`: the places that `--reform` knows.

use serde_json::{Value, json};

use crate::cli::records::{self, TABLE_FORMATS};
use crate::cli::{Console, Context, Format, Outcome};
use crate::engine::Place;
use crate::notation::Table;

pub(super) fn run(context: &Context, console: &mut Console) -> Outcome {
    let format = context.format(&TABLE_FORMATS)?;
    let places = || Place::all().iter();
    if format != Format::Text {
        return Ok(records::write(places().map(record), format, console)?);
    }
    let dates = Table {
        header: vec!["Code", "Place", "Last Julian", "Gregorian", "Source"],
        rows: places().map(|place| records::cells(&record(place))[..5].to_vec()).collect(),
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

fn record(place: &'static Place) -> Value {
    json!({
        "code": place.code,
        "place": place.name,
        "last_julian": place.reform().last_julian().to_string(),
        "first_gregorian": place.reform().first_gregorian().to_string(),
        "source": place.source,
        "note": place.note,
    })
}
