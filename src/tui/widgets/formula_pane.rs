//! The working for the selected day: a table of terms, with as much around it as there is room for.
//! A small pane drops the working and then the symbols, but never the words.

use ratatui::widgets::Clear;

use super::equations::Equations;
use super::term_table::{FOOT, TermTable};
use crate::engine::{Calendar, Formula, WorkedTerm, Working};
use crate::notation::words::{self, Wording};
use crate::notation::{Equation, Form, Fractions};
use crate::tui::action::MonthAction;
use crate::tui::prelude::*;
use crate::tui::selection::Shown;

/// About the longest that a term's explanation gets. Room is kept for it, so that the table holds still.
const REASON_LENGTH: u16 = 200;
/// A typeset formula that does not wrap, and the blank line under it.
const TYPESET_HEIGHT: u16 = 4;
/// What the longest formula takes.
const TYPESET_WIDTH: u16 = 84;
const SHORTEST_TITLE: u16 = " Why? ".len() as u16;
/// The border and a space, on both sides.
const MARGINS: u16 = 4;

pub(crate) struct FormulaPane<'a> {
    selection: &'a Selection,
    table: TermTable,
    size: Size,
    /// Whether the selected term is explained in a pane of its own instead.
    pub is_reason_apart: bool,
}

/// The lead's working, then the other calendar's: for the twin day with dw, else for the same year.
pub(crate) fn workings(selection: &Selection) -> Vec<Working> {
    let lead = selection.working(selection.formula);
    let second = match selection.formula {
        Formula::Dw => selection.twin().ok().map(|twin| Formula::Dw.work(twin.date())),
        feast @ (Formula::Ny | Formula::Cd) => {
            Some(feast.work_year(lead.date().calendar().other(), lead.date().year()))
        }
    };
    [lead].into_iter().chain(second.filter(|_| selection.shown != Shown::One)).collect()
}

/// The years that either calendar is in as the selected year begins and ends.
fn years_worked(selection: &Selection) -> Vec<i64> {
    let (lead, year) = (selection.lead(), selection.year());
    let ends = [lead.first_day_of_year(year), lead.last_day_of_year(year)];
    let dates = ends.into_iter().flat_map(|end| Calendar::BOTH.map(|calendar| end.date().convert(calendar)));
    dates.flatten().map(|date| date.year().get()).collect()
}

impl<'a> FormulaPane<'a> {
    /// `term` is the one picked out when the pane has the focus.
    pub(crate) fn new(selection: &'a Selection, term: Option<usize>, size: Size) -> Self {
        let table = TermTable::new(
            workings(selection),
            &years_worked(selection),
            term,
            size.width.saturating_sub(MARGINS),
        );
        Self { selection, table, size, is_reason_apart: false }
    }

    pub(crate) fn term(&self) -> Option<WorkedTerm> {
        self.table.selected_term()
    }

    pub(crate) fn has_room_for_reason(&self) -> bool {
        self.size.height >= self.table.height() + self.erratum().len() as u16 + self.reason_height() + 3
    }

    fn text_width(&self) -> u16 {
        self.size.width.saturating_sub(MARGINS).clamp(1, self.table.widest().max(TYPESET_WIDTH))
    }

    fn reason_height(&self) -> u16 {
        REASON_LENGTH.div_ceil(self.text_width())
    }
}

impl StatefulWidget for &FormulaPane<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let inside = area.inner(Margin::new(MARGINS / 2, 1)).centered_horizontally(Length(self.text_width()));
        let notes = self.notes();
        let notes_height = (notes.len() as u16).min(inside.height.saturating_sub(FOOT + 1));
        let [working, below] = Layout::vertical([Fill(1), Length(notes_height)]).areas(inside);

        // With no row for a heading, the calendars are named on the border, and the title makes way.
        let has_heading = working.height > self.table.height();
        let border = Rect { y: area.y, height: 1, ..inside };
        let names = if has_heading { None } else { self.table.align(border, SHORTEST_TITLE, calendar_name) };
        let names = names.unwrap_or_default();
        let title_room =
            names.first().map_or(area, |(_, first)| Rect { width: first.x - area.x + 1, ..area });
        let focus = self.term().map(|_| theme::accent(self.selection.day().calendar()));
        pane(title_room, self.titles(), focus)
            .title_bottom(footnote(area, self.footnotes()))
            .render(area, buf);
        for (name, name_area) in names {
            let padded = name_area.outer(Margin::new(1, 0));
            Clear.render(padded, buf);
            name.render(name_area, buf);
        }

        regions.on_wheel(area, |terms| Action::Month(MonthAction::Terms(terms)));
        Lines(notes).render(below, buf);
        if has_heading {
            self.render_with_heading(working, buf, regions);
        } else {
            self.table.render(working, buf, regions);
        }
    }
}

impl FormulaPane<'_> {
    /// Spare rows go to the values of the letters, then to the typeset formula, then to blank lines.
    fn render_with_heading(&self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let heading_height = (area.height - self.table.height()).min(2);
        let mut spare = area.height - self.table.height() - heading_height;
        let formulas = self.typeset(spare, area.width);
        spare -= formulas.len() as u16;
        let terms = self.table.height() - FOOT;
        let height = self.table.height() + u16::from(spare > 0) + if spare > terms { terms } else { 0 };
        let [top, heading, table] =
            Layout::vertical([formulas.len() as u16, heading_height, height]).areas(area);
        Lines(formulas).render(top, buf);
        // A formula opens with terms one row high, which leaves room for its calendar's name above them.
        for (working, row) in self.table.workings().iter().zip(top.rows().step_by(TYPESET_HEIGHT.into())) {
            Fit([calendar_name(working)]).render(row, buf);
        }
        self.render_heading(heading, buf);
        self.table.render(table, buf, regions);
    }

    /// Each calendar's name, and on any second row the values of its letters, or else only of `y`.
    fn render_heading(&self, area: Rect, buf: &mut Buffer) {
        /// Keeps one column's values apart from the other's.
        const GAP: usize = 3;
        let [names, values] = Layout::vertical([Length(1), Fill(1)]).areas(area);
        let mut aligned = self.table.align(names, 0, calendar_name).unwrap_or_default();

        let room = self.table.columns(area).last().map_or(0, |column| usize::from(column.width));
        let wordings: [fn(&Working) -> String; 2] =
            [words::variables, |working| words::y_equals(working.date().year())];
        let fitting = wordings
            .into_iter()
            .find(|wording| wording(&self.table.widest_working).chars().count() + GAP <= room);
        if let Some(wording) = fitting {
            let line = |working: &Working| Line::styled(wording(working), theme::MUTED);
            aligned.extend(self.table.align(values, 0, line).unwrap_or_default());
        }
        for (line, line_area) in aligned {
            line.render(line_area, buf);
        }
    }

    /// The formulas that fit `height`, each on one line or not at all.
    fn typeset(&self, height: u16, width: u16) -> Vec<Line<'static>> {
        let mut formulas = Vec::new();
        for working in self.table.workings().iter().take((height / TYPESET_HEIGHT).into()) {
            let lines = Equations::new(working, width)
                .quiet()
                .highlight(self.term().map(|term| term.role()))
                .first(Equation::Terms(Form::Original), Fractions::Stacked);
            if lines.len() >= TYPESET_HEIGHT.into() {
                break;
            }
            formulas.extend(lines.into_iter().chain([Line::default()]));
        }
        formulas
    }

    /// The question that the pane answers, from the fullest wording down.
    fn titles(&self) -> Vec<Line<'static>> {
        let working = self.selection.working(self.selection.formula);
        let (formula, weekday) = (working.formula(), working.weekday());
        let questions = match formula {
            Formula::Dw => vec![format!("Why {weekday}?")],
            Formula::Ny | Formula::Cd => {
                let feast = if formula == Formula::Ny { "New Year" } else { "Christmas" };
                let (mut subject, mut feast) = (words::subject(&working), feast.to_owned());
                // The place's own feast fell on another day or was skipped, so say whose this is.
                if words::caveat(&working, self.selection.day(), self.selection.lead()).is_some() {
                    subject = words::subject_and_calendar(&working);
                    feast = format!("{} {feast}", working.date().calendar());
                }
                vec![format!("Why is {subject} a {weekday}?"), format!("{feast}: why {weekday}?"), feast]
            }
        };
        let endings = [format!(" · {formula} formula"), format!(" · {formula}"), String::new()];
        let mut titles = Vec::new();
        for question in questions {
            titles.extend(endings.clone().map(|ending| Span::raw(question.clone()) + ending.not_bold()));
        }
        titles.push("Why?".into());
        titles
    }

    fn footnotes(&self) -> Vec<Line<'static>> {
        let (selection, lead) = (self.selection, self.selection.working(self.selection.formula));
        let of_twin =
            || words::caveats(self.table.workings().get(1)?, selection.twin().ok()?, selection.second());
        if let Some(caveats) = words::caveats(&lead, selection.day(), selection.lead()).or_else(of_twin) {
            return caveats.map(|caveat| Line::styled(caveat, theme::NOTE.bold())).into();
        }
        let key = if self.term().is_some() { "↓↑" } else { "Tab" };
        let brackets = if self.table.has_symbols() { " · ⌊ ⌋ rounds down" } else { "" };
        let wordings = [
            format!("0 is Saturday{brackets} · {key} explains each line"),
            format!("0 is Saturday{brackets} · {key} explains"),
            format!("0 is Saturday · {key} explains"),
            format!("0 is Saturday · {key}: why"),
        ];
        wordings.map(Line::raw).into()
    }

    /// What goes under the table: any erratum, then the selected term's reason.
    fn notes(&self) -> Vec<Line<'static>> {
        let mut notes = self.erratum();
        if let Some(term) = self.term().filter(|_| !self.is_reason_apart) {
            notes.extend(prose(&term.meaning(), self.text_width(), theme::term(term.role()).bold()));
        }
        if self.has_room_for_reason() {
            let height = self.erratum().len() + usize::from(self.reason_height());
            notes.resize(notes.len().max(height), Line::default());
        }
        notes
    }

    /// With a short weekday, so that it takes as many rows in one year as in the next.
    fn erratum(&self) -> Vec<Line<'static>> {
        let erratum =
            self.table.workings().iter().find_map(|working| words::erratum(working, Wording::Short));
        erratum
            .map(|text| prose(&format!("Julian: {text}"), self.text_width(), theme::NOTE))
            .unwrap_or_default()
    }
}

fn calendar_name(working: &Working) -> Line<'static> {
    let calendar = working.date().calendar();
    Line::styled(calendar.name(), theme::accent(calendar).bold())
}
