//! A designer's own figures, held against ours. Nothing here changes a value or a verdict.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};

use calcsheet_lang::diagnostic::{Diagnostic, Diagnostics, Fault, one_of, suggest};
use calcsheet_lang::dimension::Dimension;
use calcsheet_lang::language::Phrase;
use calcsheet_lang::number::{at_most, same};
use calcsheet_lang::phrase;
use calcsheet_lang::source::Span;
use calcsheet_lang::units::Measure;
use calcsheet_lang::value::read_measure;
use calcsheet_lang::yaml::Node;
use calcsheet_lang::{Outcome, SlotId, Verdict};

use crate::file::members::{per_width, strip_width};
use crate::member::{Case, Member, MemberFrame, Origin};
use crate::results::{Amount, ClaimResult, ClaimStatus, MemberResult};

pub const DEFAULT_TOLERANCE: f64 = 0.005;
const MAX_TOLERANCE: f64 = 0.1;
const MAX_CLAIMS: usize = 500;

#[derive(Debug, Clone)]
pub struct Claim {
    slot: SlotId,
    /// The position of the case that it names.
    case: Option<usize>,
    measure: Measure,
    text: String,
    source: Option<String>,
    span: Span,
}

pub fn tolerance(text: &str) -> Result<f64, Fault> {
    let fraction = Measure::parse(text)
        .ok()
        .filter(|measure| measure.unit.dimension == Dimension::NONE)
        .map(|measure| measure.value);
    fraction.filter(|fraction| (0.0..=MAX_TOLERANCE).contains(fraction)).ok_or_else(|| {
        Fault::new(format!("the tolerance on claims cannot be `{text}`"), "write a percentage from `0 %` to `10 %`")
    })
}

pub fn read(member: &Member, node: &Node, errors: &mut Diagnostics) -> Vec<Claim> {
    // A structure that could not be read has no cases for its claims to name.
    let nodes = if member.cases.is_empty() && !errors.is_empty() { &[] } else { node.list("claims") };
    if let Some(extra) = nodes.get(MAX_CLAIMS) {
        errors.push(Diagnostic::at(
            &extra.span,
            format!("a member may carry {MAX_CLAIMS} claims at most"),
            "split the member",
        ));
        return Vec::new();
    }
    nodes.iter().filter_map(|node| errors.keep(read_claim(member, node)).flatten()).collect()
}

/// `None` for a claim of the wrong form, which the schema has reported.
fn read_claim(member: &Member, node: &Node) -> Result<Option<Claim>, Diagnostic> {
    let (Some(name), Some(value)) = (node.text("name"), node.text("value")) else { return Ok(None) };
    let program = &member.program;
    let Some((slot, unit)) = program.find(&name.text).and_then(|id| Some((id, program.slot(id).value_type.unit()?)))
    else {
        let numbers =
            program.values().filter(|(_, slot)| slot.value_type.unit().is_some()).map(|(_, slot)| slot.name.as_str());
        let remedy = suggest(&name.text, numbers, "`calcsheet rules` lists the names");
        return Err(Diagnostic::at(
            &name.span,
            format!("there is no quantity `{}` to hold the claim against", name.text),
            remedy,
        ));
    };
    let case = node.text("case").map(|case| {
        member.cases.iter().position(|known| known.name == case.text).ok_or_else(|| {
            let names: Vec<&String> = member.cases.iter().map(|case| &case.name).collect();
            Diagnostic::at(&case.span, format!("the member has no case `{}`", case.text), one_of(&case.text, &names))
        })
    });
    let measure = per_width(program.slot(slot), &value.text, strip_width(member))
        .map_or_else(|| read_measure(&name.text, &value.text, unit), Ok);
    let measure = measure.map_err(|fault| fault.at(&value.span))?;
    Ok(Some(Claim {
        slot,
        case: case.transpose()?,
        measure,
        text: value.text,
        source: node.string("source"),
        span: name.span,
    }))
}

/// A claim, with the cases that it speaks of and our value in them.
struct Placed<'a> {
    claim: &'a Claim,
    /// The position of its member in the audit.
    member: usize,
    /// `None` stands for the member alone.
    cases: Vec<Option<usize>>,
    ours: Option<f64>,
}

struct Audit<'a> {
    /// A member and then its parts, each with the position of its parent.
    members: Vec<(&'a Member, Option<usize>)>,
    /// By member, the cases that govern some check.
    governing: Vec<HashSet<String>>,
    tolerance: f64,
    claims: Vec<Placed<'a>>,
    /// Our own working, by member and case, which every claim is compared with.
    ours: RefCell<HashMap<(usize, Option<usize>), MemberFrame<'a>>>,
}

/// Adds the findings to the results of the member and of its parts.
pub fn audit(member: &Member, result: &mut MemberResult, tolerance: f64, errors: &mut Diagnostics) {
    let mut audit =
        Audit { members: Vec::new(), governing: Vec::new(), tolerance, claims: Vec::new(), ours: RefCell::default() };
    audit.gather(member, result, None, errors);
    let mut results: Vec<ClaimResult> = audit.claims.iter().map(|placed| audit.classify(placed)).collect();
    // Each slot comes after those it uses, and each part after its parent, so an origin is settled first.
    let mut order: Vec<usize> = (0..results.len()).collect();
    order.sort_by_key(|index| (audit.claims[*index].member, audit.claims[*index].claim.slot));
    for index in order {
        if results[index].status.is_fault()
            && let Some(origin) = audit.origin(index, &results)
        {
            results[index].carried_from =
                results[origin].carried_from.clone().or_else(|| Some(results[origin].name.clone()));
        }
    }
    let mut by_member = vec![Vec::new(); audit.members.len()];
    audit.claims.iter().zip(results).for_each(|(placed, result)| by_member[placed.member].push(result));
    hand_out(result, &mut by_member.into_iter());
}

fn hand_out(result: &mut MemberResult, findings: &mut impl Iterator<Item = Vec<ClaimResult>>) {
    result.claims = findings.next().unwrap_or_default();
    result.members.iter_mut().for_each(|part| hand_out(part, findings));
}

fn case_at(member: &Member, index: Option<usize>) -> Option<&Case> {
    index.map(|index| &member.cases[index])
}

/// A claim that names no case speaks of the cases whose checks use the value, if these agree on it.
fn place<'a>(member: &Member, position: usize, claim: &'a Claim) -> Result<Placed<'a>, Diagnostic> {
    let slot = member.program.slot(claim.slot);
    let value_in = |case: Option<usize>| member.frame_for(case_at(member, case)).value(claim.slot).ok();
    let every_case = || (0..member.cases.len()).map(Some);
    if !slot.per_case || member.cases.is_empty() {
        return Ok(Placed {
            claim,
            member: position,
            cases: every_case().chain([None]).collect(),
            ours: value_in(None),
        });
    }
    let uses_it = |case: &Option<usize>| {
        let mut frame = member.frame_for(case_at(member, *case));
        for check in &member.program.checks {
            if frame.check(check).verdict != Verdict::NotApplicable {
                frame.work_shown(check);
            }
        }
        frame.was_used(claim.slot)
    };
    let mut cases: Vec<Option<usize>> =
        claim.case.map_or_else(|| every_case().filter(uses_it).collect(), |case| vec![Some(case)]);
    if cases.is_empty() {
        cases = every_case().filter(|case| value_in(*case).is_some()).collect();
    }
    let ours = cases.first().and_then(|case| value_in(*case));
    if cases.iter().any(|case| value_in(*case) != ours) {
        let names: Vec<&str> =
            cases.iter().filter_map(|case| case_at(member, *case)).map(|case| case.name.as_str()).take(12).collect();
        let cause = format!("`{}` differs from case to case, and the claim names none", slot.name);
        return Err(Diagnostic::at(&claim.span, cause, format!("add `case:`, such as: {}", names.join("; "))));
    }
    Ok(Placed { claim, member: position, cases, ours })
}

impl<'a> Audit<'a> {
    fn gather(&mut self, member: &'a Member, result: &MemberResult, parent: Option<usize>, errors: &mut Diagnostics) {
        let position = self.members.len();
        self.members.push((member, parent));
        self.governing.push(result.worked.iter().filter_map(|worked| worked.case.clone()).collect());
        self.claims.extend(member.claims.iter().filter_map(|claim| errors.keep(place(member, position, claim))));
        member
            .parts
            .iter()
            .zip(&result.members)
            .for_each(|(part, result)| self.gather(part, result, Some(position), errors));
    }

    /// The parent, and its case that this case comes from.
    fn above(&self, member: usize, case: Option<usize>) -> Option<(usize, Option<usize>)> {
        let (member, parent) = self.members[member];
        Some((parent?, case_at(member, case).and_then(|case| case.parent)))
    }

    /// Whether a claim speaks of this case of this member, or of the case of a parent that it comes from.
    fn reaches(&self, placed: &Placed, member: usize, case: Option<usize>) -> bool {
        if placed.member == member {
            return placed.cases.contains(&case);
        }
        self.above(member, case).is_some_and(|(parent, case)| self.reaches(placed, parent, case))
    }

    /// A frame in which the designer's figures stand in place of ours.
    fn with_claims(&self, position: usize, case: Option<usize>, claims: &[&Placed]) -> MemberFrame<'a> {
        let member = self.members[position].0;
        let mut frame = member.frame_for(case_at(member, case));
        if let Some((parent, parents_case)) = self.above(position, case).filter(|_| !claims.is_empty()) {
            let mut above = self.with_claims(parent, parents_case, claims);
            for given in member.given.iter().chain(case_at(member, case).into_iter().flat_map(|case| &case.given)) {
                if let Origin::Parent { slot, times } = given.origin {
                    frame.give(given.slot, above.value(slot).map_or(f64::NAN, |value| value * times));
                }
            }
        }
        let here = claims.iter().filter(|placed| placed.member == position && placed.cases.contains(&case));
        here.for_each(|placed| frame.give(placed.claim.slot, placed.claim.measure.value));
        frame
    }

    /// `None` where the two are further apart than rounding explains.
    fn closeness(&self, claim: &Claim, value: f64) -> Option<ClaimStatus> {
        let (gap, half_digit) = ((claim.measure.value - value).abs(), claim.measure.last_digit / 2.0);
        if gap <= half_digit * (1.0 + 1e-9) {
            return Some(ClaimStatus::Agrees);
        }
        at_most(gap, half_digit + self.tolerance * value.abs()).then_some(ClaimStatus::Rounding)
    }

    fn classify(&self, placed: &Placed) -> ClaimResult {
        let claim = placed.claim;
        let member = self.members[placed.member].0;
        let slot = member.program.slot(claim.slot);
        let (status, reason) = match placed.ours {
            None => (ClaimStatus::Differs, Some(phrase!("we have no value to compare it with"))),
            Some(ours) => self.status(placed, ours),
        };
        let written =
            |value: f64| Amount { value: value / claim.measure.unit.factor, unit: claim.measure.unit.ascii() };
        let places = (-libm::log10(claim.measure.last_digit / claim.measure.unit.factor)).round().max(0.0) as usize;
        let only_case = placed.cases.first().filter(|_| placed.cases.len() == 1).copied().flatten();
        ClaimResult {
            name: slot.name.clone(),
            case: case_at(member, claim.case.or(only_case)).map(|case| case.name.clone()),
            source: claim.source.clone(),
            text: claim.text.clone(),
            digits: format!("{:.places$}", claim.measure.value / claim.measure.unit.factor),
            claimed: written(claim.measure.value),
            computed: placed.ours.map(written),
            difference: placed.ours.filter(|ours| *ours != 0.0).map(|ours| (claim.measure.value - ours) / ours),
            status,
            carried_from: None,
            reason,
            symbol: slot.printed_symbol(),
            meaning: slot.rule.meaning().to_owned(),
        }
    }

    fn status(&self, placed: &Placed, ours: f64) -> (ClaimStatus, Option<Phrase>) {
        let closeness = self.closeness(placed.claim, ours);
        if closeness == Some(ClaimStatus::Agrees) {
            return (ClaimStatus::Agrees, None);
        }
        let effect = self.effect(placed);
        let (eased, tightened) = (&effect.eased, &effect.tightened);
        match closeness {
            // However small, a difference that hides a failure is not mere rounding.
            _ if !effect.hidden.is_empty() && (tightened.is_empty() || closeness.is_some()) => {
                return (ClaimStatus::Unsafe, Some(phrase!("hides a failure in: {}", named(&effect.hidden))));
            }
            Some(close) => return (close, None),
            None => {}
        }
        let higher_is_safer = self.members[placed.member].0.program.slot(placed.claim.slot).rule.higher_is_safer();
        let (status, reason) = match (eased.is_empty(), tightened.is_empty(), higher_is_safer) {
            (false, true, _) => (ClaimStatus::Unsafe, phrase!("flatters: {}", named(eased))),
            (true, false, _) => (ClaimStatus::Safe, phrase!("is harder on: {}", named(tightened))),
            (false, false, _) => {
                (ClaimStatus::Differs, phrase!("flatters: {}; is harder on: {}", named(eased), named(tightened)))
            }
            (true, true, None) => (ClaimStatus::Differs, phrase!("changes no check")),
            (true, true, Some(higher)) if higher == (placed.claim.measure.value > ours) => {
                (ClaimStatus::Safe, phrase!("asks for more than is needed"))
            }
            (true, true, Some(_)) => (ClaimStatus::Unsafe, phrase!("asks for less than is needed")),
        };
        (status, Some(reason))
    }

    /// What becomes of each requirement when the claim alone stands in place of our value.
    fn effect(&self, placed: &Placed) -> Effect {
        let mut effect = Effect::default();
        let mut frames = self.ours.borrow_mut();
        for (position, (member, _)) in self.members.iter().enumerate() {
            // Of the thousands of combinations or stations that there may be, those that govern stand for the rest.
            let heeded = |index: &usize| {
                let case = &member.cases[*index];
                placed.claim.case.is_some() || !case.combined || self.governing[position].contains(&case.name)
            };
            let cases = (0..member.cases.len()).filter(heeded).map(Some).chain([None]);
            for case in cases.filter(|case| self.reaches(placed, position, *case)) {
                let mut theirs = self.with_claims(position, case, &[placed]);
                let ours = frames.entry((position, case)).or_insert_with(|| self.with_claims(position, case, &[]));
                for check in
                    member.program.checks.iter().filter(|check| check.per_case == case.is_some() && !check.advisory)
                {
                    effect.add(&Phrase::term(check.rule.meaning()), &ours.check(check), &theirs.check(check));
                }
            }
        }
        effect
    }

    /// The earlier wrong claim from which this one follows: with the designer's earlier figures in
    /// place of ours, the same formulas give the designer's result.
    fn origin(&self, index: usize, results: &[ClaimResult]) -> Option<usize> {
        let Placed { claim, member, cases, .. } = &self.claims[index];
        let case = *cases.first()?;
        let upstream = self.members[*member].0.program.closure(&[claim.slot]);
        let feeds = |other: &usize| {
            let placed = &self.claims[*other];
            let comes_before =
                placed.member != *member || (placed.claim.slot != claim.slot && upstream.contains(&placed.claim.slot));
            comes_before && self.reaches(placed, *member, case)
        };
        let earlier: Vec<usize> = (0..self.claims.len()).filter(feeds).collect();
        let wrong: Vec<usize> = earlier.iter().copied().filter(|other| results[*other].status.is_fault()).collect();
        let value_with = |indices: &[usize]| {
            let claims: Vec<&Placed> = indices.iter().map(|index| &self.claims[*index]).collect();
            self.with_claims(*member, case, &claims).value(claim.slot).ok()
        };
        // The designer may have carried rounded figures forward, or exact ones, or only one of the wrong ones.
        let attempts = [earlier.clone(), wrong.clone()].into_iter().chain(wrong.iter().map(|one| vec![*one]));
        let blame = |(used, followed): (Vec<usize>, f64)| {
            let weight = |left_out: usize| {
                let rest: Vec<usize> = used.iter().copied().filter(|other| *other != left_out).collect();
                value_with(&rest).map_or(f64::INFINITY, |value| (value - followed).abs())
            };
            // Where a wrong figure is hidden behind a later one that carried it, the later one leads back to it.
            used.iter()
                .copied()
                .filter(|other| wrong.contains(other) && weight(*other) > 0.0)
                .max_by(|a, b| weight(*a).total_cmp(&weight(*b)))
        };
        attempts
            .filter_map(|used| value_with(&used).map(|value| (used, value)))
            .filter(|(_, value)| self.closeness(claim, *value).is_some())
            .find_map(blame)
    }
}

/// The first few checks, which is enough to see why.
fn named(checks: &[Phrase]) -> Phrase {
    Phrase::list(checks.iter().take(3).cloned().chain((checks.len() > 3).then(|| "…".into())), ", ")
}

/// The checks that a claim moves.
#[derive(Default)]
struct Effect {
    eased: Vec<Phrase>,
    tightened: Vec<Phrase>,
    /// Those that it turns from failing to not failing.
    hidden: Vec<Phrase>,
}

impl Effect {
    fn add(&mut self, name: &Phrase, ours: &Outcome, theirs: &Outcome) {
        let evaluated = |outcome: &Outcome| matches!(outcome.verdict, Verdict::Pass | Verdict::Fail);
        let eased = match (ours.utilisation, theirs.utilisation) {
            (Some(ours), Some(theirs)) if same(ours, theirs) => return,
            (Some(ours), Some(theirs)) => theirs < ours,
            _ if ours.verdict == Verdict::Fail && theirs.verdict <= Verdict::Pass => true,
            _ if evaluated(ours) && evaluated(theirs) && ours.severity(theirs).is_ne() => ours.severity(theirs).is_gt(),
            _ => return,
        };
        let hides = ours.verdict == Verdict::Fail && theirs.verdict <= Verdict::Pass;
        let lists =
            [Some(if eased { &mut self.eased } else { &mut self.tightened }), hides.then_some(&mut self.hidden)];
        for list in lists.into_iter().flatten().filter(|list| list.iter().all(|listed| listed != name)) {
            list.push(name.clone());
        }
    }
}
