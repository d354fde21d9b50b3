//! `feria reforms`.

use crate::out;

#[test]
fn reforms_lists_places_with_their_sources() {
    let csv = out("reforms --format csv");
    assert_eq!(csv.lines().count(), 26);
    assert!(csv.contains("CH,\"Zürich, Bern, Basel, Geneva\",1700-12-31,1701-01-12,Grotefend,"));
}
