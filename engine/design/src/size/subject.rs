//! One member or zone with bars to choose: putting bars in it, and running its checks untraced.

use calcsheet_lang::diagnostic::Diagnostics;
use calcsheet_lang::yaml::{Content, Node};
use calcsheet_lang::{Outcome, Verdict};

use super::catalogue::{ALL, Choice, NUMBER, SIZE, is_surface};
use super::filled;
use super::layout::{Layout, Sets};
use super::reads::{self, Read};
use super::sieve::{Probe, Sieve};
use crate::bars::{self, Group};
use crate::file::members::{Reader, refuse_impossible};
use crate::file::zones;
use crate::kinds::kind;
use crate::member::{Given, Member, MemberFrame, Origin};

/// With more cases than this, bars are tried first in those that other bars have failed in.
const FEW_CASES: usize = 6;
/// On the scale of `weight`.
const UNBUILDABLE: f64 = 1000.0;

/// The input by which rules take the safer side of a step in a code.
const CAUTIOUS: &str = "cautious";

/// A key that is written `auto`.
pub struct Open {
    pub key: &'static str,
    /// Where that word stands in the file.
    pub at: usize,
    /// The position of its variable in the search.
    pub variable: usize,
}

/// A check of the member or of one of its parts, in one of the member's cases.
#[derive(Clone, PartialEq)]
struct Site {
    path: Vec<usize>,
    check: usize,
    case: Option<usize>,
}

/// The warnings that are let stand.
#[derive(Clone)]
pub enum Tolerated {
    These(Vec<String>),
    All,
}

/// How far some bars are from passing.
#[derive(Default)]
pub struct Survey {
    /// Zero if they pass.
    pub distance: f64,
    pub warnings: Vec<String>,
    rests_on_caution: bool,
    /// Each with its share of the distance.
    sites: Vec<(Site, f64)>,
}

pub struct Subject<'a> {
    pub open: Vec<Open>,
    pub tolerated: Tolerated,
    /// Whether a warning has stood against any bars, or a check that reads [`CAUTIOUS`].
    pub might_concede: bool,
    pub cautious: bool,
    /// The search is busy with other zones, and takes no notice of this one.
    pub set_aside: bool,
    /// As it was read, with no bars.
    whole: &'a Member,
    reader: &'a Reader<'a>,
    /// The same without its cases, which is quick to copy.
    bare: Member,
    node: Node,
    telling_cases: Vec<usize>,
    /// Where trials have failed, each with the number of traits that it last read. The fewer, the more it rules out.
    suspects: Vec<(u32, Site)>,
    /// Wherever a survey has found a breach.
    breached: Vec<Site>,
    /// With the lightest bars in the telling cases, and whether it is `cautious`.
    sample: Option<(Member, bool)>,
    /// Those of the sample and of its parts.
    layouts: Vec<Option<Layout>>,
}

impl<'a> Subject<'a> {
    pub fn new(whole: &'a Member, node: &Node, open: Vec<Open>, reader: &'a Reader<'a>) -> Self {
        let kept =
            |key: &str| !whole.program.parts.is_empty() || kind(&whole.program.kind).keys().any(|own| own.0 == key);
        let entries = node.entries().iter().filter(|(key, _)| kept(&key.text));
        let entries = entries.map(|(key, value)| (key.clone(), without_claims(value)));
        let mut bare = Member::new(whole.id.clone(), whole.program.clone());
        (bare.given, bare.varies, bare.mechanics) = (whole.given.clone(), whole.varies, whole.mechanics.clone());
        // A structure hands back the area of the bars that stood in for these.
        let is_area = |given: &Given, open: &Open| whole.program.slot(given.slot).name == format!("A_s_{}", open.key);
        bare.given.retain(|given| given.origin == Origin::Written || open.iter().all(|open| !is_area(given, open)));
        Self {
            open,
            tolerated: Tolerated::These(Vec::new()),
            might_concede: false,
            cautious: true,
            set_aside: false,
            whole,
            reader,
            bare,
            node: Node { content: Content::Map(entries.collect()), span: node.span.clone() },
            telling_cases: (0..whole.cases.len()).filter(|_| whole.cases.len() <= FEW_CASES).collect(),
            suspects: Vec::new(),
            breached: Vec::new(),
            sample: None,
            layouts: Vec::new(),
        }
    }

    /// `None` if the bars do not fit. `bars` has a choice for each variable of the search.
    fn with(&self, bars: &[&Choice], cases: &[usize]) -> Option<Member> {
        let layers = |at: usize| Some(&bars[self.open.iter().find(|open| open.at == at)?.variable].layers[..]);
        let node = filled(&self.node, layers);
        let (mut member, mut errors) = (self.bare.clone(), Diagnostics::default());
        (kind(&member.program.kind).lay_out)(&mut member, &node, &mut errors);
        member.cases = cases.iter().map(|index| self.whole.cases[*index].clone()).collect();
        if errors.is_empty() && !member.program.parts.is_empty() {
            zones::read(&mut member, &node, &mut errors);
            self.reader.read_parts(&mut member, &node, 0, &mut errors);
        }
        if self.cautious {
            give_caution(&mut member);
        }
        errors.is_empty().then_some(member)
    }

    /// Makes ready for [`Self::sieve`].
    pub fn take_sample(&mut self, variables: &[Vec<Choice>]) {
        let is_fresh = |(sample, cautious): &(Member, bool)| {
            sample.cases.len() == self.telling_cases.len() && *cautious == self.cautious
        };
        if self.sample.as_ref().is_some_and(is_fresh) {
            return;
        }
        self.bare.sizing = true;
        let lightest: Vec<&Choice> = variables.iter().map(|choices| &choices[0]).collect();
        self.sample = self.with(&lightest, &self.telling_cases).map(|sample| (sample, self.cautious));
        self.bare.sizing = false;
        if let Some((sample, _)) = self.sample.as_ref().filter(|_| self.layouts.is_empty()) {
            let members = [sample].into_iter().chain(&sample.parts);
            self.layouts = members.map(|member| Layout::new(member, &self.open, variables)).collect();
        }
    }

    /// Of the checks that some bars have breached.
    pub fn sieve(&self) -> Option<Sieve<'_>> {
        let (sample, _) = self.sample.as_ref().filter(|_| self.layouts[0].is_some() && !self.set_aside)?;
        let mut probes = Vec::new();
        for site in self.breached.iter().filter(|site| site.path.len() < 2) {
            let Some(chain) = chain(sample, &site.path) else { continue };
            let check = &chain[site.path.len()].program.checks[site.check];
            if !check.advisory || self.refuses(&Outcome::of(Verdict::Warning), &check.rule.name) {
                let probe = |case| Probe { part: site.path.first().copied(), check: site.check, case };
                probes.extend(self.cases_at(site, &chain).map(probe));
            }
        }
        Some(Sieve::new(sample, &self.layouts, probes))
    }

    /// Those of the last member of the chain. `None` stands for a check that needs no case.
    fn cases_at(&self, site: &Site, chain: &[&Member]) -> impl Iterator<Item = Option<usize>> {
        let member = chain[site.path.len()];
        let per_case = member.program.checks[site.check].per_case;
        let is_here = move |index: &usize| root_case(chain, *index).map(|index| self.telling_cases[index]) == site.case;
        let cases = (0..member.cases.len()).filter(move |index| per_case && is_here(index));
        cases.map(Some).chain((!per_case).then_some(None))
    }

    /// For bars that do not pass, the traits of each variable that are to blame.
    pub fn trial(&mut self, bars: &[&Choice]) -> Result<(), Vec<u64>> {
        let member = self.with(bars, &self.telling_cases).ok_or_else(|| self.blame_all(bars))?;
        if let Some(reads) = self.loose_legs(bars, &member) {
            return Err(self.blame(bars, &reads));
        }
        let mut frame = None;
        let found = (0..self.suspects.len())
            .find_map(|index| Some((index, self.breach(&member, &self.suspects[index].1, &mut frame)?)));
        if let Some((index, reads)) = found {
            let blame = self.blame(bars, &reads);
            self.suspects[index].0 = blame.iter().map(|traits| traits.count_ones()).sum();
            self.suspects.sort_by_key(|(traits, _)| *traits);
            return Err(blame);
        }
        let survey = self.survey(bars, true);
        if survey.distance == 0.0 {
            return Ok(());
        }
        // A new suspect is tried first, which ranks it.
        self.suspects.splice(..0, survey.sites.iter().map(|(site, _)| (0, site.clone())));
        Err(self.blames(bars, &survey).into_iter().next().map_or_else(|| self.blame_all(bars), |(blame, _)| blame))
    }

    /// Every check. Unless it is to be `thorough`, it stops at the telling cases if the bars fail there.
    pub fn survey(&mut self, bars: &[&Choice], thorough: bool) -> Survey {
        if !thorough && self.telling_cases.len() < self.whole.cases.len() {
            let survey = self.survey_in(bars, &self.telling_cases);
            if survey.distance > 0.0 {
                return survey;
            }
        }
        let survey = self.survey_in(bars, &(0..self.whole.cases.len()).collect::<Vec<_>>());
        self.might_concede |= survey.rests_on_caution || !survey.warnings.is_empty();
        for (site, _) in &survey.sites {
            self.telling_cases.extend(site.case.filter(|case| !self.telling_cases.contains(case)));
            if !self.breached.contains(site) {
                self.breached.push(site.clone());
            }
        }
        survey
    }

    /// What each breach that a thorough survey found rests on, and its share of the distance.
    pub fn blames(&self, bars: &[&Choice], survey: &Survey) -> Vec<(Vec<u64>, f64)> {
        if survey.distance == 0.0 {
            return Vec::new();
        }
        let member = self.with(bars, &self.telling_cases).filter(|_| !survey.sites.is_empty());
        let Some(member) = member else { return vec![(self.blame_all(bars), survey.distance)] };
        let mut frame = None;
        let breaches =
            survey.sites.iter().filter_map(|(site, weight)| Some((self.breach(&member, site, &mut frame)?, *weight)));
        let legs = self.loose_legs(bars, &member).map(|reads| (reads, 0.0));
        breaches.chain(legs).map(|(reads, weight)| (self.blame(bars, &reads), weight)).collect()
    }

    pub fn uses(&self, variable: usize) -> bool {
        self.open.iter().any(|open| open.variable == variable)
    }

    fn survey_in(&self, bars: &[&Choice], cases: &[usize]) -> Survey {
        let mut survey = Survey::default();
        let mut errors = Diagnostics::default();
        let member = self.with(bars, cases).inspect(|member| refuse_impossible(member, None, &mut errors));
        let Some(member) = member.filter(|_| errors.is_empty()) else {
            return Survey { distance: UNBUILDABLE, ..survey };
        };
        if self.loose_legs(bars, &member).is_some() {
            survey.distance = weight(&Outcome::of(Verdict::Fail));
        }
        self.survey_part(&member, Vec::new(), cases, &mut survey);
        survey
    }

    fn survey_part(&self, root: &Member, path: Vec<usize>, cases: &[usize], survey: &mut Survey) {
        let Some(chain) = chain(root, &path) else { return };
        let member = chain[path.len()];
        let checks = &member.program.checks;
        let mut worst: Vec<Option<(Outcome, Option<usize>)>> = vec![None; checks.len()];
        let mut frame = member.frame();
        for index in (0..member.cases.len()).map(Some).chain([None]) {
            member.enter(&mut frame, index.map(|index| &member.cases[index]));
            for (check, worst) in checks.iter().zip(&mut worst).filter(|(check, _)| check.per_case == index.is_some()) {
                let outcome = frame.check(check);
                let is_worse = || worst.is_none_or(|(known, _)| outcome.severity(&known).is_gt());
                if self.refuses(&outcome, &check.rule.name) && is_worse() {
                    *worst = Some((outcome, index));
                }
            }
        }
        for (check, (outcome, index)) in worst.into_iter().enumerate().filter_map(|(at, worst)| Some((at, worst?))) {
            survey.distance += weight(&outcome);
            survey.rests_on_caution |= member.program.find(CAUTIOUS).is_some_and(|id| checks[check].depends_on(id));
            survey.warnings.extend((outcome.verdict == Verdict::Warning).then(|| checks[check].rule.name.clone()));
            let case = index.and_then(|index| root_case(&chain, index)).map(|index| cases[index]);
            survey.sites.push((Site { path: path.clone(), check, case }, weight(&outcome)));
        }
        for obstacle in &member.obstacles {
            survey.distance += weight(&Outcome::of(obstacle.verdict));
        }
        for part in 0..member.parts.len() {
            self.survey_part(root, [&path[..], &[part]].concat(), cases, survey);
        }
    }

    fn refuses(&self, outcome: &Outcome, check: &str) -> bool {
        match (outcome.verdict, &self.tolerated) {
            (Verdict::NotApplicable | Verdict::Pass, _) | (Verdict::Warning, Tolerated::All) => false,
            (Verdict::Warning, Tolerated::These(names)) => names.iter().all(|name| name != check),
            _ => true,
        }
    }

    /// Makes one check alone in a clean frame, so that the frame shows what it read. `root` has the telling cases.
    fn breach<'m>(
        &self,
        root: &'m Member,
        site: &Site,
        kept: &mut Option<(&'m Member, MemberFrame<'m>)>,
    ) -> Option<Vec<Read>> {
        let chain = chain(root, &site.path)?;
        let member = chain[site.path.len()];
        let check = member.program.checks.get(site.check)?;
        kept.take_if(|(owner, _)| !std::ptr::eq(*owner, member));
        let (_, frame) = kept.get_or_insert_with(|| (member, member.frame()));
        for case in self.cases_at(site, &chain).map(|case| case.map(|index| &member.cases[index])) {
            frame.clear();
            member.given.iter().for_each(|given| frame.give(given.slot, given.value));
            member.enter(frame, case);
            if self.refuses(&frame.check(check), &check.rule.name) {
                let mut reads = Vec::new();
                reads::of(&chain, frame, case, &mut reads);
                return Some(reads);
            }
        }
        None
    }

    /// Each leg of a link needs a bar to turn round at both its ends.
    fn loose_legs(&self, bars: &[&Choice], member: &Member) -> Option<Vec<Read>> {
        let written = |key: &str| {
            let at = self.node.get(key)?.span.range.start;
            let chosen = self.open.iter().find(|open| open.at == at).map(|open| &bars[open.variable].layers);
            Some((at, chosen.is_some(), chosen.map_or_else(|| self.node.strings(key), Vec::clone).join("; ")))
        };
        let (links, links_chosen, text) = written("links").filter(|_| !is_surface(member))?;
        let legs = bars::links(&text).ok()?.legs;
        ["bottom", "top", "bars"].into_iter().filter(|_| legs > 2.0).find_map(|key| {
            let (at, _, text) = written(key).filter(|(_, chosen, _)| *chosen || links_chosen)?;
            let (count, reads) = match (key, &bars::layers(&text).ok()?.first()?[..]) {
                // How a column's bars are shared among its faces depends on their size and on that of the links.
                ("bars", all) => {
                    let quarter = all.iter().map(|group| group.count(0.0)).sum::<f64>() / 4.0;
                    (member.value("n_b").unwrap_or(quarter + 1.0), vec![(at, ALL), (links, NUMBER | SIZE)])
                }
                (_, outer) => {
                    let count = |group: &Group| group.count(f64::INFINITY);
                    (outer.iter().map(count).sum(), vec![(at, NUMBER), (links, NUMBER)])
                }
            };
            (count < legs).then_some(reads)
        })
    }

    /// Whether all these links have more legs than any of these bars can hold.
    pub fn has_loose_legs(&self, variables: &[Vec<Choice>], sets: Sets) -> bool {
        let numbers = |key: &str| {
            let open = self.open.iter().find(|open| open.key == key)?;
            Some(sets[open.variable].iter().map(move |choice| variables[open.variable][*choice].number()))
        };
        let legs = numbers("links").and_then(Iterator::min).filter(|legs| *legs > 2 && !is_surface(self.whole));
        legs.is_some_and(|legs| ["bottom", "top"].into_iter().filter_map(numbers).any(|mut all| all.all(|n| n < legs)))
    }

    fn blame(&self, bars: &[&Choice], reads: &[Read]) -> Vec<u64> {
        let mut blame = vec![0; bars.len()];
        for open in &self.open {
            let is_its = |at: usize| at == open.at || (at == reads::INNER_RING && open.key == "inner_bars");
            blame[open.variable] |= reads.iter().filter(|(at, _)| is_its(*at)).fold(0, |all, (_, traits)| all | traits);
        }
        blame
    }

    fn blame_all(&self, bars: &[&Choice]) -> Vec<u64> {
        self.blame(bars, &self.open.iter().map(|open| (open.at, ALL)).collect::<Vec<_>>())
    }
}

/// What the design file says of it stands.
fn give_caution(member: &mut Member) {
    member.give(CAUTIOUS, 1.0);
    member.parts.iter_mut().for_each(give_caution);
}

/// Grows with the utilisation, but stays bounded, so that mending a check outweighs easing one.
fn weight(outcome: &Outcome) -> f64 {
    let excess = outcome.utilisation.map_or(1.3, |ratio| 1.0 - 1.0 / ratio.max(1.0));
    (0.2 + excess) * if outcome.verdict == Verdict::Warning { 0.01 } else { 1.0 }
}

/// The member and its parts along a path.
fn chain<'m>(root: &'m Member, path: &[usize]) -> Option<Vec<&'m Member>> {
    let mut chain = vec![root];
    for step in path {
        chain.push(chain[chain.len() - 1].parts.get(*step)?);
    }
    Some(chain)
}

/// The case of the first member that a case of the last comes from.
fn root_case(chain: &[&Member], index: usize) -> Option<usize> {
    chain[1..].iter().rev().try_fold(index, |index, part| part.cases[index].parent)
}

/// A claim may name a case that a trial leaves out.
fn without_claims(node: &Node) -> Node {
    let Content::Map(entries) = &node.content else { return node.clone() };
    let kept = entries.iter().filter(|(key, _)| key.text != "claims");
    Node { content: Content::Map(kept.cloned().collect()), span: node.span.clone() }
}
