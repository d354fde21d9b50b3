//! A `List` that keeps its chosen row in the middle, and can be clicked.

use ratatui::widgets::{List, ListState};

use crate::tui::prelude::*;

pub(crate) struct Choices<'a> {
    pub rows: Vec<Line<'a>>,
    pub chosen: usize,
    pub colour: Style,
}

impl StatefulWidget for Choices<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let first = action::first_visible(self.chosen, self.rows.len(), area.height);
        for (place, row) in (first..self.rows.len()).zip(area.rows()) {
            regions.on_click(row, Action::Choose(place));
        }
        let mut state = ListState::default().with_offset(first).with_selected(Some(self.chosen));
        StatefulWidget::render(
            List::new(self.rows).highlight_style(theme::highlight(self.colour)),
            area,
            buf,
            &mut state,
        );
    }
}
