//! Choosing what the quiz asks, above the summary of the last round.

use super::remark_lines;
use crate::classroom::{Mode, Round, Syllabus};
use crate::engine::{Calendar, Formula, Reckoning, Year};
use crate::notation::{Equation, Form, Fractions, words};
use crate::tui::action::QuizAction;
use crate::tui::prelude::*;
use crate::tui::widgets::Equations;

/// `None` is the century of the selected year, which lets `g` reach any other span.
const SPANS: [Option<(i64, i64)>; 6] =
    [Some((1583, 2400)), Some((1900, 2099)), Some((2000, 2099)), Some((1, 9999)), Some((-499, 500)), None];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Row {
    Formula,
    Calendar,
    Years,
    Answer,
}

const ROWS: [Row; 4] = [Row::Formula, Row::Calendar, Row::Years, Row::Answer];

#[derive(Clone, Copy, Debug)]
pub(super) struct Menu {
    row: Row,
    formula: Formula,
    calendar: Calendar,
    span: Option<(i64, i64)>,
    pub mode: Mode,
}

impl Menu {
    pub(super) fn new(selection: &Selection) -> Self {
        Self {
            row: Row::Formula,
            formula: selection.formula,
            calendar: calendar_of(selection),
            span: SPANS[0],
            mode: Mode::Weekday,
        }
    }

    /// Copies a formula or calendar that has just been changed in another view, and keeps the rest.
    pub(super) fn follow(&mut self, before: &Selection, now: &Selection) {
        if before.formula != now.formula {
            self.formula = now.formula;
        }
        if calendar_of(before) != calendar_of(now) {
            self.calendar = calendar_of(now);
        }
    }

    pub(super) fn syllabus(&self, selected: Year) -> Syllabus {
        let century = selected.get().div_euclid(100) * 100;
        let (first, last) = self.span.unwrap_or((century, century + 99));
        Syllabus {
            formula: self.formula,
            calendar: self.calendar,
            first: Year::nearest(first),
            last: Year::nearest(last),
        }
    }

    pub(super) fn move_row(&mut self, distance: i64) {
        self.select_row(lists::stop_at_ends(self.row as usize, distance, ROWS.len()));
    }

    pub(super) fn select_row(&mut self, index: usize) {
        self.row = ROWS[index];
    }

    pub(super) fn change_value(&mut self, distance: i64) {
        match self.row {
            Row::Formula => self.formula = lists::cycle(&Formula::ALL, self.formula, distance),
            Row::Calendar => self.calendar = self.calendar.other(),
            Row::Years => self.span = lists::cycle(&SPANS, self.span, distance),
            Row::Answer => self.mode = lists::cycle(&[Mode::Weekday, Mode::TermByTerm], self.mode, distance),
        }
    }

    /// A row's name and its value.
    fn describe(&self, row: Row, syllabus: Syllabus) -> (&'static str, String) {
        let years = format!("{} to {}", syllabus.first, syllabus.last);
        match row {
            Row::Formula => ("Formula", format!("{}: {}", self.formula, self.formula.purpose())),
            Row::Calendar => ("Calendar", self.calendar.to_string()),
            Row::Years if self.span.is_none() => ("Years", years + ", the selected century"),
            Row::Years => ("Years", years),
            Row::Answer if self.mode == Mode::Weekday => ("Answer", "name the weekday".into()),
            Row::Answer => ("Answer", "fill in each term".into()),
        }
    }
}

pub(super) struct MenuPane<'a> {
    pub menu: &'a Menu,
    pub selected: Year,
    pub round: Option<&'a Round>,
}

impl StatefulWidget for MenuPane<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let Self { menu, selected, round } = self;
        let (syllabus, accent, is_roomy) =
            (menu.syllabus(selected), theme::accent(menu.calendar), area.height >= 30);
        let heights = [Length((area.height >= 20).into()), Length(if is_roomy { 11 } else { 6 }), Fill(1)];
        let [_, top, rest] = Layout::vertical(heights).areas(area);
        let prompt = if round.is_some_and(|round| !round.is_over()) {
            "Enter resumes the round"
        } else {
            "Enter starts a round"
        };
        let prompt = footnote(top, [Line::styled(prompt, theme::STRONG).right_aligned()]);
        pane(top, ["Questions"], Some(accent)).title_bottom(prompt).render(top, buf);
        regions.on_wheel(top, |rows| Action::Quiz(QuizAction::MenuRow(rows)));
        let rows =
            top.inner(Margin::new(2, 1 + u16::from(is_roomy))).rows().step_by(if is_roomy { 2 } else { 1 });
        for (index, (line, row)) in rows.zip(ROWS).enumerate() {
            let (name, value) = menu.describe(row, syllabus);
            let [label, field] =
                Layout::horizontal([Length(if line.width >= 40 { 11 } else { 0 }), Fill(1)]).areas(line);
            let choice = if row == menu.row {
                Line::styled(format!("◂ {value} ▸"), accent.patch(theme::SELECTED))
            } else {
                Line::raw(format!("  {value}"))
            };
            Fit([Line::styled(name, theme::MUTED)]).render(label, buf);
            Fit([choice]).render(field, buf);
            if row == menu.row {
                regions.focus_on(field);
            }
            regions.on_click(line, Action::Quiz(QuizAction::ClickMenuRow(index)));
        }
        let sample = menu.formula.work_year(menu.calendar, syllabus.first);
        let mut formula =
            Equations::new(&sample, rest.width).first(Equation::Terms(Form::Original), Fractions::Stacked);
        formula.extend(
            words::erratum_unspoiled(&sample).iter().flat_map(|note| prose(note, rest.width, theme::NOTE)),
        );
        let summary = summary(round, rest.width.saturating_sub(4));
        let has_room = formula.len() + summary.len() + 4 <= rest.height.into();
        let [middle, bottom] =
            Layout::vertical([Length(if has_room { formula.len() as u16 + 2 } else { 0 }), Fill(1)])
                .areas(rest);
        let width = formula.iter().map(Line::width).max().unwrap_or(0) as u16;
        Lines(formula).render(middle.inner(Margin::new(0, 1)).centered_horizontally(Length(width)), buf);
        if bottom.height < 3 {
            return Lines(summary).render(bottom, buf);
        }
        let [frame] = Layout::vertical([summary.len() as u16 + 2]).areas(bottom);
        pane(frame, ["The round"], None).render(frame, buf);
        Lines(summary).render(frame.inner(Margin::new(2, 1)), buf);
    }
}

/// A place used both calendars, so it counts as Gregorian.
fn calendar_of(selection: &Selection) -> Calendar {
    if let Reckoning::Pure(calendar) = selection.chosen() { calendar } else { Calendar::Gregorian }
}

fn summary(round: Option<&Round>, width: u16) -> Vec<Line<'static>> {
    match round {
        Some(round) => {
            [prose(&round.totals(), width, theme::STRONG), remark_lines(&round.summary(), width)].concat()
        }
        None => prose(
            "Ten questions. They lean on leap and century years at first, and then on what you miss.",
            width,
            theme::MUTED,
        ),
    }
}
