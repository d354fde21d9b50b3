//! Where a partial formula is right, as a picture: a cell for each month, or for each year.

use crate::engine::{Formula, Month, Partial, Reach, Role, Year, YearMonth};
use crate::tui::prelude::*;

pub(super) struct ReachMap<'a> {
    pub partial: &'a Partial,
    pub reach: Reach,
    pub failure: Option<YearMonth>,
    pub elsewhere: Option<Reach>,
}

/// Each has its own shape, so the picture reads without colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Tile {
    Known,
    Right,
    /// A year that the span starts or ends in.
    Starts,
    Ends,
    Elsewhere,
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
            Self::Elsewhere => Span::styled("▒".repeat(width), theme::NOTE),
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
            Self::Elsewhere => "where it helps",
            Self::Lucky => "right by luck",
            Self::Wrong => "wrong",
            Self::Failure => "first failure",
        }
    }
}

impl Widget for ReachMap<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let is_by_month =
            matches!(self.partial.newest, Role::Day | Role::Months | Role::ShortMonths | Role::February);
        let label_width = Year::nearest(self.partial.known.year().get() * 2 + 2000)
            .to_string()
            .len()
            .max(self.reach.first.year.to_string().len())
            .max(7)
            + 1;
        let room = usize::from(area.width).saturating_sub(label_width);
        let mut shown = Vec::new();
        let mut row = |label: Year, tiles: Vec<Tile>, width: usize| {
            let label = Span::styled(format!("{label:>0$} ", label_width - 1), theme::MUTED);
            let run = |run: &[Tile]| {
                shown.push(run[0]);
                let one = run[0].span(width);
                Span::styled(one.content.repeat(run.len()), one.style)
            };
            [label].into_iter().chain(tiles.chunk_by(Tile::eq).map(run)).collect::<Line<'_>>()
        };
        let rows = usize::from(area.height.saturating_sub(1 + u16::from(area.height >= 12)));
        let lines: Vec<Line<'_>> = if is_by_month {
            let (width, height) = ((room / 12).clamp(1, 9), (rows.saturating_sub(1) / 3).clamp(1, 4));
            let names: String = Month::ALL
                .iter()
                .map(|month| format!("{:^width$}", &month.name()[..if width > 3 { 3 } else { 1 }]))
                .collect();
            let years = (-1..=1).filter_map(|offset| self.partial.known.year().plus(offset));
            let band = |year: Year| {
                let line = row(
                    year,
                    Month::ALL
                        .map(|month| self.tile(YearMonth { year, month }, YearMonth { year, month }))
                        .into(),
                    width,
                );
                // Taller tiles are the same line again, with only its blocks.
                let blocks = |span: &Span<'_>| {
                    Span::styled(span.content.replace(|c: char| !"█▒".contains(c), " "), span.style)
                };
                let filler = vec![line.iter().map(blocks).collect::<Line<'_>>(); usize::from(height >= 4)];
                [filler.clone(), vec![line], filler, vec![Line::default(); usize::from(height >= 2)]].concat()
            };
            [Line::styled(format!("{:label_width$}{names}", ""), theme::MUTED)]
                .into_iter()
                .chain(years.flat_map(band))
                .collect()
        } else {
            let across = [50, 25, 20, 10].into_iter().find(|&across| across <= room).unwrap_or(5);
            let width = (room / across).clamp(1, 2);
            let line = |start: Option<i64>| match start {
                Some(start) => {
                    let (first, last) = (Year::nearest(start), Year::nearest(start + across as i64 - 1));
                    row(first, first.through(last).map(|year| self.year_tile(year)).collect(), width)
                }
                None => Line::styled(format!("{:>1$}", '…', label_width - 1), theme::MUTED),
            };
            self.row_starts(across as i64, rows).into_iter().map(line).collect()
        };
        if lines.len() > rows {
            return;
        }
        shown.sort();
        shown.dedup_by_key(|tile| tile.meaning());
        let entry =
            |tile: &Tile| [tile.span(1), Span::styled(format!(" {}  ", tile.meaning()), theme::MUTED)];
        let legend = shown.iter().flat_map(entry).collect::<Line<'_>>().centered();
        let (width, air) = (
            lines.iter().map(Line::width).max().unwrap_or(0) as u16,
            u16::from(usize::from(area.height) > lines.len() + 1),
        );
        let [picture, key] =
            Layout::vertical([lines.len() as u16, 1]).spacing(air).flex(layout::Flex::Center).areas(area);
        Lines(lines).render(picture.centered_horizontally(Length(width)), buf);
        Fit([legend, Line::default()]).render(key, buf);
    }
}

impl ReachMap<'_> {
    /// The first year of each row, around the span. `None` stands for rows left out of its middle.
    fn row_starts(&self, across: i64, rows: usize) -> Vec<Option<i64>> {
        let row_of = |year: i64| Year::nearest(year).get().div_euclid(across);
        let known = row_of(self.partial.known.year().get());
        let (first, last) = match self.reach.is_endless() {
            true => (known, known),
            false => (row_of(self.reach.first.year.get() - 1), row_of(self.reach.last.year.get() + 1)),
        };
        let spare = (rows.min(21) as i64 - (last - first + 1)).max(0);
        let (first, last) =
            (row_of((first - spare / 2) * across), row_of((last + spare - spare / 2) * across));
        let mut starts: Vec<Option<i64>> = (first..=last).map(|row| Some(row * across)).collect();
        // Rows go from the middle outwards, until the rest fit.
        let is_needed =
            |start: i64| [first, first + 1, known, last - 1, last].contains(&start.div_euclid(across));
        while starts.len() > rows
            && let Some(place) = starts.iter().position(|start| start.is_some_and(|start| !is_needed(start)))
        {
            starts[place] = None;
            starts.dedup();
        }
        starts
    }

    fn year_tile(&self, year: Year) -> Tile {
        let first = if self.partial.formula == Formula::Dw { Month::January } else { Month::December };
        self.tile(YearMonth { year, month: first }, YearMonth { year, month: Month::December })
    }

    /// For the months from `first` to `last`. Within a year, a formula with all its month terms changes only once.
    fn tile(&self, first: YearMonth, last: YearMonth) -> Tile {
        let holds = |month: YearMonth| (first..=last).contains(&month);
        match [first, last].map(|month| self.reach.contains(month)) {
            _ if self.failure.is_some_and(holds) => Tile::Failure,
            _ if holds(self.partial.known.name().year_month()) => Tile::Known,
            [true, true] => Tile::Right,
            _ if self.elsewhere.is_some_and(|reach| reach.contains(last)) => Tile::Elsewhere,
            [false, true] => Tile::Starts,
            [true, false] => Tile::Ends,
            _ if self.partial.error(last) == 0 => Tile::Lucky,
            _ => Tile::Wrong,
        }
    }
}
