//! The punctuation between two tokens, gathered a character at a time, and the separator that it comes to.

use super::separator::Separator;
use crate::parse::ReadError;
use crate::parse::words::Scanner;

/// In the order of writing: `Oct. - 15` has a dot, a space, a mark and a space.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Gap {
    follows_digit: bool,
    /// Straight after the token before: an abbreviation's dot, an ordinal's, or a separator.
    pub has_dot: bool,
    /// Any space at all, while there is no mark.
    space_before_mark: bool,
    /// The one mark besides that dot.
    mark: Option<char>,
    space_after_mark: bool,
    /// Whether a bracket or a quotation mark opens in it, or closes.
    pub opens: bool,
    closes: bool,
}

impl Gap {
    pub(super) fn new(follows_digit: bool) -> Self {
        Self { follows_digit, ..Self::default() }
    }

    pub(super) fn is_empty(self) -> bool {
        self == Self::new(self.follows_digit)
    }

    /// Whether it holds a bracket and nothing else, as in `[1]860`.
    pub(super) fn is_only_a_bracket(self) -> bool {
        !self.is_empty() && Self { opens: false, closes: false, ..self }.is_empty()
    }

    /// Whether it divides two tokens already, with more than a dot or a closing bracket.
    pub(super) const fn has_divided(self) -> bool {
        self.mark.is_some() || self.space_before_mark || self.opens
    }

    pub(super) const fn add_space(&mut self) {
        if self.mark.is_none() { self.space_before_mark = true } else { self.space_after_mark = true }
    }

    /// `after` is the text that follows the mark.
    pub(super) fn add_mark(&mut self, mark: char, after: Scanner<'_>) -> Result<(), ReadError> {
        // The only second mark allowed is a dash after a comma and a space: `May 8, —1945`.
        let is_dash_after_comma =
            matches!(mark, '-' | '—') && self.mark == Some(',') && self.space_after_mark;
        let is_second_mark = self.mark.is_some() && !is_dash_after_comma;
        if is_second_mark || self.opens || self.may_hide_digit(mark, after) {
            return Err(ReadError::stray_mark(mark));
        }
        self.space_before_mark |= is_dash_after_comma;
        self.mark = Some(mark);
        Ok(())
    }

    /// Transcribers write these for a digit that they cannot read.
    fn may_hide_digit(self, mark: char, after: Scanner<'_>) -> bool {
        match mark {
            // `May _860` and `186_`, but not `1860_05_08`.
            '_' => !self.is_empty() || !after.peek().is_some_and(char::is_alphanumeric),
            // `May .860` and `186..`.
            '.' => after.is_at_digit() || self.has_dot && self.follows_digit,
            _ => false,
        }
    }

    /// A closing bracket ends what it holds, so any mark before it is spent: `(Friday,) 15 May`.
    pub(super) fn close(&mut self) -> Result<(), ReadError> {
        self.check_ending()?;
        let has_space = self.space_before_mark || self.space_after_mark;
        *self = Self { closes: true, has_dot: self.has_dot, space_before_mark: has_space, ..Self::default() };
        Ok(())
    }

    /// Only a sentence's own punctuation may end a date.
    pub(super) fn check_ending(self) -> Result<(), ReadError> {
        match self.mark {
            None | Some('.' | ',' | ';' | ':') => Ok(()),
            Some(mark) => Err(ReadError::stray_mark(mark)),
        }
    }

    /// The first rule that fits decides.
    pub(super) fn separator(self) -> Separator {
        match self.mark {
            Some('/') => Separator::Slash,
            Some('-' | '—') => self.dash(),
            Some('_') => Separator::Underscore,
            Some(':') if !self.space_after_mark => Separator::Colon,
            _ if self.closes => Separator::Closing,
            _ if self.opens => Separator::Opening,
            Some('.') => Separator::SpacedDot,
            Some(_) => Separator::Comma,
            None => match (self.has_dot, self.space_before_mark) {
                (true, true) => Separator::SpacedDot,
                (true, false) => Separator::Dot,
                (false, true) => Separator::Space,
                (false, false) => Separator::Touching,
            },
        }
    }

    fn dash(self) -> Separator {
        let touches_digit = self.follows_digit && !self.has_dot;
        match (self.space_before_mark, self.space_after_mark) {
            (false, false) => Separator::Dash,
            // `2- May`.
            (false, true) if touches_digit => Separator::HangingDash,
            _ => Separator::SpacedDash,
        }
    }
}
