//! The bars of one face of a member, as values for the rules and as shapes for a drawing.

use calcsheet_lang::diagnostic::{Diagnostic, Diagnostics};
use calcsheet_lang::yaml::Node;

use super::notation::Notation;
use crate::bars::{Face, Room};
use crate::figure::{Shape, Side};
use crate::member::Member;
use crate::solvers::Level;

pub struct Placed {
    /// The ending of the values' names, as in `A_s_bottom`.
    pub name: &'static str,
    pub notation: Notation,
    pub face: Face,
    pub width: Option<f64>,
}

/// How a face was laid out, for `size` to tell how other bars would lie there.
#[derive(Clone)]
pub struct LaidFace {
    pub name: &'static str,
    /// Where its bars stand in the file.
    pub at: usize,
    pub face: Face,
    pub width: Option<f64>,
    /// Its bars stop short of the sides, as those of a strip do not.
    pub within_links: bool,
}

impl Placed {
    /// Reads the first of these keys that the member has; the values are named after the first of all.
    pub fn read(node: &Node, keys: &[&'static str], width: Option<f64>, errors: &mut Diagnostics) -> Option<Self> {
        let notation = keys.iter().find_map(|key| Notation::of(node, key))?;
        let face = Face { layers: errors.keep(notation.layers())? };
        Some(Self { name: keys[0], notation, face, width })
    }

    fn give(&self, member: &mut Member, quantity: &str, value: f64) {
        self.notation.give(member, &format!("{quantity}_{}", self.name), value);
    }

    pub fn give_sizes(&self, member: &mut Member) {
        for (quantity, value) in self.face.sizes(self.face.counting_width(self.width)) {
            self.give(member, quantity, value);
        }
    }

    pub fn record(&self, member: &mut Member, within_links: bool) {
        if member.sizing {
            let at = self.notation.span.range.start;
            member.faces.push(LaidFace {
                name: self.name,
                at,
                face: self.face.clone(),
                width: self.width,
                within_links,
            });
        }
    }

    pub fn give_centroid(&self, member: &mut Member, gap: f64) -> Vec<Level> {
        let width = self.face.counting_width(self.width);
        let (centroid, area) = (self.face.centroid(width, gap), self.face.area(width));
        self.give(member, "y", centroid);
        self.give(member, "depth", self.face.depth(gap));
        self.face
            .levels(width, gap)
            .into_iter()
            .map(|(level, part)| Level { offset: level - centroid, share: part / area })
            .collect()
    }

    pub fn give_spacing(&self, member: &mut Member, room: Room) -> Result<(), Diagnostic> {
        let Some((spacing, gap)) = self.face.spacing(room).zip(self.face.clear_gap(room)) else { return Ok(()) };
        if gap < 0.0 {
            let cause =
                format!("the bars `{}` do not fit in a width of {}", self.notation.text, member.length(room.width));
            return Err(Diagnostic::at(
                &self.notation.span,
                cause,
                "use fewer bars, or list two layers, the outer first: `[4H20, 2H20]`",
            ));
        }
        self.give(member, "s", spacing);
        self.give(member, "gap", gap);
        Ok(())
    }

    pub fn draw(&self, room: Room, h: f64, inset: f64, gap: f64) -> Vec<Shape> {
        let level = |depth: f64| if self.name == "top" { h - inset - depth } else { inset + depth };
        let centres = self.face.centres(room, gap);
        let mut shapes: Vec<Shape> =
            centres.iter().map(|&(x, depth, diameter)| Shape::Bar { centre: [x, level(depth)], diameter }).collect();
        if !shapes.is_empty() {
            let (y, side) = if self.name == "top" { (h, Side::Above) } else { (0.0, Side::Below) };
            shapes.push(Shape::Label { at: [0.0, y], side, text: (&self.notation.text).into() });
        }
        shapes
    }
}

/// The gap between layers may be a rule of the bar sizes, so it is asked for once those are given.
pub fn layer_gap<'a>(member: &mut Member, faces: impl IntoIterator<Item = &'a Placed>) -> Option<f64> {
    if faces.into_iter().all(|placed| placed.face.layers.len() < 2) {
        return Some(0.0);
    }
    member.laid_out_with.extend(member.program.find("layer_gap"));
    member.value("layer_gap")
}
