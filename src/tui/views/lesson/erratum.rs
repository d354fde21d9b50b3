//! The lesson on the misprint: the printed and corrected Julian ny, with cd as the witness.

use super::render_caption;
use crate::classroom::MOD_MEANING;
use crate::engine::{Calendar, Formula, Working, Year};
use crate::notation::{Form, Fractions, Step};
use crate::tui::prelude::*;
use crate::tui::widgets::{Equations, text::side_by_side};

pub(super) const STEPS: usize = 6;
/// The steps at which the witness is called and the verdict given.
const WITNESS: usize = 4;
const VERDICT: usize = 5;

/// The corrected ny for `year`, or for the next if the witness would have no year before it.
pub(super) fn working(year: Year) -> Working {
    Formula::Ny.work_year(Calendar::Julian, year.max(Year::nearest(Year::MIN.get() + 1)))
}

pub(super) struct ErratumBoard {
    pub corrected: Working,
    pub step: usize,
}

impl Widget for ErratumBoard {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self { corrected, step } = self;
        let last_year = Year::nearest(corrected.date().year().get() - 1);
        let Some(printed) = corrected.as_printed() else { return };
        let witness = Formula::Cd.work_year(Calendar::Julian, last_year);
        let area =
            render_caption(prose(&caption(step, &corrected, &witness), area.width, theme::PLAIN), area, buf);
        let layout = |(fractions, gap): (Fractions, usize)| {
            let is_wide = area.width >= 64;
            let width = if is_wide { area.width / 2 } else { area.width };
            let column = |working: &Working, title: &str, (sign, style): (&str, Style)| {
                let heading = if step == VERDICT {
                    Line::styled(format!("{title} {sign}"), style)
                } else {
                    Line::styled(title.to_owned(), theme::STRONG)
                };
                stack(
                    [vec![vec![heading]], equations(working, step, fractions, width)].concat(),
                    usize::from(fractions == Fractions::Stacked && area.height > 26),
                )
            };
            let left = column(&printed, "As printed", ("✗ a day late", theme::WRONG));
            let right = column(&corrected, "Corrected", ("✓", theme::RIGHT));
            let mut board = if is_wide { vec![side_by_side(left, right, width)] } else { vec![left, right] };
            if step >= WITNESS {
                board.push(testimony(&witness, area.width));
            }

            stack(board, gap)
        };
        let layouts = [
            (Fractions::Stacked, 2),
            (Fractions::Stacked, 1),
            (Fractions::Inline, 1),
            (Fractions::Inline, 0),
        ];
        Lines(fit_height(area.height, layouts.into_iter().map(layout))).render(area, buf);
    }
}

fn equations(working: &Working, step: usize, fractions: Fractions, width: u16) -> Vec<Vec<Line<'static>>> {
    let reveals = [
        (0, Step::FORMULA),
        (1, Step::Terms(Form::Substituted)),
        (2, Step::Terms(Form::Whole)),
        (3, Step::Sum),
        (3, Step::Answer),
    ];
    let shown = reveals.into_iter().filter(|&(from, _)| from <= step);
    let equations = Equations::new(working, width - 1);
    shown
        .map(
            |(from, line)| {
                if from == 0 { equations.first(line, fractions) } else { equations.next(line, fractions) }
            },
        )
        .collect()
}

fn testimony(witness: &Working, width: u16) -> Vec<Line<'static>> {
    let heading =
        prose(&format!("The witness: Christmas Day {}", witness.date().year()), width, theme::STRONG);
    let equations = Equations::new(witness, width);
    let steps = [Step::Terms(Form::Whole), Step::Answer].map(|step| equations.next(step, Fractions::Inline));
    [heading, equations.first(Step::FORMULA, Fractions::Inline), steps.concat()].concat()
}

fn caption(step: usize, corrected: &Working, witness: &Working) -> String {
    match step {
        0 => "The paper's Julian New Year formula, and the same with 1 taken away. Only one can be right.".into(),
        1 => format!("Put the year into both. {MOD_MEANING}"),
        2 => "Divide and round down.".into(),
        3 => "They differ by a day, as they will in every year. How could we decide?".into(),
        WITNESS => "1 January is exactly seven days after Christmas, so the two share a weekday. The author's own cd formula can settle it.".into(),
        _ => format!(
            "Christmas {} is a {}, so New Year's Day {} is one too. The printed formula is one day late, and feria uses the corrected one.",
            witness.date().year(),
            witness.weekday(),
            corrected.date().year()
        ),
    }
}
