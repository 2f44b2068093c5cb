//! Exact fractions.

use crate::integer::Int;
use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use super::ring::Euclidean;

/// A fraction in lowest terms with a positive denominator.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Rational {
    numerator: Int,
    denominator: Int,
}

impl Rational {
    pub const ZERO: Rational = Rational { numerator: Int::ZERO, denominator: Int::ONE };
    pub const ONE: Rational = Rational { numerator: Int::ONE, denominator: Int::ONE };

    /// `None` if the denominator is zero.
    pub fn new(numerator: Int, denominator: Int) -> Option<Rational> {
        (!denominator.is_zero()).then(|| Self::reduced(numerator, denominator))
    }

    /// The fraction in lowest terms, for a denominator that is known not to be zero.
    pub fn reduced(numerator: Int, denominator: Int) -> Rational {
        if denominator.is_one() {
            return numerator.into();
        }
        let common = numerator.gcd(&denominator) * denominator.normalizer();
        Rational { numerator: numerator / &common, denominator: denominator / common }
    }

    pub fn numerator(&self) -> &Int {
        &self.numerator
    }

    pub fn denominator(&self) -> &Int {
        &self.denominator
    }

    pub fn to_integer(&self) -> Option<&Int> {
        self.denominator.is_one().then_some(&self.numerator)
    }

    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub fn is_negative(&self) -> bool {
        self.numerator.is_negative()
    }

    pub fn abs(&self) -> Rational {
        Rational { numerator: self.numerator.abs(), denominator: self.denominator.clone() }
    }

    /// The length in binary of the longer part.
    pub fn bits(&self) -> u64 {
        self.numerator.bits().max(self.denominator.bits())
    }

    pub fn reciprocal(&self) -> Option<Rational> {
        let sign = self.numerator.normalizer();
        (!self.is_zero()).then(|| Rational { numerator: &self.denominator * sign, denominator: self.numerator.abs() })
    }

    pub fn pow(&self, exponent: u64) -> Rational {
        Rational { numerator: self.numerator.pow(exponent), denominator: self.denominator.pow(exponent) }
    }

    /// The remainder congruent to this fraction, if its denominator is invertible.
    pub fn modulo(&self, modulus: &Int) -> Option<Int> {
        match self.to_integer() {
            Some(integer) => Some(integer % modulus),
            None => Some(&self.numerator * self.denominator.inverse_mod(modulus)? % modulus),
        }
    }
}

/// The numerators of the fractions over their least common denominator, and that denominator.
pub fn over_common_denominator(fractions: &[Rational]) -> (Vec<Int>, Int) {
    let include = |common: Int, next: &Int| if next.divides(&common) { common } else { common.lcm(next) };
    let common = fractions.iter().map(Rational::denominator).fold(Int::ONE, include);
    (fractions.iter().map(|fraction| &common / &fraction.denominator * &fraction.numerator).collect(), common)
}

impl From<Int> for Rational {
    fn from(numerator: Int) -> Rational {
        Rational { numerator, denominator: Int::ONE }
    }
}

impl Add for &Rational {
    type Output = Rational;
    /// Only a factor common to both denominators can cancel, which keeps the gcds small.
    fn add(self, other: &Rational) -> Rational {
        if self.denominator == other.denominator {
            return Rational::reduced(&self.numerator + &other.numerator, self.denominator.clone());
        }
        let common = self.denominator.gcd(&other.denominator);
        let (own, others) = (&self.denominator / &common, &other.denominator / &common);
        let sum = Rational::reduced(&self.numerator * &others + &other.numerator * &own, common);
        Rational { numerator: sum.numerator, denominator: sum.denominator * own * others }
    }
}

impl Sub for &Rational {
    type Output = Rational;
    fn sub(self, other: &Rational) -> Rational {
        self.add(&-other)
    }
}

impl Mul for &Rational {
    type Output = Rational;
    /// Cancels crosswise before it multiplies.
    fn mul(self, other: &Rational) -> Rational {
        let left = Rational::reduced(self.numerator.clone(), other.denominator.clone());
        let right = Rational::reduced(other.numerator.clone(), self.denominator.clone());
        Rational { numerator: left.numerator * right.numerator, denominator: left.denominator * right.denominator }
    }
}

impl Neg for &Rational {
    type Output = Rational;
    fn neg(self) -> Rational {
        Rational { numerator: -&self.numerator, denominator: self.denominator.clone() }
    }
}

impl Ord for Rational {
    fn cmp(&self, other: &Rational) -> Ordering {
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Rational) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sums_and_products_are_in_lowest_terms() {
        let fraction = |a: i64, b: i64| Rational::reduced(a.into(), b.into());
        let parts = || (-6..=6).flat_map(|a| [1, 2, 3, 4, 6, 12, -9].map(|b| (a, b)));
        for ((a, b), (c, d)) in parts().flat_map(|left| parts().map(move |right| (left, right))) {
            assert_eq!(&fraction(a, b) + &fraction(c, d), fraction(a * d + c * b, b * d));
            assert_eq!(&fraction(a, b) * &fraction(c, d), fraction(a * c, b * d));
        }
    }
}
