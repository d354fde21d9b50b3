//! The Cycle view: a map of the years, the 13th, the drift, and years with the same calendar.

use crate::engine::{Formula, Month, Pattern};
use crate::tui::action::CycleAction;
use crate::tui::prelude::*;
use crate::tui::selection::{Room, Shown};
use crate::tui::widgets::{
    Drift, Headline, LikeYears, TabBar, Thirteenths, YearMap, map_key, thirteenths, year_map,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Page {
    NewYear,
    Christmas,
    SelectedDay,
    Thirteenth,
    Drift,
}

const PAGES: [Page; 5] = [Page::NewYear, Page::Christmas, Page::SelectedDay, Page::Thirteenth, Page::Drift];

/// The least in which two maps and a line of key go one above the other.
const STACKED_HEIGHT: u16 = 11;

impl Page {
    /// The pages on offer, with no two alike.
    fn all(selection: &Selection) -> Vec<Self> {
        PAGES.into_iter().filter(|&page| page.shown(selection) == page).collect()
    }

    /// On a feast, the selected day's map is that feast's.
    fn shown(self, selection: &Selection) -> Self {
        let is_alike =
            |page: &Self| self.day(selection).is_some() && page.day(selection) == self.day(selection);
        PAGES.into_iter().find(is_alike).unwrap_or(self)
    }

    fn name(self, selection: &Selection) -> String {
        let (month, day) = selection.anniversary();
        match self {
            Self::NewYear => "New Year".into(),
            Self::Christmas => "Christmas".into(),
            Self::SelectedDay => format!("{day} {month}"),
            Self::Thirteenth => "The 13th".into(),
            Self::Drift => "Drift".into(),
        }
    }

    /// The day that the page maps, if it is a map.
    fn day(self, selection: &Selection) -> Option<(Month, u8)> {
        match self {
            Self::NewYear => Some((Month::January, 1)),
            Self::Christmas => Some((Month::December, 25)),
            Self::SelectedDay => Some(selection.anniversary()),
            Self::Thirteenth | Self::Drift => None,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct CycleState {
    page: Page,
}

impl CycleState {
    pub(crate) fn new(formula: Formula) -> Self {
        Self { page: if formula == Formula::Cd { Page::Christmas } else { Page::NewYear } }
    }

    /// Turns to the map on which a pattern's matches show.
    pub(crate) fn show(&mut self, pattern: Pattern) {
        self.page = match pattern.date() {
            Some((Month::January, 1)) => Page::NewYear,
            Some((Month::December, 25)) => Page::Christmas,
            _ => Page::SelectedDay,
        };
    }

    /// How well the page can show two calendars, for a view in `area`.
    pub(crate) fn room_for_both(self, selection: &Selection, area: Rect) -> Room {
        let [_, _, body] = areas(area);
        match self.page {
            Page::Drift => Room::Enough,
            Page::Thirteenth if body.width >= thirteenths::WIDTH_OF_BOTH => Room::Enough,
            Page::Thirteenth => Room::TooLittle,
            Page::NewYear | Page::Christmas | Page::SelectedDay => room_for_maps(selection, body),
        }
    }

    pub(crate) fn update(&mut self, action: CycleAction, selection: &Selection) -> Option<Request> {
        let is_map = self.page.day(selection).is_some();
        let movement = match action {
            CycleAction::Across(years) if is_map => Move::Years(years),
            CycleAction::Across(centuries) if self.page == Page::Drift => Move::Years(100 * centuries),
            CycleAction::Across(days) => Move::Days(days),
            CycleAction::Down(rows) if is_map => Move::Years(rows * year_map::ROW),
            CycleAction::Down(years) => Move::Years(years),
            CycleAction::TurnPage(distance) => {
                self.page = lists::cycle(&Page::all(selection), self.page.shown(selection), distance);
                return None;
            }
            CycleAction::ClickPage(index) => {
                self.page = *Page::all(selection).get(index)?;
                return None;
            }
        };
        Some(Request::Move(movement))
    }
}

/// The headline, the tabs and the page. On a short screen the tabs matter more than the headline.
fn areas(view: Rect) -> [Rect; 3] {
    let headline_height = u16::from(view.height > thirteenths::HEIGHT + 1);
    Layout::vertical([Length(headline_height), Length(1), Fill(1)]).areas(view)
}

/// Two maps go side by side, or squeezed, one above the other.
fn room_for_maps(selection: &Selection, page: Rect) -> Room {
    if page.width >= 2 * year_map::width(selection) {
        Room::Enough
    } else if page.height >= STACKED_HEIGHT {
        Room::IfSqueezed
    } else {
        Room::TooLittle
    }
}

pub(crate) struct CycleView<'a> {
    pub state: &'a CycleState,
    pub selection: &'a Selection,
}

impl StatefulWidget for CycleView<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let Self { state: &CycleState { page }, selection } = self;
        let [headline, tabs, body] = areas(area);
        Headline { selection, second: selection.second() }.render(headline, buf);
        let tabs = tabs.inner(Margin::new(1, 0));
        let bar = self.tabs(tabs.width);
        let [left, spare] = Layout::horizontal([Length(bar.width()), Fill(1)]).areas(tabs);
        bar.render(left, buf, regions);
        regions.on_wheel(area, |rows| Action::Cycle(CycleAction::Down(rows)));
        if let Some((month, day)) = page.day(selection) {
            let scales = ["a dot for each year, 28 years to a row", "28 years to a row", ""];
            Fit(scales.map(|scale| Line::styled(scale, theme::MUTED).right_aligned())).render(spare, buf);
            self.render_maps(month, day, body, buf, regions);
        } else if page == Page::Drift {
            self.render_years(body, buf, regions);
        } else {
            Thirteenths(selection).render(body, buf);
        }
    }
}

impl CycleView<'_> {
    /// As many as fit `width`, around the current one.
    fn tabs(&self, width: u16) -> TabBar<'static> {
        let mut bars = (2..=PAGES.len() as u16).rev().map(|visible| self.some_tabs(visible));
        bars.find(|bar| bar.width() <= width).unwrap_or_else(|| self.some_tabs(1))
    }

    fn some_tabs(&self, visible: u16) -> TabBar<'static> {
        let (pages, shown) = (Page::all(self.selection), self.state.page.shown(self.selection));
        let current = pages.iter().position(|&page| page == shown).unwrap_or(0);
        let first = lists::first_visible(current, pages.len(), visible);
        let tab = |(index, page): (usize, &Page)| {
            (
                Line::styled(format!(" {} ", page.name(self.selection)), theme::MUTED),
                Action::Cycle(CycleAction::ClickPage(index)),
            )
        };
        TabBar {
            tabs: pages.iter().enumerate().skip(first).take(visible.into()).map(tab).collect(),
            selected: current - first,
        }
    }

    fn render_maps(&self, month: Month, day: u8, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let selection = self.selection;
        let room_for_both = room_for_maps(selection, area);
        let is_stacked = room_for_both == Room::IfSqueezed && selection.shown == Shown::Both;
        let calendars = selection.calendars(room_for_both == Room::Enough || is_stacked);
        // Swedish 1 January is mapped as the Julian 31 December that it was, in the year before.
        let maps_selected_day = self.state.page == Page::SelectedDay;
        let year = if maps_selected_day { selection.day().date().year() } else { selection.year() };
        let maps: Vec<YearMap<'_>> =
            calendars.into_iter().map(|calendar| YearMap { calendar, month, day, year, selection }).collect();
        // Stacked maps need the rows more than the counts do.
        let room = Size::new(area.width, if is_stacked { area.height / 2 } else { area.height });
        let legend = map_key::lines(&maps, room);
        let [above, below] = Layout::vertical([Fill(1), Length(legend.len() as u16)]).areas(area);
        let areas = if is_stacked {
            Layout::vertical([Fill(1); 2]).split(above).to_vec()
        } else {
            columns(even(above), maps.len())
        };
        for (map, area) in maps.into_iter().zip(areas) {
            map.render(area, buf, regions);
        }
        Lines(legend).render(below, buf);
    }

    fn render_years(&self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let year_width = self.selection.year().to_string().len() as u16;
        let like_width = (2 * year_width + 9).max(if area.width >= 120 { 34 } else { 26 });
        let layout = if area.width >= like_width + 30 {
            Layout::horizontal([Fill(1), Length(like_width)])
        } else {
            Layout::vertical([Fill(1), Length(if area.height >= 12 { 6 } else { area.height })])
        };
        let [plot, like_years] = layout.areas(area);
        Drift { selected: self.selection.day().date().name() }.render(plot, buf);
        LikeYears(self.selection).render(like_years, buf, regions);
    }
}
