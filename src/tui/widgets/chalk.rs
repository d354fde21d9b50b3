//! Typeset workings in colour.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::engine::{Role, Weekday, Working};
use crate::notation::{Row, Step, Typesetter};
use crate::tui::geometry::centred;
use crate::tui::surface::Surface;
use crate::tui::theme;

/// A board on which every term keeps its colour, and one may be picked out.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Chalk {
    pub width: u16,
    pub highlight: Option<Role>,
}

impl Chalk {
    pub(crate) const fn new(width: u16) -> Self {
        Self { width, highlight: None }
    }

    pub(crate) fn write(
        self,
        working: &Working,
        step: Step,
        is_tall: bool,
        is_named: bool,
    ) -> Vec<Line<'static>> {
        let span = |(text, role): (String, Option<Role>)| match role {
            Some(role) if Some(role) == self.highlight => {
                Span::styled(text, theme::term(role).patch(theme::SELECTED))
            }
            Some(role) => Span::styled(text, theme::term(role).bold()),
            None => Span::raw(text),
        };
        let rows = Typesetter { width: self.width.into(), is_tall }.set(working, step, is_named);
        rows.into_iter().map(|row: Row| row.into_iter().map(span).collect()).collect()
    }
}

/// Remainders over their weekdays, with the answer picked out.
pub(crate) fn week_strip(answer: Option<Weekday>, style: Style, width: u16) -> Vec<Line<'static>> {
    let cell = usize::from(width / 7).min(13);
    let line = |text: &dyn Fn(Weekday) -> String| {
        let span = |day: Weekday| {
            let style = if Some(day) == answer { style.patch(theme::SELECTED) } else { theme::MUTED };
            Span::styled(format!("{:^cell$}", text(day)), style)
        };
        Line::from(Weekday::ALL.map(span).to_vec())
    };
    let name = |day: Weekday| if cell > "Wednesday".len() { day.name() } else { day.short_name() }.into();
    vec![line(&|day| day.remainder().to_string()), line(&name)]
}

/// Paragraphs of lines run together, with or without a blank line between them.
pub(crate) fn stack(paragraphs: Vec<Vec<Line<'static>>>, has_gaps: bool) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    for paragraph in paragraphs.into_iter().filter(|paragraph| !paragraph.is_empty()) {
        if has_gaps && !lines.is_empty() {
            lines.push(Line::default());
        }
        lines.extend(paragraph);
    }
    lines
}

/// The first layout that is at most `height` lines, or else the end of the last: a full board
/// loses its oldest lines.
pub(crate) fn fit(layouts: impl IntoIterator<Item = Vec<Line<'static>>>, height: u16) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    for layout in layouts {
        lines = layout;
        if lines.len() <= height.into() {
            break;
        }
    }
    lines.split_off(lines.len().saturating_sub(height.into()))
}

/// Draws lines as one block in the middle of `area`'s width.
pub(crate) fn draw_centred(lines: Vec<Line<'static>>, surface: &mut Surface<'_>, area: Rect) {
    let width = lines.iter().map(Line::width).max().unwrap_or(0).min(area.width.into()) as u16;
    surface.lines(centred(area, width, area.height), lines);
}
