//! Rows of named fields, written as CSV, a JSON array or a Markdown table as they come.

use std::io::{self, Write};

use serde_json::Value;

use super::{Console, Format};
use crate::engine::LocalCalendar;
use crate::notation::{markdown_header, markdown_row};

pub(super) const TABLE_FORMATS: [Format; 4] = [Format::Text, Format::Json, Format::Csv, Format::Markdown];

/// A calendar's name in machine-readable output.
pub(super) fn calendar_id(calendar: impl Into<LocalCalendar>) -> String {
    calendar.into().name().to_lowercase()
}

/// Each record is a JSON object, and all have the same fields.
pub(super) fn write(
    records: impl Iterator<Item = Value>,
    format: Format,
    console: &mut Console,
) -> io::Result<()> {
    if format == Format::Json {
        console.write_all(b"[")?;
        for (place, record) in records.enumerate() {
            let text = console.json_text(&record);
            write!(console, "{}\n{text}", if place == 0 { "" } else { "," })?;
        }
        return console.line("\n]");
    }
    let row = if format == Format::Csv { csv_row } else { |cells: &[String]| Ok(markdown_row(cells)) };
    for (place, record) in records.enumerate() {
        if place == 0 {
            let header: Vec<String> =
                record.as_object().into_iter().flat_map(|fields| fields.keys().cloned()).collect();
            let header = if format == Format::Markdown { markdown_header(&header) } else { row(&header)? };
            console.line(&header)?;
        }
        console.line(&row(&cells(&record))?)?;
    }
    Ok(())
}

pub(super) fn cells(record: &Value) -> Vec<String> {
    record.as_object().into_iter().flat_map(|fields| fields.values()).map(plain).collect()
}

/// A value without JSON's quotes.
pub(super) fn plain(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), String::from)
}

pub(super) fn csv_row(cells: &[String]) -> io::Result<String> {
    let mut row = Vec::new();
    csv::WriterBuilder::new().buffer_capacity(128).from_writer(&mut row).write_record(cells)?;
    Ok(String::from_utf8_lossy(&row).trim_end().into())
}
