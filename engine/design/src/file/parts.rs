//! Setting up the parts of a member from what its rules hand them.

use std::collections::HashMap;

use calcsheet_lang::diagnostic::{Diagnostic, Diagnostics, suggest};
use calcsheet_lang::dimension::Dimension;
use calcsheet_lang::language::Phrase;
use calcsheet_lang::phrase;
use calcsheet_lang::value::Type;
use calcsheet_lang::yaml::{Content, Node, Text};
use calcsheet_lang::{Link, Part, Program, SlotId, Stop};

use super::members::{OWN_KEYS, Place, Reader, admits, read_values, strip_width};
use super::zones::Zone;
use crate::kinds::kind;
use crate::member::{Case, Given, Member, MemberFrame, Origin, needed};
use crate::size::{filled, layers_at};

const MAX_NESTING: usize = 4;

impl Reader<'_> {
    /// Those of the parts that a member of this program can have, at any depth.
    pub fn programs_of_parts(&self, program: &Program) -> Vec<std::sync::Arc<Program>> {
        let (mut programs, mut kinds) = (Vec::new(), Vec::new());
        let mut pending: Vec<String> = program.parts.iter().map(|part| part.kind.text.clone()).collect();
        while let Some(kind) = pending.pop() {
            if let Some(Ok(Ok(part))) = (!kinds.contains(&kind)).then(|| self.program_for(&kind)) {
                pending.extend(part.parts.iter().map(|part| part.kind.text.clone()));
                programs.push(part);
                kinds.push(kind);
            }
        }
        programs
    }

    /// Returns the keys of the parent that its parts took over.
    pub fn read_parts(&self, parent: &mut Member, node: &Node, depth: usize, errors: &mut Diagnostics) -> Vec<String> {
        let program = std::sync::Arc::clone(&parent.program);
        let mut taken = Vec::new();
        for (index, zone) in parent.zones.clone().iter().enumerate() {
            let part = &program.parts[zone.part];
            if depth >= MAX_NESTING {
                errors.push(Diagnostic::at(
                    &part.kind.span,
                    format!("parts lie more than {MAX_NESTING} deep"),
                    "look for a kind that is a part of itself",
                ));
                continue;
            }
            let Some((mut member, block)) = self.start_part(parent, zone, node, &mut taken, errors) else { continue };
            // A part of a structure that has neither a block nor a size is named once, and not check by check.
            member.undescribed =
                zone.entries.is_empty() && !parent.program.cases.is_empty() && !member.obstacles.is_empty();
            if member.undescribed {
                member.title = Some(Phrase::term(&part.title));
                parent.parts.push(member);
                continue;
            }
            if !parent.program.cases.is_empty() {
                ask_for_beam_bars(&mut member, &block);
            }
            // Where the parent has no case to hand on, its reason is the part's.
            parent
                .obstacles
                .first()
                .filter(|_| parent.cases.is_empty())
                .into_iter()
                .for_each(|reason| member.obstruct(reason));
            self.read_member(
                &mut member,
                &block,
                depth + 1,
                |member, errors| add_cases(part, index, parent, member, errors),
                errors,
            );
            let title = member.title.take().unwrap_or_else(|| Phrase::term(&part.title));
            member.title =
                Some(zone.stretch(&program).into_iter().fold(title, |title, at| phrase!("{} ({})", title, at)));
            parent.parts.push(member);
        }
        taken
    }

    /// A part with the values that it is handed, and the block that it is to read.
    fn start_part(
        &self,
        parent: &Member,
        zone: &Zone,
        node: &Node,
        taken: &mut Vec<String>,
        errors: &mut Diagnostics,
    ) -> Option<(Member, Node)> {
        let part = &parent.program.parts[zone.part];
        let found = self.program_for(&part.kind.text).map_err(|fault| fault.at(&part.kind.span).into());
        let program = errors.keep(found.flatten())?;
        let mut member = Member::new(zone.id.clone(), program);
        member.sizing = parent.sizing;
        refuse_overruled(part, &member, &zone.entries, errors);
        // What the parent has no use for goes down to a part of a part, such as a strip of a shell.
        let useful = |key: &str| {
            takes(&member.program, key) || (!takes(&parent.program, key) && self.parts_take(&member.program, key))
        };
        let block = block_of(part, parent, useful, zone, node, taken);
        let handed = hand_over(&part.links, &mut parent.frame_in(zone), &mut member, None, errors);
        // What a zone alone supplies cannot be worked again from the claims on its structure.
        let of_zone = |given: Given| match given.origin {
            Origin::Parent { slot, .. } if parent.program.slot(slot).per_case => {
                Given { origin: Origin::Made, ..given }
            }
            _ => given,
        };
        let program = std::sync::Arc::clone(&member.program);
        let unwritten = |given: &Given| block.get(&program.slot(given.slot).name).is_none();
        let (kept, displaced): (Vec<Given>, _) = handed.into_iter().flatten().map(of_zone).partition(unwritten);
        member.given.extend(kept);
        member.displaced = displaced;
        let passed: Vec<Given> = passed_on(part, parent, &parent.given, &member).filter(unwritten).collect();
        member.given.extend(passed);
        Some((member, block))
    }

    /// Fills the inputs that a structure takes from its parts, such as a strength that only their code knows.
    /// Faults in a part's block are left for when the part itself is read.
    pub(super) fn borrow(&self, parent: &mut Member, node: &Node) {
        if parent.zones.is_empty() {
            return;
        }
        let program = std::sync::Arc::clone(&parent.program);
        let mut lenders: HashMap<usize, Option<Member>> = HashMap::new();
        for (_, slot) in program.values().filter(|(_, slot)| slot.name == slot.rule.name) {
            let lent = slot.rule.borrows().iter().find_map(|place| {
                let (part, name) = place.text.split_once('.')?;
                let zone = parent.zones.iter().find(|zone| program.parts[zone.part].name == part)?;
                let lender = lenders.entry(zone.part).or_insert_with(|| {
                    let ignored = &mut Diagnostics::default();
                    let (mut member, block) = self.start_part(parent, zone, node, &mut Vec::new(), ignored)?;
                    read_values(
                        &mut member,
                        &filled(&block, |at| layers_at(&parent.stand_ins, at)),
                        Place::Member,
                        ignored,
                    );
                    Some(member)
                });
                let lender = lender.as_ref()?;
                let alike = match (&slot.value_type, &lender.program.slot(lender.program.find(name)?).value_type) {
                    (Type::Number(ours), Type::Number(theirs)) => ours.dimension == theirs.dimension,
                    types => matches!(types, (Type::Boolean, Type::Boolean)),
                };
                lender.value(name).filter(|_| alike)
            });
            lent.into_iter().for_each(|value| parent.give(&slot.name, value));
        }
    }

    fn parts_take(&self, program: &Program, key: &str) -> bool {
        let open = program.parts.iter().filter(|part| may_take_over(part, key));
        open.filter_map(|part| self.program_for(&part.kind.text).ok()?.ok()).any(|program| takes(&program, key))
    }
}

/// A beam of a structure that nobody has reinforced yet is incomplete. It would otherwise fail for having no links.
fn ask_for_beam_bars(member: &mut Member, block: &Node) {
    let name = member.program.kind.as_str();
    let is_steel = |key: &str| key.starts_with("A_s") || kind(name).keys().any(|(bars, _)| bars == key);
    if !["beam", "ring"].contains(&name) || block.entries().iter().any(|(key, _)| is_steel(&key.text)) {
        return;
    }
    if let Some(obstacle) = member.program.find("A_s_bottom").and_then(|id| needed(&mut member.frame(), id).err()) {
        member.obstruct(&obstacle);
        member.unreinforced = true;
    }
}

fn takes(program: &Program, key: &str) -> bool {
    program.find(key).is_some_and(|id| admits(program, id, Place::Member).is_ok())
}

/// A value that the parent works out anew in each case would quietly replace one written in the part's block.
fn refuse_overruled(part: &Part, member: &Member, block: &[(Text, Node)], errors: &mut Diagnostics) {
    let handed = |key: &Text| part.cases.iter().flat_map(|case| &case.links).any(|link| link.name.text == key.text);
    for (key, _) in block.iter().filter(|(key, _)| handed(key) && takes(&member.program, &key.text)) {
        errors.push(Diagnostic::at(
            &key.span,
            format!("the member works out `{}` for `{}` in each case", key.text, part.name),
            "remove it here, or give it on the member itself",
        ));
    }
}

/// The part's own block, then its bars from the parent's keys, then whatever else of the parent's it has a use for.
fn block_of(
    part: &Part,
    parent: &Member,
    useful: impl Fn(&str) -> bool,
    zone: &Zone,
    node: &Node,
    taken: &mut Vec<String>,
) -> Node {
    let mut entries = zone.entries.clone();
    taken.push(part.name.clone());
    // In its own block the part's bars may go by the names that the parent has for them.
    let mut used = Vec::new();
    for (own, alias) in &part.bars {
        let written = zone.entries.iter().find(|(key, _)| key.text == *alias);
        if let Some((key, value)) = written.filter(|_| entries.iter().all(|(key, _)| key.text != *own)) {
            entries.push((Text { text: own.clone(), span: key.span.clone() }, value.clone()));
            used.push(alias);
        }
    }
    entries.retain(|(key, _)| !used.contains(&&key.text) || part.bars.iter().any(|(own, _)| *own == key.text));
    let mut inherit = |name: &str, (key, value): &(Text, Node)| {
        if entries.iter().all(|(own, _)| own.text != name) {
            entries.push((Text { text: name.to_owned(), span: key.span.clone() }, value.clone()));
        }
        taken.push(key.text.clone());
    };
    for (own, parents) in &part.bars {
        node.entries().iter().filter(|(key, _)| key.text == *parents).for_each(|entry| inherit(own, entry));
    }
    for entry @ (key, _) in node.entries() {
        let own = OWN_KEYS.contains(&key.as_str())
            || parent.program.parts.iter().any(|part| part.name == key.text)
            || kind(&parent.program.kind).keys().any(|(name, _)| name == key.text);
        if !own && may_take_over(part, &key.text) && useful(&key.text) {
            inherit(&key.text, entry);
        }
    }
    Node { content: Content::Map(entries.into()), span: zone.span.clone() }
}

fn may_take_over(part: &Part, name: &str) -> bool {
    let mut links = part.links.iter().chain(part.cases.iter().flat_map(|case| &case.links));
    links.all(|link| link.name.text != name) && part.withheld.iter().all(|withheld| withheld != name)
}

/// The values of a member, such as its thickness, that were handed to it and that its own parts need in turn.
fn passed_on(part: &Part, parent: &Member, given: &[Given], member: &Member) -> impl Iterator<Item = Given> {
    let handed = given.iter().filter(|given| matches!(given.origin, Origin::Parent { .. } | Origin::Made));
    handed.filter_map(move |given| {
        let from = Some(parent.program.slot(given.slot)).filter(|from| !from.per_case)?;
        let slot = member.program.find(&from.name).filter(|id| {
            let to = member.program.slot(*id);
            to.reachable && to.rule.id() == from.rule.id() && may_take_over(part, &from.name)
        })?;
        Some(Given { slot, origin: Origin::Parent { slot: given.slot, times: 1.0 }, ..given.clone() })
    })
}

fn add_cases(part: &Part, zone: usize, parent: &Member, member: &mut Member, errors: &mut Diagnostics) {
    let width = strip_width(member);
    let state = parent.program.find("state").map(|from| Link {
        name: Text { text: "state".to_owned(), span: part.kind.span.clone() },
        from,
        optional: false,
    });
    let mut frame = parent.frame();
    let everywhere = part.along.is_none() && !part.repeats;
    let within = |case: &Case| everywhere || case.place.as_ref().is_none_or(|place| place.zones.contains(&zone));
    for (index, case) in parent.cases.iter().enumerate().filter(|(_, case)| within(case)) {
        parent.enter(&mut frame, Some(case));
        if case.place.is_none() {
            parent.zones[zone].given.iter().for_each(|given| frame.give_for_case(given.slot, given.value));
        }
        for rule in &part.cases {
            if !frame.has_part_case(rule) {
                continue;
            }
            let own_state = rule.links.iter().any(|link| link.name.text == "state");
            let links: Vec<Link> = state.iter().filter(|_| !own_state).chain(&rule.links).cloned().collect();
            let given: Option<Vec<Given>> = hand_over(&links, &mut frame, member, width, errors).into_iter().collect();
            let Some(mut given) = given else { continue };
            given.extend(passed_on(part, parent, &case.given, member));
            member.varies |= given.iter().any(|given| !member.program.slot(given.slot).per_case);
            let suffix = (!rule.suffix.is_empty()).then(|| Phrase::term(&rule.suffix));
            let label = Phrase::list([case.label.clone()].into_iter().chain(suffix), " ");
            member.cases.push(Case {
                parent: Some(index),
                place: case.place.clone(),
                combined: case.combined,
                ..Case::labelled(label, given, &member.program)
            });
        }
    }
}

/// `None` for a value that the parent cannot supply, which then stands against the part.
fn hand_over(
    links: &[Link],
    parent: &mut MemberFrame,
    member: &mut Member,
    width: Option<f64>,
    errors: &mut Diagnostics,
) -> Vec<Option<Given>> {
    let mut is_idle = |link: &Link| {
        member.program.find(&link.name.text).is_none() || parent.value(link.from) == Err(calcsheet_lang::Stop::Missing)
    };
    let links: Vec<&Link> = links.iter().filter(|link| !(link.optional && is_idle(link))).collect();
    let mut given = |link: &Link| {
        let slot = errors.keep(target(link, member))?;
        // The same obstacle stands in case after case, and is traced only in the first.
        let program = parent.program();
        let known = |stop: Stop| member.is_obstructed(&program.slot(link.from).rule.id(), stop.verdict());
        if parent.value(link.from).is_err_and(known) {
            return None;
        }
        let value = needed(parent, link.from).map_err(|obstacle| member.obstruct(&obstacle)).ok()?;
        let (from, to) = (&parent.program().slot(link.from).value_type, member.program.slot(slot));
        let times = match (from, &to.value_type, width) {
            (Type::Number(from), Type::Number(to), _) if from.dimension == to.dimension => Some(1.0),
            (Type::Number(from), Type::Number(to), Some(width))
                if from.dimension.times(Dimension::LENGTH) == to.dimension =>
            {
                Some(width)
            }
            _ => None,
        };
        // A choice goes by its word, since the two lists of options need not be the same.
        let converted =
            times.map_or_else(|| to.value_type.read(&to.name, &from.show(value), to.sign), |times| Ok(value * times));
        let value = errors.keep(converted.map_err(|fault| fault.at(&link.name.span)))?;
        let origin = times.map_or(Origin::Made, |times| Origin::Parent { slot: link.from, times });
        Some(Given { slot, value, text: to.value_type.show(value), span: link.name.span.clone(), origin })
    };
    links.into_iter().map(&mut given).collect()
}

fn target(link: &Link, member: &Member) -> Result<SlotId, Diagnostic> {
    member.program.find(&link.name.text).ok_or_else(|| {
        let remedy = suggest(
            &link.name.text,
            member.program.values().map(|(_, slot)| slot.name.as_str()),
            "name a value of the part",
        );
        Diagnostic::at(&link.name.span, format!("a {} has no value `{}`", member.program.kind, link.name.text), remedy)
    })
}
