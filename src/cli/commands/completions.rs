//! `feria completions`.

use clap::builder::PossibleValuesParser;
use clap::{Arg, CommandFactory, ValueHint};
use clap_complete::Shell;

use crate::cli::args::Cli;
use crate::engine::Place;

/// Any number of words with nothing to offer, which options may follow.
const ZSH_DATE: &str = "'*:date:()' \\";

/// Made without the explorer's optional date, since zsh's script takes the first word for the command.
pub(super) fn script(shell: Shell) -> String {
    let mut program = Cli::command();
    // The commands have no options until they are built.
    program.build();
    let mut program = program.mut_args(offer).mut_subcommands(|command| command.mut_args(offer));
    // Generated in memory, because clap_complete panics when a write fails.
    let mut bytes = Vec::new();
    clap_complete::generate(shell, &mut program, "feria", &mut bytes);
    let script = String::from_utf8_lossy(&bytes);
    match shell {
        Shell::Zsh => mend_zsh(&script),
        Shell::Fish => mend_fish(&script, &program),
        _ => script.into(),
    }
}

/// Lets options be completed after a date.
fn mend_zsh(script: &str) -> String {
    // clap describes a date as `'*::date:'`, which takes all the later words, options included.
    let is_date = |line: &str| line.starts_with("'*::");
    let lines = script.lines().map(|line| if is_date(line) { ZSH_DATE } else { line });
    let mut script = lines.collect::<Vec<&str>>().join("\n") + "\n";
    // A first word that is no command is the explorer's date, so the explorer's options come again.
    if let Some(start) = script.find("_arguments \"")
        && let Some(end) = script.find("\":: :_feria_commands\"")
        && let Some(last_case) = script.rfind("        esac\n")
    {
        let arm = format!("(*)\n{}{ZSH_DATE}\n&& ret=0\n;;\n", &script[start..end]);
        script.insert_str(last_case, &arm);
    }
    script
}

/// Keeps the explorer's options on offer until a command is typed, and offers files only for `--file`.
fn mend_fish(script: &str, program: &clap::Command) -> String {
    let commands: Vec<&str> = program.get_subcommands().map(clap::Command::get_name).collect();
    let is_command = format!("if contains -- \"$argv[1]\" {}", commands.join(" "));
    let script = script
        // argparse fails on an option whose value is about to be completed.
        .replacen("    or return\n", "    or return 0\n", 1)
        .replacen("if set -q argv[1]", &is_command, 1)
        // The value of --ascii is optional.
        .replacen(" ascii= ", " 'ascii=?' ", 1);
    script + "complete -c feria -f\n"
}

/// A value with nothing to offer must say so, or the shell offers file names.
fn offer(option: Arg) -> Arg {
    const DAYS: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
    let places = || {
        Place::all()
            .iter()
            .flat_map(Place::names)
            .filter(|name| name.bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b'-'))
    };
    match option.get_id().as_str() {
        "reform" => {
            let mut names: Vec<&str> = places().collect();
            names.dedup();
            option.value_parser(PossibleValuesParser::new(names))
        }
        "week_start" => option.value_parser(DAYS),
        "file" => option.value_hint(ValueHint::FilePath),
        _ if option.get_action().takes_values() => option.value_hint(ValueHint::Other),
        _ => option,
    }
}
