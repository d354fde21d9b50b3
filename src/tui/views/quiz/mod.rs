//! The Quiz view: a menu with the sitting's summary, and one question at a time.

mod menu;
mod question;

use std::time::Duration;

use crate::classroom::{Examiner, Question, Score};
use crate::notation::Charset;
use crate::tui::action::View;
use crate::tui::keys::Scope;
use crate::tui::prelude::*;
use crate::tui::widgets::Editor;
use menu::{Menu, MenuPane};
use question::QuestionPane;

pub(crate) struct QuizState {
    menu: Menu,
    examiner: Examiner,
    score: Score,
    /// Kept while the menu is up, so that leaving an answer loses nothing.
    question: Option<Question>,
    editor: Editor,
    shows_question: bool,
    last_event: Duration,
}

impl QuizState {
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
    pub(crate) fn keep_time(&mut self, now: Duration, scope: Scope) {
        let elapsed = now.saturating_sub(std::mem::replace(&mut self.last_event, now));
        if scope == Scope::Answer {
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
}

pub(crate) struct QuizView<'a> {
    pub state: &'a QuizState,
    pub selection: &'a Selection,
    pub charset: Charset,
}

impl StatefulWidget for QuizView<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let Self { state: QuizState { menu, score, editor, .. }, selection, charset } = self;
        let area = area.inner(Margin::new(1, 0)).centered(Length(100), Length(34));
        match self.state.shown_question() {
            Some(question) => QuestionPane { question, editor, score, charset }.render(area, buf, regions),
            None => MenuPane { menu, selected: selection.year(), score }.render(area, buf, regions),
        }
    }
}
