//! What the slots of a shape say, before any calendar is asked.

use super::piece::{self, Piece, Shape};
use crate::engine::{Feast, Month, Nth, NthWeekday};
use crate::parse::tokens::{Kind, Number, Separator, Token};
use crate::parse::words::Word;
use crate::parse::{Order, ReadError, Spelling};
use crate::text::quote;

/// A year, month and day as written. Any of them may be missing.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct WrittenName {
    pub year: Option<Number>,
    pub month: Option<Month>,
    pub day: Option<u8>,
}

/// A day that is named some other way than by its day of the month.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Subject {
    /// Two numbers, of which one is the day and the other the month.
    Unordered(u8, u8),
    DaysFromToday(i8),
    DayCount(i64),
    DayOfYear(i64),
    IsoWeek {
        week: u8,
        day: u8,
    },
    NthWeekday(NthWeekday),
    Feast(Feast),
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Fields {
    pub name: WrittenName,
    /// The `32` of `1731/32`.
    pub dual_year: Option<Number>,
    /// For a day that is given in both calendars, the name that comes first.
    pub first_name: WrittenName,
    pub subject: Option<Subject>,
    pub starts_with_year: bool,
    pub spelling: Spelling,
}

impl Fields {
    /// `shape` must fit `tokens`.
    pub(crate) fn fill(&mut self, shape: &Shape, tokens: &[Token<'_>]) -> Result<(), ReadError> {
        self.starts_with_year = shape.pieces[0] == Piece::Year;
        self.spelling = spelling(tokens);
        let mut nth = Nth::First;
        for (slot, token) in piece::slots(shape.pieces, tokens) {
            match (slot, token.kind) {
                (Piece::Nth, _) => nth = token.nth().unwrap_or(nth),
                (Piece::Weekday, _) => {
                    let &[weekday] = token.weekdays else {
                        return Err(ReadError::TwoMeanings(quote(token.text)));
                    };
                    self.subject = Some(Subject::NthWeekday(NthWeekday { nth, weekday }));
                }
                (_, Kind::Number(number)) => self.add_number(slot, number)?,
                (_, Kind::Word(word)) => self.add_word(slot, word),
                (_, Kind::IsoWeek { week, day }) => self.subject = Some(Subject::IsoWeek { week, day }),
                (_, Kind::DayCount(jdn)) => self.subject = Some(Subject::DayCount(jdn)),
                (_, Kind::Time(_) | Kind::Zone | Kind::Remark | Kind::Distance(_) | Kind::FeastBeside(_)) => {
                    unreachable!("no slot takes an aside")
                }
            }
        }
        Ok(())
    }

    pub(crate) const fn feast(&self) -> Option<Feast> {
        if let Some(Subject::Feast(feast)) = self.subject { Some(feast) } else { None }
    }

    fn add_number(&mut self, slot: Piece, number: Number) -> Result<(), ReadError> {
        // The slots for days and months take two digits at most.
        let small = number.value as u8;
        match slot {
            Piece::MonthNumber | Piece::DayOrMonth if small == 0 => return Err(ReadError::ZeroField),
            Piece::FirstYear => self.first_name.year = Some(number),
            Piece::FirstMonthNumber => self.first_name.month = Some(Month::new(small)?),
            Piece::FirstDay => self.first_name.day = Some(small),
            Piece::DualYear | Piece::MaybeDualYear => self.dual_year = Some(number),
            Piece::MonthNumber | Piece::MonthWithSign => self.name.month = Some(Month::new(small)?),
            Piece::Day | Piece::DayNumber | Piece::Ordinal => self.name.day = Some(small),
            Piece::DayOrMonth => match self.name.day.take() {
                None => self.name.day = Some(small),
                Some(first) => self.subject = Some(Subject::Unordered(first, small)),
            },
            Piece::DayOfYear => self.subject = Some(Subject::DayOfYear(number.value)),
            Piece::EightDigits => {
                let date = number.as_date().ok_or(ReadError::BadCompact)?;
                let year = Number { value: date.year.get(), digits: 4, ..number };
                self.name = WrittenName { year: Some(year), month: Some(date.month), day: Some(date.day) };
            }
            _ => self.name.year = Some(number),
        }
        Ok(())
    }

    fn add_word(&mut self, slot: Piece, word: Word) {
        match word {
            Word::Month(month) if slot == Piece::FirstMonth => self.first_name.month = Some(month),
            Word::Month(month) | Word::RomanMonth(month) => self.name.month = Some(month),
            Word::Feast(feast) => self.subject = Some(Subject::Feast(feast)),
            Word::DaysFromToday(days) => self.subject = Some(Subject::DaysFromToday(days)),
            _ => unreachable!("no slot takes {word:?}"),
        }
    }
}

fn spelling(tokens: &[Token<'_>]) -> Spelling {
    let is_negative = |token: &Token<'_>| token.number().is_some_and(|number| number.value < 0);
    let is_iso_field = |token: &Token<'_>| token.before == Separator::Dash && token.text.len() == 2;
    match (tokens.iter().find(|token| token.is_month_name()), tokens) {
        (Some(month), _) if month.text.starts_with(|letter| ('А'..='я').contains(&letter)) => {
            Spelling::RussianMonth
        }
        (Some(_), _) if tokens.iter().any(is_negative) => Spelling::MonthAndMinus,
        (None, [year, month, day]) if year.text.len() >= 4 && is_iso_field(month) && is_iso_field(day) => {
            Spelling::Iso
        }
        _ => Spelling::Other,
    }
}

/// The month and the day among two numbers that come before the year.
pub(crate) fn by_order(first: u8, second: u8, order: Option<Order>) -> Result<(Month, u8), ReadError> {
    let order = match order {
        Some(order) => order,
        None if second > 12 && first <= 12 => Order::MonthFirst,
        None if first > 12 || first == second => Order::DayFirst,
        None => return Err(ReadError::AmbiguousOrder(Month::new(first)?, Month::new(second)?)),
    };
    let (month, day) = if order == Order::DayFirst { (second, first) } else { (first, second) };
    if month > 12 && day <= 12 {
        return Err(ReadError::AgainstOrder { month, order });
    }
    Ok((Month::new(month)?, day))
}

/// The same for two numbers that follow the year. `1799 4/25` is 25 April whatever the order.
pub(crate) fn after_year(first: u8, second: u8, order: Option<Order>) -> Result<(Month, u8), ReadError> {
    by_order(first, second, order.filter(|_| second <= 12))
}
