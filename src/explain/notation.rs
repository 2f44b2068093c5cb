//! Fractions and polynomials as formulas, and what derivations need to know about a ring.

use super::Style;
use crate::document::{Fence, Formula, Relation, ToFormula, name};
use crate::integer::Int;
use crate::math::{
    poly::{Field, Poly},
    rational::Rational,
    ring::Euclidean,
};

/// A derivation shortens a polynomial with more terms.
const MOST_TERMS: usize = 50;
const TERMS_AT_EACH_END: usize = 3;

/// An element of a ring that derivations can be written about.
pub trait Element: Euclidean + ToFormula {
    /// The element as a polynomial, where the wording for polynomials differs.
    fn as_poly(&self) -> Option<&Poly>;

    /// The representative modulo `modulus` that the reader has asked for.
    fn representative(&self, modulus: &Self, style: Style) -> Self;

    /// The sign before this as the outcome of a calculation, inside a congruence. `5·2 = 3` holds in GF(7), but reads
    /// as false.
    fn as_outcome(&self) -> Relation {
        let is_reduced_number = self.as_poly().is_some_and(|f| f.is_constant() && *f.field() != Field::Rationals);
        if is_reduced_number { Relation::Congruent } else { Relation::Equal }
    }

    /// Whether a letter is taken, because it is the indeterminate.
    fn uses_letter(&self, letter: &str) -> bool {
        self.as_poly().is_some_and(|f| *f.ring().variable == *letter)
    }
}

impl Element for Int {
    fn as_poly(&self) -> Option<&Poly> {
        None
    }

    fn representative(&self, modulus: &Int, style: Style) -> Int {
        if style.symmetric_residues { self.symmetric_rem(modulus) } else { self % modulus }
    }
}

impl Element for Poly {
    fn as_poly(&self) -> Option<&Poly> {
        Some(self)
    }

    fn representative(&self, modulus: &Poly, _: Style) -> Poly {
        self.modulo(modulus)
    }
}

impl ToFormula for Rational {
    fn formula(&self) -> Formula {
        match self.to_integer() {
            Some(integer) => integer.formula(),
            None if self.is_negative() => -self.abs().formula(),
            None => self.numerator().formula().over(self.denominator()),
        }
    }
}

/// `coefficient * variable^power`, without a coefficient or an exponent 1.
pub fn monomial(coefficient: &Rational, variable: &str, power: usize) -> Formula {
    match power {
        0 => coefficient.formula(),
        _ if coefficient.is_negative() => -monomial(&coefficient.abs(), variable, power),
        _ => name(variable).tidy_pow(power).with_coefficient(coefficient),
    }
}

/// `a · b`, where a monomial with a coefficient is bracketed, so that one sees where each factor ends: `(2x)·4`.
pub fn times(a: impl ToFormula, b: impl ToFormula) -> Formula {
    fn has_coefficient(formula: &Formula) -> bool {
        match formula {
            Formula::Sum(terms) => matches!(&terms[..], [(_, term)] if has_coefficient(term)),
            _ => matches!(formula, Formula::Multiple(..)),
        }
    }
    let [a, b] =
        [a.formula(), b.formula()].map(|factor| if has_coefficient(&factor) { factor.bracketed() } else { factor });
    a * b
}

impl ToFormula for Poly {
    fn formula(&self) -> Formula {
        polynomial(self, MOST_TERMS)
    }
}

/// All terms, or if there are more than `most`, the first few, an ellipsis and the last few.
pub fn polynomial(f: &Poly, most: usize) -> Formula {
    let term = |c: &Rational, power| monomial(c, &f.ring().variable, power);
    let add = |sum: Formula, &(power, c): &(usize, &Rational)| {
        if c.is_negative() { sum - term(&c.abs(), power) } else { sum + term(c, power) }
    };
    let terms: Vec<_> = f.terms().rev().collect();
    let Some((&(degree, leading), rest)) = terms.split_first() else { return 0.formula() };
    if terms.len() <= most {
        return rest.iter().fold(term(leading, degree), add);
    }
    let start = rest[..TERMS_AT_EACH_END - 1].iter().fold(term(leading, degree), add);
    rest[rest.len() - TERMS_AT_EACH_END..].iter().fold(start + Formula::Ellipsis, add)
}

/// The items with commas between them; of many, the first and the last.
pub fn listed(items: impl IntoIterator<Item: ToFormula>) -> Formula {
    Formula::Enclosed(Fence::None, shortened(items, 16))
}

/// The items, or if there are more than `most`, the first few, an ellipsis and the last.
pub fn shortened(items: impl IntoIterator<Item: ToFormula>, most: usize) -> Vec<Formula> {
    let mut items = items.into_iter();
    let mut kept: Vec<Formula> = items.by_ref().take(most).map(|item| item.formula()).collect();
    if let Some(last) = items.last() {
        kept.truncate(most / 2);
        kept.extend([Formula::Ellipsis, last.formula()]);
    }
    kept
}
