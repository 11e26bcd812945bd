//! The sheet as data. HTML and PDF are both drawn from it, so they cannot say different things.

use calcsheet_design::Verdict;
use serde::Serialize;

#[derive(Debug, Clone, Serialize)]
pub struct Document<T = Rich> {
    pub language: String,
    pub title: String,
    /// Repeated on every page.
    pub reference: String,
    pub date: String,
    pub footer: String,
    /// The words of "Page n of m", and the label of the space kept for signatures.
    pub page_words: [String; 2],
    pub signatures: String,
    pub blocks: Vec<Block<T>>,
}

pub type Rich = Vec<Inline>;

#[derive(Debug, Clone, Serialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
pub enum Block<T = Rich> {
    /// Level 1 is a member, 2 a part of it, 3 a check and 4 a further case.
    Heading {
        level: u8,
        anchor: Option<String>,
        text: String,
        aside: T,
        new_page: bool,
    },
    Banner {
        tone: Tone,
        word: String,
        text: T,
    },
    Paragraph {
        text: T,
    },
    /// Labels with their values, in this many pairs of columns.
    Facts {
        across: usize,
        facts: Vec<Fact<T>>,
    },
    Table {
        columns: Vec<Column<T>>,
        rows: Vec<Vec<T>>,
    },
    Figure {
        svg: String,
        caption: String,
    },
    /// The short lines stand two abreast, above the others, and hold their meaning in their text.
    Working {
        short: Vec<Line<T>>,
        long: Vec<Line<T>>,
    },
}

#[derive(Debug, Clone, Serialize)]
pub struct Fact<T = Rich> {
    pub anchor: Option<String>,
    pub label: String,
    pub value: T,
}

#[derive(Debug, Clone, Serialize)]
pub struct Column<T = Rich> {
    pub head: T,
    /// Takes up the width that the others leave.
    pub wide: bool,
    pub numeric: bool,
}

/// One step of a calculation.
#[derive(Debug, Clone, Serialize)]
pub struct Line<T = Rich> {
    pub anchor: Option<String>,
    pub clause: String,
    pub meaning: String,
    pub text: T,
    /// Set on the line that states the outcome of a check.
    pub tone: Option<Tone>,
}

/// The input, the step or the check that stands at an anchor.
#[derive(Debug, Clone, Serialize)]
pub struct Origin {
    pub anchor: String,
    pub name: String,
    /// `None` for an input.
    pub rule: Option<String>,
    /// For a check: the case in which it is worked.
    pub case: Option<String>,
    pub uses: Vec<Use>,
}

#[derive(Debug, Clone, Serialize)]
pub struct Use {
    pub name: String,
    /// `None` for a value with no line of its own, such as a force of a case.
    pub anchor: Option<String>,
    pub meaning: String,
    /// Its symbol and its value.
    pub text: String,
    pub given: bool,
}

impl Document {
    /// The same document with its running text in the form that one medium wants.
    pub fn with_text<T>(&self, convert: impl Fn(&[Inline]) -> T) -> Document<T> {
        let line = |line: &Line| Line {
            anchor: line.anchor.clone(),
            clause: line.clause.clone(),
            meaning: line.meaning.clone(),
            text: convert(&line.text),
            tone: line.tone,
        };
        let fact =
            |fact: &Fact| Fact { anchor: fact.anchor.clone(), label: fact.label.clone(), value: convert(&fact.value) };
        let column =
            |column: &Column| Column { head: convert(&column.head), wide: column.wide, numeric: column.numeric };
        let block = |block: &Block| match block {
            Block::Heading { level, anchor, text, aside, new_page } => Block::Heading {
                level: *level,
                anchor: anchor.clone(),
                text: text.clone(),
                aside: convert(aside),
                new_page: *new_page,
            },
            Block::Banner { tone, word, text } => {
                Block::Banner { tone: *tone, word: word.clone(), text: convert(text) }
            }
            Block::Paragraph { text } => Block::Paragraph { text: convert(text) },
            Block::Facts { across, facts } => Block::Facts { across: *across, facts: facts.iter().map(fact).collect() },
            Block::Table { columns, rows } => Block::Table {
                columns: columns.iter().map(column).collect(),
                rows: rows.iter().map(|row| row.iter().map(|cell| convert(cell)).collect()).collect(),
            },
            Block::Figure { svg, caption } => Block::Figure { svg: svg.clone(), caption: caption.clone() },
            Block::Working { short, long } => {
                Block::Working { short: short.iter().map(line).collect(), long: long.iter().map(line).collect() }
            }
        };
        Document {
            language: self.language.clone(),
            title: self.title.clone(),
            reference: self.reference.clone(),
            date: self.date.clone(),
            footer: self.footer.clone(),
            page_words: self.page_words.clone(),
            signatures: self.signatures.clone(),
            blocks: self.blocks.iter().map(block).collect(),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Tone {
    Good,
    Caution,
    Bad,
    Plain,
}

impl Tone {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Good => "good",
            Self::Caution => "caution",
            Self::Bad => "bad",
            Self::Plain => "plain",
        }
    }
}

impl From<Verdict> for Tone {
    fn from(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Pass => Self::Good,
            Verdict::NotApplicable => Self::Plain,
            Verdict::Warning | Verdict::Incomplete | Verdict::OutOfScope => Self::Caution,
            Verdict::Fail => Self::Bad,
        }
    }
}

#[derive(Debug, Clone)]
pub enum Inline {
    Text {
        text: String,
    },
    Strong {
        text: String,
    },
    Faint {
        text: Rich,
    },
    Link {
        to: String,
        text: String,
    },
    /// A piece of a formula that stays on one line. Lines may break between pieces.
    Math {
        parts: Vec<Glyph>,
    },
    Badge {
        tone: Tone,
        text: String,
    },
    /// A utilisation, filled from 0 to 1.
    Bar {
        tone: Tone,
        filled: f64,
    },
    Break,
}

impl Inline {
    pub(crate) fn text(text: impl Into<String>) -> Self {
        Self::Text { text: text.into() }
    }

    pub(crate) fn strong(text: impl Into<String>) -> Self {
        Self::Strong { text: text.into() }
    }

    pub(crate) fn faint(text: impl Into<String>) -> Self {
        Self::Faint { text: vec![Self::text(text)] }
    }
}

/// A part of a formula, as a typesetter sees it.
#[derive(Debug, Clone)]
pub enum Glyph {
    Symbol {
        prefix: String,
        base: String,
        italic: bool,
        subscript: String,
        to: Option<String>,
    },
    /// Numbers, units and words: never italic, so `psi` cannot become a Greek letter.
    Upright {
        text: String,
        number: bool,
        strong: bool,
    },
    /// With space on both sides.
    Operator {
        text: &'static str,
    },
    Fraction {
        above: Vec<Glyph>,
        below: Vec<Glyph>,
    },
    Power {
        base: Vec<Glyph>,
        exponent: Vec<Glyph>,
    },
    Root {
        inner: Vec<Glyph>,
    },
    Fence {
        open: &'static str,
        close: &'static str,
        inner: Vec<Glyph>,
    },
}
