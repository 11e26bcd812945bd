//! Finding some bars that pass, or else those that come nearest, by mending one key at a time.

use super::catalogue::Choice;
use super::search::{Domains, Point, bars};
use super::subject::Subject;

/// Where repairs start, as shares of the way from the lightest choice to the heaviest.
pub const STARTS: [f64; 5] = [0.1, 0.8, 0.5, 0.3, 0.95];
const MOST_ROUNDS: usize = 4;
/// Of more choices than this, some are passed over at first.
const FEW_CHOICES: usize = 12;

/// The bars that came nearest to passing, and their distance from it.
pub fn repair(variables: &[Vec<Choice>], subjects: &mut [Subject], domains: &Domains, starts: &[f64]) -> (Point, f64) {
    let mut nearest = (Vec::new(), f64::INFINITY);
    for share in starts {
        let mut point: Point = domains.iter().map(|all| all[(share * all.len() as f64) as usize]).collect();
        for _ in 0..MOST_ROUNDS {
            let before = point.clone();
            for (variable, domain) in domains.iter().enumerate() {
                point[variable] = mended(variables, subjects, &point, variable, domain);
            }
            if point == before {
                break;
            }
        }
        let bars = bars(variables, &point);
        let distance = subjects.iter_mut().map(|subject| subject.survey(&bars, true).distance).sum();
        if distance < nearest.1 {
            nearest = (point, distance);
        }
        if distance == 0.0 {
            break;
        }
    }
    nearest
}

/// The choice for one variable that comes nearest to passing, if a failure rests on it.
fn mended(
    variables: &[Vec<Choice>],
    subjects: &mut [Subject],
    point: &Point,
    variable: usize,
    domain: &[usize],
) -> usize {
    let mut bars = bars(variables, point);
    let mut users: Vec<&mut Subject> = subjects.iter_mut().filter(|subject| subject.uses(variable)).collect();
    let (mut least, mut blamed, mut beyond_it) = (0.0, false, 0.0);
    for subject in &mut users {
        let survey = subject.survey(&bars, true);
        least += survey.distance;
        for (blame, weight) in subject.blames(&bars, &survey) {
            blamed |= blame[variable] != 0;
            beyond_it += if blame[variable] == 0 { weight } else { 0.0 };
        }
    }
    let (mut best, stride) = (point[variable], domain.len().div_ceil(FEW_CHOICES));
    for coarse in [true, false].into_iter().filter(|coarse| blamed && (*coarse || stride > 1)) {
        let at = domain.partition_point(|choice| *choice < best);
        let near = at.saturating_sub(stride / 2)..(at + stride / 2 + 1).min(domain.len());
        let fine = near.len().div_ceil(FEW_CHOICES);
        for position in if coarse { (0..domain.len()).step_by(stride) } else { near.step_by(fine) } {
            if least <= beyond_it * (1.0 + 1e-9) {
                return best;
            }
            bars[variable] = &variables[variable][domain[position]];
            let distance = users.iter_mut().map(|subject| subject.survey(&bars, false).distance).sum();
            if distance < least {
                (least, best) = (distance, domain[position]);
            }
        }
    }
    best
}
