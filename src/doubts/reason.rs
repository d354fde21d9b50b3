//! Why a text may mean another day, and when each reason applies.

use std::sync::LazyLock;

use super::{Asked, Doubter};
use crate::engine::{
    Calendar, Church, Date, DayName, Easter, LocalCalendar, Month, Place, Reckoning, Reform, Year, days_apart,
};
use crate::parse::{Basis, Extent, Mark, Naming, Reading};

const GREGORIAN: Reckoning = Reckoning::Pure(Calendar::Gregorian);
const LAST_JULIAN_IN_BRITAIN: DayName = DayName::new(Year::nearest(1752), Month::September, 2);
/// By this day, every place that feria knows was Gregorian.
const AFTER_LAST_REFORM: DayName = DayName::new(Year::nearest(1924), Month::January, 1);
static BRITAIN: LazyLock<Reform> = LazyLock::new(|| Reform::by_code("GB").expect("Britain is in the table"));

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reason {
    // The text names no calendar, and may be in another.
    /// Julian is the likely calendar before there was a Gregorian one.
    EarlyDate {
        is_likely: bool,
    },
    /// Another date of the command is Julian.
    BesideOldStyle,
    /// With the calendar of the other parts, and the words for them.
    DividedCountry(Calendar, &'static str),
    /// Books often turn an Orthodox place's dates into New Style.
    NewStyleSource,
    /// The place came from another date. With the calendar that this one would have had without it.
    BorrowedPlace(Reform, LocalCalendar),

    // The numbers may be meant in another way.
    YearFromLadyDay,
    YearFromEaster,
    /// Before the reform, New Style may say only that the year was counted from January.
    YearFromJanuary,
    /// Two names share one year. If it is the first name's, the day is so many years later.
    SharedYear(i8),
    DayFirst,

    // The place kept the feast on another day.
    OrthodoxEaster(Reform),
    WesternEaster(Reform),
    /// With the place's calendar that spring. England kept this rule, and was not Orthodox.
    JulianRule(Reform, LocalCalendar),
    JulianChristmas,
}

impl Doubter {
    /// Calls `take` with each reason that applies. Only its mend can show whether there is another day.
    pub(super) fn each_reason(&self, reading: &Reading, mut take: impl FnMut(Reason)) {
        let mut add = |reason: Option<Reason>| reason.into_iter().for_each(&mut take);
        let reform = reading.reform_or(self.reform);
        match reading.naming {
            // It is one day in every calendar.
            Naming::DayNumber => return,
            Naming::SharedYear { years } => add(Some(Reason::SharedYear(years))),
            Naming::SingleYear { is_order_assumed: true } => add(Some(Reason::DayFirst)),
            _ => {}
        }
        if reading.is_feast {
            add(reform.and_then(|reform| self.about_feast(reading, reform)));
        }
        if is_settled_by_weekday(reading) {
            return;
        }
        // A search is in one calendar throughout, so that is doubted once and not at each end.
        if reading.basis == Basis::Assumed && self.asked != Asked::EndOfSpan {
            add(self.about_calendar(reading));
        }
        if let Naming::SingleYear { .. } = reading.naming {
            add(about_style(reading));
            add(about_lady_day(reading, reform));
        }
    }

    fn about_calendar(&self, reading: &Reading) -> Option<Reason> {
        let [first, last] = match self.asked {
            Asked::Working(formula) => [formula.subject(reading.day.name()); 2],
            _ => [reading.written, reading.last_written()],
        };
        match reading.reckoning {
            Reckoning::Local(reform) => {
                divided(reform, first, last).or_else(|| self.about_place(reading, reform))
            }
            GREGORIAN if self.option.is_none() => self.about_plain_date(reading, last),
            Reckoning::Pure(_) => None,
        }
    }

    /// For a text that is Gregorian only because nothing says otherwise. `last` is the last date that it covers.
    fn about_plain_date(&self, reading: &Reading, last: DayName) -> Option<Reason> {
        let is_whole_day = reading.extent == Extent::Day && self.asked != Asked::Easter;
        if last.is_before_any_reform() {
            // A printed month is headed by its calendar, and a screen or a working is studied.
            let is_due =
                is_whole_day || matches!(self.asked, Asked::Working(_) | Asked::Screen | Asked::Lesson);
            is_due.then_some(Reason::EarlyDate { is_likely: true })
        } else if self.is_beside_old_style && last < AFTER_LAST_REFORM {
            Some(Reason::BesideOldStyle)
        } else {
            // Whoever asks about the last weeks of 1582 is asking about the reform.
            let is_due =
                is_whole_day && last.year > Date::FIRST_GREGORIAN.year() && last <= LAST_JULIAN_IN_BRITAIN;
            is_due.then_some(Reason::EarlyDate { is_likely: false })
        }
    }

    /// For a text that was read as `reform` has it.
    fn about_place(&self, reading: &Reading, reform: Reform) -> Option<Reason> {
        let name = reading.written;
        if reading.extent != Extent::Day || name.is_before_any_reform() {
            return None;
        }
        if self.is_borrowed(reading) {
            let calendar = self.option.unwrap_or(GREGORIAN).nearest(name).calendar();
            return Some(Reason::BorrowedPlace(reform, calendar));
        }
        let may_be_new_style = reading.place.is_some_and(|place| !place.is_divided())
            && reform.is_orthodox()
            && !reading.is_feast
            && matches!(reading.naming, Naming::SingleYear { .. });
        may_be_new_style.then_some(Reason::NewStyleSource)
    }

    /// Whether the reader's choice was made for another date than this.
    fn is_borrowed(&self, reading: &Reading) -> bool {
        reading.place.is_none() && self.option != self.reader.chosen
    }

    fn about_feast(&self, reading: &Reading, reform: Reform) -> Option<Reason> {
        let name = reading.written;
        if matches!(self.asked, Asked::Working(formula) if formula.subject(name) != name) {
            return None;
        }
        match (reading.naming, name.month, name.day) {
            (Naming::FromEaster { named_church: None }, ..) => self.about_easter(reading, reform),
            (Naming::SingleYear { .. } | Naming::Other, Month::December, 24 | 25) => {
                let is_due = reform.is_orthodox()
                    && reform.calendar_on(name) == Calendar::Gregorian
                    && reading.reckoning != Reckoning::Pure(Calendar::Julian);
                is_due.then_some(Reason::JulianChristmas)
            }
            _ => None,
        }
    }

    fn about_easter(&self, reading: &Reading, reform: Reform) -> Option<Reason> {
        let year = reading.written.year;
        let used = Easter::new(year, None, reading.reckoning).ok()?;
        let kept = Easter::kept(year, reform).ok().filter(|&kept| kept != used)?;
        let calendar = Reckoning::Local(reform).day(kept.date.jdn()).ok()?.calendar();
        if kept.church == Church::Orthodox && calendar == LocalCalendar::Gregorian {
            return Some(Reason::OrthodoxEaster(reform));
        }
        // In a divided or a borrowed place, another note may have advised the calendar that is named.
        let may_be_advised = reform.place().is_some_and(Place::is_divided) || self.is_borrowed(reading);
        match kept.church {
            _ if may_be_advised => None,
            Church::Western => Some(Reason::WesternEaster(reform)),
            Church::Orthodox => Some(Reason::JulianRule(reform, calendar)),
        }
    }
}

/// The reader would refuse each mend of the calendar or the year, but a list would read every such line twice.
fn is_settled_by_weekday(reading: &Reading) -> bool {
    reading.weekday.is_some()
        && matches!(reading.naming, Naming::SingleYear { .. })
        && days_apart(reading.written) % 7 != 0
}

/// For the dates from `first` to `last`.
pub(super) fn divided(reform: Reform, first: DayName, last: DayName) -> Option<Reason> {
    let (calendar, parts) = reform.place()?.other_calendar(first, last)?;
    Some(Reason::DividedCountry(calendar, parts))
}

/// Before the reform, a mark of style may say when the year began, and not which calendar it is in.
fn about_style(reading: &Reading) -> Option<Reason> {
    let name = Some(reading.written).filter(|name| name.is_before_any_reform())?;
    match reading.mark? {
        Mark::NewStyle => Some(Reason::YearFromJanuary),
        Mark::AncienStyle => {
            // Such a year ran on to the eve of the next Easter.
            let easter = Church::Orthodox.easter(name.year.plus(1)?).ok()?;
            ((name.month, name.day) < (easter.month(), easter.day())).then_some(Reason::YearFromEaster)
        }
        Mark::Julian | Mark::OldStyle | Mark::Gregorian => None,
    }
}

/// With no place, the English "Old Style" suggests England.
fn about_lady_day(reading: &Reading, reform: Option<Reform>) -> Option<Reason> {
    let place = reform.filter(|reform| reform.place().is_some());
    let place = place.or_else(|| (reading.mark == Some(Mark::OldStyle)).then(|| *BRITAIN))?;
    (reading.reckoning != GREGORIAN && place.year_may_be_short(reading.written))
        .then_some(Reason::YearFromLadyDay)
}
