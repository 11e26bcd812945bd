//! Bars that are known to fail. Each failure stands for all the bars that share the traits which its check read.

use rustc_hash::FxHashSet;

use super::catalogue::Choice;
use super::subject::Subject;

/// The failures that are told by the same traits of the same variables, in one subject.
struct Family {
    subject: usize,
    traits: Vec<(usize, u64)>,
    known: FxHashSet<Vec<u64>>,
}

pub struct Failures<'s> {
    variables: &'s [Vec<Choice>],
    /// By the last variable that they rest on.
    families: Vec<Vec<Family>>,
    /// A check has failed that reads none of the bars.
    pub hopeless: bool,
    key: Vec<u64>,
}

impl<'s> Failures<'s> {
    pub fn new(variables: &'s [Vec<Choice>]) -> Self {
        Self { variables, families: variables.iter().map(|_| Vec::new()).collect(), hopeless: false, key: Vec::new() }
    }

    /// Returns the number of variables that must be settled to tell such a failure.
    pub fn add(&mut self, subject: usize, point: &[usize], blame: Vec<u64>) -> usize {
        let traits: Vec<(usize, u64)> = blame.into_iter().enumerate().filter(|(_, traits)| *traits != 0).collect();
        let Some(&(last, _)) = traits.last() else {
            self.hopeless = true;
            return 0;
        };
        let key = traits
            .iter()
            .map(|&(variable, traits)| self.variables[variable][point[variable]].traits & traits)
            .collect();
        match self.families[last].iter_mut().find(|family| family.subject == subject && family.traits == traits) {
            Some(family) => drop(family.known.insert(key)),
            None => self.families[last].push(Family { subject, traits, known: [key].into_iter().collect() }),
        }
        last + 1
    }

    /// Whether a choice for a later variable is known to fail beside the choices of the first ones.
    pub fn rule_out(&mut self, subjects: &[Subject], settled: &[usize], variable: usize, choice: usize) -> bool {
        self.families[variable].iter().filter(|family| !subjects[family.subject].set_aside).any(|family| {
            self.key.clear();
            for &(own, traits) in &family.traits {
                let Some(choice) = settled.get(own).or((own == variable).then_some(&choice)) else { return false };
                self.key.push(self.variables[own][*choice].traits & traits);
            }
            family.known.contains(&self.key)
        })
    }
}
