//! A large model in brief, and the choice of the members that a sheet works in full.

use std::cmp::Ordering;

use calcsheet_lang::diagnostic::{Diagnostic, suggest};
use calcsheet_lang::number::at_most;
use calcsheet_lang::{Outcome, Verdict};
use serde::Serialize;

use crate::pattern::{Pattern, plain};
use crate::results::{CheckResult, ClaimStatus, MemberResult, Note};

/// A model with more members than this is summarised.
pub const MOST_IN_FULL: usize = 20;
/// Of its failing members, this many of the worst are worked in full, unless the options name another number.
pub const MOST_FAILURES_WORKED: usize = 20;
/// The most members that may be asked for by name.
pub const MOST_ASKED: usize = 100;
const MOST_LISTED: usize = 50;
const MOST_NOTES: usize = 200;
/// The histogram has this many steps of 0.1, then a bar for all above them and one for members with no utilisation.
pub const STEPS: usize = 12;

/// Its size does not grow with the number of members.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Overview {
    /// For each bar, the members of each verdict in the order of [`Verdict::ALL`]. It goes by the utilisation under
    /// load, since a sound design often meets a rule of detailing exactly.
    #[serde(skip)]
    pub histogram: [[usize; 6]; STEPS + 2],
    /// Each check that some member does not pass, or that is the nearest to failing under load in one.
    pub checks: Vec<Among<CheckResult>>,
    /// The worst members, the worst first, without their working.
    #[serde(skip)]
    pub worst: Vec<MemberResult>,
    /// A value is kept only where it is the same for all the members concerned.
    pub notes: Vec<Among<Note>>,
    /// Notes past the limit, which are not kept.
    pub further_notes: usize,
}

/// Something that several members have in common.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Among<T> {
    #[serde(flatten)]
    pub item: T,
    /// The worst of them, or else the first.
    pub member: String,
    pub count: usize,
}

impl MemberResult {
    /// Rules of detailing count only where they are not met.
    fn standing(&self) -> Outcome {
        let check = if self.verdict > Verdict::Warning { &self.governing_check } else { &self.critical_check };
        Outcome { utilisation: check.as_ref().and_then(|check| check.utilisation), ..Outcome::of(self.verdict) }
    }

    fn severity(&self, other: &Self) -> Ordering {
        self.standing().severity(&other.standing())
    }

    /// Itself and its parts at any depth.
    fn family(&self) -> Vec<&Self> {
        [self].into_iter().chain(self.members.iter().flat_map(Self::family)).collect()
    }

    fn is_at_fault(&self) -> bool {
        let has_unsafe_claim = |member: &&Self| member.claims.iter().any(|claim| claim.status == ClaimStatus::Unsafe);
        self.verdict == Verdict::Fail || self.family().iter().any(has_unsafe_claim)
    }
}

impl Overview {
    pub fn count(&self, verdict: Verdict) -> usize {
        self.histogram.iter().map(|bar| bar[verdict as usize]).sum()
    }

    pub fn total(&self) -> usize {
        self.histogram.iter().flatten().sum()
    }

    fn add(&mut self, member: &MemberResult) {
        let bar = member.critical_check.as_ref().and_then(|check| check.utilisation).map_or(STEPS + 1, |ratio| {
            (0..STEPS).find(|step| at_most(ratio, (step + 1) as f64 / 10.0)).unwrap_or(STEPS)
        });
        self.histogram[bar][member.verdict as usize] += 1;

        let place = self.worst.partition_point(|listed| listed.severity(member).is_ge());
        if place < MOST_LISTED {
            self.worst.insert(place, member.in_brief());
            self.worst.truncate(MOST_LISTED);
        }

        let family = member.family();
        let not_met = family.iter().flat_map(|member| &member.checks).filter(|check| check.verdict > Verdict::Pass);
        let mut counted = Vec::new();
        for check in not_met.chain(member.critical_check.iter().filter(|check| check.verdict == Verdict::Pass)) {
            let same = |known: &CheckResult| known.verdict == check.verdict && known.rule == check.rule;
            let known = meet(&mut self.checks, &mut counted, same, check, member);
            if check.outcome().severity(&known.item.outcome()).is_gt() {
                (known.item, known.member) = (check.clone(), member.id.clone());
            }
        }
        counted.clear();
        for note in family.iter().flat_map(|member| &member.notes) {
            let same = |known: &Note| known.kind == note.kind && known.clause == note.clause && known.text == note.text;
            if self.notes.len() >= MOST_NOTES && !self.notes.iter().any(|known| same(&known.item)) {
                self.further_notes += 1;
                continue;
            }
            meet(&mut self.notes, &mut counted, same, note, member)
                .item
                .value
                .take_if(|value| note.value.as_ref() != Some(value));
        }
    }
}

/// Finds or adds an entry, and counts the member in it once.
fn meet<'a, T: Clone>(
    entries: &'a mut Vec<Among<T>>,
    counted: &mut Vec<usize>,
    same: impl Fn(&T) -> bool,
    item: &T,
    member: &MemberResult,
) -> &'a mut Among<T> {
    let index = entries.iter().position(|known| same(&known.item)).unwrap_or_else(|| {
        entries.push(Among { item: item.clone(), member: member.id.clone(), count: 0 });
        entries.len() - 1
    });
    if !counted.contains(&index) {
        counted.push(index);
        entries[index].count += 1;
    }
    &mut entries[index]
}

pub(crate) fn of(members: &[MemberResult]) -> Option<Overview> {
    (members.len() > MOST_IN_FULL).then(|| {
        let mut overview = Overview::default();
        members.iter().for_each(|member| overview.add(member));
        overview
    })
}

/// Marks the members and parts that the sheet works in full.
pub(crate) fn choose(members: &mut [MemberResult], options: &crate::Options) -> Result<(), Diagnostic> {
    let asked = &options.members;
    let large = members.len() > MOST_IN_FULL;
    let mut search =
        Search { asked: asked.iter().map(|text| (Pattern::new(text), false)).collect(), names: Vec::new() };
    let found =
        members.iter_mut().map(|member| search.mark(member, "", !large && asked.is_empty())).filter(|found| *found);
    let found = found.count();
    if let Some((pattern, _)) = search.asked.iter().find(|(_, found)| !found) {
        let remedy = "give an id, a pattern such as `B*`, or a part as `S1/wall`";
        return Err(Diagnostic::general(
            format!("--member: no member is called `{}`", pattern.text),
            suggest(&pattern.text, search.names.iter().map(String::as_str), remedy),
        ));
    }
    if found > MOST_ASKED {
        return Err(Diagnostic::general(
            format!("--member asks for {found} members, and a sheet works {MOST_ASKED} at most"),
            "name fewer at a time",
        ));
    }
    let mut failing: Vec<&mut MemberResult> =
        members.iter_mut().filter(|member| large && member.is_at_fault()).collect();
    failing.sort_by(|a, b| b.severity(a));
    failing.into_iter().take(options.failures.unwrap_or(MOST_FAILURES_WORKED)).for_each(show);
    Ok(())
}

fn show(member: &mut MemberResult) {
    member.shown = true;
    member.members.iter_mut().for_each(show);
}

struct Search {
    /// Each with whether it has found a member.
    asked: Vec<(Pattern, bool)>,
    names: Vec<String>,
}

impl Search {
    /// Whether anything here is shown. A structure that is asked for brings its parts.
    fn mark(&mut self, member: &mut MemberResult, within: &str, inherited: bool) -> bool {
        let name = format!("{within}{}", member.id);
        // A member that was joined to a table of forces, `B1 [214]`, also answers to either half of its name.
        let halves = name.strip_suffix(']').and_then(|name| name.split_once(" [")).into_iter().flat_map(<[_; 2]>::from);
        let names: Vec<String> = halves.chain([name.as_str()]).map(plain).collect();
        member.shown = inherited;
        for (pattern, found) in &mut self.asked {
            if names.iter().any(|name| pattern.matches(name)) {
                (member.shown, *found) = (true, true);
            }
        }
        let (shown, within) = (member.shown, format!("{name}/"));
        self.names.push(name);
        member.members.iter_mut().fold(shown, |any, part| self.mark(part, &within, shown) | any)
    }
}
