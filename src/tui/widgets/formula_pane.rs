//! The working for the selected day: a table of terms, with as much around it as there is room for.

use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use super::chalk::{self, Chalk};
use super::term_table::{FOOT, TermTable};
use crate::engine::{Calendar, Formula, Working};
use crate::notation::{Fraction, Step, number, words};
use crate::tui::action::Action;
use crate::tui::geometry::{row, split_bottom, split_left, split_top};
use crate::tui::selection::Selection;
use crate::tui::surface::{Surface, prose};
use crate::tui::theme;

/// The rows kept for the selected term's explanation.
const REASON_HEIGHT: u16 = 2;

/// The least that a typeset formula and the blank line under it take.
const TYPESET_HEIGHT: u16 = 4;
const LABEL_WIDTH: u16 = " Gregorian  ".len() as u16;

pub(crate) struct FormulaPane<'a> {
    selection: &'a Selection,
    table: TermTable,
    area: Rect,
}

/// The lead's working, then the other calendar's: for the twin day with dw, else for the same year.
pub(crate) fn workings(selection: &Selection) -> Vec<Working> {
    let lead = selection.working();
    let second = match selection.formula {
        Formula::Dw => selection.twin().ok().map(|twin| Formula::Dw.work(twin.date())),
        feast => Some(feast.work_year(lead.date().calendar().other(), selection.year())),
    };
    [lead].into_iter().chain(second.filter(|_| selection.shows_both)).collect()
}

/// Puts the calendar's name beside a typeset formula.
fn labelled(mut lines: Vec<Line<'static>>, calendar: Calendar) -> Vec<Line<'static>> {
    let named = lines.iter().position(|line| line.iter().any(|span| span.content.contains('=')));
    for (index, line) in lines.iter_mut().enumerate() {
        let name = if Some(index) == named { calendar.name() } else { "" };
        let label = format!(" {name:0$}", usize::from(LABEL_WIDTH) - 1);
        line.spans.insert(0, Span::styled(label, theme::accent(calendar).bold()));
    }
    lines
}

impl<'a> FormulaPane<'a> {
    pub(crate) fn new(selection: &'a Selection, area: Rect) -> Self {
        Self { selection, table: TermTable::new(workings(selection), area.width.saturating_sub(3)), area }
    }

    pub(crate) fn has_room_for_reason(&self) -> bool {
        self.area.height >= self.table.height() + self.erratum().len() as u16 + REASON_HEIGHT + 4
    }

    /// `selected` is the term picked out when the pane has the focus.
    pub(crate) fn draw(&self, selected: Option<usize>, has_reason: bool, surface: &mut Surface<'_>) {
        let selected = selected.map(|index| index.min(self.table.rows().len() - 1));
        let (formula, accent) = (self.selection.formula, theme::accent(self.selection.day().calendar()));
        let title =
            vec![Span::styled(formula.name(), theme::STRONG), Span::raw(format!(" · {}", formula.purpose()))];
        let inside = surface.pane(self.area, [title.into()], selected.map(|_| accent));
        let inside = split_left(inside, inside.width.saturating_sub(1)).0;
        surface.footnote(self.area, self.footnotes());
        surface.on_wheel(self.area, Action::Terms);

        let mut notes = self.erratum();
        if has_reason && (selected.is_some() || self.has_room_for_reason()) {
            let mut reason = self.reason(selected, inside.width.saturating_sub(1));
            reason.resize(reason.len().max(REASON_HEIGHT.into()), Line::default());
            notes.extend(reason);
        }
        let (rest, below) =
            split_bottom(inside, (notes.len() as u16).min(inside.height.saturating_sub(FOOT + 1)));
        surface.lines(split_left(below, 1).1, notes);
        self.draw_table(selected, surface, rest);
    }

    /// Spare rows go to the heading, then to the typeset formula, then to air.
    fn draw_table(&self, selected: Option<usize>, surface: &mut Surface<'_>, area: Rect) {
        let Some(mut spare) = area.height.checked_sub(self.table.height() + 1) else {
            self.draw_heading(surface, Rect { y: self.area.y, height: 1, ..area }, true);
            return self.table.draw(selected, 1, surface, area);
        };
        let chalk = Chalk {
            width: area.width.saturating_sub(LABEL_WIDTH),
            highlight: selected.map(|index| self.table.rows()[index].role),
        };
        let mut formulas = Vec::new();
        for working in self.table.workings() {
            if spare < TYPESET_HEIGHT {
                break;
            }
            let lines = labelled(chalk.write(working, Step::FORMULA, true, true), working.date().calendar());
            let Some(left) = spare.checked_sub(lines.len() as u16 + 1) else { break };
            spare = left;
            formulas.extend(lines.into_iter().chain([Line::default()]));
        }
        let terms = self.table.rows().len() as u16;
        let pitch = if spare > terms { 2 } else { 1 };
        let height = terms * pitch + FOOT + u16::from(spare > 0);
        let (top, rest) = split_top(area, formulas.len() as u16);
        surface.lines(top, formulas);
        self.draw_heading(surface, row(rest, 0), false);
        self.table.draw(selected, pitch, surface, split_top(split_top(rest, 1).1, height).0);
    }

    /// Names the columns. On the border, a name that would cover the title is left out.
    fn draw_heading(&self, surface: &mut Surface<'_>, area: Rect, is_on_border: bool) {
        let title_end = self.area.x + 8 + self.selection.formula.purpose().len() as u16;
        for (working, column) in self.table.columns(area) {
            let calendar = working.date().calendar();
            let name = Span::styled(calendar.name(), theme::accent(calendar).bold());
            if is_on_border {
                let free = split_left(
                    Rect { width: column.width + 1, ..column },
                    title_end.saturating_sub(column.x),
                )
                .1;
                surface.first_fitting(
                    free,
                    [Line::from(vec![" ".into(), name, " ".into()]).right_aligned(), Line::default()],
                );
            } else {
                let values = Span::styled(format!("{}  ", words::variables(working)), theme::MUTED);
                let with_values = (column.width >= 36).then(|| vec![values, name.clone()]);
                let wordings = with_values.into_iter().chain([vec![name]]);
                surface.first_fitting(column, wordings.map(|spans| Line::from(spans).right_aligned()));
            }
        }
    }

    fn footnotes(&self) -> Vec<Line<'static>> {
        let (selection, lead) = (self.selection, self.selection.working());
        let of_twin =
            || words::caveat(self.table.workings().get(1)?, selection.twin().ok()?, selection.second());
        if let Some(caveat) = words::caveat(&lead, selection.day(), selection.lead()).or_else(of_twin) {
            return vec![Line::styled(caveat, theme::NOTE.bold())];
        }
        let mut parts = vec![format!("y = {}", number(lead.date().year().get()))];
        if self.table.workings().iter().any(Working::uses_j) {
            parts.push(format!("J = {}", Fraction::j()));
        }
        if self.table.workings().len() == 2 {
            parts.push("▎differs".into());
        }
        (1..=parts.len()).rev().map(|count| Line::styled(parts[..count].join(" · "), theme::MUTED)).collect()
    }

    fn erratum(&self) -> Vec<Line<'static>> {
        let erratum = self.table.workings().iter().find_map(words::erratum);
        erratum
            .map(|text| prose(&format!("Julian ny: {text}"), self.area.width.saturating_sub(4), theme::NOTE))
            .unwrap_or_default()
    }

    fn reason(&self, selected: Option<usize>, width: u16) -> Vec<Line<'static>> {
        match selected.and_then(|index| self.table.rows()[index].term()) {
            Some(term) => prose(&term.meaning(), width, theme::term(term.role()).bold()),
            None => prose("Tab to this pane, or click a term, to see why it is there.", width, theme::MUTED),
        }
    }

    /// The selected term's explanation in a box of its own, for when the pane has no room.
    pub(crate) fn draw_reason_apart(&self, selected: usize, surface: &mut Surface<'_>, area: Rect) {
        let Some(term) =
            self.table.rows().get(selected).or(self.table.rows().last()).and_then(|row| row.term())
        else {
            return;
        };
        let inside = surface.pane(area, [Line::styled("Why", theme::STRONG)], None).inner(Margin::new(1, 0));
        let mut forms = vec![term.symbols(), term.substituted(), number(term.value())];
        forms.dedup();
        let equation = forms
            .iter()
            .enumerate()
            .map(|(place, form)| format!("{}{form}", if place == 0 { "" } else { "= " }));
        let equation: Vec<Line<'static>> = equation
            .map(|text| Line::styled(text, theme::term(term.role()).bold()))
            .filter(|line| line.width() <= inside.width.into())
            .collect();
        let meaning = prose(&term.meaning(), inside.width, theme::PLAIN);
        let layouts =
            [true, false].map(|has_gaps| chalk::stack(vec![equation.clone(), meaning.clone()], has_gaps));
        surface.lines(inside, chalk::fit(layouts, inside.height));
    }
}
