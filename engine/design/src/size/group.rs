//! The parts that are sized together: their variables, and what is chosen for each part.

use calcsheet_lang::diagnostic::Diagnostic;
use calcsheet_lang::yaml::Node;

use super::catalogue::{Choice, is_surface};
use super::overruled::refuse_overruled;
use super::subject::{Open, Subject};
use super::{Job, Pick, SizedMember, USUAL_TRIALS, concessions, search};
use crate::file::members::auto_keys;
use crate::member::Member;

/// For any other member, and for a zone. A beam is to be sized while one waits.
const PATIENT_TRIALS: usize = 10 * USUAL_TRIALS;
/// Of steel, in kg for a metre of one mm².
const DENSITY: f64 = 7.85e-3;

/// A member or part that was read without its bars.
pub struct Unsized<'a> {
    name: String,
    member: &'a Member,
    node: &'a Node,
    /// Each key, and where its `auto` stands in the file.
    keys: Vec<(&'static str, usize)>,
}

/// The parts of a member that have bars to choose. Those that share an `auto` must be sized together.
pub fn groups(member: &Member) -> Vec<Vec<Unsized<'_>>> {
    fn collect<'a>(member: &'a Member, name: String, groups: &mut Vec<Vec<Unsized<'a>>>) {
        for part in &member.parts {
            collect(part, format!("{name}/{}", part.id), groups);
        }
        let Some(node) = &member.unsized_block else { return };
        let keys: Vec<_> = auto_keys(member, node).map(|(key, value)| (key, value.span.range.start)).collect();
        let shares = |other: &Unsized| other.keys.iter().any(|(_, at)| keys.iter().any(|(_, own)| own == at));
        let mut group: Vec<_> = groups.extract_if(.., |group| group.iter().any(shares)).flatten().collect();
        group.push(Unsized { name, member, node, keys });
        groups.push(group);
    }
    let mut groups = Vec::new();
    collect(member, member.id.clone(), &mut groups);
    groups
}

impl Job<'_> {
    pub(super) fn size_group(
        &self,
        group: &[Unsized],
        floors: &[(usize, f64)],
    ) -> Result<(Vec<SizedMember>, Vec<Pick>), Diagnostic> {
        let Self { stock, reader, .. } = self;
        // With the keys that zones share settled first, the zones do not bear on one another.
        let users = |at: usize| group.iter().filter(|part| part.keys.iter().any(|(_, own)| *own == at)).count();
        let mut places: Vec<usize> = Vec::new();
        for (_, at) in group.iter().flat_map(|part| &part.keys) {
            places.extend(Some(*at).filter(|at| !places.contains(at)));
        }
        places.sort_by_key(|at| std::cmp::Reverse(users(*at)));
        let mut variables: Vec<Vec<Choice>> = vec![Vec::new(); places.len()];
        let mut subjects = Vec::new();
        for Unsized { name, member, node, keys } in group {
            let mut open = Vec::new();
            for &(key, at) in keys {
                refuse_overruled(member, key)?;
                let choices = stock.choices(member, member.cases.first(), key);
                let variable = places.iter().position(|place| *place == at).unwrap_or_default();
                if variables[variable].is_empty() {
                    variables[variable] = choices;
                } else {
                    variables[variable].retain_mut(|choice| {
                        let same = choices.iter().find(|own| own.layers == choice.layers);
                        same.map(|own| choice.steel += own.steel).is_some()
                    });
                }
                if variables[variable].is_empty() {
                    let cause = format!("no bars of the catalogue suit `{key}` of {name}");
                    let remedy =
                        "widen the catalogue or, if this `auto` serves keys of different sorts, write one for each";
                    return Err(Diagnostic::at(&node.span.source.span(at..at + 4), cause, remedy));
                }
                open.push(Open { key, at, variable });
            }
            subjects.push(Subject::new(member, node, open, reader));
        }
        for (choices, at) in variables.iter_mut().zip(&places) {
            // Of equal masses, the fewest bars come first.
            let order =
                |choice: &Choice| (choice.steel as f32, choice.layers.len(), std::cmp::Reverse(choice.diameter));
            choices.sort_by(|a, b| order(a).partial_cmp(&order(b)).unwrap_or(std::cmp::Ordering::Equal));
            // Equal masses may differ in their last bits, and the search needs them in order.
            (1..choices.len())
                .for_each(|index| choices[index].steel = choices[index].steel.max(choices[index - 1].steel));
            for (_, floor) in floors.iter().filter(|(own, _)| own == at) {
                choices.drain(..choices.partition_point(|choice| choice.steel < *floor).min(choices.len() - 1));
            }
        }
        let is_beam = matches!(group, [only] if only.name == only.member.id && only.member.program.kind == "beam");
        let trials = self.trials.unwrap_or(if is_beam { USUAL_TRIALS } else { PATIENT_TRIALS });
        let found = concessions::with_fewest(&variables, &mut subjects, trials);
        let bars = search::bars(&variables, &found.point);
        let picks = places.into_iter().zip(&bars).map(|(at, choice)| Pick { at, choice: (*choice).clone() }).collect();
        let sized = |(Unsized { name, member, node, .. }, subject): (&Unsized, &Subject)| {
            let (mut steel, mut written) = (0.0, Vec::new());
            for open in &subject.open {
                let layers = &bars[open.variable].layers;
                let own = stock.choices(member, member.cases.first(), open.key);
                steel += own.iter().find(|own| own.layers == *layers).map_or(0.0, |own| own.steel);
                // A structure may have its own name for the key, and one name for two faces.
                let keys = node.entries().iter().filter(|(key, _)| key.text == open.key);
                written.extend(
                    keys.map(|(key, _)| (key.span.text().trim_matches(['"', '\'']).to_owned(), layers.clone())),
                );
            }
            written.dedup();
            SizedMember {
                name: name.clone(),
                bars: written,
                mass: DENSITY * steel,
                per_area: is_surface(member),
                found: found.passes,
                proved: found.proved,
                incautious: found.passes && !subject.cautious,
                iterated: false,
            }
        };
        Ok((group.iter().zip(&subjects).map(sized).collect(), picks))
    }
}
