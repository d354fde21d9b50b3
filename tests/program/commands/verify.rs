//! `feria verify`.

use crate::{out, run};

#[test]
fn verify_passes_six_formulas_and_fails_the_printed_one() {
    let json = run("verify --format json").json();
    let column = |field| {
        json["checks"]
            .as_array()
            .unwrap()
            .iter()
            .map(|check| check[field].as_i64().unwrap())
            .collect::<Vec<_>>()
    };
    assert_eq!(column("checked"), [146_097, 10_227, 400, 28, 400, 28, 28]);
    assert_eq!(column("wrong"), [0, 0, 0, 0, 0, 0, 28]);
    assert_eq!(column("cycle_adds"), [497, 35, 497, 35, 497, 35, 35]);
    assert_eq!(out("verify").matches("FAILS").count(), 1);
}
