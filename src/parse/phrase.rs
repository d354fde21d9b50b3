//! From a text to what it says: tokens, then the asides taken off, then a shape.

use super::asides::Asides;
use super::fields::Fields;
use super::token::{Kind, Token, Unit};
use super::tokenise::tokenise;
use super::vocabulary::Word;
use super::{Expected, ReadError, links, piece, refusal, scanner, shapes};

#[derive(Clone, Copy, Debug)]
pub(super) struct Phrase {
    pub asides: Asides,
    pub fields: Fields,
    /// Whether a year of one or two digits means just that, as `82` does in `feria cal 82`.
    pub is_year_literal: bool,
}

impl Phrase {
    pub(super) fn read(text: &str, expected: Expected) -> Result<Self, ReadError> {
        let text = scanner::normalise(text);
        let date = without_text_mark(&text);
        let mut phrase = Self::of_tokens(tokenise(date)?, expected).or_else(|error| {
            let tokens = tokenise(date)?;
            Self::with_other_weekday(&tokens, expected)
                .ok_or_else(|| refusal::numbered_month(&tokens).unwrap_or(error))
        })?;
        // In `'25 Dec` the apostrophe could be shortening a year.
        phrase.asides.may_hide_year |= date.len() < text.len();
        Ok(phrase)
    }

    /// Whether there is more than a distance.
    pub(super) const fn has_date(&self) -> bool {
        let Fields { name, subject, .. } = &self.fields;
        name.year.is_some() || name.month.is_some() || subject.is_some()
    }

    /// Tries each word that could also be a weekday, like `mar`, as that.
    fn with_other_weekday(tokens: &[Token<'_>], expected: Expected) -> Option<Self> {
        let could_be_weekday =
            |token: &Token<'_>| token.kind != Kind::Word(Word::Weekday) && !token.weekdays.is_empty();
        (0..tokens.len()).filter(|&index| could_be_weekday(&tokens[index])).find_map(|index| {
            let mut tokens = tokens.to_vec();
            tokens[index].kind = Kind::Word(Word::Weekday);
            Self::of_tokens(tokens, expected).ok()
        })
    }

    fn of_tokens(mut tokens: Vec<Token<'_>>, expected: Expected) -> Result<Self, ReadError> {
        links::drop_links(&mut tokens)?;
        let asides = Asides::take(&mut tokens, expected)?;
        let is_year_literal = asides.era.is_some()
            || expected == Expected::Year && !asides.has_time && mark_expected_year(&mut tokens);
        if tokens.is_empty() && asides.distance.is_some() {
            return Ok(Self { asides, fields: Fields::default(), is_year_literal });
        }
        let shapes = if expected == Expected::Pattern { shapes::PATTERNS } else { shapes::DATES };
        match shapes.iter().find(|shape| piece::fit(shape.pieces, &tokens)) {
            Some(shape) => Ok(Self { asides, fields: Fields::new(shape, &tokens)?, is_year_literal }),
            None => Err(refusal::why_no_shape(&tokens, expected)),
        }
    }
}

/// Where a year is expected, the last number of `82`, `dec 25` or `9 12` is one. Returns whether it was.
fn mark_expected_year(tokens: &mut [Token<'_>]) -> bool {
    let is_day = |token: &Token<'_>| {
        token.number().is_some_and(|number| matches!(number.unit, Some(Unit::Day | Unit::Ordinal)))
    };
    if tokens.len() > 2 || tokens.iter().any(is_day) {
        return false;
    }
    let last_number = || tokens.iter().rposition(|token| token.number().is_some());
    let Some(index) = tokens.iter().position(Token::is_year).or_else(last_number) else { return false };
    tokens[index].set_unit(Unit::Year);
    true
}

/// Spreadsheets keep a date as text by writing `'1815-12-10` or `="1815-12-10"`.
fn without_text_mark(text: &str) -> &str {
    if let Some(rest) = text.strip_prefix('\'') {
        if rest.contains('\'') { text } else { rest }
    } else {
        text.strip_prefix('=').filter(|rest| rest.starts_with('"')).unwrap_or(text)
    }
}
