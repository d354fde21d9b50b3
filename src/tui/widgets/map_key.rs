//! The lines under the year maps: what their signs mean, how often each weekday comes, and the moral.

use crate::engine::{Calendar, Month, Recurring, Tally, Weekday};
use crate::tui::prelude::*;

const KEY: [&str; 3] = [
    "Each digit is one year's weekday. Underlined: a century year with no leap day.",
    "A digit is a year's weekday. Underlined: leap day dropped.",
    "A digit is a year's weekday.",
];

const MORAL: [&str; 3] = [
    "This is the calendars' whole difference: Julian columns run straight for ever, and \
     Gregorian ones slip at three centuries in four.",
    "The calendars differ only in this: Gregorian columns slip, 3 centuries in 4.",
    "Only Gregorian columns slip.",
];

/// Room for `4 Wednesday`, with a gap.
const WIDEST_CELL: usize = 13;

/// For the maps of one day. `room` is shared with them, so a short one gets only the key.
pub(crate) fn lines(calendars: &[Calendar], month: Month, day: u8, room: Size) -> Vec<Line<'static>> {
    let centred =
        |wordings: [&'static str; 3], style: Style| fit(room.width, wordings).style(style).centered();
    let mut lines = vec![centred(KEY, theme::PLAIN)];
    lines.extend(weekdays(calendars, Recurring::Yearly(month, day), room.width.into()));
    lines.push(centred(MORAL, theme::NOTE));
    if room.height < 14 {
        lines.truncate(2);
    }
    lines
}

/// What each digit stands for, over how often it comes in each calendar's cycle.
fn weekdays(calendars: &[Calendar], recurring: Recurring, width: usize) -> Vec<Line<'static>> {
    let label_width = if width >= 68 { "times in 400 Gregorian years".len().min(width - 44) } else { 0 };
    let cell = ((width - label_width) / 7).min(WIDEST_CELL);
    let row = |label: Line<'static>, text: &dyn Fn(Weekday) -> Span<'static>| {
        let label = Span::styled(format!("{:>label_width$}", label.to_string()), label.style);
        [label].into_iter().chain(Weekday::ALL.map(text)).collect::<Line<'_>>().centered()
    };
    let name = |weekday: Weekday| {
        let letters = if cell == WIDEST_CELL { weekday.name().len() } else { cell.saturating_sub(3).min(3) };
        let text = format!("{} {}", weekday.remainder(), &weekday.name()[..letters]);
        Span::styled(format!("{text:>cell$}"), theme::weekday(weekday).bold())
    };
    let counts = calendars.iter().map(|&calendar| {
        let (tally, years) = (Tally::new(calendar, recurring), calendar.cycle_years());
        let wordings = [format!("times in {years} {calendar} years"), format!("in {years} {calendar} years")];
        let label = fit(label_width as u16, wordings).style(theme::accent(calendar));
        row(label, &|weekday| format!("{:>cell$}", tally.on(weekday)).into())
    });
    [row(Line::default(), &name)].into_iter().chain(counts.filter(|_| label_width > 0)).collect()
}
