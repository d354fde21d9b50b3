//! The Cycle view: weekday counts over whole cycles, the drift, and years with the same calendar.

use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use crate::engine::{self, Calendar, Month, Recurring, Year};
use crate::tui::action::{self, Action};
use crate::tui::geometry::{columns, first_visible, row, split_left, split_top};
use crate::tui::selection::Selection;
use crate::tui::surface::Surface;
use crate::tui::theme;
use crate::tui::widgets::{bars, drift, headline};

const CHART_HEIGHT: u16 = bars::HEIGHT + 2;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Subject {
    #[default]
    NewYear,
    Christmas,
    SelectedDay,
    Thirteenth,
    /// The plot and the years, which are a page of their own on a short screen.
    Drift,
}

const SUBJECTS: [Subject; 5] =
    [Subject::NewYear, Subject::Christmas, Subject::SelectedDay, Subject::Thirteenth, Subject::Drift];

impl Subject {
    fn name(self, selection: &Selection) -> String {
        let date = selection.day().date();
        match self {
            Self::NewYear => "New Year".into(),
            Self::Christmas => "Christmas".into(),
            Self::SelectedDay => format!("{} {}", date.day(), date.month()),
            Self::Thirteenth => "The 13th".into(),
            Self::Drift => "Drift".into(),
        }
    }

    fn recurring(self, selection: &Selection) -> Option<Recurring> {
        let date = selection.day().date();
        match self {
            Self::NewYear => Some(Recurring::Yearly(Month::January, 1)),
            Self::Christmas => Some(Recurring::Yearly(Month::December, 25)),
            Self::SelectedDay => Some(Recurring::Yearly(date.month(), date.day())),
            Self::Thirteenth => Some(Recurring::Monthly(13)),
            Self::Drift => None,
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct CycleView {
    subject: Subject,
}

impl CycleView {
    pub(crate) fn update(&mut self, action: Action) -> Option<Action> {
        match action {
            Action::Pane(distance) => self.subject = action::cycle(&SUBJECTS, self.subject, distance),
            Action::Choose(index) => self.subject = *SUBJECTS.get(index)?,
            Action::Down(years) => return Some(Action::Years(years)),
            _ => return super::year::update(action),
        }
        None
    }

    pub(crate) fn draw(&self, selection: &Selection, surface: &mut Surface<'_>, area: Rect) {
        // On a short screen the tabs matter more than the headline.
        let (top, body) = split_top(area, u16::from(area.height > CHART_HEIGHT + 1));
        headline::draw(selection, surface, top);
        surface.on_wheel(area, Action::Years);
        let has_room_for_all = body.width >= 120 && body.height >= 3 * CHART_HEIGHT;
        if has_room_for_all {
            let height = if body.height >= 50 { CHART_HEIGHT + 6 } else { CHART_HEIGHT };
            let (first, rest) = split_top(body, height);
            let (second, rest) = split_top(rest, height);
            for (index, area) in columns(first, 2).chain(columns(second, 2)).enumerate() {
                surface.on_click(area, Action::Choose(index));
                draw_chart(SUBJECTS[index], SUBJECTS[index] == self.subject, selection, surface, area);
            }
            return draw_years(self.subject == Subject::Drift, selection, surface, rest);
        }
        let (tabs, rest) = split_top(body, 1);
        self.draw_tabs(selection, surface, tabs.inner(Margin::new(1, 0)));
        if self.subject == Subject::Drift {
            return draw_years(true, selection, surface, rest);
        }
        let (chart, below) =
            split_top(rest, if rest.height >= CHART_HEIGHT + 8 { CHART_HEIGHT } else { rest.height });
        draw_chart(self.subject, true, selection, surface, chart);
        if !below.is_empty() {
            draw_years(false, selection, surface, below);
        }
    }

    fn draw_tabs(&self, selection: &Selection, surface: &mut Surface<'_>, mut area: Rect) {
        let current = SUBJECTS.iter().position(|&subject| subject == self.subject).unwrap_or(0);
        let visible = area.width / 12;
        let first = first_visible(current, SUBJECTS.len(), visible);
        for (index, subject) in SUBJECTS.into_iter().enumerate().skip(first).take(visible.into()) {
            let style = if index == current { theme::SELECTED } else { theme::MUTED };
            let tab = surface.line(area, Line::styled(format!(" {} ", subject.name(selection)), style));
            surface.on_click(tab, Action::Choose(index));
            area = split_left(area, tab.width).1;
        }
    }
}

fn draw_chart(
    subject: Subject,
    is_focused: bool,
    selection: &Selection,
    surface: &mut Surface<'_>,
    area: Rect,
) {
    let Some(recurring) = subject.recurring(selection) else { return };
    let name = Span::styled(subject.name(selection), theme::STRONG);
    let titles = [vec![name.clone(), Span::raw(" · how often on each weekday")], vec![name]];
    let inside = match area.height {
        ..9 => area,
        _ => surface.pane(area, titles.map(Line::from), is_focused.then_some(theme::MUTED)),
    };
    let calendars = if inside.width >= 52 { &Calendar::BOTH[..] } else { &[selection.calendar()] };
    for (&calendar, area) in calendars.iter().zip(columns(inside, calendars.len())) {
        bars::draw(calendar, recurring, selection.week_start, surface, area.inner(Margin::new(1, 0)));
    }
}

fn draw_years(is_focused: bool, selection: &Selection, surface: &mut Surface<'_>, area: Rect) {
    let year_width = selection.year().to_string().len() as u16;
    let twins_width = (2 * year_width + 9).max(if area.width >= 120 { 34 } else { 26 });
    let (plot, twins) = match area.width.checked_sub(twins_width) {
        Some(width @ 30..) => split_left(area, width),
        _ => split_top(area, area.height.saturating_sub(6) * u16::from(area.height >= 12)),
    };
    if !plot.is_empty() {
        drift::draw(selection.day().date().name(), is_focused, surface, plot);
    }
    draw_twins(selection, surface, twins);
}

/// The years before and after this one whose dates all fall on the same weekdays.
fn draw_twins(selection: &Selection, surface: &mut Surface<'_>, area: Rect) {
    let year = selection.year();
    let titles = [format!("Same calendar as {year}"), "Same calendar".into()];
    let inside = surface.pane(area, titles.map(|title| Line::styled(title, theme::STRONG)), None);
    let each_side = usize::from(inside.height.saturating_sub(2) / 2);
    let calendars = if usize::from(inside.width) >= 2 * (year.to_string().len() + 3) {
        &Calendar::BOTH[..]
    } else {
        &[selection.calendar()]
    };
    for (&calendar, column) in calendars.iter().zip(columns(inside, calendars.len())) {
        let accent = theme::accent(calendar);
        surface.line(column, Line::styled(calendar.name(), accent.bold()).centered());
        let middle = 1 + each_side as i64;
        let twins = |direction: i64| {
            (1..)
                .map(move |place| middle + direction * place)
                .zip(engine::twin_years(calendar, year, direction))
                .take(each_side)
        };
        for (line, twin) in twins(-1).chain(twins(1)).chain([(middle, year)]) {
            draw_twin(twin, twin == year, calendar, surface, row(column, line as u16));
        }
    }
}

fn draw_twin(year: Year, is_selected: bool, calendar: Calendar, surface: &mut Surface<'_>, area: Rect) {
    let style = if is_selected { theme::accent(calendar).patch(theme::SELECTED) } else { theme::PLAIN };
    surface.line(area, Line::styled(format!(" {year} "), style).centered());
    surface.on_click(area, Action::SelectYear(year));
}
