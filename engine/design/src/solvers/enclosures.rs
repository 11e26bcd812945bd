//! Bounds on what the solvers of flanged sections can find, for bars that are known only within intervals.
//! Each follows from equilibrium and the material laws alone. An output that is not bounded here may be anything.

use calcsheet_lang::solver::Solvers;
use calcsheet_lang::{Enclosures, Interval};
use calcsheet_mechanics::section::{ConcreteLaw, Materials, StrainLimits};

use super::{Mechanics, SOLVERS, Way, flanged};

/// Far above the solvers' own tolerance.
const MARGIN: f64 = 1e-7;
const HALVINGS: usize = 14;

/// How far the layers of one face lie from their centroid.
#[derive(Debug, Clone, Copy)]
pub struct Spread {
    pub outward: Interval,
    /// At most.
    pub inward: f64,
}

impl Spread {
    pub const NONE: Self = Self { outward: Interval { low: 0.0, high: 0.0 }, inward: 0.0 };

    /// Of the layers' depths, by the inequality of Bhatia and Davis.
    fn variance(self) -> Interval {
        Interval::between(0.0, self.outward.high * self.inward)
    }
}

pub struct Enclosing {
    pub mechanics: Mechanics,
    /// Bottom and top.
    pub spreads: [Spread; 2],
}

impl Enclosures for Enclosing {
    fn enclose(&mut self, solver: usize, arguments: &[Interval], outputs: &mut [Interval]) {
        let (signature, way) = &SOLVERS[solver];
        if signature.name == flanged::RESISTANCE.name || signature.name == flanged::SERVICE.name {
            let Some(section) = Section::new(arguments, self.spreads) else { return };
            let enclose = if signature.name == flanged::SERVICE.name { Section::service } else { Section::resistance };
            enclose(&section, &arguments[9..], outputs);
            outputs.iter_mut().for_each(|output| *output = output.widened(MARGIN));
        } else if let (Way::Kept(_), Some(arguments)) = (way, exact(arguments)) {
            let mut found = vec![f64::NAN; outputs.len()];
            if self.mechanics.solve(solver, &arguments, &mut found).is_ok() {
                outputs.iter_mut().zip(found).for_each(|(output, found)| *output = found.into());
            }
        }
    }
}

fn exact(intervals: &[Interval]) -> Option<Vec<f64>> {
    intervals.iter().map(|interval| interval.only()).collect()
}

struct Steel {
    area: Interval,
    depth: Interval,
    spread: Spread,
    /// How far its layers can lie above that depth, and below it.
    rise: f64,
    fall: f64,
}

impl Steel {
    /// In any of its layers when the concrete crushes with the neutral axis at `x`. Compression is positive.
    fn stress(&self, x: f64, laws: &Materials) -> Interval {
        let at = |depth: f64| laws.steel.stress(laws.limits.concrete * (1.0 - depth / x));
        Interval::between(at(self.depth.low - self.rise), at(self.depth.high + self.fall))
    }
}

/// Depths are taken from the face opposite the tension face.
struct Section {
    hogging: bool,
    h: f64,
    web: Interval,
    /// The width of the overhangs, and the depths at which they begin and end.
    flange: [f64; 3],
    tension: Steel,
    opposite: Steel,
}

impl Section {
    fn new(arguments: &[Interval], spreads: [Spread; 2]) -> Option<Self> {
        let [face, web, h, b_out, h_out, a_s, d, a_s2, d_2] = *arguments.first_chunk()?;
        let (hogging, h, b_out, h_out) = (face.only()? == 1.0, h.only()?, b_out.only()?, h_out.only()?);
        let steel = |area, depth, top: bool| {
            let spread = spreads[usize::from(top)];
            let [inward, outward] = [spread.inward, spread.outward.high];
            let (rise, fall) = if top == hogging { (inward, outward) } else { (outward, inward) };
            Steel { area, depth, spread, rise, fall }
        };
        let is_plain = web.low > 0.0 && b_out >= 0.0 && (0.0..=h).contains(&h_out) && a_s.low >= 0.0 && a_s2.low >= 0.0;
        let is_bounded = [web, a_s, a_s2, d, -d, d_2, -d_2].iter().all(|size| size.high < 1e12);
        (is_plain && is_bounded).then(|| Self {
            hogging,
            h,
            web,
            flange: if hogging { [b_out, h - h_out, h] } else { [b_out, 0.0, h_out] },
            tension: steel(a_s, d, hogging),
            opposite: steel(a_s2, d_2, !hogging),
        })
    }

    /// The area of the concrete above the depth `x`, and its first and second moments about that depth.
    fn above(&self, x: f64) -> [f64; 3] {
        let band = |[width, from, to]: [f64; 3]| {
            let (far, near) = ((x - from).max(0.0), (x - to).max(0.0));
            [far - near, (far * far - near * near) / 2.0, (far * far * far - near * near * near) / 3.0]
                .map(|v| v * width)
        };
        let (web, flange) = (band([self.web.high, 0.0, self.h]), band(self.flange));
        [0, 1, 2].map(|order| web[order] + flange[order])
    }

    fn centroid(&self) -> f64 {
        let [area, first, _] = self.above(self.h);
        self.h - first / area
    }

    /// The depths on either side of the one at which a condition begins to hold, down to `deepest`.
    fn bracket(deepest: f64, holds: impl Fn(f64) -> bool) -> [f64; 2] {
        (0..HALVINGS).fold([0.0, deepest], |[short, past], _| {
            let middle = f64::midpoint(short, past);
            if holds(middle) { [short, middle] } else { [middle, past] }
        })
    }

    /// Bounds `x`, and `M` from above.
    fn resistance(&self, arguments: &[Interval], outputs: &mut [Interval]) -> Option<()> {
        let (axial, laws) = (arguments[0], flanged::materials(&mut &exact(&arguments[1..])?[..]));
        let (ConcreteLaw::Parabola { strength: f_c, .. } | ConcreteLaw::Block { strength: f_c, .. }) = laws.concrete;
        let (Self { tension, opposite, .. }, f_y) = (self, laws.steel.strength);
        // The centroid, about which the axial force acts, would move with the width.
        self.web.only().or(axial.only().filter(|axial| *axial == 0.0)).filter(|_| f_c > 0.0 && f_y > 0.0)?;

        let axis = self.axis_at_failure(axial, &laws);
        let stresses = [axis.low, axis.high].map(|x| opposite.stress(x, &laws));
        let is_pivoted = axis.low > 0.0 && axis.high < self.h;
        let f_2 = if is_pivoted { stresses[0].low.abs().max(stresses[1].high.abs()) } else { f_y };

        // About any depth, no stresses within these limits have more moment than those that reach them everywhere.
        let [_, x] = Self::bracket(self.h, |x| {
            let pulled = f_y * tension.area.high * (x - tension.depth.high).signum();
            f_c * self.above(x)[0] + pulled + f_2 * opposite.area.high * (x - opposite.depth.low).signum() > axial.high
        });
        let moment = |steel: &Steel| {
            let arm = (x - steel.depth.low).abs().max((x - steel.depth.high).abs());
            steel.area.high * (arm * arm + steel.spread.variance().high).sqrt()
        };
        let plastic = f_c * self.above(x)[1] + f_y * moment(tension) + f_2 * moment(opposite);
        (outputs[0], outputs[7].high) = (axis, (axial * (self.centroid() - x) + plastic).high);
        Some(())
    }

    /// Too shallow an axis leaves too little compression to balance the steel, and too deep a one too much.
    fn axis_at_failure(&self, axial: Interval, laws: &Materials) -> Interval {
        let (Self { tension, opposite, .. }, StrainLimits { concrete: eps_cu, steel: eps_su, .. }) =
            (self, laws.limits);
        let (innermost, mut axis) = (tension.depth.low - tension.rise, Interval::ANY);
        let deepest = (tension.depth.high + tension.fall).max(opposite.depth.high + opposite.fall);
        if innermost <= 0.0 || deepest >= self.h || opposite.depth.low <= opposite.rise {
            return axis;
        }
        let most = |x: f64| {
            let curvature = eps_su.map_or(eps_cu / x, |eps_su| (eps_cu / x).min(eps_su / (self.h - x)));
            self.crushing(x, laws).high + opposite.area.high * opposite.stress(x, laws).high.max(0.0)
                - tension.area.low * laws.steel.stress(curvature * (innermost - x))
        };
        // Under a moment alone and with no limit on the steel, it is the concrete that fails.
        if eps_su.is_none() && axial.only() == Some(0.0) && tension.area.low > 0.0 {
            let force = |x: f64| {
                self.crushing(x, laws)
                    + opposite.area * opposite.stress(x, laws)
                    + tension.area * tension.stress(x, laws)
            };
            axis.low = Self::bracket(self.h, |x| force(x).high >= 0.0)[0];
            axis.high = Self::bracket(self.h, |x| force(x).low > 0.0)[1];
        } else if let [short, _] = Self::bracket(innermost, |x| most(x) >= axial.low)
            && short > 0.0
        {
            axis.low = short;
        }
        axis
    }

    /// The force in the concrete when it crushes, with the neutral axis at a depth within the section.
    fn crushing(&self, x: f64, laws: &Materials) -> Interval {
        let [width, from, to] = self.flange;
        match laws.concrete {
            ConcreteLaw::Block { strength, depth_ratio } => {
                (self.web * (depth_ratio * x) + width * ((depth_ratio * x).clamp(from, to) - from)) * strength
            }
            ConcreteLaw::Parabola { strength, peak_strain, exponent } => {
                let rising = peak_strain / laws.limits.concrete * x;
                // The integral of the stress over the strength, from the face down to a depth.
                let filled = |depth: f64| {
                    let short_of_peak = |depth: f64| libm::pow((1.0 - (x - depth) / rising).max(0.0), exponent + 1.0);
                    depth.min(x) - rising / (exponent + 1.0) * (short_of_peak(depth.min(x)) - short_of_peak(0.0))
                };
                let flange = if width > 0.0 { width * (filled(to) - filled(from)) } else { 0.0 };
                (self.web * filled(x) + flange) * strength
            }
        }
    }

    /// The whole cracked state, where the face opposite is sure to be compressed and the tension face stretched.
    fn service(&self, arguments: &[Interval], outputs: &mut [Interval]) -> Option<()> {
        let [axial, moment, e_c, e_s] = *arguments.first_chunk()?;
        let Self { tension, opposite, .. } = self;
        let (moment, n) = (if self.hogging { -moment } else { moment }, e_s / e_c);
        self.web.only().filter(|_| n.low > 0.0)?;
        let centroid = self.centroid();
        let about = |depth: Interval| moment + axial * (depth - centroid);

        // Stresses that are nil at the neutral axis have no moment about the line of the load. Only one state
        // is in equilibrium, so it lies between any two depths at which that moment has opposite signs.
        let steel = [tension, opposite]
            .map(|steel| (n * steel.area, steel.depth, about(steel.depth), axial * steel.spread.variance()));
        let unbalanced = |x: f64| {
            let [_, first, second] = self.above(x);
            let concrete = about(x.into()) * first - axial * second;
            steel.iter().fold(concrete, |sum, &(area, depth, load, spread)| sum + area * ((-depth + x) * load - spread))
        };
        let [low, _] = Self::bracket(self.h, |x| unbalanced(x).high >= 0.0);
        let [_, high] = Self::bracket(self.h, |x| unbalanced(x).low > 0.0);
        let x = Some(Interval::between(low, high)).filter(|_| 0.0 < low && low < high && high < self.h)?;

        let second = |x: Interval| {
            let of = |steel: &Steel| steel.area * ((steel.depth - x) * (steel.depth - x) + steel.spread.variance());
            of(tension) + of(opposite) + Interval::between(self.above(x.low)[2], self.above(x.high)[2]) / n
        };
        let mut stiffness = second(x);
        if axial.only() == Some(0.0) {
            // The second moment is then least about the neutral axis.
            stiffness.high = stiffness.high.min(second(low.into()).high);
        }
        let mut gradient = Some(about(x) / stiffness).filter(|_| about(x).low > 0.0)?;

        // Moments about the concrete's resultant, which deepens with the neutral axis, bound the steel more closely.
        let [shallow, deep] = [low, high].map(|x| x - self.above(x)[2] / self.above(x)[1]);
        let (resultant, below) = (Interval::between(shallow, deep), tension.depth - x);
        let mut sigma_s = gradient * below;
        if below.low > 0.0 && about(resultant).low > 0.0 {
            let others = tension.area * tension.spread.variance()
                + opposite.area * ((opposite.depth - x) * (opposite.depth - resultant) + opposite.spread.variance());
            sigma_s = sigma_s.meet(about(resultant) / (tension.area * (tension.depth - resultant) + others / below));
            gradient = gradient.meet(sigma_s / below);
        }
        let sigma_c = gradient * x / n;
        let mut most = sigma_s + gradient * tension.spread.outward;
        most.high = most.high.max(0.0).max((gradient * (opposite.depth + opposite.fall - x)).high);
        outputs[..6].copy_from_slice(&[x, gradient * (-x + self.h) / e_s, -sigma_c / e_c, sigma_c, sigma_s, most]);
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::sample::select;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::solvers::Level;

    /// The layers of a face, a gap apart, and bounds on their spread.
    fn face(gap: f64, inner: f64) -> (Vec<Level>, Spread) {
        let (outward, inward) = (gap * inner, gap * (1.0 - inner));
        let levels = vec![Level { offset: -outward, share: 1.0 - inner }, Level { offset: inward, share: inner }];
        (levels, Spread { outward: outward.into(), inward })
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(11), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn what_a_solver_finds_lies_within_its_bounds(
            (hogging, b_out) in (any::<bool>(), select(&[0.0, 900.0][..])),
            steel in [100.0..9000.0, 480.0..550.0, 0.0..5000.0, 45.0..110.0],
            (gaps, inner) in ([select(&[0.0, 50.0][..]), select(&[0.0, 40.0][..])], 0.1..0.5),
            // How far the intervals of the steel reach on either side.
            reach in prop::array::uniform8(select(&[0.0, 0.0, 0.02, 0.3][..])),
            (axial, law) in (select(&[0.0, 0.0, 9e5, 2e6, -4e4, -6e5][..]), select(&[0.0, 1.0, 2.0][..])),
            (eps_cu, eps_su) in (select(&[0.0035, 0.0015][..]), select(&[0.0, 0.01][..])),
        ) {
            let [(bottom, low), (top, high)] = gaps.map(|gap| face(gap, inner));
            let mechanics = Mechanics { levels: [bottom, top], ..Mechanics::default() };
            let mut enclosing = Enclosing { mechanics, spreads: [low, high] };
            let section = [&[f64::from(u8::from(hogging)), 300.0, 600.0, b_out, 120.0][..], &steel].concat();
            let ultimate = [axial, law, 20.0, 0.002, eps_cu, 2.0, 0.8, 2e5, 435.0, eps_su];
            let service = [axial, if hogging { -2e8 } else { 2e8 }, 1.2e4, 2e5];
            for (solver, rest) in [(0, &ultimate[..]), (1, &service)] {
                let arguments = [&section[..], rest].concat();
                let mut intervals: Vec<Interval> = arguments.iter().map(|argument| (*argument).into()).collect();
                for (interval, reach) in intervals[5..9].iter_mut().zip(reach.chunks(2)) {
                    *interval = Interval::between(interval.low * (1.0 - reach[0]), interval.high * (1.0 + reach[1]));
                }
                let mut found = vec![f64::NAN; SOLVERS[solver].0.outputs.len()];
                let mut bounds = vec![Interval::ANY; found.len()];
                enclosing.enclose(solver, &intervals, &mut bounds);
                if enclosing.mechanics.solve(solver, &arguments, &mut found).is_ok() {
                    for (found, bounds) in found.iter().zip(&bounds).filter(|(found, _)| found.is_finite()) {
                        prop_assert!(bounds.low <= *found && *found <= bounds.high, "{found} is not in {bounds:?}");
                    }
                }
            }
        }
    }
}
