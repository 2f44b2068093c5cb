//! Seeded random polynomials for the tests.

use super::{Field, Poly, PolyRing};
use crate::integer::Int;
use crate::math::{random::Random, rational::Rational};

pub struct Samples {
    pub ring: PolyRing,
    random: Random,
}

impl Samples {
    pub fn over(field: Field) -> Samples {
        Samples { ring: PolyRing { field, variable: "x".into() }, random: Random::new(4) }
    }

    /// Over Q, and over primes on each side of the sizes at which the arithmetic changes.
    pub fn of_every_field() -> impl Iterator<Item = Samples> {
        let primes = [2, 3, 7, 10007, (1 << 31) - 1, (1 << 32) + 15, i64::MAX - 24].map(Int::new);
        let fields = primes.into_iter().chain([Int::new(2).pow(89) - 1]).map(Field::Prime);
        fields.chain([Field::Rationals]).map(Samples::over)
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.random.next_u64() % bound as u64) as usize
    }

    pub fn element(&mut self) -> Rational {
        if let Field::Prime(p) = &self.ring.field {
            return self.random.below(p).into();
        }
        let bits = [1, 3, 3, 4, 4, 5, 9, 70][self.below(8)];
        let denominator = [1, 1, 1, 1, -1, -1, -1, 2, -3, 10][self.below(10)];
        Rational::reduced(self.random.bits(bits), Int::new(denominator))
    }

    pub fn of_degree(&mut self, degree: usize) -> Poly {
        let mut elements: Vec<_> = (0..=degree).map(|_| self.element()).collect();
        if elements[degree].is_zero() {
            elements[degree] = Rational::ONE;
        }
        self.ring.of_elements(elements)
    }

    /// Of any degree up to this one, or zero.
    pub fn up_to(&mut self, degree: usize) -> Poly {
        match self.below(degree + 2).checked_sub(1) {
            Some(degree) => self.of_degree(degree),
            None => self.ring.of_integers([]),
        }
    }

    /// The polynomial with these coefficients, from the leading one down.
    pub fn written(&self, coefficients: &[i64]) -> Poly {
        self.ring.of_integers(coefficients.iter().rev().map(|&c| Int::new(c)))
    }
}
