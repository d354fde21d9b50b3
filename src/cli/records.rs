//! Rows of named fields, written as CSV, a JSON array or a Markdown table as they come.

use std::io::{self, Write};

use serde_json::Value;

use super::{Console, Format};
use crate::engine::{DayName, LocalCalendar};
use crate::notation::{markdown_header, markdown_row};

pub(super) const TABLE_FORMATS: [Format; 4] = [Format::Text, Format::Json, Format::Csv, Format::Markdown];

/// A calendar's name in machine-readable output.
pub(super) fn calendar_id(calendar: impl Into<LocalCalendar>) -> &'static str {
    match calendar.into() {
        LocalCalendar::Gregorian => "gregorian",
        LocalCalendar::Julian => "julian",
        LocalCalendar::Swedish => "swedish",
    }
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

fn csv_row(cells: &[String]) -> io::Result<String> {
    let mut row = Vec::new();
    csv::WriterBuilder::new().buffer_capacity(128).from_writer(&mut row).write_record(cells)?;
    Ok(String::from_utf8_lossy(&row).trim_end().into())
}

/// One line of JSON, CSV or text, written a field at a time with no allocation. Its values are all
/// feria's own dates, words and numbers, none of which needs escaping.
pub(super) struct Record<'a> {
    format: Format,
    console: &'a mut Console,
    is_empty: bool,
}

impl<'a> Record<'a> {
    #[inline(always)]
    pub(super) fn new(format: Format, console: &'a mut Console) -> Self {
        Self { format, console, is_empty: true }
    }

    #[inline(always)]
    pub(super) fn date(&mut self, field: &str, name: DayName) {
        self.field(field, b"\"", name.iso(&mut [0; 19]))
    }

    #[inline(always)]
    pub(super) fn word(&mut self, field: &str, word: &'static str) {
        self.field(field, b"\"", word.as_bytes())
    }

    #[inline(always)]
    pub(super) fn number(&mut self, field: &str, number: impl itoa::Integer) {
        self.field(field, b"", itoa::Buffer::new().format(number).as_bytes())
    }

    #[inline(always)]
    fn field(&mut self, field: &str, quote: &[u8], value: &[u8]) {
        let is_first = std::mem::take(&mut self.is_empty);
        if self.format == Format::Json {
            self.console.push(if is_first { b"{\"" } else { b",\"" });
            self.console.push(field.as_bytes());
            self.console.push(b"\":");
            self.console.push(quote);
            self.console.push(value);
            return self.console.push(quote);
        }
        if !is_first {
            self.console.push(b",");
        }
        self.console.push(value)
    }

    #[inline(always)]
    pub(super) fn end(self) -> io::Result<()> {
        if self.format == Format::Json {
            self.console.push(b"}");
        }
        self.console.end_line()
    }
}
