//! The catalogue, the error messages and the sheets, through the library.

mod catalogue;
mod content;
mod diagnostics;
mod french;
mod html;
mod models;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use calcsheet_design::catalogue::Catalogue;
use calcsheet_design::{Engine, Input, Options, Results};

static ENGINE: LazyLock<Engine> = LazyLock::new(Engine::built_in);
static CATALOGUE: LazyLock<Catalogue> =
    LazyLock::new(|| ENGINE.catalogue().unwrap_or_else(|errors| panic!("{errors}")));

fn fixtures(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../fixtures").join(path)
}

fn check(text: &str) -> Results {
    check_in(None, text)
}

fn check_in(language: Option<&str>, text: &str) -> Results {
    let mut options = Options::default();
    options.lang = language.map(str::to_owned);
    options.today = Some("2026-01-31".to_owned());
    ENGINE.check(&Input::new("design.yaml", text), &options).unwrap_or_else(|errors| panic!("{errors}"))
}

fn names_in(folder: &Path, ending: &str) -> BTreeSet<String> {
    let names =
        std::fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    names.filter_map(|name| name.strip_suffix(ending).map(str::to_owned)).collect()
}

/// Holds each text against its snapshot in `fixtures/snapshots/FOLDER`, where no other may lie.
fn assert_snapshots(folder: &str, texts: Vec<(String, String)>) {
    let folder = fixtures("snapshots").join(folder);
    let names: BTreeSet<String> = texts.iter().map(|(name, _)| name.clone()).collect();
    assert_eq!(
        names.iter().map(|name| name.to_lowercase()).collect::<BTreeSet<_>>().len(),
        texts.len(),
        "two names differ only in case"
    );
    insta::with_settings!({snapshot_path => &folder, prepend_module_to_snapshot => false, omit_expression => true}, {
        for (name, text) in texts {
            insta::assert_snapshot!(name, text);
        }
    });
    assert_eq!(
        names_in(&folder, ".snap").difference(&names).collect::<Vec<_>>(),
        Vec::<&String>::new(),
        "orphaned snapshots"
    );
}
