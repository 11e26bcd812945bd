//! Writing a long file in whole blocks, straight to the disk where the system allows it.
//!
//! An output must be on the disk before it takes its name. Going there through the system's cache costs a fifth of a run.

use std::fs::File;
use std::io::{self, ErrorKind, Write};

const BLOCK_BYTES: usize = 1 << 20;
/// Of the memory that a disk reads from.
const ALIGNMENT: usize = 4096;

pub struct BlockWriter {
    file: File,
    /// The block starts at `start`. It never outgrows its room, so it never moves.
    buffer: Vec<u8>,
    start: usize,
}

impl BlockWriter {
    pub fn new(file: File) -> Self {
        let mut buffer = Vec::<u8>::with_capacity(ALIGNMENT + BLOCK_BYTES);
        let start = buffer.as_ptr().addr().wrapping_neg() % ALIGNMENT;
        buffer.resize(start, 0);
        bypass_cache(&file, true);
        Self { file, buffer, start }
    }

    fn write_block(&mut self) -> io::Result<()> {
        let mut block = &self.buffer[self.start..];
        match self.file.write(block) {
            Ok(written) => block = &block[written..],
            // Some file systems accept the request and then refuse the write.
            Err(error) if matches!(error.kind(), ErrorKind::InvalidInput | ErrorKind::Interrupted) => {}
            Err(error) => return Err(error),
        }
        if !block.is_empty() {
            bypass_cache(&self.file, false);
            self.file.write_all(block)?;
        }
        self.buffer.truncate(self.start);
        Ok(())
    }
}

impl Write for BlockWriter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.buffer.len() == self.start + BLOCK_BYTES {
            self.write_block()?;
        }
        let taken = bytes.len().min(self.start + BLOCK_BYTES - self.buffer.len());
        self.buffer.extend_from_slice(&bytes[..taken]);
        Ok(taken)
    }

    /// Only whole blocks can go straight to the disk.
    fn flush(&mut self) -> io::Result<()> {
        bypass_cache(&self.file, false);
        self.write_block()
    }
}

/// Where this fails, the file is written in the ordinary way.
#[cfg(target_os = "linux")]
fn bypass_cache(file: &File, wanted: bool) {
    use rustix::fs::{OFlags, fcntl_setfl};
    let _ = fcntl_setfl(file, if wanted { OFlags::DIRECT } else { OFlags::empty() });
}

#[cfg(not(target_os = "linux"))]
fn bypass_cache(_: &File, _: bool) {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_arrives_whatever_the_length() {
        for length in [0, 1, BLOCK_BYTES, 2 * BLOCK_BYTES + 4097] {
            let bytes: Vec<u8> = (0..length).map(|at| (at % 251) as u8).collect();
            let file = tempfile::NamedTempFile::new().unwrap();
            let mut writer = BlockWriter::new(file.as_file().try_clone().unwrap());
            bytes.chunks(100_003).for_each(|piece| writer.write_all(piece).unwrap());
            writer.flush().unwrap();
            assert!(std::fs::read(file.path()).unwrap() == bytes, "{length}");
        }
    }
}
