//! A searchable list: of places' reforms, or of lessons.

use unicode_width::UnicodeWidthStr;

use crate::classroom::{Lesson, Topic, course};
use crate::engine::{Place, Reform};
use crate::parse;
use crate::text::fold;
use crate::tui::action::OverlayAction;
use crate::tui::prelude::*;
use crate::tui::view::View;
use crate::tui::widgets::{Choices, Editor, pane::popup};

struct Item {
    code: &'static str,
    name: String,
    detail: String,
    note: String,
    request: Request,
}

impl Item {
    /// The item's reform, if one of its place's names begins with `search`.
    fn place_by_prefix(&self, search: &str) -> Option<Reform> {
        let Request::Follow(Some(reform)) = self.request else { return None };
        parse::place_by_prefix(reform.place()?, search).map(Place::reform)
    }
}

/// How an item matches the search, from the best down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Match {
    Exact,
    StartOfName,
    InName,
    StartOfOtherName,
    Anywhere,
}

pub(crate) struct Picker {
    title: &'static str,
    /// What to try when nothing matches.
    advice: &'static str,
    items: Vec<Item>,
    pub editor: Editor,
    /// A row among the matches, and the search that it was chosen under. A new search starts at the top.
    row: usize,
    chosen_under: String,
}

impl Picker {
    pub(crate) fn of_reforms(selection: &Selection, view: View) -> Self {
        let none = Item {
            code: "",
            name: "No reform".into(),
            detail: "both calendars pure".into(),
            note: "Each calendar runs by its own rule through every year. A typed date is Julian before 15 October 1582.".into(),
            request: Request::Follow(None),
        };
        let place = |place: &'static Place| Item {
            code: place.code,
            name: place.name.into(),
            detail: format!("{} → {}", place.reform().last_julian(), place.reform().first_gregorian()),
            note: format!("{} Source: {}.", place.note, place.source).trim_start().into(),
            request: Request::Follow(Some(place.called(place.name).reform())),
        };
        let items: Vec<Item> = [none].into_iter().chain(Place::all().iter().map(place)).collect();
        let in_view = selection.unseen_reforms(view).first().copied();
        let current = selection.reform().and_then(Reform::place).or(in_view);
        let row =
            items.iter().position(|item| current.is_some_and(|place| place.code == item.code)).unwrap_or(0);
        Self { row, ..Self::new("Reform · type to search", "Try the country.", items) }
    }

    /// Opens on the entry at `index`.
    pub(crate) fn of_lessons(index: usize) -> Self {
        let item = |(index, topic): (usize, &Topic)| Item {
            code: if topic.lesson == Lesson::TwoCalendars { "" } else { topic.formula().name() },
            name: topic.name.clone(),
            detail: topic.detail.into(),
            note: topic.note.clone(),
            request: Request::Teach(index),
        };
        let items = course().iter().enumerate().map(item).collect();
        Self {
            row: index,
            ..Self::new("Lessons, in order, then more examples · type to search", "Try fewer letters.", items)
        }
    }

    fn new(title: &'static str, advice: &'static str, items: Vec<Item>) -> Self {
        Self { title, advice, items, editor: Editor::default(), row: 0, chosen_under: String::new() }
    }

    /// The items that match the search, best first.
    fn matches(&self) -> Vec<&Item> {
        let search = fold(self.editor.text().trim());
        let named = parse::place(&search).ok().map(|place| place.code);
        let has_all = |text: &str| search.split_whitespace().all(|word| fold(text).contains(word));
        let closeness = |item: &Item| {
            if Some(item.code) == named || (!search.is_empty() && fold(item.code) == search) {
                Some(Match::Exact)
            } else if fold(&item.name).starts_with(&search) {
                Some(Match::StartOfName)
            } else if has_all(&item.name) {
                Some(Match::InName)
            } else if item.place_by_prefix(&search).is_some() {
                Some(Match::StartOfOtherName)
            } else {
                let everything = [item.code, &item.name, &item.detail, &item.note].join(" ");
                has_all(&everything).then_some(Match::Anywhere)
            }
        };
        let mut ranked: Vec<(Match, &Item)> =
            self.items.iter().filter_map(|item| Some((closeness(item)?, item))).collect();
        ranked.sort_by_key(|&(closeness, _)| closeness);
        ranked.into_iter().map(|(_, item)| item).collect()
    }

    fn row(&self) -> usize {
        if self.chosen_under == self.editor.text() { self.row } else { 0 }
    }

    pub(crate) fn update(&mut self, action: OverlayAction) -> Option<Request> {
        let row = match action {
            OverlayAction::Confirm => self.row(),
            OverlayAction::ClickRow(row) => row,
            OverlayAction::Down(distance) => {
                self.row = lists::stop_at_ends(self.row(), distance, self.matches().len());
                self.chosen_under = self.editor.text().into();
                return None;
            }
            OverlayAction::Close => return Some(Request::Leave),
        };
        let item = *self.matches().get(row)?;
        Some(
            item.place_by_prefix(self.editor.text())
                .map_or(item.request, |named| Request::Follow(Some(named))),
        )
    }
}

impl StatefulWidget for &Picker {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let height = (self.items.len() as u16 + 7).min(area.height.max(14) - 2);
        let size = Size::new(74, height);
        let inside = popup(&[self.title], size, area, buf, regions);
        let air = u16::from(inside.height >= 10);
        let [search, list, notes] =
            Layout::vertical([Length(1), Fill(1), Length(2 * air)]).spacing(air).areas(inside);
        self.editor.render(search, buf, regions);
        let (matches, selected) = (self.matches(), self.row());
        let note = match (&self.editor.complaint, matches.get(selected)) {
            (Some(complaint), _) => prose(complaint, inside.width, theme::WRONG),
            (None, Some(item)) => prose(&item.note, inside.width, theme::NOTE),
            (None, None) => prose(&format!("Nothing matches. {}", self.advice), inside.width, theme::WRONG),
        };
        Lines(note).render(if matches.is_empty() { list } else { notes }, buf);

        let widest =
            |text: fn(&Item) -> &str| self.items.iter().map(|item| text(item).width() + 2).max().unwrap_or(0);
        let (code_width, name_width) = (widest(|item| item.code), widest(|item| &item.name));
        let line = |item: &&Item| {
            let code = Span::styled(format!(" {:code_width$}", item.code), theme::MUTED);
            let detail = Span::styled(item.detail.clone(), theme::MUTED);
            let full = vec![code.clone(), format!("{:name_width$}", item.name).into(), detail];
            fit(list.width, [full, vec![code, item.name.clone().into()]])
        };
        let on_click = |row: usize| Action::Overlay(OverlayAction::ClickRow(row));
        Choices {
            rows: matches.iter().map(line).collect(),
            chosen: selected,
            colour: theme::PLAIN,
            on_click,
        }
        .render(list, buf, regions);
    }
}
