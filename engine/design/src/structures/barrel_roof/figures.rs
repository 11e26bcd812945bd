//! The section of the roof, and its forces by the beam method and by finite strips.

use calcsheet_lang::language::Phrase;
use calcsheet_lang::phrase;

use super::{bars, by_finite_strips, by_the_beam_method, is_sawtooth, roof, values};
use crate::figure::{self, Content, Figure, Pen, Point, Shape, Side};
use crate::member::{Member, MemberFrame, value};
use crate::results::MemberResult;
use crate::station::evenly;
use crate::structures::thin_walls::{chart, dimension, line, rectangle, thick_line};

pub fn figures(member: &Member, _: &MemberResult) -> Vec<Figure> {
    let Some(case) = member.cases.iter().find(|case| case.name == "SLS") else { return Vec::new() };
    let mut frame = member.frame_for(Some(case));
    let mut figures: Vec<Figure> = section(&mut frame).into_iter().collect();

    let elastic = by_finite_strips(&mut frame);
    // Where the rules refuse the beam method, it is not drawn either.
    let admitted = values(&mut frame, ["M", "f_post"]).is_some();
    let cracked = bars(&mut frame).filter(|[left, _, right, _]| admitted && left + right > 0.0);
    let mut moments = |bars: Option<[f64; 4]>| Some(line(&by_the_beam_method(&mut frame, bars?)?, 0));
    let lines = [
        (phrase!("Beam method, cracked"), moments(cracked)),
        (phrase!("Beam method, uncracked"), moments(admitted.then_some([0.0; 4]))),
        (phrase!("Finite strips"), elastic.as_ref().map(|forces| line(forces, 1))),
    ];
    let along = || phrase!("Distance along the arc");
    let caption = phrase!("The unfactored moment across the shell, positive when it stretches the underside.");
    figures.extend(chart(caption, [(along(), "m"), (phrase!("Moment"), "kNm/m")], lines));

    let length = value(&mut frame, "L");
    let stresses = |name: &str| {
        let mut frame = member.frame();
        let point = |s: f64| {
            member.enter(&mut frame, Some(case));
            frame.give_for_case(member.program.find("s")?, s);
            Some([s, value(&mut frame, name)?])
        };
        evenly(0.0, length?, 40).map(point).collect::<Option<Vec<Point>>>()
    };
    let lines = [
        (phrase!("Beam method, cracked"), cracked.and_then(|_| stresses("sigma_x"))),
        (phrase!("Beam method, uncracked"), stresses("sigma_u")),
        (phrase!("Finite strips"), elastic.as_ref().map(|forces| line(forces, 0))),
    ];
    let caption = phrase!("The unfactored stress along the shell at mid-span, with tension positive.");
    figures.extend(chart(caption, [(along(), "m"), (phrase!("Stress"), "MPa")], lines));
    figures
}

fn section(frame: &mut MemberFrame) -> Option<Figure> {
    let barrel = roof(frame)?.0;
    let on_arc = |angle: f64| [barrel.radius * libm::sin(angle), barrel.radius * (libm::cos(angle) - 1.0)];
    let arc: Vec<Point> = evenly(barrel.angles[0], barrel.angles[1], 48).map(on_arc).collect();
    let (left, right) = (arc[0], arc[48]);
    let mut shapes = vec![thick_line(&arc, barrel.thickness)];
    for ((beam, [y, z]), depth) in barrel.beams.iter().zip([left, right]).zip(["d_1", "d_2"]) {
        if beam.depth > 0.0 {
            shapes.push(rectangle([y, z - beam.depth / 2.0], [beam.width, beam.depth]));
            shapes.extend(
                value(frame, depth).map(|depth| Shape::Bar { centre: [y, z - depth], diameter: beam.width / 2.0 }),
            );
            let text = Phrase::list([figure::length(beam.width), figure::length(beam.depth)], " × ");
            let (side, face) = if y == left[0] { (Side::Left, -0.5) } else { (Side::Right, 0.5) };
            shapes.push(Shape::Label { at: [y + face * beam.width, z - beam.depth / 2.0], side, text });
        }
    }
    let soffit = (left[1] - barrel.beams[0].depth).min(right[1] - barrel.beams[1].depth);
    shapes.push(dimension([right[0], soffit], [left[0], soffit]));
    if is_sawtooth(frame) && value(frame, "s_post").is_some() {
        shapes.push(Shape::Arrow { from: [right[0], left[1]], to: [right[0], right[1] - barrel.beams[1].depth] });
        let at = [right[0], (left[1] + right[1] - barrel.beams[1].depth) / 2.0];
        shapes.push(Shape::Label { at, side: Side::Right, text: phrase!("posts") });
    }
    if let Some([y_c, eta, slope]) = values(frame, ["y_d", "eta_d", "theta_d"]) {
        let axis = [left[0], right[0]].map(|y| [y, libm::tan(slope) * (y - y_c) - eta]);
        shapes.push(Shape::Line(axis.to_vec(), Pen::Dashed));
    }
    let top = arc.iter().map(|point| point[1]).fold(f64::NEG_INFINITY, f64::max) + barrel.thickness;
    let text = phrase!("R = {}, t = {}", figure::length(barrel.radius), figure::length(barrel.thickness));
    shapes.push(Shape::Label { at: [(left[0] + right[0]) / 2.0, top], side: Side::Above, text });
    let caption = phrase!("The section to scale, in {}, with its main bars and its neutral axis.", figure::MM);
    Some(Figure { caption, content: Content::Structure(shapes) })
}
