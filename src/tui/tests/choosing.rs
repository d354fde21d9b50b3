//! Which calendar a typed date is read in, and the way to a place's reform.

use super::*;

#[test]
fn a_calendar_named_in_a_date_is_for_that_date() {
    let mut explorer = open("today");
    explorer.press("g11 Feb 1731/32 O.S.⏎").shows("11 February 1732 Julian =").hides("typed dates");
    explorer.press("mg14 December 1799⏎").shows("24767 days after the mark (67 years, 9 months, 22 days)");
    open("25 Oct 1917 O.S.").press("t").shows("20 Dec 2026 Gregorian =").hides("typed dates");
    open("25 Oct 1917 O.S.").press("/friday 13⏎").shows("Friday 13 April 1918 Julian =");
    open("30 Feb 1712 Swedish")
        .shows("Sweden · Feb")
        .press("g1 Jan 1720⏎")
        .shows("1720 Gregorian =")
        .hides("Sweden");
    open_in("today", "GB").press("g30 Feb 1712 Swedish⏎g1 Jan 1753⏎").shows("1 January 1753 Gregorian =");
}

#[test]
fn nothing_but_c_and_r_changes_the_choice() {
    for keys in ["g1 May 1900 N.S.⏎", "t", "g1900⏎u", "/fri 13⏎", "3e28 feb⏎1", "3eerr⏎1", "5⏎⎋1"]
    {
        open("today").press("c").press(keys).press("g1 March 1800⏎").shows("1 March 1800 Julian =");
    }
    open("today").press("g1900⏎cu").shows("7 Dec 2026 Julian =");
    open("today").press("cg1900⏎cu").shows("20 Dec 2026 Gregorian =");
    open("today")
        .press("rgb⏎←rno ref⏎")
        .shows("2 Sep 1752 Julian")
        .press("g1 May 1700⏎")
        .shows("1700 Gregorian =");
}

#[test]
fn the_header_names_any_choice_but_gregorian_in_every_view() {
    for (width, height) in [(30, 10), (44, 24), (54, 20), (60, 20), (80, 24), (140, 40)] {
        for view in ["1", "2", "3", "4", "5"] {
            let header = |keys| open("today").press(keys).press(view).resize(width, height).lines().remove(0);
            assert!(header("c").contains("Julian"), "{}", header("c"));
            assert!(["Britain", "GB"].iter().any(|name| header("rgb⏎").contains(name)), "{}", header("rgb⏎"));
            assert!(!header("").contains("Gregorian"));
        }
    }
}

#[test]
fn a_month_with_a_reform_says_so_and_leads_to_it() {
    let mut explorer = open("today");
    explorer
        .hides("r shows")
        .press("gSeptember 1752⏎")
        .shows("Britain and 3 more changed calendars this month: r");
    explorer.press("r⏎").shows("3–13 Sep skipped").press("→").hides("r shows");
    open("February 1918").click("r shows").press("⏎").shows("1–13 Feb skipped");
    open("September 1752").resize(30, 10).shows("r a reform");
    open("today").press("gbritain").shows("→ follow Britain").press("⏎").shows("3–13 Sep skipped");
}

#[test]
fn u_undoes_a_jump_made_with_the_mouse() {
    let mut explorer = open("1582-10-15");
    explorer.click("1586").shows("October 1586").click("29").press("u").shows("15 October 1586");
    explorer
        .press("u")
        .shows("15 October 1582")
        .press("4⇤")
        .click("1593")
        .press("u")
        .shows("15 October 1582");
}

#[test]
fn a_missing_year_is_the_one_that_the_selected_day_is_shown_in() {
    // These are one day.
    for (when, year) in [("25 Dec 1917 O.S.", 1917), ("7 Jan 1918", 1918)] {
        for (typed, meant) in [
            ("26 dec O.S.", format!("26 December {year} Julian")),
            ("christmas julian", format!("25 December {year} Julian")),
            ("8 jan N.S.", format!("8 January {year} Gregorian")),
        ] {
            open(when).press("g").press(typed).shows(&meant);
        }
    }
    open("today").press("g1917⏎g25 Oct O.S.⏎").shows("25 October 1917 Julian =");
}

#[test]
fn choosing_gregorian_is_a_choice() {
    let gregorian = Some(Reckoning::Pure(Calendar::Gregorian));
    for keys in ["", "t", "g1900⏎u", "rgb⏎u"] {
        open_with("today", gregorian)
            .press(keys)
            .press("g1 Feb 1752/3⏎")
            .shows("1 February 1753 Gregorian =");
        open("today").press(keys).press("g1 Feb 1752/3⏎").shows("could be in either calendar");
    }
    open("today").press("ccg1 Feb 1752/3⏎").shows("1 February 1753 Gregorian =");
}

#[test]
fn a_place_named_in_a_date_is_shown_and_does_not_govern_the_next_date() {
    let mut explorer = open("today");
    explorer.press("g23 April 1616 England").shows("→ Tuesday 23 April 1616 Julian in Britain");
    explorer.press("⏎").shows("dates as in Britain").shows("23 April 1616 Julian = 3 May 1616 Gregorian");
    explorer.press("→").shows("Wednesday 24 April 1616 Julian").shows("Britain · Apr");
    explorer.press("g23 April 1616⏎").shows("Saturday 23 April 1616 Gregorian").hides("Britain");
    explorer.press("u").shows("Britain · Apr").press("t").shows("20 Dec 2026 Gregorian =").hides("Britain");
    for view in ["1", "2", "3", "4"] {
        for mut explorer in [open("today"), open("25 Oct 1917 Russia")] {
            explorer
                .press(view)
                .press("g25 Oct 1917 Russia⏎g4 July 1776⏎1")
                .shows("Thursday 4 July 1776 Gregorian");
        }
        open("today").press(view).press("gRussia⏎g4 July 1776⏎1").shows("Monday 4 July 1776 Julian");
    }
    open("11 Feb 1731/32 England").shows("Britain · Feb").shows("1731/32");
    open("today").press("gSeptember 1752, Britain⏎").shows("3–13 Sep skipped");
    open("today").press("g1 May 1650 Germany").shows("Germany (Protestant");
    open("today").press("gScotland, UK").shows("→ follow Scotland");
    open("today").press("g14 July 1789 Paris").shows("no reform for \"Paris\"").hides("feria reforms");
}

#[test]
fn a_typed_place_leaves_the_choice_as_it_was() {
    let mut explorer = open_in("23 April 1616 Spain", "GB");
    explorer.shows("dates as in Spain").hides("Britain");
    explorer.press("g1 May 1700⏎").shows("dates as in Britain").shows("1 May 1700 Julian =");
    explorer.press("u").shows("dates as in Spain").press("t").shows("dates as in Britain");
    let mut explorer = open_with("1 May 1800 Spain", Some(Reckoning::Pure(Calendar::Julian)));
    explorer.shows("Spain · May").press("g2 May 1800⏎").shows("2 May 1800 Julian =");
}

#[test]
fn typed_dates_follow_the_default_until_a_choice_and_again_after_no_place() {
    let hastings = "g14 October 1066⏎";
    open("14 October 1066").shows("Saturday 14 October 1066 Julian =").hides("typed dates");
    open("today").press("g").shows("Go to · Gregorian, or Julian before 15 Oct 1582");
    open("today")
        .press("cc")
        .shows("typed dates are Gregorian")
        .press(hastings)
        .shows("Sunday 14 October 1066 Gregorian");
    for choice in ["", "c", "cc", "rgb⏎", "rgb⏎c"] {
        let mut explorer = open("today");
        explorer
            .press(choice)
            .press("rno ref⏎")
            .hides("dates")
            .press(hastings)
            .shows("Saturday 14 October 1066 Julian");
        explorer.press("g4 July 1776⏎").shows("Thursday 4 July 1776 Gregorian");
    }
    // Keys keep the calendar, and so does a search.
    open("4 Oct 1582").press("→").shows("5 October 1582 Julian =");
    open("15 Oct 1582").press("←").shows("14 October 1582 Gregorian =");
    open("1 Oct 1307")
        .press("/friday 13")
        .shows("Find · Julian")
        .press("⏎")
        .shows("Friday 13 October 1307 Julian");
    open("1 Oct 1307 Gregorian").press("/friday 13⏎").shows("Friday 13 January 1308 Gregorian");
}

#[test]
fn how_a_place_was_named_is_kept_for_as_long_as_it_is_followed() {
    let mut explorer = open("today");
    explorer.press("gSwitzerland⏎g2 June 1750").says("some cantons");
    explorer.press("⎋gBern⏎g2 June 1750").shows("┃ → ").hides("cantons");
    explorer.press("⎋ug2 June 1750").says("some cantons");
}

#[test]
fn the_picker_finds_a_place_by_the_start_of_any_name() {
    for (search, name) in [
        ("swi", "Zürich"),
        ("czech", "Bohemia"),
        ("united st", "British America"),
        ("Scotland, Un", "Scotland"),
    ] {
        let header = open("today").press("r").press(search).press("⏎").resize(140, 40).lines().remove(0);
        assert!(header.contains(&format!("dates as in {name}")), "{search}: {header}");
    }
    for name in crate::engine::Place::all().iter().flat_map(|place| place.names()) {
        let mut explorer = open("today");
        explorer.press("r");
        for letter in name.chars() {
            explorer.press(&letter.to_string()).hides("Nothing matches");
        }
    }
    open("today").press("rRome").shows("Nothing matches. Try the country.");
    open("today").press("3eRome").shows("Nothing matches. Try fewer letters.");
}

#[test]
fn the_picker_follows_a_place_as_widely_as_it_was_searched_for() {
    for (search, is_wide) in [("swi", true), ("Switzerland", true), ("bern", false), ("Basel, Swi", false)] {
        let text = open("today").press("r").press(search).press("⏎g1 June 1650").shows("┃ → ").text();
        assert_eq!(text.contains("the Jura"), is_wide, "{search}");
    }
}
