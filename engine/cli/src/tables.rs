//! The CSV and XLSX outputs of `check`.

use std::path::{Path, PathBuf};

use calcsheet_design::forces::ForceRun;
use calcsheet_design::rows::{Lines, Summary, Tally};
use calcsheet_design::table::Table;
use calcsheet_design::{Diagnostics, Engine, Input, Options, Results};
use calcsheet_reports::tables::{Format, Piece, Writer};

use crate::blocks::BlockWriter;
use crate::output::{Staged, extension, unwritable};
use crate::progress::Progress;

pub fn format(path: &Path) -> Option<Format> {
    match extension(path).as_str() {
        "csv" => Some(Format::Csv),
        "xlsx" => Some(Format::XLSX),
        _ => None,
    }
}

/// Makes the pieces of each output from some lines, on any thread.
pub type Render<'a> = &'a (dyn Fn(&Lines) -> Vec<Piece> + Sync);
/// Takes the pieces in order, with the fraction of the work that is done.
pub type Sink<'a> = &'a mut dyn FnMut(Vec<Piece>, f64) -> Result<(), Diagnostics>;

/// Writes the lines that `run` yields to those of the outputs that are tables, and leaves them staged.
pub fn write(
    outputs: &[PathBuf],
    headings: &[String],
    run: impl FnOnce(Render, Sink) -> Result<Summary, Diagnostics>,
) -> Result<(Summary, Vec<Staged>), Diagnostics> {
    let (paths, formats): (Vec<&PathBuf>, Vec<Format>) =
        outputs.iter().filter_map(|path| Some((path, format(path)?))).unzip();
    let staged: Vec<Staged> = paths.iter().map(|path| Staged::new(path, false)).collect::<Result<_, _>>()?;
    let mut writers = Vec::new();
    for ((path, format), staged) in paths.iter().zip(&formats).zip(&staged) {
        let writer = staged.file().try_clone().and_then(|file| Writer::new(*format, headings, BlockWriter::new(file)));
        writers.push((path, writer.map_err(unwritable(path))?));
    }
    let mut progress = Progress::new();
    let summary =
        run(&|lines| formats.iter().map(|format| format.render(lines)).collect(), &mut |pieces, fraction| {
            progress.show(fraction);
            writers
                .iter_mut()
                .zip(pieces)
                .try_for_each(|((path, writer), piece)| writer.write(piece).map_err(unwritable(path)))
        })?;
    for (path, writer) in writers {
        writer.finish(&summary).map_err(unwritable(path))?;
    }
    Ok((summary, staged))
}

pub fn of_table(
    engine: &Engine,
    file: &Path,
    options: &Options,
    outputs: &[PathBuf],
) -> Result<(Summary, Vec<Staged>), Diagnostics> {
    let table = Table::open(file)?;
    let rows = engine.table(&table, options)?;
    write(outputs, &rows.headings(), |render, sink| rows.run(render, sink))
}

/// `None` where the model is not one to stream.
pub fn of_large_model(
    engine: &Engine,
    design: &Input,
    table: &Path,
    options: &Options,
    outputs: &[PathBuf],
) -> Result<Option<(Summary, Vec<Staged>)>, Diagnostics> {
    let mut progress = Progress::new();
    let mut show = |fraction| progress.show(fraction);
    let Some(stream) = engine.stream_forces(design, table, options, &mut show)? else { return Ok(None) };
    write(outputs, &stream.headings(), |render, sink| stream.run(render, sink, &mut show)).map(Some)
}

pub fn of_forces(run: ForceRun, outputs: &[PathBuf], staged: &mut Vec<Staged>) -> Result<Results, Diagnostics> {
    let mut progress = Progress::new();
    if outputs.iter().all(|path| format(path).is_none()) {
        return run.results(&mut |fraction| progress.show(fraction));
    }
    let mut results = None;
    (_, *staged) = write(outputs, &run.headings(), |render, sink| {
        let (checked, summary) = run.with_lines(render, sink, &mut |fraction| progress.show(fraction))?;
        results = Some(checked);
        Ok(summary)
    })?;
    Ok(results.expect("`write` has run the check"))
}

pub fn of_design(engine: &Engine, results: &Results, outputs: &[PathBuf]) -> Result<Vec<Staged>, Diagnostics> {
    if outputs.iter().all(|path| format(path).is_none()) {
        return Ok(Vec::new());
    }
    let (headings, lines) = engine.lines(results)?;
    let summary = Summary::of(results, Tally::of(&lines));
    Ok(write(outputs, &headings, |render, sink| sink(render(&lines), 1.0).map(|()| summary))?.1)
}
