//! The Cycle view: a map of the years, the 13th, the drift, and years with the same calendar.

use crate::engine::{Calendar, Formula, Month, Pattern, Recurring, Tally, Weekday};
use crate::tui::action::CycleAction;
use crate::tui::prelude::*;
use crate::tui::widgets::{Drift, Headline, TabBar, Thirteenths, TwinYears, YearMap, thirteenths, year_map};

/// The first that fits is shown.
const MORAL: [&str; 3] = [
    "This is the calendars' whole difference: Julian columns run straight for ever, and \
     Gregorian ones slip at three centuries in four.",
    "The calendars differ only in this: Gregorian columns slip, 3 centuries in 4.",
    "Only Gregorian columns slip.",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Page {
    NewYear,
    Christmas,
    SelectedDay,
    Thirteenth,
    Drift,
}

const PAGES: [Page; 5] = [Page::NewYear, Page::Christmas, Page::SelectedDay, Page::Thirteenth, Page::Drift];

impl Page {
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
        self.page = match (pattern.month, pattern.day()) {
            (Some(Month::January), Some(1)) => Page::NewYear,
            (Some(Month::December), Some(25)) => Page::Christmas,
            _ => Page::SelectedDay,
        };
    }

    pub(crate) fn update(&mut self, action: CycleAction, selection: &Selection) -> Option<Request> {
        let is_map = self.page.day(selection).is_some();
        let movement = match action {
            CycleAction::Across(years) if is_map => Move::Years(years),
            CycleAction::Across(days) => Move::Days(days),
            CycleAction::Down(rows) if is_map => Move::Years(rows * year_map::ROW),
            CycleAction::Down(years) => Move::Years(years),
            CycleAction::TurnPage(distance) => {
                self.page = lists::cycle(&PAGES, self.page, distance);
                return None;
            }
            CycleAction::ClickPage(index) => {
                self.page = *PAGES.get(index)?;
                return None;
            }
        };
        Some(Request::Move(movement))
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
        // On a short screen the tabs matter more than the headline.
        let headline_height = u16::from(area.height > thirteenths::HEIGHT + 1);
        let [headline, tabs, body] =
            Layout::vertical([Length(headline_height), Length(1), Fill(1)]).areas(area);
        Headline(selection).render(headline, buf);
        self.tabs((area.width - 2) / 12).render(tabs.inner(Margin::new(1, 0)), buf, regions);
        regions.on_wheel(area, |rows| Action::Cycle(CycleAction::Down(rows)));
        if let Some((month, day)) = page.day(selection) {
            let scale = Line::styled("28 years to a row", theme::MUTED).right_aligned();
            let spare = Rect { x: tabs.x + 51, ..tabs }.intersection(tabs.inner(Margin::new(1, 0)));
            Fit([scale, Line::default()]).render(spare, buf);
            return self.render_maps(month, day, body, buf, regions);
        }
        let chart_height = match body.height {
            _ if page == Page::Drift => 0,
            32.. => thirteenths::HEIGHT + 7,
            18.. => thirteenths::HEIGHT,
            height => height,
        };
        let [chart, years] = Layout::vertical([Length(chart_height), Fill(1)]).areas(body);
        Thirteenths(selection).render(chart, buf);
        self.render_years(years, buf, regions);
    }
}

impl CycleView<'_> {
    fn tabs(&self, visible: u16) -> TabBar<'static> {
        let current = self.state.page as usize;
        let first = lists::first_visible(current, PAGES.len(), visible);
        let tab = |(index, page): (usize, &Page)| {
            (
                Line::styled(format!(" {} ", page.name(self.selection)), theme::MUTED),
                Action::Cycle(CycleAction::ClickPage(index)),
            )
        };
        TabBar {
            tabs: PAGES.iter().enumerate().skip(first).take(visible.into()).map(tab).collect(),
            selected: current - first,
        }
    }

    fn render_maps(&self, month: Month, day: u8, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let selection = self.selection;
        let calendars = if area.width >= 2 * year_map::width(selection) {
            &Calendar::BOTH[..]
        } else {
            &[selection.calendar()]
        };
        let mut legend = legend(calendars, Recurring::Yearly(month, day), area.width);
        legend.push(fit(area.width, MORAL.map(|moral| Line::styled(moral, theme::NOTE).centered())));
        legend.truncate(if area.height >= 14 { legend.len() } else { 1 });
        let [maps, below] = Layout::vertical([Fill(1), Length(legend.len() as u16)]).areas(area);
        for (&calendar, area) in calendars.iter().zip(columns(maps, calendars.len())) {
            YearMap { calendar, month, day, selection }.render(area, buf, regions);
        }
        Lines(legend).render(below, buf);
    }

    fn render_years(&self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let year_width = self.selection.year().to_string().len() as u16;
        let twins_width = (2 * year_width + 9).max(if area.width >= 120 { 34 } else { 26 });
        let [plot, twins] = match area.width.checked_sub(twins_width) {
            Some(30..) => Layout::horizontal([Fill(1), Length(twins_width)]).areas(area),
            _ => Layout::vertical([Fill(1), Length(if area.height >= 12 { 6 } else { area.height })])
                .areas(area),
        };
        Drift { selected: self.selection.day().date().name(), is_focused: self.state.page == Page::Drift }
            .render(plot, buf);
        TwinYears(self.selection).render(twins, buf, regions);
    }
}

/// What each digit stands for, over how often it comes in each calendar's cycle.
fn legend(calendars: &[Calendar], recurring: Recurring, width: u16) -> Vec<Line<'static>> {
    let label_width =
        if width >= 68 { "times in 400 Gregorian years".len().min(usize::from(width) - 44) } else { 0 };
    let cell = ((usize::from(width) - label_width) / 7).min(13);
    let row = |label: Line<'static>, text: &dyn Fn(Weekday) -> Span<'static>| {
        let label = Span::styled(format!("{:>label_width$}", label.to_string()), label.style);
        [label].into_iter().chain(Weekday::ALL.map(text)).collect::<Line<'_>>().centered()
    };
    let name = |weekday: Weekday| {
        let name =
            &weekday.name()[..if cell == 13 { weekday.name().len() } else { cell.saturating_sub(3).min(3) }];
        Span::styled(
            format!("{:>cell$}", format!("{} {name}", weekday.remainder())),
            theme::weekday(weekday).bold(),
        )
    };
    let counts = calendars.iter().map(|&calendar| {
        let (tally, years) = (Tally::new(calendar, recurring), calendar.cycle_years());
        let wordings = [
            format!("times in {years} {calendar} years"),
            format!("in {years} {calendar} years"),
            String::new(),
        ];
        let label = fit(label_width as u16, wordings).style(theme::accent(calendar));
        row(label, &|weekday| format!("{:>cell$}", tally.on(weekday)).into())
    });
    [row(Line::default(), &name)].into_iter().chain(counts.filter(|_| label_width > 0)).collect()
}
