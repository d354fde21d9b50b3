//! Cutting areas up. Every cut stays inside its area, however small that is.

use ratatui::layout::Rect;

/// One row of `area`, which is empty if `area` has no such row.
pub(super) fn row(area: Rect, index: u16) -> Rect {
    split_top(split_top(area, index).1, 1).0
}

/// The first `height` rows, or all that there are, and the rest.
pub(super) fn split_top(area: Rect, height: u16) -> (Rect, Rect) {
    let height = height.min(area.height);
    (Rect { height, ..area }, Rect { y: area.y + height, height: area.height - height, ..area })
}

pub(super) fn split_bottom(area: Rect, height: u16) -> (Rect, Rect) {
    split_top(area, area.height.saturating_sub(height))
}

pub(super) fn split_left(area: Rect, width: u16) -> (Rect, Rect) {
    let width = width.min(area.width);
    (Rect { width, ..area }, Rect { x: area.x + width, width: area.width - width, ..area })
}

/// Columns of equal width, to within a cell.
pub(super) fn columns(area: Rect, count: usize) -> impl Iterator<Item = Rect> {
    let edge = move |index: usize| area.x + (usize::from(area.width) * index / count) as u16;
    (0..count).map(move |index| Rect { x: edge(index), width: edge(index + 1) - edge(index), ..area })
}

pub(super) fn centred(area: Rect, width: u16, height: u16) -> Rect {
    let (width, height) = (width.min(area.width), height.min(area.height));
    Rect::new(area.x + (area.width - width) / 2, area.y + (area.height - height) / 2, width, height)
}

/// The first of `count` rows to show, so that `selected` is in the middle of the `visible` ones.
pub(super) fn first_visible(selected: usize, count: usize, visible: u16) -> usize {
    selected.saturating_sub(usize::from(visible) / 2).min(count.saturating_sub(visible.into()))
}
