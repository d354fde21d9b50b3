//! What a word can mean.

use crate::engine::{Calendar, Church, Feast, Month};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Era {
    Before,
    Common,
}

/// A word that names a calendar. The styles may also say on which day the year began.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    Julian,
    OldStyle,
    AncienStyle,
    Gregorian,
    NewStyle,
}

impl Mark {
    pub(crate) const fn calendar(self) -> Calendar {
        match self {
            Self::Julian | Self::OldStyle | Self::AncienStyle => Calendar::Julian,
            Self::Gregorian | Self::NewStyle => Calendar::Gregorian,
        }
    }
}

/// A word that only ties others together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Link {
    On,
    Of,
    The,
    At,
    Day,
    Year,
    /// `Date:`, as in mail and `git log`.
    Heading,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Word {
    Month(Month),
    RomanMonth(Month),
    /// Which one is in `Meanings::weekdays`.
    Weekday,
    /// `fourth`, which becomes the number `4th`.
    Ordinal(u8),
    Last,
    Era(Era),
    Calendar(Mark),
    Swedish,
    DaysFromToday(i8),
    Count(Count),
    Feast(Feast),
    Link(Link),
    /// Follows a number, like `th` or `年`.
    Suffix(Unit),
    /// ISO 8601's `T` and `W`.
    TimeLetter,
    WeekLetter,

    // These are known only so that their refusal can say why.
    Approximate,
    /// A feast and a church that lacks it, like `Orthodox Ash Wednesday`.
    NotKept(Feast, Church),
    NumberedMonth,
    Duration,
    /// Short for two different months, like `jui`.
    TwoMonths,
}

impl Word {
    pub(crate) const fn is_feast(self) -> bool {
        matches!(self, Self::Feast(_))
    }
}

/// What a suffix or a neighbouring word says that a number is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unit {
    Year,
    Month,
    Day,
    /// `4th`, which is a day of the month unless it counts weekdays.
    Ordinal,
}

/// JDN, JD or MJD.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Count {
    DayNumber,
    JulianDate,
    ModifiedJulianDate,
}
