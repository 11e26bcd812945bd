//! The designer's figures beside ours.

use calcsheet_design::results::{ClaimResult, ClaimStatus, MemberResult};
use calcsheet_lang::language::Phrase;
use calcsheet_lang::phrase;

use super::Sheet;
use crate::document::{Block, Inline, Rich, Tone};
use crate::text::{claim_difference, claim_finding, claim_ours};

impl Sheet<'_> {
    pub(super) fn claims(self, member: &MemberResult) -> Vec<Block> {
        if member.claims.is_empty() {
            return Vec::new();
        }
        let columns = vec![
            self.wide(phrase!("Value")),
            self.narrow(phrase!("Case")),
            self.numeric(phrase!("Claimed")),
            self.numeric(phrase!("Computed")),
            self.numeric(phrase!("Difference")),
            self.narrow(phrase!("Status")),
            self.wide(phrase!("Finding")),
        ];
        let method = [
            phrase!(
                "A figure agrees if ours rounds to it, and counts as rounding if it is within a further {} %.",
                100.0 * self.results.claim_tolerance
            ),
            phrase!("Its side is found by putting it in place of ours and running the checks again."),
            phrase!("Claims change no value or verdict on this sheet."),
        ];
        vec![
            self.heading(2, phrase!("The designer's figures"), Vec::new()),
            Block::Table { columns, rows: member.claims.iter().map(|claim| self.claim(claim)).collect() },
            self.small_print(Phrase::list(method, " ")),
        ]
    }

    fn claim(self, claim: &ClaimResult) -> Vec<Rich> {
        let (tone, status) = match claim.status {
            ClaimStatus::Agrees => (Tone::Good, phrase!("Agrees")),
            ClaimStatus::Rounding => (Tone::Good, phrase!("Rounding")),
            ClaimStatus::Safe => (Tone::Caution, phrase!("Safe side")),
            ClaimStatus::Differs => (Tone::Caution, phrase!("Differs")),
            ClaimStatus::Unsafe => (Tone::Bad, phrase!("Unsafe side")),
        };
        let mut value = self.formula(&claim.symbol);
        value.push(self.aside(Phrase::term(&claim.meaning)));
        value.extend(claim.source.as_ref().map(|source| self.aside(format!("[{source}]"))));
        vec![
            value,
            self.name(claim.case.as_ref()),
            self.amount(&claim.digits, &claim.claimed.unit),
            claim_ours(claim).map(|ours| self.amount(&ours, &claim.claimed.unit)).unwrap_or_default(),
            self.amount(&claim_difference(claim), ""),
            vec![Inline::Badge { tone, text: self.say(status) }],
            self.finding(claim),
        ]
    }

    /// The first fault of a chain is named by its symbol, as in the first column.
    fn finding(self, claim: &ClaimResult) -> Rich {
        let text = self.say(claim_finding(claim));
        let members = self.results.all_members();
        let mut claims = members.iter().flat_map(|(_, member)| &member.claims);
        let origin = claims.find(|other| Some(&other.name) == claim.carried_from.as_ref());
        let text = match origin.and_then(|origin| Some((origin, text.split_once(&format!(" {}", origin.name))?))) {
            Some((origin, (before, after))) if !after.starts_with(char::is_alphanumeric) => {
                [self.plain(format!("{before} ")), self.formula(&origin.symbol), self.plain(after)].concat()
            }
            _ => self.plain(text),
        };
        vec![Inline::Faint { text }]
    }
}
