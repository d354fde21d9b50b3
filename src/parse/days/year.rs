//! Which year a written number means.

use super::Reader;
use crate::engine::{Direction, Year};
use crate::parse::phrase::Phrase;
use crate::parse::shapes::Subject;
use crate::parse::tokens::Number;
use crate::parse::words::{Era, Unit};
use crate::parse::{ReadError, Reading};

/// A fifth Monday in February can take this long to come again.
const YEARS_BETWEEN_RAREST_DAYS: i64 = 40;

impl Reader {
    /// The year that is written, or else the origin's, whichever calendar the phrase is read in.
    pub(super) fn year_or_origin(&self, phrase: &Phrase) -> Result<Year, ReadError> {
        match (phrase.fields.name.year, self.origin) {
            (Some(written), _) => self.year_of(written, phrase),
            (None, Some(origin)) if !phrase.asides.may_hide_year => Ok(origin.name().year),
            (None, _) => Err(ReadError::NoYear),
        }
    }

    /// For a phrase with no year: the nearest such day in `direction` from the day numbered `jdn`, which may be that
    /// day itself.
    pub(super) fn nearest(
        &self,
        phrase: &Phrase,
        jdn: i64,
        direction: Direction,
    ) -> Result<Reading, ReadError> {
        let (sign, (reckoning, _)) = (direction.sign(), self.reckoning_of(phrase));
        // Counting back by the phrase's shift gives a year to start in. A counted weekday's shift varies by a week.
        let shift = phrase.asides.shift(jdn) - jdn;
        let slack = if phrase.asides.weekday_from.is_some() { 7 * sign } else { 0 };
        let first_year = reckoning.day(jdn - shift - slack)?.name().year;
        let in_year =
            |year: Year| Self { origin: Some(reckoning.first_day_of_year(year)), ..*self }.interpret(phrase);
        let is_passed_over = |found: &Result<Reading, ReadError>| match found {
            Ok(reading) => sign * (phrase.asides.shift(reading.day.jdn()) - jdn) < 0,
            Err(error) => error.is_lack_of_day(),
        };
        let years = (0..=YEARS_BETWEEN_RAREST_DAYS).filter_map(|years| first_year.plus(sign * years));
        years.map(in_year).find(|found| !is_passed_over(found)).unwrap_or_else(|| in_year(first_year))
    }

    pub(super) fn year_of(&self, written: Number, phrase: &Phrase) -> Result<Year, ReadError> {
        let value = written.value;
        let is_lone_zero =
            value == 0 && phrase.fields.name.month.is_none() && phrase.fields.subject.is_none();
        let is_short = written.digits < 3 && !written.is_signed && !phrase.is_year_literal && !is_lone_zero;
        match phrase.asides.era {
            Some(_) if written.is_signed => Err(ReadError::SignAndEra),
            Some(Era::Before) if value == 0 => Err(ReadError::YearZero("0 BC")),
            Some(Era::Common) if value == 0 => Err(ReadError::YearZero("AD 0")),
            Some(Era::Before) => Ok(Year::new(1 - value)?),
            None if written.digits == 2 && value < 0 && !phrase.is_year_literal => {
                self.negative_short_year(value)
            }
            None if is_short => self.short_year(written, phrase),
            Some(Era::Common) | None => Ok(Year::new(value)?),
        }
    }

    /// `-45` is 46 BC, but it is also how Swedes shorten 1945, and `century_from` says that years are shortened.
    fn negative_short_year(&self, value: i64) -> Result<Year, ReadError> {
        let written = Year::new(value)?;
        match self.century_from {
            Some(start) => Err(ReadError::DashOrCentury { written, in_century: in_century(-value, start)? }),
            None => Ok(written),
        }
    }

    /// Two digits, in the hundred years from `century_from`. Three numbers that could also begin with the year,
    /// such as `21-03-15`, need an order as well.
    fn short_year(&self, written: Number, phrase: &Phrase) -> Result<Year, ReadError> {
        let (value, fields) = (written.value, &phrase.fields);
        // `--order` puts the year last, so `32/01/03` is then a mistake, and no day in 1932.
        let is_against_order = self.order.is_some()
            && fields.starts_with_year
            && (fields.name.day.is_some() || matches!(fields.subject, Some(Subject::Unordered(..))))
            && written.unit.is_none();
        if written.digits != 2 || is_against_order || fields.dual_year.is_some() {
            return Err(ReadError::ShortYear(value));
        }
        let start = self.century_from.ok_or(ReadError::AmbiguousYear(value))?;
        if let (None, Some(Subject::Unordered(_, 1..=12))) = (self.order, fields.subject)
            && (1..=31).contains(&value)
            && written.unit != Some(Unit::Year)
        {
            return Err(ReadError::YearFirstOrLast);
        }
        in_century(value, start)
    }
}

/// The year that ends in these two digits, among the hundred from `start`.
fn in_century(last_digits: i64, start: Year) -> Result<Year, ReadError> {
    Ok(Year::new(start.get() + (last_digits - start.get()).rem_euclid(100))?)
}
