//! Where a partial formula is right, as a picture: a cell for each month, or for each year.

use std::collections::BTreeSet;
use std::fmt::Display;

use crate::engine::{Formula, Month, Partial, Reach, Year, YearMonth};
use crate::tui::prelude::*;
use crate::tui::widgets::year_map;

/// A span between two leap days touches no more years than this.
const MOST_YEARS_BY_MONTH: usize = 9;

pub(super) struct ReachMap<'a> {
    pub partial: &'a Partial,
    pub reach: Reach,
    pub mended: Option<YearMonth>,
    pub failure: Option<YearMonth>,
}

/// Each has its own shape, so the picture reads without colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Tile {
    Known,
    Right,
    /// A year that the span starts or ends in.
    Starts,
    Ends,
    Lucky,
    Wrong,
    Failure,
}

impl Tile {
    fn span(self, width: usize) -> Span<'static> {
        let centred = |sign: char| format!("{sign:^width$}");
        match self {
            Self::Known => Span::styled(centred('◆'), theme::RIGHT.patch(theme::SELECTED)),
            Self::Right => Span::styled("█".repeat(width), theme::RIGHT),
            Self::Starts => Span::styled(format!("{:█<width$}", '▐'), theme::RIGHT),
            Self::Ends => Span::styled(format!("{:█>width$}", '▌'), theme::RIGHT),
            Self::Lucky => Span::styled(centred('○'), theme::MUTED),
            Self::Wrong => Span::styled(centred('·'), theme::MUTED),
            Self::Failure => Span::styled(centred('✗'), theme::WRONG.patch(theme::SELECTED)),
        }
    }

    const fn meaning(self) -> &'static str {
        match self {
            Self::Known => "known",
            Self::Right => "right",
            Self::Starts | Self::Ends => "partly",
            Self::Lucky => "right by luck",
            Self::Wrong => "wrong",
            Self::Failure => "first failure",
        }
    }
}

/// The lines of a picture, and the kinds of tile in it.
#[derive(Default)]
struct Drawing {
    lines: Vec<Line<'static>>,
    tiles: BTreeSet<Tile>,
}

impl Drawing {
    /// A line of tiles after its label. It is returned, and not yet added.
    fn line(&mut self, label: String, tiles: &[Tile], tile_width: usize) -> Line<'static> {
        self.tiles.extend(tiles);
        let run = |run: &[Tile]| {
            let one = run[0].span(tile_width);
            Span::styled(one.content.repeat(run.len()), one.style)
        };
        [Span::styled(label, theme::MUTED)].into_iter().chain(tiles.chunk_by(Tile::eq).map(run)).collect()
    }

    fn legend(&self, opening: &'static str) -> Line<'static> {
        let mut tiles: Vec<Tile> = self.tiles.iter().copied().collect();
        tiles.dedup_by_key(|tile| tile.meaning());
        let entry = |tile: &Tile| {
            [Span::raw("  "), tile.span(1), Span::styled(format!(" {}", tile.meaning()), theme::MUTED)]
        };
        let entries = tiles.iter().flat_map(entry).skip(1);
        [Span::styled(opening, theme::MUTED)].into_iter().chain(entries).collect::<Line<'_>>().centered()
    }
}

impl Widget for ReachMap<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let room = usize::from(area.width).saturating_sub(self.label_width() + 1);
        let rows = usize::from(area.height.saturating_sub(1 + u16::from(area.height >= 12)));
        let years = self.years_by_month();
        // A span within one year can only be shown by months.
        let is_short = self.reach.first.year == self.reach.last.year;
        let has_room = years.len() <= MOST_YEARS_BY_MONTH && years.len() < rows;
        let is_by_month = self.partial.formula == Formula::Dw && (is_short || has_room);
        let drawing = if is_by_month { self.by_month(&years, room, rows) } else { self.by_year(room, rows) };
        let height = drawing.lines.len() as u16;
        if usize::from(height) > rows {
            return;
        }
        let width = drawing.lines.iter().map(Line::width).max().unwrap_or(0) as u16;
        let air = u16::from(area.height > height + 1);
        let [picture, key] =
            Layout::vertical([height, 1]).spacing(air).flex(layout::Flex::Center).areas(area);
        let scale =
            if !is_by_month && drawing.tiles.contains(&Tile::Wrong) { "a dot is a year:  " } else { "" };
        Fit([drawing.legend(scale), drawing.legend(""), Line::default()]).render(key, buf);
        Lines(drawing.lines).render(picture.centered_horizontally(Length(width)), buf);
    }
}

impl ReachMap<'_> {
    fn label_width(&self) -> usize {
        year_map::year_width(self.partial.known.year())
    }

    fn label(&self, text: impl Display) -> String {
        format!("{text:>0$} ", self.label_width())
    }

    /// The years of the span and those beside the known one, up to more than a picture of months can hold.
    fn years_by_month(&self) -> Vec<Year> {
        let [before, after] = [-1, 1].map(|offset| Year::nearest(self.partial.known.year().get() + offset));
        before
            .min(self.reach.first.year)
            .through(after.max(self.reach.last.year))
            .take(MOST_YEARS_BY_MONTH + 1)
            .collect()
    }

    /// In `room` columns and at most `rows` rows.
    fn by_month(&self, years: &[Year], room: usize, rows: usize) -> Drawing {
        let (width, height) = ((room / 12).clamp(1, 9), (rows.saturating_sub(1) / years.len()).clamp(1, 4));
        let letters = if width > 3 { 3 } else { 1 };
        let names = Month::ALL.map(|month| format!("{:^width$}", &month.name()[..letters])).concat();
        let mut drawing = Drawing::default();
        drawing.lines.push(Line::styled(self.label("") + &names, theme::MUTED));
        for &year in years {
            let tiles =
                Month::ALL.map(|month| YearMonth { year, month }).map(|month| self.tile(month, month));
            let line = drawing.line(self.label(year), &tiles, width);
            if height >= 4 {
                let blocks = only_blocks(&line);
                drawing.lines.extend([blocks.clone(), line, blocks]);
            } else {
                drawing.lines.push(line);
            }
            if height >= 2 {
                drawing.lines.push(Line::default());
            }
        }
        drawing
    }

    fn by_year(&self, room: usize, rows: usize) -> Drawing {
        let across = [50, 25, 20, 10].into_iter().find(|&across| across <= room).unwrap_or(5);
        let (mut drawing, tile_width) = (Drawing::default(), (room / across).clamp(1, 2));
        for start in self.row_starts(across as i64, rows) {
            let line = match start {
                Some(start) => {
                    let (first, last) = (Year::nearest(start), Year::nearest(start + across as i64 - 1));
                    let tiles: Vec<Tile> = first.through(last).map(|year| self.year_tile(year)).collect();
                    drawing.line(self.label(first), &tiles, tile_width)
                }
                None => drawing.line(self.label('…'), &vec![Tile::Right; across], tile_width),
            };
            drawing.lines.push(line);
        }
        drawing
    }

    /// The first year of each row, around the span. `None` stands for rows left out of its middle, where
    /// the formula holds in every year.
    fn row_starts(&self, across: i64, rows: usize) -> Vec<Option<i64>> {
        let row_of = |year: i64| Year::nearest(year).get().div_euclid(across);
        // The rows of every year that a caption can name.
        let mut needed = BTreeSet::from([row_of(self.partial.known.year().get())]);
        needed.extend(self.mended.map(|month| row_of(month.year.get())));
        if !self.reach.is_endless() {
            let Reach { first, last, .. } = self.reach;
            let (first, last) = (first.year.get(), last.year.get());
            needed.extend([first - 1, first, last, last + 1].map(row_of));
        }
        let (Some(&first), Some(&last)) = (needed.first(), needed.last()) else { return Vec::new() };
        let spare = (rows.min(21) as i64 - (last - first + 1)).max(0);
        let (first, last) =
            (row_of((first - spare / 2) * across), row_of((last + spare - spare / 2) * across));
        let mut starts: Vec<Option<i64>> = (first..=last).map(|row| Some(row * across)).collect();
        // From the end, two spare rows at a time become one `None`, until the rest fit.
        let is_spare = |start: &Option<i64>| start.is_none_or(|start| !needed.contains(&(start / across)));
        while starts.len() > rows
            && let Some(index) = starts.windows(2).rposition(|pair| pair.iter().all(is_spare))
        {
            starts.splice(index..index + 2, [None]);
        }
        starts
    }

    fn year_tile(&self, year: Year) -> Tile {
        let first = if self.partial.formula == Formula::Dw { Month::January } else { Month::December };
        self.tile(YearMonth { year, month: first }, YearMonth { year, month: Month::December })
    }

    /// For the months from `first` to `last`. Only their ends are tried: within a year, a formula that has
    /// all its month terms changes between right and wrong at most once.
    fn tile(&self, first: YearMonth, last: YearMonth) -> Tile {
        let holds = |month: YearMonth| (first..=last).contains(&month);
        if self.failure.is_some_and(holds) {
            return Tile::Failure;
        }
        if holds(self.partial.known.name().year_month()) {
            return Tile::Known;
        }
        match (self.reach.contains(first), self.reach.contains(last)) {
            (true, true) => Tile::Right,
            (false, true) => Tile::Starts,
            (true, false) => Tile::Ends,
            (false, false) if self.partial.is_right_in(last) => Tile::Lucky,
            (false, false) => Tile::Wrong,
        }
    }
}

/// The line with everything but its blocks blanked, to make them taller.
fn only_blocks(line: &Line<'_>) -> Line<'static> {
    line.iter().map(|span| Span::styled(span.content.replace(|c: char| c != '█', " "), span.style)).collect()
}
