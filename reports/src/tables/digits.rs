//! The shortest digits of many numbers, worked several at a time.
//!
//! The text is that of zmij, which takes several times as long and is left all numbers of unusual size and all ties.

use fearless_simd::{Level, dispatch};

const EACH_BYTE: u64 = u64::MAX / 255;
const ZEROS: u64 = EACH_BYTE * b'0' as u64;
const STEP: usize = 128;
const USUAL: std::ops::Range<f64> = 1e-3..1e7;
const POWERS_OF_TEN: [f64; 32] = {
    let (mut powers, mut at) = ([1.0; 32], 1);
    while at < 32 {
        powers[at] = 10.0 * powers[at - 1];
        at += 1;
    }
    powers
};

/// Text that ends within 24 bytes, and then where it starts and its length. That is 0 for a number left to zmij.
type Record = [[u8; 8]; 4];

pub struct Digits {
    values: Vec<f64>,
    /// With a spare one, since they are copied in pieces of fixed length.
    records: Vec<Record>,
}

impl Digits {
    pub fn of(values: Vec<f64>) -> Self {
        let mut records = vec![Record::default(); values.len() + 1];
        // In short steps, since the processor overlaps one turn of a loop with the next only if they are short.
        dispatch!(Level::new(), _ => for (records, values) in records.chunks_mut(STEP).zip(values.chunks(STEP)) {
            let (mut wholes, mut lasts, mut places) = ([0.0; STEP], [0.0; STEP], [0; STEP]);
            for (at, value) in values.iter().enumerate().take(STEP) {
                (wholes[at], lasts[at], places[at]) = shortest(value.abs());
            }
            let (mut highs, mut lows) = ([0; STEP], [0; STEP]);
            for at in 0..STEP {
                let high = (wholes[at] / 1e8).floor();
                (highs[at], lows[at]) = (spread(high), spread(high.mul_add(-1e8, wholes[at])));
            }
            for (at, (words, value)) in records.iter_mut().zip(values).enumerate().take(STEP) {
                let [a, b, c, d] = record([highs[at], lows[at], integer(lasts[at])], places[at], *value < 0.0);
                *words = [a.to_le_bytes(), b.to_le_bytes(), c.to_le_bytes(), d.to_le_bytes()];
            }
        });
        Self { values, records }
    }

    /// A comma, and then the number at this position.
    #[inline(always)]
    pub fn write(&self, index: usize, text: &mut Vec<u8>) {
        let bytes = self.records[index..index + 2].as_flattened().as_flattened();
        let (start, length) = (usize::from(bytes[24] % 8), usize::from(bytes[25]));
        if length == 0 {
            text.push(b',');
            return text.extend_from_slice(zmij::Buffer::new().format(self.values[index]).as_bytes());
        }
        let end = text.len() + length;
        text.extend_from_slice(&bytes[start..start + 24]);
        text.truncate(end);
    }
}

/// Nothing from here on has a branch.
#[inline(always)]
fn record([high, low, last]: [u64; 3], places: u64, is_negative: bool) -> [u64; 4] {
    // Seven zeros and then the seventeen digits.
    let [a, b, c] = [high << 56, high >> 8 | low << 56, low >> 8 | last << 56];
    let length = |digits: u64| i64::from(71 - digits.leading_zeros()) / 8;
    let end = if c != 0 {
        16 + length(c)
    } else if b != 0 {
        8 + length(b)
    } else {
        length(a)
    };
    // What stands before the point moves up by one to make room for it.
    let point = 22 - places as i64;
    let start = (6 + i64::from(a == 0)).min(point - 1) - i64::from(is_negative) - 1;
    let sign = if is_negative { u64::from(b'0' ^ b'-') << 8 } else { 0 };
    let opening = (sign | u64::from(b'0' ^ b',')) << (8 * (start & 7));
    let length = if places > 0 { end.max(point + 2) - start } else { 0 };
    [with_point(a, b, point) ^ opening, with_point(b, c, point - 8), c | ZEROS, (start & 255 | length << 8) as u64]
}

/// Some digits as characters, where a point is put in at this place.
#[inline(always)]
fn with_point(digits: u64, next: u64, point: i64) -> u64 {
    let first = |bytes: i64| if bytes >= 8 { u64::MAX } else { (1 << (8 * bytes.clamp(0, 7))) - 1 };
    let (before, through) = (first(point), first(point + 1));
    let points = EACH_BYTE * u64::from(b'0' ^ b'.');
    ((digits >> 8 | next << 56) & before | points & (before ^ through) | digits & !through) ^ ZEROS
}

/// A whole number, its tenths, and the power of ten to divide them by. That is 0 for a number left to zmij.
#[inline(always)]
fn shortest(value: f64) -> (f64, f64, u64) {
    // The power of ten that makes the gap to the next float just less than 1; log₁₀ 2 is 78,913 / 2¹⁸.
    let exponent = value.to_bits() >> 52;
    let places = (1075_u64.wrapping_sub(exponent).wrapping_mul(78_913) >> 18) % 32;
    let scale = POWERS_OF_TEN[places as usize];
    let half_gap = f64::from_bits(exponent.wrapping_sub(53) << 52) * scale;
    let rough = (value * scale).floor();
    let nearest = rough + value.mul_add(scale, -rough).round_ties_even();
    let excess = value.mul_add(scale, -nearest);
    // Where the nearest whole number does not read back as the value, the nearest tenth does.
    let tenths = (10.0 * excess).round_ties_even();
    let is_tie = (excess.abs() - half_gap).abs() < 1e-9 || (10.0 * excess - tenths).abs() > 0.5 - 1e-9;
    let tenths = if excess.abs() < half_gap { 0.0 } else { tenths };
    let (whole, last) = if tenths < 0.0 { (nearest - 1.0, tenths + 10.0) } else { (nearest, tenths) };
    // The gap below a power of two is narrower than the gap above it.
    let is_sure = USUAL.contains(&value) & (value.to_bits() << 12 != 0) & !is_tie;
    (whole, last, if is_sure { places } else { 0 })
}

/// A small whole number. A cast would have to allow for any size, and is not done several at a time.
#[inline(always)]
fn integer(value: f64) -> u64 {
    (value + (1_u64 << 52) as f64).to_bits() & u64::from(u32::MAX)
}

/// A number below 10⁸ parts into fours, the fours into pairs, and the pairs into a digit in each byte.
#[inline(always)]
fn spread(number: f64) -> u64 {
    let number = integer(number);
    let upper = (number * 109_951_163) >> 40;
    let fours = upper | number.wrapping_sub(upper * 10_000) << 32;
    let upper = (fours.wrapping_mul(5243) >> 19) & 0x0000_007f_0000_007f;
    let pairs = upper | fours.wrapping_sub(upper * 100) << 16;
    let upper = (pairs.wrapping_mul(103) >> 10) & 0x000f_000f_000f_000f;
    upper | pairs.wrapping_sub(upper * 10) << 8
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_text_is_that_of_zmij() {
        let mut state = 1_u64;
        let mut draw = || {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            state >> 11
        };
        let mut values = vec![0.0, f64::NAN, f64::INFINITY, f64::MAX, f64::MIN_POSITIVE, 5e-324];
        for _ in 0..20_000 {
            let any = f64::from_bits((1003 + draw() % 50) << 52 | draw() >> 1);
            let short = (draw() >> (draw() % 53)) as f64 / POWERS_OF_TEN[draw() as usize % 20];
            let binary = (draw() >> (draw() % 53)) as f64 / (1_u64 << (draw() % 40)) as f64;
            values.extend([any, short, binary]);
        }
        values.extend(POWERS_OF_TEN.iter().flat_map(|power| [*power, 1.0 / power]));
        let near = |value: f64| [value, -value, value.next_up(), value.next_down()];
        let digits = Digits::of(values.into_iter().flat_map(near).collect());
        for (index, value) in digits.values.iter().enumerate() {
            let mut text = Vec::new();
            digits.write(index, &mut text);
            assert_eq!(String::from_utf8_lossy(&text), format!(",{}", zmij::Buffer::new().format(*value)));
        }
    }
}
