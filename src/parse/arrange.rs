//! Deciding which field is the year, which the month and which the day.

use super::phrase::{Field, Phrase};
use super::punctuation::{self, DOT, SPACE_AFTER, SPACE_BEFORE};
use super::scanner::Digits;
use super::vocabulary::{Era, Part};
use super::{Extent, Order, ReadError};
use crate::engine::{Month, Year};

/// What the text is expected to name, which decides what a short or an eight-digit number is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Expected {
    Day,
    /// A day, a month or a year.
    Any,
    /// So `82` can only mean AD 82.
    Year,
}

/// Parts that the extent leaves open are the first of their kind.
#[derive(Clone, Copy, Debug)]
pub(super) struct Arranged {
    pub extent: Extent,
    pub year: Option<Year>,
    pub month: Month,
    pub day: u8,
}

/// Arranges up to three fields. Those of a dual year or a double date have been taken out.
#[inline(always)]
pub(super) fn arrange(
    phrase: &Phrase,
    order: Option<Order>,
    expected: Expected,
) -> Result<Arranged, ReadError> {
    let fields = phrase.fields();
    if fields.len() > 3 {
        let names = fields.iter().filter(|field| field.is_name()).count();
        return Err(if names > 1 { ReadError::Repeated("month") } else { ReadError::TooManyNumbers });
    }
    let place = find_year(phrase, expected)?;
    check_separators(fields)?;
    let year = place.map(|place| year_of(fields[place], phrase)).transpose()?;
    let mut others =
        fields.iter().enumerate().filter(|&(index, _)| Some(index) != place).map(|(_, field)| field);
    let (extent, month, day) = match (others.next(), others.next(), others.next()) {
        (None, ..) => (Extent::Year, 1, 1),
        (Some(month), None, _) if month.can_be(Part::Month) => (Extent::Month, month.number.value, 1),
        (Some(first), Some(second), None) => {
            let (month, day) = month_and_day(first, second, place, order)?;
            (Extent::Day, month, day)
        }
        _ => return Err(ReadError::Unarranged),
    };
    Ok(Arranged { extent, year, month: Month::new(month as u8)?, day: day as u8 })
}

/// `YYYYMMDD`, wherever eight digits could be a date and need not be a year.
#[inline(always)]
pub(super) fn compact(phrase: &Phrase, expected: Expected) -> Result<Option<Arranged>, ReadError> {
    let [Field { number: Digits { value, count: 8 }, is_signed: false, part: None, .. }] = *phrase.fields()
    else {
        return Ok(None);
    };
    let (year, month, day) =
        (Year::nearest(value / 10_000), Month::new((value / 100 % 100) as u8), (value % 100) as u8);
    match (month, day, expected) {
        _ if phrase.era.is_some() || expected == Expected::Year && phrase.time.is_none() => Ok(None),
        (Ok(month), 1..=31, _) => Ok(Some(Arranged { extent: Extent::Day, year: Some(year), month, day })),
        (.., Expected::Day) => Err(ReadError::BadCompact),
        _ => Ok(None),
    }
}

/// An underscore or a dash that does not divide the whole date stands for a missing digit.
#[inline(always)]
fn check_separators(fields: &[Field]) -> Result<(), ReadError> {
    let all_are = |mark: u8| fields[1..].iter().all(|field| field.gap.mark() == mark);
    if fields[0].gap.mark() == b'_' && !all_are(b'_') {
        return Err(punctuation::misplaced(b'_'));
    }
    for (before, field) in fields.iter().zip(&fields[1..]) {
        let is_blank = match field.gap.mark() {
            b'_' => !all_are(b'_') || fields.iter().all(|field| field.number.count < 4),
            b'-' if field.gap.has(SPACE_AFTER) && !field.gap.has(DOT | SPACE_BEFORE) => {
                !before.is_name() && (fields.len() < 3 || !all_are(b'-'))
            }
            _ => false,
        };
        if is_blank {
            return Err(punctuation::misplaced(field.gap.mark()));
        }
    }
    Ok(())
}

/// Which field is the year, if one is.
#[inline(always)]
fn find_year(phrase: &Phrase, expected: Expected) -> Result<Option<usize>, ReadError> {
    let mut candidates = phrase.fields().iter().enumerate().filter(|(_, field)| field.looks_like_year());
    match (candidates.next(), candidates.next()) {
        (Some((place, _)), None) => Ok(Some(place)),
        (Some(_), Some(_)) => Err(ReadError::Repeated("year")),
        (None, _) => find_short_year(phrase, expected),
    }
}

/// A year of one or two digits needs an era, unless nothing but a year would do there.
fn find_short_year(phrase: &Phrase, expected: Expected) -> Result<Option<usize>, ReadError> {
    let fields = phrase.fields();
    if let Some((_, beside)) = phrase.era {
        let is_year = |&place: &usize| fields.get(place).is_some_and(|field| field.can_be(Part::Year));
        return beside.filter(is_year).map(Some).ok_or(ReadError::NoYear);
    }
    let numbers = || (0..fields.len()).filter(|&place| fields[place].can_be(Part::Year));
    let is_no_day = |&place: &usize| fields[place].number.value > 31 || fields[place].part.is_some();
    let Some(place) = numbers().find(is_no_day).or_else(|| numbers().next_back()) else { return Ok(None) };
    let (value, is_alone) = (fields[place].number.value, fields.len() == 1);
    if expected == Expected::Year
        && fields.len() < 3
        && fields.iter().all(|field| field.part != Some(Part::Day))
        || is_alone && value == 0
    {
        Ok(numbers().next_back())
    } else if fields.len() == 3 || is_alone || is_no_day(&place) {
        Err(ReadError::AmbiguousYear(value))
    } else {
        Ok(None)
    }
}

#[inline(always)]
pub(super) fn year_of(field: Field, phrase: &Phrase) -> Result<Year, ReadError> {
    let value = field.number.value;
    match phrase.era.map(|(era, _)| era) {
        Some(_) if field.is_signed => Err(ReadError::SignAndEra),
        Some(Era::Before) if value == 0 => Err(ReadError::YearZero("0 BC")),
        Some(Era::Common) if value == 0 => Err(ReadError::YearZero("AD 0")),
        Some(Era::Before) => Ok(Year::new(1 - value)?),
        Some(Era::Common) | None => Ok(Year::new(value)?),
    }
}

/// `year` is the year's place among the three fields.
#[inline(always)]
fn month_and_day(
    first: &Field,
    second: &Field,
    year: Option<usize>,
    order: Option<Order>,
) -> Result<(i64, i64), ReadError> {
    let (one, other) = (first.number.value, second.number.value);
    let has_month = first.part == Some(Part::Month) || second.part == Some(Part::Month);
    let fits = |month: &Field, day: &Field| month.can_be(Part::Month) && day.can_be(Part::Day);
    let order = match (fits(first, second), fits(second, first), year) {
        _ if first.is_name() && second.is_name() => return Err(ReadError::Repeated("month")),
        (.., None) if !has_month => return Err(ReadError::NoYear),
        (.., Some(1)) if !has_month => return Err(ReadError::Unarranged),
        (false, false, _) => return Err(ReadError::Unarranged),
        (true, false, _) | (true, true, Some(0)) => Order::MonthFirst,
        (false, true, _) => Order::DayFirst,
        (true, true, _) => order_of(one, other, order)?,
    };
    Ok(if order == Order::DayFirst { (other, one) } else { (one, other) })
}

/// For two bare numbers before the year.
#[inline(always)]
fn order_of(first: i64, second: i64, order: Option<Order>) -> Result<Order, ReadError> {
    match order {
        Some(order) => {
            let month = if order == Order::DayFirst { second } else { first };
            if month > 12 && first.min(second) <= 12 {
                Err(ReadError::AgainstOrder { month, order })
            } else {
                Ok(order)
            }
        }
        None if second > 12 && first <= 12 => Ok(Order::MonthFirst),
        None if first > 12 || first == second => Ok(Order::DayFirst),
        None => Err(ReadError::AmbiguousOrder(Month::new(first as u8)?, Month::new(second as u8)?)),
    }
}
