//! `feria completions` and `feria man`.

use crate::out;

#[test]
fn completions_and_the_man_page_cover_the_commands() {
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        assert!(out(&format!("completions {shell}")).contains("week-start"), "{shell}");
    }
    let zsh = out("completions zsh");
    // The command must be the first word that the script counts.
    assert!(zsh.contains("case $line[1] in") && !zsh.contains("$line[2]"));
    assert!(zsh.contains(":DAY:(monday ") && zsh.contains("(IT Italy ") && !zsh.contains(":_default"));
    let page = out("man");
    assert!(page.contains("FERIA_REFORM") && page.contains("FERIA_THEME"));
    assert!(
        page.contains(".TH feria 1") && page.contains("FERIA WORKSHEET") && page.contains(r"\-\-answers")
    );
}
