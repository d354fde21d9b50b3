//! One frame: tabs, the view, any overlay and the footer. Drawing changes no state.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use super::action::{Action, View};
use super::app::App;
use super::geometry::{centred, split_bottom, split_left, split_top};
use super::keys::{self, Binding};
use super::selection::Pairing;
use super::surface::{Drawn, Surface, prose};
use super::theme;
use super::views::year;

const SMALLEST: (u16, u16) = (30, 10);

pub(super) fn draw(app: &App, buffer: &mut Buffer) -> Drawn {
    let area = buffer.area;
    let mut surface = Surface { buffer, charset: app.look.charset, drawn: Drawn::default() };
    if area.width < SMALLEST.0 || area.height < SMALLEST.1 {
        let plea = prose(
            &format!("feria needs more room: {}×{} at least", SMALLEST.0, SMALLEST.1),
            area.width,
            theme::PLAIN,
        );
        surface.lines(centred(area, area.width, plea.len() as u16), plea.into_iter().map(Line::centered));
    } else {
        draw_app(app, &mut surface, area);
    }
    app.look.finish(surface.buffer);
    surface.drawn
}

fn draw_app(app: &App, surface: &mut Surface<'_>, area: Rect) {
    let (header, rest) = split_top(area, 1);
    let (body, footer) = split_bottom(rest, 1);
    draw_header(app, surface, header.inner(Margin::new(1, 0)));
    match app.view {
        View::Month => app.month.draw(&app.selection, surface, body),
        View::Year => year::draw(&app.selection, surface, body),
        View::Lesson => app.lesson.draw(&app.selection, surface, body),
        View::Cycle => app.cycle.draw(&app.selection, surface, body),
        View::Quiz => app.quiz.draw(&app.selection, surface, body),
    }
    if let Some(overlay) = &app.overlay {
        overlay.draw(app.view, surface, body);
    }
    let footer = footer.inner(Margin::new(1, 0));
    match &app.notice {
        Some(notice) => {
            let without_place = notice.split_once(": ").map_or(notice.as_str(), |(_, rest)| rest);
            surface.first_fitting(
                footer,
                [notice.as_str(), without_place].map(|text| Line::styled(text, theme::NOTE.bold())),
            );
        }
        None => draw_hints(keys::bindings(app.scope()).collect(), surface, footer),
    }
}

fn draw_header(app: &App, surface: &mut Surface<'_>, area: Rect) {
    let name = surface.line(area, Line::styled("feria ", theme::STRONG));
    let mut rest = split_left(area, name.width + u16::from(area.width >= 70)).1;
    for (number, view) in (1..).zip(View::ALL) {
        let is_current = view == app.view;
        let label = match (is_current, area.width) {
            (true, _) => Line::styled(format!(" {number} {} ", view.name()), theme::SELECTED),
            (false, 52..) => Line::from(vec![
                Span::raw(format!(" {number} ")),
                Span::styled(format!("{} ", view.name()), theme::MUTED),
            ]),
            (false, _) => Line::raw(format!(" {number} ")),
        };
        let tab = surface.line(rest, label);
        surface.on_click(tab, Action::Show(view));
        rest = split_left(rest, tab.width).1;
    }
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
    surface.first_fitting(rest, wordings.into_iter().chain([Line::default()]));
}

/// As many hints as fit, always ending with the last two.
fn draw_hints(mut bindings: Vec<&Binding>, surface: &mut Surface<'_>, mut area: Rect) {
    const GAP: usize = 2;
    let hint = |binding: &Binding| {
        Line::from(vec![
            Span::styled(binding.label, theme::STRONG),
            Span::styled(format!(" {}", binding.hint), theme::MUTED),
        ])
    };
    bindings.retain(|binding| !binding.hint.is_empty());
    let mut width: usize = bindings.iter().map(|binding| hint(binding).width() + GAP).sum();
    while bindings.len() > 2 && width > usize::from(area.width) + GAP {
        width -= hint(bindings.remove(bindings.len() - 3)).width() + GAP;
    }
    for binding in bindings {
        let used = surface.line(area, hint(binding));
        if let Some(action) = binding.action() {
            surface.on_click(used, action);
        }
        area = split_left(area, used.width + GAP as u16).1;
    }
}
