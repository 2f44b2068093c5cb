//! Integers from and to their digits.

use super::{Int, Repr};
use num_bigint::BigInt;
use std::fmt;

impl Int {
    /// Reads digits without sign or separators, in a radix from 2 to 36.
    pub fn from_digits(digits: &str, radix: u32) -> Option<Int> {
        BigInt::parse_bytes(digits.as_bytes(), radix).map(Int::from)
    }

    /// The number of decimal digits, or one more.
    pub fn digits_at_most(&self) -> usize {
        (self.bits() as f64 * std::f64::consts::LOG10_2) as usize + 1
    }
}

impl fmt::Display for Int {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Repr::Word(word) => word.fmt(formatter),
            Repr::Big(big) => big.fmt(formatter),
        }
    }
}

impl fmt::Debug for Int {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
