//! How often a day falls on each weekday, as bars.
//!
//! The bars start at zero, so 56 and 58 look as alike as they are. The differences have their own
//! column: a dot for each one above the least.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use crate::engine::{Calendar, Recurring, Tally, Weekday};
use crate::notation::Charset;
use crate::tui::geometry::{row, split_top};
use crate::tui::surface::Surface;
use crate::tui::theme;

/// A heading and seven bars.
pub(crate) const HEIGHT: u16 = 8;
/// The weekday before a bar, and ` +4 ●●●●` after it.
const MARGINS: usize = 4 + 8;

pub(crate) fn draw(
    calendar: Calendar,
    recurring: Recurring,
    week_start: Weekday,
    surface: &mut Surface<'_>,
    area: Rect,
) {
    const EIGHTHS: [&str; 8] = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];
    let (tally, accent) = (Tally::new(calendar, recurring), theme::accent(calendar));
    let (heading, list) = split_top(area, u16::from(area.height >= HEIGHT));
    let title = surface.line(
        heading,
        vec![
            Span::styled(calendar.name(), accent.bold()),
            Span::styled(format!(" · {} years", calendar.cycle_years()), theme::MUTED),
        ],
    );
    let remark =
        if tally.most() == tally.least() { " all equal".into() } else { format!(" above {}", tally.least()) };
    if usize::from(title.width) + remark.len() <= heading.width.into() {
        surface.line(heading, Line::styled(remark, theme::MUTED).right_aligned());
    }
    let has_differences = tally.most() > tally.least();
    let longest = usize::from(area.width).saturating_sub(MARGINS).max(6);
    let digits = tally.most().to_string().len();
    let pitch = (list.height + 1) / 7;
    for (index, weekday) in (0..).zip(week_start.week()) {
        let count = tally.on(weekday);
        let eighths = usize::from(count) * longest * 8 / usize::from(tally.most().max(1));
        let (label, extra) = (format!(" {count:>digits$} "), usize::from(count - tally.least()));
        let is_most = has_differences && count == tally.most();
        // Seven-eighths blocks leave a hairline between one bar and the next.
        let tip = if surface.charset == Charset::Unicode { EIGHTHS[eighths % 8] } else { "" };
        let bar = "▇".repeat((eighths / 8).saturating_sub(label.len())) + tip;
        let spans = vec![
            Span::styled(
                format!("{} ", weekday.short_name()),
                if is_most { theme::STRONG } else { theme::MUTED },
            ),
            Span::styled(label.clone(), if count > 0 { accent.patch(theme::SELECTED) } else { theme::MUTED }),
            Span::styled(format!("{bar:0$}", longest - label.len()), accent),
            Span::raw(if extra > 0 { format!(" +{extra} {}", "●".repeat(extra)) } else { String::new() }),
        ];
        surface.line(row(list, index * pitch.max(1)), spans);
    }
}
