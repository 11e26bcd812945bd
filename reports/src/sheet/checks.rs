//! Each check of a member, worked for the case that governs it.

use std::sync::Arc;

use calcsheet_design::Verdict;
use calcsheet_design::results::{CheckResult, MemberResult, Worked};
use calcsheet_lang::language::Phrase;
use calcsheet_lang::math::Math;
use calcsheet_lang::number::show_utilisation;
use calcsheet_lang::phrase;
use calcsheet_lang::trace::{Step, Working};

use super::working::Workings;
use super::{Entry, Sheet};
use crate::document::{Block, Inline, Line};

/// Past these, the table of a check's other cases keeps the worst.
const MOST_OTHER_CASES: usize = 12;
const MOST_OTHER_COMBINATIONS: usize = 2;
/// A check that passes in no more lines than this shares a heading with its neighbours.
const MOST_LINES_IN_BRIEF: usize = 3;

/// The anchor of a check's working, if it has any.
pub fn anchor(entry: &Entry, index: usize) -> Option<String> {
    let trace = &entry.member.worked[index].trace;
    (!trace.uses.is_empty() || trace.comparison.is_some()).then(|| format!("{}-check{}", entry.anchor, index + 1))
}

/// Whether the check passes with nothing to resist, so that its limit is of no interest.
pub fn is_unloaded(member: &MemberResult, check: &CheckResult) -> bool {
    check.verdict == Verdict::Pass
        && check.case.is_some()
        && check.demand.as_ref().is_some_and(|demand| demand.value == 0.0)
        && member.claims.is_empty()
}

/// One check before it is given its heading.
struct Pages<'a> {
    result: &'a CheckResult,
    anchor: String,
    short: Vec<Line>,
    long: Vec<Line>,
    outcome: Line,
    /// What the outcome's line says of the other cases.
    others: Option<Phrase>,
    /// Whether there are other cases, and none does as badly.
    case_matters: bool,
    after: Vec<Block>,
}

impl Pages<'_> {
    fn is_brief(&self) -> bool {
        // A solver's lines are several, and the only ones with a break in them.
        let solves = self.long.iter().flat_map(|line| &line.text).any(|inline| matches!(inline, Inline::Break));
        self.result.verdict == Verdict::Pass
            && self.short.len().div_ceil(2) + self.long.len() <= MOST_LINES_IN_BRIEF
            && !solves
            && self.after.is_empty()
    }
}

impl Sheet<'_> {
    pub(super) fn checks(self, entry: &Entry, workings: &mut Workings) -> Vec<Block> {
        let all = entry.member.worked.iter().enumerate();
        let pages: Vec<Pages> = all
            .filter_map(|(index, worked)| Some(self.check(entry, worked, anchor(entry, index)?, workings)))
            .collect();
        let runs = pages.chunk_by(|a, b| a.is_brief() && b.is_brief());
        runs.flat_map(|run| self.under_one_heading(run)).collect()
    }

    fn under_one_heading(self, run: &[Pages]) -> Vec<Block> {
        let mut blocks = vec![match run {
            [Pages { result, anchor, .. }] => Block::Heading {
                level: 3,
                anchor: Some(anchor.clone()),
                text: self.title(result),
                aside: [self.case(result.case.as_ref()), vec![self.badge(result.verdict)]].concat(),
                new_page: false,
            },
            _ => self.heading(3, phrase!("Further checks"), vec![self.badge(Verdict::Pass)]),
        }];
        for Pages { result, anchor, short, long, outcome, others, case_matters, after } in run {
            let (mut outcome, mut remarks) = (outcome.clone(), Vec::new());
            if run.len() > 1 {
                outcome.anchor = Some(anchor.clone());
                outcome.meaning = self.title(result);
                remarks.extend(result.advisory.then(|| phrase!("advice")));
                let case = result.case.as_ref().filter(|_| *case_matters);
                remarks.extend(case.map(|case| phrase!("case {}", self.label(case))));
            }
            remarks.extend(others.clone());
            outcome.text.extend((!remarks.is_empty()).then(|| self.remark(Phrase::List(remarks, "; "))));
            let long = long.iter().cloned().chain([outcome]).collect();
            blocks.push(Block::Working { short: short.clone(), long });
            blocks.extend(after.iter().cloned());
        }
        blocks
    }

    fn remark(self, phrase: Phrase) -> Inline {
        Inline::faint(format!("\u{2002} {}", self.say(phrase)))
    }

    fn check<'a>(self, entry: &Entry<'a>, worked: &Worked, anchor: String, workings: &mut Workings) -> Pages<'a> {
        let member = entry.member;
        let (result, trace) = (&member.checks[worked.governing], &worked.trace);
        let unloaded = is_unloaded(member, result);
        let comparison = trace.comparison.clone().map(|both| if unloaded { demand_of(both) } else { both });
        let is_needed = |step: &&Arc<Step>| {
            let named_in = |math: &Option<Math>| math.as_ref().is_some_and(|math| names(math, &step.name));
            named_in(&comparison)
                || !(named_in(&trace.comparison) || (result.verdict == Verdict::Pass && is_trivial(step)))
        };
        let uses: Vec<Arc<Step>> = trace.uses.iter().filter(is_needed).cloned().collect();
        let (short, long) = match workings.block(&uses) {
            Some(Block::Working { short, long }) => (short, long),
            _ => Default::default(),
        };
        workings.record(&anchor, &worked.rule.name, Some(&worked.rule), result.case.as_ref(), &uses);

        let mut text = comparison.map(|math| workings.typeset(&math)).unwrap_or_default();
        let utilisation = |ratio| match unloaded {
            true => phrase!("no demand"),
            false => {
                self.say(phrase!("utilisation {}", self.number(&show_utilisation(ratio)))).replace(' ', "\u{a0}").into()
            }
        };
        let findings = [
            result.utilisation.map(utilisation),
            (!trace.reasons.is_empty()).then(|| Phrase::List(trace.reasons.clone(), "; ")),
            worked.rule.unconfirmed.then(|| phrase!("unconfirmed")),
            worked.rule.user_file.is_some().then(|| phrase!("user's rule")),
        ];
        for finding in findings.into_iter().flatten() {
            text.extend((!text.is_empty()).then(|| Inline::text("\u{2002} ")));
            text.push(Inline::strong(self.say(finding)));
        }
        text.extend(worked.rule.note().map(|note| self.remark(Phrase::term(note))));
        let shows = if unloaded || needs_no_links(member, worked) { &[][..] } else { &trace.shows };
        let mut after: Vec<Block> = workings.block(shows).into_iter().collect();
        let (others, table) = self.other_cases(entry, worked);
        after.extend(table);
        let ratio = |check: &CheckResult| check.utilisation.map(show_utilisation);
        let as_bad = member.checks[worked.cases.clone()].iter().filter(|other| ratio(other) == ratio(result));
        let outcome = Line {
            anchor: None,
            clause: self.language.reference(&result.clause),
            meaning: self.say(if result.advisory { phrase!("Advice") } else { phrase!("Requirement") }),
            text,
            tone: Some(result.verdict.into()),
        };
        Pages {
            result,
            anchor,
            short,
            long,
            outcome,
            others,
            case_matters: worked.cases.len() > 1 && as_bad.count() == 1,
            after,
        }
    }

    /// A table of the user's own cases, and of any that do not pass. The rest take a few words on the outcome's line.
    fn other_cases(self, entry: &Entry, worked: &Worked) -> (Option<Phrase>, Vec<Block>) {
        let checks = &entry.member.checks;
        let mut others: Vec<&CheckResult> =
            worked.cases.clone().filter(|index| *index != worked.governing).map(|index| &checks[index]).collect();
        others.sort_by(|a, b| b.outcome().severity(&a.outcome()).then(a.case.cmp(&b.case)));
        let finding =
            |check: &CheckResult| (check.verdict, check.demand.clone(), check.limit.clone(), check.reason.clone());
        let alike = others.iter().all(|other| finding(other) == finding(&checks[worked.governing]));
        let generated = entry.is_part || others.iter().all(|other| other.is_combination());
        let count = others.len() + worked.unlisted;
        let of_detail = worked.rule.tags().iter().any(|tag| ["detailing", "minimum"].contains(&tag.as_str()));
        if alike
            || ((generated || of_detail || count == 1) && others.iter().all(|other| other.verdict == Verdict::Pass))
        {
            let next = others.first().and_then(|next| next.utilisation);
            let words = match next {
                _ if alike && worked.unlisted == 0 => phrase!("other cases ({}): the same", count),
                Some(ratio) if count == 1 => {
                    let name = others[0].case.as_ref().map_or_else(|| "".into(), |case| self.label(case));
                    phrase!("in {}: {}", name, self.number(&show_utilisation(ratio)))
                }
                Some(ratio) => phrase!("other cases ({}): up to {}", count, self.number(&show_utilisation(ratio))),
                None => phrase!("other cases ({}): none worse", count),
            };
            return ((count > 0).then_some(words), Vec::new());
        }
        others.truncate(if generated { MOST_OTHER_COMBINATIONS } else { MOST_OTHER_CASES });
        let row = |check: &&CheckResult| {
            let mut name = self.name(check.case.as_ref());
            name.extend(check.reason.clone().map(|reason| self.aside(reason)));
            [name].into_iter().chain(self.sides(check)).chain(self.standing(check.verdict, check.utilisation)).collect()
        };
        let columns =
            vec![self.wide(phrase!("Other cases")), self.numeric(phrase!("Demand")), self.numeric(phrase!("Limit"))];
        let further = phrase!("Further cases checked, none worse than these: {}.", count - others.len());
        let table = self.standing_table(columns, others.iter().map(row).collect());
        (None, [table].into_iter().chain((count > others.len()).then(|| self.small_print(further))).collect())
    }
}

/// The left side of "demand <= limit".
fn demand_of(comparison: Math) -> Math {
    Math::Row(
        comparison.into_row().into_iter().take_while(|part| !matches!(part, Math::Operator("<" | "<="))).collect(),
    )
}

fn names(math: &Math, wanted: &str) -> bool {
    match math {
        Math::Symbol { name, .. } => name == wanted,
        Math::Row(parts) | Math::Call(_, parts) => parts.iter().any(|part| names(part, wanted)),
        Math::Fraction(a, b) | Math::Power(a, b) => names(a, wanted) || names(b, wanted),
        Math::Root(inner) | Math::Brackets(inner) | Math::Abs(inner) => names(inner, wanted),
        Math::Measure { .. } | Math::Word(_) | Math::Operator(_) | Math::Minus => false,
    }
}

/// A step that only restates the inputs. Where it merely decides that a check applies, the check's presence says as much.
fn is_trivial(step: &Step) -> bool {
    matches!(step.working, Working::Formula { numbers: None, .. })
        && !step.uses.is_empty()
        && step.uses.iter().all(|used| used.working == Working::Given)
        && !step.rule.unconfirmed
        && step.rule.user_file.is_none()
}

/// The links that such a member would need if its concrete carried nothing would only mislead.
fn needs_no_links(member: &MemberResult, worked: &Worked) -> bool {
    member.checks[worked.governing].verdict == Verdict::Pass
        && worked.rule.tags().iter().any(|tag| tag == "shear")
        && member.inputs.iter().all(|input| !input.name.ends_with("links") && input.name != "A_sw")
        && member.claims.is_empty()
}
