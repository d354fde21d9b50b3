//! What stands between one token and the next.

use super::ReadError;
use super::scanner::Scanner;
use super::token::{Kind, Token};
use crate::text::quote;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Separator {
    Touching,
    Space,
    /// A comma, a semicolon, or a colon and a space.
    Comma,
    Dot,
    /// `15. Oktober`.
    SpacedDot,
    Slash,
    Dash,
    /// `15 - 10`.
    SpacedDash,
    /// `2- May`, where the dash may be a missing digit.
    HangingDash,
    Underscore,
    Colon,
    /// A bracket or a quotation mark, with any space, dot or comma beside it.
    Opening,
    Closing,
}

impl Separator {
    /// Whether the two can divide one date. The spaces are only padding in `2001-12- 3` and `15.10. 1582`.
    pub(super) fn is_like(self, other: Self) -> bool {
        let is_padded = |one: Self, padded: Self| {
            matches!(
                (one, padded),
                (Self::Dash | Self::SpacedDash, Self::HangingDash) | (Self::Dot, Self::SpacedDot)
            )
        };
        self == other || is_padded(self, other) || is_padded(other, self)
    }

    /// Whether it is the ordinary punctuation of a sentence.
    pub(super) const fn is_prose(self) -> bool {
        matches!(
            self,
            Self::Touching
                | Self::Space
                | Self::Comma
                | Self::Dot
                | Self::SpacedDot
                | Self::SpacedDash
                | Self::Opening
                | Self::Closing
        )
    }

    /// What is left of `self` and `after` when the token between them is taken out.
    pub(super) const fn joined(self, after: Self) -> Self {
        match (self, after) {
            (Self::Opening, Self::Closing) | (Self::Touching, Self::Touching) => Self::Space,
            (Self::Touching | Self::Space, Self::Dot | Self::SpacedDot | Self::Touching) => Self::Space,
            (Self::Touching | Self::Space, _) => after,
            (_, Self::Touching | Self::Space | Self::Comma | Self::Dot | Self::SpacedDot | Self::Closing) => {
                self
            }
            _ => after,
        }
    }

    /// The mark, if it is one that people also write for a digit that they cannot read.
    pub(super) const fn as_blank(self) -> Option<char> {
        match self {
            Self::HangingDash => Some('-'),
            Self::Underscore => Some('_'),
            _ => None,
        }
    }
}

/// The punctuation between two tokens, as it was written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Gap {
    follows_digit: bool,
    /// Straight after the token before: an abbreviation's dot, an ordinal's, or a separator.
    has_dot: bool,
    /// The one separator besides that dot.
    mark: Option<char>,
    space_before_mark: bool,
    space_after_mark: bool,
    opens: bool,
    closes: bool,
}

/// Reads the gaps of one text, and pairs up its brackets and quotation marks.
#[derive(Debug)]
pub(super) struct Punctuation<'a> {
    whole: Scanner<'a>,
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
        let follows_digit = text.since(self.whole).ends_with(|c: char| c.is_ascii_digit());
        let mut gap = Gap { follows_digit, ..Gap::default() };
        while let Some(character) = text.peek() {
            match character {
                ' ' | '\t'..='\r' if gap.mark.is_none() => gap.space_before_mark = true,
                ' ' | '\t'..='\r' => gap.space_after_mark = true,
                '.' if gap.is_empty() && !tokens.is_empty() => gap.has_dot = true,
                '-' if text.next().is_at_digit() && gap.allows_sign(*text, tokens)? => {
                    return Ok(Some(gap.separator()));
                }
                '-' | '—' | '/' | '\\' | '.' | ',' | ';' | ':' | '_' if tokens.is_empty() => {
                    return Err(misplaced(character));
                }
                '-' | '—' | '/' | '\\' | '.' | ',' | ';' | ':' | '_' => {
                    gap.add_mark(character, text.next())?
                }
                '\'' if !self.open.contains(&'\'') && !text.next().rest().contains('\'') => {
                    // An apostrophe with no partner starts a token, as in `'76`.
                    return Ok(Some(gap.separator()));
                }
                '(' | ')' | '[' | ']' | '"' | '\'' => self.add_bracket(character, &mut gap)?,
                _ if gap.splits_number(*text, tokens) => return Err(ReadError::SplitNumber),
                _ => return Ok(Some(gap.separator())),
            }
            *text = text.next();
        }
        gap.check_ending()?;
        self.open.pop().map_or(Ok(None), |bracket| Err(unpaired(bracket)))
    }

    fn add_bracket(&mut self, bracket: char, gap: &mut Gap) -> Result<(), ReadError> {
        let is_closing = matches!(
            (self.open.last(), bracket),
            (Some('('), ')') | (Some('['), ']') | (Some('"'), '"') | (Some('\''), '\'')
        );
        if is_closing {
            let opener = self.open.pop().unwrap_or(bracket);
            if gap.opens {
                return Err(misplaced(opener));
            }
            gap.check_ending()?;
            let has_space = gap.space_before_mark || gap.space_after_mark;
            *gap = Gap { closes: true, has_dot: gap.has_dot, space_before_mark: has_space, ..Gap::default() };
        } else if matches!(bracket, ')' | ']') {
            return Err(unpaired(bracket));
        } else {
            self.open.push(bracket);
            gap.opens = true;
        }
        Ok(())
    }
}

impl Gap {
    fn is_empty(self) -> bool {
        self == Self { follows_digit: self.follows_digit, ..Self::default() }
    }

    fn separator(self) -> Separator {
        let is_spaced =
            self.space_before_mark || self.space_after_mark && (self.has_dot || !self.follows_digit);
        match self.mark {
            Some('/' | '\\') => Separator::Slash,
            Some('-' | '—') if is_spaced => Separator::SpacedDash,
            Some('-' | '—') if self.space_after_mark => Separator::HangingDash,
            Some('-' | '—') => Separator::Dash,
            Some('_') => Separator::Underscore,
            Some(':') if !self.space_after_mark => Separator::Colon,
            _ => self.pause(),
        }
    }

    /// The separator when there is no mark, or only a comma or the like.
    fn pause(self) -> Separator {
        if self.closes {
            Separator::Closing
        } else if self.opens {
            Separator::Opening
        } else if self.mark.is_some_and(|mark| mark != '.') {
            Separator::Comma
        } else if self.mark.is_some() || self.has_dot && self.space_before_mark {
            Separator::SpacedDot
        } else if self.has_dot {
            Separator::Dot
        } else if self.space_before_mark {
            Separator::Space
        } else {
            Separator::Touching
        }
    }

    /// `after` is the text that follows the mark.
    fn add_mark(&mut self, mark: char, after: Scanner<'_>) -> Result<(), ReadError> {
        let may_hide_digit = match mark {
            '_' => !self.is_empty() || !after.peek().is_some_and(char::is_alphanumeric),
            // `.860`, or a second dot, as in `186..`.
            '.' => after.is_at_digit() || self.has_dot && self.follows_digit,
            _ => false,
        };
        // Only a dash may follow another mark, as in `Friday, - 15 May`.
        let follows_comma = self.mark == Some(',') && self.space_after_mark && matches!(mark, '-' | '—');
        if may_hide_digit || self.opens || self.mark.is_some() && !follows_comma {
            return Err(misplaced(mark));
        }
        self.space_before_mark |= follows_comma;
        self.mark = Some(mark);
        Ok(())
    }

    /// Whether a dash that comes next, before a digit, is a minus sign and not a separator.
    fn allows_sign(self, text: Scanner<'_>, tokens: &[Token<'_>]) -> Result<bool, ReadError> {
        let Some(last) = tokens.last() else { return Ok(true) };
        if self.mark.is_some() || self.space_before_mark || self.opens {
            return Ok(true);
        }
        if !self.has_dot || !last.is_month_name() {
            return Ok(self.has_dot && last.number().is_some());
        }
        // The dot may be the month's own, as in `15-Oct.-1582`, or a separator, as in `23.Aug.-1200`.
        let is_before_year = text.next().digits().is_some_and(|digits| digits.count >= 3);
        match last.before {
            Separator::Dash | Separator::SpacedDash => Ok(false),
            Separator::Dot => Ok(true),
            _ if is_before_year => Err(ReadError::DashOrSign),
            _ => Ok(false),
        }
    }

    /// Whether only a bracket keeps two runs of digits apart, as in `[1]860`.
    fn splits_number(self, text: Scanner<'_>, tokens: &[Token<'_>]) -> bool {
        (self.opens || self.closes)
            && Self { opens: false, closes: false, ..self }.is_empty()
            && text.is_at_digit()
            && tokens.last().is_some_and(|last| matches!(last.kind, Kind::Number(_)))
    }

    /// Only a sentence's own punctuation may end a date.
    fn check_ending(self) -> Result<(), ReadError> {
        match self.mark {
            None | Some('.' | ',' | ';' | ':') => Ok(()),
            Some(mark) => Err(misplaced(mark)),
        }
    }
}

pub(super) fn unpaired(bracket: char) -> ReadError {
    ReadError::Unpaired(quote(&bracket.to_string()))
}

pub(super) fn misplaced(mark: char) -> ReadError {
    let text = quote(&mark.to_string());
    if "_-—.[(?*#".contains(mark) { ReadError::Blank(text) } else { ReadError::Misplaced(text) }
}
