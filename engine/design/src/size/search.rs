//! The search for the lightest bars. It assumes nothing about how a check varies with the steel.
//!
//! Some bars that pass are found by repair. Every lighter design is then either ruled out, by a sieve or by
//! a failure that it has the traits of, or else tried.

use std::ops::ControlFlow;

use rustc_hash::FxHashSet;

use super::catalogue::{Choice, PRESENT};
use super::dividing::{apart, halves};
use super::failures::Failures;
use super::narrowing::Narrowing;
use super::repair::{STARTS, repair};
use super::subject::Subject;

/// Passing over a choice costs little, but there can be very many to pass over.
const STEPS_FOR_A_TRIAL: usize = 400;
const STEPS_FOR_A_QUESTION: usize = 130;
/// A lot of designs that takes more than these is divided.
const FEW_TRIALS: usize = 3;
/// After so many that have told a sieve nothing, lots are divided more and more seldom.
const IDLE_DIVISIONS: usize = 4;

/// The position of one choice for each variable.
pub type Point = Vec<usize>;
/// The positions that are still open to each variable, in rising order.
pub type Domains = Vec<Vec<usize>>;

pub struct Found {
    /// The lightest bars that pass, or else those that came nearest.
    pub point: Point,
    pub passes: bool,
    /// Nothing lighter passes, or nothing at all.
    pub proved: bool,
}

enum Halt {
    Lighter,
    Spent,
    /// Nothing can pass while the first so many variables stay as they are.
    Back(usize),
}

struct Search<'s, 'a> {
    /// The choices of each variable, the lightest first.
    variables: &'s [Vec<Choice>],
    subjects: &'s mut [Subject<'a>],
    /// No choice outside these is in a design that passes and is lighter than the best.
    domains: Domains,
    failures: Failures<'s>,
    passed: Vec<FxHashSet<Point>>,
    best: Option<Point>,
    least: f64,
    steps: usize,
}

/// Under what the subjects now tolerate.
pub fn lightest(variables: &[Vec<Choice>], subjects: &mut [Subject], trials: usize) -> Found {
    Search::new(variables, subjects, trials).lightest()
}

impl<'s, 'a> Search<'s, 'a> {
    fn new(variables: &'s [Vec<Choice>], subjects: &'s mut [Subject<'a>], trials: usize) -> Self {
        Self {
            domains: variables.iter().map(|choices| (0..choices.len()).collect()).collect(),
            failures: Failures::new(variables),
            passed: vec![FxHashSet::default(); subjects.len()],
            steps: trials.saturating_mul(STEPS_FOR_A_TRIAL).saturating_mul(subjects.len()),
            best: None,
            least: f64::INFINITY,
            variables,
            subjects,
        }
    }

    fn lightest(mut self) -> Found {
        let whole = self.domains.clone();
        self.raise_floors();
        if !self.is_over() {
            let (point, distance) = repair(self.variables, self.subjects, &self.domains, &STARTS[..1]);
            if distance == 0.0 {
                self.accept(point);
            }
        }
        self.lighten();
        // The last of the trials go to the bars near the best, should the proof not be reached.
        let proved = self.within(self.steps / 5 * 4, |search| search.prove(search.domains.clone(), 0)).is_continue();
        while !proved && matches!(self.widen(), ControlFlow::Break(Halt::Lighter)) {
            self.lighten();
        }
        let mut nearest = Vec::new();
        if self.best.is_none() {
            let distance;
            (nearest, distance) = repair(self.variables, self.subjects, &whole, &STARTS[..if proved { 2 } else { 5 }]);
            if distance == 0.0 {
                debug_assert!(!proved, "bars that pass were ruled out");
                self.accept(nearest.clone());
                self.lighten();
            }
        }
        Found { passes: self.best.is_some(), point: self.best.unwrap_or(nearest), proved }
    }

    fn is_over(&self) -> bool {
        self.failures.hopeless || self.domains.iter().any(Vec::is_empty)
    }

    /// The lightest bars show which checks matter, and those checks which bars are too light.
    fn raise_floors(&mut self) {
        let mut narrowed = true;
        while narrowed && !self.is_over() {
            let lightest: Point = self.domains.iter().map(|domain| domain[0]).collect();
            let bars = bars(self.variables, &lightest);
            self.subjects.iter_mut().for_each(|subject| drop(subject.survey(&bars, true)));
            narrowed = Narrowing::new(self.variables, self.subjects, self.least).narrow(&mut self.domains);
        }
    }

    fn accept(&mut self, point: Point) {
        // Equal masses may differ in their last bits.
        self.least = bars(self.variables, &point).iter().map(|choice| choice.steel).sum::<f64>() * (1.0 - 1e-12);
        self.best = Some(point);
    }

    /// However few the trials, no single key is left heavier than it need be.
    fn lighten(&mut self) {
        let steps = std::mem::replace(&mut self.steps, usize::MAX);
        let (mut variable, mut quiet) = (0, 0);
        while let Some(mut domains) = self.around(&[], 0).filter(|_| quiet < self.variables.len()) {
            variable = (variable + domains.len() - 1) % domains.len();
            domains[variable].clone_from(&self.domains[variable]);
            Narrowing::new(self.variables, self.subjects, self.least).narrow_one(&mut domains, variable);
            quiet = if self.explore(&domains).is_break() { 1 } else { quiet + 1 };
        }
        self.steps = steps;
    }

    /// Goes through all the designs in these domains. Where that takes long they are divided, since a sieve
    /// tells more of fewer bars. `idle` counts the divisions since it last told anything.
    fn prove(&mut self, mut domains: Domains, mut idle: usize) -> ControlFlow<Halt> {
        loop {
            let mut narrowing = Narrowing::new(self.variables, self.subjects, self.least);
            let narrowed = narrowing.narrow(&mut domains);
            let questions = narrowing.questions;
            self.spend(questions * STEPS_FOR_A_QUESTION)?;
            idle = if narrowed { 0 } else { idle + 1 };
            let patience = if questions == 0 { usize::MAX } else { 1 << idle.saturating_sub(IDLE_DIVISIONS).min(20) };
            let allowance = (FEW_TRIALS + questions / 10).saturating_mul(patience);
            match self.within(allowance.saturating_mul(STEPS_FOR_A_TRIAL), |search| search.explore(&domains)) {
                ControlFlow::Break(Halt::Lighter) => self.lighten(),
                ControlFlow::Break(_) => break,
                done => return done,
            }
        }
        self.spend(STEPS_FOR_A_TRIAL)?;
        let apart = apart(self.subjects, &domains);
        if apart.len() > 1 {
            return self.prove_apart(domains, &apart);
        }
        let Some((variable, [first, second])) = halves(self.variables, self.subjects, &domains) else {
            return self.prove(domains, idle + 1);
        };
        domains[variable] = first;
        self.prove(domains.clone(), idle)?;
        domains[variable] = second;
        self.prove(domains, idle)
    }

    /// Finds the lightest bars of each set of subjects in turn, with those of the later sets counted at their least.
    fn prove_apart(&mut self, mut domains: Domains, sets: &[Vec<usize>]) -> ControlFlow<Halt> {
        let set_aside: Vec<bool> = self.subjects.iter().map(|subject| subject.set_aside).collect();
        for set in sets {
            let is_own = |variable: usize| set.iter().any(|subject| self.subjects[*subject].uses(variable));
            let own: Vec<usize> = (0..domains.len()).filter(|variable| is_own(*variable)).collect();
            let mut alone: Domains = domains.iter().map(|domain| domain[..1].to_vec()).collect();
            own.iter().for_each(|variable| alone[*variable].clone_from(&domains[*variable]));
            self.subjects.iter_mut().enumerate().for_each(|(index, subject)| subject.set_aside = !set.contains(&index));
            let outer = (self.best.take(), self.least, std::mem::replace(&mut self.domains, alone.clone()));
            let (flow, lightest) = (self.prove(alone, 0), self.best.take());
            (self.best, self.least, self.domains) = outer;
            self.subjects.iter_mut().zip(&set_aside).for_each(|(subject, before)| subject.set_aside = *before);
            flow?;
            let Some(lightest) = lightest else { return ControlFlow::Continue(()) };
            own.iter().for_each(|variable| domains[*variable] = vec![lightest[*variable]]);
        }
        self.accept(domains.concat());
        self.lighten();
        ControlFlow::Continue(())
    }

    /// Tries more steel in one key for less in another, and then wider and wider changes to each subject.
    fn widen(&mut self) -> ControlFlow<Halt> {
        let groups: Vec<Vec<usize>> = (self.subjects.iter())
            .map(|subject| (0..self.variables.len()).filter(|variable| subject.uses(*variable)).collect())
            .collect();
        for reach in [1, 2, 4, 8, 16, 32] {
            for group in &groups {
                for (more, less) in group.iter().flat_map(|more| group.iter().map(move |less| (*more, *less))) {
                    let Some(mut domains) = self.around(&[more], 2 * reach).filter(|_| more != less) else { continue };
                    domains[less].clone_from(&self.domains[less]);
                    self.explore(&domains)?;
                }
                if let Some(domains) = self.around(group, reach) {
                    self.explore(&domains)?;
                }
            }
        }
        ControlFlow::Continue(())
    }

    /// The best bars, with some variables free to move by so many choices.
    fn around(&self, free: &[usize], reach: usize) -> Option<Domains> {
        let domain = |(variable, at): (usize, &usize)| {
            let reach = if free.contains(&variable) { reach } else { 0 };
            self.domains[variable].iter().copied().filter(|choice| choice.abs_diff(*at) <= reach).collect()
        };
        Some(self.best.as_ref()?.iter().enumerate().map(domain).collect())
    }

    fn explore(&mut self, domains: &Domains) -> ControlFlow<Halt> {
        if self.failures.hopeless {
            return ControlFlow::Continue(());
        }
        match self.descend(domains.iter().map(Vec::as_slice).collect(), &mut Vec::new(), 0.0) {
            ControlFlow::Break(Halt::Back(_)) => ControlFlow::Continue(()),
            other => other,
        }
    }

    /// `open` has the choices for each variable after those that `point` has settled, which take this much `steel`.
    fn descend(&mut self, mut open: Vec<&[usize]>, point: &mut Point, steel: f64) -> ControlFlow<Halt> {
        let (variable, mut floor) = (point.len(), steel);
        for (later, choices) in (variable..).zip(&mut open) {
            let first = choices.iter().position(|choice| !self.failures.rule_out(self.subjects, point, later, *choice));
            self.spend(first.unwrap_or(choices.len()) + 1)?;
            let Some(first) = first else { return ControlFlow::Continue(()) };
            *choices = &choices[first..];
            floor += self.variables[later][choices[0]].steel;
            if floor >= self.least {
                return ControlFlow::Continue(());
            }
        }
        let Some((choices, rest)) = open.split_first() else { return self.try_out(point) };
        let all = &self.variables[variable];
        for &choice in *choices {
            if floor + (all[choice].steel - all[choices[0]].steel) >= self.least {
                break;
            }
            self.spend(1)?;
            point.truncate(variable);
            if !self.failures.rule_out(self.subjects, point, variable, choice) {
                point.push(choice);
                match self.descend(rest.to_vec(), point, steel + all[choice].steel) {
                    ControlFlow::Break(Halt::Back(settled)) if settled > variable => {}
                    other => other?,
                }
            }
        }
        ControlFlow::Continue(())
    }

    /// Does some work with no more than so many of the steps that are left.
    fn within(&mut self, steps: usize, work: impl FnOnce(&mut Self) -> ControlFlow<Halt>) -> ControlFlow<Halt> {
        let held_back = self.steps.saturating_sub(steps);
        self.steps -= held_back;
        let flow = work(self);
        self.steps += held_back;
        flow
    }

    fn spend(&mut self, steps: usize) -> ControlFlow<Halt> {
        let Some(left) = self.steps.checked_sub(steps) else { return ControlFlow::Break(Halt::Spent) };
        self.steps = left;
        ControlFlow::Continue(())
    }

    fn try_out(&mut self, point: &Point) -> ControlFlow<Halt> {
        let bars = bars(self.variables, point);
        for index in 0..self.subjects.len() {
            let own: Point = self.subjects[index].open.iter().map(|open| point[open.variable]).collect();
            if self.subjects[index].set_aside || self.passed[index].contains(&own) {
                continue;
            }
            self.spend(STEPS_FOR_A_TRIAL)?;
            if let Err(mut blame) = self.subjects[index].trial(&bars) {
                // A rule may ask whether there are bars without reading any of their values.
                for open in self.subjects[index].open.iter().filter(|open| self.variables[open.variable][0].traits == 0)
                {
                    blame[open.variable] |= PRESENT;
                }
                return ControlFlow::Break(Halt::Back(self.failures.add(index, point, blame)));
            }
            self.passed[index].insert(own);
        }
        self.accept(point.clone());
        ControlFlow::Break(Halt::Lighter)
    }
}

pub fn bars<'c>(variables: &'c [Vec<Choice>], point: &[usize]) -> Vec<&'c Choice> {
    variables.iter().zip(point).map(|(choices, index)| &choices[*index]).collect()
}
