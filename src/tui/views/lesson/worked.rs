//! The working so far, set as roomily as the screen allows.

use super::Board;
use crate::classroom::WorkedStep;
use crate::engine::{DayName, Working};
use crate::notation::words::{self, Wording};
use crate::notation::{Charset, Equation, Form, Fractions};
use crate::tui::prelude::*;
use crate::tui::widgets::{Equations, banner, week_strip};

const INVITATION: &str = "New here? Press e for a short course that starts from the beginning.";

#[derive(Clone, Copy, Debug)]
struct Setting {
    /// The rows allowed for the date, and for the answer, in large letters.
    date_height: u16,
    answer_height: u16,
    formula: Fractions,
    substitution: Fractions,
    /// Blank lines between steps.
    gap: usize,
    /// Blank lines before the week, and before the answer.
    closing_gap: usize,
}

const ROOMY: Setting = Setting {
    date_height: 4,
    answer_height: 4,
    formula: Fractions::Stacked,
    substitution: Fractions::Stacked,
    gap: 1,
    closing_gap: 1,
};
const UNDATED: Setting = Setting { date_height: 0, ..ROOMY };
const TIGHT: Setting = Setting { substitution: Fractions::Inline, gap: 0, closing_gap: 0, ..UNDATED };

/// For a tall screen. One of these is used only if the finished working fits in it, so that nothing
/// moves as the board fills.
const STEADY: [Setting; 5] = [
    Setting { date_height: 8, answer_height: 8, gap: 2, ..ROOMY },
    Setting { date_height: 8, answer_height: 8, ..ROOMY },
    Setting { answer_height: 8, ..ROOMY },
    ROOMY,
    Setting { answer_height: 8, ..UNDATED },
];

/// For a shorter screen, where a filling board flattens its older lines before it loses any.
const SHRINKING: [Setting; 8] = [
    UNDATED,
    Setting { substitution: Fractions::Inline, ..UNDATED },
    Setting { gap: 0, ..UNDATED },
    Setting { closing_gap: 1, ..TIGHT },
    TIGHT,
    Setting { formula: Fractions::Inline, ..TIGHT },
    Setting { answer_height: 0, ..TIGHT },
    Setting { formula: Fractions::Inline, answer_height: 0, ..TIGHT },
];

/// The week's two rows, and a blank line either side.
const WEEK_HEIGHT: usize = 4;

pub(super) struct WorkedBoard {
    pub working: Working,
    /// The date as it was asked for, which in Sweden is not the one that is worked.
    pub asked: DayName,
    pub step: WorkedStep,
    pub pointer: Option<usize>,
    pub notes: Vec<String>,
    pub is_invitation: bool,
    pub charset: Charset,
}

impl Board for WorkedBoard {
    fn caption(&self, room: Size) -> Vec<Line<'static>> {
        let topic = self.topic();
        // On a small screen the answer in large letters takes the caption's room.
        if topic == WorkedStep::Answer && room.height < 24 {
            return Vec::new();
        }
        let style = topic.term(&self.working).map_or(theme::PLAIN, |term| theme::term(term.role()).bold());
        let mut lines = prose(&topic.caption(&self.working), room.width, style);
        if self.is_invitation && self.pointer.is_none() {
            lines.extend(prose(INVITATION, room.width, theme::NOTE));
        }
        lines
    }
}

impl Widget for WorkedBoard {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let layouts = self.settings(area).into_iter().map(|setting| self.lines(setting, area.width));
        Lines(fit_height(area.height, layouts)).render(area, buf);
    }
}

impl WorkedBoard {
    /// The settings to try, from the roomiest down.
    fn settings(&self, area: Rect) -> Vec<Setting> {
        let finished = self.paragraphs(ROOMY, WorkedStep::Answer, area.width);
        let holds_finished_working = |setting: &Setting| {
            let working: usize = finished.iter().map(|paragraph| paragraph.len() + setting.gap).sum();
            let large_letters = usize::from(setting.date_height + setting.answer_height);
            working + large_letters + WEEK_HEIGHT <= area.height.into()
        };
        // The formula by itself leaves room for the date in large letters.
        let opening = (self.step == WorkedStep::Formula).then_some(ROOMY);
        STEADY.into_iter().find(holds_finished_working).or(opening).into_iter().chain(SHRINKING).collect()
    }

    /// What is being talked about, which the teacher's pointer overrides.
    fn topic(&self) -> WorkedStep {
        self.pointer.map_or(self.step, WorkedStep::TellTerm)
    }

    fn lines(&self, setting: Setting, width: u16) -> Vec<Line<'static>> {
        let accent = theme::accent(self.working.date().calendar());
        let large = |text: &str, height: u16| banner(text, accent, Size::new(width, height), self.charset);
        let heading = large(&words::short_date(self.asked), setting.date_height);
        let answer = if self.step == WorkedStep::Answer {
            large(self.working.weekday().name(), setting.answer_height)
        } else {
            Vec::new()
        };
        let lit = (self.step == WorkedStep::Answer).then(|| self.working.weekday());
        let week =
            if self.step >= WorkedStep::Division { week_strip(lit, accent, width) } else { Vec::new() };
        let working =
            stack([heading].into_iter().chain(self.paragraphs(setting, self.step, width)), setting.gap);
        stack([working, week, answer], setting.closing_gap)
    }

    /// The working as far as the step `last`, and then the notes.
    fn paragraphs(&self, setting: Setting, last: WorkedStep, width: u16) -> Vec<Vec<Line<'static>>> {
        let working = &self.working;
        let highlight = self.topic().term(working).map(|term| term.role());
        let equations = Equations::new(working, width).highlight(highlight);
        let inline = |equation: Equation| equations.next(equation, Fractions::Inline);
        let lines = |step: WorkedStep| match step {
            WorkedStep::Formula => equations.first(Equation::Terms(Form::Original), setting.formula),
            WorkedStep::Values => {
                prose(&format!("     with {}", words::variables(working)), width, theme::STRONG)
            }
            WorkedStep::Substitution => {
                equations.next(Equation::Terms(Form::Substituted), setting.substitution)
            }
            WorkedStep::Quotients => inline(Equation::Terms(Form::QUOTIENTS)),
            WorkedStep::Floors => inline(Equation::Terms(Form::Whole)),
            WorkedStep::Sum => inline(Equation::Sum),
            WorkedStep::Division => self.division(inline(Equation::Remainder), width),
            WorkedStep::LastYear
            | WorkedStep::AskFirstTerm
            | WorkedStep::TellTerm(_)
            | WorkedStep::Answer => Vec::new(),
        };
        let erratum = if self.step == WorkedStep::Answer {
            words::erratum(working, Wording::Long)
        } else {
            words::erratum_unspoiled(working, words::NY_PAPER)
        };
        let notes =
            erratum.iter().chain(&self.notes).flat_map(|note| prose(note, width, theme::NOTE)).collect();
        let steps = WorkedStep::all(working).into_iter().filter(|&step| step <= last);
        steps.map(lines).chain([notes]).filter(|paragraph| !paragraph.is_empty()).collect()
    }

    /// The remainder, with the division that gives it alongside or else below.
    fn division(&self, mut lines: Vec<Line<'static>>, width: u16) -> Vec<Line<'static>> {
        let reason = format!("since {}", words::division(self.working.sum()));
        let alongside = Span::styled(format!("     {reason}"), theme::STRONG);
        match &mut lines[..] {
            [line] if line.width() + alongside.width() <= width.into() => line.push_span(alongside),
            _ => lines.extend(prose(&reason, width, theme::STRONG)),
        }
        lines
    }
}
