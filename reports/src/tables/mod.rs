//! Lines of results as CSV or XLSX, written as they come.

mod csv;
mod digits;
mod summary;
mod xlsx;

use std::io::{self, Write};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread::{self, JoinHandle};

use calcsheet_design::rows::{Lines, Summary};

pub use summary::text;

const HEADINGS: [&str; 5] = ["id", "case", "verdict", "utilisation", "governing"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Csv,
    /// With this many lines on a sheet at most.
    Xlsx(usize),
}

/// Some lines in the form of a file.
#[derive(Debug, Default)]
pub struct Piece {
    text: Vec<u8>,
    /// Where each line ends, for a format that may have to break between them.
    ends: Vec<usize>,
}

enum Message {
    Lines(Piece),
    End(Box<Summary>),
}

impl Format {
    /// A sheet has 1,048,576 rows, and the first holds the headings.
    pub const XLSX: Self = Self::Xlsx(1_048_575);

    /// Most of the work of writing, which any thread may do.
    pub fn render(self, lines: &Lines) -> Piece {
        if self == Self::Csv {
            return Piece { text: csv::lines(lines), ends: Vec::new() };
        }
        let (mut text, mut ends) = (String::with_capacity(160 * lines.iter().len()), Vec::new());
        for line in lines.iter() {
            xlsx::line(&mut text, line);
            ends.push(text.len());
        }
        Piece { text: text.into_bytes(), ends }
    }
}

/// Writes on a thread of its own. The file is whole only after [`Writer::finish`].
pub struct Writer {
    sender: SyncSender<Message>,
    thread: Option<JoinHandle<io::Result<()>>>,
}

impl Writer {
    /// `values` holds the headings of the values asked for.
    pub fn new(format: Format, values: &[String], file: impl Write + Send + 'static) -> io::Result<Self> {
        let headings: Vec<String> = HEADINGS.into_iter().map(str::to_owned).chain(values.iter().cloned()).collect();
        let (sender, messages): (_, Receiver<Message>) = sync_channel(16);
        let thread = thread::Builder::new().spawn(move || match format {
            Format::Csv => csv::write(file, &headings, &messages),
            Format::Xlsx(most) => xlsx::write(file, &headings, most.max(1), &messages),
        })?;
        Ok(Self { sender, thread: Some(thread) })
    }

    pub fn write(&mut self, piece: Piece) -> io::Result<()> {
        self.sender.send(Message::Lines(piece)).or_else(|_| self.join())
    }

    pub fn finish(mut self, summary: &Summary) -> io::Result<()> {
        // If this cannot be sent, the thread has an error to tell.
        let _ = self.sender.send(Message::End(Box::new(summary.clone())));
        self.join()
    }

    fn join(&mut self) -> io::Result<()> {
        let ended = self.thread.take().and_then(|thread| thread.join().ok());
        ended.unwrap_or_else(|| Err(io::ErrorKind::BrokenPipe.into()))
    }
}

/// The shortest digits that give the same bits back.
fn number(text: &mut String, value: f64) {
    text.push_str(zmij::Buffer::new().format(value));
}
