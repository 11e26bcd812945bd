//! A table of forces by element, in the units and signs of a design file.

use std::collections::HashMap;

use calcsheet_lang::diagnostic::Diagnostic;
use serde::{Deserialize, Serialize};

use super::profile::Profile;
use super::spool::Spool;
use crate::pattern::plain;

/// Where a row lies along its member.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum At {
    Start,
    End,
    Distance(f64),
    Share(f64),
    Unknown,
}

#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub struct ForceRow {
    /// Its position among all the rows of forces.
    pub index: u32,
    /// Positions among the export's elements, loadings and points.
    pub element: u32,
    pub loading: u32,
    pub point: Option<u32>,
    /// Its row in the file.
    pub number: u32,
    pub at: At,
    /// In the order of `FORCES`, and NaN where the table has no such column.
    pub forces: [f64; 6],
}

/// A member of the analysis model.
#[derive(Debug, Clone)]
pub struct Element {
    pub name: String,
    /// In plain form: the names that are its alone, and the one that it may share with other storeys.
    pub own_names: Vec<String>,
    pub shared_name: Option<String>,
}

/// A side of an envelope.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Bound {
    Upper,
    Lower,
}

/// A case at one of its steps.
#[derive(Debug, Clone)]
pub struct Loading {
    pub name: String,
    /// The position among the export's cases.
    pub case: usize,
    /// In plain form.
    pub names: Vec<String>,
    pub envelope: bool,
    pub bound: Option<Bound>,
    pub unsigned: bool,
}

#[derive(Default)]
pub struct Export {
    /// A pile for each element.
    rows: Spool,
    pub row_count: usize,
    pub elements: Vec<Element>,
    pub loadings: Vec<Loading>,
    pub cases: Vec<String>,
    pub points: Vec<String>,
    /// The headings and units found for each force, and the units of the positions.
    pub columns: [Vec<(String, String)>; 6],
    pub lengths: Vec<String>,
    /// Whether some units are the user's word, and not the table's.
    pub units_given: bool,
    /// Forces that some part of the table has no column for.
    pub absent: [bool; 6],
    /// Columns that hold a force of a kind that the table lacks, under a heading that is not known.
    pub strays: Vec<String>,
    pub sheets_not_read: Vec<String>,
    pub captions: usize,
    known: HashMap<String, u32>,
    key: String,
}

impl Export {
    /// The position under which these texts are known, after noting them as `next` if they are new.
    fn position<'a>(&mut self, kind: char, texts: impl IntoIterator<Item = &'a str>, next: usize) -> u32 {
        self.key.clear();
        self.key.push(kind);
        texts.into_iter().for_each(|text| self.key.extend([text, "\0"]));
        self.known.get(&self.key).copied().unwrap_or_else(|| {
            self.known.insert(self.key.clone(), next as u32);
            next as u32
        })
    }

    pub fn element(&mut self, member: &str, storey: &str, alias: &str) -> u32 {
        let next = self.elements.len();
        let position = self.position('e', [member, storey, alias], next);
        if position as usize == next {
            let name = if storey.is_empty() { member.to_owned() } else { format!("{member}@{storey}") };
            let own_names = [&name, alias].into_iter().filter(|name| !name.is_empty()).map(plain).collect();
            let is_new = self.position('n', [name.as_str()], next) as usize == next;
            self.elements.push(Element {
                name: if is_new { name } else { format!("{name} #{alias}") },
                own_names,
                shared_name: (!storey.is_empty()).then(|| plain(member)),
            });
        }
        position
    }

    pub fn loading<'a>(
        &mut self,
        profile: &Profile,
        case: &'a str,
        case_type: &'a str,
        steps: impl Iterator<Item = &'a str> + Clone,
    ) -> u32 {
        let next = self.loadings.len();
        let position = self.position('l', [case, case_type].into_iter().chain(steps.clone()), next);
        if position as usize != next {
            return position;
        }
        let case = case.split_whitespace().collect::<Vec<_>>().join(" ");
        let mut base = case.as_str();
        let mut names = vec![plain(base)];
        while let Some(shorter) = profile.case_endings.iter().find_map(|ending| without(base, ending)) {
            base = shorter;
            names.push(plain(base));
        }
        names.extend(base.split(' ').next().filter(|_| profile.case_by_first_word).map(plain));
        let steps = steps.filter(|step| !step.is_empty());
        let marks: Vec<String> = steps.clone().chain([case_type]).map(plain).collect();
        let name = steps.fold(case.clone(), |name, step| format!("{name} {step}"));
        let bounds = [(&profile.upper, Bound::Upper), (&profile.lower, Bound::Lower)];
        let bound = bounds.into_iter().find(|(side, _)| side.fit(&names[0], &marks)).map(|(_, bound)| bound);
        let envelope = bound.is_some() || profile.envelope.fit(&names[0], &marks);
        let unsigned = profile.unsigned.fit(&names[0], &marks);
        // A slip in letter case or in the type must not part the stations of one diagram.
        let spelling = self.key.clone();
        let first = self.position('m', [format!("{} {envelope} {unsigned}", plain(&name)).as_str()], next);
        if first != position {
            self.known.insert(spelling, first);
            return first;
        }
        let of_case = self.position('c', [plain(base).as_str()], self.cases.len()) as usize;
        if of_case == self.cases.len() {
            self.cases.push(base.to_owned());
        }
        self.loadings.push(Loading { name, case: of_case, names, envelope, bound, unsigned });
        position
    }

    pub fn point(&mut self, text: &str) -> u32 {
        let position = self.position('p', [text], self.points.len());
        if position as usize == self.points.len() {
            self.points.push(text.to_owned());
        }
        position
    }

    pub fn push(&mut self, row: ForceRow) -> Result<(), Diagnostic> {
        let index = self.row_count as u32;
        self.row_count += 1;
        self.rows.push(row.element as usize, &ForceRow { index, ..row })
    }

    pub fn rows_of(&self, element: usize) -> Result<Vec<ForceRow>, Diagnostic> {
        self.rows.read(element, &mut Vec::new())
    }
}

fn without<'a>(name: &'a str, ending: &str) -> Option<&'a str> {
    let (rest, end) = name.split_at_checked(name.len().checked_sub(ending.len())?)?;
    (!ending.is_empty() && !rest.trim().is_empty() && end.eq_ignore_ascii_case(ending)).then(|| rest.trim_end())
}
