//! Every check of a member in every case, and the working of the cases that govern.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use calcsheet_lang::language::Phrase;
use calcsheet_lang::number::FIGURES;
use calcsheet_lang::phrase;
use calcsheet_lang::trace::{CheckTrace, Tracer};
use calcsheet_lang::value::Type;
use calcsheet_lang::{Check, Outcome, Slot, SlotId, Verdict};

use super::is_selected;
use super::reports::{Row, reports};
use crate::file::Options;
use crate::member::{Case, Member, MemberFrame, Obstacle};
use crate::results::{Amount, CheckResult, Report, Value, Worked};

/// Combinations may run to thousands, so a check lists only its worst.
const MOST_COMBINATIONS_LISTED: usize = 13;

pub struct Run {
    pub checks: Vec<CheckResult>,
    pub worked: Vec<Worked>,
    pub values: Vec<Value>,
    pub reports: Vec<Report>,
    /// The slots that were worked out and not given, with their values in the first such case.
    pub derived: BTreeMap<SlotId, f64>,
    /// For each of the program's omissions, whether it concerns the member.
    pub omitted: Vec<bool>,
}

pub fn run(member: &Member, options: &Options) -> Run {
    let program = &*member.program;
    let waits = |check: &Check| {
        member.undescribed || (member.unreinforced && check.rule.tags().iter().any(|tag| tag == "minimum"))
    };
    let selected: Vec<bool> =
        program.checks.iter().map(|check| !waits(check) && is_selected(check, &options.only)).collect();
    let asked: Vec<SlotId> = options.values.iter().filter_map(|name| program.find(name)).collect();
    let mut run = Run {
        checks: Vec::new(),
        worked: Vec::new(),
        values: Vec::new(),
        reports: Vec::new(),
        derived: BTreeMap::new(),
        omitted: vec![false; program.omissions.len()],
    };
    let mut by_check: Vec<Vec<CheckResult>> = vec![Vec::new(); program.checks.len()];
    let mut untaken = Vec::new();
    let mut rows: Vec<Vec<Row>> = vec![Vec::new(); program.reports.len()];
    let mut recorded = HashSet::new();
    let mut frame = member.frame();

    // The member's own pass comes last, so that it reports all that the cases worked out for it.
    for case in member.cases.iter().map(Some).chain([None]) {
        member.enter(&mut frame, case);
        let mut made = vec![false; program.checks.len()];
        for (index, check) in program
            .checks
            .iter()
            .enumerate()
            .filter(|(index, check)| selected[*index] && check.per_case == case.is_some())
        {
            let result = evaluate(&mut frame, check, case);
            made[index] = result.is_some();
            by_check[index].extend(result);
        }
        let handed = handed_over(member, &mut frame, case.is_some());
        if let Some(case) = case {
            let handed = if handed.is_empty() { handed } else { program.closure(&handed) };
            let takes_up = |action| {
                program
                    .checks
                    .iter()
                    .enumerate()
                    .any(|(index, check)| (made[index] || !selected[index]) && check.depends_on(action))
            };
            for action in program.actions() {
                if frame.needs_taking_up(action) && !takes_up(action) && !handed.contains(&action) {
                    untaken.push(not_taken_up(&mut frame, action, case));
                }
            }
        }
        if case.is_some() || (member.cases.is_empty() && !member.undescribed) {
            program
                .omissions
                .iter()
                .zip(&mut run.omitted)
                .for_each(|(omission, omitted)| *omitted |= frame.concerns(omission));
        }
        asked.iter().for_each(|id| frame.ask(*id));
        member.laid_out_with.iter().filter(|_| case.is_none()).for_each(|id| frame.ask(*id));
        let mut shown: Vec<SlotId> =
            asked.iter().copied().filter(|_| case.is_some_and(|case| case.place.is_some())).collect();
        for (report, rows) in program.reports.iter().zip(&mut rows) {
            if report.per_case == case.is_some() && frame.has_report(report) {
                rows.push((case, report.values.iter().map(|id| frame.value(*id).ok()).collect()));
                shown.extend(&report.values);
            }
        }
        run.record_derived(member, &frame, case);
        match case.filter(|case| case.combined) {
            _ if member.brief => {}
            Some(_) if shown.is_empty() => {}
            Some(combined) => run
                .record_values(member, &frame, case, |id| shown.contains(&id) && recorded.insert((&combined.name, id))),
            None => run.record_values(member, &frame, case, |_| true),
        }
    }
    run.reports = reports(member, &rows);

    let mut governing = Vec::new();
    let missing = missing_states(member, &selected);
    let all = program.checks.iter().zip(by_check).zip(missing).zip(selected);
    for ((check, mut results), missing) in all.filter(|(_, selected)| *selected).map(|(of_check, _)| of_check) {
        // Where cases could not be set up, that is the reason to give, and it is given already.
        results.extend(missing.filter(|_| member.obstacles.is_empty()));
        if results.is_empty() {
            results.push(result(check, None, Outcome::of(Verdict::NotApplicable)));
        }
        let unlisted = keep_worst_combinations(&mut results);
        let start = run.checks.len();
        let worst = start + worst(results.iter().enumerate()).unwrap_or(0);
        run.checks.extend(results);
        governing.push((check, start..run.checks.len(), worst, unlisted));
    }
    run.worked = work(member, &run.checks, governing);
    untaken.sort_by(|a, b| a.rule.cmp(&b.rule));
    for same_force in untaken.chunk_by(|a, b| a.rule == b.rule) {
        let mut results = same_force.to_vec();
        keep_worst_combinations(&mut results);
        run.checks.extend(results);
    }
    // One missing input may stand in the way of many values.
    let first_of_its_reason = |(index, obstacle): &(usize, &Obstacle)| {
        member.obstacles[..*index].iter().all(|earlier| earlier.reason != obstacle.reason)
    };
    run.checks.extend(
        member.obstacles.iter().enumerate().filter(first_of_its_reason).map(|(_, obstacle)| obstructed(obstacle)),
    );
    let governing: HashSet<&String> = run.worked.iter().filter_map(|worked| worked.case.as_ref()).collect();
    let cases: Vec<&Case> =
        member.cases.iter().filter(|case| case.combined && !member.brief && governing.contains(&case.name)).collect();
    for case in cases {
        member.enter(&mut frame, Some(case));
        for check in program.checks.iter().filter(|check| check.per_case && is_selected(check, &options.only)) {
            evaluate(&mut frame, check, Some(case));
        }
        asked.iter().for_each(|id| frame.ask(*id));
        run.record_values(member, &frame, Some(case), |id| !recorded.contains(&(&case.name, id)));
    }
    run
}

/// Works out, and returns, the values that go to the parts from the member or from its current case.
pub fn handed_over(member: &Member, frame: &mut MemberFrame, of_case: bool) -> Vec<SlotId> {
    let mut handed = Vec::new();
    let place = frame.solvers.place.clone();
    for (index, part) in member.zones.iter().map(|zone| &member.program.parts[zone.part]).enumerate() {
        if (part.along.is_some() || part.repeats) && place.as_ref().is_some_and(|place| !place.zones.contains(&index)) {
            continue;
        }
        let cases = part.cases.iter().filter(|case| of_case && frame.has_part_case(case)).flat_map(|case| &case.links);
        let own = part.links.iter().filter(|link| member.program.slot(link.from).per_case == of_case);
        let links: Vec<_> = own.chain(cases).collect();
        let mut is_idle = |link: &&calcsheet_lang::Link| link.optional && frame.value(link.from).is_err();
        handed.extend(links.into_iter().filter(|link| !is_idle(link)).map(|link| link.from));
    }
    handed.iter().for_each(|id| frame.ask(*id));
    handed
}

/// Returns how many were dropped. Cases that the user wrote are all kept.
fn keep_worst_combinations(results: &mut Vec<CheckResult>) -> usize {
    let mut combined: Vec<CheckResult> = results.extract_if(.., |result| result.combined).collect();
    combined
        .sort_by(|a, b| b.outcome().severity(&a.outcome()).then_with(|| (a.state, &a.case).cmp(&(b.state, &b.case))));
    let dropped = combined.len().saturating_sub(MOST_COMBINATIONS_LISTED);
    results.extend(combined.into_iter().take(MOST_COMBINATIONS_LISTED));
    dropped
}

fn obstructed(obstacle: &Obstacle) -> CheckResult {
    let Obstacle { rule, title, clause, verdict, reason, needs } = obstacle.clone();
    CheckResult { reason: Some(reason), needs, ..CheckResult::new(rule, title, clause, None, verdict) }
}

/// The worst result. Ties go by limit state and then by name, so that the order of the cases never matters.
pub fn worst<'a>(results: impl Iterator<Item = (usize, &'a CheckResult)>) -> Option<usize> {
    let name = |result: &'a CheckResult| (result.state, &result.case, &result.part);
    let strictly_worse = |a: &'a CheckResult, b: &'a CheckResult| match a.outcome().severity(&b.outcome()) {
        std::cmp::Ordering::Equal if a.rule == b.rule => name(a) < name(b),
        order => order.is_gt(),
    };
    results.reduce(|worst, next| if strictly_worse(next.1, worst.1) { next } else { worst }).map(|(index, _)| index)
}

/// `None` where the check does not apply.
fn evaluate(frame: &mut MemberFrame, check: &Check, case: Option<&Case>) -> Option<CheckResult> {
    let outcome = frame.check(check);
    if outcome.verdict == Verdict::NotApplicable {
        return None;
    }
    frame.work_shown(check);
    let mut result = result(check, case, outcome);
    if outcome.verdict > Verdict::Pass && outcome.utilisation.is_none() {
        let CheckTrace { reasons, needs, comparison, .. } = Tracer::new(frame).check(check);
        result.reason =
            if reasons.is_empty() { comparison.map(Phrase::from) } else { Some(Phrase::List(reasons, "; ")) };
        result.needs = needs;
    }
    Some(result)
}

fn result(check: &Check, case: Option<&Case>, outcome: Outcome) -> CheckResult {
    CheckResult {
        part: check.part.clone(),
        utilisation: outcome.utilisation,
        demand: outcome.demand.map(|value| Amount::new(value, &check.unit)),
        limit: outcome.limit.map(|value| Amount::new(value, &check.unit)),
        advisory: check.advisory,
        ..CheckResult::new(check.rule.id(), check.title(), check.rule.clause.clone(), case, outcome.verdict)
    }
}

fn not_taken_up(frame: &mut MemberFrame, action: SlotId, case: &Case) -> CheckResult {
    let slot = frame.program().slot(action);
    let value = frame.given(action).unwrap_or_default();
    CheckResult {
        demand: slot.value_type.unit().map(|unit| Amount::new(value, unit)),
        reason: Some(phrase!("no check takes up {} = {}", &slot.name, slot.printed_value(value, FIGURES))),
        ..CheckResult::new(
            slot.rule.id(),
            Phrase::term(slot.rule.meaning()),
            slot.rule.clause.clone(),
            Some(case),
            Verdict::Incomplete,
        )
    }
}

/// For each check, the limit state that it lacks a case in. It needs one in the first to which it could apply.
fn missing_states(member: &Member, selected: &[bool]) -> Vec<Option<CheckResult>> {
    let checks = &member.program.checks;
    let mut missing = vec![None; checks.len()];
    let mut open: Vec<usize> = (0..checks.len()).filter(|index| selected[*index] && checks[*index].per_case).collect();
    let mut lacks = |index: usize, name: &str, reason: Phrase| {
        missing[index] = Some(CheckResult {
            reason: Some(reason),
            needs: vec![name.to_owned()],
            ..result(&checks[index], None, Outcome::of(Verdict::Incomplete))
        });
    };
    let state = member.program.find("state");
    let Some((state, Type::Choice(states))) = state.map(|id| (id, &member.program.slot(id).value_type)) else {
        let unloaded = open.into_iter().filter(|_| member.cases.is_empty());
        unloaded.for_each(|index| lacks(index, "cases", phrase!("needs a load case")));
        return missing;
    };
    let mut frame = member.frame();
    for (name, bit) in states.options.iter().zip((0..).map(|position| 1_u64 << position)) {
        frame.next_case();
        frame.give_for_case(state, bit as f64);
        if frame.value(state).is_ok() {
            let present = member.cases.iter().any(|case| case.state == bit);
            let settled = open.extract_if(.., |index| frame.applies(&checks[*index]) != Ok(false));
            settled
                .filter(|_| !present)
                .for_each(|index| lacks(index, name, phrase!("needs a case with state: {}", name)));
        }
    }
    missing
}

type Governing<'a> = (&'a Check, std::ops::Range<usize>, usize, usize);

fn work(member: &Member, results: &[CheckResult], governing: Vec<Governing>) -> Vec<Worked> {
    let mut traces: Vec<Option<CheckTrace>> = vec![None; governing.len()];
    for case in member.cases.iter().map(Some).chain([None]) {
        let here = |(check, _, worst, _): &Governing| {
            let result = &results[*worst];
            result.case.as_ref() == case.map(|case| &case.name)
                && check.per_case == case.is_some()
                && result.verdict != Verdict::NotApplicable
        };
        if !member.brief && governing.iter().any(here) {
            let mut frame = member.frame_for(case);
            let mut tracer = Tracer::new(&mut frame);
            for (entry, trace) in governing.iter().zip(&mut traces).filter(|(entry, _)| here(entry)) {
                *trace = Some(tracer.check(entry.0));
            }
        }
    }
    let worked = |((check, cases, governing, unlisted), trace): (Governing, Option<CheckTrace>)| Worked {
        rule: Arc::clone(&check.rule),
        cases,
        governing,
        unlisted,
        case: results[governing].case.clone(),
        trace: trace.unwrap_or_default(),
    };
    governing.into_iter().zip(traces).map(worked).collect()
}

/// The slots that belong to a case, or to the member alone.
fn slots_of<'a>(member: &'a Member, case: Option<&Case>) -> impl Iterator<Item = (SlotId, &'a Slot)> {
    let of_case = case.is_some();
    member.program.values().filter(move |(_, slot)| slot.per_case == of_case || (of_case && member.varies))
}

impl Run {
    fn record_derived(&mut self, member: &Member, frame: &MemberFrame, case: Option<&Case>) {
        let derived = slots_of(member, case).filter(|(id, _)| !frame.follows_given(*id));
        for (id, value) in derived.filter_map(|(id, _)| Some((id, frame.known(id)?))) {
            self.derived.entry(id).or_insert(value);
        }
    }

    fn record_values(
        &mut self,
        member: &Member,
        frame: &MemberFrame,
        case: Option<&Case>,
        mut wanted: impl FnMut(SlotId) -> bool,
    ) {
        let place = case.and_then(|case| case.place.as_deref());
        // A part's case may add to the name of the structure's.
        let name = case.map(|case| match place {
            Some(place) => case.name.replacen(&format!(", {}", place.position), "", 1),
            None => case.name.clone(),
        });
        for (id, slot) in slots_of(member, case) {
            if let Some((value, unit)) = frame.known(id).zip(slot.value_type.unit()).filter(|_| wanted(id)) {
                self.values.push(Value {
                    name: slot.name.clone(),
                    case: name.clone(),
                    at: place.map(|place| place.amount.clone()),
                    along: place.map(|place| place.station.along),
                    amount: Amount::new(value, unit),
                });
            }
        }
    }
}
