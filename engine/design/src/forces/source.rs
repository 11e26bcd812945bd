//! What results say of their table of forces: how it was read, and what of it was not checked.

use std::collections::BTreeMap;
use std::sync::Arc;

use calcsheet_lang::language::Phrase;
use calcsheet_lang::phrase;
use serde::Serialize;

use super::join::{Pair, Use, wants_forces};
use super::sections::Sections;
use super::{FORCES, ForceRun, M, N};
use crate::file::Input;
use crate::member::Member;

/// A list on a sheet names this many and counts the rest. The JSON has them all.
const MOST_NAMED: usize = 12;

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct ForceSource {
    pub file: String,
    pub sha256: String,
    /// The name of the profile, and whether the headers alone chose it.
    pub profile: String,
    pub detected: bool,
    pub rows: usize,
    pub rows_checked: usize,
    /// Members of the table that the design lacks, and the other way round.
    pub unmatched_in_table: Vec<String>,
    pub unmatched_in_design: Vec<String>,
    pub unmapped_cases: Vec<String>,
    /// Members in which rows of an envelope feed a check of several forces at once.
    pub envelope_members: Vec<String>,
    /// The program, units, signs and mapping, each with its label.
    pub reading: Vec<(Phrase, Phrase)>,
    /// Any of these makes the run incomplete.
    pub gaps: Vec<Phrase>,
    pub cautions: Vec<Phrase>,
    /// It has no bytes if the table was streamed.
    #[serde(skip)]
    pub table: Arc<Input>,
}

/// What checking the members has shown of the table.
#[derive(Default)]
pub struct Findings {
    pub without_rows: Vec<String>,
    pub envelope_members: Vec<String>,
    /// For each row, whether it lies in the stretch of some member.
    pub covered: Vec<bool>,
    /// For each element that a member takes, how many of its rows with a limit state lie in none.
    pub uncovered: BTreeMap<usize, usize>,
    /// Members whose forces look as expected, less those that look reversed.
    pub beams: i64,
    pub columns: i64,
}

impl Findings {
    pub fn add(&mut self, pair: &Pair, member: &Member, sections: &Sections) {
        let new = sections.covered.iter().filter(|row| !std::mem::replace(&mut self.covered[**row as usize], true));
        if let Some(element) = pair.element {
            *self.uncovered.entry(element).or_insert(sections.rows.len()) -= new.count();
        }
        self.envelope_members.extend(sections.envelope_interacts.then(|| pair.id.clone()));
        self.without_rows.extend((pair.element.is_none() && wants_forces(member)).then(|| pair.id.clone()));
        *(if member.program.kind == "column" { &mut self.columns } else { &mut self.beams }) += sections.usual.signum();
    }
}

fn some(names: &[String]) -> Phrase {
    let named = Phrase::list(names.iter().take(MOST_NAMED), ", ");
    match names.len().saturating_sub(MOST_NAMED) {
        0 => named,
        more => phrase!("{} and {} more", named, more),
    }
}

fn listed(names: &[String], say: impl FnOnce(Phrase) -> Phrase) -> Option<Phrase> {
    (!names.is_empty()).then(|| say(some(names)))
}

impl ForceRun<'_> {
    fn loadings(&self, keep: impl Fn(&Use) -> bool) -> Vec<String> {
        let kept = self.export.loadings.iter().zip(&self.joins.uses).filter(|(_, uses)| keep(uses));
        kept.map(|(loading, _)| loading.name.clone()).collect()
    }

    fn elements(&self, positions: &[usize]) -> Vec<String> {
        positions.iter().map(|position| self.export.elements[*position].name.clone()).collect()
    }

    pub(super) fn source(&self, findings: Findings) -> ForceSource {
        let Self { export, joins, profile, table, .. } = self;
        let (unmatched, unmapped) = (self.elements(&joins.unmatched), self.loadings(|uses| *uses == Use::Unmapped));
        let partly: Vec<usize> =
            findings.uncovered.iter().filter(|(_, left)| **left > 0).map(|(element, _)| *element).collect();
        let mut upwards = (findings.beams < 0)
            .then(|| phrase!("Most beams bend as if loaded upwards: look at the signs and the local axes."));
        let mut stretched = (findings.columns < 0)
            .then(|| phrase!("Most columns are in tension: look at the sign of the axial force."));
        // A sign that neither the vendor nor the user vouches for must not stand against the evidence of the table.
        let doubt = |caution: &mut Option<Phrase>, sign: &str| {
            let is_assumed = self.mapping.from.is_none() && profile.unconfirmed.iter().any(|what| what == sign);
            let caution = caution.take_if(|_| is_assumed)?;
            Some(phrase!("{} Then state the convention with --from.", caution))
        };
        let gaps = [
            listed(&unmapped, |names| {
                phrase!(
                    "Cases with no limit state: {}. Give each one, or ignore it, with --cases or under forces.",
                    names
                )
            }),
            listed(&joins.absent_cases, |names| phrase!("Cases that are mapped, but not in the table: {}.", names)),
            listed(&self.loadings(|uses| *uses == Use::Unsigned), |names| {
                phrase!("Cases whose signs are lost, and which were not checked: {}. Export their Max and Min.", names)
            }),
            listed(&unmatched, |names| {
                phrase!(
                    "Members of the table that the design lacks: {}. Add them, or leave them out with --skip.",
                    names
                )
            }),
            listed(&findings.without_rows, |names| {
                phrase!("Members of the design with no rows in the table: {}.", names)
            }),
            listed(&joins.absent_elements, |names| {
                phrase!("Elements that are named, but not in the table: {}.", names)
            }),
            listed(&self.elements(&partly), |names| {
                phrase!("Elements with stations that no member's stretch covers: {}.", names)
            }),
            listed(&export.strays, |names| {
                phrase!("Columns of forces that were not read: {}. Correct their headings, or remove them.", names)
            }),
            doubt(&mut upwards, "moment"),
            doubt(&mut stretched, "axial"),
        ];
        let absent: Vec<String> = FORCES
            .iter()
            .zip(export.absent)
            .filter(|(_, absent)| *absent)
            .map(|(name, _)| (*name).to_owned())
            .collect();
        let cautions = [
            listed(&findings.envelope_members, |names| {
                phrase!(
                    "Rows of an envelope or of a modal combination feed interaction checks in {}. Their forces do not act together, and a real combination may be worse.",
                    names
                )
            }),
            listed(&absent, |names| phrase!("The table has no column for {}.", names)),
            upwards,
            stretched,
        ];
        let rows_checked = findings.covered.iter().filter(|covered| **covered).count();
        ForceSource {
            file: table.file_name().to_owned(),
            sha256: self.sha256.clone(),
            profile: self.profile.name.clone(),
            detected: self.mapping.from.is_none(),
            rows: export.row_count,
            rows_checked,
            unmatched_in_table: unmatched,
            unmatched_in_design: findings.without_rows,
            unmapped_cases: unmapped,
            envelope_members: findings.envelope_members,
            reading: self.reading(table.file_name(), rows_checked),
            gaps: gaps.into_iter().flatten().collect(),
            cautions: cautions.into_iter().flatten().collect(),
            table: Arc::clone(table),
        }
    }

    fn reading(&self, file: &str, rows_checked: usize) -> Vec<(Phrase, Phrase)> {
        let Self { export, joins, profile, mapping, .. } = self;
        let program = match mapping.from {
            None => phrase!("{}, detected from the headers", &profile.title),
            Some(_) => phrase!("{}, as the user states", &profile.title),
        };
        let mut units: Vec<&String> = Vec::new();
        for unit in export.columns.iter().flatten().map(|(_, unit)| unit).chain(&export.lengths) {
            units.extend(Some(unit).filter(|unit| !units.contains(unit)));
        }
        let units = Phrase::list(units, ", ");
        let heading = |force: usize| export.columns[force].first().map_or("", |(heading, _)| heading);
        let equation = |force: usize| {
            let reversed = (force == N && profile.tension_positive) || (force == M && profile.hogging_positive);
            format!("{} = {}{}", FORCES[force], if reversed { "−" } else { "" }, heading(force))
        };
        let signs = [
            Some(match profile.tension_positive {
                true => phrase!("In the table, {} is positive in tension", heading(N)),
                false => phrase!("In the table, {} is positive in compression", heading(N)),
            }),
            Some(match profile.hogging_positive {
                true => phrase!("and {} when hogging.", heading(M)),
                false => phrase!("and {} when sagging.", heading(M)),
            }),
            profile
                .end_actions
                .then(|| phrase!("That is at the start of an element; the row of its end is reversed first.")),
            Some(phrase!(
                "Taken as {}.",
                Phrase::list((0..6).filter(|force| !heading(*force).is_empty()).map(equation), ", ")
            )),
            Some(phrase!("The depth of each section lies along the local axis {}.", &profile.depth_along)),
        ];
        let unconfirmed = profile.unconfirmed.iter().map(|what| match what.as_str() {
            "axial" => phrase!("the sign of the axial force"),
            "moment" => phrase!("the sign of the moment"),
            _ => phrase!("the layout"),
        });
        let of_state = |(index, state): (usize, &String)| {
            let cases = self.loadings(|uses| matches!(uses, Use::States(states) if states.contains(&index)));
            listed(&cases, |names| phrase!("{}: {}", Phrase::term(state), names))
        };
        let neglected = FORCES
            .iter()
            .zip(&mapping.negligible)
            .filter_map(|(name, limit)| Some(format!("|{name}| ≤ {}", limit.as_ref()?.1)));
        let left_out = [
            listed(&self.loadings(|uses| *uses == Use::Ignored), |names| phrase!("the cases {}", names)),
            listed(&self.elements(&joins.skipped), |names| phrase!("the members {}", names)),
            listed(&export.sheets_not_read, |names| phrase!("the sheets {}", names)),
            (export.captions > 0).then(|| phrase!("lines of text: {}", export.captions)),
        ];
        let reading = [
            (
                phrase!("Table of forces"),
                phrase!("{}, from {}. Rows checked: {} of {}.", file, program, rows_checked, export.row_count),
            ),
            (phrase!("Units"), if export.units_given { phrase!("{}, as the user states", units) } else { units }),
            (phrase!("Signs"), Phrase::list(signs.into_iter().flatten(), " ")),
            (phrase!("Not confirmed for this program"), Phrase::list(unconfirmed, ", ")),
            (phrase!("Limit states"), Phrase::list(joins.states.iter().enumerate().filter_map(of_state), "; ")),
            (phrase!("Taken as zero"), Phrase::list(neglected, "; ")),
            (phrase!("Left out"), Phrase::list(left_out.into_iter().flatten(), "; ")),
        ];
        reading.into_iter().filter(|(_, text)| !matches!(text, Phrase::List(items, _) if items.is_empty())).collect()
    }
}
