//! PDF sheets, which carry all that is needed to make them again.

pub mod sign;
pub mod verify;

use std::path::Path;

use calcsheet_design::{Diagnostics, Results};
use calcsheet_lang::source::read_bytes;
use calcsheet_pdf::Attachment;
use calcsheet_signing::ATTACHMENT_BYTES;

use crate::refusal;

const RULES_FILE: &str = "rules.json";
const RESULTS_FILE: &str = "results.json";
const XLSX: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const MAX_PDF_BYTES: usize = 256 << 20;
const MAX_KEY_BYTES: usize = 4 << 20;

pub fn pdf(results: &Results) -> Result<Vec<u8>, Diagnostics> {
    let attachment = |name: &str, media_type, description, bytes| Attachment {
        name: name.to_owned(),
        media_type,
        description,
        bytes,
    };
    let rules = serde_json::json!({"format": 1, "files": results.rules});
    let mut attachments = vec![
        attachment(&design_name(&results.file), "application/yaml", "The design file", results.input.bytes.clone()),
        attachment(RULES_FILE, "application/json", "The rule files in force", format!("{rules:#}\n").into_bytes()),
        attachment(RESULTS_FILE, "application/json", "The results", results.to_json().into_bytes()),
    ];
    attachments.extend(results.forces.as_ref().map(|forces| {
        let media_type = match forces.table.bytes.starts_with(b"PK") {
            true if forces.file.to_lowercase().ends_with(".zip") => "application/zip",
            true => XLSX,
            false => "text/csv",
        };
        attachment(
            &table_name(&forces.file, &results.file),
            media_type,
            "The table of forces",
            forces.table.bytes.clone(),
        )
    }));
    // A sheet that could never be verified must not be signed, or made.
    if let Some(large) = attachments.iter().find(|file| file.bytes.len() > ATTACHMENT_BYTES) {
        let cause =
            format!("a PDF carries its {}, which passes the limit of {} MiB", large.name, ATTACHMENT_BYTES >> 20);
        return Err(refusal(cause, "split the model, save the table as .xlsx, which is smaller, or write .html"));
    }
    calcsheet_pdf::pdf(&calcsheet_reports::sheet(results), &attachments).map_err(|message| {
        refusal(
            format!("the PDF could not be made: {message}"),
            "write .html instead, and report this as a fault of calcsheet",
        )
    })
}

/// One part of a path that is harmless on any system.
fn safe_name(name: &str) -> String {
    let plain: String =
        name.chars().take(100).map(|c| if c.is_ascii_alphanumeric() || "._-".contains(c) { c } else { '_' }).collect();
    if plain.is_empty() || plain.starts_with('.') { format!("_{plain}") } else { plain }
}

/// The name under which the design file is attached.
fn design_name(file: &str) -> String {
    let name = safe_name(file);
    if [RULES_FILE, RESULTS_FILE, "rules", "user-rules"].contains(&name.to_lowercase().as_str()) {
        format!("design-{name}")
    } else {
        name
    }
}

/// The name under which the table of forces is attached.
fn table_name(table: &str, design: &str) -> String {
    let name = design_name(table);
    if name.eq_ignore_ascii_case(&design_name(design)) { format!("forces-{name}") } else { name }
}

fn read_pdf(path: &Path) -> Result<Vec<u8>, Diagnostics> {
    Ok(read_bytes(path, MAX_PDF_BYTES)?)
}

fn about(path: &Path) -> impl Fn(calcsheet_signing::Error) -> Diagnostics {
    move |error| refusal(format!("{}: {}", path.display(), error.cause), error.remedy)
}
