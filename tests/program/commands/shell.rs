//! `feria completions` and `feria man`.

use crate::{command, finish, out};

#[test]
fn completions_and_the_man_page_cover_the_commands() {
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        assert!(out(&format!("completions {shell}")).contains("week-start"), "{shell}");
    }
    let zsh = out("completions zsh");
    // The command must be the first word that the script counts.
    assert!(zsh.contains("case $line[1] in") && !zsh.contains("$line[2]"));
    assert!(zsh.contains(":DAY:(monday ") && zsh.contains("(IT Italy ") && !zsh.contains(":_default"));
    assert!(!zsh.contains("\n'*::") && zsh.contains("\n(*)\n"));
    assert!(out("completions fish").contains("or return 0"));
    let page = out("man");
    assert!(page.contains("FERIA_REFORM") && page.contains("FERIA_THEME"));
    assert!(
        page.contains(".TH feria 1") && page.contains("FERIA WORKSHEET") && page.contains(r"\-\-answers")
    );
}

#[test]
#[ignore = "needs fish"]
fn fish_offers_values_and_no_files() {
    let offers = |line: &str| {
        let mut fish = command("fish");
        fish.args(["--no-config", "-c", "source; complete -C $argv[1]", line]);
        let printed = finish(fish, out("completions fish").as_bytes()).out;
        printed.lines().map(|offer| offer.split('\t').next().unwrap().to_owned()).collect::<Vec<_>>()
    };
    for line in ["feria -c ", "feria weekday -c ", "feria --ascii cal -c ", "feria 1900 -c "] {
        assert_eq!(offers(line), ["gregorian", "julian"], "{line}");
    }
    assert_eq!(offers("feria --view l"), ["lesson"]);
    assert_eq!(offers("feria --reform Swe"), ["Sweden"]);
    assert_eq!(offers("feria weekday --file Cargo.t"), ["Cargo.toml"]);
    assert!(offers("feria weekday Cargo.t").is_empty());
}

#[test]
#[cfg(unix)]
#[ignore = "needs zsh"]
fn zsh_completes_options_after_a_date() {
    use crate::pty::{Pty, program};

    let script = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&script, out("completions zsh")).unwrap();
    let mut zsh = Pty::spawn(program("zsh", "-f -i"), 120, 24);
    let load = format!("autoload compinit; compinit -uD; source {}; echo ready$?\n", script.path().display());
    zsh.send(&load).wait_for("ready0");
    zsh.send("feria explain 1900 --formu\t").wait_for("1900 --formula=").send("\x15");
    zsh.send("feria may 1900 --view le\t").wait_for("--view lesson").send("\x15exit\n").finish();
}
