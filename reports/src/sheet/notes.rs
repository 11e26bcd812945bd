//! All that the verdict leaves out or rests on.

use calcsheet_design::Verdict;
use calcsheet_design::results::{Note, NoteKind};
use calcsheet_lang::language::Phrase;
use calcsheet_lang::math::{Math, Symbol};
use calcsheet_lang::phrase;

use super::{Entry, Sheet, joined};
use crate::document::{Fact, Inline, Rich};

/// A note that concerns more members than this counts them instead of naming them.
const MOST_NAMED: usize = 8;

impl Sheet<'_> {
    pub(super) fn notes(self, members: &[Entry]) -> Vec<Fact> {
        let reading = self.results.forces.iter().flat_map(|forces| forces.reading.clone());
        let mut facts: Vec<Fact> = reading.map(|(label, text)| self.fact(label, self.plain(text))).collect();
        let mut list = |label: Phrase, items: Vec<(Rich, String)>| {
            facts.extend((!items.is_empty()).then(|| self.fact(label, by_members(items))))
        };
        let of_all = |text: Rich| (text, String::new());
        // A large model has these in its table of checks.
        let overview = self.results.overview.as_ref();
        let open = self.gathered(if overview.is_some() { &[] } else { members }, |entry| {
            let open = entry
                .member
                .checks
                .iter()
                .filter(|check| matches!(check.verdict, Verdict::Incomplete | Verdict::OutOfScope));
            open.filter_map(|check| Some((&check.title, check.reason.as_ref()?))).collect()
        });
        let reasoned = |((title, reason), who): ((&Phrase, &Phrase), String)| {
            (self.plain(phrase!("{}: {}", title.clone(), reason.clone())), who)
        };
        list(phrase!("Could not be checked"), open.into_iter().map(reasoned).collect());
        let kinds = [
            (NoteKind::NotChecked, phrase!("Not checked")),
            (NoteKind::Assumed, phrase!("Assumed")),
            (NoteKind::Given, phrase!("Given directly")),
            (NoteKind::Unconfirmed, phrase!("Unconfirmed")),
            (NoteKind::Accepted, phrase!("Recommended value accepted for the annex")),
            (NoteKind::UserRule, phrase!("User's rules applied")),
            (NoteKind::Unused, phrase!("Not read by this code")),
        ];
        for (kind, label) in kinds {
            let notes = match overview {
                Some(overview) => {
                    let notes = overview.notes.iter().filter(|among| among.item.kind == kind);
                    notes.map(|among| (&among.item, self.among(among, overview))).collect()
                }
                None => {
                    self.gathered(members, |entry| entry.member.notes.iter().filter(|note| note.kind == kind).collect())
                }
            };
            list(label, notes.into_iter().map(|(note, who)| (self.note(note), who)).collect());
        }
        let further = overview.map(|overview| overview.further_notes).filter(|count| *count > 0);
        list(
            phrase!("Further notes, not listed"),
            further.map(|count| of_all(self.plain(count))).into_iter().collect(),
        );
        list(
            phrase!("User's rule files"),
            self.results.user_rules.iter().map(|file| of_all(self.plain(file))).collect(),
        );
        let basis = [
            phrase!("The rules were written from secondary sources and have not been compared with the official text."),
            phrase!("An unconfirmed value is one that no source confirms."),
            phrase!("Numbers are worked unrounded and printed to four figures."),
            phrase!("Two values count as equal when they differ by at most 10⁻¹² of the larger."),
        ];
        list(phrase!("Basis"), vec![of_all(vec![Inline::faint(self.say(Phrase::list(basis, " ")))])]);
        facts
    }

    fn note(self, note: &Note) -> Rich {
        let mut rich = match &note.value {
            Some(Math::Word(word)) if word == "true" && note.kind == NoteKind::Assumed => self.plain(note.text.clone()),
            Some(value) => [self.plain(phrase!("{}: {}", note.text.clone(), "")), self.value(value)].concat(),
            None if note.kind == NoteKind::Assumed => self.with_symbols(&self.language.say(&note.text)),
            None => self.plain(note.text.clone()),
        };
        rich.extend(note.clause.as_ref().map(|clause| Inline::text(format!(" ({})", self.language.reference(clause)))));
        rich
    }

    /// Prose in which a word such as `f_yk` is set as the symbol that it names.
    fn with_symbols(self, prose: &str) -> Rich {
        let word = |piece: &str| {
            let name = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
            let symbol = Symbol::new(name, &[]);
            if !symbol.is_letter() || symbol.subscript.is_empty() {
                return self.plain(piece);
            }
            [self.formula(&Math::Symbol { name: name.to_owned(), symbol }), self.plain(&piece[name.len()..])].concat()
        };
        prose.split_inclusive(' ').flat_map(word).collect()
    }

    /// Each item once, with the members that it concerns unless it concerns them all.
    fn gathered<'a, T: PartialEq>(self, members: &'a [Entry], items: impl Fn(&'a Entry) -> Vec<T>) -> Vec<(T, String)> {
        let mut found: Vec<(T, Vec<&str>)> = Vec::new();
        for entry in members {
            for item in items(entry) {
                match found.iter_mut().find(|(known, _)| *known == item) {
                    Some((_, names)) if names.last() == Some(&entry.name.as_str()) => {}
                    Some((_, names)) => names.push(&entry.name),
                    None => found.push((item, vec![&entry.name])),
                }
            }
        }
        let who = |names: Vec<&str>| {
            let names = folded(&names, members);
            match names.len() {
                _ if members.iter().all(|entry| entry.is_part || names.contains(&entry.name.as_str())) => String::new(),
                many if many > MOST_NAMED => self.say(phrase!("{} members", many)),
                _ => names.join(", "),
            }
        };
        found.into_iter().map(|(item, names)| (item, who(names))).collect()
    }
}

/// The strips of a shell are named by that shell, and all the parts of a member by that member.
fn folded<'a>(names: &[&str], members: &'a [Entry]) -> Vec<&'a str> {
    let is_within = |name: &str, whole: &str| name.strip_prefix(whole).is_some_and(|rest| rest.starts_with('/'));
    let mut folded = Vec::new();
    for family in members.chunk_by(|_, next| next.is_part) {
        let whole = family[0].name.as_str();
        let parts: Vec<String> = family[0].member.members.iter().map(|part| format!("{whole}/{}", part.id)).collect();
        let entries =
            family.iter().map(|entry| entry.name.as_str()).filter(|name| parts.iter().any(|part| part == name));
        let concerned: Vec<&str> =
            entries.filter(|part| names.iter().any(|name| name == part || is_within(name, part))).collect();
        if names.contains(&whole) || (!parts.is_empty() && concerned.len() == parts.len()) {
            folded.push(whole);
        } else {
            folded.extend(concerned);
        }
    }
    folded
}

/// What concerns all the members comes first, and then a line for each group of them.
fn by_members(items: Vec<(Rich, String)>) -> Rich {
    let mut groups: Vec<(String, Vec<Rich>)> = vec![(String::new(), Vec::new())];
    for (text, who) in items {
        match groups.iter_mut().find(|(known, _)| *known == who) {
            Some((_, texts)) => texts.push(text),
            None => groups.push((who, vec![text])),
        }
    }
    let line = |(who, texts): (String, Vec<Rich>)| {
        let lead = (!who.is_empty()).then(|| Inline::strong(format!("{who}\u{2002}")));
        lead.into_iter().chain(joined(texts, "\u{a0}· ")).collect()
    };
    groups.into_iter().filter(|(_, texts)| !texts.is_empty()).map(line).collect::<Vec<Rich>>().join(&Inline::Break)
}
