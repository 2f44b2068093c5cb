//! The factors of `x^n - 1` and `x^n + 1` over Q, which are known and would be the hardest to search for.

use crate::integer::Int;
use crate::math::poly::{Poly, PolyRing};
use crate::math::{factor::factor, rational::Rational, ring::Euclidean};

/// Up to this degree the general method is quick, and its steps are the ones to learn from.
const GENERAL_UP_TO: usize = 12;

/// The indices of the cyclotomic factors, if `f` is `x^n ± 1` of a high degree.
pub fn indices(f: &Poly) -> Option<Vec<usize>> {
    let n = f.degree().filter(|&n| n > GENERAL_UP_TO)?;
    let is_binomial = f.terms().count() == 2 && f.leading() == Rational::ONE && f.coefficient(0).abs() == Rational::ONE;
    let belongs = |&d: &usize| (2 * n).is_multiple_of(d) && n.is_multiple_of(d) == f.coefficient(0).is_negative();
    is_binomial.then(|| (1..=2 * n).filter(belongs).collect())
}

/// The minimal polynomial of the primitive roots of unity of this order.
pub fn polynomial(ring: &PolyRing, order: usize) -> Poly {
    let stretched = |f: &Poly, by: usize| {
        let mut elements = vec![Rational::ZERO; f.coefficients().len() * by];
        f.terms().for_each(|(power, c)| elements[power * by] = c.clone());
        ring.of_elements(elements)
    };
    let primes: Vec<usize> = factor(&order.into()).primes().filter_map(Int::to_usize).collect();
    let square_free = primes.iter().fold(ring.linear(&Rational::ONE), |f, &p| stretched(&f, p).quotient(&f));
    stretched(&square_free, order / primes.iter().product::<usize>())
}
