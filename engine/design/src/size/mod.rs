//! Choosing the bars that a design file leaves as `auto`.
//!
//! ```
//! use calcsheet_design::size::Catalogue;
//! use calcsheet_design::{Engine, Input, Options, example};
//!
//! let file = Input::new("beam.yaml", example("beam").unwrap().replace("bottom: 3H25", "bottom: auto"));
//! let sizing = Engine::built_in().size(&file, &Options::default(), &Catalogue::default(), None)?;
//! assert!(sizing.file.is_some());
//! # Ok::<(), calcsheet_design::Diagnostics>(())
//! ```

mod catalogue;
mod concessions;
mod dividing;
mod failures;
mod group;
mod layout;
mod lent;
mod narrowing;
mod overruled;
mod reads;
mod repair;
mod search;
mod sieve;
mod subject;
mod writing;

use calcsheet_lang::Verdict;
use calcsheet_lang::diagnostic::{Diagnostic, Diagnostics};
use calcsheet_lang::source::Source;
use calcsheet_lang::yaml::{self, Content, Node};

pub use catalogue::Catalogue;
use catalogue::{Choice, Stock};
use group::groups;

use crate::engine::Engine;
use crate::file::members::Reader;
use crate::file::{self, Design, Input, Options};
use crate::results::Results;
use crate::rows::in_order;
use crate::table::Table;

/// The designs that are tried for a beam before the search settles for the lightest so far.
pub const USUAL_TRIALS: usize = 1500;

#[derive(Debug)]
#[non_exhaustive]
pub struct Sizing {
    /// The design file with its bars written out. `None` unless that file passes `check`.
    pub file: Option<Vec<u8>>,
    pub members: Vec<SizedMember>,
    /// The whole file checked with those bars.
    pub results: Results,
}

/// A member, or a part or zone of a structure.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct SizedMember {
    /// As in `B1` or `S1/wall-2`.
    pub name: String,
    /// Each key that was `auto`, with its layers. Where nothing was found, the bars that came nearest.
    pub bars: Vec<(String, Vec<String>)>,
    /// Of those bars alone, without laps, hooks or anchorage, in kg/m or kg/m².
    pub mass: f64,
    pub per_area: bool,
    pub found: bool,
    /// The search ran to its end: nothing lighter in the catalogue passes or, if none were found, nothing at all.
    pub proved: bool,
    /// The bars were found only by taking the code at its word, and not with `cautious: true`.
    pub incautious: bool,
    /// The forces depend on these bars or on those of another part, so the search went by rounds and proves nothing.
    pub iterated: bool,
}

/// The layers chosen for the `auto` at each position in the file.
pub(crate) type Chosen = Vec<(usize, Vec<String>)>;

/// What is chosen for the `auto` at one position in the file.
#[derive(Clone)]
struct Pick {
    at: usize,
    choice: Choice,
}

/// What all the members of one run are sized with.
struct Job<'a> {
    input: &'a Input,
    root: &'a Node,
    options: &'a Options,
    reader: Reader<'a>,
    stock: Stock,
    trials: Option<usize>,
}

impl Engine {
    /// `trials` limits the search for each member or zone, and `None` is [`USUAL_TRIALS`] for a beam and ten times that for the rest.
    pub fn size(
        &self,
        input: &Input,
        options: &Options,
        catalogue: &Catalogue,
        trials: Option<usize>,
    ) -> Result<Sizing, Diagnostics> {
        if Table::is_named(&input.name) {
            let cause = format!("{} is a table, and bars are chosen only in a design file", input.name);
            return Err(
                Diagnostic::general(cause, "write the members in YAML, as `calcsheet example beam` shows").into()
            );
        }
        let options = &Options { only: Vec::new(), ..options.clone() };
        let design = file::read(self, input, &Options { sizing: true, ..options.clone() })?;
        let root = yaml::parse(&Source::new(&input.name, &design.text), &mut Diagnostics::default())?;
        let written_in = root.string("units").and_then(|units| file::system(&units).ok()).unwrap_or_default();
        let stock = Stock::new(catalogue, &design.code.id, written_in)?;
        let accepted = root.strings("accept_recommended");
        let reader = Reader {
            engine: self,
            code: &design.code,
            annex: &design.annex,
            units: design.units,
            written_in,
            accepted: &accepted,
            combine: &[],
        };
        let job = Job { input, root: &root, options, reader, stock, trials };
        let mut sizing = job.round(&design, &[])?;
        let lent: Vec<_> = design.members.iter().map(lent::lent).collect();
        if lent.iter().any(|lent| !lent.is_empty()) {
            sizing = job.settle(sizing, &lent)?;
        }
        Ok(sizing.0)
    }
}

impl Job<'_> {
    /// Sizes every part under the forces that `design` gives it, with no less steel than `floors` at their positions.
    fn round(&self, design: &Design, floors: &[(usize, f64)]) -> Result<(Sizing, Vec<Pick>), Diagnostics> {
        let (mut members, mut picks) = (Vec::new(), Vec::new());
        let mut pending = (design.members.iter().enumerate())
            .flat_map(|(index, member)| groups(member).into_iter().map(move |group| (index, group)));
        let mut chosen = vec![Chosen::new(); design.members.len()];
        in_order(
            || Ok::<_, Diagnostic>(pending.next()),
            |(index, group)| (index, self.size_group(&group, floors)),
            |(index, found)| {
                let (sized, own) = found?;
                let iterated = !lent::lent(&design.members[index]).is_empty();
                members.extend(sized.into_iter().map(|sized| SizedMember {
                    iterated,
                    proved: sized.proved && !iterated,
                    ..sized
                }));
                chosen[index].extend(own.iter().map(|pick| (pick.at, pick.choice.layers.clone())));
                picks.extend(own);
                Ok(())
            },
        )?;
        let mut changes = Vec::new();
        for ((index, node), chosen) in self.root.list("members").iter().enumerate().zip(&chosen) {
            let path = &mut vec!["members".to_owned(), index.to_string()];
            writing::changes(node, path, &|at| layers_at(chosen, at), &mut changes);
        }
        let sized = Input::new(&self.input.name, writing::rewritten(&self.input.bytes, &design.text, &changes)?);
        let results = self.reader.engine.check(&sized, self.options)?;
        let passes = matches!(results.verdict, Verdict::Pass | Verdict::Warning) && results.unsafe_claims() == 0;
        let file = (passes && members.iter().all(|member: &SizedMember| member.found)).then_some(sized.bytes);
        Ok((Sizing { file, members, results }, picks))
    }
}

pub(crate) fn layers_at(chosen: &Chosen, at: usize) -> Option<&[String]> {
    chosen.iter().find(|(own, _)| *own == at).map(|(_, layers)| &layers[..])
}

/// A block with these layers in place of the value at each position in the file that has any.
pub(crate) fn filled<'c>(block: &Node, layers: impl Fn(usize) -> Option<&'c [String]>) -> Node {
    let entries = block.entries().iter().map(|(key, value)| {
        let bars =
            layers(value.span.range.start).map(|layers| Content::Scalar { text: layers.join("; "), quoted: false });
        (key.clone(), Node { content: bars.unwrap_or_else(|| value.content.clone()), span: value.span.clone() })
    });
    Node { content: Content::Map(entries.collect()), span: block.span.clone() }
}
