//! The zip archive of XML parts that a workbook is.

use std::collections::HashMap;
use std::io::{BufReader, Read, Take};
use std::sync::Arc;

use calcsheet_lang::diagnostic::Fault;
use quick_xml::XmlVersion;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};
use rawzip::{CompressionMethod, ReaderAt, ZipArchive, ZipArchiveEntryWayfinder, ZipLocator};

use super::Bytes;

const MAX_PARTS: usize = 10_000;
/// The longest tag or run of text.
const MAX_TOKEN_BYTES: u64 = 1 << 20;

pub fn damaged(error: impl std::fmt::Display) -> Fault {
    Fault::new(format!("this is not a readable .xlsx workbook: {error}"), "save it again as .xlsx, or as CSV")
}

pub struct Package {
    bytes: Bytes,
    archive: ZipArchive<Arc<dyn ReaderAt + Send + Sync>>,
    /// By path, in lower case.
    parts: HashMap<String, (ZipArchiveEntryWayfinder, CompressionMethod)>,
}

impl Package {
    pub fn open(bytes: &Bytes) -> Result<Self, Fault> {
        let mut buffer = vec![0; rawzip::RECOMMENDED_BUFFER_SIZE];
        let archive = ZipLocator::new()
            .locate_in_reader(Arc::clone(&bytes.source), &mut buffer, bytes.length)
            .map_err(|(_, error)| damaged(error))?;
        let mut parts = HashMap::new();
        let mut entries = archive.entries(&mut buffer);
        while let Some(entry) = entries.next_entry().map_err(damaged)? {
            let path = String::from_utf8_lossy(entry.file_path().as_bytes()).to_lowercase().replace('\\', "/");
            parts.insert(path, (entry.wayfinder(), entry.compression_method()));
            if parts.len() > MAX_PARTS {
                return Err(damaged(format!("it has more than {MAX_PARTS} parts")));
            }
        }
        Ok(Self { bytes: bytes.clone(), archive, parts })
    }

    /// A part that inflates to at most `limit` bytes. It is held to the size and checksum that it declares.
    pub fn part(&self, path: &str, limit: u64) -> Result<Part, Fault> {
        let (place, method) =
            self.parts.get(&path.to_lowercase()).ok_or_else(|| damaged(format!("it lacks {path}")))?;
        let size = place.uncompressed_size_hint();
        if size > limit {
            return Err(Fault::new(
                format!("{path} inflates to more than the limit of {} MiB", limit >> 20),
                "save the table as CSV, which has no limit of size",
            ));
        }
        let entry = self.archive.get_entry(*place).map_err(damaged)?;
        let (start, end) = entry.compressed_data_range();
        let stored = self.bytes.range(start..end);
        let inflated: Box<dyn Read + Send> = match *method {
            CompressionMethod::DEFLATE => Box::new(flate2::read::DeflateDecoder::new(stored)),
            CompressionMethod::STORE => Box::new(stored),
            other => return Err(damaged(format!("it is compressed by {other}"))),
        };
        let verified: Box<dyn Read + Send> = Box::new(entry.verifying_reader(inflated.take(size + 1)));
        let reader = quick_xml::Reader::from_reader(BufReader::with_capacity(1 << 16, verified).take(0));
        Ok(Part { reader, buffer: Vec::new(), size, depth: 0 })
    }
}

pub struct Part {
    reader: quick_xml::Reader<Take<BufReader<Box<dyn Read + Send>>>>,
    buffer: Vec<u8>,
    size: u64,
    depth: usize,
}

pub enum Token<'a> {
    /// With whether a `Close` will follow.
    Open(BytesStart<'a>, bool),
    Close,
    Other,
    End,
}

impl Part {
    /// The next tag. Any text before it is added to `text`.
    pub fn next(&mut self, text: Option<&mut String>) -> Result<Token<'_>, Fault> {
        self.buffer.clear();
        if self.reader.get_ref().limit() == 0 && self.reader.buffer_position() > 0 || self.depth > 64 {
            return Err(damaged("a tag or a text is longer than 1 MiB, or lies more than 64 deep"));
        }
        self.reader.get_mut().set_limit(MAX_TOKEN_BYTES);
        match (self.reader.read_event_into(&mut self.buffer).map_err(damaged)?, text) {
            (Event::Start(tag), _) => {
                self.depth += 1;
                return Ok(Token::Open(tag, true));
            }
            (Event::Empty(tag), _) => return Ok(Token::Open(tag, false)),
            (Event::End(_), _) => {
                self.depth = self.depth.saturating_sub(1);
                return Ok(Token::Close);
            }
            (Event::Eof, _) if self.depth > 0 => return Err(damaged("a part stops short")),
            (Event::Eof, _) => return Ok(Token::End),
            (Event::Text(piece), Some(text)) => text.push_str(&piece),
            (Event::CData(piece), Some(text)) => text.push_str(&piece),
            (Event::GeneralRef(name), Some(text)) => match name.resolve_char_ref().map_err(damaged)? {
                Some(c) => text.push(c),
                None => text.push_str(resolve_predefined_entity(&name).ok_or_else(|| damaged("an unknown entity"))?),
            },
            _ => {}
        }
        Ok(Token::Other)
    }

    /// Reads on to the end of the element just opened, and adds the text of the `v` and `t` elements in it,
    /// leaving out phonetic guides. Returns whether it holds a formula.
    pub fn content(&mut self, text: &mut String) -> Result<bool, Fault> {
        let (depth, start) = (self.depth, text.len());
        let (mut wanted, mut guide, mut formula) = (false, None, false);
        while self.depth >= depth {
            let here = self.depth;
            match self.next(wanted.then_some(text))? {
                Token::Open(tag, has_content) => match name(&tag) {
                    "v" | "t" => wanted = has_content && guide.is_none(),
                    "rPh" if has_content => guide = Some(here + 1),
                    other => formula |= other == "f",
                },
                Token::Close => (wanted, guide) = (false, guide.filter(|depth| *depth != here)),
                Token::Other if text.len() - start > super::MAX_ROW_BYTES => return Err(super::too_large_a_row()),
                Token::Other => {}
                Token::End => break,
            }
        }
        if text[start..].contains("_x") {
            let plain = unescaped(&text[start..]);
            text.replace_range(start.., &plain);
        }
        Ok(formula)
    }

    /// Calls `visit` with each opening tag.
    pub fn each(mut self, mut visit: impl FnMut(&BytesStart)) -> Result<(), Fault> {
        loop {
            match self.next(None)? {
                Token::Open(tag, _) => visit(&tag),
                Token::End => return Ok(()),
                _ => {}
            }
        }
    }

    pub fn fraction_read(&self) -> f64 {
        self.reader.buffer_position() as f64 / self.size.max(1) as f64
    }
}

/// A workbook writes a carriage return as `_x000D_`, and the `_` of text that looks like that as `_x005F_`.
fn unescaped(mut text: &str) -> String {
    let mut plain = String::new();
    while let Some((before, rest)) = text.split_once("_x") {
        let digits = rest.get(..5).and_then(|code| code.strip_suffix('_'));
        plain.push_str(before);
        match digits.and_then(|digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?)) {
            Some(c) => {
                plain.push(c);
                text = &rest[5..];
            }
            None => {
                plain.push_str("_x");
                text = rest;
            }
        }
    }
    plain + text
}

pub fn name<'a>(tag: &'a BytesStart) -> &'a str {
    tag.local_name().into_inner()
}

/// Whatever its prefix.
pub fn attribute(tag: &BytesStart, wanted: &str) -> Option<String> {
    let found = tag.attributes().flatten().find(|attribute| attribute.key.local_name().into_inner() == wanted)?;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}
