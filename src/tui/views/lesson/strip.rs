//! Rows of numbers under the months, with each step up in a count, and each miss, picked out.

use std::collections::BTreeSet;

use unicode_width::UnicodeWidthStr;

use crate::classroom::{Strip, StripRow, Tone};
use crate::engine::Month;
use crate::tui::prelude::*;

/// Kept even where the caption does not name them, since they show how a year turns.
const TURN_OF_YEAR: [Month; 3] = [Month::January, Month::February, Month::March];
/// Cells grow to this on a wide screen.
const ROOMY_CELL: usize = 8;
const ELLIPSIS: &str = "  …";

/// The months that fit.
struct Columns {
    /// 0 where each label has a line to itself.
    label_width: usize,
    cell_width: usize,
    /// Indexes from 0 for January. `None` stands for the months that are left out.
    months: Vec<Option<usize>>,
}

impl Columns {
    fn new(strip: &Strip, caption: &str, width: usize) -> Self {
        let labels = strip.rows.iter().map(|row| row.label).chain([strip.heading.as_str()]);
        let label_width = labels.map(str::width).max().unwrap_or(0);
        let cells = strip.rows.iter().flat_map(|row| &row.cells);
        let widest = cells.map(|cell| cell.width()).fold("Jan".len(), usize::max);
        // Long numbers need a wider gap to be told apart.
        let narrowest = widest + if widest > 5 { 2 } else { 1 };
        let room = width.saturating_sub(label_width);
        if room >= 12 * narrowest {
            let cell_width = (room / 12).min(ROOMY_CELL).max(narrowest);
            return Self { label_width, cell_width, months: (0..12).map(Some).collect() };
        }
        let width_of = |months: &BTreeSet<Month>| {
            with_gaps(months).iter().map(|month| month.map_or(ELLIPSIS.width(), |_| narrowest)).sum::<usize>()
        };
        let named = Month::ALL.into_iter().filter(|month| caption.contains(month.name()));
        let needed = named.chain(TURN_OF_YEAR);
        let label_width = if width_of(&needed.clone().collect()) <= room { label_width } else { 0 };
        let others = [Month::December].into_iter().chain(Month::ALL).filter(|_| label_width > 0);
        let mut months = BTreeSet::new();
        for month in needed.chain(others) {
            if months.insert(month) && label_width + width_of(&months) > width {
                months.remove(&month);
                break;
            }
        }
        Self { label_width, cell_width: narrowest, months: with_gaps(&months) }
    }

    fn row(&self, label: Span<'static>, cell: impl Fn(usize) -> Span<'static>) -> Vec<Line<'static>> {
        let pad = |span: &Span<'_>, width: usize| Span::raw(" ".repeat(width.saturating_sub(span.width())));
        let (mut lines, mut line) = (Vec::new(), Line::default());
        if self.label_width == 0 {
            lines.push(label.into());
        } else {
            line.spans.extend([label.clone(), pad(&label, self.label_width)]);
        }
        for &month in &self.months {
            match month.map(&cell) {
                Some(span) => line.spans.extend([pad(&span, self.cell_width), span]),
                None => line.push_span(Span::styled(ELLIPSIS, theme::MUTED)),
            }
        }
        lines.push(line);
        lines
    }
}

/// The indexes of the months, with one `None` for each run between them that is left out.
fn with_gaps(months: &BTreeSet<Month>) -> Vec<Option<usize>> {
    let indexes: Vec<usize> = months.iter().map(|month| usize::from(month.number() - 1)).collect();
    let runs = indexes.chunk_by(|month, next| month + 1 == *next);
    runs.flat_map(|run| [None].into_iter().chain(run.iter().copied().map(Some))).skip(1).collect()
}

/// Where months must be left out, those that `caption` names are kept.
pub(super) fn lines(strip: &Strip, caption: &str, room: Size) -> Vec<Line<'static>> {
    let columns = Columns::new(strip, caption, room.width.into());
    let heading = columns.row(Span::styled(strip.heading.clone(), theme::STRONG), |month| {
        Span::styled(Month::ALL[month].short_name(), theme::STRONG)
    });
    let row = |row: &StripRow| {
        let style = match row.tone {
            Tone::Plain | Tone::Attempt => theme::PLAIN,
            Tone::Counted => theme::STRONG,
            Tone::Result => theme::term(strip.role).bold(),
        };
        columns.row(Span::styled(row.label, style), |month| {
            if row.tone == Tone::Attempt && strip.is_missed(month) {
                return Span::styled(row.cells[month].clone(), theme::WRONG.patch(theme::SELECTED));
            }
            let is_step = row.tone != Tone::Plain && month > 0 && row.cells[month] != row.cells[month - 1];
            Span::styled(row.cells[month].clone(), if is_step { style.patch(theme::SELECTED) } else { style })
        })
    };
    let paragraphs: Vec<Vec<Line<'static>>> =
        [heading].into_iter().chain(strip.rows.iter().map(row)).collect();
    fit_height(room.height, [1, 0].map(|gap| stack(paragraphs.clone(), gap)))
}
