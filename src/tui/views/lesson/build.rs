//! A formula being built: its terms so far and how far they stay right, or why the next is as it is.

use super::reach_map::ReachMap;
use super::strip;
use super::{Board, render_centred, said};
use crate::classroom::{Build, Picture, Scene};
use crate::engine::{Partial, Reform, Role};
use crate::notation::{Charset, Equation, Form, Fractions, words};
use crate::tui::prelude::*;
use crate::tui::widgets::{Equations, banner, week_strip};

pub(super) struct BuildBoard<'a> {
    pub build: &'a Build,
    pub scene: Scene<'a>,
    /// The place that is followed elsewhere, if one is.
    pub reform: Option<Reform>,
    pub charset: Charset,
}

impl Board for BuildBoard<'_> {
    fn caption(&self, room: Size) -> Vec<Line<'static>> {
        let mut lines = said(&self.scene.text, self.scene.question.as_deref(), room.width);
        if let (Picture::KnownDay, Some(reform)) = (&self.scene.picture, self.reform) {
            let note = format!("This lesson keeps to that calendar, whatever {} did.", reform.place_name());
            lines.extend(prose(&note, room.width, theme::NOTE));
        }
        lines
    }
}

impl Widget for BuildBoard<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        match &self.scene.picture {
            Picture::KnownDay => {
                let lines = self.known_day(area.as_size());
                let middle = area.centered_vertically(Length(lines.len() as u16));
                Lines(lines).render(middle, buf);
            }
            &Picture::Span { partial, reach, added, mended, failure } => {
                let formula = formula(partial, added, area.as_size());
                let verdict =
                    prose(&format!("Right {}", self.build.span_in_words(reach)), area.width, theme::RIGHT);
                let formula_height = (formula.len() as u16).max(if area.height >= 12 { 3 } else { 1 });
                let air = u16::from(area.height >= 15);
                let heights =
                    [Length(formula_height), Length(1 + air), Length(verdict.len() as u16), Fill(1)];
                let [top, sum, span, map] =
                    Layout::vertical(heights).spacing(u16::from(area.height >= 22)).areas(area);
                render_centred(formula, top, buf);
                Fit(self
                    .build
                    .sum_in_words(partial)
                    .map(|text| Line::styled(text, theme::STRONG).centered()))
                .render(sum, buf);
                Lines(verdict.into_iter().map(Line::centered)).render(span, buf);
                ReachMap { partial, reach, mended, failure }.render(map, buf);
            }
            Picture::Strip(strip) => {
                render_centred(strip::lines(strip, &self.scene.text, area.as_size()), area, buf)
            }
            Picture::Table(heading, rows) => render_centred(table(heading, rows, area.as_size()), area, buf),
        }
    }
}

impl BuildBoard<'_> {
    fn known_day(&self, room: Size) -> Vec<Line<'static>> {
        let known = self.build.known();
        let accent = theme::accent(known.calendar());
        let large = [&words::short_date(known.name()), known.weekday().name()]
            .map(|text| banner(text, accent, Size::new(room.width, room.height / 3), self.charset));
        stack(large.into_iter().chain([week_strip(Some(known.weekday()), accent, room.width)]), 1)
    }
}

fn formula(partial: &Partial, added: Option<Role>, room: Size) -> Vec<Line<'static>> {
    let equations = Equations::of_terms(partial.formula, partial.terms(), room.width).highlight(added);
    let layouts = [Fractions::Stacked, Fractions::Inline]
        .into_iter()
        .map(|fractions| equations.first(Equation::Terms(Form::Original), fractions));
    fit_height((room.height / 3).max(2), layouts)
}

/// In columns, or where they do not fit, a cell to a line.
fn table(heading: &[String; 3], rows: &[(Role, [String; 3])], room: Size) -> Vec<Line<'static>> {
    const GAP: usize = 3;
    let coloured = |role: Role| [theme::PLAIN, theme::term(role).bold(), theme::term(role).bold()];
    let body = rows.iter().map(|(role, cells)| (cells, coloured(*role)));
    let all: Vec<(&[String; 3], [Style; 3])> =
        [(heading, [theme::MUTED; 3])].into_iter().chain(body).collect();
    let widest =
        |column: usize| all.iter().map(|(cells, _)| cells[column].chars().count()).max().unwrap_or(0);
    let widths = [widest(0) + GAP, widest(1) + GAP, widest(2)];
    // The words in the first column are the first to go.
    let first_column = (0..2).find(|&first| widths[first..].iter().sum::<usize>() <= room.width.into());
    let lines = |&(cells, styles): &(&[String; 3], [Style; 3])| match first_column {
        Some(first) => {
            let span =
                |column: usize| Span::styled(format!("{:1$}", cells[column], widths[column]), styles[column]);
            vec![(first..3).map(span).collect()]
        }
        None => (1..3).flat_map(|column| prose(&cells[column], room.width, styles[column])).collect(),
    };
    fit_height(room.height, [1, 0].map(|gap| stack(all.iter().map(lines), gap)))
}
