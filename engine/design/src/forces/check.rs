//! Each member under the rows of its element.

use std::collections::HashSet;

use calcsheet_lang::diagnostic::Diagnostics;
use calcsheet_lang::language::Phrase;
use calcsheet_lang::phrase;

use super::export::At;
use super::join::{Pair, Use, wants_forces};
use super::lines::Outcomes;
use super::screen::{Screened, screen};
use super::sections::{Section, Sections, obstacle};
use super::source::Findings;
use super::{CHECKED, ForceRun, READ};
use crate::member::{Case, Given, Member};
use crate::overview::MOST_IN_FULL;
use crate::results::MemberResult;
use crate::rows::in_order;
use crate::run::{Checked, MOST_TRACED, is_selected};

/// A member of a small model takes all its sections as cases, up to this many.
const MOST_CASES: usize = 500;
const PAIRS_AT_A_TIME: usize = 8;

/// One member in brief, with the name and the label of the case that governs it.
type Brief = (MemberResult, Option<(String, Phrase)>);

impl ForceRun<'_> {
    pub(super) fn check(
        &self,
        outcomes: Option<&mut Outcomes>,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Checked, Diagnostics> {
        let pairs = &self.joins.pairs;
        let (briefs, findings) = self.screen_all(outcomes, progress, Self::brief)?;
        let (members, labels): (Vec<_>, Vec<_>) = briefs.into_iter().unzip();
        let member_of = |index: usize| &self.design.members[pairs[index].member];
        let mut checked = Checked::of(members, &self.design, self.options, MOST_TRACED, member_of, |index| {
            self.in_full(&pairs[index])
        })?;
        checked.labels.extend(labels.into_iter().flatten());
        checked.forces = Some((self.source(findings), self.engine.profile_text(&self.profile)));
        Ok(checked)
    }

    /// Screens every pair on all cores, and keeps what `make` makes of each.
    pub(super) fn screen_all<R: Send>(
        &self,
        mut outcomes: Option<&mut Outcomes>,
        progress: &mut dyn FnMut(f64),
        make: impl Fn(&Self, &Member, &Pair, &Sections, &Screened) -> R + Sync,
    ) -> Result<(Vec<R>, Findings), Diagnostics> {
        let (pairs, for_lines) = (&self.joins.pairs, outcomes.is_some());
        let mut findings = Findings { covered: vec![false; self.export.row_count], ..Findings::default() };
        let (mut kept, mut starts) = (Vec::new(), (0..pairs.len()).step_by(PAIRS_AT_A_TIME));
        let work = |start: usize| -> Result<_, Diagnostics> {
            let (mut made, mut lines) = (Vec::new(), Outcomes::default());
            for (index, pair) in pairs.iter().enumerate().skip(start).take(PAIRS_AT_A_TIME) {
                let member = self.member(pair.member)?;
                let sections = self.sections(&member, pair)?;
                let screened = screen(&member, &sections, &self.scope, for_lines);
                if for_lines {
                    lines.add(self, (index, &member), &sections, &screened.findings)?;
                }
                made.push((make(self, &member, pair, &sections, &screened), sections));
            }
            Ok((made, lines))
        };
        in_order(
            || Ok::<_, Diagnostics>(starts.next()),
            work,
            |done| {
                let (made, lines) = done?;
                outcomes.iter_mut().try_for_each(|outcomes| outcomes.append(&lines))?;
                for (made, sections) in made {
                    let pair = &pairs[kept.len()];
                    findings.add(pair, &self.design.members[pair.member], &sections);
                    kept.push(made);
                }
                progress(READ + (CHECKED - READ) * kept.len() as f64 / pairs.len() as f64);
                Ok(())
            },
        )?;
        Ok((kept, findings))
    }

    pub(super) fn sections(&self, member: &Member, pair: &Pair) -> Result<Sections, Diagnostics> {
        let rows = pair.element.map(|element| self.export.rows_of(element)).transpose()?;
        Ok(rows.map(|rows| Sections::of(self, member, rows)).unwrap_or_default())
    }

    pub(super) fn place(&self, at: At, point: Option<u32>) -> Option<Phrase> {
        match at {
            At::Distance(x) => Some(phrase!("x = {}", Phrase::Amount(x, "m"))),
            _ => point.map(|point| Phrase::from(&self.export.points[point as usize])),
        }
    }

    /// "ULS2 Max, x = 1.5 m"
    fn label(&self, sections: &Sections, section: &Section) -> Phrase {
        let row = &sections.rows[section.row];
        let place = match (section.is_peak, row.at) {
            (true, At::Distance(x)) => Some(phrase!("peak after {}", Phrase::Amount(x, "m"))),
            (true, _) => self.place(row.at, row.point).map(|place| phrase!("peak after {}", place)),
            (false, _) => self.place(row.at, row.point),
        };
        let state = match &self.joins.uses[row.loading as usize] {
            Use::States(states) if states.len() > 1 => Some(Phrase::term(&self.joins.states[section.state])),
            _ => None,
        };
        Phrase::list(
            [Phrase::from(&self.export.loadings[row.loading as usize].name)].into_iter().chain(place).chain(state),
            ", ",
        )
    }

    /// The member of the design, with these of its sections as cases.
    pub(super) fn loaded(
        &self,
        member: &Member,
        pair: &Pair,
        sections: &Sections,
        kept: impl IntoIterator<Item = usize>,
    ) -> Member {
        let mut member = Member { id: pair.id.clone(), ..member.clone() };
        if pair.element.is_none() && wants_forces(&member) {
            member.obstruct(&obstacle(phrase!("no rows for this member")));
        }
        let element = pair.element.map(|element| &self.export.elements[element].name);
        if let Some(element) = element.filter(|name| **name != pair.id && !pair.id.ends_with(&format!("[{name}]"))) {
            let title = member.title.take().unwrap_or_else(|| Phrase::term(&member.program.kind));
            member.title = Some(phrase!("{}, element {}", title, element));
        }
        sections.obstacles.iter().for_each(|obstacle| member.obstruct(obstacle));
        member.assumed.extend(sections.assumed.iter().cloned());
        let mut names: HashSet<String> = member.cases.iter().map(|case| case.name.clone()).collect();
        for section in kept.into_iter().map(|position| &sections.list[position]) {
            let given = sections.given(section).map(|(slot, value)| Given::made(&member.program, slot, value));
            let mut case = Case::labelled(self.label(sections, section), given.collect(), &member.program);
            // Even with its station a row can repeat, as it does at a point load.
            while !names.insert(case.name.clone()) {
                case.label = phrase!("{} (row {})", case.label, sections.rows[section.row].number as usize);
                case.name = case.label.to_string();
            }
            member.cases.push(Case { combined: true, ..case });
        }
        member
    }

    pub(super) fn brief(&self, member: &Member, pair: &Pair, sections: &Sections, screened: &Screened) -> Brief {
        let member = Member { brief: true, ..self.loaded(member, pair, sections, screened.governing(sections, false)) };
        let result = self.engine.check_member(&member, self.options);
        let governing = result.governing_check.as_ref().and_then(|check| check.case.as_ref());
        let label =
            member.cases.into_iter().find(|case| Some(&case.name) == governing).map(|case| (case.name, case.label));
        (result, label)
    }

    fn in_full(&self, pair: &Pair) -> Result<(Member, MemberResult), Diagnostics> {
        let design = self.member(pair.member)?;
        let sections = self.sections(&design, pair)?;
        if self.joins.pairs.len() <= MOST_IN_FULL && sections.list.len() <= MOST_CASES {
            let member = self.loaded(&design, pair, &sections, 0..sections.list.len());
            let result = self.engine.check_member(&member, self.options);
            return Ok((member, result));
        }
        let screened = screen(&design, &sections, &self.scope, false);
        let member = self.loaded(&design, pair, &sections, screened.governing(&sections, true));
        let mut result = self.engine.check_member(&member, self.options);
        let checks = design.program.checks.iter().zip(&screened.applied);
        let selected = checks.filter(|(check, _)| is_selected(check, &self.options.only));
        for (worked, (_, applied)) in result.worked.iter_mut().zip(selected) {
            let listed = result.checks[worked.cases.clone()].iter().filter(|check| check.is_combination()).count();
            worked.unlisted = worked.unlisted.max(applied.saturating_sub(listed));
        }
        Ok((member, result))
    }
}
