//! `feria completions`.

use clap::builder::PossibleValuesParser;
use clap::{Arg, CommandFactory, ValueHint};
use clap_complete::Shell;

use crate::cli::args::Cli;
use crate::engine::Place;

/// Made without the explorer's optional date, which would shift every word that zsh's script counts.
pub(super) fn script(shell: Shell) -> Vec<u8> {
    let mut program = Cli::command().mut_args(offer).mut_subcommands(|command| command.mut_args(offer));
    // Generated in memory, because clap_complete panics when a write fails.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut program, "feria", &mut script);
    script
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
