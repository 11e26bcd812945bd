//! A column of numbers of up to eight characters, each read as one word and several words at a time.

use calcsheet_lang::units::Unit;
use fearless_simd::{Level, dispatch};

use super::Batch;

const EACH_BYTE: u64 = u64::MAX / 255;

/// So many rows stay in the nearest cache while one column after another is read.
const TILE: usize = 128;

/// A column to read: its position, its unit, and room for the value of each row.
pub type Wanted<'a> = (usize, &'a Unit, &'a mut [f64]);

/// Sets the values in base units, and NaN for each cell that is anything else. `mark` is the decimal mark.
pub fn short_numbers(batch: &Batch, mark: u8, columns: &mut [Wanted]) {
    let mut words = Words { words: [0; TILE], lengths: [0; TILE] };
    for first in (0..batch.len()).step_by(TILE) {
        let rows = first..batch.len().min(first + TILE);
        let (text, grid) = (batch.text.as_bytes(), batch.grid(rows.clone()));
        for (column, unit, values) in &mut *columns {
            match grid.filter(|(_, width, _)| *column < *width) {
                Some((cells, _, step)) => words.gather(text, (0..rows.len()).map(|row| cells[*column + row * step])),
                None => words.gather(text, rows.clone().map(|row| batch.span(row, *column))),
            }
            words.read(mark, unit, &mut values[rows.clone()]);
        }
    }
}

/// The eight bytes that end where each cell ends, and the length of the cell.
struct Words {
    words: [u64; TILE],
    lengths: [u32; TILE],
}

impl Words {
    #[inline(never)]
    fn gather(&mut self, text: &[u8], spans: impl Iterator<Item = (u32, u32)>) {
        for ((word, length), (start, end)) in self.words.iter_mut().zip(&mut self.lengths).zip(spans) {
            match text.get(..end as usize).and_then(<[u8]>::last_chunk) {
                Some(bytes) => (*word, *length) = (u64::from_le_bytes(*bytes), end - start),
                None => *length = 0,
            }
        }
    }

    fn read(&self, mark: u8, unit: &Unit, values: &mut [f64]) {
        let (times, over) = unit.scale(0).unwrap_or((f64::NAN, 1.0));
        dispatch!(Level::new(), _ => for ((value, word), length) in values.iter_mut().zip(&self.words).zip(&self.lengths) {
            // Both products are exact, so the value is rounded just once, as in a design file.
            let (digits, divisor) = fraction(*word, u64::from(*length), mark);
            *value = digits * times / (divisor * over);
        });
    }
}

/// The number in the last `length` characters of a word, as its digits and a power of ten. It has no branch.
#[inline(always)]
fn fraction(word: u64, length: u64, mark: u8) -> (f64, f64) {
    let byte_of = |character: u8| u64::from(character ^ b'0');
    let unwanted = 8_u64.wrapping_sub(length) % 8 * 8;
    let cell = (word ^ (EACH_BYTE * u64::from(b'0'))) >> unwanted;
    let sign = if cell & 255 == byte_of(b'-') { byte_of(b'-') } else { 0 };
    let values = (cell ^ sign) << unwanted;
    // The lowest bit of each byte that is not a digit. There may be one, which is the mark and is not the last.
    let others = ((values | ((values & (EACH_BYTE * 0x7f)) + EACH_BYTE * 0x76)) >> 7) & EACH_BYTE;
    let (before, through) = (others.saturating_sub(1), (others << 8).saturating_sub(1));
    let is_number = (length > u64::from(sign != 0))
        & (length <= 8)
        & (others & before == 0)
        & (others >> 56 == 0)
        & ((values ^ (EACH_BYTE * byte_of(mark))) & (through ^ before) == 0);
    let digits = joined((values & before) << 8 | values & !through);
    let digits = if sign == 0 { digits } else { -digits };
    // The units now stand where the mark stood, so a 1 in that place is the power of ten.
    (if is_number { f64::from(digits) } else { f64::NAN }, f64::from(joined(others).max(1)))
}

/// Eight digits join into pairs, the pairs into fours, and the fours into one number.
#[inline(always)]
fn joined(digits: u64) -> i32 {
    let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    (fours.wrapping_mul(10_000 << 32 | 1) >> 32) as i32
}

#[cfg(test)]
mod tests {
    use super::super::numbers::Marks;
    use super::*;

    #[test]
    fn a_word_reads_as_its_cell_does() {
        let mut cells = vec![String::new()];
        for shorter in 0..4681 {
            let longer: Vec<String> = "-.,09/:é".chars().map(|next| format!("{}{next}", cells[shorter])).collect();
            cells.extend(longer);
        }
        cells.extend(["99999999", "-1234.56", "1234567.", ".1234567", "123456789", "-1234.567"].map(String::from));
        let mut batch = Batch::default();
        cells.iter().for_each(|cell| batch.push(1, ["a-1.2345", cell]));
        for unit in ["mm", "kN", "kNm", "kPa", "%"].map(|unit| Unit::parse(unit).unwrap()) {
            let mut values = vec![0.0; cells.len()];
            short_numbers(&batch, b'.', &mut [(1, &unit, &mut values)]);
            for (cell, value) in cells.iter().zip(values) {
                let expected = Marks::WORKBOOK.quickly(cell, &unit).filter(|_| cell.len() <= 8 && !cell.contains(','));
                assert_eq!((!value.is_nan()).then_some(value.to_bits()), expected.map(f64::to_bits), "{cell}");
            }
        }
    }
}
