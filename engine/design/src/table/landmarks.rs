//! Where the cells and the rows of some lines end, found 64 bytes at a time.

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, u8x64};

#[derive(Default)]
pub struct Landmarks {
    /// The positions of the separators, line feeds and carriage returns.
    pub cell_ends: Vec<u32>,
    /// For each line feed and carriage return, the number of cells that have ended there or before.
    pub row_ends: Vec<u32>,
    /// Whether any cell holds more than visible ASCII, and so may have spaces around it.
    pub may_be_padded: bool,
}

impl Landmarks {
    pub fn find(&mut self, text: &[u8], separator: u8) {
        let (chunks, rest) = text.as_chunks::<64>();
        let mut last = [if separator == b'0' { b'1' } else { b'0' }; 64];
        last[..rest.len()].copy_from_slice(rest);
        self.cell_ends.clear();
        self.row_ends.clear();
        let mut unseen = 0;
        dispatch!(Level::new(), simd => for (index, chunk) in chunks.iter().chain([&last]).enumerate() {
            let bytes = u8x64::from_slice(simd, chunk);
            let rows = (bytes.simd_eq(b'\n') | bytes.simd_eq(b'\r')).to_bitmask();
            let cells = rows | bytes.simd_eq(separator).to_bitmask();
            unseen |= (bytes.simd_le(b' ') | bytes.simd_gt(b'~')).to_bitmask() & !cells;
            self.add(cells, rows, 64 * index as u32);
        });
        self.may_be_padded = unseen != 0;
    }

    #[inline(always)]
    fn add(&mut self, mut cells: u64, mut rows: u64, offset: u32) {
        let before = self.cell_ends.len();
        while rows != 0 {
            self.row_ends.push(before as u32 + (cells & (rows ^ (rows - 1))).count_ones());
            rows &= rows - 1;
        }
        // Sixteen at a time and the excess dropped, since a loop of uneven length is often mispredicted.
        let count = before + cells.count_ones() as usize;
        while cells != 0 {
            let mut positions = [0; 16];
            for position in &mut positions {
                *position = offset + cells.trailing_zeros();
                cells &= cells.wrapping_sub(1);
            }
            self.cell_ends.extend_from_slice(&positions);
        }
        self.cell_ends.truncate(count);
    }
}
