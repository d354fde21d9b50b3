//! One frame: tabs, the view, any overlay and the footer. Drawing changes no state.

use super::app::App;
use super::keys::{self, Binding};
use super::overlays::Overlay;
use super::prelude::*;
use super::selection::Pairing;
use super::view::View;
use super::views::{CycleView, LessonView, MonthView, QuizView, YearView};
use super::widgets::TabBar;

const SMALLEST: Size = Size::new(30, 10);

/// Draws the whole screen, and returns what can be clicked on it.
pub(super) fn draw(app: &App, frame: &mut Frame<'_>) -> Regions {
    let mut regions = Regions::default();
    frame.render_stateful_widget(app, frame.area(), &mut regions);
    app.look.apply(frame.buffer_mut());
    if let Some(caret) = regions.caret {
        frame.set_cursor_position(caret);
    }
    regions
}

/// The header, the body and the footer.
fn areas(screen: Rect) -> [Rect; 3] {
    Layout::vertical([Length(1), Fill(1), Length(1)]).areas(screen)
}

/// Where the view goes on a screen of this size.
pub(super) fn body(screen: Size) -> Rect {
    let [_, body, _] = areas(screen.into());
    body
}

impl StatefulWidget for &App {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        if area.width < SMALLEST.width || area.height < SMALLEST.height {
            return render_too_small(area, buf);
        }
        let [header, body, footer] = areas(area);
        render_header(self, header.inner(Margin::new(1, 0)), buf, regions);
        render_body(self, body, buf, regions);
        render_footer(self, footer.inner(Margin::new(1, 0)), buf, regions);
    }
}

fn render_too_small(area: Rect, buf: &mut Buffer) {
    let message = format!("feria needs more room: {}×{} at least", SMALLEST.width, SMALLEST.height);
    let lines = prose(&message, area.width, theme::PLAIN);
    let middle = area.centered_vertically(Length(lines.len() as u16));
    Lines(lines.into_iter().map(Line::centered)).render(middle, buf);
}

fn render_body(app: &App, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
    let (selection, charset) = (&app.selection, app.look.charset);
    match app.view {
        View::Month => MonthView { state: &app.month, selection }.render(area, buf, regions),
        View::Year => YearView { selection }.render(area, buf, regions),
        View::Lesson => LessonView { state: &app.lesson, selection, charset }.render(area, buf, regions),
        View::Cycle => CycleView { state: &app.cycle, selection }.render(area, buf, regions),
        View::Quiz => QuizView { state: &app.quiz, selection, charset }.render(area, buf, regions),
    }
    match &app.overlay {
        Some(Overlay::Prompt(prompt)) => prompt.render(area, buf, regions),
        Some(Overlay::Help(help)) => help.render(area, buf, regions),
        Some(Overlay::Picker(picker)) => picker.render(area, buf, regions),
        None => {}
    }
}

fn render_header(app: &App, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
    let tab = |(number, view): (usize, View)| {
        let name =
            if view == app.view || area.width >= 52 { format!("{} ", view.name()) } else { String::new() };
        (Line::from(vec![format!(" {number} ").into(), Span::styled(name, theme::MUTED)]), Action::Show(view))
    };
    let tabs: Vec<(Line<'_>, Action)> = (1..).zip(View::ALL).map(tab).collect();
    let tabs_width = tabs.iter().map(|(title, _)| title.width() as u16).sum();
    let name_width = if area.width >= 70 { 7 } else { 6 };
    let [name, bar, rest] = Layout::horizontal([Length(name_width), Length(tabs_width), Fill(1)]).areas(area);
    Line::styled("feria", theme::STRONG).render(name, buf);
    TabBar { tabs, selected: app.view as usize }.render(bar, buf, regions);

    let selection = &app.selection;
    let pairing = match selection.pairing {
        _ if !matches!(app.view, View::Month | View::Year) => None,
        Pairing::SameDay => Some("same day"),
        Pairing::SameDate => Some("same date"),
    };
    let reform = selection.reform().filter(|_| app.view != View::Quiz);
    let places = reform.map_or([None, None], |reform| match reform.place() {
        Some(place) => [place.name, place.code].map(|name| Some(name.to_owned())),
        None => [format!("reform {}", reform.first_gregorian()), "reform".into()].map(Some),
    });
    let wordings = places.map(|place| {
        let separator = if place.is_some() && pairing.is_some() { " · " } else { "" };
        let rest = Span::styled(format!("{separator}{}", pairing.unwrap_or_default()), theme::MUTED);
        Line::from(vec![Span::styled(place.unwrap_or_default(), theme::NOTE.bold()), rest]).right_aligned()
    });
    Fit(wordings.into_iter().chain([Line::default()])).render(rest, buf);
}

/// A notice, or else as many hints as fit, always ending with the last two.
fn render_footer(app: &App, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
    const GAP: usize = 2;
    if let Some(notice) = &app.notice {
        let without_place = notice.split_once(": ").map_or(notice.as_str(), |(_, rest)| rest);
        return Fit([notice.as_str(), without_place].map(|text| Line::styled(text, theme::NOTE.bold())))
            .render(area, buf);
    }
    let hint =
        |binding: &Binding| binding.label.bold() + Span::styled(format!(" {}", binding.hint), theme::MUTED);
    let finding = if app.is_browsing() && app.selection.sought.is_some() { keys::WHILE_FINDING } else { &[] };
    let mut bindings: Vec<&Binding> = finding
        .iter()
        .chain(keys::bindings(app.scope()))
        .filter(|binding| !binding.hint.is_empty())
        .collect();
    let mut width: usize = bindings.iter().map(|binding| hint(binding).width() + GAP).sum();
    while bindings.len() > 2 && width > usize::from(area.width) + GAP {
        width -= hint(bindings.remove(bindings.len() - 3)).width() + GAP;
    }
    let layout =
        Layout::horizontal(bindings.iter().map(|binding| hint(binding).width() as u16)).spacing(GAP as u16);
    for (binding, &place) in bindings.iter().zip(layout.split(area).iter()) {
        Fit([hint(binding)]).render(place, buf);
        if let Some(action) = binding.click_action() {
            regions.on_click(place, action);
        }
    }
}
