//! Reading from one token to the next: where the gap ends, and whether its brackets pair up.

use super::gap::Gap;
use super::separator::Separator;
use super::token::Token;
use crate::parse::ReadError;
use crate::parse::words::Scanner;

#[derive(Debug)]
pub(super) struct Punctuation<'a> {
    whole: Scanner<'a>,
    /// The brackets and quotation marks that are still to be closed.
    open: Vec<char>,
}

impl<'a> Punctuation<'a> {
    pub(super) const fn new(text: &'a str) -> Self {
        Self { whole: Scanner::new(text), open: Vec::new() }
    }

    /// Reads up to the next token, or with `None` to the end of the text. `tokens` are those so far.
    pub(super) fn read(
        &mut self,
        text: &mut Scanner<'a>,
        tokens: &[Token<'_>],
    ) -> Result<Option<Separator>, ReadError> {
        let mut gap = Gap::new(text.since(self.whole).ends_with(|c: char| c.is_ascii_digit()));
        let follows_number = tokens.last().and_then(Token::number).is_some();
        while let Some(character) = text.peek() {
            let after = text.next();
            match character {
                ' ' | '\t'..='\r' => gap.add_space(),
                '.' if gap.is_empty() && !tokens.is_empty() => gap.has_dot = true,
                '.' if gap.has_dot && after.rest().trim().is_empty() && is_dotted_date(tokens) => {}
                '.' if gap.is_only_a_bracket() && !gap.opens && follows_number && after.is_at_digit() => {
                    *text = after;
                    return Ok(Some(Separator::DotAfterBracket));
                }
                // These two begin a token: a signed year, and a shortened one such as `'76`.
                '-' if is_minus_sign(gap, after, tokens.last())? => return Ok(Some(gap.separator())),
                '\'' if !self.open.contains(&'\'') && !after.rest().contains('\'') => {
                    return Ok(Some(gap.separator()));
                }
                '-' | '—' | '/' | '.' | ',' | ';' | ':' | '_' => {
                    if tokens.is_empty() {
                        return Err(ReadError::stray_mark(character));
                    }
                    gap.add_mark(character, after)?;
                }
                '(' | ')' | '[' | ']' | '"' | '\'' => self.add_bracket(character, &mut gap)?,
                '0'..='9' if gap.is_only_a_bracket() && follows_number => {
                    let is_day = gap.opens && is_bracketed_day(*text);
                    return if is_day {
                        Ok(Some(Separator::TouchingBracket))
                    } else {
                        Err(ReadError::SplitNumber)
                    };
                }
                _ => return Ok(Some(gap.separator())),
            }
            *text = after;
        }
        gap.check_ending()?;
        self.open.pop().map_or(Ok(None), |bracket| Err(ReadError::unpaired(bracket)))
    }

    fn add_bracket(&mut self, bracket: char, gap: &mut Gap) -> Result<(), ReadError> {
        let is_partner = |opener: &mut char| {
            matches!((*opener, bracket), ('(', ')') | ('[', ']') | ('"', '"') | ('\'', '\''))
        };
        match self.open.pop_if(is_partner) {
            // Empty brackets stand for something missing: `186[ ]`.
            Some(opener) if gap.opens => Err(ReadError::stray_mark(opener)),
            Some(_) => gap.close(),
            None if matches!(bracket, ')' | ']') => Err(ReadError::unpaired(bracket)),
            None => {
                self.open.push(bracket);
                gap.opens = true;
                Ok(())
            }
        }
    }
}

/// Whether one digit or two come next, and then a bracket closes or a numbered month follows.
fn is_bracketed_day(mut text: Scanner<'_>) -> bool {
    text.digits().is_some_and(|digits| digits.count <= 2)
        && (matches!(text.peek(), Some(')' | ']')) || text.eat(".") && text.is_at_digit())
}

/// Whether the tokens end in a date such as `2001. 3. 17.`, which has a last dot of its own before any full stop.
fn is_dotted_date(tokens: &[Token<'_>]) -> bool {
    let [.., first, second, last] = tokens else { return false };
    let is_dotted = |token: &Token<'_>| matches!(token.before, Separator::Dot | Separator::SpacedDot);
    // In `17. 3. 186..` the dots could stand for a digit of the year.
    let has_whole_year = first.is_year() || last.number().is_some_and(|year| year.digits >= 4);
    is_dotted(second) && is_dotted(last) && has_whole_year
}

/// Whether a dash that follows `gap` is a minus sign. It is one only where it is not needed as a separator.
fn is_minus_sign(gap: Gap, after: Scanner<'_>, last: Option<&Token<'_>>) -> Result<bool, ReadError> {
    match last {
        _ if !after.is_at_digit() => Ok(false),
        // `-0043-03-15`.
        None => Ok(true),
        // `15 March -43` and `23/8/-1200`.
        Some(_) if gap.has_divided() => Ok(true),
        Some(month) if gap.has_dot && month.is_month_name() => is_sign_after_months_dot(month, after),
        // `23.8.-1200`, but not `23/8-1920`.
        Some(last) => Ok(gap.has_dot && last.number().is_some()),
    }
}

/// The dot may be the month's own, or a separator. What stands before the month tells which.
fn is_sign_after_months_dot(month: &Token<'_>, mut after: Scanner<'_>) -> Result<bool, ReadError> {
    let is_before_year = after.digits().is_some_and(|digits| digits.count >= 3);
    match month.before {
        // `15-Oct.-1582`.
        Separator::Dash | Separator::SpacedDash => Ok(false),
        // `23.Aug.-1200`.
        Separator::Dot => Ok(true),
        // `23 Aug.-1200` could be either.
        _ if is_before_year => Err(ReadError::DashOrSign),
        // `Oct.-15-1582`.
        _ => Ok(false),
    }
}
