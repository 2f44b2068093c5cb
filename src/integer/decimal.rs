//! Integers from and to their digits.

use super::{Int, Repr};
use num_bigint::BigInt;
use std::fmt;
use std::iter::repeat_n;

/// Longer numbers are halved until their parts have this many digits, which beats quadratic time and obeys Stop.
const PART_DIGITS: usize = 300;

impl Int {
    /// Reads digits without sign or separators, in a radix from 2 to 36.
    pub fn from_digits(digits: &str, radix: u32) -> Option<Int> {
        if !digits.chars().all(|digit| digit.is_digit(radix)) {
            return None;
        }
        if let Ok(word) = i64::from_str_radix(digits, radix) {
            return Some(Int::new(word));
        }
        let parts = digits.as_bytes().rchunks(PART_DIGITS).map(|part| BigInt::parse_bytes(part, radix).map(Int::from));
        let mut parts: Vec<Int> = parts.collect::<Option<_>>()?;
        for scale in scales(radix, PART_DIGITS, parts.len()) {
            let join = |pair: &[Int]| pair.get(1).map_or(Int::ZERO, |high| high * &scale) + &pair[0];
            parts = parts.chunks(2).map(join).collect();
        }
        parts.pop()
    }

    /// The number of decimal digits, or one more.
    pub fn digits_at_most(&self) -> usize {
        (self.bits() as f64 * std::f64::consts::LOG10_2) as usize + 1
    }
}

/// The powers of the radix that join `count` parts in pairs, pairs of pairs, and so on.
fn scales(radix: u32, part_digits: usize, count: usize) -> Vec<Int> {
    let mut scales: Vec<Int> = Vec::new();
    while 1 << scales.len() < count {
        scales.push(scales.last().map_or_else(|| Int::from(radix).pow(part_digits as u64), |last| last * last));
    }
    scales
}

/// The digits of the absolute value, with leading zeros.
fn long_digits(n: &Int) -> String {
    let count = n.digits_at_most().div_ceil(PART_DIGITS).next_power_of_two();
    let part_digits = n.digits_at_most().div_ceil(count);
    let mut parts = vec![n.abs()];
    for scale in scales(10, part_digits, count).iter().rev() {
        parts = parts.iter().flat_map(|part| <[Int; 2]>::from(part.div_rem(scale))).collect();
    }
    let mut digits = String::with_capacity(count * part_digits);
    for part in parts {
        let part = part.big().to_str_radix(10);
        digits.extend(repeat_n('0', part_digits.saturating_sub(part.len())));
        digits += &part;
    }
    digits
}

impl fmt::Display for Int {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Repr::Word(word) => word.fmt(formatter),
            Repr::Big(_) => formatter.pad_integral(!self.is_negative(), "", long_digits(self).trim_start_matches('0')),
        }
    }
}

impl fmt::Debug for Int {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
