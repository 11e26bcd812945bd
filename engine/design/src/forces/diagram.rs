//! What the stations of one element under one case show of the moment between them.

use std::ops::Range;

use super::export::At;

/// A shear under this share of its neighbour's hides no peak that matters.
const SLIGHT: f64 = 0.005;
/// Exports are rounded, so values within this share count as alike.
const ALIKE: f64 = 0.02;
/// An element may fall this far short of a column's length and still be the whole of it.
const WHOLE: f64 = 0.9;

/// A station in one plane of bending. `x` is NaN or infinite where it is not known.
#[derive(Debug, Clone, Copy)]
pub struct Point {
    pub x: f64,
    pub shear: f64,
    pub moment: f64,
}

/// A moment that is greater between two stations than at either.
pub struct Peak {
    /// The position of the station before it.
    pub after: usize,
    /// That of the station whose other forces it takes.
    pub like: usize,
    pub moment: f64,
    pub shear: f64,
}

/// The peak lies between stations that say too little to bound it.
pub struct Hidden;

/// Distances if any station has one, and otherwise shares of the length.
pub fn position(at: At, distances: bool) -> f64 {
    match (at, distances) {
        (At::Start, _) => 0.0,
        (At::Distance(x), _) | (At::Share(x), false) => x,
        (At::End, false) => 1.0,
        (At::End, true) => f64::INFINITY,
        (At::Share(_) | At::Unknown, _) => f64::NAN,
    }
}

fn alike(a: f64, b: f64) -> bool {
    (a - b).is_finite() && (a - b).abs() <= ALIKE * a.abs().max(b.abs())
}

fn turns(a: Point, b: Point) -> bool {
    a.shear * b.shear < 0.0 && a.shear.abs().min(b.shear.abs()) > SLIGHT * a.shear.abs().max(b.shear.abs())
}

/// Where the shear changes sign between stations, the moment peaks there. Under the same uniform load as beside it,
/// the peak is that of the parabola. Otherwise it is where the tangents meet, which no load of one sign can exceed.
pub fn peaks(points: &[Point], distances: bool) -> Result<Vec<Peak>, Hidden> {
    let gaps = || points.windows(2).enumerate().map(|(index, pair)| (index, pair[0], pair[1], pair[1].x - pair[0].x));
    let mut peaks = Vec::new();
    for (after, a, b, length) in gaps().filter(|(_, a, b, length)| turns(*a, *b) && *length != 0.0) {
        // Programs differ in the sign of shear, so the other gaps tell it, and the length where only shares are given.
        let (mut work, mut norm) = (0.0, 0.0);
        for (_, a, b, length) in
            gaps().filter(|(_, a, b, length)| !turns(*a, *b) && *length > 0.0 && length.is_finite())
        {
            let mean = f64::midpoint(a.shear, b.shear);
            (work, norm) = (work + mean * (b.moment - a.moment), norm + mean * mean * length);
        }
        let scale = if distances { work.signum() } else { work / norm };
        if work == 0.0 || !(scale * length).is_finite() {
            return Err(Hidden);
        }
        let (first, second) = (scale * a.shear, scale * b.shear);
        let load = |(_, a, b, length): (usize, Point, Point, f64)| (b.shear - a.shear) / length;
        let beside = gaps().skip(after.saturating_sub(1)).take_while(|gap| gap.0 <= after + 1);
        let mut loads = beside.filter(|gap| gap.0 != after).map(load);
        let (moment, shear) = if loads.all(|beside| alike(beside, load((after, a, b, length)))) {
            let to_peak = length * first / (first - second);
            let from_ends = [a.moment + first * to_peak / 2.0, b.moment - second * (length - to_peak) / 2.0];
            (if first > 0.0 { from_ends[0].max(from_ends[1]) } else { from_ends[0].min(from_ends[1]) }, 0.0)
        } else {
            let to_peak = ((b.moment - a.moment - second * length) / (first - second)).clamp(0.0, length);
            (a.moment + first * to_peak, a.shear.abs().max(b.shear.abs()))
        };
        if (moment - a.moment) * first > 0.0 && (moment - b.moment) * first > 0.0 {
            peaks.push(Peak { after, like: after, moment, shear });
        }
    }
    Ok(peaks)
}

/// The rows of an envelope at one place, with the least and the greatest of their forces.
struct Spread {
    rows: Range<usize>,
    x: f64,
    shear: [f64; 2],
    moment: [f64; 2],
}

fn spreads(points: &[Point]) -> Vec<Spread> {
    let mut spreads: Vec<Spread> = Vec::new();
    for here in points.chunk_by(|a, b| a.x == b.x) {
        let start = spreads.last().map_or(0, |before| before.rows.end);
        let bounds =
            |force: fn(&Point) -> f64| [f64::min, f64::max].map(|pick| here.iter().map(force).fold(f64::NAN, pick));
        let (shear, moment) = (bounds(|point| point.shear), bounds(|point| point.moment));
        spreads.push(Spread { rows: start..start + here.len(), x: here[0].x, shear, moment });
    }
    spreads
}

/// The most that any combination within an envelope can reach between its stations. No diagram rises above the
/// steepest tangents from the two greatest moments, nor above the greater by more than its load could add at midspan.
pub fn envelope_peaks(points: &[Point], distances: bool) -> Result<Vec<Peak>, Hidden> {
    let spreads = spreads(points);
    let gaps = || spreads.windows(2).map(|pair| (&pair[0], &pair[1], pair[1].x - pair[0].x));
    let middle = |[least, most]: [f64; 2]| f64::midpoint(least, most);
    let (mut work, mut norm) = (0.0, 0.0);
    for (a, b, length) in gaps().filter(|(.., length)| length.is_finite()) {
        let mean = f64::midpoint(middle(a.shear), middle(b.shear));
        (work, norm) = (work + mean * (middle(b.moment) - middle(a.moment)), norm + mean * mean * length);
    }
    let scale = if distances { work.signum() } else { work / norm };
    let mut peaks = Vec::new();
    for (a, b, length) in gaps() {
        let most = |sense: f64, [least, most]: [f64; 2]| (sense * least).max(sense * most);
        let fall = (middle(a.shear) - middle(b.shear)).signum();
        let (first, second) = (most(fall, a.shear), most(-fall, b.shear));
        // The heaviest combination may have one bound at this station and the other at the next, so both count.
        let load = 2.0 * (middle(a.shear) - middle(b.shear)).abs();
        let shear = first.max(second);
        if !(first.min(second) > SLIGHT * shear && load > 2.0 * ALIKE * shear) {
            continue;
        }
        let length = scale.abs() * length;
        if work == 0.0 || !length.is_finite() {
            return Err(Hidden);
        }
        let sense = fall * scale.signum();
        let (start, end) = (most(sense, a.moment), most(sense, b.moment));
        let to_peak = ((end - start + second * length) / (first + second)).clamp(0.0, length);
        let moment = (start + first * to_peak).min(start.max(end) + load * length / 4.0);
        if moment > start.max(end) {
            let like = a.rows.clone().find(|row| sense * points[*row].moment == start).unwrap_or(a.rows.start);
            peaks.push(Peak { after: a.rows.end - 1, like, moment: sense * moment, shear });
        }
    }
    Ok(peaks)
}

/// The end moments, if the element is the whole of a column of this length and has no load between its ends.
/// The length of the element is its change in moment over its shear.
pub fn end_moments(points: &[Point], length: f64) -> Option<[f64; 2]> {
    let (first, last) = (points.first()?, points.last()?);
    let (low, high) = (first.moment.min(last.moment), first.moment.max(last.moment));
    let straight = |point: &Point| alike(point.shear, first.shear) && (low..=high).contains(&point.moment);
    (first.shear != 0.0 && points.iter().all(straight) && high - low >= WHOLE * length * first.shear.abs())
        .then_some([first.moment, last.moment])
}

/// Whether the moment runs against a shear that keeps its sign, as it does when the ends have changed places.
pub fn runs_backwards(points: &[Point], slope: f64) -> bool {
    let [a, b] = points else { return false };
    a.shear * b.shear > 0.0 && !alike(a.moment, b.moment) && slope * a.shear * (b.moment - a.moment) < 0.0
}

/// 1 where the moment rises above the line between its ends, as under a downward load, and −1 where it dips.
pub fn bow(points: &[Point]) -> i64 {
    let [first, inner @ .., last] = points else { return 0 };
    let (low, high) = (first.moment.min(last.moment), first.moment.max(last.moment));
    let line = |point: &Point| match (point.x - first.x) / (last.x - first.x) {
        share if last.x.is_finite() && share.is_finite() => {
            let (moment, rounding) = (first.moment + share * (last.moment - first.moment), ALIKE * (high - low));
            [moment - rounding, moment + rounding]
        }
        _ => [low, high],
    };
    let above = inner.iter().any(|point| point.moment > line(point)[1]);
    let below = inner.iter().any(|point| point.moment < line(point)[0]);
    i64::from(above) - i64::from(below)
}
