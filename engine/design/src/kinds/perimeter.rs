//! Columns and ties: bars all round a rectangle, a circle or a ring.

use std::f64::consts::TAU;

use calcsheet_lang::diagnostic::{Diagnostics, Fault};
use calcsheet_lang::number::show;
use calcsheet_lang::phrase;
use calcsheet_lang::yaml::Node;
use calcsheet_mechanics::section::Bar;

use super::notation::Notation;
use super::{Kind, interaction, strains};
use crate::bars::{Face, Group, Pitch};
use crate::figure::{self, Fill, Pen, Point, Shape, Side};
use crate::member::Member;

pub const COLUMN: Kind = Kind {
    bar_keys: &[("bars", "Bars"), ("inner_bars", "Inner ring"), ("links", "Links")],
    lay_out,
    figures: |member, result| [strains::figures(member, result), interaction::figures(member, result)].concat(),
    ..super::PLAIN
};

pub const TIE: Kind = Kind { figures: strains::figures, ..COLUMN };

/// A bar's centre and diameter, and its area.
type Placed = (Point, f64, f64);

#[derive(Clone, Copy)]
enum Outline {
    Rectangle { b: f64, h: f64 },
    Round { outer: f64, inner: Option<f64> },
}

fn lay_out(member: &mut Member, node: &Node, errors: &mut Diagnostics) {
    let links =
        Notation::of(node, "links").and_then(|notation| Some((notation.give_links(member, "", errors)?, notation)));
    let outline = match (member.value("D"), member.value("b").zip(member.value("h"))) {
        (Some(outer), _) => Some(Outline::Round { outer, inner: member.value("D_i").filter(|inner| *inner > 0.0) }),
        (None, sides) => sides.map(|(b, h)| Outline::Rectangle { b, h }),
    };
    member.drawing = outline.map(Outline::draw).unwrap_or_default();
    let rings = ["bars", "inner_bars"]
        .map(|key| Notation::of(node, key).and_then(|notation| Some((errors.keep(counted(&notation))?, notation))));
    let [Some((groups, notation)), inner] = rings else { return };
    let all = Face { layers: vec![groups.clone(), inner.iter().flat_map(|(groups, _)| groups.clone()).collect()] };
    notation.give(member, "A_s_total", all.area(0.0));
    notation.give(member, "phi_bars", all.largest());
    notation.give(member, "phi_min_bars", all.smallest());
    notation.give(member, "phi_eq_bars", all.equivalent_diameter(0.0));
    notation.give(member, "n_total", count(&groups));
    let (Some(outline), Some(cover), Some(link)) = (outline, member.value("cover"), member.value("phi_w")) else {
        return;
    };
    let inset = cover + link;
    let placed = match outline {
        Outline::Rectangle { b, h } => rectangle(member, &notation, &groups, [b, h], inset),
        Outline::Round { outer, .. } => ring(&groups, outer / 2.0 - inset, -1.0),
    };
    let Some(mut placed) = errors.keep(placed.map_err(|fault| fault.at(&notation.span))) else { return };
    let outer_count = placed.len();
    member.mechanics.perimeter.pitch = TAU / outer_count as f64;
    if let Some((groups, inner_notation)) = &inner {
        let ring = match outline {
            Outline::Round { inner: Some(hole), .. } => ring(groups, hole / 2.0 + inset, 1.0),
            _ => Err(Fault::new(
                "only an annular section has an inner ring of bars",
                "give `D` and `D_i`, or remove `inner_bars`",
            )),
        };
        placed.extend(errors.keep(ring.map_err(|fault| fault.at(&inner_notation.span))).unwrap_or_default());
    }
    if errors
        .keep(
            give_positions(member, &notation, &placed, outer_count, outline, cover)
                .map_err(|fault| fault.at(&notation.span)),
        )
        .is_none()
    {
        return;
    }
    let [half_b, half_h] = outline.half_sides();
    if let Some((links, notation)) = links {
        let middle = cover + links.diameter / 2.0;
        member.drawing.push(Shape::Line(outline.inset(middle), Pen::Steel));
        if matches!(outline, Outline::Rectangle { .. }) {
            let legs = [links.legs, member.value("n_legs_y").unwrap_or(0.0)];
            member.drawing.extend(cross_ties(legs, [half_b, half_h], middle));
        }
        member.drawing.push(Shape::Label { at: [half_b, half_h], side: Side::Right, text: (&notation.text).into() });
    }
    member.drawing.extend(placed.iter().map(|&([x, y], diameter, _)| Shape::Bar { centre: [x, y + half_h], diameter }));
    let texts: Vec<&str> = [&notation]
        .into_iter()
        .chain(inner.iter().map(|(_, notation)| notation))
        .map(|notation| notation.text.as_str())
        .collect();
    member.drawing.push(Shape::Label { at: [0.0, 2.0 * half_h], side: Side::Above, text: texts.join(" + ").into() });
}

/// The legs between those of the outer link, evenly spread: upright ones first, and then level ones.
fn cross_ties(legs: [f64; 2], [half_b, half_h]: [f64; 2], inset: f64) -> Vec<Shape> {
    let (x, y) = (half_b - inset, half_h - inset);
    let between = |legs: f64| (2..legs.min(50.0) as u32).map(move |leg| 2.0 * f64::from(leg - 1) / (legs - 1.0) - 1.0);
    let upright = between(legs[0]).map(|at| vec![[at * x, half_h - y], [at * x, half_h + y]]);
    let level = between(legs[1]).map(|at| vec![[-x, half_h + at * y], [x, half_h + at * y]]);
    upright.chain(level).map(|ends| Shape::Line(ends, Pen::Steel)).collect()
}

/// Counted bars in one ring, the largest first.
fn counted(notation: &Notation) -> Result<Vec<Group>, calcsheet_lang::diagnostic::Diagnostic> {
    let mut layers = notation.layers()?;
    match layers.pop() {
        Some(mut groups) if layers.is_empty() && groups.iter().all(|group| matches!(group.pitch, Pitch::Count(_))) => {
            groups.sort_by(|a, b| b.diameter.total_cmp(&a.diameter));
            Ok(groups)
        }
        _ => Err(Fault::new(
            format!("`{}` is not one ring of counted bars", notation.text),
            "write the number all round, as in `8H25` or `4H25 + 4H20`",
        )
        .at(&notation.span)),
    }
}

fn count(groups: &[Group]) -> f64 {
    groups.iter().map(|group| group.count(0.0)).sum()
}

/// Bars that touch a circle of this radius, from inside (`side` -1) or from outside. One lies at the top.
fn ring(groups: &[Group], radius: f64, side: f64) -> Result<Vec<Placed>, Fault> {
    let [group] = groups else {
        return Err(Fault::new("the bars of a ring must be of one size", "write them as in `8H25`"));
    };
    let (bars, radius) = (count(groups), radius + side * group.diameter / 2.0);
    if bars < 3.0 || radius <= 0.0 {
        return Err(Fault::new(
            "a ring needs three or more bars, and room for them",
            "check the bars, the diameter and `cover`",
        ));
    }
    let at = |index: u32| [libm::sin, libm::cos].map(|project| radius * project(TAU * f64::from(index) / bars));
    Ok((0..bars as u32).map(|index| (at(index), group.diameter, group.area)).collect())
}

/// The largest four in the corners and the rest along the faces, in order round the section.
fn rectangle(
    member: &mut Member,
    notation: &Notation,
    groups: &[Group],
    [b, h]: [f64; 2],
    inset: f64,
) -> Result<Vec<Placed>, Fault> {
    let total = count(groups);
    let (corner, between) = match groups {
        [only] if total >= 4.0 && total % 2.0 == 0.0 => (only, only),
        [corner, between] if corner.pitch == Pitch::Count(4.0) && total % 2.0 == 0.0 => (corner, between),
        _ => {
            let remedy =
                "give an even number of one size, or four corner bars and pairs of smaller ones: `4H25 + 4H20`";
            return Err(Fault::new(
                format!("`{}` cannot be placed symmetrically in a rectangle", notation.text),
                remedy,
            ));
        }
    };
    let [half_x, half_y] = [b, h].map(|side| side / 2.0 - inset - corner.diameter / 2.0);
    if half_x <= 0.0 || half_y <= 0.0 {
        return Err(Fault::new(
            format!("the bars `{}` do not fit in the section", notation.text),
            "check `b`, `h` and `cover`",
        ));
    }
    let gaps = total / 2.0;
    let widest = |across: f64| (half_x / across).max(half_y / (gaps - across));
    let even = (1..gaps as u32).map(f64::from).min_by(|a, b| widest(*a).total_cmp(&widest(*b))).unwrap_or(1.0);
    let stated = member.value("n_b");
    let across = stated.map_or(even, |bars| bars - 1.0);
    if across.fract() != 0.0 || across < 1.0 || across >= gaps {
        return Err(Fault::new(
            format!("{total} bars cannot have {} along each width face", show(across + 1.0)),
            format!("give `n_b` from 2 to {gaps}, corners included"),
        ));
    }
    let up = gaps - across;
    if stated.is_none() {
        notation.give(member, "n_b", across + 1.0);
        member.assumed.extend((total > 4.0).then(|| phrase!("{} bars along each width face", across + 1.0)));
    }
    notation.give(member, "n_h", up + 1.0);
    notation.give(member, "A_s_b", 2.0 * corner.area + (across - 1.0) * between.area);
    notation.give(member, "A_s_h", 2.0 * corner.area + (up - 1.0) * between.area);
    let corners = [[-half_x, half_y], [half_x, half_y], [half_x, -half_y], [-half_x, -half_y], [-half_x, half_y]];
    let mut placed = Vec::new();
    for (ends, steps) in corners.windows(2).zip([across, up, across, up]) {
        for step in 0..steps as u32 {
            let group = if step == 0 { corner } else { between };
            let at = [0, 1].map(|axis| ends[0][axis] + (ends[1][axis] - ends[0][axis]) * f64::from(step) / steps);
            placed.push((at, group.diameter, group.area));
        }
    }
    Ok(placed)
}

fn give_positions(
    member: &mut Member,
    notation: &Notation,
    placed: &[Placed],
    outer_count: usize,
    outline: Outline,
    cover: f64,
) -> Result<(), Fault> {
    let distance = |a: &Placed, b: &Placed| libm::hypot(a.0[0] - b.0[0], a.0[1] - b.0[1]);
    let pairs = placed.iter().enumerate().flat_map(|(index, a)| placed[..index].iter().map(move |b| (a, b)));
    let gap = pairs.map(|(a, b)| distance(a, b) - f64::midpoint(a.1, b.1)).fold(f64::INFINITY, f64::min);
    let radius = |bar: &Placed| libm::hypot(bar.0[0], bar.0[1]);
    let in_the_hole = |bar: &Placed| matches!(outline, Outline::Round { inner: Some(hole), .. } if radius(bar) - bar.1 / 2.0 < hole / 2.0 + cover - 1e-9);
    let crossed = placed.get(outer_count).is_some_and(|inner| radius(inner) >= radius(&placed[0]));
    if gap < 0.0 || crossed || placed.iter().any(in_the_hole) {
        return Err(Fault::new(
            format!("the bars `{}` do not fit in the section with their cover", notation.text),
            "use fewer bars, or check the sizes and `cover`",
        ));
    }
    let outer = &placed[..outer_count];
    notation.give(member, "gap_bars", gap);
    notation.give(
        member,
        "s_bars",
        outer.iter().zip(outer.iter().cycle().skip(1)).map(|(a, b)| distance(a, b)).fold(0.0, f64::max),
    );
    notation.give(member, "a_bars", outline.half_sides()[1] - placed[0].0[1]);
    for (name, axis) in [("I_s_y", 1), ("I_s_z", 0)] {
        notation.give(member, name, placed.iter().map(|(at, _, area)| area * at[axis] * at[axis]).sum());
    }
    member.mechanics.perimeter.bars = placed.iter().map(|&([x, y], _, area)| Bar { x, y, area }).collect();
    Ok(())
}

impl Outline {
    fn half_sides(self) -> [f64; 2] {
        match self {
            Self::Rectangle { b, h } => [b / 2.0, h / 2.0],
            Self::Round { outer, .. } => [outer / 2.0; 2],
        }
    }

    /// The closed line at this distance inside the outer face, about x = 0 and above y = 0.
    fn inset(self, by: f64) -> Vec<Point> {
        let [half_b, half_h] = self.half_sides();
        let unit: Vec<Point> = match self {
            Self::Rectangle { .. } => vec![[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0], [-1.0, -1.0]],
            Self::Round { .. } => (0..=72)
                .map(|step| [libm::sin, libm::cos].map(|project| project(TAU * f64::from(step) / 72.0)))
                .collect(),
        };
        unit.into_iter().map(|[x, y]| [x * (half_b - by), half_h + y * (half_h - by)]).collect()
    }

    fn draw(self) -> Vec<Shape> {
        let [half_b, half_h] = self.half_sides();
        let dimension = |from, to, size: f64| Shape::Dimension { from, to, row: 1, text: figure::length(size) };
        let mut shapes = vec![
            Shape::Area(self.inset(0.0), Fill::Concrete),
            dimension([-half_b, 0.0], [-half_b, 2.0 * half_h], 2.0 * half_h),
        ];
        match self {
            Self::Rectangle { b, .. } => shapes.push(dimension([half_b, 0.0], [-half_b, 0.0], b)),
            Self::Round { inner: Some(hole), .. } => {
                shapes.push(Shape::Area(self.inset(half_h - hole / 2.0), Fill::Void));
                shapes.push(dimension([hole / 2.0, 0.0], [-hole / 2.0, 0.0], hole));
            }
            Self::Round { .. } => {}
        }
        shapes
    }
}
