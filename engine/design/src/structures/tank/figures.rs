//! The tank in section, and the forces along the meridian of a circular one.

use calcsheet_lang::phrase;

use super::Analysis;
use super::model::ROOF;
use crate::figure::{self, Content, Figure, Fill, Pen, Point, Shape, Side};
use crate::member::{Member, word};
use crate::results::MemberResult;
use crate::station::evenly;
use crate::structures::revolution::figures::forces;

pub fn figures(member: &Member, _: &MemberResult) -> Vec<Figure> {
    let mut figures: Vec<Figure> = section(member).into_iter().collect();
    let cases = member.mechanics.model::<Analysis>().map_or(&[][..], |analysis| &analysis.0);
    let earth = cases
        .iter()
        .find(|(case, _)| word(&mut member.frame_for(Some(case)), "ground").is_some_and(|ground| ground == "wet"));
    for (index, (case, surfaces)) in cases.first().into_iter().chain(earth).enumerate() {
        // A loose roof is the same in both cases.
        let shown =
            surfaces.iter().enumerate().filter(|(place, surface)| index == 0 || *place == 0 || !surface.has(ROOF));
        for (_, surface) in shown {
            figures.extend(surface.outcome.iter().map(|solution| forces(&surface.shell, solution, case.label.clone())));
        }
    }
    figures
}

fn rectangle([left, bottom]: Point, [right, top]: Point) -> Vec<Point> {
    vec![[left, bottom], [right, bottom], [right, top], [left, top]]
}

/// Across the width of a rectangular tank, with the top of the floor at y = 0.
fn section(member: &Member) -> Option<Figure> {
    let value = |name| member.value(name);
    let (half, height, foot) = (value("D").or(value("b"))? / 2.0, value("H")?, value("t")?);
    let (top, floor, toe) = (value("t_top")?, value("t_floor").unwrap_or(0.0), value("toe")?);
    let (edge, reach) = (half + foot + toe, half + foot + toe + 0.2 * half);
    let mut shapes = Vec::new();
    let mut both = |right: Vec<Point>, fill| {
        shapes.push(Shape::Area(right.iter().map(|[x, y]| [-x, *y]).collect(), fill));
        shapes.push(Shape::Area(right, fill));
    };
    let earth = value("h_earth").filter(|earth| *earth > 0.0);
    if let Some(earth) = earth {
        both(rectangle([half, -floor], [reach, earth - floor]), Fill::Soil);
    }
    both(vec![[half, 0.0], [half + foot, 0.0], [half + top, height], [half, height]], Fill::Concrete);
    let middle = half + foot / 2.0;
    if let Some((b, h)) = value("b_ring").zip(value("h_ring")) {
        both(rectangle([middle - b / 2.0, height - h / 2.0], [middle + b / 2.0, height + h / 2.0]), Fill::Concrete);
    }
    let liquid = value("h_liquid").unwrap_or(0.0);
    shapes.insert(0, Shape::Area(rectangle([-half, 0.0], [half, liquid]), Fill::Liquid));
    shapes.push(Shape::Area(rectangle([-edge, -floor], [edge, 0.0]), Fill::Concrete));
    match (value("t_roof"), value("f_roof").zip(value("r_dome"))) {
        (Some(thickness), Some((rise, radius))) => {
            let (slope, centre) = (2.0 * libm::atan(rise / middle), height + rise - radius);
            let arc = |radius: f64| {
                let point = |angle: f64| [radius * libm::sin(angle), centre + radius * libm::cos(angle)];
                evenly(-slope, slope, 40).map(point).collect::<Vec<_>>()
            };
            let inner = arc(radius - thickness / 2.0).into_iter().rev();
            shapes.push(Shape::Area(arc(radius + thickness / 2.0).into_iter().chain(inner).collect(), Fill::Concrete));
            shapes.push(Shape::Dimension {
                from: [-reach, height],
                to: [-reach, height + rise],
                row: 1,
                text: figure::length(rise),
            });
        }
        (Some(thickness), None) => {
            shapes
                .push(Shape::Area(rectangle([-half - top, height], [half + top, height + thickness]), Fill::Concrete));
        }
        _ => {}
    }
    if let Some(level) = value("h_water").filter(|water| *water > 0.0).map(|water| water - floor) {
        shapes.extend(
            [-1.0, 1.0]
                .map(|side| Shape::Line(vec![[side * (half + foot), level], [side * reach, level]], Pen::Dashed)),
        );
    }
    let dimension = |from, to, length| Shape::Dimension { from, to, row: 1, text: figure::length(length) };
    shapes.push(dimension([half, -floor], [-half, -floor], 2.0 * half));
    shapes.push(dimension([-reach, 0.0], [-reach, height], height));
    shapes.extend((liquid > 0.0).then(|| dimension([half, 0.0], [half, liquid], liquid)));
    shapes.extend(earth.map(|earth| dimension([reach, earth - floor], [reach, -floor], earth)));
    let text = phrase!("wall {}", figure::length(foot));
    shapes.push(Shape::Label { at: [-half, 0.3 * height], side: Side::Right, text });
    let text = phrase!("floor {}", figure::length(floor));
    shapes.extend((floor > 0.0).then_some(Shape::Label { at: [0.0, 0.0], side: Side::Above, text }));
    let caption = phrase!("Section across the tank to scale, in {}. Any groundwater is dashed.", figure::MM);
    Some(Figure { caption, content: Content::Structure(shapes) })
}
