//! Polynomials in one indeterminate over Q or GF(p).

mod field;

pub use field::Field;

use super::{rational::Rational, ring::Euclidean};
use crate::{integer::Int, watch};
use std::cmp::Ordering;
use std::rc::Rc;

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct PolyRing {
    pub field: Field,
    pub variable: Rc<str>,
}

impl PolyRing {
    /// The polynomial with these coefficients, or `None` if a denominator vanishes in the field.
    pub fn polynomial(&self, coefficients: &[Rational]) -> Option<Poly> {
        Some(self.of_elements(coefficients.iter().map(|c| self.field.element(c)).collect::<Option<_>>()?))
    }

    pub fn indeterminate(&self) -> Poly {
        self.of_elements(vec![Rational::ZERO, Rational::ONE])
    }

    /// The polynomial whose coefficients are these sums and products of field elements.
    pub fn of_elements(&self, elements: Vec<Rational>) -> Poly {
        watch::check();
        let mut coefficients: Vec<_> = elements.into_iter().map(|element| self.field.reduce(element)).collect();
        while coefficients.last().is_some_and(Rational::is_zero) {
            coefficients.pop();
        }
        Poly(Rc::new(Parts { ring: self.clone(), coefficients }))
    }
}

/// Cloning is cheap. Both operands of an operation must belong to the same ring.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Poly(Rc<Parts>);

#[derive(Debug, PartialEq, Eq, Hash)]
struct Parts {
    ring: PolyRing,
    coefficients: Vec<Rational>,
}

impl Poly {
    pub fn ring(&self) -> &PolyRing {
        &self.0.ring
    }

    pub fn field(&self) -> &Field {
        &self.0.ring.field
    }

    /// From the constant term up to the leading coefficient, which is not zero.
    pub fn coefficients(&self) -> &[Rational] {
        &self.0.coefficients
    }

    pub fn coefficient(&self, power: usize) -> Rational {
        self.coefficients().get(power).cloned().unwrap_or(Rational::ZERO)
    }

    /// `None` for the zero polynomial.
    pub fn degree(&self) -> Option<usize> {
        self.coefficients().len().checked_sub(1)
    }

    pub fn is_constant(&self) -> bool {
        self.coefficients().len() <= 1
    }

    pub fn leading(&self) -> Rational {
        self.coefficients().last().cloned().unwrap_or(Rational::ZERO)
    }

    pub fn scaled(&self, element: &Rational) -> Poly {
        self.ring().of_elements(self.coefficients().iter().map(|c| c * element).collect())
    }

    pub fn pow(&self, exponent: u64) -> Poly {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(self.constant(1), |power, position| {
            let square = power.times(&power);
            if exponent >> position & 1 == 1 { square.times(self) } else { square }
        })
    }

    /// The value at an element of the field.
    pub fn at(&self, point: &Rational) -> Rational {
        self.coefficients().iter().rev().fold(Rational::ZERO, |value, c| self.field().reduce(&(&value * point) + c))
    }

    /// `self(inner)`. Neighbouring terms are joined in pairs, since balanced products are faster than Horner's rule.
    pub fn compose(&self, inner: &Poly) -> Poly {
        let mut level: Vec<Poly> =
            self.coefficients().iter().map(|c| inner.ring().of_elements(vec![c.clone()])).collect();
        let mut power = inner.clone();
        while level.len() > 1 {
            let join = |pair: &[Poly]| pair.get(1).map_or(pair[0].clone(), |high| high.times(&power).plus(&pair[0]));
            level = level.chunks(2).map(join).collect();
            if level.len() > 1 {
                power = power.times(&power);
            }
        }
        level.pop().unwrap_or_else(|| inner.constant(0))
    }

    pub fn derivative(&self) -> Poly {
        let terms = self.coefficients().iter().enumerate().skip(1);
        self.ring().of_elements(terms.map(|(power, c)| c * &Int::from(power).into()).collect())
    }

    fn termwise(&self, other: &Poly, combine: impl Fn(&Rational, &Rational) -> Rational) -> Poly {
        let length = self.coefficients().len().max(other.coefficients().len());
        self.ring().of_elements((0..length).map(|k| combine(&self.coefficient(k), &other.coefficient(k))).collect())
    }
}

impl Euclidean for Poly {
    fn constant(&self, number: i64) -> Poly {
        self.ring().of_elements(vec![Int::new(number).into()])
    }

    fn is_zero(&self) -> bool {
        self.coefficients().is_empty()
    }

    fn plus(&self, other: &Poly) -> Poly {
        self.termwise(other, |a, b| a + b)
    }

    fn minus(&self, other: &Poly) -> Poly {
        self.termwise(other, |a, b| a - b)
    }

    fn times(&self, other: &Poly) -> Poly {
        let mut product = vec![Rational::ZERO; self.coefficients().len() + other.coefficients().len()];
        for (i, a) in self.coefficients().iter().enumerate().filter(|(_, a)| !a.is_zero()) {
            watch::check();
            for (sum, b) in product[i..].iter_mut().zip(other.coefficients()) {
                *sum = &*sum + &(a * b);
            }
        }
        self.ring().of_elements(product)
    }

    fn div_rem(&self, divisor: &Poly) -> (Poly, Poly) {
        let (Some(degree), Some(inverse)) = (divisor.degree(), self.field().inverse(&divisor.leading())) else {
            return (self.constant(0), self.clone());
        };
        let mut rest = self.coefficients().to_vec();
        let mut quotient = vec![Rational::ZERO; rest.len().saturating_sub(degree)];
        for (shift, term) in quotient.iter_mut().enumerate().rev() {
            watch::check();
            *term = self.field().reduce(&rest[shift + degree] * &inverse);
            for (entry, c) in rest[shift..].iter_mut().zip(divisor.coefficients()) {
                *entry = &*entry - &(&*term * c);
            }
        }
        (self.ring().of_elements(quotient), self.ring().of_elements(rest))
    }

    fn cmp_size(&self, other: &Poly) -> Ordering {
        self.degree().cmp(&other.degree())
    }

    fn normalizer(&self) -> Poly {
        self.ring().of_elements(vec![self.field().inverse(&self.leading()).unwrap_or(Rational::ONE)])
    }

    fn is_negative(&self) -> bool {
        false
    }
}
