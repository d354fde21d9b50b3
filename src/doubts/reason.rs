//! Why a text may mean another day, and when each reason applies.

use std::sync::LazyLock;

use super::{Asked, Doubter, Told};
use crate::engine::{
    Calendar, Church, Date, DayName, Easter, LocalCalendar, Month, Reckoning, Reform, Year, days_apart,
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
    /// An end of the span to search is Julian or Swedish.
    OldStyleSpan,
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
    /// Whether a list can skip looking for notes on this line, as it can for most. A day, month and year with no
    /// mark and no place can have only the `EarlyDate` note, and `told` takes its two forms as one.
    pub(crate) fn has_nothing_new(&self, reading: &Reading, told: &Told<Reason>) -> bool {
        let is_unmarked = reading.naming == Naming::SingleYear { is_order_assumed: false }
            && reading.basis == Basis::Assumed
            && !reading.has_remark;
        let may_be_early = self.option.is_none() && reading.written <= LAST_JULIAN_IN_BRITAIN;
        is_unmarked
            && reading.reform_or(self.reform).is_none()
            && (!may_be_early
                || told.has(&Reason::EarlyDate { is_likely: true })
                || is_settled_by_weekday(reading))
    }

    /// Those that apply. Only a reason's mend can show whether there is another day.
    pub(super) fn reasons(&self, reading: &Reading) -> [Option<Reason>; 4] {
        let feast = if reading.is_feast { self.about_feast(reading) } else { None };
        let numbers = match reading.naming {
            Naming::SharedYear { years } => Some(Reason::SharedYear(years)),
            Naming::SingleYear { is_order_assumed: true } => Some(Reason::DayFirst),
            _ => None,
        };
        // A day number is one day in every calendar.
        if reading.naming == Naming::DayNumber || is_settled_by_weekday(reading) {
            return [numbers, feast, None, None];
        }
        [numbers, feast, self.about_calendar(reading), self.about_year(reading)]
    }

    /// Before the reform, a mark of style may say when the year began, and not which calendar it is in.
    fn about_year(&self, reading: &Reading) -> Option<Reason> {
        let Reading { naming: Naming::SingleYear { .. }, written: name, mark, .. } = *reading else {
            return None;
        };
        match mark {
            Some(Mark::NewStyle) if name.is_before_any_reform() => Some(Reason::YearFromJanuary),
            Some(Mark::AncienStyle) if name.is_before_any_reform() && is_before_next_easter(name) => {
                Some(Reason::YearFromEaster)
            }
            _ if reading.reckoning == GREGORIAN => None,
            _ => {
                // With no place, the English "Old Style" suggests England.
                let place = reading.reform_or(self.reform).filter(|reform| reform.place().is_some());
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
            // A month or a year is noted only in the explorer and in `explain`. `cal` names its calendar.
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

    fn about_feast(&self, reading: &Reading) -> Option<Reason> {
        let (name, reform) = (reading.written, reading.reform_or(self.reform)?);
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
        let (name, year) = (reading.written, reading.written.year);
        let used = Easter::new(year, None, reading.reckoning).ok()?;
        let kept = Easter::kept(year, reform).ok().filter(|&kept| kept != used)?;
        let calendar = Reckoning::Local(reform).day(kept.date.jdn()).ok()?.calendar();
        if kept.church == Church::Orthodox && calendar == LocalCalendar::Gregorian {
            return Some(Reason::OrthodoxEaster(reform));
        }
        // If the country was divided, or the place came from another date, a note may have advised this
        // calendar. Offering the place's own Easter would then advise going back.
        let may_be_advised = divided(reform, name, name).is_some() || self.is_borrowed(reading);
        match kept.church {
            _ if may_be_advised => None,
            Church::Western => Some(Reason::WesternEaster(reform)),
            Church::Orthodox => Some(Reason::JulianRule(reform, calendar)),
        }
    }
}

/// Whether the written weekday rules out the other calendar and the next year. Reading the mended text would
/// show the same, but a list would then read every such line twice.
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

/// A year that began at Easter ran on to the eve of the next.
fn is_before_next_easter(name: DayName) -> bool {
    let easter = name.year.plus(1).and_then(|year| Church::Orthodox.easter(year).ok());
    easter.is_some_and(|easter| (name.month, name.day) < (easter.month(), easter.day()))
}
