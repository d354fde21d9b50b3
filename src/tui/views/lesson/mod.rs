//! The Lesson view: a lesson revealed a step at a time.

mod build;
mod erratum;
mod reach_map;
mod worked;
mod zeller;

use crate::classroom::{Build, Erratum, ErratumStep, Lesson, WorkedStep, ZellerStep};
use crate::engine::{Formula, Working};
use crate::notation::{Charset, words};
use crate::tui::action::LessonAction;
use crate::tui::prelude::*;
use build::BuildBoard;
use erratum::ErratumBoard;
use worked::WorkedBoard;
use zeller::ZellerBoard;

/// Wider than this, lines of prose get hard to follow.
const WIDEST: u16 = 124;

/// A lesson never changes which calendar leads. One that needs a particular calendar just works in it.
#[derive(Clone, Debug)]
pub(crate) struct LessonState {
    lesson: Lesson,
    working: Working,
    /// Present when the lesson builds a formula, and kept because its spans take time to measure.
    build: Option<Build>,
    step: usize,
    /// A term that the teacher is pointing at, out of turn.
    pointer: Option<usize>,
}

impl LessonState {
    pub(crate) fn new(lesson: Lesson, selection: &Selection) -> Self {
        let working = match lesson {
            Lesson::Given(working) => working,
            Lesson::Erratum => Erratum::new(selection.year()).corrected,
            Lesson::Selected | Lesson::Build(_) | Lesson::Zeller => selection.working(),
        };
        let build = matches!(lesson, Lesson::Build(_)).then(|| Build::new(&working));
        Self { lesson, working, build, step: 0, pointer: None }
    }

    /// Hides the answer again for a new subject, in the same kind of lesson if that suits it.
    pub(crate) fn follow(&mut self, before: &Selection, now: &Selection) {
        if (before.working(), before.lead()) == (now.working(), now.lead())
            && !(matches!(self.lesson, Lesson::Given(_)) && before.day() != now.day())
        {
            return;
        }
        let lesson = match (self.lesson, now.formula) {
            (Lesson::Build(_), formula @ (Formula::Cd | Formula::Dw)) => Lesson::Build(formula),
            (Lesson::Zeller, Formula::Dw) => Lesson::Zeller,
            (Lesson::Erratum, Formula::Ny) if before.lead() == now.lead() => Lesson::Erratum,
            _ => Lesson::Selected,
        };
        *self = Self::new(lesson, now);
    }

    pub(crate) const fn lesson(&self) -> Lesson {
        self.lesson
    }

    fn steps(&self) -> usize {
        match (&self.build, self.lesson) {
            (Some(build), _) => build.steps(),
            (_, Lesson::Erratum) => ErratumStep::ALL.len(),
            (_, Lesson::Zeller) => ZellerStep::ALL.len(),
            _ => WorkedStep::all(&self.working).len(),
        }
    }

    pub(crate) fn update(&mut self, action: LessonAction) -> Option<Request> {
        match action {
            LessonAction::Step(distance) => {
                self.go_to(lists::stop_at_ends(self.step, distance, self.steps()))
            }
            LessonAction::FirstStep => self.go_to(0),
            LessonAction::LastStep => self.go_to(self.steps() - 1),
            LessonAction::PointAtTerm(distance) => self.point(distance),
            LessonAction::Back if self.pointer.is_some() => self.pointer = None,
            LessonAction::Back => return Some(Request::Leave),
        }
        None
    }

    fn go_to(&mut self, step: usize) {
        self.step = step;
        self.pointer = None;
    }

    /// Only a worked lesson has terms to point at.
    fn point(&mut self, distance: i64) {
        if matches!(self.lesson, Lesson::Selected | Lesson::Given(_)) {
            let terms = self.working.terms().len();
            let first = if distance > 0 { 0 } else { terms - 1 };
            self.pointer =
                Some(self.pointer.map_or(first, |term| lists::stop_at_ends(term, distance, terms)));
        }
    }
}

pub(crate) struct LessonView<'a> {
    pub state: &'a LessonState,
    pub selection: &'a Selection,
    pub charset: Charset,
}

impl StatefulWidget for LessonView<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let Self { state: &LessonState { lesson, working, ref build, step, pointer }, selection, charset } =
            self;
        regions.on_click(area, Action::Lesson(LessonAction::Step(1)));
        regions.on_wheel(area, |steps| Action::Lesson(LessonAction::Step(steps)));
        let title_height = if area.height >= 16 { 2 } else { 1 };
        let [title, rest] =
            Layout::vertical([Length(title_height), Fill(1)]).horizontal_margin(1).areas(area);
        self.render_title(title, buf);
        let board = rest.centered_horizontally(Length(WIDEST));
        let local = (lesson == Lesson::Selected || lesson == Lesson::Zeller).then_some(selection);
        match (build, lesson) {
            (Some(build), _) => BuildBoard { build, scene: build.scene(step), charset }.render(board, buf),
            (_, Lesson::Erratum) => {
                ErratumBoard { erratum: Erratum::new(working.date().year()), step: ErratumStep::ALL[step] }
                    .render(board, buf)
            }
            (_, Lesson::Zeller) => {
                ZellerBoard { working, step: ZellerStep::ALL[step], notes: local_notes(local) }
                    .render(board, buf)
            }
            _ => {
                let step = WorkedStep::all(&working)[step];
                let (notes, is_invitation) =
                    (local_notes(local), lesson == Lesson::Selected && step == WorkedStep::Formula);
                let name = local.map_or(working.date().name(), |selection| selection.day().name());
                let asked = working.formula().subject(name);
                WorkedBoard { working, asked, step, pointer, notes, is_invitation, charset }
                    .render(board, buf);
            }
        }
    }
}

impl LessonView<'_> {
    fn render_title(&self, area: Rect, buf: &mut Buffer) {
        let (working, step, steps) = (&self.state.working, self.state.step + 1, self.state.steps());
        let (subject, calendar) = (words::subject(working), working.date().calendar());
        let local = || words::title(working, self.selection.day(), self.selection.lead());
        let titles = match self.state.lesson {
            Lesson::Selected => [local(), subject],
            Lesson::Given(_) => [format!("{subject} {calendar}"), subject],
            Lesson::Build(Formula::Dw) => [format!("Build dw · {calendar}"), "Build dw".into()],
            Lesson::Build(_) => {
                [format!("Build the Christmas formula · {calendar}"), format!("Build cd · {calendar}")]
            }
            Lesson::Zeller => [format!("Zeller · {}", local()), subject],
            Lesson::Erratum => [format!("The erratum · {subject} {calendar}"), subject],
        };
        let accent = theme::accent(calendar);
        let title = fit(area.width, titles.map(|title| Line::styled(title, accent.bold())));
        let count = Span::styled(format!("step {step} of {steps}"), theme::MUTED);
        let done = Span::styled("━".repeat(step), accent);
        let progress =
            vec![done, Span::styled(format!("{} ", "─".repeat(steps - step)), theme::MUTED), count.clone()];
        let [left, right] = Layout::horizontal([Length(title.width() as u16 + 2), Fill(1)]).areas(area);
        title.render(left, buf);
        Fit([progress, vec![count], vec![]].map(|spans| Line::from(spans).right_aligned()))
            .render(right, buf);
    }
}

/// Why the numbers that go in are not those of the date as its place wrote it.
fn local_notes(selection: Option<&Selection>) -> Vec<String> {
    let Some(selection) = selection else { return Vec::new() };
    let (working, day, lead) = (selection.working(), selection.day(), selection.lead());
    let is_dual = working.formula() == Formula::Dw
        && lead.reform().is_some_and(|reform| reform.has_dual_year(day.name()));
    let dual =
        is_dual.then(|| format!("Of the two years, {} is the one that began on 1 January", day.name().year));
    words::caveat(&working, day, lead).into_iter().chain(dual).map(|note| words::sentence(&note)).collect()
}

/// Draws what is said at the foot of `area`, where it keeps still as a board fills, and returns the rest.
fn render_caption(caption: Vec<Line<'static>>, area: Rect, buf: &mut Buffer) -> Rect {
    let usual = if area.height >= 16 { 3 } else { 2 };
    let height = (caption.len() as u16).max(usual).min(area.height.div_ceil(2));
    let air = u16::from(area.height >= 28);
    let [board, _, foot, _] =
        Layout::vertical([Fill(1), Length(u16::from(area.height >= 16)), Length(height), Length(air)])
            .areas(area);
    Lines(caption).render(foot, buf);
    board
}
