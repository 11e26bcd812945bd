//! `check` and `diff`.

use std::mem::ManuallyDrop;
use std::path::Path;

use calcsheet_design::diff::{self, Revision};
use calcsheet_design::forces::read_table;
use calcsheet_design::rows::Summary;
use calcsheet_design::table::Table;
use calcsheet_design::{Diagnostics, Engine, Input, Options, Results, Verdict};
use calcsheet_lang::source::read_bytes;
use calcsheet_reports::{html, obj, sheet, text};

use crate::output::{Output, Staged, commit, complain, extension, is_same_file, say, say_json};
use crate::{Outcome, Status, arguments, refusal, tables};

/// Results are far larger than the design file that they come from.
const MAX_RESULTS_BYTES: usize = 1 << 30;

type Writer = fn(&Results) -> Result<Vec<u8>, Diagnostics>;

pub fn check(arguments: &arguments::Check) -> Outcome {
    let mut sheets = Vec::new();
    for path in &arguments.outputs {
        refuse_replacing(path, &arguments.file)?;
        arguments.forces.table.iter().try_for_each(|table| refuse_replacing(path, table))?;
        if tables::format(path).is_none() {
            sheets.push((path, writer(path)?));
        }
    }
    if extension(&arguments.file) == "pdf" {
        let cause = format!("{} is not a design file", arguments.file.display());
        return Err(refusal(cause, "give a YAML or JSON design file, or a table; `calcsheet example beam` prints one"));
    }
    let mut options = Options::default();
    options.code.clone_from(&arguments.code);
    options.annex.clone_from(&arguments.annex);
    options.kind.clone_from(&arguments.kind);
    options.only = arguments.only.iter().map(|word| word.trim().to_owned()).collect();
    options.values = arguments.values.iter().map(|name| name.trim().to_owned()).collect();
    options.members = arguments.members.iter().map(|id| id.trim().to_owned()).collect();
    options.failures = arguments.failures.map(usize::from);
    options.claim_tolerance.clone_from(&arguments.claim_tolerance);
    options.lang.clone_from(&arguments.lang);
    options.units.clone_from(&arguments.units);
    options.forces.from.clone_from(&arguments.forces.from);
    options.forces.cases.clone_from(&arguments.forces.cases);
    options.forces.skip.clone_from(&arguments.forces.skip);
    options.forces.negligible.clone_from(&arguments.forces.negligible);
    options.forces.units.clone_from(&arguments.forces.table_units);
    options.today = source_date()?;

    // The process is about to end, which frees these far sooner than dropping them would.
    let engine = ManuallyDrop::new(arguments.rules.engine()?);
    let mut staged = Vec::new();
    let is_flat = Table::is_named(&arguments.file.to_string_lossy()) && arguments.forces.table.is_none();
    let needs_results = !sheets.is_empty() || !options.members.is_empty();
    let finish = |(summary, staged): (Summary, Vec<Staged>)| {
        commit(staged)?;
        say(&calcsheet_reports::tables::text(&summary));
        Ok(status(summary.verdict))
    };
    if is_flat {
        let written = tables::of_table(&engine, &arguments.file, &options, &arguments.outputs)?;
        if !needs_results {
            return finish(written);
        }
        staged = written.1;
    }
    let input = Input::read(&arguments.file)?;
    // A pipe cannot be read twice.
    if let Some(table) =
        arguments.forces.table.as_ref().filter(|path| !needs_results && (path.is_file() || path.is_dir()))
        && let Some(written) = tables::of_large_model(&engine, &input, table, &options, &arguments.outputs)?
    {
        return finish(written);
    }
    let results = ManuallyDrop::new(match &arguments.forces.table {
        Some(path) => tables::of_forces(
            engine.forces(&input, read_table(path)?.into(), &options)?,
            &arguments.outputs,
            &mut staged,
        )?,
        None => engine.check(&input, &options)?,
    });
    if !is_flat && results.forces.is_none() {
        staged = tables::of_design(&engine, &results, &arguments.outputs)?;
    }
    for (path, write) in sheets {
        staged.push(Output::new(path, write(&results)?).stage()?);
    }
    commit(staged)?;
    say(&text::summary(&results));
    if !arguments.rules.folders.is_empty() && results.user_rules.is_empty() {
        complain("warning: none of the files under --rules belongs to this code and annex\n");
    }
    Ok(if results.unsafe_claims() > 0 { Status::Negative } else { status(results.verdict) })
}

fn status(verdict: Verdict) -> Status {
    match verdict {
        Verdict::Fail => Status::Negative,
        Verdict::Pass | Verdict::Warning => Status::Success,
        Verdict::Incomplete | Verdict::OutOfScope | Verdict::NotApplicable => Status::Undecided,
    }
}

fn refuse_replacing(path: &Path, input: &Path) -> Result<(), Diagnostics> {
    if is_same_file(path, input) {
        return Err(refusal(
            format!("writing {} would replace the design file or its table", path.display()),
            "give the output another name",
        ));
    }
    Ok(())
}

fn writer(path: &Path) -> Result<Writer, Diagnostics> {
    match extension(path).as_str() {
        "html" | "htm" => Ok(|results| Ok(html(&ManuallyDrop::new(sheet(results))).into_bytes())),
        "json" => Ok(|results| Ok(results.to_json().into_bytes())),
        "obj" => Ok(|results| {
            let remedy =
                "only a `masonry-shell` whose form is found has one; run without this output to see the checks";
            obj(results)
                .map(String::into_bytes)
                .ok_or_else(|| refusal("no member has a surface to write as OBJ", remedy))
        }),
        #[cfg(feature = "pdf")]
        "pdf" => Ok(crate::sealed::pdf),
        #[cfg(not(feature = "pdf"))]
        "pdf" => Err(refusal("this build has no PDF output", "build it with its default features, or write .html")),
        _ => Err(refusal(
            format!("cannot tell what to write to {}", path.display()),
            "end the name in .html, .pdf, .json, .csv, .xlsx or .obj",
        )),
    }
}

/// The date that SOURCE_DATE_EPOCH sets, in UTC.
pub fn source_date() -> Result<Option<String>, Diagnostics> {
    let Some(seconds) = std::env::var("SOURCE_DATE_EPOCH").ok().filter(|seconds| !seconds.is_empty()) else {
        return Ok(None);
    };
    let time = seconds
        .trim()
        .parse::<u64>()
        .ok()
        .and_then(|seconds| jiff::Timestamp::from_second(seconds.try_into().ok()?).ok());
    let time = time.ok_or_else(|| {
        refusal(format!("SOURCE_DATE_EPOCH cannot be `{seconds}`"), "set it to seconds since 1970, or unset it")
    })?;
    Ok(Some(time.to_zoned(jiff::tz::TimeZone::UTC).date().to_string()))
}

pub fn diff(arguments: &arguments::Diff) -> Outcome {
    let engine = arguments.rules.engine()?;
    let mut errors = Diagnostics::default();
    let (old, new) = (errors.keep(revision(&engine, &arguments.old)), errors.keep(revision(&engine, &arguments.new)));
    let (Some(old), Some(new)) = (old, new) else { return Err(errors) };
    let changes = diff::diff(&old, &new);
    if arguments.json {
        say_json(&serde_json::json!(changes));
    } else {
        say(&text::diff(&changes));
    }
    Ok(if changes.is_empty() { Status::Success } else { Status::Negative })
}

fn revision(engine: &Engine, path: &Path) -> Result<Revision, Diagnostics> {
    if extension(path) == "json"
        && let Some(revision) =
            Revision::read(&Input::new(path.display().to_string(), read_bytes(path, MAX_RESULTS_BYTES)?))?
    {
        return Ok(revision);
    }
    Ok(Revision::of(&engine.check(&Input::read(path)?, &Options::default())?))
}
