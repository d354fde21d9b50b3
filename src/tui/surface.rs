//! What views draw on. Text that does not fit loses whole words, so no number is ever cut short.

use crossterm::event::{MouseButton, MouseEvent, MouseEventKind};
use ratatui::buffer::Buffer;
use ratatui::layout::{Alignment, Margin, Position, Rect};
use ratatui::style::Style;
use ratatui::symbols::border;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Clear, Widget};
use unicode_width::UnicodeWidthChar;

use super::action::Action;
use super::geometry::{centred, row, split_left};
use super::theme;
use crate::notation::{Charset, wrap};

/// What a frame leaves behind for reading the next event.
#[derive(Clone, Debug, Default)]
pub(super) struct Drawn {
    clicks: Vec<(Rect, Action)>,
    /// With the actions for turning up and down.
    wheels: Vec<(Rect, [Action; 2])>,
    /// How far the list in front scrolls: a page of years, or the help's hidden rows.
    pub scroll_extent: u16,
    pub caret: Option<Position>,
}

impl Drawn {
    pub(super) fn action(&self, mouse: MouseEvent) -> Option<Action> {
        fn topmost<T: Copy>(regions: &[(Rect, T)], mouse: MouseEvent) -> Option<T> {
            regions
                .iter()
                .rev()
                .find(|(area, _)| area.contains((mouse.column, mouse.row).into()))
                .map(|&(_, found)| found)
        }
        match mouse.kind {
            MouseEventKind::Down(MouseButton::Left) => topmost(&self.clicks, mouse),
            MouseEventKind::ScrollUp => topmost(&self.wheels, mouse).map(|[up, _]| up),
            MouseEventKind::ScrollDown => topmost(&self.wheels, mouse).map(|[_, down]| down),
            _ => None,
        }
    }
}

pub(super) struct Surface<'a> {
    pub buffer: &'a mut Buffer,
    pub charset: Charset,
    pub drawn: Drawn,
}

impl Surface<'_> {
    pub(super) fn on_click(&mut self, area: Rect, action: Action) {
        self.drawn.clicks.push((area, action));
    }

    pub(super) fn on_wheel(&mut self, area: Rect, action: fn(i64) -> Action) {
        self.drawn.wheels.push((area, [action(-1), action(1)]));
    }

    /// Draws on the first row of `area`, and returns the cells used.
    pub(super) fn line<'t>(&mut self, area: Rect, line: impl Into<Line<'t>>) -> Rect {
        let (line, area) = (line.into(), row(area, 0).intersection(self.buffer.area));
        let width = line.width();
        if area.is_empty() || width == 0 {
            return Rect { width: 0, ..area };
        }
        let spare = usize::from(area.width).saturating_sub(width) as u16;
        let indent = match line.alignment {
            Some(Alignment::Right) => spare,
            Some(Alignment::Center) => spare / 2,
            Some(Alignment::Left) | None => 0,
        };
        let used = Rect { x: area.x + indent, width: area.width - spare, ..area };
        let mut rest = used;
        for span in &line {
            rest = split_left(rest, self.write(rest, &span.content, line.style.patch(span.style))).1;
        }
        if width > usize::from(area.width) {
            let erased = self.erase_word(used.y, (used.left()..used.right()).rev());
            self.buffer[(used.right() - erased.max(1), used.y)].set_symbol("…");
        }
        used
    }

    /// Writes as much as fits, and returns its width. Only users' text can need the costly search
    /// for graphemes; everything else is a character to a cell.
    pub(super) fn write(&mut self, row: Rect, text: &str, style: Style) -> u16 {
        if !text.chars().all(|character| character.width() == Some(1)) {
            return self.buffer.set_stringn(row.x, row.y, text, row.width.into(), style).0 - row.x;
        }
        let mut width = 0;
        for (x, character) in (row.left()..row.right()).zip(text.chars()) {
            self.buffer[(x, row.y)].set_char(character).set_style(style);
            width += 1;
        }
        width
    }

    /// Draws the first wording that fits, or else as much as it can of the last.
    pub(super) fn first_fitting<'t>(
        &mut self,
        area: Rect,
        wordings: impl IntoIterator<Item = Line<'t>>,
    ) -> Rect {
        let mut chosen = Line::default();
        for wording in wordings {
            chosen = wording;
            if chosen.width() <= usize::from(area.width) {
                break;
            }
        }
        self.line(area, chosen)
    }

    /// Draws a line to a row, as far as the rows go.
    pub(super) fn lines<'t>(&mut self, area: Rect, lines: impl IntoIterator<Item = Line<'t>>) {
        for (row, line) in area.rows().zip(lines) {
            self.line(row, line);
        }
    }

    /// Turns what is in `area` to reverse video in one colour.
    pub(super) fn highlight(&mut self, area: Rect, colour: Style) {
        self.buffer.set_style(area, Style::reset().patch(colour).patch(theme::SELECTED));
    }

    /// A titled box, and the area inside it. Focus shows in the weight of the line, not only its colour.
    pub(super) fn pane<'t>(
        &mut self,
        area: Rect,
        titles: impl IntoIterator<Item = Line<'t>>,
        focus: Option<Style>,
    ) -> Rect {
        // Drawn here because ratatui's `Block` visits every cell inside as well.
        let lines = if focus.is_some() { border::THICK } else { border::ROUNDED };
        let style = focus.unwrap_or(theme::MUTED);
        for (index, row) in area.rows().enumerate().filter(|_| area.width >= 2) {
            let [left, middle, right] = match index {
                0 => [lines.top_left, lines.horizontal_top, lines.top_right],
                _ if row.bottom() == area.bottom() => {
                    [lines.bottom_left, lines.horizontal_bottom, lines.bottom_right]
                }
                _ => [lines.vertical_left, "", lines.vertical_right],
            };
            self.write(row, &[left, &middle.repeat(usize::from(row.width) - 2)].concat(), style);
            self.write(split_left(row, row.width - 1).1, right, style);
        }
        self.first_fitting(area.inner(Margin::new(1, 0)), titles.into_iter().map(padded));
        area.inner(Margin::new(1, 1))
    }

    /// Writes on a pane's bottom border, if one of the wordings fits.
    pub(super) fn footnote<'t>(&mut self, pane: Rect, wordings: impl IntoIterator<Item = Line<'t>>) {
        let border = row(pane.inner(Margin::new(1, 0)), pane.height.saturating_sub(1));
        self.first_fitting(border, wordings.into_iter().map(padded).chain([Line::default()]));
    }

    /// Greys out what is in `body`, and opens a box in its middle that takes the mouse from it.
    pub(super) fn popup(&mut self, body: Rect, width: u16, height: u16, title: &str) -> Rect {
        let area = centred(body, width, height);
        for position in body.positions() {
            self.buffer[position].set_style(Style::reset().patch(theme::MUTED));
        }
        for y in area.top()..area.bottom() {
            self.erase_word(y, (body.left()..area.left()).rev());
            self.erase_word(y, area.right()..body.right());
        }
        self.drawn.wheels.clear();
        self.drawn.caret = None;
        self.on_click(body, Action::Back);
        // A click inside the box moves nothing, but must not close it.
        self.on_click(area, Action::Down(0));
        self.on_wheel(body, Action::Down);
        Clear.render(area, self.buffer);
        self.pane(area, [Line::styled(title, theme::STRONG)], Some(theme::PLAIN)).inner(Margin::new(1, 0))
    }

    /// Blanks cells up to a space or a border, and returns how many.
    fn erase_word(&mut self, y: u16, columns: impl Iterator<Item = u16>) -> u16 {
        let mut erased = 0;
        for x in columns {
            let cell = &mut self.buffer[(x, y)];
            if cell.symbol().starts_with(|c: char| c == ' ' || ('─'..='▟').contains(&c)) {
                break;
            }
            cell.reset();
            erased += 1;
        }
        erased
    }
}

/// Text for a border, kept clear of the line and of its colour.
fn padded(mut line: Line<'_>) -> Line<'_> {
    line.style = Style::reset().patch(line.style);
    line.spans.insert(0, Span::raw(" "));
    line.spans.push(Span::raw(" "));
    line
}

/// Prose broken into lines of one style.
pub(super) fn prose(text: &str, width: u16, style: Style) -> Vec<Line<'static>> {
    wrap(text, width.into()).into_iter().map(|line| Line::styled(line, style)).collect()
}
