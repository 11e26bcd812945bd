//! The tables of a member's loads, combinations and cases.

use calcsheet_design::results::{Combination, Factor, InputValue, MemberResult};
use calcsheet_lang::language::Phrase;
use calcsheet_lang::math::Math;
use calcsheet_lang::phrase;
use calcsheet_lang::trace::Working;

use super::{Sheet, joined};
use crate::document::{Block, Column, Inline, Rich};

/// A row's own cells, and its values.
type Row<'a> = (Vec<Rich>, Vec<&'a InputValue>);

impl Sheet<'_> {
    pub(super) fn loads(self, member: &MemberResult) -> Vec<Block> {
        let loads = member.loads.iter().map(|load| {
            let category = Phrase::term(&load.category);
            let category = load
                .group
                .as_ref()
                .map_or_else(|| category.clone(), |group| phrase!("{}, one of the group {}", category.clone(), group));
            (vec![self.plain(&load.name), self.plain(category)], load.inputs.iter().collect())
        });
        let inputs: Vec<&InputValue> =
            member.inputs.iter().filter(|input| input.case.is_some() && !input.minor).collect();
        let cases = inputs.chunk_by(|a, b| a.case == b.case).map(|case| {
            let state = state_name(case.iter().find(|input| input.name == "state").map_or("", |state| &state.text));
            let state =
                match member.combinations.iter().find(|combination| Some(&combination.case) == case[0].case.as_ref()) {
                    Some(combination) => phrase!("{}: {}", state, sum(combination)),
                    None => state,
                };
            (
                vec![self.name(case[0].case.as_ref()), self.plain(state)],
                case.iter().copied().filter(|input| input.name != "state").collect(),
            )
        });
        let of_parts: Vec<&InputValue> = member.inputs.iter().filter(|input| input.part.is_some()).collect();
        let parts: Vec<Row> = of_parts
            .chunk_by(|a, b| a.part == b.part)
            .map(|part| (vec![self.name(part[0].part.as_ref())], part.to_vec()))
            .collect();
        // Parts with nothing in common, such as shells and rings, have a table each.
        let alike = |a: &Row, b: &Row| a.1.iter().any(|one| b.1.iter().any(|other| one.name == other.name));
        let parts =
            parts.chunk_by(alike).map(|rows| self.values_table(vec![self.narrow(phrase!("Part"))], rows.to_vec()));
        // Beside the limit state stands the sum that a combination is.
        let columns = match member.combinations.len() {
            0 => vec![self.narrow(phrase!("Case")), self.narrow(phrase!("Limit state"))],
            _ => vec![self.narrow(phrase!("Case")), self.wide(phrase!("Limit state"))],
        };
        let cases: Vec<Row> = cases.collect();
        let bare = cases.len() > 1 && cases.iter().all(|(_, inputs)| inputs.is_empty());
        let tables = [
            self.values_table(vec![self.narrow(phrase!("Load")), self.narrow(phrase!("Category"))], loads.collect()),
            if bare { Some(self.cases_by_state(&inputs)) } else { self.values_table(columns, cases) },
            member.combination_count.map(|count| self.factors(member, count)),
        ];
        parts.chain(tables).flatten().collect()
    }

    /// For cases that have a limit state and no other value.
    fn cases_by_state(self, states: &[&InputValue]) -> Block {
        let fact = |alike: &[&InputValue]| {
            let names = joined(alike.iter().map(|state| self.name(state.case.as_ref())), "\u{a0}· ");
            self.fact(phrase!("Cases, {}", state_name(&alike[0].text)), names)
        };
        Block::Facts { across: 1, facts: states.chunk_by(|a, b| a.text == b.text).map(fact).collect() }
    }

    /// After the rows' own cells comes a column for each value that some row has.
    fn values_table(self, mut columns: Vec<Column>, rows: Vec<Row>) -> Option<Block> {
        let mut heads: Vec<&InputValue> = Vec::new();
        for input in rows.iter().flat_map(|(_, inputs)| inputs) {
            heads.extend(Some(input).filter(|input| heads.iter().all(|head| head.name != input.name)));
        }
        // A switch that is off in every row says nothing.
        let is_off = |input: &&InputValue| matches!(&input.printed, Math::Word(word) if word == "false");
        let all = || rows.iter().flat_map(|(_, inputs)| inputs);
        heads.retain(|head| rows.len() == 1 || !all().filter(|input| input.name == head.name).all(is_off));
        let column = |head: &&InputValue| Column {
            head: head.symbol.as_ref().map(|symbol| self.formula(symbol)).unwrap_or_default(),
            wide: false,
            numeric: head.amount.is_some(),
        };
        columns.extend(heads.iter().map(column));
        let row = |(cells, inputs): &Row| {
            let cell = |head: &&InputValue| {
                inputs
                    .iter()
                    .find(|input| input.name == head.name)
                    .map(|input| self.value(&input.printed))
                    .unwrap_or_default()
            };
            cells.iter().cloned().chain(heads.iter().map(cell)).collect()
        };
        (!rows.is_empty()).then(|| Block::Table { columns, rows: rows.iter().map(row).collect() })
    }

    /// Where each factor in the table of cases comes from.
    fn factors(self, member: &MemberResult, count: usize) -> Block {
        let mut seen: Vec<(&String, &Factor)> = Vec::new();
        for combination in member.combinations.iter().filter(|combination| combination.governs) {
            for factor in &combination.factors {
                if !seen.iter().any(|(rule, known)| {
                    **rule == combination.rule && known.load == factor.load && known.role == factor.role
                }) {
                    seen.push((&combination.rule, factor));
                }
            }
        }
        let worked = |(_, factor): &(&String, &Factor)| {
            let Working::Formula { formula: Some(formula), numbers, .. } = &factor.step.working else { return None };
            let chain = numbers
                .iter()
                .chain(&factor.step.result)
                .cloned()
                .fold(formula.clone(), |chain, next| Math::joined(chain, "=", next));
            Some(
                [self.plain(format!("{} {} ", factor.load, self.language.term(factor.role))), self.formula(&chain)]
                    .concat(),
            )
        };
        let mut text = self.plain(phrase!("Combinations checked: {}. The table shows those that govern.", count));
        for same_rule in seen.chunk_by(|a, b| a.0 == b.0) {
            let factors = joined(same_rule.iter().filter_map(worked), "; ");
            if !factors.is_empty() {
                text.extend([vec![Inline::Break], self.plain(phrase!("{}: {}", same_rule[0].0, "")), factors].concat());
            }
        }
        Block::Paragraph { text: vec![Inline::Faint { text }] }
    }
}

fn state_name(state: &str) -> Phrase {
    if state == "uls" { phrase!("ultimate") } else { Phrase::term(state) }
}

fn sum(combination: &Combination) -> Phrase {
    Phrase::list(
        combination
            .factors
            .iter()
            .map(|factor| Phrase::List(vec![factor.factor.into(), (&factor.load).into()], "\u{a0}")),
        " + ",
    )
}
