//! Text cut into numbers and words.

use super::time_of_day::{self, take_while};
use super::{ReadError, quote};

const PUNCTUATION: &str = "-/.,;:()[]_\\'\"‘’“”·";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Number {
    /// Stops growing at the largest `i64`, which is far outside every range.
    pub value: i64,
    pub digits: usize,
    pub is_signed: bool,
    /// Written like `15th`, so it is the day.
    pub is_ordinal: bool,
    /// Joined to the number before by a slash or a dash alone, as in `1731/32`.
    pub is_joined: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Number(Number),
    /// In lower case. Initials are run together, so `B.C.` is `bc`.
    Word(String),
}

pub(super) fn read(text: &str) -> Result<Vec<Token>, ReadError> {
    let text = time_of_day::without_time(normalise(text));
    let mut tokens = Vec::new();
    let mut rest = text.as_str();
    while let Some(first) = rest.chars().next() {
        let before = &text[..text.len() - rest.len()];
        if first.is_ascii_digit() || starts_with_sign(before, rest) {
            tokens.push(Token::Number(take_number(before, &mut rest)));
        } else if first.is_alphabetic() {
            let word = take_while(&mut rest, char::is_alphabetic);
            match tokens.last_mut() {
                Some(Token::Word(initials)) if continues_initials(initials, word) => initials.push_str(word),
                _ => tokens.push(Token::Word(word.into())),
            }
        } else if first == ' ' || PUNCTUATION.contains(first) {
            rest = &rest[first.len_utf8()..];
        } else {
            return Err(ReadError::StrayCharacter(quote(&first.to_string())));
        }
    }
    Ok(tokens)
}

/// Undoes what word processors and input methods do to spaces, dashes and digits.
fn normalise(text: &str) -> String {
    let plain = |character: char| match character {
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => None,
        '\u{2010}'..='\u{2015}' | '−' => Some('-'),
        '！'..='～' => char::from_u32(u32::from(character) - u32::from('！') + u32::from('!')),
        _ if character.is_whitespace() => Some(' '),
        _ => Some(character),
    };
    text.chars().filter_map(plain).flat_map(char::to_lowercase).collect()
}

fn continues_initials(initials: &str, word: &str) -> bool {
    let continues = |whole: &&str| whole.strip_prefix(initials).is_some_and(|rest| rest.starts_with(word));
    word.len() == 1 && ["ad", "bce", "ce", "os", "ns", "jdn"].iter().any(continues)
}

/// A dash straight after a number, a word or an abbreviation's dot only separates.
fn starts_with_sign(before: &str, rest: &str) -> bool {
    rest.strip_prefix(['+', '-']).is_some_and(|digits| digits.starts_with(|c: char| c.is_ascii_digit()))
        && !before.ends_with(|c: char| c.is_alphanumeric() || c == '.')
}

fn take_number(before: &str, rest: &mut &str) -> Number {
    let sign = take_while(rest, |c| c == '+' || c == '-');
    let mut digits = take_while(rest, |c| c.is_ascii_digit()).to_owned();
    if digits.len() <= 3 && !digits.starts_with('0') {
        while let Some(group) = thousands_group(rest) {
            digits.push_str(group);
            *rest = &rest[4..];
        }
    }
    let size: i64 = digits.parse().unwrap_or(i64::MAX);
    let mut after_suffix = *rest;
    let is_ordinal = matches!(take_while(&mut after_suffix, char::is_alphabetic), "st" | "nd" | "rd" | "th");
    if is_ordinal {
        *rest = after_suffix;
    }
    Number {
        value: if sign == "-" { -size } else { size },
        digits: digits.len(),
        is_signed: !sign.is_empty(),
        is_ordinal,
        is_joined: before
            .strip_suffix(['/', '-'])
            .is_some_and(|text| text.ends_with(|c: char| c.is_ascii_digit())),
    }
}

fn thousands_group(text: &str) -> Option<&str> {
    let group = take_while(&mut text.strip_prefix(',')?, |c| c.is_ascii_digit());
    (group.len() == 3).then_some(group)
}
