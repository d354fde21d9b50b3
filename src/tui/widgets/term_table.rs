//! The terms of one or two workings in columns, down to the sum and the weekday.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use crate::engine::{Role, WorkedTerm, Working};
use crate::notation::{Form, number, words};
use crate::tui::action::Action;
use crate::tui::geometry::{columns, first_visible, split_bottom, split_left};
use crate::tui::surface::Surface;
use crate::tui::theme;

/// The sum and the weekday, which stay in view while the terms scroll.
pub(super) const FOOT: u16 = 2;
/// The room that `6 Wednesday` needs, with a space before it.
const NARROWEST_COLUMN: usize = 12;

pub(super) struct TermTable {
    workings: Vec<Working>,
    rows: Vec<Row>,
    label_width: u16,
}

/// One role, and each working's term for it if it has one.
pub(super) struct Row {
    pub role: Role,
    pub terms: Vec<Option<WorkedTerm>>,
}

impl Row {
    pub(super) fn term(&self) -> Option<WorkedTerm> {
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
    let substituted = term.text(Form::Substituted);
    let is_worth_showing = term.quotient().is_some() || substituted.unsigned().contains('×');
    [
        if is_worth_showing { substituted.to_string() } else { String::new() },
        term.quotient().map(|_| term.text(Form::Quotients(3)).body.to_string()).unwrap_or_default(),
        words::signed(term.value()),
    ]
}

impl TermTable {
    /// Keeps only the first working if `width` has no room for two.
    pub(super) fn new(mut workings: Vec<Working>, width: u16) -> Self {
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
        let rows = longest.into_iter().flat_map(Working::terms).map(|term| row(term.role())).collect();
        let label_width = label_width.min(usize::from(width).saturating_sub(column));
        Self { workings, rows, label_width: label_width as u16 }
    }

    pub(super) fn workings(&self) -> &[Working] {
        &self.workings
    }

    pub(super) fn rows(&self) -> &[Row] {
        &self.rows
    }

    pub(super) fn height(&self) -> u16 {
        self.rows.len() as u16 + FOOT
    }

    /// Each working with its column of `area`. Where the pane is very narrow, labels yield to numbers.
    pub(super) fn columns(&self, area: Rect) -> impl Iterator<Item = (&Working, Rect)> {
        self.workings.iter().zip(columns(split_left(area, self.label_width).1, self.workings.len()))
    }

    /// `selected` is the row to pick out. Rows are `pitch` lines apart.
    pub(super) fn draw(&self, selected: Option<usize>, pitch: u16, surface: &mut Surface<'_>, area: Rect) {
        let (list, foot) = split_bottom(area, if self.needs_short_foot(area) { 1 } else { FOOT });
        let visible = list.height.div_ceil(pitch);
        let first = first_visible(selected.unwrap_or(0), self.rows.len(), visible);
        let shown = || self.rows.iter().enumerate().skip(first).zip(list.rows().step_by(pitch.into()));
        for ((index, term_row), line) in shown() {
            let sign = Span::styled(if term_row.differs() { "▎" } else { " " }, theme::NOTE.bold());
            surface.line(
                split_left(line, self.label_width).0,
                vec![sign, Span::styled(term_row.label(), theme::term(term_row.role))],
            );
            surface.on_click(line, Action::Choose(index));
        }
        if list.height > self.rows.len() as u16 * pitch {
            let rule = split_left(split_bottom(list, 1).1, 1).1;
            surface.line(rule, Line::styled("─".repeat(rule.width.into()), theme::MUTED));
        }
        self.draw_foot(self.rows.len().saturating_sub(visible.into()), surface, foot);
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
                surface.line(column.intersection(line), spans.right_aligned());
            }
        }
        if let Some(((_, term_row), line)) = shown().find(|((index, _), _)| Some(*index) == selected) {
            surface.highlight(line, theme::term(term_row.role));
        }
    }

    /// The sum and the weekday share a row if that shows another term.
    fn needs_short_foot(&self, area: Rect) -> bool {
        area.height < self.height()
            && self.columns(area).all(|(working, column)| outcome(working).width() < column.width.into())
    }

    /// Terms out of view are owned up to, or the sum would seem wrong.
    fn draw_foot(&self, hidden_terms: usize, surface: &mut Surface<'_>, area: Rect) {
        let sum = match hidden_terms {
            0 => Line::styled(if area.height == 1 { " sum mod 7" } else { " sum" }, theme::STRONG),
            _ => Line::styled(format!(" {hidden_terms} more; sum"), theme::NOTE),
        };
        surface.lines(split_left(area, self.label_width).0, [sum, Line::styled(" mod 7", theme::STRONG)]);
        for (working, column) in self.columns(area) {
            let accent = theme::accent(working.date().calendar()).bold();
            let lines = match area.height {
                1 => vec![Line::styled(outcome(working), accent)],
                _ => vec![
                    Line::styled(number(working.sum()), theme::STRONG),
                    Line::styled(format!("{} {}", working.remainder(), working.weekday()), accent),
                ],
            };
            surface.lines(column, lines.into_iter().map(Line::right_aligned));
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
