//! Dividing the designs that are left into smaller lots.

use super::catalogue::{Choice, NUMBER, SIZE, SPACING};
use super::search::Domains;
use super::subject::Subject;

/// Links of one mass differ more in what they do than bars of one mass, so they are divided sooner.
const LINKS_COUNT_FOR: f64 = 2.0;

/// The variable that most zones share, or else whose steel ranges widest, and its choices in two sets.
pub fn halves(variables: &[Vec<Choice>], subjects: &[Subject], domains: &Domains) -> Option<(usize, [Vec<usize>; 2])> {
    let is_links = |variable: usize| {
        [NUMBER, SPACING].iter().all(|mask| variables[variable].iter().any(|choice| choice.traits & mask != 0))
    };
    let rank = |variable: &usize| {
        let (domain, all) = (&domains[*variable], &variables[*variable]);
        let users = subjects.iter().filter(|subject| subject.uses(*variable) && !subject.set_aside).count();
        let span = all[domain[domain.len() - 1]].steel - all[domain[0]].steel;
        (users, if is_links(*variable) { LINKS_COUNT_FOR * span } else { span })
    };
    let divisible = (0..domains.len()).filter(|variable| domains[*variable].len() > 1);
    let variable = divisible.max_by(|a, b| rank(a).partial_cmp(&rank(b)).unwrap_or(std::cmp::Ordering::Equal))?;
    let (domain, all) = (&domains[variable], &variables[variable]);
    // The bounds on a set of links take its largest area at its closest spacing, so those of one area go together.
    for mask in [SIZE, NUMBER].into_iter().filter(|_| is_links(variable)) {
        let mut sorts: Vec<u64> = domain.iter().map(|choice| all[*choice].traits & mask).collect();
        sorts.sort_unstable();
        sorts.dedup();
        if sorts.len() > 1 {
            let side = |choice: &usize| all[*choice].traits & mask < sorts[sorts.len() / 2];
            let (first, second) = domain.iter().partition(|choice| side(choice) == side(&domain[0]));
            return Some((variable, [first, second]));
        }
    }
    let (first, second) = domain.split_at(domain.len() / 2);
    Some((variable, [first.to_vec(), second.to_vec()]))
}

/// The subjects in sets that share no variable with a choice left.
pub fn apart(subjects: &[Subject], domains: &Domains) -> Vec<Vec<usize>> {
    let mut sets: Vec<Vec<usize>> = Vec::new();
    for (index, subject) in subjects.iter().enumerate().filter(|(_, subject)| !subject.set_aside) {
        let free = || subject.open.iter().map(|open| open.variable).filter(|variable| domains[*variable].len() > 1);
        let shares = |other: &usize| free().any(|variable| subjects[*other].uses(variable));
        let joined = sets.extract_if(.., |set| set.iter().any(shares)).flatten().chain([index]).collect();
        sets.push(joined);
    }
    sets
}
