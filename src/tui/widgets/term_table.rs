//! The terms of one or two workings in columns, down to the sum and the weekday.

use ratatui::widgets::Borders;

use super::term_rows::{Row, Widths};
use super::widest;
use crate::engine::{Weekday, WorkedTerm, Working};
use crate::notation::number;
use crate::tui::action::MonthAction;
use crate::tui::prelude::*;

/// The sum and the weekday, which stay in view while the terms scroll.
pub(super) const FOOT: u16 = 2;

/// Spare width beyond this for each column goes to the margins, so that a value stays near its words.
const WIDEST_GAP: u16 = 10;

const REMAINDER: &str = "left after ÷ 7";

pub(super) struct TermTable {
    workings: Vec<Working>,
    /// The first calendar's working for the date that takes the most room.
    pub widest_working: Working,
    rows: Vec<Row>,
    widths: Widths,
    /// The row to pick out.
    selected: Option<usize>,
}

impl TermTable {
    /// Laid out for any date in a year as long as one of `years`. Keeps only the first working if `width` has no
    /// room for two.
    pub(super) fn new(workings: Vec<Working>, years: &[i64], selected: Option<usize>, width: u16) -> Self {
        let widest_of = |working: &Working| {
            widest::dates(working.date().calendar(), years).map(|date| working.formula().work(date))
        };
        let (widest, next_widest): (Vec<Working>, Vec<Working>) =
            workings.iter().map(|working| widest_of(working).into()).unzip();
        let widest_rows: Vec<Row> = Row::all(&widest).into_iter().chain(Row::all(&next_widest)).collect();
        let widths = Widths::choose(&widest_rows, width);
        if widths.total() > width.into() && workings.len() > 1 {
            return Self::new(workings[..1].to_vec(), years, selected, width);
        }
        let rows = Row::all(&workings);
        let selected = selected.map(|index| index.min(rows.len() - 1));
        Self { workings, widest_working: widest[0], rows, widths, selected }
    }

    pub(super) fn workings(&self) -> &[Working] {
        &self.workings
    }

    pub(super) fn selected_term(&self) -> Option<WorkedTerm> {
        Some(self.rows[self.selected?].term)
    }

    pub(super) const fn has_symbols(&self) -> bool {
        self.widths.content.has_symbols
    }

    pub(super) fn height(&self) -> u16 {
        self.rows.len() as u16 + FOOT
    }

    /// The most width that it has a use for.
    pub(super) fn widest(&self) -> u16 {
        self.widths.total() as u16 + WIDEST_GAP * self.workings.len() as u16
    }

    /// Each working's column. They share any spare room, and are never squeezed: the words give way.
    pub(super) fn columns(&self, area: Rect) -> Vec<Rect> {
        let (spare, count) =
            (usize::from(area.width).saturating_sub(self.widths.total()), self.workings.len());
        // An odd cell goes to the second.
        let widths = self
            .widths
            .columns()
            .enumerate()
            .map(|(side, width)| Length((width + (spare + side) / count) as u16));
        Layout::horizontal(widths).flex(layout::Flex::End).split(area).to_vec()
    }

    /// A line for each working, ending where its column does, or sooner to keep clear of the next.
    /// Returns them with their areas in `row`, or nothing if they would not leave `margin` free.
    pub(super) fn align(
        &self,
        row: Rect,
        margin: u16,
        line: impl Fn(&Working) -> Line<'static>,
    ) -> Option<Vec<(Line<'static>, Rect)>> {
        let mut aligned = Vec::new();
        let mut limit = row.right();
        for (working, column) in self.workings.iter().zip(self.columns(row)).rev() {
            let line = line(working);
            let width = line.width() as u16;
            let x = limit.min(column.right()).checked_sub(width).filter(|&x| x >= row.x + margin)?;
            aligned.insert(0, (line, Rect { x, width, ..row }));
            limit = x.saturating_sub(2);
        }
        Some(aligned)
    }
}

impl StatefulWidget for &TermTable {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        // The sum and the weekday share a row if that brings every term into view.
        let is_one_short = area.height + 1 == self.height();
        let has_short_foot = is_one_short && self.render_short_foot(area, buf);
        let foot_height = if has_short_foot { 1 } else { FOOT };
        let [list, foot] = Layout::vertical([Fill(1), Length(foot_height)]).areas(area);

        let pitch = if list.height >= 2 * self.rows.len() as u16 { 2 } else { 1 };
        let visible = list.height.div_ceil(pitch);
        let first = lists::first_visible(self.selected.unwrap_or(0), self.rows.len(), visible);
        let columns = self.columns(list);
        for ((index, row), line) in
            self.rows.iter().enumerate().skip(first).zip(list.rows().step_by(pitch.into()))
        {
            self.render_row(row, line, &columns, buf);
            regions.on_click(line, Action::Month(MonthAction::ClickTerm(index)));
            if self.selected == Some(index) {
                buf.set_style(line, theme::highlight(theme::term(row.term.role())));
                regions.focus_on(line);
            }
        }
        if list.height > self.rows.len() as u16 * pitch {
            Block::new().borders(Borders::BOTTOM).border_style(theme::MUTED).render(list, buf);
        }
        if !has_short_foot {
            self.render_foot(self.rows.len().saturating_sub(visible.into()), foot, buf);
        }
    }
}

impl TermTable {
    fn render_row(&self, row: &Row, area: Rect, columns: &[Rect], buf: &mut Buffer) {
        let Widths { content, words: words_width, ref cells, .. } = self.widths;
        let mut label = Line::raw(format!("{:words_width$}", row.words(content)));
        if content.has_symbols {
            label.push_span(Span::styled(row.symbols.as_str(), theme::MUTED));
        }
        let wordings = [label, Line::raw(row.words(content))];
        Fit(wordings).render(Rect { width: columns[0].x - area.x, ..area }, buf);
        for (side, working) in self.workings.iter().enumerate() {
            let styles =
                [theme::MUTED, theme::MUTED, if row.differs() { accent(working) } else { theme::PLAIN }];
            let span = |cell: usize| {
                Span::styled(format!("{:>1$}", row.cells[side][cell], cells[side][cell]), styles[cell])
            };
            let numbers: Line<'_> = (0..3).filter(|&cell| cells[side][cell] > 0).map(span).collect();
            Fit([numbers.right_aligned()]).render(columns[side].intersection(area), buf);
        }
    }

    /// Terms that are out of view are mentioned, or the sum would seem wrong.
    fn render_foot(&self, hidden_terms: usize, area: Rect, buf: &mut Buffer) {
        let [sums, answers] = Layout::vertical([1, 1]).areas(area);
        let labels = match hidden_terms {
            0 => vec![Line::styled("sum", theme::STRONG)],
            _ => [format!("{hidden_terms} more; sum"), format!("{hidden_terms} more")]
                .map(|label| Line::styled(label, theme::NOTE))
                .into(),
        };
        let sum = |working: &Working| Line::styled(self.padded_sum(working), theme::STRONG);
        for label in labels.into_iter().chain([Line::default()]) {
            if self.render_labelled(label, sums, buf, sum) {
                break;
            }
        }
        let wordings = [
            (REMAINDER, Weekday::name as fn(Weekday) -> &'static str),
            ("remainder", Weekday::name),
            ("remainder", Weekday::short_name),
            ("", Weekday::short_name),
        ];
        for (label, name) in wordings {
            let answer = |working: &Working| {
                // As wide as the longest name, so that the row is laid out alike for every weekday.
                let width = "0 ".len() + name(Weekday::Wednesday).len();
                let text = format!("{} {}", working.remainder(), name(working.weekday()));
                Line::styled(format!("{text:>width$}"), accent(working))
            };
            if self.render_labelled(Line::styled(label, theme::STRONG), answers, buf, answer) {
                break;
            }
        }
    }

    /// As wide as the longest term with its sign, which no sum exceeds.
    fn padded_sum(&self, working: &Working) -> String {
        let [.., value_and_space] = self.widths.cells[0];
        format!("{:>1$}", number(working.sum()), value_and_space - 1)
    }

    /// Draws on the last row of `area`, and returns whether there was room.
    fn render_short_foot(&self, area: Rect, buf: &mut Buffer) -> bool {
        let [_, row] = Layout::vertical([Fill(1), Length(1)]).areas(area);
        let answer = |working: &Working| {
            let (sum, weekday) = (self.padded_sum(working), working.weekday().short_name());
            Line::styled(format!("{sum} → {} {weekday}", working.remainder()), accent(working))
        };
        [REMAINDER, "remainder"].into_iter().any(|label| {
            self.render_labelled(Line::styled(format!("sum → {label}"), theme::STRONG), row, buf, answer)
        })
    }

    /// Draws a label and a line for each working, and returns whether there was room.
    fn render_labelled(
        &self,
        label: Line<'_>,
        row: Rect,
        buf: &mut Buffer,
        line: impl Fn(&Working) -> Line<'static>,
    ) -> bool {
        let Some(aligned) = self.align(row, label.width() as u16 + 1, line) else { return false };
        Fit([label]).render(row, buf);
        for (line, area) in aligned {
            line.render(area, buf);
        }
        true
    }
}

fn accent(working: &Working) -> Style {
    theme::accent(working.date().calendar()).bold()
}
