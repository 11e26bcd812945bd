//! The section beside its strains at failure and in service.

use calcsheet_lang::language::Phrase;
use calcsheet_lang::phrase;

use crate::figure::{self, Content, Figure, Fill, Pen, Shape, Side};
use crate::member::{Case, Member, value, word};
use crate::results::{MemberResult, Worked};

/// Strains at the top and the bottom, positive in compression.
struct Diagram {
    title: Phrase,
    case: Phrase,
    top: f64,
    bottom: f64,
    /// The depth of the compression zone, which need not be measured upright.
    zone: Option<f64>,
    /// The depth of the section in this case, which in a tapered wall is not the one drawn.
    depth: Option<f64>,
}

pub fn figures(member: &Member, result: &MemberResult) -> Vec<Figure> {
    let mut shapes = member.drawing.clone();
    let Some(h) = member.value("D").or_else(|| member.value("h")).filter(|_| !shapes.is_empty()) else {
        return Vec::new();
    };
    let corners = shapes.iter().flat_map(|shape| if let Shape::Area(points, _) = shape { &points[..] } else { &[] });
    let [least, most] = corners.fold([0.0, 0.0], |[least, most], [x, _]| [x.min(least), x.max(most)]);
    // The diagrams keep their share of the page, whatever the shape of the section, and clear the links' label.
    let unit = h.max(0.65 * (most - least));
    let web = member.value("b").map_or(most, |b| b / 2.0);
    let mut left = (most + 0.3 * unit).max(if web * 2.0 > 1.5 * h { 0.0 } else { web + 0.8 * unit });
    let diagrams = [at_failure(member, result), in_service(member, result)];
    for diagram in diagrams.iter().flatten() {
        shapes.extend(diagram.draw(left, 0.55 * unit, h));
        left += 1.2 * unit;
    }
    let cases = Phrase::list(diagrams.iter().flatten().map(|diagram| diagram.case.clone()), "; ");
    let caption = match diagrams.iter().flatten().count() {
        0 => phrase!("Section to scale, in {}.", figure::MM),
        _ => phrase!("Section to scale, in {}, and its strains, positive in compression ({}).", figure::MM, cases),
    };
    let skew = diagrams.iter().flatten().any(|diagram| diagram.is_skew(h));
    let note =
        skew.then(|| phrase!("The strains are those of the extreme corners, and x is square to the neutral axis."));
    let tapers = diagrams.iter().flatten().filter_map(|diagram| diagram.depth).any(|own| (own - h).abs() > 0.01 * h);
    let taper = tapers.then(|| phrase!("The depth varies: the strains and x are for the depth in their case."));
    let caption = Phrase::list([caption].into_iter().chain(note).chain(taper), " ");
    vec![Figure { caption, content: Content::Drawing(shapes) }]
}

/// The case that governs the first check with this tag. A rule of least steel says nothing of the strains.
pub fn governing<'a>(member: &'a Member, result: &MemberResult, tag: &str) -> Option<&'a Case> {
    let has = |worked: &Worked, tag: &str| worked.rule.tags().iter().any(|own| own == tag);
    let worked = result
        .worked
        .iter()
        .find(|worked| has(worked, tag) && !has(worked, "minimum") && worked.trace.comparison.is_some())?;
    member.cases.iter().find(|case| Some(&case.name) == result.checks[worked.governing].case.as_ref())
}

fn at_failure(member: &Member, result: &MemberResult) -> Option<Diagram> {
    let case = governing(member, result, "bending")?;
    let mut frame = member.frame_for(Some(case));
    Some(Diagram {
        title: phrase!("At failure"),
        case: case.label.clone(),
        top: value(&mut frame, "eps_top")?,
        bottom: value(&mut frame, "eps_bottom")?,
        zone: value(&mut frame, "x_u"),
        depth: depth(member, case),
    })
}

fn in_service(member: &Member, result: &MemberResult) -> Option<Diagram> {
    let case = governing(member, result, "cracking")?;
    let mut frame = member.frame_for(Some(case));
    let (tension_face, opposite) = (-value(&mut frame, "eps_1")?, -value(&mut frame, "eps_2")?);
    if tension_face == 0.0 && opposite == 0.0 {
        return None;
    }
    // Bars all round resist alike both ways, and both diagrams then have the compression on top.
    let all_round = member.bars.iter().any(|bars| bars.key == "bars");
    let hogging = !all_round && word(&mut frame, "face").is_some_and(|face| face == "top");
    let (top, bottom) = if hogging { (tension_face, opposite) } else { (opposite, tension_face) };
    Some(Diagram {
        title: phrase!("In service"),
        case: case.label.clone(),
        top,
        bottom,
        zone: value(&mut frame, "x"),
        depth: depth(member, case),
    })
}

fn depth(member: &Member, case: &Case) -> Option<f64> {
    member.value("D").or_else(|| value(&mut member.frame_for(Some(case)), "h"))
}

impl Diagram {
    /// Whether the compression zone is not as deep as the diagram shows it, as under bending about both axes.
    fn is_skew(&self, h: f64) -> bool {
        let h = self.depth.unwrap_or(h);
        let drawn = h * self.top.max(self.bottom) / (self.top - self.bottom).abs();
        self.top * self.bottom < 0.0 && self.zone.is_some_and(|zone| (zone - drawn).abs() > 0.01 * h)
    }

    fn draw(&self, left: f64, width: f64, h: f64) -> Vec<Shape> {
        let (least, most) = (self.top.min(self.bottom).min(0.0), self.top.max(self.bottom).max(0.0));
        let scale = if most > least { width / (most - least) } else { 0.0 };
        let axis = left - least * scale;
        let (top, bottom) = ([axis + self.top * scale, h], [axis + self.bottom * scale, 0.0]);
        let fill = |strain: f64| if strain > 0.0 { Fill::Compression } else { Fill::Tension };
        let mut shapes = Vec::new();
        if self.top * self.bottom < 0.0 {
            let neutral = h * self.bottom / (self.bottom - self.top);
            let depth = self.zone.unwrap_or(if self.top > 0.0 { h - neutral } else { neutral });
            shapes.push(Shape::Area(vec![[axis, h], top, [axis, neutral]], fill(self.top)));
            shapes.push(Shape::Area(vec![[axis, 0.0], bottom, [axis, neutral]], fill(self.bottom)));
            shapes.push(Shape::Line(vec![[left, neutral], [left + width, neutral]], Pen::Dashed));
            shapes.push(Shape::Label {
                at: [left + width, neutral],
                side: Side::Right,
                text: phrase!("x = {}", figure::length(depth)),
            });
        } else {
            shapes.push(Shape::Area(vec![[axis, h], top, bottom, [axis, 0.0]], fill(self.top + self.bottom)));
        }
        let permille = |strain: f64| phrase!("{} ‰", 1000.0 * strain);
        shapes.push(Shape::Label { at: top, side: Side::Above, text: permille(self.top) });
        shapes.push(Shape::Label {
            at: [left + width / 2.0, 0.0],
            side: Side::Below,
            text: Phrase::list(["".into(), self.title.clone()], "\n"),
        });
        shapes.push(Shape::Label { at: bottom, side: Side::Below, text: permille(self.bottom) });
        shapes
    }
}
