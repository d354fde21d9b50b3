//! Dates that historians write twice over: a dual year, `1731/32`, and one day in both calendars, `4/14 October`.

use super::ReadError;
use super::phrase::{Field, Phrase};
use super::punctuation::{OPENS, SPACE};
use super::scanner::Digits;
use super::vocabulary::Part;
use crate::engine::{Calendar, Date, DayName, Month, Year};

/// The first name of a double date, such as the `25 Oct` of `25 Oct/7 Nov 1917`.
#[derive(Clone, Copy, Debug)]
pub(super) struct FirstName {
    day: Field,
    month: Field,
    pub year: Option<Field>,
}

/// Removes the `32` of `1731/32`, where it cannot be a month or a day.
pub(super) fn take_second_year(phrase: &mut Phrase) -> Option<Digits> {
    let fields = phrase.fields();
    let place = 1 + fields.iter().rposition(Field::looks_like_year).map(|last| {
        // Both halves may be written in full.
        if last > 0 && fields[last - 1].looks_like_year() { last - 1 } else { last }
    })?;
    let second = *fields.get(place).filter(|field| field.can_be(Part::Year) && !field.is_signed)?;
    let is_dual = match fields {
        _ if !second.gap.is_only(b'/') && !second.gap.is_only(b'-') => false,
        _ if fields.iter().any(Field::is_name) => true,
        [_, _, _, _] if place == 3 => true,
        // In `1701-02-03 04` the second number is the month, and the last a stray one.
        [_, _, month, day] => {
            second.gap.mark() == b'/' && month.gap == day.gap && !day.gap.has(SPACE) && day.gap.mark() != b'/'
        }
        _ => false,
    };
    is_dual.then(|| remove(phrase, place..place + 1)).map(|()| second.number)
}

/// A dual year's second half is the year as we count it, from 1 January.
pub(super) fn in_later_year(name: DayName, second: Digits) -> Result<DayName, ReadError> {
    let year = Year::new(name.year.get() + 1)?;
    if year.get() < 2 || second.value != year.get() % 10_i64.pow(second.count.min(15).into()) {
        Err(ReadError::DualNotConsecutive)
    } else if !name.is_before_lady_day() {
        Err(ReadError::DualOutOfSeason)
    } else {
        Ok(DayName { year, ..name })
    }
}

/// Removes the first of two names that a slash or a bracket divides, leaving a whole date.
pub(super) fn take_first_name(phrase: &mut Phrase) -> Option<FirstName> {
    let kind = |field: &Field| match field {
        _ if field.is_name() => b'M',
        _ if field.can_be(Part::Day) => b'D',
        _ => b'Y',
    };
    let fields = phrase.slots;
    // The places of the first name's day, month and year, the fields that only it has, and the second's start.
    let (day, month, year, own) = match &fields.each_ref().map(kind)[..phrase.count] {
        b"DDMY" => (0, 2, None, 0..1),
        b"MDDY" => (1, 0, None, 1..2),
        b"YMDD" => (2, 1, None, 2..3),
        b"DMDMY" => (0, 1, None, 0..2),
        b"MDMDY" => (1, 0, None, 0..2),
        b"DMYDMY" => (0, 1, Some(2), 0..3),
        b"MDYMDY" => (1, 0, Some(2), 0..3),
        _ => return None,
    };
    let divider = fields[own.end].gap;
    (divider.mark() == b'/' || divider.has(OPENS)).then(|| remove(phrase, own))?;
    Some(FirstName { day: fields[day], month: fields[month], year: year.map(|place| fields[place]) })
}

impl FirstName {
    /// The day number, if one name is Julian and the other the Gregorian name of the same day.
    pub(super) fn same_day(self, own_year: Option<Year>, second: DayName) -> Result<i64, ReadError> {
        let month = Month::new(self.month.number.value as u8)?;
        // In `25 Dec/7 Jan 1918` the year is the second name's.
        let months_apart = i64::from(second.month.number()) - i64::from(month.number());
        let year = own_year.unwrap_or(Year::nearest(second.year.get() + months_apart / 11));
        let first = DayName::new(year, month, self.day.number.value as u8);
        let jdn = |calendar: Calendar, name: DayName| Date::named(calendar, name).map(Date::jdn).ok();
        let agreed = |calendar: Calendar| {
            jdn(calendar, first).filter(|&day| Some(day) == jdn(calendar.other(), second))
        };
        agreed(Calendar::Julian).or_else(|| agreed(Calendar::Gregorian)).ok_or_else(|| {
            let julian = Date::named(Calendar::Julian, first.min(second));
            match julian.and_then(|julian| Ok((julian, julian.convert(Calendar::Gregorian)?))) {
                Ok((julian, gregorian)) => ReadError::TwoDays(julian.name(), gregorian.name()),
                Err(error) => error.into(),
            }
        })
    }
}

fn remove(phrase: &mut Phrase, places: std::ops::Range<usize>) {
    phrase.slots.copy_within(places.end.., places.start);
    phrase.count -= places.len();
}
