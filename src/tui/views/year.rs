//! The Year view: twelve months in one calendar or both, and the year's Easters.

use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use crate::engine::{self, Calendar, Church, Month, MonthWeeks, Reckoning, YearMonth};
use crate::notation::number;
use crate::notation::words::{self, Length};
use crate::tui::action::Action;
use crate::tui::geometry::{columns, row, split_bottom, split_left, split_top};
use crate::tui::selection::{Selection, Side};
use crate::tui::surface::Surface;
use crate::tui::theme;
use crate::tui::widgets::{grid, headline, marks};

/// A name and a grid.
const MONTH_HEIGHT: u16 = grid::HEIGHT + 1;

/// How the arrows and page keys move through a calendar.
pub(crate) fn update(action: Action) -> Option<Action> {
    Some(match action {
        Action::Across(days) => Action::Days(days),
        Action::Down(weeks) => Action::Days(7 * weeks),
        Action::Page(months) => Action::Months(months),
        other => other,
    })
}

pub(crate) fn draw(selection: &Selection, surface: &mut Surface<'_>, area: Rect) {
    let (top, rest) = split_top(area, 1);
    headline::draw(selection, surface, top);
    let (body, facts) = split_bottom(rest, rest.height.saturating_sub(MONTH_HEIGHT + 2).min(3));
    draw_facts(selection, surface, facts.inner(Margin::new(1, 0)));
    surface.on_wheel(area, Action::Months);

    let month_width = grid::width(selection.shows_weeks) + 1;
    let sides = selection.sides(body.width >= 2 * (2 * month_width + 6));
    for (place, (side, area)) in sides.iter().zip(columns(body, sides.len())).enumerate() {
        if area.height < MONTH_HEIGHT + 2 {
            let page = MonthWeeks::new(side.reckoning, side.month, selection.week_start);
            grid::draw(&page, side.day, selection, surface, area);
        } else {
            draw_year(side, place == 0, selection, surface, area);
        }
    }
}

fn draw_year(side: &Side, is_lead: bool, selection: &Selection, surface: &mut Surface<'_>, area: Rect) {
    let day = side.day_or_first();
    let accent = theme::accent(day.calendar());
    let year = Span::styled(side.month.year.to_string(), theme::STRONG);
    let name = side
        .reckoning
        .reform()
        .and_then(|reform| reform.place())
        .map_or(day.calendar().name(), |place| place.name);
    let titles = [
        vec![Span::styled(name, accent.bold()), Span::styled(" · ", theme::MUTED), year.clone()],
        vec![year],
    ];
    let inside = surface.pane(area, titles.map(Line::from), is_lead.then_some(accent));

    let (most_across, visible) =
        (inside.width / (grid::width(selection.shows_weeks) + 1), inside.height / MONTH_HEIGHT);
    // Only numbers that divide twelve. Six is harder to read, so it is kept for short screens.
    let most_across = if visible >= 3 { most_across.min(4) } else { most_across };
    let across = [6, 4, 3, 2].into_iter().find(|&across| across <= most_across).unwrap_or(1);
    let (rows, selected_row) = (12 / across, u16::from(side.month.month.number() - 1) / across);
    let visible = visible.clamp(1, rows);
    let first_row = (selected_row / visible * visible).min(rows - visible);
    let shown = &Month::ALL[usize::from(first_row * across)..usize::from((first_row + visible) * across)];
    for (index, months) in (0..).zip(shown.chunks(across.into())) {
        let height = inside.height / visible;
        let band = split_top(split_top(inside, index * height).1, height).0;
        for (&month, area) in months.iter().zip(columns(band, across.into())) {
            draw_month(YearMonth { month, ..side.month }, side, selection, surface, area);
        }
    }
    let hidden = [(first_row > 0, "↑ earlier"), (first_row + visible < rows, "↓ later")];
    let hidden: Vec<&str> =
        hidden.into_iter().filter_map(|(is_hidden, hint)| is_hidden.then_some(hint)).collect();
    if !hidden.is_empty() {
        surface.footnote(
            area,
            [Line::styled(format!("{} months", hidden.join(" and ")), theme::MUTED).right_aligned()],
        );
    }
}

fn draw_month(month: YearMonth, side: &Side, selection: &Selection, surface: &mut Surface<'_>, area: Rect) {
    let page = MonthWeeks::new(side.reckoning, month, selection.week_start);
    let (first, calendars) = (side.reckoning.first_day(month), page.calendars());
    let name = |text: String| Span::styled(text, theme::accent(first.calendar()).bold());
    let mut titles = vec![vec![name(month.month.to_string())]];
    if let Reckoning::Local(reform) = side.reckoning {
        let label = |text: String| Span::styled(format!(" {text}"), theme::MUTED);
        let (long, short) = match reform.has_dual_year(first.name()) {
            true => {
                [Length::Long, Length::Short].map(|length| words::month(first, side.reckoning, length)).into()
            }
            false => (month.month.to_string(), month.month.short_name().into()),
        };
        let brief: Vec<&str> = calendars.iter().map(|calendar| &calendar.name()[..3]).collect();
        let (full, brief) = (label(words::calendars(&calendars)), label(brief.join("→")));
        titles = vec![
            vec![name(long.clone()), full.clone()],
            vec![name(short.clone()), full],
            vec![name(long), brief.clone()],
            vec![name(short), brief],
        ];
    }
    let (top, rest) = split_top(area, 1);
    surface.first_fitting(top, titles.into_iter().map(|spans| Line::from(spans).centered()));
    let gutter = u16::from(rest.width >= grid::width(selection.shows_weeks) + 6) * 2;
    grid::draw(
        &page,
        side.day.filter(|_| side.month == month),
        selection,
        surface,
        rest.inner(Margin::new(gutter, 0)),
    );
}

/// The selected day's numbers, then each Easter in both calendars.
fn draw_facts(selection: &Selection, surface: &mut Surface<'_>, area: Rect) {
    let day = selection.day();
    let week = engine::iso_week(day).map(|week| format!(" · ISO week {week}")).unwrap_or_default();
    let (ordinal, jdn) = (selection.lead().day_of_year(day), number(day.jdn()));
    let of_the_year = if area.width >= 90 { " of the year" } else { "" };
    let wordings =
        [format!("Day {ordinal}{of_the_year}{week} · JDN {jdn}"), format!("Day {ordinal} · JDN {jdn}")];
    let used = surface.first_fitting(row(area, 0), wordings.map(Line::from));
    let legend = [marks::legend(&marks::BESIDE_EASTER).right_aligned(), Line::default()];
    surface.first_fitting(split_left(row(area, 0), used.width + 1).1, legend);
    for (line, church) in split_top(area, 1).1.rows().zip(Church::BOTH) {
        surface.first_fitting(
            line,
            [Length::Long, Length::Short].map(|length| easter(church, selection, length)),
        );
    }
}

fn easter(church: Church, selection: &Selection, length: Length) -> Line<'static> {
    let mut spans = vec![marks::easter(church).span()];
    let easter = match church.easter(selection.year()) {
        Ok(easter) => easter,
        Err(too_early) => {
            return [spans, vec![Span::styled(format!(" {too_early}"), theme::MUTED)]].concat().into();
        }
    };
    if length == Length::Long {
        spans.push(Span::raw(format!(" {:16}", format!("{} Easter", church.name()))));
    }
    let dates = Calendar::BOTH.into_iter().filter_map(|calendar| easter.convert(calendar).ok());
    for (place, date) in dates.enumerate() {
        let month = if length == Length::Long { date.month().name() } else { date.month().short_name() };
        // Far from our time, one Easter falls in differently numbered years.
        let year = if date.year() == selection.year() { String::new() } else { format!(" {}", date.year()) };
        spans.push(Span::styled(if place == 0 { " " } else { " = " }, theme::MUTED));
        spans.push(Span::styled(
            format!("{} {month}{year} {}", date.day(), date.calendar()),
            theme::accent(date.calendar()),
        ));
    }
    spans.into()
}
