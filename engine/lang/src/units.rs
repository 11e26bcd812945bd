//! Units as engineers write them, with exact decimal factors.

use rust_decimal::Decimal;

use crate::diagnostic::{Fault, suggest};
use crate::dimension::Dimension as D;
use crate::number::{self, to_float};

const POUND_FORCE: &str = "4.4482216152605";
const KIP: &str = "4448.2216152605";
const MASS: D = D::new(1, -1, 2);
const LINE_LOAD: D = D::new(1, -1, 0);
const UNIT_WEIGHT: D = D::new(1, -3, 0);

/// Spellings, dimension, and the size in N, mm, s, rad and K as a fraction.
#[rustfmt::skip]
const UNITS: &[(&[&str], D, &str, &str)] = &[
    (&["%"], D::NONE, "0.01", "1"),
    (&["permille", "‰"], D::NONE, "0.001", "1"),
    (&["um", "µm", "μm"], D::LENGTH, "0.001", "1"),
    (&["mm"], D::LENGTH, "1", "1"),
    (&["cm"], D::LENGTH, "10", "1"),
    (&["dm"], D::LENGTH, "100", "1"),
    (&["m", "ml"], D::LENGTH, "1000", "1"),
    (&["km"], D::LENGTH, "1000000", "1"),
    (&["in", "inch", "inches", "\""], D::LENGTH, "25.4", "1"),
    (&["ft", "feet", "'"], D::LENGTH, "304.8", "1"),
    (&["yd"], D::LENGTH, "914.4", "1"),
    (&["N"], D::FORCE, "1", "1"),
    (&["daN"], D::FORCE, "10", "1"),
    (&["kN", "KN", "kn"], D::FORCE, "1000", "1"),
    (&["MN"], D::FORCE, "1000000", "1"),
    (&["kgf", "kp"], D::FORCE, "9.80665", "1"),
    (&["tf", "t", "tonf"], D::FORCE, "9806.65", "1"),
    (&["lbf", "lb", "lbs"], D::FORCE, POUND_FORCE, "1"),
    (&["kip", "kips"], D::FORCE, KIP, "1"),
    (&["Pa"], D::STRESS, "0.000001", "1"),
    (&["kPa", "KPa", "kpa"], D::STRESS, "0.001", "1"),
    (&["MPa", "Mpa", "MPA", "mpa"], D::STRESS, "1", "1"),
    (&["GPa", "Gpa"], D::STRESS, "1000", "1"),
    (&["bar", "bars"], D::STRESS, "0.1", "1"),
    (&["hbar"], D::STRESS, "10", "1"),
    (&["psi"], D::STRESS, POUND_FORCE, "645.16"),
    (&["ksi"], D::STRESS, KIP, "645.16"),
    (&["psf"], D::STRESS, POUND_FORCE, "92903.04"),
    (&["ksf"], D::STRESS, KIP, "92903.04"),
    (&["plf"], LINE_LOAD, POUND_FORCE, "304.8"),
    (&["klf"], LINE_LOAD, KIP, "304.8"),
    (&["pcf"], UNIT_WEIGHT, POUND_FORCE, "28316846.592"),
    (&["kcf"], UNIT_WEIGHT, KIP, "28316846.592"),
    (&["kg"], MASS, "0.001", "1"),
    (&["s"], D::TIME, "1", "1"),
    (&["hours", "hour"], D::TIME, "3600", "1"),
    (&["days", "day", "d"], D::TIME, "86400", "1"),
    (&["years", "year"], D::TIME, "31557600", "1"),
    (&["rad"], D::ANGLE, "1", "1"),
    (&["deg", "°", "º", "degrees"], D::ANGLE, "3.141592653589793238462643383", "180"),
    (&["K", "degC", "°C"], D::TEMPERATURE, "1", "1"),
];

const POWERS_OF_TEN: [f64; 11] = [1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10];

const SUPERSCRIPTS: [(char, char); 6] = [('⁻', '-'), ('¹', '1'), ('²', '2'), ('³', '3'), ('⁴', '4'), ('⁵', '5')];

#[derive(Debug, Clone, PartialEq)]
pub struct Unit {
    /// As written; empty for a pure number.
    pub text: String,
    pub dimension: D,
    /// The size of one of this unit in N, mm, s, rad and K.
    pub factor: f64,
    numerator: Decimal,
    denominator: Decimal,
    /// The power of ten that `factor` is, if it is one.
    decade: Option<i32>,
}

impl Unit {
    pub fn none() -> Self {
        Self {
            text: String::new(),
            dimension: D::NONE,
            factor: 1.0,
            numerator: Decimal::ONE,
            denominator: Decimal::ONE,
            decade: Some(0),
        }
    }

    /// The usual unit of a dimension, or its base units where there is none.
    pub fn usual(dimension: D) -> Self {
        let text = dimension.usual_unit();
        Self::parse(&text).unwrap_or(Self { text, dimension, ..Self::none() })
    }

    /// Reads `kN`, `kN·m`, `kN.m`, `kN-m`, `kNm/m`, `N/mm2`, `cm²/m`, `1/m` and their like.
    pub fn parse(text: &str) -> Result<Self, Fault> {
        let text = text.trim();
        if text.is_empty() {
            return Ok(Self::none());
        }
        let plain: String = text.chars().filter(|c| !matches!(c, '(' | ')' | '^')).map(lowered).collect();
        let mut unit = Self { text: text.to_owned(), ..Self::none() };
        let unknown = || {
            let spellings = UNITS.iter().map(|(names, ..)| names[0]).chain(["kNm", "mm2", "cm2", "kN/m", "N/mm2"]);
            let remedy = suggest(text, spellings, "use a unit such as mm, m, kN, kNm, MPa or cm2/m");
            Fault::new(format!("unknown unit `{text}`"), remedy)
        };
        for (position, product) in plain.split('/').enumerate() {
            let factors = factors(product);
            if factors.is_empty() && (position > 0 || !plain.contains('/')) {
                return Err(unknown());
            }
            for factor in factors.into_iter().filter(|factor| position > 0 || *factor != "1") {
                unit.multiply(factor, if position == 0 { 1 } else { -1 }).ok_or_else(unknown)?;
            }
        }
        unit.factor = unit.to_base(Decimal::ONE);
        let position = |value: f64| POWERS_OF_TEN.iter().position(|power| *power == value).map(|power| power as i32);
        let [above, below] = [unit.numerator, unit.denominator].map(|value| {
            position(to_float(value)).or_else(|| Some(-position(to_float(Decimal::ONE.checked_div(value)?))?))
        });
        unit.decade = above.zip(below).map(|(above, below)| above - below);
        Ok(unit)
    }

    fn multiply(&mut self, factor: &str, direction: i32) -> Option<()> {
        let name = factor.trim_end_matches(|c: char| c.is_ascii_digit() || c == '-');
        let power: i32 = if name == factor { 1 } else { factor[name.len()..].parse().ok()? };
        if let Some(found) = lookup(name) {
            return self.apply(found, power.checked_mul(direction)?);
        }
        // A moment written as one word: kNm, Nmm, tm, kipft. The power belongs to the length.
        let (force, length) = name.char_indices().skip(1).find_map(|(at, _)| {
            let (force, length) = (lookup(&name[..at])?, lookup(&name[at..])?);
            (force.1 == D::FORCE && length.1 == D::LENGTH).then_some((force, length))
        })?;
        self.apply(force, direction)?;
        self.apply(length, power.checked_mul(direction)?)
    }

    fn apply(&mut self, &(_, dimension, above, below): &Entry, power: i32) -> Option<()> {
        if power == 0 || !(-6..=6).contains(&power) {
            return None;
        }
        let (above, below) = if power > 0 { (above, below) } else { (below, above) };
        for _ in 0..power.abs() {
            self.numerator = self.numerator.checked_mul(above.parse().ok()?).filter(|n| !n.is_zero())?;
            self.denominator = self.denominator.checked_mul(below.parse().ok()?).filter(|n| !n.is_zero())?;
        }
        self.dimension = self.dimension.times(dimension.power(f64::from(power))?);
        Some(())
    }

    /// Converts in decimal, so that `0.35 m` and `350 mm` are the same bits.
    pub(crate) fn to_base(&self, amount: Decimal) -> f64 {
        if self.numerator == self.denominator {
            return to_float(amount);
        }
        let exact = amount.checked_mul(self.numerator).and_then(|product| product.checked_div(self.denominator));
        match exact {
            // Decimal keeps 28 places, too few digits of a very small value.
            Some(value) if value.abs() >= Decimal::new(1, 10) => to_float(value),
            _ => to_float(amount) * to_float(self.numerator) / to_float(self.denominator),
        }
    }

    /// `digits` with this many decimal places (at most 18), in base units: the bits that reading the text gives.
    #[inline]
    pub fn of_digits(&self, digits: i64, places: u32) -> f64 {
        match self.scale(places).filter(|_| digits.unsigned_abs() < 1 << 53) {
            Some((times, over)) => digits as f64 * times / over,
            None => self.to_base(Decimal::new(digits, places.min(18))),
        }
    }

    /// What to multiply and then divide digits by, given their decimal places. One of the two is 1 and the other
    /// is exact, so the result is rounded just once.
    #[inline]
    pub fn scale(&self, places: u32) -> Option<(f64, f64)> {
        match self.decade? - places as i32 {
            power @ 0..=9 => Some((POWERS_OF_TEN[power as usize], 1.0)),
            power @ -10..0 => Some((1.0, POWERS_OF_TEN[-power as usize])),
            _ => None,
        }
    }

    /// The unit in plain letters, for JSON.
    pub fn ascii(&self) -> String {
        let words = [
            ("‰", "permille"),
            ("°C", "degC"),
            ("°", "deg"),
            ("º", "deg"),
            ("µ", "u"),
            ("μ", "u"),
            ("·", "."),
            ("⋅", "."),
            ("×", "."),
        ];
        let text = words.iter().fold(self.text.clone(), |text, (sign, word)| text.replace(sign, word));
        text.chars().map(lowered).collect()
    }

    /// A value in base units as `246.8 kN`.
    pub fn show(&self, value: f64) -> String {
        format!("{} {}", number::show(value / self.factor), self.text).trim_end().to_owned()
    }
}

fn lowered(c: char) -> char {
    SUPERSCRIPTS.iter().find(|(raised, _)| *raised == c).map_or(c, |(_, plain)| *plain)
}

type Entry = (&'static [&'static str], D, &'static str, &'static str);

fn lookup(name: &str) -> Option<&'static Entry> {
    UNITS.iter().find(|(names, ..)| names.contains(&name))
}

/// Splits a product at its signs. A hyphen before a digit is an exponent's minus.
fn factors(product: &str) -> Vec<&str> {
    let mut factors = Vec::new();
    let mut start = 0;
    for (at, c) in product.char_indices() {
        let end = at + c.len_utf8();
        let hyphen = c == '-' && !product[end..].starts_with(|next: char| next.is_ascii_digit());
        if hyphen || c.is_whitespace() || matches!(c, '·' | '⋅' | '.' | '*' | '×') {
            factors.push(&product[start..at]);
            start = end;
        }
    }
    factors.push(&product[start..]);
    factors.retain(|factor| !factor.is_empty());
    factors
}

/// A unit for print: `mm2/m` as `mm²/m`.
pub fn typeset(unit: &str) -> String {
    let unit = unit.replace("permille", "‰").replace("degC", "°C").replace("deg", "°");
    if unit.contains('(') {
        return unit;
    }
    let mut typeset = String::new();
    let mut raised = false;
    for c in unit.chars() {
        let follows_name = typeset.ends_with(char::is_alphabetic);
        raised = c == '^' || (raised && (c == '-' || c.is_ascii_digit())) || (follows_name && c.is_ascii_digit());
        match SUPERSCRIPTS.iter().find(|(_, plain)| raised && *plain == c) {
            Some((superscript, _)) => typeset.push(*superscript),
            None if c == '.' => typeset.push('·'),
            None if c == '^' => {}
            None => typeset.push(c),
        }
    }
    typeset
}

/// A number with its unit, as somebody wrote it.
#[derive(Debug, Clone, PartialEq)]
pub struct Measure {
    /// In base units.
    pub value: f64,
    pub unit: Unit,
    /// The worth of the last digit written, in base units.
    pub last_digit: f64,
}

impl Measure {
    /// Reads `300 mm`, `0,35 m`, `1 250 kN` or `2.5e-3`.
    pub fn parse(text: &str) -> Result<Self, Fault> {
        let (amount, last_digit, rest) = number::read(text)?;
        let unit = Unit::parse(rest)?;
        Ok(Self { value: unit.to_base(amount), last_digit: last_digit * unit.factor, unit })
    }
}
