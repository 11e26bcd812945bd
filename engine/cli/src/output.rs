//! Writing to the terminal and to files.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use calcsheet_design::Diagnostics;

use crate::refusal;

/// Text from a user's file must not be able to steer the terminal.
fn printable(text: &str) -> String {
    text.chars().map(|c| if c.is_control() && c != '\n' { '\u{fffd}' } else { c }).collect()
}

/// A reader that has gone away, as `head` does, is no fault of the design.
pub fn say(text: &str) {
    let _ = std::io::stdout().write_all(printable(text).as_bytes());
}

pub fn complain(text: &str) {
    let _ = std::io::stderr().write_all(printable(text).as_bytes());
}

pub fn say_json(value: &serde_json::Value) {
    say(&format!("{value:#}\n"));
}

pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

pub struct Output {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
    /// Readable by its owner alone.
    pub private: bool,
}

impl Output {
    pub fn new(path: &Path, bytes: impl Into<Vec<u8>>) -> Self {
        Self { path: path.to_owned(), bytes: bytes.into(), private: false }
    }

    pub fn stage(&self) -> Result<Staged, Diagnostics> {
        let staged = Staged::new(&self.path, self.private)?;
        staged.file().write_all(&self.bytes).map_err(unwritable(&self.path))?;
        Ok(staged)
    }
}

/// Writes every file beside its place first, so that a failure replaces none and leaves no part of one.
#[cfg(feature = "pdf")]
pub fn write_all(outputs: &[Output]) -> Result<(), Diagnostics> {
    commit(outputs.iter().map(Output::stage).collect::<Result<_, _>>()?)
}

pub fn commit(staged: Vec<Staged>) -> Result<(), Diagnostics> {
    staged.iter().try_for_each(|staged| staged.file().sync_all().map_err(unwritable(&staged.path)))?;
    staged.into_iter().try_for_each(|Staged { path, file }| {
        file.persist(&path).map(drop).map_err(|failure| unwritable(&path)(failure.error))
    })
}

pub fn unwritable(path: &Path) -> impl Fn(std::io::Error) -> Diagnostics {
    let remedy = "check that the folder exists, that you may write there, and that the disk has room";
    move |error| refusal(format!("cannot write {}: {}", path.display(), error.kind()), remedy)
}

/// A file under a passing name, which is removed unless it is committed.
pub struct Staged {
    path: PathBuf,
    file: tempfile::NamedTempFile,
}

impl Staged {
    pub fn new(path: &Path, private: bool) -> Result<Self, Diagnostics> {
        if path.is_dir() {
            return Err(unwritable(path)(std::io::ErrorKind::IsADirectory.into()));
        }
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(if private { 0o600 } else { 0o666 }));
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let mut doomed = doomed_by_an_interrupt();
        let file = builder.prefix(".calcsheet-").tempfile_in(folder).map_err(unwritable(path))?;
        doomed.push(file.path().to_owned());
        Ok(Self { path: path.to_owned(), file })
    }

    pub fn file(&self) -> &std::fs::File {
        self.file.as_file()
    }
}

/// The staged files. A signal ends the process without dropping them, so a thread waits to remove them.
fn doomed_by_an_interrupt() -> MutexGuard<'static, Vec<PathBuf>> {
    static PATHS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
    let lock = || PATHS.lock().unwrap_or_else(PoisonError::into_inner);
    let paths = lock();
    #[cfg(unix)]
    if paths.is_empty() {
        use signal_hook::consts::{SIGINT, SIGTERM, SIGXFSZ};
        let signals = signal_hook::iterator::Signals::new([SIGINT, SIGTERM, SIGXFSZ]);
        let _ = std::thread::Builder::new().spawn(move || {
            // A write past the limit on a file's size then fails as one to a full disk does.
            let signal = signals.ok()?.forever().find(|signal| *signal != SIGXFSZ)?;
            let paths = lock();
            paths.iter().for_each(|path| drop(std::fs::remove_file(path)));
            signal_hook::low_level::emulate_default_handler(signal).ok()
        });
    }
    paths
}

pub fn is_same_file(a: &Path, b: &Path) -> bool {
    a.canonicalize().is_ok_and(|a| b.canonicalize().is_ok_and(|b| a == b))
}
