//! Days that keep coming round, like Friday the 13th or Easter, and the search for them.

use std::fmt;

use arrayvec::ArrayVec;

use super::nth_weekday::ordinal_suffix;
use crate::engine::{
    Calendar, Choice, Date, Easter, Feast, LocalDate, Month, NthWeekday, Weekday, Year, YearMonth,
};

/// How far a search looks for each next match. Western Easter can take 1,887 years to come back to 22 March.
pub(crate) const YEARS_SEARCHED: i64 = 10_000;

/// The days that a rule gives, narrowed to any month and weekday that are asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pattern {
    pub rule: DayRule,
    pub month: Option<Month>,
    pub weekday: Option<Weekday>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DayRule {
    Numbered(u8),
    Counted(NthWeekday),
    /// With the day of the month that it must fall on, if there is one.
    Feast(Feast, Option<u8>),
    /// Easter, where the two rules give one day.
    BothEasters,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Earlier,
    Later,
}

impl Direction {
    pub(crate) const fn sign(self) -> i64 {
        match self {
            Self::Earlier => -1,
            Self::Later => 1,
        }
    }
}

impl Pattern {
    pub(crate) fn matches(self, choice: Choice, day: LocalDate) -> bool {
        let name = day.name();
        let in_its_month = Self { month: Some(name.month), ..self };
        self.month.is_none_or(|month| month == name.month)
            && in_its_month.in_year(choice, name.year).contains(&day)
    }

    /// The day of the year that it is about, if that is always one date in some calendar.
    pub(crate) fn date(self) -> Option<(Month, u8)> {
        match self.rule {
            DayRule::Numbered(day) | DayRule::Feast(_, Some(day)) => Some((self.month?, day)),
            DayRule::Feast(feast, None) => feast.date(),
            DayRule::Counted(_) | DayRule::BothEasters => None,
        }
    }

    /// Whether this day of the year could match in some year.
    pub(crate) fn covers(self, month: Month, day: u8) -> bool {
        match (self.date(), self.rule) {
            (Some(date), _) => date == (month, day),
            (None, DayRule::Numbered(own)) => own == day,
            (None, _) => self.month.is_none_or(|own| own == month),
        }
    }

    /// The same day, without the weekday or the date that picks out some of its years.
    pub(crate) const fn in_every_year(self) -> Self {
        match self.rule {
            DayRule::Feast(feast, _) => {
                Self { rule: DayRule::Feast(feast, None), month: None, weekday: None }
            }
            _ => Self { weekday: None, ..self },
        }
    }

    /// Whether it comes round once a year, and not once a month.
    pub(crate) const fn is_yearly(self) -> bool {
        self.month.is_some() || matches!(self.rule, DayRule::Feast(..) | DayRule::BothEasters)
    }

    /// The matches in one year, in order.
    pub(crate) fn in_year(self, choice: Choice, year: Year) -> ArrayVec<LocalDate, 12> {
        let reckoning = choice.reckoning();
        let is_in = |month: Month| self.month.is_none_or(|own| own == month);
        let months =
            Month::ALL.into_iter().filter(|&month| is_in(month)).map(|month| YearMonth { year, month });
        let mut days: ArrayVec<LocalDate, 12> = match self.rule {
            DayRule::Numbered(day) => {
                months.filter_map(|month| reckoning.find(month.day(day)).ok()).collect()
            }
            DayRule::Counted(wanted) => months.filter_map(|month| wanted.find(reckoning, month)).collect(),
            DayRule::Feast(feast, wanted) => {
                let days = feast.days_in(reckoning, year, choice).into_iter();
                days.filter(|day| wanted.is_none_or(|wanted| wanted == day.name().day)).collect()
            }
            DayRule::BothEasters => {
                let [one, other] =
                    Calendar::BOTH.map(|rule| Some(Easter::by_rule(rule, year).ok()?.date.jdn()));
                one.filter(|_| one == other).and_then(|jdn| reckoning.day(jdn).ok()).into_iter().collect()
            }
        };
        days.retain(|day| is_in(day.name().month) && self.weekday.is_none_or(|own| own == day.weekday()));
        days
    }

    /// The matches from the day numbered `jdn` on, nearest first, until [`YEARS_SEARCHED`] pass without one.
    pub(crate) fn search(
        self,
        choice: Choice,
        jdn: i64,
        direction: Direction,
    ) -> impl Iterator<Item = LocalDate> {
        let sign = direction.sign();
        let nearest_end = if jdn < 0 { Year::MIN } else { Year::MAX };
        let start = choice.reckoning().day(jdn).map_or(nearest_end, |day| day.name().year);
        let mut empty_years = 0;
        let in_year = move |year: Year| {
            let mut days = self.in_year(choice, year);
            empty_years = if days.is_empty() { empty_years + 1 } else { 0 };
            if direction == Direction::Earlier {
                days.reverse();
            }
            (empty_years <= YEARS_SEARCHED + 1).then_some(days)
        };
        let years = (0..).map_while(move |years| start.plus(sign * years));
        years.map_while(in_year).flatten().filter(move |day| sign * (day.jdn() - jdn) >= 0)
    }

    /// Whether a search finds anything from AD 1, or else from `start`.
    pub(crate) fn can_match(self, choice: Choice, start: Option<LocalDate>) -> bool {
        const AD_1: Date = Date::known(Calendar::Julian, 1, 1, 1);
        let mut starts = [AD_1.jdn()].into_iter().chain(start.map(LocalDate::jdn));
        starts.any(|jdn| self.search(choice, jdn, Direction::Later).next().is_some())
    }
}

/// `Friday the 13th`, `29 February`, `last Monday of May`, `Michaelmas on a Sunday` or `Easter on 25 March`.
impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let (DayRule::Numbered(_), Some(weekday)) = (self.rule, self.weekday) {
            write!(f, "{weekday} ")?;
        }
        match (self.rule, self.month, self.weekday) {
            (DayRule::Numbered(day), Some(month), _) => write!(f, "{day} {month}"),
            (DayRule::Numbered(day), None, _) => write!(f, "the {day}{}", ordinal_suffix(day)),
            (DayRule::Counted(wanted), Some(month), _) => write!(f, "{wanted} of {month}"),
            (DayRule::Counted(wanted), None, _) => write!(f, "{wanted}"),
            (DayRule::Feast(feast, Some(day)), ..) => {
                write!(f, "{feast} on {}", Self { rule: DayRule::Numbered(day), ..*self })
            }
            (DayRule::Feast(feast, _), _, Some(weekday)) => write!(f, "{feast} on a {weekday}"),
            (DayRule::Feast(feast, _), ..) => write!(f, "{feast}"),
            (DayRule::BothEasters, ..) => f.write_str("a shared Easter"),
        }
    }
}
