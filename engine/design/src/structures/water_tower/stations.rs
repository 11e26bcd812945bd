//! The stations of a water tower in one case, with what the shell's solution gives there.

use std::f64::consts::TAU;

use calcsheet_lang::solver::Failure;
use calcsheet_mechanics::shell::{Membrane, Solution};

use super::outline::Piece;
use super::solvers::{MERIDIAN, THRUSTS};
use super::vessel::{Factors, Vessel};
use crate::member::Member;
use crate::station::{Flank, NEAR, Station, evenly};
use crate::structures::revolution::{self, Outcome, unsolved};

/// Membrane theory is indeterminate on the axis, so a station there is moved out by this share of its shell.
const OFF_AXIS: f64 = 0.005;

pub struct Loaded<'a> {
    pub member: &'a Member,
    pub vessel: &'a Vessel,
    pub factors: Factors,
    pub outcome: &'a Outcome,
}

/// That over which an edge's disturbance of a cylinder falls by a factor of e.
fn bending_length(radius: f64, thickness: f64) -> f64 {
    (radius * thickness).sqrt() / 1.3
}

pub fn of(member: &Member, element: &str, station: Station) -> Station {
    Station { given: member.option("element", element).map(|bit| ("element", bit)).into_iter().collect(), ..station }
}

/// Both sides of the support are checked, since the shear steps there.
pub fn of_raft(member: &Member) -> Vec<Station> {
    let Some([support, edge]) = super::values(member, ["r_foot", "r_outside"]) else { return Vec::new() };
    let inside = member.stations("r", evenly(0.0, support, 6)).into_iter().map(|station| (station, false));
    let outside = member.stations("r", evenly(support, edge, 2)).into_iter().filter(|_| edge > support + NEAR);
    let placed = |(station, overhang): (Station, bool)| {
        let side = if overhang { Flank::After } else { Flank::Before };
        let flank = if (station.at - support).abs() <= NEAR { side } else { station.flank };
        let mut station = of(member, "raft", Station { flank, ..station });
        station.given.push(("overhang", f64::from(overhang)));
        station
    };
    inside.chain(outside.map(|station| (station, true))).map(placed).collect()
}

impl Loaded<'_> {
    fn solution(&self) -> Result<&Solution, Failure> {
        self.outcome.as_ref().map_err(|failure| *failure)
    }

    /// At a shell's own fraction. The shaft's segments follow the shells.
    fn membrane(&self, segment: usize, fraction: f64) -> Option<Membrane> {
        let (outline, solution) = (&self.vessel.outline, self.solution().ok()?);
        let Some(piece) = outline.pieces.get(segment) else { return solution.membrane(segment, fraction).ok() };
        solution
            .membrane(segment, piece.turned(fraction))
            .ok()
            .filter(|_| piece.is_membrane(fraction, outline.radius()))
    }

    /// The ends, the peaks of the membrane forces, and the humps of the full solution.
    pub fn of_shell(&self, segment: usize) -> Vec<Station> {
        let piece = &self.vessel.outline.pieces[segment];
        let [first, last] = piece.ends.map(|end| if end.r == 0.0 { OFF_AXIS } else { 0.0 });
        let ends = [first, 1.0 - last];
        let peaks = self.membrane_peaks(segment, ends);
        let humps = self.solution().map(|solution| revolution::humps(solution, segment)).unwrap_or_default();
        let pressed =
            self.solution().ok().and_then(|solution| solution.peak(segment, [0.0, 1.0], |at| -at.n_theta).ok());
        let pressed = pressed.filter(|at| at.n_theta < 0.0).map(|at| at.fraction);
        // Within a twentieth of the bending length of its top, a hump has lost under 0.3 %.
        let bending = bending_length(piece.at(0.5).r, piece.thickness(0.5));
        let gap = (0.05 * bending / piece.length).min(0.02);
        let others = humps.into_iter().chain(pressed).map(|at| piece.turned(at).clamp(ends[0], ends[1]));
        let mut fractions = revolution::thinned(ends.into_iter().chain(peaks.iter().copied()).chain(others), gap);
        fractions.sort_by(f64::total_cmp);
        let station = |fraction: f64| {
            let station = Station { piece: Some(piece.zone), ..Station::new("s", fraction * piece.length) };
            let (mut station, membrane) = (of(self.member, "shell", station), self.membrane(segment, fraction));
            let [thick, thin] = piece.segment.thickness;
            station.given.extend((thick != thin).then(|| ("t_tapered", piece.thickness(fraction))));
            station.given.push(("curved", f64::from(membrane.is_some())));
            station.given.push(("membrane_peak", f64::from(peaks.contains(&fraction))));
            let cut = self.solution().map(|solution| self.cut(solution, segment, fraction, membrane));
            station.solved = vec![revolution::at(self.outcome, segment, piece.turned(fraction)), (MERIDIAN.name, cut)];
            station
        };
        fractions.into_iter().map(station).collect()
    }

    fn membrane_peaks(&self, segment: usize, [first, last]: [f64; 2]) -> Vec<f64> {
        let found: Vec<_> = evenly(first, last, 40).filter_map(|at| Some((at, self.membrane(segment, at)?))).collect();
        let size = found.iter().map(|(_, at)| at.n_theta.abs().max(at.n_phi.abs())).fold(0.0, f64::max);
        let measures: [fn(&Membrane) -> f64; 4] = [|at| at.n_theta, |at| -at.n_theta, |at| at.n_phi, |at| -at.n_phi];
        let peak = |measure: fn(&Membrane) -> f64| {
            let higher = |a: &'_ (f64, Membrane), b: &'_ (f64, Membrane)| measure(&b.1) > measure(&a.1) + 1e-6 * size;
            let best = found.iter().reduce(|best, next| if higher(best, next) { next } else { best })?;
            (measure(&best.1) > 0.01 * size).then_some(best.0)
        };
        measures.into_iter().filter_map(peak).collect()
    }

    fn cut(&self, solution: &Solution, segment: usize, fraction: f64, membrane: Option<Membrane>) -> Vec<f64> {
        let pieces = &self.vessel.outline.pieces;
        let (piece, filled) = (&pieces[segment], self.vessel.compartments.iter().zip(&self.factors[3..]));
        let (at, slope) = (piece.at(fraction), piece.slope(fraction));
        let head = filled.filter(|(_, factor)| **factor > 0.0).map(|(water, _)| water.head(segment, at.z)).sum::<f64>();
        let through = -TAU * at.r * libm::sin(slope) * membrane.map_or(0.0, |membrane| membrane.n_phi);
        // A wall that is listed as several shells still buckles as one.
        let in_line = |other: &&Piece| {
            let off = |end: usize| {
                (other.ends[end].r - at.r) * libm::sin(slope) - (other.ends[end].z - at.z) * libm::cos(slope)
            };
            std::ptr::eq(*other, piece) || off(0).abs().max(off(1).abs()) <= piece.thickness(0.5)
        };
        let length = pieces.iter().filter(in_line).map(|other| other.length).sum();
        let least = pieces.iter().filter(in_line).flat_map(|other| other.segment.thickness).fold(f64::MAX, f64::min);
        let residual = solution.equilibrium().residual;
        vec![
            at.r,
            piece.thickness(fraction),
            slope,
            piece.turn / piece.length,
            head + 0.0,
            through + 0.0,
            length,
            least,
            residual,
        ]
    }

    pub fn of_ring(&self, ring: usize) -> Station {
        let hoop = &self.vessel.outline.hoops[ring];
        let on_columns = self.vessel.shaft.is_empty() && hoop.node == self.vessel.head;
        let station = Station { piece: Some(hoop.zone), ..Station::new("r", self.vessel.outline.nodes[hoop.node].r) };
        let mut station = of(self.member, "ring", station);
        station.given.push(("on_columns", f64::from(on_columns)));
        let joint = revolution::of_ring(self.outcome, Some(ring), on_columns.then_some(0));
        station.solved = vec![joint, (THRUSTS.name, self.thrusts(hoop.node, on_columns))];
        station
    }

    fn thrusts(&self, node: usize, on_columns: bool) -> Result<Vec<f64>, Failure> {
        let solution = self.solution()?;
        let mut outward = vec![if on_columns { solution.reaction(0).map_err(unsolved)?.outward } else { 0.0 }];
        for (index, segment) in self.vessel.shell.segments.iter().enumerate() {
            for (_, fraction, pull) in
                [(segment.start, 0.0, 1.0), (segment.end, 1.0, -1.0)].into_iter().filter(|end| end.0 == node)
            {
                let slope = solution.at(index, fraction).map_err(unsolved)?.slope;
                let own = self.vessel.outline.pieces.get(index).map_or(fraction, |piece| piece.turned(fraction));
                outward.extend(self.membrane(index, own).map(|membrane| pull * membrane.n_phi * libm::cos(slope)));
            }
        }
        let sum = |way: f64| outward.iter().map(|force| way * force).filter(|force| *force > 1e-6).sum::<f64>() + 0.0;
        Ok(vec![sum(1.0), sum(-1.0), solution.equilibrium().residual])
    }

    /// The head and the humps of its edge forces; and with `whole`, the rest of the height.
    pub fn of_shaft(&self, whole: bool) -> Vec<Station> {
        let (first, shaft) = (self.vessel.outline.pieces.len(), &self.vessel.shaft);
        let (Some(lowest), Some(top)) = (shaft.first(), shaft.last()) else { return Vec::new() };
        let (foot, head) = (lowest.ends[0].z, top.ends[1]);
        let bending = bending_length(head.r, top.thickness);
        let mut levels = vec![head.z];
        levels.extend(evenly(foot, head.z, 3).filter(|_| whole));
        // The last level at which the wall has no help from its buttresses.
        let spacing = self.member.value("n_buttresses").map(|count| TAU * head.r / count - 2.0 * NEAR);
        levels.extend(spacing.map(|spacing| head.z - spacing).filter(|level| whole && *level > foot));
        let clear = self.member.value("n_clear").filter(|_| whole);
        for (segment, lift) in (first..).zip(shaft) {
            let humps = self.solution().map(|solution| revolution::humps(solution, segment)).unwrap_or_default();
            let humps = humps.into_iter().map(|fraction| lift.ends[0].z + fraction * (lift.ends[1].z - lift.ends[0].z));
            levels.extend(humps.filter(|level| head.z - level < 3.0 * bending));
            let above_joint =
                clear.map(|count| lift.ends[0].z + count * bending_length(lift.ends[0].r, lift.thickness));
            levels.extend(above_joint.filter(|level| *level < lift.ends[1].z));
        }
        let solved = |station: Station| {
            let level = station.at + if station.flank == Flank::After { NEAR } else { -NEAR };
            let index = shaft.iter().position(|lift| level < lift.ends[1].z).unwrap_or(shaft.len() - 1);
            let [low, high] = shaft[index].ends;
            let solved = vec![revolution::at(self.outcome, first + index, (station.at - low.z) / (high.z - low.z))];
            of(self.member, "shaft", Station { solved, ..station })
        };
        self.member.stations("z", revolution::thinned(levels, 0.05 * bending)).into_iter().map(solved).collect()
    }
}
