//! What shapes are made of, and matching tokens against them.

use super::separator::Separator;
use super::token::{Kind, Number, Token, Unit};
use super::vocabulary::Word;
use crate::engine::Month;

/// A separator, or a slot that takes one token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Piece {
    /// One of these separators.
    By(&'static [Separator]),
    /// The separator that came last.
    SameAgain,

    /// A number that can only be a year.
    Year,
    /// A year, which here may also look like a day.
    AnyYear,
    /// Four digits or more.
    LongYear,
    FourDigitYear,
    /// The `32` of `1731/32`.
    DualYear,
    /// At the end, a slash or dash and a `DualYear`, or nothing.
    MaybeDualYear,

    MonthName,
    MonthNumber,
    /// `10月`.
    MonthWithSign,
    Roman,
    RomanButX,

    /// `15` or `15th`.
    Day,
    /// `15`, but not `15th`.
    DayNumber,
    Ordinal,
    DayPast12,
    /// One of two numbers that `--order` tells apart.
    DayOrMonth,

    /// The first name of a day that is given in both calendars.
    FirstDay,
    FirstMonth,
    FirstYear,

    /// `YYYYMMDD`.
    EightDigits,
    DayOfYear,
    IsoWeek,
    /// First to fifth, or last.
    Nth,
    Weekday,
    Feast,
    /// Today, tomorrow or yesterday.
    Today,
    /// A Julian day number, or the like.
    DayCount,
}

impl Piece {
    pub(super) const fn is_slot(self) -> bool {
        !matches!(self, Self::By(_) | Self::SameAgain)
    }

    pub(super) fn takes(self, token: &Token<'_>) -> bool {
        match token.kind {
            Kind::Number(number) => self.takes_number(number),
            Kind::Word(word) => self.takes_word(word),
            Kind::IsoWeek { .. } => self == Self::IsoWeek,
            Kind::DayCount(_) => self == Self::DayCount,
            Kind::Time(_) | Kind::Zone | Kind::Distance(_) => false,
        }
    }

    fn takes_number(self, number: Number) -> bool {
        let Number { value, digits, unit, .. } = number;
        let is_bare = unit.is_none() && !number.is_signed;
        let is_small = digits <= 2 && !number.is_signed;
        match self {
            Self::Year | Self::FirstYear => number.is_year() || is_bare && value > 31,
            Self::AnyYear => number.is_year() || is_bare,
            Self::LongYear => number.is_year() && digits >= 4,
            Self::FourDigitYear => !number.is_signed && digits == 4 && number.is_year(),
            Self::DualYear | Self::MaybeDualYear => is_bare || unit == Some(Unit::Year),
            Self::MonthNumber | Self::DayOrMonth => is_small && is_bare,
            Self::MonthWithSign => is_small && unit == Some(Unit::Month),
            Self::Day | Self::FirstDay => is_small && matches!(unit, None | Some(Unit::Day | Unit::Ordinal)),
            Self::DayNumber => is_small && matches!(unit, None | Some(Unit::Day)),
            Self::Ordinal => is_small && unit == Some(Unit::Ordinal),
            Self::DayPast12 => Self::Day.takes_number(number) && value > 12,
            Self::Nth => number.nth().is_some(),
            Self::EightDigits => number.as_date().is_some(),
            Self::DayOfYear => is_bare && digits == 3,
            _ => false,
        }
    }

    fn takes_word(self, word: Word) -> bool {
        match word {
            Word::Month(_) => matches!(self, Self::MonthName | Self::FirstMonth),
            Word::RomanMonth(Month::October) => self == Self::Roman,
            Word::RomanMonth(_) => matches!(self, Self::Roman | Self::RomanButX),
            Word::Nth(_) => self == Self::Nth,
            Word::Weekday => self == Self::Weekday,
            Word::Feast(..) | Word::Easter(_) => self == Self::Feast,
            Word::DaysFromToday(_) => self == Self::Today,
            _ => false,
        }
    }
}

/// Whether the pieces account for every token and separator.
pub(super) fn fit(pieces: &[Piece], tokens: &[Token<'_>]) -> bool {
    let mut rest = tokens;
    let mut last_separator = Separator::Touching;
    for &piece in pieces {
        let Some((token, later)) = rest.split_first() else { return piece == Piece::MaybeDualYear };
        let fits = match piece {
            Piece::By(allowed) => allowed.contains(&token.before),
            Piece::SameAgain => token.before.is_like(last_separator),
            Piece::MaybeDualYear => {
                matches!(token.before, Separator::Slash | Separator::Dash) && piece.takes(token)
            }
            slot => slot.takes(token),
        };
        if !fits {
            return false;
        }
        if piece.is_slot() {
            rest = later;
        } else {
            last_separator = token.before;
        }
    }
    rest.is_empty()
}

/// Each slot with the token in its place.
pub(super) fn slots<'t, 'a>(
    pieces: &[Piece],
    tokens: &'t [Token<'a>],
) -> impl Iterator<Item = (Piece, &'t Token<'a>)> {
    pieces.iter().copied().filter(|piece| piece.is_slot()).zip(tokens)
}
