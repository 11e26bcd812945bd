//! The bars that may be chosen, and the steel that each choice takes.

use std::f64::consts::PI;

use calcsheet_lang::System;
use calcsheet_lang::diagnostic::{Diagnostic, Diagnostics, Fault};
use calcsheet_lang::dimension::Dimension;
use calcsheet_lang::units::Unit;
use calcsheet_lang::value::read_measure;

use crate::bars::{self, Group, Pitch};
use crate::kinds::kind;
use crate::member::{Case, Member, value};

const MOST_LISTED: usize = 50;
const MOST_BARS: u32 = 200;
const MOST_LAYERS: u32 = 4;
/// Thinner bars are put in one layer, unless the catalogue has no thicker ones.
const THINNEST_IN_LAYERS: f64 = 15.0;
/// Closer than any code allows, so this only keeps the catalogue finite.
const LEAST_GAP: f64 = 15.0;
const LEAST_LEG_SPACING: f64 = 100.0;
const METRE: f64 = 1000.0;

/// The fields of [`Choice::traits`]. A check that read only some of them fails all the choices that share those.
pub const SIZE: u64 = 0xff;
pub const NUMBER: u64 = 0xff << 8;
pub const SPACING: u64 = 0xff << 16;
pub const INNER_LAYERS: u64 = 0xffff << 24;
pub const PRESENT: u64 = 1 << 40;
pub const ALL: u64 = SIZE | NUMBER | SPACING | INNER_LAYERS;

/// What bars may be chosen from. An empty list stands for the usual one.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Catalogue {
    /// As in `16`, `HA16`, `#5` or `No. 16`. A bare number is a bar number where those are the usual sizes.
    pub diameters: Vec<String>,
    pub link_diameters: Vec<String>,
    /// As in `15 cm`. A bare number is in millimetres, or in inches for a file in US units.
    pub spacings: Vec<String>,
    pub link_spacings: Vec<String>,
    /// Bars in the outer layer of a beam, on each of its sides, or round a column.
    pub counts: Vec<u32>,
    pub legs: Vec<u32>,
    /// The most layers in the face of a beam; two if `None`.
    pub layers: Option<u32>,
}

#[derive(Debug, Clone)]
pub struct Choice {
    /// The notation of each layer, the outer first.
    pub layers: Vec<String>,
    /// Volume of steel over length of member, in mm². A slab, wall or shell is taken a metre wide.
    pub steel: f64,
    pub diameter: f64,
    pub traits: u64,
}

impl Choice {
    /// Of bars in the outer layer, or of legs.
    pub fn number(&self) -> u64 {
        (self.traits & NUMBER) >> NUMBER.trailing_zeros()
    }
}

struct Size {
    name: String,
    diameter: f64,
    area: f64,
}

/// A catalogue, read and filled out.
pub struct Stock {
    counted: Vec<Size>,
    spaced: Vec<Size>,
    links: Vec<Size>,
    spacings: Vec<(String, f64)>,
    link_spacings: Vec<(String, f64)>,
    counts: Vec<u32>,
    legs: Vec<u32>,
    layers: u32,
}

/// Whether steel is reckoned over an area, and not along a length.
pub fn is_surface(member: &Member) -> bool {
    let kind = kind(&member.program.kind);
    kind.strip || kind.keys().any(|(key, _)| key == "bottom_y")
}

impl Stock {
    pub fn new(catalogue: &Catalogue, code: &str, units: System) -> Result<Self, Diagnostics> {
        let (mark, [counted, spaced, links]) = match units {
            System::Us => ("#", ["4 5 6 7 8 9 10 11", "4 5 6 7 8 9 10 11", "3 4 5 6"]),
            _ if code.starts_with("aashto") => {
                ("No. ", ["13 16 19 22 25 29 32 36", "13 16 19 22 25 29 32 36", "10 13 16 19"])
            }
            _ if code.starts_with("bael") => {
                ("HA", ["10 12 14 16 20 25 32 40", "8 10 12 14 16 20 25 32", "6 8 10 12 14"])
            }
            _ => ("H", ["12 16 20 25 32 40", "8 10 12 16 20 25 32", "8 10 12 16"]),
        };
        let (unit, spacings, link_spacings) = match units {
            System::Us => ("in", "4 5 6 7 8 9 10 12 15 18", "3 4 5 6 8 10 12 15 18 24"),
            _ => ("mm", "75 100 125 150 175 200 225 250 275 300", "75 100 125 150 175 200 225 250 275 300"),
        };
        let mut errors = Diagnostics::default();
        let numbers = catalogue.counts.iter().chain(&catalogue.legs);
        if numbers.clone().any(|number| !(1..=MOST_BARS).contains(number)) || numbers.count() > 4 * MOST_LISTED {
            let cause = format!("a number of bars or of legs must be from 1 to {MOST_BARS}");
            errors.push(Diagnostic::general(cause, "correct --counts or --legs"));
        }
        let layers = catalogue.layers.unwrap_or(2);
        if !(1..=MOST_LAYERS).contains(&layers) {
            let remedy = format!("give a number from 1 to {MOST_LAYERS}");
            errors.push(Diagnostic::general(format!("--layers cannot be {layers}"), remedy));
        }
        let (size, spacing) = (|text: &str| size(text, mark), |text: &str| spacing(text, unit));
        let stock = Self {
            counted: listed("--diameters", &catalogue.diameters, counted, size, &mut errors),
            spaced: listed("--diameters", &catalogue.diameters, spaced, size, &mut Diagnostics::default()),
            links: listed("--link-diameters", &catalogue.link_diameters, links, size, &mut errors),
            spacings: listed("--spacings", &catalogue.spacings, spacings, spacing, &mut errors),
            link_spacings: listed("--link-spacings", &catalogue.link_spacings, link_spacings, spacing, &mut errors),
            counts: catalogue.counts.clone(),
            legs: catalogue.legs.clone(),
            layers,
        };
        errors.or(stock)
    }

    /// The choices for one key of a member, in no order.
    pub fn choices(&self, member: &Member, case: Option<&Case>, key: &str) -> Vec<Choice> {
        let mut frame = member.frame_for(case);
        let mut get = |name: &str| value(&mut frame, name);
        // Without its sizes a member is incomplete whatever its bars, so any figure will do.
        let (b, h, cover) = (get("b").unwrap_or(METRE), get("h").unwrap_or(METRE), get("cover").unwrap_or(0.0));
        let [width, depth] = [b, h].map(|side| (side - 2.0 * cover).max(1.0));
        let all_round = kind(&member.program.kind).keys().any(|(key, _)| key == "bars");
        let round = get("D").filter(|_| all_round).map(|diameter| PI * (diameter - 2.0 * cover).max(1.0));
        let none = Choice { layers: vec!["none".to_owned()], steel: 0.0, diameter: 0.0, traits: 0 };
        let or_none = |choices: Vec<Choice>| [vec![none], choices].concat();
        match key {
            "punching_links" => {
                let perimeters = get("n_perimeters").unwrap_or(2.0);
                let legs = or_usual(&self.legs, (4..=40).step_by(2));
                or_none(self.links(&legs, |legs, _| legs * depth * perimeters / METRE))
            }
            "links" if is_surface(member) => {
                let usual =
                    [1, 2, 3, 4, 5, 6, 8, 10].into_iter().filter(|legs| b / f64::from(*legs) >= LEAST_LEG_SPACING);
                or_none(self.links(&or_usual(&self.legs, usual), |legs, spacing| legs * depth / spacing * METRE / b))
            }
            "links" => match round {
                Some(hoop) => self.links(&[2], |_, spacing| hoop / spacing),
                None => {
                    let most = ((width / LEAST_LEG_SPACING) as u32).saturating_add(1).clamp(2, 12);
                    self.links(&or_usual(&self.legs, 2..=most), |legs, spacing| (legs * depth + 2.0 * width) / spacing)
                }
            },
            "vertical" | "horizontal" => self.spaced(2.0),
            _ if is_surface(member) => self.spaced(1.0),
            "side" => or_none(self.counted(&self.spaced, depth, (1..=(depth / 75.0) as u32).take(20), 2.0, 1)),
            "inner_bars" => self.counted(&self.counted, PI * (get("D_i").unwrap_or(b) + 2.0 * cover), 6..=80, 1.0, 1),
            "bars" => match round {
                Some(hoop) => self.counted(&self.counted, hoop, 6..=80, 1.0, 1),
                None => self.counted(&self.counted, 2.0 * (width + depth), (4..=80).step_by(2), 1.0, 1),
            },
            _ => {
                let face = get(if key == "top" { "b_top" } else { "b_bot" }).unwrap_or(b);
                self.counted(&self.counted, face - 2.0 * cover, 2..=40, 1.0, self.layers)
            }
        }
    }

    fn spaced(&self, faces: f64) -> Vec<Choice> {
        let mut choices = Vec::new();
        for (index, size) in (0..).zip(&self.spaced) {
            choices.extend((0..).zip(&self.spacings).map(|(position, (text, spacing))| Choice {
                layers: vec![format!("{} @ {text}", size.name)],
                steel: faces * size.area * METRE / spacing,
                diameter: size.diameter,
                traits: PRESENT | index | position << 16,
            }));
        }
        choices
    }

    /// `length` is that of the bar in a unit length of the member, from the legs and the spacing.
    fn links(&self, legs: &[u32], length: impl Fn(f64, f64) -> f64) -> Vec<Choice> {
        let mut choices = Vec::new();
        for (index, size) in (0..).zip(&self.links) {
            for &legs in legs {
                choices.extend((0..).zip(&self.link_spacings).map(|(position, (text, spacing))| Choice {
                    layers: vec![format!("{} @ {text}", size.times(legs))],
                    steel: size.area * length(legs.into(), *spacing),
                    diameter: size.diameter,
                    traits: PRESENT | index | u64::from(legs) << 8 | position << 16,
                }));
            }
        }
        choices
    }

    fn counted(
        &self,
        sizes: &[Size],
        room: f64,
        usual: impl Iterator<Item = u32>,
        faces: f64,
        most_layers: u32,
    ) -> Vec<Choice> {
        let counts = or_usual(&self.counts, usual);
        let fewest = counts.iter().copied().min().unwrap_or(0);
        let thickest = sizes.iter().map(|size| size.diameter).fold(0.0, f64::max);
        let mut choices = Vec::new();
        for (index, size) in (0..).zip(sizes) {
            let gap = size.diameter.max(LEAST_GAP);
            let fits = |count: u32| count == fewest || f64::from(count) * (size.diameter + gap) - gap <= room;
            let layered = size.diameter >= THINNEST_IN_LAYERS.min(thickest);
            for count in counts.iter().copied().filter(|count| fits(*count)) {
                let mut last = vec![2.min(count), count.div_ceil(2).max(2).min(count), count];
                last.dedup();
                let inner =
                    (1..most_layers).filter(|_| layered).flat_map(|full| last.iter().map(move |last| (full, *last)));
                for (full, last) in [(0, count)].into_iter().chain(inner) {
                    let layers = (0..full).map(|_| count).chain([last]);
                    let inner = if full == 0 { 0 } else { u64::from(full << 8 | last) };
                    choices.push(Choice {
                        layers: layers.map(|count| size.times(count)).collect(),
                        steel: faces * size.area * f64::from(full * count + last),
                        diameter: size.diameter,
                        traits: PRESENT | index | u64::from(count) << 8 | inner << 24,
                    });
                }
            }
        }
        choices
    }
}

impl Size {
    fn times(&self, count: u32) -> String {
        let numbered = self.name.starts_with('#') || self.name.to_lowercase().starts_with("no");
        format!("{count}{}{}", if numbered { " " } else { "" }, self.name)
    }
}

fn or_usual(listed: &[u32], usual: impl Iterator<Item = u32>) -> Vec<u32> {
    if listed.is_empty() { usual.collect() } else { listed.to_vec() }
}

fn listed<T>(
    option: &str,
    listed: &[String],
    usual: &str,
    read: impl Fn(&str) -> Result<T, Fault>,
    errors: &mut Diagnostics,
) -> Vec<T> {
    if listed.len() > MOST_LISTED {
        errors.push(Diagnostic::general(format!("{option} lists more than {MOST_LISTED} values"), "list fewer"));
    }
    let texts: Vec<&str> =
        if listed.is_empty() { usual.split(' ').collect() } else { listed.iter().map(|text| text.trim()).collect() };
    let blame = |fault: Fault| Diagnostic::general(format!("{option}: {}", fault.cause), fault.remedy);
    texts.into_iter().filter_map(|text| errors.keep(read(text).map_err(blame))).collect()
}

fn size(text: &str, mark: &str) -> Result<Size, Fault> {
    let name = match text.parse::<f64>() {
        // The notation takes `No. 10` as ambiguous, and this is the same bar.
        Ok(10.0) if mark == "No. " => "#3".to_owned(),
        Ok(_) => format!("{mark}{text}"),
        Err(_) => text.to_owned(),
    };
    let wrong = || Fault::new(format!("`{text}` is not the size of a bar"), "write sizes as in `12,16,20` or `#5,#6`");
    if name.starts_with(|c: char| c.is_ascii_digit()) || bars::is_auto(&name) {
        return Err(wrong());
    }
    match bars::layers(&name)?.concat()[..] {
        [Group { diameter, area, pitch: Pitch::Count(_) }] => Ok(Size { name, diameter, area }),
        _ => Err(wrong()),
    }
}

fn spacing(text: &str, unit: &str) -> Result<(String, f64), Fault> {
    let text = if text.parse::<f64>().is_ok() { format!("{text} {unit}") } else { text.to_owned() };
    let spacing = read_measure("spacing", &text, &Unit::usual(Dimension::LENGTH))?.value;
    if !(25.0..=2.0 * METRE).contains(&spacing) {
        return Err(Fault::new(format!("a spacing cannot be {text}"), "give one from 25 mm to 2 m"));
    }
    Ok((text, spacing))
}
