//! What the page asks for. A body is one line of JSON, and then the bytes of a file if there is one.

use std::sync::{Arc, OnceLock};

use calcsheet_design::catalogue::{Catalogue, Entry};
use calcsheet_design::{
    Diagnostic, Diagnostics, Engine, Input, Options, Results, Verdict, edit, example, examples, size,
};
use calcsheet_lang::System;
use calcsheet_lang::language::{ENGLISH, Language};
use calcsheet_lang::source::Source;
use calcsheet_reports::{html, reference, sheet, sheet_with_origins};
use serde_json::{Value, json};

use super::http::Response;
use crate::output::{commit, unwritable};
use crate::tables;

const MOST_ERRORS: usize = 50;
const DOWNLOAD: &str = "application/octet-stream";

pub struct Api {
    engine: Engine,
    today: Option<String>,
    catalogue: OnceLock<Result<Catalogue, Diagnostics>>,
}

struct Question<'a> {
    json: Value,
    file: &'a [u8],
}

impl Question<'_> {
    fn text(&self, key: &str) -> &str {
        self.json[key].as_str().unwrap_or_default()
    }

    fn lang(&self) -> &str {
        self.json["lang"].as_str().unwrap_or(ENGLISH)
    }
}

impl Api {
    pub fn new(engine: Engine, today: Option<String>) -> Self {
        Self { engine, today, catalogue: OnceLock::new() }
    }

    pub fn answer(&self, path: &str, body: &[u8]) -> Result<Response, Response> {
        let mut parts = body.splitn(2, |byte| *byte == b'\n');
        let json = serde_json::from_slice(parts.next().unwrap_or_default())
            .map_err(|_| Response::refusal(400, "the request is not JSON", "reload the page"))?;
        let question = &Question { json, file: parts.next().unwrap_or_default() };
        Ok(Response::json(&match path {
            "/api/start" => self.start(question)?,
            "/api/open" => json!(Source::decode(question.text("name"), question.file).map_err(Diagnostics::from)?.text),
            "/api/edit" => edited(question).map(|text| json!({"tree": edit::read(&text).ok(), "text": text}))?,
            "/api/form" => self.form(question)?,
            "/api/check" => shown(&self.check(question)?),
            "/api/size" => self.size(question)?,
            "/api/rules" => self.rules(question)?,
            "/api/rule" => self.rule(question)?,
            "/api/html" => return Ok(Response::new(DOWNLOAD, html(&sheet(&self.check(question)?)))),
            "/api/xlsx" => return Ok(Response::new(DOWNLOAD, self.workbook(question)?)),
            #[cfg(feature = "pdf")]
            "/api/pdf" => return Ok(Response::new(DOWNLOAD, crate::sealed::pdf(&self.check(question)?)?)),
            _ => return Err(super::not_found()),
        }))
    }

    fn language(&self, question: &Question) -> Result<Language, Diagnostics> {
        Ok(self.engine.language(question.lang())?)
    }

    fn start(&self, question: &Question) -> Result<Value, Diagnostics> {
        let described = |(name, about): (&str, &str)| {
            let text = example(name).unwrap_or_default().replace('\r', "");
            let table = example(&format!("{name}.csv"));
            json!({"name": name, "about": about, "tree": edit::read(&text).ok(), "text": text, "table": table})
        };
        Ok(json!({
            "codes": self.engine.offers(&self.language(question)?),
            "examples": examples().map(described).collect::<Vec<_>>(),
            "programs": self.engine.analysis_programs()?,
            "pdf": cfg!(feature = "pdf"),
        }))
    }

    fn form(&self, question: &Question) -> Result<Value, Diagnostics> {
        let mut language = self.language(question)?;
        language.units = if question.text("units").eq_ignore_ascii_case("US") { System::Us } else { System::Si };
        Ok(json!(self.engine.form(question.text("code"), question.text("annex"), question.text("kind"), &language)?))
    }

    /// The names are labels for the sheet: both files come in the request.
    fn inputs(&self, question: &Question) -> (Input, Option<Arc<Input>>, Options) {
        let mut options = Options::default();
        options.lang = Some(question.lang().to_owned()).filter(|lang| lang != ENGLISH);
        options.today.clone_from(&self.today);
        let table = question.json["table"].as_str().map(|name| Arc::new(Input::new(name, question.file)));
        (Input::new(question.text("name"), question.text("text")), table, options)
    }

    fn check(&self, question: &Question) -> Result<Results, Response> {
        let (input, table, options) = self.inputs(question);
        let results = match table {
            Some(table) => self.engine.check_forces(&input, table, &options),
            None => self.engine.check(&input, &options),
        };
        let located = |error: &Diagnostic| {
            let line = error.span().filter(|span| span.source.name == input.name).map(|span| span.line());
            json!({"cause": error.cause, "remedy": error.remedy, "line": line, "path": edit::path_of(error, &input.name)})
        };
        results.map_err(|errors| Response::errors(422, errors.iter().take(MOST_ERRORS).map(located).collect()))
    }

    /// The text with its bars chosen, which is null unless it then passes, and the checks that stand in the way.
    fn size(&self, question: &Question) -> Result<Value, Diagnostics> {
        let (input, _, options) = self.inputs(question);
        let input = Input::new(input.name, edited(question)?);
        let sizing = self.engine.size(&input, &options, &size::Catalogue::default(), None)?;
        let language = &sizing.results.language;
        let unmet = sizing.results.members.iter().filter(|member| member.verdict > Verdict::Warning).map(|member| {
            let check = member.governing_check.iter();
            let words = check.flat_map(|check| [&check.title].into_iter().chain(&check.reason));
            json!({"name": member.id, "check": words.map(|words| language.say(words)).collect::<Vec<_>>()})
        });
        Ok(json!({
            "text": sizing.file.as_deref().map(String::from_utf8_lossy),
            "chosen": sizing.members.iter().map(|member| json!({"name": member.name, "bars": member.bars})).collect::<Value>(),
            "proved": sizing.members.iter().all(|member| member.proved),
            "unmet": unmet.collect::<Value>(),
        }))
    }

    /// Written as `check` writes it, into a folder that goes with the request.
    fn workbook(&self, question: &Question) -> Result<Vec<u8>, Diagnostics> {
        let (input, table, options) = self.inputs(question);
        let folder = tempfile::tempdir().map_err(unwritable(&std::env::temp_dir()))?;
        let outputs = [folder.path().join("results.xlsx")];
        let mut staged = Vec::new();
        match table {
            Some(table) => {
                drop(tables::of_forces(self.engine.forces(&input, table, &options)?, &outputs, &mut staged)?)
            }
            None => staged = tables::of_design(&self.engine, &self.engine.check(&input, &options)?, &outputs)?,
        }
        commit(staged)?;
        std::fs::read(&outputs[0]).map_err(unwritable(&outputs[0]))
    }

    fn catalogue(&self) -> Result<&Catalogue, Diagnostics> {
        self.catalogue.get_or_init(|| self.engine.catalogue()).as_ref().map_err(Clone::clone)
    }

    fn rules(&self, question: &Question) -> Result<Value, Diagnostics> {
        let language = self.language(question)?;
        Ok(self.catalogue()?.entries.iter().map(|entry| listed(entry, &language)).collect())
    }

    fn rule(&self, question: &Question) -> Result<Value, Diagnostics> {
        let catalogue = self.catalogue()?;
        let entry = catalogue.find(question.text("id"))?[0];
        let worked = entry.examples.iter().map(|index| &catalogue.examples[*index]);
        let mut rule = listed(entry, &self.language(question)?);
        rule["definition"] = reference::definition(entry).into();
        rule["examples"] = worked.map(|example| json!([example.name, example.source])).collect();
        Ok(rule)
    }
}

fn listed(entry: &Entry, language: &Language) -> Value {
    let mut rule = json!(entry);
    rule["meaning"] = language.term(&entry.meaning).into();
    rule["clause"] = language.reference(&entry.clause).into();
    rule
}

/// The text after its edits.
fn edited(question: &Question) -> Result<String, Diagnostics> {
    let mut text = question.text("text").to_owned();
    for change in question.json["edits"].as_array().into_iter().flatten() {
        let path: Vec<&str> = change["path"].as_array().into_iter().flatten().filter_map(Value::as_str).collect();
        text = match (change["rename"].as_str(), &change["value"]) {
            (Some(key), _) => edit::rename(&text, &path, key)?,
            (None, Value::Null) => edit::remove(&text, &path)?,
            (None, value) => edit::set(&text, &path, value)?,
        };
    }
    Ok(text)
}

fn shown(results: &Results) -> Value {
    let (document, origins) = sheet_with_origins(results);
    let members = results.all_members().into_iter().map(|(name, member)| {
        let mut needs: Vec<&String> = member.checks.iter().flat_map(|check| &check.needs).collect();
        needs.sort();
        needs.dedup();
        json!({"name": name, "needs": needs})
    });
    json!({
        "members": members.collect::<Vec<_>>(),
        "sheet": html(&document),
        "origins": origins,
    })
}
