//! The go-to and find prompts, which show how the text is being read while it is typed.

use super::preview::{Preview, in_other_calendar};
use crate::doubts::Doubter;
use crate::engine::{Direction, Irregularity, LocalDate, Pattern, YEARS_SEARCHED};
use crate::notation::words::{self, Wording};
use crate::parse::{self, ReadError};
use crate::tui::action::OverlayAction;
use crate::tui::prelude::*;
use crate::tui::widgets::{Editor, pane::popup};

pub(super) const WIDTH: u16 = 68;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    GoTo,
    /// From this day on.
    Find(LocalDate),
}

pub(crate) struct Prompt {
    pub purpose: Purpose,
    doubter: Doubter,
    pub editor: Editor,
    /// Earlier entries, then what was being typed, and which of them is in the editor.
    entries: Vec<String>,
    recalled: usize,
}

impl Prompt {
    pub(crate) fn new(purpose: Purpose, doubter: Doubter, earlier: &[String]) -> Self {
        Self {
            purpose,
            doubter,
            editor: Editor::default(),
            entries: [earlier, &[String::new()]].concat(),
            recalled: earlier.len(),
        }
    }

    /// Text that cannot be read stays in the prompt, with the reason beside it.
    pub(crate) fn update(&mut self, action: OverlayAction) -> Option<Request> {
        match action {
            OverlayAction::Confirm | OverlayAction::ClickRow(_) => match self.read() {
                Ok(request) => return Some(request),
                Err(error) => self.editor.complaint = Some(complaint(&error)),
            },
            OverlayAction::Down(distance) => {
                self.entries[self.recalled] = self.editor.text().into();
                self.recalled = lists::stop_at_ends(self.recalled, distance, self.entries.len());
                self.editor = Editor::with_text(&self.entries[self.recalled]);
            }
            OverlayAction::Close => return Some(Request::Leave),
        }
        None
    }

    fn read(&self) -> Result<Request, ReadError> {
        match self.purpose {
            Purpose::Find(_) => self.doubter.reader.pattern(self.editor.text()).map(Request::Find),
            Purpose::GoTo => {
                let text = self.editor.text();
                self.doubter.reader.when(text).map(Request::GoTo).or_else(|error| {
                    parse::place(text).map(|place| Request::Follow(Some(place.reform()))).map_err(|_| error)
                })
            }
        }
    }

    fn preview_match(&self, pattern: Pattern, from: LocalDate, width: u16) -> Vec<Line<'static>> {
        let reckoning = self.doubter.reader.chosen.reckoning();
        match pattern.search(self.doubter.reader.chosen, from.jdn() + 1, Direction::Later).next() {
            Some(day) => {
                let text =
                    format!("→ next: {} {}", day.weekday(), words::date(day, reckoning, Wording::Long));
                [prose(&text, width, theme::accent(day.calendar()).bold()), in_other_calendar(day, width)]
                    .concat()
            }
            None => prose(
                &format!(
                    "No later match found. A search stops at {YEARS_SEARCHED} years. After Enter, N looks back."
                ),
                width,
                theme::NOTE,
            ),
        }
    }
}

impl StatefulWidget for &Prompt {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let (verb, examples) = match self.purpose {
            Purpose::Find(_) => (
                "Find",
                "A day that comes round: friday 13, 29 feb sunday, last monday of may, christmas monday, \
                 easter, easter 25 march, both easters",
            ),
            Purpose::GoTo => (
                "Go to",
                "A date, a month, a year, a distance or a place: 15 Oct 1582, 1752-09, 44 BC, \
                 25 October 1917 O.S., 23 April 1616 England, Easter 1916, next Friday, +100 days, Britain",
            ),
        };
        let title = format!("{verb} · {}", words::reckoning(self.doubter.reader.chosen.reckoning()));
        let width = text_width(area);
        let lines = match (&self.editor.complaint, self.read(), self.purpose) {
            (Some(complaint), ..) => prose(&format!("✗ {complaint}"), width, theme::WRONG),
            (_, Ok(Request::GoTo(reading)), _) => {
                Preview::new(self.editor.text(), reading, &self.doubter).lines(width)
            }
            (_, Ok(Request::Find(pattern)), Purpose::Find(from)) => self.preview_match(pattern, from, width),
            (_, Ok(Request::Follow(Some(reform))), _) => {
                let gap = words::irregularity_in_full(Irregularity::Gap(reform));
                prose(&format!("→ follow {gap}"), width, theme::NOTE.bold())
            }
            (_, Err(error), _) if !self.editor.text().trim().is_empty() => {
                prose(&complaint(&error), width, theme::MUTED)
            }
            _ => prose(examples, width, theme::MUTED),
        };
        // The box holds still, unless a long message needs more rows.
        let height = (lines.len() as u16 + 3).max(if area.width < 60 { 10 } else { 8 });
        let inside = popup(&[&title, verb], Size::new(WIDTH, height), area, buf, regions);
        let air = u16::from(lines.len() + 2 <= inside.height.into());
        let [field, message] = Layout::vertical([Length(1 + air), Fill(1)]).areas(inside);
        self.editor.render(field, buf, regions);
        Lines(lines).render(message, buf);
    }
}

pub(super) fn text_width(area: Rect) -> u16 {
    area.width.min(WIDTH).saturating_sub(4)
}

fn complaint(error: &ReadError) -> String {
    words::sentence(&error.with_keys())
}
