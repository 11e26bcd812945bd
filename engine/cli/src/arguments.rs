//! The command line.

use std::path::PathBuf;

use calcsheet_design::{Diagnostics, Engine};
use clap::{Args, Parser, Subcommand};

/// Checks reinforced-concrete designs against design codes and writes traceable calculation sheets.
#[derive(Parser)]
#[command(
    name = "calcsheet",
    version,
    after_help = "To start: calcsheet example beam > beam.yaml && calcsheet check beam.yaml -o beam.pdf"
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Check a design file or a table, and write its sheet or its results
    #[command(
        after_help = "Exit status: 0 pass or warning, 1 fail or an unsafe claim, 2 unreadable input, 3 incomplete or out of scope."
    )]
    Check(Box<Check>),
    /// Choose the lightest bars that pass, where a design file has `auto`
    #[command(after_help = "Exit status: 0 the file passes with the bars chosen, 1 it does not, 2 unreadable input.")]
    Size(crate::size::Size),
    /// Open the workbench in a browser
    Serve(crate::serve::Serve),
    /// List the example design files, or print one
    Example {
        /// The example to print, as in beam
        name: Option<String>,
    },
    /// Work out one quantity or check of a code
    Eval(Eval),
    /// List the rules
    Rules {
        /// Only the rules of this code
        code: Option<String>,
        /// Print the list as JSON
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        rules: RuleSources,
    },
    /// Show one rule in full
    Explain {
        /// CODE/NAME, or a name alone
        rule: String,
        #[command(flatten)]
        rules: RuleSources,
    },
    /// Lint a rule pack and run its worked examples; with no folder, the built-in packs
    Test {
        /// Folders of rule files and their worked examples
        #[arg(value_name = "DIR")]
        folders: Vec<PathBuf>,
        /// Leave out the built-in rules
        #[arg(long, requires = "folders")]
        no_built_in: bool,
    },
    /// Compare two revisions: design files, or JSON results
    #[command(after_help = "Exit status: 0 no differences, 1 differences, 2 unreadable input.")]
    Diff(Diff),
    /// Add a digital signature to a PDF sheet
    #[cfg(feature = "pdf")]
    #[command(after_help = "The key's password is asked for, or read from CALCSHEET_KEY_PASSWORD.")]
    Sign(crate::sealed::sign::Sign),
    /// Check the signatures of a PDF sheet, and that its results and pages follow from its inputs
    #[cfg(feature = "pdf")]
    Verify(crate::sealed::verify::Verify),
    /// Make a self-signed identity for trying out signing
    #[cfg(feature = "pdf")]
    #[command(after_help = "A password for the key is asked for, or read from CALCSHEET_KEY_PASSWORD.")]
    Keygen(crate::sealed::sign::Keygen),
    /// Print the completion script for a shell
    Completions {
        /// The shell that is to read it
        shell: clap_complete::Shell,
    },
    /// Print the manual page
    Man,
}

#[derive(Args)]
pub struct RuleSources {
    /// A folder of rule files that add to or override the built-in rules; may be repeated
    #[arg(long = "rules", value_name = "DIR")]
    pub folders: Vec<PathBuf>,
    /// Leave out the built-in rules
    #[arg(long, requires = "folders")]
    pub no_built_in: bool,
}

impl RuleSources {
    pub fn engine(&self) -> Result<Engine, Diagnostics> {
        let mut engine = if self.no_built_in { Engine::empty() } else { Engine::built_in() };
        let mut errors = Diagnostics::default();
        for folder in &self.folders {
            errors.keep(engine.add_folder(folder));
        }
        errors.or(engine)
    }
}

#[derive(Args)]
pub struct Check {
    /// A design file (YAML, JSON), or a table with a member and a case in each row (CSV, XLSX)
    pub file: PathBuf,
    /// Write a sheet (.html, .pdf), the results (.json, .csv, .xlsx) or a shell's mesh (.obj); may be repeated
    #[arg(short, long = "output", value_name = "OUT")]
    pub outputs: Vec<PathBuf>,
    /// The design code, in place of the file's
    #[arg(long)]
    pub code: Option<String>,
    /// The national annex, in place of the file's
    #[arg(long)]
    pub annex: Option<String>,
    /// The kind of the members that state none
    #[arg(long)]
    pub kind: Option<String>,
    /// Make only the checks with these tags or names
    #[arg(long, value_delimiter = ',', value_name = "TAGS")]
    pub only: Vec<String>,
    /// Also report these values, in every case
    #[arg(long, value_delimiter = ',', value_name = "NAMES")]
    pub values: Vec<String>,
    /// Work these members or parts in full on the sheet: ids or patterns, as in B1,C*,S1/wall
    #[arg(long = "member", value_delimiter = ',', value_name = "IDS")]
    pub members: Vec<String>,
    /// Work up to this many of a large model's failing members in full, worst first, in place of 20
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(..=2000))]
    pub failures: Option<u16>,
    /// The language of the sheet: en or fr
    #[arg(long)]
    pub lang: Option<String>,
    /// The units of the sheet and the results, in place of the file's: SI or US
    #[arg(long)]
    pub units: Option<String>,
    /// The difference in a claim that still counts as rounding, as in 1%
    #[arg(long, value_name = "PERCENT")]
    pub claim_tolerance: Option<String>,
    #[command(flatten)]
    pub rules: RuleSources,
    #[command(flatten)]
    pub forces: Forces,
}

#[derive(Args)]
#[command(next_help_heading = "Forces from an analysis program")]
pub struct Forces {
    /// A table of forces (CSV, XLSX, or a folder of them) for the members of FILE, which may also be a schedule
    #[arg(long = "forces", value_name = "TABLE")]
    pub table: Option<PathBuf>,
    /// The program that wrote it: etabs, sap2000, robot, rfem, rfem-z-up, saf, midas, staad or plain
    #[arg(long, value_name = "PROGRAM", requires = "table")]
    pub from: Option<String>,
    /// Its cases in one limit state, or to ignore, as in 'uls=ULS*,COMB1'; may be repeated
    #[arg(long, value_name = "STATE=CASES", requires = "table")]
    pub cases: Vec<String>,
    /// Its members that are not to be checked
    #[arg(long, value_delimiter = ',', value_name = "IDS", requires = "table")]
    pub skip: Vec<String>,
    /// Take N, T, V_y or M_z as zero up to a limit, as in M_z=2kNm; may be repeated
    #[arg(long, value_name = "FORCE=LIMIT", requires = "table")]
    pub negligible: Vec<String>,
    /// Its units, if it states none, as in kN,kNm,m
    #[arg(long, value_delimiter = ',', value_name = "UNITS", requires = "table")]
    pub table_units: Vec<String>,
}

#[derive(Args)]
pub struct Eval {
    /// The design code, as in en1992-1-1:2004
    pub code: String,
    /// A quantity or a check, as in V_Rd_c
    pub name: String,
    /// What it is worked from, as in d=502mm
    #[arg(value_name = "KEY=VALUE")]
    pub values: Vec<String>,
    /// The national annex; without it, the recommended values
    #[arg(long)]
    pub annex: Option<String>,
    /// Print {name, value, unit} and no working
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub rules: RuleSources,
}

#[derive(Args)]
pub struct Diff {
    /// The earlier revision
    pub old: PathBuf,
    /// The later revision
    pub new: PathBuf,
    /// Print the differences as JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub rules: RuleSources,
}
