//! The working so far, set as roomily as the screen allows.

use super::render_caption;
use crate::classroom::{Stage, Turn, shorthand};
use crate::engine::Working;
use crate::notation::{Charset, Form, Fractions, Step, words};
use crate::tui::prelude::*;
use crate::tui::widgets::{Equations, banner, week_strip};

/// Runs of lines, each with the stage at which it appears.
type Steps = Vec<(Stage, Vec<Line<'static>>)>;

const INVITATION: &str = "New here? Press e for a short course that starts from Christmas.";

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

/// From the roomiest down. A filling board flattens its older lines before it loses any.
const SETTINGS: [Setting; 13] = {
    use Fractions::*;
    let roomy = Setting {
        date_height: 4,
        answer_height: 4,
        formula: Stacked,
        substitution: Stacked,
        gap: 1,
        closing_gap: 1,
    };
    let undated = Setting { date_height: 0, ..roomy };
    let tight = Setting { substitution: Inline, gap: 0, closing_gap: 0, ..undated };
    [
        Setting { date_height: 8, answer_height: 8, gap: 2, ..roomy },
        Setting { date_height: 8, answer_height: 8, ..roomy },
        Setting { answer_height: 8, ..roomy },
        roomy,
        Setting { answer_height: 8, ..undated },
        undated,
        Setting { substitution: Inline, ..undated },
        Setting { gap: 0, ..undated },
        Setting { closing_gap: 1, ..tight },
        tight,
        Setting { formula: Inline, ..tight },
        Setting { answer_height: 0, ..tight },
        Setting { formula: Inline, answer_height: 0, ..tight },
    ]
};

pub(super) struct WorkedBoard {
    pub working: Working,
    pub stage: Stage,
    pub pointer: Option<usize>,
    pub notes: Vec<String>,
    pub is_invitation: bool,
    pub charset: Charset,
}

impl Widget for WorkedBoard {
    fn render(self, area: Rect, buf: &mut Buffer) {
        // The lit weekday says it all, and on a small screen it needs the room.
        let is_silent = self.topic() == Stage::Answer && area.height < 24;
        let board = if is_silent { area } else { render_caption(self.caption(area.width), area, buf) };
        // A setting with room for the whole working is kept throughout, so that nothing moves.
        let whole = self.steps(SETTINGS[0], board.width);
        let height = |setting: &Setting| {
            let steps: usize = whole
                .iter()
                .filter(|(_, step)| !step.is_empty())
                .map(|(_, step)| step.len() + setting.gap)
                .sum();
            steps + usize::from(setting.date_height + setting.answer_height) + 4
        };
        let first = SETTINGS[..5]
            .iter()
            .position(|setting| height(setting) <= board.height.into())
            .unwrap_or(if self.stage == Stage::Formula { 3 } else { 5 });
        let mut whole = Some(whole);
        let layouts = SETTINGS[first..].iter().map(|&setting| {
            // The first setting tried has stacked fractions too, so those lines serve again.
            let steps = whole.take().unwrap_or_else(|| self.steps(setting, board.width));
            self.lines(steps, setting, board.width)
        });
        Lines(fit_height(board.height, layouts)).render(board, buf);
    }
}

impl WorkedBoard {
    /// What is being talked about, which the teacher's pointer overrides.
    fn topic(&self) -> Stage {
        self.pointer.map_or(self.stage, |place| Stage::Term(place, Turn::Telling))
    }

    fn lines(&self, steps: Steps, setting: Setting, width: u16) -> Vec<Line<'static>> {
        let (date, accent) = (self.working.date(), theme::accent(self.working.date().calendar()));
        let large = |text: &str, height: u16| banner(text, accent, Size::new(width, height), self.charset);
        let heading = large(&words::short_date(date), setting.date_height);
        let answer = if self.stage == Stage::Answer {
            large(self.working.weekday().name(), setting.answer_height)
        } else {
            Vec::new()
        };
        let lit = (self.stage == Stage::Answer).then(|| self.working.weekday());
        let week = if self.stage >= Stage::Division { week_strip(lit, accent, width) } else { Vec::new() };
        let working = stack(
            [heading]
                .into_iter()
                .chain(steps.into_iter().filter(|&(stage, _)| stage <= self.stage).map(|(_, lines)| lines)),
            setting.gap,
        );
        stack([working, week, answer], setting.closing_gap)
    }

    /// The lines of every step, and the notes.
    fn steps(&self, setting: Setting, width: u16) -> Steps {
        let working = &self.working;
        let equations =
            Equations::new(working, width).highlight(self.topic().term(working).map(|term| term.role()));
        let step = |stage: Stage| match stage {
            Stage::Formula => equations.first(Step::Terms(Form::Original), setting.formula),
            Stage::Values => prose(&format!("     with {}", words::variables(working)), width, theme::STRONG),
            Stage::Substitution => equations.next(Step::Terms(Form::Substituted), setting.substitution),
            Stage::Quotients => equations.next(Step::Terms(Form::QUOTIENTS), Fractions::Inline),
            Stage::Floors => equations.next(Step::Terms(Form::Whole), Fractions::Inline),
            Stage::Sum => equations.next(Step::Sum, Fractions::Inline),
            Stage::Division => self.division(equations.next(Step::Remainder, Fractions::Inline), width),
            Stage::Term(..) | Stage::Answer => Vec::new(),
        };
        let mut steps: Steps = Stage::all(working).into_iter().map(|stage| (stage, step(stage))).collect();
        let erratum = if self.stage == Stage::Answer {
            words::erratum(working)
        } else {
            words::erratum_unspoiled(working)
        };
        steps.push((
            Stage::Formula,
            erratum.iter().chain(&self.notes).flat_map(|note| prose(note, width, theme::NOTE)).collect(),
        ));
        steps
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

    fn caption(&self, width: u16) -> Vec<Line<'static>> {
        let (topic, term) = (self.topic(), self.topic().term(&self.working));
        let style = term.map_or(theme::PLAIN, |term| theme::term(term.role()).bold());
        let aside = if let Stage::Term(_, Turn::Telling) = topic {
            term.and_then(shorthand)
        } else {
            self.is_invitation.then(|| INVITATION.into())
        };
        [
            prose(&topic.caption(&self.working), width, style),
            aside.map(|aside| prose(&aside, width, theme::NOTE)).unwrap_or_default(),
        ]
        .concat()
    }
}
