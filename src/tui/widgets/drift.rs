//! The days between the calendars, plotted by century.

use ratatui::symbols::Marker;
use ratatui::widgets::{Axis, Chart, Dataset, GraphType};
use unicode_width::UnicodeWidthStr;

use crate::engine::{self, Calendar, DayName, Month, Year};
use crate::notation::{number, words};
use crate::tui::prelude::*;

/// The plot shows this many centuries. The stretch that holds the present starts in year −400.
const CENTURIES: i64 = 32;
const FIRST_CENTURY: i64 = -4;

pub(crate) struct Drift {
    pub selected: DayName,
    pub is_focused: bool,
}

impl Widget for Drift {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self { selected, is_focused } = self;
        let titles = ["Days that Julian is behind Gregorian", "Days Julian is behind", "Drift"];
        let block = pane(area, titles, is_focused.then_some(theme::MUTED));
        let inside = block.inner(area);
        block.render(area, buf);
        let year = selected.year.get();
        let first = (year.div_euclid(100) - FIRST_CENTURY).div_euclid(CENTURIES) * CENTURIES + FIRST_CENTURY;
        let year_of = |century: i64| Year::nearest((first + century) * 100);
        let gap_in = |century: i64| engine::days_apart(DayName::new(year_of(century), Month::March, 1));
        let (low, high) = (gap_in(0), gap_in(CENTURIES - 1));

        let [upper, bottom] = Layout::vertical([Fill(1), Length(1)]).areas(inside);
        let label_width = number(low).width().max(number(high).width()) as u16 + 2;
        let [scale, plot, _] = Layout::horizontal([Length(label_width), Fill(1), Length(1)]).areas(upper);
        if plot.width < 2 || plot.height < 2 {
            return;
        }
        let from = |area: Rect, x: u16, y: u16| (area + Offset::new(x.into(), y.into())).intersection(area);
        let dots = i64::from(plot.height) * 4 - 1;
        let row_of = |gap: i64| ((high - gap.clamp(low, high)) * dots / (high - low).max(1) / 4) as u16;
        let column_of = |year: i64| ((year - first * 100) * i64::from(plot.width) / (CENTURIES * 100)) as u16;

        Lines((0..scale.height).map(|_| Line::styled("│", theme::MUTED).right_aligned())).render(scale, buf);
        for gap in [0, low, high].into_iter().filter(|gap| (low..=high).contains(gap)) {
            let label = format!("{:>1$}┤", number(gap), usize::from(label_width) - 1);
            Fit([Line::styled(label, theme::MUTED)]).render(from(scale, 0, row_of(gap)), buf);
        }
        let axis = Rect { x: plot.x, width: plot.width, ..bottom };
        let mut free_from = 0;
        for century in (0..CENTURIES).step_by(4) {
            let (year, column) = (year_of(century), column_of((first + century) * 100));
            let label = format!("╵{}", number(year.get()));
            if column >= free_from && usize::from(column) + label.width() <= axis.width.into() {
                free_from = column + label.width() as u16;
                Line::styled(label, theme::MUTED).render(from(axis, column, 0), buf);
            }
        }

        let (x, gap) = (column_of(year), engine::days_apart(selected));
        Lines((0..plot.height).map(|_| Line::styled("┊", theme::MUTED))).render(from(plot, x, 0), buf);
        let tread = |century: i64| [century, century + 1].map(|x| (x as f64, (gap_in(century) - low) as f64));
        let stairs: Vec<(f64, f64)> = (0..CENTURIES).flat_map(tread).collect();
        let curve = Dataset::default().data(&stairs).graph_type(GraphType::Line).marker(Marker::Braille);
        let [across, up] =
            [CENTURIES, (high - low).max(1)].map(|end| Axis::default().bounds([0.0, end as f64]));
        Chart::new(vec![curve.style(theme::accent(Calendar::Julian))])
            .x_axis(across)
            .y_axis(up)
            .render(plot, buf);
        Fit([Line::styled("●", theme::NOTE.bold())]).render(from(plot, x, row_of(gap)), buf);
        // The curve rises to the right, so the top left and the bottom right are free.
        let label = Line::styled(format!(" {}: {} ", selected.year, words::days(gap)), theme::STRONG);
        let right = x.max(label.width() as u16).min(plot.width);
        if x > plot.width / 2 {
            Fit([label.right_aligned()]).render(Rect { width: right, ..plot }, buf);
        } else {
            let y = if row_of(gap) > plot.height / 2 { 0 } else { plot.height - 1 };
            Fit([label]).render(from(plot, x + 1, y), buf);
        }
    }
}
