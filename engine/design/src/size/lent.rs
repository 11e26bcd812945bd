//! Bars that a structure's analysis reads, as a barrel roof's reads those of its beams.
//!
//! A part is sized under fixed forces. So the structure is analysed with some bars standing in, its parts are
//! sized, and the bars chosen stand in next, until the whole of it passes.

use calcsheet_lang::Verdict;
use calcsheet_lang::diagnostic::Diagnostics;

use super::{Chosen, Job, Pick, Sizing};
use crate::file::members::auto_keys;
use crate::file::{self, Options};
use crate::kinds::kind;
use crate::member::Member;
use crate::results::MemberResult;

const MOST_ROUNDS: usize = 12;

impl Job<'_> {
    /// `lent` has what [`lent`] gives for each member. Returns the lightest round that passed, or else the last.
    pub(super) fn settle(
        &self,
        first: (Sizing, Vec<Pick>),
        lent: &[Vec<(usize, bool)>],
    ) -> Result<(Sizing, Vec<Pick>), Diagnostics> {
        let (mut last, mut lightest) = (first, None::<(Sizing, Vec<Pick>)>);
        let (mut floors, mut tried) = (Vec::new(), Vec::<Chosen>::new());
        let mass = |sizing: &Sizing| sizing.members.iter().map(|member| member.mass).sum::<f64>();
        for _ in 0..MOST_ROUNDS {
            let stand_ins: Chosen = last.1.iter().map(|pick| (pick.at, pick.choice.layers.clone())).collect();
            if tried.contains(&stand_ins) {
                // Going on with the same floors would only repeat earlier rounds.
                let raised = lent.iter().zip(&last.0.results.members).filter_map(|(lent, result)| {
                    let areas = last.1.iter().filter(|pick| lent.contains(&(pick.at, true)));
                    let tie = areas.max_by(|a, b| a.choice.steel.total_cmp(&b.choice.steel))?;
                    Some((tie.at, tie.choice.steel * shortfall(result)?))
                });
                let raised: Vec<_> = raised.filter(|floor| !floors.contains(floor)).collect();
                if lightest.is_some() || raised.is_empty() {
                    break;
                }
                floors.extend(raised);
            }
            tried.push(stand_ins.clone());
            let options = Options { sizing: true, stand_ins, ..self.options.clone() };
            let next = self.round(&file::read(self.reader.engine, self.input, &options)?, &floors)?;
            let earlier = std::mem::replace(&mut last, next);
            if earlier.0.file.is_some() && lightest.as_ref().is_none_or(|best| mass(&earlier.0) < mass(&best.0)) {
                lightest = Some(earlier);
            }
        }
        Ok(lightest.filter(|best| last.0.file.is_none() || mass(&best.0) < mass(&last.0)).unwrap_or(last))
    }
}

/// Where each `auto` stands whose bars bear on the member's own rules, and whether they read their area.
pub fn lent(member: &Member) -> Vec<(usize, bool)> {
    let mut lent = Vec::new();
    for place in member.program.values().flat_map(|(_, slot)| slot.rule.borrows()) {
        let Some((part, name)) = place.text.split_once('.') else { continue };
        let Some((_, lender)) = member.parts_named(part).next() else { continue };
        // Where any bars lie depends on the others, so all the part's are lent with them.
        if name == "phi_w" || kind(&lender.program.kind).keys().any(|(key, _)| name.ends_with(&format!("_{key}"))) {
            let keys = lender.unsized_block.iter().flat_map(|node| auto_keys(lender, node));
            lent.extend(keys.map(|(key, auto)| (auto.span.range.start, name == format!("A_s_{key}"))));
        }
    }
    lent
}

/// By what factor more steel is to be tried in a structure that fails: that by which its own checks do, or a little.
fn shortfall(result: &MemberResult) -> Option<f64> {
    let failing = result.checks.iter().filter(|check| check.verdict == Verdict::Fail);
    (result.verdict == Verdict::Fail).then(|| failing.filter_map(|check| check.utilisation).fold(1.001, f64::max))
}
