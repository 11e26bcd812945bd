//! Rows of cells in one buffer.

use std::ops::Range;

use super::landmarks::Landmarks;

/// Where a cell starts and ends in the text.
type Span = (u32, u32);

#[derive(Debug, Clone, Default)]
pub struct Batch {
    pub(super) text: String,
    cells: Vec<Span>,
    /// Each row's number, and its part of `cells`.
    rows: Vec<(usize, Range<u32>)>,
}

#[derive(Debug, Clone, Copy)]
pub struct Row<'a> {
    /// As a spreadsheet or an editor counts, from 1.
    pub number: usize,
    text: &'a str,
    cells: &'a [Span],
}

impl<'a> Row<'a> {
    /// As written, without the spaces around it. Empty past the end of the row.
    #[inline]
    pub fn cell(&self, column: usize) -> &'a str {
        self.cells.get(column).map_or("", |&(start, end)| &self.text[start as usize..end as usize])
    }

    /// Those of [`Self::cell`], for less work.
    #[inline]
    pub(crate) fn bytes(&self, column: usize) -> &'a [u8] {
        self.cells.get(column).map_or(&[], |&(start, end)| &self.text.as_bytes()[start as usize..end as usize])
    }

    /// The number of cells up to the last that is not blank.
    #[inline]
    pub fn width(&self) -> usize {
        self.cells.len()
    }

    pub fn cells(self) -> impl Iterator<Item = &'a str> {
        (0..self.width()).map(move |column| self.cell(column))
    }
}

impl Batch {
    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// # Panics
    /// If there is no such row.
    #[inline]
    pub fn row(&self, index: usize) -> Row<'_> {
        let (number, cells) = &self.rows[index];
        Row { number: *number, text: &self.text, cells: &self.cells[cells.start as usize..cells.end as usize] }
    }

    pub fn iter(&self) -> impl Iterator<Item = Row<'_>> {
        (0..self.len()).map(|index| self.row(index))
    }

    /// Of rows that have one width and are evenly spaced, as most are: the places of their cells in the text, the
    /// width, and the spacing.
    pub(super) fn grid(&self, rows: Range<usize>) -> Option<(&[Span], usize, usize)> {
        let rows = &self.rows[rows];
        let (first, last) = (&rows.first()?.1, &rows.last()?.1);
        let step = rows.get(1).map_or(first.end, |(_, second)| second.start) - first.start;
        let follows =
            |[(_, a), (_, b)]: &[(usize, Range<u32>); 2]| (b.start - a.start == step) & (b.end - a.end == step);
        let is_even = rows.array_windows().fold(true, |all, pair| all & follows(pair));
        is_even.then(|| (&self.cells[first.start as usize..last.end as usize], first.len(), step as usize))
    }

    /// The place of a cell in the text. Past the end of its row it is empty.
    #[inline]
    pub(super) fn span(&self, row: usize, column: usize) -> Span {
        self.row(row).cells.get(column).copied().unwrap_or_default()
    }

    /// Adds a row, unless it is blank.
    pub fn push<'a>(&mut self, number: usize, cells: impl IntoIterator<Item = &'a str>) {
        for cell in cells {
            self.push_cell(cell);
        }
        self.end_row(number);
    }

    /// The memory that the rows take.
    pub(super) fn bytes(&self) -> usize {
        self.text.len() + size_of_val(self.cells.as_slice())
    }

    fn cells_in_rows(&self) -> usize {
        self.rows.last().map_or(0, |(_, cells)| cells.end as usize)
    }

    /// The cells so far of the row that has not been ended.
    pub(super) fn open_cells(&self) -> usize {
        self.cells.len() - self.cells_in_rows()
    }

    pub(super) fn push_cell(&mut self, cell: &str) {
        let start = self.text.len();
        self.text.push_str(cell);
        self.cells.push(trimmed(&self.text, (start as u32, self.text.len() as u32)));
    }

    /// Returns its width.
    pub(super) fn end_row(&mut self, number: usize) -> usize {
        let width = self.mark_row(number, self.cells_in_rows()..self.cells.len());
        self.drop_the_rest();
        width
    }

    /// Adds whole lines, which follow the line of this number. Returns the number of the last, or as an error that
    /// of one with more than `most` cells.
    pub(super) fn push_lines(
        &mut self,
        lines: &str,
        found: &Landmarks,
        mut number: usize,
        most: usize,
    ) -> Result<usize, usize> {
        let (offset, first, ends) = (self.text.len() as u32, self.cells.len(), &found.cell_ends);
        self.text.push_str(lines);
        self.cells.extend(ends.first().map(|end| (offset, offset + end)));
        self.cells.extend(ends.array_windows().map(|[before, end]| (offset + before + 1, offset + end)));
        if found.may_be_padded {
            self.cells[first..].iter_mut().for_each(|cell| *cell = trimmed(&self.text, *cell));
        }
        let mut start = 0;
        for end in found.row_ends.iter().map(|end| *end as usize) {
            let is_second_half = end == start + 1 && lines.as_bytes()[..=ends[start] as usize].ends_with(b"\r\n");
            number += usize::from(!is_second_half);
            if self.mark_row(number, first + start..first + end) > most {
                return Err(number);
            }
            start = end;
        }
        self.drop_the_rest();
        Ok(number)
    }

    /// Makes a row of these cells up to the last that is not blank, if there is one. Returns its width.
    #[inline(always)]
    fn mark_row(&mut self, number: usize, cells: Range<usize>) -> usize {
        let width = self.cells[cells.clone()].iter().rposition(|(start, end)| start < end).map_or(0, |last| last + 1);
        if width > 0 {
            self.rows.push((number, cells.start as u32..(cells.start + width) as u32));
        }
        width
    }

    /// All that follows the last row.
    fn drop_the_rest(&mut self) {
        self.cells.truncate(self.cells_in_rows());
        self.text.truncate(self.cells.last().map_or(0, |&(_, end)| end as usize));
    }

    /// Makes room for about as many rows as a batch usually has, so that it need not move as it grows.
    pub(super) fn reserve(&mut self) {
        self.text.reserve(144 << 10);
        self.cells.reserve(32 << 10);
        self.rows.reserve(3 << 10);
    }

    /// Keeps the rows before this one, and returns the rest.
    pub(super) fn split_off(&mut self, index: usize) -> Self {
        let mut rest = Self::default();
        (index..self.len()).map(|index| self.row(index)).for_each(|row| rest.push(row.number, row.cells()));
        self.rows.truncate(index);
        self.drop_the_rest();
        rest
    }
}

#[inline(always)]
fn trimmed(text: &str, (start, end): Span) -> Span {
    let is_visible = |at: u32| text.as_bytes()[at as usize].is_ascii_graphic();
    if start == end || (is_visible(start) && is_visible(end - 1)) {
        return (start, end);
    }
    let padding = |c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}');
    let cell = text[start as usize..end as usize].trim_end_matches(padding);
    let end = start + cell.len() as u32;
    (end - cell.trim_start_matches(padding).len() as u32, end)
}
