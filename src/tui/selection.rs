//! The selected day and the choices that every view shares.

use super::action::{Move, Setting};
use super::lists;
use crate::engine::{
    Calendar, Date, Direction, Formula, LocalDate, MissingDay, Month, Pattern, Reckoning, Reform, Weekday,
    Working, Year, YearMonth,
};
use crate::parse::Reading;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pairing {
    /// One day under two names.
    SameDay,
    /// One name on two days.
    SameDate,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shown {
    One,
    BothIfRoom,
    /// Even where the Year view must then show fewer months.
    Both,
}

/// One of the calendars on show.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Side {
    pub reckoning: Reckoning,
    pub month: YearMonth,
    /// Missing when the other calendar's date does not exist in this one.
    pub day: Option<LocalDate>,
}

/// A move would have left the supported years.
#[derive(Clone, Copy, Debug)]
pub(crate) struct EndOfRange;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Selection {
    lead: Reckoning,
    /// Always named as `lead` names it.
    day: LocalDate,
    /// Survives short months: 31 January, 28 February, 31 March.
    wanted_day: u8,
    reform: Option<Reform>,
    pub pairing: Pairing,
    pub shown: Shown,
    /// What is being found, and the day number that distances are measured from.
    pub sought: Option<Pattern>,
    pub mark: Option<i64>,
    pub shows_weeks: bool,
    pub formula: Formula,
    pub week_start: Weekday,
    pub today: Date,
}

impl Selection {
    pub(super) fn new(reading: Reading, reform: Option<Reform>, week_start: Weekday, today: Date) -> Self {
        let mut selection = Self {
            lead: reform.map_or(reading.reckoning, Reckoning::Local),
            day: reading.day,
            wanted_day: 1,
            reform,
            pairing: Pairing::SameDay,
            shown: Shown::BothIfRoom,
            sought: None,
            mark: None,
            shows_weeks: false,
            formula: Formula::Dw,
            week_start,
            today,
        };
        selection.go_to(reading);
        selection
    }

    pub(super) const fn lead(&self) -> Reckoning {
        self.lead
    }

    pub(super) const fn day(&self) -> LocalDate {
        self.day
    }

    pub(super) fn year(&self) -> Year {
        self.day.name().year
    }

    pub(super) const fn reform(&self) -> Option<Reform> {
        self.reform
    }

    /// The selected day of the year, which stays 29 February through the years that have none.
    pub(super) fn anniversary(&self) -> (Month, u8) {
        let date = self.day.date();
        let wants_leap_day = (date.month(), date.day(), self.wanted_day) == (Month::February, 28, 29);
        (date.month(), date.day() + u8::from(wants_leap_day))
    }

    pub(super) fn is_at(&self, other: &Self) -> bool {
        (self.lead, self.day, self.reform) == (other.lead, other.day, other.reform)
    }

    /// Goes back to a place, keeping how things are shown now.
    pub(super) fn return_to(&mut self, earlier: &Self) {
        self.lead = earlier.lead;
        self.day = earlier.day;
        self.wanted_day = earlier.wanted_day;
        self.reform = earlier.reform;
    }

    /// Goes to the nearest match that way, or says why it cannot.
    pub(super) fn go_to_match(&mut self, direction: Direction) -> Result<(), String> {
        let sought = self.sought.ok_or("Nothing is being found. Press / to start.")?;
        let found = sought.search(self.lead, self.day.jdn() + direction.sign(), direction).next();
        let way = if direction == Direction::Later { "later" } else { "earlier" };
        self.select(self.lead, found.ok_or_else(|| format!("There is no {way} match."))?);
        Ok(())
    }

    pub(super) fn working(&self) -> Working {
        self.lead.work(self.formula, self.day)
    }

    /// A place is compared with the calendar that it was not using.
    pub(super) fn second(&self) -> Reckoning {
        match (self.lead, self.reform) {
            (Reckoning::Pure(_), Some(reform)) => Reckoning::Local(reform),
            _ => Reckoning::Pure(self.calendar().other()),
        }
    }

    /// The selected day's partner in the second calendar.
    pub(super) fn twin(&self) -> Result<LocalDate, MissingDay> {
        match self.pairing {
            Pairing::SameDay => Ok(self.second().day(self.day.jdn())?),
            Pairing::SameDate => self.second().find(self.day.name()),
        }
    }

    /// The lead, then the second calendar if it is wanted and there is `room` for two.
    pub(super) fn sides(&self, room: u16) -> Vec<Side> {
        let lead = Side { reckoning: self.lead, month: self.day.name().year_month(), day: Some(self.day) };
        let day = self.twin().ok();
        let second = Side {
            reckoning: self.second(),
            month: day.map_or(lead.month, |day| day.name().year_month()),
            day,
        };
        let is_out_of_range = day.is_none() && self.pairing == Pairing::SameDay;
        if self.shown != Shown::One && room >= 2 && !is_out_of_range {
            vec![lead, second]
        } else {
            vec![lead]
        }
    }

    /// Text that names a calendar makes that one lead, unless a place does.
    pub(super) fn go_to(&mut self, reading: Reading) {
        match (self.lead, reading.reckoning, self.lead.day(reading.day.jdn())) {
            (Reckoning::Local(_), Reckoning::Pure(_), Ok(day)) => self.select(self.lead, day),
            _ => self.select(reading.reckoning, reading.day),
        }
    }

    /// Follows a place from the edge of its gap, or with `None` goes back to the pure calendars.
    pub(super) fn follow(&mut self, reform: Option<Reform>) {
        self.reform = None;
        let Some(reform) = reform else { return self.go_to_date(self.day.date()) };
        let (first, place) = (reform.first_gregorian(), Reckoning::Local(reform));
        let gap_is_in_its_month = place.irregularity(first.name().year_month()).is_some();
        self.select(place, if gap_is_in_its_month { first } else { reform.last_julian() }.into());
    }

    fn go_to_date(&mut self, date: Date) {
        self.select(Reckoning::Pure(date.calendar()), date.into());
    }

    pub(super) fn make(&mut self, movement: Move) -> Result<(), EndOfRange> {
        let name = self.day.name();
        match movement {
            Move::Days(days) => self.select_jdn(self.day.jdn() + days)?,
            Move::Today => self.select_jdn(self.today.jdn())?,
            Move::Months(months) => self.select_month(name.year_month().plus(months).ok_or(EndOfRange)?),
            Move::Years(years) => {
                let year = Year::nearest(name.year.get() + years);
                if year == name.year {
                    return Err(EndOfRange);
                }
                self.select_month(YearMonth { year, month: name.month });
            }
            Move::ToYear(year) => self.select_month(YearMonth { year, month: name.month }),
            Move::ToDay(reckoning, day) => {
                let partner = match self.pairing {
                    Pairing::SameDay => self.lead.day(day.jdn()).ok(),
                    Pairing::SameDate => self.lead.find(day.name()).ok(),
                };
                match partner {
                    Some(partner) => self.select(self.lead, partner),
                    None => self.select(reckoning, day),
                }
            }
            Move::SwapLead => {
                let second = self.second();
                let day = self.twin().or_else(|_| second.day(self.day.jdn()));
                self.select(second, day.map_err(|_| EndOfRange)?);
            }
        }
        Ok(())
    }

    pub(super) fn switch(&mut self, setting: Setting) {
        match setting {
            Setting::Pairing => {
                self.pairing = lists::cycle(&[Pairing::SameDay, Pairing::SameDate], self.pairing, 1);
            }
            Setting::Mark if self.mark == Some(self.day.jdn()) => self.mark = None,
            Setting::Mark => self.mark = Some(self.day.jdn()),
            Setting::WeekNumbers => self.shows_weeks = !self.shows_weeks,
            Setting::Formula => self.formula = lists::cycle(&Formula::ALL, self.formula, 1),
        }
    }

    /// The calendar in force on the selected day.
    pub(super) fn calendar(&self) -> Calendar {
        self.day.date().calendar()
    }

    fn select(&mut self, lead: Reckoning, day: LocalDate) {
        self.lead = lead;
        self.day = day;
        self.wanted_day = day.name().day;
        self.reform = lead.reform().or(self.reform);
    }

    pub(super) fn select_jdn(&mut self, jdn: i64) -> Result<(), EndOfRange> {
        self.select(self.lead, self.lead.day(jdn).map_err(|_| EndOfRange)?);
        Ok(())
    }

    fn select_month(&mut self, month: YearMonth) {
        self.day = self.lead.nearest(month.day(self.wanted_day));
    }
}
