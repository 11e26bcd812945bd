//! A formula as it is printed, in a form that text, MathML and Typst are all made from.

use std::fmt;

use serde::Serialize;

#[rustfmt::skip]
const GREEK: [(&str, &str); 33] = [
    ("alpha", "α"), ("beta", "β"), ("gamma", "γ"), ("delta", "δ"), ("eps", "ε"), ("epsilon", "ε"),
    ("zeta", "ζ"), ("eta", "η"), ("theta", "θ"), ("kappa", "κ"), ("lambda", "λ"), ("mu", "μ"),
    ("nu", "ν"), ("xi", "ξ"), ("pi", "π"), ("rho", "ρ"), ("sigma", "σ"), ("tau", "τ"), ("phi", "ϕ"),
    ("varphi", "φ"), ("chi", "χ"), ("psi", "ψ"), ("omega", "ω"), ("Gamma", "Γ"), ("Delta", "Δ"),
    ("Theta", "Θ"), ("Lambda", "Λ"), ("Sigma", "Σ"), ("Phi", "Φ"), ("Psi", "Ψ"), ("Omega", "Ω"),
    ("inf", "∞"), ("ell", "ℓ"),
];

const SHORT_WORDS: [&str; 7] = ["as", "at", "by", "in", "is", "no", "on"];

/// `V_Rd_c` is V with the subscript "Rd,c"; `Delta_c_dev` is Δc with "dev"; `cot theta` is cot θ.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub struct Symbol {
    /// Upright, before the letter.
    pub prefix: String,
    /// A single letter is set in italics, and a word upright.
    pub base: String,
    pub subscript: String,
}

impl Symbol {
    pub fn new(spelling: &str, parts: &[String]) -> Self {
        let letter =
            |word: &str| GREEK.iter().find(|(name, _)| *name == word).map_or(word, |(_, letter)| letter).to_owned();
        let (prefix, rest) = match (spelling.rsplit_once(' '), spelling.strip_prefix("Delta_")) {
            (Some((words, rest)), _) => (format!("{words} "), rest),
            (None, Some(rest)) => ("Δ".to_owned(), rest),
            (None, None) => (String::new(), spelling),
        };
        let mut words = rest.split('_').map(letter);
        let base = words.next().unwrap_or_default();
        // A name made of words, such as `design_life`, is printed as those words.
        let is_word = base.chars().count() > 2 || (SHORT_WORDS.contains(&base.as_str()) && rest.contains('_'));
        if is_word && prefix.is_empty() {
            return Self { prefix, base: rest.replace('_', " "), subscript: parts.join(",").replace('_', " ") };
        }
        let subscript: Vec<String> = words.chain(parts.iter().map(|part| part.replace('_', " "))).collect();
        Self { prefix, base, subscript: subscript.join(",") }
    }

    pub fn is_letter(&self) -> bool {
        self.base.chars().count() == 1
    }
}

#[derive(Debug, Clone, PartialEq)]
pub enum Math {
    /// `name` is the value's name in the rules, which a sheet links by.
    Symbol {
        name: String,
        symbol: Symbol,
    },
    /// Digits such as `-3.5` or `1.2e-5`, and a unit that may be empty.
    Measure {
        digits: String,
        unit: String,
    },
    Word(String),
    /// In the spelling of the rule language.
    Operator(&'static str),
    /// The minus before a term.
    Minus,
    Row(Vec<Math>),
    Fraction(Box<Math>, Box<Math>),
    Power(Box<Math>, Box<Math>),
    Root(Box<Math>),
    Brackets(Box<Math>),
    Abs(Box<Math>),
    Call(&'static str, Vec<Math>),
}

impl Math {
    pub fn measure(digits: String, unit: &str) -> Self {
        Self::Measure { digits, unit: unit.to_owned() }
    }

    pub fn symbol(&self) -> Option<&Symbol> {
        if let Self::Symbol { symbol, .. } = self { Some(symbol) } else { None }
    }

    #[must_use]
    pub fn bracketed(self) -> Self {
        Self::Brackets(Box::new(self))
    }

    /// Two parts with an operator between, as one flat row.
    pub fn joined(left: Self, operator: &'static str, right: Self) -> Self {
        let mut row = left.into_row();
        row.push(Self::Operator(operator));
        row.extend(right.into_row());
        Self::Row(row)
    }

    pub fn into_row(self) -> Vec<Self> {
        match self {
            Self::Row(parts) => parts,
            single => vec![single],
        }
    }

    /// The same formula with `/` in place of fraction bars, and the brackets that this takes.
    /// `stays` picks the fractions that keep their bar, among those that stand inside nothing.
    #[must_use]
    pub fn with_slashes(&self, stays: &dyn Fn(&Self) -> bool) -> Self {
        let inside = |inner: &Self| Box::new(inner.with_slashes(&|_| false));
        match self {
            Self::Fraction(above, below) if stays(self) => Self::Fraction(inside(above), inside(below)),
            Self::Fraction(above, below) => {
                let (above, below) = (*inside(above), *inside(below));
                let loose = |part: &Self| matches!(part, Self::Operator("+" | "-" | "/"));
                let above = if above.clone().into_row().iter().any(loose) { above.bracketed() } else { above };
                Self::joined(above, "/", if below.needs_grouping() { below.bracketed() } else { below })
            }
            Self::Row(parts) => {
                let times = |index: usize| parts.get(index) == Some(&Self::Operator("*"));
                let part = |(index, part): (usize, &Self)| match (part, part.with_slashes(stays)) {
                    // `a / b * c` is read two ways.
                    (Self::Fraction(..), slashed @ Self::Row(_)) if times(index + 1) => vec![slashed.bracketed()],
                    (_, converted) => converted.into_row(),
                };
                Self::Row(parts.iter().enumerate().flat_map(part).collect())
            }
            Self::Power(base, exponent) => Self::Power(inside(base), inside(exponent)),
            Self::Root(inner) => Self::Root(inside(inner)),
            Self::Brackets(inner) => Self::Brackets(inside(inner)),
            Self::Abs(inner) => Self::Abs(inside(inner)),
            Self::Call(name, arguments) => {
                Self::Call(name, arguments.iter().map(|argument| *inside(argument)).collect())
            }
            leaf => leaf.clone(),
        }
    }

    /// On one line, a part that stood above or below a bar, or raised, needs brackets of its own.
    fn needs_grouping(&self) -> bool {
        match self {
            Self::Row(_) | Self::Fraction(..) => true,
            Self::Measure { digits, unit } => digits.starts_with('-') || digits.contains('e') || unit.contains('/'),
            _ => false,
        }
    }

    fn grouped(&self) -> String {
        if self.needs_grouping() { format!("({self})") } else { self.to_string() }
    }
}

/// The formula in the rule language, which reads back to the same value.
impl fmt::Display for Math {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Symbol { name, .. } | Self::Word(name) => f.write_str(name),
            Self::Measure { digits, unit } if unit.is_empty() => f.write_str(digits),
            Self::Measure { digits, unit } => write!(f, "{digits} {unit}"),
            Self::Operator(",") => f.write_str(", "),
            Self::Operator(operator) => write!(f, " {operator} "),
            Self::Minus => f.write_str("-"),
            Self::Row(parts) => parts.iter().try_for_each(|part| part.fmt(f)),
            Self::Fraction(above, below) => write!(f, "{} / {}", above.grouped(), below.grouped()),
            Self::Power(base, exponent) => write!(f, "{base}^{}", exponent.grouped()),
            Self::Root(inner) => write!(f, "sqrt({inner})"),
            Self::Brackets(inner) => write!(f, "({inner})"),
            Self::Abs(inner) => write!(f, "abs({inner})"),
            Self::Call(name, arguments) => {
                write!(f, "{name}({})", arguments.iter().map(Self::to_string).collect::<Vec<_>>().join(", "))
            }
        }
    }
}

impl Serialize for Math {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
