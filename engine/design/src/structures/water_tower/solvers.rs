//! What the rules of a water tower ask of its vessel, its columns and the ground.

use std::f64::consts::TAU;

use calcsheet_lang::dimension::Dimension as D;
use calcsheet_lang::solver::Parameter::Number;
use calcsheet_lang::solver::{Failure, Signature};
use calcsheet_mechanics::bearing;
use calcsheet_mechanics::staging::{self, Envelope, Push, Section, Staging};

use super::vessel::Vessel;
use super::{Tower, values};
use crate::member::{Member, word};
use crate::solvers::{Mechanics, take};
use crate::structures::revolution::INCOMPLETE;

#[rustfmt::skip]
pub const VESSEL: Signature = Signature {
    name: "tower-vessel",
    parameters: &[],
    outputs: &[("G", "kN"), ("Q", "kN"), ("W_outer", "kN"), ("W_inner", "kN"), ("A", "m2"), ("z", "m"), ("residual", "")],
};

pub const SHAFT: Signature = Signature {
    name: "tower-shaft",
    parameters: &[("z", Number(D::LENGTH))],
    outputs: &[("G", "kN"), ("t_min", "mm"), ("t_max", "mm")],
};

#[rustfmt::skip]
pub const MERIDIAN: Signature = Signature {
    name: "tower-meridian",
    parameters: &[],
    outputs: &[
        ("r", "m"), ("t", "mm"), ("alpha", "deg"), ("kappa", "1/m"), ("head", "m"), ("W", "kN"), ("L", "m"), ("t_min", "mm"),
        ("residual", ""),
    ],
};

pub const THRUSTS: Signature = Signature {
    name: "tower-thrusts",
    parameters: &[],
    outputs: &[("H_out", "kN/m"), ("H_in", "kN/m"), ("residual", "")],
};

#[rustfmt::skip]
pub const FRAME: Signature = Signature {
    name: "tower-frame",
    parameters: &[
        ("H_x", Number(D::FORCE)), ("M_x", Number(D::MOMENT)), ("H_y", Number(D::FORCE)), ("M_y", Number(D::MOMENT)),
        ("q", Number(D::new(1, -1, 0))),
    ],
    outputs: &[
        ("N", "kN"), ("R", "kN"), ("M_h", "kNm"), ("M_b", "kNm"), ("V_h", "kN"), ("V_b", "kN"),
        ("M_head_h", "kNm"), ("M_head_b", "kNm"), ("M_foot_h", "kNm"), ("M_foot_b", "kNm"), ("H_h", "kN"), ("H_b", "kN"),
        ("N_brace", "kN"), ("V_brace", "kN"), ("M_brace", "kNm"), ("residual", ""),
    ],
};

pub const SWAY: Signature = Signature {
    name: "tower-sway",
    parameters: &[("E", Number(D::STRESS)), ("above", Number(D::LENGTH))],
    outputs: &[("N_cr", "kN")],
};

#[rustfmt::skip]
pub const BEARING: Signature = Signature {
    name: "annular-bearing",
    parameters: &[("r_in", Number(D::LENGTH)), ("r_out", Number(D::LENGTH)), ("N", Number(D::FORCE)), ("e", Number(D::LENGTH))],
    outputs: &[("q_max", "kPa"), ("l_contact", "m"), ("residual", "")],
};

fn vessel_of(mechanics: &Mechanics) -> Result<&Vessel, Failure> {
    mechanics.model::<Tower>().and_then(|tower| tower.vessel.as_ref()).ok_or(INCOMPLETE)
}

pub fn vessel(mechanics: &mut Mechanics, _: &[f64], outputs: &mut [f64]) -> Result<(), Failure> {
    let vessel = vessel_of(mechanics)?;
    let solutions = vessel.solutions.as_ref().map_err(|failure| *failure)?;
    outputs[..4].copy_from_slice(&[0, 2, 3, 4].map(|load| solutions[load].equilibrium().load + 0.0));
    outputs[4..6].copy_from_slice(&vessel.silhouette());
    outputs[6] = solutions.iter().map(|solution| solution.equilibrium().residual).fold(0.0, f64::max);
    Ok(())
}

pub fn shaft(mechanics: &mut Mechanics, arguments: &[f64], outputs: &mut [f64]) -> Result<(), Failure> {
    let vessel = vessel_of(mechanics)?;
    let thickness = |pick| vessel.shaft.iter().map(|lift| lift.thickness).reduce(pick).ok_or(INCOMPLETE);
    let picks: [fn(f64, f64) -> f64; 2] = [f64::min, f64::max];
    outputs.copy_from_slice(&[vessel.shaft_above(arguments[0]), thickness(picks[0])?, thickness(picks[1])?]);
    Ok(())
}

pub fn bearing(_: &mut Mechanics, mut arguments: &[f64], outputs: &mut [f64]) -> Result<(), Failure> {
    let [inner, outer, force, eccentricity] = take(&mut arguments);
    let pressure = bearing::annulus([inner, outer], force, eccentricity).map_err(|failure| match failure {
        bearing::Failure::Mechanism => Failure::Impossible("the resultant lies outside the base"),
        bearing::Failure::Input(reason) => Failure::Unsolved(reason),
        bearing::Failure::NotConverged => Failure::Unsolved("the pressure under the base was not found"),
    })?;
    outputs.copy_from_slice(&[pressure.peak, pressure.contact, pressure.residual]);
    Ok(())
}

fn stagings_of(mechanics: &Mechanics) -> Result<&[Staging], Failure> {
    let stagings = mechanics.model::<Tower>().map(|tower| &tower.stagings[..]).filter(|stagings| !stagings.is_empty());
    stagings.ok_or(Failure::Unsolved("the columns or their braces lack a size"))
}

fn of_staging(failure: staging::Failure) -> Failure {
    match failure {
        staging::Failure::Input(reason) => Failure::Unsolved(reason),
        _ => Failure::Unsolved("the frame is too flexible to be solved"),
    }
}

pub fn frame(mechanics: &mut Mechanics, mut arguments: &[f64], outputs: &mut [f64]) -> Result<(), Failure> {
    let (along_x, along_y, [spread]) = (take(&mut arguments), take(&mut arguments), take(&mut arguments));
    let pushes = [along_x, along_y].map(|[force, moment]| Push { force, moment, spread });
    outputs.fill(0.0);
    for staging in stagings_of(mechanics)? {
        let Envelope { axial, lift, moments, shears, head_moments, foot_moments, foot_shears, brace, residual } =
            staging.envelope(pushes).map_err(of_staging)?;
        let pairs = [[axial, lift], moments, shears, head_moments, foot_moments, foot_shears];
        let found = pairs.into_iter().flatten().chain(brace).chain([residual]);
        outputs.iter_mut().zip(found).for_each(|(output, value)| *output = output.max(value));
    }
    Ok(())
}

/// The last staging is the more flexible.
pub fn sway(mechanics: &mut Mechanics, arguments: &[f64], outputs: &mut [f64]) -> Result<(), Failure> {
    let stagings = stagings_of(mechanics)?;
    outputs[0] = stagings[stagings.len() - 1].critical_load(arguments[0], arguments[1]).map_err(of_staging)?;
    Ok(())
}

fn rectangle([b, h]: [f64; 2]) -> Section {
    Section { area: b * h, second_moments: [b * h * h * h / 12.0, h * b * b * b / 12.0], torsion: 0.0 }
}

/// With fixed heads, and under a vessel of revolution with heads that only its ring holds.
pub fn stagings(member: &Member, vessel: Option<&Vessel>) -> Option<Vec<Staging>> {
    let names = ["n_columns", "n_levels", "H_support", "A_column", "I_column_h", "I_column_b"];
    let [count, levels, height, area, across_depth, across_width] = values(member, names)?;
    let circle = |radius: f64| {
        let at = |angle: f64| [radius * libm::cos(angle), radius * libm::sin(angle)];
        (0..count.min(100.0) as u32).map(|index| at(TAU * f64::from(index) / count)).collect::<Vec<_>>()
    };
    let corners =
        |[x, y]: [f64; 2]| [[0.5, 0.5], [-0.5, 0.5], [-0.5, -0.5], [0.5, -0.5]].map(|[a, b]| [a * x, b * y]).to_vec();
    let [feet, heads] = match vessel {
        Some(_) => values(member, ["r_foot", "r_head"])?.map(circle),
        None => [values(member, ["L_frame", "B_frame"])?; 2].map(corners),
    };
    let fixed = Staging {
        feet,
        heads,
        height,
        panels: levels.min(100.0) as usize + 1,
        fixed_feet: word(&mut member.frame(), "feet")? == "fixed",
        radial: vessel.is_some(),
        column: Section { area, second_moments: [across_depth, across_width], torsion: 0.0 },
        brace: rectangle(if levels > 0.0 { values(member, ["b_brace", "h_brace"])? } else { [0.0; 2] }),
        head_beam: None,
    };
    let ring = vessel.and_then(|vessel| vessel.outline.hoops.iter().find(|hoop| hoop.node == vessel.head));
    let held = ring.map(|ring| {
        // Half of Saint-Venant's constant, for cracking.
        let [b, h] = ring.size;
        let torsion = 0.15 * libm::pow(b * h, 3.0) / (b * b + h * h);
        Staging { head_beam: Some(Section { torsion, ..rectangle(ring.size) }), ..fixed.clone() }
    });
    Some([fixed].into_iter().chain(held).collect())
}
