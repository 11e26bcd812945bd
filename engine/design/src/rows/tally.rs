//! Any number of lines in brief.

use calcsheet_lang::{Outcome, Verdict};

use super::Lines;
use super::lines::Stored;
use crate::forces::ForceSource;
use crate::results::{Note, Results};

#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Tally {
    /// In the order of [`Verdict::ALL`].
    counts: [usize; 6],
    /// One for each verdict under each governing rule.
    pub worst: Vec<Worst>,
}

/// The worst of the lines that one rule governs with one verdict.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Worst {
    pub count: usize,
    pub governing: String,
    pub outcome: Outcome,
    pub id: String,
    pub case: String,
    /// Why it has no utilisation, where that has been looked up.
    pub reason: Option<String>,
    /// Its position among the lines that it came with.
    pub(crate) line: usize,
}

impl Tally {
    pub fn of(lines: &Lines) -> Self {
        let mut tally = Self::default();
        let outcome = |line: &Stored| Outcome { utilisation: line.utilisation, ..Outcome::of(line.verdict) };
        // For each rule and verdict: the count, the first line, and the worst.
        let mut found: Vec<Option<(usize, usize, usize)>> = Vec::new();
        for (index, line) in lines.stored.iter().enumerate() {
            let key = line.rule * Verdict::ALL.len() + line.verdict as usize;
            if key >= found.len() {
                found.resize(key + 1, None);
            }
            let (count, _, worst) = found[key].get_or_insert((0, index, index));
            *count += 1;
            if outcome(line).severity(&outcome(&lines.stored[*worst])).is_gt() {
                *worst = index;
            }
        }
        found.sort_by_key(|found| found.map(|(_, first, _)| first));
        for (count, _, index) in found.into_iter().flatten() {
            let line = lines.line(&lines.stored[index]);
            let [id, case, governing] = [line.id, line.case, line.governing].map(str::to_owned);
            tally.counts[line.verdict as usize] += count;
            tally.worst.push(Worst { count, governing, outcome: line.outcome(), id, case, reason: None, line: index });
        }
        tally
    }

    /// Takes in later lines, and returns the positions in `worst` that are now theirs.
    pub fn merge(&mut self, later: Self) -> Vec<usize> {
        self.counts.iter_mut().zip(later.counts).for_each(|(count, more)| *count += more);
        let mut theirs = Vec::new();
        for next in later.worst {
            let same =
                |known: &Worst| known.outcome.verdict == next.outcome.verdict && known.governing == next.governing;
            let Some(index) = self.worst.iter().position(same) else {
                theirs.push(self.worst.len());
                self.worst.push(next);
                continue;
            };
            let known = &mut self.worst[index];
            known.count += next.count;
            if next.outcome.severity(&known.outcome).is_gt() {
                *known = Worst { count: known.count, ..next };
                theirs.push(index);
            }
        }
        theirs
    }

    pub fn count(&self, verdict: Verdict) -> usize {
        self.counts[verdict as usize]
    }

    pub fn total(&self) -> usize {
        self.counts.iter().sum()
    }

    pub fn verdict(&self) -> Verdict {
        Verdict::overall(Verdict::ALL.into_iter().filter(|verdict| self.count(*verdict) > 0))
    }
}

/// All that the reader of a table of results must be told beside it.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Summary {
    pub file: String,
    pub code: String,
    pub annex: String,
    pub only: Vec<String>,
    pub verdict: Verdict,
    pub tally: Tally,
    /// Columns and sheets that were passed over.
    pub unread: Vec<String>,
    pub forces: Option<ForceSource>,
    /// For a long table, those of the members in the tally.
    pub notes: Vec<Note>,
}

impl Summary {
    pub fn of(results: &Results, tally: Tally) -> Self {
        let mut summary = Self {
            file: results.file.clone(),
            code: results.code.clone(),
            annex: results.annex.clone(),
            only: results.options.only.clone(),
            verdict: results.verdict.max(tally.verdict()),
            tally,
            unread: Vec::new(),
            forces: results.forces.clone(),
            notes: results
                .overview
                .iter()
                .flat_map(|overview| &overview.notes)
                .map(|among| among.item.clone())
                .collect(),
        };
        results.members.iter().for_each(|member| summary.learn(member, |worst| worst.id.starts_with(&member.id)));
        summary
    }

    /// Takes the notes of a member, and its reasons for the lines of the tally that are its own.
    pub(crate) fn learn(&mut self, member: &crate::results::MemberResult, is_own: impl Fn(&Worst) -> bool + Copy) {
        for note in &member.notes {
            match self.notes.iter_mut().find(|known| known.kind == note.kind && known.text == note.text) {
                Some(known) => _ = known.value.take_if(|value| note.value.as_ref() != Some(value)),
                None => self.notes.push(note.clone()),
            }
        }
        for worst in self.tally.worst.iter_mut().filter(|worst| worst.reason.is_none() && is_own(worst)) {
            let mut checks = member.checks.iter();
            let found = checks.find(|check| check.rule == worst.governing && check.outcome() == worst.outcome);
            worst.reason = found.and_then(|check| Some(check.reason.as_ref()?.to_string()));
        }
        member.members.iter().for_each(|part| self.learn(part, is_own));
    }
}
