//! The lines under the months: the selected day's numbers, and the year's two Easters.

use crate::engine::{self, Calendar, Church};
use crate::notation::number;
use crate::notation::words::Wording;
use crate::tui::prelude::*;
use crate::tui::widgets::badges;

pub(super) const HEIGHT: u16 = 3;

pub(super) struct Notes<'a>(pub &'a Selection);

impl Widget for Notes<'_> {
    /// With fewer rows the day's numbers are left out, and then the Easters share one.
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self(selection) = self;
        let [numbers, easters] = Layout::vertical([Fill(1), Length(2)]).areas(area);
        render_numbers(selection, numbers, buf);
        let places = if easters.height == 1 { columns(easters, 2) } else { easters.rows().collect() };
        for (church, place) in Church::BOTH.into_iter().zip(places) {
            Fit(easter(church, selection)).render(place, buf);
        }
    }
}

fn render_numbers(selection: &Selection, area: Rect, buf: &mut Buffer) {
    let day = selection.day();
    let ordinal = format!("Day {} of the year", selection.lead().day_of_year(day));
    let week = engine::iso_week(day).map(|week| format!(" · ISO week {week}")).unwrap_or_default();
    let legend = badges::legend(&badges::BESIDE_EASTER).right_aligned();
    let wordings = [
        format!("{ordinal}{week} · Julian day number {}", number(day.jdn())),
        format!("{ordinal}{week}"),
        ordinal,
    ];
    let room = area.width.saturating_sub(legend.width() as u16 + 2).max(wordings[2].len() as u16);
    let numbers = fit(room, wordings);
    let [left, right] = Layout::horizontal([Length(numbers.width() as u16 + 1), Fill(1)]).areas(area);
    Fit([numbers]).render(left, buf);
    Fit([legend, Line::default()]).render(right, buf);
}

/// From the fullest wording down.
fn easter(church: Church, selection: &Selection) -> Vec<Line<'static>> {
    let badge = badges::easter(church).span();
    let rule = format!("{} rule:", church.calendar());
    let easter = match church.easter(selection.year()) {
        Ok(easter) => easter,
        Err(too_early) => {
            let wordings = [format!(" {too_early}"), format!(" Easter, {rule} too early")];
            return wordings.map(|text| badge.clone() + Span::styled(text, theme::MUTED)).into();
        }
    };
    let line = |opening: String, wording: Wording, calendars: &[Calendar]| {
        let mut line = badge.clone() + Span::raw(opening);
        let dates = calendars.iter().filter_map(|&calendar| easter.convert(calendar).ok());
        for (place, date) in dates.enumerate() {
            // Far from our time, one Easter falls in differently numbered years.
            let year =
                if date.year() == selection.year() { String::new() } else { format!(" {}", date.year()) };
            let text = format!("{} {}{year} {}", date.day(), wording.month(date.month()), date.calendar());
            line.push_span(Span::styled(if place == 0 { " " } else { " = " }, theme::MUTED));
            line.push_span(Span::styled(text, theme::accent(date.calendar())));
        }
        line
    };
    let in_force = [selection.calendar()];
    vec![
        line(format!(" Easter, {rule:15}"), Wording::Long, &Calendar::BOTH),
        line(format!(" Easter, {rule:15}"), Wording::Short, &Calendar::BOTH),
        line(format!(" Easter, {rule}"), Wording::Short, &in_force),
        line(" Easter:".into(), Wording::Short, &in_force),
    ]
}
