//! The bordered boxes: `Block`s whose titles are chosen to fit.

use ratatui::layout::Flex;
use ratatui::widgets::{BorderType, Clear};

use super::text::divides_words;
use crate::tui::action::OverlayAction;
use crate::tui::prelude::*;

/// A box for `area`. The focus shows in the weight of the line, not only its colour.
pub(crate) fn pane<'a>(
    area: Rect,
    titles: impl IntoIterator<Item: Into<Line<'a>>>,
    focus: Option<Style>,
) -> Block<'a> {
    Block::bordered()
        .border_type(if focus.is_some() { BorderType::Thick } else { BorderType::Rounded })
        .border_style(focus.unwrap_or(theme::MUTED))
        .title(fit(
            area.width.saturating_sub(2),
            titles.into_iter().map(|title| padded(title, theme::STRONG)),
        ))
}

/// For the bottom border of `area`: the first wording that fits, or nothing.
pub(crate) fn footnote<'a>(area: Rect, wordings: impl IntoIterator<Item: Into<Line<'a>>>) -> Line<'a> {
    fit(
        area.width.saturating_sub(2),
        wordings.into_iter().map(|note| padded(note, theme::MUTED)).chain([Line::default()]),
    )
}

/// Columns of equal width. Spare cells go to the last.
pub(crate) fn columns(area: Rect, count: usize) -> Vec<Rect> {
    Layout::horizontal(vec![area.width / count as u16; count]).flex(Flex::Legacy).split(area).to_vec()
}

/// `area` less its last column if it has an odd number, so that two halves are alike.
pub(crate) const fn even(area: Rect) -> Rect {
    Rect { width: area.width - area.width % 2, ..area }
}

/// Text for a border, kept clear of the line and of its colour.
fn padded<'a>(line: impl Into<Line<'a>>, style: Style) -> Line<'a> {
    let mut line = line.into();
    line.style = Style::reset().patch(if line.style == theme::PLAIN { style } else { line.style });
    line.spans.insert(0, Span::raw(" "));
    line.spans.push(Span::raw(" "));
    line
}

/// Greys out a view and opens a box in its middle, which takes the mouse. Returns the area inside.
pub(crate) fn popup(
    titles: &[&str],
    size: Size,
    view: Rect,
    buf: &mut Buffer,
    regions: &mut Regions,
) -> Rect {
    let area = view.centered(Length(size.width), Length(size.height));
    grey_out(view, buf);
    for y in area.top()..area.bottom() {
        erase_word(y, (view.left()..area.left()).rev(), buf);
        erase_word(y, area.right()..view.right(), buf);
    }
    regions.caret = None;
    regions.on_wheel(buf.area, |rows| Action::Overlay(OverlayAction::Down(rows)));
    regions.on_click(view, Action::Overlay(OverlayAction::Close));
    regions.ignore_clicks(area);
    Clear.render(area, buf);
    pane(area, titles.iter().copied(), Some(theme::PLAIN)).render(area, buf);
    let inside = area.inner(Margin::new(2, 1));
    regions.focus_on(inside);
    inside
}

/// Takes away every fill, and with them the parts of cells that were their edges.
fn grey_out(view: Rect, buf: &mut Buffer) {
    for position in view.positions() {
        let cell = buf[position].set_style(Style::reset().patch(theme::MUTED));
        if cell.symbol().starts_with(|symbol: char| ('▉'..='▏').contains(&symbol)) {
            cell.set_char(' ');
        }
    }
}

/// Blanks what is left of a word that the box would cut.
fn erase_word(y: u16, columns: impl Iterator<Item = u16>, buf: &mut Buffer) {
    for x in columns {
        if buf[(x, y)].symbol().starts_with(divides_words) {
            break;
        }
        buf[(x, y)].reset();
    }
}
