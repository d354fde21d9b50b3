//! Choosing the message for a text that has no shape. Nothing here decides what is accepted.

use super::piece::{self, Piece, Shape};
use crate::engine::Month;
use crate::parse::tokens::{Kind, Separator, Token};
use crate::parse::words::Word;
use crate::parse::{Expected, ReadError};
use crate::text::quote;

/// `tokens` are what is left when the asides have been taken off.
pub(crate) fn why_no_shape(shapes: &[Shape], tokens: &[Token<'_>], expected: Expected) -> ReadError {
    if expected == Expected::Pattern {
        return ReadError::BadPattern;
    }
    if tokens.is_empty() {
        return ReadError::Empty;
    }
    if tokens.iter().any(|token| token.before == Separator::TouchingBracket) {
        return ReadError::SplitNumber;
    }
    stray_word(tokens)
        .or_else(|| missing_digit(tokens))
        .or_else(|| too_much(tokens))
        .or_else(|| wrong_separators(shapes, tokens))
        .or_else(|| no_year(tokens))
        .unwrap_or(ReadError::Unarranged)
}

/// Among numbers, `mo` and `mon` are how the Quakers wrote "month".
pub(crate) fn numbered_month(tokens: &[Token<'_>]) -> Option<ReadError> {
    let is_month = |token: &Token<'_>| ["mo", "mon"].iter().any(|word| word.eq_ignore_ascii_case(token.text));
    let pair = tokens.windows(2).find(|pair| pair[0].number().is_some() && is_month(&pair[1]))?;
    (!tokens.iter().any(Token::is_month_name)).then(|| ReadError::NumberedMonth(quote(pair[1].text)))
}

fn stray_word(tokens: &[Token<'_>]) -> Option<ReadError> {
    tokens.iter().find_map(|token| match token.kind {
        Kind::Word(Word::Suffix(_) | Word::WeekLetter) => Some(ReadError::Misplaced(quote(token.text))),
        Kind::Word(Word::Last | Word::Weekday) => Some(ReadError::BadNthWeekday),
        _ => None,
    })
}

fn missing_digit(tokens: &[Token<'_>]) -> Option<ReadError> {
    if let Some(mark) = tokens[1..].iter().find_map(|token| token.before.as_blank()) {
        return Some(ReadError::stray_mark(mark));
    }
    let x = tokens.iter().find(|token| token.kind == Kind::Word(Word::RomanMonth(Month::October)))?;
    let is_among_digits =
        tokens.len() > 2 || tokens[1..].iter().any(|token| token.before == Separator::Touching);
    is_among_digits.then(|| ReadError::Blank(quote(x.text)))
}

fn too_much(tokens: &[Token<'_>]) -> Option<ReadError> {
    let count = |is_wanted: fn(&Token<'_>) -> bool| tokens.iter().filter(|token| is_wanted(token)).count();
    let whole_days = count(|token| [Piece::Feast, Piece::Today].iter().any(|slot| slot.takes(token)));
    if count(|token| Piece::DayCount.takes(token)) > 0 {
        Some(ReadError::BadDayNumber)
    } else if whole_days > 0 {
        Some(ReadError::Repeated("day"))
    } else if count(|token| token.is_month_name()) > 1 {
        Some(ReadError::Repeated("month"))
    } else if tokens.len() > 3 {
        Some(ReadError::TooManyNumbers)
    } else {
        (count(|token| token.is_year()) > 1).then_some(ReadError::Repeated("year"))
    }
}

/// Names a shape that the numbers and words would fit, if the marks between them were others.
fn wrong_separators(shapes: &[Shape], tokens: &[Token<'_>]) -> Option<ReadError> {
    let shape = shapes.iter().find(|shape| {
        piece::slot_count(shape.pieces) == tokens.len()
            && piece::slots(shape.pieces, tokens).all(|(slot, token)| slot.takes(token))
    })?;
    Some(ReadError::WrongSeparators { shape: shape.name, example: shape.example })
}

fn no_year(tokens: &[Token<'_>]) -> Option<ReadError> {
    (tokens.len() < 3 && !tokens.iter().any(Token::is_year)).then_some(ReadError::NoYear)
}
