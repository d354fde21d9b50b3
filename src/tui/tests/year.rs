//! The Year view: its table, its grids and its rulers.

use chrono::{Datelike, NaiveDate};

use super::*;
use crate::tui::areas;
use crate::tui::views::year::Page;

const MONTHS: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
/// The rulers' first column, their width and their rows at 80×24.
const LEFT: u16 = 12;
const WIDTH: u16 = 66;
const RULERS: [u16; 2] = [3, 4];

/// Days from Gregorian 31 December 1 BC to a Julian date, by counting years and months.
fn julian_days(year: i64, month: usize, day: i64) -> i64 {
    let lengths = [31, if year % 4 == 0 { 29 } else { 28 }, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    365 * (year - 1) + (year - 1).div_euclid(4) + lengths[..month - 1].iter().sum::<i64>() + day - 2
}

fn gregorian_days(year: i64, month: usize, day: i64) -> i64 {
    NaiveDate::from_ymd_opt(year as i32, month as u32, day as u32).unwrap().num_days_from_ce().into()
}

fn gregorian(days: i64) -> NaiveDate {
    NaiveDate::from_num_days_from_ce_opt(days as i32).unwrap()
}

fn year_view(year: i64) -> Explorer {
    let mut explorer = open(&format!("{year:+05}-06-15 Gregorian"));
    explorer.press("2");
    explorer
}

impl Explorer {
    /// The text of a month's row in the table: each calendar's key dates, and the words of the other columns.
    fn cells(&self, month: usize) -> ([String; 2], String) {
        let lines = self.lines();
        let top = lines.iter().position(|line| line.contains("begins days")).unwrap();
        let (heading, mut row): (Vec<_>, Vec<_>) =
            (lines[top].chars().collect(), format!("{:300}", lines[top + month]).chars().collect());
        let starts: Vec<_> =
            (0..heading.len()).filter(|&at| heading[at..].starts_with(&['d', 'a', 't'])).collect();
        let key_dates = [0, 1].map(|side| {
            let width = 5 + heading[starts[side] + 5..].iter().position(|&cell| cell != ' ').unwrap();
            row.splice(starts[side]..starts[side] + width, vec![' '; width])
                .collect::<String>()
                .trim()
                .to_owned()
        });
        let rest = row.into_iter().collect::<String>().replace(['│', '▸', '*', '°', '!'], " ");
        (key_dates, rest.split_whitespace().skip(1).collect::<Vec<_>>().join(" "))
    }

    fn row(&self, month: usize) -> String {
        self.cells(month).1
    }

    fn key_dates(&self, month: usize) -> [String; 2] {
        self.cells(month).0
    }

    /// Where a ruler goes from bare to inked or back, in eighths of a cell.
    fn edges(&self, y: u16) -> Vec<i64> {
        let eighths = (LEFT..LEFT + WIDTH).flat_map(|x| {
            let cell = &self.buffer[(x, y)];
            let inked = "▏▎▍▌▋▊▉"
                .chars()
                .position(|block| cell.symbol().starts_with(block))
                .map_or(0, |index| index + 1);
            (0..8).map(move |eighth| (eighth < inked) != cell.modifier.contains(Modifier::REVERSED))
        });
        let eighths: Vec<bool> = eighths.collect();
        (1..eighths.len()).filter(|&at| eighths[at] != eighths[at - 1]).map(|at| at as i64).collect()
    }

    /// The edges are where these days begin on an axis from `first` to `end`. The bar and Christmas each
    /// cover a cell, so edges beside those are not compared.
    #[track_caller]
    fn assert_edges(&self, y: u16, (first, end): (i64, i64), beginnings: impl Iterator<Item = i64>) {
        let is_covered = |x: u16| {
            self.buffer[(x, y)].symbol() == "✦"
                || (self.buffer[(x, y)].modifier.contains(Modifier::REVERSED)
                    && self.buffer[(x, y)].fg == ratatui::style::Color::Reset)
        };
        let is_clear = |at: &i64| [at - 1, *at].iter().all(|at| !is_covered(LEFT + (at / 8) as u16));
        let on_axis = beginnings.filter(|day| (first + 1..end).contains(day));
        let expected: Vec<_> = on_axis
            .map(|day| (day - first) * 8 * i64::from(WIDTH) / (end - first))
            .filter(is_clear)
            .collect();
        assert!(expected.len() >= 9);
        assert_eq!(
            self.edges(y).into_iter().filter(is_clear).collect::<Vec<_>>(),
            expected,
            "\n{}",
            self.text()
        );
    }
}

const YEARS: [i64; 12] = [-4712, -100, 0, 100, 200, 250, 300, 1900, 2000, 2026, 48_900, 100_100];

#[test]
fn the_table_agrees_with_chrono_and_with_counting_julian_days() {
    for year in YEARS {
        let explorer = year_view(year);
        for month in 1..=12 {
            let (next_year, next) = if month == 12 { (year + 1, 1) } else { (year, month + 1) };
            let [[first, end], [julian_first, julian_end]] =
                [gregorian_days, julian_days].map(|days| [days(year, month, 1), days(next_year, next, 1)]);
            let twin = gregorian(julian_first);
            let twin_year = crate::engine::Year::nearest(twin.year().into());
            let twin_year = if twin_year.get() == year { String::new() } else { format!(" {twin_year}") };
            let mut gaps =
                vec![(julian_first - first).abs().to_string(), (julian_end - end).abs().to_string()];
            gaps.dedup();
            let expected = format!(
                "{} {} {} {} {}{twin_year} {}",
                gregorian(first).weekday(),
                end - first,
                twin.weekday(),
                julian_end - julian_first,
                twin.format("%-d %b"),
                gaps.join("→")
            );
            assert_eq!(explorer.row(month), expected, "{year}-{month}");
        }
    }
}

#[test]
fn the_table_has_each_calendars_feasts() {
    // In 2024 Western Easter was on 31 March and Orthodox Easter on 5 May. In 2026 they were on 5 and 12 April.
    for (width, height) in [(80, 24), (120, 30)] {
        let mut explorer = year_view(2024);
        let dates =
            [1, 2, 3, 4, 5, 6, 12].map(|month| explorer.resize(width, height).key_dates(month).join("|"));
        assert_eq!(dates, ["1✦|1✦", "|", "31†|18†", "|22‡", "5‡|", "15|2", "25✦|25✦"]);
        explorer.press("++");
        assert_eq!([3, 4].map(|month| explorer.key_dates(month).join("|")), ["|23† 30‡", "5† 12‡|"]);
        explorer.click("12‡").shows("12 April 2026 Gregorian").click("23†").shows("= 23 March 2026 Julian");
    }
    // Zürich's 1701 began on 12 January.
    assert_eq!(open_in("1701-06-15", "CH").press("2").key_dates(1), ["", "1✦"]);
}

#[test]
fn the_table_has_the_easters_that_the_grids_mark_in_any_year() {
    let easters = |text: String| {
        let is_easter = |word: &&str| word.starts_with(char::is_numeric) && word.ends_with(['†', '‡']);
        let mut days: Vec<_> = text.split_whitespace().filter(is_easter).map(String::from).collect();
        days.sort();
        days
    };
    for (year, count) in [(300, 0), (1000, 2), (1900, 4), (2025, 2), (40_000, 4), (48_900, 4), (100_100, 4)] {
        let mut explorer = year_view(year);
        let in_table = easters(explorer.text());
        assert_eq!((in_table.len(), &in_table), (count, &easters(explorer.resize(260, 60).text())), "{year}");
    }
}

#[test]
fn feasts_give_way_where_a_month_has_more_key_dates_than_fit() {
    let mut explorer = open("2026-04-09");
    assert_eq!(explorer.press("2").key_dates(4)[0], "5† 9");
    assert_eq!(explorer.resize(120, 30).key_dates(4)[0], "5† 9 12‡");
    assert_eq!(explorer.press("m→").key_dates(4)[0], "5† 9■ 10");
    assert_eq!(explorer.resize(80, 24).key_dates(4)[0], "9■ 10");
}

#[test]
fn the_tables_columns_hold_still() {
    for (width, code) in [(60, ""), (80, ""), (80, "GB"), (100, ""), (120, "SE")] {
        let mut explorer = open_in("today", code);
        let headings = |explorer: &Explorer| ["dates", "begins", "apart"].map(|text| explorer.find(text));
        let first = headings(explorer.resize(width, 24).press("2m/1st monday⏎t"));
        for keys in ["→", "↑", "<", "-"] {
            for _ in 0..19 {
                assert_eq!(headings(explorer.press(keys)), first, "{width}\n{}", explorer.text());
            }
        }
    }
}

#[test]
fn the_rulers_put_each_month_where_counting_days_does() {
    for year in YEARS {
        let (explorer, axis) =
            (year_view(year), (gregorian_days(year, 1, 1), gregorian_days(year + 1, 1, 1)));
        for (y, days) in RULERS.into_iter().zip([gregorian_days, julian_days]) {
            let years = || year - 3..=year + 1;
            explorer.assert_edges(
                y,
                axis,
                years().flat_map(|year| (1..=12).map(move |month| days(year, month, 1))),
            );
            let christmases =
                years().map(|year| days(year, 12, 25)).filter(|day| (axis.0..axis.1).contains(day));
            let columns = christmases.map(|day| {
                LEFT + ((2 * (day - axis.0) + 1) * i64::from(WIDTH) / (2 * (axis.1 - axis.0))) as u16
            });
            let marked: Vec<_> = (0..80).filter(|&x| explorer.buffer[(x, y)].symbol() == "✦").collect();
            assert_eq!(marked, columns.collect::<Vec<_>>(), "{year}");
        }
    }
}

#[test]
fn every_month_of_a_ruler_is_filled_and_behind_a_box_none_is() {
    let mut explorer = year_view(1900);
    for cell in RULERS.iter().flat_map(|&y| (LEFT..LEFT + WIDTH).map(move |x| (x, y))) {
        let cell = &explorer.buffer[cell];
        assert!(
            cell.modifier.contains(Modifier::REVERSED) || cell.bg != ratatui::style::Color::Reset,
            "{cell:?}"
        );
    }
    explorer.press("g").shows("Feb");
    assert!(RULERS.iter().all(|&y| explorer.edges(y).is_empty()));
    explorer.press("⎋?").shows("Rulers Each calendar's months").shows("another year are grey.");
}

#[test]
fn the_lower_ruler_names_the_years_that_it_runs_into() {
    year_view(1900).shows("1899 ╵ 1900");
    year_view(-100).shows("101 BC → 100 BC");
    year_view(60_000).shows("59998 ╵ 59999");
    assert!(!year_view(250).lines()[5].contains(char::is_numeric));
    year_view(1900).press("c").shows("1900 → 1901");
    open("1 June 999999999999 O.S.").press("2").shows("out of range in the Gregorian calendar");
}

#[test]
fn a_reform_shortens_its_month_in_the_table_and_on_the_ruler() {
    let mut britain = open_in("1752-06-15", "GB");
    britain.press("2").shows("11 days skipped");
    assert_eq!(
        [8, 9, 10].map(|month| britain.row(month)),
        ["Sat 31 Tue 31 21 Jul 11", "Tue 19 Fri 30 21 Aug 11→0", "Sun 31 Sun 31 1 Oct 0"]
    );
    let beginnings = (1..=12)
        .map(|month| if month <= 9 { julian_days(1752, month, 1) } else { gregorian_days(1752, month, 1) });
    britain.assert_edges(RULERS[0], (julian_days(1752, 1, 1), gregorian_days(1753, 1, 1)), beginnings);
    // Russia's February began on the 14th, and Sweden's had a 30th.
    assert_eq!(open_in("1918-01-15", "RU").press("2").row(2), "Thu 14 15 Fri 28 19 Jan 13→0");
    assert_eq!(
        open_in("1712-01-15", "SE").press("2").shows("30 February 1712 was added").row(2),
        "Thu 30 Mon 29 22 Jan 10→11"
    );
}

#[test]
fn the_whole_of_a_reforms_year_is_compared_with_the_gregorian_calendar() {
    let rows = |explorer: &mut Explorer| (1..=12).map(|month| explorer.row(month)).collect::<Vec<_>>();
    let before = rows(open_in("1752-09-02", "GB").press("2").shows("= 13 Sep 1752 Gregorian"));
    let mut after = open_in("1752-09-14", "GB");
    assert_eq!(rows(after.press("2").shows("14 September 1752 Gregorian · the same in Britain")), before);
    assert_eq!(before[0], "Wed 31 Sat 31 21 Dec 1751 11");
    after.resize(200, 50).shows("Gregorian · 1752").hides("Julian · 1752");
    after.resize(140, 40).press("]").shows("Easter, Julian rule").shows("Easter, Gregorian rule");
    after.press("+").shows("Julian · 1753");
}

#[test]
fn the_footer_points_to_the_years_reforms_and_to_the_years_without_a_gap() {
    year_view(1752).resize(140, 40).shows("Britain and 3 more changed calendars this year: r shows it");
    year_view(1918).shows("Russia and 1 more").press("r⏎").shows("Russia: ").hides("r shows it");
    year_view(1751).hides("r shows it");
    let agreed: Vec<_> = (0..200_000)
        .map(gregorian)
        .filter(|date| {
            julian_days(date.year().into(), date.month() as usize, date.day().into())
                == i64::from(date.num_days_from_ce())
        })
        .map(|date| date.format("%-d %B AD %-Y").to_string())
        .collect();
    let span = format!("agree from {} to {}", agreed[0], agreed.last().unwrap());
    for year in [200, 250, 300] {
        year_view(year).shows("1 Mar 200").shows("28 Feb 300").resize(140, 40).shows(&span);
    }
    for year in [199, 301] {
        year_view(year).hides("28 Feb 300");
    }
    open("today").press("4⇤").shows("1 Mar 200 to 28 Feb 300").resize(140, 40).shows(&span);
}

#[test]
fn a_larger_window_never_opens_without_the_rulers() {
    for (width, height) in (80..210).step_by(10).flat_map(|width| (24..56).map(move |height| (width, height)))
    {
        open("1900-06-15").press("2").resize(width, height).shows("1899 ╵ 1900");
    }
}

#[test]
fn the_pointer_and_the_years_both_show_on_every_day() {
    for (when, years) in [
        ("1900", ["1899", "1900"]),
        ("1900 O.S.", ["1900", "1901"]),
        ("101 BC Gregorian", ["101 BC", "100 BC"]),
        ("60000", ["59998", "59999"]),
    ] {
        let mut explorer = open(when);
        explorer.press("2");
        for _ in 0..365 {
            let line = &explorer.lines()[5];
            let is_whole = |year| line.contains(&format!(" {year} "));
            assert!(line.contains('▲') && years.into_iter().all(is_whole), "{}", explorer.text());
            explorer.press("→");
        }
    }
}

#[test]
fn both_pages_give_the_years_sentence_and_the_years_like_it() {
    let mut explorer = open("1900");
    explorer.press("2");
    let widths = [80, 91, 92, 100, 135, 136, 139, 140, 180, 220];
    for (width, height) in widths.into_iter().flat_map(|width| (24..=60).map(move |height| (width, height))) {
        for _ in ["table", "grids"] {
            let text = explorer.resize(width, height).text();
            let [full, short] = ["1900 is a leap year only in the Julian calendar", "29 Feb only in Julian"]
                .map(|wording| text.matches(wording).count());
            assert!(full + short == 1 && (full == 1 || (width < 140 && text.contains("Mo Tu"))), "{text}");
            explorer.shows("as 1894 and 1906").press("b");
        }
    }
}

#[test]
fn the_years_with_the_same_calendar_are_the_nearest_and_true_of_the_place() {
    let named = |explorer: &mut Explorer| {
        let line = explorer.press("2").lines().remove(2);
        let (_, years) = line.split_once("same calendar as ")?;
        Some(years.split(' ').filter_map(|word| word.parse().ok()).collect::<Vec<i64>>())
    };
    let nearest = |days: fn(i64, usize, i64) -> i64, year: i64| {
        let weekdays = |year| [1, 3].map(|month| days(year, month, 1).rem_euclid(7));
        let next = |step: i64| {
            (1..).map(|count| year + count * step).find(|&other| weekdays(other) == weekdays(year))
        };
        Some(vec![next(-1).unwrap(), next(1).unwrap()])
    };
    assert_eq!(named(&mut open("2026")), Some(vec![2015, 2037]));
    for year in 1650..1810 {
        assert_eq!(named(&mut open(&year.to_string())), nearest(gregorian_days, year));
        assert_eq!(named(&mut open(&format!("{year} O.S."))), nearest(julian_days, year));
        for (code, reform, irregular) in [("GB", 1752, 1752..=1752), ("SE", 1753, 1700..=1712)] {
            let alike = nearest(if year < reform { julian_days } else { gregorian_days }, year);
            let is_true = |alike: &Vec<i64>| {
                (alike[0]..=alike[1]).all(|year| year != reform && !irregular.contains(&year))
            };
            assert_eq!(named(&mut open_in(&year.to_string(), code)), alike.filter(is_true), "{year} {code}");
        }
    }
}

#[test]
fn easter_is_dated_in_the_calendars_on_screen() {
    let mut sweden = open_in("1705", "SE");
    sweden.press("2").shows("12 April Gregorian = 2 April Swedish").says("Easter in Sweden: 12 April");
    sweden.resize(140, 40).shows("2‡").shows("2 April Swedish").hides("April Julian");
    open("1900 O.S.").press("2").shows("22 April Gregorian = 9 April Julian");
}

#[test]
fn two_easters_on_one_row_stand_apart_and_are_worded_alike() {
    for (year, width) in
        [1500, 2021, 2024, 2026].into_iter().flat_map(|year| (92..130).map(move |width| (year, width)))
    {
        let row = year_view(year).resize(width, 30).press("b").lines().remove(28);
        let (western, orthodox) = row.split_once("    ‡").expect(&row);
        assert!(!orthodox.contains("  ") && !row.contains('…'), "{row}");
        assert!(year == 1500 || western.contains('=') == orthodox.contains('='), "{row}");
        assert!(width < 120 || orthodox.contains('='), "{row}");
    }
}

#[test]
fn the_summary_says_which_calendar_is_behind() {
    for (when, code, summary) in [
        ("2026", "", "The Julian calendar is 13 days behind all year"),
        ("2026 O.S.", "", "The Julian calendar is 13 days behind all year"),
        ("2000", "", "The Julian calendar is 13 days behind all year"),
        ("1900", "", "1900 is a leap year only in the Julian calendar, which slips another day"),
        ("300", "", "only in the Julian calendar, which falls a day behind"),
        ("250", "", "The two agree on every date of AD 250"),
        ("200", "", "only in the Julian calendar, so its lead shrinks"),
        ("44 BC", "", "The Julian calendar is 2 days ahead all year"),
        ("1900", "RU", "1900 is a leap year only in the Julian calendar, so Russia slips further"),
        ("1700", "GB", "only in the Julian calendar, so Britain slips further"),
        ("1582", "BE", "Belgium (Brabant, Flanders): 15–24 Dec skipped"),
        ("1700", "SE", "Sweden: 29 Feb left out"),
        ("1705", "SE", "Sweden is 10 days behind all year"),
        ("1801", "GB", "The Julian calendar is 12 days behind all year"),
    ] {
        open_in(when, code).press("2").shows(summary);
    }
    open_in("1800", "GB").press("c2").shows("1799 in both").shows("Britain is 11 days ahead all year");
}

#[test]
fn the_view_opens_on_a_whole_year_of_one_number() {
    let sizes = (30..210).step_by(9).flat_map(|width| (10..56).step_by(3).map(move |height| (width, height)));
    // Only a screen that is both narrow and short has to scroll.
    for (width, height) in sizes.filter(|&(width, height)| width >= 60 || height >= 16) {
        let mut explorer = open("1900");
        let text = explorer.resize(width, height).press("b212").lines()[2..].join("\n");
        assert!(MONTHS.iter().all(|month| text.contains(month)), "{width}×{height}\n{text}");
        assert!(!text.contains("· 1899") && !text.contains("months"), "{text}");
    }
    open("1900").resize(140, 40).press("2").shows("Julian · 1900").shows("28 29*").shows("2†").shows("9‡");
    open("1900-12-01").resize(30, 10).press("2").shows("▸Dec").shows("↑").hides("↓ ");
}

#[test]
fn b_turns_between_the_table_and_the_grids_and_says_so() {
    let mut explorer = open("1900");
    explorer
        .press("2")
        .shows("b grids")
        .press("b")
        .shows("Mo Tu")
        .shows("later months")
        .shows("b table of both");
    explorer.press("b").shows("1900 in both calendars").press("12").resize(120, 30);
    explorer
        .click("b grids")
        .shows("Gregorian · 1900")
        .shows("December")
        .click("b table of both")
        .shows("1900 in both calendars");
    open("1900").resize(140, 40).press("2").shows("Julian · 1900").press("b").shows("1900 in both calendars");
}

#[test]
fn it_opens_on_the_grids_just_where_both_calendars_fit_and_b_always_turns() {
    // A month takes 22 columns and 8 rows, and a calendar a border. The header, headline, rulers and footer take 6 rows.
    let fits = |width, height| {
        [1, 2, 3, 4, 6]
            .iter()
            .any(|across| width >= 2 * (22 * across + 2) && height >= 8 * 12 / across + 2 + 6)
    };
    let mut app = open("1900").app;
    let mut press = |size: (u16, u16), keys: &str, asked| {
        (app.size, app.year.asked) = (size.into(), asked);
        for letter in keys.chars() {
            app.handle(&key(KeyCode::Char(letter)), &Regions::default(), Duration::ZERO);
        }
        app.year.page(&app.selection, areas::body(app.size))
    };
    for size in (60..=220).flat_map(|width| (20..=60).map(move |height| (width, height))) {
        let [opening, other] =
            if fits(size.0, size.1) { [Page::Grids, Page::Table] } else { [Page::Table, Page::Grids] };
        assert_eq!(
            ["2", "2b", "2bb"].map(|keys| press(size, keys, None)),
            [opening, other, opening],
            "{size:?}"
        );
        for asked in [Page::Table, Page::Grids] {
            assert_eq!(press(size, "1b4b2", Some(asked)), asked, "{size:?}");
        }
    }
}

#[test]
fn the_page_is_kept_through_other_views_sizes_and_week_numbers() {
    let mut explorer = open("1900");
    explorer.press("2b⏎42").shows("Mo Tu").press("b").resize(200, 55).shows("1900 in both calendars");
    open("1900").resize(140, 40).press("2w").shows("Wk Mo Tu").press("w").shows("Julian · 1900");
    open("1900").resize(140, 40).press("b2").shows("Julian · 1900");
}

#[test]
fn keys_clicks_and_finds_work_in_the_table() {
    let mut explorer = open("1900-01-31");
    explorer.press("2↓").shows("▸February").shows("28 February 1900 Gregorian").press("→").shows("▸March");
    explorer
        .click("October")
        .shows("1 October 1900 Gregorian =")
        .click("29°")
        .shows("= 1 February 1900 Julian");
    explorer.press("u").shows("▸October").press("⏎").shows("Gregorian · Oct 1900");
    // In 1900 the 13th was a Friday in April and July, and by the Julian calendar in October.
    let lines = explorer.press("2g1900⏎/friday 13⏎").lines();
    let months: Vec<_> = (1..=12).filter(|month| lines[7 + month].contains("13◂")).collect();
    assert_eq!(months, [4, 7, 10]);
    explorer.click("13◂").shows("= 13 October 1900 Julian");
    explorer.send(&mouse(MouseEventKind::Down(MouseButton::Left), (LEFT + WIDTH / 2, RULERS[1])));
    explorer.shows("▸Jul");
    open("today").press("2m↑").shows("20■").press("⎋").shows("20•").shows("7•");
}

#[test]
fn a_click_never_leaves_the_year() {
    let mut explorer = open("1900");
    explorer.resize(140, 40).press("2").click("25 26 27").shows("25 December 1900 Julian = 7 January 1901");
    explorer.shows("Gregorian · 1900").shows("Julian · 1900");
}

#[test]
fn a_date_is_not_the_same_in_a_place_that_wrote_two_years() {
    let mut julian = open_in("1 June 1760", "GB");
    julian
        .resize(140, 40)
        .press("cg1 February 1649⏎")
        .shows("= 1 February 1648/49 Julian")
        .hides("the same in");
    julian.press("]]").shows("1 April 1649 Julian · the same in Britain");
}
