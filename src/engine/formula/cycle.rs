//! Patterns over whole cycles of a calendar.

use crate::engine::date::day_number;
use crate::engine::{Calendar, Date, DayName, Direction, Formula, Month, Weekday, Year};

/// A day that comes round every year, or every month.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Recurring {
    Yearly(Month, u8),
    Monthly(u8),
}

/// How often something falls on each weekday in one cycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Tally([u16; 7]);

impl Tally {
    pub(crate) fn new(calendar: Calendar, recurring: Recurring) -> Self {
        let (months, day) = match &recurring {
            Recurring::Yearly(month, day) => (std::slice::from_ref(month), *day),
            Recurring::Monthly(day) => (&Month::ALL[..], *day),
        };
        let mut counts = [0; 7];
        for year in Year::nearest(1).through(Year::nearest(calendar.cycle_years())) {
            for &month in months {
                if let Ok(date) = Date::named(calendar, DayName::new(year, month, day)) {
                    counts[usize::from(date.weekday().remainder())] += 1;
                }
            }
        }
        Self(counts)
    }

    pub(crate) fn on(self, weekday: Weekday) -> u16 {
        self.0[usize::from(weekday.remainder())]
    }

    pub(crate) fn least(self) -> u16 {
        self.0.into_iter().fold(u16::MAX, u16::min)
    }

    pub(crate) fn most(self) -> u16 {
        self.0.into_iter().fold(0, u16::max)
    }
}

/// How many days after the Gregorian date of this name the Julian one comes.
pub(crate) fn days_apart(name: DayName) -> i64 {
    day_number::from_name(Calendar::Julian, name) - day_number::from_name(Calendar::Gregorian, name)
}

/// Whether this name is the same day in both calendars, as from AD 200 to 300.
pub(crate) fn is_shared_date(name: DayName) -> bool {
    days_apart(name) == 0
}

/// The first and the last of the days that have the same name in both calendars.
pub(crate) fn shared_dates() -> [DayName; 2] {
    // The gap only grows, and only at the end of a century year's February.
    let march = |century: i64| DayName::new(Year::nearest(100 * century), Month::March, 1);
    let first_with = |gap: i64| {
        (0..).map(march).find(|&name| days_apart(name) == gap).expect("the gap is negative in year 0")
    };
    [first_with(0), DayName::new(first_with(1).year, Month::February, 28)]
}

/// The years whose dates all fall on the same weekdays as in `year`, nearest first.
pub(crate) fn like_years(calendar: Calendar, year: Year, direction: Direction) -> impl Iterator<Item = Year> {
    let pattern = move |year: Year| (calendar.is_leap(year), Formula::Ny.weekday_in(calendar, year));
    let wanted = pattern(year);
    (1..)
        .map_while(move |distance| year.plus(direction.sign() * distance))
        .filter(move |&other| pattern(other) == wanted)
}
