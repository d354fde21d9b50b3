//! The go-to and find prompts, which show how the text is being read while it is typed.

use crate::engine::{
    Calendar, Direction, Irregularity, LocalCalendar, LocalDate, Pattern, Reckoning, Reform,
};
use crate::notation::words::{self, Wording};
use crate::parse::{self, Caution, Divided, Extent, ReadError, Reader, Reading};
use crate::tui::View;
use crate::tui::action::OverlayAction;
use crate::tui::prelude::*;
use crate::tui::widgets::{Editor, pane::popup};

pub(super) const WIDTH: u16 = 68;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    GoTo,
    /// In a lesson, whose answer must not slip out in the preview.
    GoToUnspoiled,
    /// From this day on.
    Find(LocalDate),
}

impl Purpose {
    pub(crate) fn go_to_in(view: View) -> Self {
        if view == View::Lesson { Self::GoToUnspoiled } else { Self::GoTo }
    }
}

pub(crate) struct Prompt {
    pub purpose: Purpose,
    reader: Reader,
    /// The place that is followed, if one is.
    reform: Option<Reform>,
    pub editor: Editor,
    /// Earlier entries, then what was being typed, and which of them is in the editor.
    entries: Vec<String>,
    recalled: usize,
}

impl Prompt {
    pub(crate) fn new(purpose: Purpose, reader: Reader, reform: Option<Reform>, earlier: &[String]) -> Self {
        Self {
            purpose,
            reader,
            reform,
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
            Purpose::Find(_) => self.reader.pattern(self.editor.text()).map(Request::Find),
            Purpose::GoTo | Purpose::GoToUnspoiled => {
                let text = self.editor.text();
                self.reader.when(text).map(Request::GoTo).or_else(|error| {
                    parse::place(text).map(|place| Request::Follow(Some(place.reform()))).map_err(|_| error)
                })
            }
        }
    }

    pub(super) fn preview_day(&self, reading: Reading, width: u16) -> Vec<Line<'static>> {
        let Reading { day, reckoning, .. } = reading;
        // The title names the chosen place, so only a typed one needs saying here.
        let date = match reading.place {
            Some(_) => words::date_and_place(day, reckoning),
            None => words::date(day, reckoning, Wording::Long),
        };
        let text = match reading.extent {
            Extent::Day if self.purpose == Purpose::GoToUnspoiled => date,
            Extent::Day => format!("{} {date}", day.weekday()),
            Extent::Month => {
                format!("the month {} {}", words::month(day, reckoning, Wording::Long), label(reckoning))
            }
            Extent::Year => format!("the year {} {}", day.name().year, label(reckoning)),
        };
        let mut lines = prose(&format!("→ {text}"), width, theme::accent(day.calendar()).bold());
        let doubt = self.doubt_about_calendar(&reading);
        // An early date's Julian name would be taken for the Julian date that the doubt offers.
        if reading.extent == Extent::Day && (doubt.is_none() || !is_early(&reading)) {
            lines.extend(in_other_calendar(day, width));
        }
        let doubts = doubt.into_iter().chain(self.cautions(&reading));
        lines.extend(doubts.flat_map(|doubt| prose(&doubt, width, theme::NOTE)));
        lines
    }

    /// For a text that names no calendar, and may have been meant in the other one.
    pub(super) fn doubt_about_calendar(&self, reading: &Reading) -> Option<String> {
        let (calendar, other) = (reading.day.calendar(), reading.day.date().calendar().other());
        let reader = Reader { chosen: Some(Reckoning::Pure(other)), ..self.reader };
        let meant = reader.when(self.editor.text()).ok().filter(|meant| meant.span() != reading.span())?;
        let mark = other.style_mark();
        let that_day = if meant.extent == Extent::Day && self.purpose == Purpose::GoTo {
            let verb = if meant.day.jdn() < self.reader.today.jdn() { "was" } else { "is" };
            format!(": {} {mark} {verb} a {}", meant.day.name().in_words(), meant.day.weekday())
        } else {
            String::new()
        };
        if is_early(reading) {
            return Some(format!(
                "If that is from a record or a history book, it is likely Julian{that_day}. For that, add {mark}"
            ));
        }
        let place = reading.reckoning.reform()?.place_name();
        // The note on a divided country says the same, with the reason.
        let is_moved = other == Calendar::Gregorian
            && reading.extent == Extent::Day
            && Divided::new([reading; 2]).is_none();
        is_moved.then(|| {
            format!("You are following {place}, so that is read as {calendar}. Add {mark} if it is Gregorian{that_day}.")
        })
    }

    pub(super) fn cautions(&self, reading: &Reading) -> Vec<String> {
        let mut sentences = Vec::new();
        Caution::each(self.editor.text(), reading, self.reform, |caution| {
            let text =
                if self.purpose == Purpose::GoTo { format!("{caution}") } else { format!("{caution:#}") };
            sentences.push(words::sentence(&text));
        });
        sentences
    }

    fn preview_match(&self, pattern: Pattern, from: LocalDate, width: u16) -> Vec<Line<'static>> {
        let reckoning = self.reader.reckoning();
        match pattern.search(reckoning, from.jdn() + 1, Direction::Later).next() {
            Some(day) => {
                let text =
                    format!("→ next: {} {}", day.weekday(), words::date(day, reckoning, Wording::Long));
                [prose(&text, width, theme::accent(day.calendar()).bold()), in_other_calendar(day, width)]
                    .concat()
            }
            None => prose("It does not come again. After Enter, N looks back.", width, theme::NOTE),
        }
    }
}

impl StatefulWidget for &Prompt {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let (verb, examples) = match self.purpose {
            Purpose::Find(_) => (
                "Find",
                "A day that comes round: friday 13, Tuesday the 31st, 29 feb sunday, christmas monday, \
                 last monday of may",
            ),
            Purpose::GoTo | Purpose::GoToUnspoiled => (
                "Go to",
                "A date, a month, a year, a distance or a place: 15 Oct 1582, 1752-09, 44 BC, \
                 25 October 1917 O.S., 23 April 1616 England, Easter 1916, +100 days, Britain",
            ),
        };
        let title = format!("{verb} · {}", words::reckoning(self.reader.reckoning()));
        let width = text_width(area);
        let lines = match (&self.editor.complaint, self.read(), self.purpose) {
            (Some(complaint), ..) => prose(&format!("✗ {complaint}"), width, theme::WRONG),
            (_, Ok(Request::GoTo(reading)), _) => self.preview_day(reading, width),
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
        let inside = popup(&title, Size::new(WIDTH, height), area, buf, regions);
        let air = u16::from(lines.len() + 2 <= inside.height.into());
        let [field, message] = Layout::vertical([Length(1 + air), Fill(1)]).areas(inside);
        self.editor.render(field, buf, regions);
        Lines(lines).render(message, buf);
    }
}

pub(super) fn text_width(area: Rect) -> u16 {
    area.width.min(WIDTH).saturating_sub(4)
}

/// Whether it was read as Gregorian before there was such a calendar.
fn is_early(reading: &Reading) -> bool {
    reading.day.calendar() == LocalCalendar::Gregorian && reading.last_written().is_before_any_reform()
}

fn in_other_calendar(day: LocalDate, width: u16) -> Vec<Line<'static>> {
    let other = day.date().calendar().other();
    match day.date().convert(other) {
        Ok(twin) => {
            prose(&format!("= {} {other}", twin.name().in_words()), width, theme::accent(other).bold())
        }
        Err(_) => prose(&format!("It is out of range in {other}."), width, theme::MUTED),
    }
}

fn complaint(error: &ReadError) -> String {
    words::sentence(&error.with_keys())
}

/// A month or a year of a place may have had two calendars.
fn label(reckoning: Reckoning) -> String {
    reckoning
        .reform()
        .map_or_else(|| words::reckoning(reckoning).into(), |reform| format!("in {}", reform.place_name()))
}
