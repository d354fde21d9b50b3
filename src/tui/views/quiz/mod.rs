//! The Quiz view: a menu, a round of questions, and its results.

mod menu;
mod question;
mod results;

use std::time::Duration;

use crate::classroom::{Examiner, Remark, Round};
use crate::notation::Charset;
use crate::tui::action::View;
use crate::tui::keys::Scope;
use crate::tui::prelude::*;
use crate::tui::widgets::Editor;
use menu::{Menu, MenuPane};
use question::QuestionPane;
use results::ResultsPane;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Page {
    Menu,
    Question,
    /// With the place of the chosen miss.
    Results(usize),
}

pub(crate) struct QuizState {
    menu: Menu,
    examiner: Examiner,
    /// Kept while the menu or another view is up, so that leaving loses nothing.
    round: Option<Round>,
    page: Page,
    editor: Editor,
    last_event: Duration,
}

impl QuizState {
    pub(crate) fn new(seed: u64, selection: &Selection) -> Self {
        let (menu, examiner) = (Menu::new(selection), Examiner::new(seed));
        Self {
            menu,
            examiner,
            round: None,
            page: Page::Menu,
            editor: Editor::default(),
            last_event: Duration::ZERO,
        }
    }

    /// Offers the formula and calendar that were last used elsewhere, unless a round is under way.
    pub(crate) fn follow(&mut self, before: &Selection, now: &Selection) {
        if self.round.as_ref().is_none_or(Round::is_over) {
            self.menu.follow(before, now);
        }
    }

    pub(crate) fn scope(&self) -> Scope {
        match (self.page, &self.round) {
            (Page::Question, Some(round)) if round.question.is_marked() => Scope::Marked,
            (Page::Question, Some(_)) => Scope::Answer,
            (Page::Results(_), Some(_)) => Scope::Results,
            _ => Scope::View(View::Quiz),
        }
    }

    pub(crate) fn editor(&mut self) -> Option<&mut Editor> {
        (self.scope() == Scope::Answer).then_some(&mut self.editor)
    }

    /// The clock moves only with events, so an idle quiz draws nothing. `scope` is what had the keyboard.
    pub(crate) fn keep_time(&mut self, now: Duration, scope: Scope) {
        let elapsed = now.saturating_sub(std::mem::replace(&mut self.last_event, now));
        if let (Scope::Answer, Some(round)) = (scope, &mut self.round) {
            round.time += elapsed;
        }
    }

    pub(crate) fn update(&mut self, action: Action, selection: &Selection) -> Option<Action> {
        match (action, self.page, &mut self.round) {
            (Action::Back, Page::Menu, _) => return Some(action),
            (Action::Back, ..) => self.page = Page::Menu,
            (Action::Confirm, Page::Question, Some(round)) if round.is_over() => self.page = Page::Results(0),
            (Action::Confirm, Page::Question, Some(round)) if !round.question.is_marked() => {
                match round.submit(self.editor.text()) {
                    Ok(()) => self.editor = Editor::default(),
                    Err(complaint) => self.editor.complaint = Some(complaint.into()),
                }
            }
            (Action::Confirm, _, Some(round)) if !round.is_over() => {
                if round.question.is_marked() {
                    round.ask_next(&mut self.examiner);
                }
                self.page = Page::Question;
            }
            (Action::Confirm, _, round) => {
                *round = Some(Round::new(
                    self.menu.syllabus(selection.year()),
                    self.menu.mode,
                    &mut self.examiner,
                ));
                (self.page, self.editor) = (Page::Question, Editor::default());
            }
            (Action::Hint, _, Some(round)) => {
                round.take_hint();
                self.editor.complaint = None;
            }
            (Action::Explain, Page::Results(place), Some(round))
            | (Action::Choose(place), Page::Results(_), Some(round)) => {
                self.page = Page::Results(place);
                return round.missed().get(place).copied().map(Action::Teach);
            }
            (Action::Explain, _, Some(round)) => return Some(Action::Teach(round.question.working)),
            (Action::Down(distance), Page::Results(place), Some(round)) => {
                self.page = Page::Results(action::stop_at_ends(place, distance, round.missed().len()));
            }
            (Action::Restart, _, round) => *round = None,
            (_, Page::Menu, round) => _ = self.menu.update(action).then(|| round.take()),
            _ => {}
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
        let Self { state: QuizState { menu, round, page, editor, .. }, selection, charset } = self;
        let area = area.inner(Margin::new(1, 0)).centered(Length(100), Length(34));
        match (*page, round.as_ref()) {
            (Page::Question, Some(round)) => {
                QuestionPane { round, editor, charset }.render(area, buf, regions)
            }
            (Page::Results(chosen), Some(round)) => {
                ResultsPane { round, chosen, charset }.render(area, buf, regions)
            }
            (_, round) => MenuPane { menu, selected: selection.year(), round }.render(area, buf, regions),
        }
    }
}

fn remark_lines(remarks: &[Remark], width: u16) -> Vec<Line<'static>> {
    let lines = |remark: &Remark| match remark {
        Remark::Praise(text) => prose(text, width, theme::RIGHT),
        Remark::Fault(text) => prose(text, width, theme::WRONG),
        Remark::Help(text) => prose(text, width, theme::NOTE),
        Remark::Prompt(text) => prose(text, width, theme::MUTED),
    };
    remarks.iter().flat_map(lines).collect()
}
