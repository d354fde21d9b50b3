//! A few words in large letters.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;
use ratatui::widgets::Widget;
use tui_big_text::{BigText, PixelSize};

use crate::notation::Charset;
use crate::tui::surface::Surface;

/// With the width and height of a letter. Only the first is made of whole cells, as ASCII needs.
const SIZES: [(PixelSize, usize, u16); 3] =
    [(PixelSize::Full, 8, 8), (PixelSize::HalfHeight, 8, 4), (PixelSize::Quadrant, 4, 4)];

pub(crate) struct Banner {
    text: String,
    size: PixelSize,
    pub height: u16,
}

impl Banner {
    /// The largest letters in which `text` fits, if any do.
    pub(crate) fn fitting(text: String, width: u16, height: u16, charset: Charset) -> Option<Self> {
        let sizes = if charset == Charset::Ascii { &SIZES[..1] } else { &SIZES[..] };
        let &(size, _, height) =
            sizes.iter().find(|size| size.1 * text.len() <= width.into() && size.2 <= height)?;
        Some(Self { text, size, height })
    }

    pub(crate) fn draw(self, style: Style, surface: &mut Surface<'_>, area: Rect) {
        let letters = BigText::builder()
            .pixel_size(self.size)
            .centered()
            .lines(vec![Line::styled(self.text, style)])
            .build();
        letters.render(area, surface.buffer);
    }
}
