//! Moving through a list.

/// `index` moved by `distance` among `count` things, stopping at the ends.
pub(super) fn stop_at_ends(index: usize, distance: i64, count: usize) -> usize {
    index.saturating_add_signed(distance as isize).min(count.saturating_sub(1))
}

/// The option `distance` places from `current`, going round at the ends.
pub(super) fn cycle<T: Copy + PartialEq>(options: &[T], current: T, distance: i64) -> T {
    let index = options.iter().position(|&option| option == current).unwrap_or(0);
    options[(index as i64 + distance).rem_euclid(options.len() as i64) as usize]
}

/// The first of `count` rows to show, so that `selected` is in the middle of the `visible` ones.
pub(super) fn first_visible(selected: usize, count: usize, visible: u16) -> usize {
    selected.saturating_sub(usize::from(visible) / 2).min(count.saturating_sub(visible.into()))
}
