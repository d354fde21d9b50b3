//! One frame: tabs, the view, any overlay and the footer. Drawing changes no state.

use super::app::App;
use super::areas;
use super::footer::Footer;
use super::header::Header;
use super::overlays::Overlay;
use super::prelude::*;
use super::view::View;
use super::views::{CycleView, LessonView, MonthView, QuizView, YearView};

const SMALLEST: Size = Size::new(30, 10);

/// Draws the whole screen, and returns what can be clicked on it.
pub(super) fn draw(app: &App, frame: &mut Frame<'_>) -> Regions {
    let mut regions = Regions::default();
    frame.render_stateful_widget(app, frame.area(), &mut regions);
    app.look.apply(frame.buffer_mut());
    if let Some(caret) = regions.caret {
        frame.set_cursor_position(caret);
    }
    regions
}

impl StatefulWidget for &App {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        if area.width < SMALLEST.width || area.height < SMALLEST.height {
            return render_too_small(area, buf);
        }
        let [header, body, footer] = areas::rows(area);
        let ignores_place = self.view == View::Lesson && !self.lesson.is_local(&self.selection);
        Header { view: self.view, selection: &self.selection, ignores_place }.render(
            header.inner(Margin::new(1, 0)),
            buf,
            regions,
        );
        // Until a view names a better spot.
        regions.focus_on(body.inner(Margin::new(1, 0)));
        render_body(self, body, buf, regions);
        Footer(self).render(footer.inner(Margin::new(1, 0)), buf, regions);
    }
}

fn render_too_small(area: Rect, buf: &mut Buffer) {
    let message = format!("feria needs more room: {}×{} at least", SMALLEST.width, SMALLEST.height);
    let lines = prose(&message, area.width, theme::PLAIN);
    let middle = area.centered_vertically(Length(lines.len() as u16));
    Lines(lines.into_iter().map(Line::centered)).render(middle, buf);
}

fn render_body(app: &App, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
    let (selection, charset) = (&app.selection, app.look.charset);
    match app.view {
        View::Month => MonthView { state: &app.month, selection }.render(area, buf, regions),
        View::Year => YearView { state: app.year, selection }.render(area, buf, regions),
        View::Lesson => LessonView { state: &app.lesson, selection, charset }.render(area, buf, regions),
        View::Cycle => CycleView { state: &app.cycle, selection }.render(area, buf, regions),
        View::Quiz => QuizView { state: &app.quiz, selection, charset }.render(area, buf, regions),
    }
    match &app.overlay {
        Some(Overlay::Prompt(prompt)) => prompt.render(area, buf, regions),
        Some(Overlay::Help(help)) => help.render(area, buf, regions),
        Some(Overlay::Picker(picker)) => picker.render(area, buf, regions),
        None => {}
    }
    if let Some(opening_note) = &app.opening_note {
        opening_note.render(area, buf, regions);
    }
}
