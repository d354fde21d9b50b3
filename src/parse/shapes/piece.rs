//! What shapes are made of, and matching tokens against them.

use crate::parse::tokens::{Kind, Number, Separator, Token};
use crate::parse::words::{Unit, Word};

pub(crate) struct Shape {
    pub name: &'static str,
    pub example: &'static str,
    pub pieces: &'static [Piece],
}

/// A separator, or a slot that takes one token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Piece {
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

    /// `15` or `15th`.
    Day,
    /// `15`, but not `15th`.
    DayNumber,
    Ordinal,
    /// One of two numbers that `--order` tells apart.
    DayOrMonth,

    /// The first name of a day that is given in both calendars.
    FirstDay,
    FirstMonth,
    FirstMonthNumber,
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
    pub(super) fn takes(self, token: &Token<'_>) -> bool {
        match token.kind {
            Kind::Number(number) => self.takes_number(number),
            Kind::Word(word) => self.takes_word(word),
            Kind::IsoWeek { .. } => self == Self::IsoWeek,
            Kind::DayCount(_) => self == Self::DayCount,
            Kind::Time(_) | Kind::Zone | Kind::Remark | Kind::Distance(_) | Kind::FeastBeside(_) => false,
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
            Self::MonthNumber | Self::FirstMonthNumber | Self::DayOrMonth => is_small && is_bare,
            Self::MonthWithSign => is_small && unit == Some(Unit::Month),
            Self::Day | Self::FirstDay => is_small && matches!(unit, None | Some(Unit::Day | Unit::Ordinal)),
            Self::DayNumber => is_small && matches!(unit, None | Some(Unit::Day)),
            Self::Ordinal => is_small && unit == Some(Unit::Ordinal),
            Self::Nth => number.nth().is_some(),
            Self::EightDigits => number.as_date().is_some(),
            Self::DayOfYear => is_bare && digits == 3,
            _ => false,
        }
    }

    fn takes_word(self, word: Word) -> bool {
        match word {
            Word::Month(_) => matches!(self, Self::MonthName | Self::FirstMonth),
            Word::RomanMonth(_) => self == Self::Roman,
            Word::Last => self == Self::Nth,
            Word::Weekday => self == Self::Weekday,
            Word::DaysFromToday(_) => self == Self::Today,
            _ => self == Self::Feast && word.is_feast(),
        }
    }
}

impl Shape {
    /// Whether the pieces account for every token and separator. Slots and separators take turns in a shape,
    /// starting with a slot, and only `MaybeDualYear` is both.
    pub(crate) fn fits(&self, tokens: &[Token<'_>]) -> bool {
        let pieces = self.pieces;
        let has_right_length = match (pieces, tokens) {
            ([.., Piece::MaybeDualYear], [earlier @ .., last]) if earlier.len() == slot_count(pieces) => {
                matches!(last.before, Separator::Slash | Separator::Dash)
            }
            _ => tokens.len() == slot_count(pieces),
        };
        has_right_length
            && slots(pieces, tokens).all(|(slot, token)| slot.takes(token))
            && separators_fit(pieces, tokens)
    }
}

/// Not counting a dual year that may be left out.
pub(super) const fn slot_count(pieces: &[Piece]) -> usize {
    pieces.len().div_ceil(2)
}

/// Each slot with the token that fills it.
pub(super) fn slots<'t, 'a>(
    pieces: &[Piece],
    tokens: &'t [Token<'a>],
) -> impl Iterator<Item = (Piece, &'t Token<'a>)> {
    let slot = |index: usize| pieces.get(2 * index).copied().unwrap_or(Piece::MaybeDualYear);
    tokens.iter().enumerate().map(move |(index, token)| (slot(index), token))
}

fn separators_fit(pieces: &[Piece], tokens: &[Token<'_>]) -> bool {
    (1..slot_count(pieces)).all(|index| match pieces[2 * index - 1] {
        Piece::By(allowed) => allowed.contains(&tokens[index].before),
        Piece::SameAgain => tokens[index].before.is_like(tokens[index - 1].before),
        slot => unreachable!("{slot:?} stands where a separator should"),
    })
}
