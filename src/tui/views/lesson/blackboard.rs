//! The working so far, set as roomily as the screen allows.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use crate::engine::{Formula, WorkedTerm, Working};
use crate::notation::{Form, Step, words};
use crate::tui::geometry::split_top;
use crate::tui::selection::Selection;
use crate::tui::surface::{Surface, prose};
use crate::tui::theme;
use crate::tui::widgets::Banner;
use crate::tui::widgets::chalk::{self, Chalk};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Stage {
    Formula,
    Values,
    Substitution,
    Quotients,
    Floors,
    Term(usize),
    Sum,
    Division,
    Answer,
}

impl Stage {
    pub(super) fn all(working: &Working) -> Vec<Self> {
        let opening = [Self::Formula, Self::Values, Self::Substitution, Self::Quotients, Self::Floors];
        let terms = (0..working.terms().len()).map(Self::Term);
        opening.into_iter().chain(terms).chain([Self::Sum, Self::Division, Self::Answer]).collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Size {
    Tall,
    Flat,
    Hidden,
}

/// Where the blank lines go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Air {
    Everywhere,
    AroundWorking,
    Nowhere,
}

#[derive(Clone, Copy, Debug)]
struct Layout {
    formula: Size,
    j_form: Size,
    substitution: Size,
    air: Air,
}

/// From the roomiest down. A filling board flattens its older lines before it loses any.
const LAYOUTS: [Layout; 8] = {
    use {Air::*, Size::*};
    const fn layout(formula: Size, j_form: Size, substitution: Size, air: Air) -> Layout {
        Layout { formula, j_form, substitution, air }
    }
    [
        layout(Tall, Tall, Tall, Everywhere),
        layout(Tall, Flat, Tall, Everywhere),
        layout(Tall, Hidden, Tall, Everywhere),
        layout(Tall, Hidden, Flat, Everywhere),
        layout(Tall, Hidden, Flat, AroundWorking),
        layout(Tall, Hidden, Flat, Nowhere),
        layout(Flat, Flat, Flat, Nowhere),
        layout(Flat, Hidden, Flat, Nowhere),
    ]
};

pub(super) struct Blackboard {
    working: Working,
    stage: Stage,
    term: Option<WorkedTerm>,
    caveat: Option<String>,
}

impl Blackboard {
    pub(super) fn new(selection: &Selection, stage: Stage, pointer: Option<usize>) -> Self {
        let working = selection.working();
        let in_turn = if let Stage::Term(index) = stage { Some(index) } else { None };
        let term = pointer.or(in_turn).and_then(|index| working.terms().nth(index));
        Self { working, stage, term, caveat: words::caveat(&working, selection.day(), selection.lead()) }
    }

    pub(super) fn draw(&self, surface: &mut Surface<'_>, area: Rect) {
        // Large letters may crowd the board, but take none of its lines, nor more than a quarter of it.
        let banner = (self.stage == Stage::Answer).then(|| {
            let fewest_lines = self.lines(LAYOUTS[LAYOUTS.len() - 1], area.width).len() as u16;
            let room = area.height.saturating_sub(fewest_lines).min(area.height / 4);
            Banner::fitting(self.working.weekday().to_string(), area.width, room, surface.charset)
        });
        let banner = banner.flatten();
        let height = area.height - banner.as_ref().map_or(0, |banner| banner.height);
        let lines = chalk::fit(LAYOUTS.into_iter().map(|layout| self.lines(layout, area.width)), height);
        let below = split_top(area, height.min(lines.len() as u16 + 1)).1;
        surface.lines(area, lines);
        if let Some(banner) = banner {
            banner.draw(theme::accent(self.working.date().calendar()), surface, below);
        }
    }

    fn lines(&self, layout: Layout, width: u16) -> Vec<Line<'static>> {
        let working = &self.working;
        let chalk = Chalk { width, highlight: self.term.map(|term| term.role()) };
        let set = |step: Step, size: Size| match size {
            Size::Hidden => Vec::new(),
            _ => chalk.write(working, step, size == Size::Tall, step == Step::Terms(Form::Original)),
        };
        let mut formulas = vec![set(Step::Terms(Form::Original), layout.formula)];
        if working.uses_j() {
            formulas.push(set(Step::FORMULA, layout.j_form));
        }
        let line = |stage: Stage| match stage {
            Stage::Formula | Stage::Term(_) | Stage::Answer => Vec::new(),
            Stage::Values => prose(&format!("     with {}", words::variables(working)), width, theme::STRONG),
            Stage::Substitution => set(Step::Terms(Form::Substituted), layout.substitution),
            Stage::Quotients => set(Step::Terms(Form::QUOTIENTS), Size::Flat),
            Stage::Floors => set(Step::Terms(Form::Whole), Size::Flat),
            Stage::Sum => set(Step::Sum, Size::Flat),
            Stage::Division => self.division(set(Step::Remainder, Size::Flat), width),
        };
        let steps = Stage::all(working).into_iter().take_while(|&stage| stage <= self.stage).map(line);
        let steps = steps.chain([self.notes(width)]).collect();
        let is_last_resort = (layout.formula, layout.j_form) == (Size::Flat, Size::Hidden);
        let caption = if is_last_resort && self.term.is_none() { Vec::new() } else { self.caption(width) };
        let closing = vec![self.strip(width), caption];
        let groups =
            [formulas, steps, closing].map(|group| chalk::stack(group, layout.air == Air::Everywhere));
        chalk::stack(groups.into(), layout.air != Air::Nowhere)
    }

    fn strip(&self, width: u16) -> Vec<Line<'static>> {
        if self.stage != Stage::Answer {
            return Vec::new();
        }
        let accent = theme::accent(self.working.date().calendar());
        chalk::week_strip(Some(self.working.weekday()), accent, width)
            .into_iter()
            .map(Line::centered)
            .collect()
    }

    /// The remainder, with the division that gives it alongside or else below.
    fn division(&self, mut lines: Vec<Line<'static>>, width: u16) -> Vec<Line<'static>> {
        let reason = format!("since {}", words::division(&self.working));
        let alongside = Span::styled(format!("     {reason}"), theme::STRONG);
        match &mut lines[..] {
            [line] if line.width() + alongside.width() <= width.into() => line.push_span(alongside),
            _ => lines.extend(prose(&reason, width, theme::STRONG)),
        }
        lines
    }

    /// At least two lines, so that the board keeps still as the captions change.
    fn caption(&self, width: u16) -> Vec<Line<'static>> {
        let mut lines = match (self.term, self.remark()) {
            (Some(term), _) => prose(&term.meaning(), width, theme::term(term.role()).bold()),
            (None, Some(remark)) => prose(remark, width, theme::PLAIN),
            (None, None) => return Vec::new(),
        };
        lines.resize(lines.len().max(2), Line::default());
        lines
    }

    /// None names a weekday: the class is still guessing.
    fn remark(&self) -> Option<&'static str> {
        Some(match self.stage {
            Stage::Formula if self.working.uses_j() => {
                "One formula in two forms, with no leap-year test. The brackets round down."
            }
            Stage::Formula => "It needs only the year, and no leap-year test. The brackets round down.",
            Stage::Values if self.working.date().year().get() < 1 => {
                "Years are counted through zero: 1 BC is 0, and 2 BC is −1."
            }
            Stage::Values if self.working.formula() == Formula::Dw => {
                "The year, the month counting January as 1, and the day."
            }
            Stage::Values => "The year is all that goes in.",
            Stage::Substitution => "Put the numbers in place of the letters.",
            Stage::Quotients => "Do each division. The decimals are cut short, never rounded.",
            Stage::Floors => "Round each quotient down. Every term is now a whole number of days.",
            Stage::Sum => "Add them up.",
            Stage::Division => "Whole weeks change nothing, so only the remainder counts. Which day is it?",
            Stage::Term(_) | Stage::Answer => return None,
        })
    }

    fn notes(&self, width: u16) -> Vec<Line<'static>> {
        let erratum = if self.stage == Stage::Answer { words::erratum } else { words::erratum_unspoiled };
        let notes = [erratum(&self.working), self.caveat.as_deref().map(words::sentence)];
        notes.into_iter().flatten().flat_map(|note| prose(&note, width, theme::NOTE)).collect()
    }
}
