//! A member, read and ready to evaluate.

use std::sync::Arc;

use calcsheet_lang::language::Phrase;
use calcsheet_lang::source::Span;
use calcsheet_lang::trace::{Tracer, explain_stop};
use calcsheet_lang::yaml::Node;
use calcsheet_lang::{Frame, Program, SlotId, Verdict};

use crate::claims::Claim;
use crate::combine::Loads;
use crate::figure::Shape;
use crate::file::zones::Zone;
use crate::forces::mapping::Join;
use crate::kinds::LaidFace;
use crate::size::Chosen;
use crate::solvers::Mechanics;
use crate::station::Place;

pub type MemberFrame<'p> = Frame<'p, Mechanics>;

#[derive(Debug, Clone)]
pub struct Given {
    pub slot: SlotId,
    pub value: f64,
    /// As written.
    pub text: String,
    pub span: Span,
    pub origin: Origin,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Origin {
    Written,
    /// Written, though the bars would have settled it.
    InPlaceOfBars,
    /// Worked out from the notation under this key, which `text` then holds.
    Bars(&'static str),
    /// A value of the member that this is a part of, times the width if it is one per unit width.
    Parent {
        slot: SlotId,
        times: f64,
    },
    /// The sum of factored loads, or a setting of a case that the rules make.
    Made,
}

#[derive(Debug, Clone)]
pub struct Case {
    pub name: String,
    /// The name, for a sheet in any language.
    pub label: Phrase,
    pub place: Option<Arc<Place>>,
    /// The bit of its limit state among the choices of `state`.
    pub state: u64,
    pub given: Vec<Given>,
    /// For a part: the position of the parent's case that it comes from.
    pub parent: Option<usize>,
    /// Made by combining loads or for a station, here or in the parent. There may be thousands of these.
    pub combined: bool,
}

/// Bars or a list as written, under a key such as `bottom`.
#[derive(Debug, Clone)]
pub struct WrittenBars {
    pub key: &'static str,
    pub meaning: &'static str,
    pub text: String,
}

/// A value without which some case or part could not even be set up.
#[derive(Debug, Clone, PartialEq)]
pub struct Obstacle {
    pub rule: String,
    pub title: Phrase,
    pub clause: String,
    pub verdict: Verdict,
    pub reason: Phrase,
    pub needs: Vec<String>,
}

#[derive(Clone)]
pub struct Member {
    pub id: String,
    pub title: Option<Phrase>,
    pub program: Arc<Program>,
    pub given: Vec<Given>,
    pub bars: Vec<WrittenBars>,
    /// Inputs that belong to another code or annex: name and text.
    pub unused: Vec<(String, String)>,
    /// What the layout of the bars or the combining of loads had to assume.
    pub assumed: Vec<Phrase>,
    /// Values of the rules that placed the bars, so that their assumptions are listed though no check reads them.
    pub laid_out_with: Vec<SlotId>,
    pub cases: Vec<Case>,
    /// The cases that have been replaced by their stations.
    pub situations: Vec<Case>,
    pub loads: Option<Loads>,
    pub claims: Vec<Claim>,
    pub zones: Vec<Zone>,
    /// One for each zone.
    pub parts: Vec<Member>,
    /// Whether its cases change a value of the member itself, as along a tapered wall.
    pub varies: bool,
    pub obstacles: Vec<Obstacle>,
    /// A part that the design file says nothing of, and that cannot be set up.
    pub undescribed: bool,
    /// A part that still awaits its bars, and so is not held to any least steel.
    pub unreinforced: bool,
    /// What a part would have been handed, had its own block not written these values.
    pub displaced: Vec<Given>,
    /// Read for `size`, so that bars may be `auto`.
    pub sizing: bool,
    /// Its block, if it has such bars. It then has no bars laid out, and no parts.
    pub unsized_block: Option<Node>,
    /// Kept only while `sizing`.
    pub faces: Vec<LaidFace>,
    /// The bars that its analysis is to take for the `auto` at each position in the file.
    pub stand_ins: Chosen,
    pub join: Join,
    /// Checked for its verdict alone, with no working.
    pub brief: bool,
    pub mechanics: Mechanics,
    /// The section with its bars, if there is enough to draw it.
    pub drawing: Vec<Shape>,
}

impl Member {
    pub fn new(id: String, program: Arc<Program>) -> Self {
        Self {
            id,
            title: None,
            program,
            given: Vec::new(),
            bars: Vec::new(),
            unused: Vec::new(),
            assumed: Vec::new(),
            laid_out_with: Vec::new(),
            cases: Vec::new(),
            situations: Vec::new(),
            loads: None,
            claims: Vec::new(),
            zones: Vec::new(),
            parts: Vec::new(),
            varies: false,
            obstacles: Vec::new(),
            undescribed: false,
            unreinforced: false,
            displaced: Vec::new(),
            sizing: false,
            unsized_block: None,
            faces: Vec::new(),
            stand_ins: Vec::new(),
            join: Join::default(),
            brief: false,
            mechanics: Mechanics::default(),
            drawing: Vec::new(),
        }
    }

    /// A frame that holds the member's own values and no case.
    pub fn frame(&self) -> MemberFrame<'_> {
        let mut frame = Frame::new(&self.program, self.mechanics.clone());
        self.given.iter().for_each(|given| frame.give(given.slot, given.value));
        frame
    }

    pub fn frame_for(&self, case: Option<&Case>) -> MemberFrame<'_> {
        let mut frame = self.frame();
        self.enter(&mut frame, case);
        frame
    }

    /// Moves one of the member's frames to another case, or to none.
    pub fn enter(&self, frame: &mut MemberFrame, case: Option<&Case>) {
        if self.varies {
            frame.clear();
            self.given.iter().for_each(|given| frame.give(given.slot, given.value));
        } else {
            frame.next_case();
        }
        case.into_iter().flat_map(|case| &case.given).for_each(|given| frame.give_for_case(given.slot, given.value));
        frame.solvers.place = case.and_then(|case| case.place.clone());
    }

    /// A frame that holds the values written in a zone's block.
    pub fn frame_in(&self, zone: &Zone) -> MemberFrame<'_> {
        let mut frame = self.frame();
        zone.given.iter().for_each(|given| frame.give_for_case(given.slot, given.value));
        frame
    }

    /// Gives a value that the program has worked out from a list, unless the user has given it.
    pub fn give(&mut self, name: &str, value: f64) {
        let slot = self.program.find(name).filter(|slot| self.given.iter().all(|given| given.slot != *slot));
        self.given.extend(slot.map(|slot| Given::made(&self.program, slot, value)));
    }

    /// The members that a part of the rules has become, one for each of its zones.
    pub fn parts_named(&self, name: &str) -> impl Iterator<Item = (&Zone, &Member)> {
        self.zones.iter().zip(&self.parts).filter(move |(zone, _)| self.program.parts[zone.part].name == name)
    }

    /// A value that depends on no case, if the rules have it and it can be found.
    pub fn value(&self, name: &str) -> Option<f64> {
        value(&mut self.frame(), name)
    }

    /// A length in the design file's units, for a message.
    pub fn length(&self, mm: f64) -> String {
        self.program.units.unit("mm").show(mm)
    }

    /// Several such values, for the cost of one frame.
    pub fn values<const N: usize>(&self, names: [&str; N]) -> [Option<f64>; N] {
        let mut frame = self.frame();
        names.map(|name| value(&mut frame, name))
    }

    /// The programs of the member, of its loads and of its parts.
    pub fn programs(&self) -> Vec<&Program> {
        let own = [&*self.program].into_iter().chain(self.loads.iter().map(|loads| &*loads.program));
        own.chain(self.parts.iter().flat_map(Self::programs)).collect()
    }

    /// The bits of the limit states that its cases are in. For a code with none, the lowest if it has a case.
    pub fn states(&self) -> u64 {
        let stateless = self.program.find("state").is_none();
        self.cases.iter().fold(0, |bits, case| bits | case.state | u64::from(stateless))
    }

    pub fn obstruct(&mut self, obstacle: &Obstacle) {
        // The same obstacle in another case differs only in its figures.
        if !self.is_obstructed(&obstacle.rule, obstacle.verdict) {
            self.obstacles.push(obstacle.clone());
        }
    }

    pub fn is_obstructed(&self, rule: &str, verdict: Verdict) -> bool {
        self.obstacles.iter().any(|known| known.rule == rule && known.verdict == verdict)
    }
}

pub fn value(frame: &mut MemberFrame, name: &str) -> Option<f64> {
    frame.value(frame.program().find(name)?).ok()
}

/// The option that a choice has come to.
pub fn word(frame: &mut MemberFrame, name: &str) -> Option<String> {
    let id = frame.program().find(name)?;
    Some(frame.program().slot(id).value_type.show(frame.value(id).ok()?))
}

/// A value that something else cannot be set up without.
pub fn needed(frame: &mut MemberFrame, id: SlotId) -> Result<f64, Box<Obstacle>> {
    frame.value(id).map_err(|stop| {
        let program = frame.program();
        let (reasons, needs) = explain_stop(&[Tracer::new(frame).step(id)], &program.annex);
        let rule = &program.slot(id).rule;
        Box::new(Obstacle {
            rule: rule.id(),
            title: Phrase::term(rule.meaning()),
            clause: rule.clause.clone(),
            verdict: stop.verdict(),
            reason: Phrase::List(reasons, "; "),
            needs,
        })
    })
}

impl Given {
    pub fn made(program: &Program, id: SlotId, value: f64) -> Self {
        let slot = program.slot(id);
        Self { slot: id, value, text: slot.value_type.show(value), span: slot.rule.span.clone(), origin: Origin::Made }
    }
}

impl Case {
    pub fn new(name: String, given: Vec<Given>, program: &Program) -> Self {
        Self::labelled(name.into(), given, program)
    }

    pub fn labelled(label: Phrase, given: Vec<Given>, program: &Program) -> Self {
        let state = program.find("state");
        let state = given.iter().find(|given| Some(given.slot) == state).map_or(0, |given| given.value as u64);
        Self { name: label.to_string(), label, place: None, state, given, parent: None, combined: false }
    }
}
