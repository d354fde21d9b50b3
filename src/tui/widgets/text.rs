//! Text that loses whole words when it does not fit, so that no number is ever cut short.

use crate::notation::wrap;
use crate::tui::prelude::*;

/// One row, in the first of these wordings that fits.
pub(crate) struct Fit<Wordings>(pub Wordings);

/// A line to a row, as far as the rows go.
pub(crate) struct Lines<All>(pub All);

impl<'a, Wordings: IntoIterator<Item: Into<Line<'a>>>> Widget for Fit<Wordings> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let line = fit(area.width, self.0);
        // A line's own style would fill the rest of its row, so only its text is given that style.
        let alignment = line.alignment;
        Line { alignment, ..Line::from(styled_spans(line)) }.render(area, buf);
    }
}

/// The line's spans, each carrying the line's style under its own.
fn styled_spans(line: Line<'_>) -> Vec<Span<'_>> {
    let Line { style, spans, .. } = line;
    spans.into_iter().map(|span| Span::styled(span.content, style.patch(span.style))).collect()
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

/// Drops the words that do not fit, and ends with an ellipsis.
fn shorten(line: Line<'_>, width: u16) -> Line<'_> {
    let ellipsis = Span::styled("…", theme::MUTED);
    let mut kept = Line::default();
    // A word may run across spans, so it is kept only once its end has been seen.
    let mut word = Line::default();
    for span in &line {
        for piece in span.content.split_inclusive(divides_words) {
            word.push_span(Span::styled(piece.to_owned(), span.style));
            if kept.width() + word.width() + ellipsis.width() <= width.into()
                && piece.ends_with(divides_words)
            {
                kept.spans.append(&mut word.spans);
            }
        }
    }
    kept.push_span(ellipsis);
    Line { spans: kept.spans, ..line }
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
        if !lines.is_empty() {
            lines.extend(vec![Line::default(); gap]);
        }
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
    left: Vec<Line<'static>>,
    right: Vec<Line<'static>>,
    width: u16,
) -> Vec<Line<'static>> {
    let row = |index: usize| {
        let [left, right] = [&left, &right].map(|side| side.get(index).cloned().unwrap_or_default());
        let padding = Span::raw(" ".repeat(usize::from(width).saturating_sub(left.width())));
        Line::from([styled_spans(left), vec![padding], styled_spans(right)].concat())
    };
    (0..left.len().max(right.len())).map(row).collect()
}
