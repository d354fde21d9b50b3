//! One month, or the two calendars' months together.

use super::areas::{self, CALENDAR};
use crate::engine::{LocalDate, MonthWeeks, Reckoning, Reform};
use crate::notation::number;
use crate::notation::words::{self, Wording};
use crate::tui::action::MonthAction;
use crate::tui::prelude::*;
use crate::tui::selection::{Shown, Side};
use crate::tui::widgets::{Grid, badges, grid};

pub(super) struct Calendars<'a> {
    pub selection: &'a Selection,
    pub is_focused: bool,
}

impl StatefulWidget for Calendars<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let selection = self.selection;
        regions.on_wheel(area, |months| Action::Move(Move::Months(months)));
        let areas = match areas::halves(area, selection.shown) {
            Some(halves) if !selection.is_out_of_range() => halves.into(),
            _ => vec![area],
        };
        for (side, area) in selection.sides(selection.second()).into_iter().zip(areas) {
            let month = MonthWeeks::new(side.reckoning, side.month, selection.week_start);
            let is_focused = self.is_focused && side.reckoning == selection.lead();
            let block = if area.height < CALENDAR.height {
                Block::new()
            } else {
                self.block(side, &month, is_focused, area)
            };
            let inside = block.inner(area);
            block.render(area, buf);
            let on_click =
                |reckoning: Reckoning, day: LocalDate| Action::Month(MonthAction::ClickDay(reckoning, day));
            Grid { month: &month, selected: side.day, is_focused, selection, on_click }
                .render(inside, buf, regions);
        }
    }
}

impl Calendars<'_> {
    /// The month, its year and its calendar or place always show. If the title has no room for the calendar or
    /// place, that replaces the footnote.
    fn block(&self, side: Side, month: &MonthWeeks, is_focused: bool, area: Rect) -> Block<'static> {
        let mut titles = titles(month, area.width);
        titles.retain(|title| title.width() + 4 <= area.width.into());
        let footnotes = if titles.is_empty() {
            titles.push(month_name(month, Wording::Short).into());
            vec![Line::styled(words::short_reckoning(side.reckoning), colour(month).bold())]
        } else {
            self.footnotes(side, month, area.inner(Margin::new(1, 1)))
        };
        pane(area, titles, is_focused.then(|| colour(month))).title_bottom(footnote(area, footnotes))
    }

    /// From the fullest wording down.
    fn footnotes(&self, side: Side, month: &MonthWeeks, inside: Rect) -> Vec<Line<'static>> {
        let selection = self.selection;
        let Some(day) = side.day else {
            let missing = words::day_and_month(selection.day().name());
            return vec![Line::styled(format!("there is no {missing}"), theme::NOTE.bold())];
        };
        // Narrow cells have no room for today's dot, so it stands here.
        if let Some(today) = month.days().find(|day| day.jdn() == selection.today.jdn())
            && grid::is_narrow(month, selection, inside)
        {
            let number = Span::styled(today.name().day.to_string(), theme::TODAY);
            return vec![badges::TODAY.span() + Span::raw(" ") + number + Span::raw(" is today")];
        }
        let (ordinal, jdn) = (side.reckoning.day_of_year(day), number(day.jdn()));
        let has_key =
            grid::has_twins(inside) && month.calendars().len() == 1 && selection.shown != Shown::One;
        let other = day.date().calendar().other();
        let key = if has_key { format!(" · {other} in brackets") } else { String::new() };
        let wordings = [
            format!("day {ordinal} of the year · Julian day number {jdn}{key}"),
            format!("day {ordinal} of the year{key}"),
            format!("day {ordinal} of the year"),
        ];
        wordings.map(Line::raw).into()
    }
}

fn month_name(month: &MonthWeeks, wording: Wording) -> String {
    words::month(month.reckoning.first_day(month.month), month.reckoning, wording)
}

/// From the fullest wording down. A place's month goes by the place, since its count of days is the place's.
fn titles(month: &MonthWeeks, width: u16) -> Vec<Line<'static>> {
    let title = |owner: &'static str, wording: Wording, rest: &str| {
        Line::from(vec![
            Span::styled(owner, colour(month)),
            Span::styled(" · ", theme::MUTED.not_bold()),
            Span::raw(month_name(month, wording)),
            Span::styled(rest.to_owned(), theme::MUTED.not_bold()),
        ])
    };
    // Chosen by the width alone, so that the two calendars' titles match.
    let wording = if width >= 32 { Wording::Long } else { Wording::Short };
    let owner = words::reckoning(month.reckoning);
    let mut titles = Vec::new();
    if month.reckoning.reform().is_some() {
        let in_force = format!(" · {}", words::calendars(&month.calendars()));
        titles.extend([title(owner, wording, &in_force), title(owner, Wording::Short, &in_force)]);
    }
    let code = month.reckoning.reform().and_then(Reform::place).map(|place| place.code);
    for owner in [owner].into_iter().chain(code) {
        titles.extend([title(owner, wording, ""), title(owner, Wording::Short, "")]);
    }
    titles
}

fn colour(month: &MonthWeeks) -> Style {
    if let [calendar] = month.calendars()[..] { theme::accent(calendar) } else { theme::NOTE }
}
