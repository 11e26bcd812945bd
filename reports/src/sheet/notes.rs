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
            Some(value) => [self.plain(phrase!("{}: {}", note.text.clone(), "")), self.formula(value)].concat(),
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
        let owner = |name: &'a str| name.split_once('/').map(|(structure, _)| structure);
        let who = |names: Vec<&'a str>| match names.len() {
            all if all == members.len() => String::new(),
            4.. if owner(names[0]).is_some() && names.iter().all(|name| owner(name) == owner(names[0])) => {
                self.say(phrase!("{} parts of {}", names.len(), owner(names[0]).unwrap_or_default()))
            }
            many if many > MOST_NAMED => self.say(phrase!("{} members", many)),
            _ => names.join(", "),
        };
        found.into_iter().map(|(item, names)| (item, who(names))).collect()
    }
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
