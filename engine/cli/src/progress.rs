//! A progress bar, on a terminal only.

use std::io::{IsTerminal, Write, stderr};
use std::time::{Duration, Instant};

const WIDTH: usize = 40;
const INTERVAL: Duration = Duration::from_millis(100);

pub struct Progress {
    /// `None` where standard error is not a terminal.
    due: Option<Instant>,
    drawn: bool,
}

impl Progress {
    pub fn new() -> Self {
        Self { due: stderr().is_terminal().then(|| Instant::now() + INTERVAL), drawn: false }
    }

    pub fn show(&mut self, fraction: f64) {
        if self.due.is_some_and(|due| due <= Instant::now()) {
            let done = "#".repeat((fraction * WIDTH as f64) as usize);
            let _ = stderr().write_all(format!("\r[{done:WIDTH$}] {:3.0} %", 100.0 * fraction).as_bytes());
            (self.due, self.drawn) = (Some(Instant::now() + INTERVAL), true);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.drawn {
            let _ = stderr().write_all(format!("\r{}\r", " ".repeat(WIDTH + 8)).as_bytes());
        }
    }
}
