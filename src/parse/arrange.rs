//! Deciding which number is the year, which the month and which the day.

use super::fields::Fields;
use super::tokens::Number;
use super::vocabulary::Era;
use super::{Extent, Order, ReadError};
use crate::engine::{Calendar, Date, DayName, Month, Year};

/// What to make of a year of one or two digits with no era.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ShortYears {
    Refused,
    /// Taken as written, where the text is at most a month and a year.
    Literal,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Arranged {
    pub extent: Extent,
    /// Parts that the extent leaves open are the first of their kind.
    pub name: DayName,
    pub is_dual: bool,
}

pub(super) fn arrange(
    fields: &Fields,
    order: Option<Order>,
    short_years: ShortYears,
) -> Result<Arranged, ReadError> {
    let mut numbers = fields.numbers.clone();
    let second_year = take_second_year(&mut numbers, fields.month.is_some());
    if numbers.len() + usize::from(fields.month.is_some()) > 3 {
        return Err(ReadError::TooManyNumbers);
    }
    let place = find_year(&numbers, fields, short_years)?;
    let year = year_of(numbers.remove(place), fields.era.map(|(era, _)| era))?;
    let (extent, month, day) = match (fields.month, &numbers[..]) {
        (Some(month), []) => (Extent::Month, month, 1),
        (Some(month), [day]) => (Extent::Day, month, day.value),
        (None, []) => (Extent::Year, Month::January, 1),
        (None, [month]) if !month.is_ordinal => (Extent::Month, month_of(*month)?, 1),
        (None, &[first, second]) if place != 1 => {
            let (month, day) = month_and_day(first, second, place == 0, order)?;
            (Extent::Day, month_of(month)?, day.value)
        }
        _ => return Err(ReadError::Unarranged),
    };
    let name = DayName::new(year, month, u8::try_from(day).unwrap_or(u8::MAX));
    let name = second_year.map_or(Ok(name), |second| in_later_year(name, second))?;
    Ok(Arranged { extent, name, is_dual: second_year.is_some() })
}

/// The dates that eight digits could be, if ISO 8601's `YYYYMMDD` is one of them. It comes first.
pub(super) fn compact(fields: &Fields) -> Vec<DayName> {
    let Some(Number { value, digits: 8, is_signed: false, .. }) = fields.lone_number() else {
        return Vec::new();
    };
    // The Julian calendar has every name that the Gregorian has.
    let name = |year: i64, month: i64, day: i64| {
        let date = Date::new(Calendar::Julian, year, month as u8, day as u8).ok();
        date.filter(|_| (1000..3000).contains(&year)).map(Date::name)
    };
    let Some(iso) = name(value / 10_000, value / 100 % 100, value % 100) else { return Vec::new() };
    let (first, second, year) = (value / 1_000_000, value / 10_000 % 100, value % 10_000);
    let rivals = [name(year, second, first), name(year, first, second)];
    [iso].into_iter().chain(rivals.into_iter().flatten().filter(|&rival| rival != iso)).collect()
}

fn looks_like_year(number: &Number) -> bool {
    !number.is_ordinal && (number.is_signed || number.digits >= 3)
}

/// Removes the `32` of `1731/32`, where it cannot be a month or a day.
fn take_second_year(numbers: &mut Vec<Number>, has_month_name: bool) -> Option<Number> {
    let first = numbers.windows(2).position(|pair| looks_like_year(&pair[0]) && pair[1].is_joined)?;
    (has_month_name || numbers.len() == 4).then(|| numbers.remove(first + 1))
}

fn find_year(numbers: &[Number], fields: &Fields, short_years: ShortYears) -> Result<usize, ReadError> {
    let mut candidates = (0..numbers.len()).filter(|&place| looks_like_year(&numbers[place]));
    match (candidates.next(), candidates.next()) {
        (Some(place), None) => return Ok(place),
        (Some(_), Some(_)) => return Err(ReadError::Repeated("year")),
        (None, _) => {}
    }
    let last = numbers.len().checked_sub(1).ok_or(ReadError::NoYear)?;
    if let Some((_, Some(place))) = fields.era {
        return Ok(place.min(last));
    }
    let is_whole_date = numbers.len() + usize::from(fields.month.is_some()) == 3;
    let short_year = numbers.iter().find(|number| number.value > 31).unwrap_or(&numbers[last]);
    let is_alone = fields.lone_number().is_some();
    if short_year.is_ordinal {
        Err(ReadError::NoYear)
    } else if (short_years == ShortYears::Literal && !is_whole_date) || (is_alone && short_year.value == 0) {
        Ok(last)
    } else if is_whole_date || is_alone || short_year.value > 31 {
        Err(ReadError::AmbiguousYear(short_year.value))
    } else {
        Err(ReadError::NoYear)
    }
}

fn year_of(number: Number, era: Option<Era>) -> Result<Year, ReadError> {
    match era {
        Some(_) if number.is_signed => Err(ReadError::SignAndEra),
        Some(Era::Before) if number.value == 0 => Err(ReadError::YearZero("0 BC")),
        Some(Era::Common) if number.value == 0 => Err(ReadError::YearZero("AD 0")),
        Some(Era::Before) => Ok(Year::new(1 - number.value)?),
        Some(Era::Common) | None => Ok(Year::new(number.value)?),
    }
}

fn month_of(number: Number) -> Result<Month, ReadError> {
    Ok(Month::new(u8::try_from(number.value).map_err(|_| ReadError::Unarranged)?)?)
}

fn month_and_day(
    first: Number,
    second: Number,
    year_leads: bool,
    order: Option<Order>,
) -> Result<(Number, Number), ReadError> {
    let order = match order {
        _ if first.is_ordinal => Order::DayFirst,
        _ if second.is_ordinal || year_leads => Order::MonthFirst,
        Some(order) => {
            let month = if order == Order::DayFirst { second } else { first };
            if month.value > 12 && first.value.min(second.value) <= 12 {
                return Err(ReadError::AgainstOrder { month: month.value, order });
            }
            order
        }
        None if second.value > 12 && first.value <= 12 => Order::MonthFirst,
        None if first.value > 12 || first.value == second.value => Order::DayFirst,
        None => return Err(ReadError::AmbiguousOrder(month_of(first)?, month_of(second)?)),
    };
    Ok(if order == Order::DayFirst { (second, first) } else { (first, second) })
}

/// A dual year's second half is the year as we count it, from 1 January.
fn in_later_year(name: DayName, second: Number) -> Result<DayName, ReadError> {
    let year = Year::new(name.year.get() + 1)?;
    let last_digits = year.get() % 10_i64.pow(second.digits.min(15) as u32);
    if year.get() < 2 || second.value != last_digits {
        Err(ReadError::DualNotConsecutive)
    } else if !name.is_before_lady_day() {
        Err(ReadError::DualOutOfSeason)
    } else {
        Ok(DayName { year, ..name })
    }
}
