//! Reading a design file.

pub mod lists;
mod loads;
pub mod members;
mod parts;
pub mod zones;

use std::collections::HashMap;
use std::path::Path;
use std::sync::{Arc, LazyLock};

use calcsheet_lang::diagnostic::{Diagnostic, Diagnostics, Fault, one_of, suggest};
use calcsheet_lang::library::{Code, RECOMMENDED};
use calcsheet_lang::rule::Role;
use calcsheet_lang::schema::Schema;
use calcsheet_lang::source::{MAX_FILE_BYTES, Source, Span, read_bytes};
use calcsheet_lang::yaml::{self, Node};
use calcsheet_lang::{Program, System};
use serde::{Deserialize, Serialize};

use crate::engine::Engine;
use crate::forces::ForceOptions;
use crate::kinds::refined;
use crate::member::Member;
use crate::results::Project;
use crate::{claims, schemas};
use members::Reader;

static OUTLINE: LazyLock<Schema> = LazyLock::new(|| Schema::new(schemas::design_outline()));

/// A design file, byte for byte.
#[derive(Debug, Clone)]
pub struct Input {
    pub name: String,
    pub bytes: Vec<u8>,
}

impl Input {
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), bytes: bytes.into() }
    }

    pub fn read(path: &Path) -> Result<Self, Diagnostic> {
        Ok(Self::new(path.display().to_string(), read_bytes(path, MAX_FILE_BYTES)?))
    }

    pub fn file_name(&self) -> &str {
        self.name.rsplit(['/', '\\']).next().unwrap_or_default()
    }
}

/// What the command line adds to a design file. Results record it, so that they can be reproduced.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// In place of the file's code and annex.
    pub code: Option<String>,
    pub annex: Option<String>,
    /// For members that state no kind.
    pub kind: Option<String>,
    /// Tags or names of the checks to make; all of them if empty.
    pub only: Vec<String>,
    /// Further values to report in every case.
    pub values: Vec<String>,
    /// In place of the file's tolerance on claims, as in `1 %`.
    pub claim_tolerance: Option<String>,
    /// The language of the sheet, such as `fr`; English if `None`.
    pub lang: Option<String>,
    /// In place of the file's units: `SI` or `US`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub units: Option<String>,
    /// Ids or patterns of the members and parts to work in full. The verdict covers the others too.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub members: Vec<String>,
    /// How many of a large model's failing members to work in full, in place of the usual number.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub failures: Option<usize>,
    /// How a table of forces is to be read.
    #[serde(skip_serializing_if = "ForceOptions::is_empty")]
    pub forces: ForceOptions,
    /// The date of a sheet whose file states none, as YYYY-MM-DD.
    #[serde(skip)]
    pub today: Option<String>,
    /// Whether bars may be `auto`.
    #[serde(skip)]
    pub(crate) sizing: bool,
    /// The bars that the analysis of a structure is to take for some of those.
    #[serde(skip)]
    pub(crate) stand_ins: crate::size::Chosen,
}

pub struct Design {
    pub project: Project,
    pub date: Option<String>,
    pub code: Code,
    pub annex: String,
    pub units: System,
    pub claim_tolerance: f64,
    pub members: Vec<Member>,
    /// What the file says of its table of forces.
    pub forces: Option<Node>,
    /// The decoded text.
    pub text: String,
}

impl Design {
    pub fn programs(&self) -> Vec<&Program> {
        self.members.iter().flat_map(Member::programs).collect()
    }
}

/// A setting from the command line or else from the file, with where to blame it.
struct Setting {
    text: String,
    span: Option<Span>,
}

impl Setting {
    fn of(option: Option<&String>, root: &Node, key: &str) -> Option<Self> {
        let from_file = || root.text(key).map(|text| Self { text: text.text, span: Some(text.span) });
        option.map(|text| Self { text: text.clone(), span: None }).or_else(from_file)
    }

    fn blame(&self, fault: Fault) -> Diagnostic {
        match &self.span {
            Some(span) => fault.at(span),
            None => Diagnostic::general(fault.cause, fault.remedy),
        }
    }
}

pub fn read(engine: &Engine, input: &Input, options: &Options) -> Result<Design, Diagnostics> {
    if crate::table::Table::is_named(&input.name) {
        return crate::rows::flat::design(engine, input, options);
    }
    let mut errors = Diagnostics::default();
    let design = read_into(engine, input, options, &mut errors);
    match errors.keep(design) {
        Some(design) => errors.or(design),
        None => Err(errors.sorted()),
    }
}

fn read_into(
    engine: &Engine,
    input: &Input,
    options: &Options,
    errors: &mut Diagnostics,
) -> Result<Design, Diagnostics> {
    let source = Source::decode(&input.name, &input.bytes)?;
    let root = yaml::parse(&source, errors)?;
    OUTLINE.validate(&root, errors);
    if root.entries().is_empty() {
        return Err(Diagnostics::default());
    }
    let code = Setting::of(options.code.as_ref(), &root, "code").ok_or_else(|| {
        Diagnostic::at(
            &root.entries()[0].0.span,
            "the file names no design code",
            "add a line such as `code: en1992-1-1:2004`, or use --code",
        )
    })?;
    let code = engine.library.code(&code.text).map_err(|fault| code.blame(fault))?;
    let annex = Setting::of(options.annex.as_ref(), &root, "annex");
    let annex = annex
        .and_then(|annex| errors.keep(engine.library.annex(code, &annex.text).map_err(|fault| annex.blame(fault))));
    let annex = annex.unwrap_or(RECOMMENDED);
    let tolerance = Setting::of(options.claim_tolerance.as_ref(), &root, "claim_tolerance");
    let tolerance = tolerance
        .and_then(|setting| errors.keep(claims::tolerance(&setting.text).map_err(|fault| setting.blame(fault))));

    let [written_in, units] = [None, options.units.as_ref()].map(|option| {
        let stated = Setting::of(option, &root, "units");
        stated
            .and_then(|units| errors.keep(system(&units.text).map_err(|fault| units.blame(fault))))
            .unwrap_or_default()
    });

    let accepted = root.strings("accept_recommended");
    let reader = Reader { engine, code, annex, units, written_in, accepted: &accepted, combine: root.map("combine") };
    let mut members: Vec<Member> = Vec::new();
    let mut ids: HashMap<String, Span> = HashMap::new();
    for node in root.list("members").iter().filter(|node| !node.entries().is_empty()) {
        if let Some(id) = node.text("id")
            && let Some(first) = ids.insert(id.text.clone(), id.span.clone())
        {
            let twice = Diagnostic::at(
                &id.span,
                format!("two members have the id `{}`", id.text),
                "give each member its own id",
            );
            errors.push(twice.also(&first, "first used here"));
        }
        let Some(program) = errors.keep(program_of(node, &reader, options)) else { continue };
        let mut member = Member::new(node.string("id").unwrap_or_default(), program?);
        (member.sizing, member.stand_ins) = (options.sizing, options.stand_ins.clone());
        reader.read_member(&mut member, node, 0, |_, _| {}, errors);
        members.push(member);
    }
    if !members.is_empty() {
        let combining =
            engine.library.combinations(code).and_then(|code| engine.program(code, annex, "load", &accepted).ok());
        let mut programs: Vec<&Program> =
            members.iter().flat_map(Member::programs).chain(combining.as_deref()).collect();
        programs.dedup_by_key(|program| &program.code);
        let parameters = || {
            programs
                .iter()
                .flat_map(|program| &program.rules)
                .filter(|rule| rule.role == Role::Parameter)
                .map(|rule| rule.name.as_str())
        };
        for name in root
            .texts("accept_recommended")
            .iter()
            .filter(|name| name.text != "all" && parameters().all(|known| known != name.text))
        {
            let remedy = suggest(&name.text, parameters(), "list nationally determined parameters, or write `all`");
            errors.push(Diagnostic::at(&name.span, format!("there is no parameter `{}`", name.text), remedy));
        }
    }
    let project = root.get("project");
    let field = |key: &str| project.and_then(|project| project.string(key));
    Ok(Design {
        project: Project {
            title: field("title"),
            reference: field("reference"),
            client: field("client"),
            designer: field("designer"),
            checker: field("checker"),
            revision: field("revision"),
        },
        date: project.and_then(|project| errors.keep(date(project))).flatten(),
        code: code.clone(),
        annex: annex.to_owned(),
        units,
        claim_tolerance: tolerance.unwrap_or(claims::DEFAULT_TOLERANCE),
        members,
        forces: root.get("forces").cloned(),
        text: source.text.clone(),
    })
}

fn program_of(
    node: &Node,
    reader: &Reader,
    options: &Options,
) -> Result<Result<Arc<Program>, Diagnostics>, Diagnostic> {
    let stated = node.text("kind").map(|kind| Setting { text: kind.text, span: Some(kind.span) });
    let Some(kind) = stated.or_else(|| options.kind.clone().map(|text| Setting { text, span: None })) else {
        return Err(Diagnostic::at(
            &node.entries()[0].0.span,
            "this member has no `kind`",
            format!("add one of: {}", reader.code.kinds.join(", ")),
        ));
    };
    reader.program_for(refined(&kind.text, |key| node.get(key).is_some())).map_err(|fault| kind.blame(fault))
}

pub fn find_kind<'a>(code: &'a Code, name: &str) -> Result<&'a str, Fault> {
    let found = code.kinds.iter().find(|kind| kind.eq_ignore_ascii_case(name)).map(String::as_str);
    found.ok_or_else(|| {
        Fault::new(format!("`{}` has no rules for the kind `{name}`", code.id), one_of(name, &code.kinds))
    })
}

pub fn system(name: &str) -> Result<System, Fault> {
    let found = System::NAMES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, system)| *system);
    found.ok_or_else(|| Fault::new(format!("`units` cannot be `{name}`"), "write `SI` or `US`"))
}

fn date(project: &Node) -> Result<Option<String>, Diagnostic> {
    let Some(written) = project.text("date") else { return Ok(None) };
    let date = written.text.replace(['/', '.'], "-").get(..10).and_then(|day| day.parse::<jiff::civil::Date>().ok());
    let unreadable = || {
        Diagnostic::at(
            &written.span,
            format!("cannot read `{}` as a date", written.text),
            "write year, month and day, as in 2026-03-31",
        )
    };
    date.filter(|date| date.year() > 0).map(|date| Some(date.to_string())).ok_or_else(unreadable)
}
