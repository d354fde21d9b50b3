//! What a text says, before any calendar is asked: its numbers and month in order, and what goes with them.

use super::punctuation::Gap;
use super::scanner::Digits;
use super::time_of_day::Time;
use super::vocabulary::{Era, Part};
use crate::engine::{Calendar, Church, Month, Weekday};

/// Two whole dates, as in `25 Dec 1917/7 Jan 1918`.
pub(super) const MOST_FIELDS: usize = 6;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Phrase {
    pub slots: [Field; MOST_FIELDS],
    pub count: usize,
    pub subject: Option<Subject>,
    pub weekday: Option<Weekday>,
    pub style: Option<Style>,
    /// The era, and which field it stands beside.
    pub era: Option<(Era, Option<usize>)>,
    pub time: Option<Time>,
    /// Something here is doubtful enough that a missing year must not be supplied.
    pub may_hide_year: bool,
    /// In a list, this could be a row of a table.
    pub may_be_cells: bool,
}

/// A number, or a month's name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Field {
    /// A name has its month's number and no digits.
    pub number: Digits,
    pub is_signed: bool,
    /// What a word or suffix says that it is.
    pub part: Option<Part>,
    /// What divides it from the field before.
    pub gap: Gap,
}

/// A day that is named some other way than by its year, month and day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Subject {
    DaysFromToday(i8),
    DaysFromOrigin(i64),
    DayNumber(i64),
    /// An ISO week and its day, from Monday as 1.
    Week {
        week: u8,
        day: u8,
    },
    Feast(Month, u8),
    Easter(Option<Church>),
}

/// The calendar that a text names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Style {
    Pure(Calendar),
    Swedish,
}

impl Phrase {
    #[inline(always)]
    pub(super) fn fields(&self) -> &[Field] {
        &self.slots[..self.count]
    }
}

impl Field {
    #[inline(always)]
    pub(super) fn is_name(&self) -> bool {
        self.number.count == 0
    }

    #[inline(always)]
    pub(super) fn looks_like_year(&self) -> bool {
        self.part.is_none_or(|part| part == Part::Year) && (self.is_signed || self.number.count >= 3)
    }

    #[inline(always)]
    pub(super) fn can_be(&self, part: Part) -> bool {
        self.part.is_none_or(|own| own == part)
            && (part == Part::Year || !self.is_signed && self.number.count <= 2)
    }
}
