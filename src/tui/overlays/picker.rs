//! A searchable list: of places' reforms, or of lessons.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::Choice;
use crate::classroom::Example;
use crate::engine::{Place, Reform};
use crate::notation::{Charset, words};
use crate::tui::action::{self, Action};
use crate::tui::geometry::{first_visible, split_bottom, split_top};
use crate::tui::surface::{Surface, prose};
use crate::tui::theme;
use crate::tui::widgets::Editor;

struct Item {
    code: &'static str,
    name: String,
    detail: String,
    note: String,
    choice: Choice,
}

pub(crate) struct Picker {
    title: &'static str,
    items: Vec<Item>,
    pub editor: Editor,
    /// A row among the matches, and the search that it was chosen under. A new search starts at the top.
    cursor: (usize, String),
}

impl Picker {
    pub(crate) fn of_reforms(current: Option<Reform>) -> Self {
        let none = Item {
            code: "",
            name: "No reform".into(),
            detail: "both calendars pure".into(),
            note: "Each calendar runs by its own rule through every year.".into(),
            choice: Choice::Reform(None),
        };
        let place = |place: &'static Place| Item {
            code: place.code,
            name: place.name.into(),
            detail: format!("{} → {}", place.reform().last_julian(), place.reform().first_gregorian()),
            note: format!("{} Source: {}.", place.note, place.source).trim_start().into(),
            choice: Choice::Reform(Some(place.reform())),
        };
        let items: Vec<Item> = [none].into_iter().chain(Place::all().iter().map(place)).collect();
        let row = items.iter().position(|item| item.choice == Choice::Reform(current)).unwrap_or(0);
        Self {
            title: "Reform · type to search",
            items,
            editor: Editor::default(),
            cursor: (row, String::new()),
        }
    }

    pub(crate) fn of_lessons() -> Self {
        let example = |Example { working, why }: Example| Item {
            code: working.formula().name(),
            name: words::subject(&working),
            detail: why.into(),
            note: format!("Worked in {}'s {} paper.", words::AUTHOR, working.formula()),
            choice: Choice::Example(working),
        };
        let erratum = Item {
            code: "ny",
            name: "The erratum".into(),
            detail: "one printed formula is a day late".into(),
            note:
                "The printed and corrected Julian ny side by side, with the Christmas formula as the witness."
                    .into(),
            choice: Choice::Erratum,
        };
        let items = Example::all().map(example).chain([erratum]).collect();
        Self {
            title: "Examples · type to search",
            items,
            editor: Editor::default(),
            cursor: (0, String::new()),
        }
    }

    /// The items that have every typed word: a match of the code first, then of the name, then of the rest.
    fn matches(&self) -> Vec<&Item> {
        let fold = |text: &str| Charset::Ascii.text(&text.to_lowercase()).into_owned();
        let search = fold(self.editor.text());
        let has_all = |text: String| search.split_whitespace().all(|word| fold(&text).contains(word));
        let rank = |item: &Item| {
            let starts_name = fold(&item.name).starts_with(search.trim());
            let everything = format!("{} {} {} {}", item.code, item.name, item.detail, item.note);
            let is_code = !item.code.is_empty() && fold(item.code) == search.trim();
            [is_code, starts_name, has_all(item.name.clone()), has_all(everything)]
                .iter()
                .position(|&is_match| is_match)
        };
        let mut ranked: Vec<(usize, &Item)> =
            self.items.iter().filter_map(|item| Some((rank(item)?, item))).collect();
        ranked.sort_by_key(|&(rank, _)| rank);
        ranked.into_iter().map(|(_, item)| item).collect()
    }

    fn row(&self) -> usize {
        if self.cursor.1 == self.editor.text() { self.cursor.0 } else { 0 }
    }

    pub(crate) fn update(&mut self, action: Action) -> Option<Choice> {
        let row = match action {
            Action::Confirm => self.row(),
            Action::Choose(row) => row,
            Action::Down(distance) => {
                self.cursor = (
                    action::stop_at_ends(self.row(), distance, self.matches().len()),
                    self.editor.text().into(),
                );
                return None;
            }
            _ => return None,
        };
        self.matches().get(row).map(|item| item.choice)
    }

    pub(crate) fn draw(&self, surface: &mut Surface<'_>, body: Rect) {
        let inside =
            surface.popup(body, 74, (self.items.len() as u16 + 7).min(body.height.max(14) - 2), self.title);
        let air = u16::from(inside.height >= 10);
        let (top, rest) = split_top(inside, 1 + air);
        let (list, bottom) = split_bottom(rest, 3 * air);
        self.editor.draw(surface, top);
        let (matches, selected) = (self.matches(), self.row());
        let note = match (&self.editor.complaint, matches.get(selected)) {
            (Some(complaint), _) => prose(complaint, inside.width, theme::WRONG),
            (None, Some(item)) => prose(&item.note, inside.width, theme::NOTE),
            (None, None) => prose("Nothing matches. Try fewer letters.", inside.width, theme::WRONG),
        };
        surface.lines(if matches.is_empty() { list } else { split_top(bottom, 1).1 }, note);

        let widest =
            |text: fn(&Item) -> &str| self.items.iter().map(|item| text(item).width() + 2).max().unwrap_or(0);
        let (code_width, name_width) = (widest(|item| item.code), widest(|item| &item.name));
        let first = first_visible(selected, matches.len(), list.height);
        for ((index, item), row) in matches.into_iter().enumerate().skip(first).zip(list.rows()) {
            let code = Span::styled(format!(" {:code_width$}", item.code), theme::MUTED);
            let full = vec![
                code.clone(),
                format!("{:name_width$}", item.name).into(),
                Span::styled(item.detail.clone(), theme::MUTED),
            ];
            surface.first_fitting(row, [full, vec![code, item.name.clone().into()]].map(Line::from));
            surface.on_click(row, Action::Choose(index));
            if index == selected {
                surface.highlight(row, theme::PLAIN);
            }
        }
    }
}
