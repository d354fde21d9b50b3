//! The Year view: twelve months in one calendar or both, and the year's Easters.

use crate::engine::{self, Calendar, Church, LocalDate, Month, MonthWeeks, Reckoning, YearMonth};
use crate::notation::number;
use crate::notation::words::{self, Wording};
use crate::tui::prelude::*;
use crate::tui::selection::{Shown, Side};
use crate::tui::widgets::{Grid, Headline, badges, grid};

/// A name and a grid.
const MONTH_HEIGHT: u16 = grid::HEIGHT + 1;

/// The headline, the months, and the facts beneath them.
fn areas(area: Rect) -> [Rect; 3] {
    let facts_height = area.height.saturating_sub(MONTH_HEIGHT + 3).min(3);
    Layout::vertical([Length(1), Fill(1), Length(facts_height)]).areas(area)
}

/// The inside of one calendar's box when there are two.
fn half(body: Rect) -> Rect {
    Rect { width: body.width / 2, ..body }.inner(Margin::new(1, 1))
}

/// Whether a view in `area` can show all the months of both calendars.
pub(crate) fn has_room_for_both(selection: &Selection, area: Rect) -> bool {
    let [_, body, _] = areas(area);
    let (across, down) = arrangement(selection, half(body));
    across * down == 12
}

fn on_click(reckoning: Reckoning, day: LocalDate) -> Action {
    Action::Move(Move::ToDay(reckoning, day))
}

pub(crate) struct YearView<'a> {
    pub selection: &'a Selection,
}

impl StatefulWidget for YearView<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let selection = self.selection;
        let [headline, body, facts] = areas(area);
        Headline(selection).render(headline, buf);
        render_facts(selection, facts.inner(Margin::new(1, 0)), buf);
        regions.on_wheel(area, |months| Action::Move(Move::Months(months)));

        let is_squeezed = selection.shown == Shown::Both && half(body).width > grid::width(selection);
        let sides = selection.sides(if has_room_for_both(selection, area) || is_squeezed { 2 } else { 1 });
        for (side, area) in sides.iter().zip(columns(body, sides.len())) {
            if area.height < MONTH_HEIGHT + 2 {
                let month = MonthWeeks::new(side.reckoning, side.month, selection.week_start);
                Grid { month: &month, selected: side.day, selection, on_click }.render(area, buf, regions);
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
    let (first, calendars) = (side.reckoning.first_day(month), weeks.calendars());
    let name = |text: String| Span::styled(text, theme::accent(first.calendar()).bold());
    let mut titles = vec![vec![name(month.month.to_string())]];
    if let Reckoning::Local(reform) = side.reckoning {
        let label = |text: String| Span::styled(format!(" {text}"), theme::MUTED);
        let (long, short) = match reform.has_dual_year(first.name()) {
            true => [Wording::Long, Wording::Short]
                .map(|wording| words::month(first, side.reckoning, wording))
                .into(),
            false => (month.month.to_string(), month.month.short_name().into()),
        };
        let (full, brief) =
            (label(words::calendars(&calendars)), label(words::calendars(&calendars).replace(' ', "")));
        titles = vec![
            vec![name(long.clone()), full.clone()],
            vec![name(short.clone()), full],
            vec![name(long), brief.clone()],
            vec![name(short), brief],
        ];
    }
    let [top, rest] = Layout::vertical([Length(1), Fill(1)]).areas(area);
    Fit(titles.into_iter().map(|spans| Line::from(spans).centered())).render(top, buf);
    let gutter = u16::from(rest.width >= grid::width(selection) + 6) * 2;
    let selected = side.day.filter(|_| side.month == month);
    Grid { month: &weeks, selected, selection, on_click }.render(
        rest.inner(Margin::new(gutter, 0)),
        buf,
        regions,
    );
}

/// The selected day's numbers, then each Easter in both calendars.
fn render_facts(selection: &Selection, area: Rect, buf: &mut Buffer) {
    let day = selection.day();
    let week = engine::iso_week(day).map(|week| format!(" · ISO week {week}")).unwrap_or_default();
    let (ordinal, jdn) = (selection.lead().day_of_year(day), number(day.jdn()));
    let of_the_year = if area.width >= 90 { " of the year" } else { "" };
    let wordings =
        [format!("Day {ordinal}{of_the_year}{week} · JDN {jdn}"), format!("Day {ordinal} · JDN {jdn}")];
    let numbers = fit(area.width, wordings);
    let legend = [badges::legend(&badges::BESIDE_EASTER).right_aligned(), Line::default()];
    Fit([fit(area.width.saturating_sub(numbers.width() as u16 + 1), legend)]).render(area, buf);
    let easters = Church::BOTH.map(|church| {
        fit(area.width, [Wording::Long, Wording::Short].map(|wording| easter(church, selection, wording)))
    });
    Lines([numbers].into_iter().chain(easters)).render(area, buf);
}

fn easter(church: Church, selection: &Selection, wording: Wording) -> Line<'static> {
    let mut spans = vec![badges::easter(church).span()];
    let easter = match church.easter(selection.year()) {
        Ok(easter) => easter,
        Err(too_early) => {
            return [spans, vec![Span::styled(format!(" {too_early}"), theme::MUTED)]].concat().into();
        }
    };
    let rule = format!("{} rule:", church.calendar());
    spans.push(Span::raw(if wording == Wording::Long {
        format!(" Easter, {rule:15}")
    } else {
        format!(" {rule}")
    }));
    let dates = Calendar::BOTH.into_iter().filter_map(|calendar| easter.convert(calendar).ok());
    for (place, date) in dates.enumerate() {
        let month = wording.month(date.month());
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
