//! Sorting the factors of a polynomial by their multiplicity, with gcds alone.

use crate::math::poly::{Field, Poly};
use crate::math::{rational::Rational, ring::Euclidean};

/// Coprime square-free polynomials with their exponents, whose product is the primitive or monic `f`.
/// Over Q the factor x stands alone, since the later stages rely on a constant term.
pub fn parts(f: &Poly) -> Vec<(Poly, u64)> {
    let mut parts = match (f.field(), f.terms().next()) {
        (Field::Rationals, Some((power @ 1.., _))) => {
            let rest = f.quotient(&f.ring().monomial(Rational::ONE, power));
            [vec![(f.ring().indeterminate(), power as u64)], yun(&rest)].concat()
        }
        (Field::Rationals, _) => yun(f),
        (Field::Prime(p), _) => p.to_usize().map_or_else(|| yun(f), |p| in_characteristic(p, f)),
    };
    parts.sort_by_key(|&(_, multiplicity)| multiplicity);
    parts
}

/// Yun's algorithm. Over GF(p) it finds each multiplicity only modulo p.
fn yun(f: &Poly) -> Vec<(Poly, u64)> {
    let mut parts = Vec::new();
    let repeated = f.gcd(&f.derivative());
    let (mut rest, mut weighted) = (f.quotient(&repeated), f.derivative().quotient(&repeated));
    let mut multiplicity = 0;
    while !rest.is_constant() {
        multiplicity += 1;
        weighted = weighted.minus(&rest.derivative());
        let part = rest.gcd(&weighted);
        if !part.is_constant() {
            (rest, weighted) = (rest.quotient(&part), weighted.quotient(&part));
            parts.push((part.split_content().1, multiplicity));
        }
    }
    parts
}

/// What Yun's algorithm misses is a p-th power, and `g(x)^p = g(x^p)`.
fn in_characteristic(p: usize, f: &Poly) -> Vec<(Poly, u64)> {
    let mut parts = yun(f);
    let missed = parts.iter().fold(f.clone(), |rest, (part, multiplicity)| rest.quotient(&part.pow(*multiplicity)));
    if missed.is_constant() {
        return parts;
    }
    let root = f.ring().of_elements(missed.coefficients().iter().step_by(p).cloned().collect());
    let mut higher = Vec::new();
    for (mut power, exponent) in in_characteristic(p, &root) {
        for (part, multiplicity) in &mut parts {
            let shared = part.gcd(&power);
            (*part, power) = (part.quotient(&shared), power.quotient(&shared));
            higher.push((shared, *multiplicity + p as u64 * exponent));
        }
        higher.push((power, p as u64 * exponent));
    }
    parts.into_iter().chain(higher).filter(|(part, _)| !part.is_constant()).collect()
}
