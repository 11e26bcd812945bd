//! What is conceded where no bars pass otherwise: warnings, and the letter of the code in place of caution.

use super::catalogue::Choice;
use super::search::{Found, bars, lightest};
use super::subject::{Subject, Tolerated};

/// Concedes everything if it must concede anything, and then takes back one thing after another.
pub fn with_fewest(variables: &[Vec<Choice>], subjects: &mut [Subject], trials: usize) -> Found {
    let strict = lightest(variables, subjects, trials);
    if strict.passes || subjects.iter().all(|subject| !subject.might_concede) {
        return strict;
    }
    subjects.iter_mut().for_each(|subject| (subject.cautious, subject.tolerated) = (false, Tolerated::All));
    let mut best = lightest(variables, subjects, trials);
    if !best.passes {
        return best;
    }
    let take_back = |best: &mut Found, subjects: &mut [Subject]| {
        let bars = bars(variables, &best.point);
        if subjects.iter_mut().all(|subject| subject.survey(&bars, true).distance == 0.0) {
            return true;
        }
        let found = lightest(variables, subjects, trials);
        found.passes.then(|| *best = found).is_some()
    };
    for index in 0..subjects.len() {
        subjects[index].cautious = true;
        subjects[index].cautious = take_back(&mut best, subjects);
    }
    let mut warnings: Vec<Vec<String>> = Vec::new();
    for subject in subjects.iter_mut() {
        subject.tolerated = Tolerated::These(Vec::new());
        warnings.push(subject.survey(&bars(variables, &best.point), true).warnings);
        subject.tolerated = Tolerated::These(warnings[warnings.len() - 1].clone());
    }
    let all: Vec<(usize, String)> =
        (0..).zip(&warnings).flat_map(|(index, names)| names.iter().map(move |name| (index, name.clone()))).collect();
    for (index, name) in all {
        let is_the_last = warnings.iter().map(Vec::len).sum::<usize>() == 1;
        if is_the_last && subjects.iter().all(|subject| subject.cautious) {
            // That search was the first.
            break;
        }
        let fewer: Vec<String> = warnings[index].iter().filter(|other| **other != name).cloned().collect();
        subjects[index].tolerated = Tolerated::These(fewer.clone());
        if take_back(&mut best, subjects) {
            warnings[index] = fewer;
        }
        subjects[index].tolerated = Tolerated::These(warnings[index].clone());
    }
    best
}
