//! Text with commas, semicolons, tabs or bars between its cells.

use calcsheet_lang::diagnostic::Fault;

use super::decoding::Decoding;
use super::landmarks::Landmarks;
use super::{Batch, Bytes, MAX_COLUMNS, MAX_ROW_BYTES, Source, too_large_a_row};

pub struct Delimited {
    pub separator: u8,
    decoding: Decoding,
    text: String,
    /// Where the next line starts in `text`.
    at: usize,
    /// The number of the line on which the current row starts, and of the last line read.
    row: usize,
    line: usize,
    landmarks: Landmarks,
}

impl Delimited {
    pub fn open(bytes: &Bytes) -> Result<Self, Fault> {
        let (mut decoding, mut text) = (Decoding::new(bytes), String::new());
        decoding.fill(&mut text)?;
        let mut this = Self {
            separator: separator(&text),
            decoding,
            text,
            at: 0,
            row: 0,
            line: 0,
            landmarks: Landmarks::default(),
        };
        // Excel's own way of naming the separator.
        if let Some(&[separator, b'\r' | b'\n', ..]) = this.text.strip_prefix("sep=").map(str::as_bytes) {
            this.separator = separator;
            this.next_line()?;
        }
        Ok(this)
    }

    /// Where the next line lies in `text`, without its end.
    fn next_line(&mut self) -> Result<Option<std::ops::Range<usize>>, Fault> {
        let mut ended = false;
        loop {
            let rest = &self.text.as_bytes()[self.at..];
            let found = memchr::memchr2(b'\n', b'\r', rest);
            let length = found.unwrap_or(rest.len());
            if length > MAX_ROW_BYTES {
                return Err(too_large_a_row());
            }
            if ended && rest.is_empty() {
                return Ok(None);
            }
            // A carriage return at the end of a block may be the first half of a line end.
            if ended || found.is_some_and(|end| rest[end] == b'\n' || end + 1 < rest.len()) {
                let line = self.at..self.at + length;
                let ending = if rest[length..].starts_with(b"\r\n") { 2 } else { usize::from(found.is_some()) };
                self.at = line.end + ending;
                self.line += 1;
                return Ok(Some(line));
            }
            self.text.drain(..std::mem::take(&mut self.at));
            ended = !self.decoding.fill(&mut self.text)?;
        }
    }

    /// A cell that starts with a quotation mark runs to the closing one, over separators and line ends.
    fn split(&mut self, mut line: String, batch: &mut Batch) -> Result<(), Fault> {
        let separator = char::from(self.separator);
        let (mut at, mut cell) = (0, String::new());
        while at <= line.len() {
            // ="007" is how programs keep a spreadsheet from dropping zeros.
            let start = line[at..].trim_start_matches(' ');
            cell.clear();
            if let Some(inside) = start.strip_prefix('"').or_else(|| start.strip_prefix("=\"")) {
                at = line.len() - inside.len();
                at = self.read_quoted(&mut line, at, &mut cell)?;
            }
            let end = line[at..].find(separator).map_or(line.len(), |length| at + length);
            cell.push_str(&line[at..end]);
            batch.push_cell(&cell);
            at = end + 1;
        }
        Ok(())
    }

    /// Returns the position after the closing quotation mark.
    fn read_quoted(&mut self, line: &mut String, mut at: usize, cell: &mut String) -> Result<usize, Fault> {
        loop {
            let Some(length) = line[at..].find('"') else {
                let unclosed = || Fault::new("a quotation mark is never closed", "close it, or remove it");
                let more = self.next_line()?.filter(|_| line.len() <= MAX_ROW_BYTES).ok_or_else(unclosed)?;
                line.push('\n');
                line.push_str(&self.text[more]);
                continue;
            };
            cell.push_str(&line[at..at + length]);
            at += length + 1;
            if !line[at..].starts_with('"') {
                return Ok(at);
            }
            cell.push('"');
            at += 1;
        }
    }
}

impl Source for Delimited {
    fn read(&mut self, batch: &mut Batch) -> Result<bool, Fault> {
        self.row = self.line + 1;
        let Some(range) = self.next_line()? else { return Ok(false) };
        self.split(self.text[range].to_owned(), batch)?;
        if batch.end_row(self.row) > MAX_COLUMNS { Err(too_large_a_row()) } else { Ok(true) }
    }

    /// The whole lines at hand, up to any that has a quotation mark.
    fn read_many(&mut self, batch: &mut Batch) -> Result<(), Fault> {
        let rest = &self.text.as_bytes()[self.at..];
        let rest = &rest[..rest.len().min(MAX_ROW_BYTES)];
        let rest = &rest[..memchr::memchr(b'"', rest).unwrap_or(rest.len())];
        // A carriage return at the very end may be the first half of a line end.
        let Some(last) = memchr::memrchr2(b'\n', b'\r', rest.strip_suffix(b"\r").unwrap_or(rest)) else {
            return Ok(());
        };
        let last = last + usize::from(rest[last..].starts_with(b"\r\n"));
        let lines = &self.text[self.at..=self.at + last];
        self.landmarks.find(lines.as_bytes(), self.separator);
        let pushed = batch.push_lines(lines, &self.landmarks, self.line, MAX_COLUMNS);
        self.at += lines.len();
        self.line = pushed.unwrap_or_else(|too_wide| too_wide);
        self.row = self.line;
        pushed.map(drop).map_err(|_| too_large_a_row())
    }

    fn row(&self) -> usize {
        self.row
    }

    fn fraction_read(&self) -> f64 {
        self.decoding.fraction_read()
    }
}

/// The commonest outside quotation marks. A comma counts for half, since numbers may hold as many.
fn separator(sample: &str) -> u8 {
    let unquoted = || sample.lines().flat_map(|line| line.split('"').step_by(2)).flat_map(str::bytes);
    let weight = |separator: &u8| unquoted().filter(|byte| byte == separator).count() << u8::from(*separator != b',');
    [b'|', b',', b';', b'\t'].into_iter().max_by_key(weight).unwrap_or(b',')
}
