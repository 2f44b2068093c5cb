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

    fn reduced(numerator: Int, denominator: Int) -> Rational {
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

impl From<Int> for Rational {
    fn from(numerator: Int) -> Rational {
        Rational { numerator, denominator: Int::ONE }
    }
}

impl Add for &Rational {
    type Output = Rational;
    fn add(self, other: &Rational) -> Rational {
        let numerator = &self.numerator * &other.denominator + &other.numerator * &self.denominator;
        Rational::reduced(numerator, &self.denominator * &other.denominator)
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
    fn mul(self, other: &Rational) -> Rational {
        Rational::reduced(&self.numerator * &other.numerator, &self.denominator * &other.denominator)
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
