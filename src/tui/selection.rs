//! The selected day and the choices that every view shares.

use super::action::{Move, Setting};
use super::lists;
use super::start::Start;
use super::view::View;
use crate::engine::{
    Calendar, Choice, Date, Direction, Formula, LocalDate, MissingDay, Month, Pattern, Place, Reckoning,
    Reform, Weekday, Working, YEARS_SEARCHED, Year, YearMonth,
};
use crate::parse::{Reader, Reading};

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
    /// Even where something else must give way.
    Both,
}

/// Whether a view has room for the second calendar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Room {
    Enough,
    IfSqueezed,
    TooLittle,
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
    /// What `c`, `r`, a place typed alone or an option asked for. Typed dates are read by it.
    choice: Choice,
    /// The one calendar or place that the selected day is shown in. Moving by keys keeps it.
    lead: Reckoning,
    /// Always named as `lead` names it.
    day: LocalDate,
    /// Survives short months: 31 January, 28 February, 31 March.
    wanted_day: u8,
    pub pairing: Pairing,
    pub shown: Shown,
    /// What is being found.
    pub sought: Option<Pattern>,
    /// The day that distances are measured from.
    pub mark: Option<LocalDate>,
    pub shows_weeks: bool,
    /// The last to be chosen with `f` or `--formula`.
    pub formula: Formula,
    /// The formula of the lesson and the quiz. It differs from `formula` when a lesson has brought its own.
    pub taught: Formula,
    pub week_start: Weekday,
    pub today: Date,
}

impl Selection {
    pub(super) fn new(start: &Start, today: Date) -> Self {
        let &Start { reading, reader: Reader { chosen, .. }, week_start, formula, .. } = start;
        let mut selection = Self {
            choice: chosen,
            lead: reading.reckoning,
            day: reading.day,
            wanted_day: 1,
            pairing: Pairing::SameDay,
            shown: Shown::BothIfRoom,
            sought: None,
            mark: None,
            shows_weeks: false,
            formula,
            taught: formula,
            week_start,
            today,
        };
        selection.go_to(reading);
        selection
    }

    pub(super) const fn choice(&self) -> Choice {
        self.choice
    }

    /// What typed dates are read in.
    pub(super) fn chosen(&self) -> Reckoning {
        self.choice.reckoning()
    }

    /// The leading calendar, with any place that is on show.
    pub(super) fn on_show(&self) -> Choice {
        self.choice.with(self.lead)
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

    /// The place on show: that of a typed date, or else the one that is followed.
    pub(super) fn reform(&self) -> Option<Reform> {
        self.on_show().reform
    }

    /// The places that changed calendars in the month or the year that a view shows, unless one is followed.
    pub(super) fn unseen_reforms(&self, view: View) -> Vec<&'static Place> {
        if self.reform().is_some() {
            return Vec::new();
        }
        if view == View::Year {
            Place::with_gap_in_year(self.year()).collect()
        } else {
            Place::with_gap_in(self.day.name().year_month()).collect()
        }
    }

    pub(super) fn is_marked(&self, day: LocalDate) -> bool {
        self.mark.is_some_and(|mark| mark.jdn() == day.jdn())
    }

    /// The selected day of the year, which stays 29 February through the years that have none.
    pub(super) fn anniversary(&self) -> (Month, u8) {
        let date = self.day.date();
        let wants_leap_day = (date.month(), date.day(), self.wanted_day) == (Month::February, 28, 29);
        (date.month(), date.day() + u8::from(wants_leap_day))
    }

    pub(super) fn is_at(&self, other: &Self) -> bool {
        (self.lead, self.day, self.choice.reform) == (other.lead, other.day, other.choice.reform)
    }

    /// Undoes a jump: selects the day that `earlier` had, and follows the place that it followed. If `c` has chosen
    /// another calendar since, a day that was shown in the old choice is shown in the new one.
    pub(super) fn return_to(&mut self, earlier: &Self) {
        if earlier.choice.reform != self.choice.reform {
            self.choice = earlier.choice;
        }
        let (old, jdn) = (earlier.chosen(), earlier.day.jdn());
        let was_in_old_choice = old.day(jdn).is_ok_and(|day| shown_in(old, day) == earlier.lead);
        match self.chosen().day(jdn) {
            Ok(day) if was_in_old_choice && old != self.chosen() => self.select(self.chosen(), day),
            Ok(_) | Err(_) => {
                self.select(earlier.lead, earlier.day);
                self.wanted_day = earlier.wanted_day;
            }
        }
    }

    /// Goes back to what a lesson was about, which is its formula and calendar as well as its day.
    pub(super) fn return_to_lesson(&mut self, earlier: &Self) {
        (self.formula, self.taught, self.choice) = (earlier.formula, earlier.taught, earlier.choice);
        self.return_to(earlier);
    }

    /// Goes to the nearest match that way, or says why it cannot.
    pub(super) fn go_to_match(&mut self, direction: Direction) -> Result<(), String> {
        let sought = self.sought.ok_or("Nothing is being found. Press / to start.")?;
        let found = sought.search(self.on_show(), self.day.jdn() + direction.sign(), direction).next();
        let way = if direction == Direction::Later { "later" } else { "earlier" };
        self.select(
            self.lead,
            found
                .ok_or_else(|| format!("No {way} match found. A search stops at {YEARS_SEARCHED} years."))?,
        );
        Ok(())
    }

    /// Whether a day of one calendar on show is what is being found.
    pub(super) fn is_found(&self, reckoning: Reckoning, day: LocalDate) -> bool {
        self.sought.is_some_and(|sought| sought.matches(self.on_show().with(reckoning), day))
    }

    pub(super) fn working(&self, formula: Formula) -> Working {
        self.lead.work(formula, self.day)
    }

    /// A place is compared with the calendar that it was not using.
    pub(super) fn second(&self) -> Reckoning {
        match (self.lead, self.choice.reform) {
            (Reckoning::Pure(_), Some(reform)) => Reckoning::Local(reform),
            _ => Reckoning::Pure(self.calendar().other()),
        }
    }

    /// The second calendar for every day of the selected year: in that of a place's reform, the Gregorian.
    pub(super) fn second_all_year(&self) -> Reckoning {
        let is_reform_year = self.lead.reform().is_some_and(|reform| reform.touches(self.year()));
        if is_reform_year { Reckoning::Pure(Calendar::Gregorian) } else { self.second() }
    }

    /// The selected day's partner in the second calendar.
    pub(super) fn twin(&self) -> Result<LocalDate, MissingDay> {
        self.twin_in(self.second())
    }

    pub(super) fn twin_in(&self, second: Reckoning) -> Result<LocalDate, MissingDay> {
        match self.pairing {
            Pairing::SameDay => Ok(second.day(self.day.jdn())?),
            Pairing::SameDate => second.find(self.day.name()),
        }
    }

    /// The leading calendar's name for the partner of a day in either calendar.
    pub(super) fn partner_of(&self, day: LocalDate) -> Option<LocalDate> {
        match self.pairing {
            Pairing::SameDay => self.lead.day(day.jdn()).ok(),
            Pairing::SameDate => self.lead.find(day.name()).ok(),
        }
    }

    /// The lead, then `second`.
    pub(super) fn sides(&self, second: Reckoning) -> [Side; 2] {
        let lead = Side { reckoning: self.lead, month: self.day.name().year_month(), day: Some(self.day) };
        let day = self.twin_in(second).ok();
        let month = day.map_or(lead.month, |day| day.name().year_month());
        [lead, Side { reckoning: second, month, day }]
    }

    /// Whether the selected day lies beyond the second calendar's years.
    pub(super) fn is_out_of_range(&self) -> bool {
        self.pairing == Pairing::SameDay && self.twin().is_err()
    }

    /// The two pure calendars if both are wanted and have room, or else the one in force.
    pub(super) fn calendars(&self, has_room_for_both: bool) -> Vec<Calendar> {
        if has_room_for_both && self.shown != Shown::One {
            Calendar::BOTH.into()
        } else {
            vec![self.calendar()]
        }
    }

    /// A date is shown as its own place had it, or else the chosen place, or else in the calendar that it was read in.
    pub(super) fn go_to(&mut self, reading: Reading) {
        let place = reading.reform_or(self.chosen().reform()).map(Reckoning::Local);
        let local = place.and_then(|place| Some((place, place.day(reading.day.jdn()).ok()?)));
        let (lead, day) = local.unwrap_or((reading.reckoning, reading.day));
        self.select(lead, day);
    }

    /// Follows a place from the edge of its gap.
    pub(super) fn follow(&mut self, reform: Reform) {
        self.choice = self.choice.with(Reckoning::Local(reform));
        let first = reform.first_gregorian();
        let edge = if reform.has_gap_in(first.name().year_month()) { first } else { reform.last_julian() };
        self.select(self.chosen(), edge.into());
    }

    /// Goes back to the pure calendars and to nothing chosen, and leaves the selected date written as it is.
    pub(super) fn follow_no_place(&mut self) {
        self.choice = Choice::default();
        self.visit(self.day.date());
    }

    /// Shows a date in its own calendar, without changing the choice.
    pub(super) fn visit(&mut self, date: Date) {
        self.select(Reckoning::Pure(date.calendar()), date.into());
    }

    /// Goes to a date, and chooses its calendar.
    pub(super) fn choose(&mut self, date: Date) {
        self.visit(date);
        self.choice = self.choice.with(self.lead);
    }

    pub(super) fn make(&mut self, movement: Move) -> Result<(), EndOfRange> {
        let name = self.day.name();
        match movement {
            Move::Days(days) => self.select_jdn(self.day.jdn() + days)?,
            Move::Today => {
                self.select(self.chosen(), self.chosen().day(self.today.jdn()).map_err(|_| EndOfRange)?);
            }
            Move::Months(months) => self.select_month(name.year_month().plus(months).ok_or(EndOfRange)?),
            Move::Years(years) => {
                let year = Year::nearest(name.year.get() + years);
                if year == name.year {
                    return Err(EndOfRange);
                }
                self.select_month(YearMonth { year, month: name.month });
            }
            Move::ToYear(year) => self.select_month(YearMonth { year, month: name.month }),
            Move::ToDay(reckoning, day) => match self.partner_of(day) {
                Some(partner) => self.select(self.lead, partner),
                None => self.select(reckoning, day),
            },
            Move::Visit(reckoning, day) => self.select(reckoning, day),
            Move::SwapLead => {
                let second = self.second();
                let day = self.twin().or_else(|_| second.day(self.day.jdn()));
                self.select(second, day.map_err(|_| EndOfRange)?);
                self.choice = self.choice.with(second);
            }
        }
        Ok(())
    }

    pub(super) fn switch(&mut self, setting: Setting, view: View) {
        match setting {
            Setting::Pairing => {
                self.pairing = lists::cycle(&[Pairing::SameDay, Pairing::SameDate], self.pairing, 1);
            }
            Setting::Mark if self.is_marked(self.day) => self.mark = None,
            Setting::Mark => self.mark = Some(self.day),
            Setting::WeekNumbers => self.shows_weeks = !self.shows_weeks,
            Setting::Formula => {
                let shown = if view == View::Lesson { self.taught } else { self.formula };
                self.formula = lists::cycle(&Formula::ALL, shown, 1);
                self.taught = self.formula;
            }
        }
    }

    /// The calendar in force on the selected day.
    pub(super) fn calendar(&self) -> Calendar {
        self.day.date().calendar()
    }

    fn select(&mut self, lead: Reckoning, day: LocalDate) {
        self.lead = shown_in(lead, day);
        self.day = day;
        self.wanted_day = day.name().day;
    }

    fn select_jdn(&mut self, jdn: i64) -> Result<(), EndOfRange> {
        self.select(self.lead, self.lead.day(jdn).map_err(|_| EndOfRange)?);
        Ok(())
    }

    fn select_month(&mut self, month: YearMonth) {
        self.day = self.lead.nearest(month.day(self.wanted_day));
    }
}

/// The default gives each day a calendar, and a view then keeps to that one.
fn shown_in(reckoning: Reckoning, day: LocalDate) -> Reckoning {
    if reckoning == Reckoning::Historical { Reckoning::Pure(day.date().calendar()) } else { reckoning }
}
