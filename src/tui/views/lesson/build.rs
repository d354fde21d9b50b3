//! A formula being built: its terms so far, and how far they stay right.

use super::reach_map::ReachMap;
use super::render_caption;
use crate::classroom::{Build, BuildStep};
use crate::notation::{Charset, Equation, Form, Fractions, words};
use crate::tui::prelude::*;
use crate::tui::widgets::{Equations, banner, week_strip};

pub(super) struct BuildBoard<'a> {
    pub build: &'a Build,
    pub scene: BuildStep<'a>,
    pub charset: Charset,
}

impl Widget for BuildBoard<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self { build, scene, charset } = self;
        let accent = theme::accent(build.known().calendar());
        let mut caption = prose(&scene.text, area.width, theme::PLAIN);
        caption.extend(
            scene.question.iter().flat_map(|question| prose(question, area.width, theme::NOTE.bold())),
        );
        let board = render_caption(caption, area, buf);

        let Some((partial, reach)) = scene.stage else {
            let (known, room) = (build.known(), Size::new(board.width, board.height / 3));
            let date = words::short_date(known.name());
            let large = [&date, known.weekday().name()].map(|text| banner(text, accent, room, charset));
            let lines =
                stack(large.into_iter().chain([week_strip(Some(known.weekday()), accent, board.width)]), 1);
            let middle = board.centered_vertically(Length(lines.len() as u16));
            return Lines(lines).render(middle, buf);
        };
        let equations =
            Equations::of_terms(partial.formula, partial.terms(), board.width).highlight(scene.added);
        let formulas = [Fractions::Stacked, Fractions::Inline]
            .into_iter()
            .map(|fractions| equations.first(Equation::Terms(Form::Original), fractions));
        let formula = fit_height((board.height / 3).max(2), formulas);
        let verdict = prose(&format!("Right {}", build.span_in_words(reach)), board.width, theme::RIGHT);
        let air = u16::from(board.height >= 20);
        let formula_height = (formula.len() as u16).max(if board.height >= 12 { 3 } else { 1 });
        let [top, span, picture] =
            Layout::vertical([Length(formula_height), Length(verdict.len() as u16), Fill(1)])
                .spacing(air)
                .areas(board);
        let place = top.centered(
            Length(formula.iter().map(Line::width).max().unwrap_or(0) as u16),
            Length(formula.len() as u16),
        );
        Lines(formula).render(place, buf);
        Lines(verdict.into_iter().map(Line::centered)).render(span, buf);
        ReachMap { partial, reach, failure: scene.failure, elsewhere: scene.elsewhere }.render(picture, buf);
    }
}
