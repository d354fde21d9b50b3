//! The marks between the numbers and words of a date. Each must have a meaning where it stands.

use super::scanner::Scanner;
use super::{ReadError, quote};

/// What stands between one number or word and the next: a separator, and any of the flags below.
/// It is one integer so that it stays in a register, which is much of a list's speed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Gap(u16);

/// Straight after the item before: an abbreviation's dot, an ordinal's, or a separator.
pub(super) const DOT: u16 = 1 << 8;
pub(super) const SPACE_BEFORE: u16 = 1 << 9;
pub(super) const SPACE_AFTER: u16 = 1 << 10;
pub(super) const SPACE: u16 = SPACE_BEFORE | SPACE_AFTER;
pub(super) const OPENS: u16 = 1 << 11;
pub(super) const CLOSES: u16 = 1 << 12;
const TAB: u16 = 1 << 13;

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
    const NONE: Self = Self(0);

    /// The separator other than a first dot, or 0.
    pub(super) const fn mark(self) -> u8 {
        self.0 as u8
    }

    /// Whether it has any of these flags.
    pub(super) const fn has(self, flags: u16) -> bool {
        self.0 & flags != 0
    }

    /// Whether nothing but a bracket keeps two items apart.
    pub(super) const fn is_touching(self) -> bool {
        self.mark() == 0 && !self.has(DOT | SPACE)
    }

    /// Whether this mark alone stands between two items.
    pub(super) const fn is_only(self, mark: u8) -> bool {
        self.0 == mark as u16
    }

    /// Whether a spreadsheet could have put it between two cells.
    pub(super) const fn may_divide_cells(self) -> bool {
        self.has(TAB) || self.mark() == b';' || self.mark() == b',' && !self.has(SPACE_AFTER)
    }

    /// Reads up to the next number, sign or word.
    #[inline(always)]
    pub(super) fn read(
        text: &mut Scanner<'_>,
        after: After,
        brackets: &mut Brackets,
    ) -> Result<Self, ReadError> {
        let mut gap = Self::NONE;
        loop {
            let space = if gap.mark() == 0 { SPACE_BEFORE } else { SPACE_AFTER };
            match text.peek(0) {
                b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' => return Ok(gap),
                b' ' | b'\n'..=b'\r' => gap.0 |= space,
                b'\t' => gap.0 |= space | TAB,
                b'.' if after != After::Start && gap == Self::NONE => gap.0 = DOT,
                b'-' | b'+' if text.peek(1).is_ascii_digit() && gap.allows_sign(*text, after)? => {
                    return Ok(gap);
                }
                mark @ (b'-' | b'/' | b'\\' | b'.' | b',' | b';' | b':' | b'_') => {
                    gap = gap.separated(mark, text.peek(1), after)?
                }
                mark @ (b'(' | b')' | b'[' | b']' | b'"' | b'\'') => gap = gap.bracketed(mark, brackets)?,
                _ => return Ok(gap),
            }
            text.skip(1);
        }
    }

    #[inline(always)]
    fn allows_sign(self, text: Scanner<'_>, after: After) -> Result<bool, ReadError> {
        Ok(match after {
            _ if self.mark() != 0 || self.has(SPACE | OPENS) => true,
            After::Start => true,
            After::Number => self.has(DOT),
            _ if !self.has(DOT) => false,
            // The dot may be the month's own, as in `15-Oct.-1582`, or a separator, as in `23.Aug.-1200`.
            After::Month(Some(before)) if before.mark() == b'-' => false,
            After::Month(Some(before)) if before.has(DOT) && !before.has(SPACE) => true,
            After::Month(_) if text.peek(2).is_ascii_digit() && text.peek(3).is_ascii_digit() => {
                return Err(ReadError::DashOrSign);
            }
            _ => false,
        })
    }

    #[inline(always)]
    fn separated(self, mark: u8, next: u8, after: After) -> Result<Self, ReadError> {
        let is_blank = match mark {
            b'_' => self != Self::NONE || !next.is_ascii_alphanumeric(),
            // Two dots end `2256. 9. 25..`, where the first is the day's and the second the sentence's.
            b'.' => next.is_ascii_digit() || self.has(DOT) && next == b' ' && !self.has(CLOSES),
            _ => false,
        };
        // A dash may follow a comma, as in `Friday, - 15 May`, and nothing else may follow a separator.
        let is_second = self.mark() != 0 && !(self.mark() == b',' && mark == b'-' && self.has(SPACE_AFTER));
        if is_blank || is_second || self.has(OPENS) || after == After::Start {
            return Err(misplaced(mark));
        }
        Ok(Self(self.0 & !0xff | u16::from(mark)))
    }

    #[cold]
    fn bracketed(self, mark: u8, brackets: &mut Brackets) -> Result<Self, ReadError> {
        let opener = match mark {
            b')' => b'(',
            b']' => b'[',
            other => other,
        };
        if brackets.innermost() == Some(opener) && !matches!(mark, b'(' | b'[') {
            if self.has(OPENS) {
                return Err(misplaced(opener));
            }
            self.check_ending()?;
            brackets.0 >>= 8;
            Ok(Self(CLOSES | self.0 & (DOT | TAB) | if self.has(SPACE) { SPACE_BEFORE } else { 0 }))
        } else if opener == mark && brackets.0 >> 24 == 0 {
            brackets.0 = brackets.0 << 8 | u32::from(mark);
            Ok(Self(self.0 | OPENS))
        } else {
            Err(ReadError::Unpaired(quote(&char::from(mark).to_string())))
        }
    }

    /// Only a sentence's own punctuation may end a date.
    #[inline(always)]
    pub(super) fn check_ending(self) -> Result<(), ReadError> {
        if matches!(self.mark(), 0 | b'.' | b',' | b';' | b':') {
            Ok(())
        } else {
            Err(misplaced(self.mark()))
        }
    }
}

#[cold]
pub(super) fn misplaced(mark: u8) -> ReadError {
    let text = quote(&char::from(mark).to_string());
    if b"_-.[(?*#".contains(&mark) { ReadError::Blank(text) } else { ReadError::Misplaced(text) }
}
