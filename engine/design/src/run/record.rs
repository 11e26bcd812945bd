//! What went into a member's checks, put down for its sheet.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use calcsheet_lang::math::Math;
use calcsheet_lang::number::FIGURES;
use calcsheet_lang::phrase;
use calcsheet_lang::trace::{Tracer, walk};
use calcsheet_lang::{Program, SlotId, Verdict};

use super::checks::{Run, handed_over, worst};
use crate::combine::Term;
use crate::member::{Case, Given, Member, Origin};
use crate::results::{
    Amount, CheckResult, Combination, Derived, Factor, InputValue, LoadResult, MemberResult, Section, Worked,
};

/// The positions of the cases that a member's results, or its parts', mention.
pub struct Cases {
    listed: BTreeSet<usize>,
    governing: BTreeSet<usize>,
    /// Those that govern some check of a part.
    handed_on: BTreeSet<usize>,
}

impl Cases {
    pub fn of(member: &Member, run: &Run, parts: &[MemberResult]) -> Self {
        let positions = |member: &Member, names: Vec<&String>| {
            let names: HashSet<&String> = names.into_iter().collect();
            (0..member.cases.len()).filter(|index| names.contains(&member.cases[*index].name)).collect::<BTreeSet<_>>()
        };
        let mut listed = positions(member, run.checks.iter().filter_map(|check| check.case.as_ref()).collect());
        let mut governing = positions(member, run.worked.iter().filter_map(|worked| worked.case.as_ref()).collect());
        let mut handed_on = BTreeSet::new();
        for (part, result) in member.parts.iter().zip(parts) {
            let parents = |minor_too: bool| {
                let names = result
                    .inputs
                    .iter()
                    .filter(|input| minor_too || !input.minor)
                    .filter_map(|input| input.case.as_ref());
                positions(part, names.collect()).into_iter().filter_map(|index| part.cases[index].parent)
            };
            listed.extend(parents(true));
            governing.extend(parents(false));
            // A structure has many stations, and only those that decide a part are worked from its loads.
            let at_stations = part.cases.iter().any(|case| case.place.is_some());
            let critical = critical(&result.worked, &result.checks);
            let decides = |worked: &&Worked| {
                let check = &result.checks[worked.governing];
                let loaded = !is_detailing(worked) && check.utilisation != Some(0.0);
                (!at_stations && (loaded || check.verdict > Verdict::Pass))
                    || (check.verdict == Verdict::Fail && loaded)
                    || Some(worked.governing) == critical
            };
            let worked = result.worked.iter().filter(decides).filter_map(|worked| worked.case.as_ref());
            let worked = worked.chain(result.workings.iter().filter_map(|section| section.case.as_ref()));
            handed_on
                .extend(positions(part, worked.collect()).into_iter().filter_map(|index| part.cases[index].parent));
        }
        Self { listed, governing, handed_on }
    }
}

fn is_detailing(worked: &Worked) -> bool {
    worked.rule.tags().iter().any(|tag| ["detailing", "minimum", "cover", "scope"].contains(&tag.as_str()))
}

/// The position of the worst requirement that is a matter of the loads, and not of detailing.
pub fn critical(worked: &[Worked], checks: &[CheckResult]) -> Option<usize> {
    let of_loads = worked
        .iter()
        .filter(|worked| !is_detailing(worked))
        .map(|worked| (worked.governing, &checks[worked.governing]));
    worst(of_loads.filter(|(_, check)| !check.advisory && check.verdict != Verdict::NotApplicable))
}

/// The checks that a member in brief lists: those that govern it or are not met, each in its worst case.
pub fn foremost(run: &Run, member: &MemberResult) -> Vec<CheckResult> {
    let of_rules = run.worked.iter().map(|worked| &run.checks[worked.governing]);
    let others = run.checks[run.worked.last().map_or(0, |worked| worked.cases.end)..].iter();
    let governs = |check: &CheckResult| {
        let mut foremost = member.governing_check.iter().chain(&member.critical_check);
        foremost.any(|known| known.rule == check.rule && known.part == check.part)
    };
    of_rules.chain(others).filter(|check| check.verdict > Verdict::Pass || governs(check)).cloned().collect()
}

fn input(program: &Program, given: &Given, case: Option<&Case>) -> InputValue {
    let slot = program.slot(given.slot);
    // What somebody wrote is printed as exactly as anybody writes it.
    let figures = if matches!(given.origin, Origin::Written | Origin::InPlaceOfBars) { FIGURES + 3 } else { FIGURES };
    InputValue {
        name: slot.name.clone(),
        case: case.map(|case| case.name.clone()),
        text: given.text.clone(),
        amount: slot.value_type.unit().map(|unit| Amount::new(given.value, unit)),
        meaning: slot.rule.meaning().to_owned(),
        symbol: Some(slot.printed_symbol()),
        printed: slot.printed_value(given.value, figures),
        minor: false,
        at: case.and_then(|case| Some(case.place.as_ref()?.amount.clone())),
        part: None,
        derived: Vec::new(),
    }
}

pub fn inputs(member: &Member, result: &MemberResult, cases: &Cases) -> Vec<InputValue> {
    let of_checks = result.worked.iter().flat_map(|worked| worked.trace.uses.iter().chain(&worked.trace.shows));
    let sections = result.workings.iter().chain(result.reports.iter().map(|report| &report.working));
    let roots: Vec<_> = of_checks.chain(sections.flat_map(|section| &section.steps)).cloned().collect();
    let mut read = HashSet::new();
    walk(&roots, &mut |step| read.extend([step.name.as_str()]));
    let derived = |given: &Given| {
        let slot = member.program.slot(given.slot);
        let equation = Math::joined(slot.printed_symbol(), "=", slot.printed_value(given.value, FIGURES));
        read.contains(slot.name.as_str()).then(|| Derived {
            name: slot.name.clone(),
            meaning: slot.rule.meaning().to_owned(),
            equation,
        })
    };
    let own = member.given.iter().filter(|given| !matches!(given.origin, Origin::Bars(_))).map(|given| {
        let name = member.program.slot(given.slot).name.as_str();
        let minor = match given.origin {
            Origin::Parent { .. } => !read.contains(name),
            origin => origin == Origin::Made && name == "parts_code",
        };
        InputValue { minor, ..input(&member.program, given, None) }
    });
    let bars = member.bars.iter().map(|bars| InputValue {
        name: bars.key.to_owned(),
        case: None,
        text: bars.text.clone(),
        amount: None,
        meaning: bars.meaning.to_owned(),
        symbol: None,
        printed: Math::Word(bars.text.clone()),
        minor: false,
        at: None,
        part: None,
        derived: member
            .given
            .iter()
            .filter(|given| given.origin == Origin::Bars(bars.key))
            .filter_map(derived)
            .collect(),
    });
    let shown = |given: &&Given| given.origin != Origin::Made || !member.program.slot(given.slot).rule.is_quiet();
    let of_zones = member.zones.iter().flat_map(|zone| {
        zone.given
            .iter()
            .filter(shown)
            .map(|given| InputValue { part: Some(zone.id.clone()), ..input(&member.program, given, None) })
    });
    // A structure lists its cases once, and not at each station.
    let of_situations = member
        .situations
        .iter()
        .flat_map(|case| case.given.iter().filter(shown).map(move |given| input(&member.program, given, Some(case))));
    let listed = member.cases.iter().enumerate().filter(|(index, case)| !case.combined || cases.listed.contains(index));
    let of_cases =
        listed.filter(|(_, case)| case.place.is_none() || case.parent.is_some()).flat_map(|(index, case)| {
            let minor = case.combined && !cases.governing.contains(&index);
            case.given
                .iter()
                .filter(shown)
                .map(move |given| InputValue { minor, ..input(&member.program, given, Some(case)) })
        });
    own.chain(bars).chain(of_zones).chain(of_situations).chain(of_cases).collect()
}

pub fn loads(member: &Member) -> Vec<LoadResult> {
    let result = |load: &crate::combine::Load| LoadResult {
        name: load.rules.id.clone(),
        category: load.category.clone(),
        group: load.group.clone(),
        inputs: load.forces.iter().map(|given| input(&member.program, given, None)).collect(),
    };
    member.loads.iter().flat_map(|loads| &loads.loads).map(result).collect()
}

pub fn combinations(member: &Member, cases: &Cases) -> Vec<Combination> {
    let Some((loads, id)) = member.loads.as_ref().and_then(|loads| Some((loads, loads.program.find("factor")?))) else {
        return Vec::new();
    };
    let mut steps = HashMap::new();
    let mut combinations = Vec::new();
    for (index, case) in cases.listed.iter().map(|index| (index, &member.cases[*index].name)) {
        let Some((rule, terms)) = loads.terms.get(case) else { continue };
        let factor = |term: &Term| {
            let step = steps
                .entry((rule, term.load, term.role))
                .or_insert_with(|| Tracer::new(&mut loads.frame(term.load, rule, term.role)).step(id));
            Factor {
                load: loads.loads[term.load].rules.id.clone(),
                role: term.role,
                factor: term.factor,
                step: Arc::clone(step),
            }
        };
        combinations.push(Combination {
            case: case.clone(),
            rule: rule.clone(),
            factors: terms.iter().map(factor).collect(),
            governs: cases.governing.contains(index),
        });
    }
    combinations
}

/// The working of what the parts are handed, for the cases that govern them.
pub fn workings(member: &Member, cases: &Cases, parts: &[MemberResult]) -> Vec<Section> {
    // A value that every part leaves unread, such as the depth of bars that are not there, needs no working.
    let mut is_read: HashMap<SlotId, bool> = HashMap::new();
    for (part, result) in member.parts.iter().zip(parts) {
        for given in &part.given {
            let Origin::Parent { slot, .. } = given.origin else { continue };
            let name = &part.program.slot(given.slot).name;
            let shown = |input: &InputValue| input.name == *name && !input.minor;
            *is_read.entry(slot).or_default() |= result.inputs.iter().any(shown);
        }
    }
    let section = |case: Option<&Case>| {
        let mut frame = member.frame_for(case);
        let handed = handed_over(member, &mut frame, case.is_some());
        let mut tracer = Tracer::new(&mut frame);
        let title = if case.is_some() { phrase!("Forces for the parts") } else { phrase!("Values for the parts") };
        Section {
            title,
            case: case.map(|case| case.name.clone()),
            steps: handed.into_iter().filter(|id| is_read.get(id) != Some(&false)).map(|id| tracer.step(id)).collect(),
        }
    };
    let cases = [None].into_iter().chain(cases.handed_on.iter().map(|index| Some(&member.cases[*index])));
    cases.filter(|_| !member.parts.is_empty()).map(section).collect()
}
