//! A table of forces as one file, or as several: RFEM 6 writes one for each loading.

use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use calcsheet_lang::diagnostic::Diagnostic;
use calcsheet_lang::source::read_bytes;
use rawzip::{CompressionMethod, ZipArchive, ZipArchiveWriter};
use sha2::{Digest, Sha256};

use super::MAX_TABLE_BYTES;
use crate::file::Input;
use crate::run::hex;
use crate::table::Table;

const MAX_FILES: usize = 10_000;

pub struct Files {
    pub input: Arc<Input>,
    pub sha256: String,
    pub tables: Vec<Table>,
}

/// Reads a file. The tables in a folder become one zip archive, which a sheet can carry.
pub fn read_table(path: &Path) -> Result<Input, Diagnostic> {
    if !path.is_dir() {
        return Ok(Input::new(path.display().to_string(), read_bytes(path, MAX_TABLE_BYTES)?));
    }
    let (mut archive, mut total) = (ZipArchiveWriter::new(Vec::new()), 0);
    for file in tables_in(path)? {
        let bytes = read_bytes(&file, MAX_TABLE_BYTES)?;
        total += bytes.len();
        if total > MAX_TABLE_BYTES {
            return Err(too_large(&path.display().to_string()));
        }
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        store(&mut archive, &name, &bytes).map_err(|error| unreadable(&file, error))?;
    }
    let name = path.canonicalize().ok().and_then(|path| Some(path.file_name()?.to_string_lossy().into_owned()));
    let bytes = archive.finish().map_err(|error| unreadable(path, error))?;
    Ok(Input::new(format!("{}.zip", name.as_deref().unwrap_or("forces")), bytes))
}

fn store(archive: &mut ZipArchiveWriter<Vec<u8>>, name: &str, bytes: &[u8]) -> Result<(), rawzip::Error> {
    let (mut entry, config) = archive.new_file(name).start()?;
    let mut writer = config.wrap(&mut entry);
    writer.write_all(bytes)?;
    let (_, descriptor) = writer.finish()?;
    entry.finish(descriptor).map(drop)
}

fn tables_in(folder: &Path) -> Result<Vec<PathBuf>, Diagnostic> {
    let listed = std::fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut files: Vec<PathBuf> = listed.map_err(|error: io::Error| unreadable(folder, error))?;
    files.retain(|file| file.is_file() && is_table(&file.to_string_lossy()));
    files.sort();
    if files.is_empty() || files.len() > MAX_FILES {
        let cause = format!("the folder {} holds {} tables", folder.display(), files.len());
        return Err(Diagnostic::general(cause, format!("it should hold from 1 to {MAX_FILES} CSV or XLSX files")));
    }
    Ok(files)
}

/// Not the hidden files that Excel and macOS leave beside one.
fn is_table(path: &str) -> bool {
    Table::is_named(path) && !path.rsplit(['/', '\\']).next().unwrap_or_default().starts_with(['.', '~'])
}

fn unreadable(path: &Path, error: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::general(format!("cannot read {}: {error}", path.display()), "check its name and that you may read it")
}

fn too_large(name: &str) -> Diagnostic {
    let cause = format!("{name} holds more than {MAX_FILES} tables or {} MiB", MAX_TABLE_BYTES >> 20);
    Diagnostic::general(cause, "keep only the forces in members")
}

impl Files {
    pub fn of(input: Arc<Input>) -> Result<Self, Diagnostic> {
        let is_archive = input.name.to_lowercase().ends_with(".zip");
        let tables = if is_archive { unpack(&input)? } else { vec![Table::of(&input)?] };
        Ok(Self { sha256: hex(Sha256::new_with_prefix(&input.bytes)), input, tables })
    }

    /// A single table stays on the disk.
    pub fn open(path: &Path) -> Result<Self, Diagnostic> {
        let name = path.display().to_string();
        if path.is_dir() || name.to_lowercase().ends_with(".zip") {
            return Self::of(read_table(path)?.into());
        }
        let tables = vec![Table::open(path)?];
        let (mut hash, mut block) = (Sha256::new(), vec![0; 1 << 16]);
        let mut file = std::fs::File::open(path).map_err(|error| unreadable(path, error))?;
        while let length @ 1.. = file.read(&mut block).map_err(|error| unreadable(path, error))? {
            hash.update(&block[..length]);
        }
        Ok(Self { input: Input::new(name, Vec::new()).into(), sha256: hex(hash), tables })
    }

    /// Each table with the position of one of its sheets.
    pub fn sheets(&self) -> Vec<(&Table, usize)> {
        self.tables.iter().flat_map(|table| (0..table.sheets().len()).map(move |sheet| (table, sheet))).collect()
    }
}

fn unpack(input: &Input) -> Result<Vec<Table>, Diagnostic> {
    let damaged = |error: &dyn std::fmt::Display| {
        Diagnostic::general(format!("{} is not a readable zip archive: {error}", input.name), "name the folder instead")
    };
    let archive = ZipArchive::from_slice(&input.bytes).map_err(|error| damaged(&error))?;
    let (mut tables, mut room, mut entries) = (Vec::new(), MAX_TABLE_BYTES as u64, archive.entries());
    while let Some(listed) = entries.next_entry().map_err(|error| damaged(&error))? {
        let name = String::from_utf8_lossy(listed.file_path().as_bytes()).into_owned();
        if !is_table(&name) {
            continue;
        }
        let size = listed.uncompressed_size_hint();
        room = room.checked_sub(size).filter(|_| tables.len() < MAX_FILES).ok_or_else(|| too_large(&input.name))?;
        let entry = archive.get_entry(listed.wayfinder()).map_err(|error| damaged(&error))?;
        let inflated: Box<dyn Read> = match listed.compression_method() {
            CompressionMethod::DEFLATE => Box::new(flate2::read::DeflateDecoder::new(entry.data())),
            CompressionMethod::STORE => Box::new(entry.data()),
            other => return Err(damaged(&format!("it is compressed by {other}"))),
        };
        let mut bytes = Vec::new();
        entry.verifying_reader(inflated.take(size + 1)).read_to_end(&mut bytes).map_err(|error| damaged(&error))?;
        tables.push(Table::of(&Input::new(name, bytes))?);
    }
    Ok(tables)
}
