//! Checking a design.

mod checks;
mod notes;
mod record;
mod reports;

use std::borrow::Borrow;

use calcsheet_lang::diagnostic::{Diagnostic, Diagnostics, suggest};
use calcsheet_lang::language::Phrase;
use calcsheet_lang::library::RECOMMENDED;
use calcsheet_lang::rule::Role;
use calcsheet_lang::{Check, Program, Verdict};
use sha2::{Digest, Sha256};

pub use checks::handed_over;

use crate::engine::{Engine, RuleText};
use crate::file::{self, Design, Input, Options};
use crate::forces::ForceSource;
use crate::kinds::kind;
use crate::member::Member;
use crate::overview::Overview;
use crate::results::{CheckResult, MemberResult, Results};
use crate::rows::in_order;
use crate::table::Table;
use crate::{claims, forces, overview};

/// With more members than this, only those that the sheet shows are traced. Programs read the values of a design file's
/// members from the JSON, so there the limit only keeps a run within memory.
pub const MOST_TRACED: usize = 200;
const MOST_TRACED_AS_WRITTEN: usize = 5000;

/// What checking the members of a design has come to.
pub struct Checked {
    pub members: Vec<MemberResult>,
    pub overview: Option<Overview>,
    pub labels: Vec<(String, Phrase)>,
    /// With the profile that it was read by.
    pub forces: Option<(ForceSource, RuleText)>,
}

/// Claims and parts need the full working, and an unsafe claim counts in the choice of what to show.
fn is_plain(member: &Member) -> bool {
    member.claims.is_empty() && member.parts.is_empty()
}

impl Checked {
    /// Works in full the members that need it, which in a very large model are few. The rest stay in brief.
    pub fn of<'a, M: Borrow<Member> + Send>(
        mut members: Vec<MemberResult>,
        design: &Design,
        options: &Options,
        most_traced: usize,
        member_of: impl Fn(usize) -> &'a Member,
        in_full: impl Fn(usize) -> Result<(M, MemberResult), Diagnostics> + Sync,
    ) -> Result<Self, Diagnostics> {
        let (count, mut errors, mut labels) = (members.len(), Diagnostics::default(), Vec::new());
        let mut work = |members: &mut [MemberResult], chosen: Vec<usize>| {
            let mut next = chosen.into_iter();
            in_order(
                || Ok::<_, Diagnostics>(next.next()),
                |index| (index, in_full(index)),
                |(index, worked)| {
                    let (member, mut result) = worked?;
                    claims::audit(member.borrow(), &mut result, design.claim_tolerance, &mut errors);
                    labels.extend(case_labels(member.borrow()));
                    members[index] = MemberResult { shown: members[index].shown, ..result };
                    Ok(())
                },
            )
        };
        work(&mut members, (0..count).filter(|index| count <= most_traced || !is_plain(member_of(*index))).collect())?;
        overview::choose(&mut members, options)?;
        let shown = (0..count).filter(|index| members[*index].brief && members[*index].shown).collect();
        work(&mut members, shown)?;
        let overview = overview::of(&members);
        members.iter_mut().filter(|member| member.brief).for_each(|member| member.notes = Vec::new());
        errors.or(Self { members, overview, labels, forces: None })
    }
}

impl Engine {
    pub fn check(&self, input: &Input, options: &Options) -> Result<Results, Diagnostics> {
        let mut design = file::read(self, input, options)?;
        forces::await_table(&mut design);
        let mut errors = Diagnostics::default();
        refuse_unknown_names(&design.programs(), options, &mut errors);
        errors.or(())?;
        let all = &design.members;
        let most_traced = if Table::is_named(&input.name) { MOST_TRACED } else { MOST_TRACED_AS_WRITTEN };
        // A member that is worked in full anyway needs no first look.
        let brief = |member: &Member| match all.len() <= most_traced || !is_plain(member) {
            true => MemberResult::new(member.id.clone(), member.program.kind.clone(), Verdict::Incomplete),
            false => self.check_member(&Member { brief: true, ..member.clone() }, options),
        };
        let in_full = |index: usize| Ok((&all[index], self.check_member(&all[index], options)));
        let checked =
            Checked::of(all.iter().map(brief).collect(), &design, options, most_traced, |index| &all[index], in_full)?;
        self.results(design, checked, input, options)
    }

    pub(crate) fn results(
        &self,
        design: Design,
        Checked { members, overview, labels, forces }: Checked,
        input: &Input,
        options: &Options,
    ) -> Result<Results, Diagnostics> {
        let mut errors = Diagnostics::default();
        let mut programs: Vec<_> = design.members.iter().flat_map(Member::programs).collect();
        programs.sort_by_key(|program| (&program.code, &program.annex));
        programs.dedup_by_key(|program| (&program.code, &program.annex));
        programs.sort_by_key(|program| program.code != design.code.id);
        // A sheet does not carry the annexes that it did not use, so their presence must not show on it.
        let mut own =
            programs.iter().filter(|program| program.code == design.code.id).flat_map(|program| &program.rules);
        let has_annexes = design.annex != RECOMMENDED || own.any(|rule| rule.role == Role::Parameter);
        let code_titles =
            programs.iter().filter_map(|program| Some(self.library.code(&program.code).ok()?.title.clone())).collect();
        let language = options
            .lang
            .as_deref()
            .map(|code| self.library.language(code).map_err(|fault| Diagnostic::general(fault.cause, fault.remedy)));
        let mut language = language.and_then(|language| errors.keep(language)).unwrap_or_default();
        language.units = design.units;
        let (forces, profile) = forces.unzip();
        let mut rules = self.texts(&design, programs, language.code());
        rules.extend(profile);
        let verdicts = members.iter().map(|member| member.verdict).chain(forces.as_ref().map(ForceSource::verdict));
        errors.or(Results {
            format: 1,
            verdict: Verdict::overall(verdicts),
            version: env!("CARGO_PKG_VERSION").to_owned(),
            fingerprint: fingerprint(&design.text, options, &rules, forces.as_ref()),
            project: design.project,
            date: design
                .date
                .or_else(|| options.today.clone())
                .unwrap_or_else(|| jiff::Zoned::now().date().to_string()),
            has_annexes,
            code: design.code.id,
            code_titles,
            language,
            annex: design.annex,
            file: input.file_name().to_owned(),
            options: options.clone(),
            user_rules: rules.iter().filter(|file| !file.built_in).map(|file| file.name.clone()).collect(),
            claim_tolerance: design.claim_tolerance,
            case_labels: labels.into_iter().collect(),
            forces,
            members,
            overview,
            input: input.clone(),
            rules,
        })
    }

    pub(crate) fn check_member(&self, member: &Member, options: &Options) -> MemberResult {
        let run = checks::run(member, options);
        let parts: Vec<MemberResult> = member.parts.iter().map(|part| self.check_member(part, options)).collect();
        let verdicts = || run.checks.iter().map(|check| check.verdict).chain(parts.iter().map(|part| part.verdict));
        let narrowed_to_nothing =
            !options.only.is_empty() && verdicts().all(|verdict| verdict == Verdict::NotApplicable);
        // Advice that is met says nothing about how near the member is to failing.
        let counts =
            |check: &CheckResult| check.verdict > Verdict::Pass || (check.verdict == Verdict::Pass && !check.advisory);
        let candidates: Vec<&CheckResult> =
            run.checks.iter().chain(parts.iter().filter_map(|part| part.governing_check.as_ref())).collect();
        let governing = checks::worst(candidates.iter().copied().enumerate().filter(|(_, check)| counts(check)))
            .map(|index| candidates[index].clone());
        let own = record::critical(&run.worked, &run.checks).map(|index| &run.checks[index]);
        let critical: Vec<&CheckResult> =
            own.into_iter().chain(parts.iter().filter_map(|part| part.critical_check.as_ref())).collect();
        let critical_check = checks::worst(critical.iter().copied().enumerate()).map(|index| critical[index].clone());
        let verdict = if narrowed_to_nothing { Verdict::NotApplicable } else { Verdict::overall(verdicts()) };
        let brief = MemberResult {
            title: member.title.clone(),
            governing: governing.as_ref().map(|check| check.rule.clone()),
            utilisation: governing.as_ref().and_then(|check| check.utilisation),
            governing_check: governing,
            critical_check,
            notes: notes::notes(self, member, &run),
            ..MemberResult::new(member.id.clone(), member.program.kind.clone(), verdict)
        };
        if member.brief {
            return MemberResult { checks: record::foremost(&run, &brief), brief: true, ..brief };
        }
        let cases = record::Cases::of(member, &run, &parts);
        let mut result = MemberResult {
            loads: record::loads(member),
            combinations: record::combinations(member, &cases),
            combination_count: member.loads.as_ref().map(|loads| loads.terms.len()),
            workings: record::workings(member, &cases, &parts),
            reports: run.reports,
            checks: run.checks,
            values: run.values,
            worked: run.worked,
            members: parts,
            surface: (kind(&member.program.kind).surface)(member),
            ..brief
        };
        result.inputs = record::inputs(member, &result, &cases);
        result.figures = (kind(&result.kind).figures)(member, &result);
        result
    }
}

pub fn case_labels(member: &Member) -> Vec<(String, Phrase)> {
    let own = member.cases.iter().chain(&member.situations).filter(|case| !matches!(case.label, Phrase::Verbatim(_)));
    own.map(|case| (case.name.clone(), case.label.clone())).chain(member.parts.iter().flat_map(case_labels)).collect()
}

pub fn is_selected(check: &Check, only: &[String]) -> bool {
    only.is_empty()
        || only
            .iter()
            .any(|word| *word == check.rule.name || *word == check.rule.id() || check.rule.tags().contains(word))
}

/// A slip in `--only` must not quietly narrow the run to less than was meant.
pub fn refuse_unknown_names(programs: &[&Program], options: &Options, errors: &mut Diagnostics) {
    let programs = || programs.iter();
    let checks = || programs().flat_map(|program| &program.checks);
    for word in options.only.iter().filter(|word| !checks().any(|check| is_selected(check, std::slice::from_ref(word))))
    {
        let mut tags: Vec<String> = checks().flat_map(|check| check.rule.tags()).collect();
        tags.sort();
        tags.dedup();
        let known = tags.iter().map(String::as_str).chain(checks().map(|check| check.rule.name.as_str()));
        let remedy = suggest(word, known, &format!("use a check's name, or one of the tags {}", tags.join(", ")));
        errors.push(Diagnostic::general(
            format!("--only: no check of these members has the name or tag `{word}`"),
            remedy,
        ));
    }
    for name in options.values.iter().filter(|name| programs().all(|program| program.find(name).is_none())) {
        let known = programs().take(1).flat_map(|program| program.values()).map(|(_, slot)| slot.name.as_str());
        errors.push(Diagnostic::general(
            format!("--values: there is no value `{name}`"),
            suggest(name, known, "`calcsheet rules` lists the names"),
        ));
    }
}

fn fingerprint(design: &str, options: &Options, rules: &[RuleText], forces: Option<&ForceSource>) -> String {
    let options = serde_json::to_string(options).unwrap_or_default();
    let mut hash = Sha256::new();
    let table = forces.map(|forces| forces.sha256.as_str());
    for text in [design, &options].into_iter().chain(rules.iter().map(|file| file.text.as_str())).chain(table) {
        hash.update((text.len() as u64).to_le_bytes());
        hash.update(text);
    }
    hex(hash)
}

pub(crate) fn hex(hash: Sha256) -> String {
    hash.finalize().iter().map(|byte| format!("{byte:02x}")).collect()
}
