//! The keys of the current view, the badges, and the credit.

use crate::notation::words;
use crate::tui::action::OverlayAction;
use crate::tui::keys::{self, Binding, Scope};
use crate::tui::prelude::*;
use crate::tui::view::View;
use crate::tui::widgets::{badges, pane::popup};

const WIDTH: u16 = 80;
const COLUMN: usize = 38;

pub(crate) struct Help {
    view: View,
    scrolled: usize,
}

impl Help {
    pub(crate) const fn new(view: View) -> Self {
        Self { view, scrolled: 0 }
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
        lines(self.view, area.width.min(WIDTH).saturating_sub(4))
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
        let inside = popup(&format!("Help · {}", self.view.name()), size, area, buf, regions);
        let first = self.scrolled.min(hidden_rows(&lines, area));
        Lines(lines.into_iter().skip(first)).render(inside, buf);
    }
}

fn lines(view: View, width: u16) -> Vec<Line<'static>> {
    let credit = format!("Weekdays come from the dw, ny and cd formulas of {}.", words::AUTHOR);
    let mut lines = prose(&credit, width, theme::PLAIN);
    lines.push(Line::default());

    let mut bindings: Vec<&Binding> = keys::bindings(Scope::View(view)).collect();
    if view == View::Quiz {
        let in_a_round = keys::bindings(Scope::Answer)
            .take(2)
            .chain(keys::bindings(Scope::Graded).filter(|binding| binding.label == "e"));
        bindings.splice(2..2, in_a_round);
    }
    let rows = bindings.len().div_ceil((usize::from(width) / COLUMN).max(1));
    let entry = |binding: &&Binding| {
        [
            Span::styled(format!("{:10}", binding.label), theme::STRONG),
            Span::raw(format!("{:1$}", binding.help, if width < COLUMN as u16 { 0 } else { COLUMN - 10 })),
        ]
    };
    lines.extend((0..rows).map(|row| bindings.iter().skip(row).step_by(rows).flat_map(entry).collect()));

    lines.push(Line::default());
    let mouse = "Click a day, year, term or tab; the wheel scrolls. Ctrl-Z suspends.";
    lines.extend(prose(mouse, width, theme::MUTED));
    if matches!(view, View::Month | View::Year) {
        for (title, badges) in [("Days", &badges::OF_DAYS[..]), ("Years", &badges::OF_YEARS[..])] {
            for (index, badges) in badges.chunks(if width >= 72 { 5 } else { 1 }).enumerate() {
                let title = Span::styled(format!("{:7}", if index == 0 { title } else { "" }), theme::STRONG);
                lines.push([title].into_iter().chain(badges::legend(badges)).collect());
            }
        }
    }
    lines
}
