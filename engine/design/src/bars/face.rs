//! The bars of one face: their area, their centroid and the gaps between them.

use super::notation::{Group, Pitch};

/// The width that a face's bars are spread over.
#[derive(Debug, Clone, Copy)]
pub struct Room {
    pub width: f64,
    /// From each side to the nearest bar; `None` for a strip, whose bars run on past its sides.
    pub side: Option<f64>,
}

#[derive(Debug, Clone, Default)]
pub struct Face {
    /// The outermost first.
    pub layers: Vec<Vec<Group>>,
}

impl Group {
    pub fn count(&self, width: f64) -> f64 {
        match self.pitch {
            Pitch::Count(count) => count,
            Pitch::Spacing(spacing) => width / spacing,
        }
    }
}

fn total(layer: &[Group], width: f64, each: impl Fn(&Group) -> f64) -> f64 {
    layer.iter().map(|group| group.count(width) * each(group)).sum()
}

fn largest(layer: &[Group]) -> f64 {
    layer.iter().map(|group| group.diameter).fold(0.0, f64::max)
}

/// The side distance that holds for this layer: bars given by spacing run on like a strip's.
fn side(layer: &[Group], room: Room) -> Option<f64> {
    room.side.filter(|_| layer.iter().all(|group| matches!(group.pitch, Pitch::Count(_))))
}

impl Face {
    fn sum(&self, width: f64, each: impl Fn(&Group) -> f64) -> f64 {
        self.layers.iter().fold(0.0, |sum, layer| sum + total(layer, width, &each))
    }

    pub fn needs_width(&self) -> bool {
        self.layers.iter().flatten().any(|group| matches!(group.pitch, Pitch::Spacing(_)))
    }

    /// Counted bars have their area in any width.
    pub fn counting_width(&self, width: Option<f64>) -> f64 {
        width.unwrap_or(if self.needs_width() { f64::NAN } else { 0.0 })
    }

    /// The values that do not depend on where the bars lie, by the beginnings of their names.
    pub fn sizes(&self, width: f64) -> [(&'static str, f64); 6] {
        [
            ("A_s", self.area(width)),
            ("phi", self.largest()),
            ("phi_min", self.smallest()),
            ("phi_eq", self.equivalent_diameter(width)),
            ("n", self.most_in_a_layer(width)),
            ("layers", self.layers.len() as f64),
        ]
    }

    pub fn area(&self, width: f64) -> f64 {
        self.sum(width, |group| group.area)
    }

    pub fn largest(&self) -> f64 {
        self.layers.iter().map(|layer| largest(layer)).fold(0.0, f64::max)
    }

    pub fn smallest(&self) -> f64 {
        self.layers.iter().flatten().map(|group| group.diameter).fold(self.largest(), f64::min)
    }

    /// The diameter with the same ratio of area to perimeter.
    pub fn equivalent_diameter(&self, width: f64) -> f64 {
        self.sum(width, |group| group.diameter * group.diameter) / self.sum(width, |group| group.diameter)
    }

    pub fn most_in_a_layer(&self, width: f64) -> f64 {
        self.layers.iter().map(|layer| total(layer, width, |_| 1.0)).fold(0.0, f64::max)
    }

    /// Each layer with the distance of its outer edge from that of the first.
    fn stacked(&self, gap: f64) -> impl Iterator<Item = (f64, &[Group])> {
        self.layers
            .iter()
            .scan(0.0, move |edge, layer| Some((std::mem::replace(edge, *edge + largest(layer) + gap), &layer[..])))
    }

    /// The depth that the layers take up.
    pub fn depth(&self, gap: f64) -> f64 {
        self.stacked(gap).last().map_or(0.0, |(edge, layer)| edge + largest(layer))
    }

    /// For each group, the distance of its centres from the outer edge, and its area.
    pub fn levels(&self, width: f64, gap: f64) -> Vec<(f64, f64)> {
        let level = |edge: f64, group: &Group| (edge + group.diameter / 2.0, group.count(width) * group.area);
        self.stacked(gap).flat_map(|(edge, layer)| layer.iter().map(move |group| level(edge, group))).collect()
    }

    pub fn centroid(&self, width: f64, gap: f64) -> f64 {
        match self.levels(width, gap)[..] {
            [] => 0.0,
            [(only, _)] => only,
            ref levels => levels.iter().map(|(level, area)| level * area).sum::<f64>() / self.area(width),
        }
    }

    /// From centre to centre in the outer layer. A lone bar serves the whole width.
    pub fn spacing(&self, room: Room) -> Option<f64> {
        let layer = self.layers.first()?;
        let count = total(layer, room.width, |_| 1.0);
        Some(match side(layer, room) {
            Some(side) if count > 1.0 => (room.width - 2.0 * side - largest(layer)) / (count - 1.0),
            _ => room.width / count,
        })
    }

    /// The least clear gap in any layer, with bars evenly spread. Negative if they do not fit.
    pub fn clear_gap(&self, room: Room) -> Option<f64> {
        let gap = |layer: &Vec<Group>| {
            let count = total(layer, room.width, |_| 1.0);
            let free = room.width - total(layer, room.width, |group| group.diameter);
            side(layer, room).map_or(free / count, |side| (free - 2.0 * side) / (count - 1.0).max(1.0))
        };
        self.layers.iter().map(gap).reduce(f64::min)
    }

    /// Each bar for a drawing: across from the middle, in from the outer edge, and its diameter.
    pub fn centres(&self, room: Room, gap: f64) -> Vec<(f64, f64, f64)> {
        let mut centres = Vec::new();
        for (edge, layer) in self.stacked(gap) {
            let mut sizes: Vec<f64> = Vec::new();
            for group in layer {
                sizes.extend(std::iter::repeat_n(
                    group.diameter,
                    group.count(room.width).round().clamp(1.0, 200.0) as usize,
                ));
            }
            // The largest go to the corners.
            sizes.sort_by(|a, b| b.total_cmp(a));
            let count = sizes.len() as f64;
            let span = side(layer, room)
                .map_or(room.width * (count - 1.0) / count, |side| room.width - 2.0 * side - largest(layer));
            for (index, diameter) in sizes.into_iter().enumerate() {
                let from_end = (index / 2) as f64 * span / (count - 1.0).max(1.0);
                let across = if count == 1.0 { 0.0 } else { span / 2.0 - from_end };
                centres.push((if index % 2 == 0 { -across } else { across }, edge + diameter / 2.0, diameter));
            }
        }
        centres
    }
}
