//! `feria reforms`.

use crate::out;

#[test]
fn reforms_lists_places_with_their_sources() {
    let csv = out("reforms --format csv");
    assert_eq!(csv.lines().count(), 36);
    assert!(csv.contains("CH,\"Zürich, Bern, Basel, Geneva\",1700-12-31,1701-01-12,Grotefend,"));
}

#[test]
fn a_place_goes_by_its_code_its_name_or_an_alias() {
    // The Julian calendar was ten days behind until 1700, and eleven after.
    for (place, date, gregorian) in [
        ("NL", "1582-12-20", "1582-12-30"),
        ("holland", "1583-01-01", "1583-01-11"),
        ("Netherlands", "1583-01-12", "1583-01-12"),
        ("zeeland", "1582-12-25", "1582-12-25"),
        ("groningen", "1700-12-31", "1701-01-11"),
        ("zurich", "1700-12-31", "1701-01-11"),
        ("U.K.", "1752-09-02", "1752-09-13"),
        ("gb-sct", "1752-09-02", "1752-09-13"),
    ] {
        assert_eq!(out(&format!("convert {date} --reform {place} --to gregorian")), gregorian, "{place}");
    }
}

#[test]
fn dual_years_end_when_each_place_dropped_them() {
    for (place, year, title) in [
        ("scotland", 1599, "1598/99"),
        ("scotland", 1600, "1600"),
        ("ireland", 1700, "1699/1700"),
        ("britain", 1600, "1599/1600"),
        ("britain", 1701, "1700/01"),
        ("britain", 1155, "1154/55"),
        ("britain", 1154, "1154"),
        ("britain", 1066, "1066"),
        ("britain", 250, "AD 250"),
    ] {
        assert!(
            out(&format!("cal 2 {year} --reform {place}")).contains(&format!("February {title}\n")),
            "{place}"
        );
    }
}
