//! The text of one step: symbol = formula = numbers = result, and then why.

use std::collections::HashSet;

use calcsheet_lang::language::Phrase;
use calcsheet_lang::math::{Math, Symbol};
use calcsheet_lang::number::show_to;
use calcsheet_lang::phrase;
use calcsheet_lang::rule::{Annexed, Role};
use calcsheet_lang::trace::{Problem, Step, Working};
use calcsheet_lang::units::typeset;

use super::{Sheet, joined};
use crate::document::{Inline, Rich};
use crate::formula::Typesetter;

/// The most characters of reasons that a line of half width takes.
const SHORT_REASONS: usize = 24;

pub struct Writer<'a> {
    pub sheet: Sheet<'a>,
    pub typesetter: &'a Typesetter<'a>,
    pub hidden: &'a HashSet<String>,
}

impl Writer<'_> {
    /// The text, and for a plain value the form for a line of half width, which carries its own meaning.
    /// `given` holds the reasons that the check has stated already, which are not repeated.
    pub fn write(&self, step: &Step, given: &mut Vec<Math>) -> (Rich, Option<Rich>) {
        let sheet = self.sheet;
        let term = |text: &str| sheet.plain(Phrase::term(text));
        let mut remarks: Vec<Rich> = Vec::new();
        let mut chain = vec![&step.symbol];
        let mut short = step.problem.is_none();
        match &step.working {
            Working::None | Working::Given | Working::Method { .. } => {}
            Working::Table { keys, interpolated } => {
                remarks.push(self.listed(
                    if *interpolated { phrase!("interpolated at") } else { phrase!("for") },
                    keys,
                    sheet.language.separator(),
                ));
                short &= keys.len() == 1 && !interpolated;
            }
            Working::Formula { formula, numbers, because, rejected, assumes, note, .. } => {
                chain.extend(formula.iter().chain(numbers).filter(|_| !matches!(step.result, Some(Math::Word(_)))));
                let mut reasons = self.reasons(because.as_ref().map_or(&rejected[..], std::slice::from_ref));
                // For a choice or a truth, the reason is all the working there is.
                reasons.retain(|reason| !given.contains(reason) || matches!(step.result, Some(Math::Word(_))));
                given.extend(reasons.iter().cloned());
                short &= numbers.is_none()
                    && note.is_none()
                    && reasons.iter().map(|reason| reason.to_string().len()).sum::<usize>() <= SHORT_REASONS;
                remarks.extend(note.as_deref().map(term));
                remarks.extend(
                    (!reasons.is_empty())
                        .then(|| self.listed(phrase!("as"), &reasons, &format!(" {} ", sheet.say(phrase!("and"))))),
                );
                let unit = |(name, unit): &(Math, String)| {
                    [sheet.formula(name), sheet.plain(phrase!("{} in {}", "", typeset(sheet.language.term(unit))))]
                        .concat()
                };
                remarks.extend((!assumes.is_empty()).then(|| joined(assumes.iter().map(unit), ", ")));
            }
        }
        chain.extend(&step.result);
        // The warning names it.
        if step.problem == Some(Problem::Missing) {
            chain.clear();
        }
        let equation = chain.into_iter().cloned().reduce(|left, right| Math::joined(left, "=", right));
        let equation = equation.map(|equation| self.typesetter.concluding(&equation)).unwrap_or_default();
        remarks.extend(self.source(step).map(|source| sheet.plain(source)));
        // The note of a value that went as expected is left to the rule reference.
        remarks.extend(step.rule.note().filter(|_| step.problem.is_some() || step.rule.user_file.is_some()).map(term));
        let line = |remarks: Vec<Rich>| {
            let mut text = equation.clone();
            if !remarks.is_empty() {
                text.extend([Inline::text("\u{2002} "), Inline::Faint { text: joined(remarks, "; ") }]);
            }
            text.extend(self.warnings(step));
            text
        };
        let brief = short.then(|| line([vec![term(step.rule.meaning())], remarks.clone()].concat()));
        (line(remarks), brief)
    }

    fn warnings(&self, step: &Step) -> impl Iterator<Item = Inline> {
        let unconfirmed = (step.rule.unconfirmed && step.working != Working::Given).then(|| phrase!("unconfirmed"));
        unconfirmed
            .into_iter()
            .chain(step.reason(&self.sheet.results.annex))
            .map(|warning| Inline::strong(format!(" {}", self.sheet.say(warning))))
    }

    fn listed(&self, lead: Phrase, facts: &[Math], separator: &str) -> Rich {
        [
            vec![Inline::text(self.sheet.say(lead) + "\u{a0}")],
            joined(facts.iter().map(|fact| self.typesetter.unbroken(fact)), separator),
        ]
        .concat()
    }

    /// The parts of the conditions that tell the reader something.
    fn reasons(&self, conditions: &[Math]) -> Vec<Math> {
        let mut reasons = Vec::new();
        for condition in conditions {
            for part in condition.clone().into_row().split(|part| *part == Math::Operator("and")) {
                let about_giving = matches!(part, [_, Math::Word(word)] if word.ends_with(" given"));
                let reason = Math::Row(part.to_vec());
                // A binding can leave a number alone where a name stood.
                let bare = part.len() == 1;
                if !about_giving && !bare && !self.is_hidden(part) && !reasons.contains(&reason) {
                    reasons.push(reason);
                }
            }
        }
        // "M ≠ 0" adds nothing to another comparison of M.
        let rows: Vec<Vec<Math>> = reasons.iter().cloned().map(Math::into_row).collect();
        let adds_nothing = |row: &Vec<Math>| match &row[..] {
            [value @ .., Math::Operator("!="), Math::Measure { digits, .. }] if digits == "0" => {
                rows.iter().any(|other| other != row && other.starts_with(value))
            }
            _ => false,
        };
        rows.iter().filter(|row| !adds_nothing(row)).cloned().map(Math::Row).collect()
    }

    fn is_hidden(&self, equation: &[Math]) -> bool {
        matches!(equation, [Math::Symbol { name, .. }, Math::Operator("="), _] if self.hidden.contains(name))
    }

    fn source(&self, step: &Step) -> Option<Phrase> {
        match (step.rule.role, step.rule.annexed) {
            _ if step.working == Working::Given || step.result.is_none() => None,
            _ if step.rule.user_file.is_some() => Some(phrase!("user's rule")),
            (Role::Input, _) => Some(phrase!("assumed")),
            (_, Annexed::Set | Annexed::Kept) => Some(phrase!("{} annex", &self.sheet.results.annex)),
            (_, Annexed::Accepted) => Some(phrase!("recommended, accepted")),
            (Role::Parameter, _) if self.sheet.results.has_annexes => Some(phrase!("rec.")),
            _ => step.rule.assumption().map(|_| phrase!("assumed")),
        }
    }

    /// After the first call in a member, it lists only the arguments that have changed since the last.
    pub fn method(&self, step: &Step, with_note: bool, last_call: Option<&Step>) -> Rich {
        let Working::Method { arguments, outputs, residual, .. } = &step.working else { return Vec::new() };
        let (sheet, separator) = (self.sheet, self.sheet.language.separator());
        let note =
            step.rule.note().filter(|_| with_note).map(|note| Inline::text(format!("{} ", sheet.language.term(note))));
        let mut shown: Vec<Math> =
            arguments.iter().filter(|argument| !self.is_hidden(&(*argument).clone().into_row())).cloned().collect();
        let mut lead = phrase!("With");
        if let Some(Working::Method { arguments: before, .. }) = last_call.map(|call| &call.working)
            && before.len() == arguments.len()
        {
            let changed = arguments.iter().zip(before).filter(|(now, before)| now != before);
            let changed: Vec<Math> = changed.map(|(now, _)| now.clone()).collect();
            if (1..=shown.len() / 2).contains(&changed.len()) {
                (lead, shown) = (phrase!("As last worked, but with"), changed);
            }
        }
        let mut preamble: Rich = note.into_iter().chain(self.listed(lead, &shown, separator)).collect();
        if let Some(residual) = *residual {
            let size =
                if residual < 1e-9 { phrase!("below 10⁻⁹") } else { sheet.number(&show_to(residual, 1)).into() };
            preamble.extend(sheet.plain(phrase!("{}; equilibrium residual {}:", "", size)));
        }
        let output = |(name, value): &(String, Math)| {
            let symbol = Math::Symbol { name: name.clone(), symbol: Symbol::new(name, &[]) };
            sheet.formula(&Math::joined(symbol, "=", value.clone()))
        };
        let mut text = vec![Inline::Faint { text: preamble }, Inline::Break];
        text.extend(joined(outputs.iter().map(output), &format!("{separator}\u{2002}")));
        text.extend(self.warnings(step));
        text
    }
}
