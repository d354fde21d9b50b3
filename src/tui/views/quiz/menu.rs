//! Choosing what the quiz asks, above the summary of the sitting.

use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use crate::classroom::{Mode, Score, Syllabus};
use crate::engine::{Calendar, Formula, Year};
use crate::notation::{Form, Step, words};
use crate::tui::action::{self, Action};
use crate::tui::geometry::{split_left, split_top};
use crate::tui::surface::{Surface, prose};
use crate::tui::theme;
use crate::tui::widgets::chalk::{self, Chalk};

/// `None` is the century of the selected year, which lets `g` reach any other span.
const SPANS: [Option<(i64, i64)>; 6] =
    [Some((1583, 2400)), Some((1900, 2099)), Some((2000, 2099)), Some((1, 9999)), Some((-499, 500)), None];
const ROWS: [&str; 4] = ["Formula", "Calendar", "Years", "Answer"];

#[derive(Clone, Copy, Debug)]
pub(super) struct Menu {
    row: usize,
    formula: Formula,
    calendar: Calendar,
    span: Option<(i64, i64)>,
    pub mode: Mode,
}

impl Default for Menu {
    fn default() -> Self {
        Self {
            row: 0,
            formula: Formula::Dw,
            calendar: Calendar::Gregorian,
            span: SPANS[0],
            mode: Mode::Weekday,
        }
    }
}

impl Menu {
    pub(super) fn syllabus(&self, selected: Year) -> Syllabus {
        let century = selected.get().div_euclid(100) * 100;
        let (first, last) = self.span.unwrap_or((century, century + 99));
        Syllabus {
            formula: self.formula,
            calendar: self.calendar,
            years: (Year::nearest(first), Year::nearest(last)),
        }
    }

    /// Returns whether a choice changed.
    pub(super) fn update(&mut self, action: Action) -> bool {
        match (action, self.row) {
            (Action::Choose(row), _) => {
                self.row = row.min(ROWS.len() - 1);
                return self.update(Action::Across(1));
            }
            (Action::Across(distance), 0) => {
                self.formula = action::cycle(&Formula::ALL, self.formula, distance)
            }
            (Action::Across(_), 1) => self.calendar = self.calendar.other(),
            (Action::Across(distance), 2) => self.span = action::cycle(&SPANS, self.span, distance),
            (Action::Across(distance), _) => {
                self.mode = action::cycle(&[Mode::Weekday, Mode::TermByTerm], self.mode, distance)
            }
            (Action::Down(distance), row) => self.row = action::stop_at_ends(row, distance, ROWS.len()),
            _ => {}
        }
        matches!(action, Action::Across(_))
    }

    pub(super) fn draw(&self, selected: Year, score: &Score, surface: &mut Surface<'_>, area: Rect) {
        let syllabus = self.syllabus(selected);
        let is_roomy = area.height >= 30;
        let (top, rest) =
            split_top(split_top(area, u16::from(area.height >= 20)).1, if is_roomy { 11 } else { 6 });
        let inside =
            surface.pane(top, [Line::styled("Questions", theme::STRONG)], Some(theme::accent(self.calendar)));
        surface.footnote(top, [Line::styled("Enter asks a question", theme::STRONG).right_aligned()]);
        surface.on_wheel(top, Action::Down);
        let rows = inside.inner(Margin::new(1, is_roomy.into())).rows().step_by(if is_roomy { 2 } else { 1 });
        for (index, (row, value)) in rows.zip(self.values(syllabus)).enumerate() {
            let (label, field) = split_left(row, if row.width >= 40 { 11 } else { 0 });
            let choice = match index == self.row {
                true => {
                    Line::styled(format!("◂ {value} ▸"), theme::accent(self.calendar).patch(theme::SELECTED))
                }
                false => Line::raw(format!("  {value}")),
            };
            surface.line(label, Line::styled(ROWS[index], theme::MUTED));
            surface.line(field, choice);
            surface.on_click(row, Action::Choose(index));
        }
        let sample = self.formula.work_year(self.calendar, syllabus.years.0);
        let mut formula = Chalk::new(rest.width).write(&sample, Step::Terms(Form::Original), true, true);
        formula.extend(
            words::erratum_unspoiled(&sample).iter().flat_map(|note| prose(note, rest.width, theme::NOTE)),
        );
        let summary = summary(score, rest.width.saturating_sub(4));
        let (middle, bottom) = match (formula.len() + summary.len() + 4) as u16 {
            needed if needed <= rest.height => split_top(rest, formula.len() as u16 + 2),
            _ => split_top(rest, 0),
        };
        chalk::draw_centred(formula, surface, middle.inner(Margin::new(0, 1)));
        if bottom.height >= 3 {
            let inside = surface.pane(
                split_top(bottom, summary.len() as u16 + 2).0,
                [Line::styled("This sitting", theme::STRONG)],
                None,
            );
            surface.lines(inside.inner(Margin::new(1, 0)), summary);
        } else {
            surface.lines(bottom, summary);
        }
    }

    fn values(&self, syllabus: Syllabus) -> [String; 4] {
        let (first, last) = syllabus.years;
        [
            format!("{}: {}", self.formula, self.formula.purpose()),
            self.calendar.to_string(),
            format!("{first} to {last}{}", if self.span.is_none() { ", the selected century" } else { "" }),
            if self.mode == Mode::Weekday { "name the weekday" } else { "fill in each term" }.into(),
        ]
    }
}

fn summary(score: &Score, width: u16) -> Vec<Line<'static>> {
    if score.asked == 0 && score.weakest().is_none() {
        return prose(
            "No answers yet. Questions lean on leap and century years, and their first two months.",
            width,
            theme::MUTED,
        );
    }
    let totals = format!(
        "{} of {} right · streak {} · best streak {} · hints {} · time {}",
        score.right,
        score.asked,
        score.streak,
        score.best_streak,
        score.hints,
        score.clock()
    );
    let mut lines = prose(&totals, width, theme::STRONG);
    match score.weakest().and_then(|record| Some((record, record.last_miss?))) {
        Some((record, term)) => {
            let verdict =
                format!("Weakest term: {}, wrong {} of {}.", record.symbols, record.misses, record.tries);
            lines.extend(prose(&verdict, width, theme::WRONG));
            lines.extend(prose(&term.meaning(), width, theme::PLAIN));
        }
        None if score.right == score.asked => {
            lines.push(Span::styled("No term has gone wrong.", theme::RIGHT).into())
        }
        None => lines.extend(prose(
            "No term has been caught out. Filling in each term finds the weak one.",
            width,
            theme::MUTED,
        )),
    }
    lines
}
