//! The numbers and words that a text is cut into.

use arrayvec::ArrayVec;

use super::separator::Separator;
use crate::engine::{DayName, Feast, Month, Nth, Weekday, Year};
use crate::parse::words::{Unit, Word};

/// More than any date has.
const MOST_TOKENS: usize = 24;

pub(crate) type Tokens<'a> = ArrayVec<Token<'a>, MOST_TOKENS>;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token<'a> {
    pub kind: Kind,
    /// As it was written, for messages.
    pub text: &'a str,
    pub before: Separator,
    /// The weekdays that a word can mean, which may be a second meaning, as for `mar`.
    pub weekdays: &'static [Weekday],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Number(Number),
    Word(Word),
    /// `W53-5`, where Monday is day 1.
    IsoWeek {
        week: u8,
        day: u8,
    },
    /// A Julian day number.
    DayCount(i64),
    Time(Time),
    /// A time zone that stands apart from any time.
    Zone,
    /// A bracket after a time that is not clearly a zone, and has no meaning for the date.
    Remark,
    /// `+40 days`, in days.
    Distance(i64),
    /// A feast that stands beside a whole date.
    FeastBeside(Feast),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Number {
    pub value: i64,
    pub digits: u8,
    pub is_signed: bool,
    pub unit: Option<Unit>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Time {
    Local,
    /// With an offset from Greenwich, which looks like a signed year.
    Offset,
}

impl Token<'_> {
    pub(crate) const fn number(&self) -> Option<Number> {
        if let Kind::Number(number) = self.kind { Some(number) } else { None }
    }

    pub(crate) fn is_year(&self) -> bool {
        self.number().is_some_and(Number::is_year)
    }

    pub(crate) const fn is_month_name(&self) -> bool {
        matches!(self.kind, Kind::Word(Word::Month(_) | Word::RomanMonth(_)))
    }

    pub(crate) fn nth(&self) -> Option<Nth> {
        match self.kind {
            Kind::Word(Word::Last) => Some(Nth::Last),
            _ => self.number()?.nth(),
        }
    }

    /// Gives the unit to a number that has none, and returns whether it did.
    pub(crate) fn set_unit(&mut self, unit: Unit) -> bool {
        let Kind::Number(number @ Number { unit: None, .. }) = &mut self.kind else { return false };
        number.unit = Some(unit);
        true
    }
}

impl Number {
    /// Whether it is written as a year: with a sign, three digits or more, or a word that says so.
    pub(crate) fn is_year(self) -> bool {
        self.unit.map_or(self.is_signed || self.digits >= 3, |unit| unit == Unit::Year)
    }

    pub(crate) fn nth(self) -> Option<Nth> {
        if self.unit == Some(Unit::Ordinal) { Nth::new(self.value) } else { None }
    }

    pub(crate) fn is_eight_digits(self) -> bool {
        self.digits == 8 && !self.is_signed && self.unit.is_none()
    }

    /// Eight digits as `YYYYMMDD`, if they could be that.
    pub(crate) fn as_date(self) -> Option<DayName> {
        if !self.is_eight_digits() {
            return None;
        }
        let month = Month::new((self.value / 100 % 100) as u8).ok()?;
        let day = (self.value % 100) as u8;
        (1..=31).contains(&day).then_some(DayName::new(Year::nearest(self.value / 10_000), month, day))
    }
}
