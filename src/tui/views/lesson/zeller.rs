//! Zeller's congruence and dw, worked side by side.

use unicode_width::UnicodeWidthStr;

use super::Board;
use crate::classroom::{Zeller, ZellerStep};
use crate::engine::{Date, Formula, Month, Role, Weekday, Working};
use crate::notation::{Form, TermText, number, words};
use crate::tui::prelude::*;
use crate::tui::widgets::{text::side_by_side, widest};

pub(super) struct ZellerBoard {
    pub working: Working,
    pub step: ZellerStep,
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

impl Column {
    /// Zeller's, and then dw's.
    fn both(date: Date) -> [Self; 2] {
        let (zeller, working) = (Zeller::new(date), Formula::Dw.work(date));
        let terms =
            zeller.terms().map(|term| (term.role, FORMS.map(|form| zeller.text(term, form)))).collect();
        let left = Self { title: "Zeller", values: zeller.variables.to_string(), terms, sum: zeller.sum() };
        let terms = working.terms().map(|term| (term.role(), FORMS.map(|form| term.text(form)))).collect();
        [left, Self { title: "dw", values: words::variables(&working), terms, sum: working.sum() }]
    }
}

impl Board for ZellerBoard {
    fn caption(&self, room: Size) -> Vec<Line<'static>> {
        let mut lines = prose(&Zeller::new(self.working.date()).caption(self.step), room.width, theme::PLAIN);
        lines.extend(self.notes.iter().flat_map(|note| prose(note, room.width, theme::NOTE)));
        lines
    }
}

impl Widget for ZellerBoard {
    fn render(self, board: Rect, buf: &mut Buffer) {
        let date = self.working.date();
        let columns = Column::both(date);
        // Zeller's year is the one before in January and February.
        let [widest, _] = widest::dates(date.calendar(), &[date.year().get(), date.year().get() - 1]);
        let widest_columns = Column::both(widest);
        let layout = |(gap, air): (usize, usize)| {
            let half = board.width / 2;
            let width = if half >= 36 { half - 2 } else { board.width };
            let [left, right] =
                [0, 1].map(|side| self.lines(&columns[side], &widest_columns[side], width, gap));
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
        if self.step < ZellerStep::Shift || cell < 4 {
            return vec![Line::default(); if cell < 4 { 0 } else { 3 }];
        }
        vec![
            line("", |month| month.short_name().into(), theme::PLAIN),
            line("dw's m", |month| month.number().to_string(), theme::PLAIN),
            line("Zeller's M", |month| Zeller::month_number(month).to_string(), theme::NOTE.bold()),
        ]
    }

    /// One formula, as far as the lesson has come, laid out for `widest`. `gap` blank lines go between its rows.
    fn lines(&self, column: &Column, widest: &Column, width: u16, gap: usize) -> Vec<Line<'static>> {
        let shown_from =
            |step: ZellerStep, text: String| if self.step >= step { text } else { String::new() };
        // A label on the left, and on the right the first of the texts that fits.
        let row = |label: Span<'static>, texts: &[String], style: Style| {
            let spread = |text: &String| {
                let room = usize::from(width).saturating_sub(label.width()).max(text.width() + 1);
                label.clone() + Span::styled(format!("{text:>room$}"), style)
            };
            vec![fit(width, texts.iter().map(spread))]
        };
        let signed = |text: &TermText| format!("{} {}", text.operator(), text.unsigned());
        let whole_width =
            widest.terms.iter().map(|(_, [.., whole])| signed(whole).width()).max().unwrap_or(0);
        let accent = theme::accent(self.working.date().calendar()).bold();

        let values = shown_from(ZellerStep::Shift, format!("{:>1$}", column.values, widest.values.width()));
        let mut rows = vec![row(Span::styled(column.title, accent), &[values, String::new()], theme::STRONG)];
        for ((role, [letters, quotient, whole]), (_, [_, widest_quotient, _])) in
            column.terms.iter().zip(&widest.terms)
        {
            let quotient =
                format!("{:>1$}", quotient.body.to_string(), widest_quotient.body.to_string().width());
            let quotient = shown_from(ZellerStep::Quotients, quotient);
            let whole = shown_from(ZellerStep::Floors, signed(whole));
            let texts = [format!("{quotient}  {whole:>whole_width$}"), whole];
            rows.push(row(Span::styled(signed(letters), theme::term(*role).bold()), &texts, theme::PLAIN));
        }
        // dw has more terms, so Zeller's column is padded to put the two sums level.
        rows.resize(1 + self.working.terms().len(), vec![Line::default()]);
        let weekday = Weekday::from_sum(column.sum);
        let sum = shown_from(ZellerStep::Sums, number(column.sum));
        let answer = shown_from(ZellerStep::Answers, format!("{} {weekday}", weekday.remainder()));
        rows.push(row(Span::styled("  sum", theme::STRONG), &[sum], theme::STRONG));
        rows.push(row(Span::styled("  mod 7", theme::STRONG), &[answer], accent));
        stack(rows, gap)
    }
}
