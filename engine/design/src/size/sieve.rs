//! Ruling out whole sets of bars at once, by making checks on intervals that hold the values of them all.

use calcsheet_lang::{Bounds, Link, SlotId, Supply};

use super::layout::{Layout, Sets};
use crate::member::{Given, Member, Origin};
use crate::solvers::enclosures::{Enclosing, Spread};

type Supplies = Vec<(SlotId, Supply)>;

/// A check of the member or of one of its own parts, in one of the cases of that.
#[derive(Clone, Copy)]
pub struct Probe {
    pub part: Option<usize>,
    pub check: usize,
    pub case: Option<usize>,
}

/// Bounds that are brought up to date only when a check needs them.
struct Lazy<'m> {
    bounds: Bounds<'m, Enclosing>,
    /// The number of the question that they were last set for, and whether all the bars in it have this part or case.
    set_for: (usize, bool),
}

/// The member or one part.
struct Level<'m> {
    member: &'m Member,
    layout: Option<&'m Layout>,
    own: Lazy<'m>,
    supplies: Supplies,
    cases: Vec<Option<Lazy<'m>>>,
}

pub struct Sieve<'m> {
    root: Level<'m>,
    parts: Vec<Level<'m>>,
    probes: Vec<Probe>,
    question: usize,
}

impl<'m> Sieve<'m> {
    /// `sample` holds any of the choices. `layouts` are its own and then those of its parts.
    pub fn new(sample: &'m Member, layouts: &'m [Option<Layout>], probes: Vec<Probe>) -> Self {
        let level = |member: &'m Member, layout: &'m Option<Layout>| Level {
            member,
            layout: layout.as_ref(),
            own: Lazy::new(member, &[]),
            supplies: Vec::new(),
            cases: member.cases.iter().map(|_| None).collect(),
        };
        let parts = sample.parts.iter().zip(&layouts[1..]).map(|(part, layout)| level(part, layout)).collect();
        Self { root: level(sample, &layouts[0]), parts, probes, question: 0 }
    }

    /// Whether some one check is sure to refuse every combination of these bars.
    pub fn refutes(&mut self, sets: Sets) -> bool {
        self.question += 1;
        let found = (0..self.probes.len()).find(|index| self.may_pass(self.probes[*index], sets) == Some(false));
        // The check that refused one set is the likeliest to refuse the next.
        found.inspect(|index| self.probes[..=*index].rotate_right(1)).is_some()
    }

    fn may_pass(&mut self, Probe { part, check, case }: Probe, sets: Sets) -> Option<bool> {
        let (question, root) = (self.question, &mut self.root);
        let parent = root.member;
        root.set(question, sets, || Some(Vec::new()))?;
        let Some(part) = part else {
            return Some(root.enter(question, case, || Some(Vec::new()))?.may_pass(&parent.program.checks[check]));
        };
        let (level, zone) = (&mut self.parts[part], &parent.zones[part]);
        let (member, rule) = (level.member, &parent.program.parts[zone.part]);
        level.set(question, sets, || {
            let bounds = &mut root.own.bounds;
            (zone.given.is_empty() && bounds.all_have(rule, None))
                .then(|| handed(&rule.links, bounds, member, &member.given))
        })?;
        let bounds = level.enter(question, case, || {
            let case = &member.cases[case?];
            let is_from = |link: &Link| case.given.iter().any(|given| is_handed_by(given, link));
            let case_rule = rule.cases.iter().find(|rule| rule.links.iter().any(is_from))?;
            let bounds = root.enter(question, Some(case.parent?), || Some(Vec::new()))?;
            bounds.all_have(rule, Some(case_rule)).then(|| handed(&case_rule.links, bounds, member, &case.given))
        })?;
        Some(bounds.may_pass(&member.program.checks[check]))
    }
}

impl<'m> Lazy<'m> {
    fn new(member: &'m Member, of_case: &[Given]) -> Self {
        let fixed = member.given.iter().chain(of_case).filter(|given| !matches!(given.origin, Origin::Bars(_)));
        let solvers = Enclosing { mechanics: member.mechanics.clone(), spreads: [Spread::NONE; 2] };
        let bounds = Bounds::new(&member.program, solvers, fixed.map(|given| (given.slot, given.value)));
        Self { bounds, set_for: (0, false) }
    }
}

impl<'m> Level<'m> {
    fn set(&mut self, question: usize, sets: Sets, handed: impl FnOnce() -> Option<Supplies>) -> Option<()> {
        if self.own.set_for.0 != question {
            self.own.set_for = (question, false);
            let layout = self.layout?;
            self.supplies = handed()?;
            self.own.bounds.solvers.spreads = layout.supply(sets, &mut self.own.bounds, &mut self.supplies);
            self.own.set_for.1 = true;
        }
        self.own.set_for.1.then_some(())
    }

    fn enter(
        &mut self,
        question: usize,
        case: Option<usize>,
        handed: impl FnOnce() -> Option<Supplies>,
    ) -> Option<&mut Bounds<'m, Enclosing>> {
        let Some(index) = case else { return Some(&mut self.own.bounds) };
        let of_case = &self.member.cases[index].given;
        let lazy = self.cases[index].get_or_insert_with(|| Lazy::new(self.member, of_case));
        if lazy.set_for.0 != question {
            lazy.set_for = (question, false);
            let mut supplies = handed()?;
            supplies.extend(self.supplies.iter().filter(|(slot, _)| of_case.iter().all(|given| given.slot != *slot)));
            lazy.bounds.vary(&supplies);
            lazy.bounds.solvers.spreads = self.own.bounds.solvers.spreads;
            lazy.set_for.1 = true;
        }
        lazy.set_for.1.then_some(&mut lazy.bounds)
    }
}

fn is_handed_by(given: &Given, link: &Link) -> bool {
    given.span.range == link.name.span.range && std::sync::Arc::ptr_eq(&given.span.source, &link.name.span.source)
}

/// Those of the values handed to a part that can change with the bars. `sampled` is what the sample's part was given.
fn handed(links: &[Link], parent: &mut Bounds<Enclosing>, part: &Member, sampled: &[Given]) -> Supplies {
    let supply = |link: &Link| {
        let (slot, value) = (part.program.find(&link.name.text)?, parent.value(link.from));
        let given = sampled.iter().find(|given| given.slot == slot);
        let supply = match given.map(|given| given.origin) {
            Some(Origin::Written | Origin::InPlaceOfBars) => return None,
            Some(Origin::Parent { times, .. }) if !link.optional => Supply::Within(value * times),
            _ => Supply::Unknown,
        };
        parent.varies(link.from).then_some((slot, supply))
    };
    links.iter().filter_map(supply).collect()
}
