//! Two-way slabs, shells and footings: a mesh in each face. Their strips draw the sections, so the
//! figure here is the plan.

use std::f64::consts::{FRAC_PI_2, TAU};

use calcsheet_lang::diagnostic::Diagnostics;
use calcsheet_lang::language::Phrase;
use calcsheet_lang::phrase;
use calcsheet_lang::yaml::Node;

use super::flexural::LINKS;
use super::notation::Notation;
use super::placed::{Placed, layer_gap};
use super::{Kind, PLAIN, central};
use crate::bars::Room;
use crate::figure::{self, Content, Figure, Fill, Pen, Point, Shape, Side};
use crate::member::{Member, value, word};
use crate::results::MemberResult;

const MESH: [(&str, &str); 4] = [
    ("bottom", "Bottom bars along x"),
    ("top", "Top bars along x"),
    ("bottom_y", "Bottom bars along y"),
    ("top_y", "Top bars along y"),
];

const CENTRAL: [(&str, &str); 2] = [("central", "Central bars along x"), ("central_y", "Central bars along y")];

pub const SLAB: Kind = Kind {
    strip: true,
    bar_keys: &[MESH[0], MESH[1], MESH[2], MESH[3], LINKS, ("punching_links", "Links in each perimeter")],
    lay_out,
    figures: slab_plan,
    ..PLAIN
};
pub const SHELL: Kind = Kind { bar_keys: &[MESH[0], MESH[1], MESH[2], MESH[3], LINKS, CENTRAL[0], CENTRAL[1]], ..SLAB };
pub const FOOTING: Kind = Kind { bar_keys: &MESH, lay_out, figures: footing_plan, ..PLAIN };

fn lay_out(member: &mut Member, node: &Node, errors: &mut Diagnostics) {
    if CENTRAL.iter().any(|(key, _)| node.get(key).is_some()) {
        central::read(member, node, "central_y", "bottom_y", errors);
        return;
    }
    for (key, ending) in [("links", ""), ("punching_links", "_p")] {
        Notation::of(node, key).and_then(|notation| notation.give_links(member, ending, errors));
    }
    // A footing's bars along x are spread over its width B, and those along y over its length L.
    let widths = if member.program.kind == "footing" { ["B", "L"] } else { ["b", "b"] }.map(|name| member.value(name));
    let faces: Vec<Placed> = MESH
        .iter()
        .enumerate()
        .filter_map(|(index, (key, _))| Placed::read(node, &[key], widths[index / 2], errors))
        .collect();
    faces.iter().for_each(|placed| placed.give_sizes(member));
    let gap = layer_gap(member, &faces);
    for placed in &faces {
        placed.record(member, false);
        if let Some(gap) = gap {
            placed.give_centroid(member, gap);
        }
        errors.keep(placed.width.map_or(Ok(()), |width| placed.give_spacing(member, Room { width, side: None })));
    }
}

fn rectangle([half_x, half_y]: Point) -> Vec<Point> {
    vec![[-half_x, -half_y], [half_x, -half_y], [half_x, half_y], [-half_x, half_y]]
}

/// The line at `distance` from a rectangle, or from a circle if the rectangle is a point.
fn rounded(half: Point, distance: f64) -> Vec<Point> {
    let point = |step: u32| {
        let (quadrant, part) = (step / 13 % 4, f64::from(step % 13) / 12.0);
        let angle = (FRAC_PI_2 * (f64::from(quadrant) + part)) % TAU;
        let [x, y] = [[1.0, 1.0], [-1.0, 1.0], [-1.0, -1.0], [1.0, -1.0]][quadrant as usize];
        [x * half[0] + distance * libm::cos(angle), y * half[1] + distance * libm::sin(angle)]
    };
    (0..=52).map(point).collect()
}

/// The half sides of a rectangular column, or the radius of a round one.
fn column(member: &Member) -> Option<(Point, f64)> {
    let sides = member.value("c_1").zip(member.value("c_2")).map(|(x, y)| ([x / 2.0, y / 2.0], 0.0));
    member.value("D").map(|diameter| ([0.0, 0.0], diameter / 2.0)).or(sides)
}

/// The axes, and the bars that run along each, beside the plan.
fn legend(member: &Member, [right, top]: Point) -> Vec<Shape> {
    let origin = [right + 0.35 * top, -top];
    let (along_x, along_y) = ([origin[0] + 0.5 * top, origin[1]], [origin[0], origin[1] + 0.5 * top]);
    let lines = member.bars.iter().map(|bars| phrase!("{}: {}", Phrase::term(bars.meaning), &bars.text));
    vec![
        Shape::Arrow { from: origin, to: along_x },
        Shape::Arrow { from: origin, to: along_y },
        Shape::Label { at: along_x, side: Side::Right, text: "x".into() },
        Shape::Label { at: along_y, side: Side::Left, text: "y".into() },
        Shape::Label { at: [origin[0], 0.9 * top], side: Side::Right, text: Phrase::list(lines, "\n") },
    ]
}

fn figure(caption: Phrase, shapes: Vec<Shape>) -> Vec<Figure> {
    vec![Figure { caption, content: Content::Drawing(shapes) }]
}

fn slab_plan(member: &Member, _: &MemberResult) -> Vec<Figure> {
    let mut frame = member.frame_for(member.cases.first());
    let Some(((half, radius), distance)) = column(member).zip(value(&mut frame, "a_control")) else {
        return member.value("b").map(|b| mesh_plan(member, b / 2.0)).unwrap_or_default();
    };
    // An edge column has the free edge on its left, and a corner column one below it as well.
    let position = word(&mut frame, "position").unwrap_or_default();
    let reach = half.map(|half| half + radius + 1.25 * distance);
    let free = [position == "edge" || position == "corner", position == "corner"];
    let low = [0, 1].map(|axis| if free[axis] { -half[axis] - radius } else { -reach[axis] });
    let inside = |[x, y]: Point| [x.max(low[0]), y.max(low[1])];
    let mut shapes = vec![
        Shape::Area(rectangle(reach).into_iter().map(inside).collect(), Fill::Concrete),
        Shape::Area(rounded(half, radius), Fill::Compression),
        Shape::Dimension {
            from: [half[0] + radius, reach[1]],
            to: [half[0] + radius + distance, reach[1]],
            row: 1,
            text: figure::length(distance),
        },
        Shape::Dimension {
            from: [half[0] + radius, low[1]],
            to: [-half[0] - radius, low[1]],
            row: 1,
            text: figure::length(2.0 * (half[0] + radius)),
        },
        Shape::Dimension {
            from: [low[0], -half[1] - radius],
            to: [low[0], half[1] + radius],
            row: 1,
            text: figure::length(2.0 * (half[1] + radius)),
        },
    ];
    let perimeter: Vec<Point> = rounded(half, radius + distance).into_iter().map(inside).collect();
    let along_a_free_edge = |ends: &[Point]| (0..2).any(|axis| ends.iter().all(|end| end[axis] == low[axis]));
    shapes.extend(
        perimeter.windows(2).filter(|ends| !along_a_free_edge(ends)).map(|ends| Shape::Line(ends.to_vec(), Pen::Steel)),
    );
    shapes.extend(legend(member, reach));
    figure(phrase!("Plan to scale, in {}, with the column and the basic control perimeter.", figure::MM), shapes)
}

fn mesh_plan(member: &Member, half: f64) -> Vec<Figure> {
    let mut shapes = vec![
        Shape::Area(rectangle([half; 2]), Fill::Concrete),
        Shape::Dimension { from: [half, -half], to: [-half, -half], row: 1, text: figure::length(2.0 * half) },
    ];
    shapes.extend(mesh(member, [half; 2]));
    shapes.extend(legend(member, [half; 2]));
    figure(phrase!("Plan to scale, in {}, with the bottom bars.", figure::MM), shapes)
}

fn mesh(member: &Member, half: Point) -> Vec<Shape> {
    let mut shapes = Vec::new();
    for (name, along) in [("s_bottom", 0), ("s_bottom_y", 1)] {
        let Some(spacing) = member.value(name) else { continue };
        let count = (2.0 * half[1 - along] / spacing).round().clamp(1.0, 200.0);
        for index in 0..count as u32 {
            let across = half[1 - along] * ((2.0 * f64::from(index) + 1.0) / count - 1.0);
            let end = |sign: f64| if along == 0 { [sign * half[0], across] } else { [across, sign * half[1]] };
            shapes.push(Shape::Line(vec![end(-1.0), end(1.0)], Pen::Thin));
        }
    }
    shapes
}

fn footing_plan(member: &Member, _: &MemberResult) -> Vec<Figure> {
    let (Some(length), Some(width)) = (member.value("L"), member.value("B")) else { return Vec::new() };
    let half = [length / 2.0, width / 2.0];
    let mut shapes = vec![
        Shape::Area(rectangle(half), Fill::Concrete),
        Shape::Dimension { from: [half[0], -half[1]], to: [-half[0], -half[1]], row: 1, text: figure::length(length) },
        Shape::Dimension { from: [-half[0], -half[1]], to: [-half[0], half[1]], row: 1, text: figure::length(width) },
    ];
    shapes.extend(mesh(member, half));
    shapes.extend(column(member).map(|(half, radius)| Shape::Area(rounded(half, radius), Fill::Compression)));
    shapes.extend(legend(member, half));
    figure(phrase!("Plan to scale, in {}, with the column and the bottom bars.", figure::MM), shapes)
}
