//! The tower in section, its vessel with the name of each part, and the forces along the meridian.

use calcsheet_lang::language::Phrase;
use calcsheet_lang::phrase;
use calcsheet_mechanics::shell::Shell;

use super::vessel::Vessel;
use super::{Tower, is, values};
use crate::figure::{Content, Figure, Fill, Pen, Point, Shape, Side};
use crate::member::Member;
use crate::results::MemberResult;
use crate::station::evenly;
use crate::structures::revolution::figures::forces;

pub fn figures(member: &Member, _: &MemberResult) -> Vec<Figure> {
    let Some(tower) = member.mechanics.model::<Tower>() else { return Vec::new() };
    let mut figures: Vec<Figure> = elevation(member, tower).into_iter().collect();
    let Some(vessel) = &tower.vessel else { return figures };
    figures.push(named_parts(member, vessel));
    let segments = vessel.outline.pieces.iter().map(|piece| piece.walked()).collect();
    let alone = Shell { nodes: vessel.outline.nodes.clone(), segments, ..vessel.shell.clone() };
    figures.extend(tower.drawn.iter().map(|(case, solution)| forces(&alone, solution, case.clone())));
    figures
}

fn block([left, right]: [f64; 2], [low, high]: [f64; 2]) -> Vec<Point> {
    vec![[left, low], [right, low], [right, high], [left, high]]
}

/// A band of this width between two points, with level ends.
fn leg([foot, head]: [Point; 2], width: f64) -> Vec<Point> {
    [(foot, -0.5), (foot, 0.5), (head, 0.5), (head, -0.5)].map(|([x, y], way)| [x + way * width, y]).to_vec()
}

fn both_sides(areas: Vec<(Vec<Point>, Fill)>) -> Vec<Shape> {
    let mirrored = |points: &[Point]| points.iter().map(|[x, y]| [-x, *y]).collect::<Vec<_>>();
    let shapes = |(points, fill): (Vec<Point>, Fill)| match points.iter().filter(|[x, _]| *x == 0.0).count() {
        // What reaches the axis is one area, with no line down its middle.
        2 if points[0][0] == 0.0 && points[points.len() - 1][0] == 0.0 => {
            vec![Shape::Area(points.iter().copied().chain(mirrored(&points).into_iter().rev()).collect(), fill)]
        }
        _ => vec![Shape::Area(mirrored(&points), fill), Shape::Area(points, fill)],
    };
    areas.into_iter().flat_map(shapes).collect()
}

/// The right half.
fn section(vessel: &Vessel) -> Vec<(Vec<Point>, Fill)> {
    let mut areas = Vec::new();
    for water in &vessel.compartments {
        let centre = water.boundary.last().filter(|last| last.r.abs() < 1.0).map(|_| [0.0, water.level]);
        let boundary = water.boundary.iter().map(|point| [if point.r.abs() < 1.0 { 0.0 } else { point.r }, point.z]);
        areas.push((centre.into_iter().chain(boundary).collect(), Fill::Liquid));
    }
    for piece in &vessel.outline.pieces {
        let face = |way: f64| {
            let beside = move |fraction: f64| {
                let (at, (sin, cos), half) =
                    (piece.at(fraction), libm::sincos(piece.slope(fraction)), way * piece.thickness(fraction));
                [at.r + half * sin, at.z - half * cos]
            };
            evenly(0.0, 1.0, if piece.turn == 0.0 { 1 } else { 24 }).map(beside).collect::<Vec<_>>()
        };
        areas.push((face(0.5).into_iter().chain(face(-0.5).into_iter().rev()).collect(), Fill::Concrete));
    }
    areas.extend(vessel.ring_corners().map(|[low, high]| (block([low.r, high.r], [low.z, high.z]), Fill::Concrete)));
    areas
}

fn box_section(member: &Member, floor: f64) -> Option<Vec<(Vec<Point>, Fill)>> {
    let names = ["L_outside", "H_outside", "L_box", "H_box", "t_floor", "water_level"];
    let [length, height, inside, clear, thickness, level] = values(member, names)?;
    let from = floor + thickness;
    Some(vec![
        (block([0.0, length / 2.0], [floor, floor + height]), Fill::Concrete),
        (block([0.0, inside / 2.0], [from, from + clear]), Fill::Void),
        (block([0.0, inside / 2.0], [from, level]), Fill::Liquid),
    ])
}

fn support(member: &Member, tower: &Tower, [foot, head]: [Point; 2]) -> Option<Vec<(Vec<Point>, Fill)>> {
    let mut areas = Vec::new();
    if let Some(staging) = tower.stagings.first() {
        for level in evenly(0.0, 1.0, staging.panels as u32).skip(1).take(staging.panels - 1) {
            let ([x, y], half) =
                ([0, 1].map(|axis| foot[axis] + level * (head[axis] - foot[axis])), member.value("h_brace")? / 2.0);
            areas.push(block([0.0, x], [y - half, y + half]));
        }
        areas.push(leg([foot, head], member.value("h_along")?));
    }
    if let Some(projection) = member.value("h_buttress") {
        areas.push(leg([foot, head].map(|[x, y]| [x + projection / 2.0, y]), projection));
    }
    let lifts = tower.vessel.iter().flat_map(|vessel| &vessel.shaft);
    areas.extend(lifts.map(|lift| leg(lift.ends.map(|end| [end.r, end.z]), lift.thickness)));
    let under = -member.value("depth")?;
    if let Some([diameter, thickness]) = values(member, ["D_raft", "h_raft"]) {
        areas.push(block([0.0, diameter / 2.0], [under, under + thickness]));
    }
    let width = member.value(if is(member, "foundation", "pads") { "L_pad" } else { "b_footing" });
    areas.extend(width.map(|width| block([foot[0] - width / 2.0, foot[0] + width / 2.0], [under, foot[1]])));
    Some(areas.into_iter().map(|points| (points, Fill::Concrete)).collect())
}

fn elevation(member: &Member, tower: &Tower) -> Option<Figure> {
    let [z_foot, z_head, depth, level] = values(member, ["z_foot", "z_head", "depth", "water_level"])?;
    let (vessel, [r_foot, r_head]) = match &tower.vessel {
        Some(vessel) => (section(vessel), values(member, ["r_foot", "r_head"])?),
        None => (box_section(member, z_head)?, [member.value("L_frame")? / 2.0; 2]),
    };
    let areas = [support(member, tower, [[r_foot, z_foot], [r_head, z_head]])?, vessel].concat();
    let [right, top] =
        [0, 1].map(|axis| areas.iter().flat_map(|(points, _)| points).map(|point| point[axis]).fold(0.0, f64::max));
    let edge = right + 0.05 * top;
    let mut shapes = vec![Shape::Area(block([-edge, edge], [-depth, 0.0]), Fill::Soil)];
    shapes.extend(both_sides(areas));
    let dimension = |from, to, row, size: f64| Shape::Dimension { from, to, row, text: Phrase::Number(size, "m") };
    shapes.extend([
        dimension([-edge, 0.0], [-edge, z_head], 1, z_head),
        dimension([-edge, 0.0], [-edge, level], 2, level),
        dimension([edge, top], [edge, -depth], 1, top + depth),
        dimension([r_foot, -depth], [-r_foot, -depth], 1, 2.0 * r_foot),
    ]);
    let caption = phrase!(
        "The tower in section, to scale, in {}, with the levels of its head and of the water.",
        Phrase::Unit("m")
    );
    Some(Figure { caption, content: Content::Structure(shapes) })
}

/// The shells are named on the right and the rings on the left, evenly down the page so that no two names collide.
fn named_parts(member: &Member, vessel: &Vessel) -> Figure {
    let outline = &vessel.outline;
    let mut shapes = both_sides(section(vessel));
    let levels = || outline.nodes.iter().map(|node| node.z);
    let (low, high) = (levels().fold(f64::MAX, f64::min), levels().fold(f64::MIN, f64::max));
    let edge = 1.2 * outline.radius();
    let shells = outline.pieces.iter().map(|piece| (piece.zone, piece.at(0.5))).collect();
    let rings = outline.hoops.iter().map(|hoop| (hoop.zone, outline.nodes[hoop.node])).collect();
    let sides: [(Vec<_>, _, _); 2] = [(shells, 1.0, Side::Right), (rings, -1.0, Side::Left)];
    for (mut parts, way, side) in sides {
        parts.sort_by(|a, b| a.1.z.total_cmp(&b.1.z));
        let step = ((high - low) / parts.len() as f64).max(0.08 * edge);
        for (index, (zone, point)) in parts.into_iter().enumerate() {
            let at = [way * edge, low + (index as f64 + 0.5) * step];
            shapes.push(Shape::Line(vec![[way * point.r, point.z], at], Pen::Thin));
            shapes.push(Shape::Bar { centre: [way * point.r, point.z], diameter: 0.02 * edge });
            shapes.push(Shape::Label { at, side, text: (&member.zones[zone].id).into() });
        }
    }
    Figure {
        caption: phrase!("The vessel to scale, with the names of its shells and rings."),
        content: Content::Structure(shapes),
    }
}
