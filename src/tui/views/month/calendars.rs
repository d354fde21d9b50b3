//! One month, or the two calendars' months side by side.

use super::areas::CALENDAR;
use crate::engine::{LocalDate, MonthWeeks, Reckoning, Reform};
use crate::notation::number;
use crate::notation::words::{self, Wording};
use crate::tui::action::MonthAction;
use crate::tui::prelude::*;
use crate::tui::selection::{Shown, Side};
use crate::tui::widgets::{Grid, grid};

pub(super) struct Calendars<'a> {
    pub selection: &'a Selection,
    pub is_focused: bool,
}

impl StatefulWidget for Calendars<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let selection = self.selection;
        regions.on_wheel(area, |months| Action::Move(Move::Months(months)));
        let sides = selection.sides(area.width / CALENDAR.width);
        for (side, area) in sides.iter().zip(columns(area, sides.len())) {
            let month = MonthWeeks::new(side.reckoning, side.month, selection.week_start);
            let is_focused = self.is_focused && side.reckoning == selection.lead();
            let block = if area.height < CALENDAR.height {
                Block::new()
            } else {
                pane(area, titles(&month, area.width), is_focused.then(|| colour(&month)))
                    .title_bottom(footnote(area, footnotes(side, &month, selection.shown, area)))
            };
            let inside = block.inner(area);
            block.render(area, buf);
            if side.day.is_none()
                && let Err(missing) = side.reckoning.find(selection.day().name())
            {
                let inside = inside.inner(Margin::new(1, 1));
                let reason = words::sentence(&missing.to_string());
                Lines(prose(&reason, inside.width, theme::NOTE)).render(inside, buf);
            } else {
                let on_click = |reckoning: Reckoning, day: LocalDate| {
                    Action::Month(MonthAction::ClickDay(reckoning, day))
                };
                Grid { month: &month, selected: side.day, is_focused, selection, on_click }
                    .render(inside, buf, regions);
            }
        }
    }
}

/// The month's name, from the fullest wording down.
fn titles(month: &MonthWeeks, width: u16) -> Vec<Line<'static>> {
    let (reckoning, calendars) = (month.reckoning, month.calendars());
    let (in_force, place) = (words::calendars(&calendars), words::reckoning(reckoning));
    let title = |name: &str, wording: Wording, rest: &str| {
        Line::from(vec![
            Span::styled(name.to_owned(), colour(month)),
            Span::styled(" · ", theme::MUTED.not_bold()),
            Span::raw(words::month(reckoning.first_day(month.month), reckoning, wording)),
            Span::styled(rest.to_owned(), theme::MUTED.not_bold()),
        ])
    };
    // Chosen by the width alone, so that the two calendars' titles match.
    let wording = if width >= 32 { Wording::Long } else { Wording::Short };
    let mut titles = Vec::new();
    if reckoning.reform().is_some() {
        let rest = format!(" · {in_force}");
        titles.extend([title(place, wording, &rest), title(place, Wording::Short, &rest)]);
    }
    // A month that had two calendars can only go by its place.
    let code = reckoning.reform().and_then(Reform::place).map_or(place, |place| place.code);
    let [name, short_name] = if calendars.len() == 1 { [in_force.as_str(); 2] } else { [place, code] };
    for name in [name, short_name] {
        titles.extend([title(name, wording, ""), title(name, Wording::Short, "")]);
    }
    let without_year = format!("{short_name} · {}", month.month.month.short_name());
    titles.push(Line::styled(without_year, colour(month).bold()));
    titles
}

/// The selected day's numbers, from the fullest wording down.
fn footnotes(side: &Side, month: &MonthWeeks, shown: Shown, area: Rect) -> Vec<String> {
    let Some(day) = side.day else { return Vec::new() };
    let (ordinal, jdn) = (side.reckoning.day_of_year(day), number(day.jdn()));
    let has_key =
        grid::has_twins(area.inner(Margin::new(1, 1))) && month.calendars().len() == 1 && shown != Shown::One;
    let other = day.date().calendar().other();
    let key = if has_key { format!(" · {other} in brackets") } else { String::new() };
    vec![
        format!("day {ordinal} of the year · Julian day number {jdn}{key}"),
        format!("day {ordinal} of the year{key}"),
        format!("day {ordinal} of the year"),
    ]
}

fn colour(month: &MonthWeeks) -> Style {
    if let [calendar] = month.calendars()[..] { theme::accent(calendar) } else { theme::NOTE }
}
