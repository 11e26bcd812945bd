//! The rule language: units, expressions and rule packs in; a checked program out, which is
//! evaluated with or without a trace. The semantics are written down in `docs/rules.md`.

mod bounds;
mod column;
mod columns;
mod compile;
pub mod diagnostic;
pub mod dimension;
mod eval;
mod explain;
mod interval;
pub mod language;
pub mod library;
pub mod math;
pub mod number;
mod operators;
mod program;
pub mod rule;
mod rulebook;
pub mod schema;
mod show;
pub mod solver;
pub mod source;
mod syntax;
mod system;
mod table;
pub mod trace;
mod translations;
pub mod units;
pub mod value;
mod verdict;
pub mod yaml;

pub use bounds::{Bounds, Enclosures, Supply};
pub use column::Column;
pub use columns::Columns;
pub use compile::{Target, compile};
pub use eval::{Frame, Outcome, Stop};
pub use interval::Interval;
pub use program::{Check, Link, Omission, OwnCase, Part, PartCase, Program, Report, Slot, SlotId};
pub use system::System;
pub use verdict::Verdict;
