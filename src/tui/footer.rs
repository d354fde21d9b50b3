//! The bottom row: a notice, or else hints for the keys.

use super::action::{LessonAction, OverlayAction, Popup, QuizAction, Setting};
use super::app::{App, Toggle};
use super::keys::{self, Binding, Scope};
use super::prelude::*;
use super::selection::Pairing;
use super::view::View;
use super::views::year::Page;
use crate::engine::{self, Reckoning, Year};
use crate::notation::words;

/// The cells between hints.
const GAP: u16 = 2;

pub(super) struct Footer<'a>(pub &'a App);

/// A narrow footer drops the usual hints first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Usual,
    /// About what is on the screen now. Such hints open the footer.
    Timely,
    /// The way to the calendar that is not on the screen.
    Both,
    /// The ways out, which close the footer.
    Exit,
}

/// A few words, and what a click on them does.
struct Hint {
    /// From the fullest wording down.
    wordings: Vec<Line<'static>>,
    action: Option<Action>,
    rank: Rank,
}

impl Hint {
    fn new(binding: &Binding, wordings: &[&str], style: Style, rank: Rank) -> Self {
        let line = |wording: &&str| binding.label.bold() + Span::styled(format!(" {wording}"), style);
        Self { wordings: wordings.iter().map(line).collect(), action: binding.click_action(), rank }
    }

    fn plain(binding: &Binding, rank: Rank) -> Self {
        Self::new(binding, &[binding.hint], theme::MUTED, rank)
    }

    /// Says something about what is on the screen, and has no key of its own.
    fn remark(wordings: impl IntoIterator<Item = String>, action: Option<Action>) -> Self {
        let wordings = wordings.into_iter().map(|wording| Line::styled(wording, theme::NOTE.bold()));
        Self { wordings: wordings.collect(), action, rank: Rank::Timely }
    }

    fn width(&self) -> u16 {
        self.wordings[0].width() as u16
    }
}

impl StatefulWidget for Footer<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let Self(app) = self;
        if !app.notice.is_empty() {
            let wordings = app.notice.iter().map(|text| Line::styled(text, theme::NOTE.bold()));
            return Fit(wordings).render(area, buf);
        }
        let hints = fitted(hints(app), area.width);
        let cells = Layout::horizontal(hints.iter().map(Hint::width)).spacing(GAP).split(area);
        for (hint, &cell) in hints.into_iter().zip(cells.iter()) {
            Fit(hint.wordings).render(cell, buf);
            if let Some(action) = hint.action {
                regions.on_click(cell, action);
            }
        }
    }
}

/// Drops the usual hints from the end. If that is not enough it shortens the others, and then drops them too.
fn fitted(mut hints: Vec<Hint>, width: u16) -> Vec<Hint> {
    while hints.iter().map(|hint| hint.width() + GAP).sum::<u16>() > width + GAP {
        let Some(least) = (0..hints.len()).rev().min_by_key(|&index| hints[index].rank) else { break };
        let has_usual = hints[least].rank == Rank::Usual;
        match hints.iter_mut().filter(|hint| hint.wordings.len() > 1).max_by_key(|hint| hint.width()) {
            Some(longest) if !has_usual => drop(longest.wordings.remove(0)),
            _ => drop(hints.remove(least)),
        }
    }
    hints
}

fn hints(app: &App) -> Vec<Hint> {
    let mut hints = Vec::new();
    if app.is_browsing() && app.selection.sought.is_some() {
        hints.extend(keys::WHILE_FINDING.iter().map(|binding| Hint::plain(binding, Rank::Timely)));
    } else if let Scope::View(view @ (View::Month | View::Year)) = app.scope() {
        hints.extend(reform_hint(&app.selection, view));
        if view == View::Year && has_shared_dates(app.selection.year()) {
            hints.push(Hint::remark(words::shared_dates(), None));
        }
    }
    let with_hints = keys::bindings(app.scope()).filter(|binding| !binding.hint.is_empty());
    let is_opening_lesson = app.scope() == Scope::View(View::Lesson) && app.lesson.is_opening();
    let offered = with_hints.filter(|binding| !is_opening_lesson || suits_opening_lesson(binding));
    hints.extend(offered.filter_map(|binding| hint(binding, app)));
    hints.sort_by_key(|hint| !matches!(hint.rank, Rank::Timely | Rank::Both));
    hints
}

/// That lesson has no date, calendar or formula, and a key that changed one would leave it.
fn suits_opening_lesson(binding: &Binding) -> bool {
    match binding.click_action() {
        Some(Action::Lesson(action)) => {
            !matches!(action, LessonAction::OtherCalendar | LessonAction::PointAtTerm(_))
        }
        action => matches!(action, Some(Action::Open(Popup::Lessons | Popup::Help) | Action::Quit)),
    }
}

/// `None` for a key that can do nothing now.
fn hint(binding: &Binding, app: &App) -> Option<Hint> {
    Some(match binding.click_action() {
        Some(Action::ToggleBoth) => return both_hint(binding, app),
        Some(Action::Switch(Setting::Pairing)) => pairing_hint(binding, &app.selection),
        Some(Action::Lesson(LessonAction::Next)) if app.lesson.is_finished() => {
            next_lesson_hint(binding, app)
        }
        Some(Action::Undo) if app.left_lesson.is_some() => {
            Hint::new(binding, &["back to the lesson", "lesson"], theme::NOTE.bold(), Rank::Timely)
        }
        Some(Action::Quit | Action::Open(Popup::Help) | Action::Overlay(OverlayAction::Close)) => {
            Hint::plain(binding, Rank::Exit)
        }
        Some(Action::Quiz(QuizAction::Back)) if app.scope() == Scope::Answer => {
            Hint::plain(binding, Rank::Exit)
        }
        Some(_) | None => Hint::plain(binding, Rank::Usual),
    })
}

fn both_hint(binding: &Binding, app: &App) -> Option<Hint> {
    let selection = &app.selection;
    // The Cycle view has only the pure calendars.
    let second = if app.view == View::Cycle {
        Reckoning::Pure(selection.calendar().other())
    } else {
        selection.second()
    };
    let second = words::short_reckoning(second);
    let (wordings, rank): (&[&str], Rank) = match app.toggle() {
        Toggle::ShowSecond(_) => (&[&format!("show {second}"), "show both"], Rank::Both),
        Toggle::HideSecond => (&[&format!("hide {second}")], Rank::Usual),
        Toggle::TurnTo(Page::Table) => (&["table of both", "table"], Rank::Both),
        Toggle::TurnTo(Page::Grids) => (&["grids"], Rank::Both),
        Toggle::Impossible(_) => return None,
    };
    Some(Hint::new(binding, wordings, theme::MUTED, rank))
}

fn pairing_hint(binding: &Binding, selection: &Selection) -> Hint {
    let wording = match selection.pairing {
        Pairing::SameDay => format!("{} in each", words::day_and_month(selection.day().name())),
        Pairing::SameDate => "same day in each".into(),
    };
    Hint::new(binding, &[&wording], theme::MUTED, Rank::Usual)
}

fn next_lesson_hint(binding: &Binding, app: &App) -> Hint {
    let wordings: &[&str] = match app.lesson.next_topic() {
        Some(topic) => &[&format!("next lesson: {}", topic.name), "next lesson", "more"],
        None => &["choose a lesson", "more"],
    };
    Hint::new(binding, wordings, theme::NOTE.bold(), Rank::Timely)
}

fn has_shared_dates(year: Year) -> bool {
    let [first, last] = engine::shared_dates();
    (first.year..=last.year).contains(&year)
}

/// Says that the month or the year on show was not an ordinary one everywhere.
fn reform_hint(selection: &Selection, view: View) -> Option<Hint> {
    let places = selection.unseen_reforms(view);
    let (first, others) = places.split_first()?;
    let who = match others.len() {
        0 => first.name.into(),
        count => format!("{} and {count} more", first.name),
    };
    let period = if view == View::Year { "year" } else { "month" };
    let wordings = [
        format!("{who} changed calendars this {period}: r shows it"),
        format!("{who} skipped days: r shows it"),
        "A reform skipped days: r shows it".into(),
        "r a reform".into(),
    ];
    Some(Hint::remark(wordings, Some(Action::Open(Popup::Reforms))))
}
