//! The whole state, and who gets each event.

use std::time::Duration;

use crossterm::event::{Event, KeyEventKind};

use super::action::{Action, View};
use super::keys::{self, Scope};
use super::overlays::{Choice, Help, Overlay, Picker, Prompt, Purpose};
use super::regions::Regions;
use super::selection::{EndOfRange, Selection};
use super::theme::Look;
use super::trail::Trail;
use super::views::{CycleState, LessonState, MonthState, QuizState, year};
use super::widgets::Editor;
use crate::classroom::Lesson;
use crate::engine::{Calendar, Date, Direction, Formula, Irregularity, Reckoning, Reform, Weekday};
use crate::notation::words;
use crate::parse::{Extent, Order, Reader, Reading};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Start {
    pub reading: Reading,
    pub reform: Option<Reform>,
    pub order: Option<Order>,
    pub week_start: Weekday,
    pub look: Look,
    pub view: View,
    pub formula: Formula,
}

/// What the main loop must do after an event.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Flow {
    Unchanged,
    Changed,
    Repaint,
    Suspend,
    Quit,
}

pub(super) struct App {
    pub selection: Selection,
    pub view: View,
    pub month: MonthState,
    pub lesson: LessonState,
    pub cycle: CycleState,
    pub quiz: QuizState,
    pub overlay: Option<Overlay>,
    /// Shown in place of the footer until the next action.
    pub notice: Option<String>,
    pub look: Look,
    order: Option<Order>,
    /// Where Esc leads: the Month view, or the quiz that opened a lesson.
    home: View,
    trail: Trail,
}

impl App {
    pub(super) fn new(start: Start, today: Date, seed: u64) -> Self {
        let mut selection = Selection::new(start.reading, start.reform, start.week_start, today);
        selection.formula = start.formula;
        Self {
            selection,
            view: start.view,
            month: MonthState::default(),
            lesson: LessonState::new(Lesson::Selected, &selection),
            cycle: CycleState::new(start.formula),
            quiz: QuizState::new(seed, &selection),
            overlay: None,
            notice: None,
            look: start.look,
            order: start.order,
            home: View::Month,
            trail: Trail::default(),
        }
    }

    /// Returns whether the date has changed.
    pub(super) fn set_today(&mut self, today: Date) -> bool {
        std::mem::replace(&mut self.selection.today, today) != today
    }

    pub(super) fn scope(&self) -> Scope {
        match (&self.overlay, self.view) {
            (Some(overlay), _) => overlay.scope(),
            (None, View::Quiz) => self.quiz.scope(),
            (None, view) => Scope::View(view),
        }
    }

    /// `regions` are from the frame that the user was looking at, and `now` any steady clock.
    pub(super) fn handle(&mut self, event: &Event, regions: &Regions, now: Duration) -> Flow {
        let action = match event {
            Event::Key(key) if key.kind == KeyEventKind::Release => return Flow::Unchanged,
            Event::Key(key) => keys::action(self.scope(), *key),
            Event::Mouse(mouse) => regions.action(*mouse),
            // A date pasted onto a calendar is meant as somewhere to go.
            Event::Paste(_) if self.overlay.is_none() && self.view != View::Quiz => Some(Action::GoTo),
            _ => None,
        };
        self.quiz.keep_time(now, self.scope());
        let flow = action.map_or(Flow::Unchanged, |action| self.apply(action, regions));
        let is_text = action.is_none() || matches!(event, Event::Paste(_));
        if is_text && self.editor().is_some_and(|editor| editor.edit(event)) { Flow::Changed } else { flow }
    }

    /// Whether a view that shows matches and the mark has the keyboard.
    pub(super) fn is_browsing(&self) -> bool {
        matches!(self.scope(), Scope::View(View::Month | View::Year | View::Cycle))
    }

    fn editor(&mut self) -> Option<&mut Editor> {
        match &mut self.overlay {
            Some(overlay) => overlay.editor(),
            None if self.view == View::Quiz => self.quiz.editor(),
            None => None,
        }
    }

    fn apply(&mut self, action: Action, regions: &Regions) -> Flow {
        if action != Action::Repaint {
            self.notice = None;
        }
        match action {
            Action::Quit => return Flow::Quit,
            Action::Repaint => return Flow::Repaint,
            Action::Suspend => return Flow::Suspend,
            Action::Show(view) => (self.view, self.home, self.overlay) = (view, View::Month, None),
            Action::Back if self.overlay.is_some() => self.overlay = None,
            Action::Help => self.overlay = Some(Overlay::Help(Help::new(self.view))),
            Action::Back if self.is_browsing() && self.selection.sought.is_some() => {
                self.selection.sought = None
            }
            Action::Back if self.is_browsing() && self.selection.mark.is_some() => self.selection.mark = None,
            Action::GoTo => {
                let purpose = if self.view == View::Lesson { Purpose::GoToUnspoiled } else { Purpose::GoTo };
                self.overlay = Some(Overlay::Prompt(Prompt::new(purpose, self.reader(), &self.trail.dates)));
            }
            Action::Find => {
                let purpose = Purpose::Find(self.selection.day());
                self.overlay =
                    Some(Overlay::Prompt(Prompt::new(purpose, self.reader(), &self.trail.patterns)));
            }
            Action::NextMatch(direction) => {
                self.notice = self.jump(|selection| selection.go_to_match(direction)).err()
            }
            Action::Today => _ = self.jump(|selection| selection.apply(action)),
            Action::Return => match self.trail.step_back() {
                Some(earlier) => self.select(|selection| selection.return_to(&earlier)),
                None => self.notice = Some("There is no jump to go back from.".into()),
            },
            Action::PickReform => self.overlay = Some(Overlay::Picker(Picker::of_reforms(&self.selection))),
            Action::PickLesson => self.overlay = Some(Overlay::Picker(Picker::of_lessons())),
            _ => match self.overlay.as_mut().map(|overlay| overlay.update(action, regions)) {
                Some(Some(choice)) => self.accept(choice),
                Some(None) => {}
                None => self.update_view(action, regions),
            },
        }
        Flow::Changed
    }

    /// A view acts on what is its own, and passes on what is meant for the selection.
    fn update_view(&mut self, action: Action, regions: &Regions) {
        let passed_on = match self.view {
            View::Month => self.month.update(action, &self.selection, regions),
            View::Year => year::update_view(action, &self.selection, regions),
            View::Lesson => self.lesson.update(action),
            View::Cycle => self.cycle.update(action, &self.selection),
            View::Quiz => self.quiz.update(action, &self.selection),
        };
        match passed_on {
            Some(Action::Back) => self.view = std::mem::replace(&mut self.home, View::Month),
            Some(Action::Teach(working)) => {
                self.teach(Lesson::Given(working));
                self.home = View::Quiz;
            }
            Some(action) => {
                if let Err(EndOfRange) = self.select(|selection| selection.apply(action)) {
                    self.notice = Some("That is past the end of the supported years.".into());
                }
            }
            None => {}
        }
    }

    /// Changes the selection, and has the lesson and the quiz follow it.
    fn select<T>(&mut self, change: impl FnOnce(&mut Selection) -> T) -> T {
        let before = self.selection;
        let result = change(&mut self.selection);
        self.lesson.follow(&before, &self.selection);
        self.quiz.follow(&before, &self.selection);
        result
    }

    /// A change of selection that `u` can undo.
    fn jump<T>(&mut self, change: impl FnOnce(&mut Selection) -> T) -> T {
        let (before, result) = (self.selection, self.select(change));
        self.trail.note_jump(&before, &self.selection);
        result
    }

    fn accept(&mut self, choice: Choice) {
        if let Some(Overlay::Prompt(prompt)) = self.overlay.take() {
            self.trail.note_entry(choice, prompt.editor.text());
        }
        match choice {
            Choice::Day(reading) => {
                // Whoever types a whole date in a lesson wants that date worked, and not its year's feast.
                let name = reading.day.name();
                let wants_dw = self.view == View::Lesson
                    && reading.extent == Extent::Day
                    && self.selection.formula.subject(name) != name;
                self.jump(|selection| {
                    selection.go_to(reading);
                    selection.formula = if wants_dw { Formula::Dw } else { selection.formula };
                });
                if let (Lesson::Given(_), _) | (Lesson::Erratum, Extent::Day) =
                    (self.lesson.lesson(), reading.extent)
                    && self.view == View::Lesson
                {
                    self.teach(Lesson::Selected);
                }
            }
            Choice::Reform(reform) => {
                self.jump(|selection| selection.follow(reform));
                self.notice = reform.map(Irregularity::Gap).map(words::irregularity_in_full);
            }
            Choice::Find(pattern) => {
                self.selection.sought = Some(pattern);
                self.cycle.show(pattern);
                self.notice = self.jump(|selection| selection.go_to_match(Direction::Later)).err();
            }
            Choice::Lesson(lesson) => self.teach(lesson),
        }
    }

    fn teach(&mut self, lesson: Lesson) {
        // A day that the lead calendar cannot name is still taught; the selection just stays behind.
        let _ = self.jump(|selection| {
            selection.formula = lesson.formula().unwrap_or(selection.formula);
            match lesson {
                Lesson::Given(working) => selection.select_jdn(working.date().jdn()),
                Lesson::Erratum => selection.apply(Action::SelectYear(Date::FIRST_GREGORIAN.year())),
                _ => Ok(()),
            }
        });
        (self.view, self.lesson) = (View::Lesson, LessonState::new(lesson, &self.selection));
    }

    fn reader(&self) -> Reader {
        let (lead, origin) = (self.selection.lead(), Some(self.selection.day().date()));
        // Gregorian leads unless someone has chosen otherwise, so it says nothing about what they mean.
        let chosen = Some(lead).filter(|&lead| lead != Reckoning::Pure(Calendar::Gregorian));
        Reader { chosen, order: self.order, today: self.selection.today, origin }
    }
}
