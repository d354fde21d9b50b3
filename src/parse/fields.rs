//! Tokens sorted by what they say, before the numbers are given their parts.

use super::ReadError;
use super::tokens::{self, Number, Token};
use super::vocabulary::{self, Era, Word};
use crate::engine::{Month, Reckoning, Weekday};

#[derive(Clone, Debug, Default)]
pub(super) struct Fields {
    pub numbers: Vec<Number>,
    pub month: Option<Month>,
    pub weekday: Option<Weekday>,
    pub reckoning: Option<Reckoning>,
    /// The era, and which of `numbers` it stands beside.
    pub era: Option<(Era, Option<usize>)>,
    days_from_today: Option<i64>,
    says_day_number: bool,
}

impl Fields {
    pub(super) fn read(text: &str) -> Result<Self, ReadError> {
        let tokens = tokens::read(text)?;
        if tokens.is_empty() {
            return Err(ReadError::Empty);
        }
        let mut fields = Self::default();
        for (place, token) in tokens.iter().enumerate() {
            match token {
                Token::Number(number) => fields.numbers.push(*number),
                Token::Word(word) => match vocabulary::look_up(word)? {
                    Word::Month(month) => set_once(&mut fields.month, month, "month")?,
                    Word::Weekday(weekday) => set_once(&mut fields.weekday, weekday, "weekday")?,
                    Word::DaysFromToday(days) => set_once(&mut fields.days_from_today, days, "day")?,
                    Word::Reckoning(same) if fields.reckoning == Some(same) => {}
                    Word::Reckoning(reckoning) => set_once(&mut fields.reckoning, reckoning, "calendar")?,
                    Word::Era(era) => {
                        let year = number_beside_era(&tokens, place, fields.numbers.len());
                        set_once(&mut fields.era, (era, year), "era")?;
                    }
                    Word::DayNumber => fields.says_day_number = true,
                    Word::Filler => {}
                },
            }
        }
        Ok(fields)
    }

    pub(super) fn day_number(&self) -> Result<Option<i64>, ReadError> {
        match (self.says_day_number, &self.numbers[..], self.month, self.era, self.days_from_today) {
            (false, ..) => Ok(None),
            (true, [number], None, None, None) => Ok(Some(number.value)),
            (true, ..) => Err(ReadError::BadDayNumber),
        }
    }

    pub(super) fn days_from_today(&self) -> Result<Option<i64>, ReadError> {
        match (self.days_from_today, &self.numbers[..], self.month, self.era) {
            (None, ..) => Ok(None),
            (days, [], None, None) => Ok(days),
            _ => Err(ReadError::Repeated("day")),
        }
    }

    /// The number, if the text holds nothing else that could be part of a date.
    pub(super) fn lone_number(&self) -> Option<Number> {
        match (&self.numbers[..], self.month, self.era, self.days_from_today, self.says_day_number) {
            (&[number], None, None, None, false) => Some(number),
            _ => None,
        }
    }
}

fn set_once<T>(field: &mut Option<T>, value: T, what: &'static str) -> Result<(), ReadError> {
    field.replace(value).map_or(Ok(()), |_| Err(ReadError::Repeated(what)))
}

/// Between two numbers, an era goes with the one at the edge: `44 BC 15 March`, `March 15 BC 44`.
fn number_beside_era(tokens: &[Token], era: usize, numbers_before: usize) -> Option<usize> {
    let is_number = |token: Option<&Token>| matches!(token, Some(Token::Number(_)));
    match (is_number(tokens[..era].last()), is_number(tokens.get(era + 1))) {
        (true, true) if era == 1 => Some(numbers_before - 1),
        (_, true) => Some(numbers_before),
        (true, false) => Some(numbers_before - 1),
        (false, false) => None,
    }
}
