//! The bottom row: a notice, or else hints for the keys.

use super::action::Popup;
use super::app::App;
use super::keys::{self, Binding, Scope};
use super::prelude::*;
use super::view::View;
use crate::classroom::Topic;

/// The cells between hints.
const GAP: u16 = 2;
const LAST_TWO: u16 = "  ? help  q quit".len() as u16;

pub(super) struct Footer<'a>(pub &'a App);

/// A few words, and what a click on them does.
struct Hint {
    line: Line<'static>,
    action: Option<Action>,
}

impl From<&Binding> for Hint {
    fn from(binding: &Binding) -> Self {
        let line = binding.label.bold() + Span::styled(format!(" {}", binding.hint), theme::MUTED);
        Self { line, action: binding.click_action() }
    }
}

impl StatefulWidget for Footer<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let Self(app) = self;
        if let Some(notice) = &app.notice {
            let without_opening = notice.split_once(": ").map_or(notice.as_str(), |(_, rest)| rest);
            let wordings = [notice, without_opening].map(|text| Line::styled(text, theme::NOTE.bold()));
            return Fit(wordings).render(area, buf);
        }
        let mut hints = hints(app, area.width);
        // The last two, which are mostly help and quit, are kept.
        while hints.len() > 2 && width_of(&hints) > area.width {
            hints.remove(hints.len() - 3);
        }
        let widths = hints.iter().map(|hint| hint.line.width() as u16);
        let places = Layout::horizontal(widths).spacing(GAP).split(area);
        for (hint, &place) in hints.into_iter().zip(places.iter()) {
            Fit([hint.line]).render(place, buf);
            if let Some(action) = hint.action {
                regions.on_click(place, action);
            }
        }
    }
}

fn width_of(hints: &[Hint]) -> u16 {
    hints.iter().map(|hint| hint.line.width() as u16 + GAP).sum::<u16>().saturating_sub(GAP)
}

/// The most important first.
fn hints(app: &App, width: u16) -> Vec<Hint> {
    let mut hints = Vec::new();
    if app.is_browsing() && app.selection.sought.is_some() {
        hints.extend(keys::WHILE_FINDING.iter().map(Hint::from));
    } else if app.scope() == Scope::View(View::Month) {
        hints.extend(reform_hint(&app.selection, width));
    }
    hints.extend(keys::bindings(app.scope()).filter(|binding| !binding.hint.is_empty()).map(Hint::from));
    if app.scope() == Scope::View(View::Lesson) && app.lesson.is_finished() {
        // The first hint is that of Space, which has no step left to take.
        hints[0].line = next_lesson(app.lesson.next_topic(), width);
    }
    hints
}

fn next_lesson(next: Option<&Topic>, width: u16) -> Line<'static> {
    let wordings = match next {
        Some(topic) => vec![format!("next lesson: {}", topic.name), "next lesson".into(), "more".into()],
        None => vec!["choose a lesson".into(), "more".into()],
    };
    let line = |wording: String| "Space ".bold() + Span::styled(wording, theme::NOTE.bold());
    fit(width.saturating_sub(LAST_TWO), wordings.into_iter().map(line))
}

/// Says that the selected month was not an ordinary one everywhere.
fn reform_hint(selection: &Selection, width: u16) -> Option<Hint> {
    let places = selection.unseen_reforms();
    let (first, others) = places.split_first()?;
    let who = match others.len() {
        0 => first.name.into(),
        count => format!("{} and {count} more", first.name),
    };
    let wordings = [
        format!("{who} changed calendars this month: r shows it"),
        format!("{who} skipped days: r shows it"),
        "A reform skipped days: r shows it".into(),
        "r a reform".into(),
    ];
    let line = fit(width.saturating_sub(LAST_TWO), wordings);
    Some(Hint { line: line.style(theme::NOTE.bold()), action: Some(Action::Open(Popup::Reforms)) })
}
