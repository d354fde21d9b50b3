//! The Lesson view: a working revealed a step at a time.

mod blackboard;
mod erratum;

use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use crate::notation::words;
use crate::tui::action::{self, Action};
use crate::tui::geometry::{centred, split_left, split_top};
use crate::tui::selection::Selection;
use crate::tui::surface::Surface;
use crate::tui::theme;
use blackboard::{Blackboard, Stage};

/// Wider than this, lines of prose get hard to follow.
const WIDEST: u16 = 116;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct LessonView {
    is_erratum: bool,
    step: usize,
    /// A term that the teacher is pointing at, out of turn.
    pointer: Option<usize>,
}

impl LessonView {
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

    pub(crate) fn draw(&self, selection: &Selection, surface: &mut Surface<'_>, area: Rect) {
        surface.on_click(area, Action::Across(1));
        surface.on_wheel(area, Action::Across);
        let area = area.inner(Margin::new(1, 0));
        let (title, rest) = split_top(area, if area.height >= 16 { 2 } else { 1 });
        self.draw_title(selection, surface, title);
        let board = centred(rest, WIDEST, rest.height);
        if self.is_erratum {
            erratum::draw(selection.year(), self.step, surface, board);
        } else {
            let stage = Stage::all(&selection.working())[self.step];
            Blackboard::new(selection, stage, self.pointer).draw(surface, board);
        }
    }

    fn draw_title(&self, selection: &Selection, surface: &mut Surface<'_>, area: Rect) {
        let (working, step, steps) = (selection.working(), self.step + 1, self.steps(selection));
        let accent = theme::accent(working.date().calendar());
        let prefix = if self.is_erratum { "The erratum · " } else { "" };
        let titles = [
            format!("{prefix}{}", words::title(&working, selection.day(), selection.lead())),
            words::subject(&working),
        ];
        let title = surface.first_fitting(area, titles.map(|title| Line::styled(title, accent.bold())));
        let count = Span::styled(format!("step {step} of {steps}"), theme::MUTED);
        let progress = [
            Span::styled("━".repeat(step), accent),
            Span::styled(format!("{} ", "─".repeat(steps - step)), theme::MUTED),
        ];
        let wordings = [[&progress[..], std::slice::from_ref(&count)].concat(), vec![count], vec![]];
        surface.first_fitting(
            split_left(area, title.width + 2).1,
            wordings.map(|spans| Line::from(spans).right_aligned()),
        );
    }
}
