//! The fields that coefficients come from.

use crate::integer::Int;
use crate::math::rational::Rational;

/// Elements of either field are [`Rational`]s; those of GF(p) are the integers from 0 to p - 1.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum Field {
    Rationals,
    Prime(Int),
}

impl Field {
    /// The element that a fraction stands for, or `None` if its denominator vanishes in this field.
    pub fn element(&self, fraction: &Rational) -> Option<Rational> {
        match self {
            Field::Rationals => Some(fraction.clone()),
            Field::Prime(p) => fraction.modulo(p).map(Rational::from),
        }
    }

    /// The canonical form of a sum, difference or product of elements.
    pub fn reduce(&self, result: Rational) -> Rational {
        match self {
            Field::Rationals => result,
            Field::Prime(p) => (result.numerator() % p).into(),
        }
    }

    pub fn inverse(&self, element: &Rational) -> Option<Rational> {
        self.element(&element.reciprocal()?)
    }
}
