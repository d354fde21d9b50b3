//! The man page: one page, with a section for each command.

use std::io;

use clap_mangen::Man;

use crate::cli::args;

pub(super) fn page() -> io::Result<Vec<u8>> {
    let program = args::program();
    let mut page = Vec::new();
    let man = Man::new(program.clone().after_help(None));
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    man.render_description_section(&mut page)?;
    man.render_options_section(&mut page)?;
    let mut page = String::from_utf8_lossy(&page).into_owned() + &examples(&program);
    for command in program.get_subcommands() {
        let name = format!("feria {}", command.get_name());
        let man = Man::new(command.clone().bin_name(&name).disable_help_flag(true));
        let mut sections = Vec::new();
        man.render_synopsis_section(&mut sections)?;
        man.render_description_section(&mut sections)?;
        man.render_options_section(&mut sections)?;
        // clap's headings become plain paragraphs, under one heading for the command.
        let text = String::from_utf8_lossy(&sections).into_owned();
        let body: Vec<&str> =
            text.lines().map(|line| if line.starts_with(".SH") { ".PP" } else { line }).collect();
        page += &format!(".SH \"{}\"\n{}\n{}", name.to_uppercase(), body.join("\n"), examples(command));
    }
    // Not every man program reads UTF-8.
    Ok(page.replace('ñ', r"\[~n]").into_bytes())
}

/// The closing text of a command's help, with its layout kept.
fn examples(command: &clap::Command) -> String {
    let verbatim = |text: String| format!(".PP\n.nf\n{}\n.fi\n", text.replace('-', r"\-"));
    command.get_after_help().map(ToString::to_string).map(verbatim).unwrap_or_default()
}
