//! The traffic where it governs, above the influence line that placed it.

use calcsheet_lang::language::Phrase;
use calcsheet_lang::phrase;
use calcsheet_mechanics::beam::{Beam, Influence, Placement};

use crate::figure::{Content, Figure, Fill, Pen, Shape, Side};
use crate::member::{Case, Member, value, word};
use crate::results::MemberResult;
use crate::solvers::beam_line::Query;
use crate::station::evenly;

/// The unit of height in the drawing, as a share of its length.
const UNIT: f64 = 0.02;

/// One figure for sagging, one for hogging and one for shear, each where a part is used most.
pub fn figures(member: &Member, result: &MemberResult, beam: &Beam) -> Vec<Figure> {
    let sought = [
        ("bending-resistance", "moment", Some("greatest")),
        ("bending-resistance", "moment", Some("least")),
        ("shear-resistance", "shear", None),
    ];
    let governing = |(check, effect, sense): (&str, &str, Option<&str>)| {
        let mut frame = member.frame();
        let mut candidates = Vec::new();
        for (part, result) in member.parts.iter().zip(&result.members) {
            let listed = result.worked.iter().filter(|worked| worked.rule.name == check);
            for outcome in listed.flat_map(|worked| &result.checks[worked.cases.clone()]) {
                let case = part.cases.iter().find(|case| Some(&case.name) == outcome.case.as_ref());
                let Some(case) = case.and_then(|case| member.cases.get(case.parent?)) else { continue };
                member.enter(&mut frame, Some(case));
                let mut is = |name, option: &str| word(&mut frame, name).is_some_and(|word| word == option);
                if is("line", "spans") && is("effect", effect) && sense.is_none_or(|sense| is("sense", sense)) {
                    candidates.push((outcome.utilisation.unwrap_or(0.0), case));
                }
            }
        }
        candidates.into_iter().rev().max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, case)| case)
    };
    sought.into_iter().filter_map(governing).filter_map(|case| figure(member, case, beam)).collect()
}

fn figure(member: &Member, case: &Case, beam: &Beam) -> Option<Figure> {
    let mut frame = member.frame_for(Some(case));
    let vehicle = word(&mut frame, "vehicle")?;
    let arguments = frame.arguments_of(&vehicle.replace('-', "_"))?;
    let mut arguments = arguments.as_slice();
    let query = Query::read(&member.mechanics, &mut arguments).ok()?;
    let placement = query.place(arguments).ok()?;
    let unit = UNIT * beam.length();
    let mut shapes = influence_line(&query.sought, beam, unit);
    let lane = |[from, to]: [f64; 2]| vec![[from, 0.0], [to, 0.0], [to, 0.5 * unit], [from, 0.5 * unit]];
    shapes.extend(query.lane().stretches.into_iter().map(|stretch| Shape::Area(lane(stretch), Fill::Tension)));
    shapes.push(Shape::Line(vec![[0.0, 0.0], [beam.length(), 0.0]], Pen::Outline));
    let support = |&x: &f64| vec![[x, 0.0], [x - 0.4 * unit, -0.7 * unit], [x + 0.4 * unit, -0.7 * unit]];
    shapes.extend(beam.supports().iter().map(|x| Shape::Area(support(x), Fill::Concrete)));
    let position = if word(&mut frame, "effect")? == "shear" { "x_V" } else { "x" };
    let section = value(&mut frame, position)?;
    shapes.push(Shape::Line(vec![[section, 0.0], [section, -5.0 * unit]], Pen::Dashed));
    shapes.extend(axles(&placement, unit));
    let places = placement.axles.iter().filter(|axle| axle.counts);
    let places = places.map(|axle| phrase!("{} at {}", Phrase::Amount(axle.load, "kN"), Phrase::Amount(axle.at, "m")));
    let caption = phrase!(
        "Traffic for the case {}, with the lane load shaded and the influence line below. Axles: {}.",
        case.label.clone(),
        Phrase::list(places, "; ")
    );
    Some(Figure { caption, content: Content::Structure(shapes) })
}

fn axles(placement: &Placement, unit: f64) -> impl Iterator<Item = Shape> {
    let heaviest = placement.axles.iter().fold(0.0, |heaviest: f64, axle| heaviest.max(axle.load));
    placement.axles.iter().filter(|axle| axle.counts).map(move |axle| Shape::Arrow {
        from: [axle.at, (1.5 + 1.5 * axle.load / heaviest) * unit],
        to: [axle.at, 0.5 * unit],
    })
}

/// Drawn about a line under the beam, with positive ordinates downwards.
fn influence_line(line: &Influence, beam: &Beam, unit: f64) -> Vec<Shape> {
    let (level, positions) = (-3.2 * unit, evenly(0.0, beam.length(), 400));
    let largest = positions.clone().fold(f64::MIN_POSITIVE, |largest, x| largest.max(line.at(x).abs()));
    let curve = positions.map(|x| [x, level - 1.8 * unit * line.at(x) / largest]).collect();
    let mut shapes =
        vec![Shape::Line(vec![[0.0, level], [beam.length(), level]], Pen::Thin), Shape::Line(curve, Pen::Steel)];
    let lengths = beam.supports().windows(2).filter(|ends| ends[1] - ends[0] > 5.0 * unit);
    shapes.extend(lengths.map(|ends| Shape::Label {
        at: [(ends[0] + ends[1]) / 2.0, -5.3 * unit],
        side: Side::Below,
        text: Phrase::Amount(ends[1] - ends[0], "m"),
    }));
    shapes
}
