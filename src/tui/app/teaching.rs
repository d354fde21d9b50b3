//! Keeping the Lesson view and the selection in step. A lesson is always about the selected date.

use super::App;
use crate::classroom::{Lesson, course};
use crate::engine::{Date, Formula, LocalCalendar, Working};
use crate::parse::{Extent, Reading};
use crate::tui::action::Move;
use crate::tui::keys::Scope;
use crate::tui::selection::Selection;
use crate::tui::view::View;

impl App {
    /// After a change in the Lesson view, the same kind of lesson goes on if it can.
    /// After one elsewhere, the new date is worked by the chosen formula.
    pub(super) fn update_lesson(&mut self, before: &Selection) {
        let now = &mut self.selection;
        if now.is_at(before) && now.taught == before.taught {
            return;
        }
        if self.view != View::Lesson {
            now.taught = now.formula;
        }
        let goes_on = self.view == View::Lesson && self.lesson.lesson().suits(now.taught);
        self.lesson.change(if goes_on { self.lesson.lesson() } else { Lesson::Worked }, now);
    }

    /// The quiz has no `u`, so the footer says how to return. While an answer is being typed, `3` is text too.
    pub(super) fn leave_lesson_for_quiz(&mut self) {
        self.show(View::Quiz);
        let keys = if self.scope() == Scope::Answer { "Esc, then 3," } else { "3" };
        self.notice = vec![format!("{keys} returns to the lesson."), format!("{keys} returns.")];
    }

    /// Opens an entry of the course on its own example.
    pub(super) fn teach(&mut self, index: usize) {
        let topic = &course()[index];
        self.jump(|selection| {
            selection.taught = topic.formula();
            match topic.example {
                Some(example) => selection.visit(example.date()),
                None => selection.make(Move::Today).expect("today is far from the ends of the range"),
            }
        });
        self.lesson.start(topic.lesson, Some(index), &self.selection);
    }

    pub(super) fn work_question(&mut self, working: Working) {
        (self.view, self.home) = (View::Lesson, View::Quiz);
        self.jump(|selection| {
            selection.taught = working.formula();
            selection.visit(working.date());
        });
        self.lesson.start(Lesson::Worked, None, &self.selection);
    }

    /// A typed year keeps the kind of lesson. A whole date opens its worked lesson, by dw unless the
    /// date is the current formula's own feast. Zeller's lesson takes any date as it is.
    pub(super) fn go_to_in_lesson(&mut self, reading: Reading) {
        let (is_whole_date, name) = (reading.extent == Extent::Day, reading.day.name());
        self.jump(|selection| {
            selection.go_to(reading);
            let worked = selection.working(selection.taught).date();
            let is_swedish_feast = reading.day.calendar() == LocalCalendar::Swedish && worked.name() == name;
            if is_whole_date && worked.jdn() != reading.day.jdn() && !is_swedish_feast {
                selection.taught = Formula::Dw;
            }
        });
        if is_whole_date && self.lesson.lesson() != Lesson::Zeller {
            self.lesson.change(Lesson::Worked, &self.selection);
        }
    }

    /// Keeps the date as it is written, since that is what the lesson is about.
    pub(super) fn teach_in_other_calendar(&mut self) {
        let (calendar, name) = (self.lesson.calendar().other(), self.selection.day().name());
        let needs_the_day = self.selection.taught == Formula::Dw && self.lesson.lesson() != Lesson::Build;
        if needs_the_day && Date::named(calendar, name).is_err() {
            self.notice = vec![format!("The {calendar} calendar has no {}.", name.in_words())];
            return;
        }
        self.select(|selection| selection.choose(Date::nearest(calendar, name)));
        // The Gregorian ny has no erratum.
        if self.lesson.lesson() == Lesson::Erratum {
            self.lesson.change(Lesson::Worked, &self.selection);
        }
    }
}
