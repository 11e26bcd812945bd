//! `size`.

use std::mem::ManuallyDrop;
use std::path::PathBuf;

use calcsheet_design::size::Catalogue;
use calcsheet_design::{Input, Options};
use calcsheet_reports::text;
use clap::Args;

use crate::arguments::RuleSources;
use crate::output::{Output, extension, is_same_file, say, write_all};
use crate::{Outcome, Status, refusal};

#[derive(Args)]
pub struct Size {
    /// A design file in which some bars are written `auto`
    file: PathBuf,
    /// Write the design file with its bars; without this they are only listed
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// The sizes of bars, as in 12,16,20 or #5,#6
    #[arg(long, value_delimiter = ',', value_name = "SIZES")]
    diameters: Vec<String>,
    /// The sizes of links
    #[arg(long, value_delimiter = ',', value_name = "SIZES")]
    link_diameters: Vec<String>,
    /// The spacings of bars in slabs, walls and shells, as in 150,200: mm, or inches in a file in US units
    #[arg(long, value_delimiter = ',', value_name = "LENGTHS")]
    spacings: Vec<String>,
    /// The spacings of links
    #[arg(long, value_delimiter = ',', value_name = "LENGTHS")]
    link_spacings: Vec<String>,
    /// The numbers of bars in a beam's outer layer, on its side, or round a column
    #[arg(long, value_delimiter = ',', value_name = "NUMBERS")]
    counts: Vec<u32>,
    /// The numbers of legs in links
    #[arg(long, value_delimiter = ',', value_name = "NUMBERS")]
    legs: Vec<u32>,
    /// The most layers in the face of a beam [default: 2]
    #[arg(long, value_name = "N")]
    layers: Option<u32>,
    /// The designs to try for each member or zone before settling for the lightest so far [default: 1500 for a beam, or else 15000]
    #[arg(long, value_name = "N")]
    trials: Option<usize>,
    /// The design code, in place of the file's
    #[arg(long)]
    code: Option<String>,
    /// The national annex, in place of the file's
    #[arg(long)]
    annex: Option<String>,
    /// The kind of the members that state none
    #[arg(long)]
    kind: Option<String>,
    #[command(flatten)]
    rules: RuleSources,
}

pub fn size(arguments: Size) -> Outcome {
    if let Some(path) = &arguments.output {
        if is_same_file(path, &arguments.file) {
            let cause = format!("writing {} would replace the design file", path.display());
            return Err(refusal(cause, "give the output another name"));
        }
        let ending = extension(path);
        if ending != extension(&arguments.file) && ending != "yaml" && ending != "yml" {
            let cause = format!("{} is not a name for this design file", path.display());
            return Err(refusal(cause, "end it as the input ends; `calcsheet check` makes a sheet from it"));
        }
    }
    let mut options = Options::default();
    (options.code, options.annex, options.kind) = (arguments.code, arguments.annex, arguments.kind);
    let mut catalogue = Catalogue::default();
    (catalogue.diameters, catalogue.link_diameters) = (arguments.diameters, arguments.link_diameters);
    (catalogue.spacings, catalogue.link_spacings) = (arguments.spacings, arguments.link_spacings);
    (catalogue.counts, catalogue.legs, catalogue.layers) = (arguments.counts, arguments.legs, arguments.layers);

    let engine = ManuallyDrop::new(arguments.rules.engine()?);
    let sizing = engine.size(&Input::read(&arguments.file)?, &options, &catalogue, arguments.trials)?;
    if let Some((path, bytes)) = arguments.output.as_ref().zip(sizing.file.as_ref()) {
        write_all(&[Output::new(path, bytes.clone())])?;
    }
    say(&text::sizing(&sizing));
    if let Some(path) = &arguments.output {
        say(&format!("{} was {}written.\n", path.display(), if sizing.file.is_some() { "" } else { "not " }));
    }
    Ok(if sizing.file.is_some() { Status::Success } else { Status::Negative })
}
