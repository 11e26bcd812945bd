//! The trough in section and in elevation.

use calcsheet_lang::language::Phrase;
use calcsheet_lang::phrase;

use crate::figure::{self, Content, Figure, Fill, Pen, Point, Shape, Side};
use crate::member::{Member, word};
use crate::station::evenly;
use crate::structures::thin_walls::{dimension, rectangle, thick_line, thinned};

pub fn section(member: &Member, half: &[Point]) -> Option<Figure> {
    let (thickness, [edge, height]) = (member.value("t_wall")?, *half.last()?);
    let value = |name| member.value(name).unwrap_or(0.0);
    let half = thinned(half);
    let middle: Vec<Point> = half[1..].iter().rev().map(|&[y, z]| [-y, z]).chain(half.iter().copied()).collect();
    let mut shapes = vec![Shape::Area(below(&middle, value("h_water")), Fill::Liquid), thick_line(&middle, thickness)];
    let flange = [value("b_flange"), value("t_flange")];
    let reach = edge + flange[0].max(thickness) / 2.0;
    for y in [-edge, edge].into_iter().filter(|_| flange[0] * flange[1] > 0.0) {
        shapes.push(rectangle([y, height], flange));
    }
    let tendons = [([-edge, height], "P"), ([edge, height], "P"), ([0.0, 0.0], "P_invert")];
    let stressed = tendons.into_iter().filter(|(_, force)| value(force) > 0.0);
    shapes.extend(stressed.map(|(centre, _)| Shape::Bar { centre, diameter: thickness / 2.0 }));
    if value("F_tie") > 0.0 {
        shapes.push(Shape::Line(vec![[-edge, height], [edge, height]], Pen::Steel));
    }
    if let Some(level) = member.value("z_c") {
        shapes.push(Shape::Line(vec![[-reach, level], [reach, level]], Pen::Dashed));
        shapes.push(Shape::Label { at: [reach, level], side: Side::Right, text: phrase!("centroid") });
    }
    let top = height + flange[1] / 2.0;
    shapes.extend([dimension([-edge, top], [edge, top]), dimension([-reach, 0.0], [-reach, height])]);
    let text = phrase!("wall {}", figure::length(thickness));
    shapes.push(Shape::Label { at: [0.0, -thickness / 2.0], side: Side::Below, text });
    let caption = phrase!("The section to scale, in {}, with its water, tendons and ties.", figure::MM);
    Some(Figure { caption, content: Content::Drawing(shapes) })
}

/// The part of a line that lies below a level.
fn below(line: &[Point], level: f64) -> Vec<Point> {
    let piece = |ends: &[Point]| {
        let ([y, z], [next_y, next_z]) = (ends[0], ends[1]);
        let crossing =
            ((z < level) != (next_z < level)).then(|| [y + (next_y - y) * (level - z) / (next_z - z), level]);
        crossing.into_iter().chain((next_z < level).then_some(ends[1]))
    };
    line.windows(2).flat_map(piece).collect()
}

pub fn elevation(member: &Member) -> Option<Figure> {
    let [span, spans, overhang, height] = ["span", "n_spans", "overhang", "H"].map(|name| member.value(name));
    let (span, spans, overhang, height) = (span?, spans?.clamp(1.0, 20.0), overhang?, height?);
    let (length, foot) = (spans * span + 2.0 * overhang, 0.5 * height);
    let supports: Vec<f64> = evenly(overhang, length - overhang, spans as u32).collect();
    let mut shapes = vec![rectangle([length / 2.0, height / 2.0], [length, height])];
    for &x in &supports {
        shapes.push(Shape::Area(vec![[x, 0.0], [x + foot / 2.0, -foot], [x - foot / 2.0, -foot]], Fill::Void));
    }
    let first = [0.0, overhang, overhang + span];
    shapes.extend(first.windows(2).filter(|x| x[1] > x[0]).map(|x| dimension([x[1], -foot], [x[0], -foot])));

    let (force, between) = (member.value("P").unwrap_or(0.0), member.value("P_span").unwrap_or(0.0));
    let proportional = word(&mut member.frame(), "tendons").is_some_and(|tendons| tendons == "proportional");
    let reach = member.value("l_step").unwrap_or(0.0);
    let share = |x: f64| {
        let stepped = |support: &&f64| overhang > 0.0 || (0.0 < **support && **support < length);
        let nearest = supports.iter().filter(stepped).map(|support| (x - support).abs()).fold(f64::INFINITY, f64::min);
        let (from_end, inside) = (x.min(length - x), (x - overhang).min(length - overhang - x).max(0.0));
        match proportional {
            true => (from_end * from_end - inside * length) / (overhang * overhang),
            false if nearest <= reach => 1.0,
            false => between / force,
        }
    };
    if force > 0.0 {
        let steps =
            supports.iter().flat_map(|x| [x - reach - 1.0, x - reach + 1.0, *x, x + reach - 1.0, x + reach + 1.0]);
        let mut along: Vec<f64> = evenly(0.0, length, 40).chain(steps).filter(|x| (0.0..=length).contains(x)).collect();
        along.sort_by(f64::total_cmp);
        let diagram = along.into_iter().map(|x| [x, height * (1.2 + 0.8 * share(x))]);
        shapes.push(Shape::Area(
            diagram.chain([[length, 1.2 * height], [0.0, 1.2 * height]]).collect(),
            Fill::Compression,
        ));
        let at = [supports[usize::from(overhang == 0.0)], 2.0 * height];
        shapes.push(Shape::Label { at, side: Side::Above, text: Phrase::Amount(force, "kN") });
        // Beyond three spans the two figures would meet.
        if !proportional && between < force && spans <= 3.0 {
            let at = [length / 2.0 + if spans == 2.0 { span / 2.0 } else { 0.0 }, 2.0 * height];
            shapes.push(Shape::Label { at, side: Side::Above, text: Phrase::Amount(between, "kN") });
        }
    }
    let caption = phrase!("The elevation to scale, in {}, under the force in the tendons of its edges.", figure::MM);
    Some(Figure { caption, content: Content::Structure(shapes) })
}
