//! The unit of each column of a table of forces.

use calcsheet_lang::diagnostic::{Diagnostic, Diagnostics, Fault};
use calcsheet_lang::dimension::Dimension;
use calcsheet_lang::units::Unit;

use super::DIMENSIONS;
use super::export::Export;
use super::header::{Header, unit};
use super::profile::{Profile, Role};
use crate::table::{Row, Sheet, Table};

/// Of the six forces and then of the position.
pub type Units = [Option<Unit>; 7];

/// For columns that state no unit.
#[derive(Default)]
pub struct Fallback {
    units: Vec<Unit>,
    is_given: bool,
}

pub fn states_units(header: &Header, row: Row) -> bool {
    header.forces.iter().flatten().chain(header.all(Role::Position)).any(|column| unit(row.cell(*column)).is_some())
}

impl Fallback {
    /// The units that a workbook states once for all its tables, or else those that the user has given.
    pub fn of(table: &Table, profile: &Profile, given: &[Unit]) -> Result<Self, Diagnostic> {
        let given = Self { units: given.to_vec(), is_given: true };
        let Some(label) = &profile.system_label else { return Ok(given) };
        for sheet in 0..table.sheets().len() {
            let rows = table.rows(sheet)?;
            let Some(row) = rows.head().iter().find(|row| row.cell(0).eq_ignore_ascii_case(label)) else { continue };
            let system = profile.systems.iter().find(|(word, _)| word.eq_ignore_ascii_case(row.cell(1)));
            let units = system.map(|(_, units)| units.iter().filter_map(|text| unit(text)).collect());
            return Ok(units.map_or(given, |units| Self { units, is_given: false }));
        }
        Ok(given)
    }

    /// From the headings, or from the row `below` them if it holds units. The export is told what was found.
    pub fn units(
        &self,
        sheet: &Sheet,
        header: &Header,
        row: usize,
        below: Option<Row>,
        export: &mut Export,
        errors: &mut Diagnostics,
    ) -> Units {
        let stated = |column: usize| -> Vec<&str> {
            let below = below.map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
            header.headings[column].unit.as_deref().into_iter().chain(below).collect()
        };
        let mut of = |column: usize, dimension: Dimension| {
            export.units_given |= self.is_given && stated(column).is_empty();
            let found = self.unit(&stated(column), dimension);
            errors.keep(found.map_err(|fault| sheet.error(row, column, &header.headings[column].text, fault)))
        };
        let forces: [_; 6] =
            std::array::from_fn(|force| header.forces[force].first().and_then(|column| of(*column, DIMENSIONS[force])));
        let in_label = || unit(header.headings[header.one(Role::Packed).or(header.one(Role::Point))?].unit.as_ref()?);
        let length = header.one(Role::Position).and_then(|column| of(column, Dimension::LENGTH)).or_else(in_label);
        for (force, found) in forces.iter().enumerate() {
            let name = header.forces[force].first().map(|column| header.headings[*column].name.clone());
            export.absent[force] |= name.is_none();
            let may_be_it = |column: &usize| {
                let has_its_unit = |text: &&str| unit(text).is_some_and(|unit| unit.dimension == DIMENSIONS[force]);
                name.is_none() && !header.is_known(*column) && stated(*column).iter().any(has_its_unit)
            };
            for column in (0..header.headings.len()).filter(may_be_it) {
                add_new(&mut export.strays, Some(header.headings[column].text.clone()));
            }
            add_new(&mut export.columns[force], name.zip(found.as_ref().map(|unit| unit.text.clone())));
        }
        add_new(&mut export.lengths, length.as_ref().map(|unit| unit.text.clone()));
        std::array::from_fn(|index| forces.get(index).unwrap_or(&length).clone())
    }

    fn unit(&self, stated: &[&str], dimension: Dimension) -> Result<Unit, Fault> {
        let found: Option<Vec<Unit>> =
            stated.iter().map(|text| unit(text).filter(|unit| unit.dimension == dimension)).collect();
        match found.as_deref() {
            None => Err(Fault::new(
                format!("`{}` is not the unit of {dimension}", stated.join("` or `")),
                format!("write a unit such as {}", dimension.usual_unit()),
            )),
            Some([one, other]) if one.factor != other.factor => {
                Err(Fault::new(format!("the column has two units, {}", stated.join(" and ")), "keep one"))
            }
            Some([unit, ..]) => Ok(unit.clone()),
            Some([]) => self.units.iter().find(|unit| unit.dimension == dimension).cloned().ok_or_else(|| {
                Fault::new("the column states no unit", "give the table's units, as in --table-units kN,kNm,m")
            }),
        }
    }
}

fn add_new<T: PartialEq>(known: &mut Vec<T>, item: Option<T>) {
    let new = item.filter(|item| !known.contains(item));
    known.extend(new);
}
