//! `completions` and `man`, both made from the definition of the command line.

use std::collections::BTreeSet;

use calcsheet_design::{Engine, examples};
use calcsheet_lang::language::Language;
use clap::builder::PossibleValuesParser;
use clap::{Arg, Command, CommandFactory};
use clap_complete::Shell;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, roman};

use crate::arguments::Arguments;
use crate::output::say;
use crate::{Outcome, Status, refusal};

/// The values on offer are the built-in ones. The parser takes any, as a user's rules may add to them.
pub fn completions(shell: Shell) -> Outcome {
    let engine = Engine::built_in();
    let offers = engine.offers(&Language::default());
    let programs = engine.analysis_programs()?;
    let offer = |command: &str, argument: Arg| {
        let values: BTreeSet<String> = match (command, argument.get_id().as_str()) {
            ("example", "name") => examples().map(|(name, _)| name.to_owned()).collect(),
            (_, "code") => offers.iter().map(|offer| offer.id.clone()).collect(),
            (_, "annex") => offers.iter().flat_map(|offer| offer.annexes.clone()).collect(),
            (_, "kind") => offers.iter().flat_map(|offer| &offer.kinds).map(|(kind, _)| kind.clone()).collect(),
            (_, "from") => programs.clone(),
            (_, "lang") => ["en", "fr"].map(str::to_owned).into(),
            (_, "units") => ["SI", "US"].map(str::to_owned).into(),
            _ => return argument,
        };
        argument.value_parser(PossibleValuesParser::new(values.into_iter().map(|value| &*value.leak())))
    };
    let mut program = Arguments::command().mut_subcommands(|command| {
        let name = command.get_name().to_owned();
        command.mut_args(|argument| offer(&name, argument))
    });
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut program, "calcsheet", &mut script);
    say(&String::from_utf8_lossy(&script));
    Ok(Status::Success)
}

/// One page, with a section for each command, so that there is one file to install.
pub fn man() -> Outcome {
    let mut program = Arguments::command().disable_help_subcommand(true);
    program.build();
    let mut page = Vec::new();
    let write = |page: &mut Vec<u8>| {
        let whole = Man::new(program.clone());
        whole.render_title(page)?;
        whole.render_name_section(page)?;
        let mut synopsis = Roff::new();
        synopsis.control("SH", ["SYNOPSIS"]);
        for command in program.get_subcommands() {
            synopsis.text([roman(usage(command))]).control("br", []);
        }
        synopsis.control("PP", []).text([roman(notes(&program))]).to_writer(page)?;
        program.get_subcommands().try_for_each(|command| section(command, page))
    };
    write(&mut page).map_err(|error| refusal(format!("cannot write the page: {error}"), "use `calcsheet --help`"))?;
    say(&String::from_utf8_lossy(&page));
    Ok(Status::Success)
}

fn section(command: &Command, page: &mut Vec<u8>) -> std::io::Result<()> {
    let about = command.get_about().map(|about| format!("{about}. ")).unwrap_or_default();
    Roff::new()
        .control("SH", [command.get_name().to_uppercase().as_str()])
        .text([bold(usage(command))])
        .control("PP", [])
        .text([roman(about + &notes(command))])
        .to_writer(page)?;
    let mut options = Vec::new();
    Man::new(command.clone()).render_options_section(&mut options)?;
    page.extend(String::from_utf8_lossy(&options).replace(".SH OPTIONS\n", "").replace(".SH ", ".SS ").bytes());
    Ok(())
}

fn usage(command: &Command) -> String {
    command.clone().render_usage().to_string().replace("Usage: ", "")
}

fn notes(command: &Command) -> String {
    command.get_after_help().map(ToString::to_string).unwrap_or_default()
}
