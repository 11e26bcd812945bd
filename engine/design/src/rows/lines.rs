//! Lines of results, in one buffer.

use std::ops::Range;
use std::ptr;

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
    /// The ids of the rules that govern, each once.
    rules: Vec<String>,
    pub(super) stored: Vec<Stored>,
}

#[derive(Debug, Clone)]
pub(super) struct Stored {
    /// Where the id and the case start in `text`, and where the case ends.
    bounds: [usize; 3],
    values: Range<usize>,
    /// Its position in `rules`.
    pub rule: usize,
    pub verdict: Verdict,
    pub utilisation: Option<f64>,
}

impl Lines {
    pub fn push(&mut self, id: &str, case: &str, finding: Finding, values: impl IntoIterator<Item = Cell>) {
        let first = self.values.len();
        self.values.extend(values);
        self.store([(id, case, &finding)].into_iter(), first, self.values.len() - first);
    }

    /// Adds lines of `width` values each. Those are blank, and are returned to be filled in.
    #[inline]
    pub(crate) fn append<'a>(
        &mut self,
        lines: impl ExactSizeIterator<Item = (&'a str, &'a str, &'a Finding<'a>)>,
        width: usize,
    ) -> &mut [Cell] {
        let first = self.values.len();
        self.text.reserve(16 * lines.len());
        self.values.resize_with(first + width * lines.len(), || Cell::Blank);
        self.store(lines, first, width);
        &mut self.values[first..]
    }

    #[inline]
    fn store<'a>(
        &mut self,
        lines: impl Iterator<Item = (&'a str, &'a str, &'a Finding<'a>)>,
        first: usize,
        width: usize,
    ) {
        let (text, rules, mut last) = (&mut self.text, &mut self.rules, None);
        self.stored.extend(lines.enumerate().map(|(index, (id, case, finding))| {
            let start = text.len();
            text.push_str(id);
            if !case.is_empty() {
                text.push_str(case);
            }
            // One rule often governs many lines in a row.
            let (code, name) = finding.rule.unwrap_or_default();
            let rule = match last {
                Some((last_code, last_name, rule)) if ptr::eq(last_code, code) && ptr::eq(last_name, name) => rule,
                _ => last.insert((code, name, position(rules, finding.rule))).2,
            };
            Stored {
                bounds: [start, start + id.len(), text.len()],
                values: first + index * width..first + (index + 1) * width,
                rule,
                verdict: finding.verdict,
                utilisation: finding.utilisation,
            }
        }));
    }

    pub fn utilisations(&self) -> impl ExactSizeIterator<Item = Option<f64>> {
        self.stored.iter().map(|line| line.utilisation)
    }

    /// The values of all the lines, one line after another.
    pub fn cells(&self) -> &[Cell] {
        &self.values
    }

    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Line<'_>> {
        self.stored.iter().map(|line| self.line(line))
    }

    #[inline(always)]
    pub(super) fn line(&self, line: &Stored) -> Line<'_> {
        let [start, middle, end] = line.bounds;
        let case = if middle == end { "" } else { &self.text[middle..end] };
        let (id, governing, values) =
            (&self.text[start..middle], &self.rules[line.rule], &self.values[line.values.clone()]);
        Line { id, case, verdict: line.verdict, utilisation: line.utilisation, governing, values }
    }
}

/// That of a rule's id, which is added if it is new. The empty id stands for no rule.
#[inline(never)]
fn position(ids: &mut Vec<String>, rule: Option<(&str, &str)>) -> usize {
    let is_its = |id: &String| match rule {
        Some((code, name)) => id.len() == code.len() + 1 + name.len() && id.ends_with(name) && id.starts_with(code),
        None => id.is_empty(),
    };
    ids.iter().position(is_its).unwrap_or_else(|| {
        ids.push(rule.map_or_else(String::new, |(code, name)| format!("{code}/{name}")));
        ids.len() - 1
    })
}
