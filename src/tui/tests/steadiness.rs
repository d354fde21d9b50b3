//! Tables hold still while the user browses.

use super::*;

const YEARS: [&str; 10] =
    ["2027", "1900 O.S.", "800", "999 O.S.", "9999", "AD 1", "1 BC O.S.", "10 BC", "100 BC", "999999999999"];

/// The rows of a table that begins at `corner`. Of each: its floor brackets, and where its last two numbers end.
fn shape(explorer: &Explorer, (left, top): (u16, u16), rows: usize) -> Vec<(usize, Vec<usize>)> {
    let shape = |line: &String| {
        let cells: Vec<_> = line.chars().skip(left.into()).chain([' ']).collect();
        let is_end = |&at: &usize| cells[at] == ' ' && matches!(cells[at - 1], '0'..='9' | '⌋' | ')');
        (line.matches('⌊').count(), (1..cells.len()).filter(is_end).rev().take(2).collect())
    };
    explorer.lines()[top.into()..][..rows].iter().map(shape).collect()
}

/// The formula pane's terms and sum, and the wording of its heading and its foot.
fn formula_pane(explorer: &Explorer) -> impl PartialEq + std::fmt::Debug + use<> {
    let ((left, sum), (_, top)) = (explorer.find(" sum "), explorer.find("start "));
    let wordings = ["m = ", "y = ", "after ÷ 7"].map(|text| explorer.text().contains(text));
    (wordings, left, sum, shape(explorer, (left, top), usize::from(sum - top) + 1))
}

#[test]
fn the_formula_pane_is_laid_out_alike_on_every_day_of_a_year() {
    for (year, width) in
        YEARS.into_iter().flat_map(|year| [80, 100, 104, 120, 130, 140, 180].map(|width| (year, width)))
    {
        let mut explorer = open(year);
        let first = formula_pane(explorer.resize(width, 30));
        for _ in 0..22 {
            assert_eq!(formula_pane(explorer.press("↓↓→→")), first, "{year} at {width}\n{}", explorer.text());
        }
    }
}

#[test]
fn the_formula_pane_is_laid_out_alike_in_years_of_one_length() {
    for (formula, width) in
        ["", "f", "ff"].into_iter().flat_map(|keys| [80, 100, 120, 140].map(|width| (keys, width)))
    {
        let pane =
            |year: i64| formula_pane(open(&format!("{year} Gregorian")).resize(width, 30).press(formula));
        for year in (1002..9999).step_by(331) {
            assert_eq!(pane(year), pane(1001), "{year} at {width} after {formula:?}");
        }
    }
}

#[test]
fn zellers_table_is_laid_out_alike_in_every_month() {
    for (year, width) in YEARS.into_iter().flat_map(|year| [74, 76, 80, 100].map(|width| (year, width))) {
        let mut explorer = open("today");
        explorer.resize(width, 24).press(&format!("3ezel⏎g{year}⏎a"));
        let table = |explorer: &Explorer| shape(explorer, (0, explorer.find("+ 3m").1), 7);
        let first = table(&explorer);
        for _ in 0..11 {
            assert_eq!(table(explorer.press("]a")), first, "{year} at {width}\n{}", explorer.text());
        }
    }
}
