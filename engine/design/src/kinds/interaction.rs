//! Interaction diagrams. Each point of a curve is the rules' own resistance under another force.

use std::f64::consts::FRAC_PI_2;

use calcsheet_lang::language::Phrase;
use calcsheet_lang::phrase;

use super::strains::governing;
use crate::figure::{Chart, Content, Figure, Point, Series};
use crate::member::{Case, Member, value};
use crate::results::MemberResult;

const STEPS: u32 = 48;

/// The names of the design moment and of its resistance, for each axis that the kind may have.
const AXES: [(&str, &str, &str); 3] = [("y", "M_Ed_y", "M_Rd_y"), ("z", "M_Ed_z", "M_Rd_z"), ("", "M_Ed", "M_Rd")];

pub fn figures(member: &Member, result: &MemberResult) -> Vec<Figure> {
    let Some(case) = governing(member, result, "bending") else { return Vec::new() };
    // A round section resists alike in every direction.
    let about_both = member.value("D").is_none().then(|| biaxial(member, case)).flatten();
    axial(member, case).into_iter().chain(about_both).collect()
}

/// A value in a case, with other values given in place of the case's own.
fn with(member: &Member, case: &Case, changes: &[(&str, f64)], name: &str) -> Option<f64> {
    let mut frame = member.frame_for(Some(case));
    for (changed, value) in changes {
        frame.give_for_case(member.program.find(changed)?, *value);
    }
    value(&mut frame, name)
}

fn axial(member: &Member, case: &Case) -> Option<Figure> {
    let (tension, squash) = (-with(member, case, &[], "N_Rd_t")?, with(member, case, &[], "N_Rd")?);
    let used = |name: &str| member.program.find(name).is_some_and(|id| member.program.slot(id).reachable);
    let two_axes = used("M_Rd_y");
    // On a round section the rules take the resultant moment about y.
    let is_round = member.value("D").is_some();
    let mut series = Vec::new();
    for (axis, moment, resistance) in
        AXES.into_iter().filter(|(axis, _, resistance)| axis.is_empty() != two_axes && used(resistance))
    {
        if is_round && axis == "z" {
            continue;
        }
        let axis = if is_round { "" } else { axis };
        let point = |step: u32| {
            // Just inside the two ends, where rounding would put the force outside the range.
            let force = tension + (squash - tension) * (f64::from(step) / f64::from(STEPS)).clamp(1e-9, 1.0 - 1e-9);
            Some([with(member, case, &[("N", force)], resistance)?, force])
        };
        let load = |other: &Case| {
            let mut frame = member.frame_for(Some(other));
            Some([value(&mut frame, moment)?, value(&mut frame, "N")?])
        };
        let curve: Vec<Point> = (0..=STEPS).filter_map(point).collect();
        if series.iter().all(|earlier: &Series| earlier.points != curve) {
            series.push(Series {
                name: if axis.is_empty() { phrase!("Resistance") } else { phrase!("Resistance about {}", axis) },
                points: curve,
                joined: true,
            });
        }
        let loads = member.cases.iter().filter(|other| other.state == case.state).filter_map(load);
        series.push(Series {
            name: if axis.is_empty() { phrase!("Design forces") } else { phrase!("Design forces about {}", axis) },
            points: loads.collect(),
            joined: false,
        });
    }
    let caption = phrase!("Interaction diagram, with the cases in the limit state of {}.", case.label.clone());
    Some(Figure {
        caption,
        content: Content::Chart(Box::new(Chart {
            axes: [("M".into(), "kNm"), ("N".into(), "kN")],
            downwards: false,
            series,
        })),
    })
}

fn biaxial(member: &Member, case: &Case) -> Option<Figure> {
    let load = [with(member, case, &[], "M_Ed_y")?, with(member, case, &[], "M_Ed_z")?];
    let point = |step: u32| {
        let angle = FRAC_PI_2 * f64::from(step) / f64::from(STEPS / 2);
        let [y, z] = [libm::cos(angle), libm::sin(angle)];
        let moment = with(member, case, &[("M_Ed_y", y * 1e6), ("M_Ed_z", z * 1e6)], "M_Rd_biaxial")?;
        Some([moment * y, moment * z])
    };
    let series = vec![
        Series {
            name: phrase!("Resistance"),
            points: (0..=STEPS / 2).map(point).collect::<Option<_>>()?,
            joined: true,
        },
        Series { name: case.label.clone(), points: vec![load.map(f64::abs)], joined: false },
    ];
    let caption = phrase!(
        "Resistance to bending about both axes under N = {}.",
        Phrase::Amount(with(member, case, &[], "N")?, "kN")
    );
    Some(Figure {
        caption,
        content: Content::Chart(Box::new(Chart {
            axes: ["y", "z"].map(|axis| (phrase!("M about {}", axis), "kNm")),
            downwards: false,
            series,
        })),
    })
}
