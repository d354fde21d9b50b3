//! The keys of the current view, the badges, and the credit.

use crate::notation::{words, wrap};
use crate::tui::action::{OverlayAction, QuizAction};
use crate::tui::keys::{self, Binding, Scope};
use crate::tui::prelude::*;
use crate::tui::view::View;
use crate::tui::widgets::{badges, pane::popup};

const WIDTH: u16 = 80;
/// The widths of the keys' names and of what they do. Each is followed by a gap.
const LABEL: usize = "PgUp PgDn".len();
const MEANING: usize = 26;
const GAP: usize = 2;
/// The width of the titles beside the legends.
const SIDE_TITLE: usize = 7;

pub(crate) struct Help {
    view: View,
    has_mouse: bool,
    scrolled: usize,
}

impl Help {
    pub(crate) const fn new(view: View, has_mouse: bool) -> Self {
        Self { view, has_mouse, scrolled: 0 }
    }

    pub(crate) fn update(&mut self, action: OverlayAction, area: Rect) -> Option<Request> {
        match action {
            OverlayAction::Down(rows) => {
                let hidden = hidden_rows(&self.lines(area), area);
                self.scrolled = lists::stop_at_ends(self.scrolled.min(hidden), rows, hidden + 1);
                None
            }
            OverlayAction::ClickRow(_) | OverlayAction::Confirm | OverlayAction::Close => {
                Some(Request::Leave)
            }
        }
    }

    fn lines(&self, area: Rect) -> Vec<Line<'static>> {
        let width = area.width.min(WIDTH).saturating_sub(4);
        let mouse = if self.has_mouse { "Click a day, year, term or tab; the wheel scrolls. " } else { "" };
        let suspend = if cfg!(unix) { "Ctrl-Z suspends." } else { "" };
        let mut closing = prose(format!("{mouse}{suspend}").trim_end(), width, theme::MUTED);
        if matches!(self.view, View::Month | View::Year) {
            closing.extend(badge_lines(width));
        }
        if self.view == View::Year {
            closing.extend(ruler_lines(width));
        }
        stack([credit(width), key_lines(self.view, width), closing], 1)
    }
}

/// How many lines do not fit in a box as tall as `area`.
fn hidden_rows(lines: &[Line<'_>], area: Rect) -> usize {
    (lines.len() + 2).saturating_sub(area.height.into())
}

impl StatefulWidget for &Help {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let lines = self.lines(area);
        let size = Size::new(WIDTH, lines.len() as u16 + 2);
        let inside = popup(&[&format!("Help · {}", self.view.name())], size, area, buf, regions);
        let first = self.scrolled.min(hidden_rows(&lines, area));
        Lines(lines.into_iter().skip(first)).render(inside, buf);
    }
}

fn credit(width: u16) -> Vec<Line<'static>> {
    let credit = format!("Weekdays come from the dw, ny and cd formulas of {}.", words::AUTHOR);
    prose(&credit, width, theme::PLAIN)
}

/// The view's keys, down as many columns as fit.
fn key_lines(view: View, width: u16) -> Vec<Line<'static>> {
    let of_the_view = keys::bindings(Scope::View(view));
    // `?` shows the same page during a round, so the quiz's page opens with a round's keys.
    let is_for_a_round = |binding: &&Binding| {
        let actions = [QuizAction::Check, QuizAction::Hint, QuizAction::OpenInLesson];
        view == View::Quiz
            && actions.into_iter().any(|action| binding.click_action() == Some(Action::Quiz(action)))
    };
    let of_a_round =
        keys::bindings(Scope::Answer).chain(keys::bindings(Scope::Graded)).filter(is_for_a_round);
    let bindings: Vec<&Binding> = of_a_round.chain(of_the_view).collect();
    let columns = ((usize::from(width) + GAP) / (LABEL + GAP + MEANING + GAP)).max(1);
    let mut lines = vec![Line::default(); bindings.len().div_ceil(columns)];
    for (index, column) in bindings.chunks(lines.len()).enumerate() {
        let help_width = if index + 1 < columns { MEANING + GAP } else { 0 };
        for (line, binding) in lines.iter_mut().zip(column) {
            line.push_span(Span::styled(format!("{:1$}", binding.label, LABEL + GAP), theme::STRONG));
            line.push_span(format!("{:help_width$}", binding.help));
        }
    }
    lines
}

fn badge_lines(width: u16) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    for (title, badges) in [("Days", &badges::OF_DAYS[..]), ("Years", &badges::OF_YEARS[..])] {
        for (index, row) in badges.chunks(if width >= 72 { 5 } else { 1 }).enumerate() {
            lines.push([side_title(title, index)].into_iter().chain(badges::legend(row)).collect());
        }
    }
    lines
}

fn ruler_lines(width: u16) -> Vec<Line<'static>> {
    let text = "Each calendar's months, on one line of time. What lines up is the same day, and ▲ is the \
                selected one. Months of another year are grey.";
    let lines = wrap(text, usize::from(width).saturating_sub(SIDE_TITLE)).into_iter().enumerate();
    lines.map(|(index, line)| side_title("Rulers", index) + Span::styled(line, theme::MUTED)).collect()
}

/// The title beside a legend's first line, and blanks beside the others.
fn side_title(title: &str, line: usize) -> Span<'static> {
    Span::styled(format!("{:SIDE_TITLE$}", if line == 0 { title } else { "" }), theme::STRONG)
}
