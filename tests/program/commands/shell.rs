//! `feria completions` and `feria man`.

use crate::out;

#[test]
fn completions_and_the_man_page_cover_the_commands() {
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        assert!(out(&format!("completions {shell}")).contains("week-start"), "{shell}");
    }
    let page = out("man");
    assert!(
        page.contains(".TH feria 1") && page.contains("FERIA WORKSHEET") && page.contains(r"\-\-answers")
    );
}
