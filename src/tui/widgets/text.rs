//! Text that loses whole words when it does not fit, so that no number is ever cut short.

use unicode_width::UnicodeWidthChar;

use crate::notation::wrap;
use crate::tui::prelude::*;

/// One row, in the first of these wordings that fits.
pub(crate) struct Fit<Wordings>(pub Wordings);

/// A line to a row, as far as the rows go.
pub(crate) struct Lines<All>(pub All);

impl<'a, Wordings: IntoIterator<Item: Into<Line<'a>>>> Widget for Fit<Wordings> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        if let Some(row) = area.intersection(buf.area).rows().next().filter(|row| !row.is_empty()) {
            write(&fit(row.width, self.0), row, buf);
        }
    }
}

/// `line` must fit `row`.
fn write(line: &Line<'_>, row: Rect, buf: &mut Buffer) {
    let mut x = row.x
        + match line.alignment {
            Some(Alignment::Right) => row.width - line.width() as u16,
            Some(Alignment::Center) => (row.width - line.width() as u16) / 2,
            Some(Alignment::Left) | None => 0,
        };
    for span in line {
        let style = line.style.patch(span.style);
        // Only users' text can need ratatui's costly search for graphemes; all else is a character to a cell.
        if span.content.chars().all(|character| character.width() == Some(1)) {
            let start = buf.index_of(x.min(row.right() - 1), row.y);
            for (cell, character) in
                buf.content[start..start + usize::from(row.right() - x)].iter_mut().zip(span.content.chars())
            {
                cell.set_char(character).set_style(style);
                x += 1;
            }
        } else {
            (x, _) = buf.set_stringn(x, row.y, &span.content, (row.right() - x).into(), style);
        }
    }
}

impl<'a, All: IntoIterator<Item = Line<'a>>> Widget for Lines<All> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        for (row, line) in area.rows().zip(self.0) {
            Fit([line]).render(row, buf);
        }
    }
}

/// The first wording that fits, or else as many whole words of the last as do.
pub(crate) fn fit<'a>(width: u16, wordings: impl IntoIterator<Item: Into<Line<'a>>>) -> Line<'a> {
    let mut line = Line::default();
    for wording in wordings {
        line = wording.into();
        if line.width() <= width.into() {
            return line;
        }
    }
    shorten(line, width)
}

fn shorten(mut line: Line<'_>, width: u16) -> Line<'_> {
    let mut room = usize::from(width);
    let mut cells: Vec<(char, Style)> = (line.iter())
        .flat_map(|span| span.content.chars().map(|character| (character, span.style)))
        .take_while(|(character, _)| {
            room.checked_sub(character.width().unwrap_or(0)).map(|left| room = left).is_some()
        })
        .collect();
    let kept = cells.iter().rposition(|&(character, _)| divides_words(character)).map_or(0, |gap| gap + 1);
    cells.truncate(kept.min(usize::from(width).saturating_sub(1)));
    cells.extend((width > 0 && !line.spans.is_empty()).then_some(('…', theme::MUTED)));
    line.spans =
        cells.into_iter().map(|(character, style)| Span::styled(character.to_string(), style)).collect();
    line
}

/// A space, a border or a block.
pub(crate) fn divides_words(character: char) -> bool {
    matches!(character, ' ' | '─'..='▟')
}

/// Prose broken into lines of one style.
pub(crate) fn prose(text: &str, width: u16, style: Style) -> Vec<Line<'static>> {
    wrap(text, width.into()).into_iter().map(|line| Line::styled(line, style)).collect()
}

/// Paragraphs run together, with `gap` blank lines between them.
pub(crate) fn stack(
    paragraphs: impl IntoIterator<Item = Vec<Line<'static>>>,
    gap: usize,
) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    for paragraph in paragraphs.into_iter().filter(|paragraph| !paragraph.is_empty()) {
        lines.resize(if lines.is_empty() { 0 } else { lines.len() + gap }, Line::default());
        lines.extend(paragraph);
    }
    lines
}

/// The first layout that is at most `height` lines, or else the end of the last.
pub(crate) fn fit_height(
    height: u16,
    layouts: impl IntoIterator<Item = Vec<Line<'static>>>,
) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    for layout in layouts {
        lines = layout;
        if lines.len() <= height.into() {
            break;
        }
    }
    lines.split_off(lines.len().saturating_sub(height.into()))
}

/// Two paragraphs as one, with the second starting `width` cells in.
pub(crate) fn side_by_side(
    mut left: Vec<Line<'static>>,
    right: Vec<Line<'static>>,
    width: u16,
) -> Vec<Line<'static>> {
    left.resize(left.len().max(right.len()), Line::default());
    let own_style = |line: Line<'static>| {
        let style = line.style;
        line.spans.into_iter().map(move |span| span.patch_style(style))
    };
    let row = |(left, right): (Line<'static>, Line<'static>)| {
        let padding = Span::raw(" ".repeat(usize::from(width).saturating_sub(left.width())));
        own_style(left).chain([padding]).chain(own_style(right)).collect()
    };
    left.into_iter().zip(right.into_iter().chain(std::iter::repeat(Line::default()))).map(row).collect()
}
