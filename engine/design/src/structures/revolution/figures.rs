//! The section through a shell of revolution, the forces along its meridian, and its steel.

use calcsheet_lang::language::Phrase;
use calcsheet_lang::phrase;
use calcsheet_mechanics::shell::{Shell, Solution, Station};

use crate::figure::{Chart, Content, Figure, Fill, Pen, Point, Series, Shape, Side};
use crate::member::{Case, Member, value, word};
use crate::station::envelope;

/// The point at a distance from the meridian, towards the outer face.
fn beside(at: &Station, distance: f64) -> Point {
    [at.r + distance * libm::sin(at.slope), at.z - distance * libm::cos(at.slope)]
}

fn meridian(shell: &Shell, solution: &Solution) -> Vec<Vec<Station>> {
    let thin = |stations: Vec<Station>| {
        let (step, last) = (stations.len().div_ceil(60), stations.len().saturating_sub(1));
        stations
            .into_iter()
            .enumerate()
            .filter(|(index, _)| index % step == 0 || *index == last)
            .map(|(_, at)| at)
            .collect()
    };
    (0..shell.segments.len()).filter_map(|segment| solution.stations(segment).ok()).map(thin).collect()
}

/// A force on the half meridian, positive outside, with a dot at each extreme. Also its least and greatest values.
fn diagram(
    shell: &Shell,
    solution: &Solution,
    left: f64,
    reach: f64,
    measure: fn(&Station) -> f64,
) -> (Vec<Shape>, Vec<f64>) {
    let peak = |sign: f64| {
        let peaks = (0..shell.segments.len())
            .filter_map(|segment| solution.peak(segment, [0.0, 1.0], |at| sign * measure(at)).ok());
        peaks.max_by(|a, b| (sign * measure(a)).total_cmp(&(sign * measure(b))))
    };
    let extremes: Vec<Station> = [-1.0, 1.0].into_iter().filter_map(peak).collect();
    let greatest = extremes.iter().map(|at| measure(at).abs()).fold(f64::MIN_POSITIVE, f64::max);
    let point = |at: &Station, value: f64| {
        let [x, y] = beside(at, reach * value / greatest);
        [left + x, y]
    };
    let (mut shapes, mut lines) = (Vec::new(), Vec::new());
    for stations in meridian(shell, solution) {
        let line: Vec<Point> = stations.iter().map(|at| point(at, 0.0)).collect();
        for (sign, fill) in [(1.0, Fill::Tension), (-1.0, Fill::Compression)] {
            let tips = stations.iter().map(|at| point(at, sign * (sign * measure(at)).max(0.0)));
            shapes.push(Shape::Area(tips.chain(line.iter().rev().copied()).collect(), fill));
        }
        lines.push(Shape::Line(line, Pen::Outline));
    }
    shapes.extend(lines);
    shapes.extend(extremes.iter().map(|at| Shape::Bar { centre: point(at, measure(at)), diameter: 0.14 * reach }));
    let without_noise = |amount: f64| if amount.abs() < 1e-6 * greatest { 0.0 } else { amount };
    (shapes, extremes.iter().map(|at| without_noise(measure(at))).collect())
}

/// The meridian three times, with N_φ, N_θ and M_φ along it. The extremes go underneath, where they cross no line.
pub fn forces(shell: &Shell, solution: &Solution, case: Phrase) -> Figure {
    let points = meridian(shell, solution).concat();
    let width = points.iter().map(|at| at.r).fold(0.0, f64::max);
    let heights = points.iter().map(|at| at.z);
    let (low, high) = (heights.clone().fold(f64::MAX, f64::min), heights.fold(f64::MIN, f64::max));
    let reach = (0.2 * width).max(0.1 * (high - low));
    let pitch = (width + 2.5 * reach).max(0.6 * (high - low));
    let measures: [fn(&Station) -> f64; 3] = [|at| at.n_phi, |at| at.n_theta, |at| at.m_phi];
    let titles = [("N_φ", "kN/m"), ("N_θ", "kN/m"), ("M_φ", "kNm/m")];
    let mut shapes = Vec::new();
    for ((left, measure), (title, unit)) in [0.0, pitch, 2.0 * pitch].into_iter().zip(measures).zip(titles) {
        let (drawn, extremes) = diagram(shell, solution, left, reach, measure);
        shapes.extend(drawn);
        shapes.push(Shape::Line(vec![[left, low], [left, high]], Pen::Dashed));
        let title = Phrase::List(vec![title.into(), " (".into(), Phrase::Unit(unit), ")".into()], "");
        let range = Phrase::list(extremes.into_iter().map(|amount| Phrase::Number(amount, unit)), " … ");
        let text = Phrase::list([title, range], "\n");
        shapes.push(Shape::Label { at: [left + width / 2.0, low - reach], side: Side::Below, text });
    }
    let caption = phrase!(
        "Forces of the shell solution, case {}, with their extremes dotted. Tension, and moments that stretch the outer face, are red and drawn outside.",
        case
    );
    Figure { caption, content: Content::Structure(shapes) }
}

/// Steel required against provided, both faces together, along a part whose zones are shells.
pub fn steel(
    member: &Member,
    part: &str,
    axis: (Phrase, &'static str),
    downwards: bool,
    caption: Phrase,
) -> Option<Figure> {
    let mut series = Vec::new();
    let names = [
        ("x", "A_s_x_both", phrase!("Hoops required"), phrase!("Hoops provided")),
        ("y", "A_s_y_both", phrase!("Meridional bars required"), phrase!("Meridional bars provided")),
    ];
    for (strip, provided, required_name, provided_name) in names {
        let (mut needed, mut given) = (Vec::new(), Vec::new());
        for (_, zone) in member.parts_named(part) {
            let points = required(zone.parts.iter().find(|own| own.id == strip)?);
            let ends = points.first().into_iter().chain(points.last());
            given.extend(ends.filter_map(|[at, _]| Some([zone.value(provided)?, *at])));
            needed.extend(points.into_iter().map(|[at, area]| [area, at]));
        }
        series.push(Series { name: required_name, points: needed, joined: true });
        series.push(Series { name: provided_name, points: given, joined: true });
    }
    let axes = [(phrase!("Steel in both faces"), "mm2/m"), axis];
    series
        .iter()
        .all(|series| !series.points.is_empty())
        .then_some(Figure { caption, content: Content::Chart(Box::new(Chart { axes, downwards, series })) })
}

/// For strength, per unit width: the most that any case needs in one face, and that in the other.
fn required(strip: &Member) -> Vec<Point> {
    let mut frame = strip.frame();
    let mut faces = [Vec::new(), Vec::new()];
    let ultimate = strip.option("state", "uls");
    for case in strip.cases.iter().filter(|case: &&Case| Some(case.state as f64) == ultimate) {
        strip.enter(&mut frame, Some(case));
        let (Some(place), Some(width), Some(main)) =
            (&case.place, value(&mut frame, "b"), value(&mut frame, "A_s_req"))
        else {
            continue;
        };
        let other = value(&mut frame, "A_s2_req").unwrap_or(0.0);
        let top = word(&mut frame, "face").is_some_and(|face| face == "top");
        faces[usize::from(top)].push([place.station.at, main / width]);
        faces[usize::from(!top)].push([place.station.at, other / width]);
    }
    let [bottom, top] = faces.map(|points| envelope(points, f64::max));
    // One central mesh serves both faces.
    let central = strip.value("central_bars") == Some(1.0);
    let both = |one: f64, other: f64| if central { one.max(other) } else { one + other };
    bottom.into_iter().zip(top).map(|([at, one], [_, other])| [at, both(one, other)]).collect()
}

/// The concrete on both sides of the axis, with its rings.
pub fn section(shell: &Shell, solution: &Solution) -> Vec<Shape> {
    let faces = |stations: Vec<Station>| {
        let face = |sign: f64| stations.iter().map(move |at| beside(at, sign * at.thickness / 2.0));
        face(1.0).chain(face(-1.0).rev()).collect::<Vec<Point>>()
    };
    let rings = shell.rings.iter().map(|ring| {
        let depth = (12.0 * ring.second_moment / ring.area).sqrt();
        let (node, half) = (shell.nodes[ring.node], [ring.area / depth / 2.0, depth / 2.0]);
        let corner = |[x, y]: Point| [node.r + ring.offset.r + x * half[0], node.z + ring.offset.z + y * half[1]];
        [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]].map(corner).to_vec()
    });
    let both = |right: Vec<Point>| [right.iter().map(|[x, y]| [-x, *y]).collect(), right];
    let outlines = meridian(shell, solution).into_iter().map(faces).chain(rings).flat_map(both);
    outlines.map(|points| Shape::Area(points, Fill::Concrete)).collect()
}
