//! What a calculation sheet says, and in what order.

mod checks;
mod claims;
mod front;
mod loads;
mod member;
mod notes;
mod overview;
mod step;
mod summary;
mod working;

use std::cell::RefCell;
use std::collections::HashMap;

use calcsheet_design::results::{Amount, CheckResult, MemberResult};
use calcsheet_design::{Results, Verdict};
use calcsheet_lang::language::{Language, Phrase};
use calcsheet_lang::math::Math;
use calcsheet_lang::number::{FIGURES, figures_to_tell_apart, show_to, show_utilisation};
use calcsheet_lang::phrase;
use calcsheet_lang::units::typeset;

use crate::document::{Block, Column, Document, Inline, Origin, Rich};
use crate::formula::{Typesetter, minus};
use working::Workings;

pub fn sheet(results: &Results) -> Document {
    compose(results, None)
}

/// The sheet, and what stands at each of its anchors, for following a value back to its inputs.
pub fn sheet_with_origins(results: &Results) -> (Document, Vec<Origin>) {
    let origins = RefCell::default();
    (compose(results, Some(&origins)), origins.into_inner())
}

fn compose(results: &Results, origins: Option<&RefCell<Vec<Origin>>>) -> Document {
    let sheet = Sheet { results, language: &results.language };
    let entry = |(index, (name, member))| {
        let is_part = !results.members.as_ptr_range().contains(&std::ptr::from_ref(member));
        Entry { member, name, anchor: format!("m{}", index + 1), is_part }
    };
    let members: Vec<Entry> = results.all_members().into_iter().enumerate().map(entry).collect();
    let mut blocks = sheet.front(&members);
    let mut workings = Workings::new(sheet, "", origins);
    let mut first_of_kind = HashMap::new();
    for entry in &members {
        // A part follows on from the member that it belongs to, and links back to what is worked there already.
        if !entry.is_part {
            workings = Workings::new(sheet, &entry.anchor, origins);
        }
        if entry.member.shown {
            blocks.extend(sheet.member(entry, first_of_kind.get(&entry.member.kind).copied(), &mut workings));
            first_of_kind.entry(&entry.member.kind).or_insert(entry);
        }
    }
    Document {
        language: sheet.language.code().to_owned(),
        title: results.project.title.clone().unwrap_or_else(|| sheet.say(phrase!("Calculation sheet"))),
        reference: results.project.reference.clone().unwrap_or_default(),
        date: results.date.clone(),
        footer: sheet.say(phrase!(
            "calcsheet {} · fingerprint of inputs and rules {}",
            &results.version,
            &results.fingerprint[..16]
        )),
        page_words: [phrase!("Page"), phrase!("of")].map(|word| sheet.say(word)),
        signatures: sheet.say(phrase!("Space for digital signatures")),
        blocks,
    }
}

#[derive(Clone, Copy)]
struct Sheet<'a> {
    results: &'a Results,
    language: &'a Language,
}

/// A member or a part of a structure, with its full name and the anchor of its heading.
struct Entry<'a> {
    member: &'a MemberResult,
    name: String,
    anchor: String,
    is_part: bool,
}

fn verdict_word(verdict: Verdict) -> Phrase {
    match verdict {
        Verdict::NotApplicable => phrase!("Not applicable"),
        Verdict::Pass => phrase!("Pass"),
        Verdict::Warning => phrase!("Warning"),
        Verdict::Incomplete => phrase!("Incomplete"),
        Verdict::OutOfScope => phrase!("Out of scope"),
        Verdict::Fail => phrase!("Fail"),
    }
}

fn joined(items: impl IntoIterator<Item = Rich>, separator: &str) -> Rich {
    items.into_iter().collect::<Vec<_>>().join(&Inline::text(separator))
}

impl Sheet<'_> {
    fn say(self, phrase: impl Into<Phrase>) -> String {
        self.language.say(&phrase.into())
    }

    fn plain(self, phrase: impl Into<Phrase>) -> Rich {
        vec![Inline::text(self.say(phrase))]
    }

    /// A remark that follows other text.
    fn aside(self, phrase: impl Into<Phrase>) -> Inline {
        Inline::faint(format!(" {}", self.say(phrase)))
    }

    fn small_print(self, phrase: Phrase) -> Block {
        Block::Paragraph { text: vec![Inline::faint(self.say(phrase))] }
    }

    /// A brief formula that links nowhere.
    fn formula(self, math: &Math) -> Rich {
        Typesetter { language: self.language, links: &|_| None }.unbroken(math)
    }

    /// A value that stands by itself, where a truth reads better as an answer.
    fn value(self, math: &Math) -> Rich {
        match math {
            Math::Word(word) if word == "true" => self.plain(phrase!("yes")),
            Math::Word(word) if word == "false" => self.plain(phrase!("no")),
            _ => self.formula(math),
        }
    }

    fn number(self, digits: &str) -> String {
        minus(&self.language.digits(digits))
    }

    fn amount(self, digits: &str, unit: &str) -> Rich {
        vec![Inline::text(format!("{} {}", self.number(digits), typeset(self.language.term(unit))).trim_end())]
    }

    fn badge(self, verdict: Verdict) -> Inline {
        Inline::Badge { tone: verdict.into(), text: self.say(verdict_word(verdict)) }
    }

    fn heading(self, level: u8, text: Phrase, aside: Rich) -> Block {
        Block::Heading { level, anchor: None, text: self.say(text), aside, new_page: false }
    }

    fn narrow(self, head: Phrase) -> Column {
        Column { head: self.plain(head), wide: false, numeric: false }
    }

    fn wide(self, head: Phrase) -> Column {
        Column { wide: true, ..self.narrow(head) }
    }

    fn numeric(self, head: Phrase) -> Column {
        Column { numeric: true, ..self.narrow(head) }
    }

    fn name(self, name: Option<&String>) -> Rich {
        name.map(|name| self.plain(self.label(name))).unwrap_or_default()
    }

    fn label(self, case: &String) -> Phrase {
        let made = self.results.case_labels.get(case);
        made.map_or_else(|| case.into(), |label| self.language.say(label).replace("= -", "= −").into())
    }

    /// The face or mesh in a title is named by the rules, as in `mesh_x`.
    fn title(self, check: &CheckResult) -> String {
        let title = self.language.say(&check.title);
        check.part.iter().fold(title, |title, part| title.replace(part, &part.replace('_', " ")))
    }

    /// "Bending (6.1)".
    fn cited(self, check: &CheckResult) -> String {
        format!("{} ({})", self.title(check), self.language.reference(&check.clause))
    }

    /// The demand and the limit, with enough figures to tell them apart.
    fn sides(self, check: &CheckResult) -> [Rich; 2] {
        let both = check.demand.as_ref().zip(check.limit.as_ref());
        let figures = both.map_or(FIGURES, |(demand, limit)| figures_to_tell_apart(demand.value, limit.value));
        let printed = |side: &Amount| self.amount(&show_to(side.value, figures), &side.unit);
        [&check.demand, &check.limit].map(|side| side.as_ref().map(printed).unwrap_or_default())
    }

    /// The ratio, its bar and the verdict.
    fn standing(self, verdict: Verdict, utilisation: Option<f64>) -> [Rich; 3] {
        let ratio = utilisation.map(|ratio| self.amount(&show_utilisation(ratio), ""));
        let bar = utilisation.map(|ratio| vec![Inline::Bar { tone: verdict.into(), filled: ratio.clamp(0.0, 1.0) }]);
        [ratio.unwrap_or_default(), bar.unwrap_or_default(), vec![self.badge(verdict)]]
    }

    /// These columns, and then those of [`Self::standing`].
    fn standing_table(self, mut columns: Vec<Column>, rows: Vec<Vec<Rich>>) -> Block {
        columns.extend([self.numeric(phrase!("Utilisation")), self.narrow("".into()), self.narrow(phrase!("Verdict"))]);
        Block::Table { columns, rows }
    }
}
