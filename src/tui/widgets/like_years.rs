//! The years before and after the selected one whose dates all fall on the same weekdays.

use crate::engine::{self, Direction, Year};
use crate::tui::prelude::*;

pub(crate) struct LikeYears<'a>(pub &'a Selection);

impl StatefulWidget for LikeYears<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let Self(selection) = self;
        let year = selection.year();
        let titles = [format!("Same calendar as {year}"), "Same calendar".into()];
        let block = pane(area, titles, None);
        let inside = block.inner(area);
        block.render(area, buf);
        let each_side = usize::from(inside.height.saturating_sub(2) / 2);
        let has_room_for_both = usize::from(inside.width) >= 2 * (year.to_string().len() + 3);
        let calendars = selection.calendars(has_room_for_both);
        for (&calendar, column) in calendars.iter().zip(columns(inside, calendars.len())) {
            let accent = theme::accent(calendar);
            Fit([Line::styled(calendar.name(), accent.bold()).centered()]).render(column, buf);
            let alike = |direction: Direction| engine::like_years(calendar, year, direction).take(each_side);
            let mut years: Vec<Year> = alike(Direction::Earlier).chain([year]).collect();
            // Fewer earlier years exist at the start of the range. The selected one keeps its row.
            let rows = column.rows().skip(each_side + 2 - years.len());
            years.sort();
            for (row, other) in rows.zip(years.into_iter().chain(alike(Direction::Later))) {
                let style = if other == year { accent.patch(theme::SELECTED) } else { theme::PLAIN };
                Fit([Line::styled(format!(" {other} "), style).centered()]).render(row, buf);
                if other == year && calendar == selection.calendar() {
                    regions.focus_on(row.centered_horizontally(Length(1)));
                }
                regions.on_click(row, Action::Move(Move::ToYear(other)));
            }
        }
    }
}
