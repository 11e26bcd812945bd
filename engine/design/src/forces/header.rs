//! Finding the header of a table of forces, and the program that wrote it.

use calcsheet_lang::diagnostic::{Diagnostic, Fault, one_of};
use calcsheet_lang::dimension::Dimension;
use calcsheet_lang::units::Unit;

use super::files::Files;
use super::profile::{Profile, ROLES, Role};
use super::{FORCES, M, N, V};
use crate::table::Row;

/// Headings that a table may have been given by hand. They count only once the program is named.
const USUAL: [(Role, &[&str]); 3] = [
    (Role::Member, &["Member", "id", "Bar", "Barre", "Beam", "Element"]),
    (Role::Case, &["Case", "Cas", "Combination", "Load case"]),
    (Role::Position, &["x", "Station", "Distance"]),
];

#[derive(Debug, Clone)]
pub struct Heading {
    pub text: String,
    /// As written, without the unit.
    pub name: String,
    pub unit: Option<String>,
    keys: Vec<String>,
}

/// Where a profile's columns are.
#[derive(Debug, Clone)]
pub struct Header {
    pub headings: Vec<Heading>,
    columns: [Vec<usize>; 10],
    pub forces: [Vec<usize>; 6],
}

/// Letters and digits alone, since programs and versions differ in the rest.
fn key(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// A unit of force, moment or length, in any letter case.
pub fn unit(text: &str) -> Option<Unit> {
    let text = text.trim().trim_matches(['[', ']', '(', ')']);
    let known = |text: &str| {
        Unit::parse(text)
            .ok()
            .filter(|unit| [Dimension::FORCE, Dimension::MOMENT, Dimension::LENGTH].contains(&unit.dimension))
    };
    let lower = text.to_lowercase();
    let prefixes = [("dan", "daN"), ("kn", "kN"), ("mn", "MN"), ("n", "N"), ("mton", "tf"), ("", "")];
    known(text).or_else(|| prefixes.iter().find_map(|(from, to)| known(&format!("{to}{}", lower.strip_prefix(from)?))))
}

impl Heading {
    /// `V [kN]`, `FX (kN)`, `Member/Point (m)/Case` or `Mz kip-ft`.
    fn new(cell: &str) -> Self {
        let text = cell.split_whitespace().collect::<Vec<_>>().join(" ").replace('（', "(").replace('）', ")");
        let bracketed = text.split_once(['[', '(']).and_then(|(before, rest)| {
            let (unit, after) = rest.split_once([']', ')'])?;
            Some((format!("{}{after}", before.trim_end()), unit.trim().to_owned()))
        });
        let trailing = || {
            let mut splits = text.match_indices(' ').map(|(at, _)| text.split_at(at));
            splits.find(|(_, rest)| unit(rest).is_some()).map(|(name, rest)| (name.to_owned(), rest.trim().to_owned()))
        };
        let (name, unit) =
            bracketed.or_else(trailing).map_or_else(|| (text.clone(), None), |(name, unit)| (name, Some(unit)));
        Self { keys: vec![key(&name), key(&text)], text, name, unit: unit.filter(|unit| !unit.is_empty()) }
    }

    pub fn is(&self, name: &str) -> bool {
        let name = key(name);
        !name.is_empty() && self.keys.contains(&name)
    }
}

impl Header {
    /// The row read as this profile's header, whether or not it is one. `named` admits the usual headings too.
    pub fn new(profile: &Profile, row: Row, above: Option<Row>, named: bool) -> Self {
        let above = above.filter(|_| profile.two_header_rows);
        let width = row.width().max(above.map_or(0, |above| above.width()));
        let mut headings: Vec<Heading> = (0..width).map(|column| Heading::new(row.cell(column))).collect();
        // A heading above spans the blank cells to its right.
        let mut spanning = None;
        for (column, heading) in headings.iter_mut().enumerate() {
            let upper = Heading::new(above.map_or("", |above| above.cell(column)));
            if !upper.text.is_empty() {
                heading.keys.extend([key(&upper.name), key(&upper.name) + &key(&heading.name)]);
                spanning = upper.unit;
            }
            heading.unit = heading.unit.take().or_else(|| spanning.clone());
        }
        let find = |names: &[&str]| {
            let mut found = Vec::new();
            for name in names {
                let new = (0..width).filter(|column| headings[*column].is(name) && !found.contains(column));
                found.extend(new.collect::<Vec<_>>());
            }
            found
        };
        let own = |names: &Vec<String>| find(&names.iter().map(String::as_str).collect::<Vec<_>>());
        let (mut columns, forces) = (profile.columns.each_ref().map(own), profile.forces.each_ref().map(own));
        if columns[Role::Member as usize].is_empty() {
            columns[Role::Member as usize] = std::mem::take(&mut columns[Role::Alias as usize]);
        }
        for (role, names) in USUAL {
            if named && columns[role as usize].is_empty() && columns[Role::Packed as usize].is_empty() {
                columns[role as usize] = find(names).into_iter().take(1).collect();
            }
        }
        Self { headings, columns, forces }
    }

    pub fn all(&self, role: Role) -> &[usize] {
        &self.columns[role as usize]
    }

    pub fn one(&self, role: Role) -> Option<usize> {
        self.all(role).first().copied()
    }

    pub fn is_known(&self, column: usize) -> bool {
        self.columns.iter().chain(&self.forces).any(|columns| columns.contains(&column))
    }

    /// Whether the row is meant as a header of this kind, even if it lacks something.
    pub fn is_attempt(&self) -> bool {
        self.forces.iter().filter(|columns| !columns.is_empty()).count() >= 3
    }

    pub fn names_members(&self) -> bool {
        self.one(Role::Member).or(self.one(Role::Packed)).is_some()
    }

    /// What keeps the row from being a header of this profile.
    pub fn fault(&self, profile: &Profile) -> Option<Fault> {
        let lacks = |what: &str, names: &[String]| {
            let remedy = match names {
                [] => "head a column with that word".to_owned(),
                _ => format!("export it too, headed `{}`", names.join("` or `")),
            };
            Fault::new(format!("this table of {} has no column for {what}", profile.title), remedy)
        };
        let packed = self.one(Role::Packed).is_some();
        for (role, name, _) in ROLES {
            let needed = match role {
                Role::Member => !packed,
                Role::Case => !packed && !profile.case_from_sheet,
                _ => profile.needs.iter().any(|needed| needed == name),
            };
            if needed && self.one(role).is_none() {
                return Some(lacks(&format!("the {name}"), &profile.columns[role as usize]));
            }
        }
        if let Some(force) = [N, V, M].into_iter().find(|force| self.forces[*force].is_empty()) {
            return Some(lacks(FORCES[force], &profile.forces[force]));
        }
        let twice = self.forces.iter().find(|columns| columns.len() > 1)?;
        Some(Fault::new(format!("two columns are headed `{}`", self.headings[twice[0]].name), "keep one of them"))
    }

    fn is_detected(&self, profile: &Profile) -> bool {
        let has = |name: &String| self.headings.iter().any(|heading| heading.is(name));
        self.fault(profile).is_none() && profile.detect_by.as_ref().is_some_and(|names| names.iter().all(has))
    }
}

/// A header has no numbers in it.
pub fn may_be_header(row: Row) -> bool {
    row.width() >= 3 && row.cells().all(|cell| cell.is_empty() || cell.contains(char::is_alphabetic))
}

/// The profile that `from` names, or else the only one that the headers fit.
pub fn choose<'a>(profiles: &'a [Profile], files: &Files, from: Option<&str>) -> Result<&'a Profile, Diagnostic> {
    let mut programs: Vec<&str> = profiles.iter().map(|profile| profile.program.as_str()).collect();
    programs.sort_unstable();
    programs.dedup();
    let is_named = |profile: &Profile| {
        from.is_some_and(|from| [&profile.name, &profile.program].iter().any(|name| name.eq_ignore_ascii_case(from)))
    };
    if let Some(from) = from.filter(|_| !profiles.iter().any(is_named)) {
        return Err(Diagnostic::general(
            format!("there is no profile for the program `{from}`"),
            one_of(from, &programs),
        ));
    }
    // For each profile: whether a header is its own, and whether one would do for it.
    let mut fits = vec![(false, false); profiles.len()];
    let mut nearest = None;
    for (table, sheet) in files.sheets() {
        let rows = table.rows(sheet)?;
        let head = rows.head();
        for index in (0..head.len()).filter(|index| may_be_header(head.row(*index))).take(50) {
            let (row, above) = (head.row(index), index.checked_sub(1).map(|above| head.row(above)));
            for (profile, (detected, usable)) in profiles.iter().zip(&mut fits) {
                *detected |= Header::new(profile, row, above, false).is_detected(profile);
                let header = is_named(profile).then(|| Header::new(profile, row, above, true));
                match header.filter(Header::is_attempt).map(|header| header.fault(profile)) {
                    Some(None) => *usable = true,
                    Some(Some(fault)) => nearest = nearest.or_else(|| Some(rows.sheet.row_error(row.number, fault))),
                    None => {}
                }
            }
        }
    }
    let those = |keep: &dyn Fn(&Profile, bool, bool) -> bool| -> Vec<&Profile> {
        let kept = profiles.iter().zip(&fits).filter(|(profile, (detected, usable))| keep(profile, *detected, *usable));
        kept.map(|(profile, _)| profile).collect()
    };
    let detected = those(&|_, detected, _| detected);
    let own = those(&|profile, detected, _| detected && is_named(profile));
    let usable = those(&|_, _, usable| usable);
    let refusal =
        |cause: String, remedy: String| Err(Diagnostic::general(format!("{}: {cause}", files.input.name), remedy));
    match (from, &own[..], &detected[..], &usable[..]) {
        (None, _, [only], _) | (Some(_), [only], ..) => Ok(only),
        (None, _, [], _) => refusal(
            "cannot tell which program wrote this table, and so what its signs mean".to_owned(),
            format!("name it with --from: {}", programs.join(", ")),
        ),
        (None, _, several, _) | (Some(_), several @ [_, _, ..], ..) => {
            let names: Vec<&str> = several.iter().map(|profile| profile.name.as_str()).collect();
            refusal(
                format!("the headers fit more than one layout: {}", names.join(", ")),
                "keep one layout in a file, or name the profile with --from".to_owned(),
            )
        }
        // A user's profile, or another of the same program, may well read a known layout in its own way.
        (Some(from), [], [other, ..], _) if usable.iter().all(|named| named.built_in && named.title != other.title) => {
            refusal(
                format!("this is laid out as a table of {}, not of `{from}`", other.title),
                format!("use --from {}", other.program),
            )
        }
        (Some(_), [], _, [first, ..]) => Ok(first),
        (Some(from), [], _, []) => nearest.map(Err).unwrap_or_else(|| {
            let headings = profiles.iter().find(|profile| is_named(profile)).map(|profile| profile.forces.concat());
            refusal(
                format!("no row is the header of a table of `{from}`"),
                format!("export the forces in members, with the columns {}", headings.unwrap_or_default().join(", ")),
            )
        }),
    }
}
