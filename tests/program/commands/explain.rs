//! `feria explain`.

use serde_json::json;

use crate::{out, run};

#[test]
fn explain_gives_the_papers_working_in_every_format() {
    let json = run("explain 1900-02-28 --format json").json();
    let values: Vec<_> =
        json["terms"].as_array().unwrap().iter().map(|term| term["value"].as_i64().unwrap()).collect();
    assert_eq!(values, [6, 4, 28, 0, 0, 2374, -18, 4]);
    let fields =
        ["date", "calendar", "formula", "sum", "remainder", "weekday"].map(|field| json[field].clone());
    assert_eq!(json!(fields), json!(["1900-02-28", "gregorian", "dw", 2398, 4, "Wednesday"]));
    assert_eq!(json["terms"][6]["quotient"], json!({"numerator": 22799, "denominator": 1200}));

    assert!(out("explain 1900-02-28").contains("⌊18.99916…⌋"));
    assert!(out("explain 1583 --formula ny --format markdown").contains("( 1583 + 1 + 395 − 15 + 3 ) mod 7"));
    let latex = out("explain 1900 --formula cd --format latex");
    assert!(latex.is_ascii() && latex.contains(r"- \left\lfloor \frac{1900}{100} \right\rfloor"));
    assert!(out("explain 1712-02-30 --reform SE").contains("Julian 29 Feb 1712"));
}

#[test]
fn the_julian_ny_always_comes_with_its_erratum() {
    for format in ["text", "markdown", "latex"] {
        let text = out(&format!("explain 1582 --formula ny -c julian --format {format}"));
        assert!(
            text.contains("2, Monday")
                && text.contains("New Year paper prints")
                && text.contains("3 Tuesday")
        );
        assert!(
            out(&format!("worksheet --formula ny -c julian --format {format}")).contains("The paper prints")
        );
    }
    assert_eq!(run("explain 1582 --formula ny -c julian --format json").json()["as_printed"]["sum"], 1977);
}
