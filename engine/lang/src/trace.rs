//! The working behind a value or a verdict: a tree of steps, each with its clause, its source,
//! the branch taken and the steps it used.

use std::collections::HashMap;
use std::sync::Arc;

use serde::Serialize;

use crate::eval::{Frame, State, Stop};
use crate::language::Phrase;
use crate::math::Math;
use crate::number::{FIGURES, figures_to_tell_apart};
use crate::phrase;
use crate::program::{Body, Call, Case, Check, Expr, Requirement, SlotId};
use crate::rule::{Annexed, Role, Rule};
use crate::show::{Numbers, Printer, measure};
use crate::solver::Solvers;
use crate::syntax::Relation;
use crate::table::{Between, Headings, Table};
use crate::units::Unit;

#[derive(Debug, Clone)]
pub struct Step {
    pub name: String,
    pub rule: Arc<Rule>,
    pub symbol: Math,
    /// `None` where there is no value, and for a method, whose outputs are in its working.
    pub result: Option<Math>,
    pub per_case: bool,
    pub working: Working,
    /// The validity conditions that were held against the value.
    pub limits: Vec<Math>,
    /// Why there is no value, when the reason lies in this step.
    pub problem: Option<Problem>,
    pub uses: Vec<Arc<Step>>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[expect(clippy::large_enum_variant, reason = "the large variant is the usual one")]
pub enum Working {
    /// The step stopped before any formula was chosen.
    None,
    Given,
    Formula {
        /// `None` for a constant, or for a method's output.
        formula: Option<Math>,
        /// `None` where it would only repeat the formula or the result.
        numbers: Option<Math>,
        /// Why this case was taken, and why those before it were not.
        because: Option<Math>,
        rejected: Vec<Math>,
        /// The units that an empirical formula takes its names in.
        assumes: Vec<(Math, String)>,
        reference: Option<String>,
        note: Option<String>,
    },
    Table {
        keys: Vec<Math>,
        interpolated: bool,
    },
    Method {
        solver: &'static str,
        arguments: Vec<Math>,
        outputs: Vec<(String, Math)>,
        residual: Option<f64>,
    },
}

#[derive(Debug, Clone, PartialEq)]
pub enum Problem {
    Missing,
    NotEncoded,
    /// The plain value is given, and says nothing of this one under a binding.
    GivenInPart,
    /// What is so, against the validity condition.
    Outside(Math),
    /// No case or cell covers these values.
    Uncovered(Vec<Math>),
    NotFinite,
    Solver(&'static str),
}

/// The working of one check.
#[derive(Debug, Clone, Default)]
pub struct CheckTrace {
    /// Why the check applies, or why it does not.
    pub because: Option<Math>,
    /// "V = 180 kN <= V_Rd = 246.8 kN", with the sign that is true.
    pub comparison: Option<Math>,
    /// The steps behind the verdict.
    pub uses: Vec<Arc<Step>>,
    /// The further steps that the rule asks to be shown.
    pub shows: Vec<Arc<Step>>,
    /// Why it could not be evaluated, in words.
    pub reasons: Vec<Phrase>,
    /// The inputs it still needs.
    pub needs: Vec<String>,
}

/// Reads the working out of a frame. Steps are shared, so use one tracer for each case.
pub struct Tracer<'f, 'p, S> {
    frame: &'f mut Frame<'p, S>,
    steps: HashMap<SlotId, Arc<Step>>,
}

impl<'f, 'p, S: Solvers> Tracer<'f, 'p, S> {
    pub fn new(frame: &'f mut Frame<'p, S>) -> Self {
        Self { frame, steps: HashMap::new() }
    }

    pub fn step(&mut self, id: SlotId) -> Arc<Step> {
        if let Some(step) = self.steps.get(&id) {
            return Arc::clone(step);
        }
        let slot = self.frame.program.slot(id);
        let value = self.frame.value(id);
        let raw = if value.is_ok() || slot.rule.role == Role::Method { value } else { self.frame.unvalidated(id) };
        let mut read = Vec::new();
        let (working, mut problem) = match &slot.body {
            _ if self.frame.is_given(id) => (Working::Given, None),
            _ if slot.plain.is_some_and(|plain| self.frame.is_given(plain)) => {
                if slot.follows_plain {
                    (Working::Given, None)
                } else {
                    (Working::None, Some(Problem::GivenInPart))
                }
            }
            Body::Absent if slot.rule.annexed == Annexed::NotEncoded => (Working::None, Some(Problem::NotEncoded)),
            Body::Absent => (Working::None, Some(Problem::Missing)),
            Body::Cases(cases) => self.cases(cases, id, raw.ok(), &mut read),
            Body::Table(table) => self.table(table, raw.is_ok(), &mut read),
            Body::Method(call) => self.method(call, id, &mut read),
        };
        let mut limits = Vec::new();
        if raw.is_ok() {
            // The conditions name the value itself, which is out of reach once they have refused it.
            let state = std::mem::replace(&mut self.frame.states[id.index()], State::Known);
            for (condition, binding) in
                slot.valid.iter().map(|c| (c, true)).chain(slot.possible.iter().map(|c| (c, false)))
            {
                let holds = self.frame.holds(condition);
                if holds == Ok(false) {
                    problem = Some(Problem::Outside(self.statement(condition)));
                } else if holds.is_ok() && binding {
                    limits.push(self.statement(condition));
                }
                if binding || holds == Ok(false) {
                    self.reads(condition, &mut read);
                }
            }
            self.frame.states[id.index()] = state;
        }
        read.retain(|used| *used != id);
        let uses: Vec<Arc<Step>> = read.iter().map(|used| self.step(*used)).collect();
        if value.is_err() && problem.is_none() && read.iter().all(|used| self.frame.known(*used).is_some()) {
            problem = Some(Problem::NotFinite);
        }
        // A value whose range could not be tested is no result. One that was refused stands beside the refusal.
        let shown = raw.ok().filter(|_| slot.rule.role != Role::Method && (value.is_ok() || problem.is_some()));
        let step = Arc::new(Step {
            name: slot.name.clone(),
            rule: Arc::clone(&slot.rule),
            symbol: slot.printed_symbol(),
            result: shown.map(|value| slot.printed_value(value, FIGURES)),
            per_case: slot.per_case,
            working,
            limits,
            problem,
            uses,
        });
        self.steps.insert(id, Arc::clone(&step));
        step
    }

    fn cases(
        &mut self,
        cases: &[Case],
        id: SlotId,
        value: Option<f64>,
        read: &mut Vec<SlotId>,
    ) -> (Working, Option<Problem>) {
        let slot = self.frame.program.slot(id);
        let mut rejected = Vec::new();
        for case in cases {
            let mut because = None;
            if let Some(when) = &case.when {
                self.reads(when, read);
                match self.frame.holds(when) {
                    Ok(true) => because = Some(self.statement(when)),
                    Ok(false) => {
                        rejected.push(self.statement(when));
                        continue;
                    }
                    Err(_) => return (Working::None, None),
                }
            }
            self.reads(&case.then, read);
            let result = value.map(|value| slot.printed_value(value, FIGURES));
            let bare = matches!(case.then, Expr::Constant(..) | Expr::Output { .. });
            let formula = (!bare).then(|| Printer::symbols(self.frame.program).print(&case.then));
            let numbers = Some(self.with_numbers(&case.then, FIGURES)).filter(|numbers| {
                let repeats = Some(numbers) == formula.as_ref() || Some(numbers) == result.as_ref();
                !bare && !repeats && !matches!(case.then, Expr::Slot(_)) && slot.value_type.unit().is_some()
            });
            if value.is_some() && matches!(case.then, Expr::Compare(..) | Expr::And(..) | Expr::Or(..) | Expr::Not(_)) {
                let decided = self.statement(&case.then);
                let before = because.map_or_else(|| rejected.clone(), |because| vec![because]);
                because = before.into_iter().chain([decided]).reduce(|a, b| Math::joined(a, "and", b));
            }
            let (assumes, reference, note) = (case.assumes.clone(), case.reference.clone(), case.note.clone());
            return (Working::Formula { formula, numbers, because, rejected, assumes, reference, note }, None);
        }
        (
            Working::None,
            Some(if slot.rule.role == Role::Input { Problem::Missing } else { Problem::Uncovered(rejected) }),
        )
    }

    fn table(&mut self, table: &Table, found: bool, read: &mut Vec<SlotId>) -> (Working, Option<Problem>) {
        table.axes.iter().for_each(|axis| self.reads(&axis.key, read));
        let keys: Vec<Math> = table.axes.iter().map(|axis| self.equation(&axis.key, FIGURES)).collect();
        let keys_known = table.axes.iter().all(|axis| self.frame.eval(&axis.key).is_ok());
        let problem = (keys_known && !found).then(|| Problem::Uncovered(keys.clone()));
        let interpolated = table.axes.iter().any(|axis| matches!(axis.headings, Headings::Numbers(_, Between::Linear)));
        (Working::Table { keys, interpolated }, problem)
    }

    fn method(&mut self, call: &Call, id: SlotId, read: &mut Vec<SlotId>) -> (Working, Option<Problem>) {
        call.arguments.iter().for_each(|argument| self.reads(argument, read));
        let mut arguments = Vec::new();
        for argument in call.arguments.iter().filter(|argument| !matches!(argument, Expr::Constant(..))) {
            let equation = self.equation(argument, FIGURES);
            if !arguments.contains(&equation) {
                arguments.push(equation);
            }
        }
        let solved = self.frame.known(id).is_some();
        let (mut outputs, mut residual) = (Vec::new(), None);
        for (&(name, unit), &value) in call.signature.outputs.iter().zip(&self.frame.outputs[call.first_output..]) {
            match name {
                _ if !solved || !value.is_finite() => {}
                "residual" => residual = Some(value),
                _ => outputs.push((name.to_owned(), measure(value, &self.frame.program.units.unit(unit), FIGURES))),
            }
        }
        let ran = call.arguments.iter().all(|argument| self.frame.eval(argument).is_ok());
        let problem = (ran && !solved).then(|| Problem::Solver(self.frame.failures[id.index()]));
        (Working::Method { solver: call.signature.name, arguments, outputs, residual }, problem)
    }

    pub fn check(&mut self, check: &Check) -> CheckTrace {
        let outcome = self.frame.check(check);
        let applies = self.frame.applies(check);
        let mut read = Vec::new();
        check.applies.iter().for_each(|condition| self.reads(condition, &mut read));
        let because = check.applies.as_ref().filter(|_| applies.is_ok()).map(|condition| self.statement(condition));
        let (mut comparison, mut shows) = (None, Vec::new());
        if applies == Ok(true) {
            check.requirement.expressions().into_iter().for_each(|expr| self.reads(expr, &mut read));
            comparison = self.comparison(check, outcome.demand.zip(outcome.limit));
            for &id in &check.shows {
                shows.extend(self.frame.value(id).is_ok().then(|| self.step(id)));
            }
        }
        let uses: Vec<Arc<Step>> = read.iter().map(|id| self.step(*id)).collect();
        let (mut reasons, mut needs) = (Vec::new(), Vec::new());
        if applies.is_err() || (applies == Ok(true) && comparison.is_none()) {
            (reasons, needs) = explain_stop(&uses, self.frame.program.annex.as_str());
            if reasons.is_empty() {
                reasons.push(phrase!("its formula has no finite value"));
            }
        } else if outcome.limit.is_some_and(|limit| limit <= 0.0) {
            reasons.push(phrase!("the capacity is zero or negative"));
        }
        CheckTrace { because, comparison, uses, shows, reasons, needs }
    }

    fn comparison(&mut self, check: &Check, sides: Option<(f64, f64)>) -> Option<Math> {
        match &check.requirement {
            Requirement::Condition(condition) => self.frame.holds(condition).ok().map(|_| self.statement(condition)),
            Requirement::Capacity { demand, limit, strict } => {
                let (a, b) = sides?;
                let relation = if *strict { Relation::Less } else { Relation::AtMost };
                Some(self.compared([(demand, a), (limit, b)], relation, Some(&check.unit)))
            }
        }
    }

    /// Both sides with their values, under the sign that is true, never rounded to look alike.
    fn compared(&mut self, sides: [(&Expr, f64); 2], relation: Relation, unit: Option<&Unit>) -> Math {
        let [(_, a), (_, b)] = sides;
        let scale = unit.map_or(1.0, |unit| unit.factor);
        let figures = figures_to_tell_apart(a / scale, b / scale);
        let [left, right] = sides.map(|(expr, value)| {
            let equation = self.equation(expr, figures);
            let result = unit.map(|unit| measure(value, unit, figures));
            match result.filter(|result| equation.clone().into_row().last() != Some(result)) {
                Some(result) => Math::joined(equation, "=", result),
                None => equation,
            }
        });
        Math::joined(left, if relation.holds(a, b) { relation } else { relation.opposite() }.spelling(), right)
    }

    /// What is true of a condition that has a value: the condition itself, or its denial, cut
    /// down to the parts that decided it.
    fn statement(&mut self, condition: &Expr) -> Math {
        let holds = self.frame.holds(condition) == Ok(true);
        match condition {
            Expr::Not(inner) => self.statement(inner),
            Expr::And(a, b) | Expr::Or(a, b) => {
                if holds == matches!(condition, Expr::And(..)) {
                    let (a, b) = (self.statement(a), self.statement(b));
                    return if a == b { a } else { Math::joined(a, "and", b) };
                }
                let deciding = if self.frame.holds(a) == Ok(holds) { a } else { b };
                self.statement(deciding)
            }
            Expr::Compare(relation, a, b) => {
                let values = [a, b].map(|side| (&**side, self.frame.eval(side).unwrap_or(f64::NAN)));
                match **b {
                    // "N = 0 kN" says it all, but "n = 2" would hide that 2 is the least allowed.
                    Expr::Constant(..)
                        if crate::number::same(values[0].1, values[1].1)
                            && (values[1].1 == 0.0 || ["==", "!="].contains(&relation.spelling())) =>
                    {
                        self.equation(a, FIGURES)
                    }
                    _ => self.compared(values, *relation, None),
                }
            }
            Expr::Given(rule) => {
                let program = self.frame.program;
                let word = if holds { phrase!("is given") } else { phrase!("is not given") };
                Math::Row(vec![program.slot(program.plain[*rule]).printed_symbol(), Math::Word(format!(" {word}"))])
            }
            Expr::In(id, _) => self.equation(&Expr::Slot(*id), FIGURES),
            _ => self.equation(condition, FIGURES),
        }
    }

    /// "formula = numbers", or the formula alone if it names nothing that has a value.
    fn equation(&self, expr: &Expr, figures: u32) -> Math {
        let (formula, numbers) = (Printer::symbols(self.frame.program).print(expr), self.with_numbers(expr, figures));
        if formula == numbers { formula } else { Math::joined(formula, "=", numbers) }
    }

    fn with_numbers(&self, expr: &Expr, figures: u32) -> Math {
        let numbers = Numbers { slot: &|id| self.frame.known(id), outputs: &self.frame.outputs };
        Printer { program: self.frame.program, numbers: Some(numbers), figures }.print(expr)
    }

    /// Adds the slots on which the value of an expression rests.
    fn reads(&mut self, expr: &Expr, read: &mut Vec<SlotId>) {
        if let Expr::And(a, b) | Expr::Or(a, b) = expr {
            let decisive = Ok(matches!(expr, Expr::Or(..)));
            if let Some(deciding) = [a, b].into_iter().find(|side| self.frame.holds(side) == decisive) {
                return self.reads(deciding, read);
            }
        }
        read.extend(expr.slot().filter(|id| !read.contains(id)));
        expr.operands().into_iter().for_each(|operand| self.reads(operand, read));
    }

    /// The first `possible` condition that the value breaks, in words.
    pub fn impossibility(&mut self, id: SlotId) -> Option<(Math, Math)> {
        let program = self.frame.program;
        let possible = &program.slot(id).possible;
        if possible.is_empty() || self.frame.value(id) != Err(Stop::OutOfScope) || self.frame.unvalidated(id).is_err() {
            return None;
        }
        let state = std::mem::replace(&mut self.frame.states[id.index()], State::Known);
        let broken = possible.iter().find(|condition| self.frame.holds(condition) == Ok(false));
        let told = broken.map(|condition| (self.statement(condition), Printer::symbols(program).print(condition)));
        self.frame.states[id.index()] = state;
        told
    }
}

/// Visits each step once, after those it uses.
pub fn walk<'a>(roots: &'a [Arc<Step>], visit: &mut impl FnMut(&'a Arc<Step>)) {
    fn descend<'a>(
        step: &'a Arc<Step>,
        seen: &mut std::collections::HashSet<*const Step>,
        visit: &mut impl FnMut(&'a Arc<Step>),
    ) {
        if seen.insert(Arc::as_ptr(step)) {
            step.uses.iter().for_each(|used| descend(used, seen, visit));
            visit(step);
        }
    }
    let mut seen = std::collections::HashSet::new();
    roots.iter().for_each(|root| descend(root, &mut seen, visit));
}

/// The reasons, in words, why some of these steps have no value, and the inputs that are needed.
pub fn explain_stop(roots: &[Arc<Step>], annex: &str) -> (Vec<Phrase>, Vec<String>) {
    let (mut reasons, mut needs, mut missing) = (Vec::new(), Vec::new(), Vec::new());
    walk(roots, &mut |step| {
        let Some(problem) = &step.problem else { return };
        if matches!(problem, Problem::Missing | Problem::NotEncoded) && !needs.contains(&step.rule.name) {
            needs.push(step.rule.name.clone());
            missing.extend((*problem == Problem::Missing).then(|| step.rule.name.clone()));
        }
        needs.extend((*problem == Problem::GivenInPart).then(|| step.name.clone()));
        let reason = step.reason(annex).filter(|reason| *problem != Problem::Missing && !reasons.contains(reason));
        reasons.extend(reason);
    });
    if !missing.is_empty() {
        reasons.push(phrase!("needs {}", Phrase::list(missing, ", ")));
    }
    (reasons, needs)
}

impl Step {
    /// Whether it has no value only because a step that it uses has none.
    pub fn waits_on_another(&self) -> bool {
        let solved = matches!(&self.working, Working::Method { outputs, .. } if !outputs.is_empty());
        self.result.is_none() && self.problem.is_none() && !solved
    }

    /// Whether the value is zero or false.
    pub fn is_nil(&self) -> bool {
        matches!(&self.result, Some(Math::Measure { digits: text, .. } | Math::Word(text)) if text == "0" || text == "false")
    }

    /// Where the value or its formula comes from.
    pub fn source(&self) -> &'static str {
        match (self.rule.role, self.rule.annexed) {
            _ if self.working == Working::Given => "given",
            _ if self.rule.user_file.is_some() => "user rule",
            (Role::Input, _) => "assumed",
            (_, Annexed::Set | Annexed::Kept | Annexed::NotEncoded) => "annex",
            (Role::Parameter, _) => "recommended",
            _ => "code",
        }
    }

    /// The step's own problem, in words.
    pub fn reason(&self, annex: &str) -> Option<Phrase> {
        let (name, clause) = (&self.name, Phrase::term(&self.rule.clause));
        Some(match self.problem.as_ref()? {
            Problem::Missing => phrase!("{} is not given", name),
            Problem::GivenInPart => phrase!("{} is given, so {} must be given too", &self.rule.name, name),
            Problem::NotEncoded => phrase!(
                "{} ({}) is not encoded for the {} annex: give it, or list it under accept_recommended",
                name,
                clause,
                annex
            ),
            Problem::Outside(statement) => phrase!("{}, outside the range of {}", statement.clone(), clause),
            Problem::Uncovered(facts) if facts.is_empty() => phrase!("{} gives no {} for this member", clause, name),
            Problem::Uncovered(facts) => {
                phrase!("{} gives no {} where {}", clause, name, Phrase::list(facts.clone(), "; "))
            }
            Problem::NotFinite => phrase!("{} has no finite value", name),
            Problem::Solver(reason) => Phrase::term(reason),
        })
    }
}
