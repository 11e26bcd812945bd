//! The blocks of a member's parts. A part is one member, or one for each of its zones or repeats.

use calcsheet_lang::diagnostic::{Diagnostic, Diagnostics};
use calcsheet_lang::language::Phrase;
use calcsheet_lang::number::FIGURES;
use calcsheet_lang::phrase;
use calcsheet_lang::source::Span;
use calcsheet_lang::yaml::{Content, Node, Text};
use calcsheet_lang::{Part, Program, SlotId};

use super::members::{read_value, refuse_impossible};
use crate::member::{Case, Given, Member};
use crate::station::NEAR;

const MAX_ZONES: usize = 100;

type Entry = (Text, Node);

#[derive(Debug, Clone)]
pub struct Zone {
    /// The position of its part in the program.
    pub part: usize,
    pub id: String,
    pub along: Option<SlotId>,
    /// The first zone has no beginning and the last no end, so that every station lies in one.
    pub from: f64,
    pub to: f64,
    /// Its `to` as written.
    pub end: Option<Given>,
    /// The structure's own per-case values that its block holds.
    pub given: Vec<Given>,
    /// The rest of its block.
    pub entries: Vec<Entry>,
    pub span: Span,
}

impl Zone {
    /// Where it lies, unless it is the whole of its part.
    pub fn stretch(&self, program: &Program) -> Option<Phrase> {
        let slot = program.slot(self.along?);
        let (name, at) = (&slot.name, |position| slot.printed_value(position, FIGURES));
        match (self.from.is_finite(), self.to.is_finite()) {
            (true, true) => Some(phrase!("{} from {} to {}", name, at(self.from), at(self.to))),
            (true, false) => Some(phrase!("{} from {}", name, at(self.from))),
            (false, true) => Some(phrase!("{} up to {}", name, at(self.to))),
            (false, false) => None,
        }
    }
}

/// Each input that may be written in a block, with the name of that block and its key there.
pub fn written_in_blocks(program: &Program) -> Vec<(SlotId, String, String)> {
    let mut places = Vec::new();
    for (id, slot) in program.values().filter(|(_, slot)| slot.name == slot.rule.name) {
        for place in slot.rule.written_as() {
            places.extend(place.split_once('.').map(|(block, key)| (id, block.to_owned(), key.to_owned())));
        }
    }
    places
}

/// The member's entries, with those of its own values that stand in blocks brought out under their names.
pub fn lifted(program: &Program, node: &Node, errors: &mut Diagnostics) -> Node {
    if node.entries().iter().all(|(_, value)| value.entries().is_empty()) {
        return node.clone();
    }
    let mut entries = node.entries().to_vec();
    for (id, block, key) in written_in_blocks(program).into_iter().filter(|(id, ..)| !program.slot(*id).per_case) {
        let Some(position) = entries.iter().position(|(name, _)| name.text == block) else { continue };
        let mut rest = entries[position].1.entries().to_vec();
        let Some((written, value)) = rest.extract_if(.., |(name, _)| name.text == key).next() else { continue };
        if rest.is_empty() {
            entries.remove(position);
        } else {
            entries[position].1.content = Content::Map(rest.into());
        }
        let name = &program.slot(id).name;
        match entries.iter().find(|(own, _)| own.text == *name) {
            Some((first, _)) => errors.push(
                Diagnostic::at(&written.span, format!("`{name}` is given twice"), "keep one of the two")
                    .also(&first.span, "also given here"),
            ),
            None => entries.push((Text { text: name.clone(), span: written.span }, value)),
        }
    }
    Node { content: Content::Map(entries.into()), span: node.span.clone() }
}

pub fn read(member: &mut Member, node: &Node, errors: &mut Diagnostics) {
    if member.program.parts.is_empty() {
        return;
    }
    let places = written_in_blocks(&member.program);
    let mut zones: Vec<Zone> = Vec::new();
    for (index, part) in member.program.parts.iter().enumerate().filter(|(_, part)| member.frame().has_part(part)) {
        let mut from = f64::NEG_INFINITY;
        let blocks = errors.keep(blocks(part, node)).unwrap_or_default();
        let count = blocks.len();
        for (number, (mut entries, span)) in (1..).zip(blocks) {
            let mut take =
                |key: &str| entries.extract_if(.., |(name, _)| name.text == key).next().map(|(_, node)| node);
            let mut read =
                |id, node: Option<Node>| errors.keep(read_value(&member.program, id, &node?, None)).flatten();
            let id = (part.repeats || count > 1).then(|| {
                take("id").and_then(|id| id.as_str().map(str::to_owned)).unwrap_or(format!("{}-{number}", part.name))
            });
            let end = part.along.and_then(|along| read(along, take("to")));
            let own = places.iter().filter(|(id, block, _)| *block == part.name && member.program.slot(*id).per_case);
            let given = own.filter_map(|(id, _, key)| read(*id, take(key))).collect();
            let to = end.as_ref().filter(|_| number < count).map_or(f64::INFINITY, |end| end.value);
            let id = id.unwrap_or_else(|| part.name.clone());
            let zone = Zone { part: index, id, along: part.along, from, to, end, given, entries, span };
            errors.keep(refuse_misplaced(&zone, part.along.is_some() && number < count, &zones));
            let case = Case::new(String::new(), zone.given.clone(), &member.program);
            case.given.first().into_iter().for_each(|_| refuse_impossible(member, Some(&case), errors));
            from = part.along.map_or(from, |_| to);
            zones.push(zone);
        }
    }
    member.zones = zones;
}

fn blocks(part: &Part, node: &Node) -> Result<Vec<(Vec<Entry>, Span)>, Diagnostic> {
    let block = node.get(&part.name);
    let wrong_form =
        |node: &Node, remedy| Diagnostic::at(&node.span, format!("`{}` has the wrong form", part.name), remedy);
    let is_block = |node: &Node| matches!(node.content, Content::Map(_));
    let (shared, listed) = match block {
        None if part.repeats => return Ok(Vec::new()),
        None => return Ok(vec![(Vec::new(), node.span.clone())]),
        Some(list) if part.repeats => (&[][..], list),
        Some(block) if !is_block(block) => return Err(wrong_form(block, "write its values as a block of keys")),
        Some(block) => match block.get("zones").filter(|_| part.along.is_some()) {
            Some(zones) => (block.entries(), zones),
            None => return Ok(vec![(block.entries().to_vec(), block.span.clone())]),
        },
    };
    if listed.items().is_empty() || !listed.items().iter().all(is_block) {
        return Err(wrong_form(listed, "list blocks of keys, each after a `-`"));
    }
    if let Some(extra) = listed.items().get(MAX_ZONES) {
        return Err(Diagnostic::at(&extra.span, format!("a part may list {MAX_ZONES} blocks at most"), "join some"));
    }
    if let Some((key, _)) = shared.iter().find(|(key, _)| ["claims", "cases", "to", "id"].contains(&key.as_str())) {
        return Err(Diagnostic::at(&key.span, format!("`{}` belongs to one zone", key.text), "move it into that zone"));
    }
    let with_shared = |own: &Node| {
        let shared = shared.iter().filter(|(key, _)| key.text != "zones" && own.get(&key.text).is_none());
        (own.entries().iter().chain(shared).cloned().collect(), own.span.clone())
    };
    Ok(listed.items().iter().map(with_shared).collect())
}

fn refuse_misplaced(zone: &Zone, needs_end: bool, earlier: &[Zone]) -> Result<(), Diagnostic> {
    if let Some(first) = earlier.iter().find(|other| other.id == zone.id) {
        let twice = Diagnostic::at(&zone.span, format!("two parts have the id `{}`", zone.id), "give each its own id");
        return Err(twice.also(&first.span, "first used here"));
    }
    match &zone.end {
        None if needs_end => {
            Err(Diagnostic::at(&zone.span, "this zone does not say where it ends", "add `to`, as in `to: 6 m`"))
        }
        Some(end) if zone.from.is_finite() && end.value <= zone.from + 2.0 * NEAR => {
            Err(Diagnostic::at(&end.span, "this zone ends before it begins", "list the zones with `to` rising"))
        }
        _ => Ok(()),
    }
}

/// Once the stations are known: zones must cover the structure, and lie within it.
pub fn refuse_outside(member: &Member, errors: &mut Diagnostics) {
    for zone in &member.zones {
        let Some(end) = &zone.end else { continue };
        let stations = member.cases.iter().filter_map(|case| Some(&case.place.as_ref()?.station));
        let positions =
            stations.filter(|station| member.program.find(station.along) == zone.along).map(|station| station.at);
        let Some([first, last]) = positions.map(|at| [at, at]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]) else {
            continue;
        };
        let shown = |at: f64| member.program.slot(end.slot).value_type.show(at);
        if zone.to.is_infinite() && (end.value - last).abs() > NEAR.max(0.002 * last.abs()) {
            let cause = format!("the last zone ends at {}, and the structure at {}", end.text, shown(last));
            errors.push(Diagnostic::at(&end.span, cause, "leave `to` out of the last zone, or add a zone after it"));
        } else if zone.to.is_finite() && !(first + NEAR < end.value && end.value < last - NEAR) {
            let cause = format!("{} does not lie between {} and {}", end.text, shown(first), shown(last));
            errors.push(Diagnostic::at(&end.span, cause, "correct `to`, or remove the zones outside the structure"));
        }
    }
}
