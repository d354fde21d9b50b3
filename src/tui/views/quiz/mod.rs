//! The Quiz view: a menu with the sitting's summary, and one question at a time.

mod menu;
mod paper;

use std::time::Duration;

use ratatui::layout::{Margin, Rect};

use crate::classroom::{Examiner, Question, Score};
use crate::tui::action::{Action, View};
use crate::tui::geometry::centred;
use crate::tui::keys::Scope;
use crate::tui::selection::Selection;
use crate::tui::surface::Surface;
use crate::tui::widgets::Editor;
use menu::Menu;

pub(crate) struct QuizView {
    menu: Menu,
    examiner: Examiner,
    score: Score,
    /// Kept while the menu is up, so that leaving an answer loses nothing.
    question: Option<Question>,
    editor: Editor,
    shows_question: bool,
    last_event: Duration,
}

impl QuizView {
    pub(crate) fn new(seed: u64) -> Self {
        Self {
            menu: Menu::default(),
            examiner: Examiner::new(seed),
            score: Score::default(),
            question: None,
            editor: Editor::default(),
            shows_question: false,
            last_event: Duration::ZERO,
        }
    }

    fn shown_question(&self) -> Option<&Question> {
        self.question.as_ref().filter(|_| self.shows_question)
    }

    pub(crate) fn scope(&self) -> Scope {
        match self.shown_question() {
            Some(question) if question.is_marked() => Scope::Marked,
            Some(_) => Scope::Answer,
            None => Scope::View(View::Quiz),
        }
    }

    pub(crate) fn editor(&mut self) -> Option<&mut Editor> {
        let is_typing = self.scope() == Scope::Answer;
        is_typing.then_some(&mut self.editor)
    }

    /// The clock moves only with events, so an idle quiz draws nothing.
    pub(crate) fn keep_time(&mut self, now: Duration, was_answering: bool) {
        let elapsed = now.saturating_sub(std::mem::replace(&mut self.last_event, now));
        if was_answering {
            self.score.time += elapsed;
        }
    }

    pub(crate) fn update(&mut self, action: Action, selection: &Selection) -> Option<Action> {
        let open_question = self.question.as_mut().filter(|question| !question.is_marked());
        match (action, self.shows_question, open_question) {
            (Action::Confirm, true, Some(question)) => {
                match question.submit(self.editor.text(), &mut self.score) {
                    Ok(()) => self.editor = Editor::default(),
                    Err(complaint) => self.editor.complaint = Some(complaint.into()),
                }
            }
            (Action::Confirm, false, Some(_)) => self.shows_question = true,
            (Action::Confirm, _, None) => {
                let working = self.examiner.ask(self.menu.syllabus(selection.year()));
                self.editor = Editor::default();
                (self.question, self.shows_question) = (Some(Question::new(working, self.menu.mode)), true);
            }
            (Action::Hint, true, Some(question)) => question.take_hint(&mut self.score),
            (Action::Back, true, _) => self.shows_question = false,
            (Action::Back, false, _) => return Some(action),
            (Action::Restart, false, _) => (self.score, self.question) = (Score::default(), None),
            (_, false, _) => {
                if self.menu.update(action) {
                    self.question = None;
                }
            }
            (_, true, _) => {}
        }
        None
    }

    pub(crate) fn draw(&self, selection: &Selection, surface: &mut Surface<'_>, area: Rect) {
        let area = centred(area.inner(Margin::new(1, 0)), 100, area.height.min(34));
        match self.shown_question() {
            Some(question) => paper::draw(question, &self.editor, &self.score, surface, area),
            None => self.menu.draw(selection.year(), &self.score, surface, area),
        }
    }
}
