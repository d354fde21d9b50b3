//! The Lesson view: a lesson revealed a step at a time.

mod build;
mod erratum;
mod reach_map;
mod state;
mod strip;
mod two_calendars;
mod worked;
mod zeller;

use crate::classroom::{ErratumStep, SLIDES, WorkedStep, ZellerStep};
use crate::engine::Formula;
use crate::notation::{Charset, words};
use crate::tui::action::LessonAction;
use crate::tui::prelude::*;
use build::BuildBoard;
use erratum::ErratumBoard;
pub(crate) use state::LessonState;
use state::Script;
use two_calendars::SlideBoard;
use worked::WorkedBoard;
use zeller::ZellerBoard;

/// Wider than this, lines of prose get hard to follow.
const WIDEST: u16 = 124;

/// One step of a lesson: something to draw, and what is said beneath it.
trait Board: Widget {
    /// `room` is for the board and the caption together.
    fn caption(&self, room: Size) -> Vec<Line<'static>>;
}

pub(crate) struct LessonView<'a> {
    pub state: &'a LessonState,
    pub selection: &'a Selection,
    pub charset: Charset,
}

impl StatefulWidget for LessonView<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let Self { state, selection, charset } = self;
        regions.on_click(area, Action::Lesson(LessonAction::Next));
        regions.on_wheel(area, |steps| Action::Lesson(LessonAction::Step(steps)));
        let title_height = if area.height >= 16 { 2 } else { 1 };
        let [title, rest] =
            Layout::vertical([Length(title_height), Fill(1)]).horizontal_margin(1).areas(area);
        self.render_title(title, buf);
        let area = rest.centered_horizontally(Length(WIDEST));
        match &state.script {
            Script::TwoCalendars => {
                present(SlideBoard { slide: SLIDES[state.step](), selection, charset }, area, buf, regions);
            }
            &Script::Worked(working) => {
                let step = WorkedStep::all(&working)[state.step];
                let board = WorkedBoard {
                    working,
                    asked: if working.formula() == Formula::Dw {
                        selection.day().name()
                    } else {
                        working.date().name()
                    },
                    step,
                    pointer: state.pointer,
                    notes: local_notes(selection),
                    is_invitation: state.topic_index().is_none() && step == WorkedStep::Formula,
                    charset,
                };
                present(board, area, buf, regions);
            }
            Script::Build(build) => {
                let (scene, reform) = (build.scene(state.step), selection.reform());
                present(BuildBoard { build, scene, reform, charset }, area, buf, regions);
            }
            &Script::Zeller(working) => {
                let (step, notes) = (ZellerStep::ALL[state.step], local_notes(selection));
                present(ZellerBoard { working, step, notes }, area, buf, regions);
            }
            &Script::Erratum(erratum) => {
                present(ErratumBoard { erratum, step: ErratumStep::ALL[state.step] }, area, buf, regions);
            }
        }
    }
}

impl LessonView<'_> {
    /// From the fullest wording down.
    fn titles(&self) -> Vec<String> {
        let working = self.state.script.subject();
        let (subject, calendar) = (words::subject(&working), working.date().calendar());
        let y = words::y_if_bc(working.date().year());
        let local = words::title(&working, self.selection.day(), self.selection.lead());
        let mut titles = match self.state.script {
            Script::TwoCalendars => return vec!["Why two calendars".into()],
            Script::Worked(_) => vec![format!("{local}{y}"), local],
            Script::Build(_) if working.formula() == Formula::Dw => {
                return vec![format!("Build dw · {calendar}")];
            }
            Script::Build(_) => {
                return vec![
                    format!("Build the Christmas formula · {calendar}"),
                    format!("Build cd · {calendar}"),
                ];
            }
            Script::Zeller(_) => vec![format!("Zeller · {local}{y}"), local],
            Script::Erratum(_) => vec![format!("The erratum · {subject} {calendar}{y}")],
        };
        titles.push(subject);
        titles
    }

    fn render_title(&self, area: Rect, buf: &mut Buffer) {
        let (step, steps) = (self.state.step + 1, self.state.script.steps());
        let accent = if let Script::TwoCalendars = self.state.script {
            theme::NOTE
        } else {
            theme::accent(self.state.calendar())
        };
        let title = fit(area.width, self.titles()).style(accent.bold());
        let count = Span::styled(format!("step {step} of {steps}"), theme::MUTED);
        let done = Span::styled("━".repeat(step), accent);
        let progress =
            vec![done, Span::styled(format!("{} ", "─".repeat(steps - step)), theme::MUTED), count.clone()];
        let [left, right] = Layout::horizontal([Length(title.width() as u16 + 2), Fill(1)]).areas(area);
        Fit([title]).render(left, buf);
        Fit([progress, vec![count], vec![]].map(|spans| Line::from(spans).right_aligned()))
            .render(right, buf);
    }
}

/// Why the numbers that go in are not those of the date as its place wrote it.
fn local_notes(selection: &Selection) -> Vec<String> {
    let (working, day, lead) = (selection.working(selection.taught), selection.day(), selection.lead());
    let is_dual = working.formula() == Formula::Dw
        && lead.reform().is_some_and(|reform| reform.has_dual_year(day.name()));
    let dual =
        is_dual.then(|| format!("Of the two years, {} is the one that began on 1 January", day.name().year));
    words::caveat(&working, day, lead).into_iter().chain(dual).map(|note| words::sentence(&note)).collect()
}

/// What the teacher says, and then any question for the class.
fn said(text: &str, question: Option<&str>, width: u16) -> Vec<Line<'static>> {
    let question = question.into_iter().flat_map(|question| prose(question, width, theme::NOTE.bold()));
    prose(text, width, theme::PLAIN).into_iter().chain(question).collect()
}

/// As one block in the middle of `area`.
fn render_centred(lines: Vec<Line<'static>>, area: Rect, buf: &mut Buffer) {
    let width = lines.iter().map(Line::width).max().unwrap_or(0) as u16;
    let middle = area.centered(Length(width), Length(lines.len() as u16));
    Lines(lines).render(middle, buf);
}

/// Draws the caption at the foot of `area`, where it keeps still as a board fills, and the board above.
fn present(board: impl Board, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
    let caption = board.caption(area.as_size());
    if caption.is_empty() {
        return board.render(area, buf);
    }
    let usual = if area.height >= 16 { 3 } else { 2 };
    let height = (caption.len() as u16).max(usual).min(area.height.div_ceil(2));
    let (above, below) = (u16::from(area.height >= 16), u16::from(area.height >= 28));
    let [top, _, foot, _] =
        Layout::vertical([Fill(1), Length(above), Length(height), Length(below)]).areas(area);
    board.render(top, buf);
    Lines(caption).render(foot, buf);
    regions.focus_on(foot);
}
