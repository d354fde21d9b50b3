//! The working for the selected day: a table of terms, with as much around it as there is room for.

use ratatui::widgets::Padding;

use super::equations::Equations;
use super::term_table::{FOOT, TermTable};
use crate::engine::{Calendar, Formula, WorkedTerm, Working};
use crate::notation::{Equation, Fraction, Fractions, number, words};
use crate::tui::action::MonthAction;
use crate::tui::prelude::*;
use crate::tui::selection::Shown;

/// The rows kept for the selected term's explanation.
const REASON_HEIGHT: u16 = 2;

/// The least that a typeset formula and the blank line under it take.
const TYPESET_HEIGHT: u16 = 4;
const LABEL_WIDTH: u16 = " Gregorian  ".len() as u16;

pub(crate) struct FormulaPane<'a> {
    selection: &'a Selection,
    table: TermTable,
    size: Size,
    /// Whether the selected term is explained in a [`ReasonPane`] instead.
    pub is_reason_apart: bool,
}

/// The lead's working, then the other calendar's: for the twin day with dw, else for the same year.
pub(crate) fn workings(selection: &Selection) -> Vec<Working> {
    let lead = selection.working();
    let second = match selection.formula {
        Formula::Dw => selection.twin().ok().map(|twin| Formula::Dw.work(twin.date())),
        feast @ (Formula::Ny | Formula::Cd) => {
            Some(feast.work_year(lead.date().calendar().other(), selection.year()))
        }
    };
    [lead].into_iter().chain(second.filter(|_| selection.shown != Shown::One)).collect()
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
    /// `term` is the one picked out when the pane has the focus.
    pub(crate) fn new(selection: &'a Selection, term: Option<usize>, size: Size) -> Self {
        let table = TermTable::new(workings(selection), term, size.width.saturating_sub(3));
        Self { selection, table, size, is_reason_apart: false }
    }

    pub(crate) fn term(&self) -> Option<WorkedTerm> {
        self.table.selected_term()
    }

    pub(crate) fn has_room_for_reason(&self) -> bool {
        self.size.height >= self.table.height() + self.erratum().len() as u16 + REASON_HEIGHT + 4
    }
}

impl StatefulWidget for &FormulaPane<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let (formula, accent) = (self.selection.formula, theme::accent(self.selection.day().calendar()));
        let title = vec![formula.name().into(), format!(" · {}", formula.purpose()).not_bold()];
        let block = pane(area, [title], self.term().map(|_| accent)).padding(Padding::right(1));
        let inside = block.inner(area);
        block.title_bottom(footnote(area, self.footnotes())).render(area, buf);
        regions.on_wheel(area, |terms| Action::Month(MonthAction::Terms(terms)));

        let mut notes = self.erratum();
        if !self.is_reason_apart && (self.term().is_some() || self.has_room_for_reason()) {
            let mut reason = self.reason(inside.width.saturating_sub(1));
            reason.resize(reason.len().max(REASON_HEIGHT.into()), Line::default());
            notes.extend(reason);
        }
        let notes_height = (notes.len() as u16).min(inside.height.saturating_sub(FOOT + 1));
        let [working, below] = Layout::vertical([Fill(1), Length(notes_height)]).areas(inside);
        Lines(notes).render(Rect { x: below.x + 1, ..below }.intersection(below), buf);
        self.render_working(working, buf, regions);
    }
}

impl FormulaPane<'_> {
    /// Spare rows go to the heading, then to the typeset formula, then to air.
    fn render_working(&self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let Some(mut spare) = area.height.checked_sub(self.table.height() + 1) else {
            self.render_heading_on_border(Rect { y: area.y - 1, height: 1, ..area }, buf);
            return self.table.render(area, buf, regions);
        };
        let (width, highlight) =
            (area.width.saturating_sub(LABEL_WIDTH), self.term().map(|term| term.role()));
        let mut formulas = Vec::new();
        for working in self.table.workings() {
            if spare < TYPESET_HEIGHT {
                break;
            }
            let lines = Equations::new(working, width)
                .highlight(highlight)
                .first(Equation::FORMULA, Fractions::Stacked);
            let Some(left) = spare.checked_sub(lines.len() as u16 + 1) else { break };
            spare = left;
            formulas.extend(labelled(lines, working.date().calendar()).into_iter().chain([Line::default()]));
        }
        let terms = self.table.height() - FOOT;
        let height = self.table.height() + u16::from(spare > 0) + if spare > terms { terms } else { 0 };
        let [top, heading, table] = Layout::vertical([formulas.len() as u16, 1, height]).areas(area);
        Lines(formulas).render(top, buf);
        for (working, column) in self.table.columns(heading) {
            let values = Span::styled(format!("{}  ", words::variables(working)), theme::MUTED);
            let with_values = (column.width >= 36).then(|| vec![values, calendar_name(working)]);
            let wordings = with_values.into_iter().chain([vec![calendar_name(working)]]);
            Fit(wordings.map(|spans| Line::from(spans).right_aligned())).render(column, buf);
        }
        self.table.render(table, buf, regions);
    }

    /// A name that would cover the title is left out.
    fn render_heading_on_border(&self, area: Rect, buf: &mut Buffer) {
        let after_title = Rect { x: area.x + 7 + self.selection.formula.purpose().len() as u16, ..area };
        for (working, column) in self.table.columns(area) {
            let name = Line::from(vec![" ".into(), calendar_name(working), " ".into()]).right_aligned();
            Fit([name, Line::default()])
                .render(Rect { width: column.width + 1, ..column }.intersection(after_title), buf);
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
            .map(|text| prose(&format!("Julian ny: {text}"), self.size.width.saturating_sub(4), theme::NOTE))
            .unwrap_or_default()
    }

    fn reason(&self, width: u16) -> Vec<Line<'static>> {
        match self.term() {
            Some(term) => prose(&term.meaning(), width, theme::term(term.role()).bold()),
            None => prose("Tab to this pane, or click a term, to see why it is there.", width, theme::MUTED),
        }
    }
}

fn calendar_name(working: &Working) -> Span<'static> {
    let calendar = working.date().calendar();
    Span::styled(calendar.name(), theme::accent(calendar).bold())
}

/// A term's explanation in a box of its own, for when the formula pane has no room.
pub(crate) struct ReasonPane(pub WorkedTerm);

impl Widget for ReasonPane {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self(term) = self;
        let block = pane(area, ["Why"], None).padding(Padding::horizontal(1));
        let inside = block.inner(area);
        block.render(area, buf);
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
        let layouts = [1, 0].map(|gap| stack([equation.clone(), meaning.clone()], gap));
        Lines(fit_height(inside.height, layouts)).render(inside, buf);
    }
}
