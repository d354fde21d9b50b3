//! The keys of the current view, the marks, and the credit.

use crate::notation::words;
use crate::tui::action::View;
use crate::tui::keys::{self, Binding, Scope};
use crate::tui::prelude::*;
use crate::tui::widgets::{marks, pane::popup};

const WIDTH: u16 = 80;
const COLUMN: usize = 38;

pub(crate) struct Help {
    view: View,
    scrolled: u16,
}

impl Help {
    pub(crate) const fn new(view: View) -> Self {
        Self { view, scrolled: 0 }
    }

    pub(crate) fn scroll(&mut self, rows: i64, hidden_rows: u16) {
        self.scrolled = self.scrolled.min(hidden_rows).saturating_add_signed(rows as i16).min(hidden_rows);
    }
}

impl StatefulWidget for &Help {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let lines = lines(self.view, area.width.min(WIDTH).saturating_sub(4));
        let size = Size::new(WIDTH, lines.len() as u16 + 2);
        let inside = popup(&format!("Help · {}", self.view.name()), size, area, buf, regions);
        regions.scroll_extent = (lines.len() as u16).saturating_sub(inside.height);
        Lines(lines.into_iter().skip(self.scrolled.min(regions.scroll_extent).into())).render(inside, buf);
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
            .chain(keys::bindings(Scope::Marked).filter(|binding| binding.label == "e"));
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
        for (title, marks) in [("Days", &marks::OF_DAYS[..]), ("Years", &marks::OF_YEARS[..])] {
            for (index, marks) in marks.chunks(if width >= 72 { 5 } else { 1 }).enumerate() {
                let title = Span::styled(format!("{:7}", if index == 0 { title } else { "" }), theme::STRONG);
                lines.push([title].into_iter().chain(marks::legend(marks)).collect());
            }
        }
    }
    lines
}
