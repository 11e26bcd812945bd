//! Results, working and differences as plain text for a terminal.

use std::fmt::Write;
use std::sync::Arc;

use calcsheet_design::diff::{Change, Diff, Standing};
use calcsheet_design::overview::{Among, Overview};
use calcsheet_design::query::Answer;
use calcsheet_design::results::{Amount, CheckResult, ClaimResult, MemberResult, NoteKind};
use calcsheet_design::size::{SizedMember, Sizing};
use calcsheet_design::{Results, Verdict};
use calcsheet_lang::System;
use calcsheet_lang::language::Phrase;
use calcsheet_lang::number::{FIGURES, figures_to_tell_apart, show, show_to, show_utilisation};
use calcsheet_lang::phrase;
use calcsheet_lang::trace::{Step, Working, walk};

/// With more members than this, the summary lists only the checks that do not pass.
const MOST_IN_FULL: usize = 5;

pub(crate) const NOTE_LABELS: [(NoteKind, &str); 6] = [
    (NoteKind::NotChecked, "Not checked"),
    (NoteKind::Given, "Given directly"),
    (NoteKind::Unconfirmed, "Unconfirmed"),
    (NoteKind::Accepted, "Recommended value accepted"),
    (NoteKind::UserRule, "User's rules"),
    (NoteKind::Unused, "Not read by this code"),
];

/// Columns padded to line up, two spaces apart.
pub fn table(rows: &[Vec<String>], indent: &str) -> String {
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let width = |column: usize| {
        rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max().unwrap_or(0)
    };
    let widths: Vec<usize> = (0..columns).map(width).collect();
    let mut text = String::new();
    for row in rows {
        let cells = row.iter().zip(&widths).filter(|(_, width)| **width > 0);
        let line: Vec<String> =
            cells.map(|(cell, width)| format!("{cell:<width$}", width = (*width).min(60))).collect();
        let _ = writeln!(text, "{indent}{}", line.join("  ").trim_end());
    }
    text
}

pub fn summary(results: &Results) -> String {
    let title = [&results.project.title, &results.project.reference]
        .into_iter()
        .flatten()
        .cloned()
        .collect::<Vec<_>>()
        .join(", ");
    let mut text = format!("{title}\n{}\n", code(results)).trim_start().to_owned();
    for (label, reading) in results.forces.iter().flat_map(|forces| &forces.reading) {
        let _ = writeln!(text, "{label}: {reading}");
    }
    let members = results.all_members();
    let (asked, large) = (!results.options.members.is_empty(), results.overview.is_some());
    let in_full = members.iter().filter(|(_, member)| member.shown).count() <= MOST_IN_FULL;
    for (name, member) in members.iter().filter(|(_, member)| member.shown || !large) {
        let _ = writeln!(text, "\n{name} ({}): {}", member.kind, member.verdict);
        text += &table(&check_rows(member, in_full && member.shown && (asked || !large)), "  ");
        for section in member.reports.iter().map(|report| &report.working) {
            // A value outside its range is no result.
            let stands = |step: &Arc<Step>| step.problem.is_none() && step.result.is_some();
            let entry = |step: &Arc<Step>| match step.result.as_ref().filter(|_| stands(step)) {
                Some(result) => format!("{} = {result}", step.name),
                None => format!("{} has no value", step.name),
            };
            let found: Vec<_> = section.steps.iter().map(entry).collect();
            let case = section.case.as_ref().map(|case| format!(" ({case})")).unwrap_or_default();
            if section.steps.iter().any(stands) {
                let _ = writeln!(text, "  {}{case}: {}", section.title, found.join(", "));
            }
        }
        let asked = member.values.iter().filter(|value| results.options.values.contains(&value.name));
        let rows: Vec<Vec<String>> = asked
            .map(|value| {
                let at =
                    value.along.zip(value.at.as_ref()).map(|(along, at)| format!("{along} = {}", amount(at, FIGURES)));
                vec![
                    value.name.clone(),
                    value.case.clone().unwrap_or_default(),
                    at.unwrap_or_default(),
                    amount(&value.amount, FIGURES),
                ]
            })
            .collect();
        text += &table(&rows, "  ");
        if !member.claims.is_empty() {
            let _ = writeln!(text, "  Claims (tolerance {} %):", show(100.0 * results.claim_tolerance));
            text += &table(&member.claims.iter().map(claim_row).collect::<Vec<_>>(), "    ");
        }
    }
    text.extend(results.overview.as_ref().map(overview));
    text.push('\n');
    for (kind, label) in NOTE_LABELS {
        let mut notes: Vec<String> = Vec::new();
        let summarised = results.overview.iter().flat_map(|overview| &overview.notes).map(|among| &among.item);
        let listed = members.iter().filter(|_| !large).flat_map(|(_, member)| &member.notes);
        for note in summarised.chain(listed).filter(|note| note.kind == kind) {
            notes.extend(Some(note.text.to_string()).filter(|text| !notes.contains(text)));
        }
        if !notes.is_empty() {
            let _ = writeln!(text, "{label}: {}", notes.join("; "));
        }
    }
    if !results.options.only.is_empty() {
        let _ = writeln!(text, "Only these checks were made: {}", results.options.only.join(", "));
    }
    if let Some(forces) = &results.forces {
        let _ = forces.cautions.iter().try_for_each(|caution| writeln!(text, "Caution: {caution}"));
        let _ = forces.gaps.iter().try_for_each(|gap| writeln!(text, "Incomplete: {gap}"));
    }
    if results.unsafe_claims() > 0 {
        let _ = writeln!(text, "Claims on the unsafe side: {}", results.unsafe_claims());
    }
    text + &format!("Verdict: {}\n", results.verdict)
}

fn code(results: &Results) -> String {
    if results.has_annexes { format!("{}, annex {}", results.code, results.annex) } else { results.code.clone() }
}

fn overview(overview: &Overview) -> String {
    let present = Verdict::ALL.into_iter().rev().filter(|verdict| overview.count(*verdict) > 0);
    let counts: Vec<String> = present.map(|verdict| format!("{} {verdict}", overview.count(verdict))).collect();
    let mut checks: Vec<_> = overview.checks.iter().collect();
    checks.sort_by(|a, b| b.item.outcome().severity(&a.item.outcome()));
    let row = |among: &&Among<CheckResult>| {
        let mut row = check_row(&among.item);
        row.insert(4, among.member.clone());
        row.insert(0, among.count.to_string());
        row
    };
    format!(
        "\n{} members: {}. By check, with the worst member of each:\n{}",
        overview.total(),
        counts.join(", "),
        table(&checks.iter().map(row).collect::<Vec<_>>(), "  ")
    )
}

fn amount(amount: &Amount, figures: u32) -> String {
    format!("{} {}", show_to(amount.value, figures), amount.unit).trim_end().to_owned()
}

/// The bars that `size` chose with the check that governs each member, or what stands in the way.
pub fn sizing(sizing: &Sizing) -> String {
    let results = &sizing.results;
    let mut text = code(results) + "\n";
    if sizing.members.is_empty() {
        text += "\nNo bars are written `auto`.\n";
    }
    for (name, member) in results.all_members() {
        let holds = |sized: &&SizedMember| name.strip_prefix(&sized.name).is_some_and(|rest| rest.starts_with('/'));
        let unmet = |member: &MemberResult| -> Vec<Vec<String>> {
            let governing = member.worked.iter().map(|worked| &member.checks[worked.governing]);
            let mut unmet: Vec<&CheckResult> =
                governing.chain(member.checks_without_rules()).filter(|check| check.verdict > Verdict::Pass).collect();
            let ratio = |check: &CheckResult| check.utilisation.unwrap_or(f64::INFINITY);
            unmet.sort_by(|a, b| b.verdict.cmp(&a.verdict).then(ratio(b).total_cmp(&ratio(a))));
            unmet.into_iter().map(check_row).collect()
        };
        let mut rows = unmet(member);
        if let Some(sized) = sizing.members.iter().find(|sized| sized.name == name) {
            let _ = writeln!(text, "\n{name} ({}): {}", member.kind, standing(sized, member.verdict, results));
            let layers = |layers: &[String]| match layers {
                [only] => only.clone(),
                _ => format!("[{}]", layers.join(", ")),
            };
            let bars: Vec<_> = sized.bars.iter().map(|(key, bars)| vec![format!("{key}:"), layers(bars)]).collect();
            text += &table(&bars, "  ");
            if member.verdict == Verdict::Pass {
                rows.extend(member.critical_check.as_ref().or(member.governing_check.as_ref()).map(check_row));
            }
        } else if !rows.is_empty() {
            let within = sizing.members.iter().any(|sized| holds(&sized));
            let _ = writeln!(text, "{}{name} ({}): {}", if within { "" } else { "\n" }, member.kind, member.verdict);
        }
        text += &table(&rows, "  ");
    }
    text.push('\n');
    if sizing.members.iter().any(|sized| sized.iterated) {
        text += "The forces in a structure depend on some of these bars, so its parts were sized by rounds, with no proof.\n";
    }
    for sized in sizing.members.iter().filter(|sized| sized.incautious) {
        let _ = writeln!(
            text,
            "{} passes by the letter of the code, but no bars were found with `cautious: true`.",
            sized.name
        );
    }
    if sizing.members.iter().any(|sized| !sized.proved && !sized.iterated) {
        text += "Where nothing is proved, the search ran out of trials. Restrict the catalogue, or raise --trials.\n";
    }
    if results.unsafe_claims() > 0 {
        let _ = writeln!(text, "Claims on the unsafe side with these bars: {}", results.unsafe_claims());
    }
    match results.verdict {
        Verdict::Pass | Verdict::Warning if sizing.members.iter().any(|sized| !sized.found) => {
            text + "The nearest bars pass the checks, but their links have legs with no bar to hold.\n"
        }
        verdict => text + &format!("Verdict: {verdict}\n"),
    }
}

fn standing(sized: &SizedMember, verdict: Verdict, results: &Results) -> String {
    let (size, unit) = match (results.language.units, sized.per_area) {
        (System::Us, false) => (1.488_164, "lb/ft"),
        (System::Us, true) => (4.882_428, "lb/ft2"),
        (_, false) => (1.0, "kg/m"),
        (_, true) => (1.0, "kg/m2"),
    };
    let mass = format!("{} {unit}", show_to(sized.mass / size, 3));
    match (sized.found, sized.proved) {
        (true, _) if verdict > Verdict::Warning => format!("{verdict}, so these bars are no design"),
        (true, true) => format!("{mass}, the lightest in the catalogue"),
        (true, false) => format!("{mass}, the lightest found; not proved the lightest"),
        (false, _) if verdict <= Verdict::Warning && results.verdict > Verdict::Warning => {
            "these bars pass, but none were found for a zone that shares an `auto` with it".to_owned()
        }
        (false, true) => "no bars in the catalogue pass. The nearest:".to_owned(),
        (false, false) => "no bars were found that pass; not proved that none do. The nearest:".to_owned(),
    }
}

fn check_rows(member: &MemberResult, in_full: bool) -> Vec<Vec<String>> {
    let governing =
        member.worked.iter().map(|worked| &member.checks[worked.governing]).chain(member.checks_without_rules());
    let worst = [&member.governing_check, &member.critical_check];
    let listed = |check: &&CheckResult| match check.verdict {
        Verdict::NotApplicable => false,
        Verdict::Pass => {
            in_full
                || worst
                    .iter()
                    .copied()
                    .flatten()
                    .any(|worst| worst.rule == check.rule && worst.part == check.part && worst.case == check.case)
        }
        _ => true,
    };
    governing.filter(listed).map(check_row).collect()
}

fn check_row(check: &CheckResult) -> Vec<String> {
    let sides = check.demand.as_ref().zip(check.limit.as_ref()).map(|(demand, limit)| {
        let figures = figures_to_tell_apart(demand.value, limit.value);
        format!("{} against {}", amount(demand, figures), amount(limit, figures))
    });
    let detail: Vec<String> = sides.into_iter().chain(check.reason.iter().map(Phrase::to_string)).collect();
    let name = check.rule.rsplit('/').next().unwrap_or_default();
    vec![
        check.verdict.to_string(),
        check.utilisation.map(show_utilisation).unwrap_or_default(),
        check.part.as_ref().map_or_else(|| name.to_owned(), |part| format!("{name}@{part}")),
        check.clause.clone(),
        check.case.clone().unwrap_or_default(),
        detail.join(": "),
    ]
}

fn claim_row(claim: &ClaimResult) -> Vec<String> {
    vec![
        claim.status.name().to_owned(),
        claim.name.clone(),
        claim.case.clone().unwrap_or_default(),
        format!("claimed {}", claim.text),
        claim_ours(claim).map(|ours| format!("computed {ours} {}", claim.claimed.unit)).unwrap_or_default(),
        claim_difference(claim),
        claim_finding(claim).to_string(),
    ]
}

pub(crate) fn claim_ours(claim: &ClaimResult) -> Option<String> {
    claim.computed.as_ref().map(|ours| show_to(ours.value, FIGURES + 1))
}

pub(crate) fn claim_difference(claim: &ClaimResult) -> String {
    let percent = claim
        .difference
        .filter(|_| claim.status != calcsheet_design::results::ClaimStatus::Agrees)
        .map(|fraction| 100.0 * fraction);
    percent
        .map(|percent| format!("{}{} %", if percent > 0.0 { "+" } else { "" }, show_to(percent, 2)))
        .unwrap_or_default()
}

pub(crate) fn claim_finding(claim: &ClaimResult) -> Phrase {
    match (&claim.carried_from, claim.reason.clone()) {
        (Some(origin), Some(reason)) => phrase!("carried from {}; {}", origin, reason),
        (None, Some(reason)) if claim.computed.is_some() => phrase!("first fault; {}", reason),
        (_, reason) => reason.unwrap_or_else(|| "".into()),
    }
}

/// The working behind a value or a check, one step to a line.
pub fn answer(answer: &Answer, annex: &str) -> String {
    match answer {
        Answer::Value { value, step } => {
            let end = value
                .as_ref()
                .err()
                .map(|(verdict, reasons)| format!("{verdict}: {}\n", Phrase::List(reasons.clone(), "; ")));
            steps(std::slice::from_ref(step), annex) + &end.unwrap_or_default()
        }
        Answer::Check { title, outcome, trace } => {
            let why = trace
                .comparison
                .as_ref()
                .or(trace.because.as_ref().filter(|_| outcome.verdict == Verdict::NotApplicable));
            let utilisation = outcome.utilisation.map(|ratio| format!("utilisation {}", show_utilisation(ratio)));
            let details: Vec<String> = why
                .map(ToString::to_string)
                .into_iter()
                .chain(utilisation)
                .chain(trace.reasons.iter().map(Phrase::to_string))
                .collect();
            format!("{}{title}: {}; {}\n", steps(&trace.uses, annex), outcome.verdict, details.join("; "))
        }
    }
}

fn steps(roots: &[Arc<Step>], annex: &str) -> String {
    let mut rows = Vec::new();
    walk(roots, &mut |step| {
        if !step.waits_on_another() {
            rows.push(vec![step.rule.clause.clone(), step_line(step, annex)]);
        }
    });
    table(&rows, "")
}

/// One step as text: name = formula = numbers = result, and then why.
pub fn step_line(step: &Step, annex: &str) -> String {
    let list = |items: &[calcsheet_lang::math::Math], separator: &str| {
        items.iter().map(ToString::to_string).collect::<Vec<_>>().join(separator)
    };
    let mut chain = vec![step.name.clone()];
    let mut remarks = Vec::new();
    match &step.working {
        Working::None | Working::Given => {}
        Working::Table { keys, .. } => remarks.push(format!("for {}", list(keys, ", "))),
        Working::Formula { formula, numbers, because, rejected, assumes, .. } => {
            chain.extend(formula.iter().chain(numbers).map(ToString::to_string));
            let reasons = because.as_ref().map_or(&rejected[..], std::slice::from_ref);
            remarks.extend((!reasons.is_empty()).then(|| format!("as {}", list(reasons, " and "))));
            remarks.extend(assumes.iter().map(|(name, unit)| format!("{name} in {unit}")));
        }
        Working::Method { solver, outputs, .. } => {
            let outputs: Vec<String> = outputs.iter().map(|(name, value)| format!("{name} = {value}")).collect();
            chain[0] = format!("{} by {solver}: {}", step.name, outputs.join(", "));
        }
    }
    chain.extend(step.result.as_ref().map(ToString::to_string));
    remarks.extend(Some(step.source().to_owned()).filter(|source| source != "code" && step.result.is_some()));
    remarks.extend((step.rule.unconfirmed && step.working != Working::Given).then(|| "unconfirmed".to_owned()));
    remarks.extend(step.reason(annex).map(|reason| reason.to_string()));
    if remarks.is_empty() { chain.join(" = ") } else { format!("{}  [{}]", chain.join(" = "), remarks.join("; ")) }
}

pub fn diff(diff: &Diff) -> String {
    fn rows<T>(changes: &[Change<T>], show: impl Fn(&T) -> String) -> Vec<Vec<String>> {
        let side = |side: &Option<T>| side.as_ref().map_or_else(|| "(none)".to_owned(), &show);
        let row = |change: &Change<T>| {
            vec![
                change.member.clone(),
                change.name.clone(),
                change.case.clone().unwrap_or_default(),
                side(&change.old),
                "->".to_owned(),
                side(&change.new),
            ]
        };
        changes.iter().map(row).collect()
    }
    let standing = |standing: &Standing| {
        format!("{} {}", standing.verdict, standing.utilisation.map(show_utilisation).unwrap_or_default())
    };
    let sections = [
        ("Changed inputs", rows(&diff.inputs, String::clone)),
        ("Changed verdicts", rows(&diff.verdicts, standing)),
        ("Moved utilisations", rows(&diff.utilisations, standing)),
    ];
    let mut text = if diff.is_empty() { "No differences.\n".to_owned() } else { String::new() };
    for (title, rows) in sections.iter().filter(|(_, rows)| !rows.is_empty()) {
        let _ = writeln!(text, "{title}\n{}", table(rows, "  "));
    }
    text + &format!("Verdict: {} -> {}\n", diff.old_verdict, diff.new_verdict)
}
