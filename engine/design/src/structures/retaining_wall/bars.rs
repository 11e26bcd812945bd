//! Where the main bars of the parts lie in the wall.

use calcsheet_lang::language::Phrase;
use calcsheet_lang::phrase;

use super::wall::Wall;
use crate::figure::{Content, Figure, Pen, Point, Shape, Side};
use crate::member::Member;

/// As many lines of the list as stand beside the wall in one column.
const LINES: usize = 20;

pub fn figure(member: &Member, wall: &Wall) -> Option<Figure> {
    let (mut shapes, mut lines) = (wall.outline(), Vec::new());
    for part in &member.parts {
        let aliases = member.program.parts.iter().find(|rule| rule.name == part.id).map(|rule| &rule.bars);
        for bars in &part.bars {
            let alias = aliases.into_iter().flatten().find(|(own, _)| own == bars.key);
            lines.push(phrase!("{}, {}: {}", &part.id, alias.map_or(bars.key, |(_, alias)| alias), &bars.text));
            shapes.extend(run(wall, &part.id, bars.key).map(|ends| Shape::Line(ends.to_vec(), Pen::Steel)));
        }
    }
    for (column, lines) in lines.chunks(LINES).enumerate() {
        let at = [wall.width + wall.height * (0.2 + 1.7 * column as f64), 0.97 * wall.height];
        shapes.push(Shape::Label { at, side: Side::Right, text: Phrase::list(lines.iter().cloned(), "\n") });
    }
    let caption = phrase!("The faces that hold the main bars. Laps, bends and curtailment are not shown.");
    (!lines.is_empty()).then_some(Figure { caption, content: Content::Structure(shapes) })
}

/// The ends of the bars of a part's face, if they run in the plane of the drawing.
fn run(wall: &Wall, part: &str, face: &str) -> Option<[Point; 2]> {
    // The true cover would be lost in the outline at this scale.
    let inset = 0.25 * wall.base.min(wall.top[1] - wall.top[0]);
    let (low, high, top) = (inset, wall.base - inset, wall.height - inset);
    let level = if face == "top" { high } else { low };
    Some(match (part, face, wall.key) {
        ("stem", "bottom", _) => [[wall.foot[1] - inset, low], [wall.top[1] - inset, top]],
        ("stem", "top", _) => [[wall.foot[0] + inset, low], [wall.top[0] + inset, top]],
        ("toe", "bottom" | "top", _) => [[inset, level], [wall.foot[1] - inset, level]],
        ("heel", "bottom" | "top", _) => [[wall.foot[0] + inset, level], [wall.width - inset, level]],
        ("counterfort", "bottom", _) => [[wall.top[1] - inset, top], [wall.width - 2.0 * inset, high]],
        ("key", "bottom", Some([front, _, depth])) => [[front + inset, inset - depth], [front + inset, high]],
        ("key", "top", Some([_, back, depth])) => [[back - inset, inset - depth], [back - inset, high]],
        _ => return None,
    })
}
