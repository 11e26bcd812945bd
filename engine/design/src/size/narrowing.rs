//! Dropping the choices that can be in no design which passes and is lighter than a given one.

use super::catalogue::Choice;
use super::search::Domains;
use super::sieve::Sieve;
use super::subject::Subject;

pub struct Narrowing<'n, 'a> {
    variables: &'n [Vec<Choice>],
    subjects: &'n [Subject<'a>],
    sieves: Vec<Option<Sieve<'n>>>,
    /// The steel that a design must come under.
    least: f64,
    /// How often a sieve has been asked.
    pub questions: usize,
}

impl<'n, 'a> Narrowing<'n, 'a> {
    pub fn new(variables: &'n [Vec<Choice>], subjects: &'n mut [Subject<'a>], least: f64) -> Self {
        subjects.iter_mut().for_each(|subject| subject.take_sample(variables));
        let subjects = &*subjects;
        Self { variables, subjects, sieves: subjects.iter().map(Subject::sieve).collect(), least, questions: 0 }
    }

    /// Returns whether a sieve refuted any choice.
    pub fn narrow(&mut self, domains: &mut Domains) -> bool {
        let (mut variable, mut quiet, mut any) = (0, 0, false);
        // Each choice that goes leaves less steel for the other variables, and narrower intervals.
        while quiet < domains.len() {
            let affordable: Vec<usize> = self.affordable(domains, 0, &domains[0]).iter().map(|set| set.len()).collect();
            domains.iter_mut().zip(affordable).for_each(|(domain, count)| domain.truncate(count));
            if domains.iter().any(Vec::is_empty) {
                break;
            }
            let dropped = self.narrow_one(domains, variable);
            (quiet, any) = (if dropped { 1 } else { quiet + 1 }, any || dropped);
            variable = (variable + 1) % domains.len();
        }
        any
    }

    /// Drops the lightest choices of one variable, up to the first that cannot be refuted.
    pub fn narrow_one(&mut self, domains: &mut Domains, variable: usize) -> bool {
        let (all, mut dropped, mut stride) = (&domains[variable], 0, 1);
        // Strides lengthen while they are refuted, and shorten from the first that is not.
        let mut growing = true;
        while dropped < all.len() && stride > 0 {
            let next = &all[dropped..all.len().min(dropped + stride)];
            if self.refutes(variable, &self.affordable(domains, variable, next)) {
                dropped += next.len();
                stride *= if growing { 2 } else { 1 };
                growing = true;
            } else {
                (stride, growing) = (next.len() / 2, false);
            }
        }
        domains[variable].drain(..dropped);
        dropped > 0
    }

    /// The choices of each variable that are light enough beside the lightest of the others, with these for one of them.
    fn affordable<'d>(&self, domains: &'d Domains, variable: usize, choices: &'d [usize]) -> Vec<&'d [usize]> {
        let mut sets: Vec<&[usize]> = domains.iter().map(Vec::as_slice).collect();
        sets[variable] = choices;
        let lightest = |set: &[usize], all: &[Choice]| set.first().map_or(f64::INFINITY, |first| all[*first].steel);
        let spare = self.least - sets.iter().zip(self.variables).map(|(set, all)| lightest(set, all)).sum::<f64>();
        for (set, all) in sets.iter_mut().zip(self.variables) {
            let most = lightest(set, all) + spare;
            *set = &set[..set.partition_point(|choice| all[*choice].steel < most)];
        }
        sets
    }

    fn refutes(&mut self, variable: usize, sets: &[&[usize]]) -> bool {
        let mut users = self
            .subjects
            .iter()
            .zip(&mut self.sieves)
            .filter(|(subject, _)| subject.uses(variable) && !subject.set_aside);
        sets.iter().any(|set| set.is_empty())
            || users.any(|(subject, sieve)| {
                self.questions += usize::from(sieve.is_some());
                subject.has_loose_legs(self.variables, sets) || sieve.as_mut().is_some_and(|sieve| sieve.refutes(sets))
            })
    }
}
