//! One line of typed text.

use crossterm::event::Event;
use ratatui::widgets::Paragraph;
use tui_input::backend::crossterm::to_input_request;
use tui_input::{Input, InputRequest};

use crate::text::{as_typed, escape};
use crate::tui::prelude::*;

const LONGEST: usize = 120;

#[derive(Clone, Debug, Default)]
pub(crate) struct Editor {
    input: Input,
    /// Why the text, or the last attempt to add to it, was refused. The next edit clears it.
    pub complaint: Option<String>,
}

impl Editor {
    pub(crate) fn with_text(text: &str) -> Self {
        Self { input: text.into(), complaint: None }
    }

    pub(crate) fn text(&self) -> &str {
        self.input.value()
    }

    /// Returns whether the event was an edit.
    pub(crate) fn edit(&mut self, event: &Event) -> bool {
        match (event, to_input_request(event)) {
            (Event::Paste(text), _) => self.insert(text.trim()),
            (_, Some(InputRequest::InsertChar(character))) => self.insert(&character.to_string()),
            (_, Some(request)) => {
                // Ctrl-Y puts back deleted text, which can make the line too long. A recalled opening date
                // may already be too long, and can still be edited.
                let before = self.input.clone();
                let has_changed = self.input.handle(request).is_some_and(|change| change.value);
                if self.text().chars().count() > LONGEST.max(before.value().chars().count()) {
                    self.input = before;
                } else if has_changed {
                    self.complaint = None;
                }
            }
            (_, None) => return false,
        }
        true
    }

    fn insert(&mut self, text: &str) {
        let room = LONGEST.saturating_sub(self.text().chars().count());
        // One character more than fits is enough to refuse a paste of any size.
        let start: String = as_typed(text).take(room + 1).collect();
        let safe = escape(&start);
        if safe.chars().count() > room {
            self.complaint =
                Some(format!("That is too long, so it was left out: at most {LONGEST} characters fit."));
            return;
        }
        self.complaint = None;
        for character in safe.chars() {
            self.input.handle(InputRequest::InsertChar(character));
        }
    }
}

impl StatefulWidget for &Editor {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let [mark, field] = Layout::horizontal([Length(2), Fill(1)]).areas(area);
        if field.is_empty() {
            return;
        }
        Line::styled("›", theme::MUTED).render(mark, buf);
        let scroll = self.input.visual_scroll(usize::from(field.width) - 1);
        Paragraph::new(self.text()).style(theme::STRONG).scroll((0, scroll as u16)).render(field, buf);
        let column = self.input.visual_cursor().saturating_sub(scroll) as u16;
        regions.caret = Some((field.x + column.min(field.width - 1), field.y).into());
    }
}
