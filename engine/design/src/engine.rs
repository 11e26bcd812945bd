//! The rules in force, and the programs compiled from them.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use calcsheet_lang::diagnostic::{Diagnostic, Diagnostics};
use calcsheet_lang::library::{Code, Library, Origin, RECOMMENDED};
use calcsheet_lang::source::Source;
use calcsheet_lang::{Program, System, Target, compile};
use serde::{Deserialize, Serialize};

use crate::file::Design;
use crate::forces::profile::{Profile, is_profile};
use crate::solvers::SIGNATURES;

const MAX_RULE_FILES: usize = 5000;
const MAX_FOLDER_DEPTH: usize = 16;

/// A rule file as a sheet carries it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct RuleText {
    /// A relative path, with `/` between its parts.
    pub name: String,
    pub built_in: bool,
    pub text: String,
}

impl RuleText {
    pub fn built_in() -> Vec<Self> {
        let file = |file: &calcsheet_rules::File| Self {
            name: file.name.to_owned(),
            built_in: true,
            text: file.text.to_owned(),
        };
        calcsheet_rules::rules().iter().chain(calcsheet_rules::profiles()).map(file).collect()
    }
}

/// Code, annex, kind, the parameters accepted as recommended, and the units.
type ProgramKey = (String, String, String, Vec<String>, System);

#[derive(Default)]
pub struct Engine {
    pub(crate) library: Library,
    /// The user's files of worked examples.
    pub(crate) worked: Vec<Arc<Source>>,
    /// The user's folders as typed, so that a sheet can leave out the path to them.
    folders: Vec<PathBuf>,
    /// Of tables of forces, each with whether it is built in. Few runs need them, so they are read late.
    profiles: Vec<(Arc<Source>, bool)>,
    programs: Mutex<HashMap<ProgramKey, Result<Arc<Program>, Diagnostics>>>,
}

impl Engine {
    /// An engine with no rules at all.
    pub fn empty() -> Self {
        Self::default()
    }

    /// # Panics
    /// If a built-in rule file cannot be read, which the tests rule out.
    pub fn built_in() -> Self {
        let mut engine = Self::default();
        let source = |file: &calcsheet_rules::File| {
            Arc::new(Source { name: file.name.to_owned(), text: file.text.to_owned(), recording: file.recording })
        };
        let sources: Vec<_> = calcsheet_rules::rules().iter().map(source).collect();
        engine
            .library
            .add(&sources, Origin::BuiltIn)
            .unwrap_or_else(|errors| panic!("the built-in rules are damaged:\n{errors}"));
        engine.profiles = calcsheet_rules::profiles().iter().map(|file| (source(file), true)).collect();
        engine
    }

    /// An engine with exactly the rules that a sheet was made with.
    pub fn from_texts(rules: &[RuleText]) -> Result<Self, Diagnostics> {
        let mut engine = Self::default();
        for (built_in, origin) in [(true, Origin::Recorded), (false, Origin::User)] {
            let files = rules.iter().filter(|file| file.built_in == built_in);
            let (profiles, rules): (Vec<_>, Vec<_>) =
                files.map(|file| Source::new(&file.name, &file.text)).partition(|source| is_profile(&source.name));
            engine.library.add(&rules, origin)?;
            engine.profiles.extend(profiles.into_iter().map(|source| (source, built_in)));
        }
        Ok(engine)
    }

    /// Adds the rule files, worked examples (`*.examples.yaml`) and profiles (`*.profile.yaml`) in a folder and below it.
    pub fn add_folder(&mut self, folder: &Path) -> Result<(), Diagnostics> {
        let mut paths = Vec::new();
        yaml_files(folder, 0, &mut paths)?;
        if paths.is_empty() {
            let cause = format!("{} holds no .yaml files", folder.display());
            return Err(Diagnostic::general(cause, "name the folder that holds the rule files").into());
        }
        paths.sort();
        let mut errors = Diagnostics::default();
        let sources = paths.iter().filter_map(|path| errors.keep(Source::read(path)));
        let (worked, rules): (Vec<_>, Vec<_>) = sources
            .partition(|source| source.name.ends_with(".examples.yaml") || source.name.ends_with(".examples.yml"));
        let (profiles, rules): (Vec<_>, Vec<_>) = rules.into_iter().partition(|source| is_profile(&source.name));
        errors.keep(self.library.add(&rules, Origin::User));
        for source in profiles {
            errors.keep(Profile::read(&source, false));
            self.profiles.push((source, false));
        }
        self.worked.extend(worked);
        self.folders.push(folder.to_owned());
        self.programs = Mutex::default();
        errors.or(())
    }

    /// The compiled program of one code, for evaluating rows without a design file.
    #[doc(hidden)]
    pub fn compiled(&self, code: &str, annex: &str, kind: &str) -> Result<Arc<Program>, Diagnostics> {
        let code = self.library.code(code).map_err(|fault| Diagnostic::general(fault.cause, fault.remedy))?;
        self.program(code, annex, kind, &[])
    }

    pub(crate) fn program(
        &self,
        code: &Code,
        annex: &str,
        kind: &str,
        accepted: &[String],
    ) -> Result<Arc<Program>, Diagnostics> {
        self.program_in(System::Si, code, annex, kind, accepted)
    }

    pub(crate) fn program_in(
        &self,
        units: System,
        code: &Code,
        annex: &str,
        kind: &str,
        accepted: &[String],
    ) -> Result<Arc<Program>, Diagnostics> {
        let key = (code.id.clone(), annex.to_owned(), kind.to_owned(), accepted.to_vec(), units);
        let mut programs = self.programs.lock().unwrap_or_else(PoisonError::into_inner);
        let target = Target { code, annex, kind, accepted, units, solvers: &SIGNATURES };
        programs.entry(key).or_insert_with(|| compile(&self.library, target).map(Arc::new)).clone()
    }

    /// A code compiled under each of its annexes for each of its kinds.
    pub(crate) fn programs<'a>(&'a self, code: &'a Code) -> impl Iterator<Item = Result<Arc<Program>, Diagnostics>> {
        let annexes = self.library.annexes(code).into_iter();
        annexes.flat_map(move |annex| code.kinds.iter().map(move |kind| self.program(code, annex, kind, &[])))
    }

    /// The files behind these programs, those of a language, and one at least of the annex that the design names.
    pub(crate) fn texts<'a>(
        &self,
        design: &Design,
        programs: impl IntoIterator<Item = &'a Program>,
        language: &str,
    ) -> Vec<RuleText> {
        let mut used: Vec<&Arc<Source>> = self.library.translations(language).map(|file| &file.source).collect();
        for program in programs {
            let Ok(code) = self.library.code(&program.code) else { continue };
            used.extend(self.library.layers(code, &program.annex).into_iter().map(|(.., file)| &file.source));
            used.extend(self.library.declarations(code, &program.annex));
        }
        // A structure with no concrete parts uses none of them, and could not be read again without.
        let layers = match design.annex.as_str() {
            RECOMMENDED => Vec::new(),
            annex => self.library.layers(&design.code, annex),
        };
        let of_annex = || layers.iter().filter(|(.., file)| file.annex().is_some()).map(|(.., file)| &file.source);
        if !of_annex().any(|source| used.iter().any(|known| Arc::ptr_eq(known, source))) {
            used.extend(of_annex().next());
        }
        let files =
            self.library.files().iter().filter(|file| used.iter().any(|source| Arc::ptr_eq(source, &file.source)));
        files
            .map(|file| RuleText {
                name: self.short_name(&file.source.name),
                built_in: file.built_in,
                text: file.source.text.clone(),
            })
            .collect()
    }

    /// A later profile replaces an earlier one of its name.
    pub(crate) fn profiles(&self) -> Result<Vec<Profile>, Diagnostics> {
        let mut profiles: Vec<Profile> = Vec::new();
        for (source, built_in) in &self.profiles {
            let profile = Profile::read(source, *built_in)?;
            profiles.retain(|earlier| earlier.name != profile.name);
            profiles.push(profile);
        }
        Ok(profiles)
    }

    pub(crate) fn profile_text(&self, profile: &Profile) -> RuleText {
        let Profile { source, built_in, .. } = profile;
        RuleText { name: self.short_name(&source.name), built_in: *built_in, text: source.text.clone() }
    }

    /// A user's file named from its folder down, so that a sheet is the same on any machine.
    pub(crate) fn short_name(&self, name: &str) -> String {
        let inside = self.folders.iter().find_map(|folder| Some((folder, Path::new(name).strip_prefix(folder).ok()?)));
        let Some((folder, rest)) = inside else { return name.to_owned() };
        let parts = folder.file_name().into_iter().chain(rest);
        parts.map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/")
    }
}

fn yaml_files(folder: &Path, depth: usize, paths: &mut Vec<PathBuf>) -> Result<(), Diagnostic> {
    let unreadable = |error| {
        Diagnostic::general(
            format!("cannot read the folder {}: {error}", folder.display()),
            "name a folder of rule files",
        )
    };
    for entry in std::fs::read_dir(folder).map_err(unreadable)? {
        let path = entry.map_err(unreadable)?.path();
        if depth > MAX_FOLDER_DEPTH || paths.len() >= MAX_RULE_FILES {
            let cause = format!(
                "{} lies deeper than {MAX_FOLDER_DEPTH} folders, or past {MAX_RULE_FILES} files",
                path.display()
            );
            return Err(Diagnostic::general(cause, "name the folder that holds only the rule files"));
        }
        if path.file_name().is_some_and(|name| name.to_string_lossy().starts_with('.')) {
            continue;
        }
        if path.is_dir() {
            yaml_files(&path, depth + 1, paths)?;
        } else if path
            .extension()
            .is_some_and(|extension| extension.eq_ignore_ascii_case("yaml") || extension.eq_ignore_ascii_case("yml"))
        {
            paths.push(path);
        }
    }
    Ok(())
}
