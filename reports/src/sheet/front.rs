//! The first page: the project, the verdict and the members.

use calcsheet_design::Verdict;
use calcsheet_design::results::MemberResult;
use calcsheet_lang::language::Phrase;
use calcsheet_lang::library::RECOMMENDED;
use calcsheet_lang::number::show_utilisation;
use calcsheet_lang::phrase;

use super::{Entry, Sheet, verdict_word};
use crate::document::{Block, Fact, Inline, Rich, Tone};

impl Sheet<'_> {
    pub(super) fn front(self, members: &[Entry]) -> Vec<Block> {
        let mut blocks = vec![Block::Facts { across: 2, facts: self.project() }, self.banner()];
        blocks.extend(self.claims_banner(members));
        blocks.extend(self.forces_banners());
        blocks.extend(self.extent());
        match &self.results.overview {
            Some(overview) => blocks.extend(self.overview(overview, members)),
            None => {
                // The row of a part covers its own parts, such as the strips of a shell.
                let listed = members.iter().filter(|entry| {
                    entry.name.matches('/').count() < 2 || !entry.is_part || entry.member.verdict > Verdict::Pass
                });
                blocks.push(self.members_table(listed.map(|entry| (entry.member, entry.name.as_str())), members));
            }
        }
        blocks.push(self.heading(2, phrase!("Scope and assumptions"), Vec::new()));
        blocks.push(Block::Facts { across: 1, facts: self.notes(members) });
        blocks.extend(self.results.overview.iter().flat_map(|overview| self.worst_members(overview, members)));
        blocks
    }

    pub(super) fn fact(self, label: Phrase, value: Rich) -> Fact {
        Fact { anchor: None, label: self.say(label), value }
    }

    fn project(self) -> Vec<Fact> {
        let (results, project) = (self.results, &self.results.project);
        let annex = if results.annex == RECOMMENDED {
            phrase!("None: recommended values (rec.)")
        } else {
            (&results.annex).into()
        };
        let own = |text: &Option<String>| text.as_ref().map(Phrase::from);
        let facts = [
            (phrase!("Code"), Some(Phrase::list(results.code_titles.iter().map(|title| Phrase::term(title)), "; "))),
            (phrase!("National annex"), results.has_annexes.then_some(annex)),
            (phrase!("Design file"), Some((&results.file).into())),
            (phrase!("Client"), own(&project.client)),
            (phrase!("Designer"), own(&project.designer)),
            (phrase!("Checker"), own(&project.checker)),
            (phrase!("Revision"), own(&project.revision)),
        ];
        facts.into_iter().filter_map(|(label, value)| Some(self.fact(label, self.plain(value?)))).collect()
    }

    fn banner(self) -> Block {
        let results = self.results;
        let mut text = self.plain(match results.verdict {
            Verdict::Pass => phrase!("Every check that was made is satisfied."),
            Verdict::Warning => phrase!("Every requirement that was checked is satisfied, but some advice is not met."),
            Verdict::Incomplete | Verdict::NotApplicable => {
                phrase!("Not all checks could be made. This is not a pass.")
            }
            Verdict::OutOfScope => phrase!("Some values lie outside the range of a clause. This is not a pass."),
            Verdict::Fail => phrase!("At least one requirement is not satisfied."),
        });
        if results.members.len() > 1 || results.overview.is_some() {
            let count = |verdict: Verdict| {
                let listed = || results.members.iter().filter(|member| member.verdict == verdict).count();
                let count = results.overview.as_ref().map_or_else(listed, |overview| overview.count(verdict));
                (count > 0).then(|| format!("{} {count}", self.say(verdict_word(verdict)).to_lowercase()))
            };
            text.push(Inline::text(" "));
            text.extend(
                self.plain(phrase!(
                    "Members: {}.",
                    Phrase::list(Verdict::ALL.into_iter().rev().filter_map(count), ", ")
                )),
            );
        }
        let warnings = [
            (!results.options.only.is_empty())
                .then(|| phrase!("Only these checks were made: {}.", Phrase::list(&results.options.only, ", "))),
            (!results.user_rules.is_empty()).then(|| phrase!("The user's own rules were in force.")),
        ];
        text.extend(warnings.into_iter().flatten().map(|warning| Inline::strong(format!(" {}", self.say(warning)))));
        Block::Banner { tone: results.verdict.into(), word: self.say(verdict_word(results.verdict)), text }
    }

    fn claims_banner(self, members: &[Entry]) -> Option<Block> {
        let claims = || members.iter().flat_map(|entry| &entry.member.claims);
        let (all, faults, unsafe_side) =
            (claims().count(), claims().filter(|claim| claim.status.is_fault()).count(), self.results.unsafe_claims());
        let carried = claims().filter(|claim| claim.carried_from.is_some()).count();
        let (tone, word) = match (unsafe_side, faults) {
            (0, 0) => (Tone::Good, phrase!("Claims agree")),
            (0, _) => (Tone::Caution, phrase!("Claims differ")),
            _ => (Tone::Bad, phrase!("Unsafe claims")),
        };
        let text = phrase!(
            "Designer's figures compared: {}. Different: {}. On the unsafe side: {}. Carried from an earlier figure: {}.",
            all,
            faults,
            unsafe_side,
            carried
        );
        (all > 0).then(|| Block::Banner { tone, word: self.say(word), text: self.plain(text) })
    }

    fn forces_banners(self) -> Vec<Block> {
        let Some(forces) = &self.results.forces else { return Vec::new() };
        let banner = |(word, sentences): (Phrase, &Vec<Phrase>)| {
            let text =
                sentences.iter().map(|sentence| self.plain(sentence.clone())).collect::<Vec<_>>().join(&Inline::Break);
            (!text.is_empty()).then(|| Block::Banner { tone: Tone::Caution, word: self.say(word), text })
        };
        [(phrase!("Not checked"), &forces.gaps), (phrase!("Caution"), &forces.cautions)]
            .into_iter()
            .filter_map(banner)
            .collect()
    }

    /// A name leads to the member's working, if the sheet has it.
    pub(super) fn member_link(self, name: &str, members: &[Entry]) -> Rich {
        match members.iter().find(|entry| entry.member.shown && entry.name == name) {
            Some(entry) => vec![Inline::Link { to: entry.anchor.clone(), text: entry.name.clone() }],
            None => self.plain(name),
        }
    }

    pub(super) fn members_table<'a>(
        self,
        listed: impl Iterator<Item = (&'a MemberResult, &'a str)>,
        members: &[Entry],
    ) -> Block {
        let row = |(member, name): (&MemberResult, &str)| {
            let governing = member.governing_check.as_ref();
            let mut check = governing.map(|check| self.plain(self.cited(check))).unwrap_or_default();
            let mut remarks: Vec<Phrase> = governing.and_then(|check| check.reason.clone()).into_iter().collect();
            let critical =
                member.critical_check.as_ref().filter(|critical| Some(&critical.rule) != member.governing.as_ref());
            if let Some((critical, ratio)) = critical.and_then(|critical| Some((critical, critical.utilisation?))) {
                remarks.push(phrase!("then {}: {}", self.cited(critical), self.number(&show_utilisation(ratio))));
            }
            check.extend((!remarks.is_empty()).then(|| self.aside(Phrase::List(remarks, "; "))));
            let cells = [
                self.member_link(name, members),
                self.plain(Phrase::term(&member.kind)),
                check,
                self.name(governing.and_then(|check| check.case.as_ref())),
            ];
            cells.into_iter().chain(self.standing(member.verdict, member.utilisation)).collect()
        };
        let columns = vec![
            self.narrow(phrase!("Member")),
            self.narrow(phrase!("Kind")),
            self.wide(phrase!("Governing check")),
            self.narrow(phrase!("Case")),
        ];
        self.standing_table(columns, listed.map(row).collect())
    }
}
