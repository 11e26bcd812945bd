//! What a run asks for, settled once for each kind of member.

use std::sync::{Arc, Mutex, PoisonError};

use calcsheet_lang::diagnostic::Diagnostics;
use calcsheet_lang::dimension::Dimension;
use calcsheet_lang::units::Unit;
use calcsheet_lang::value::Type;
use calcsheet_lang::{Check, Program, SlotId, Verdict};

use super::{Cell, Finding};
use crate::file::Options;
use crate::run::{is_selected, refuse_unknown_names};

pub struct Scope {
    only: Vec<String>,
    /// The values asked for, each with its unit unless it is a pure number or a word.
    asked: Vec<(String, Option<Unit>)>,
    plans: Mutex<Vec<Arc<Plan>>>,
}

pub struct Plan {
    program: Arc<Program>,
    /// The positions of the checks to make.
    selected: Vec<usize>,
    /// Each force that no check outside the scope could take up, with the positions of the checks that could.
    pub takers: Vec<(SlotId, Vec<usize>)>,
    /// For each value asked for, its slot if this kind has it.
    pub asked: Vec<Option<SlotId>>,
    /// The slot of the limit state, and the number of its choices.
    pub state: Option<(SlotId, usize)>,
}

impl Scope {
    /// Refuses checks and values that none of the programs has.
    pub fn new(programs: &[&Program], options: &Options) -> Result<Self, Diagnostics> {
        let mut errors = Diagnostics::default();
        refuse_unknown_names(programs, options, &mut errors);
        let unit = |name: &str| {
            let slot = programs.iter().find_map(|program| Some(program.slot(program.find(name)?)))?;
            slot.value_type.unit().filter(|unit| unit.dimension != Dimension::NONE).cloned()
        };
        let asked = options.values.iter().map(|name| (name.clone(), unit(name))).collect();
        errors.or(Self { only: options.only.clone(), asked, plans: Mutex::default() })
    }

    /// "V_Rd_c [kN]"
    pub fn headings(&self) -> Vec<String> {
        let heading = |(name, unit): &(String, Option<Unit>)| match unit {
            Some(unit) => format!("{name} [{}]", unit.ascii()),
            None => name.clone(),
        };
        self.asked.iter().map(heading).collect()
    }

    /// Of a member to which no check applied. That is no pass, unless the user has narrowed the run.
    pub fn for_nothing(&self) -> Finding<'static> {
        Finding::of(if self.only.is_empty() { Verdict::Incomplete } else { Verdict::NotApplicable })
    }

    pub fn plan(&self, program: &Arc<Program>) -> Arc<Plan> {
        let mut plans = self.plans.lock().unwrap_or_else(PoisonError::into_inner);
        let known = plans.iter().position(|plan| Arc::ptr_eq(&plan.program, program));
        let index = known.unwrap_or_else(|| {
            plans.push(Arc::new(self.new_plan(program)));
            plans.len() - 1
        });
        Arc::clone(&plans[index])
    }

    fn new_plan(&self, program: &Arc<Program>) -> Plan {
        let checks = &program.checks;
        let (selected, others): (Vec<usize>, Vec<usize>) =
            (0..checks.len()).partition(|index| is_selected(&checks[*index], &self.only));
        let takers = program
            .actions()
            .filter(|action| !others.iter().any(|index| checks[*index].depends_on(*action)))
            .map(|action| {
                let takes_up = |index: &usize| checks[*index].per_case && checks[*index].depends_on(action);
                (action, selected.iter().copied().filter(takes_up).collect())
            })
            .collect();
        let slot = |(name, unit): &(String, Option<Unit>)| {
            let dimension = |unit: Option<&Unit>| unit.map_or(Dimension::NONE, |unit| unit.dimension);
            program.find(name).filter(|id| dimension(program.slot(*id).value_type.unit()) == dimension(unit.as_ref()))
        };
        let state = program.find("state").and_then(|id| match &program.slot(id).value_type {
            Type::Choice(states) => Some((id, states.options.len())),
            _ => None,
        });
        Plan { program: Arc::clone(program), selected, takers, asked: self.asked.iter().map(slot).collect(), state }
    }

    /// Sets cells of the value asked for at this position, in the unit of its heading.
    #[inline]
    pub fn set_cells<'c>(&self, plan: &Plan, index: usize, cells: impl Iterator<Item = (&'c mut Cell, f64)>) {
        let factor = self.asked[index].1.as_ref().map_or(1.0, |unit| unit.factor);
        match plan.asked[index].map(|id| &plan.program.slot(id).value_type) {
            Some(Type::Number(_)) => cells.for_each(|(cell, value)| *cell = Cell::Number(value / factor)),
            Some(other) => cells.for_each(|(cell, value)| *cell = Cell::Word(other.show(value))),
            None => {}
        }
    }
}

impl Plan {
    /// The checks to make, of a case or of the member alone, with their positions.
    pub fn checks<'p>(&self, program: &'p Program, per_case: bool) -> impl Iterator<Item = (usize, &'p Check)> {
        let checks = self.selected.iter().map(|index| (*index, &program.checks[*index]));
        checks.filter(move |(_, check)| check.per_case == per_case)
    }
}
