//! What may go with a date without being part of its shape: a weekday, a feast, a time, a zone, an era, a
//! calendar or a distance. `position.rs` says where each may stand.

mod links;
mod position;

use super::tokens::{Kind, Separator, Time, Token, Tokens};
use super::words::{Era, Mark, Unit, Word};
use super::{Expected, ReadError};
use crate::engine::{Calendar, Feast, LocalCalendar, Weekday, WeekdayFrom};
use position::{Position, is_aside};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Asides {
    /// The date must fall on one of these, if there are any.
    pub weekdays: &'static [Weekday],
    /// The date must be the day of this feast.
    pub feast_beside: Option<Feast>,
    pub has_time: bool,
    /// Whether the time follows ISO 8601's `T`.
    pub is_timestamp: bool,
    pub has_remark: bool,
    pub era: Option<Era>,
    pub calendar: Option<LocalCalendar>,
    /// The first word that named that calendar.
    pub mark: Option<Mark>,
    /// Whether the calendar opens a bracket with more in it, as in `[O.S. 27 February]`.
    pub calendar_labels_bracket: bool,
    /// Whether the calendar comes after the whole of the date, as in `(11 February 1731 O.S.)`.
    pub is_calendar_last: bool,
    /// A weekday before or after the date, which is counted before any distance.
    pub weekday_from: Option<WeekdayFrom>,
    /// In days.
    pub distance: Option<i64>,
    /// An offset or an apostrophe could be the year, so a missing year must not be supplied.
    pub may_hide_year: bool,
}

impl Asides {
    /// Takes the linking words and the asides out of `tokens`, which leaves what a shape must fit.
    pub(crate) fn take_from(&mut self, tokens: &mut Tokens<'_>, expected: Expected) -> Result<(), ReadError> {
        links::drop_links(tokens)?;
        let mut index = 0;
        while index < tokens.len() {
            if is_aside(tokens, index) {
                self.take(tokens, index, expected)?;
            } else {
                index += 1;
            }
        }
        Ok(())
    }

    fn take(&mut self, tokens: &mut Tokens<'_>, index: usize, expected: Expected) -> Result<(), ReadError> {
        let aside = tokens.remove(index);
        if let Kind::Word(Word::Era(_)) = aside.kind {
            mark_year_beside_era(tokens, index)?;
        }
        let position = Position::new(tokens, index);
        position.check(&aside, self.distance.is_some(), expected)?;
        self.record(&aside)?;
        let is_inside = position.is_inside_date();
        let is_calendar = matches!(aside.kind, Kind::Word(Word::Calendar(_)));
        self.is_calendar_last |= is_calendar && position.is_after_date();
        if let Some(next) = tokens.get_mut(index) {
            let opens_more = aside.before == Separator::Opening && next.before != Separator::Closing;
            self.calendar_labels_bracket |= is_calendar && opens_more && is_inside;
            next.before = aside.before.joined(next.before);
        }
        Ok(())
    }

    fn record(&mut self, aside: &Token<'_>) -> Result<(), ReadError> {
        match aside.kind {
            Kind::Word(Word::Weekday) if !self.weekdays.is_empty() => {
                return Err(ReadError::Repeated("weekday"));
            }
            Kind::Word(Word::Weekday) => self.weekdays = aside.weekdays,
            Kind::Word(Word::Era(_)) if self.era.is_some() => return Err(ReadError::Repeated("era")),
            Kind::Word(Word::Era(era)) => self.era = Some(era),
            Kind::Word(Word::Calendar(mark)) => {
                self.set_calendar(mark.calendar().into())?;
                self.mark.get_or_insert(mark);
            }
            Kind::Word(Word::Swedish) => self.set_calendar(LocalCalendar::Swedish)?,
            Kind::Time(_) if self.has_time => return Err(ReadError::Repeated("time")),
            Kind::Time(time) => {
                self.has_time = true;
                self.is_timestamp = aside.text.starts_with(['T', 't']);
                self.may_hide_year |= time == Time::Offset;
            }
            Kind::Distance(_) if self.distance.is_some() => return Err(ReadError::Repeated("distance")),
            Kind::Distance(days) => self.distance = Some(days),
            Kind::FeastBeside(feast) => self.feast_beside = Some(feast),
            Kind::Remark => self.has_remark = true,
            // What is left is a zone.
            _ => self.may_hide_year = true,
        }
        Ok(())
    }

    /// Saying the same twice, as in `Julian (O.S.)`, does no harm.
    fn set_calendar(&mut self, calendar: LocalCalendar) -> Result<(), ReadError> {
        if self.calendar.is_some_and(|earlier| earlier != calendar) {
            return Err(ReadError::Repeated("calendar"));
        }
        self.calendar = Some(calendar);
        Ok(())
    }

    /// Whether the day that is meant is counted from another.
    pub(crate) const fn has_shift(&self) -> bool {
        self.weekday_from.is_some() || self.distance.is_some()
    }

    /// The number of that day, given the other's.
    pub(crate) fn shift(&self, jdn: i64) -> i64 {
        self.weekday_from.map_or(jdn, |weekday| weekday.count_from(jdn)) + self.distance.unwrap_or(0)
    }

    /// The calendar of the name in brackets, for a day that is given in both.
    pub(crate) fn bracketed_calendar(&self) -> Option<Calendar> {
        self.pure_calendar().filter(|_| self.calendar_labels_bracket)
    }

    /// The calendar of a day's second name, if the mark belongs to the name that it stands beside.
    pub(crate) fn calendar_of_second_name(&self) -> Option<Calendar> {
        let is_beside_second = self.calendar_labels_bracket || self.is_calendar_last;
        self.pure_calendar().map(|named| if is_beside_second { named } else { named.other() })
    }

    fn pure_calendar(&self) -> Option<Calendar> {
        Calendar::BOTH.into_iter().find(|&calendar| self.calendar == Some(calendar.into()))
    }
}

/// With an era, a year may be short. If no number is written as a year, the era's neighbour is the year.
/// The era stood at `index`.
fn mark_year_beside_era(tokens: &mut [Token<'_>], index: usize) -> Result<(), ReadError> {
    let is_number = |index: usize| tokens.get(index).is_some_and(|token| token.number().is_some());
    let neighbour = match (index > 0 && is_number(index - 1), is_number(index)) {
        // `15 March 44 BC`.
        (true, false) => index - 1,
        // Between two numbers it is the one at the edge: `44 BC 15 March`, but `March 15 BC 44`.
        (true, true) if index == 1 => 0,
        // `24 August AD 79`.
        _ => index,
    };
    let index = tokens.iter().position(Token::is_year).unwrap_or(neighbour);
    let year = tokens.get_mut(index).ok_or(ReadError::NoYear)?;
    year.set_unit(Unit::Year);
    if year.is_year() { Ok(()) } else { Err(ReadError::NoYear) }
}
