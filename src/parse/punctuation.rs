//! The marks between the numbers and words of a date. Each must have a meaning where it stands.

use super::scanner::Scanner;
use super::{ReadError, quote};

/// What stands between one number or word and the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Gap {
    /// Straight after the item before: an abbreviation's dot, an ordinal's, or a separator.
    pub has_dot: bool,
    /// The one other separator, or 0.
    pub mark: u8,
    pub is_spaced_before: bool,
    pub is_spaced_after: bool,
    pub opens: bool,
    pub closes: bool,
}

/// What a gap follows, which decides whether a dash before digits is a minus sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum After {
    Start,
    Number,
    /// With the gap before the month, unless it is the date's first part.
    Month(Option<Gap>),
    Other,
}

/// The brackets and quotes that are open, innermost in the lowest byte.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Brackets(u32);

impl Brackets {
    pub(super) fn innermost(self) -> Option<u8> {
        (self.0 != 0).then_some(self.0 as u8)
    }
}

impl Gap {
    pub(super) fn is_spaced(self) -> bool {
        self.is_spaced_before || self.is_spaced_after
    }

    /// Whether nothing but a bracket keeps two items apart.
    pub(super) fn is_touching(self) -> bool {
        self.mark == 0 && !self.has_dot && !self.is_spaced()
    }

    /// Whether this mark alone stands between two items.
    pub(super) fn is_only(self, mark: u8) -> bool {
        self == Self { mark, ..Self::default() }
    }

    /// Reads up to the next number, sign or word.
    #[inline]
    pub(super) fn read(
        text: &mut Scanner<'_>,
        after: After,
        brackets: &mut Brackets,
    ) -> Result<Self, ReadError> {
        let mut gap = Self::default();
        loop {
            match text.peek(0) {
                b' ' | b'\t'..=b'\r' if gap.mark == 0 => gap.is_spaced_before = true,
                b' ' | b'\t'..=b'\r' => gap.is_spaced_after = true,
                b'.' if after != After::Start && gap == Self::default() => gap.has_dot = true,
                b'-' | b'+' if text.peek(1).is_ascii_digit() && gap.allows_sign(*text, after)? => {
                    return Ok(gap);
                }
                mark @ (b'-' | b'/' | b'\\' | b'.' | b',' | b';' | b':' | b'_') => {
                    gap.separate(mark, *text, after)?
                }
                mark @ (b'(' | b')' | b'[' | b']' | b'"' | b'\'') => gap.bracket(mark, brackets)?,
                _ => return Ok(gap),
            }
            text.take(1);
        }
    }

    #[inline]
    fn allows_sign(self, text: Scanner<'_>, after: After) -> Result<bool, ReadError> {
        if after == After::Start || self.mark != 0 || self.is_spaced() || self.opens {
            return Ok(true);
        }
        Ok(match after {
            After::Number => self.has_dot,
            // The dot may be the month's own, as in `15-Oct.-1582`, or a separator, as in `23.Aug.-1200`.
            After::Month(Some(before)) if self.has_dot && before.mark == b'-' => false,
            After::Month(Some(before)) if self.has_dot && before.has_dot && !before.is_spaced() => true,
            After::Month(_)
                if self.has_dot && text.peek(2).is_ascii_digit() && text.peek(3).is_ascii_digit() =>
            {
                return Err(ReadError::DashOrSign);
            }
            _ => false,
        })
    }

    #[inline]
    fn separate(&mut self, mark: u8, text: Scanner<'_>, after: After) -> Result<(), ReadError> {
        let is_blank = match mark {
            b'_' => *self != Self::default() || !text.peek(1).is_ascii_alphanumeric(),
            // Two dots end `2256. 9. 25..`, where the first is the day's and the second the sentence's.
            b'.' => text.peek(1).is_ascii_digit() || self.has_dot && text.peek(1) == b' ' && !self.closes,
            _ => false,
        };
        // A dash may follow a comma, as in `Friday, - 15 May`, and nothing else may follow a separator.
        let is_second = self.mark != 0 && !(self.mark == b',' && mark == b'-' && self.is_spaced_after);
        if is_blank || is_second || self.opens || after == After::Start {
            return Err(misplaced(mark));
        }
        self.mark = mark;
        Ok(())
    }

    fn bracket(&mut self, mark: u8, brackets: &mut Brackets) -> Result<(), ReadError> {
        let opener = match mark {
            b')' => b'(',
            b']' => b'[',
            other => other,
        };
        if brackets.innermost() == Some(opener) && !matches!(mark, b'(' | b'[') {
            if self.opens {
                return Err(misplaced(opener));
            }
            self.check_ending()?;
            *self = Self {
                closes: true,
                has_dot: self.has_dot,
                is_spaced_before: self.is_spaced(),
                ..Self::default()
            };
            brackets.0 >>= 8;
        } else if opener == mark && brackets.0 >> 24 == 0 {
            self.opens = true;
            brackets.0 = brackets.0 << 8 | u32::from(mark);
        } else {
            return Err(ReadError::Unpaired(quote(&char::from(mark).to_string())));
        }
        Ok(())
    }

    /// Only a sentence's own punctuation may end a date.
    #[inline]
    pub(super) fn check_ending(self) -> Result<(), ReadError> {
        if matches!(self.mark, 0 | b'.' | b',' | b';' | b':') { Ok(()) } else { Err(misplaced(self.mark)) }
    }
}

#[cold]
pub(super) fn misplaced(mark: u8) -> ReadError {
    let text = quote(&char::from(mark).to_string());
    if b"_-.[(?*#".contains(&mark) { ReadError::Blank(text) } else { ReadError::Misplaced(text) }
}
