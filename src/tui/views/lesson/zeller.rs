//! Zeller's congruence and dw, worked side by side.

use unicode_width::UnicodeWidthStr;

use super::render_caption;
use crate::classroom::Zeller;
use crate::engine::{Month, Role, Weekday, Working};
use crate::notation::{Form, TermText, number, words};
use crate::tui::prelude::*;
use crate::tui::widgets::text::side_by_side;

pub(super) const STEPS: usize = 6;
/// The steps at which each thing first shows.
const SHIFT: usize = 1;
const QUOTIENTS: usize = 2;
const FLOORS: usize = 3;
const SUM: usize = 4;
const ANSWER: usize = 5;

pub(super) struct ZellerBoard {
    pub working: Working,
    pub step: usize,
    pub notes: Vec<String>,
}

/// One formula's column.
struct Column {
    title: &'static str,
    values: String,
    /// Each term in letters, as a quotient, and whole.
    terms: Vec<(Role, [TermText; 3])>,
    sum: i64,
}

const FORMS: [Form; 3] = [Form::Original, Form::Quotients(3), Form::Whole];

impl Widget for ZellerBoard {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let (working, zeller) = (&self.working, Zeller::new(self.working.date()));
        let mut caption = prose(&self.caption(), area.width, theme::PLAIN);
        caption.extend(self.notes.iter().flat_map(|note| prose(note, area.width, theme::NOTE)));
        let board = render_caption(caption, area, buf);
        let terms =
            zeller.terms().map(|term| (term.role, FORMS.map(|form| zeller.text(term, form)))).collect();
        let left = Column { title: "Zeller", values: zeller.variables.to_string(), terms, sum: zeller.sum() };
        let terms = working.terms().map(|term| (term.role(), FORMS.map(|form| term.text(form)))).collect();
        let right = Column { title: "dw", values: words::variables(working), terms, sum: working.sum() };
        let layout = |(gap, air): (usize, usize)| {
            let half = board.width / 2;
            let width = if half >= 36 { half - 2 } else { board.width };
            let [left, right] = [&left, &right].map(|column| self.lines(column, width, gap));
            let both =
                if half >= 36 { side_by_side(left, right, half + 2) } else { stack([left, right], air) };
            stack([self.months(board.width), both], air)
        };
        Lines(fit_height(board.height, [(1, 2), (1, 1), (0, 1), (0, 0)].into_iter().map(layout)))
            .render(board, buf);
    }
}

impl ZellerBoard {
    /// How each formula numbers the months, with the date's own picked out.
    fn months(&self, width: u16) -> Vec<Line<'static>> {
        let cell = (usize::from(width).saturating_sub(11) / 12).min(9);
        let line = |label: &str, text: fn(Month) -> String, shifted: Style| {
            let span = |month: Month| {
                let style = if month < Month::March { shifted } else { theme::PLAIN };
                let is_lit = month == self.working.date().month();
                Span::styled(
                    format!("{:^cell$}", text(month)),
                    if is_lit { style.patch(theme::SELECTED) } else { style },
                )
            };
            [Span::styled(format!("{label:11}"), theme::STRONG)]
                .into_iter()
                .chain(Month::ALL.map(span))
                .collect()
        };
        if self.step < SHIFT || cell < 4 {
            return vec![Line::default(); if cell < 4 { 0 } else { 3 }];
        }
        vec![
            line("", |month| month.short_name().into(), theme::PLAIN),
            line("dw's m", |month| month.number().to_string(), theme::PLAIN),
            line("Zeller's M", |month| Zeller::month_number(month).to_string(), theme::NOTE.bold()),
        ]
    }

    fn lines(&self, column: &Column, width: u16, gap: usize) -> Vec<Line<'static>> {
        let from = |step: usize, text: String| if self.step >= step { text } else { String::new() };
        let row = |label: Span<'static>, rest: [String; 2], style: Style| {
            let spread = |rest: String| {
                let room = usize::from(width).saturating_sub(label.width()).max(rest.width() + 1);
                Line::from(vec![label.clone(), Span::styled(format!("{rest:>room$}"), style)])
            };
            vec![fit(width, rest.map(spread))]
        };
        let signed = |text: &TermText| format!("{} {}", text.operator(), text.unsigned());
        let whole_width =
            column.terms.iter().map(|(_, [.., whole])| signed(whole).width()).max().unwrap_or(0);
        let accent = theme::accent(self.working.date().calendar()).bold();
        let mut rows = vec![row(
            Span::styled(column.title, accent),
            [from(SHIFT, column.values.clone()), String::new()],
            theme::STRONG,
        )];
        rows.extend(column.terms.iter().map(|(role, [letters, quotient, whole])| {
            let quotient = from(QUOTIENTS, quotient.body.to_string());
            let whole = from(FLOORS, signed(whole));
            let wordings = [format!("{quotient}  {whole:>whole_width$}"), whole];
            row(Span::styled(signed(letters), theme::term(*role).bold()), wordings, theme::PLAIN)
        }));
        rows.resize(1 + self.working.terms().len(), vec![Line::default()]);
        let (weekday, twice) = (Weekday::from_sum(column.sum), |text: String| [text.clone(), text]);
        rows.push(row(
            Span::styled("  sum", theme::STRONG),
            twice(from(SUM, number(column.sum))),
            theme::STRONG,
        ));
        rows.push(row(
            Span::styled("  mod 7", theme::STRONG),
            twice(from(ANSWER, format!("{} {weekday}", weekday.remainder()))),
            accent,
        ));
        stack(rows, gap)
    }

    fn caption(&self) -> String {
        let date = self.working.date();
        let rule = "Zeller needs a test: January and February count as months 13 and 14 of the year before.";
        match self.step {
            0 => "Zeller's congruence of 1886 also adds up whole numbers, and reads the remainder after dividing by 7 from 0 for Saturday.".into(),
            SHIFT if date.month() < Month::March => format!("{rule} So his Y is one less than the year here, while dw takes the date as it is."),
            SHIFT => format!("{rule} That leaves {} alone, but he still had to ask.", date.month()),
            QUOTIENTS => "Put the numbers in, and do each division.".into(),
            FLOORS => "Round each quotient down.".into(),
            SUM => "Add up. Will the two sums leave the same remainder?".into(),
            _ => "They agree, as they do for every date. dw needs no test because its m−3 is negative only in January and February, which holds back any leap day by itself.".into(),
        }
    }
}
