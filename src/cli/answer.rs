//! What is said about one date, given alone or in a list: its weekday, or its other name.

use std::io::{self, Write};

use arrayvec::ArrayVec;

use super::context::Destination;
use super::records::{self, Field, Value, calendar_id};
use super::{Console, Format};
use crate::doubts::{Asked, Remark};
use crate::engine::{Calendar, Date, DateError, LocalDate, Reckoning};
use crate::notation::words;
use crate::parse::{Basis, Naming, Reader, Reading};

#[derive(Clone, Copy, Debug)]
pub(super) enum Question {
    Weekday,
    /// With no destination, to the other calendar.
    Convert(Option<Destination>),
}

/// A day after conversion: a date, or a day number.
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
            Self::Convert(None) if reading.naming == Naming::DayNumber => Destination::AsRead,
            Self::Convert(None) => Destination::Name(Reckoning::Pure(day.date().calendar().other())),
        };
        Ok(Answer { day, converted: Some(Converted::new(reading, destination)?) })
    }

    /// If the date would come back as it was written only because its calendar was assumed: what it would be
    /// converted to from the other one.
    pub(super) fn missed_conversion(self, reading: &Reading, reader: &Reader) -> Option<Date> {
        let Self::Convert(Some(Destination::Name(Reckoning::Pure(target)))) = self else { return None };
        let is_assumed =
            reading.basis == Basis::Assumed && !reader.chosen.is_made() && reading.place.is_none();
        let is_checked = reading.weekday.is_some() || reading.has_feast_beside;
        let is_unchanged =
            reading.is_written_day() && !reading.is_shifted() && reading.day.date().calendar() == target;
        if !is_assumed || is_checked || !is_unchanged {
            return None;
        }
        let converted = Date::named(target.other(), reading.written).ok()?.convert(target).ok()?;
        (converted.name() != reading.written).then_some(converted)
    }

    /// A feast's Julian date, with no calendar beside it, would be taken for its day in a diary.
    pub(super) fn remark_on_feast(self, reading: &Reading, format: Format) -> Option<Remark> {
        let date = reading.day.date();
        let is_due =
            reading.feast.is_some() && self.gives_bare_date(format) && date.calendar() == Calendar::Gregorian;
        is_due.then(|| date.convert(Calendar::Julian).ok())?.map(|julian| Remark::NotGregorian(julian.into()))
    }

    pub(super) const fn asked(self) -> Asked {
        match self {
            Self::Weekday => Asked::Days,
            Self::Convert(_) => Asked::Conversion,
        }
    }

    /// Whether the answer is a date in a calendar that neither the options nor the output name.
    pub(super) const fn gives_bare_date(self, format: Format) -> bool {
        matches!((self, format), (Self::Convert(None), Format::Text))
    }
}

impl Converted {
    #[inline(always)]
    pub(super) fn new(reading: &Reading, destination: Destination) -> Result<Self, DateError> {
        let jdn = reading.day.jdn();
        Ok(match destination {
            Destination::Name(reckoning) => Self::Date(reckoning.day(jdn)?, reckoning),
            Destination::DayNumber => Self::DayNumber(jdn),
            Destination::AsRead => Self::Date(reading.day, reading.reckoning),
        })
    }

    pub(super) fn is_local(self) -> bool {
        matches!(self, Self::Date(_, Reckoning::Local(_)))
    }

    pub(super) fn in_words(self) -> String {
        match self {
            Self::Date(day, reckoning) => words::date_and_place(day, reckoning),
            Self::DayNumber(jdn) => format!("JDN {jdn}"),
        }
    }

    pub(super) fn value(self) -> Value<'static> {
        match self {
            Self::Date(day, _) => Value::Date(day.name()),
            Self::DayNumber(jdn) => Value::Number(jdn),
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
    pub(super) fn write(
        &self,
        format: Format,
        line: Option<i64>,
        console: &mut Console<impl Write>,
    ) -> io::Result<()> {
        match (format, self.converted) {
            (Format::Text, None) => console.out.write_all(self.day.weekday().name().as_bytes())?,
            (Format::Text, Some(converted)) => converted.value().write(console)?,
            _ => return self.write_record(format, line, console),
        }
        console.out.write_all(b"\n")
    }

    fn write_record(
        &self,
        format: Format,
        line: Option<i64>,
        console: &mut Console<impl Write>,
    ) -> io::Result<()> {
        let mut record = ArrayVec::<Field<'_>, 6>::new();
        record.push(("date", Value::Date(self.day.name())));
        record.push(("calendar", Value::Word(calendar_id(self.day.calendar()))));
        record.push(("weekday", Value::Word(self.day.weekday().name())));
        if let Some(converted) = self.converted {
            record.push(("converted", converted.value()));
            record.push(("to", Value::Word(converted.kind())));
        }
        if let (Format::Json, Some(line)) = (format, line) {
            record.push(("line", Value::Number(line)));
        }
        records::write_line(&record, format, console)
    }
}
