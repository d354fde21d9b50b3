//! How a typed date was read, with its notes, for the prompt and the opening note.

use crate::doubts::{Asked, Doubt, Doubter, Reason, Remark};
use crate::engine::{LocalDate, Reckoning};
use crate::notation::words::{self, Wording};
use crate::parse::{Extent, Reading};
use crate::tui::prelude::*;

pub(super) struct Preview {
    reading: Reading,
    asked: Asked,
    doubts: Vec<Doubt>,
    remarks: Vec<Remark>,
}

impl Preview {
    pub(super) fn new(text: &str, reading: Reading, doubter: &Doubter) -> Self {
        let doubts = doubter.doubts(text, &reading);
        Self { reading, asked: doubter.asked, doubts, remarks: doubter.remarks(text, &reading) }
    }

    pub(super) const fn has_notes(&self) -> bool {
        !self.doubts.is_empty() || !self.remarks.is_empty()
    }

    pub(super) fn lines(&self, width: u16) -> Vec<Line<'static>> {
        let Reading { day, extent, .. } = self.reading;
        let mut lines = prose(&format!("→ {}", self.heading()), width, theme::accent(day.calendar()).bold());
        // The day's other name would be taken for the date that such a doubt offers.
        let offers_other_calendar = |doubt: &Doubt| {
            matches!(
                doubt.reason,
                Reason::IsoDate | Reason::BeforeBritainChanged | Reason::BeforeRussiaChanged
            )
        };
        if extent == Extent::Day && !self.doubts.iter().any(offers_other_calendar) {
            lines.extend(in_other_calendar(day, width));
        }
        let notes =
            self.doubts.iter().map(Doubt::to_string).chain(self.remarks.iter().map(Remark::to_string));
        lines.extend(notes.flat_map(|note| prose(&words::sentence(&note), width, theme::NOTE)));
        lines
    }

    fn heading(&self) -> String {
        let Reading { day, reckoning, .. } = self.reading;
        // The title names the chosen place, so only a typed one needs saying here.
        let date = match self.reading.place {
            Some(_) => words::date_and_place(day, reckoning),
            None => words::date(day, reckoning, Wording::Long),
        };
        match self.reading.extent {
            Extent::Day if self.asked == Asked::Lesson => date,
            Extent::Day => format!("{} {date}", day.weekday()),
            Extent::Month => {
                format!("the month {} {}", words::month(day, reckoning, Wording::Long), label(day, reckoning))
            }
            Extent::Year => format!("the year {} {}", day.name().year, label(day, reckoning)),
        }
    }
}

pub(super) fn in_other_calendar(day: LocalDate, width: u16) -> Vec<Line<'static>> {
    let other = day.date().calendar().other();
    match day.date().convert(other) {
        Ok(twin) => {
            prose(&format!("= {} {other}", twin.name().in_words()), width, theme::accent(other).bold())
        }
        Err(_) => prose(&format!("It is out of range in {other}."), width, theme::MUTED),
    }
}

/// A month or a year of a place may have had two calendars.
fn label(day: LocalDate, reckoning: Reckoning) -> String {
    reckoning
        .reform()
        .map_or_else(|| day.calendar().to_string(), |reform| format!("in {}", reform.place_name()))
}
