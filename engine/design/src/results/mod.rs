//! What a run found. Serialised, this is the JSON of the public contract.

mod trace;

use std::collections::HashMap;
use std::sync::Arc;

use calcsheet_lang::dimension::Dimension;
use calcsheet_lang::language::{Language, Phrase};
use calcsheet_lang::math::Math;
use calcsheet_lang::rule::Rule;
use calcsheet_lang::trace::{CheckTrace, Step};
use calcsheet_lang::units::Unit;
use calcsheet_lang::{Outcome, Verdict};
use serde::Serialize;

use crate::engine::RuleText;
use crate::figure::{Figure, Surface};
use crate::file::{Input, Options};
use crate::forces::ForceSource;
use crate::member::Case;
use crate::overview::Overview;

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Results {
    pub format: u32,
    pub verdict: Verdict,
    /// The version of the program.
    pub version: String,
    pub project: Project,
    pub date: String,
    pub code: String,
    /// Of the code, and of the packs for loads and structures that were used with it.
    pub code_titles: Vec<String>,
    pub annex: String,
    /// The name of the design file.
    pub file: String,
    pub options: Options,
    /// SHA-256 over the text of the design file, the options, the rule files in force and any table of forces.
    pub fingerprint: String,
    /// The user's rule files that were in force.
    pub user_rules: Vec<String>,
    /// As a fraction.
    pub claim_tolerance: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub forces: Option<ForceSource>,
    pub members: Vec<MemberResult>,
    /// Set for a large model.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub overview: Option<Overview>,
    #[serde(skip)]
    pub has_annexes: bool,
    #[serde(skip)]
    pub language: Language,
    /// The names of the cases that the rules make, for a sheet in any language.
    #[serde(skip)]
    pub case_labels: HashMap<String, Phrase>,
    #[serde(skip)]
    pub input: Input,
    #[serde(skip)]
    pub rules: Vec<RuleText>,
}

#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Project {
    pub title: Option<String>,
    pub reference: Option<String>,
    pub client: Option<String>,
    pub designer: Option<String>,
    pub checker: Option<String>,
    pub revision: Option<String>,
}

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct MemberResult {
    pub id: String,
    pub kind: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<Phrase>,
    pub verdict: Verdict,
    /// The rule id and the utilisation of the governing check.
    pub governing: Option<String>,
    pub utilisation: Option<f64>,
    /// In a large model: it lists only the checks that govern it or are not met, and leaves its notes to the overview.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub brief: bool,
    pub inputs: Vec<InputValue>,
    pub checks: Vec<CheckResult>,
    pub values: Vec<Value>,
    pub notes: Vec<Note>,
    pub claims: Vec<ClaimResult>,
    /// Each check with its working for the case that governs it.
    #[serde(rename = "trace", serialize_with = "trace::serialize")]
    pub worked: Vec<Worked>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub loads: Vec<LoadResult>,
    /// The combinations of the loads that the checks listed here, or in the parts, belong to.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub combinations: Vec<Combination>,
    /// How many combinations were checked in all.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub combination_count: Option<usize>,
    /// Working that belongs to no check, such as that of the values handed to the parts.
    #[serde(skip)]
    pub workings: Vec<Section>,
    #[serde(skip)]
    pub reports: Vec<Report>,
    /// The parts of a structure.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub members: Vec<MemberResult>,
    #[serde(skip)]
    pub figures: Vec<Figure>,
    /// The shape of a shell that was form-found.
    #[serde(skip)]
    pub surface: Option<Surface>,
    /// The governing check, which may be a part's.
    #[serde(skip)]
    pub governing_check: Option<CheckResult>,
    /// The same, leaving out rules of detailing, which a sound design often meets exactly.
    #[serde(skip)]
    pub critical_check: Option<CheckResult>,
    /// Whether the sheet works it in full.
    #[serde(skip)]
    pub shown: bool,
}

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct InputValue {
    pub name: String,
    pub case: Option<String>,
    /// The position of the station, in a part of a structure.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub at: Option<Amount>,
    /// For a value of a structure that is written in the block of a part.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub part: Option<String>,
    /// As written.
    pub text: String,
    /// For a number: its value in the unit of its rule.
    #[serde(flatten)]
    pub amount: Option<Amount>,
    #[serde(skip)]
    pub meaning: String,
    /// `None` for bars.
    #[serde(skip)]
    pub symbol: Option<Math>,
    #[serde(skip)]
    pub printed: Math,
    /// Left off the sheet: a generated case that governs nothing, or a value that was not written and adds nothing.
    #[serde(skip)]
    pub minor: bool,
    /// What the checks read from bar notation.
    #[serde(skip)]
    pub derived: Vec<Derived>,
}

#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Derived {
    pub name: String,
    pub meaning: String,
    pub equation: Math,
}

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct CheckResult {
    pub rule: String,
    pub title: Phrase,
    pub clause: String,
    /// The face or other part, for a check that is made on each.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub part: Option<String>,
    /// `None` for a check of the member alone.
    pub case: Option<String>,
    /// The position of the station, in a structure.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub at: Option<Amount>,
    pub verdict: Verdict,
    pub utilisation: Option<f64>,
    pub demand: Option<Amount>,
    pub limit: Option<Amount>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub advisory: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<Phrase>,
    /// The inputs or the limit state that an incomplete check still needs.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub needs: Vec<String>,
    /// Orders the limit states as the rules list them.
    #[serde(skip)]
    pub(crate) state: u64,
    #[serde(skip)]
    pub(crate) combined: bool,
}

impl CheckResult {
    pub(crate) fn new(rule: String, title: Phrase, clause: String, case: Option<&Case>, verdict: Verdict) -> Self {
        Self {
            rule,
            title,
            clause,
            part: None,
            case: case.map(|case| case.name.clone()),
            at: case.and_then(|case| Some(case.place.as_ref()?.amount.clone())),
            verdict,
            utilisation: None,
            demand: None,
            limit: None,
            advisory: false,
            reason: None,
            needs: Vec::new(),
            state: case.map_or(0, |case| case.state),
            combined: case.is_some_and(|case| case.combined),
        }
    }

    /// Whether its case was made by combining loads.
    pub fn is_combination(&self) -> bool {
        self.combined
    }

    /// For ordering by severity.
    pub fn outcome(&self) -> Outcome {
        Outcome { utilisation: self.utilisation, ..Outcome::of(self.verdict) }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Amount {
    pub value: f64,
    pub unit: String,
}

impl Amount {
    /// A strain or a percentage is given as the pure number that it is.
    pub(crate) fn new(value: f64, unit: &Unit) -> Self {
        match unit.dimension {
            Dimension::NONE => Self { value, unit: String::new() },
            _ => Self { value: value / unit.factor, unit: unit.text.clone() },
        }
    }
}

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Value {
    pub name: String,
    /// `None` for a value of the member alone.
    pub case: Option<String>,
    /// For a value that varies along a structure: the position, and the name of that coordinate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub at: Option<Amount>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub along: Option<&'static str>,
    #[serde(flatten)]
    pub amount: Amount,
}

/// Something that the reader of a sheet must know before trusting it.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Note {
    #[serde(rename = "type")]
    pub kind: NoteKind,
    pub text: Phrase,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub clause: Option<String>,
    /// The value concerned, as "d = 502 mm" or a symbol alone.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<Math>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum NoteKind {
    NotChecked,
    Assumed,
    /// A derived value or a parameter that the design file gives directly.
    Given,
    Unconfirmed,
    /// A recommended value accepted in place of an annex's.
    Accepted,
    /// A rule that the user's own files added or changed.
    UserRule,
    /// An input that only another code or annex reads.
    Unused,
}

#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Worked {
    pub rule: Arc<Rule>,
    /// The positions in `checks` of this check's cases, and of the one that governs.
    pub cases: std::ops::Range<usize>,
    pub governing: usize,
    /// The number of combinations, none worse than those listed, that `checks` leaves out.
    pub unlisted: usize,
    pub case: Option<String>,
    pub trace: CheckTrace,
}

#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Section {
    pub title: Phrase,
    pub case: Option<String>,
    pub steps: Vec<Arc<Step>>,
}

/// Values that are shown whether or not a check uses them.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Report {
    /// One step for each value.
    pub working: Section,
    /// If there are several cases: each with its values.
    pub rows: Vec<(Phrase, Vec<Option<Math>>)>,
}

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct LoadResult {
    pub name: String,
    pub category: String,
    pub group: Option<String>,
    pub inputs: Vec<InputValue>,
}

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Combination {
    pub case: String,
    /// The code's name for it, such as 6.10.
    pub rule: String,
    pub factors: Vec<Factor>,
    /// Whether it governs some check.
    pub governs: bool,
}

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Factor {
    pub load: String,
    pub role: &'static str,
    pub factor: f64,
    #[serde(skip)]
    pub step: Arc<Step>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum ClaimStatus {
    Agrees,
    Rounding,
    Safe,
    Unsafe,
    Differs,
}

/// A designer's figure, held against ours.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct ClaimResult {
    pub name: String,
    pub case: Option<String>,
    pub source: Option<String>,
    /// As written.
    pub text: String,
    /// The number alone, to as many places as it was written.
    #[serde(skip)]
    pub digits: String,
    /// Both in the unit that the claim was written in.
    pub claimed: Amount,
    pub computed: Option<Amount>,
    /// The claim less our value, as a fraction of our value.
    pub difference: Option<f64>,
    pub status: ClaimStatus,
    /// The earlier claim that this one follows from.
    pub carried_from: Option<String>,
    /// Why it has this status.
    pub reason: Option<Phrase>,
    #[serde(skip)]
    pub symbol: Math,
    #[serde(skip)]
    pub meaning: String,
}

impl MemberResult {
    pub(crate) fn new(id: String, kind: String, verdict: Verdict) -> Self {
        Self {
            id,
            kind,
            title: None,
            verdict,
            governing: None,
            utilisation: None,
            inputs: Vec::new(),
            checks: Vec::new(),
            values: Vec::new(),
            notes: Vec::new(),
            claims: Vec::new(),
            worked: Vec::new(),
            loads: Vec::new(),
            combinations: Vec::new(),
            combination_count: None,
            workings: Vec::new(),
            reports: Vec::new(),
            members: Vec::new(),
            figures: Vec::new(),
            governing_check: None,
            critical_check: None,
            surface: None,
            brief: false,
            shown: false,
        }
    }

    /// Its verdict and what governs it, and nothing else.
    pub(crate) fn in_brief(&self) -> Self {
        Self {
            governing: self.governing.clone(),
            utilisation: self.utilisation,
            governing_check: self.governing_check.clone(),
            critical_check: self.critical_check.clone(),
            ..Self::new(self.id.clone(), self.kind.clone(), self.verdict)
        }
    }

    /// Results that stand for no check: forces that nothing takes up, and cases that could not be set up.
    pub fn checks_without_rules(&self) -> &[CheckResult] {
        &self.checks[self.worked.last().map_or(0, |worked| worked.cases.end)..]
    }
}

impl ClaimStatus {
    pub fn name(self) -> &'static str {
        match self {
            Self::Agrees => "agrees",
            Self::Rounding => "rounding",
            Self::Safe => "safe",
            Self::Unsafe => "unsafe",
            Self::Differs => "differs",
        }
    }

    pub fn is_fault(self) -> bool {
        !matches!(self, Self::Agrees | Self::Rounding)
    }
}

impl Results {
    /// Every member, and after a structure its parts, named as `S1/wall`.
    pub fn all_members(&self) -> Vec<(String, &MemberResult)> {
        fn collect<'a>(members: &'a [MemberResult], within: &str, all: &mut Vec<(String, &'a MemberResult)>) {
            for member in members {
                all.push((format!("{within}{}", member.id), member));
                collect(&member.members, &format!("{within}{}/", member.id), all);
            }
        }
        let mut all = Vec::new();
        collect(&self.members, "", &mut all);
        all
    }

    pub fn unsafe_claims(&self) -> usize {
        self.all_members()
            .iter()
            .flat_map(|(_, member)| &member.claims)
            .filter(|claim| claim.status == ClaimStatus::Unsafe)
            .count()
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }
}
