//! The first pages of a large model: a histogram, its checks and its worst members.

use calcsheet_design::Verdict;
use calcsheet_design::overview::{Among, MOST_FAILURES_WORKED, Overview, STEPS};
use calcsheet_design::results::CheckResult;
use calcsheet_lang::phrase;

use super::{Entry, Sheet, verdict_word};
use crate::document::{Block, Inline, Rich};
use crate::svg::{Bars, histogram};

impl Sheet<'_> {
    pub(super) fn overview(self, overview: &Overview, members: &[Entry]) -> Vec<Block> {
        vec![
            self.histogram(overview),
            self.heading(2, phrase!("Checks that govern or are not met"), Vec::new()),
            self.checks_table(overview, members),
        ]
    }

    pub(super) fn worst_members(self, overview: &Overview, members: &[Entry]) -> Vec<Block> {
        let worst = overview.worst.iter().map(|member| (member, member.id.as_str()));
        let shown = members.iter().filter(|entry| entry.member.shown);
        let others: Vec<_> = shown
            .filter(|entry| overview.worst.iter().all(|listed| listed.id != entry.name))
            .map(|entry| (entry.member, entry.name.as_str()))
            .collect();
        let mut blocks = vec![
            self.heading(2, phrase!("The worst members: {} of {}", overview.worst.len(), overview.total()), Vec::new()),
            self.members_table(worst, members),
        ];
        if !others.is_empty() {
            blocks.push(self.heading(2, phrase!("Others worked in full"), Vec::new()));
            blocks.push(self.members_table(others.into_iter(), members));
        }
        blocks
    }

    /// What the sheet leaves out of its working.
    pub(super) fn extent(self) -> Option<Block> {
        let results = self.results;
        let asked = !results.options.members.is_empty();
        let names = results.options.members.join(", ");
        let mut text = Vec::new();
        if let Some(overview) = &results.overview {
            let failing = overview.count(Verdict::Fail);
            text.push(phrase!("The verdict covers all {} members.", overview.total()));
            let most = results.options.failures.unwrap_or(MOST_FAILURES_WORKED);
            if failing > most {
                text.push(phrase!("Of the {} that fail, only the {} worst are worked in full.", failing, most));
                text.push(phrase!("The option --failures sets that number."));
            } else {
                text.push(phrase!("Working is shown for members that fail, {} at most.", most));
            }
            text.push(if asked {
                phrase!("Also worked, as asked: {}.", names)
            } else {
                phrase!("The option --member adds the working of any other.")
            });
        } else if asked {
            text.push(phrase!("Working is shown only for {}. The verdict covers every member.", names));
        }
        let text: Vec<String> = text.into_iter().map(|sentence| self.say(sentence)).collect();
        (!text.is_empty()).then(|| Block::Paragraph { text: vec![Inline::strong(text.join(" "))] })
    }

    fn histogram(self, overview: &Overview) -> Block {
        let edge = |step: usize| self.number(&format!("{:.1}", step as f64 / 10.0));
        let present = Verdict::ALL.into_iter().filter(|verdict| overview.count(*verdict) > 0);
        let bars = Bars {
            edges: (0..=STEPS).map(edge).collect(),
            last: self.say(phrase!("no ratio")),
            title: self.say(phrase!("Utilisation")),
            series: present
                .map(|verdict| {
                    let counts = overview.histogram.iter().map(|bar| bar[verdict as usize]).collect();
                    (self.say(verdict_word(verdict)), verdict, counts)
                })
                .collect(),
        };
        Block::Figure {
            svg: histogram(&bars, self.language),
            caption: self.say(phrase!(
                "Members by their highest utilisation under load. Cover and detailing count in the verdict, and not in this ratio."
            )),
        }
    }

    fn checks_table(self, overview: &Overview, members: &[Entry]) -> Block {
        let mut checks: Vec<&Among<CheckResult>> = overview.checks.iter().collect();
        checks.sort_by(|a, b| b.item.outcome().severity(&a.item.outcome()));
        let row = |among: &Among<CheckResult>| -> Vec<Rich> {
            let check = &among.item;
            let mut title = self.plain(self.cited(check));
            title.extend(check.reason.clone().map(|reason| self.aside(reason)));
            let cells = [title, self.plain(among.count), self.member_link(&among.member, members)];
            cells.into_iter().chain(self.standing(check.verdict, check.utilisation)).collect()
        };
        let columns =
            vec![self.wide(phrase!("Check")), self.numeric(phrase!("Members")), self.narrow(phrase!("The worst"))];
        self.standing_table(columns, checks.into_iter().map(row).collect())
    }

    /// The members that something concerns, unless it concerns them all.
    pub(super) fn among<T>(self, among: &Among<T>, overview: &Overview) -> String {
        match among.count {
            all if all == overview.total() => String::new(),
            1 => among.member.clone(),
            count => self.say(phrase!("{} members", count)),
        }
    }
}
