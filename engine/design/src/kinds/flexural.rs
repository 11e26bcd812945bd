//! Beams, one-way slabs and walls: bars near two faces, and links.

use calcsheet_lang::diagnostic::{Diagnostic, Diagnostics};
use calcsheet_lang::phrase;
use calcsheet_lang::yaml::Node;

use super::notation::Notation;
use super::placed::{Placed, layer_gap};
use super::{Kind, PLAIN, central, interaction, strains};
use crate::bars::{Links, Room};
use crate::figure::{self, Fill, Pen, Shape, Side};
use crate::member::Member;

pub const BOTTOM: (&str, &str) = ("bottom", "Bottom bars");
pub const TOP: (&str, &str) = ("top", "Top bars");
pub const LINKS: (&str, &str) = ("links", "Links");

pub const BEAM: Kind = Kind {
    bar_keys: &[BOTTOM, TOP, ("side", "Bars on each side"), LINKS],
    lay_out: |member, node, errors| lay_out(member, node, false, errors),
    figures: strains::figures,
    ..PLAIN
};

pub const SLAB: Kind = Kind {
    strip: true,
    bar_keys: &[
        BOTTOM,
        TOP,
        LINKS,
        ("secondary", "Secondary bars"),
        ("secondary_top", "Top secondary bars"),
        ("central", "Central bars"),
    ],
    lay_out: |member, node, errors| lay_out(member, node, true, errors),
    figures: strains::figures,
    ..PLAIN
};

pub const WALL: Kind = Kind {
    bar_keys: &[
        ("vertical", "Vertical bars, each face"),
        ("bottom", "Face that +M stretches"),
        ("top", "Face opposite"),
        ("horizontal", "Horizontal bars, each face"),
        LINKS,
    ],
    figures: |member, result| [strains::figures(member, result), interaction::figures(member, result)].concat(),
    ..SLAB
};

fn lay_out(member: &mut Member, node: &Node, strip: bool, errors: &mut Diagnostics) {
    if node.get("central").is_some() {
        return lay_out_central(member, node, errors);
    }
    let [width, depth, top_width, bottom_width] = member.values(["b", "h", "b_top", "b_bot"]);
    let top_width = top_width.or(width);
    let links = read_links(member, node, strip, errors);
    let faces = [
        Placed::read(node, &["bottom", "vertical"], bottom_width.or(width), errors),
        Placed::read(node, &["top", "vertical"], top_width, errors),
    ];
    let secondary = [&["secondary", "horizontal"][..], &["secondary_top"]];
    let secondary: Vec<Placed> = secondary.iter().filter_map(|keys| Placed::read(node, keys, width, errors)).collect();
    let side = Placed::read(node, &["side"], None, errors);
    for placed in faces.iter().flatten().chain(&secondary).chain(&side) {
        placed.give_sizes(member);
        placed.record(member, !strip);
    }
    if let Some(side) = side.as_ref().filter(|side| side.face.needs_width() || side.face.layers.len() > 1) {
        errors.push(Diagnostic::at(
            &side.notation.span,
            "side bars must be counted",
            "write the number on each side, as in `2H12`",
        ));
    }

    let gap = layer_gap(member, faces.iter().flatten());
    let [cover, top_cover, link] = member.values(["cover", "cover_top", "phi_w"]);
    let inset = cover.zip(link).map(|(cover, link)| cover + link);
    let room = |width: Option<f64>| Some(Room { width: width?, side: if strip { None } else { Some(inset?) } });
    for (index, placed) in faces.iter().enumerate().filter_map(|(index, placed)| Some((index, placed.as_ref()?))) {
        if let Some(gap) = gap {
            member.mechanics.levels[index] = placed.give_centroid(member, gap);
        }
    }
    for placed in faces.iter().flatten().chain(&secondary) {
        let fault = room(placed.width).and_then(|room| placed.give_spacing(member, room).err());
        // A part that was not handed all its sizes may lack the flange that holds the bars. It reports that instead.
        fault.into_iter().filter(|_| member.obstacles.is_empty()).for_each(|fault| errors.push(fault));
    }

    let (Some(b), Some(h)) = (width, depth) else { return };
    member.drawing = outline(member, b, h);
    let (Some(inset), Some(gap)) = (inset, gap) else { return };
    let top_inset = top_cover.zip(link).map_or(inset, |(cover, link)| cover + link);
    let sides = side
        .iter()
        .flat_map(|side| side.face.layers.concat())
        .map(|group| group.count(0.0) * group.diameter)
        .sum::<f64>();
    let needed = inset + top_inset + sides + faces.iter().flatten().map(|placed| placed.face.depth(gap)).sum::<f64>();
    if let Some(placed) = faces.iter().flatten().find(|placed| needed > h && !placed.face.layers.is_empty()) {
        let cause = format!(
            "the bars do not fit: with their cover they need a depth of {}, and `h` is {}",
            member.length(needed),
            member.length(h)
        );
        errors.push(Diagnostic::at(&placed.notation.span, cause, "check `h` and `cover`, or use fewer layers"));
    }
    if let Some((links, notation)) = links {
        let insets = [inset, top_inset].map(|inset| inset - links.diameter / 2.0);
        member.drawing.extend(draw_links(&links, &notation, [b, h], insets, strip));
    }
    for (placed, inset) in faces.iter().zip([inset, top_inset]) {
        let shapes = placed.as_ref().and_then(|placed| Some(placed.draw(room(placed.width)?, h, inset, gap)));
        member.drawing.extend(shapes.into_iter().flatten());
    }
    let [floor, flange] = member.values(["h_bot", "h_out"]).map(|depth| depth.unwrap_or(0.0));
    let web = [floor.max(inset), h - flange.max(top_inset)];
    member.drawing.extend(side.iter().flat_map(|side| draw_sides(side, [b, h], inset, web)));
}

/// One layer of bars serves whichever face is stretched.
fn lay_out_central(member: &mut Member, node: &Node, errors: &mut Diagnostics) {
    let Some([main, cross]) = central::read(member, node, "secondary", "secondary", errors) else { return };
    let Some((b, h)) = member.value("b").zip(member.value("h")) else { return };
    member.drawing = outline(member, b, h);
    member.drawing.extend(main.draw(Room { width: b, side: None }, h, (h - main.face.largest()) / 2.0, 0.0));
    let level = (h - main.face.largest() - cross.face.largest()) / 2.0;
    member.drawing.push(Shape::Line(vec![[-b / 2.0, level], [b / 2.0, level]], Pen::Steel));
}

fn read_links(member: &mut Member, node: &Node, strip: bool, errors: &mut Diagnostics) -> Option<(Links, Notation)> {
    let notation = Notation::of(node, "links")?;
    let links = notation.give_links(member, "", errors)?;
    if let [Some(b), Some(cover)] = member.values(["b", "cover"]) {
        let inside = if strip { b } else { b - 2.0 * cover };
        if links.legs * links.diameter > inside {
            let cause = format!("the legs of `{}` do not fit in a width of {}", notation.text, member.length(b));
            errors.push(Diagnostic::at(&notation.span, cause, "check `b` and `cover`, or use fewer legs"));
        }
        notation.give(member, "s_t", leg_spacing(&links, b, cover, strip));
    }
    Some((links, notation))
}

pub fn leg_spacing(links: &Links, b: f64, cover: f64, strip: bool) -> f64 {
    if strip { b / links.legs } else { (b - 2.0 * cover - links.diameter) / (links.legs - 1.0).max(1.0) }
}

fn draw_sides(side: &Placed, [b, h]: [f64; 2], inset: f64, [low, high]: [f64; 2]) -> Vec<Shape> {
    let (count, diameter) = (side.face.most_in_a_layer(0.0), side.face.largest());
    let (x, pitch) = (b / 2.0 - inset - diameter / 2.0, (high - low) / (count + 1.0));
    let pair = |index: u32| [-x, x].map(|x| Shape::Bar { centre: [x, low + pitch * f64::from(index)], diameter });
    let label =
        Shape::Label { at: [b / 2.0, 0.6 * h], side: Side::Right, text: phrase!("{} each side", &side.notation.text) };
    (1..=count as u32).flat_map(pair).chain((count > 0.0).then_some(label)).collect()
}

/// The concrete with its dimensions, about x = 0 and above y = 0.
fn outline(member: &Member, b: f64, h: f64) -> Vec<Shape> {
    let [b_out, wider, h_out, b_bot, h_bot] = member.values(["b_out", "b_out_max", "h_out", "b_bot", "h_bot"]);
    let (b_out, h_out) = (b_out.unwrap_or(0.0), h_out.unwrap_or(0.0));
    let wider = wider.unwrap_or(b_out / 2.0);
    let (web, soffit) = (b / 2.0, h - h_out);
    // The wider outstand goes to the left, away from the labels.
    let (left, right) = (-web - wider, web + b_out - wider);
    let floor = b_bot.zip(h_bot);
    let (foot, stem) = floor.map_or((web, vec![[web, 0.0]]), |(width, depth)| {
        (width / 2.0, vec![[width / 2.0, 0.0], [width / 2.0, depth], [web, depth]])
    });
    let flange = [[web, soffit], [right, soffit], [right, h], [left, h], [left, soffit], [-web, soffit]];
    let points = stem.iter().copied().chain(flange).chain(stem.iter().rev().map(|&[x, y]| [-x, y]));
    let dimension = |from, to, row, size: f64| Shape::Dimension { from, to, row, text: figure::length(size) };
    let mut shapes = vec![
        Shape::Area(points.collect(), Fill::Concrete),
        dimension([foot, 0.0], [-foot, 0.0], 2, 2.0 * foot),
        dimension([left, 0.0], [left, h], if b_out > 0.0 { 2 } else { 1 }, h),
    ];
    if b_out > 0.0 {
        shapes.push(dimension([left, h], [right, h], 2, b + b_out));
        shapes.push(dimension([left, soffit], [left, h], 1, h_out));
    }
    shapes
}

/// The insets run from the face to the centre of the link.
fn draw_links(links: &Links, notation: &Notation, [b, h]: [f64; 2], [inset, top]: [f64; 2], strip: bool) -> Vec<Shape> {
    let half = if strip { b / 2.0 * (links.legs - 1.0) / links.legs } else { b / 2.0 - inset };
    let (low, high) = (inset, h - top);
    let leg =
        |index: u32| if links.legs > 1.0 { half * (2.0 * f64::from(index) / (links.legs - 1.0) - 1.0) } else { 0.0 };
    let mut shapes: Vec<Shape> = (0..links.legs as u32)
        .map(|index| Shape::Line(vec![[leg(index), low], [leg(index), high]], Pen::Steel))
        .collect();
    if links.legs > 1.0 {
        shapes.extend([low, high].map(|y| Shape::Line(vec![[-half, y], [half, y]], Pen::Steel)));
    }
    shapes.push(Shape::Label { at: [b / 2.0, 0.4 * h], side: Side::Right, text: (&notation.text).into() });
    shapes
}
