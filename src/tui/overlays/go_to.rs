//! The go-to prompt, which shows how the text is being read while it is typed.

use super::Choice;
use crate::engine::{LocalCalendar, Reckoning};
use crate::notation::words::{self, Wording};
use crate::parse::{Basis, Extent, Reader, Reading};
use crate::tui::action::View;
use crate::tui::prelude::*;
use crate::tui::widgets::{Editor, pane::popup};

const EXAMPLES: &str =
    "A date, a month or a year: 15 Oct 1582, 1752-09, 44 BC, 25 October 1917 O.S., JDN 2299161";

pub(crate) struct GoTo {
    reader: Reader,
    over: View,
    pub editor: Editor,
}

impl GoTo {
    pub(crate) fn new(reader: Reader, over: View) -> Self {
        Self { reader, over, editor: Editor::default() }
    }

    /// Text that cannot be read stays in the prompt, with the reason beside it.
    pub(crate) fn confirm(&mut self) -> Option<Choice> {
        let reading = self.reader.when(self.editor.text());
        self.editor.complaint = reading.as_ref().err().map(|error| words::sentence(&error.to_string()));
        reading.ok().map(Choice::Day)
    }
}

impl StatefulWidget for &GoTo {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let calendar = match self.reader.reckoning() {
            Reckoning::Pure(calendar) => calendar.name(),
            Reckoning::Local(reform) => reform.place_name(),
        };
        let size = Size::new(68, if area.width < 60 { 10 } else { 7 });
        let inside = popup(&format!("Go to · {calendar}"), size, area, buf, regions);
        let (text, width) = (self.editor.text(), inside.width);
        let lines = match (&self.editor.complaint, self.reader.when(text)) {
            (Some(complaint), _) => prose(&format!("✗ {complaint}"), width, theme::WRONG),
            (None, Ok(reading)) => preview(reading, self.over, width),
            (None, Err(_)) if text.trim().is_empty() => prose(EXAMPLES, width, theme::MUTED),
            (None, Err(error)) => prose(&words::sentence(&error.to_string()), width, theme::MUTED),
        };
        let air = u16::from(lines.len() + 2 <= inside.height.into());
        let [field, message] = Layout::vertical([Length(1 + air), Fill(1)]).areas(inside);
        self.editor.render(field, buf, regions);
        Lines(lines).render(message, buf);
    }
}

fn preview(reading: Reading, over: View, width: u16) -> Vec<Line<'static>> {
    let Reading { day, reckoning, .. } = reading;
    let text = match reading.extent {
        // A lesson's answer must not slip out here.
        Extent::Day if over != View::Lesson => {
            format!("{} {}", day.weekday(), words::date(day, reckoning, Wording::Long))
        }
        Extent::Day => words::date(day, reckoning, Wording::Long),
        Extent::Month => {
            format!("the month {} {}", words::month(day, reckoning, Wording::Long), day.calendar())
        }
        Extent::Year => format!("the year {} {}", day.name().year, day.calendar()),
    };
    let mut lines = prose(&format!("→ {text}"), width, theme::accent(day.calendar()).bold());
    let is_assumed_gregorian = reading.basis == Basis::Assumed && day.calendar() == LocalCalendar::Gregorian;
    if is_assumed_gregorian && day.name().is_before_any_reform() {
        let advice = "That is before the reform of 1582. Add O.S. for the Julian date.";
        lines.extend(prose(advice, width, theme::MUTED));
    }
    lines
}
