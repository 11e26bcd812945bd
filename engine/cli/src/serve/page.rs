//! The files of the page. A request chooses among them, and never names a path.

use super::http::Response;

macro_rules! embed {
    ($($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../../workbench/", $name)))),*]
    };
}

const FILES: &[(&str, &str)] = embed![
    "index.html",
    "icon.svg",
    "style.css",
    "api.js",
    "dom.js",
    "fields.js",
    "files.js",
    "form.js",
    "french/errors.js",
    "french/examples.js",
    "french/page.js",
    "keys.js",
    "main.js",
    "member.js",
    "numbers.js",
    "problems.js",
    "results.js",
    "rules.js",
    "sheet.js",
    "sizing.js",
    "start.js",
    "store.js",
    "summary.js",
    "tables.js",
    "trace.js",
];

pub fn file(path: &str) -> Option<Response> {
    let wanted = if path == "/" { "index.html" } else { path.strip_prefix('/')? };
    let (name, embedded) = FILES.iter().find(|(name, _)| *name == wanted)?;
    let media_type = match name.rsplit('.').next()? {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "svg" => "image/svg+xml",
        _ => "text/javascript; charset=utf-8",
    };
    // A debug build prefers the files in its checkout, so that a change to the page needs no build.
    #[cfg(debug_assertions)]
    if let Ok(bytes) = std::fs::read(format!("{}/workbench/{name}", env!("CARGO_MANIFEST_DIR"))) {
        return Some(Response::new(media_type, bytes));
    }
    Some(Response::new(media_type, *embedded))
}
