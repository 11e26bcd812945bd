//! The `calcsheet` command.

mod arguments;
mod blocks;
mod check;
mod help;
mod output;
mod progress;
mod rules;
#[cfg(feature = "pdf")]
mod sealed;
mod serve;
mod size;
mod tables;

use std::process::ExitCode;

use calcsheet_design::{Diagnostic, Diagnostics};
use clap::Parser;

use arguments::{Arguments, Command};

/// A run is mostly small allocations, and takes about a quarter less time with this allocator.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// The exit codes of the public contract, but for 2, which is every `Err`.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Success = 0,
    Negative = 1,
    Undecided = 3,
}

type Outcome = Result<Status, Diagnostics>;

fn refusal(cause: impl Into<String>, remedy: impl Into<String>) -> Diagnostics {
    Diagnostic::general(cause, remedy).into()
}

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Check(arguments) => check::check(&arguments),
        Command::Size(arguments) => size::size(arguments),
        Command::Diff(arguments) => check::diff(&arguments),
        Command::Serve(arguments) => serve::serve(&arguments),
        Command::Example { name } => rules::example(name.as_deref()),
        Command::Eval(arguments) => rules::eval(&arguments),
        Command::Rules { code, json, rules } => rules::list(code.as_deref(), json, &rules),
        Command::Explain { rule, rules } => rules::explain(&rule, &rules),
        Command::Test { folders, no_built_in } => rules::test(&arguments::RuleSources { folders, no_built_in }),
        Command::Completions { shell } => help::completions(shell),
        Command::Man => help::man(),
        #[cfg(feature = "pdf")]
        Command::Sign(arguments) => sealed::sign::sign(&arguments),
        #[cfg(feature = "pdf")]
        Command::Keygen(arguments) => sealed::sign::keygen(&arguments),
        #[cfg(feature = "pdf")]
        Command::Verify(arguments) => sealed::verify::verify(&arguments),
    };
    match outcome {
        Ok(status) => ExitCode::from(status as u8),
        Err(errors) => {
            output::complain(&format!("{errors}\n"));
            ExitCode::from(2)
        }
    }
}
