//! What is said beside the months: the year's two Easters, and the selected day's numbers.

use crate::engine::{self, Calendar, Church, Easter, LocalCalendar, LocalDate, Reckoning};
use crate::notation::number;
use crate::notation::words::{self, Wording};
use crate::tui::prelude::*;
use crate::tui::widgets::badges;

pub(super) const HEIGHT: u16 = 2;
/// The blank cells between two things on one row.
const GAP: u16 = 5;

pub(super) struct Notes<'a> {
    /// The calendars on screen, with the leading one first.
    pub reckonings: [Reckoning; 2],
    pub selection: &'a Selection,
}

impl Widget for Notes<'_> {
    /// With one row, the Easters share it, worded alike. With two, the first may have room for a legend.
    fn render(self, area: Rect, buf: &mut Buffer) {
        let area = area.inner(Margin::new(1, 0));
        let label_width = if area.height > 1 { "Easter, Gregorian rule:".len() } else { 0 };
        let [western, orthodox] =
            Calendar::BOTH.map(|rule| easter(rule, self.reckonings, self.selection, label_width));
        if area.height == 1 {
            let gap = Span::raw(" ".repeat(GAP.into()));
            let join = |(left, right): (Line<'static>, Line<'static>)| {
                (left + gap.clone()).into_iter().chain(right).collect::<Line<'_>>()
            };
            return Fit(western.into_iter().zip(orthodox).map(join)).render(area, buf);
        }
        let [first, second] = Layout::vertical([1, 1]).areas(area);
        let western = fit(area.width, western);
        let [left, right] =
            Layout::horizontal([Length(western.width() as u16), Fill(1)]).spacing(GAP).areas(first);
        western.render(left, buf);
        Fit([badges::legend(&badges::BESIDE_EASTER).right_aligned(), Line::default()]).render(right, buf);
        Fit(orthodox).render(second, buf);
    }
}

/// From the fullest wording down.
pub(super) fn day_numbers(selection: &Selection) -> Vec<Line<'static>> {
    let day = selection.day();
    let ordinal = format!("day {}", selection.lead().day_of_year(day));
    let week = engine::iso_week(day).map(|week| format!(" · ISO week {week}")).unwrap_or_default();
    let wordings = [
        format!("{ordinal} of the year{week} · Julian day number {}", number(day.jdn())),
        format!("{ordinal}{week} · JDN {}", number(day.jdn())),
        format!("{ordinal} of the year{week}"),
        format!("{ordinal}{week}"),
    ];
    wordings.map(Line::from).into()
}

/// From the fullest wording down. The shorter ones give the date in the first of `reckonings` alone. The label is
/// padded to `label_width`, to line up with another row.
pub(super) fn easter(
    rule: Calendar,
    reckonings: [Reckoning; 2],
    selection: &Selection,
    label_width: usize,
) -> [Line<'static>; 5] {
    let (badge, year, label) = (badges::easter(rule).span(), selection.year(), label(rule, selection));
    let easter = match badges::marked_easter(rule, year, selection) {
        Ok(easter) => easter.date,
        Err(too_early) => {
            let (full, short) = (format!(" {too_early}"), format!(" {label} too early"));
            let wordings = [full.clone(), full, short, " Easter: too early".into(), " too early".into()];
            return wordings.map(|text| badge.clone() + Span::styled(text, theme::MUTED));
        }
    };
    let mut days: Vec<LocalDate> =
        reckonings.iter().filter_map(|reckoning| reckoning.day(easter.jdn()).ok()).collect();
    let first: Vec<LocalDate> = days.first().copied().into_iter().collect();
    // In one order on every line, whichever leads.
    days.sort_by_key(|day| day.calendar() != LocalCalendar::Gregorian);
    days.dedup();
    let line = |opening: String, wording: Wording, days: &[LocalDate]| {
        let mut line = badge.clone() + Span::raw(opening);
        for (index, day) in days.iter().enumerate() {
            let name = day.name();
            // Far from our time, one Easter falls in differently numbered years.
            let year = if name.year == year { String::new() } else { format!(" {}", name.year) };
            let text = format!("{} {}{year} {}", name.day, wording.month(name.month), day.calendar());
            line.push_span(Span::styled(if index == 0 { " " } else { " = " }, theme::MUTED));
            line.push_span(Span::styled(text, theme::accent(day.calendar())));
        }
        line
    };
    [
        line(format!(" {label:label_width$}"), Wording::Long, &days),
        line(format!(" {label:label_width$}"), Wording::Short, &days),
        line(format!(" {label}"), Wording::Short, &first),
        line(" Easter:".into(), Wording::Short, &first),
        line(String::new(), Wording::Short, &first),
    ]
}

/// The Julian rule's Easter is called Orthodox from 1583, unless the place on show is Western and kept it too, or
/// is Orthodox and did not.
fn label(rule: Calendar, selection: &Selection) -> String {
    let (year, place) = (selection.year(), selection.reform().map(Reckoning::Local));
    let kept = place.and_then(|place| Some((place, Easter::kept(place, year).ok()?)));
    let is_orthodox = rule == Calendar::Julian
        && year >= Easter::first_year(Calendar::Gregorian)
        && kept.is_none_or(|(place, kept)| (place.church() == Church::Orthodox) == (kept.rule == rule));
    match kept {
        Some((place, kept))
            if kept.rule == rule
                && Easter::by_rule(rule, year).is_ok_and(|own| own.date.jdn() != kept.date.jdn()) =>
        {
            format!("Easter in {}:", words::short_reckoning(place))
        }
        _ if is_orthodox => "Orthodox Easter:".into(),
        _ => format!("Easter, {rule} rule:"),
    }
}
