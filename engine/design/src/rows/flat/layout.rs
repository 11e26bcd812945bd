//! What each column is to one kind of member.

use std::rc::Rc;
use std::sync::{Arc, OnceLock};

use calcsheet_lang::diagnostic::{Diagnostics, Fault};
use calcsheet_lang::units::Unit;
use calcsheet_lang::value::Sign;
use calcsheet_lang::{Program, SlotId};

use super::general;
use super::header::{Header, Heading};
use super::names::Names;
use crate::file::members::{Place, Reader, admits, per_width};
use crate::kinds::kind;
use crate::table::{Batch, Row, Sheet};

/// That of a row that states none: the ultimate, in a code of limit states.
pub const FIRST_STATE: f64 = 1.0;

/// Headings that are common, and may be a slip away from an input without meaning it.
const REMARKS: [&str; 9] =
    ["comment", "commentaire", "description", "label", "name", "note", "remark", "storey", "story"];

pub struct Layout {
    pub program: Arc<Program>,
    pub uses: Vec<Use>,
    /// The columns in which the rows of one member agree, its id first.
    pub identity: Vec<usize>,
    /// Whether a row is a case. A schedule has none.
    pub has_cases: bool,
    /// The column and the slot of the limit state.
    pub state: Option<(usize, SlotId)>,
    /// Whether a member of this kind is no more than the values written for it.
    pub is_plain: OnceLock<bool>,
}

pub enum Use {
    /// The id, the kind or the name of the case.
    Own,
    PassedOver,
    Value(Value),
    /// Bars, a list, the title, or a key in the block of a part, as `stem.h`.
    Key(String),
    /// A fault of the heading, which counts once a cell below it is filled.
    Refused(Fault),
}

pub struct Value {
    pub slot: SlotId,
    pub of_case: bool,
    pub is_force: bool,
    /// That of the column, if it is of the value's own dimension.
    unit: Option<Unit>,
    unit_text: String,
    /// The least value that its sign admits.
    least: f64,
}

impl Layout {
    pub fn new(reader: &Reader, kind: &str, header: &Header) -> Result<Self, Diagnostics> {
        let program = reader.program_for(kind).map_err(general)??;
        let names = Names::new(&program, header);
        let mut uses: Vec<Use> = Vec::new();
        for (column, heading) in header.columns.iter().enumerate() {
            let found = match [Some(header.id), header.case, header.kind].contains(&Some(column)) {
                true => Use::Own,
                false => use_of(reader, &program, &names, heading).unwrap_or_else(Use::Refused),
            };
            let repeats = |earlier: &Use| match (earlier, &found) {
                (Use::Value(a), Use::Value(b)) => a.slot == b.slot,
                (Use::Key(a), Use::Key(b)) => a == b,
                _ => false,
            };
            if uses.iter().any(repeats) {
                let fault = Fault::new(format!("a second column gives `{}`", heading.name), "keep one");
                return Err(header.error(header.row, column, fault).into());
            }
            uses.push(found);
        }
        let of_member =
            |column: &usize| matches!(uses[*column], Use::Key(_) | Use::Value(Value { of_case: false, .. }));
        let is_state = |found: &Use| matches!(found, Use::Value(value) if program.slot(value.slot).name == "state");
        Ok(Self {
            identity: [header.id].into_iter().chain((0..uses.len()).filter(of_member)).collect(),
            has_cases: uses.iter().any(|found| matches!(found, Use::Value(Value { of_case: true, .. }))),
            state: uses.iter().position(is_state).zip(program.find("state")),
            is_plain: OnceLock::new(),
            uses,
            program,
        })
    }

    /// The slot of the limit state, if the code has one and the row leaves it out.
    pub fn unstated(&self, row: Row) -> Option<SlotId> {
        self.state.map_or_else(|| self.program.find("state"), |(column, id)| row.cell(column).is_empty().then_some(id))
    }

    /// The values in all the rows, of each column that the first row fills. NaN for a cell at fault.
    pub fn read_columns(&self, sheet: &Sheet, batch: &Batch) -> Vec<(&Value, Rc<[f64]>)> {
        let filled = self.values().filter(|(column, _)| !batch.row(0).cell(*column).is_empty());
        let unread = || std::iter::repeat_n(f64::NAN, batch.len()).collect::<Rc<[f64]>>();
        let mut columns: Vec<_> = filled.map(|(column, value)| (column, value, unread())).collect();
        let mut wanted: Vec<_> = columns
            .iter_mut()
            .filter_map(|(column, value, values)| Some((*column, value.unit.as_ref()?, Rc::make_mut(values))))
            .collect();
        sheet.short_numbers(batch, &mut wanted);
        for (column, value, values) in &mut columns {
            let is_read = |number: f64| number >= value.least;
            if !values.iter().fold(true, |all, number| all & is_read(*number)) {
                for (row, number) in batch.iter().zip(Rc::make_mut(values)).filter(|(_, number)| !is_read(**number)) {
                    *number = value.read(&self.program, sheet, row.cell(*column), None).unwrap_or(f64::NAN);
                }
            }
        }
        columns.into_iter().map(|(_, value, values)| (value, values)).collect()
    }

    /// With their columns.
    pub fn values(&self) -> impl Iterator<Item = (usize, &Value)> {
        self.uses.iter().enumerate().filter_map(|(column, found)| match found {
            Use::Value(value) => Some((column, value)),
            _ => None,
        })
    }
}

fn use_of(reader: &Reader, program: &Program, names: &Names, heading: &Heading) -> Result<Use, Fault> {
    let name = heading.name.as_str();
    if name.is_empty() || name.starts_with('#') || REMARKS.contains(&name.to_lowercase().trim_end_matches('s')) {
        return Ok(Use::PassedOver);
    }
    let mut keys = kind(&program.kind).keys().map(|(key, _)| key).chain(["title", "elements", "axes", "between"]);
    if let Some(key) = keys.find(|key| key.eq_ignore_ascii_case(name)) {
        return Ok(Use::Key(key.to_owned()));
    }
    if name.split_once('.').is_some_and(|(part, _)| program.parts.iter().any(|known| known.name == part)) {
        return Ok(Use::Key(name.to_owned()));
    }
    // Whether a part takes the key over, or another code reads it, is for the reader of design files to say.
    let is_rule = |program: &Program| program.find(name).is_some_and(|id| program.slot(id).reachable);
    let of_parts = || reader.programs_of_parts(program).iter().any(|part| is_rule(part));
    let Some(slot) = names.find(heading)? else {
        if of_parts() || reader.other_reader_of(program, name).is_some() {
            return Ok(Use::Key(name.to_owned()));
        }
        return names.refuse_likeness(heading).map(|()| Use::PassedOver);
    };
    let wanted = program.slot(slot).value_type.unit();
    let unit = wanted.map(|_| Unit::parse(&heading.unit)).transpose()?;
    let suits = |unit: &Unit| {
        wanted.is_some_and(|wanted| {
            wanted.dimension == unit.dimension && (wanted.text.is_empty() || !unit.text.is_empty())
        })
    };
    Ok(Use::Value(Value {
        slot,
        of_case: admits(program, slot, Place::Member).is_err(),
        is_force: program.actions().any(|action| action == slot),
        unit: unit.filter(suits),
        unit_text: heading.unit.clone(),
        least: match program.slot(slot).sign {
            Sign::Positive => f64::MIN_POSITIVE,
            Sign::NotNegative => 0.0,
            Sign::Any => f64::MIN,
        },
    }))
}

impl Value {
    /// The cell as a design file would hold it.
    pub fn text(&self, program: &Program, sheet: &Sheet, cell: &str) -> Result<String, Fault> {
        match program.slot(self.slot).value_type.unit() {
            Some(_) => sheet.spelled(cell, &self.unit_text),
            None => Ok(cell.to_owned()),
        }
    }

    /// `None` for a cell at fault, which the reader of design files will describe. `width` is that of a strip.
    #[inline(always)]
    pub fn read(&self, program: &Program, sheet: &Sheet, cell: &str, width: Option<f64>) -> Option<f64> {
        let plain = self.unit.as_ref().and_then(|unit| sheet.marks.quickly(cell, unit));
        plain.filter(|value| *value >= self.least).or_else(|| self.read_in_full(program, sheet, cell, width))
    }

    #[inline(never)]
    fn read_in_full(&self, program: &Program, sheet: &Sheet, cell: &str, width: Option<f64>) -> Option<f64> {
        let slot = program.slot(self.slot);
        let text = self.text(program, sheet, cell).ok()?;
        match per_width(slot, &text, width) {
            Some(measure) => slot.sign.admit(&slot.name, measure.value).ok(),
            None => slot.value_type.read(&slot.name, &text, slot.sign).ok(),
        }
    }
}
