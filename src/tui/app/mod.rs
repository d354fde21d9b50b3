//! The whole state, and who gets each event.

mod both;
mod teaching;
mod undo;

use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use ratatui::layout::Size;

use super::action::{Action, Move, Popup, Request};
use super::areas;
use super::keys::{self, Scope};
use super::overlays::{Help, OpeningNote, Overlay, Picker, Prompt, Purpose};
use super::regions::Regions;
use super::selection::{EndOfRange, Selection};
use super::start::Start;
use super::theme::Look;
use super::trail::Trail;
use super::view::View;
use super::views::{CycleState, LessonState, MonthState, QuizState, YearState};
use super::widgets::Editor;
use crate::doubts::Doubter;
use crate::engine::{Date, Direction, Irregularity};
use crate::notation::words;
use crate::parse::Reader;
pub(super) use both::Toggle;

/// What the main loop must do after an event, from the least to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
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
    pub year: YearState,
    pub lesson: LessonState,
    pub cycle: CycleState,
    pub quiz: QuizState,
    pub overlay: Option<Overlay>,
    /// Shown over the first frame, until a key or a click.
    pub opening_note: Option<OpeningNote>,
    /// Shown in place of the footer until the next action, in the first of its wordings that fits.
    pub notice: Vec<String>,
    pub look: Look,
    /// Of the terminal. A few keys depend on it, such as a page of years.
    pub size: Size,
    has_mouse: bool,
    /// Made from the command line. The prompt takes `--order` and `--century-from` from it.
    reader: Reader,
    /// Where Esc leads: the Month view, or the quiz that opened a lesson.
    home: View,
    /// If the last key left a lesson past its first step, the `home` that the lesson had.
    pub left_lesson: Option<View>,
    trail: Trail,
}

impl App {
    pub(super) fn new(start: Start, today: Date, seed: u64, size: Size) -> Self {
        let selection = Selection::new(&start, today);
        Self {
            selection,
            view: start.view,
            month: MonthState::default(),
            year: YearState::default(),
            lesson: LessonState::new(&selection),
            cycle: CycleState::new(start.formula),
            quiz: QuizState::new(seed, &selection),
            overlay: None,
            opening_note: OpeningNote::new(&start),
            notice: Vec::new(),
            look: start.look,
            size,
            has_mouse: start.has_mouse,
            reader: start.reader,
            home: View::Month,
            left_lesson: None,
            trail: Trail::new(&start.text),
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

    /// `regions` locate a click on the frame that the user saw, and play no part in what a key means.
    /// `now` is read from any steady clock.
    pub(super) fn handle(&mut self, event: &Event, regions: &Regions, now: Duration) -> Flow {
        self.quiz.keep_time(now, self.scope());
        match event {
            Event::Key(key) if key.kind == KeyEventKind::Release => Flow::Unchanged,
            Event::Key(key) if self.opening_note.take().is_some() => self.press(*key).max(Flow::Changed),
            Event::Key(key) => self.press(*key),
            Event::Mouse(mouse) => {
                regions.action(*mouse).map_or(Flow::Unchanged, |action| self.apply(action))
            }
            Event::Paste(_) => {
                // A date pasted onto a calendar is meant as somewhere to go.
                if self.overlay.is_none() && self.view != View::Quiz {
                    self.apply(Action::Open(Popup::GoTo));
                }
                self.edit(event)
            }
            Event::Resize(..) | Event::FocusGained | Event::FocusLost => Flow::Unchanged,
        }
    }

    /// Whether a view that shows matches and the mark has the keyboard.
    pub(super) fn is_browsing(&self) -> bool {
        matches!(self.scope(), Scope::View(View::Month | View::Year | View::Cycle))
    }

    fn press(&mut self, key: KeyEvent) -> Flow {
        let key = keys::plain(key);
        // In a text field, Alt and a letter is more likely a shell's editing key, and must not lose the text.
        if let Some(second) = keys::after_escape(key)
            && (self.editor().is_none() || key.modifiers.contains(KeyModifiers::CONTROL))
        {
            return self.press(KeyCode::Esc.into()).max(self.press(second));
        }
        match keys::action(self.scope(), key) {
            Some(action) => self.apply(action),
            None if self.left_lesson.take().is_some() => Flow::Changed,
            None => self.edit(&Event::Key(key)),
        }
    }

    /// The text field that has the keyboard, if one has.
    fn editor(&mut self) -> Option<&mut Editor> {
        match &mut self.overlay {
            Some(overlay) => overlay.editor(),
            None if self.view == View::Quiz => self.quiz.editor(),
            None => None,
        }
    }

    fn edit(&mut self, event: &Event) -> Flow {
        if self.editor().is_some_and(|editor| editor.edit(event)) { Flow::Changed } else { Flow::Unchanged }
    }

    fn apply(&mut self, action: Action) -> Flow {
        let left_lesson = self.left_lesson;
        if action != Action::Repaint {
            self.notice.clear();
            (self.opening_note, self.left_lesson) = (None, None);
        }
        let body = areas::body(self.size);
        let (was_teaching, home) = (self.view == View::Lesson, self.home);
        if was_teaching {
            self.trail.note_lesson(self.bookmark());
        }
        let mut request = None;
        match action {
            Action::Quit => return Flow::Quit,
            Action::Repaint => return Flow::Repaint,
            Action::Suspend => return Flow::Suspend,
            Action::Show(View::Quiz) if self.view == View::Lesson => self.leave_lesson_for_quiz(),
            Action::Show(view) => self.show(view),
            Action::Open(popup) => self.overlay = Some(self.open(popup)),
            Action::Back => self.go_back(),
            Action::Undo if was_teaching => self.undo_in_lesson(),
            Action::Undo => self.undo_elsewhere(left_lesson),
            Action::NextMatch(direction) => self.go_to_match(direction),
            Action::ToggleBoth => self.toggle_both(),
            Action::Move(movement) => self.move_selection(movement),
            Action::Switch(setting) => self.switch(setting),
            Action::Month(action) => request = self.month.update(action, &self.selection, body),
            Action::Year(action) => request = Some(self.year.update(action, &self.selection, body)),
            Action::Lesson(action) => request = self.lesson.update(action),
            Action::Cycle(action) => request = self.cycle.update(action, &self.selection),
            Action::Quiz(action) => request = self.quiz.update(action, &self.selection),
            Action::Overlay(action) => {
                request = self.overlay.as_mut().and_then(|overlay| overlay.update(action, body));
            }
        }
        if let Some(request) = request {
            self.grant(request);
        }
        // The quiz has no `u`.
        if was_teaching && self.lesson.has_begun() && !matches!(self.view, View::Lesson | View::Quiz) {
            self.left_lesson = Some(home);
        }
        Flow::Changed
    }

    /// Any request closes the overlay.
    fn grant(&mut self, request: Request) {
        let closed = self.overlay.take();
        if let Some(Overlay::Prompt(prompt)) = &closed
            && request != Request::Leave
        {
            self.trail.note_entry(prompt.purpose, prompt.editor.text());
        }
        match request {
            Request::Move(movement) => self.move_selection(movement),
            Request::GoTo(reading) if self.view == View::Lesson => self.go_to_in_lesson(reading),
            Request::GoTo(reading) => self.jump(|selection| selection.go_to(reading)),
            Request::Find(pattern) => {
                self.selection.sought = Some(pattern);
                self.cycle.show(pattern);
                self.go_to_match(Direction::Later);
            }
            Request::Follow(Some(reform)) => {
                self.jump(|selection| selection.follow(reform));
                self.notice = words::irregularity_wordings(Irregularity::Gap(reform), reform);
            }
            Request::Follow(None) => self.jump(Selection::follow_no_place),
            Request::Teach(index) => self.teach(index),
            Request::Work(working) => self.work_question(working),
            Request::OtherCalendar => self.teach_in_other_calendar(),
            Request::Open(popup) => self.overlay = Some(self.open(popup)),
            Request::Leave if closed.is_some() => {}
            Request::Leave => self.show(self.home),
        }
    }

    fn show(&mut self, view: View) {
        self.view = view;
        self.home = View::Month;
        self.overlay = None;
    }

    fn open(&self, popup: Popup) -> Overlay {
        let prompt = |purpose: Purpose| {
            Overlay::Prompt(Prompt::new(purpose, self.doubter(purpose), self.trail.entries(purpose)))
        };
        match popup {
            Popup::Help => Overlay::Help(Help::new(self.view, self.has_mouse)),
            Popup::GoTo => prompt(Purpose::GoTo),
            Popup::Find => prompt(Purpose::Find(self.selection.day())),
            Popup::Reforms => Overlay::Picker(Picker::of_reforms(&self.selection, self.view)),
            Popup::Lessons => Overlay::Picker(Picker::of_lessons(self.lesson.topic_index().unwrap_or(0))),
        }
    }

    /// Each Esc undoes one thing.
    fn go_back(&mut self) {
        if self.selection.sought.is_some() {
            self.selection.sought = None;
        } else if self.selection.mark.is_some() {
            self.selection.mark = None;
        } else if self.view == View::Month {
            self.month.focus_calendar();
        } else {
            self.show(View::Month);
        }
    }

    fn go_to_match(&mut self, direction: Direction) {
        if let Err(reason) = self.jump(|selection| selection.go_to_match(direction)) {
            self.notice = vec![reason];
        }
    }

    fn move_selection(&mut self, movement: Move) {
        let change = |selection: &mut Selection| selection.make(movement);
        let result = if movement.is_jump() { self.jump(change) } else { self.select(change) };
        if let Err(EndOfRange) = result {
            self.notice = vec!["That is past the end of the supported years.".into()];
        }
    }

    /// Changes the selection, and has the lesson and the quiz follow it.
    fn select<T>(&mut self, change: impl FnOnce(&mut Selection) -> T) -> T {
        let before = self.selection;
        let result = change(&mut self.selection);
        self.update_lesson(&before);
        self.quiz.follow(&before, &self.selection);
        result
    }

    /// A change of selection that `u` can undo.
    fn jump<T>(&mut self, change: impl FnOnce(&mut Selection) -> T) -> T {
        let before = self.selection;
        let result = self.select(change);
        self.trail.note_jump(&before, &self.selection);
        result
    }

    /// A date is read as was chosen, and a pattern in the calendar that it will be looked for in.
    fn doubter(&self, purpose: Purpose) -> Doubter {
        let selection = &self.selection;
        let chosen = if purpose == Purpose::GoTo { selection.choice() } else { selection.on_show() };
        let reader = Reader { chosen, today: selection.today, origin: Some(selection.day()), ..self.reader };
        Doubter::new(reader, self.view.asked())
    }
}
