//! Joining the table to the design: cases to limit states, and elements to members.

use std::collections::{HashMap, HashSet};

use calcsheet_lang::diagnostic::{Diagnostic, Diagnostics, Fault, one_of};
use calcsheet_lang::value::Type;

use super::export::Export;
use super::mapping::{Axes, IGNORE, Mapping, blame};
use crate::file::members::{Place, admits};
use crate::kinds::kind;
use crate::member::{Member, Origin};
use crate::pattern::Pattern;

/// What becomes of the rows of one loading.
#[derive(Debug, Clone, PartialEq)]
pub enum Use {
    Unmapped,
    Ignored,
    /// Mapped, but its signs are lost.
    Unsigned,
    /// Positions among [`Joins::states`].
    States(Vec<usize>),
}

/// A member of the design under the forces of one element, or of none.
pub struct Pair {
    pub id: String,
    pub member: usize,
    pub element: Option<usize>,
}

pub struct Joins {
    pub states: Vec<String>,
    /// For each loading.
    pub uses: Vec<Use>,
    /// The user's names for cases, and for elements, that the table does not have.
    pub absent_cases: Vec<String>,
    pub absent_elements: Vec<String>,
    pub pairs: Vec<Pair>,
    /// Positions among the elements.
    pub unmatched: Vec<usize>,
    pub skipped: Vec<usize>,
}

/// Whether a member is of a kind that the forces in a bar describe.
pub fn is_bar(member: &Member) -> bool {
    let program = &member.program;
    let takes = |name: &str| program.find(name).is_some_and(|id| admits(program, id, Place::Case).is_ok());
    // A strip takes the whole force of its element only if it says how wide that is.
    let has_width =
        || member.given.iter().any(|given| Some(given.slot) == program.find("b") && given.origin == Origin::Written);
    let whole = !kind(&program.kind).strip || (program.kind == "slab" && has_width());
    whole && program.parts.is_empty() && program.cases.is_empty() && takes("M") && takes("N")
}

/// Leaves no more of a member than joining it needs.
pub fn cut_to_outline(member: &mut Member) {
    let width = member.program.find("b");
    member.given = member.given.iter().filter(|given| Some(given.slot) == width).cloned().collect();
    member.given.shrink_to_fit();
    (member.bars, member.drawing, member.mechanics, member.assumed, member.laid_out_with) = Default::default();
}

pub fn wants_forces(member: &Member) -> bool {
    is_bar(member) && !member.join.is_declined()
}

/// Bars lie all round these sections, so that a moment is the same either way.
pub fn is_symmetric(member: &Member) -> bool {
    ["column", "tie"].contains(&member.program.kind.as_str())
}

/// The closest of the candidates, all of them if they tie.
fn closest<T, K: Ord + Copy>(candidates: Vec<(K, T)>) -> Vec<T> {
    let best = candidates.iter().map(|(closeness, _)| *closeness).max();
    candidates.into_iter().filter(|(closeness, _)| Some(*closeness) == best).map(|(_, item)| item).collect()
}

impl Joins {
    pub fn new(members: &[Member], export: &Export, mapping: &Mapping) -> Result<Self, Diagnostics> {
        let mut errors = Diagnostics::default();
        members.iter().filter_map(|member| refuse_keys(member).err()).for_each(|error| errors.push(error));
        refuse_states(members, mapping, &mut errors);
        let mut joins = Self {
            states: Vec::new(),
            uses: Vec::new(),
            absent_cases: Vec::new(),
            absent_elements: Vec::new(),
            pairs: Vec::new(),
            unmatched: Vec::new(),
            skipped: Vec::new(),
        };
        joins.map_cases(export, mapping);
        joins.pair(members, export, mapping);
        errors.or(joins)
    }

    fn map_cases(&mut self, export: &Export, mapping: &Mapping) {
        for entry in mapping.cases.iter().filter(|entry| entry.state != IGNORE) {
            if !self.states.contains(&entry.state) {
                self.states.push(entry.state.clone());
            }
            let mut names = export.loadings.iter().flat_map(|loading| &loading.names);
            if !names.any(|name| entry.pattern.matches(name)) {
                self.absent_cases.push(entry.pattern.text.clone());
            }
        }
        for loading in &export.loadings {
            let fitting = mapping.cases.iter().filter_map(|entry| {
                // The earlier names are the fuller ones: `ENV Max` is closer than `ENV`.
                let fullness = loading.names.iter().rposition(|name| entry.pattern.matches(name))?;
                let fullness = entry.pattern.name().map(|_| std::cmp::Reverse(fullness));
                Some(((entry.pattern.closeness(), fullness), &entry.state))
            });
            let fitting = closest(fitting.collect());
            let states: Vec<usize> =
                (0..self.states.len()).filter(|state| fitting.contains(&&self.states[*state])).collect();
            self.uses.push(match (fitting.is_empty(), states.is_empty()) {
                (true, _) => Use::Unmapped,
                (_, true) => Use::Ignored,
                _ if loading.unsigned => Use::Unsigned,
                _ => Use::States(states),
            });
        }
    }

    fn pair(&mut self, members: &[Member], export: &Export, mapping: &Mapping) {
        // Each pattern, with the member that it is written for; `None` skips.
        let mut patterns: Vec<(Pattern, Option<usize>)> =
            mapping.skip.iter().map(|skip| (skip.clone(), None)).collect();
        for (index, member) in members.iter().enumerate().filter(|(_, member)| wants_forces(member)) {
            let own = member.join.elements.clone().unwrap_or_else(|| vec![Pattern::new(&member.id)]);
            patterns.extend(own.into_iter().map(|pattern| (pattern, Some(index))));
        }
        let (mut by_name, mut wild) = (HashMap::<&str, Vec<usize>>::new(), Vec::new());
        for (index, (pattern, _)) in patterns.iter().enumerate() {
            pattern.name().map_or(&mut wild, |name| by_name.entry(name).or_default()).push(index);
        }
        let mut met = vec![false; patterns.len()];
        let mut taken: Vec<Vec<(usize, bool)>> = vec![Vec::new(); members.len()];
        for (position, element) in export.elements.iter().enumerate() {
            let mut fitting = Vec::new();
            let own = element.own_names.iter().map(|name| (name, true));
            for (name, is_own) in own.chain(element.shared_name.iter().map(|name| (name, false))) {
                for &index in by_name.get(name.as_str()).into_iter().flatten().chain(&wild) {
                    let (pattern, member) = &patterns[index];
                    if pattern.matches(name) {
                        met[index] = true;
                        fitting.push(((pattern.closeness(), is_own && pattern.name().is_some()), *member));
                    }
                }
            }
            let fitting = closest(fitting);
            let mut takers: Vec<usize> = fitting.iter().flatten().copied().collect();
            takers.sort_unstable();
            takers.dedup();
            takers.iter().for_each(|member| taken[*member].push((position, takers.len() == 1)));
            if takers.is_empty() {
                if fitting.is_empty() { &mut self.unmatched } else { &mut self.skipped }.push(position);
            }
        }
        // A member that finds nothing at all is reported as a member.
        let unmet = patterns
            .iter()
            .zip(met)
            .filter(|((_, member), met)| !met && member.is_some_and(|member| !taken[member].is_empty()));
        self.absent_elements = unmet.map(|((pattern, _), _)| pattern.text.clone()).collect();
        let ids: HashSet<&String> = members.iter().map(|member| &member.id).collect();
        for (index, (member, taken)) in members.iter().zip(taken).enumerate() {
            self.pairs.extend(taken.is_empty().then(|| Pair { id: member.id.clone(), member: index, element: None }));
            for &(position, alone) in &taken {
                let name = &export.elements[position].name;
                let id = match Pattern::new(&member.id).name() {
                    Some(_) if taken.len() == 1 => member.id.clone(),
                    _ if member.join.elements.is_none() && alone && !ids.contains(name) => name.clone(),
                    _ => format!("{} [{name}]", member.id),
                };
                self.pairs.push(Pair { id, member: index, element: Some(position) });
            }
        }
    }
}

fn refuse_keys(member: &Member) -> Result<(), Diagnostic> {
    let (join, kind) = (&member.join, &member.program.kind);
    let Some(span) = join.span.as_ref().filter(|_| !join.is_declined()) else { return Ok(()) };
    let (cause, remedy) = match (is_bar(member), is_symmetric(member)) {
        (false, _) if kind == "slab" => ("this slab does not say how wide its element is".to_owned(), "give `b`"),
        (false, _) => (format!("a {kind} cannot take the forces of an element"), "give it `cases` or `loads` instead"),
        (_, false) if join.axes == Axes::Turned => (
            format!("a {kind} cannot be `turned`: the table would not tell sagging from hogging"),
            "turn the local axes in the model, or write a profile for that layout",
        ),
        (_, true) if join.between.is_some() => {
            (format!("a {kind} is checked over its whole length"), "remove `between`")
        }
        _ => return Ok(()),
    };
    Err(Diagnostic::at(span, cause, remedy))
}

fn refuse_states(members: &[Member], mapping: &Mapping, errors: &mut Diagnostics) {
    let mut programs: Vec<_> =
        members.iter().filter(|member| wants_forces(member)).map(|member| &member.program).collect();
    programs.sort_by_key(|program| &program.kind);
    programs.dedup_by_key(|program| &program.kind);
    for program in programs {
        let mut known: Vec<&str> = match program.find("state").map(|id| &program.slot(id).value_type) {
            Some(Type::Choice(choice)) => choice.options.iter().map(String::as_str).collect(),
            _ => Vec::new(),
        };
        known.push(IGNORE);
        for entry in mapping.cases.iter().filter(|entry| !known.contains(&entry.state.as_str())) {
            let fault = Fault::new(format!("`{}` is not a limit state", entry.state), one_of(&entry.state, &known));
            errors.push(blame(entry.span.as_ref(), "--cases", fault));
        }
    }
}
