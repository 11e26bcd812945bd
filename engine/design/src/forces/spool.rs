//! Records that come in one order and are wanted in another, in bounded memory.

use std::fs::File;
use std::io::{self, BufWriter, Read, Seek, SeekFrom, Write};
use std::sync::{Mutex, PoisonError};

use calcsheet_lang::diagnostic::Diagnostic;
use serde::{Deserialize, Serialize};

/// Past this, what is held goes to a temporary file, once it makes pieces that are worth reading one by one.
const MOST_HELD: usize = 1 << 20;
const LEAST_PIECE: usize = 256;

#[derive(Default)]
pub struct Spool {
    piles: Vec<Pile>,
    held: usize,
    /// It has no name, so nothing is left of it however the run ends.
    file: Option<Mutex<File>>,
    written: u64,
}

#[derive(Default)]
struct Pile {
    /// The start and the length of each piece in the file.
    pieces: Vec<(u64, usize)>,
    latest: Vec<u8>,
}

fn fault(error: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::general(
        format!("cannot keep the rows of forces in {}: {error}", std::env::temp_dir().display()),
        "make room there, or name another folder in TMPDIR",
    )
}

impl Spool {
    pub fn push(&mut self, pile: usize, record: &impl Serialize) -> Result<(), Diagnostic> {
        self.add(pile, |bytes| {
            *bytes = postcard::to_extend(record, std::mem::take(bytes)).map_err(fault)?;
            Ok(())
        })
    }

    /// Takes in the records that another thread has made.
    pub fn append(&mut self, later: &Self) -> Result<(), Diagnostic> {
        (0..later.piles.len()).try_for_each(|pile| self.add(pile, |bytes| later.gather(pile, bytes)))
    }

    fn add(
        &mut self,
        pile: usize,
        write: impl FnOnce(&mut Vec<u8>) -> Result<(), Diagnostic>,
    ) -> Result<(), Diagnostic> {
        if self.piles.len() <= pile {
            self.piles.resize_with(pile + 1, Pile::default);
        }
        let latest = &mut self.piles[pile].latest;
        let before = latest.len();
        write(latest)?;
        self.held += latest.len() - before;
        if self.held > MOST_HELD.max(LEAST_PIECE * self.piles.len()) {
            self.spill().map_err(|error| fault(error.kind()))?;
        }
        Ok(())
    }

    fn spill(&mut self) -> io::Result<()> {
        let file = match &mut self.file {
            Some(file) => file,
            none => none.insert(Mutex::new(tempfile::tempfile()?)),
        };
        let mut file = BufWriter::with_capacity(1 << 16, file.get_mut().unwrap_or_else(PoisonError::into_inner));
        file.seek(SeekFrom::Start(self.written))?;
        for pile in self.piles.iter_mut().filter(|pile| !pile.latest.is_empty()) {
            let bytes = std::mem::take(&mut pile.latest);
            file.write_all(&bytes)?;
            pile.pieces.push((self.written, bytes.len()));
            self.written += bytes.len() as u64;
        }
        self.held = 0;
        file.flush()
    }

    /// The records of a pile, in the order in which they came. They may borrow from `bytes`.
    pub fn read<'b, T: Deserialize<'b>>(&self, pile: usize, bytes: &'b mut Vec<u8>) -> Result<Vec<T>, Diagnostic> {
        bytes.clear();
        self.gather(pile, bytes)?;
        let (mut rest, mut records) = (bytes.as_slice(), Vec::new());
        while !rest.is_empty() {
            let record;
            (record, rest) = postcard::take_from_bytes(rest).map_err(fault)?;
            records.push(record);
        }
        Ok(records)
    }

    fn gather(&self, pile: usize, bytes: &mut Vec<u8>) -> Result<(), Diagnostic> {
        let Some(pile) = self.piles.get(pile) else { return Ok(()) };
        if let Some(file) = &self.file {
            let mut file = file.lock().unwrap_or_else(PoisonError::into_inner);
            for &(start, length) in &pile.pieces {
                let at = bytes.len();
                bytes.resize(at + length, 0);
                let read = file.seek(SeekFrom::Start(start)).and_then(|_| file.read_exact(&mut bytes[at..]));
                read.map_err(|error| fault(error.kind()))?;
            }
        }
        bytes.extend(&pile.latest);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::Spool;

    #[test]
    fn each_pile_comes_back_whole_and_in_order_from_the_file() {
        const COUNT: u32 = 3000;
        let (mut spool, record) = (Spool::default(), |index: u32| (format!("{index:1000}"), f64::from(index) / 3.0));
        (0..COUNT).for_each(|index| spool.push(index as usize % 7, &record(index)).unwrap());
        assert!(spool.file.is_some());
        for pile in 0..9 {
            let expected: Vec<_> = (0..COUNT).filter(|index| index % 7 == pile).map(record).collect();
            assert_eq!(spool.read::<(String, f64)>(pile as usize, &mut Vec::new()).unwrap(), expected);
        }
    }
}
