//! A terminal screen as SVG. Lines and blocks are shapes, so they join up whatever the font.

use std::collections::BTreeMap;

use vt100::{Color, Screen};

const WIDTH: f32 = 10.0;
const HEIGHT: f32 = 20.0;
const NAMESPACE: &str = r#"xmlns="http://www.w3.org/2000/svg""#;
const FONT: &str = r#"font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="16.6""#;
const FOREGROUND: &str = "#d8d8e0";
const BACKGROUND: &str = "#16161e";

pub(crate) fn draw(screen: &Screen) -> String {
    let (rows, columns) = (screen.size().0.get(), screen.size().1.get());
    // Path data by its attributes, and words, with where each starts and ends, by theirs.
    let mut shapes = BTreeMap::<String, String>::new();
    let mut backs = BTreeMap::<String, String>::new();
    let mut texts = BTreeMap::<String, Vec<(f32, f32, String)>>::new();
    for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column))) {
        let cell = screen.cell(row, column).unwrap();
        let (x, y) = (f32::from(column) * WIDTH, f32::from(row) * HEIGHT);
        let (front, back) = (colour(cell.fgcolor(), FOREGROUND), colour(cell.bgcolor(), BACKGROUND));
        let (ink, ground) = if cell.inverse() { (back, front) } else { (front, back) };
        if ground != BACKGROUND {
            let back = backs.entry(format!(r#"fill="{ground}""#)).or_default();
            *back += &format!("M{x} {y}{}", block(0.0, 0.0, WIDTH, HEIGHT));
        }
        let Some(glyph) = cell.contents().chars().next().filter(|&glyph| glyph != ' ') else { continue };
        if let Some((path, stroke)) = shape(glyph) {
            let paint = if stroke > 0.0 {
                format!(r#"fill="none" stroke="{ink}" stroke-width="{stroke}""#)
            } else {
                format!(r#"fill="{ink}""#)
            };
            *shapes.entry(paint).or_default() += &format!("M{x} {y}{path}");
        } else {
            let weight = if cell.bold() { r#" font-weight="bold""# } else { "" };
            let words = texts.entry(format!(r#"y="{}" fill="{ink}"{weight}"#, y + 15.0)).or_default();
            let glyph = glyph.to_string().replace('&', "&amp;").replace('<', "&lt;");
            match words.last_mut() {
                Some((_, end, word)) if *end == x => (*end, *word) = (x + WIDTH, format!("{word}{glyph}")),
                _ => words.push((x, x + WIDTH, glyph)),
            }
        }
    }
    let (width, height) = (f32::from(columns) * WIDTH + 24.0, f32::from(rows) * HEIGHT + 24.0);
    let mut lines = vec![
        format!(
            r#"<svg {NAMESPACE} width="{width}" height="{height}" viewBox="-12 -12 {width} {height}" {FONT}>"#
        ),
        format!(r#"<rect x="-12" y="-12" width="{width}" height="{height}" rx="8" fill="{BACKGROUND}"/>"#),
    ];
    lines.extend(
        backs.into_iter().chain(shapes).map(|(paint, path)| format!(r#"<path {paint} d="{path}"/>"#)),
    );
    for (attributes, words) in texts {
        lines.push(
            words.iter().map(|(x, _, word)| format!(r#"<text x="{x}" {attributes}>{word}</text>"#)).collect(),
        );
    }
    lines.join("\n") + "\n</svg>\n"
}

fn colour(colour: Color, usual: &str) -> String {
    let level = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
    let [red, green, blue] = match colour {
        Color::Idx(grey @ 232..) => [8 + 10 * (grey - 232); 3],
        Color::Idx(index @ 16..) => [(index - 16) / 36, (index - 16) / 6 % 6, (index - 16) % 6].map(level),
        _ => return usual.into(),
    };
    format!("#{red:02x}{green:02x}{blue:02x}")
}

/// A rectangle, as a path that ends where it began.
fn block(x: f32, y: f32, width: f32, height: f32) -> String {
    format!("m{x} {y}h{width}v{height}h-{width}zm-{x} -{y}")
}

/// A path from the cell's corner, and its stroke's width, which is 0 for a filled shape.
fn shape(glyph: char) -> Option<(String, f32)> {
    let path = match glyph {
        '─' | '━' => "m0 10h10",
        '│' | '┃' => "m5 0v20",
        '╭' => "m10 10q-5 0 -5 5v5",
        '╮' => "m0 10q5 0 5 5v5",
        '╰' => "m10 10q-5 0 -5 -5v-5",
        '╯' => "m0 10q5 0 5 -5v-5",
        '┏' => "m10 10h-5v10",
        '┓' => "m0 10h5v10",
        '└' | '┗' => "m10 10h-5v-10",
        '┘' | '┛' => "m0 10h5v-10",
        '┤' => "m0 10h5m0 -10v20",
        '▀' => return Some((block(0.0, 0.0, WIDTH, HEIGHT / 2.0), 0.0)),
        '▄' => return Some((block(0.0, HEIGHT / 2.0, WIDTH, HEIGHT / 2.0), 0.0)),
        '▇' => return Some((block(0.0, 2.5, WIDTH, 17.5), 0.0)),
        '█'..='▏' => {
            return Some((block(0.0, 0.0, ('▐' as u32 - glyph as u32) as f32 * WIDTH / 8.0, HEIGHT), 0.0));
        }
        '\u{2800}'..='\u{28ff}' => {
            let dots =
                [(0u8, 0u8), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)].into_iter().enumerate();
            let raised = dots.filter(|(bit, _)| glyph as u32 >> bit & 1 == 1);
            let dot = |(_, (x, y))| block(f32::from(x) * 5.0 + 1.0, f32::from(y) * 5.0 + 1.0, 3.0, 3.0);
            return Some((raised.map(dot).collect(), 0.0));
        }
        _ => return None,
    };
    Some((path.into(), if "━┃┏┓┗┛".contains(glyph) { 2.5 } else { 1.2 }))
}
