//! The end of a round: its score, what to work on, and the questions that were missed.

use ratatui::widgets::Padding;

use super::remark_lines;
use crate::classroom::Round;
use crate::engine::Working;
use crate::notation::{Charset, words};
use crate::tui::action::QuizAction;
use crate::tui::prelude::*;
use crate::tui::widgets::{Choices, banner};

pub(super) struct ResultsPane<'a> {
    pub round: &'a Round,
    pub chosen: usize,
    pub charset: Charset,
}

impl StatefulWidget for ResultsPane<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let Self { round, chosen, charset } = self;
        let (missed, accent) = (round.missed(), theme::accent(round.question.working.date().calendar()));
        let block = pane(area, ["The round is over"], Some(accent)).padding(Padding::new(
            1,
            1,
            (area.height >= 20).into(),
            0,
        ));
        let inside = block.inner(area);
        block.render(area, buf);
        let heading = if missed.is_empty() { "" } else { "Missed; e opens one in the Lesson:" };
        let paragraphs = [
            prose(&round.totals(), inside.width, theme::STRONG),
            remark_lines(&round.summary(), inside.width),
            prose(heading, inside.width, theme::MUTED),
        ];
        let text = stack(paragraphs, (inside.height >= 14).into());
        let room = inside
            .height
            .saturating_sub((text.len() + missed.len().min(5)) as u16 + 1)
            .min(inside.height / 4);
        let lines = stack([banner(&round.score(), accent, Size::new(inside.width, room), charset), text], 1);
        let [top, list] =
            Layout::vertical([Length((lines.len() as u16).min(inside.height - 1)), Fill(1)]).areas(inside);
        Lines(lines).render(top, buf);
        regions.focus_on(top);

        let line = |working: &Working| {
            fit(
                list.width,
                [
                    format!(" {}: {}", words::subject_and_calendar(working), working.weekday()),
                    format!(" {}", words::subject(working)),
                ],
            )
        };
        let on_click = |index: usize| Action::Quiz(QuizAction::ClickMiss(index));
        Choices { rows: missed.iter().map(line).collect(), chosen, colour: accent, on_click }
            .render(list, buf, regions);
        regions.on_wheel(area, |rows| Action::Quiz(QuizAction::ChooseMiss(rows)));
    }
}
