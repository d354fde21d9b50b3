//! Why a text may mean another day, and when each reason applies.

use std::sync::LazyLock;

use super::{Asked, Beside, Doubter};
use crate::engine::{
    Calendar, Date, DayName, Easter, Month, Reckoning, Reform, Year, days_apart, is_shared_date,
};
use crate::parse::{Basis, Extent, Mark, Naming, Reading, Spelling};

/// By this day, every place that feria knows was Gregorian.
const AFTER_LAST_REFORM: DayName = DayName::new(Year::nearest(1924), Month::January, 1);
static BRITAIN: LazyLock<Reform> = LazyLock::new(|| Reform::by_code("GB").expect("Britain is in the table"));

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reason {
    // The text names no calendar, and may be in another.
    /// `1066-10-14` is Gregorian if a program wrote it.
    IsoDate,
    /// `5 November 1605` is Julian if it is from Britain.
    BeforeBritainChanged,
    /// `9 января 1905` is Julian if it is from a source of the time.
    BeforeRussiaChanged,
    /// The first date of `between 1 Jan 1917 and 25 Oct 1917 O.S.`
    BesideOldStyle,
    /// The pattern of `find friday 13 --from "1700 O.S."`
    OldStyleSpan,
    /// `1 June 1650 Germany`. Holds the calendar of the country's other parts, and words that name them.
    DividedCountry(Calendar, &'static str),
    /// `7 November 1917 Russia`, since books often turn an Orthodox place's dates into New Style.
    NewStyleSource,
    /// The second date of `between 25 Oct 1917 Russia and 4 July 1776`, which was read as Russia's too.
    BorrowedPlace(Reform),

    // The year may be meant in another way.
    /// `30 January 1648 England` is in 1649 if its year began on 25 March.
    YearFromLadyDay,
    /// `15 janvier 1421 a. st.` is in 1422 if its year began at Easter.
    YearFromEaster,
    /// `15 janvier 1421 n. st.` is Julian if the mark says only that the year was counted from January.
    YearFromJanuary,
    /// `25 Dec/7 Jan 1917`, where the year may be December's. Holds the years by which that moves the day.
    SharedYear(i8),
}

impl Doubter {
    /// Those that apply. Only a reason's mend can show whether there is another day.
    #[inline(always)]
    pub(crate) fn reasons(&self, reading: &Reading) -> impl Iterator<Item = Reason> + use<> {
        let (year, calendar) = match reading.naming {
            // A day number is one day in every calendar.
            Naming::DayNumber => (None, None),
            _ if is_settled_by_weekday(reading) => (None, None),
            Naming::SharedYear { years } => (Some(Reason::SharedYear(years)), None),
            Naming::SingleYear => (self.about_year(reading), self.about_calendar(reading)),
            _ => (None, self.about_calendar(reading)),
        };
        calendar.into_iter().chain(year)
    }

    /// Before the reform, a mark of style may say when the year began, and not which calendar it is in.
    fn about_year(&self, reading: &Reading) -> Option<Reason> {
        let Reading { written: name, mark, .. } = *reading;
        match mark {
            Some(Mark::NewStyle) if name.is_before_any_reform() => Some(Reason::YearFromJanuary),
            Some(Mark::AncienStyle) if name.is_before_any_reform() && is_before_next_easter(name) => {
                Some(Reason::YearFromEaster)
            }
            _ if reading.reckoning == Reckoning::Pure(Calendar::Gregorian) => None,
            _ => {
                // With no place, the English "Old Style" suggests England.
                let place =
                    reading.reform_or(self.reader.chosen.reform).filter(|reform| reform.place().is_some());
                let place = place.or_else(|| (mark == Some(Mark::OldStyle)).then(|| *BRITAIN))?;
                place.year_may_be_short(name).then_some(Reason::YearFromLadyDay)
            }
        }
    }

    fn about_calendar(&self, reading: &Reading) -> Option<Reason> {
        // A search is in one calendar throughout, so that is doubted once and not at each end.
        if reading.basis == Basis::Stated || self.asked == Asked::EndOfSpan {
            return None;
        }
        match reading.reckoning {
            Reckoning::Local(reform) => {
                let [first, last] = match self.asked {
                    Asked::Working(formula) => [formula.subject(reading.day.name()); 2],
                    _ => [reading.written, reading.last_written()],
                };
                divided(reform, first, last).or_else(|| self.about_place(reading, reform))
            }
            _ if self.reader.chosen.is_made() => None,
            _ => self.about_plain_date(reading),
        }
    }

    /// For a text that was read by the default alone.
    fn about_plain_date(&self, reading: &Reading) -> Option<Reason> {
        let Reading { written: name, spelling, .. } = *reading;
        if reading.extent != Extent::Day || self.asked == Asked::Easter {
            None
        } else if name.is_before_any_reform() {
            (spelling == Spelling::Iso && !is_shared_date(name)).then_some(Reason::IsoDate)
        } else if self.beside == Some(Beside::OldStyle) && name < AFTER_LAST_REFORM {
            Some(Reason::BesideOldStyle)
        } else if !spelling.may_be_julian(name) || name.year == Date::FIRST_GREGORIAN.year() {
            // Whoever asks about the last weeks of 1582 is asking about the reform.
            None
        } else if spelling == Spelling::RussianMonth {
            Some(Reason::BeforeRussiaChanged)
        } else {
            Some(Reason::BeforeBritainChanged)
        }
    }

    /// For a text that was read as `reform` has it.
    fn about_place(&self, reading: &Reading, reform: Reform) -> Option<Reason> {
        if reading.written.is_before_any_reform() {
            return None;
        }
        if self.beside == Some(Beside::Place) {
            return Some(Reason::BorrowedPlace(reform));
        }
        let may_be_new_style = reading.place.is_some_and(|place| !place.is_divided())
            && reform.is_orthodox()
            && reading.is_written_day();
        may_be_new_style.then_some(Reason::NewStyleSource)
    }
}

/// Whether the written weekday rules out the other calendar and the next year. Reading the mended text would
/// show the same, but a list would then read every such line twice.
fn is_settled_by_weekday(reading: &Reading) -> bool {
    reading.weekday.is_some() && reading.naming == Naming::SingleYear && days_apart(reading.written) % 7 != 0
}

/// For the dates from `first` to `last`.
pub(super) fn divided(reform: Reform, first: DayName, last: DayName) -> Option<Reason> {
    let (calendar, parts) = reform.place()?.other_calendar(first, last)?;
    Some(Reason::DividedCountry(calendar, parts))
}

/// A year that began at Easter ran on to the eve of the next.
fn is_before_next_easter(name: DayName) -> bool {
    let easter = name.year.plus(1).and_then(|year| Easter::by_rule(Calendar::Julian, year).ok());
    easter.is_some_and(|Easter { date, .. }| (name.month, name.day) < (date.month(), date.day()))
}
