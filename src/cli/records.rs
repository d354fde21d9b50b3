//! Rows of named fields, written as JSON, CSV or Markdown as they come.

use std::fmt;
use std::io::{self, Write};

use super::{Console, Format};
use crate::engine::{DayName, LocalCalendar};
use crate::notation::{markdown_header, markdown_row};

pub(super) const TABLE_FORMATS: [Format; 4] = [Format::Text, Format::Json, Format::Csv, Format::Markdown];

#[derive(Clone, Copy, Debug)]
pub(super) enum Value<'a> {
    /// One of feria's own words, which needs no quoting or escaping.
    Word(&'static str),
    Text(&'a str),
    Date(DayName),
    Number(i64),
    Flag(bool),
    Missing,
}

/// A value and its name.
pub(super) type Field<'a> = (&'static str, Value<'a>);

impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Word(text) => text.fmt(f),
            Self::Text(text) => text.fmt(f),
            Self::Date(name) => name.fmt(f),
            Self::Number(number) => number.fmt(f),
            Self::Flag(flag) => flag.fmt(f),
            Self::Missing => Ok(()),
        }
    }
}

impl Value<'_> {
    /// As it is, with no quotes. Words and dates fill long lists, and go straight to the output.
    #[inline(always)]
    pub(super) fn write(self, console: &mut Console<impl Write>) -> io::Result<()> {
        match self {
            Self::Word(word) => console.out.write_all(word.as_bytes()),
            Self::Date(name) => match name.short_iso() {
                Some(digits) => console.out.write_all(&digits),
                None => write!(console.out, "{name}"),
            },
            Self::Text(text) => console.text(text),
            Self::Number(_) | Self::Flag(_) | Self::Missing => write!(console.out, "{self}"),
        }
    }
}

/// A calendar's name in machine-readable output.
pub(super) fn calendar_id(calendar: impl Into<LocalCalendar>) -> &'static str {
    match calendar.into() {
        LocalCalendar::Gregorian => "gregorian",
        LocalCalendar::Julian => "julian",
        LocalCalendar::Swedish => "swedish",
    }
}

/// One record on a line of its own. Text is written as CSV.
pub(super) fn write_line(
    record: &[Field<'_>],
    format: Format,
    console: &mut Console<impl Write>,
) -> io::Result<()> {
    match format {
        Format::Json => write_object(record, console)?,
        Format::Markdown => {
            let cells: Vec<String> = record.iter().map(|(_, value)| value.to_string()).collect();
            console.text(&markdown_row(&cells))?;
        }
        Format::Csv | Format::Text | Format::Latex => write_csv(record, console)?,
    }
    console.out.write_all(b"\n")
}

/// Records with the same fields, as a JSON array or under a header.
pub(super) fn write_table<'a, const FIELDS: usize>(
    records: impl Iterator<Item = [Field<'a>; FIELDS]>,
    format: Format,
    console: &mut Console<impl Write>,
) -> io::Result<()> {
    if format == Format::Json {
        console.text("[")?;
        for (index, record) in records.enumerate() {
            console.line(if index == 0 { "" } else { "," })?;
            write_object(&record, console)?;
        }
        return console.line("\n]");
    }
    for (index, record) in records.enumerate() {
        if index == 0 {
            let names = record.map(|(name, _)| name);
            console.line(&if format == Format::Markdown {
                markdown_header(&names)
            } else {
                names.join(",")
            })?;
        }
        write_line(&record, format, console)?;
    }
    Ok(())
}

fn write_object(record: &[Field<'_>], console: &mut Console<impl Write>) -> io::Result<()> {
    for (index, &(name, value)) in record.iter().enumerate() {
        for piece in [if index == 0 { "{\"" } else { ",\"" }, name, "\":"] {
            console.out.write_all(piece.as_bytes())?;
        }
        match value {
            Value::Word(_) | Value::Date(_) => {
                console.out.write_all(b"\"")?;
                value.write(console)?;
                console.out.write_all(b"\"")?;
            }
            Value::Number(_) | Value::Flag(_) => value.write(console)?,
            Value::Text(text) => console.json(&text.into())?,
            Value::Missing => console.text("null")?,
        }
    }
    console.out.write_all(b"}")
}

fn write_csv(record: &[Field<'_>], console: &mut Console<impl Write>) -> io::Result<()> {
    for (index, &(_, value)) in record.iter().enumerate() {
        if index > 0 {
            console.out.write_all(b",")?;
        }
        match value {
            Value::Text(text) if text.contains([',', '"', '\n']) => {
                console.text(&format!("\"{}\"", text.replace('"', "\"\"")))?;
            }
            _ => value.write(console)?,
        }
    }
    Ok(())
}
