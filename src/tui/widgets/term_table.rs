//! The terms of one or two workings in columns, down to the sum and the weekday.

use ratatui::widgets::Borders;
use unicode_width::UnicodeWidthStr;

use crate::engine::{Role, WorkedTerm, Working};
use crate::notation::{Form, number, words};
use crate::tui::action::MonthAction;
use crate::tui::prelude::*;

/// The sum and the weekday, which stay in view while the terms scroll.
pub(super) const FOOT: u16 = 2;
/// The room that `6 Wednesday` needs, with a space before it.
const NARROWEST_COLUMN: usize = 12;

pub(super) struct TermTable {
    workings: Vec<Working>,
    rows: Vec<Row>,
    label_width: u16,
    /// The row to pick out.
    selected: Option<usize>,
}

/// One role, and each working's term for it if it has one.
struct Row {
    role: Role,
    terms: Vec<Option<WorkedTerm>>,
}

impl Row {
    fn term(&self) -> Option<WorkedTerm> {
        self.terms.iter().copied().flatten().next()
    }

    fn label(&self) -> String {
        if self.role == Role::Constant {
            "constant".into()
        } else {
            self.term().map(|term| term.symbols()).unwrap_or_default()
        }
    }

    fn differs(&self) -> bool {
        self.terms.windows(2).any(|pair| pair[0].map(|term| term.value()) != pair[1].map(|term| term.value()))
    }
}

/// A term's substituted form, quotient and value. Columns are given up from the left.
fn cells(term: WorkedTerm) -> [String; 3] {
    let substituted = term.substituted();
    let is_worth_showing = term.quotient().is_some() || substituted.contains('×');
    [
        if is_worth_showing { substituted } else { String::new() },
        term.quotient().map(|_| term.text(Form::Quotients(3)).body.to_string()).unwrap_or_default(),
        words::signed(term.value()),
    ]
}

impl TermTable {
    /// Keeps only the first working if `width` has no room for two.
    pub(super) fn new(mut workings: Vec<Working>, selected: Option<usize>, width: u16) -> Self {
        let widest = |text: fn(WorkedTerm) -> String| {
            workings.iter().flat_map(Working::terms).map(|term| text(term).width()).max()
        };
        let label_width = widest(|term| term.symbols()).unwrap_or(0).max("9 more; sum".len()) + 1;
        let column = (widest(|term| words::signed(term.value())).unwrap_or(0) + 1).max(NARROWEST_COLUMN);
        if label_width + 2 * column > width.into() {
            workings.truncate(1);
        }
        let longest = workings.iter().max_by_key(|working| working.terms().len());
        let row = |role: Role| Row {
            role,
            terms: workings.iter().map(|working| working.terms().find(|term| term.role() == role)).collect(),
        };
        let rows: Vec<Row> =
            longest.into_iter().flat_map(Working::terms).map(|term| row(term.role())).collect();
        let label_width = label_width.min(usize::from(width).saturating_sub(column));
        let selected = selected.map(|index| index.min(rows.len() - 1));
        Self { workings, rows, selected, label_width: label_width as u16 }
    }

    pub(super) fn workings(&self) -> &[Working] {
        &self.workings
    }

    pub(super) fn selected_term(&self) -> Option<WorkedTerm> {
        self.rows[self.selected?].term()
    }

    pub(super) fn height(&self) -> u16 {
        self.rows.len() as u16 + FOOT
    }

    /// Each working with its column of `area`. Where the pane is very narrow, labels yield to numbers.
    pub(super) fn columns(&self, area: Rect) -> impl Iterator<Item = (&Working, Rect)> {
        let [_, values] = self.labels_and_values(area);
        self.workings.iter().zip(columns(values, self.workings.len()))
    }

    fn labels_and_values(&self, area: Rect) -> [Rect; 2] {
        Layout::horizontal([Length(self.label_width), Fill(1)]).areas(area)
    }
}

impl StatefulWidget for &TermTable {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let foot_height = if self.needs_short_foot(area) { 1 } else { FOOT };
        let [list, foot] = Layout::vertical([Fill(1), Length(foot_height)]).areas(area);
        let pitch = if list.height >= 2 * self.rows.len() as u16 { 2 } else { 1 };
        let (selected, visible) = (self.selected, list.height.div_ceil(pitch));
        let first = lists::first_visible(selected.unwrap_or(0), self.rows.len(), visible);
        let shown = || self.rows.iter().enumerate().skip(first).zip(list.rows().step_by(pitch.into()));
        for ((index, term_row), line) in shown() {
            let sign = Span::styled(if term_row.differs() { "▎" } else { " " }, theme::NOTE.bold());
            let label = vec![sign, Span::styled(term_row.label(), theme::term(term_row.role))];
            Fit([label]).render(Rect { width: self.label_width.min(line.width), ..line }, buf);
            regions.on_click(line, Action::Month(MonthAction::ClickTerm(index)));
        }
        if list.height > self.rows.len() as u16 * pitch {
            let rule = Block::new().borders(Borders::BOTTOM).border_style(theme::MUTED);
            rule.render(Rect { x: list.x + 1, ..list }.intersection(list), buf);
        }
        self.render_foot(self.rows.len().saturating_sub(visible.into()), foot, buf);
        for (side, (working, column)) in self.columns(area).enumerate() {
            let texts: Vec<Option<[String; 3]>> =
                self.rows.iter().map(|row| row.terms[side].map(cells)).collect();
            let widths = cell_widths(&texts, column.width.into());
            let accent = theme::accent(working.date().calendar()).bold();
            for ((index, term_row), line) in shown() {
                let Some(texts) = &texts[index] else { continue };
                let styles =
                    [theme::MUTED, theme::MUTED, if term_row.differs() { accent } else { theme::PLAIN }];
                let span =
                    |cell: usize| Span::styled(format!("{:>1$}", texts[cell], widths[cell]), styles[cell]);
                let spans: Line<'_> = (0..3).filter(|&cell| widths[cell] > 0).map(span).collect();
                Fit([spans.right_aligned()]).render(column.intersection(line), buf);
            }
        }
        if let Some(((_, term_row), line)) = shown().find(|((index, _), _)| Some(*index) == selected) {
            buf.set_style(line, theme::highlight(theme::term(term_row.role)));
        }
    }
}

impl TermTable {
    /// The sum and the weekday share a row if that shows another term.
    fn needs_short_foot(&self, area: Rect) -> bool {
        area.height < self.height()
            && self.columns(area).all(|(working, column)| outcome(working).width() < column.width.into())
    }

    /// Terms out of view are owned up to, or the sum would seem wrong.
    fn render_foot(&self, hidden_terms: usize, area: Rect, buf: &mut Buffer) {
        let sum = match hidden_terms {
            0 => Line::styled(if area.height == 1 { " sum mod 7" } else { " sum" }, theme::STRONG),
            _ => Line::styled(format!(" {hidden_terms} more; sum"), theme::NOTE),
        };
        let [labels, _] = self.labels_and_values(area);
        Lines([sum, Line::styled(" mod 7", theme::STRONG)]).render(labels, buf);
        for (working, column) in self.columns(area) {
            let accent = theme::accent(working.date().calendar()).bold();
            let lines = match area.height {
                1 => vec![Line::styled(outcome(working), accent)],
                _ => vec![
                    Line::styled(number(working.sum()), theme::STRONG),
                    Line::styled(format!("{} {}", working.remainder(), working.weekday()), accent),
                ],
            };
            Lines(lines.into_iter().map(Line::right_aligned)).render(column, buf);
        }
    }
}

fn outcome(working: &Working) -> String {
    format!("{} → {} {}", number(working.sum()), working.remainder(), working.weekday().short_name())
}

/// The width of each cell with the space before it, or 0 for those that do not fit.
fn cell_widths(texts: &[Option<[String; 3]>], room: usize) -> [usize; 3] {
    let widest = |cell: usize| texts.iter().flatten().map(|texts| texts[cell].width()).max().unwrap_or(0);
    let [substituted, quotient, value] = [0, 1, 2].map(widest);
    let layouts = [
        [substituted + 2, quotient + 2, value + 2],
        [substituted + 1, quotient + 1, value + 1],
        [0, quotient + 2, value + 2],
        [0, quotient + 1, value + 1],
    ];
    layouts.into_iter().find(|widths| widths.iter().sum::<usize>() <= room).unwrap_or([0, 0, 1])
}
