//! The days between the calendars, plotted by century.

use ratatui::symbols::Marker;
use ratatui::widgets::{Axis, Chart, Dataset, GraphType};
use unicode_width::UnicodeWidthStr;

use crate::engine::{self, Calendar, DayName, Month, Year};
use crate::notation::{number, words};
use crate::tui::prelude::*;

/// The plot shows this many centuries. The window that holds the present starts in year −400.
const CENTURIES: i64 = 32;
const FIRST_CENTURY: i64 = -4;
const DOTS_PER_ROW: i64 = 4;

pub(crate) struct Drift {
    pub selected: DayName,
}

impl Widget for Drift {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let titles = ["Days that Julian is behind Gregorian", "Days Julian is behind", "Drift"];
        let block = pane(area, titles, Some(theme::MUTED));
        let inside = block.inner(area);
        block.title_bottom(footnote(area, words::shared_dates())).render(area, buf);

        let window = Window::around(self.selected.year);
        let label_width = number(window.lowest).width().max(number(window.highest).width()) as u16 + 2;
        let [upper, bottom] = Layout::vertical([Fill(1), Length(1)]).areas(inside);
        let [scale, plot, _] = Layout::horizontal([Length(label_width), Fill(1), Length(1)]).areas(upper);
        if plot.width < 2 || plot.height < 2 {
            return;
        }
        window.render_days(scale, buf);
        window.render_years(Rect { x: plot.x, width: plot.width, ..bottom }, buf);

        let gap = engine::days_apart(self.selected);
        let (x, y) = (window.column_of(self.selected.year, plot), window.row_of(gap, plot));
        Lines(vec![Line::styled("┊", theme::MUTED); plot.height.into()]).render(starting_at(plot, x, 0), buf);
        window.render_stairs(plot, buf);
        Fit([Line::styled("●", theme::NOTE.bold())]).render(starting_at(plot, x, y), buf);

        // The curve rises to the right, so the label goes at the top left or the bottom right.
        let label = Line::styled(format!(" {}: {} ", self.selected.year, words::days(gap)), theme::STRONG);
        if x > plot.width / 2 {
            let width = x.max(label.width() as u16).min(plot.width);
            Fit([label.right_aligned()]).render(Rect { width, ..plot }, buf);
        } else {
            let free_row = if y > plot.height / 2 { 0 } else { plot.height - 1 };
            Fit([label]).render(starting_at(plot, x + 1, free_row), buf);
        }
    }
}

/// The centuries that are plotted, and the gaps in the first and the last of them.
struct Window {
    first_century: i64,
    lowest: i64,
    highest: i64,
}

impl Window {
    fn around(year: Year) -> Self {
        let windows_passed = (year.get().div_euclid(100) - FIRST_CENTURY).div_euclid(CENTURIES);
        let first_century = FIRST_CENTURY + windows_passed * CENTURIES;
        Self { first_century, lowest: gap_in(first_century), highest: gap_in(first_century + CENTURIES - 1) }
    }

    fn days_spanned(&self) -> i64 {
        (self.highest - self.lowest).max(1)
    }

    fn column_of(&self, year: Year, plot: Rect) -> u16 {
        ((year.get() - self.first_century * 100) * i64::from(plot.width) / (CENTURIES * 100)) as u16
    }

    /// The row in which `Chart` draws this gap, which it places to the nearest Braille dot.
    fn row_of(&self, gap: i64, plot: Rect) -> u16 {
        let last_dot = i64::from(plot.height) * DOTS_PER_ROW - 1;
        let days_from_top = self.highest - gap.clamp(self.lowest, self.highest);
        (days_from_top * last_dot / self.days_spanned() / DOTS_PER_ROW) as u16
    }

    fn render_days(&self, area: Rect, buf: &mut Buffer) {
        Lines(vec![Line::styled("│", theme::MUTED).right_aligned(); area.height.into()]).render(area, buf);
        let ticks = [0, self.lowest, self.highest];
        for gap in ticks.into_iter().filter(|gap| (self.lowest..=self.highest).contains(gap)) {
            let label = format!("{:>1$}┤", number(gap), usize::from(area.width) - 1);
            Fit([Line::styled(label, theme::MUTED)])
                .render(starting_at(area, 0, self.row_of(gap, area)), buf);
        }
    }

    /// Every fourth century, leaving out any label that would overlap another.
    fn render_years(&self, area: Rect, buf: &mut Buffer) {
        let mut free_from = 0;
        let centuries = (self.first_century..self.first_century + CENTURIES).step_by(4);
        for year in centuries.filter_map(|century| Year::new(century * 100).ok()) {
            let (column, label) = (self.column_of(year, area), format!("╵{}", number(year.get())));
            let end = column + label.width() as u16;
            if column >= free_from && end <= area.width {
                Line::styled(label, theme::MUTED).render(starting_at(area, column, 0), buf);
                free_from = end;
            }
        }
    }

    fn render_stairs(&self, plot: Rect, buf: &mut Buffer) {
        let mut corners = Vec::new();
        for century in 0..CENTURIES {
            let height = (gap_in(self.first_century + century) - self.lowest) as f64;
            corners.extend([(century as f64, height), ((century + 1) as f64, height)]);
        }
        let stairs = Dataset::default().data(&corners).graph_type(GraphType::Line).marker(Marker::Braille);
        Chart::new(vec![stairs.style(theme::accent(Calendar::Julian))])
            .x_axis(Axis::default().bounds([0.0, CENTURIES as f64]))
            .y_axis(Axis::default().bounds([0.0, self.days_spanned() as f64]))
            .render(plot, buf);
    }
}

/// The days between the calendars from March of the century's first year.
fn gap_in(century: i64) -> i64 {
    engine::days_apart(DayName::new(Year::nearest(century * 100), Month::March, 1))
}

/// The part of `area` from `x` columns across and `y` rows down.
fn starting_at(area: Rect, x: u16, y: u16) -> Rect {
    (area + Offset::new(x.into(), y.into())).intersection(area)
}
