//! Steps of the trace as lines of working. A value is worked once, and later uses link back to it.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use calcsheet_lang::language::Language;
use calcsheet_lang::math::Math;
use calcsheet_lang::rule::Rule;
use calcsheet_lang::trace::{Step, Working};

use super::Sheet;
use super::step::Writer;
use crate::document::{Block, Line, Origin, Rich, Use};
use crate::formula::Typesetter;

pub struct Workings<'a> {
    sheet: Sheet<'a>,
    member: &'a str,
    /// What has been printed, with its anchor.
    printed: HashMap<String, Vec<(Arc<Step>, String)>>,
    /// For each name, where the value now in use stands.
    current: HashMap<String, String>,
    /// Names that the rules keep off the sheet while they are zero or false.
    hidden: HashSet<String>,
    /// The rules that have been printed under some name.
    rules: HashSet<String>,
    /// The calls of solvers in this member, with their anchors.
    calls: Vec<(Arc<Step>, String)>,
    anchors: usize,
    origins: Option<&'a RefCell<Vec<Origin>>>,
}

/// One call of [`Workings::block`], which covers one case.
#[derive(Default)]
struct Batch {
    seen: HashSet<String>,
    /// The names among `long`.
    in_order: HashSet<String>,
    /// The reasons that have been given.
    reasons: Vec<Math>,
    short: Vec<Line>,
    long: Vec<Line>,
}

impl<'a> Workings<'a> {
    pub fn new(sheet: Sheet<'a>, member: &'a str, origins: Option<&'a RefCell<Vec<Origin>>>) -> Self {
        Self {
            sheet,
            member,
            printed: HashMap::new(),
            current: HashMap::new(),
            hidden: HashSet::new(),
            rules: HashSet::new(),
            calls: Vec::new(),
            anchors: 0,
            origins,
        }
    }

    /// The same name may mean something else in the next part.
    pub fn start_member(&mut self) {
        self.current.clear();
        self.hidden.clear();
        self.calls.clear();
    }

    /// A new anchor, at which these names now stand.
    pub fn anchor<'n>(&mut self, names: impl IntoIterator<Item = &'n str>) -> String {
        self.anchors += 1;
        let anchor = format!("{}-{}", self.member, self.anchors);
        self.current.extend(names.into_iter().map(|name| (name.to_owned(), anchor.clone())));
        anchor
    }

    /// Records what an anchor stands for, once all that it uses is on the sheet.
    pub fn record(&self, anchor: &str, name: &str, rule: Option<&Rule>, case: Option<&String>, uses: &[Arc<Step>]) {
        let Some(origins) = self.origins else { return };
        let language = self.sheet.language;
        let used = |step: &Arc<Step>| {
            let equation = step.result.clone().map(|result| Math::joined(step.symbol.clone(), "=", result));
            Use {
                name: step.name.clone(),
                anchor: self.current.get(&step.name).cloned(),
                meaning: language.term(step.rule.meaning()).to_owned(),
                text: self.sheet.say(equation.unwrap_or_else(|| step.symbol.clone())),
                given: step.working == Working::Given,
            }
        };
        origins.borrow_mut().push(Origin {
            anchor: anchor.to_owned(),
            name: name.to_owned(),
            rule: rule.map(Rule::id),
            case: case.cloned(),
            uses: uses.iter().filter(|step| !self.hidden.contains(&step.name)).map(used).collect(),
        });
    }

    fn with_links<T>(&self, print: impl FnOnce(&Typesetter) -> T) -> T {
        // An output, `method.output`, stands on the line of its method.
        let links = |name: &str| self.current.get(name.split('.').next()?).cloned();
        print(&Typesetter { language: self.sheet.language, links: &links })
    }

    /// The lines for all that these steps need and that is not yet on the sheet: first the plain
    /// values, which rest on nothing new, and then the rest in the order of working.
    pub fn block(&mut self, roots: &[Arc<Step>]) -> Option<Block> {
        let mut batch = Batch::default();
        roots.iter().for_each(|root| self.visit(root, &mut batch));
        let Batch { short, long, .. } = batch;
        (!short.is_empty() || !long.is_empty()).then_some(Block::Working { short, long })
    }

    /// With links to the values now in use.
    pub fn typeset(&self, math: &Math) -> Rich {
        self.with_links(|typesetter| typesetter.rich(math))
    }

    fn visit(&mut self, step: &Arc<Step>, batch: &mut Batch) {
        if !batch.seen.insert(step.name.clone()) {
            return;
        }
        let given = step.working == Working::Given;
        if step.rule.is_quiet() && !given && step.is_nil() {
            self.hidden.insert(step.name.clone());
            return;
        }
        self.hidden.remove(&step.name);
        step.uses.iter().for_each(|used| self.visit(used, batch));
        // Given values stand among the inputs.
        if (given && step.problem.is_none()) || step.waits_on_another() {
            return;
        }
        let earlier = self
            .printed
            .get(&step.name)
            .and_then(|versions| versions.iter().find(|(earlier, _)| same_calculation(earlier, step)));
        let elsewhere = restated(step).and_then(|original| self.current.get(&original.name));
        let elsewhere =
            elsewhere.or_else(|| self.calls.iter().find(|(call, _)| repeats_call(step, call)).map(|(_, at)| at));
        if let Some(anchor) = earlier.map(|(_, anchor)| anchor).or(elsewhere) {
            self.current.insert(step.name.clone(), anchor.clone());
            batch
                .in_order
                .extend(step.uses.iter().any(|used| batch.in_order.contains(&used.name)).then(|| step.name.clone()));
            return;
        }
        self.current.remove(&step.name);
        let stands_alone = step.uses.iter().all(|used| !batch.in_order.contains(&used.name));
        let first_of_its_rule = self.rules.insert(step.rule.id());
        let is_method = matches!(step.working, Working::Method { .. });
        let last_call = self.calls.iter().map(|(call, _)| &**call).rfind(|call| call.rule.id() == step.rule.id());
        let (text, brief) = self.with_links(|typesetter| {
            let writer = Writer { sheet: self.sheet, typesetter, hidden: &self.hidden };
            match is_method {
                true => (writer.method(step, first_of_its_rule, last_call), None),
                false => writer.write(step, &mut batch.reasons),
            }
        });
        let anchor = self.anchor([step.name.as_str()]);
        self.record(&anchor, &step.name, Some(&step.rule), None, &step.uses);
        self.printed.entry(step.name.clone()).or_default().push((Arc::clone(step), anchor.clone()));
        self.calls.extend(is_method.then(|| (Arc::clone(step), anchor.clone())));
        let meaning = self.sheet.language.term(step.rule.meaning()).to_owned();
        let line = Line { anchor: Some(anchor), clause: clause(step, self.sheet.language), meaning, text, tone: None };
        if let Some(text) = brief.filter(|_| stands_alone) {
            batch.short.push(Line { meaning: String::new(), text, ..line });
        } else {
            batch.in_order.insert(step.name.clone());
            batch.long.push(line);
        }
    }
}

/// Whether a solver gives the same answer as before, from no number that it did not have before.
fn repeats_call(step: &Step, earlier: &Step) -> bool {
    let (
        Working::Method { solver, arguments, outputs, .. },
        Working::Method { solver: same, arguments: before, outputs: answer, .. },
    ) = (&step.working, &earlier.working)
    else {
        return false;
    };
    let value = |argument: &Math| argument.clone().into_row().pop();
    (solver, outputs) == (same, answer)
        && step.problem.is_none()
        && !step.rule.unconfirmed
        && arguments.iter().all(|argument| before.iter().any(|known| value(known) == value(argument)))
}

/// The reason for a branch may differ from case to case while the calculation stays the same.
fn same_calculation(a: &Step, b: &Step) -> bool {
    let same_working = match (&a.working, &b.working) {
        (Working::Formula { formula, numbers, .. }, Working::Formula { formula: other, numbers: others, .. }) => {
            formula == other && numbers == others
        }
        (a, b) => a == b,
    };
    a.rule.id() == b.rule.id() && same_working && a.result == b.result && a.problem == b.problem
}

/// The step that already prints this same symbol with this same value, if this one only passes it on.
fn restated(step: &Step) -> Option<&Arc<Step>> {
    let Working::Formula { numbers: None, .. } = &step.working else { return None };
    let prints_it = |used: &&Arc<Step>| match &used.working {
        Working::Method { outputs, .. } => {
            outputs.iter().any(|(name, value)| *name == step.rule.name && Some(value) == step.result.as_ref())
        }
        _ => used.symbol.symbol() == step.symbol.symbol() && used.result == step.result,
    };
    step.uses
        .iter()
        .find(prints_it)
        .filter(|_| step.problem.is_none() && !step.rule.unconfirmed && step.rule.user_file.is_none())
}

/// A table, a figure or a named method says more than its clause; an equation's number stands beside it.
fn clause(step: &Step, language: &Language) -> String {
    let of_branch = if let Working::Formula { reference, .. } = &step.working { reference.as_deref() } else { None };
    let clause = if step.rule.clause.contains(|c: char| c.is_ascii_digit()) { step.rule.clause.as_str() } else { "" };
    match of_branch.or(step.rule.reference()) {
        Some(whole) if whole.chars().nth(1).is_some_and(char::is_lowercase) => language.reference(whole),
        reference => format!("{} {}", language.reference(clause), language.reference(reference.unwrap_or_default()))
            .trim()
            .to_owned(),
    }
}
