//! The end of a round: its score, what to work on, and the questions to look at again.

use ratatui::widgets::Padding;

use super::remark_lines;
use crate::classroom::{Outcome, Question, Round};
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
        let (to_review, accent) =
            (round.to_review(), theme::accent(round.question.working.date().calendar()));
        let block = pane(area, ["The round is over"], Some(accent)).padding(Padding::new(
            1,
            1,
            (area.height >= 20).into(),
            0,
        ));
        let inside = block.inner(area);
        let heading = if to_review.is_empty() { "" } else { "To look at again; e opens one in the Lesson:" };
        let paragraphs = [
            prose(&round.totals(), inside.width, theme::STRONG),
            remark_lines(&round.summary(), inside.width),
            prose(heading, inside.width, theme::MUTED),
        ];
        let text = stack(paragraphs, (inside.height >= 14).into());
        let room = inside
            .height
            .saturating_sub((text.len() + to_review.len().min(5)) as u16 + 1)
            .min(inside.height / 4);
        let lines =
            stack([banner(&round.first_tries(), accent, Size::new(inside.width, room), charset), text], 1);
        let [top, list] =
            Layout::vertical([Length((lines.len() as u16).min(inside.height - 1)), Fill(1)]).areas(inside);
        let hidden = Line::styled(hidden_rows(chosen, to_review.len(), list.height), theme::NOTE.bold());
        let hidden = (hidden.width() > 0).then(|| hidden.right_aligned());
        block.title_bottom(footnote(area, hidden)).render(area, buf);
        Lines(lines).render(top, buf);
        regions.focus_on(top);

        let rows = to_review.iter().map(|question| row(question, list.width)).collect();
        let on_click = |index: usize| Action::Quiz(QuizAction::ClickMiss(index));
        Choices { rows, chosen, colour: accent, on_click }.render(list, buf, regions);
        regions.on_wheel(area, |rows| Action::Quiz(QuizAction::ChooseMiss(rows)));
    }
}

fn row(question: &Question, width: u16) -> Line<'static> {
    let (sign, how) = match question.outcome() {
        Outcome::Missed => (Span::styled(" ✗ ", theme::WRONG), "missed"),
        Outcome::Right | Outcome::SecondTry => (Span::styled(" ✓ ", theme::NOTE), "second try"),
    };
    let working = &question.working;
    let answered = format!("{}: {}", words::subject_and_calendar(working), working.weekday());
    let wordings = [format!("{answered} · {how}"), answered, words::subject(working)];
    fit(width, wordings.map(|text| sign.clone() + Span::raw(text)))
}

/// `↑ 1 more · ↓ 2 more`, or nothing if the whole list shows.
fn hidden_rows(chosen: usize, count: usize, visible: u16) -> String {
    let above = lists::first_visible(chosen, count, visible);
    let below = count.saturating_sub(above + usize::from(visible));
    let hidden = [('↑', above), ('↓', below)].into_iter().filter(|&(_, rows)| rows > 0);
    hidden.map(|(arrow, rows)| format!("{arrow} {rows} more")).collect::<Vec<String>>().join(" · ")
}
