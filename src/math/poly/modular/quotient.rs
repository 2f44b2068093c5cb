//! Many operations modulo one polynomial.

use super::{ModPoly, Residues};
use crate::integer::Int;
use crate::math::{poly::arithmetic::power_by, ring::Euclidean};

/// The ring of remainders modulo a nonzero polynomial. Its operations expect reduced operands.
#[derive(Clone)]
pub struct Quotient<Z: Residues> {
    pub modulus: ModPoly<Z>,
    reciprocal: Option<Vec<Z::Element>>,
}

impl<Z: Residues> Quotient<Z> {
    pub fn new(modulus: &ModPoly<Z>) -> Self {
        let reciprocal = ModPoly::<Z>::suits_newton(modulus.degree()).then(|| modulus.reciprocal(modulus.degree()));
        Quotient { modulus: modulus.clone(), reciprocal }
    }

    pub fn times(&self, a: &ModPoly<Z>, b: &ModPoly<Z>) -> ModPoly<Z> {
        a.times(b).divide(&self.modulus, self.reciprocal.as_deref()).1
    }

    pub fn power(&self, base: &ModPoly<Z>, exponent: &Int) -> ModPoly<Z> {
        power_by(base, exponent, |a, b| self.times(a, b))
    }

    /// Prepares for putting `inner` into about `uses` polynomials.
    pub fn substitution(&self, inner: &ModPoly<Z>, uses: usize) -> Substitution<Z> {
        let degree = self.modulus.degree();
        let block = (degree * uses).isqrt().min(degree).max(1);
        let mut columns = vec![vec![Z::ZERO; block]; degree];
        let mut power = inner.constant(1);
        for exponent in 0..block {
            columns.iter_mut().zip(power.coefficients.iter()).for_each(|(column, c)| column[exponent] = c.clone());
            power = self.times(&power, inner);
        }
        Substitution { ring: self.clone(), block, columns, next_power: power }
    }
}

/// Brent and Kung's composition: with the first powers of the inner polynomial in a matrix, a whole block of
/// coefficients costs one step of Horner's rule.
pub struct Substitution<Z: Residues> {
    ring: Quotient<Z>,
    block: usize,
    columns: Vec<Vec<Z::Element>>,
    next_power: ModPoly<Z>,
}

impl<Z: Residues> Substitution<Z> {
    pub fn apply(&self, outer: &ModPoly<Z>) -> ModPoly<Z> {
        outer.coefficients.chunks(self.block).rev().fold(outer.constant(0), |value, block| {
            let combined = outer.with(self.columns.iter().map(|column| outer.residues.dot(block, column)).collect());
            self.ring.times(&value, &self.next_power).plus(&combined)
        })
    }
}
