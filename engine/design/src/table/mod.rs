//! Tables as people save them, CSV or XLSX, read as a stream of rows of text.
//!
//! A [`Table`] has one or more sheets. [`Table::rows`] opens one as [`Rows`], which yields [`Batch`]es
//! that can go to other threads, with a [`Sheet`] that reads their numbers and words their errors.

mod batch;
mod decoding;
mod delimited;
mod landmarks;
mod numbers;
mod package;
mod sheet;
mod short_numbers;
mod workbook;
mod worksheet;

use std::io::{BufReader, Read};
use std::path::Path;
use std::sync::{Arc, OnceLock};

use calcsheet_lang::diagnostic::{Diagnostic, Fault};
use rawzip::{FileReader, RangeReader, ReaderAt};

pub use batch::{Batch, Row};
pub use sheet::{Sheet, column_letters, heading};

use crate::file::Input;
use delimited::Delimited;
use numbers::Marks;
use workbook::Workbook;
use worksheet::Worksheet;

pub const MAX_COLUMNS: usize = 1024;
pub const MAX_ROW_BYTES: usize = 64 << 10;
/// The rows that are read ahead, to find the header and the decimal mark.
pub const HEAD_ROWS: usize = 1000;
const BATCH_ROWS: usize = 1200;
const BATCH_BYTES: usize = 1 << 20;
/// The most text that rows which belong together may hold.
const MAX_GROUP_BYTES: usize = 16 << 20;

/// The bytes of a file, which any number of readers may go through at once.
#[derive(Clone)]
struct Bytes {
    source: Arc<dyn ReaderAt + Send + Sync>,
    length: u64,
}

impl Bytes {
    fn range(&self, range: std::ops::Range<u64>) -> impl Read + Send + use<> {
        BufReader::with_capacity(1 << 16, RangeReader::new(Arc::clone(&self.source), range))
    }
}

pub struct Table {
    name: String,
    bytes: Bytes,
    workbook: Option<Arc<Workbook>>,
    /// Of each sheet, once it has been opened.
    marks: Vec<OnceLock<Marks>>,
}

impl Table {
    /// Whether a file of this name is a table, and not a design file.
    pub fn is_named(name: &str) -> bool {
        let extension = Path::new(name).extension().unwrap_or_default();
        ["csv", "tsv", "xlsx", "xlsm", "xls", "ods"].iter().any(|known| extension.eq_ignore_ascii_case(known))
    }

    pub fn open(path: &Path) -> Result<Self, Diagnostic> {
        let name = path.display().to_string();
        let opened = std::fs::metadata(path).and_then(|about| match about.is_file() {
            true => Ok((std::fs::File::open(path)?, about.len())),
            false => Err(std::io::Error::other("it is not an ordinary file")),
        });
        let (file, length) = opened.map_err(|error| {
            Diagnostic::general(
                format!("cannot read {name}: {error}"),
                "check the name of the file and that you may read it",
            )
        })?;
        Self::new(name, Bytes { source: Arc::new(FileReader::from(file)), length })
    }

    pub fn of(input: &Input) -> Result<Self, Diagnostic> {
        Self::new(input.name.clone(), Bytes { source: Arc::new(input.bytes.clone()), length: input.bytes.len() as u64 })
    }

    /// The content tells a workbook from text, whatever the name says.
    fn new(name: String, bytes: Bytes) -> Result<Self, Diagnostic> {
        let mut start = [0; 4];
        let workbook = match bytes.range(0..bytes.length).read_exact(&mut start).map(|()| start) {
            Ok([b'P', b'K', 3, 4]) => Workbook::open(&bytes).map(Arc::new).map(Some),
            Ok([0xd0, 0xcf, 0x11, 0xe0]) => Err(Fault::new(
                "this is an old .xls workbook, or one with a password",
                "save it as .xlsx without a password, or as CSV",
            )),
            _ => Ok(None),
        };
        let workbook =
            workbook.map_err(|fault| Diagnostic::general(format!("{name}: {}", fault.cause), fault.remedy))?;
        let marks = vec![OnceLock::new(); workbook.as_ref().map_or(1, |workbook| workbook.sheets.len())];
        Ok(Self { name, bytes, workbook, marks })
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// The names of the sheets. Text has one sheet, with an empty name.
    pub fn sheets(&self) -> Vec<&str> {
        match &self.workbook {
            Some(workbook) => workbook.sheets.iter().map(|(name, _)| name.as_str()).collect(),
            None => vec![""],
        }
    }

    /// Starts on the sheet at this position among [`Self::sheets`]. A sheet may be read any number of times.
    pub fn rows(&self, sheet: usize) -> Result<Rows, Diagnostic> {
        let name = self.sheets().get(sheet).copied().unwrap_or_default().to_owned();
        let mut about = Sheet { file: self.name.clone(), name, marks: Marks::WORKBOOK };
        let mut head = Batch::default();
        let (source, separator) = match &self.workbook {
            Some(workbook) => (Worksheet::open(workbook, sheet).map(|sheet| Box::new(sheet) as Box<dyn Source>), None),
            None => match Delimited::open(&self.bytes) {
                Ok(text) => {
                    let separator = text.separator;
                    (Ok(Box::new(text) as Box<dyn Source>), Some(separator))
                }
                Err(fault) => (Err(fault), None),
            },
        };
        let mut source = source.map_err(|fault| about.row_error(1, fault))?;
        while head.len() < HEAD_ROWS && head.bytes() < BATCH_BYTES && read(&mut *source, &about, &mut head)? {}
        let marks = || separator.map_or_else(|| Marks::of_workbook(&head), |separator| Marks::of(&head, separator));
        about.marks = self.marks.get(sheet).map_or_else(marks, |known| *known.get_or_init(marks));
        Ok(Rows { sheet: about, source, ahead: head })
    }
}

trait Source: Send {
    /// Adds the next row to the batch, unless it is blank. False at the end.
    fn read(&mut self, batch: &mut Batch) -> Result<bool, Fault>;
    /// Adds any further rows that are cheaper to read together.
    fn read_many(&mut self, _: &mut Batch) -> Result<(), Fault> {
        Ok(())
    }
    /// The number of the row that is being read.
    fn row(&self) -> usize;
    fn fraction_read(&self) -> f64;
}

fn read(source: &mut dyn Source, sheet: &Sheet, batch: &mut Batch) -> Result<bool, Diagnostic> {
    source.read(batch).map_err(|fault| sheet.row_error(source.row(), fault))
}

fn too_large_a_row() -> Fault {
    Fault::new(
        format!("the row passes the limit of {MAX_COLUMNS} columns or {} KiB", MAX_ROW_BYTES >> 10),
        "look for a quotation mark that is never closed, or remove what is not needed",
    )
}

/// The rows of one sheet, in order. Blank rows are left out.
pub struct Rows {
    pub sheet: Sheet,
    source: Box<dyn Source>,
    ahead: Batch,
}

impl Rows {
    /// The rows that have been read ahead and are still to come: at first, up to [`HEAD_ROWS`].
    pub fn head(&self) -> &Batch {
        &self.ahead
    }

    /// Drops this many rows of [`Self::head`], such as the titles and the header.
    pub fn skip(&mut self, rows: usize) {
        self.ahead = self.ahead.split_off(rows);
    }

    /// About a thousand rows, or `None` at the end. Adjacent rows with the same text in the column
    /// `together` are never parted.
    pub fn next_batch(&mut self, together: Option<usize>) -> Result<Option<Batch>, Diagnostic> {
        let mut batch = std::mem::take(&mut self.ahead);
        batch.reserve();
        let mut seen = 1;
        while read(&mut *self.source, &self.sheet, &mut batch)? {
            self.source.read_many(&mut batch).map_err(|fault| self.sheet.row_error(self.source.row(), fault))?;
            let count = batch.len();
            if count < 2 || (count <= BATCH_ROWS && batch.bytes() < BATCH_BYTES) {
                continue;
            }
            let starts_anew = |row: &usize| {
                together.is_none_or(|column| batch.row(row - 1).cell(column) != batch.row(*row).cell(column))
            };
            if let Some(row) = (seen..count).rfind(starts_anew) {
                self.ahead = batch.split_off(row);
                break;
            }
            if batch.bytes() > MAX_GROUP_BYTES {
                let cause = format!("the rows of this member pass the limit of {} MiB", MAX_GROUP_BYTES >> 20);
                let last = batch.row(count - 1).number;
                return Err(self.sheet.row_error(last, Fault::new(cause, "give each member its own id")));
            }
            seen = count;
        }
        Ok((!batch.is_empty()).then_some(batch))
    }

    /// From 0 to 1, for a progress bar.
    pub fn fraction_read(&self) -> f64 {
        self.source.fraction_read().min(1.0)
    }
}
