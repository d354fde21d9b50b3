//! One calendar's year as grids of days: all twelve, or as many as fit around the selected one.

use super::{beside_title, on_click, summary};
use crate::engine::{Month, MonthWeeks, YearMonth};
use crate::notation::words::{self, Wording};
use crate::tui::prelude::*;
use crate::tui::selection::Side;
use crate::tui::widgets::{Grid, grid};

/// A name and a grid.
pub(super) const MONTH_HEIGHT: u16 = grid::HEIGHT + 1;
/// How many months may go across, from the easiest to read down. Each divides twelve.
const ACROSS: [u16; 5] = [4, 3, 6, 2, 1];
/// The blank columns that keep two months well apart.
const GUTTER: u16 = 4;
/// What the title leaves free in the border for `day 365 · ISO week 52`. If a place's name would take that room,
/// the title has its code.
const REMARK_WIDTH: u16 = 23;

/// The fewest rows in which twelve months fit `width`, if one does.
pub(super) fn least_height(selection: &Selection, width: u16) -> Option<u16> {
    let across = ACROSS.into_iter().filter(|&across| width / across > grid::width(selection)).max()?;
    Some(12 / across * MONTH_HEIGHT)
}

/// How many months go across `area`, and how many rows of them show.
fn arrangement(selection: &Selection, area: Rect) -> (u16, u16) {
    let rows = |across: u16| (area.height / MONTH_HEIGHT).clamp(1, 12 / across);
    let gap = |across: u16| (area.width / across).saturating_sub(grid::width(selection));
    // The most months win, and then the widest gap up to a gutter. Reversed, the first of equals wins.
    let fitting = ACROSS.into_iter().rev().filter(|&across| gap(across) > 0);
    let across = fitting.max_by_key(|&across| (across * rows(across), gap(across).min(GUTTER))).unwrap_or(1);
    (across, rows(across))
}

/// In reading order. Spare lines go evenly around the rows, and spare cells between the columns.
///
/// `Layout` is not used: its solver works in a random order, and now and then loops forever when a `Flex` spaces
/// many parts evenly.
fn month_areas(area: Rect, across: u16, rows: u16) -> impl Iterator<Item = Rect> {
    let width = area.width / across;
    let (spare_width, spare_height) = (area.width % across, area.height.saturating_sub(rows * MONTH_HEIGHT));
    (0..rows * across).map(move |index| {
        let (row, column) = (index / across, index % across);
        let x = area.x + column * width + share(spare_width, column, (across - 1).max(1));
        let y = area.y + row * MONTH_HEIGHT + share(spare_height, row + 1, rows + 1);
        Rect::new(x, y, width, MONTH_HEIGHT)
    })
}

/// What the first `count` of `gaps` equal gaps take of `spare`, to the nearest cell.
fn share(spare: u16, count: u16, gaps: u16) -> u16 {
    (f32::from(spare) * f32::from(count) / f32::from(gaps)).round() as u16
}

pub(super) struct Grids<'a> {
    pub selection: &'a Selection,
    pub side: Side,
    /// What goes beside the title, from the fullest wording down.
    pub remarks: Vec<Line<'static>>,
    /// The same for the right of the bottom border.
    pub footnotes: Vec<Line<'static>>,
    /// The same for its left, if all twelve months show.
    pub easter: Vec<Line<'static>>,
}

impl StatefulWidget for Grids<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let selected = self.selection.day().name().year_month();
        if area.height < MONTH_HEIGHT + 2 {
            let weeks = MonthWeeks::new(self.side.reckoning, selected, self.selection.week_start);
            return self.grid(&weeks).render(area, buf, regions);
        }
        let inside = area.inner(Margin::new(1, 1));
        let (across, visible) = arrangement(self.selection, inside);
        let (rows, selected_row) = (12 / across, u16::from(selected.month.number() - 1) / across);
        let first_row = (selected_row / visible * visible).min(rows - visible);
        self.block(first_row > 0, first_row + visible < rows, area).render(area, buf);

        // Days spread out only as far as leaves a gutter between the months.
        let least = grid::width(self.selection);
        let spread =
            ((inside.width / across).saturating_sub(GUTTER) * grid::CELL / least).clamp(grid::CELL, 5);
        let width = least / grid::CELL * spread;
        let months = &Month::ALL[usize::from(first_row * across)..];
        for (&month, area) in months.iter().zip(month_areas(inside, across, visible)) {
            self.render_month(YearMonth { month, ..selected }, width, area, buf, regions);
        }
    }
}

impl Grids<'_> {
    fn is_lead(&self) -> bool {
        self.side.reckoning == self.selection.lead()
    }

    fn block(&self, hides_earlier: bool, hides_later: bool, area: Rect) -> Block<'static> {
        let openings = match (hides_earlier, hides_later) {
            (false, false) => self.easter.clone(),
            (true, false) => vec!["↑ earlier months".into()],
            (false, true) => vec!["↓ later months".into()],
            (true, true) => vec!["↑ earlier and ↓ later months".into(), "↑↓ more months".into()],
        };
        let (title, opening) = (self.title(area.width), footnote(area, openings));
        let remark = footnote(beside_title(&title, area), self.remarks.clone());
        let note = footnote(beside_title(&opening, area), self.footnotes.clone());
        pane(area, [title], self.is_lead().then_some(theme::reckoning(self.side.reckoning)))
            .title(remark.right_aligned())
            .title_bottom(opening)
            .title_bottom(note.right_aligned())
    }

    /// The calendar and the year, and for the leading calendar the years that are like it.
    fn title(&self, pane_width: u16) -> Line<'static> {
        let (reckoning, year) = (self.side.reckoning, self.selection.year());
        let muted = |text: String| Span::styled(text, theme::MUTED.not_bold());
        let named = |name: &'static str| {
            Span::styled(name, theme::reckoning(reckoning))
                + muted(" · ".into())
                + Span::raw(year.to_string())
        };
        let like = summary::like_years(reckoning, year).pop().filter(|_| self.is_lead());
        let like = muted(like.map(|years| format!(" · {years}")).unwrap_or_default());
        let (room, short) = (pane_width.saturating_sub(4), named(words::short_reckoning(reckoning)));
        let long = named(words::reckoning(reckoning)) + like.clone();
        if long.width() as u16 + REMARK_WIDTH <= room {
            long
        } else {
            fit(room, [short.clone() + like, short, year.to_string().into()])
        }
    }

    /// The grid is `width` wide, in the middle of `area`.
    fn render_month(
        &self,
        month: YearMonth,
        width: u16,
        area: Rect,
        buf: &mut Buffer,
        regions: &mut Regions,
    ) {
        let weeks = MonthWeeks::new(self.side.reckoning, month, self.selection.week_start);
        let [top, rest] = Layout::vertical([Length(1), Fill(1)]).areas(area);
        Fit(month_titles(&weeks).into_iter().map(Line::centered)).render(top, buf);
        self.grid(&weeks).render(rest.centered_horizontally(Length(width)), buf, regions);
    }

    fn grid<'a>(&'a self, month: &'a MonthWeeks) -> Grid<'a> {
        Grid {
            month,
            selected: self.side.day.filter(|day| day.name().year_month() == month.month),
            is_focused: self.is_lead(),
            selection: self.selection,
            on_click,
        }
    }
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

#[cfg(test)]
mod tests {
    use super::*;

    /// The room before each start and after the last, for parts of one length in `from..to`.
    fn gaps(starts: Vec<u16>, length: u16, from: u16, to: u16) -> Vec<u16> {
        let ends = [from].into_iter().chain(starts.iter().map(|start| start + length));
        ends.zip(starts.iter().chain([&to])).map(|(end, start)| start.checked_sub(end).unwrap()).collect()
    }

    fn are_even(gaps: &[u16]) -> bool {
        gaps.iter().all(|one| gaps.iter().all(|other| one.abs_diff(*other) <= 1))
    }

    #[test]
    fn the_months_fill_the_width_and_their_gaps_differ_by_a_cell_at_most() {
        for across in ACROSS {
            for (rows, spare) in (1..=12 / across).flat_map(|rows| (0..40).map(move |spare| (rows, spare))) {
                let area = Rect::new(3, 5, 22 * across + spare, MONTH_HEIGHT * rows + spare);
                let months: Vec<_> = month_areas(area, across, rows).collect();
                assert_eq!(months.len(), usize::from(across * rows));

                let tops = months.iter().step_by(across.into()).map(|month| month.y).collect();
                assert!(are_even(&gaps(tops, MONTH_HEIGHT, area.top(), area.bottom())), "{months:?}");
                for row in months.chunks(across.into()) {
                    let lefts = row.iter().map(|month| month.x).collect();
                    let gaps = gaps(lefts, row[0].width, area.left(), area.right());
                    assert!(matches!(&gaps[..], [0, between @ .., 0] if are_even(between)), "{row:?}");
                }
            }
        }
    }
}
