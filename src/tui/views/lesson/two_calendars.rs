//! The pictures of the opening lesson.

use ratatui::layout::Flex;

use super::{Board, render_centred, said};
use crate::classroom::{Bar, Figure, Slide};
use crate::engine::{Calendar, Date, Formula, LocalDate, MonthWeeks, Reckoning};
use crate::notation::Charset;
use crate::notation::words::{self, Wording};
use crate::tui::action::LessonAction;
use crate::tui::prelude::*;
use crate::tui::selection::Shown;
use crate::tui::widgets::{Grid, Rulers, banner, grid, rulers};

/// A month with its border, at the least and where there is room to spread.
const SMALL_MONTH: Size = Size::new(24, grid::HEIGHT + 2);
const LARGE_MONTH: Size = Size::new(44, 2 * grid::HEIGHT + 1);

pub(super) struct SlideBoard<'a> {
    pub slide: Slide,
    pub selection: &'a Selection,
    pub charset: Charset,
}

impl Board for SlideBoard<'_> {
    fn caption(&self, room: Size) -> Vec<Line<'static>> {
        said(&self.slide.text, self.slide.question.as_deref(), room.width)
    }
}

impl Widget for SlideBoard<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        match &self.slide.figure {
            Figure::Bars { heading, bars } => {
                render_centred(bar_chart(heading, bars, area.as_size()), area, buf)
            }
            Figure::Equinoxes(dates) => render_centred(equinoxes(dates, area.as_size()), area, buf),
            &Figure::Rulers { ref headline, upper, lower, day } => {
                let room = Size::new(area.width, area.height / 3);
                let large = banner(headline, theme::NOTE, room, self.charset);
                let heights = [large.len() as u16, rulers::HEIGHT];
                let [top, below] =
                    Layout::vertical(heights).spacing(area.height / 6).flex(Flex::Center).areas(area);
                Lines(large).render(top, buf);
                Rulers { upper, lower, marked: day }.render(below, buf);
            }
            &Figure::Months { days, has_rulers } => self.render_months(days, has_rulers, area, buf),
            &Figure::Papers(formulas) => self.render_papers(formulas, area, buf),
        }
    }
}

impl SlideBoard<'_> {
    fn render_months(
        &self,
        days: [(Reckoning, LocalDate); 2],
        has_rulers: bool,
        area: Rect,
        buf: &mut Buffer,
    ) {
        let above = if has_rulers && area.height > SMALL_MONTH.height + rulers::HEIGHT {
            rulers::HEIGHT + 1
        } else {
            0
        };
        let height =
            if area.height >= LARGE_MONTH.height + above { LARGE_MONTH.height } else { SMALL_MONTH.height };
        let [top, below] = Layout::vertical([above, height]).flex(Flex::Center).areas(area);
        let [(upper, first), (lower, _)] = days;
        Rulers { upper, lower, marked: first }.render(top, buf);

        // A narrow screen keeps the second month, which is the one that the caption is about.
        let shown = if area.width >= 2 * SMALL_MONTH.width + 2 { &days[..] } else { &days[1..] };
        let widths = vec![Constraint::Max(LARGE_MONTH.width); shown.len()];
        let columns = Layout::horizontal(widths).spacing(2).flex(Flex::Center).split(even(below));
        for (&(reckoning, day), &column) in shown.iter().zip(columns.iter()) {
            self.render_month(reckoning, day, day.jdn() == first.jdn(), column, buf);
        }
    }

    fn render_month(&self, reckoning: Reckoning, day: LocalDate, is_lit: bool, area: Rect, buf: &mut Buffer) {
        // What the user is finding or has marked elsewhere is no part of the lesson.
        let mut selection = *self.selection;
        (selection.sought, selection.mark, selection.shows_weeks, selection.shown) =
            (None, None, false, Shown::One);
        let month = MonthWeeks::new(reckoning, day.name().year_month(), selection.week_start);
        let titles = [Wording::Long, Wording::Short].map(|wording| {
            Span::styled(words::reckoning(reckoning), theme::reckoning(reckoning))
                + Span::raw(format!(" · {}", words::month(day, reckoning, wording)))
        });
        let block = pane(area, titles, None);
        let inside = block.inner(area);
        block.render(area, buf);
        let on_click = |_: Reckoning, _: LocalDate| Action::Lesson(LessonAction::Next);
        Grid {
            month: &month,
            selected: is_lit.then_some(day),
            is_focused: false,
            selection: &selection,
            on_click,
        }
        .render(inside, buf, &mut Regions::default());
    }

    fn render_papers(&self, formulas: [Formula; 3], area: Rect, buf: &mut Buffer) {
        for (formula, column) in formulas.into_iter().zip(columns(area, formulas.len())) {
            let room = Size::new(column.width.saturating_sub(4), column.height / 2);
            let mut name = banner(formula.name(), theme::NOTE, room, self.charset);
            if name.is_empty() {
                name.push(Line::styled(formula.name(), theme::STRONG));
            }
            let lines = stack([name, prose(formula.purpose(), column.width, theme::STRONG)], 1);
            let middle = column.centered_vertically(Length(lines.len() as u16));
            Lines(lines.into_iter().map(Line::centered)).render(middle, buf);
        }
    }
}

/// Bars from zero, as thick and as far apart as `room` allows.
fn bar_chart(heading: &str, bars: &[Bar], room: Size) -> Vec<Line<'static>> {
    let label_width = bars.iter().map(|bar| bar.label.len()).max().unwrap_or(0) + 2;
    let longest = bars.iter().map(|bar| bar.length).max().unwrap_or(1);
    // The largest scale at which every bar has room for its note.
    let room_for =
        |bar: &Bar| usize::from(room.width).saturating_sub(label_width + bar.note.len() + 2) as i64;
    let full_width = bars.iter().map(|bar| room_for(bar) * longest / bar.length).min().unwrap_or(0).max(8);
    // Where it can, each unit gets a whole number of cells, so that equal steps look equal.
    let full_width = if full_width >= longest { full_width / longest * longest } else { full_width };
    let lines = |bar: &Bar, thickness: usize| {
        let ink = bar.calendar.map_or(theme::RIGHT, theme::accent);
        let block = Span::styled("█".repeat((bar.length * full_width / longest) as usize), ink);
        let line = |row: usize| {
            let (label, note) = if row == thickness / 2 { (&bar.label[..], &bar.note[..]) } else { ("", "") };
            Span::styled(format!("{label:label_width$}"), theme::STRONG)
                + block.clone()
                + Span::raw(format!("  {note}"))
        };
        (0..thickness).map(line).collect()
    };
    let layout = |(thickness, gap): (usize, usize)| {
        let chart = stack(bars.iter().map(|bar| lines(bar, thickness)), gap);
        stack([prose(heading, room.width, theme::STRONG), chart], 1)
    };
    fit_height(room.height, [(3, 1), (1, 1), (1, 0)].map(layout))
}

/// A row of March's days for each year, with a dot on the equinox.
fn equinoxes(dates: &[Date], room: Size) -> Vec<Line<'static>> {
    const LABEL_WIDTH: usize = "AD 325 ".len();
    let (earliest, latest) = (dates[dates.len() - 1].day(), dates[0].day());
    let cell =
        (usize::from(room.width).saturating_sub(LABEL_WIDTH) / usize::from(latest - earliest + 1)).min(7);
    let row = |label: String, text: &dyn Fn(u8) -> Span<'static>| {
        let padded = (earliest..=latest)
            .map(text)
            .map(|span| Span::styled(format!("{:>cell$}", span.content), span.style));
        vec![
            [Span::styled(format!("{label:LABEL_WIDTH$}"), theme::STRONG)]
                .into_iter()
                .chain(padded)
                .collect(),
        ]
    };
    // Narrow cells have room for only every other number.
    let number = |day: u8| if cell > 2 || day % 2 == latest % 2 { day.to_string() } else { String::new() };
    let mut rows = vec![row(dates[0].month().to_string(), &|day| Span::styled(number(day), theme::STRONG))];
    for date in dates {
        let sign = |day: u8| {
            if day == date.day() {
                Span::styled("●", theme::accent(Calendar::Julian).bold())
            } else {
                Span::styled("·", theme::MUTED)
            }
        };
        rows.push(row(date.year().to_string(), &sign));
    }
    let heading = prose(
        "● the spring equinox, roughly, by the Julian calendar",
        room.width,
        theme::accent(Calendar::Julian),
    );
    fit_height(room.height, [1, 0].map(|gap| stack([heading.clone(), stack(rows.clone(), gap)], 1)))
}
