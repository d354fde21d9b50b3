//! Choosing what the quiz asks.

use crate::classroom::{Mode, Syllabus};
use crate::engine::{Calendar, Formula, Reckoning, Year};
use crate::tui::prelude::*;

/// `None` is the century of the selected year, which lets `g` reach any other span.
const SPANS: [Option<(i64, i64)>; 6] =
    [Some((1583, 2400)), Some((1900, 2099)), Some((2000, 2099)), Some((1, 9999)), Some((-499, 500)), None];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Row {
    Formula,
    Calendar,
    Years,
    Answer,
}

pub(super) const ROWS: [Row; 4] = [Row::Formula, Row::Calendar, Row::Years, Row::Answer];

/// What a round is to ask.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Choice {
    formula: Formula,
    calendar: Calendar,
    span: Option<(i64, i64)>,
    pub mode: Mode,
}

impl Choice {
    pub(super) const fn is_for_a_century(self) -> bool {
        self.span.is_none()
    }

    pub(super) fn syllabus(self, selected: Year) -> Syllabus {
        let (first, last) = years(self.span, selected);
        Syllabus {
            formula: self.formula,
            calendar: self.calendar,
            first: Year::nearest(first),
            last: Year::nearest(last),
        }
    }
}

fn years(span: Option<(i64, i64)>, selected: Year) -> (i64, i64) {
    let century = selected.get().div_euclid(100) * 100;
    span.unwrap_or((century, century + 99))
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Menu {
    pub row: Row,
    pub choice: Choice,
}

impl Menu {
    pub(super) fn new(selection: &Selection) -> Self {
        let choice = Choice {
            formula: selection.taught,
            calendar: calendar_of(selection),
            span: SPANS[0],
            mode: Mode::Weekday,
        };
        Self { row: Row::Formula, choice }
    }

    /// Copies a formula or calendar that has just been changed in another view, and keeps the rest.
    pub(super) fn follow(&mut self, before: &Selection, now: &Selection) {
        if before.taught != now.taught {
            self.choice.formula = now.taught;
        }
        if calendar_of(before) != calendar_of(now) {
            self.choice.calendar = calendar_of(now);
        }
    }

    pub(super) fn move_row(&mut self, distance: i64) {
        self.select_row(lists::stop_at_ends(self.row as usize, distance, ROWS.len()));
    }

    pub(super) fn select_row(&mut self, index: usize) {
        self.row = ROWS[index];
    }

    pub(super) fn change_value(&mut self, distance: i64, selected: Year) {
        let choice = &mut self.choice;
        match self.row {
            Row::Formula => choice.formula = lists::cycle(&Formula::ALL, choice.formula, distance),
            Row::Calendar => choice.calendar = choice.calendar.other(),
            Row::Years => {
                // The selected century is not offered if a fixed span has the same years.
                let century = Some(years(None, selected));
                let is_repeat = SPANS.contains(&century);
                let spans = &SPANS[..SPANS.len() - usize::from(is_repeat)];
                let current = if is_repeat { choice.span.or(century) } else { choice.span };
                choice.span = lists::cycle(spans, current, distance);
            }
            Row::Answer => {
                choice.mode = lists::cycle(&[Mode::Weekday, Mode::TermByTerm], choice.mode, distance)
            }
        }
    }

    /// A row's name and its value.
    pub(super) fn describe(&self, row: Row, syllabus: Syllabus, selected: Year) -> (&'static str, String) {
        let Choice { formula, calendar, span, mode } = self.choice;
        let years = format!("{} to {}", syllabus.first, syllabus.last);
        match row {
            Row::Formula => ("Formula", format!("{formula}: {}", formula.purpose())),
            Row::Calendar => ("Calendar", calendar.to_string()),
            Row::Years if span.is_some() => ("Years", years),
            Row::Years if (syllabus.first..=syllabus.last).contains(&selected) => {
                ("Years", years + ", the selected century")
            }
            Row::Years => ("Years", years + ", the paused round's century"),
            Row::Answer if mode == Mode::Weekday => ("Answer", "name the weekday".into()),
            Row::Answer => ("Answer", "fill in each term".into()),
        }
    }
}

/// What Enter will do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Opening {
    NewRound,
    Resume,
    /// A round is paused, but the menu has been changed since it began.
    Replace,
}

/// A place used both calendars, so it counts as Gregorian.
fn calendar_of(selection: &Selection) -> Calendar {
    if let Reckoning::Pure(calendar) = selection.chosen() { calendar } else { Calendar::Gregorian }
}
