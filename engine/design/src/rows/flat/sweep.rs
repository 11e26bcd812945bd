//! A batch of rows of plain values, by columns. It settles the rows in which all is in order, and leaves the others.

use std::ops::Range;

use calcsheet_lang::{Column, Columns, Program, SlotId, Verdict};

use super::layout::{FIRST_STATE, Layout, Use};
use super::{Flat, Group};
use crate::member::Origin;
use crate::rows::scope::Plan;
use crate::rows::{Finding, Lines, Scope};
use crate::table::{Batch, Row};

pub struct Swept<'f> {
    findings: Vec<Finding<'f>>,
    /// The rows whose findings are not to be used.
    left: Vec<bool>,
    /// For each value asked for.
    values: Vec<Column>,
}

type Given = Vec<(SlotId, Column)>;

impl<'f> Flat<'_> {
    /// Takes the rows that are of the first one's kind and fill the same cells.
    pub(super) fn sweep(&self, batch: &Batch, groups: &[Group<'f>], states: &[u64], plan: &Plan) -> Option<Swept<'f>> {
        let layout = groups.first()?.layout;
        let program = &*layout.program;
        let mut swept =
            Swept { findings: vec![Finding::NONE; batch.len()], left: vec![false; batch.len()], values: Vec::new() };
        for group in groups.iter().filter(|group| !std::ptr::eq(group.layout, layout)) {
            swept.left[group.rows.clone()].fill(true);
        }
        let (of_member, of_case) = self.read_columns(layout, batch, &mut swept)?;
        let mut columns = Columns::new(program, &of_member);
        swept.leave_impossible(program, &mut columns, &of_member);
        swept.check(program, plan, &mut columns, false)?;
        swept.leave_missing_states(program, plan, &mut columns, states);
        columns.enter(&of_case);
        let given = [of_member, of_case].concat();
        swept.leave_impossible(program, &mut columns, &given);
        swept.check(program, plan, &mut columns, true)?;
        swept.leave_untaken(program, plan, &mut columns, &given);
        swept.values = plan.asked.iter().map(|id| id.map_or(Column::Same(f64::NAN), |id| columns.value(id))).collect();
        (!columns.met_solver()).then_some(swept)
    }

    /// The lines of some rows, all of which are settled.
    pub(super) fn add_swept(
        &self,
        swept: &Swept,
        batch: &Batch,
        rows: Range<usize>,
        scope: &Scope,
        plan: &Plan,
        lines: &mut Lines,
    ) {
        let line = |index: usize| {
            let row = batch.row(index);
            (row.cell(self.header.id), self.header.case_of(row), &swept.findings[index])
        };
        let width = swept.values.len();
        let cells = lines.append(rows.clone().map(line), width);
        for (index, values) in swept.values.iter().enumerate() {
            let cells = cells.chunks_exact_mut(width).zip(rows.clone());
            scope.set_cells(plan, index, cells.filter_map(|(cells, row)| Some((&mut cells[index], values.at(row)?))));
        }
    }

    fn is_plain(&self, layout: &Layout, row: Row) -> bool {
        let needs_no_reading = |(column, found): (usize, &Use)| match found {
            Use::Value(value) => !(value.is_force && row.cell(column).is_empty()),
            Use::Key(_) | Use::Refused(_) => row.cell(column).is_empty(),
            Use::Own | Use::PassedOver => true,
        };
        let adds_nothing = || {
            self.member(layout, &[row], false).is_ok_and(|member| {
                member.cases.is_empty()
                    && member.obstacles.is_empty()
                    && member.given.iter().all(|given| given.origin == Origin::Written)
            })
        };
        layout.has_cases
            && layout.program.parts.is_empty()
            && layout.uses.iter().enumerate().all(needs_no_reading)
            && *layout.is_plain.get_or_init(adds_nothing)
    }

    fn read_columns(&self, layout: &Layout, batch: &Batch, swept: &mut Swept) -> Option<(Given, Given)> {
        let first = batch.row(0);
        if !self.is_plain(layout, first) {
            return None;
        }
        let (mut of_member, mut of_case) = (Vec::new(), Vec::new());
        for (value, values) in layout.read_columns(&self.header.sheet, batch) {
            let values = Column::Each(values);
            swept.leave_without(&values);
            if value.of_case { &mut of_case } else { &mut of_member }.push((value.slot, values));
        }
        for (column, found) in layout.uses.iter().enumerate() {
            if !matches!(found, Use::Own | Use::PassedOver) && first.cell(column).is_empty() {
                swept.leave(|row| !batch.row(row).cell(column).is_empty());
            }
        }
        of_case.extend(layout.unstated(first).map(|state| (state, Column::Same(FIRST_STATE))));
        Some((of_member, of_case))
    }
}

impl<'f> Swept<'f> {
    fn leave(&mut self, is_left: impl Fn(usize) -> bool) {
        self.left.iter_mut().enumerate().for_each(|(row, left)| *left |= is_left(row));
    }

    fn leave_without(&mut self, values: &Column) {
        if !values.is_whole() {
            self.leave(|row| values.at(row).is_none());
        }
    }

    fn check(&mut self, program: &'f Program, plan: &Plan, columns: &mut Columns, per_case: bool) -> Option<()> {
        for (_, check) in plan.checks(program, per_case) {
            let outcome = columns.check(check);
            if columns.met_solver() {
                return None;
            }
            for (row, (worst, left)) in self.findings.iter_mut().zip(&mut self.left).enumerate() {
                match outcome(row).map(|outcome| Finding::of_check(check, outcome)) {
                    Some(next) if next.is_worse_than(worst) => *worst = next,
                    Some(_) => {}
                    None => *left = true,
                }
            }
        }
        Some(())
    }

    fn leave_impossible(&mut self, program: &Program, columns: &mut Columns, given: &[(SlotId, Column)]) {
        for (id, _) in given.iter().filter(|(id, _)| program.slot(*id).may_be_impossible()) {
            self.leave_without(&columns.value(*id));
        }
    }

    /// A check needs a case in the first limit state to which it could apply.
    fn leave_missing_states(&mut self, program: &Program, plan: &Plan, columns: &mut Columns, present: &[u64]) {
        let Some((state, count)) = plan.state else { return };
        for (_, check) in plan.checks(program, true) {
            let mut open: Vec<usize> = (0..present.len()).collect();
            for bit in (0..count).map(|position| 1_u64 << position) {
                columns.enter(&[(state, Column::Same(bit as f64))]);
                let (valid, applies) = (columns.value(state), columns.applies(check));
                let is_everywhere = present.iter().fold(bit, |common, states| common & states) != 0;
                if is_everywhere && valid.is_whole() && !applies.any(|applies| applies == 0.0) {
                    break;
                }
                open.retain(|row| {
                    let is_first = valid.at(*row).is_some() && applies.at(*row) != Some(0.0);
                    if is_first && present[*row] & bit == 0 {
                        self.left[*row] = true;
                    }
                    !is_first
                });
                if open.is_empty() {
                    break;
                }
            }
        }
    }

    fn leave_untaken(&mut self, program: &Program, plan: &Plan, columns: &mut Columns, given: &[(SlotId, Column)]) {
        for (action, takers) in &plan.takers {
            let Some((_, force)) = given.iter().find(|(id, _)| id == action) else { continue };
            let made: Vec<Column> = takers.iter().map(|index| columns.applies(&program.checks[*index])).collect();
            if made.iter().any(|made| !made.any(|applies| applies == 0.0)) {
                continue;
            }
            let (acts, zero) = (columns.acts(*action), Some(0.0));
            self.leave(|row| {
                force.at(row) != zero && acts.at(row) != zero && made.iter().all(|made| made.at(row) == zero)
            });
        }
    }

    /// Whether all the rows of a member are settled, and some check has applied to it.
    #[inline]
    pub fn settles(&self, group: &Group) -> bool {
        group.rows.clone().all(|row| !self.left[row])
            && group.rows.clone().any(|row| self.findings[row].verdict != Verdict::NotApplicable)
    }
}
