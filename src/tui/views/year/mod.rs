//! The Year view: twelve months in one calendar or both, and the year's Easters.

mod notes;

use crate::engine::{LocalDate, Month, MonthWeeks, Reckoning, YearMonth};
use crate::notation::words::{self, Wording};
use crate::tui::prelude::*;
use crate::tui::selection::{Room, Shown, Side};
use crate::tui::widgets::{Grid, Headline, grid};
use notes::Notes;

/// A name and a grid.
const MONTH_HEIGHT: u16 = grid::HEIGHT + 1;

/// The headline, the months and the notes. The notes never take rows that would show more months.
fn areas(selection: &Selection, area: Rect) -> [Rect; 3] {
    let split = |notes: u16| Layout::vertical([Length(1), Fill(1), Length(notes)]).areas(area);
    let months = |[_, body, _]: &[Rect; 3]| months_shown(selection, body.inner(Margin::new(1, 1)));
    let most = months(&split(0));
    let tallest = area.height.saturating_sub(MONTH_HEIGHT + 3).min(notes::HEIGHT);
    (1..=tallest).rev().map(split).find(|areas| months(areas) == most).unwrap_or_else(|| split(0))
}

fn months_shown(selection: &Selection, area: Rect) -> u16 {
    let (across, down) = arrangement(selection, area);
    across * down
}

/// How well a view in `area` can show two calendars. Squeezed, each shows only some of its months.
pub(crate) fn room_for_both(selection: &Selection, area: Rect) -> Room {
    let [_, body, _] = areas(selection, area);
    room_in_body(selection, body)
}

fn room_in_body(selection: &Selection, body: Rect) -> Room {
    let half = Rect { width: body.width / 2, ..body }.inner(Margin::new(1, 1));
    if months_shown(selection, half) == 12 {
        Room::Enough
    } else if half.width > grid::width(selection) {
        Room::IfSqueezed
    } else {
        Room::TooLittle
    }
}

fn grid<'a>(month: &'a MonthWeeks, side: &Side, selection: &'a Selection) -> Grid<'a> {
    Grid {
        month,
        selected: side.day.filter(|_| side.month == month.month),
        is_focused: side.reckoning == selection.lead(),
        selection,
        on_click: |reckoning: Reckoning, day: LocalDate| Action::Move(Move::ToDay(reckoning, day)),
    }
}

pub(crate) struct YearView<'a> {
    pub selection: &'a Selection,
}

impl StatefulWidget for YearView<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let selection = self.selection;
        let [headline, body, notes] = areas(selection, area);
        Headline(selection).render(headline, buf);
        Notes(selection).render(notes.inner(Margin::new(1, 0)), buf);
        regions.on_wheel(area, |months| Action::Move(Move::Months(months)));

        let sides = selection.sides(match (room_in_body(selection, body), selection.shown) {
            (Room::Enough, _) | (Room::IfSqueezed, Shown::Both) => 2,
            (Room::IfSqueezed | Room::TooLittle, _) => 1,
        });
        let body = if sides.len() == 2 { even(body) } else { body };
        for (side, area) in sides.iter().zip(columns(body, sides.len())) {
            if area.height < MONTH_HEIGHT + 2 {
                let month = MonthWeeks::new(side.reckoning, side.month, selection.week_start);
                grid(&month, side, selection).render(area, buf, regions);
            } else {
                render_year(side, selection, area, buf, regions);
            }
        }
    }
}

/// How many months fit across `area`, and how many rows of them.
fn arrangement(selection: &Selection, area: Rect) -> (u16, u16) {
    let (most_across, rows) = (area.width / (grid::width(selection) + 1), area.height / MONTH_HEIGHT);
    // Only numbers that divide twelve. Six is harder to read, so it is kept for short screens.
    let most_across = if rows >= 3 { most_across.min(4) } else { most_across };
    let across = [6, 4, 3, 2].into_iter().find(|&across| across <= most_across).unwrap_or(1);
    (across, rows.clamp(1, 12 / across))
}

fn render_year(side: &Side, selection: &Selection, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
    let accent =
        if let Reckoning::Pure(calendar) = side.reckoning { theme::accent(calendar) } else { theme::NOTE };
    let year = Span::styled(side.month.year.to_string(), theme::STRONG);
    let name = words::reckoning(side.reckoning);
    let titles = [
        vec![Span::styled(name, accent.bold()), Span::styled(" · ", theme::MUTED.not_bold()), year.clone()],
        vec![year],
    ];
    let block = pane(area, titles, (side.reckoning == selection.lead()).then_some(accent));
    let inside = block.inner(area);

    let (across, visible) = arrangement(selection, inside);
    let (rows, selected_row) = (12 / across, u16::from(side.month.month.number() - 1) / across);
    let first_row = (selected_row / visible * visible).min(rows - visible);
    let shown = &Month::ALL[usize::from(first_row * across)..usize::from((first_row + visible) * across)];
    let bands = Layout::vertical(vec![inside.height / visible; visible.into()]).split(inside);
    for (months, &band) in shown.chunks(across.into()).zip(bands.iter()) {
        for (&month, area) in months.iter().zip(columns(band, across.into())) {
            render_month(YearMonth { month, ..side.month }, side, selection, area, buf, regions);
        }
    }
    let hidden = [(first_row > 0, "↑ earlier"), (first_row + visible < rows, "↓ later")];
    let hidden: Vec<&str> =
        hidden.into_iter().filter_map(|(is_hidden, hint)| is_hidden.then_some(hint)).collect();
    let hint = Line::styled(format!("{} months", hidden.join(" and ")), theme::MUTED).right_aligned();
    block.title_bottom(footnote(area, (!hidden.is_empty()).then_some(hint))).render(area, buf);
}

fn render_month(
    month: YearMonth,
    side: &Side,
    selection: &Selection,
    area: Rect,
    buf: &mut Buffer,
    regions: &mut Regions,
) {
    let weeks = MonthWeeks::new(side.reckoning, month, selection.week_start);
    let [top, rest] = Layout::vertical([Length(1), Fill(1)]).areas(area);
    Fit(month_titles(&weeks).into_iter().map(Line::centered)).render(top, buf);
    let gutter = u16::from(rest.width >= grid::width(selection) + 6) * 2;
    grid(&weeks, side, selection).render(rest.inner(Margin::new(gutter, 0)), buf, regions);
}

/// From the fullest wording down. A place's month also names its calendars, and any dual year.
fn month_titles(weeks: &MonthWeeks) -> Vec<Line<'static>> {
    let MonthWeeks { reckoning, month, .. } = *weeks;
    let first = reckoning.first_day(month);
    let style = theme::accent(first.calendar()).bold();
    let Some(reform) = reckoning.reform() else { return vec![Line::styled(month.month.name(), style)] };
    let name = |wording: Wording| {
        if reform.has_dual_year(first.name()) {
            words::month(first, reckoning, wording)
        } else {
            wording.month(month.month).into()
        }
    };
    let calendars = words::calendars(&weeks.calendars());
    let mut titles = Vec::new();
    for calendars in [calendars.clone(), calendars.replace(' ', "")] {
        let label = Span::styled(format!(" {calendars}"), theme::MUTED);
        titles.extend(
            [Wording::Long, Wording::Short].map(|wording| Span::styled(name(wording), style) + label.clone()),
        );
    }
    titles
}
