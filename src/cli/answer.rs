//! What is said about one date, given alone or in a list: its weekday, or its other name.

use std::io;

use serde_json::Value;

use super::context::Destination;
use super::records::{Record, calendar_id};
use super::{Console, Format};
use crate::engine::{DateError, LocalDate, Reckoning};
use crate::notation::words::{self, Wording};
use crate::parse::{Basis, Reading};

#[derive(Clone, Copy, Debug)]
pub(super) enum Question {
    Weekday,
    /// With no destination, to the other calendar.
    Convert(Option<Destination>),
}

/// A day under the name that a destination gives it.
#[derive(Clone, Copy, Debug)]
pub(super) enum Converted {
    Date(LocalDate, Reckoning),
    DayNumber(i64),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Answer {
    pub day: LocalDate,
    pub converted: Option<Converted>,
}

impl Question {
    #[inline(always)]
    pub(super) fn answer(self, reading: &Reading) -> Result<Answer, DateError> {
        let day = reading.day;
        let destination = match self {
            Self::Weekday => return Ok(Answer { day, converted: None }),
            Self::Convert(Some(destination)) => destination,
            // A day number has no calendar of its own to be converted out of.
            Self::Convert(None) if reading.basis == Basis::DayNumber => Destination::Name(reading.reckoning),
            Self::Convert(None) => Destination::Name(Reckoning::Pure(day.date().calendar().other())),
        };
        Ok(Answer { day, converted: Some(Converted::new(day.jdn(), destination)?) })
    }
}

impl Converted {
    #[inline(always)]
    pub(super) fn new(jdn: i64, destination: Destination) -> Result<Self, DateError> {
        Ok(match destination {
            Destination::Name(reckoning) => Self::Date(reckoning.day(jdn)?, reckoning),
            Destination::DayNumber => Self::DayNumber(jdn),
        })
    }

    pub(super) fn is_local(self) -> bool {
        matches!(self, Self::Date(_, Reckoning::Local(_)))
    }

    pub(super) fn in_words(self) -> String {
        match self {
            Self::Date(day, reckoning) => {
                let place = reckoning.reform().map(|reform| format!(" in {}", reform.place_name()));
                words::date(day, reckoning, Wording::Long) + &place.unwrap_or_default()
            }
            Self::DayNumber(jdn) => format!("JDN {jdn}"),
        }
    }

    pub(super) fn value(self) -> Value {
        match self {
            Self::Date(day, _) => day.name().to_string().into(),
            Self::DayNumber(jdn) => jdn.into(),
        }
    }

    pub(super) fn kind(self) -> &'static str {
        match self {
            Self::Date(day, _) => calendar_id(day.calendar()),
            Self::DayNumber(_) => "jdn",
        }
    }
}

impl Answer {
    /// Writes one line. JSON also gives the number of the `line` that the date came from.
    #[inline(always)]
    pub(super) fn write(&self, format: Format, line: Option<u64>, console: &mut Console) -> io::Result<()> {
        let mut record = Record::new(format, console);
        if format != Format::Text {
            record.date("date", self.day.name());
            record.word("calendar", calendar_id(self.day.calendar()));
        }
        if format != Format::Text || self.converted.is_none() {
            record.word("weekday", self.day.weekday().name());
        }
        match self.converted {
            Some(Converted::Date(day, _)) => record.date("converted", day.name()),
            Some(Converted::DayNumber(jdn)) => record.number("converted", jdn),
            None => {}
        }
        if let Some(converted) = self.converted.filter(|_| format != Format::Text) {
            record.word("to", converted.kind());
        }
        if let Some(line) = line.filter(|_| format == Format::Json) {
            record.number("line", line);
        }
        record.end()
    }
}
