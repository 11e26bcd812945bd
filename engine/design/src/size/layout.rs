//! The intervals of the values that bars give a member, over whole sets of choices.

use calcsheet_lang::{Bounds, Interval, SlotId, Supply};

use super::catalogue::Choice;
use super::subject::Open;
use crate::bars::{self, Face, Room};
use crate::kinds::{LaidFace, kind, leg_spacing};
use crate::member::{Member, Origin};
use crate::solvers::enclosures::{Enclosing, Spread};

/// The positions, among the choices of each variable, that are in question.
pub type Sets<'s> = &'s [&'s [usize]];

/// What the position of bars moves with, besides the bars themselves. It does so in a straight line.
#[derive(Clone, Copy, PartialEq)]
enum Driver {
    Nothing,
    LayerGap,
    /// The cover and the link.
    Inset,
}

#[derive(Clone, Copy)]
enum Use {
    Slot(SlotId),
    /// Only its upper bound is known.
    Gap(SlotId),
    /// The spread of the bottom or the top face.
    Outward(usize),
    Inward(usize),
}

/// One value, for each choice of a variable or for the bars that are written out.
struct Column {
    variable: Option<usize>,
    purpose: Use,
    driver: Driver,
    /// With the driver at zero, and the slope. Not finite where the choice gives no such value.
    lines: Vec<[f64; 2]>,
}

pub struct Layout {
    columns: Vec<Column>,
    /// What the bars give besides.
    unknown: Vec<SlotId>,
    layer_gap: Option<SlotId>,
    inset: [Option<SlotId>; 2],
}

impl Layout {
    /// `None` unless the bars of `sample`, which may be any of the choices, lie near its faces.
    pub fn new(sample: &Member, open: &[Open], variables: &[Vec<Choice>]) -> Option<Self> {
        sample.faces.first()?;
        let find = |name: &str| sample.program.find(name);
        let mut layout = Self {
            columns: Vec::new(),
            unknown: Vec::new(),
            layer_gap: find("layer_gap"),
            inset: ["cover", "phi_w"].map(find),
        };
        let variable = |at: usize| open.iter().find(|open| open.at == at).map(|open| open.variable);
        for laid in &sample.faces {
            layout.add_face(sample, laid, variable(laid.at), variables)?;
        }
        for (key, ending) in [("links", ""), ("punching_links", "_p")] {
            if let Some(given) = sample.given.iter().find(|given| given.origin == Origin::Bars(key)) {
                let variable = variable(given.span.range.start);
                let texts =
                    variable.map_or(vec![&given.text], |at| variables[at].iter().map(|c| &c.layers[0]).collect());
                layout.add_links(sample, &texts, ending, variable);
            }
        }
        let of_bars =
            sample.given.iter().filter(|given| matches!(given.origin, Origin::Bars(_))).map(|given| given.slot);
        layout.unknown = of_bars.filter(|slot| layout.columns.iter().all(|column| !column.gives(*slot))).collect();
        Some(layout)
    }

    fn add_face(
        &mut self,
        sample: &Member,
        laid: &LaidFace,
        variable: Option<usize>,
        all: &[Vec<Choice>],
    ) -> Option<()> {
        let read = |choice: &Choice| match &choice.layers[..] {
            [none] if bars::is_none(none) => Some(Face::default()),
            layers => Some(Face { layers: bars::layers(&layers.join("; ")).ok()? }),
        };
        let faces: Vec<Face> =
            variable.map_or(Some(vec![laid.face.clone()]), |at| all[at].iter().map(read).collect())?;
        let slot = |quantity: &str| left_to_bars(sample, &format!("{quantity}_{}", laid.name));
        let sizes: Vec<_> = faces.iter().map(|face| face.sizes(face.counting_width(laid.width))).collect();
        for (index, (quantity, _)) in sizes[0].iter().enumerate() {
            let lines = sizes.iter().map(|sizes| [sizes[index].1, 0.0]).collect();
            self.columns.extend(slot(quantity).map(|slot| Column::fixed(variable, slot, lines)));
        }
        let mut add = |purpose: Option<Use>, driver: Driver, value: &dyn Fn(&Face, f64) -> f64| {
            let line = |face: &Face| {
                let start = value(face, 0.0);
                let is_still = driver == Driver::LayerGap && face.layers.len() < 2;
                [start, if is_still { 0.0 } else { value(face, 1.0) - start }]
            };
            let column = |purpose| Column { variable, purpose, driver, lines: faces.iter().map(line).collect() };
            self.columns.extend(purpose.map(column));
        };
        // Whether a face is placed at all does not depend on the choice.
        let placed =
            |quantity: &str| slot(quantity).filter(|slot| sample.given.iter().any(|given| given.slot == *slot));
        let width = |face: &Face| face.counting_width(laid.width);
        add(placed("y").map(Use::Slot), Driver::LayerGap, &|face, gap| face.centroid(width(face), gap));
        add(placed("depth").map(Use::Slot), Driver::LayerGap, &|face, gap| face.depth(gap));
        let room =
            |inset: f64| Room { width: laid.width.unwrap_or(f64::NAN), side: laid.within_links.then_some(inset) };
        add(placed("s").map(Use::Slot), Driver::Inset, &|face, inset| face.spacing(room(inset)).unwrap_or(f64::NAN));
        add(placed("gap").map(Use::Gap), Driver::Inset, &|face, inset| {
            let outer = Face { layers: face.layers.iter().take(1).cloned().collect() };
            outer.clear_gap(room(inset)).unwrap_or(f64::NAN)
        });
        let side = ["bottom", "top"].iter().position(|name| *name == laid.name);
        let side = side.filter(|side| !sample.mechanics.levels[*side].is_empty());
        let reach = |face: &Face, gap: f64, inwards: f64| {
            let centroid = face.centroid(width(face), gap);
            face.levels(width(face), gap).iter().map(|(level, _)| inwards * (level - centroid)).fold(0.0, f64::max)
        };
        add(side.map(Use::Outward), Driver::LayerGap, &|face, gap| reach(face, gap, -1.0));
        add(side.map(Use::Inward), Driver::LayerGap, &|face, gap| reach(face, gap, 1.0));
        Some(())
    }

    fn add_links(&mut self, sample: &Member, texts: &[&String], ending: &str, variable: Option<usize>) {
        let links: Vec<_> = texts.iter().map(|text| bars::links(text).ok()).collect();
        let mut add = |name: &str, without: f64, value: &dyn Fn(&bars::Links) -> f64| {
            let lines = links.iter().map(|links| [links.as_ref().map_or(without, value), 0.0]).collect();
            let slot = left_to_bars(sample, &format!("{name}{ending}"));
            self.columns.extend(slot.map(|slot| Column::fixed(variable, slot, lines)));
        };
        add("A_sw", 0.0, &|links| links.legs * links.area);
        add("phi_w", 0.0, &|links| links.diameter);
        add("s", f64::NAN, &|links| links.spacing);
        add("n_legs", f64::NAN, &|links| links.legs);
        let kind = kind(&sample.program.kind);
        let is_one_way = kind.keys().all(|(key, _)| key != "bottom_y");
        if let ([Some(b), Some(cover)], true) = (sample.values(["b", "cover"]), is_one_way) {
            add("s_t", f64::NAN, &|links| leg_spacing(links, b, cover, kind.strip));
        }
    }

    /// Adds to `supplies`, which hold what else varies. `bounds` are the member's own, in no case.
    pub fn supply(
        &self,
        sets: Sets,
        bounds: &mut Bounds<Enclosing>,
        supplies: &mut Vec<(SlotId, Supply)>,
    ) -> [Spread; 2] {
        let mut spreads = [Spread::NONE; 2];
        let mut add = |column: &Column, driver: Interval, supplies: &mut Vec<(SlotId, Supply)>| {
            let supply = column.over(sets, driver);
            let within = if let Supply::Within(within) = supply { within } else { Interval::between(0.0, f64::MAX) };
            match column.purpose {
                Use::Slot(slot) => supplies.push((slot, supply)),
                Use::Gap(slot) => supplies.push((slot, Supply::Within(Interval::between(0.0, within.high)))),
                Use::Outward(side) => spreads[side].outward = within,
                Use::Inward(side) => spreads[side].inward = within.high,
            }
        };
        supplies.extend(self.unknown.iter().map(|slot| (*slot, Supply::Unknown)));
        for column in self.columns.iter().filter(|column| column.driver == Driver::Nothing) {
            add(column, Interval::EMPTY, supplies);
        }
        bounds.vary(supplies);
        let mut value = |slot: Option<SlotId>| slot.map_or(Interval::EMPTY, |slot| bounds.value(slot));
        let (gap, inset) = (value(self.layer_gap), value(self.inset[0]) + value(self.inset[1]));
        for column in self.columns.iter().filter(|column| column.driver != Driver::Nothing) {
            add(column, if column.driver == Driver::LayerGap { gap } else { inset }, supplies);
        }
        bounds.vary(supplies);
        spreads
    }
}

/// The slot of a value that the bars give, unless something else has given it first.
fn left_to_bars(sample: &Member, name: &str) -> Option<SlotId> {
    let slot = sample.program.find(name)?;
    sample.given.iter().all(|given| given.slot != slot || matches!(given.origin, Origin::Bars(_))).then_some(slot)
}

impl Column {
    fn fixed(variable: Option<usize>, slot: SlotId, lines: Vec<[f64; 2]>) -> Self {
        Self { variable, purpose: Use::Slot(slot), driver: Driver::Nothing, lines }
    }

    fn gives(&self, slot: SlotId) -> bool {
        matches!(self.purpose, Use::Slot(own) | Use::Gap(own) if own == slot)
    }

    fn over(&self, sets: Sets, driver: Interval) -> Supply {
        let (mut all, mut lacking, mut moves) = (Interval::EMPTY, false, false);
        for &[start, slope] in self.variable.map_or(&[0][..], |at| sets[at]).iter().map(|choice| &self.lines[*choice]) {
            if !(start + slope).is_finite() {
                lacking = true;
                continue;
            }
            let (near, far) = (start + slope * driver.low, start + slope * driver.high);
            let (low, high) = if near < far { (near, far) } else { (far, near) };
            (all, moves) = (all.hull(Interval { low, high }), moves || slope != 0.0);
        }
        match (all.is_empty(), lacking || (moves && driver.is_empty())) {
            (true, _) => Supply::Nothing,
            (_, true) => Supply::Unknown,
            // The layout rounds differently.
            _ => Supply::Within(if moves { all.widened(1e-9) } else { all }),
        }
    }
}
