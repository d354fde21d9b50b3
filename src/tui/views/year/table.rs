//! A year in two calendars, with a row for each month.

use super::on_click;
use super::table_columns::{Column, Columns, DETAILS};
use crate::engine::{Month, YearMonth};
use crate::tui::prelude::*;
use crate::tui::selection::Side;

const HEADING_HEIGHT: u16 = 2;
pub(super) const HEIGHT: u16 = HEADING_HEIGHT + 12;
/// What the least detail takes in an ordinary year.
pub(super) const NARROWEST: u16 = 28;
/// Spare width beyond this goes to the margins.
const WIDEST_GAP: u16 = 3;

pub(super) struct MonthTable<'a> {
    pub selection: &'a Selection,
    pub sides: [Side; 2],
}

impl StatefulWidget for MonthTable<'_> {
    type State = Regions;

    /// Where twelve rows do not fit, the year is set in two halves, or failing that it scrolls.
    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let halves = if area.height <= 12 && area.width >= 2 * (NARROWEST + 1) { 2 } else { 1 };
        let areas = Layout::horizontal(vec![Fill(1); halves]).spacing(2).split(area);
        let columns = self.fitting_columns(areas.iter().map(|area| area.width).min().unwrap_or(0));
        for (months, &area) in Month::ALL.chunks(12 / halves).zip(areas.iter()) {
            self.render_months(months, &columns, area, buf, regions);
        }
    }
}

impl MonthTable<'_> {
    /// The most detail that fits `width`, with a gap between the columns.
    fn fitting_columns(&self, width: u16) -> Vec<Column> {
        let source = Columns { selection: self.selection, sides: self.sides };
        let mut columns = Vec::new();
        for detail in DETAILS {
            columns = source.with(detail);
            if text_width(&columns) + detail.least_gap * (columns.len() as u16 - 1) <= width {
                break;
            }
        }
        columns
    }

    fn render_months(
        &self,
        months: &[Month],
        columns: &[Column],
        area: Rect,
        buf: &mut Buffer,
        regions: &mut Regions,
    ) {
        let heading_height = area.height.saturating_sub(months.len() as u16).clamp(1, HEADING_HEIGHT);
        let [heading, list] = Layout::vertical([Length(heading_height), Fill(1)]).areas(area);
        let gap = (area.width.saturating_sub(text_width(columns)) / (columns.len() as u16 - 1))
            .clamp(1, WIDEST_GAP);
        let widths = columns.iter().map(|column| column.width);
        let strips = Layout::horizontal(widths).spacing(gap).flex(layout::Flex::Center).split(area);
        for (column, strip) in columns.iter().zip(strips.iter()) {
            Lines(column.heading(heading_height)).render(strip.intersection(heading), buf);
        }

        let (lead, selected) = (self.selection.lead(), self.selection.day().name());
        let selected_row = months.iter().position(|&month| month == selected.month).unwrap_or(0);
        let first = lists::first_visible(selected_row, months.len(), list.height);
        for (&month, row) in months[first..].iter().zip(list.rows()) {
            let same_day = YearMonth { month, year: selected.year }.day(selected.day);
            regions.on_click(row, on_click(lead, lead.nearest(same_day)));
            for (column, strip) in columns.iter().zip(strips.iter()) {
                let (cell, area) = (column.cell(month), strip.intersection(row));
                Fit([cell.line.clone()]).render(area, buf);
                for &(start, reckoning, day) in &cell.targets {
                    regions.on_click(
                        area.intersection(Rect { x: area.x + start, ..area }),
                        on_click(reckoning, day),
                    );
                }
            }
            if month == selected.month {
                regions.focus_on(strips[0].intersection(row));
            }
        }
        if first > 0 {
            buf[(strips[0].x, list.top())].set_char('↑').set_style(theme::NOTE);
        }
        if first + usize::from(list.height) < months.len() {
            buf[(strips[0].x, list.bottom() - 1)].set_char('↓').set_style(theme::NOTE);
        }
    }
}

fn text_width(columns: &[Column]) -> u16 {
    columns.iter().map(|column| column.width).sum()
}
