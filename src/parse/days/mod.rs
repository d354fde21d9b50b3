//! Finding the day that a phrase means.

mod calendar;
mod doubles;
mod feasts;
mod line;
mod pattern;
mod year;

use super::asides::Asides;
use super::phrase::Phrase;
use super::placed::Placed;
use super::shapes::{self, Subject};
use super::tokens::Number;
use super::{Basis, Expected, Extent, Naming, Order, ReadError, Reading};
use crate::engine::{
    Calendar, Choice, Date, DayName, Direction, FIRST_DUAL_YEAR, LocalCalendar, LocalDate, Month, Reckoning,
    Weekday, Year, YearMonth,
};
use crate::text::quote;
pub(crate) use line::{DELIMITERS, is_delimiter, only_cell};
pub(crate) use pattern::is_pattern;

const JULIAN: Reckoning = Reckoning::Pure(Calendar::Julian);
const GREGORIAN: Reckoning = Reckoning::Pure(Calendar::Gregorian);

#[derive(Clone, Copy, Debug)]
pub(crate) struct Reader {
    pub chosen: Choice,
    pub order: Option<Order>,
    /// The first of the hundred years that a two-digit year falls in.
    pub century_from: Option<Year>,
    pub today: Date,
    /// Where a lone distance counts from, and whose year is meant when a text has none.
    /// Without it, both are refused.
    pub origin: Option<LocalDate>,
    /// If this is set, a day with no year is the nearest one that way from this day number, or that day itself.
    pub nearest_to: Option<(i64, Direction)>,
    /// Whether a text may end with a place. In a list it may not, since `1616-04-23,England` is two columns.
    pub reads_places: bool,
}

impl Reader {
    /// With nothing chosen, for a text that must give its year.
    pub(crate) fn new(today: Date) -> Self {
        Self {
            chosen: Choice::default(),
            order: None,
            century_from: None,
            today,
            origin: None,
            nearest_to: None,
            reads_places: true,
        }
    }

    /// A date, a month or a year.
    pub(crate) fn when(&self, text: &str) -> Result<Reading, ReadError> {
        self.read(text, Expected::Any)
    }

    /// As [`Self::when`], where a year is expected, so that `82` can only mean AD 82.
    pub(crate) fn month_or_year(&self, text: &str) -> Result<Reading, ReadError> {
        self.read(text, Expected::Year)
    }

    pub(crate) fn year(&self, text: &str) -> Result<Reading, ReadError> {
        match self.month_or_year(text)? {
            reading if reading.extent == Extent::Year => Ok(reading),
            _ => Err(ReadError::NotAYear(quote(&text.split_whitespace().collect::<Vec<&str>>().join(" ")))),
        }
    }

    pub(crate) fn date(&self, text: &str) -> Result<Reading, ReadError> {
        self.read(text, Expected::Day)
    }

    pub(crate) fn read(&self, text: &str, expected: Expected) -> Result<Reading, ReadError> {
        if self.reads_places {
            // A place is allowed here, so one that is still refused only stands in the wrong position.
            return self.read_with_place(text, expected).map_err(|error| match error {
                ReadError::PlaceInDate(place) => ReadError::PlaceNotLast(place),
                other => other,
            });
        }
        let mut phrase = Phrase::default();
        phrase.read(text, expected)?;
        // A reading is large, so each step changes it where it lies.
        let mut result = self.checked(&phrase, expected);
        if result.is_err()
            && let Some(julian) = self.as_julian(&phrase, expected)
        {
            result = Ok(julian);
        }
        if let Ok(reading) = &mut result
            && phrase.asides.has_shift()
            && phrase.has_date()
        {
            self.shift(reading, &phrase)?;
        }
        result
    }

    /// What the phrase names before any distance, if the weekday and the feast beside it fit.
    fn checked(&self, phrase: &Phrase, expected: Expected) -> Result<Reading, ReadError> {
        let mut result = match self.nearest_to {
            Some((jdn, direction)) if phrase.lacks_year() => self.nearest(phrase, jdn, direction),
            _ => self.interpret(phrase),
        };
        let Ok(reading) = &mut result else { return date_and_time(phrase).map_or(result, Err) };
        reading.expected = expected;
        let Asides { has_time, weekdays, feast_beside, .. } = phrase.asides;
        let needs_day =
            expected == Expected::Day || has_time || phrase.asides.has_shift() || !weekdays.is_empty();
        if needs_day && reading.extent != Extent::Day {
            return Err(not_a_day(reading, phrase));
        }
        check_weekday(reading, phrase)?;
        if let Some(feast) = feast_beside {
            self.check_feast(reading, feast)?;
        }
        result
    }

    /// Moves a reading by the phrase's weekday or distance.
    fn shift(&self, reading: &mut Reading, phrase: &Phrase) -> Result<(), ReadError> {
        if reading.basis == Basis::Assumed {
            // A day of October 1582 may have been found in the Julian calendar alone.
            reading.reckoning = self.chosen.reckoning();
        }
        reading.day = reading.reckoning.day(phrase.asides.shift(reading.day.jdn()))?;
        (reading.distance, reading.weekday_from) =
            (phrase.asides.distance.unwrap_or(0), phrase.asides.weekday_from);
        Ok(())
    }

    /// Reads a text that ends with a place as if that place were chosen.
    fn read_with_place(&self, text: &str, expected: Expected) -> Result<Reading, ReadError> {
        let plain = Self { reads_places: false, ..*self };
        let Some(placed) = Placed::new(text, expected) else { return plain.read(text, expected) };
        let place = placed.place()?;
        let local = Self { chosen: self.chosen.with(Reckoning::Local(place.reform())), ..plain };
        let reading = local.read(&placed.date, expected)?;
        placed.check_parts(&reading)?;
        Ok(Reading { place: Some(place), ..reading })
    }

    fn interpret(&self, phrase: &Phrase) -> Result<Reading, ReadError> {
        let name = phrase.fields.name;
        if !phrase.has_date() {
            let origin = self.origin.ok_or(ReadError::BadDistance)?;
            return self.counted_day(phrase.asides.shift(origin.jdn()), Basis::Stated, phrase);
        }
        match phrase.fields.subject {
            None if phrase.fields.first_name.day.is_some() => self.double_date(phrase),
            None => self.named_day(self.year_or_origin(phrase)?, name.month, name.day, phrase),
            Some(Subject::Unordered(first, second)) => {
                let year = self.year_or_origin(phrase)?;
                let arrange =
                    if phrase.fields.starts_with_year { shapes::after_year } else { shapes::by_order };
                let (month, day) = arrange(first, second, self.order)?;
                self.named_day(year, Some(month), Some(day), phrase)
            }
            Some(Subject::DayCount(jdn)) => {
                let (_, basis) = self.reckoning_of(phrase);
                Ok(Reading { naming: Naming::DayNumber, ..self.counted_day(jdn, basis, phrase)? })
            }
            Some(Subject::DaysFromToday(days)) => {
                self.counted_day(self.today.jdn() + i64::from(days), Basis::Stated, phrase)
            }
            Some(Subject::DayOfYear(ordinal)) => self.ordinal_date(ordinal, phrase),
            Some(Subject::IsoWeek { week, day }) => {
                if phrase.asides.calendar.is_some_and(|calendar| calendar != LocalCalendar::Gregorian) {
                    return Err(ReadError::WeekNotGregorian);
                }
                let date = week_date(self.year_or_origin(phrase)?, week, day)?;
                Ok(whole_day(date.into(), GREGORIAN, Basis::Stated, phrase))
            }
            Some(Subject::NthWeekday(wanted)) => {
                let (reckoning, basis) = self.reckoning_of(phrase);
                let month = YearMonth {
                    year: self.year_or_origin(phrase)?,
                    month: name.month.ok_or(ReadError::BadNthWeekday)?,
                };
                let day = wanted.find(reckoning, month).ok_or(ReadError::NoNthWeekday(wanted, month))?;
                Ok(whole_day(day, reckoning, basis, phrase))
            }
            Some(Subject::Feast(feast)) => self.feast_day(feast, self.year_or_origin(phrase)?, phrase),
        }
    }

    /// A day, or without one a month, or without that a year.
    fn named_day(
        &self,
        year: Year,
        month: Option<Month>,
        day: Option<u8>,
        phrase: &Phrase,
    ) -> Result<Reading, ReadError> {
        let mut name = DayName::new(year, month.unwrap_or(Month::January), day.unwrap_or(1));
        let (mut reckoning, mut basis) = self.reckoning_of(phrase);
        if let Some(second_half) = phrase.fields.dual_year {
            name = doubles::in_later_year(name, second_half)?;
            reckoning = self.reckoning_of_dual(name.year, phrase)?;
            basis = Basis::Stated;
        }
        if day.is_none() {
            let extent = if month.is_some() { Extent::Month } else { Extent::Year };
            return Ok(Reading { extent, ..whole_day(reckoning.nearest(name), reckoning, basis, phrase) });
        }
        let (reckoning, day) =
            calendar::find(reckoning, name).map_err(|missing| ReadError::Missing { missing, name })?;
        let naming = match (phrase.fields.name.year, phrase.fields.dual_year) {
            (Some(_), None) => Naming::SingleYear,
            (_, Some(_)) if day.calendar() == LocalCalendar::Julian => Naming::DualYear,
            _ => Naming::Other,
        };
        Ok(Reading { naming, ..whole_day(day, reckoning, basis, phrase) })
    }

    /// One day under both its names. What either name leaves out, it shares with the other.
    fn double_date(&self, phrase: &Phrase) -> Result<Reading, ReadError> {
        let (first, second) = (phrase.fields.first_name, phrase.fields.name);
        let (Some(first_day), Some(month), Some(day)) = (first.day, second.month, second.day) else {
            return Err(ReadError::Unarranged);
        };
        let first_month = first.month.unwrap_or(month);
        let first_year = first.year.map(|year| self.year_of(year, phrase)).transpose()?;
        let year = match (second.year, first_year) {
            (None, Some(first_year)) => doubles::year_beside(month, first_month, first_year),
            _ => self.year_or_origin(phrase)?,
        };
        let mut second = DayName::new(year, month, day);
        if let Some(second_half) = phrase.fields.dual_year {
            second = doubles::in_later_year(second, second_half)?;
        }
        let shared_year = doubles::year_beside(first_month, month, second.year);
        let label = phrase.asides.bracketed_calendar();
        // After `7 January [O.S. 25 December]`, the year could be either name's.
        let is_year_in_doubt = first_year.is_none() && shared_year != second.year;
        if is_year_in_doubt && label.is_some() {
            return Err(ReadError::DoubleAcrossYears);
        }
        let first = DayName::new(first_year.unwrap_or(shared_year), first_month, first_day);
        let jdn = doubles::same_day(first, second, label).or_else(|error| {
            let of_second =
                phrase.asides.calendar_of_second_name().filter(|_| phrase.fields.dual_year.is_none());
            of_second
                .and_then(|calendar| doubles::same_day_from_lady_day(first, second, calendar))
                .ok_or(error)
        })?;
        let (named, _) = self.reckoning_of(phrase);
        let reckoning = if label.is_some() { self.chosen.reckoning() } else { named };
        let naming = if phrase.fields.dual_year.is_some() {
            Naming::DualYear
        } else if is_year_in_doubt {
            Naming::SharedYear { years: if shared_year < second.year { 1 } else { -1 } }
        } else {
            Naming::Other
        };
        Ok(Reading {
            has_year: true,
            naming,
            ..whole_day(reckoning.day(jdn)?, reckoning, Basis::Stated, phrase)
        })
    }

    /// `2024-366`.
    fn ordinal_date(&self, ordinal: i64, phrase: &Phrase) -> Result<Reading, ReadError> {
        let (year, (reckoning, basis)) = (self.year_or_origin(phrase)?, self.reckoning_of(phrase));
        let last = reckoning.nearest(DayName::new(year, Month::December, 31));
        let days = reckoning.day_of_year(last);
        if !(1..=days).contains(&ordinal) {
            return Err(ReadError::BeyondYear { year, count: days, unit: "day" });
        }
        self.counted_day(last.jdn() - days + ordinal, basis, phrase)
    }

    fn counted_day(&self, jdn: i64, basis: Basis, phrase: &Phrase) -> Result<Reading, ReadError> {
        let (reckoning, _) = self.reckoning_of(phrase);
        Ok(Reading { has_year: true, ..whole_day(reckoning.day(jdn)?, reckoning, basis, phrase) })
    }
}

#[inline(always)]
fn whole_day(day: LocalDate, reckoning: Reckoning, basis: Basis, phrase: &Phrase) -> Reading {
    Reading {
        extent: Extent::Day,
        day,
        reckoning,
        place: None,
        expected: Expected::Day,
        basis,
        mark: phrase.asides.mark,
        weekday: (!phrase.asides.weekdays.is_empty()).then(|| day.weekday()),
        naming: Naming::Other,
        spelling: phrase.fields.spelling,
        feast: phrase.fields.feast(),
        has_feast_beside: phrase.asides.feast_beside.is_some(),
        has_remark: phrase.asides.has_remark,
        has_year: phrase.fields.name.year.is_some(),
        written: day.name(),
        distance: 0,
        weekday_from: None,
    }
}

/// The number, if the text has only that where a date should be, with no sign or era.
fn lone_number(phrase: &Phrase) -> Option<Number> {
    let is_alone = phrase.fields.name.month.is_none() && phrase.fields.subject.is_none();
    phrase.fields.name.year.filter(|year| is_alone && year.unit.is_none() && !year.is_signed)
}

fn not_a_day(reading: &Reading, phrase: &Phrase) -> ReadError {
    date_and_time(phrase).unwrap_or_else(|| match lone_number(phrase) {
        Some(number) if number.digits == 8 => ReadError::BadCompact,
        Some(number) if number.digits >= 5 => ReadError::YearOrCount(number.value),
        _ => ReadError::NotADay(reading.extent, reading.day.name()),
    })
}

/// The refusal for `20240310135536`, or the same without seconds.
fn date_and_time(phrase: &Phrase) -> Option<ReadError> {
    let number = lone_number(phrase).filter(|number| matches!(number.digits, 12 | 14))?;
    let value = number.value / 10_i64.pow(u32::from(number.digits) - 8);
    Number { value, digits: 8, ..number }.as_date().map(ReadError::DateAndTime)
}

fn check_weekday(reading: &Reading, phrase: &Phrase) -> Result<(), ReadError> {
    let (day, written) = (reading.day, phrase.asides.weekdays);
    if written.is_empty() || written.contains(&day.weekday()) {
        return Ok(());
    }
    // In `Easter Tuesday`, the weekday names a day beside the feast.
    if reading.feast.is_some_and(|feast| feast.date().is_none()) {
        return Err(ReadError::BesideFeast { feast: day.weekday(), written: written[0] });
    }
    // A weekday that does not fit often means that the date is in the other calendar.
    let is_named = phrase.has_date() && matches!(phrase.fields.subject, None | Some(Subject::Unordered(..)));
    let twin = Date::named(day.date().calendar().other(), day.name()).ok().filter(|_| is_named);
    // Or that its year began on 25 March, unless it is known to be Gregorian or from a place that had no
    // such years.
    let could_be_english = match reading.reckoning {
        Reckoning::Local(reform) => reform.year_may_be_short(day.name()),
        other => day.name().year >= FIRST_DUAL_YEAR && (other == JULIAN || reading.basis == Basis::Assumed),
    };
    let fits = |date: &Date| written.contains(&date.weekday());
    let next_year = doubles::from_lady_day(day.name())
        .filter(|_| could_be_english && reading.naming == Naming::SingleYear);
    match next_year.filter(fits) {
        Some(next_year) if !twin.as_ref().is_some_and(fits) => {
            Err(ReadError::WeekdayOfNextYear { day, next_year })
        }
        _ => Err(ReadError::WrongWeekday { day, twin, written }),
    }
}

/// Week 1 is the one that holds 4 January, and the last the one that holds 28 December.
fn week_date(year: Year, week: u8, day: u8) -> Result<Date, ReadError> {
    let monday_before = |month: Month, day: u8| {
        let date = Date::nearest(Calendar::Gregorian, DayName::new(year, month, day));
        date.jdn() - i64::from(date.weekday().days_after(Weekday::Monday))
    };
    let first = monday_before(Month::January, 4);
    let weeks = (monday_before(Month::December, 28) - first) / 7 + 1;
    if !(1..=weeks).contains(&week.into()) {
        return Err(ReadError::BeyondYear { year, count: weeks, unit: "week" });
    }
    Ok(Date::from_jdn(Calendar::Gregorian, first + 7 * i64::from(week - 1) + i64::from(day - 1))?)
}
