//! Tokens that begin with a letter.

use super::separator::Separator;
use super::token::{Kind, Number, Token};
use super::{Tokeniser, day_number, time_of_day, zone};
use crate::engine::Church;
use crate::parse::words::{Meanings, Scanner, Unit, Word};
use crate::parse::{ReadError, place};
use crate::text::quote;

impl<'a> Tokeniser<'a, '_> {
    /// GEDCOM's `EST`, for "estimated", opens a date. Elsewhere those capitals are the zone.
    pub(super) fn is_eastern_time(&self, written: &str) -> bool {
        written == "EST" && (!self.tokens.is_empty() || self.text.rest().trim().is_empty())
    }

    /// Makes a word such as `th` or `年` part of the number before it, and returns whether it did.
    pub(super) fn attach_suffix(&mut self, meanings: &Meanings, written: &str, before: Separator) -> bool {
        let Some(Word::Suffix(unit)) = meanings.word else { return false };
        let is_attached = match (unit, before) {
            // Accents count here, so that `2é` is not the French `2e`.
            (Unit::Ordinal, Separator::Touching) => !written.contains(|letter| ('À'..='ÿ').contains(&letter)),
            // The Swedish `3:e`, the Spanish `1.º` and the Russian `25-го`.
            (Unit::Ordinal, Separator::Colon) => true,
            (Unit::Ordinal, Separator::Dot | Separator::Dash) => !written.is_ascii(),
            (Unit::Ordinal, _) => false,
            (_, separator) => matches!(separator, Separator::Touching | Separator::Space),
        };
        is_attached && self.tokens.last_mut().is_some_and(|number| number.set_unit(unit))
    }

    /// Reads on where the word begins something longer, such as `JDN 2299161`.
    pub(super) fn word(&mut self, word: Word, written: &str) -> Result<Kind, ReadError> {
        match word {
            Word::Count(count) => {
                day_number::read(count, &mut self.text).map(Kind::DayCount).ok_or(ReadError::BadDayNumber)
            }
            Word::TimeLetter => {
                time_of_day::after_t(&mut self.text).map(Kind::Time).ok_or(ReadError::BadTime)
            }
            Word::WeekLetter if self.follows_number() => {
                day_number::iso_week(&mut self.text).ok_or(ReadError::BadWeek)
            }
            Word::Duration => Err(ReadError::BadDistance),
            Word::Approximate => Err(ReadError::Approximate(quote(written))),
            Word::NotKept(feast, church) => Err(ReadError::NotKept(feast, church)),
            Word::NumberedMonth if self.could_number_a_month() => {
                Err(ReadError::NumberedMonth(quote(written)))
            }
            Word::NumberedMonth => Err(ReadError::DistanceUnit),
            Word::Ordinal(day) => {
                let digits = if day < 10 { 1 } else { 2 };
                Ok(Kind::Number(Number {
                    value: day.into(),
                    digits,
                    is_signed: false,
                    unit: Some(Unit::Ordinal),
                }))
            }
            Word::TwoMonths => Err(ReadError::TwoMeanings(quote(written))),
            word => Ok(Kind::Word(word)),
        }
    }

    /// Whether the word "month", just read, is as in `18th day 10th month 1680`, and not `1 month ago`.
    fn could_number_a_month(&self) -> bool {
        let has_other_number =
            self.tokens.len() > 1 || self.text.rest().contains(|c: char| c.is_ascii_digit());
        let is_subtracted = self.tokens.last().is_some_and(|count| count.before == Separator::SpacedDash);
        let is_ordinal = self
            .tokens
            .last()
            .and_then(Token::number)
            .is_some_and(|number| number.unit == Some(Unit::Ordinal));
        is_ordinal || has_other_number && !is_subtracted && !self.tokens.iter().any(Token::is_month_name)
    }

    /// After a whole date, the word that was read from `start` may still be a time zone.
    pub(super) fn unknown_word(&mut self, start: Scanner<'a>) -> Result<Kind, ReadError> {
        let written = self.text.since(start);
        if zone::is_name(written) && self.has_whole_date() {
            self.text = start;
            zone::read(&mut self.text);
            return Ok(Kind::Zone);
        }
        Err(if zone::is_name(written) && !written.contains(char::is_lowercase) {
            ReadError::StrayZone(quote(written))
        } else if let Some(place) = place::at_start_of(start.rest()) {
            ReadError::PlaceInDate(place)
        } else {
            ReadError::UnknownWord(written.into())
        })
    }
}

pub(super) fn half_a_name(written: &str) -> ReadError {
    Church::by_name(written).map_or_else(|| ReadError::HalfAName(quote(written)), ReadError::StrayChurch)
}
