//! The rows of one element as the cases of one member.

use calcsheet_lang::language::Phrase;
use calcsheet_lang::{SlotId, Verdict, phrase};

use super::diagram::{self, Hidden, Point, position};
use super::export::{At, ForceRow};
use super::join::{Use, is_symmetric};
use super::mapping::Axes;
use super::{FORCES, ForceRun, M, M_Z, N, T, V, V_Y};
use crate::file::members::{Place, admits};
use crate::member::{Member, Obstacle, word};
use crate::station::NEAR;

/// After the six forces come the values that the rest of the element settles.
const FURTHER: [&str; 5] = ["M_peak", "M_other", "M_z_other", "for_deflection", "state"];
const M_PEAK: usize = 6;
const FOR_DEFLECTION: usize = 9;
const STATE: usize = 10;
/// The shear, the moment and the other end's moment of each plane.
const PLANES: [[usize; 3]; 2] = [[V, M, 7], [V_Y, M_Z, 8]];

/// What governs where the table itself stands in the way.
pub const TABLE_RULE: (&str, &str) = ("forces", "table");

/// One case of the member.
#[derive(Debug, Clone, Copy)]
pub struct Section {
    /// The position among [`Sections::rows`].
    pub row: usize,
    /// Set if it stands for the peak that follows that row.
    pub is_peak: bool,
    /// The position among the limit states that the user has named.
    pub state: usize,
    /// NaN for what is not given.
    values: [f64; 11],
}

#[derive(Default)]
pub struct Sections {
    pub list: Vec<Section>,
    /// The rows of the element that have a limit state, and the others.
    pub rows: Vec<ForceRow>,
    pub unused: Vec<ForceRow>,
    /// The bits of their limit states.
    pub states: u64,
    pub obstacles: Vec<Obstacle>,
    pub assumed: Vec<Phrase>,
    /// The `index` of each row that lies in the member's stretch.
    pub covered: Vec<u32>,
    /// Whether an envelope row holds forces that are checked together.
    pub envelope_interacts: bool,
    /// Positive if the forces are mostly those of a beam under downward load or of a column in compression.
    pub usual: i64,
    slots: [Option<SlotId>; 11],
}

/// A row in the member's own axes.
#[derive(Clone, Copy)]
struct Station {
    x: f64,
    section: Section,
}

pub fn obstacle(reason: Phrase) -> Obstacle {
    Obstacle {
        rule: format!("{}/{}", TABLE_RULE.0, TABLE_RULE.1),
        title: phrase!("Table of forces"),
        clause: "Forces".to_owned(),
        verdict: Verdict::Incomplete,
        reason,
        needs: Vec::new(),
    }
}

struct Maker<'a> {
    run: &'a ForceRun<'a>,
    member: &'a Member,
    rows: &'a [ForceRow],
    /// A column's length, if it is given.
    length: Option<f64>,
    /// The sign of the moment that deflection goes by, if deflection is checked.
    deflecting: Option<f64>,
    made: Sections,
}

impl Sections {
    pub fn of(run: &ForceRun, member: &Member, mut rows: Vec<ForceRow>) -> Self {
        let is_unused = |row: &mut ForceRow| !matches!(run.joins.uses[row.loading as usize], Use::States(_));
        let unused = rows.extract_if(.., is_unused).collect();
        rows.sort_by_key(|row| run.series(row));
        let program = &member.program;
        let names = |index: usize| FORCES.get(index).copied().unwrap_or_else(|| FURTHER[index - FORCES.len()]);
        let mut slots = std::array::from_fn(|index| {
            program.find(names(index)).filter(|id| admits(program, *id, Place::Case).is_ok())
        });
        // A peak is given only in place of an assumption. Where it would earn a relief, that is for the user to claim.
        slots[M_PEAK].take_if(|id: &mut SlotId| is_symmetric(member) || program.slot(*id).rule.assumption().is_none());
        let mut frame = member.frame();
        let given = |name: &str| frame.given(program.find(name)?);
        let (length, has_span) = (given("length"), given("span").or(given("support")).is_some());
        let deflecting =
            has_span.then(|| if word(&mut frame, "support").as_deref() == Some("cantilever") { -1.0 } else { 1.0 });
        let mut maker = Maker { run, member, rows: &rows, length, deflecting, made: Self { slots, ..Self::default() } };
        maker.element();
        let made = maker.made;
        Self { rows, unused, ..made }
    }

    pub fn given(&self, section: &Section) -> impl Iterator<Item = (SlotId, f64)> {
        let given = self.slots.into_iter().zip(section.values);
        given.filter_map(|(slot, value)| slot.filter(|_| !value.is_nan()).map(|slot| (slot, value)))
    }
}

impl Maker<'_> {
    fn obstruct(&mut self, reason: impl FnOnce() -> Phrase) {
        if self.made.obstacles.is_empty() {
            self.made.obstacles.push(obstacle(reason()));
        }
    }

    fn assume(&mut self, text: Phrase) {
        if !self.made.assumed.contains(&text) {
            self.made.assumed.push(text);
        }
    }

    fn element(&mut self) {
        let (run @ ForceRun { export, joins, .. }, all) = (self.run, self.rows);
        if let Some(reason) = run.missing_from(all) {
            self.obstruct(|| reason);
        }
        match self.member.join.axes {
            Axes::Usual => {}
            Axes::Turned => self.assume(phrase!("The section is turned: its depth lies along the model's other axis")),
            Axes::UpsideDown => self.assume(phrase!("The element is upside down: the sign of M is reversed")),
        }
        if let Some((.., text)) = &self.member.join.between {
            self.assume(phrase!(
                "Stretch of the element checked, with the next stations: {}",
                text.replace(" to ", " – ").replace("end", "…")
            ));
        }
        let states: Vec<f64> =
            joins.states.iter().map(|state| self.member.option("state", state).unwrap_or(f64::NAN)).collect();
        let (mut stations, mut before) = (Vec::new(), 0);
        for rows in all.chunk_by(|a, b| run.series(a) == run.series(b)) {
            let distances = rows.iter().any(|row| matches!(row.at, At::Distance(_)));
            stations.clear();
            stations.extend(rows.iter().zip(before..).map(|(row, index)| self.station(index, row, distances)));
            before += rows.len();
            if stations.iter().all(|station| !station.x.is_nan()) {
                stations.sort_by(|a, b| a.x.total_cmp(&b.x));
            }
            self.diagram(&mut stations, distances, export.loadings[rows[0].loading as usize].envelope);
            for station in self.within(&stations, distances) {
                let Use::States(mapped) = &joins.uses[all[station.section.row].loading as usize] else { continue };
                for &state in mapped {
                    let mut section = Section { state, ..station.section };
                    section.values[STATE] = states[state];
                    self.made.states |= states[state] as u64;
                    self.made.list.push(section);
                }
            }
        }
    }

    fn station(&mut self, index: usize, row: &ForceRow, distances: bool) -> Station {
        let mut values = [f64::NAN; 11];
        values[..6].copy_from_slice(&row.forces);
        match self.member.join.axes {
            Axes::Usual => {}
            Axes::Turned => [(V, V_Y), (M, M_Z)].into_iter().for_each(|(a, b)| values.swap(a, b)),
            Axes::UpsideDown => [V, M].into_iter().for_each(|force| values[force] = 0.0 - values[force]),
        }
        for (force, limit) in self.run.mapping.negligible.iter().enumerate() {
            if limit.as_ref().is_some_and(|(limit, _)| values[force].abs() <= *limit) {
                values[force] = 0.0;
            }
            if self.made.slots[force].is_none() && values[force].abs() > 0.0 {
                self.obstruct(|| phrase!("no check of this kind of member takes up {}", FORCES[force]));
            }
        }
        Station { x: position(row.at, distances), section: Section { row: index, is_peak: false, state: 0, values } }
    }

    /// Adds the peaks between the stations, and what each station must know of the others.
    fn diagram(&mut self, stations: &mut Vec<Station>, distances: bool, envelope: bool) {
        let ForceRun { export, profile, .. } = self.run;
        let symmetric = is_symmetric(self.member);
        let case = &export.loadings[self.rows[stations[0].section.row].loading as usize].name;
        let hidden = || {
            phrase!("the moment may peak between the stations of {}: export more of them, with their positions", case)
        };
        let acts = |station: &Station, force: usize| station.section.values[force].abs() > 0.0;
        let interacts = |station: &Station| {
            [N, T, M_Z].iter().any(|force| acts(station, *force))
                && (0..6).filter(|force| acts(station, *force)).count() > 1
        };
        self.made.envelope_interacts |= envelope && stations.iter().any(interacts);
        let rows = self.rows;
        let place = |station: &Station| (station.x.to_bits(), rows[station.section.row].point);
        let other_end = stations.iter().map(place).find(|other| *other != place(&stations[0]));
        let ends = [Some(place(&stations[0])), other_end];
        let ends_only = other_end.is_some() && stations.iter().all(|station| ends.contains(&Some(place(station))));
        if envelope && !symmetric && ends_only {
            self.obstruct(hidden);
        }
        if self.member.program.kind == "column" {
            self.made.usual += stations
                .iter()
                .map(|station| station.section.values[N].partial_cmp(&0.0).map_or(0, |order| order as i64))
                .sum::<i64>();
        }

        let mut peaks = Vec::new();
        let mut ends = [None; 2];
        for (plane, [shear, moment, _]) in PLANES.into_iter().enumerate().filter(|(plane, _)| symmetric || *plane == 0)
        {
            let point = |station: &Station| Point {
                x: station.x,
                shear: station.section.values[shear],
                moment: station.section.values[moment],
            };
            let points: Vec<Point> = stations.iter().map(point).collect();
            let found = if envelope {
                other_end.map_or(Ok(Vec::new()), |_| diagram::envelope_peaks(&points, distances))
            } else {
                let main = (plane == 0) != (self.member.join.axes == Axes::Turned);
                if main && profile.slope.is_some_and(|slope| diagram::runs_backwards(&points, slope)) {
                    self.obstruct(|| {
                        phrase!("the moments and the shear of {} disagree: the start must come before the end", case)
                    });
                }
                self.made.usual += if symmetric { 0 } else { diagram::bow(&points) };
                ends[plane] = self.length.and_then(|length| diagram::end_moments(&points, length));
                diagram::peaks(&points, distances)
            };
            for peak in found.map_err(|Hidden| self.obstruct(hidden)).unwrap_or_default() {
                let mut station = stations[peak.like];
                station.x = f64::midpoint(station.x, stations[peak.after + 1].x);
                station.section.is_peak = true;
                (station.section.values[shear], station.section.values[moment]) = (peak.shear, peak.moment);
                peaks.push((peak.after + 1, station));
            }
        }
        if !peaks.is_empty() {
            self.assume(phrase!(
                "Where the shear changes sign between two stations, the peak moment is found from their shears"
            ));
        }
        peaks.sort_by_key(|(before, _)| *before);
        peaks.into_iter().rev().for_each(|(before, station)| stations.insert(before, station));

        if symmetric {
            PLANES.into_iter().zip(ends).for_each(|(plane, ends)| self.of_column(stations, plane, ends));
        } else if stations.len() > 1 {
            self.of_beam(stations);
        }
    }

    /// Every station takes the moments that the column as a whole is designed for.
    fn of_column(&mut self, stations: &mut [Station], [_, moment, other]: [usize; 3], ends: Option<[f64; 2]>) {
        if self.made.slots[other].is_none() {
            return;
        }
        let last = stations.len() - 1;
        let largest =
            stations.iter().map(|station| station.section.values[moment]).max_by(|a, b| a.abs().total_cmp(&b.abs()));
        for (index, station) in stations.iter_mut().enumerate() {
            [station.section.values[moment], station.section.values[other]] = match ends {
                Some([start, end]) if index == last => [end, start],
                Some(ends) => ends,
                None => [largest.unwrap_or(f64::NAN), f64::NAN],
            };
        }
    }

    fn of_beam(&self, stations: &mut [Station]) {
        let moment = |station: &Station| station.section.values[M];
        let [least, most] = [f64::min, f64::max].map(|pick| stations.iter().map(moment).fold(0.0, pick));
        let deflects = self.deflecting.and_then(|sign| {
            (0..stations.len()).max_by(|a, b| (sign * moment(&stations[*a])).total_cmp(&(sign * moment(&stations[*b]))))
        });
        for index in 0..stations.len() {
            // A section with no moment has the face in tension that the nearest with one has.
            let outwards = (0..stations.len()).flat_map(|step| [index + step, index.wrapping_sub(step)]);
            let nearest = outwards.filter_map(|near| stations.get(near)).map(moment).find(|moment| *moment != 0.0);
            let values = &mut stations[index].section.values;
            values[M_PEAK] = if nearest.is_some_and(|moment| moment < 0.0) { least } else { most };
            if deflects.is_some_and(|deflects| deflects != index) {
                values[FOR_DEFLECTION] = 0.0;
            }
        }
    }

    /// The stations of the member's stretch. Where none lies on one of its ends, the next beyond it counts too.
    fn within<'s>(&mut self, stations: &'s [Station], distances: bool) -> &'s [Station] {
        let (mut from, mut to) = (f64::NEG_INFINITY, f64::INFINITY);
        if let Some((start, end, _)) = self.member.join.between {
            if distances && stations.iter().all(|station| !station.x.is_nan()) {
                (from, to) = (start, end);
            } else {
                self.obstruct(|| {
                    phrase!("a stretch needs the distance of each station, which the table does not give")
                });
            }
        }
        let rows = || stations.iter().filter(|station| !station.section.is_peak);
        let outside = |x: f64, [from, to]: [f64; 2]| x < from - NEAR || x > to + NEAR;
        let inside = rows().filter(|station| !outside(station.x, [from, to]));
        self.made.covered.extend(inside.map(|station| self.rows[station.section.row].index));
        let low = rows().map(|station| station.x).rfind(|x| *x <= from + NEAR).unwrap_or(from);
        let high = rows().map(|station| station.x).find(|x| *x >= to - NEAR).unwrap_or(to);
        let first = stations.iter().take_while(|station| station.x < low - NEAR).count();
        let beyond = stations.iter().rev().take_while(|station| station.x > high + NEAR).count();
        stations.get(first..stations.len() - beyond).unwrap_or_default()
    }
}
