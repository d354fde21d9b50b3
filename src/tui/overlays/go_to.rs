//! The go-to prompt, which shows how the text is being read while it is typed.

use ratatui::layout::Rect;
use ratatui::text::Line;

use super::Choice;
use crate::engine::{LocalCalendar, Reckoning};
use crate::notation::words::{self, Length};
use crate::parse::{Basis, Reader, Reading, Span};
use crate::tui::geometry::split_top;
use crate::tui::surface::{Surface, prose};
use crate::tui::theme;
use crate::tui::widgets::Editor;

pub(crate) struct GoTo {
    reader: Reader,
    pub editor: Editor,
}

impl GoTo {
    pub(crate) fn new(reader: Reader) -> Self {
        Self { reader, editor: Editor::default() }
    }

    /// Text that cannot be read stays in the prompt, with the reason beside it.
    pub(crate) fn confirm(&mut self) -> Option<Choice> {
        let reading = self.reader.when(self.editor.text());
        self.editor.complaint = reading.as_ref().err().map(|error| words::sentence(&error.to_string()));
        reading.ok().map(Choice::Day)
    }

    pub(crate) fn draw(&self, shows_weekday: bool, surface: &mut Surface<'_>, body: Rect) {
        let calendar = match self.reader.reckoning {
            Reckoning::Pure(calendar) => calendar.name(),
            Reckoning::Local(reform) => reform.place_name(),
        };
        let inside =
            surface.popup(body, 68, if body.width < 60 { 10 } else { 7 }, &format!("Go to · {calendar}"));
        self.editor.draw(surface, inside);
        let (text, width) = (self.editor.text(), inside.width);
        let lines = match (&self.editor.complaint, self.reader.when(text)) {
            (Some(complaint), _) => prose(&format!("✗ {complaint}"), width, theme::WRONG),
            (None, Ok(reading)) => preview(reading, shows_weekday, width),
            (None, Err(_)) if text.trim().is_empty() => prose(
                "A date, a month or a year: 15 Oct 1582, 1752-09, 44 BC, 25 October 1917 O.S., JDN 2299161",
                width,
                theme::MUTED,
            ),
            (None, Err(error)) => prose(&words::sentence(&error.to_string()), width, theme::MUTED),
        };
        surface.lines(split_top(inside, if lines.len() + 2 > inside.height.into() { 1 } else { 2 }).1, lines);
    }
}

fn preview(reading: Reading, shows_weekday: bool, width: u16) -> Vec<Line<'static>> {
    let Reading { day, reckoning, .. } = reading;
    let text = match reading.span {
        Span::Day if shows_weekday => {
            format!("{} {}", day.weekday(), words::date(day, reckoning, Length::Long))
        }
        Span::Day => words::date(day, reckoning, Length::Long),
        Span::Month => format!("the month {} {}", words::month(day, reckoning, Length::Long), day.calendar()),
        Span::Year => format!("the year {} {}", day.name().year, day.calendar()),
    };
    let mut lines = prose(&format!("→ {text}"), width, theme::accent(day.calendar()).bold());
    if reading.basis == Basis::Assumed
        && day.calendar() == LocalCalendar::Gregorian
        && day.name().is_before_any_reform()
    {
        lines.extend(prose(
            "That is before the reform of 1582. Add O.S. for the Julian date.",
            width,
            theme::MUTED,
        ));
    }
    lines
}
