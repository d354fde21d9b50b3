//! The days between the calendars, plotted by century.

use ratatui::layout::Rect;
use ratatui::text::Line;
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::{Canvas, Line as Stroke};
use unicode_width::UnicodeWidthStr;

use crate::engine::{self, Calendar, DayName, Month, Year};
use crate::notation::{number, words};
use crate::tui::geometry::{row, split_bottom, split_left};
use crate::tui::surface::Surface;
use crate::tui::theme;

/// The plot shows this many centuries. The stretch that holds the present starts in year −400.
const CENTURIES: i64 = 32;
const FIRST_CENTURY: i64 = -4;

pub(crate) fn draw(selected: DayName, is_focused: bool, surface: &mut Surface<'_>, area: Rect) {
    let titles = ["Days that Julian is behind Gregorian", "Days Julian is behind", "Drift"];
    let inside = surface.pane(
        area,
        titles.map(|title| Line::styled(title, theme::STRONG)),
        is_focused.then_some(theme::MUTED),
    );
    let year = selected.year.get();
    let first = (year.div_euclid(100) - FIRST_CENTURY).div_euclid(CENTURIES) * CENTURIES + FIRST_CENTURY;
    let year_of = |century: i64| Year::nearest((first + century) * 100);
    let gaps: Vec<i64> = (0..CENTURIES)
        .map(|century| engine::days_apart(DayName::new(year_of(century), Month::March, 1)))
        .collect();
    let (low, high) =
        gaps.iter().fold((i64::MAX, i64::MIN), |(low, high), &gap| (low.min(gap), high.max(gap)));

    let (upper, bottom) = split_bottom(inside, 1);
    let label_width = number(low).width().max(number(high).width()) as u16 + 2;
    let (scale, plot) = split_left(upper, label_width);
    let plot = split_left(plot, plot.width.saturating_sub(1)).0;
    if plot.width < 2 || plot.height < 2 {
        return;
    }
    let row_of = |gap: i64| {
        ((high - gap.clamp(low, high)) * (i64::from(plot.height) * 4 - 1) / (high - low).max(1) / 4) as u16
    };
    let column_of = |year: i64| ((year - first * 100) * i64::from(plot.width) / (CENTURIES * 100)) as u16;

    surface.lines(scale, (0..scale.height).map(|_| Line::styled("│", theme::MUTED).right_aligned()));
    for gap in [0, low, high].into_iter().filter(|gap| (low..=high).contains(gap)) {
        let label = format!("{:>1$}┤", number(gap), usize::from(label_width) - 1);
        surface.line(row(scale, row_of(gap)), Line::styled(label, theme::MUTED));
    }
    let axis = Rect { x: plot.x, width: plot.width, ..bottom };
    let mut free_from = 0;
    for century in (0..CENTURIES).step_by(4) {
        let (year, column) = (year_of(century), column_of((first + century) * 100));
        let label = format!("╵{}", number(year.get()));
        if column >= free_from && usize::from(column) + label.width() <= axis.width.into() {
            free_from =
                column + surface.line(split_left(axis, column).1, Line::styled(label, theme::MUTED)).width;
        }
    }

    let (x, gap) = (column_of(year), engine::days_apart(selected));
    surface.lines(split_left(plot, x).1, (0..plot.height).map(|_| Line::styled("┊", theme::MUTED)));
    draw_stairs(&gaps.iter().map(|gap| (gap - low) as f64).collect::<Vec<f64>>(), surface, plot);
    surface.line(split_left(row(plot, row_of(gap)), x).1, Line::styled("●", theme::STRONG));
    // The curve rises to the right, so the top left and the bottom right are free.
    let label = Line::styled(format!(" {}: {} ", selected.year, words::days(gap)), theme::STRONG);
    if x > plot.width / 2 {
        surface.line(split_left(row(plot, 0), x.max(label.width() as u16)).0, label.right_aligned());
    } else {
        surface.line(
            split_left(row(plot, if row_of(gap) > plot.height / 2 { 0 } else { plot.height - 1 }), x + 1).1,
            label,
        );
    }
}

fn draw_stairs(heights: &[f64], surface: &mut Surface<'_>, plot: Rect) {
    let colour = theme::accent(Calendar::Julian).fg.unwrap_or_default();
    let top = heights.iter().copied().fold(1.0, f64::max);
    let canvas =
        Canvas::default().x_bounds([0.0, heights.len() as f64]).y_bounds([0.0, top]).paint(|context| {
            for (century, &height) in heights.iter().enumerate() {
                let (left, right) = (century as f64, century as f64 + 1.0);
                context.draw(&Stroke::new(left, height, right, height, colour));
                context.draw(&Stroke::new(
                    right,
                    height,
                    right,
                    heights.get(century + 1).copied().unwrap_or(height),
                    colour,
                ));
            }
        });
    canvas.render(plot, surface.buffer);
}
