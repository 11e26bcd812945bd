//! Running text and formulas as flat runs of text. Typst's own mathematics would take several
//! times as long over the thousand small formulas of a sheet.
//!
//! A run is a plain string, or a list that starts with its kind, as the template reads it.

use calcsheet_reports::document::{Glyph, Inline};
use serde_json::{Value, json};

/// Lets a line break between two pieces of a formula.
const BREAK: &str = "\u{200b}";
const NO_BREAK_SPACE: char = '\u{a0}';
const NARROW_SPACE: char = '\u{202f}';

#[derive(Default)]
struct Runs(Vec<Value>);

pub fn of(rich: &[Inline]) -> Value {
    let mut runs = Runs::default();
    for (index, inline) in rich.iter().enumerate() {
        match inline {
            Inline::Text { text } => runs.text(text),
            Inline::Math { parts } => {
                let follows_a_piece = index > 0 && matches!(rich[index - 1], Inline::Math { .. });
                runs.piece(parts, follows_a_piece);
            }
            Inline::Strong { text } => runs.0.push(json!(["strong", text])),
            Inline::Faint { text } => runs.0.push(json!(["faint", of(text)])),
            Inline::Link { to, text } => runs.0.push(json!(["link", [text], to])),
            Inline::Badge { tone, text } => runs.0.push(json!(["badge", text, tone])),
            Inline::Bar { tone, filled } => runs.0.push(json!(["bar", filled, tone])),
            Inline::Break => runs.0.push(json!(["break"])),
        }
    }
    Value::Array(runs.0)
}

fn nested(glyphs: &[Glyph]) -> Value {
    let mut runs = Runs::default();
    runs.piece(glyphs, false);
    Value::Array(runs.0)
}

impl Runs {
    fn text(&mut self, text: &str) {
        match self.0.last_mut() {
            Some(Value::String(last)) => last.push_str(text),
            _ => self.0.push(json!(text)),
        }
    }

    fn piece(&mut self, glyphs: &[Glyph], may_break_before: bool) {
        for (index, glyph) in glyphs.iter().enumerate() {
            match glyph {
                Glyph::Operator { text } => {
                    let gap = if ["·", "/"].contains(text) { NARROW_SPACE } else { NO_BREAK_SPACE };
                    self.text(&format!("{}{text}{gap}", if index == 0 && may_break_before { ' ' } else { gap }));
                }
                _ => {
                    if index == 0 && may_break_before {
                        self.text(BREAK);
                    }
                    self.glyph(glyph);
                }
            }
        }
    }

    fn glyph(&mut self, glyph: &Glyph) {
        match glyph {
            // A line would break after the stroke of a unit, or of an absolute value.
            Glyph::Upright { text, strong, .. } if text.starts_with(NARROW_SPACE) && text.contains(['/', '-']) => {
                let (space, unit) = text.split_at(NARROW_SPACE.len_utf8());
                self.text(space);
                self.0.push(json!(["whole", [if *strong { json!(["strong", unit]) } else { json!(unit) }]]));
            }
            Glyph::Fence { open: "|", inner, .. } => {
                let stroke = [Glyph::Upright { text: "|".to_owned(), number: false, strong: false }];
                self.0.push(json!(["whole", nested(&[&stroke, &inner[..], &stroke].concat())]));
            }
            Glyph::Upright { text, strong: false, .. } => self.text(text),
            Glyph::Upright { text, .. } => self.0.push(json!(["strong", text])),
            Glyph::Operator { text } => self.text(text),
            Glyph::Symbol { prefix, base, italic, subscript, to } => {
                self.text(prefix);
                self.0.push(json!(["symbol", base, italic, subscript, to]));
            }
            Glyph::Fraction { above, below } => self.0.push(json!(["fraction", nested(above), nested(below)])),
            Glyph::Power { base, exponent } => {
                base.iter().for_each(|glyph| self.glyph(glyph));
                self.0.push(json!(["raised", nested(exponent)]));
            }
            Glyph::Root { inner } => self.0.push(json!(["root", nested(inner)])),
            Glyph::Fence { open, close, inner } => {
                self.text(open);
                self.piece(inner, false);
                self.text(close);
            }
        }
    }
}
