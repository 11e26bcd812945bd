//! Lines of results, in one buffer.

use std::ops::Range;

use calcsheet_lang::{Outcome, Verdict};

use super::Finding;

#[derive(Debug, Clone, PartialEq)]
pub enum Cell {
    Blank,
    Number(f64),
    Word(String),
}

#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Line<'a> {
    pub id: &'a str,
    pub case: &'a str,
    pub verdict: Verdict,
    pub utilisation: Option<f64>,
    /// A rule id, or empty.
    pub governing: &'a str,
    pub values: &'a [Cell],
}

impl Line<'_> {
    /// For ordering by severity.
    pub fn outcome(&self) -> Outcome {
        Outcome { utilisation: self.utilisation, ..Outcome::of(self.verdict) }
    }
}

#[derive(Debug, Clone, Default)]
pub struct Lines {
    text: String,
    values: Vec<Cell>,
    lines: Vec<Stored>,
}

#[derive(Debug, Clone)]
struct Stored {
    /// Where the id and the case start in `text`, and where the case ends.
    bounds: [usize; 3],
    rule: Range<usize>,
    values: Range<usize>,
    verdict: Verdict,
    utilisation: Option<f64>,
}

/// The rule of the last line and its place in the text, which the next line shares if it has the same.
#[derive(Default)]
pub(crate) struct LastRule<'a>(Option<(&'a str, &'a str)>, Range<usize>);

impl Lines {
    pub(crate) fn with_room(lines: usize, values: usize) -> Self {
        let text = String::with_capacity(32 * lines);
        Self { text, values: Vec::with_capacity(lines * values), lines: Vec::with_capacity(lines) }
    }

    pub fn push(&mut self, id: &str, case: &str, finding: Finding, values: impl IntoIterator<Item = Cell>) {
        self.push_after(&mut LastRule::default(), id, case, finding, |cells| cells.extend(values));
    }

    #[inline]
    pub(crate) fn push_after<'a>(
        &mut self,
        last: &mut LastRule<'a>,
        id: &str,
        case: &str,
        finding: Finding<'a>,
        add_values: impl FnOnce(&mut Vec<Cell>),
    ) {
        let (start, first) = (self.text.len(), self.values.len());
        self.text.push_str(id);
        if !case.is_empty() {
            self.text.push_str(case);
        }
        let end = self.text.len();
        let addresses = |(code, name)| (std::ptr::from_ref::<str>(code), std::ptr::from_ref::<str>(name));
        if finding.rule.map(addresses) != last.0.map(addresses) {
            self.text.extend(finding.rule.into_iter().flat_map(|(code, name)| [code, "/", name]));
            *last = LastRule(finding.rule, end..self.text.len());
        }
        add_values(&mut self.values);
        self.lines.push(Stored {
            bounds: [start, start + id.len(), end],
            rule: last.1.clone(),
            values: first..self.values.len(),
            verdict: finding.verdict,
            utilisation: finding.utilisation,
        });
    }

    pub fn utilisations(&self) -> impl ExactSizeIterator<Item = Option<f64>> {
        self.lines.iter().map(|line| line.utilisation)
    }

    /// The values of all the lines, one line after another.
    pub fn cells(&self) -> &[Cell] {
        &self.values
    }

    /// The outcome of each line and the bytes of its rule, which cost less than the whole line.
    pub(super) fn outcomes(&self) -> impl Iterator<Item = (Outcome, &[u8])> {
        self.lines.iter().map(|line| {
            let outcome = Outcome { utilisation: line.utilisation, ..Outcome::of(line.verdict) };
            (outcome, &self.text.as_bytes()[line.rule.clone()])
        })
    }

    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Line<'_>> {
        (0..self.lines.len()).map(|index| self.line(index))
    }

    #[inline(always)]
    pub(super) fn line(&self, index: usize) -> Line<'_> {
        let line = &self.lines[index];
        let text = |at: usize| &self.text[line.bounds[at]..line.bounds[at + 1]];
        let (id, case, governing) = (text(0), text(1), &self.text[line.rule.clone()]);
        let values = &self.values[line.values.clone()];
        Line { id, case, verdict: line.verdict, utilisation: line.utilisation, governing, values }
    }
}
