//! The notes on a text that was read, for the commands, lists and the explorer alike.
//!
//! A [`Doubt`] is a [`Reason`] why the text may mean another day, and the [`Mend`] that asks for that day. The day
//! is whatever the reader gives once the mend is made. If that is a refusal or the same day, there is no doubt.
//! A [`Remark`] is a note that offers no other day.

mod mend;
mod reason;
mod remark;
mod search;
mod wording;

use std::mem::{Discriminant, discriminant};

use crate::engine::{Formula, LocalDate};
use crate::parse::{Extent, Reader, Reading};
pub(crate) use mend::Mend;
pub(crate) use reason::Reason;
pub(crate) use remark::Remark;

/// What a reading is wanted for. That decides what can be in doubt, and how the other day is best named.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Asked {
    /// Its day, or the days of its month or year.
    Days,
    /// Its date in another calendar.
    Conversion,
    /// The working of ny or cd for its year.
    Working(Formula),
    /// The Easter of a year, for which `feria easter` has written the text.
    Easter,
    /// One end of a span to search.
    EndOfSpan,
    /// A place to go in the explorer.
    Screen,
    /// The same in a lesson, where a weekday would give the answer away.
    Lesson,
}

/// Finds the notes on what one reader has read.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Doubter {
    pub reader: Reader,
    pub asked: Asked,
    pub beside: Option<Beside>,
}

/// What a command's other date has that bears on this one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Beside {
    OldStyle,
    /// A place, which this date has been read in too.
    Place,
}

#[derive(Clone, Debug)]
pub(crate) struct Doubt {
    pub reason: Reason,
    pub mend: Mend,
    /// What the mend gives, if that is one day.
    other: Option<LocalDate>,
    reading: Reading,
    asked: Asked,
}

impl Doubter {
    pub(crate) const fn new(reader: Reader, asked: Asked) -> Self {
        Self { reader, asked, beside: None }
    }

    pub(crate) fn doubts(&self, text: &str, reading: &Reading) -> Vec<Doubt> {
        Told::default().new_doubts(self, text, reading)
    }

    /// `None` unless the reason's mend leads to another day.
    fn doubt(&self, reason: Reason, text: &str, reading: &Reading) -> Option<Doubt> {
        let mend = reason.mend(text, reading)?;
        let mended = self.reader.read(&mend.text(text), reading.expected).ok()?;
        let (used, other) = (self.days_used(reading), self.days_used(&mended));
        let is_one_day = reading.extent == Extent::Day || matches!(self.asked, Asked::Working(_));
        let doubt = Doubt {
            reason,
            mend,
            other: is_one_day.then_some(other[0]),
            reading: *reading,
            asked: self.asked,
        };
        (other.map(LocalDate::jdn) != used.map(LocalDate::jdn)).then_some(doubt)
    }

    /// The first and the last of the days that the answer is about.
    fn days_used(&self, reading: &Reading) -> [LocalDate; 2] {
        match self.asked {
            Asked::Working(formula) => [reading.working(formula).date().into(); 2],
            _ => [reading.day, reading.last_day()],
        }
    }
}

/// The notes that a list or a span of years has had. The first of each kind stands for the rest.
#[derive(Debug, Default)]
pub(crate) struct Told {
    reasons: Vec<Reason>,
    remarks: Vec<Discriminant<Remark>>,
}

impl Told {
    pub(crate) fn has_reason(&self, reason: Reason) -> bool {
        self.reasons.contains(&reason)
    }

    pub(crate) fn has_remark(&self, remark: &Remark) -> bool {
        self.remarks.contains(&discriminant(remark))
    }

    /// The doubts whose reasons have not been told, which now count as told.
    pub(crate) fn new_doubts(&mut self, doubter: &Doubter, text: &str, reading: &Reading) -> Vec<Doubt> {
        let reasons = doubter.reasons(reading).filter(|&reason| !self.has_reason(reason));
        let doubts: Vec<Doubt> = reasons.filter_map(|reason| doubter.doubt(reason, text, reading)).collect();
        self.reasons.extend(doubts.iter().map(|doubt| doubt.reason));
        doubts
    }

    /// Returns whether it is the first of its kind.
    pub(crate) fn add_remark(&mut self, remark: &Remark) -> bool {
        let is_first = !self.has_remark(remark);
        self.remarks.extend(is_first.then(|| discriminant(remark)));
        is_first
    }
}
