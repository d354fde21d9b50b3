//! The note over the first frame, when the date on the command line is in doubt.

use super::preview::Preview;
use super::prompt::{WIDTH, text_width};
use crate::doubts::Doubter;
use crate::tui::action::OverlayAction;
use crate::tui::prelude::*;
use crate::tui::widgets::pane::popup;
use crate::tui::{Start, View};

/// What the prompt would have said of that date. It takes no keys.
pub(crate) struct OpeningNote {
    preview: Preview,
    view: View,
}

impl OpeningNote {
    /// `None` if there is nothing to note.
    pub(crate) fn new(start: &Start) -> Option<Self> {
        let &Start { reading, reader, view, .. } = start;
        let preview = Preview::new(&start.text, reading, &Doubter::new(reader, view.asked()));
        preview.has_notes().then_some(Self { preview, view })
    }
}

impl StatefulWidget for &OpeningNote {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        // The quiz has no prompt.
        let keys = if self.view == View::Quiz { "1, g" } else { "g" };
        let way_to_edit = format!("To edit the date, press {keys} and then Up.");
        let mut lines = self.preview.lines(text_width(area));
        lines.extend(prose(&way_to_edit, text_width(area), theme::PLAIN));
        let size = Size::new(WIDTH, lines.len() as u16 + 2);
        let inside = popup(&["Note · until the next key"], size, area, buf, regions);
        regions.on_click(inside, Action::Overlay(OverlayAction::Close));
        Lines(lines).render(inside, buf);
    }
}
