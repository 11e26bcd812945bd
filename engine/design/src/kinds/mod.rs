//! What a member kind needs beyond its rules: bars to lay out, and figures.

mod central;
mod flexural;
mod interaction;
mod notation;
mod perimeter;
mod placed;
mod strains;
mod two_way;

use calcsheet_lang::diagnostic::Diagnostics;
use calcsheet_lang::yaml::Node;

pub use flexural::leg_spacing;
pub use placed::LaidFace;

use crate::figure::{Figure, Surface};
use crate::member::Member;
use crate::results::MemberResult;

pub struct Kind {
    /// Forces and steel areas may be written per unit of the width `b`.
    pub strip: bool,
    /// The keys that hold bar notation, with their meanings.
    pub bar_keys: &'static [(&'static str, &'static str)],
    /// The keys that hold lists of its own, with their meanings.
    pub list_keys: &'static [(&'static str, &'static str)],
    /// Turns the bar notation and the lists into values of the member, once its other values are read.
    pub lay_out: fn(&mut Member, &Node, &mut Diagnostics),
    /// Solves a structure as a whole and spreads its cases over stations, before its parts take their forces.
    pub analyse: fn(&mut Member, &Node, &mut Diagnostics),
    pub figures: fn(&Member, &MemberResult) -> Vec<Figure>,
    /// A shape that the structure has found, for export.
    pub surface: fn(&Member) -> Option<Surface>,
}

/// A kind that a user's own code declares has rules and nothing else.
pub const PLAIN: Kind = Kind {
    strip: false,
    bar_keys: &[],
    list_keys: &[],
    lay_out: |_, _, _| {},
    analyse: |_, _, _| {},
    figures: |_, _| Vec::new(),
    surface: |_| None,
};

impl Kind {
    pub fn keys(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        self.bar_keys.iter().chain(self.list_keys).copied()
    }
}

pub fn kind(name: &str) -> &'static Kind {
    match name {
        "beam" | "ring" => &flexural::BEAM,
        "slab" => &flexural::SLAB,
        "wall" => &flexural::WALL,
        "column" => &perimeter::COLUMN,
        "tie" => &perimeter::TIE,
        "two-way-slab" => &two_way::SLAB,
        "shell" => &two_way::SHELL,
        "footing" => &two_way::FOOTING,
        "thick-pipe" => &crate::structures::thick_pipe::KIND,
        "masonry-arch" => &crate::structures::masonry_arch::KIND,
        "masonry-shell" => &crate::structures::masonry_shell::KIND,
        "slab-bridge" => &crate::structures::bridge::SLAB,
        "girder-bridge" => &crate::structures::bridge::GIRDER,
        "dome" => &crate::structures::dome::KIND,
        "tank" => &crate::structures::tank::KIND,
        "retaining-wall" => &crate::structures::retaining_wall::KIND,
        "silo" => &crate::structures::silo::KIND,
        "barrel-roof" => &crate::structures::barrel_roof::KIND,
        "aqueduct" => &crate::structures::aqueduct::KIND,
        "water-tower" => &crate::structures::water_tower::KIND,
        _ => &PLAIN,
    }
}

/// A slab with bars in a second direction spans two ways.
pub fn refined(name: &str, has: impl Fn(&str) -> bool) -> &str {
    if name.eq_ignore_ascii_case("slab") && (has("bottom_y") || has("top_y")) { "two-way-slab" } else { name }
}
