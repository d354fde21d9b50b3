//! The working so far, set as roomily as the screen allows.

use crate::engine::{Formula, WorkedTerm, Working};
use crate::notation::{Charset, Form, Fractions, Step, words};
use crate::tui::prelude::*;
use crate::tui::widgets::{Banner, Equations, equations};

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

/// Where the blank lines go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Air {
    Everywhere,
    AroundWorking,
    Nowhere,
}

#[derive(Clone, Copy, Debug)]
struct Setting {
    formula: Fractions,
    j_form: Option<Fractions>,
    substitution: Fractions,
    air: Air,
}

/// From the roomiest down. A filling board flattens its older lines before it loses any.
const SETTINGS: [Setting; 8] = {
    use {Air::*, Fractions::*};
    const fn setting(
        formula: Fractions,
        j_form: Option<Fractions>,
        substitution: Fractions,
        air: Air,
    ) -> Setting {
        Setting { formula, j_form, substitution, air }
    }
    [
        setting(Stacked, Some(Stacked), Stacked, Everywhere),
        setting(Stacked, Some(Inline), Stacked, Everywhere),
        setting(Stacked, None, Stacked, Everywhere),
        setting(Stacked, None, Inline, Everywhere),
        setting(Stacked, None, Inline, AroundWorking),
        setting(Stacked, None, Inline, Nowhere),
        setting(Inline, Some(Inline), Inline, Nowhere),
        setting(Inline, None, Inline, Nowhere),
    ]
};

pub(super) struct Worked {
    working: Working,
    stage: Stage,
    term: Option<WorkedTerm>,
    caveat: Option<String>,
    charset: Charset,
}

impl Worked {
    pub(super) fn new(selection: &Selection, stage: Stage, pointer: Option<usize>, charset: Charset) -> Self {
        let working = selection.working();
        let in_turn = if let Stage::Term(index) = stage { Some(index) } else { None };
        let term = pointer.or(in_turn).and_then(|index| working.terms().nth(index));
        Self {
            working,
            stage,
            term,
            charset,
            caveat: words::caveat(&working, selection.day(), selection.lead()),
        }
    }
}

impl Widget for Worked {
    fn render(self, area: Rect, buf: &mut Buffer) {
        // Large letters may crowd the board, but take none of its lines, nor more than a quarter of it.
        let banner = (self.stage == Stage::Answer).then(|| {
            let fewest_lines = self.lines(SETTINGS[SETTINGS.len() - 1], area.width).len() as u16;
            let room = area.height.saturating_sub(fewest_lines).min(area.height / 4);
            let name =
                Line::styled(self.working.weekday().name(), theme::accent(self.working.date().calendar()));
            Banner::fitting(name, Size::new(area.width, room), self.charset)
        });
        let banner = banner.flatten();
        let height = area.height - banner.as_ref().map_or(0, |banner| banner.height);
        let lines = fit_height(height, SETTINGS.into_iter().map(|setting| self.lines(setting, area.width)));
        let [_, below] = Layout::vertical([Length(height.min(lines.len() as u16 + 1)), Fill(1)]).areas(area);
        Lines(lines).render(area, buf);
        banner.render(below, buf);
    }
}

impl Worked {
    fn lines(&self, setting: Setting, width: u16) -> Vec<Line<'static>> {
        let working = &self.working;
        let equations = Equations { working: *working, width, highlight: self.term.map(|term| term.role()) };
        let mut formulas = vec![equations.first(Step::Terms(Form::Original), setting.formula)];
        formulas.extend(
            setting.j_form.filter(|_| working.uses_j()).map(|size| equations.next(Step::FORMULA, size)),
        );
        let line = |stage: Stage| match stage {
            Stage::Formula | Stage::Term(_) | Stage::Answer => Vec::new(),
            Stage::Values => prose(&format!("     with {}", words::variables(working)), width, theme::STRONG),
            Stage::Substitution => equations.next(Step::Terms(Form::Substituted), setting.substitution),
            Stage::Quotients => equations.next(Step::Terms(Form::QUOTIENTS), Fractions::Inline),
            Stage::Floors => equations.next(Step::Terms(Form::Whole), Fractions::Inline),
            Stage::Sum => equations.next(Step::Sum, Fractions::Inline),
            Stage::Division => self.division(equations.next(Step::Remainder, Fractions::Inline), width),
        };
        let steps = Stage::all(working).into_iter().take_while(|&stage| stage <= self.stage).map(line);
        let steps = steps.chain([self.notes(width)]).collect();
        let is_last_resort = (setting.formula, setting.j_form) == (Fractions::Inline, None);
        let caption = if is_last_resort && self.term.is_none() { Vec::new() } else { self.caption(width) };
        let closing = vec![self.strip(width), caption];
        let groups =
            [formulas, steps, closing].map(|group| stack(group, (setting.air == Air::Everywhere).into()));
        stack(groups, (setting.air != Air::Nowhere).into())
    }

    fn strip(&self, width: u16) -> Vec<Line<'static>> {
        if self.stage != Stage::Answer {
            return Vec::new();
        }
        let accent = theme::accent(self.working.date().calendar());
        equations::week_strip(Some(self.working.weekday()), accent, width)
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
