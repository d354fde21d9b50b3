//! How days get their names: by one calendar throughout, or as a place did it.

use super::local_date::SWEDISH_MISSING_DAY;
use super::reform::LocalPractice;
use crate::engine::{
    Calendar, Choice, Church, Date, DateError, DayName, Direction, Feast, Formula, LocalCalendar, LocalDate,
    Month, Reform, Working, Year, YearMonth, like_years,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reckoning {
    Pure(Calendar),
    Local(Reform),
    /// As history books have it: Julian before 15 October 1582, and Gregorian from then on. It is no place.
    Historical,
}

/// Why a name belongs to no day.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum MissingDay {
    #[error(transparent)]
    NoSuchDate(#[from] DateError),
    #[error("that date was skipped in {}, where {}", .0.place_name(), .0.in_words())]
    Skipped(Reform),
    #[error("{} left this leap day out: 28 February was followed by 1 March 1700", .0.place_name())]
    SwedishLeapDay(Reform),
}

/// Where a month departs from both calendars.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Irregularity {
    Gap(Reform),
    NoLeapDay,
    ExtraDay,
}

impl From<LocalCalendar> for Reckoning {
    fn from(calendar: LocalCalendar) -> Self {
        match calendar {
            LocalCalendar::Gregorian => Self::Pure(Calendar::Gregorian),
            LocalCalendar::Julian => Self::Pure(Calendar::Julian),
            LocalCalendar::Swedish => Self::Local(Reform::by_code("SE").expect("Sweden is in the table")),
        }
    }
}

impl Reckoning {
    /// The place, or the date of change, that was asked for.
    pub(crate) fn reform(self) -> Option<Reform> {
        if let Self::Local(reform) = self { Some(reform) } else { None }
    }

    /// When it changes calendars, whether or not it is a place.
    fn change(self) -> Option<Reform> {
        if self == Self::Historical { Some(Reform::FIRST) } else { self.reform() }
    }

    /// The place's main church, or with no place the Western.
    pub(crate) fn church(self) -> Church {
        if self.reform().is_some_and(Reform::is_orthodox) { Church::Orthodox } else { Church::Western }
    }

    /// What that church keeps its fixed feasts by. The Orthodox churches did not change with their countries.
    pub(crate) fn of_church(self) -> Self {
        match self.reform().filter(|reform| reform.is_orthodox()) {
            Some(reform) => reform.of_orthodox_church().map_or(Self::Pure(Calendar::Julian), Self::Local),
            None => self,
        }
    }

    /// The calendar in force on the day with this number.
    pub(super) fn calendar_at(self, jdn: i64) -> Calendar {
        match self {
            Self::Pure(calendar) => calendar,
            Self::Local(reform) if jdn < reform.first_gregorian().jdn() => Calendar::Julian,
            Self::Historical if jdn < Date::FIRST_GREGORIAN.jdn() => Calendar::Julian,
            Self::Local(_) | Self::Historical => Calendar::Gregorian,
        }
    }

    /// The day with this Julian day number.
    #[inline(always)]
    pub(crate) fn day(self, jdn: i64) -> Result<LocalDate, DateError> {
        let calendar = self.calendar_at(jdn);
        let date = Date::from_jdn(calendar, jdn)?;
        Ok(if calendar == Calendar::Julian && self.is_swedish() {
            LocalDate::in_sweden(date)
        } else {
            date.into()
        })
    }

    /// The day with this name.
    #[inline(always)]
    pub(crate) fn find(self, name: DayName) -> Result<LocalDate, MissingDay> {
        match self {
            Self::Pure(calendar) => Ok(Date::named(calendar, name)?.into()),
            Self::Local(reform) => self.find_local(reform, name),
            Self::Historical => self.find_local(Reform::FIRST, name),
        }
    }

    #[inline(always)]
    fn find_local(self, reform: Reform, name: DayName) -> Result<LocalDate, MissingDay> {
        if name >= reform.first_gregorian().name() {
            return Ok(Date::named(Calendar::Gregorian, name)?.into());
        }
        if self.is_swedish() {
            if name == SWEDISH_MISSING_DAY {
                return Err(MissingDay::SwedishLeapDay(reform));
            }
            if let Some(day) = LocalDate::swedish(name) {
                return Ok(day);
            }
        }
        let date = Date::named(Calendar::Julian, name)?;
        if date.jdn() < reform.first_gregorian().jdn() {
            Ok(date.into())
        } else {
            Err(MissingDay::Skipped(reform))
        }
    }

    /// The days of a month, in order. There is always at least one.
    pub(crate) fn days(self, month: YearMonth) -> impl Iterator<Item = LocalDate> {
        (1..=31).filter_map(move |day| self.find(month.day(day)).ok())
    }

    /// The day with this name, else the next in its month, else the month's last.
    pub(crate) fn nearest(self, name: DayName) -> LocalDate {
        (name.day..=31)
            .chain((1..name.day).rev())
            .find_map(|day| self.find(DayName { day, ..name }).ok())
            .expect("no reform skips a whole month")
    }

    /// Not always the 1st: a reform can skip the start of a month.
    pub(crate) fn first_day(self, month: YearMonth) -> LocalDate {
        self.nearest(month.day(1))
    }

    pub(crate) fn last_day(self, month: YearMonth) -> LocalDate {
        self.nearest(month.day(31))
    }

    pub(crate) fn first_day_of_year(self, year: Year) -> LocalDate {
        self.first_day(YearMonth { year, month: Month::January })
    }

    pub(crate) fn last_day_of_year(self, year: Year) -> LocalDate {
        self.last_day(YearMonth { year, month: Month::December })
    }

    /// Counts only the days that the month really had.
    pub(crate) fn month_length(self, month: YearMonth) -> i64 {
        self.last_day(month).jdn() - self.first_day(month).jdn() + 1
    }

    /// How many days later than in `other` the month begins, and how many days later it ends.
    pub(crate) fn days_behind(self, other: Self, month: YearMonth) -> [i64; 2] {
        [Self::first_day, Self::last_day].map(|end| end(self, month).jdn() - end(other, month).jdn())
    }

    /// Counts only the days that the year really had.
    pub(crate) fn day_of_year(self, day: LocalDate) -> i64 {
        day.jdn() - self.first_day_of_year(day.name().year).jdn() + 1
    }

    /// Works a formula for `day`, or for its year, in the calendar that the formula's date was kept by.
    pub(crate) fn work(self, formula: Formula, day: LocalDate) -> Working {
        match self.change() {
            Some(reform) if formula == Formula::Cd && reform.is_orthodox() => {
                formula.work(self.orthodox_christmas(day))
            }
            Some(reform) if formula != Formula::Dw => {
                formula.work_year(reform.calendar_on(formula.subject(day.name())), day.name().year)
            }
            _ => formula.work(day.date()),
        }
    }

    /// The 25 December of the place's church that falls in the year of `day`: the later of two, unless `day` is the
    /// other. For a year that has none, it is the next.
    fn orthodox_christmas(self, day: LocalDate) -> Date {
        let (church, year) = (self.of_church(), day.name().year);
        let days = Feast::christmas().days_in(self, year, Choice::default().with(self));
        let kept = days
            .iter()
            .find(|&&kept| kept == day)
            .or(days.last())
            .and_then(|kept| church.day(kept.jdn()).ok());
        kept.unwrap_or_else(|| church.nearest(Formula::Cd.subject(day.name()))).date()
    }

    /// The nearest year on each side with the same calendar as `year`. Empty for a place that did not keep to one
    /// calendar from the first of them to the last.
    pub(crate) fn nearest_like_years(self, year: Year) -> Vec<Year> {
        let calendar = self.first_day_of_year(year).date().calendar();
        let [before, after] =
            [Direction::Earlier, Direction::Later].map(|way| like_years(calendar, year, way).next());
        let is_regular =
            before.unwrap_or(year).through(after.unwrap_or(year)).all(|year| self.is_regular(year));
        before.into_iter().chain(after).filter(|_| is_regular).collect()
    }

    /// Whether the whole year was Julian, or the whole of it Gregorian.
    fn is_regular(self, year: Year) -> bool {
        let swedish_years = SWEDISH_MISSING_DAY.year..=LocalDate::SWEDISH_EXTRA_DAY.year;
        let has_reform = self.change().is_some_and(|reform| reform.touches(year));
        !(has_reform || self.is_swedish() && swedish_years.contains(&year))
    }

    pub(crate) fn irregularity(self, month: YearMonth) -> Option<Irregularity> {
        let reform = self.change()?;
        if reform.has_gap_in(month) {
            Some(Irregularity::Gap(reform))
        } else if self.is_swedish() && month == SWEDISH_MISSING_DAY.year_month() {
            Some(Irregularity::NoLeapDay)
        } else if self.is_swedish() && month == LocalDate::SWEDISH_EXTRA_DAY.year_month() {
            Some(Irregularity::ExtraDay)
        } else {
            None
        }
    }

    fn is_swedish(self) -> bool {
        self.reform().is_some_and(|reform| reform.follows(LocalPractice::SwedishCalendar))
    }
}
