//! Reading the values of a member and of its cases.

use std::sync::Arc;

use calcsheet_lang::diagnostic::{Diagnostic, Diagnostics, Fault, one_of, suggest};
use calcsheet_lang::dimension::Dimension;
use calcsheet_lang::language::Phrase;
use calcsheet_lang::library::Code;
use calcsheet_lang::rule::Role;
use calcsheet_lang::trace::Tracer;
use calcsheet_lang::units::Measure;
use calcsheet_lang::value::Type;
use calcsheet_lang::yaml::{Content, Node, Text};
use calcsheet_lang::{OwnCase, Program, Slot, SlotId, System};

use super::{lists, zones};
use crate::bars::is_auto;
use crate::claims;
use crate::engine::Engine;
use crate::forces::mapping::Join;
use crate::kinds::kind;
use crate::member::{Case, Given, Member, Origin, WrittenBars};

/// The keys of a member that are not values.
pub const OWN_KEYS: [&str; 9] = ["id", "kind", "title", "cases", "loads", "claims", "elements", "axes", "between"];

/// What the members of one file have in common.
pub struct Reader<'a> {
    pub engine: &'a Engine,
    pub code: &'a Code,
    pub annex: &'a str,
    /// The units of the sheet, and those that the file states, which settle the width of a strip.
    pub units: System,
    pub written_in: System,
    pub accepted: &'a [String],
    /// The file's choices for the combining of loads.
    pub combine: &'a [(Text, Node)],
}

/// Where a block of values stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Member,
    Case,
    /// `eval` and worked examples, where member and case are one block and any name may be given.
    Loose,
}

impl Reader<'_> {
    /// The outer error is a kind that does not exist, and the inner ones are faults in the rules.
    pub fn program_for(&self, kind: &str) -> Result<Result<Arc<Program>, Diagnostics>, Fault> {
        let codes = self.engine.library.with_structures(self.code);
        let Some((code, kind)) = codes.iter().find_map(|code| Some((code, super::find_kind(code, kind).ok()?))) else {
            let kinds: Vec<&String> = codes.iter().flat_map(|code| &code.kinds).collect();
            return Err(Fault::new(
                format!("`{}` has no rules for the kind `{kind}`", self.code.id),
                one_of(kind, &kinds),
            ));
        };
        Ok(self.engine.program_in(self.units, code, self.annex, kind, self.accepted))
    }

    /// `add_cases` runs once the member's own values are known, for a part to take its parent's cases.
    pub fn read_member(
        &self,
        member: &mut Member,
        node: &Node,
        depth: usize,
        add_cases: impl FnOnce(&mut Member, &mut Diagnostics),
        errors: &mut Diagnostics,
    ) {
        member.title = node.string("title").map(Phrase::from);
        member.join = Join::read(node, errors);
        if let Some(span) = member.join.span.as_ref().filter(|_| depth > 0) {
            errors.push(Diagnostic::at(span, "a part cannot be joined to a table of forces", "remove this key"));
        }
        let node = &zones::lifted(&member.program, node, errors);
        let lineage = self.engine.library.lineage(self.code);
        let family = lineage.iter().rev().find_map(|code| member.option("parts_code", code.id.split(':').next()?));
        if let Some(written) = node.get("parts_code").filter(|_| family.is_some()) {
            errors.push(Diagnostic::at(&written.span, "`parts_code` follows from `code`", "remove this key"));
        }
        family.into_iter().for_each(|family| member.give("parts_code", family));
        if kind(&member.program.kind).strip && self.written_in == System::Us && node.get("b").is_none() {
            member.give("b", System::Us.unit("ft").factor);
        }
        if depth == 0 && !member.program.cases.is_empty() {
            self.read_shared_choices(member, node, errors);
        }
        let strangers = read_values(member, node, Place::Member, errors);
        add_cases(member, errors);
        analyse(member, node, |member| self.borrow(member, node), errors);
        let width = strip_width(member);
        for (name, block) in node.map("cases") {
            let mut given = Vec::new();
            for (key, value) in block.entries() {
                let slot = errors.keep(slot_for(&member.program, key, Place::Case));
                given.extend(
                    slot.and_then(|slot| errors.keep(read_value(&member.program, slot, value, width))).flatten(),
                );
            }
            if member.cases.iter().any(|case| case.name == name.text) {
                errors.push(Diagnostic::at(
                    &name.span,
                    format!("the member already has a case `{}` of its own", name.text),
                    "rename this one",
                ));
            }
            let case = Case::new(name.text.clone(), given, &member.program);
            refuse_impossible(member, Some(&case), errors);
            member.cases.push(case);
        }
        self.read_loads(member, node, errors);
        // One impossible combination is enough to report, and most forces have no such limit.
        let limited = |case: &&Case| case.given.iter().any(|given| member.program.slot(given.slot).may_be_impossible());
        let before = errors.count();
        for case in member
            .cases
            .iter()
            .filter(|case| case.combined && case.parent.is_none() && case.place.is_none())
            .filter(limited)
        {
            if errors.count() == before {
                refuse_impossible(member, Some(case), errors);
            }
        }
        if member.unsized_block.is_some() {
            return;
        }
        let taken = self.read_parts(member, node, depth, errors);
        for stranger in strangers.iter().filter(|key| !taken.contains(&key.text)) {
            let Err(error) = slot_for(&member.program, stranger, Place::Member) else { continue };
            let key = &stranger.text;
            match self.other_reader_of(&member.program, key) {
                Some(code)
                    if code.id != self.code.id
                        && self.engine.library.lineage(code).iter().any(|base| base.id == self.code.id) =>
                {
                    errors.push(error.with_remedy(format!(
                        "`{key}` belongs to `{}`, which includes this code: name that as the `code`",
                        code.id
                    )));
                }
                Some(_) => member.unused.push((key.clone(), node.strings(key).join(", "))),
                None => errors.push(error),
            }
        }
        member.claims = claims::read(member, node, errors);
    }

    /// A code that takes this input for the same kind, under some annex, so that one file can serve both.
    pub fn other_reader_of(&self, program: &Program, name: &str) -> Option<&Code> {
        let library = &self.engine.library;
        let takes_it = |other: Arc<Program>| {
            other
                .find(name)
                .is_some_and(|id| other.slot(id).rule.role == Role::Input && admits(&other, id, Place::Member).is_ok())
        };
        let mut codes =
            [self.code].into_iter().chain(library.codes()).filter(|code| code.kinds.contains(&program.kind));
        let used_here = program.find(name).is_some_and(|id| program.slot(id).reachable);
        let programs = |code: &Code| {
            library
                .annexes(code)
                .into_iter()
                .filter_map(|annex| self.engine.program(code, annex, &program.kind, &[]).ok())
                .collect::<Vec<_>>()
        };
        codes.find(|code| !used_here && programs(code).into_iter().any(takes_it))
    }
}

/// Returns the keys that the member has no use for.
pub fn read_values(member: &mut Member, node: &Node, place: Place, errors: &mut Diagnostics) -> Vec<Text> {
    let kind = kind(&member.program.kind);
    let mut entries: Vec<&(Text, Node)> =
        node.entries().iter().filter(|(key, _)| !OWN_KEYS.contains(&key.as_str())).collect();
    // Values per unit width need the width.
    entries.sort_by_key(|(key, _)| key.text != "b");
    let (mut strangers, mut bars) = (Vec::new(), Vec::new());
    for entry @ (key, value) in entries {
        if let Some(&(key, meaning)) = kind.bar_keys.iter().find(|(name, _)| *name == key.text) {
            errors.keep(refuse_block(key, value));
            member.bars.push(WrittenBars { key, meaning, text: node.strings(key).join("; ") });
            bars.push(entry.clone());
            continue;
        }
        if let Some(&(key, meaning)) = kind.list_keys.iter().find(|(name, _)| *name == key.text) {
            member.bars.push(WrittenBars { key, meaning, text: lists::as_text(value) });
            bars.push(entry.clone());
            continue;
        }
        match member.program.find(&key.text).filter(|id| admits(&member.program, *id, place).is_ok()) {
            Some(slot)
                if member.program.parts.iter().all(|part| part.name != key.text) || value.entries().is_empty() =>
            {
                let given = errors.keep(read_value(&member.program, slot, value, strip_width(member)));
                member.given.extend(given.flatten());
            }
            Some(_) => {}
            None => strangers.push(key.clone()),
        }
    }
    if member.sizing && auto_keys(member, node).next().is_some() {
        member.unsized_block = Some(node.clone());
        return strangers;
    }
    (kind.lay_out)(member, &Node { content: Content::Map(bars.into()), span: node.span.clone() }, errors);
    refuse_impossible(member, None, errors);
    strangers
}

/// The keys of a member's bars that are written `auto`, each with that word.
pub fn auto_keys<'n>(member: &Member, node: &'n Node) -> impl Iterator<Item = (&'static str, &'n Node)> + use<'n> {
    let written = kind(&member.program.kind).bar_keys.iter().filter_map(|(key, _)| Some((*key, node.get(key)?)));
    written.filter(|(_, value)| value.as_str().is_some_and(is_auto))
}

/// Makes the cases that the rules define, and takes a structure's to its stations.
pub fn analyse(member: &mut Member, node: &Node, borrow: impl FnOnce(&mut Member), errors: &mut Diagnostics) {
    add_own_cases(member);
    zones::read(member, node, errors);
    borrow(member);
    (kind(&member.program.kind).analyse)(member, node, errors);
    zones::refuse_outside(member, errors);
}

fn add_own_cases(member: &mut Member) {
    let mut frame = member.frame();
    let case = |own: &OwnCase| {
        let given = own.given.iter().map(|(slot, value, text)| Given {
            slot: *slot,
            value: *value,
            text: text.text.clone(),
            span: text.span.clone(),
            origin: Origin::Made,
        });
        Case::labelled(Phrase::term(&own.name), given.collect(), &member.program)
    };
    let cases: Vec<Case> = member.program.cases.iter().filter(|own| frame.has_case(own)).map(case).collect();
    member.cases.extend(cases);
}

fn refuse_block(name: &str, node: &Node) -> Result<(), Diagnostic> {
    if node.items().iter().any(|item| matches!(item.content, Content::Map(_))) {
        return Err(Diagnostic::at(&node.span, format!("`{name}` has the wrong form"), "write a single value"));
    }
    Ok(())
}

pub fn strip_width(member: &Member) -> Option<f64> {
    kind(&member.program.kind).strip.then(|| member.value("b")).flatten()
}

/// Whether a value may be given in this place, or else why not.
pub fn admits(program: &Program, id: SlotId, place: Place) -> Result<(), Fault> {
    let slot = program.slot(id);
    let name = &slot.name;
    match place {
        Place::Loose => Ok(()),
        _ if !slot.reachable => Err(of_other_kinds(name)),
        Place::Member if slot.rule.is_per_case() => Err(Fault::new(
            format!("`{name}` belongs to a load case"),
            "move it into a case: `cases: {ULS1: {state: uls, M: 220 kNm, V: 180 kN}}`",
        )),
        Place::Case if !slot.per_case => {
            Err(Fault::new(format!("`{name}` is the same in every case"), "move it up to the member"))
        }
        Place::Case if program.bears_on_member(id) => {
            Err(Fault::new(format!("`{name}` bears on checks of the whole member"), "move it up to the member"))
        }
        _ => Ok(()),
    }
}

fn of_other_kinds(name: &str) -> Fault {
    Fault::new(format!("no check of this kind of member uses `{name}`"), "remove it, or change `kind`")
}

pub fn slot_for(program: &Program, key: &Text, place: Place) -> Result<SlotId, Diagnostic> {
    if let Some(id) = program.find(&key.text) {
        return admits(program, id, place).map(|()| id).map_err(|fault| fault.at(&key.span));
    }
    if program.parts.iter().any(|part| part.name == key.text) {
        let cause = format!("a {} of this shape has no part `{}`", program.kind, key.text);
        return Err(Diagnostic::at(&key.span, cause, "remove the block, or correct the keys that give the shape"));
    }
    if program.rules.iter().any(|rule| rule.name == key.text && !matches!(rule.role, Role::Check | Role::Method)) {
        return Err(of_other_kinds(&key.text).at(&key.span));
    }
    let mut slots: Vec<&Slot> =
        program.values().filter(|(id, _)| admits(program, *id, place).is_ok()).map(|(_, slot)| slot).collect();
    slots.sort_by_key(|slot| slot.rule.role != Role::Input);
    let bars = kind(&program.kind).keys().map(|(name, _)| name).chain(OWN_KEYS).filter(|_| place != Place::Case);
    let otherwise =
        format!("`calcsheet example {}` shows the usual keys, and the rule reference lists them all", program.kind);
    let remedy = suggest(&key.text, bars.chain(slots.iter().map(|slot| slot.name.as_str())), &otherwise);
    Err(Diagnostic::at(&key.span, format!("unknown key `{}`", key.text), remedy))
}

/// `None` for a value of the wrong form, which the schema has reported.
pub fn read_value(program: &Program, id: SlotId, node: &Node, width: Option<f64>) -> Result<Option<Given>, Diagnostic> {
    let slot = program.slot(id);
    refuse_block(&slot.name, node)?;
    let items: Vec<&str> = node.items().iter().filter_map(Node::as_str).collect();
    if items.len() > 1 && !matches!(&slot.value_type, Type::Choice(choice) if choice.several) {
        return Err(Diagnostic::at(&node.span, format!("`{}` takes one value, not a list", slot.name), "keep one"));
    }
    if items.is_empty() {
        return Ok(None);
    }
    let text = items.join(" + ");
    let value = match per_width(slot, &text, width) {
        Some(measure) => slot.sign.admit(&slot.name, measure.value),
        None => slot.value_type.read(&slot.name, &text, slot.sign),
    };
    Ok(Some(Given {
        slot: id,
        value: value.map_err(|fault| fault.at(&node.span))?,
        text,
        span: node.span.clone(),
        origin: Origin::Written,
    }))
}

/// A force, moment or area written per unit width, as its total over the strip.
pub fn per_width(slot: &Slot, text: &str, width: Option<f64>) -> Option<Measure> {
    let (width, wanted) = (width?, slot.value_type.unit()?.dimension);
    let mut measure = Measure::parse(text).ok()?;
    let per_length = measure.unit.text.contains('/') || measure.unit.text.ends_with("lf");
    let totalled = [Dimension::FORCE, Dimension::MOMENT, Dimension::AREA].contains(&wanted);
    (totalled && per_length && !slot.rule.is_total() && measure.unit.dimension.times(Dimension::LENGTH) == wanted).then(
        || {
            measure.value *= width;
            measure.last_digit *= width;
            measure.unit.factor *= width;
            measure
        },
    )
}

/// Values that cannot stand together, such as a depth `d` beyond `h`.
pub fn refuse_impossible(member: &Member, case: Option<&Case>, errors: &mut Diagnostics) {
    let mut frame = member.frame_for(case);
    let mut tracer = Tracer::new(&mut frame);
    let own = member.given.iter().filter(|given| case.is_none() || member.program.slot(given.slot).per_case);
    for given in own.chain(case.into_iter().flat_map(|case| &case.given)) {
        if let Some((fact, condition)) = tracer.impossibility(given.slot) {
            let slot = member.program.slot(given.slot);
            let cause = match slot.value_type {
                Type::Choice(_) => format!("this is not supported: {fact}"),
                _ => format!("this is impossible: {fact}"),
            };
            let remedy =
                slot.rule.remedy().map_or_else(|| format!("correct the values so that {condition}"), str::to_owned);
            errors.push(Diagnostic::at(&given.span, cause, remedy));
        }
    }
}
