//! Finding the day that a phrase means.

use super::arrange::{self, Arranged, Expected};
use super::phrase::{Field, Phrase, Style, Subject};
use super::scanner::Digits;
use super::vocabulary::Part;
use super::{Basis, Extent, Order, ReadError, Reading, doubles, grammar, quote};
use crate::engine::{Calendar, Church, Date, DayName, LocalDate, Month, Reckoning, Reform, Weekday, Year};

const JULIAN: Reckoning = Reckoning::Pure(Calendar::Julian);
const GREGORIAN: Reckoning = Reckoning::Pure(Calendar::Gregorian);
/// Britain began its years on 1 January from 1752, and had changed calendars by the next.
const FIRST_DOUBTFUL_DUAL_YEAR: i64 = 1753;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Reader {
    /// The calendar or place that was asked for. A text that names its own comes first, and Gregorian last.
    pub chosen: Option<Reckoning>,
    pub order: Option<Order>,
    pub today: Date,
    /// Where a distance counts from, and whose year is meant when a text has none. Without it, both are refused.
    pub origin: Option<Date>,
}

impl Reader {
    #[inline(always)]
    pub(crate) fn reckoning(&self) -> Reckoning {
        self.chosen.unwrap_or(GREGORIAN)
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

    #[inline(always)]
    pub(crate) fn date(&self, text: &str) -> Result<Reading, ReadError> {
        self.read(text, Expected::Day)
    }

    fn read(&self, text: &str, expected: Expected) -> Result<Reading, ReadError> {
        let mut phrase = Phrase::default();
        grammar::read(text, &mut phrase)?;
        self.interpret(&mut phrase, expected)
    }

    #[inline(always)]
    pub(super) fn interpret(&self, phrase: &mut Phrase, expected: Expected) -> Result<Reading, ReadError> {
        let reading = match (phrase.subject, phrase.fields()) {
            (Some(subject), _) => self.subject(subject, phrase, expected),
            (None, []) => return Err(ReadError::Empty),
            (
                None,
                &[year, Field { number: Digits { value, count: 3 }, is_signed: false, part: None, gap }],
            ) if year.number.count >= 4 && gap.is_only(b'-') => {
                self.ordinal_date(arrange::year_of(year, phrase)?, value, phrase)
            }
            (None, _) => self.named_day(phrase, expected),
        };
        match &reading {
            Ok(found) if found.extent != Extent::Day || phrase.weekday.is_some() => {
                check(found, phrase, expected).and(reading)
            }
            _ => reading,
        }
    }

    #[inline(always)]
    fn named_day(&self, phrase: &mut Phrase, expected: Expected) -> Result<Reading, ReadError> {
        // Most dates are three fields with nothing joined to the year, and need no search for doubles.
        let may_be_double = phrase.count > 3
            || phrase.count == 3 && phrase.slots[1].looks_like_year()
            || phrase.slots[2].is_name() && phrase.count == 3;
        let second_year = may_be_double.then(|| doubles::take_second_year(phrase)).flatten();
        let first_name = may_be_double.then(|| doubles::take_first_name(phrase)).flatten();
        let arranged = match arrange::compact(phrase, expected)? {
            Some(compact) => compact,
            None => arrange::arrange(phrase, self.order, expected)?,
        };
        let Arranged { extent, year, month, day } = arranged;
        let mut name = DayName::new(self.year_or_origin(year, phrase)?, month, day);
        if let Some(second) = second_year {
            name = doubles::in_later_year(name, second)?;
        }
        let (reckoning, basis) = match (first_name, second_year) {
            (Some(first), _) => {
                let own_year = first.year.map(|year| arrange::year_of(year, phrase)).transpose()?;
                return self.counted_day(first.same_day(own_year, name)?, Basis::Stated, phrase);
            }
            (None, Some(_)) => (self.reckoning_of_dual(name.year, phrase)?, Basis::Stated),
            (None, None) => self.reckoning_of(phrase),
        };
        let day = if extent == Extent::Day { find(reckoning, name)? } else { reckoning.nearest(name) };
        Ok(Reading { extent, day, reckoning, basis, has_year: year.is_some() })
    }

    #[inline(never)]
    fn subject(&self, subject: Subject, phrase: &Phrase, expected: Expected) -> Result<Reading, ReadError> {
        let written = match (subject, phrase.fields()) {
            (_, []) if phrase.era.is_none() => None,
            (Subject::DayNumber(_), _) => return Err(ReadError::BadDayNumber),
            (Subject::DaysFromToday(_) | Subject::DaysFromOrigin(_), _) => {
                return Err(ReadError::Repeated("day"));
            }
            (_, []) => return Err(ReadError::NoYear),
            (_, [year]) if year.can_be(Part::Year) => arrange::arrange(phrase, None, expected)?.year,
            _ => return Err(ReadError::Repeated("day")),
        };
        let year = || self.year_or_origin(written, phrase);
        let (reckoning, basis) = self.reckoning_of(phrase);
        let (day, reckoning, basis) = match subject {
            Subject::DayNumber(jdn) => return self.counted_day(jdn, Basis::DayNumber, phrase),
            Subject::DaysFromToday(days) => {
                return self.counted_day(self.today.jdn() + i64::from(days), Basis::Stated, phrase);
            }
            Subject::DaysFromOrigin(days) => {
                return self.counted_day(
                    self.origin.ok_or(ReadError::BadDistance)?.jdn() + days,
                    Basis::Stated,
                    phrase,
                );
            }
            Subject::Feast(month, day) => {
                (find(reckoning, DayName::new(year()?, month, day))?, reckoning, basis)
            }
            Subject::Week { .. } if reckoning != GREGORIAN && basis == Basis::Stated => {
                return Err(ReadError::WeekNotGregorian);
            }
            Subject::Week { week, day } => (week_date(year()?, week, day)?.into(), GREGORIAN, Basis::Stated),
            Subject::Easter(church) => {
                let easter = church.unwrap_or(Church::customary(reckoning, year()?)).easter(year()?)?;
                // Before there was a Gregorian calendar, only someone who asks for it wants its date.
                let is_unasked =
                    basis == Basis::Assumed && self.chosen.is_none() && easter.name().is_before_any_reform();
                let reckoning = if is_unasked { JULIAN } else { reckoning };
                (reckoning.day(easter.jdn())?, reckoning, Basis::Stated)
            }
        };
        Ok(Reading { extent: Extent::Day, day, reckoning, basis, has_year: written.is_some() })
    }

    /// `2024-366`.
    #[inline(never)]
    fn ordinal_date(&self, year: Year, ordinal: i64, phrase: &Phrase) -> Result<Reading, ReadError> {
        let (reckoning, basis) = self.reckoning_of(phrase);
        let last = reckoning.nearest(DayName::new(year, Month::December, 31));
        let days = reckoning.day_of_year(last);
        if !(1..=days).contains(&ordinal) {
            return Err(ReadError::BeyondYear { year, count: days, unit: "day" });
        }
        self.counted_day(last.jdn() - days + ordinal, basis, phrase)
    }

    #[inline(never)]
    fn counted_day(&self, jdn: i64, basis: Basis, phrase: &Phrase) -> Result<Reading, ReadError> {
        let (reckoning, _) = self.reckoning_of(phrase);
        Ok(Reading { extent: Extent::Day, day: reckoning.day(jdn)?, reckoning, basis, has_year: true })
    }

    #[inline(always)]
    fn year_or_origin(&self, written: Option<Year>, phrase: &Phrase) -> Result<Year, ReadError> {
        match (written, self.origin) {
            (Some(year), _) => Ok(year),
            (None, Some(origin)) if !phrase.may_hide_year => {
                Ok(self.reckoning().day(origin.jdn())?.name().year)
            }
            (None, _) => Err(ReadError::NoYear),
        }
    }

    #[inline(always)]
    fn reckoning_of(&self, phrase: &Phrase) -> (Reckoning, Basis) {
        match phrase.style {
            None => (self.reckoning(), Basis::Assumed),
            Some(Style::Pure(calendar)) => (Reckoning::Pure(calendar), Basis::Stated),
            Some(Style::Swedish) => (Reform::by_code("SE").map_or(JULIAN, Reckoning::Local), Basis::Stated),
        }
    }

    /// `year` is the later of the two.
    fn reckoning_of_dual(&self, year: Year, phrase: &Phrase) -> Result<Reckoning, ReadError> {
        let (reckoning, basis) = self.reckoning_of(phrase);
        match (year.get(), basis) {
            (_, Basis::Stated) if reckoning == JULIAN => Ok(JULIAN),
            (..FIRST_DOUBTFUL_DUAL_YEAR, Basis::Stated) => Err(ReadError::DualNotJulian),
            (..FIRST_DOUBTFUL_DUAL_YEAR, _) => Ok(JULIAN),
            (FIRST_DOUBTFUL_DUAL_YEAR, _) if basis == Basis::Stated || self.chosen.is_some() => Ok(reckoning),
            (FIRST_DOUBTFUL_DUAL_YEAR, _) => Err(ReadError::DualInDoubt),
            _ => Err(ReadError::DualTooLate),
        }
    }
}

#[inline(always)]
fn find(reckoning: Reckoning, name: DayName) -> Result<LocalDate, ReadError> {
    reckoning.find(name).map_err(|missing| ReadError::Missing { missing, name })
}

/// A weekday or a time needs a whole date, and the weekday must be that date's.
fn check(
    &Reading { extent, day, .. }: &Reading,
    phrase: &Phrase,
    expected: Expected,
) -> Result<(), ReadError> {
    let needs_day = expected == Expected::Day || phrase.weekday.is_some() || phrase.time.is_some();
    match phrase.weekday {
        _ if needs_day && extent != Extent::Day => Err(ReadError::NotADay(extent, day.name())),
        Some(written) if written != day.weekday() => {
            // A weekday that does not fit often means that the date is in the other calendar.
            let has_twin = matches!(phrase.subject, None | Some(Subject::Feast(..)));
            let twin = Date::named(day.date().calendar().other(), day.name()).ok().filter(|_| has_twin);
            Err(ReadError::WrongWeekday { day, twin, written })
        }
        _ => Ok(()),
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
