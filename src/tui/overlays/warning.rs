//! The note over the first frame, when the date on the command line is in doubt.

use super::prompt::{Prompt, Purpose, WIDTH, text_width};
use crate::parse::Reading;
use crate::tui::action::OverlayAction;
use crate::tui::prelude::*;
use crate::tui::widgets::{Editor, pane::popup};
use crate::tui::{Start, View};

/// What the prompt would have said of that date. It takes no keys.
pub(crate) struct Warning {
    prompt: Prompt,
    reading: Reading,
    view: View,
}

impl Warning {
    /// `None` if nothing is in doubt. With `-c` or `--reform`, the calendar is not.
    pub(crate) fn new(start: &Start) -> Option<Self> {
        let &Start { reading, reader, reform, view, .. } = start;
        let mut prompt = Prompt::new(Purpose::go_to_in(view), reader, reform, &[]);
        prompt.editor = Editor::with_text(&start.text);
        let is_calendar_in_doubt = reader.chosen.is_none() && prompt.doubt_about_calendar(&reading).is_some();
        let is_in_doubt = is_calendar_in_doubt || !prompt.cautions(&reading).is_empty();
        is_in_doubt.then_some(Self { prompt, reading, view })
    }
}

impl StatefulWidget for &Warning {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        // The quiz has no prompt.
        let keys = if self.view == View::Quiz { "1, g" } else { "g" };
        let way_to_edit = format!("To edit the date, press {keys} and then Up.");
        let mut lines = self.prompt.preview_day(self.reading, text_width(area));
        lines.extend(prose(&way_to_edit, text_width(area), theme::PLAIN));
        let size = Size::new(WIDTH, lines.len() as u16 + 2);
        let inside = popup("Note · until the next key", size, area, buf, regions);
        regions.on_click(inside, Action::Overlay(OverlayAction::Close));
        Lines(lines).render(inside, buf);
    }
}
