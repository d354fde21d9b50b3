//! The Cycle view: weekday counts over whole cycles, the drift, and years with the same calendar.

use crate::engine::{Calendar, Month, Recurring};
use crate::notation::Charset;
use crate::tui::prelude::*;
use crate::tui::widgets::{Bars, Drift, Headline, TabBar, TwinYears, bars};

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
pub(crate) struct CycleState {
    subject: Subject,
}

impl CycleState {
    pub(crate) fn update(&mut self, action: Action) -> Option<Action> {
        match action {
            Action::Pane(distance) => self.subject = action::cycle(&SUBJECTS, self.subject, distance),
            Action::Choose(index) => self.subject = *SUBJECTS.get(index)?,
            Action::Down(years) => return Some(Action::Years(years)),
            _ => return super::year::update(action),
        }
        None
    }
}

pub(crate) struct CycleView<'a> {
    pub state: &'a CycleState,
    pub selection: &'a Selection,
    pub charset: Charset,
}

impl StatefulWidget for CycleView<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let subject = self.state.subject;
        // On a short screen the tabs matter more than the headline.
        let [headline, body] =
            Layout::vertical([Length((area.height > CHART_HEIGHT + 1).into()), Fill(1)]).areas(area);
        Headline(self.selection).render(headline, buf);
        regions.on_wheel(area, Action::Years);
        if body.width >= 120 && body.height >= 3 * CHART_HEIGHT {
            let height = if body.height >= 50 { CHART_HEIGHT + 6 } else { CHART_HEIGHT };
            let [first, second, years] =
                Layout::vertical([Length(height), Length(height), Fill(1)]).areas(body);
            let charts = [first, second].map(|band| Layout::horizontal([Fill(1); 2]).areas::<2>(band));
            for (index, area) in charts.into_iter().flatten().enumerate() {
                regions.on_click(area, Action::Choose(index));
                self.render_chart(SUBJECTS[index], area, buf);
            }
            return self.render_years(years, buf, regions);
        }
        let chart_height = match body.height - 1 {
            _ if subject == Subject::Drift => 0,
            height if height >= CHART_HEIGHT + 8 => CHART_HEIGHT,
            height => height,
        };
        let [tabs, chart, years] = Layout::vertical([Length(1), Length(chart_height), Fill(1)]).areas(body);
        self.tabs((area.width - 2) / 12).render(tabs.inner(Margin::new(1, 0)), buf, regions);
        self.render_chart(subject, chart, buf);
        self.render_years(years, buf, regions);
    }
}

impl CycleView<'_> {
    fn tabs(&self, visible: u16) -> TabBar<'static> {
        let current = self.state.subject as usize;
        let first = action::first_visible(current, SUBJECTS.len(), visible);
        let tab = |(index, subject): (usize, &Subject)| {
            (Line::styled(format!(" {} ", subject.name(self.selection)), theme::MUTED), Action::Choose(index))
        };
        TabBar {
            tabs: SUBJECTS.iter().enumerate().skip(first).take(visible.into()).map(tab).collect(),
            selected: current - first,
        }
    }

    fn render_chart(&self, subject: Subject, area: Rect, buf: &mut Buffer) {
        let Self { state, selection, charset } = *self;
        let Some(recurring) = subject.recurring(selection) else { return };
        let name = Span::styled(subject.name(selection), theme::STRONG);
        let titles = [vec![name.clone(), " · how often on each weekday".not_bold()], vec![name]];
        let focus = (subject == state.subject).then_some(theme::MUTED);
        let block = if area.height < 9 { Block::new() } else { pane(area, titles, focus) };
        let inside = block.inner(area);
        block.render(area, buf);
        let calendars = if inside.width >= 52 { &Calendar::BOTH[..] } else { &[selection.calendar()] };
        for (&calendar, column) in calendars.iter().zip(columns(inside, calendars.len())) {
            Bars { calendar, recurring, week_start: selection.week_start, charset }
                .render(column.inner(Margin::new(1, 0)), buf);
        }
    }

    fn render_years(&self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let year_width = self.selection.year().to_string().len() as u16;
        let twins_width = (2 * year_width + 9).max(if area.width >= 120 { 34 } else { 26 });
        let [plot, twins] = match area.width.checked_sub(twins_width) {
            Some(30..) => Layout::horizontal([Fill(1), Length(twins_width)]).areas(area),
            _ => Layout::vertical([Fill(1), Length(if area.height >= 12 { 6 } else { area.height })])
                .areas(area),
        };
        Drift {
            selected: self.selection.day().date().name(),
            is_focused: self.state.subject == Subject::Drift,
        }
        .render(plot, buf);
        TwinYears(self.selection).render(twins, buf, regions);
    }
}
