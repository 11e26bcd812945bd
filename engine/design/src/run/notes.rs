//! All that a member's result rests on and its reader must be told.

use std::collections::BTreeSet;

use calcsheet_lang::language::Phrase;
use calcsheet_lang::math::Math;
use calcsheet_lang::number::FIGURES;
use calcsheet_lang::phrase;
use calcsheet_lang::rule::{Annexed, Role, Rule};
use calcsheet_lang::{Slot, Verdict};

use super::checks::Run;
use crate::combine::Loads;
use crate::engine::Engine;
use crate::member::{Member, Origin};
use crate::results::{Note, NoteKind};

fn note(kind: NoteKind, text: Phrase, value: Option<Math>) -> Note {
    Note { kind, text, clause: None, value }
}

fn about(kind: NoteKind, rule: &Rule, text: Phrase, value: Option<Math>) -> Note {
    Note { clause: Some(rule.clause.clone()), ..note(kind, text, value) }
}

/// "d = 502 mm". A choice or a truth speaks for itself.
fn stated(slot: &Slot, value: f64) -> Math {
    match slot.printed_value(value, FIGURES) {
        word @ Math::Word(_) => word,
        number
            if !slot.symbol.is_letter()
                && slot.symbol.prefix.is_empty()
                && slot.symbol.subscript.is_empty()
                && slot.symbol.base.len() > 2 =>
        {
            number
        }
        number => Math::joined(slot.printed_symbol(), "=", number),
    }
}

pub fn notes(engine: &Engine, member: &Member, run: &Run) -> Vec<Note> {
    let program = &member.program;
    let mut notes = Vec::new();
    for (omission, _) in program.omissions.iter().zip(&run.omitted).filter(|(_, omitted)| **omitted) {
        notes.push(Note {
            clause: omission.clause.clone(),
            ..note(NoteKind::NotChecked, Phrase::term(&omission.what), None)
        });
    }
    // "No axial force" must not stand unqualified on a sheet whose other cases have one.
    let mut partly = Vec::new();
    for (&id, &value) in &run.derived {
        let slot = program.slot(id);
        of_value(engine, slot, value, &mut notes);
        let of_zone = !slot.rule.written_as().is_empty();
        if !of_zone && member.cases.iter().flat_map(|case| &case.given).any(|given| given.slot == id) {
            partly.push(Phrase::term(slot.rule.assumption().unwrap_or(slot.rule.meaning())));
        }
    }
    for note in notes.iter_mut().filter(|note| note.kind == NoteKind::Assumed && partly.contains(&note.text)) {
        note.text = phrase!("{}, where a case does not say otherwise", note.text.clone());
    }
    notes.extend(member.assumed.iter().map(|text| note(NoteKind::Assumed, text.clone(), None)));
    member.loads.iter().for_each(|loads| of_loads(engine, loads, &mut notes));
    for worked in run.worked.iter().filter(|worked| run.checks[worked.governing].verdict != Verdict::NotApplicable) {
        provenance(engine, &worked.rule, None, &mut notes);
    }
    let in_cases = member.cases.iter().flat_map(|case| case.given.iter().map(|given| (given, Some(&case.name))));
    for (given, case) in member.given.iter().map(|given| (given, None)).chain(in_cases) {
        let slot = program.slot(given.slot);
        let departs = member.displaced.iter().any(|handed| handed.slot == given.slot && handed.value != given.value);
        let derived = slot.rule.role != Role::Input || departs;
        if given.origin == Origin::InPlaceOfBars || (given.origin == Origin::Written && derived) {
            let text = case
                .into_iter()
                .fold(Phrase::term(slot.rule.meaning()), |meaning, case| phrase!("{} ({})", meaning, case));
            notes.push(note(NoteKind::Given, text, Some(stated(slot, given.value))));
        }
    }
    notes.extend(member.unused.iter().map(|(name, text)| note(NoteKind::Unused, phrase!("{}: {}", name, text), None)));

    let mut unique: Vec<Note> = Vec::new();
    for note in notes {
        let repeats =
            |earlier: &Note| earlier.kind == note.kind && earlier.text == note.text && earlier.clause == note.clause;
        if note.kind == NoteKind::Given || !unique.iter().any(repeats) {
            unique.push(note);
        }
    }
    unique.sort_by_key(|note| note.kind);
    unique
}

fn of_value(engine: &Engine, slot: &Slot, value: f64, notes: &mut Vec<Note>) {
    let rule = &*slot.rule;
    if rule.role == Role::Input || rule.assumption().is_some() {
        // A value that follows from others is left to the working, and a "no" to its words.
        let speaks = rule.assumption().is_some()
            && (slot.per_case || slot.is_derived() || value == 0.0 || slot.value_type.unit().is_none());
        notes.push(note(
            NoteKind::Assumed,
            Phrase::term(rule.assumption().unwrap_or(rule.meaning())),
            (!speaks).then(|| stated(slot, value)),
        ));
    }
    provenance(engine, rule, Some(slot.printed_symbol()).filter(|_| slot.name == rule.name), notes);
}

fn of_loads(engine: &Engine, loads: &Loads, notes: &mut Vec<Note>) {
    let uses: BTreeSet<_> = loads
        .terms
        .values()
        .flat_map(|(rule, terms)| terms.iter().map(move |term| (rule, term.load, term.role)))
        .collect();
    for (rule, load, role) in uses {
        let mut frame = loads.frame(load, rule, role);
        ["in_use", "factor"].into_iter().filter_map(|name| loads.program.find(name)).for_each(|id| frame.ask(id));
        for (id, slot) in loads.program.values().filter(|(id, _)| !frame.is_given(*id)) {
            frame.known(id).into_iter().for_each(|value| of_value(engine, slot, value, notes));
        }
    }
    for load in loads.loads.iter().map(|load| &load.rules) {
        for (slot, given) in load
            .given
            .iter()
            .map(|given| (loads.program.slot(given.slot), given))
            .filter(|(slot, _)| slot.rule.role != Role::Input)
        {
            notes.push(note(
                NoteKind::Given,
                phrase!("{} ({})", Phrase::term(slot.rule.meaning()), &load.id),
                Some(stated(slot, given.value)),
            ));
        }
    }
}

fn provenance(engine: &Engine, rule: &Rule, symbol: Option<Math>, notes: &mut Vec<Note>) {
    if rule.unconfirmed {
        notes.push(about(NoteKind::Unconfirmed, rule, Phrase::term(rule.meaning()), symbol.clone()));
    }
    if rule.annexed == Annexed::Accepted {
        notes.push(about(NoteKind::Accepted, rule, Phrase::term(rule.meaning()), symbol.clone()));
    }
    if let Some(file) = &rule.user_file {
        let file = engine.short_name(file);
        let text = if rule.overridden {
            phrase!("{} changed by {}", &rule.name, file)
        } else {
            phrase!("{} added by {}", &rule.name, file)
        };
        notes.push(note(NoteKind::UserRule, text, None));
    }
}
