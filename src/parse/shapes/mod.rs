//! Every form of date that feria reads. Text that has none of these shapes is refused.
//!
//! A shape is slots with separators between them, and the first shape that fits is used. It is matched
//! after the asides (weekday, time, era, calendar and distance) have been taken off: see `asides`.

mod fields;
mod piece;
mod refusal;

use super::tokens::Separator::*;
pub(crate) use fields::{Fields, Subject, after_year, by_order};
use piece::Piece::{self, *};
use piece::Shape;
pub(crate) use refusal::{numbered_month, why_no_shape};

const fn shape(name: &'static str, example: &'static str, pieces: &'static [Piece]) -> Shape {
    Shape { name, example, pieces }
}

/// Any separator, so long as `SameAgain` repeats it.
const ANY: Piece =
    By(&[Dash, Slash, Dot, SpacedDot, Space, Comma, SpacedDash, HangingDash, Underscore, Colon]);
/// What may stand beside a word.
const GAP: Piece = By(&[Space, Comma, Dot, SpacedDot, Touching, Dash, SpacedDash, Slash, Opening, Closing]);
/// As `GAP`, but there must be something.
const APART: Piece = By(&[Space, Comma, Dot, SpacedDot, Dash, SpacedDash, Slash, Opening, Closing]);
/// A break that cannot be taken for a range, as a dash or a slash can.
const PAUSE: Piece = By(&[Space, Comma, Dot, SpacedDot, Opening, Closing]);
/// As `PAUSE`, for among numbers, where a bare dot is one more mark.
const SPACED: Piece = By(&[Space, Comma, SpacedDot, Opening, Closing]);
const MARK: Piece = By(&[Slash, Dot, Dash]);
const MARK_OR_SPACE: Piece = By(&[Slash, Dot, SpacedDot, Dash, Space, Comma]);
const CLOSE: Piece = By(&[Touching, Space]);
/// What divides the two names of one day.
const OR: Piece = By(&[Slash, Opening, TouchingBracket]);
/// What divides the numbers of such names.
const DOT: Piece = By(&[Dot, SpacedDot, DotAfterBracket, Closing]);
const BRACKET: Piece = By(&[Opening]);
const TOUCH: Piece = By(&[Touching]);
const DASH: Piece = By(&[Dash]);
const SLASH: Piece = By(&[Slash]);

#[rustfmt::skip]
pub(crate) const DATES: &[Shape] = &[
    // Whole dates, the commonest first.
    shape("year, month, day", "1582-10-15",
        &[Year, ANY, MonthNumber, SameAgain, DayNumber]),
    shape("year last", "15.10.1582",
        &[DayOrMonth, ANY, DayOrMonth, SameAgain, AnyYear, MaybeDualYear]),
    shape("day first", "15 Oct 1582",
        &[Day, GAP, MonthName, GAP, AnyYear, MaybeDualYear]),
    shape("month first", "October 15, 1582",
        &[MonthName, GAP, Day, PAUSE, AnyYear, MaybeDualYear]),
    shape("eight digits", "15821015",
        &[EightDigits]),
    shape("year, named month, day", "1582 Oct 15",
        &[Year, GAP, MonthName, GAP, Day]),
    shape("year, day, named month", "1582, 15 October",
        &[Year, GAP, Day, GAP, MonthName]),
    shape("month first, run on", "Oct 15th1582",
        &[MonthName, GAP, Day, GAP, Year, MaybeDualYear]),
    shape("month first, one mark", "Oct-15-29",
        &[MonthName, MARK, Day, SameAgain, AnyYear]),
    shape("year set apart, last", "15/10 1582",
        &[DayOrMonth, MARK_OR_SPACE, DayOrMonth, SPACED, Year, MaybeDualYear]),
    shape("year set apart, first", "1582, 10/15",
        &[Year, SPACED, DayOrMonth, MARK_OR_SPACE, DayOrMonth]),
    shape("Scandinavian", "15/10-1582",
        &[DayOrMonth, By(&[Slash, Dot]), DayOrMonth, DASH, Year]),
    shape("ordinal day, month by number", "15th 10 1582",
        &[Ordinal, GAP, MonthNumber, PAUSE, Year]),
    shape("Chinese and Japanese", "1582年10月15日",
        &[Year, CLOSE, MonthWithSign, CLOSE, DayNumber]),
    shape("ISO week", "1582-W41-5",
        &[Year, By(&[Dash, Touching, Space]), IsoWeek]),
    shape("ISO day of the year", "1582-288",
        &[LongYear, DASH, DayOfYear]),

    // A lone x may be a missing digit, so a Roman month is read in fewer places than a name.
    shape("Roman month", "15.X.1582",
        &[Day, APART, Roman, APART, AnyYear, MaybeDualYear]),
    shape("Roman month, run on", "15X1582",
        &[Day, TOUCH, Roman, TOUCH, FourDigitYear, MaybeDualYear]),
    shape("Roman month, year first", "1582.X.15",
        &[Year, APART, Roman, APART, Day]),

    // Days named in other ways.
    shape("nth weekday", "3rd Friday of October 1582",
        &[Nth, GAP, Weekday, GAP, MonthName, GAP, AnyYear]),
    shape("nth weekday, year first", "1582, 3rd Friday of October",
        &[Year, GAP, Nth, GAP, Weekday, GAP, MonthName]),
    shape("feast", "Christmas 1582",
        &[Feast, GAP, AnyYear]),
    shape("feast, year first", "1582 Christmas",
        &[AnyYear, GAP, Feast]),
    shape("near today", "tomorrow",
        &[Today]),
    shape("count of days", "JDN 2299161",
        &[DayCount]),

    // A dual year may also come first.
    shape("dual year, month, day", "1731/32-02-11",
        &[Year, SLASH, DualYear, By(&[Dash, Dot]), MonthNumber, SameAgain, DayNumber]),
    shape("dual year, named month, day", "1731/32 Feb 11",
        &[Year, MARK, DualYear, GAP, MonthName, GAP, Day]),
    shape("dual year, day, named month", "1731/32, 11 Feb",
        &[Year, MARK, DualYear, PAUSE, Day, GAP, MonthName]),

    // One day in both calendars.
    shape("two days", "5/15 October 1582",
        &[FirstDay, OR, Day, GAP, MonthName, GAP, Year, MaybeDualYear]),
    shape("two days, month first", "October 5/15, 1582",
        &[MonthName, GAP, FirstDay, OR, Day, PAUSE, Year, MaybeDualYear]),
    shape("two days, year first", "1582 October 5/15",
        &[Year, GAP, MonthName, GAP, FirstDay, OR, Day]),
    shape("two months", "12 March [O.S. 27 February] 1917",
        &[FirstDay, GAP, FirstMonth, OR, Day, GAP, MonthName, GAP, Year, MaybeDualYear]),
    shape("two months, month first", "Oct 25 / Nov 7, 1917",
        &[FirstMonth, GAP, FirstDay, OR, MonthName, GAP, Day, PAUSE, Year, MaybeDualYear]),
    shape("two years", "25 Dec 1917/7 Jan 1918",
        &[FirstDay, GAP, FirstMonth, GAP, FirstYear, OR, Day, GAP, MonthName, GAP, Year, MaybeDualYear]),
    shape("two years, month first", "January 4, 1643 [O.S. December 25, 1642]",
        &[FirstMonth, GAP, FirstDay, GAP, FirstYear, OR, MonthName, GAP, Day, PAUSE, Year, MaybeDualYear]),
    shape("year, then other name", "12 March 1917 [O.S. 27 February]",
        &[FirstDay, GAP, FirstMonth, GAP, FirstYear, BRACKET, Day, GAP, MonthName]),
    shape("year, then other name, month first", "March 12, 1917 [O.S. February 27]",
        &[FirstMonth, GAP, FirstDay, GAP, FirstYear, BRACKET, MonthName, GAP, Day]),
    shape("two days, in numbers", "15(28).04.1922",
        &[FirstDay, OR, DayNumber, DOT, MonthNumber, DOT, Year]),
    shape("two months, in numbers", "25.10(07.11).1917",
        &[FirstDay, DOT, FirstMonthNumber, OR, DayNumber, DOT, MonthNumber, DOT, Year]),
    shape("two years, in numbers", "25.10.1917 (07.11.1917)",
        &[FirstDay, DOT, FirstMonthNumber, DOT, FirstYear, OR, DayNumber, DOT, MonthNumber, DOT, Year]),
    shape("year, then other name, in numbers", "25.10.1917 (07.11)",
        &[FirstDay, DOT, FirstMonthNumber, DOT, FirstYear, BRACKET, DayNumber, DOT, MonthNumber]),

    // Months and years.
    shape("year", "1582",
        &[AnyYear]),
    shape("month and year", "October 1582",
        &[MonthName, GAP, Year, MaybeDualYear]),
    shape("year and month", "1582 October",
        &[Year, GAP, MonthName]),
    shape("month by number, year", "10/1582",
        &[MonthNumber, APART, Year]),
    shape("year, month by number", "1582-10",
        &[Year, APART, MonthNumber]),
    shape("Roman month, year", "X.1582",
        &[Roman, APART, Year]),
    shape("Chinese and Japanese month", "1582年10月",
        &[Year, CLOSE, MonthWithSign]),

    // With no year.
    shape("day and month", "15 October",
        &[Day, GAP, MonthName]),
    shape("month and day", "October 15",
        &[MonthName, GAP, Day]),
    shape("Chinese and Japanese, no year", "10月15日",
        &[MonthWithSign, CLOSE, DayNumber]),
    shape("nth weekday, no year", "last Monday in May",
        &[Nth, GAP, Weekday, GAP, MonthName]),
    shape("feast, no year", "Christmas",
        &[Feast]),
    shape("month", "October",
        &[MonthName]),
    shape("Chinese and Japanese month alone", "10月",
        &[MonthWithSign]),
];

/// What `find` looks for. A weekday that is not counted is an aside here too.
#[rustfmt::skip]
pub(crate) const PATTERNS: &[Shape] = &[
    shape("day of every month", "Friday 13",
        &[Day]),
    shape("day and month", "29 Feb Sunday",
        &[Day, GAP, MonthName]),
    shape("month and day", "Feb 29",
        &[MonthName, GAP, Day]),
    shape("day and Roman month", "29.II",
        &[Day, APART, Roman]),
    shape("Chinese and Japanese", "2月29日",
        &[MonthWithSign, CLOSE, DayNumber]),
    shape("feast", "Christmas",
        &[Feast]),
    shape("feast, day and month", "Easter 25 March",
        &[Feast, GAP, Day, GAP, MonthName]),
    shape("feast, month and day", "Easter March 25",
        &[Feast, GAP, MonthName, GAP, Day]),
    shape("nth weekday of every month", "2nd Tuesday",
        &[Nth, GAP, Weekday]),
    shape("nth weekday of one month", "last Monday of May",
        &[Nth, GAP, Weekday, GAP, MonthName]),
];
