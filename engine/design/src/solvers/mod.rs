//! The solvers that rules may call, over the mechanics crate.

pub mod arch;
pub mod barrel;
pub(crate) mod beam_line;
mod deck;
pub mod enclosures;
mod flanged;
mod grading;
pub mod hydrostatic;
mod perimeter;
mod plate;
pub mod thin_walled;
pub mod trough;

use std::any::Any;
use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use calcsheet_lang::solver::{Failure, Signature, Solvers};
use calcsheet_mechanics::section::{self, Bar, Section};

use crate::station::Place;
use crate::structures::water_tower::solvers as tower;
use crate::structures::{revolution, silo};

/// Takes the arguments and fills the outputs, in the order of the signature.
pub type Function<E> = fn(&mut Mechanics, &[f64], &mut [f64]) -> Result<(), E>;

#[derive(Clone, Copy)]
pub enum Way {
    Section(Function<section::Failure>),
    /// Slow enough that each answer is kept, for the many frames of a member that ask for the same few.
    Kept(Function<Failure>),
    /// The structure has been analysed as a whole, and each of its stations holds the outputs.
    AtStation,
}

const SOLVERS: &[(Signature, Way)] = &[
    (flanged::RESISTANCE, Way::Section(flanged::resistance)),
    (flanged::SERVICE, Way::Section(flanged::service)),
    (perimeter::RESISTANCE, Way::Section(perimeter::resistance)),
    (perimeter::SERVICE, Way::Section(perimeter::service)),
    (plate::PLATE, Way::Kept(plate::solve)),
    (revolution::SHELL, Way::AtStation),
    (revolution::RING, Way::AtStation),
    (tower::VESSEL, Way::Kept(tower::vessel)),
    (tower::SHAFT, Way::Kept(tower::shaft)),
    (tower::MERIDIAN, Way::AtStation),
    (tower::THRUSTS, Way::AtStation),
    (tower::FRAME, Way::Kept(tower::frame)),
    (tower::SWAY, Way::Kept(tower::sway)),
    (tower::BEARING, Way::Kept(tower::bearing)),
    (silo::uneven::UNEVEN, Way::AtStation),
    (grading::MEAN, Way::Kept(grading::mean)),
    (grading::CONSTANT, Way::Kept(grading::constant)),
    (grading::RINGS, Way::Kept(grading::rings)),
    (grading::STRESSES, Way::Kept(grading::stresses)),
    (arch::THICKNESS, Way::Kept(arch::thickness)),
    (arch::COLLAPSE, Way::Kept(arch::collapse)),
    (arch::SLIDING, Way::Kept(arch::sliding)),
    (arch::THRUST, Way::Kept(arch::thrust)),
    (hydrostatic::FORCE, Way::Kept(hydrostatic::force)),
    (hydrostatic::FORM, Way::Kept(hydrostatic::form)),
    (trough::SECTION, Way::Kept(trough::section)),
    (trough::SLICE, Way::Kept(trough::slice)),
    (trough::LINE, Way::Kept(trough::line)),
    (beam_line::UNIFORM, Way::Kept(beam_line::uniform)),
    (beam_line::TRAIN, Way::Kept(beam_line::train)),
    (deck::STRIP, Way::Kept(deck::solve)),
    (barrel::SECTION, Way::Kept(barrel::section)),
    (barrel::SLICE, Way::Kept(barrel::slice)),
    (barrel::SHELL, Way::Kept(barrel::shell)),
];

pub static SIGNATURES: LazyLock<Vec<Signature>> =
    LazyLock::new(|| SOLVERS.iter().map(|(signature, _)| *signature).collect());

const MOST_KEPT: usize = 4096;

/// By solver and the bits of its arguments.
type Answers = HashMap<(usize, Vec<u64>), Result<Vec<f64>, Failure>>;

/// One level of a face's steel. The rules give each face's area and depth, so a value given
/// directly reaches the solver; this says only how that area is spread about that depth.
#[derive(Debug, Clone, Copy)]
pub struct Level {
    /// Inwards from the centroid of the face's steel.
    pub offset: f64,
    pub share: f64,
}

/// What the solvers know of a member beyond their arguments, and their working space.
#[derive(Clone, Default)]
pub struct Mechanics {
    /// Bottom and top. An empty face has all its steel at one level.
    pub levels: [Vec<Level>; 2],
    pub perimeter: perimeter::Perimeter,
    /// What a structure has read or built for its own solvers and figures.
    model: Option<Arc<dyn Any + Send + Sync>>,
    /// That of the current case.
    pub(crate) place: Option<Arc<Place>>,
    kept: Arc<Mutex<Answers>>,
    section: Section,
    bars: Vec<Bar>,
}

impl Mechanics {
    pub(crate) fn set_model(&mut self, model: impl Any + Send + Sync) {
        self.model = Some(Arc::new(model));
        self.kept = Arc::default();
    }

    pub(crate) fn model<T: Any>(&self) -> Option<&T> {
        self.model.as_ref()?.downcast_ref()
    }

    fn recall(
        &mut self,
        solver: usize,
        solve: Function<Failure>,
        arguments: &[f64],
        outputs: &mut [f64],
    ) -> Result<(), Failure> {
        let kept = Arc::clone(&self.kept);
        let mut kept = kept.lock().unwrap_or_else(PoisonError::into_inner);
        if kept.len() == MOST_KEPT {
            kept.clear();
        }
        let key = (solver, arguments.iter().map(|argument| argument.to_bits()).collect());
        copy(kept.entry(key).or_insert_with(|| solve(self, arguments, outputs).map(|()| outputs.to_vec())), outputs)
    }
}

impl Solvers for Mechanics {
    fn solve(&mut self, solver: usize, arguments: &[f64], outputs: &mut [f64]) -> Result<(), Failure> {
        let (signature, way) = &SOLVERS[solver];
        match way {
            Way::Section(solve) => solve(self, arguments, outputs).map_err(of_section),
            Way::Kept(solve) => self.recall(solver, *solve, arguments, outputs),
            Way::AtStation => {
                let mut solved = self.place.iter().flat_map(|place| &place.station.solved);
                let found = solved.find(|(name, _)| *name == signature.name);
                copy(&found.ok_or(Failure::Unsolved("the structure has not been analysed here"))?.1, outputs)
            }
        }
    }
}

fn copy(answer: &Result<Vec<f64>, Failure>, outputs: &mut [f64]) -> Result<(), Failure> {
    outputs.iter_mut().zip(answer.as_ref().map_err(|failure| *failure)?).for_each(|(output, value)| *output = *value);
    Ok(())
}

fn of_section(failure: section::Failure) -> Failure {
    match failure {
        section::Failure::BeyondCompression => {
            Failure::Impossible("the axial force exceeds the squash load of the section")
        }
        section::Failure::BeyondTension => Failure::Impossible("the axial tension exceeds the strength of the steel"),
        section::Failure::NoEquilibrium => Failure::Impossible("the section cannot carry these forces without steel"),
        section::Failure::NotConverged => Failure::Unsolved("the section solver did not converge"),
        section::Failure::Geometry(reason) | section::Failure::Material(reason) => Failure::Unsolved(reason),
    }
}

/// Takes the next `N` arguments. The compiler has matched their number to the signature.
pub fn take<const N: usize>(arguments: &mut &[f64]) -> [f64; N] {
    let (taken, rest) = arguments.split_at(N);
    *arguments = rest;
    std::array::from_fn(|index| taken[index])
}
