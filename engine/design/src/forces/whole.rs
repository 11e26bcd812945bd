//! Signs that some rows of an element are missing, as when a table is filtered or cut short.

use calcsheet_lang::language::Phrase;
use calcsheet_lang::phrase;

use super::ForceRun;
use super::diagram::position;
use super::export::{At, Bound, ForceRow};

/// Exports round their positions.
const AS_FAR: f64 = 0.98;

impl ForceRun<'_> {
    /// Rows with the same key are one diagram. The two bounds of an envelope share theirs.
    pub(super) fn series(&self, row: &ForceRow) -> (usize, Option<u32>) {
        let loading = &self.export.loadings[row.loading as usize];
        (loading.case, (!loading.envelope).then_some(row.loading))
    }

    /// `rows` are those of one element that have a limit state, sorted by their series.
    pub(super) fn missing_from(&self, rows: &[ForceRow]) -> Option<Phrase> {
        let export = &self.export;
        let loading = |row: &ForceRow| &export.loadings[row.loading as usize];
        let mut present = vec![false; export.cases.len()];
        rows.iter().for_each(|row| present[loading(row).case] = true);
        if let Some(case) = self.mapped_cases.iter().find(|case| !present[**case]) {
            return Some(phrase!("no rows under the case {}", &export.cases[*case]));
        }
        let distances = rows.iter().any(|row| matches!(row.at, At::Distance(_)));
        let longest = reach(rows.iter(), distances);
        for series in rows.chunk_by(|a, b| self.series(a) == self.series(b)) {
            let of_bound = |bound| series.iter().filter(move |row| loading(row).bound == bound);
            let [upper, lower] = [Bound::Upper, Bound::Lower].map(|bound| of_bound(Some(bound)).next());
            if let Some(alone) = upper.xor(lower) {
                return Some(phrase!("{} is one side of an envelope, and the other is missing", &loading(alone).name));
            }
            for rows in [None, Some(Bound::Upper), Some(Bound::Lower)].map(of_bound) {
                let Some(first) = rows.clone().next().filter(|_| self.profile.end_to_end) else { continue };
                if reach(rows, distances) < AS_FAR * longest {
                    return Some(phrase!(
                        "the stations of {} stop short of those of other cases",
                        &loading(first).name
                    ));
                }
            }
        }
        None
    }
}

/// How far the rows lie apart. Two nodes count as the two ends.
fn reach<'r>(rows: impl Iterator<Item = &'r ForceRow> + Clone, distances: bool) -> f64 {
    let positions = rows.clone().map(|row| position(row.at, distances));
    let [first, last] = [f64::min, f64::max].map(|pick| positions.clone().fold(f64::NAN, pick));
    if first.is_nan() {
        let mut points = rows.map(|row| row.point);
        let first = points.next();
        return f64::from(points.any(|point| Some(point) != first));
    }
    if first == last { 0.0 } else { last - first }
}
