//! The Lesson view: a working revealed a step at a time.

mod erratum;
mod worked;

use crate::notation::{Charset, words};
use crate::tui::prelude::*;
use erratum::Erratum;
use worked::{Stage, Worked};

/// Wider than this, lines of prose get hard to follow.
const WIDEST: u16 = 116;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct LessonState {
    is_erratum: bool,
    step: usize,
    /// A term that the teacher is pointing at, out of turn.
    pointer: Option<usize>,
}

impl LessonState {
    pub(crate) fn erratum() -> Self {
        Self { is_erratum: true, ..Self::default() }
    }

    /// Hides the answer again for a new subject. The erratum stays up for any Julian New Year.
    pub(crate) fn restart(&mut self, selection: &Selection) {
        *self = Self {
            is_erratum: self.is_erratum && selection.working().as_printed().is_some(),
            ..Self::default()
        };
    }

    fn steps(&self, selection: &Selection) -> usize {
        if self.is_erratum { erratum::STEPS } else { Stage::all(&selection.working()).len() }
    }

    pub(crate) fn update(&mut self, action: Action, selection: &Selection) -> Option<Action> {
        let steps = self.steps(selection);
        match action {
            Action::Across(distance) => {
                (self.step, self.pointer) = (action::stop_at_ends(self.step, distance, steps), None)
            }
            Action::RevealAll => (self.step, self.pointer) = (steps - 1, None),
            Action::Restart => self.restart(selection),
            Action::Down(distance) => {
                let terms = selection.working().terms().len();
                let first = if distance > 0 { 0 } else { terms - 1 };
                self.pointer =
                    Some(self.pointer.map_or(first, |term| action::stop_at_ends(term, distance, terms)));
            }
            Action::Back if self.pointer.is_some() => self.pointer = None,
            _ => return Some(action),
        }
        None
    }
}

pub(crate) struct LessonView<'a> {
    pub state: &'a LessonState,
    pub selection: &'a Selection,
    pub charset: Charset,
}

impl StatefulWidget for LessonView<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let Self { state, selection, charset } = self;
        regions.on_click(area, Action::Across(1));
        regions.on_wheel(area, Action::Across);
        let title_height = if area.height >= 16 { 2 } else { 1 };
        let [title, rest] =
            Layout::vertical([Length(title_height), Fill(1)]).horizontal_margin(1).areas(area);
        state.render_title(selection, title, buf);
        let board = rest.centered_horizontally(Length(WIDEST));
        if state.is_erratum {
            Erratum { year: selection.year(), step: state.step }.render(board, buf);
        } else {
            let stage = Stage::all(&selection.working())[state.step];
            Worked::new(selection, stage, state.pointer, charset).render(board, buf);
        }
    }
}

impl LessonState {
    fn render_title(&self, selection: &Selection, area: Rect, buf: &mut Buffer) {
        let (working, step, steps) = (selection.working(), self.step + 1, self.steps(selection));
        let accent = theme::accent(working.date().calendar());
        let prefix = if self.is_erratum { "The erratum · " } else { "" };
        let titles = [
            format!("{prefix}{}", words::title(&working, selection.day(), selection.lead())),
            words::subject(&working),
        ];
        let title = fit(area.width, titles.map(|title| Line::styled(title, accent.bold())));
        let count = Span::styled(format!("step {step} of {steps}"), theme::MUTED);
        let progress = [
            Span::styled("━".repeat(step), accent),
            Span::styled(format!("{} ", "─".repeat(steps - step)), theme::MUTED),
        ];
        let wordings = [[&progress[..], std::slice::from_ref(&count)].concat(), vec![count], vec![]];
        let [left, right] = Layout::horizontal([Length(title.width() as u16 + 2), Fill(1)]).areas(area);
        title.render(left, buf);
        Fit(wordings.map(|spans| Line::from(spans).right_aligned())).render(right, buf);
    }
}
