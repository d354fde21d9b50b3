//! A few words in large letters.

use tui_big_text::{BigText, PixelSize};

use crate::notation::Charset;
use crate::tui::prelude::*;

/// With the width and height of a letter. Only the first is made of whole cells, as ASCII needs.
const SIZES: [(PixelSize, usize, u16); 3] =
    [(PixelSize::Full, 8, 8), (PixelSize::HalfHeight, 8, 4), (PixelSize::Quadrant, 4, 4)];

pub(crate) struct Banner {
    text: Line<'static>,
    size: PixelSize,
    pub height: u16,
}

impl Banner {
    /// The largest letters in which `text` fits, if any do.
    pub(crate) fn fitting(text: Line<'static>, room: Size, charset: Charset) -> Option<Self> {
        let sizes = if charset == Charset::Ascii { &SIZES[..1] } else { &SIZES[..] };
        let fits = |&&(_, letter_width, letter_height): &&(PixelSize, usize, u16)| {
            letter_width * text.width() <= room.width.into() && letter_height <= room.height
        };
        let &(size, _, height) = sizes.iter().find(fits)?;
        Some(Self { text, size, height })
    }
}

impl Widget for Banner {
    fn render(self, area: Rect, buf: &mut Buffer) {
        BigText::builder().pixel_size(self.size).centered().lines(vec![self.text]).build().render(area, buf);
    }
}
