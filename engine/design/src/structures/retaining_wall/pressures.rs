//! The wall in its ground, and the pressures behind it and under it.

use calcsheet_lang::language::Phrase;
use calcsheet_lang::phrase;

use super::wall::{Wall, dimension};
use crate::figure::{self, Content, Figure, Fill, Pen, Point, Shape, Side};
use crate::member::{Case, Member, MemberFrame, value, word};

/// The soil drawn beyond each end of the base, as a share of the height.
const MARGIN: f64 = 0.35;

pub fn on_the_back(member: &Member, wall: &Wall) -> Figure {
    let mut shapes = ground(member, wall);
    shapes.extend(wall.outline());
    shapes.extend(dimension([-MARGIN * wall.height, 0.0], [-MARGIN * wall.height, wall.height], 1));
    let under = wall.key.map_or(0.0, |[.., depth]| -depth);
    shapes.extend(dimension([wall.width, under], [0.0, under], 1));
    shapes.push(Shape::Label { at: [wall.top[0], 0.95 * wall.height], side: Side::Left, text: thickness(wall) });
    let unfactored =
        |case: &&Case| word(&mut member.frame_for(Some(case)), "state").is_some_and(|state| state == "characteristic");
    let mut frame = member.frame_for(member.cases.iter().find(unfactored));
    shapes.extend(earth_pressure(&mut frame, wall).unwrap_or_default());
    let caption = phrase!(
        "The wall to scale, in {}, and the unfactored horizontal pressures on the dashed plane, in {}.",
        figure::MM,
        Phrase::Unit("kPa")
    );
    Figure { caption, content: Content::Structure(shapes) }
}

fn thickness(wall: &Wall) -> Phrase {
    phrase!("top {}", figure::length(wall.top[1] - wall.top[0]))
}

/// Soil, water levels and surcharge. The concrete is drawn over them.
fn ground(member: &Member, wall: &Wall) -> Vec<Shape> {
    let value = |name| member.value(name).unwrap_or(0.0);
    let (left, right) = (-MARGIN * wall.height, wall.width + MARGIN * wall.height);
    let surface = |x: f64| [x, wall.height + (x - wall.top[1]) * libm::tan(value("slope"))];
    let block = |[from, to]: [f64; 2], level: f64| vec![[from, 0.0], [from, level], [to, level], [to, 0.0]];
    let mut shapes = vec![
        Shape::Area(block([left, wall.top[0]], wall.base + value("h_toe_soil")), Fill::Soil),
        Shape::Area(vec![[wall.top[1], 0.0], surface(wall.top[1]), surface(right), [right, 0.0]], Fill::Soil),
    ];
    for (span, level) in [([left, wall.top[0]], value("h_water_front")), ([wall.top[1], right], value("h_water"))] {
        shapes.extend((level > 0.0).then(|| Shape::Area(block(span, level), Fill::Liquid)));
    }
    shapes.push(Shape::Line(vec![[wall.width, 0.0], surface(wall.width)], Pen::Dashed));
    if value("surcharge") > 0.0 {
        let along = |share: f64| surface(wall.top[1] + share * (right - wall.top[1]));
        let raised = |[x, y]: Point| [x, y + 0.1 * wall.height];
        shapes.extend([0.1, 0.3, 0.5, 0.7, 0.9].map(along).map(|to| Shape::Arrow { from: raised(to), to }));
        let text = phrase!("q = {}", Phrase::Amount(value("surcharge"), "kPa"));
        shapes.push(Shape::Label {
            at: raised(along(if value("slope") > 0.0 { 0.9 } else { 0.5 })),
            side: Side::Above,
            text,
        });
    }
    shapes
}

/// The diagrams of the fill, the surcharge and the water, side by side and to one scale.
fn earth_pressure(frame: &mut MemberFrame, wall: &Wall) -> Option<Vec<Shape>> {
    let mut value = |name| value(frame, name);
    let (height, level, coefficient) = (value("H_v")?, value("h_w")?, value("K_h")?);
    let surcharge = coefficient * value("surcharge")?;
    let at_water = coefficient * value("gamma_soil")? * (height - level);
    let (fill, water) = (value("p_earth")? - surcharge, value("u_heel")?);
    let scale = 0.5 * wall.height / fill.max(surcharge).max(water);
    // Each point is a pressure and its level, from the base upwards.
    let diagrams = [
        (phrase!("Fill"), Fill::Soil, vec![[fill, 0.0], [at_water, level], [0.0, height]]),
        (phrase!("Surcharge"), Fill::Tension, vec![[surcharge, 0.0], [surcharge, height], [0.0, height]]),
        (phrase!("Water"), Fill::Liquid, vec![[water, 0.0], [0.0, level]]),
    ];
    let mut left = wall.width + (MARGIN + 0.3) * wall.height;
    let mut shapes = Vec::new();
    for (name, fill, points) in diagrams.into_iter().filter(|(.., points)| points[0][0] > 0.0) {
        let largest = points[0][0];
        let outline = points.into_iter().chain([[0.0, 0.0]]).map(|[pressure, y]| [left + scale * pressure, y]);
        shapes.push(Shape::Area(outline.collect(), fill));
        let text = Phrase::list([Phrase::Number(largest, "kPa"), name], "\n");
        shapes.push(Shape::Label { at: [left + scale * largest / 2.0, 0.0], side: Side::Below, text });
        left += scale * largest + 0.45 * wall.height;
    }
    Some(shapes)
}

pub fn under_the_base(member: &Member, wall: &Wall, case: &Case) -> Figure {
    let cut = (wall.base + 0.06 * wall.width).min(wall.height);
    let mut shapes = ground_pressure(&mut member.frame_for(Some(case)), wall).unwrap_or_default();
    shapes.push(wall.concrete(cut));
    let marks = [0.0, wall.foot[0], wall.foot[1], wall.width];
    shapes.extend(marks.windows(2).filter_map(|ends| dimension([ends[0], cut], [ends[1], cut], 1)));
    shapes.extend(dimension([0.0, 0.0], [0.0, wall.base], 1));
    if let Some([front, back, depth]) = wall.key {
        let text = phrase!("Key {} × {}", figure::length(back - front), figure::length(depth));
        shapes.push(Shape::Label { at: [1.03 * wall.width, wall.base / 2.0], side: Side::Right, text });
    }
    let caption = phrase!(
        "The base to scale, in {}, with the ground pressure in {} and its resultant, case {}.",
        figure::MM,
        Phrase::Unit("kPa"),
        case.label.clone()
    );
    Figure { caption, content: Content::Drawing(shapes) }
}

/// A resultant outside the base is drawn alone, since no pressure balances it.
fn ground_pressure(frame: &mut MemberFrame, wall: &Wall) -> Option<Vec<Shape>> {
    let mut value = |name| value(frame, name);
    let (position, force, eccentricity) = (value("x_R")?, value("N_base")?, value("e_base")?);
    let depth = (0.2 * wall.width).max(wall.key.map_or(0.0, |[.., depth]| 1.2 * depth));
    let mut shapes = Vec::new();
    if let (Some(most), Some(least), Some(contact)) = (value("sigma_max"), value("sigma_min"), value("L_contact")) {
        let (ends, sides) = if eccentricity >= 0.0 {
            ([0.0, contact], [Side::Left, Side::Right])
        } else {
            ([wall.width, wall.width - contact], [Side::Right, Side::Left])
        };
        let corners = [[ends[0], -depth], [ends[1], -depth * least / most]];
        shapes.push(Shape::Area(vec![[ends[0], 0.0], corners[0], corners[1], [ends[1], 0.0]], Fill::Compression));
        shapes.push(Shape::Label { at: corners[0], side: sides[0], text: Phrase::Number(most, "kPa") });
        let side = if least > 0.0 { sides[1] } else { Side::Below };
        shapes.push(Shape::Label { at: corners[1], side, text: Phrase::Number(least, "kPa") });
    }
    let from = [position.clamp(-wall.width, 2.0 * wall.width), -1.1 * depth];
    shapes.push(Shape::Arrow { from, to: [from[0], 0.0] });
    shapes.push(Shape::Label {
        at: from,
        side: Side::Below,
        text: phrase!("{} at e = {}", Phrase::Amount(force, "kN/m"), Phrase::Amount(eccentricity, "mm")),
    });
    Some(shapes)
}
