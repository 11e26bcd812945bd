//! Numbers in cells. One alone may be ambiguous, as `1,250` is, so the rest of the file is consulted.

use calcsheet_lang::diagnostic::Fault;
use calcsheet_lang::units::{Measure, Unit};

use super::Batch;

/// What a mark means in a number such as `1,250`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Meaning {
    Decimal,
    Thousands,
    Unknown,
}

#[derive(Debug, Clone, Copy)]
pub struct Marks {
    point: Meaning,
    comma: Meaning,
}

impl Marks {
    /// A workbook stores its numbers with points, in every country.
    pub const WORKBOOK: Self = Self { point: Meaning::Decimal, comma: Meaning::Unknown };

    /// Where a workbook holds its numbers as text with decimal commas, `1.500` may be either of two values.
    pub fn of_workbook(head: &Batch) -> Self {
        match Self::of(head, b',').comma {
            Meaning::Decimal => Self { point: Meaning::Unknown, comma: Meaning::Decimal },
            _ => Self::WORKBOOK,
        }
    }

    pub fn of(head: &Batch, separator: u8) -> Self {
        let numbers: Vec<&str> = head
            .iter()
            .flat_map(|row| row.cells())
            .map(|cell| split(cell).1)
            .filter(|digits| digits.contains(['.', ',']) && !is_ambiguous(digits))
            .filter(|digits| is_plain(digits) || Measure::parse(digits).is_ok())
            .collect();
        let is_decimal = |digits: &str, mark: char| {
            digits.matches(mark).count() == 1 && digits.rfind(['.', ',']) == digits.find(mark)
        };
        let decimals = |mark| numbers.iter().filter(|digits| is_decimal(digits, mark)).count();
        let groups = |mark| numbers.iter().any(|digits| digits.contains(mark) && !is_decimal(digits, mark));
        let (points, commas) = (decimals('.'), decimals(','));
        let thousands_if = |shown: bool| if shown { Meaning::Thousands } else { Meaning::Unknown };
        if commas > points {
            Self { comma: Meaning::Decimal, point: thousands_if(groups('.') && points == 0) }
        } else if points > 0 {
            Self { point: Meaning::Decimal, comma: thousands_if(commas == 0 && (groups(',') || separator == b',')) }
        } else {
            // Only commas between the cells rule out a country where a point may group thousands.
            Self { point: if separator == b',' { Meaning::Decimal } else { Meaning::Unknown }, comma: Meaning::Unknown }
        }
    }

    /// The value in base units of a plain number, which is nearly every cell, or else `None`.
    #[inline(always)]
    pub fn quickly(self, cell: &str, unit: &Unit) -> Option<f64> {
        let bytes = cell.as_bytes();
        let negative = *bytes.first()? == b'-';
        let digits = bytes.get(usize::from(negative)..).filter(|digits| digits.len() <= 18)?;
        let (mut mantissa, mut mark) = (0_i64, None);
        for (at, byte) in digits.iter().enumerate() {
            match byte {
                b'0'..=b'9' => mantissa = 10 * mantissa + i64::from(byte - b'0'),
                b'.' | b',' if mark.is_none() => mark = Some(at),
                _ => return None,
            }
        }
        let places = mark.map_or(0, |at| digits.len() - at - 1);
        let unsure = places == 3 && mark.is_some_and(|at| self.meaning(digits[at] == b',') != Meaning::Decimal);
        if unsure || digits.is_empty() || (mark.is_some() && places == 0) {
            return None;
        }
        Some(unit.of_digits(if negative { -mantissa } else { mantissa }, places as u32))
    }

    /// The mark that is sure to be decimal, if there is one.
    pub(super) fn decimal(self) -> Option<u8> {
        [b'.', b','].into_iter().find(|mark| self.meaning(*mark == b',') == Meaning::Decimal)
    }

    #[inline]
    fn meaning(self, is_comma: bool) -> Meaning {
        if is_comma { self.comma } else { self.point }
    }

    /// The cell as a design file would hold it: unambiguous, and with the unit of its column unless it has its own.
    pub fn spelled(self, cell: &str, unit: &str) -> Result<String, Fault> {
        let (sign, digits, rest) = split(cell);
        if digits.is_empty() {
            let cause = if cell.is_empty() { "the cell is blank".into() } else { format!("`{cell}` is not a number") };
            return Err(Fault::new(cause, "write a number; write 0 if there is none"));
        }
        let digits = match self.meaning(digits.contains(',')) {
            _ if !is_ambiguous(digits) => digits.to_owned(),
            Meaning::Decimal => digits.replace(',', "."),
            Meaning::Thousands => digits.replace(['.', ','], ""),
            Meaning::Unknown => {
                let (whole, decimal) = (digits.replace(['.', ','], ""), format!("{digits}0"));
                return Err(Fault::new(
                    format!("`{cell}` is ambiguous: its mark may be a decimal mark or may group thousands"),
                    format!("write `{sign}{whole}` or `{sign}{decimal}`"),
                ));
            }
        };
        let exponent = rest.strip_prefix(['e', 'E']).is_some_and(|power| power.parse::<i16>().is_ok());
        let unit = if rest.is_empty() || exponent { unit } else { "" };
        Ok(format!("{sign}{digits}{rest} {unit}").trim_end().to_owned())
    }
}

/// The sign, the digits with their marks and spaces, and what follows.
fn split(cell: &str) -> (&str, &str, &str) {
    let unsigned = cell.strip_prefix(['-', '−', '–', '+']).unwrap_or(cell).trim_start();
    let belongs = |c: char| c.is_ascii_digit() || c.is_whitespace() || matches!(c, '.' | ',' | '\'' | '’');
    let run = &unsigned[..unsigned.find(|c| !belongs(c)).unwrap_or(unsigned.len())];
    let mut length = run.trim_end_matches(|c: char| !c.is_ascii_digit()).len();
    length += usize::from(length > 0 && run[length..].starts_with('.'));
    (&cell[..cell.len() - unsigned.len()], &unsigned[..length], &unsigned[length..])
}

/// A few digits on both sides of one mark.
fn is_plain(digits: &str) -> bool {
    let is_short = |part: &str| (1..=12).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit());
    digits.split_once(['.', ',']).is_some_and(|(whole, fraction)| is_short(whole) && is_short(fraction))
}

/// One to three digits, one mark, and three more.
fn is_ambiguous(digits: &str) -> bool {
    digits.split_once(['.', ',']).is_some_and(|(whole, fraction)| {
        (1..=3).contains(&whole.len())
            && !whole.starts_with('0')
            && fraction.len() == 3
            && whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit())
    })
}
