//! Formulas for the typesetter, cut into pieces that each fit on a line.

use calcsheet_lang::language::Language;
use calcsheet_lang::math::Math;
use calcsheet_lang::units::typeset;

use crate::document::{Glyph, Inline, Rich};

/// In characters. The working column holds about ninety.
const WIDEST_PIECE: usize = 80;
const THIN_SPACE: char = '\u{202f}';

/// Finds the anchor at which a name was worked.
pub type Links<'a> = &'a dyn Fn(&str) -> Option<String>;

pub struct Typesetter<'a> {
    pub language: &'a Language,
    pub links: Links<'a>,
}

fn upright(text: impl Into<String>) -> Glyph {
    Glyph::Upright { text: text.into(), number: false, strong: false }
}

fn unbreakable(words: &str) -> String {
    words.replace(' ', "\u{a0}")
}

pub fn minus(digits: &str) -> String {
    digits.replace('-', "−")
}

fn width(math: &Math) -> usize {
    match math {
        Math::Symbol { symbol, .. } => {
            1 + symbol.prefix.len() + symbol.base.chars().count() + symbol.subscript.chars().count() * 3 / 4
        }
        Math::Measure { digits, unit } => digits.len() + unit.len() * 3 / 2 + if digits.contains('e') { 4 } else { 0 },
        Math::Word(word) => word.chars().count(),
        Math::Operator(_) | Math::Minus => 2,
        Math::Row(parts) => parts.iter().map(width).sum(),
        Math::Fraction(above, below) => 1 + width(above).max(width(below)),
        Math::Power(base, exponent) => width(base) + width(exponent),
        Math::Root(inner) | Math::Brackets(inner) | Math::Abs(inner) => 2 + width(inner),
        Math::Call(name, arguments) => name.len() + arguments.iter().map(|argument| 2 + width(argument)).sum::<usize>(),
    }
}

/// A fraction keeps its bar only where that spares the reader brackets, and it fits on the line.
/// A bar doubles the height of a line, so a formula that is brief without one goes without.
fn for_print(math: &Math) -> Math {
    let compound = |part: &Math| matches!(part, Math::Row(_));
    let flat = math.with_slashes(&|_| false);
    if width(&flat) <= WIDEST_PIECE {
        return flat;
    }
    math.with_slashes(
        &|fraction| matches!(fraction, Math::Fraction(_, below) if compound(below) && width(fraction) <= WIDEST_PIECE),
    )
}

impl Typesetter<'_> {
    /// Breaks fall before `=` by choice, and before other operators at need.
    pub fn rich(&self, math: &Math) -> Rich {
        let row = for_print(&self.language.math(math)).into_row();
        let is_link = |part: &Math| matches!(part, Math::Operator("=" | "and" | "or" | "<" | "<=" | ">" | ">="));
        let mut pieces: Vec<Vec<Glyph>> = Vec::new();
        for clause in row.chunk_by(|_, next| !is_link(next)) {
            pieces.push(Vec::new());
            self.cut(&Math::Row(clause.to_vec()), &mut pieces);
        }
        pieces.into_iter().filter(|parts| !parts.is_empty()).map(|parts| Inline::Math { parts }).collect()
    }

    /// A brief formula in one piece.
    pub fn unbroken(&self, math: &Math) -> Rich {
        if width(math) > WIDEST_PIECE {
            self.rich(math)
        } else {
            vec![Inline::Math { parts: self.glyphs(&for_print(&self.language.math(math))) }]
        }
    }

    /// With the final result in bold.
    pub fn concluding(&self, math: &Math) -> Rich {
        let mut rich = self.rich(math);
        if let Some(Inline::Math { parts }) = rich.last_mut() {
            for part in parts {
                if let Glyph::Upright { strong, .. } = part {
                    *strong = true;
                }
            }
        }
        rich
    }

    fn cut(&self, math: &Math, pieces: &mut Vec<Vec<Glyph>>) {
        let push = |pieces: &mut Vec<Vec<Glyph>>, glyph: Glyph| {
            pieces.last_mut().into_iter().for_each(|piece| piece.push(glyph.clone()))
        };
        let between = |open: &str, inner: &Math, close: &str, pieces: &mut Vec<Vec<Glyph>>| {
            push(pieces, upright(open));
            self.cut(inner, pieces);
            push(pieces, upright(close));
        };
        match math {
            Math::Row(parts) if width(math) > WIDEST_PIECE => {
                // A sum breaks between its terms, and within a term only if that is too wide by itself.
                for term in parts.chunk_by(|_, next| !matches!(next, Math::Operator("+" | "-"))) {
                    let whole = term.iter().map(width).sum::<usize>() <= WIDEST_PIECE;
                    for part in term {
                        if matches!(part, Math::Operator(operator) if !whole || ["+", "-"].contains(operator)) {
                            pieces.push(Vec::new());
                        }
                        self.cut(part, pieces);
                    }
                }
            }
            Math::Call(name, arguments) if width(math) > WIDEST_PIECE => {
                push(pieces, upright(format!("{name}(")));
                for (index, argument) in arguments.iter().enumerate() {
                    if index > 0 {
                        push(pieces, upright(format!(";{THIN_SPACE}")));
                        pieces.push(Vec::new());
                    }
                    self.cut(argument, pieces);
                }
                push(pieces, upright(")"));
            }
            Math::Brackets(inner) if width(math) > WIDEST_PIECE => between("(", inner, ")", pieces),
            Math::Abs(inner) if width(math) > WIDEST_PIECE => between("|", inner, "|", pieces),
            Math::Root(inner) if width(math) > WIDEST_PIECE => between("sqrt(", inner, ")", pieces),
            Math::Power(base, exponent) if width(math) > WIDEST_PIECE => {
                self.cut(base, pieces);
                between("^(", exponent, ")", pieces);
            }
            _ => self.glyphs(math).into_iter().for_each(|glyph| push(pieces, glyph)),
        }
    }

    fn glyphs(&self, math: &Math) -> Vec<Glyph> {
        let fence = |open, close, inner| Glyph::Fence { open, close, inner };
        vec![match math {
            Math::Symbol { name, symbol } => Glyph::Symbol {
                prefix: symbol.prefix.replace(' ', &THIN_SPACE.to_string()),
                base: unbreakable(&symbol.base),
                italic: symbol.is_letter(),
                subscript: unbreakable(&symbol.subscript),
                to: (self.links)(name),
            },
            Math::Measure { digits, unit } => return measure(digits, unit),
            Math::Word(word) => upright(unbreakable(word)),
            Math::Minus => upright("−"),
            Math::Operator(operator) => Glyph::Operator { text: sign(operator) },
            Math::Row(parts) => return parts.iter().flat_map(|part| self.glyphs(part)).collect(),
            Math::Fraction(above, below) => Glyph::Fraction { above: self.glyphs(above), below: self.glyphs(below) },
            Math::Power(base, exponent) => Glyph::Power { base: self.glyphs(base), exponent: self.glyphs(exponent) },
            Math::Root(inner) => Glyph::Root { inner: self.glyphs(inner) },
            Math::Brackets(inner) => fence("(", ")", self.glyphs(inner)),
            Math::Abs(inner) => fence("|", "|", self.glyphs(inner)),
            Math::Call(name, arguments) => {
                // A semicolon, because a comma is a decimal mark to many readers.
                let arguments: Vec<Vec<Glyph>> = arguments.iter().map(|argument| self.glyphs(argument)).collect();
                return vec![upright(*name), fence("(", ")", arguments.join(&upright(format!(";{THIN_SPACE}"))))];
            }
        }]
    }
}

fn measure(number: &str, unit: &str) -> Vec<Glyph> {
    let figure = |text: &str| Glyph::Upright { text: minus(text), number: true, strong: false };
    let mut glyphs = match number.split_once(['e', 'E']) {
        Some((mantissa, exponent)) => vec![
            figure(mantissa),
            upright("×"),
            Glyph::Power { base: vec![figure("10")], exponent: vec![figure(exponent)] },
        ],
        None => vec![figure(number)],
    };
    match typeset(unit).as_str() {
        "" => {}
        "°" => glyphs.push(upright("°")),
        unit => glyphs.push(upright(format!(
            "{THIN_SPACE}{}",
            unit.strip_prefix('1').filter(|rest| rest.starts_with('/')).unwrap_or(unit)
        ))),
    }
    glyphs
}

fn sign(operator: &'static str) -> &'static str {
    match operator {
        "*" => "·",
        "-" => "−",
        "<=" => "≤",
        ">=" => "≥",
        "==" => "=",
        "!=" => "≠",
        other => other,
    }
}
