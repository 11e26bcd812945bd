//! What the sheets of a workbook share: their names, their strings and their number formats.

use std::collections::HashMap;

use calcsheet_lang::diagnostic::Fault;

use super::Bytes;
use super::package::{Package, Token, attribute, damaged, name};

/// These parts are held in memory, whereas a sheet is streamed.
const MAX_STRINGS_BYTES: u64 = 64 << 20;
const MAX_INDEX_BYTES: u64 = 16 << 20;

/// How a cell shows its number, where that changes what its reader takes it for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Plain,
    /// With leading zeros up to this many digits.
    Padded(usize),
    Percent,
    Date,
}

pub struct Workbook {
    pub package: Package,
    /// Name and path.
    pub sheets: Vec<(String, String)>,
    /// By the position of the style.
    pub formats: Vec<Format>,
    /// Written by a library, which stores 0 for a formula and asks the spreadsheet to work it out.
    pub uncalculated: bool,
    strings: String,
    /// Where each string starts in `strings`, and where the last ends.
    bounds: Vec<u32>,
}

impl Workbook {
    pub fn open(bytes: &Bytes) -> Result<Self, Fault> {
        let package = Package::open(bytes)?;
        // Id, type and path.
        let mut links: Vec<[String; 3]> = Vec::new();
        package.part("xl/_rels/workbook.xml.rels", MAX_INDEX_BYTES)?.each(|tag| {
            if let [Some(id), Some(kind), Some(target)] = ["Id", "Type", "Target"].map(|key| attribute(tag, key)) {
                links.push([id, kind, target.strip_prefix('/').map_or(format!("xl/{target}"), str::to_owned)]);
            }
        })?;
        let of_type = |wanted: &'static str| links.iter().filter(move |[_, kind, _]| kind.ends_with(wanted));
        let paths: HashMap<&String, &String> = of_type("/worksheet").map(|[id, _, path]| (id, path)).collect();
        let (mut sheets, mut uncalculated) = (Vec::new(), false);
        package.part("xl/workbook.xml", MAX_INDEX_BYTES)?.each(|tag| {
            let path = attribute(tag, "id").filter(|_| name(tag) == "sheet").and_then(|id| paths.get(&id).copied());
            sheets.extend(attribute(tag, "name").zip(path.cloned()));
            uncalculated |= attribute(tag, "fullCalcOnLoad").is_some_and(|flag| flag == "1" || flag == "true");
        })?;
        if sheets.is_empty() {
            return Err(damaged("it has no worksheet"));
        }
        let mut workbook =
            Self { package, sheets, uncalculated, formats: Vec::new(), strings: String::new(), bounds: vec![0] };
        if let Some([.., path]) = of_type("/sharedStrings").next() {
            workbook.read_strings(path)?;
        }
        if let Some([.., path]) = of_type("/styles").next() {
            workbook.read_formats(path)?;
        }
        Ok(workbook)
    }

    pub fn string(&self, index: usize) -> Option<&str> {
        let (start, end) = (*self.bounds.get(index)?, *self.bounds.get(index + 1)?);
        self.strings.get(start as usize..end as usize)
    }

    fn read_strings(&mut self, path: &str) -> Result<(), Fault> {
        let mut part = self.package.part(path, MAX_STRINGS_BYTES)?;
        loop {
            match part.next(None)? {
                Token::Open(tag, has_content) if name(&tag) == "si" => {
                    if has_content {
                        part.content(&mut self.strings)?;
                    }
                    self.bounds.push(self.strings.len() as u32);
                }
                Token::End => return Ok(()),
                _ => {}
            }
        }
    }

    fn read_formats(&mut self, path: &str) -> Result<(), Fault> {
        let (mut custom, mut of_cells) = (HashMap::new(), false);
        self.package.part(path, MAX_INDEX_BYTES)?.each(|tag| {
            let id = attribute(tag, "numFmtId").and_then(|id| id.parse::<u32>().ok()).unwrap_or(0);
            match name(tag) {
                "numFmt" => custom.extend(attribute(tag, "formatCode").map(|code| (id, format_of(&code)))),
                "cellXfs" | "cellStyleXfs" => of_cells = name(tag) == "cellXfs",
                "xf" if of_cells => self.formats.push(custom.get(&id).copied().unwrap_or(match id {
                    9 | 10 => Format::Percent,
                    14..=22 | 45..=47 => Format::Date,
                    _ => Format::Plain,
                })),
                _ => {}
            }
        })
    }
}

fn format_of(code: &str) -> Format {
    // Quoted and escaped text, colours and conditions say nothing of the number.
    let mut signs = String::new();
    let mut chars = code.chars();
    while let Some(c) = chars.next() {
        match c {
            '"' => _ = chars.find(|c| *c == '"'),
            '[' => _ = chars.find(|c| *c == ']'),
            '\\' | '_' | '*' => _ = chars.next(),
            _ => signs.push(c.to_ascii_lowercase()),
        }
    }
    match signs.as_str() {
        _ if signs.contains('%') => Format::Percent,
        _ if signs.contains(['d', 'm', 'y', 'h', 's']) && !signs.contains(['0', '#']) => Format::Date,
        _ if (2..=32).contains(&signs.len()) && signs.bytes().all(|sign| sign == b'0') => Format::Padded(signs.len()),
        _ => Format::Plain,
    }
}
