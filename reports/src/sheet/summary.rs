//! The table of a member's checks, and the list of those that do not apply.

use calcsheet_design::Verdict;
use calcsheet_design::results::{CheckResult, MemberResult};
use calcsheet_lang::language::Phrase;
use calcsheet_lang::phrase;

use super::{Entry, Sheet, checks};
use crate::document::{Block, Inline};

fn idle(member: &MemberResult) -> impl Iterator<Item = &CheckResult> {
    let governing = member.worked.iter().map(|worked| &member.checks[worked.governing]);
    governing.filter(|check| check.verdict == Verdict::NotApplicable)
}

impl Sheet<'_> {
    /// `model` is the first member of this kind on the sheet, if that is another.
    pub(super) fn summary(self, entry: &Entry, model: Option<&Entry>) -> Vec<Block> {
        let member = entry.member;
        let row = |check: &CheckResult, anchor: Option<String>| {
            let text = self.title(check);
            let mut title =
                vec![anchor.map_or_else(|| Inline::text(&text), |to| Inline::Link { to, text: text.clone() })];
            let remarks = check.advisory.then(|| phrase!("advice")).into_iter().chain(check.reason.clone());
            let remarks: Vec<Phrase> = remarks.collect();
            title.extend((!remarks.is_empty()).then(|| self.aside(Phrase::List(remarks, "; "))));
            let [demand, limit] = self.sides(check);
            let limit = if checks::is_unloaded(member, check) { Vec::new() } else { limit };
            [self.plain(self.language.reference(&check.clause)), title, self.name(check.case.as_ref()), demand, limit]
                .into_iter()
                .chain(self.standing(check.verdict, check.utilisation))
                .collect()
        };
        let governing = member.worked.iter().map(|worked| &member.checks[worked.governing]).enumerate();
        let made = governing.filter(|(_, check)| check.verdict != Verdict::NotApplicable);
        let mut rows: Vec<_> = made.map(|(index, check)| row(check, checks::anchor(entry, index))).collect();
        rows.extend(member.checks_without_rules().iter().map(|check| row(check, None)));
        let mut blocks = Vec::new();
        if !rows.is_empty() {
            let columns = vec![
                self.narrow(phrase!("Clause")),
                self.wide(phrase!("Check")),
                self.narrow(phrase!("Case")),
                self.numeric(phrase!("Demand")),
                self.numeric(phrase!("Limit")),
            ];
            blocks.extend([self.heading(2, phrase!("Checks"), Vec::new()), self.standing_table(columns, rows)]);
        }
        blocks.extend(self.not_applied(member, model).map(|list| self.small_print(list)));
        blocks
    }

    /// A long list is given once for each kind of member, and later members add only their own.
    fn not_applied(self, member: &MemberResult, model: Option<&Entry>) -> Option<Phrase> {
        const FEW: usize = 3;
        let known = |check: &&CheckResult| {
            model
                .is_some_and(|model| idle(model.member).any(|own| (&own.rule, &own.part) == (&check.rule, &check.part)))
        };
        let reference = model.filter(|_| idle(member).filter(known).count() > FEW);
        let own = idle(member).filter(|check| reference.is_none() || !known(check));
        let list: Vec<Phrase> = reference
            .map(|model| phrase!("as for {}, except those above", &model.name))
            .into_iter()
            .chain(own.map(|check| self.cited(check).into()))
            .collect();
        (!list.is_empty()).then(|| phrase!("Not applicable, or listed as not checked: {}.", Phrase::List(list, "; ")))
    }
}
