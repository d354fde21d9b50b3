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

use crate::engine::{Formula, LocalDate, Reckoning, Reform};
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
    /// The place that is followed, unless the text has its own.
    pub reform: Option<Reform>,
    /// What an option named. The reader may have another choice, from a second date or from a key pressed earlier.
    pub option: Option<Reckoning>,
    /// Whether the command's other date is marked as Julian.
    pub is_beside_old_style: bool,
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
    pub(crate) const fn new(reader: Reader, reform: Option<Reform>, asked: Asked) -> Self {
        Self { reader, asked, reform, option: reader.chosen, is_beside_old_style: false }
    }

    /// The doubts about a reading of `text`. A reason that has been `told` is passed over, and costs no reading.
    pub(crate) fn doubts(&self, text: &str, reading: &Reading, told: &mut Told<Reason>) -> Vec<Doubt> {
        let mut doubts = Vec::new();
        for reason in self.reasons(reading).iter().flatten() {
            if !told.has(reason)
                && let Some(doubt) = self.doubt(*reason, text, reading)
            {
                told.add(reason);
                doubts.push(doubt);
            }
        }
        doubts
    }

    /// With the first of the reason's mends that leads to another day.
    fn doubt(&self, reason: Reason, text: &str, reading: &Reading) -> Option<Doubt> {
        reason.mends(text, reading).into_iter().find_map(|mend| {
            let mended = mend.reader(self.reader).read(&mend.text(text)?, reading.expected).ok()?;
            let (used, other) = (self.days_used(reading), self.days_used(&mended));
            let is_one_day = reading.extent == Extent::Day || matches!(self.asked, Asked::Working(_));
            (other.map(LocalDate::jdn) != used.map(LocalDate::jdn)).then(|| Doubt {
                reason,
                mend,
                other: is_one_day.then_some(other[0]),
                reading: *reading,
                asked: self.asked,
            })
        })
    }

    /// The first and the last of the days that the answer is about.
    fn days_used(&self, reading: &Reading) -> [LocalDate; 2] {
        match self.asked {
            Asked::Working(formula) => [reading.reckoning.work(formula, reading.day).date().into(); 2],
            _ => [reading.day, reading.last_day()],
        }
    }
}

/// The kinds of reason or remark that have been told. In a list, the first of each stands for the rest.
#[derive(Debug)]
pub(crate) struct Told<Kind>(Vec<Discriminant<Kind>>);

impl<Kind> Told<Kind> {
    pub(crate) const fn new() -> Self {
        Self(Vec::new())
    }

    fn has(&self, kind: &Kind) -> bool {
        self.0.contains(&discriminant(kind))
    }

    /// Returns whether it is the first of its kind.
    pub(crate) fn add(&mut self, kind: &Kind) -> bool {
        let is_first = !self.has(kind);
        self.0.extend(is_first.then(|| discriminant(kind)));
        is_first
    }
}
