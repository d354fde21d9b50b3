//! Cutting a text into tokens. A character or word that no date can hold is refused here, by name.

mod day_number;
mod gap;
mod letters;
mod numbers;
mod punctuation;
mod separator;
mod time_of_day;
mod token;
mod zone;

use super::ReadError;
use super::words::{self, Mark, Scanner, Word};
use crate::engine::Weekday;
use crate::text::quote;
pub(crate) use numbers::distance;
use punctuation::Punctuation;
pub(crate) use separator::Separator;
pub(crate) use token::{Kind, Number, Time, Token, Tokens};
use zone::Bracket;
pub(crate) use zone::is_name as is_zone;

/// Adds the tokens of `text` to `tokens`, which start empty.
pub(crate) fn tokenise<'a>(text: &'a str, tokens: &mut Tokens<'a>) -> Result<(), ReadError> {
    let mut tokeniser = Tokeniser { text: Scanner::new(text), tokens, half_a_name: None };
    match (tokeniser.read_all(Punctuation::new(text)), tokeniser.half_a_name) {
        // In `Orthodox Lent`, the fault is the word that is not known.
        (result @ Err(ReadError::UnknownWord(_)), _) | (result, None) => result,
        (_, Some(word)) => Err(letters::half_a_name(word)),
    }
}

struct Tokeniser<'a, 't> {
    text: Scanner<'a>,
    tokens: &'t mut Tokens<'a>,
    /// The first word, such as `old`, that lacks the rest of its name.
    half_a_name: Option<&'a str>,
}

impl<'a> Tokeniser<'a, '_> {
    fn read_all(&mut self, mut punctuation: Punctuation<'a>) -> Result<(), ReadError> {
        while let Some(before) = punctuation.read(&mut self.text, self.tokens)? {
            self.read_token(before)?;
        }
        Ok(())
    }

    fn read_token(&mut self, before: Separator) -> Result<(), ReadError> {
        if self.tokens.is_full() {
            return Err(ReadError::TooManyNumbers);
        }
        let start = self.text;
        let mut weekdays: &[Weekday] = &[];
        let kind = match self.text.peek().unwrap_or_default() {
            '0'..='9' => self.unsigned(before),
            '-' | '+' => self.signed(before)?,
            '\'' => self.apostrophe()?,
            '@' => self.gedcom_calendar()?,
            mark @ ('?' | '~') => return Err(ReadError::Approximate(quote(&mark.to_string()))),
            mark @ ('*' | '#') => return Err(ReadError::stray_mark(mark)),
            letter if letter.is_alphabetic() => {
                let written = self.text.letters();
                match words::look_up(written).filter(|_| !self.is_eastern_time(written)) {
                    // A suffix comes before any longer spelling, so that `1st N.S.` is not the Latin `st. n.`
                    Some(meanings) if self.attach_suffix(meanings, written, before) => return Ok(()),
                    Some(meanings) => {
                        let meanings = words::read_on(written, meanings, &mut self.text);
                        weekdays = &meanings.weekdays;
                        let Some(word) = meanings.word else {
                            self.half_a_name.get_or_insert(written);
                            return Ok(());
                        };
                        self.word(word, self.text.since(start))?
                    }
                    None => self.unknown_word(start)?,
                }
            }
            other => return Err(ReadError::StrayCharacter(quote(&other.to_string()))),
        };
        self.tokens.push(Token { kind, text: self.text.since(start), before, weekdays });
        if matches!(kind, Kind::Time(_) | Kind::Zone) { self.bracket_after_time() } else { Ok(()) }
    }

    /// A zone's name is passed over. Anything else that is passed over leaves a token, so that it can be named.
    fn bracket_after_time(&mut self) -> Result<(), ReadError> {
        let start = self.text;
        if self.text.attempt(zone::bracket) != Some(Bracket::Remark) {
            return Ok(());
        }
        let text = self.text.since(start).trim_start();
        let remark = Token { kind: Kind::Remark, text, before: Separator::Space, weekdays: &[] };
        self.tokens.try_push(remark).map_err(|_| ReadError::TooManyNumbers)
    }

    fn gedcom_calendar(&mut self) -> Result<Kind, ReadError> {
        if self.text.eat("@#DJULIAN@") {
            Ok(Kind::Word(Word::Calendar(Mark::Julian)))
        } else if self.text.eat("@#DGREGORIAN@") {
            Ok(Kind::Word(Word::Calendar(Mark::Gregorian)))
        } else if self.text.eat("@#D") {
            Err(ReadError::OtherCalendar(quote(self.text.letters())))
        } else {
            Err(ReadError::stray_mark('@'))
        }
    }

    fn follows_number(&self) -> bool {
        self.tokens.last().is_some_and(|token| token.number().is_some())
    }

    /// Whether there have been enough numbers and months to make a date.
    fn has_whole_date(&self) -> bool {
        let is_field = |token: &&Token<'_>| token.number().is_some() || token.is_month_name();
        self.tokens.iter().filter(is_field).count() >= 3
            || self.tokens.iter().filter_map(Token::number).any(Number::is_eight_digits)
    }
}
