//! The pages of one member: its drawing, its inputs and the working that belongs to no check.

use calcsheet_design::results::{InputValue, Report};
use calcsheet_lang::language::Phrase;
use calcsheet_lang::math::Math;
use calcsheet_lang::phrase;

use super::working::Workings;
use super::{Entry, Sheet};
use crate::document::{Block, Column, Fact, Inline, Rich};
use crate::svg::svg;

impl Sheet<'_> {
    pub(super) fn member(self, entry: &Entry, model: Option<&Entry>, workings: &mut Workings) -> Vec<Block> {
        let member = entry.member;
        let text = self.say(phrase!(
            "{}: {}",
            &entry.name,
            member.title.clone().unwrap_or_else(|| Phrase::term(&member.kind))
        ));
        let mut blocks = vec![Block::Heading {
            level: 1,
            anchor: Some(entry.anchor.clone()),
            text,
            aside: vec![self.badge(member.verdict)],
            new_page: !entry.is_part && !member.members.is_empty() && self.results.members.len() > 1,
        }];
        blocks.extend(member.figures.iter().map(|figure| Block::Figure {
            svg: svg(&figure.content, self.language),
            caption: self.language.say(&figure.caption),
        }));

        workings.start_member();
        let (bars, values): (Vec<_>, Vec<_>) = member
            .inputs
            .iter()
            .filter(|input| input.case.is_none() && input.part.is_none() && !input.minor)
            .partition(|input| input.symbol.is_none());
        let mut given = Vec::new();
        for (inputs, across) in [(values, 2), (bars, 1)].into_iter().filter(|(inputs, _)| !inputs.is_empty()) {
            given.push(Block::Facts {
                across,
                facts: inputs.into_iter().map(|input| self.input(input, workings)).collect(),
            });
        }
        given.extend(self.loads(member));
        if !given.is_empty() {
            blocks.push(self.heading(2, phrase!("Inputs"), Vec::new()));
            blocks.extend(given);
        }
        blocks.extend(self.summary(entry, model));
        blocks.extend(self.claims(member));
        for report in &member.reports {
            let section = &report.working;
            blocks.push(self.heading(3, section.title.clone(), self.case(section.case.as_ref())));
            blocks.extend(workings.block(&section.steps));
            blocks.extend(self.report_table(report));
        }
        let mut title = None;
        for section in &member.workings {
            let Some(lines) = workings.block(&section.steps) else { continue };
            blocks.push(match &section.case {
                Some(case) if title.replace(&section.title) == Some(&section.title) => {
                    self.heading(4, phrase!("Case {}", self.label(case)), Vec::new())
                }
                case => self.heading(3, section.title.clone(), self.case(case.as_ref())),
            });
            blocks.push(lines);
        }
        blocks.extend(self.checks(entry, workings));
        blocks
    }

    pub(super) fn case(self, name: Option<&String>) -> Rich {
        name.map(|name| [self.plain(phrase!("Case {}", self.label(name))), self.plain("\u{2002}")].concat())
            .unwrap_or_default()
    }

    fn report_table(self, report: &Report) -> Option<Block> {
        let heads = report.working.steps.iter().map(|step| Column {
            head: self.formula(&step.symbol),
            wide: false,
            numeric: true,
        });
        let row = |(label, values): &(Phrase, Vec<Option<Math>>)| {
            let cells = values.iter().map(|value| value.as_ref().map(|value| self.formula(value)).unwrap_or_default());
            [self.plain(label.clone())].into_iter().chain(cells).collect()
        };
        let columns = [self.narrow(phrase!("Case"))].into_iter().chain(heads).collect();
        (!report.rows.is_empty()).then(|| Block::Table { columns, rows: report.rows.iter().map(row).collect() })
    }

    /// A value; or bars as written, with what the checks read from them.
    fn input(self, input: &InputValue, workings: &mut Workings) -> Fact {
        let mut value = match (&input.symbol, &input.printed) {
            (None, _) => vec![Inline::strong(&input.text)],
            (_, truth @ Math::Word(word)) if word == "true" || word == "false" => self.value(truth),
            (_, Math::Word(word)) => self.plain(Phrase::term(word)),
            (Some(symbol), printed) => self.formula(&Math::joined(symbol.clone(), "=", printed.clone())),
        };
        for derived in &input.derived {
            value.push(Inline::text("\u{2002} "));
            value.extend(self.formula(&derived.equation));
            value.push(Inline::faint(format!("\u{a0}{}", self.language.term(&derived.meaning).to_lowercase())));
        }
        let names = input.derived.iter().map(|derived| derived.name.as_str()).chain([input.name.as_str()]);
        let anchor = workings.anchor(names);
        workings.record(&anchor, &input.name, None, None, &[]);
        Fact { anchor: Some(anchor), label: self.language.term(&input.meaning).to_owned(), value }
    }
}
