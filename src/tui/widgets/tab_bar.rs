//! `Tabs` that can be clicked.

use ratatui::widgets::Tabs;

use crate::tui::prelude::*;

pub(crate) struct TabBar<'a> {
    pub tabs: Vec<(Line<'a>, Action)>,
    pub selected: usize,
}

impl TabBar<'_> {
    pub(crate) fn width(&self) -> u16 {
        self.tabs.iter().map(|(title, _)| title.width() as u16).sum()
    }
}

impl StatefulWidget for TabBar<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let (titles, actions): (Vec<Line<'_>>, Vec<Action>) = self.tabs.into_iter().unzip();
        let areas = Layout::horizontal(titles.iter().map(|title| title.width() as u16)).split(area);
        for (&tab, action) in areas.iter().zip(actions) {
            regions.on_click(tab, action);
        }
        let tabs = Tabs::new(titles).padding("", "").divider("").select(self.selected);
        tabs.highlight_style(theme::highlight(theme::PLAIN)).render(area, buf);
    }
}
