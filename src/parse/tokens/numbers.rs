//! Tokens that begin with a digit or a sign.

use super::separator::Separator;
use super::token::{Kind, Number, Time, Token};
use super::{Tokeniser, time_of_day, zone};
use crate::parse::ReadError;
use crate::parse::words::{self, Digits, Scanner, Unit};
use crate::text::quote;

impl<'a> Tokeniser<'a, '_> {
    /// What begins with a digit: a number, or a time, a month such as `7ber` or a distance.
    pub(super) fn unsigned(&mut self, before: Separator) -> Kind {
        let start = self.text;
        let mut digits = self.text.digits().expect("a digit comes next");
        let other = match self.text.peek() {
            // In `1582:10:15` the colons divide a date.
            Some(':') if before == Separator::Colon && self.follows_number() && !self.has_whole_date() => {
                None
            }
            Some(',') if !self.is_day_before_year(digits) => {
                self.text = start;
                digits = self.text.grouped_digits().unwrap_or(digits);
                None
            }
            Some(next) if next == ':' || next == ' ' || next.is_alphabetic() => {
                self.more_than_number(start, digits)
            }
            _ => None,
        };
        if other.is_none()
            && before == Separator::SpacedDash
            && let Some(days) = self.text.attempt(days_in_unit)
        {
            return Kind::Distance(-days * digits.value);
        }
        other.unwrap_or(Kind::Number(Number {
            value: digits.value,
            digits: digits.count,
            is_signed: false,
            unit: None,
        }))
    }

    /// The time or the month that `digits`, just read from `start`, are the beginning of.
    fn more_than_number(&mut self, start: Scanner<'a>, digits: Digits) -> Option<Kind> {
        let has_year = || self.tokens.iter().any(Token::is_year);
        if let Some(time) = time_of_day::after_hour(digits, &mut self.text, has_year) {
            return Some(Kind::Time(time));
        }
        if !self.text.is_at_letter() {
            return None;
        }
        self.text.attempt(|text| {
            text.letters();
            words::look_up(text.since(start))?.word.map(Kind::Word)
        })
    }

    /// Whether the comma that comes next follows a day, as in `Dec 25,800`, and groups no thousands.
    fn is_day_before_year(&self, day: Digits) -> bool {
        let mut text = self.text;
        day.value <= 31
            && text.group().is_some_and(|year| year.value >= 100)
            && text.group().is_none()
            && self.tokens.last().is_some_and(Token::is_month_name)
            && self.tokens.iter().all(|token| token.number().is_none())
    }

    /// What begins with a sign: a distance, a time zone or a year.
    pub(super) fn signed(&mut self, before: Separator) -> Result<Kind, ReadError> {
        let start = self.text;
        let sign = self.text.sign().unwrap_or(1);
        if let Some(days) = self.text.attempt(|text| distance(text.spaces())) {
            return Ok(Kind::Distance(sign * days));
        }
        if self.counts_months_or_years() {
            return Err(ReadError::DistanceUnit);
        }
        let mut after_zone = start;
        if self.follows_number() && self.has_whole_date() && zone::read(&mut after_zone) == Time::Offset {
            // With no time before it, an offset needs a colon, or else an ISO date and a form that zones have.
            // git puts the time before the year, and the zone after it.
            let has_time = self.tokens.iter().any(|token| token.kind == Kind::Time(Time::Local));
            let is_iso =
                before == Separator::Touching && self.ends_in_iso_date() && zone::is_usual_offset(start);
            if !has_time && !is_iso && !after_zone.since(start).contains(':') {
                return Err(ReadError::ZoneOrDistance(quote(after_zone.since(start))));
            }
            self.text = after_zone;
            return Ok(Kind::Zone);
        }
        let is_attached = before == Separator::Touching && !self.tokens.is_empty();
        match self.text.grouped_digits() {
            Some(Digits { value, count }) if !is_attached => {
                Ok(Kind::Number(Number { value: sign * value, digits: count, is_signed: true, unit: None }))
            }
            _ => Err(ReadError::stray_mark(if sign < 0 { '-' } else { '+' })),
        }
    }

    /// Whether the sign just read opens a distance such as `+1 month`. In `15 March -43 year`, it opens the year.
    fn counts_months_or_years(&self) -> bool {
        let mut text = self.text;
        let unit = text.spaces().grouped_digits().map(|_| text.spaces().letters().to_ascii_lowercase());
        let awaits_year = !self.has_whole_date()
            && self.tokens.iter().any(|token| token.is_month_name() || token.number().is_some());
        match unit.as_deref() {
            Some("month" | "months" | "years") => true,
            Some("year") => !awaits_year && text.rest().trim().is_empty(),
            _ => false,
        }
    }

    /// `2024-02-29` or `20240229`.
    fn ends_in_iso_date(&self) -> bool {
        let is_field = |token: &Token<'_>| token.before == Separator::Dash && token.number().is_some();
        match &self.tokens[..] {
            [.., date] if date.number().is_some_and(Number::is_eight_digits) => true,
            [.., year, month, day] => year.is_year() && is_field(month) && is_field(day),
            _ => false,
        }
    }

    /// An apostrophe with no partner shortens a year, as in `'76`.
    pub(super) fn apostrophe(&mut self) -> Result<Kind, ReadError> {
        self.text.eat("'");
        let year =
            self.text.digits().filter(|year| year.count == 2).ok_or_else(|| ReadError::unpaired('\''))?;
        Ok(Kind::Number(Number { value: year.value, digits: 2, is_signed: false, unit: Some(Unit::Year) }))
    }
}

/// `40 days` or `3 weeks`, in days.
pub(crate) fn distance(text: &mut Scanner<'_>) -> Option<i64> {
    let count = text.grouped_digits()?.value;
    Some(count * days_in_unit(text)?)
}

fn days_in_unit(text: &mut Scanner<'_>) -> Option<i64> {
    match text.spaces().letters().to_ascii_lowercase().as_str() {
        "day" | "days" => Some(1),
        "week" | "weeks" => Some(7),
        _ => None,
    }
}
