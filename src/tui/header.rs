//! The top row: the views' tabs, and how dates are being read and paired.

use super::prelude::*;
use super::selection::Pairing;
use super::view::View;
use super::widgets::TabBar;
use crate::engine::{Calendar, Reckoning};
use crate::notation::words;

const NAME: &str = "feria ";

pub(super) struct Header<'a> {
    pub view: View,
    pub selection: &'a Selection,
    /// Whether the view's dates are a pure calendar's, whatever place is followed.
    pub ignores_place: bool,
}

impl StatefulWidget for Header<'_> {
    type State = Regions;

    /// The choice of calendar always shows. To make room, the tabs' names go, then the program's.
    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let choices = self.choices();
        let room = area.width.saturating_sub(choices.last().map_or(0, |choice| choice.width() as u16));
        let fits_with_name = |tabs: &TabBar<'_>| NAME.len() as u16 + tabs.width() <= room;
        let mut tabs = self.tabs(|_| true);
        if !fits_with_name(&tabs) {
            tabs = self.tabs(|view| view == self.view);
        }
        let name = if fits_with_name(&tabs) { NAME } else { "" };
        if tabs.width() > room {
            tabs = self.tabs(|_| false);
        }
        let widths = [Length(name.len() as u16), Length(tabs.width()), Fill(1)];
        let [left, middle, right] = Layout::horizontal(widths).areas(area);
        Line::styled(name, theme::STRONG).render(left, buf);
        tabs.render(middle, buf, regions);

        let mut wordings: Vec<Line<'_>> = Vec::new();
        if let Some(pairing) = self.pairing() {
            wordings.push(match choices.first() {
                Some(choice) => choice.clone() + Span::styled(format!(" · {pairing}"), theme::MUTED),
                None => Line::styled(pairing, theme::MUTED),
            });
        }
        wordings.extend(choices.into_iter().map(Line::from));
        wordings.push(Line::default());
        Fit(wordings.into_iter().map(Line::right_aligned)).render(right, buf);
    }
}

impl Header<'_> {
    fn tabs(&self, has_name: impl Fn(View) -> bool) -> TabBar<'static> {
        let tab = |(number, view): (usize, View)| {
            let name = if has_name(view) { format!("{} ", view.name()) } else { String::new() };
            (Span::raw(format!(" {number} ")) + Span::styled(name, theme::MUTED), Action::Show(view))
        };
        TabBar { tabs: (1..).zip(View::ALL).map(tab).collect(), selected: self.view as usize }
    }

    /// The place on show, or else what was chosen for typed dates, from the fullest wording down.
    fn choices(&self) -> Vec<Span<'static>> {
        let on_show = self.selection.lead().reform().filter(|_| !self.ignores_place);
        // Where the sentence does not fit, nothing may show: a bare name would seem to label the dates.
        let (wordings, style) = match (on_show, self.selection.chosen()) {
            (Some(reform), _) => match reform.place() {
                Some(place) => (
                    vec![format!("dates as in {}", place.name), place.name.into(), place.code.into()],
                    theme::NOTE,
                ),
                None => (vec![format!("reform {}", reform.first_gregorian()), "reform".into()], theme::NOTE),
            },
            (None, Reckoning::Historical) => return Vec::new(),
            (None, Reckoning::Pure(calendar)) => {
                let short = if calendar == Calendar::Julian { calendar.name() } else { "" };
                (vec![format!("typed dates are {calendar}"), short.into()], theme::accent(calendar))
            }
            (None, chosen @ Reckoning::Local(reform)) => {
                let short = format!("typed dates: {}", words::short_reckoning(chosen));
                (
                    vec![format!("typed dates as in {}", reform.place_name()), short, String::new()],
                    theme::NOTE,
                )
            }
        };
        wordings.into_iter().map(|wording| Span::styled(wording, style.bold())).collect()
    }

    /// Pairing a day with itself goes without saying, since the headline has it.
    fn pairing(&self) -> Option<String> {
        let compares =
            matches!(self.view, View::Month | View::Year) && self.selection.pairing == Pairing::SameDate;
        compares.then(|| format!("{} in each calendar", words::day_and_month(self.selection.day().name())))
    }
}
